//! Least squares by QR. The runs are folded into one small triangle, a batch at a time, so memory does not grow with
//! them, and any subset of the columns can be solved from that triangle alone.

use std::sync::atomic::{AtomicBool, Ordering};

use nalgebra::{DMatrix, DVector};

use super::FitError;

const BATCH: usize = 512;

/// A column with less than this share of its length left over by the earlier ones adds nothing to them.
const NEGLIGIBLE: f64 = 1e-10;

/// R of [X | y].
pub struct Triangle(DMatrix<f64>);

pub struct Solution {
    /// The columns of X that are in it.
    pub kept: Vec<usize>,
    pub coefficients: DVector<f64>,
    /// R⁻¹: the coefficients' covariance is this times its transpose, times the error variance.
    pub root: DMatrix<f64>,
    /// What each kept column explains beyond those before it.
    pub sums_of_squares: Vec<f64>,
    pub residual_sum: f64,
}

impl Triangle {
    /// `fill` writes a run's row of X and then its y.
    pub fn of(
        runs: usize,
        columns: usize,
        cancel: &AtomicBool,
        mut fill: impl FnMut(usize, &mut [f64]),
    ) -> Result<Self, FitError> {
        let (mut triangle, mut row) = (
            DMatrix::zeros(columns + 1, columns + 1),
            vec![0.0; columns + 1],
        );
        for first in (0..runs).step_by(BATCH) {
            if cancel.load(Ordering::Relaxed) {
                return Err(FitError::Cancelled);
            }
            let count = BATCH.min(runs - first);
            let mut stack = triangle.resize_vertically(columns + 1 + count, 0.0);
            for offset in 0..count {
                fill(first + offset, &mut row);
                stack.row_mut(columns + 1 + offset).copy_from_slice(&row);
            }
            triangle = stack.qr().unpack_r();
        }
        if triangle.iter().all(|entry| entry.is_finite()) {
            Ok(Self(triangle))
        } else {
            Err(FitError::TooLarge)
        }
    }

    /// Leaves out each of the `wanted` columns that those before it already span.
    pub fn solve(&self, wanted: &[usize]) -> Solution {
        let mut kept = wanted.to_vec();
        loop {
            let columns: Vec<usize> = kept.iter().copied().chain([self.0.ncols() - 1]).collect();
            let (r, count) = (self.0.select_columns(&columns).qr().unpack_r(), kept.len());
            if let Some(place) = (0..count)
                .find(|&it| r[(it, it)].abs() <= NEGLIGIBLE * self.0.column(kept[it]).norm())
            {
                kept.remove(place);
                continue;
            }
            let (square, effects) = (
                r.view((0, 0), (count, count)),
                r.view((0, count), (count, 1)).column(0).into_owned(),
            );
            return Solution {
                coefficients: square.solve_upper_triangular_unchecked(&effects),
                root: square.solve_upper_triangular_unchecked(&DMatrix::identity(count, count)),
                sums_of_squares: effects.iter().map(|effect| effect * effect).collect(),
                residual_sum: r[(count, count)].powi(2),
                kept,
            };
        }
    }
}

impl Solution {
    /// How much a run with this row of X, in the kept columns, pulls the fit to itself: from 0 to 1.
    pub fn leverage(&self, row: &[f64]) -> f64 {
        let part = |column: usize| {
            self.root
                .column(column)
                .iter()
                .zip(&row[..=column])
                .map(|(r, x)| r * x)
                .sum::<f64>()
        };
        (0..row.len()).map(|column| part(column).powi(2)).sum()
    }
}
