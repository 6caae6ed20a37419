//! The confidence and prediction intervals of a fitted model's answer.

use super::{Dual, Model};
use crate::units::Span;

/// What a fit knows of its own errors, in terms of the model's coefficients.
#[derive(Clone, Debug, PartialEq)]
pub struct Band {
    /// Student's t for 95 %, two-sided.
    pub t: f64,
    /// The standard deviation of one run about the model.
    pub scatter: f64,
    /// A matrix L, with a row for each coefficient, such that their covariance is L·Lᵀ.
    pub root: Vec<Vec<f64>>,
    /// Set for a fit of the logarithm: the output's value where the fitted quantity is zero.
    /// `scatter` is then relative.
    pub log_origin: Option<f64>,
}

/// The 95 % intervals about one answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Intervals {
    /// The interval for the mean response.
    pub confidence: Span,
    /// The interval for one new run.
    pub prediction: Span,
}

impl Band {
    /// Gives the 95 % interval about `value`. For a fit of the logarithm, the standard `deviation` is relative.
    fn interval(&self, value: f64, deviation: f64) -> Span {
        let half_width = self.t * deviation;
        match self.log_origin {
            Some(origin) => Span::new(
                origin + (value - origin) * (-half_width).exp(),
                origin + (value - origin) * half_width.exp(),
            ),
            None => Span::new(value - half_width, value + half_width),
        }
    }
}

impl Model {
    /// Gives the intervals of an output at completed `slots`, if it was fitted and they are finite.
    ///
    /// They are exact for the linear forms, and right to first order for a typed formula.
    pub fn intervals(&self, output: usize, slots: &[f64]) -> Option<Intervals> {
        let band = self.outputs[output].band.as_ref()?;
        let value = slots[self.output_slot(output)];

        let mut standard_error = self.standard_error(output, band, slots)?;
        if let Some(origin) = band.log_origin {
            standard_error /= value - origin;
        }

        let confidence = band.interval(value, standard_error);
        let prediction = band.interval(value, standard_error.hypot(band.scatter));
        if !prediction.width().is_finite() {
            return None;
        }
        Some(Intervals {
            confidence,
            prediction,
        })
    }

    /// Gives the standard error of the mean response as |Lᵀ·g|, where g is the gradient of the output with
    /// respect to the coefficients.
    fn standard_error(&self, output: usize, band: &Band, slots: &[f64]) -> Option<f64> {
        let inputs_and_coefficients = &slots[..self.output_slot(0)];
        let mut components = vec![0.0; band.root.first()?.len()];

        for (coefficient, row) in band.root.iter().enumerate() {
            let slot = self.inputs.len() + coefficient;
            let mut duals: Vec<Dual> = Dual::seeded(inputs_and_coefficients, slot).collect();
            self.complete(&mut duals);

            let derivative = duals[self.output_slot(output)].slope;
            for (component, entry) in components.iter_mut().zip(row) {
                *component += derivative * entry;
            }
        }

        let variance: f64 = components.iter().map(|part| part * part).sum();
        Some(variance.sqrt())
    }
}
