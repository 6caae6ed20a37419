//! The curve from mV to °C, and fitting it to the points.

use std::sync::atomic::AtomicBool;

use super::budget::{self, Evidence};
use super::{Point, Run};
use crate::fit::{Data, Fit, Form, Request};
use crate::units::Span;

pub const HIGHEST_DEGREE: u8 = 4;

/// The uncertainty is stored at this many even steps along the curve.
const STATIONS: usize = 20;

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// °C = Σ cᵢ·mVⁱ.
    pub coefficients: Vec<f64>,
    /// The EMFs that it was made over, in mV.
    pub range: Span,
    /// The temperature of the cold end while it was made, in °C.
    pub cold: f64,
    /// Expanded (k = 2), in °C, at even steps over the range. Never empty.
    pub uncertainties: Vec<f64>,
    /// The standard uncertainties where the sum is largest, in the order of `Contribution::ALL`.
    pub budget: [f64; 8],
}

impl Curve {
    pub fn celsius(&self, emf: f64) -> f64 {
        super::polynomial(&self.coefficients, emf)
    }

    /// °C per mV.
    fn slope(&self, emf: f64) -> f64 {
        self.coefficients
            .iter()
            .enumerate()
            .skip(1)
            .rev()
            .fold(0.0, |sum, (power, it)| sum * emf + power as f64 * it)
    }

    /// The EMF that would have been read with the cold end as it was in calibration. A warmer one gives less.
    pub fn corrected(&self, emf: f64, cold: f64) -> f64 {
        if cold == self.cold {
            emf
        } else {
            emf + (cold - self.cold) / self.slope(0f64.clamp(self.range.low, self.range.high))
        }
    }

    /// Beyond the range, that of the nearer end.
    pub fn uncertainty(&self, emf: f64) -> f64 {
        let last = self.uncertainties.len() - 1;
        let place = ((emf - self.range.low) / self.range.width()).clamp(0.0, 1.0) * last as f64;
        Span::new(
            self.uncertainties[place as usize],
            self.uncertainties[(place as usize + 1).min(last)],
        )
        .at(place.fract())
    }

    pub fn largest_uncertainty(&self) -> f64 {
        budget::expanded(&self.budget)
    }

    pub fn is_monotonic(&self) -> bool {
        let slopes = || (0..=1000).map(|step| self.slope(self.range.at(f64::from(step) / 1000.0)));
        slopes().all(|slope| slope > 0.0) || slopes().all(|slope| slope < 0.0)
    }

    pub fn temperatures(&self) -> Span {
        let [one, other] = [self.range.low, self.range.high].map(|emf| self.celsius(emf));
        Span::new(one.min(other), one.max(other))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CurveError {
    /// It needs this many points in use, most of them at different temperatures.
    TooFewPoints(usize),
    TooLarge,
}

/// A curve with what its points say of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Fitting {
    pub curve: Curve,
    /// °C: the typical error in predicting a point from the others.
    pub cross_validation: Option<f64>,
    /// By their places among all the run's points.
    pub outliers: Vec<usize>,
    /// °C by which the cooling points lie above the heating ones, if there are two or more of each.
    pub hysteresis: Option<f64>,
}

fn mean(values: impl Iterator<Item = f64> + Clone) -> Option<f64> {
    Some(values.clone().sum::<f64>() / values.count() as f64).filter(|mean| mean.is_finite())
}

impl Fitting {
    pub fn new(run: &Run, degree: u8) -> Result<Self, CurveError> {
        let (rows, points): (Vec<usize>, Vec<Point>) = run
            .points
            .iter()
            .copied()
            .enumerate()
            .filter(|(_, point)| point.used)
            .unzip();
        let (emfs, response) = points
            .iter()
            .map(|point| (point.emf, point.celsius))
            .unzip();
        let data = Data {
            factors: vec![emfs],
            response,
            rows,
            ..Data::default()
        };
        let too_few = CurveError::TooFewPoints(usize::from(degree) + 2);
        let fit = Fit::new(
            &data,
            &Request::new(Form::Polynomial(degree), &["E".to_owned()]),
            &AtomicBool::new(false),
        );
        let fit = fit.map_err(|error| {
            if error == crate::fit::FitError::TooLarge {
                CurveError::TooLarge
            } else {
                too_few
            }
        })?;
        let range = Span::around(data.factors[0].iter().copied())
            .filter(|_| fit.aliased.is_empty())
            .ok_or(too_few)?;

        let coefficients = fit.natural.iter().map(|estimate| estimate.value).collect();
        let cold = mean(points.iter().filter_map(|point| point.cold)).unwrap_or(run.setup.cold);
        let mut curve = Curve {
            coefficients,
            range,
            cold,
            uncertainties: Vec::new(),
            budget: [0.0; 8],
        };
        let offset = |cooling: bool| {
            let residuals = points
                .iter()
                .filter(|point| point.cooling == cooling)
                .map(|point| point.celsius - curve.celsius(point.emf));
            mean(residuals.clone()).filter(|_| residuals.count() >= 2)
        };
        let hysteresis = offset(true)
            .zip(offset(false))
            .map(|(cooling, heating)| cooling - heating);
        let variances = points.iter().map(|point| {
            point.noise[0].powi(2) + (point.noise[1] * curve.slope(point.emf)).powi(2)
        });
        let repeatability = mean(variances).unwrap_or(0.0).sqrt();

        for emf in (0..=STATIONS).map(|station| range.at(station as f64 / STATIONS as f64)) {
            // The scatter of one point, and the error of the curve itself, which grows towards its ends.
            let part = |column: usize| {
                fit.band
                    .root
                    .iter()
                    .zip(0..)
                    .map(|(row, power)| row[column] * emf.powi(power))
                    .sum::<f64>()
            };
            let of_fit = (0..fit.band.root.len())
                .map(part)
                .fold(fit.band.scatter, f64::hypot);
            let at = Evidence {
                celsius: curve.celsius(emf),
                slope: curve.slope(emf),
                fit: of_fit,
                repeatability,
                hysteresis: hysteresis.unwrap_or(0.0),
            };
            let standard =
                budget::standard_uncertainties(&run.setup.allowances, run.setup.reference, &at);
            curve.uncertainties.push(budget::expanded(&standard));
            if budget::expanded(&standard) > curve.largest_uncertainty() {
                curve.budget = standard;
            }
        }
        let total = fit
            .anova
            .line(crate::fit::Origin::Total)
            .map_or(0.0, |line| line.sum);
        let cross_validation = fit
            .quality
            .r2_predicted
            .map(|r2| ((1.0 - r2).max(0.0) * total / points.len() as f64).sqrt());
        Ok(Self {
            curve,
            cross_validation,
            outliers: fit.outliers(&data),
            hysteresis,
        })
    }

    /// The lowest degree that predicts within a tenth as well as the best monotonic one.
    pub fn suggested_degree(run: &Run) -> u8 {
        let miss = |degree| {
            Self::new(run, degree)
                .ok()
                .filter(|fitting| fitting.curve.is_monotonic())?
                .cross_validation
        };
        let misses: Vec<(u8, f64)> = (1..=HIGHEST_DEGREE)
            .filter_map(|degree| Some((degree, miss(degree)?)))
            .collect();
        let least = misses
            .iter()
            .map(|(_, miss)| *miss)
            .fold(f64::INFINITY, f64::min);
        misses
            .into_iter()
            .find(|(_, miss)| *miss <= 1.1 * least + 1e-4)
            .map_or(1, |(degree, _)| degree)
    }
}
