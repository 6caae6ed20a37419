//! Fitting a calibration curve to a run's points, and choosing its degree.

use std::sync::atomic::AtomicBool;

use super::budget::Evidence;
use super::{Budget, Curve, Point, Run};
use crate::fit::{Data, Fit, FitError, Form, Request, Source};
use crate::units::Span;

/// A calibration curve is a polynomial of at most this degree.
pub const HIGHEST_DEGREE: u8 = 4;

/// The uncertainty is stored at the ends of this many even steps along the curve.
const UNCERTAINTY_STEPS: usize = 20;

/// A degree is good enough if its prediction error is at most this many times the least one.
const ACCEPTABLE_ERROR_RATIO: f64 = 1.1;

/// Prediction errors that differ by less than this many °C count as equal.
const NEGLIGIBLE_ERROR: f64 = 1e-4;

/// A curve error says why no curve could be fitted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CurveError {
    /// The curve needs this many points in use, most of them at different temperatures.
    TooFewPoints(usize),
    TooLarge,
}

/// A fitting is a curve together with what its points say about it.
#[derive(Clone, Debug, PartialEq)]
pub struct Fitting {
    pub curve: Curve,
    /// The typical error in predicting a point from the others, in °C.
    pub cross_validation: Option<f64>,
    /// The indices of the outliers among all the run's points, used or not.
    pub outliers: Vec<usize>,
    /// How far the cooling points lie above the heating ones in °C, if there are two or more of each.
    pub hysteresis: Option<f64>,
}

impl Fitting {
    /// Fits a polynomial of this degree to the points that are in use.
    pub fn new(run: &Run, degree: u8) -> Result<Self, CurveError> {
        let points: Vec<&Point> = run.points.iter().filter(|point| point.used).collect();
        let data = regression_data(run);

        let too_few = CurveError::TooFewPoints(usize::from(degree) + 2);
        let request = Request::new(Form::Polynomial(degree), &["E".to_owned()]);
        let never_cancelled = AtomicBool::new(false);
        let fit = match Fit::new(&data, &request, &never_cancelled) {
            Ok(fit) if fit.aliased.is_empty() => fit,
            Err(FitError::TooLarge) => return Err(CurveError::TooLarge),
            Ok(_) | Err(_) => return Err(too_few),
        };

        let measured_cold = mean(points.iter().filter_map(|point| point.cold));
        let mut curve = Curve {
            coefficients: fit.natural.iter().map(|estimate| estimate.value).collect(),
            range: Span::enclosing(points.iter().map(|point| point.emf)).ok_or(too_few)?,
            cold: measured_cold.unwrap_or(run.setup.cold),
            uncertainties: Vec::new(),
            budget: Budget::default(),
        };

        let hysteresis = hysteresis(&curve, &points);
        let repeatability = repeatability(&curve, &points);
        for step in 0..=UNCERTAINTY_STEPS {
            let emf = curve.range.at(step as f64 / UNCERTAINTY_STEPS as f64);
            let evidence = Evidence {
                celsius: curve.celsius(emf),
                slope: curve.slope(emf),
                fit: fit_uncertainty(&fit, emf),
                repeatability,
                hysteresis: hysteresis.unwrap_or(0.0),
            };
            let budget = Budget::new(&run.setup.allowances, run.setup.reference, &evidence);
            let uncertainty = budget.expanded();
            curve.uncertainties.push(uncertainty);
            if uncertainty > curve.largest_uncertainty() {
                curve.budget = budget;
            }
        }

        Ok(Self {
            curve,
            cross_validation: cross_validation(&fit, points.len()),
            outliers: fit.outliers(&data),
            hysteresis,
        })
    }

    /// Returns the lowest degree whose curve is monotonic and predicts within a tenth as well as the best such curve.
    pub fn suggested_degree(run: &Run) -> u8 {
        struct Candidate {
            degree: u8,
            error: f64,
        }

        let mut candidates = Vec::new();
        let mut least_error = f64::INFINITY;
        for degree in 1..=HIGHEST_DEGREE {
            if let Ok(fitting) = Self::new(run, degree)
                && fitting.curve.is_monotonic()
                && let Some(error) = fitting.cross_validation
            {
                candidates.push(Candidate { degree, error });
                least_error = least_error.min(error);
            }
        }

        let acceptable_error = ACCEPTABLE_ERROR_RATIO * least_error + NEGLIGIBLE_ERROR;
        for candidate in candidates {
            if candidate.error <= acceptable_error {
                return candidate.degree;
            }
        }
        1
    }
}

/// Arranges the points in use for a regression of temperature on EMF.
fn regression_data(run: &Run) -> Data {
    let mut data = Data::default();
    let mut emfs = Vec::new();
    for (index, point) in run.points.iter().enumerate() {
        if point.used {
            emfs.push(point.emf);
            data.response.push(point.celsius);
            data.rows.push(index);
        }
    }
    data.factors = vec![emfs];
    data
}

/// Returns the mean, unless there are no values or their sum overflows.
fn mean(values: impl Iterator<Item = f64> + Clone) -> Option<f64> {
    let sum: f64 = values.clone().sum();
    let mean = sum / values.count() as f64;
    if mean.is_finite() { Some(mean) } else { None }
}

/// Returns how far the cooling points lie above the heating ones, in °C.
fn hysteresis(curve: &Curve, points: &[&Point]) -> Option<f64> {
    let cooling = points.iter().copied().filter(|point| point.cooling);
    let heating = points.iter().copied().filter(|point| !point.cooling);
    Some(mean_residual(curve, cooling)? - mean_residual(curve, heating)?)
}

/// Returns how far some points lie above the curve on average, in °C, if there are at least two of them.
fn mean_residual<'a>(
    curve: &Curve,
    points: impl Iterator<Item = &'a Point> + Clone,
) -> Option<f64> {
    if points.clone().count() < 2 {
        return None;
    }
    mean(points.map(|point| point.celsius - curve.celsius(point.emf)))
}

/// Returns the root mean square of the points' noise on both channels, in °C.
fn repeatability(curve: &Curve, points: &[&Point]) -> f64 {
    let variances = points.iter().map(|point| {
        let pair_noise_in_degrees = point.noise.emf * curve.slope(point.emf);
        point.noise.celsius.powi(2) + pair_noise_in_degrees.powi(2)
    });
    mean(variances).unwrap_or(0.0).sqrt()
}

/// Returns the standard uncertainty of the fit at an EMF, in °C.
///
/// It joins the scatter of one point with the error of the curve itself, which grows towards the curve's ends. With
/// the coefficients' covariance L·Lᵀ and x = (1, E, E², …), that error is the length of the vector Lᵀ·x.
fn fit_uncertainty(fit: &Fit, emf: f64) -> f64 {
    let covariance_root = &fit.band.root;
    let mut uncertainty = fit.band.scatter;
    for column in 0..covariance_root.len() {
        let mut component = 0.0;
        for (power, row) in (0..).zip(covariance_root) {
            component += row[column] * emf.powi(power);
        }
        uncertainty = uncertainty.hypot(component);
    }
    uncertainty
}

/// Returns the root mean square error in predicting each point from the others, in °C.
fn cross_validation(fit: &Fit, point_count: usize) -> Option<f64> {
    let unexplained_share = (1.0 - fit.quality.r2_predicted?).max(0.0);
    let total_squares = fit.anova.line(Source::Total).map_or(0.0, |line| line.sum);
    Some((unexplained_share * total_squares / point_count as f64).sqrt())
}
