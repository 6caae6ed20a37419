//! The runs that a model is fitted to.

use super::FitError;

/// The runs of a fit. All values are finite.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Data {
    /// There is a list for each factor, with a value for each run.
    pub factors: Vec<Vec<f64>>,
    pub response: Vec<f64>,
    /// The row of the table that each run came from.
    pub rows: Vec<usize>,
    pub blocks: Blocks,
}

/// Groups of runs that each get an offset of their own. With no block column, both lists are empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Blocks {
    pub names: Vec<String>,
    /// The block of each run, as an index into `names`.
    pub of_run: Vec<usize>,
}

impl Data {
    /// Returns the number of runs.
    pub fn runs(&self) -> usize {
        self.response.len()
    }

    /// Returns the value of each factor in one run.
    pub fn settings(&self, run: usize) -> impl Iterator<Item = f64> {
        self.factors.iter().map(move |values| values[run])
    }

    /// Returns the natural logarithms of a factor, or the first row that has no logarithm.
    pub(super) fn ln_factor(&self, factor: usize) -> Result<Vec<f64>, FitError> {
        self.check_factor_is_positive(factor)?;
        Ok(logarithms(&self.factors[factor]))
    }

    /// Returns the natural logarithms of the response, or the first row that has no logarithm.
    pub(super) fn ln_response(&self) -> Result<Vec<f64>, FitError> {
        match self.first_row_not_positive(&self.response) {
            Some(row) => Err(FitError::NotPositive { row, factor: None }),
            None => Ok(logarithms(&self.response)),
        }
    }

    pub(super) fn check_factor_is_positive(&self, factor: usize) -> Result<(), FitError> {
        match self.first_row_not_positive(&self.factors[factor]) {
            Some(row) => Err(FitError::NotPositive {
                row,
                factor: Some(factor),
            }),
            None => Ok(()),
        }
    }

    /// Refuses a fit with no run to spare. Any form would then pass through every point, and
    /// nothing could be said of its error.
    pub(super) fn check_enough_runs(&self, coefficient_count: usize) -> Result<(), FitError> {
        if self.runs() <= coefficient_count {
            return Err(FitError::TooFewRuns {
                runs: self.runs(),
                needed: coefficient_count + 1,
            });
        }
        Ok(())
    }

    fn first_row_not_positive(&self, values: &[f64]) -> Option<usize> {
        let run = values.iter().position(|value| *value <= 0.0)?;
        Some(self.rows[run])
    }
}

fn logarithms(values: &[f64]) -> Vec<f64> {
    values.iter().map(|value| value.ln()).collect()
}

pub(super) fn is_constant(values: &[f64]) -> bool {
    values.iter().all(|value| *value == values[0])
}
