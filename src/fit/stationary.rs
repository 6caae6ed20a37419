//! Where a quadratic surface is level.

use nalgebra::{DMatrix, DVector};

use super::coding::Coding;
use super::{Data, Estimate, Part};
use crate::units::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Minimum,
    Maximum,
    Saddle,
}

impl Shape {
    pub fn id(self) -> &'static str {
        ["minimum", "maximum", "saddle"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stationary {
    /// Each factor that is in the fit, with its value there.
    pub settings: Vec<(usize, f64)>,
    pub shape: Shape,
    /// Whether it lies within the ranges of the runs.
    pub inside: bool,
}

impl Stationary {
    /// `None` for a surface that is not quadratic, or is a ridge.
    pub(super) fn of(coded: &[Estimate], codings: &[Coding], data: &Data) -> Option<Self> {
        let terms = || {
            coded.iter().filter_map(|it| {
                if let Part::Term(term) = &it.part {
                    Some((term, it.value))
                } else {
                    None
                }
            })
        };
        if terms().any(|(term, _)| term.0.len() > 2)
            || !terms().any(|(term, _)| term.0.len() == 2 && !term.is_interaction())
        {
            return None;
        }
        let used: Vec<usize> = (0..codings.len())
            .filter(|factor| terms().any(|(term, _)| term.0.contains(factor)))
            .collect();
        let place = |factor: usize| used.partition_point(|it| *it < factor);
        let (mut slope, mut curvature) = (
            DVector::<f64>::zeros(used.len()),
            DMatrix::<f64>::zeros(used.len(), used.len()),
        );
        for (term, value) in terms() {
            match term.0[..] {
                [one] => slope[place(one)] = value,
                [one, other] => {
                    curvature[(place(one), place(other))] += value;
                    curvature[(place(other), place(one))] += value;
                }
                _ => {}
            }
        }
        let bends = curvature
            .clone()
            .try_symmetric_eigen(f64::EPSILON, 1000)?
            .eigenvalues;
        if bends.amin() <= 1e-10 * bends.amax().max(slope.amax()) {
            return None;
        }
        let point = curvature.lu().solve(&-slope)?;
        let settings: Vec<(usize, f64)> = used
            .iter()
            .zip(&point)
            .map(|(&it, x)| (it, codings[it].centre + x * codings[it].half))
            .collect();
        let is_inside = |(factor, value): &(usize, f64)| {
            Span::around(data.factors[*factor].iter().copied())
                .is_some_and(|it| it.contains(*value))
        };
        let shape = if bends.min() > 0.0 {
            Shape::Minimum
        } else if bends.max() < 0.0 {
            Shape::Maximum
        } else {
            Shape::Saddle
        };
        Some(Self {
            inside: settings.iter().all(is_inside),
            settings,
            shape,
        })
    }
}
