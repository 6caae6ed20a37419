//! How far each run lies from a fit.

use statrs::distribution::{ContinuousCDF, Normal};

use super::anova::Variation;

/// A run with this leverage, which is 1 but for rounding, is the only one to fix some term.
const FULL_LEVERAGE: f64 = 1.0 - 1e-9;

/// The variance without a run is held above this share of the residual sum of squares, so that
/// there is no division by zero when the other runs fit exactly.
const LEAST_VARIANCE_SHARE: f64 = 1e-12;

/// What a fit predicts for one run, and how far off the run is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Residual {
    /// The prediction, on the response's own scale.
    pub predicted: f64,
    /// The residual, in standard errors of a fit made without this run. It is 0 where that cannot
    /// be worked out.
    pub studentized: f64,
}

/// One run as the solver saw it: in a logarithmic form, `response` and `fitted` are logarithms.
#[derive(Clone, Copy)]
pub(super) struct FittedRun {
    pub response: f64,
    pub fitted: f64,
    /// How much the run pulls the fit to itself, from 0 to 1.
    pub leverage: f64,
}

impl FittedRun {
    pub fn residual(self) -> f64 {
        self.response - self.fitted
    }

    /// Returns the run's residual from a fit made without it, or `None` if no such fit can be made.
    pub fn deleted_residual(self) -> Option<f64> {
        if self.leverage < FULL_LEVERAGE {
            Some(self.residual() / (1.0 - self.leverage))
        } else {
            None
        }
    }

    /// Returns the residual in standard errors of a fit made without this run. `unexplained` is
    /// the residual variation of the fit to all runs.
    pub fn studentized(self, unexplained: Variation) -> Option<f64> {
        let deleted = self.deleted_residual()?;
        if unexplained.degrees_of_freedom <= 1 || !deleted.is_finite() {
            return None;
        }

        let sum_without = unexplained.sum - self.residual() * deleted;
        let variance_without = (sum_without / (unexplained.degrees_of_freedom as f64 - 1.0))
            .max(LEAST_VARIANCE_SHARE * unexplained.sum);
        Some(self.residual() / (variance_without * (1.0 - self.leverage)).sqrt())
    }
}

/// Returns where the value of this rank, counted from 0, is expected among `count` standard normal
/// values. This is Blom's formula, (i − 3/8) / (n + 1/4), in which i counts from 1.
pub fn normal_score(rank: usize, count: usize) -> f64 {
    Normal::standard().inverse_cdf((rank as f64 + 0.625) / (count as f64 + 0.25))
}
