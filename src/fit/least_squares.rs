//! Least squares by QR, for X·b ≈ y.
//!
//! The runs are folded into one small triangle, a batch at a time, so memory does not grow with
//! their number. Any subset of the columns can then be solved from that triangle alone.

use std::sync::atomic::{AtomicBool, Ordering};

use nalgebra::{DMatrix, DVector};

use super::FitError;

const RUNS_PER_BATCH: usize = 512;

/// A column adds nothing to the earlier ones if they leave less than this share of its length.
const NEGLIGIBLE_SHARE: f64 = 1e-10;

/// The upper triangle R of the QR decomposition of [X | y].
pub struct Triangle {
    r: DMatrix<f64>,
}

/// The least-squares solution for some of the columns of X.
pub struct Solution {
    /// The columns of X that are in the solution.
    pub kept: Vec<usize>,
    pub coefficients: DVector<f64>,
    /// R⁻¹. The coefficients' covariance is this times its transpose, times the error variance.
    pub r_inverse: DMatrix<f64>,
    /// What each kept column explains beyond those before it.
    pub sums_of_squares: Vec<f64>,
    /// The sum of the squared residuals.
    pub residual_sum: f64,
}

impl Triangle {
    /// Decomposes a problem whose X has `runs` rows and `columns` columns. `fill_row` is given a
    /// run, and writes that run's row of X and then its y.
    pub fn new(
        runs: usize,
        columns: usize,
        cancel: &AtomicBool,
        mut fill_row: impl FnMut(usize, &mut [f64]),
    ) -> Result<Self, FitError> {
        let size = columns + 1;
        let mut r = DMatrix::zeros(size, size);
        let mut row = vec![0.0; size];

        for first_run in (0..runs).step_by(RUNS_PER_BATCH) {
            if cancel.load(Ordering::Relaxed) {
                return Err(FitError::Cancelled);
            }

            // The batch goes under the triangle so far, and the two reduce to a new triangle.
            let batch_size = RUNS_PER_BATCH.min(runs - first_run);
            let mut stacked = r.resize_vertically(size + batch_size, 0.0);
            for offset in 0..batch_size {
                fill_row(first_run + offset, &mut row);
                stacked.row_mut(size + offset).copy_from_slice(&row);
            }
            r = stacked.qr().unpack_r();
        }

        if !r.iter().all(|entry| entry.is_finite()) {
            return Err(FitError::TooLarge);
        }
        Ok(Self { r })
    }

    /// Solves for all the columns of X, but for those that `solve` leaves out.
    pub fn solve_all(&self) -> Solution {
        self.solve((0..self.y_column()).collect())
    }

    /// Solves for these columns of X. It leaves out each one that those before it already span.
    pub fn solve(&self, mut columns: Vec<usize>) -> Solution {
        loop {
            let with_y: Vec<usize> = columns.iter().copied().chain([self.y_column()]).collect();
            let r = self.r.select_columns(&with_y).qr().unpack_r();

            let is_redundant = |&index: &usize| {
                let length = self.r.column(columns[index]).norm();
                r[(index, index)].abs() <= NEGLIGIBLE_SHARE * length
            };
            let Some(redundant) = (0..columns.len()).find(is_redundant) else {
                return Solution::new(columns, &r);
            };
            columns.remove(redundant);
        }
    }

    fn y_column(&self) -> usize {
        self.r.ncols() - 1
    }
}

impl Solution {
    /// Solves by back substitution. `r` is the triangle of the `kept` columns and y.
    fn new(kept: Vec<usize>, r: &DMatrix<f64>) -> Self {
        let count = kept.len();
        let r_of_x = r.view((0, 0), (count, count));
        // The last column holds Qᵀ·y, and below it the length of what is left of y.
        let effects = r.view((0, count), (count, 1)).column(0).into_owned();

        Self {
            kept,
            coefficients: r_of_x.solve_upper_triangular_unchecked(&effects),
            r_inverse: r_of_x.solve_upper_triangular_unchecked(&DMatrix::identity(count, count)),
            sums_of_squares: effects.iter().map(|effect| effect * effect).collect(),
            residual_sum: r[(count, count)].powi(2),
        }
    }

    /// Returns the fitted value x·b of a run, given its row of X in the kept columns.
    pub fn fitted(&self, row: &[f64]) -> f64 {
        row.iter().zip(&self.coefficients).map(|(x, b)| x * b).sum()
    }

    /// Returns the leverage |x·R⁻¹|² of a run, given its row of X in the kept columns. It says how
    /// much the run pulls the fit to itself, from 0 to 1.
    pub fn leverage(&self, row: &[f64]) -> f64 {
        let component = |index: usize| -> f64 {
            // R⁻¹ is upper triangular, so the rest of this column is zero.
            let column = self.r_inverse.column(index);
            column.iter().zip(&row[..=index]).map(|(r, x)| r * x).sum()
        };
        (0..row.len()).map(|index| component(index).powi(2)).sum()
    }
}
