//! How well a fit does: its R², its relative errors, and the other statistics of its residuals.

use super::anova::{Contribution, Variation};
use super::residual::FittedRun;
use super::{Anova, Data, Form, Request, Residual, student};
use crate::model::Band;

/// A fit that leaves no more than this share of the total sum of squares is exact: its residuals
/// are only rounding.
const EXACT_SHARE: f64 = 1e-24;

/// The figures of merit of a fit.
///
/// `r2`, `r2_adjusted` and `r2_predicted` are on the scale that was fitted. With no intercept they
/// are taken about zero.
///
/// `own_r2` and `own_r2_predicted` are on the response's own scale, where forms can be compared.
/// They are taken about the mean of each block, so that neither a missing intercept nor the blocks'
/// offsets pass for merit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quality {
    pub r2: f64,
    pub r2_adjusted: f64,
    /// The R² of predicting each run with that run left out. It is `None` if some run is the only
    /// one to fix a term.
    pub r2_predicted: Option<f64>,
    pub own_r2: f64,
    pub own_r2_predicted: Option<f64>,
    /// The mean relative error, over the runs whose response is not zero.
    pub mean_error: f64,
    /// The largest relative error among the same runs.
    pub worst_error: f64,
}

/// The statistics that follow from the residuals, whichever solver made the fit.
pub(super) struct Statistics {
    /// The degrees of freedom of the residuals.
    pub degrees_of_freedom: usize,
    /// The standard deviation of one run about the model, on the scale that was fitted.
    pub scatter: f64,
    pub anova: Anova,
    pub quality: Quality,
    pub residuals: Vec<Residual>,
}

impl Statistics {
    pub fn new(
        data: &Data,
        request: &Request,
        runs: &[FittedRun],
        coefficient_count: usize,
        contributions: &[Contribution],
    ) -> Self {
        let total = total_variation(runs, request);
        let unexplained = Variation {
            degrees_of_freedom: runs.len() - coefficient_count,
            sum: runs.iter().map(|run| run.residual() * run.residual()).sum(),
        };
        let residuals = residuals(runs, &request.form, total, unexplained);

        let own_total = sum_of_squares_within_blocks(data);
        let own_errors = OwnErrors::new(&data.response, &residuals);
        let press = Press::new(&data.response, runs, &request.form);
        let quality = Quality {
            r2: 1.0 - unexplained.sum / total.sum,
            r2_adjusted: 1.0 - unexplained.mean_square() / total.mean_square(),
            r2_predicted: press.and_then(|press| predicted_r2(press.fitted_scale, total.sum)),
            own_r2: 1.0 - own_errors.sum_of_squares / own_total,
            own_r2_predicted: press.and_then(|press| predicted_r2(press.own_scale, own_total)),
            mean_error: own_errors.mean_relative,
            worst_error: own_errors.worst_relative,
        };

        Self {
            degrees_of_freedom: unexplained.degrees_of_freedom,
            scatter: unexplained.mean_square().sqrt(),
            anova: Anova::new(data, runs, total, unexplained, contributions),
            quality,
            residuals,
        }
    }

    /// Returns what a model needs for its confidence and prediction intervals.
    pub fn band(&self, form: &Form, covariance_root: Vec<Vec<f64>>) -> Band {
        Band {
            t: student::critical_t(self.degrees_of_freedom),
            scatter: self.scatter,
            root: covariance_root,
            log_origin: form.is_logarithmic().then_some(0.0),
        }
    }
}

/// Returns the variation of the response about its mean, or about zero if there is no intercept.
fn total_variation(runs: &[FittedRun], request: &Request) -> Variation {
    let squares_about = |centre: f64| runs.iter().map(|run| (run.response - centre).powi(2)).sum();

    if request.intercept {
        let mean = runs.iter().map(|run| run.response).sum::<f64>() / runs.len() as f64;
        Variation {
            degrees_of_freedom: runs.len() - 1,
            sum: squares_about(mean),
        }
    } else {
        Variation {
            degrees_of_freedom: runs.len(),
            sum: squares_about(0.0),
        }
    }
}

fn residuals(
    runs: &[FittedRun],
    form: &Form,
    total: Variation,
    unexplained: Variation,
) -> Vec<Residual> {
    let is_exact = unexplained.sum <= EXACT_SHARE * total.sum;

    let mut residuals = Vec::with_capacity(runs.len());
    for run in runs {
        let studentized = if is_exact {
            0.0
        } else {
            run.studentized(unexplained).unwrap_or(0.0)
        };
        residuals.push(Residual {
            predicted: form.to_own_scale(run.fitted),
            studentized,
        });
    }
    residuals
}

/// The errors of the predictions, on the response's own scale.
struct OwnErrors {
    sum_of_squares: f64,
    mean_relative: f64,
    worst_relative: f64,
}

impl OwnErrors {
    fn new(response: &[f64], residuals: &[Residual]) -> Self {
        let mut sum_of_squares = 0.0;
        let mut relative_sum = 0.0;
        let mut relative_count: usize = 0;
        let mut worst_relative: f64 = 0.0;

        for (&measured, residual) in response.iter().zip(residuals) {
            sum_of_squares += (measured - residual.predicted).powi(2);
            if measured != 0.0 {
                let relative = (residual.predicted / measured - 1.0).abs();
                relative_sum += relative;
                relative_count += 1;
                worst_relative = worst_relative.max(relative);
            }
        }

        Self {
            sum_of_squares,
            mean_relative: relative_sum / relative_count as f64,
            worst_relative,
        }
    }
}

/// PRESS is the sum of the squared errors of predicting each run from all the others.
#[derive(Clone, Copy, Default)]
struct Press {
    fitted_scale: f64,
    own_scale: f64,
}

impl Press {
    /// Returns `None` if some run cannot be predicted from the others.
    fn new(response: &[f64], runs: &[FittedRun], form: &Form) -> Option<Self> {
        let mut press = Self::default();
        for (measured, run) in response.iter().zip(runs) {
            let deleted = run.deleted_residual()?;
            let predicted = form.to_own_scale(run.response - deleted);
            press.fitted_scale += deleted * deleted;
            press.own_scale += (measured - predicted).powi(2);
        }
        Some(press)
    }
}

fn predicted_r2(press: f64, total: f64) -> Option<f64> {
    let r2 = 1.0 - press / total;
    r2.is_finite().then_some(r2)
}

/// Returns the response's sum of squares about the mean of each block. With no blocks, all runs
/// count as one block.
fn sum_of_squares_within_blocks(data: &Data) -> f64 {
    let block_of = |run: usize| data.blocks.of_run.get(run).copied().unwrap_or(0);
    let block_count = data.blocks.names.len().max(1);

    let mut sums = vec![0.0; block_count];
    let mut counts = vec![0.0; block_count];
    for (run, value) in data.response.iter().enumerate() {
        sums[block_of(run)] += value;
        counts[block_of(run)] += 1.0;
    }

    let mut sum_of_squares = 0.0;
    for (run, value) in data.response.iter().enumerate() {
        let block = block_of(run);
        let mean: f64 = sums[block] / counts[block];
        sum_of_squares += (value - mean).powi(2);
    }
    sum_of_squares
}
