//! How well a fit does: its residuals, R², relative errors and significance.

use nalgebra::DMatrix;
use statrs::distribution::{ContinuousCDF, Normal, StudentsT};

use super::{Anova, Data, Estimate, Part, Request};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quality {
    /// These three are on the scale that was fitted. With no intercept they are taken about zero.
    pub r2: f64,
    pub r2_adjusted: f64,
    /// From predicting each run with that run left out. `None` if some run is the only one to fix a term.
    pub r2_predicted: Option<f64>,
    /// These are on the response's own scale, where forms can be compared. They are taken about the mean of each
    /// block, so that neither a missing intercept nor the blocks' offsets pass for merit.
    pub own_r2: f64,
    pub own_r2_predicted: Option<f64>,
    /// Relative, over the runs whose response is not zero.
    pub mean_error: f64,
    pub worst_error: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Residual {
    /// On the response's own scale.
    pub predicted: f64,
    /// In standard errors of a fit made without this run.
    pub studentized: f64,
}

pub(super) struct Summary {
    pub freedom: usize,
    pub scatter: f64,
    pub anova: Anova,
    pub quality: Quality,
    pub residuals: Vec<Residual>,
}

impl Summary {
    /// `runs` holds each run's fitted value and leverage; it and `response` are on the scale that was fitted.
    pub fn new(
        data: &Data,
        response: &[f64],
        runs: &[(f64, f64)],
        request: &Request,
        coefficients: usize,
        shares: &[(&Part, f64)],
    ) -> Self {
        let (count, restore) = (runs.len(), |value: f64| {
            if request.form.is_logarithmic() {
                value.exp()
            } else {
                value
            }
        });
        let mean = if request.intercept {
            response.iter().sum::<f64>() / count as f64
        } else {
            0.0
        };
        let (total, own_total) = (
            response.iter().map(|y| (y - mean).powi(2)).sum::<f64>(),
            within_blocks(data),
        );
        let each =
            || {
                response.iter().zip(runs).zip(&data.response).map(
                    |((y, (fitted, leverage)), own)| (y - fitted, *fitted, *leverage, *y, *own),
                )
            };
        let left: f64 = each().map(|(residual, ..)| residual * residual).sum();
        let (freedom, total_freedom) =
            (count - coefficients, count - usize::from(request.intercept));
        let is_exact = left <= 1e-24 * total;

        let (mut press, mut own_press, mut own_left, mut errors) =
            (0.0, 0.0, 0.0, Vec::with_capacity(count));
        let mut residuals = Vec::with_capacity(count);
        for (residual, fitted, leverage, y, own) in each() {
            let left_out = if leverage < 1.0 - 1e-9 {
                residual / (1.0 - leverage)
            } else {
                f64::NAN
            };
            press += left_out * left_out;
            own_press += (own - restore(y - left_out)).powi(2);
            own_left += (own - restore(fitted)).powi(2);
            errors.extend((own != 0.0).then(|| (restore(fitted) / own - 1.0).abs()));
            let variance_without =
                ((left - residual * left_out) / (freedom as f64 - 1.0)).max(1e-12 * left);
            let studentized = residual / (variance_without * (1.0 - leverage)).sqrt();
            let is_known = freedom > 1 && !is_exact && left_out.is_finite();
            residuals.push(Residual {
                predicted: restore(fitted),
                studentized: if is_known { studentized } else { 0.0 },
            });
        }
        let explained =
            |left: f64, total: f64| Some(1.0 - left / total).filter(|share| share.is_finite());
        let quality = Quality {
            r2: 1.0 - left / total,
            r2_adjusted: 1.0 - (left / freedom as f64) / (total / total_freedom as f64),
            r2_predicted: explained(press, total),
            own_r2: 1.0 - own_left / own_total,
            own_r2_predicted: explained(own_press, own_total),
            mean_error: errors.iter().sum::<f64>() / errors.len() as f64,
            worst_error: errors.iter().copied().fold(0.0, f64::max),
        };
        let anova = Anova::new(
            data,
            response,
            (total_freedom, total),
            (freedom, left),
            shares,
        );
        Self {
            freedom,
            scatter: (left / freedom as f64).sqrt(),
            anova,
            quality,
            residuals,
        }
    }
}

/// The sum of the response's squares about the mean of each block, or with no blocks about its one mean.
fn within_blocks(data: &Data) -> f64 {
    let runs = || {
        data.response
            .iter()
            .enumerate()
            .map(|(run, y)| (data.blocks.of_run.get(run).copied().unwrap_or(0), y))
    };
    let mut sums = vec![(0.0, 0.0); data.blocks.names.len().max(1)];
    runs().for_each(|(block, y)| sums[block] = (sums[block].0 + y, sums[block].1 + 1.0));
    runs()
        .map(|(block, y)| (y - sums[block].0 / sums[block].1).powi(2))
        .sum()
}

fn distribution(freedom: usize) -> Option<StudentsT> {
    // Beyond this it is the normal distribution to five digits, and its series converge slowly.
    StudentsT::new(0.0, 1.0, (freedom as f64).min(1e5)).ok()
}

/// The two-sided p-value of Student's t.
pub(super) fn p_value(t: f64, freedom: usize) -> f64 {
    match distribution(freedom) {
        _ if t.is_infinite() => 0.0,
        Some(distribution) if t.is_finite() => 2.0 * distribution.sf(t.abs()),
        _ => f64::NAN,
    }
}

/// The t beyond which an estimate is significant.
pub fn student(freedom: usize) -> f64 {
    distribution(freedom).map_or(f64::NAN, |distribution| {
        distribution.inverse_cdf(1.0 - super::SIGNIFICANT / 2.0)
    })
}

/// `root` has a row for each value, and their covariance is it times its transpose.
pub(super) fn estimates(
    parts: &[Part],
    values: &[f64],
    root: &DMatrix<f64>,
    freedom: usize,
) -> Vec<Estimate> {
    let estimate = |(index, (part, &value)): (usize, (&Part, &f64))| {
        let error = root.row(index).norm();
        Estimate {
            part: part.clone(),
            value,
            error,
            t: value / error,
            p: p_value(value / error, freedom),
        }
    };
    parts.iter().zip(values).enumerate().map(estimate).collect()
}

/// Where the value of this rank, from 0, would be expected among `count` normal ones. After Blom.
pub fn normal_score(rank: usize, count: usize) -> f64 {
    Normal::standard().inverse_cdf((rank as f64 + 0.625) / (count as f64 + 0.25))
}
