//! The stationary point of a quadratic surface: where it is level.

use nalgebra::{DMatrix, DVector};
use strum::{IntoStaticStr, VariantArray};

use super::coding::Coding;
use super::{Data, Estimate, Part, Term};
use crate::units::Span;

/// A surface is a ridge if its least curvature is below this share of its greatest curvature or
/// slope.
const FLAT_SHARE: f64 = 1e-10;

const MOST_EIGENVALUE_ITERATIONS: usize = 1000;

/// The shape of a surface at its stationary point.
#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Shape {
    Minimum,
    Maximum,
    Saddle,
}

impl Shape {
    /// Returns the shape's name in JSON and in the keys of messages.
    pub fn id(self) -> &'static str {
        self.into()
    }
}

/// The value of one factor, in its own unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setting {
    pub factor: usize,
    pub value: f64,
}

/// The point at which a quadratic surface is level.
#[derive(Clone, Debug, PartialEq)]
pub struct Stationary {
    /// There is a setting for each factor that is in the fit.
    pub settings: Vec<Setting>,
    pub shape: Shape,
    /// Whether the point lies within the ranges of the runs.
    pub inside: bool,
}

impl Stationary {
    /// Returns `None` for a surface that is not quadratic, or that is a ridge.
    pub(super) fn of(coded: &[Estimate], codings: &[Coding], data: &Data) -> Option<Self> {
        let surface = Quadratic::new(coded, codings.len())?;
        let shape = surface.shape()?;
        // The slope g + H·x is zero here.
        let point = surface.hessian.lu().solve(&-surface.gradient)?;

        let mut settings = Vec::with_capacity(surface.factors.len());
        for (&factor, &coded_value) in surface.factors.iter().zip(&point) {
            let value = codings[factor].decode(coded_value);
            settings.push(Setting { factor, value });
        }

        let inside = settings.iter().all(|setting| {
            let tested = Span::enclosing(data.factors[setting.factor].iter().copied());
            tested.is_some_and(|range| range.contains(setting.value))
        });
        Some(Self {
            settings,
            shape,
            inside,
        })
    }
}

/// The surface y = c + g·x + ½·xᵀ·H·x, in coded factors.
struct Quadratic {
    /// The factors that are in the fit, in order. `gradient` and `hessian` have a row for each.
    factors: Vec<usize>,
    gradient: DVector<f64>,
    hessian: DMatrix<f64>,
}

impl Quadratic {
    /// Returns `None` unless there is a square, and no term of a higher degree.
    fn new(coded: &[Estimate], factor_count: usize) -> Option<Self> {
        let terms = || {
            coded
                .iter()
                .filter_map(|estimate| estimate.part.factor_term())
        };
        let is_square = |term: &Term| term.degree() == 2 && !term.is_interaction();
        if terms().any(|term| term.degree() > 2) || !terms().any(is_square) {
            return None;
        }

        let factors: Vec<usize> = (0..factor_count)
            .filter(|factor| terms().any(|term| term.factors().contains(factor)))
            .collect();
        let index_of = |factor: usize| factors.partition_point(|other| *other < factor);

        let mut gradient = DVector::zeros(factors.len());
        let mut hessian = DMatrix::zeros(factors.len(), factors.len());
        for estimate in coded {
            let Part::Term(term) = &estimate.part else {
                continue;
            };
            match *term.factors() {
                [factor] => gradient[index_of(factor)] = estimate.value,
                // For a square both entries are the same one, which rightly gets twice the value.
                [first, second] => {
                    hessian[(index_of(first), index_of(second))] += estimate.value;
                    hessian[(index_of(second), index_of(first))] += estimate.value;
                }
                _ => {}
            }
        }

        Some(Self {
            factors,
            gradient,
            hessian,
        })
    }

    /// Returns `None` for a ridge, which has no one level point.
    fn shape(&self) -> Option<Shape> {
        let curvatures = self
            .hessian
            .clone()
            .try_symmetric_eigen(f64::EPSILON, MOST_EIGENVALUE_ITERATIONS)?
            .eigenvalues;

        let steepest = curvatures.amax().max(self.gradient.amax());
        if curvatures.amin() <= FLAT_SHARE * steepest {
            None
        } else if curvatures.min() > 0.0 {
            Some(Shape::Minimum)
        } else if curvatures.max() < 0.0 {
            Some(Shape::Maximum)
        } else {
            Some(Shape::Saddle)
        }
    }
}
