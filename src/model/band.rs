//! How sure a fitted model is of an answer.

use super::{Dual, Model};
use crate::units::Span;

/// What a fit knows of its own errors, in terms of the model's coefficients.
#[derive(Clone, Debug, PartialEq)]
pub struct Band {
    /// Student's t for 95 %, two-sided.
    pub t: f64,
    /// The standard deviation of one run about the model.
    pub scatter: f64,
    /// L, with a row for each coefficient, such that their covariance is L·Lᵀ.
    pub root: Vec<Vec<f64>>,
    /// For a fit of the logarithm: the output's value where the fitted quantity is zero. `scatter` is then relative.
    pub log_origin: Option<f64>,
}

/// Each holds 95 %.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Intervals {
    /// Of the mean response.
    pub confidence: Span,
    /// Of one new run.
    pub prediction: Span,
}

impl Model {
    /// For completed `slots`. Exact for the linear forms, and to first order for a typed formula.
    pub fn intervals(&self, output: usize, slots: &[f64]) -> Option<Intervals> {
        let (band, slot) = (
            self.outputs[output].band.as_ref()?,
            self.output_slot(output),
        );
        let mut spread = vec![0.0; band.root.first()?.len()];
        for (coefficient, row) in (self.inputs.len()..).zip(&band.root) {
            let mut duals: Vec<Dual> =
                Dual::seeded(&slots[..self.output_slot(0)], coefficient).collect();
            self.complete(&mut duals);
            spread
                .iter_mut()
                .zip(row)
                .for_each(|(sum, entry)| *sum += duals[slot].slope * entry);
        }
        let (value, error) = (
            slots[slot],
            spread.iter().map(|part| part * part).sum::<f64>().sqrt(),
        );
        let error = band
            .log_origin
            .map_or(error, |origin| error / (value - origin));
        let around = |deviation: f64| match band.log_origin {
            Some(origin) => [-1.0, 1.0]
                .map(|side| origin + (value - origin) * (side * band.t * deviation).exp()),
            None => [-1.0, 1.0].map(|side| value + side * band.t * deviation),
        };
        let [confidence, prediction] = [error, error.hypot(band.scatter)]
            .map(around)
            .map(|[low, high]| Span::new(low, high));
        prediction.width().is_finite().then_some(Intervals {
            confidence,
            prediction,
        })
    }
}
