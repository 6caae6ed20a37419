//! One Levenberg–Marquardt search for the parameters of a formula, with exact derivatives.

use std::sync::atomic::{AtomicBool, Ordering};

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt, TerminationReason};
use nalgebra::{DMatrix, DVector, Dyn, Owned};

use super::least_squares::{Solution, Triangle};
use super::{Data, FitError};
use crate::model::Dual;
use crate::model::formula::Formula;

/// A search's patience is how often it may evaluate the formula over all runs, for each parameter.
/// Hard problems need several hundred.
const MOST_PATIENCE: usize = 1500;
const LEAST_PATIENCE: usize = 20;

/// Patience × runs × parameters² is held to this, so that a hopeless search over a long table ends
/// in seconds.
const WORK_BUDGET: usize = 20_000_000;

/// This stands for a residual that is not finite, so that the step which gave it is turned down
/// and a shorter one tried.
const REJECTED_RESIDUAL: f64 = 1e100;

/// A search has stalled if one more step would gain more than this share of the sum of squares.
const STALLED_SHARE: f64 = 1e-4;

/// A gain below this share of Σy² is only rounding. It matters where the fit is exact.
const ROUNDING_SHARE: f64 = 1e-20;

/// The settings of one search.
#[derive(Clone, Copy)]
pub struct Strategy {
    /// The bound on the first step, relative to the size of the start values.
    pub first_step: f64,
    /// Whether each parameter is scaled by the size of its derivatives.
    pub scale_parameters: bool,
}

/// A formula with values for its parameters, and the runs that it is fitted to.
#[derive(Clone)]
pub struct Problem<'a> {
    pub data: &'a Data,
    pub formula: &'a Formula,
    pub parameters: DVector<f64>,
    pub cancel: &'a AtomicBool,
}

/// The minimum that a search ended at.
pub struct Minimum<'a> {
    /// The problem with its parameters set to the minimum.
    pub problem: Problem<'a>,
    /// The sum of the squared residuals.
    pub residual_sum: f64,
    /// The derivative of each run's fitted value by each parameter.
    pub jacobian: DMatrix<f64>,
    /// The solution of the problem made linear at this point.
    pub linearised: Solution,
}

impl<'a> Problem<'a> {
    /// Searches from the present parameters. It fails only with `Cancelled` or `NoConvergence`.
    pub fn minimise(&self, strategy: Strategy) -> Result<Minimum<'a>, FitError> {
        let work_per_step = self.data.runs() * self.parameters.len().pow(2);
        let patience = (WORK_BUDGET / work_per_step).clamp(LEAST_PATIENCE, MOST_PATIENCE);
        let search = LevenbergMarquardt::new()
            .with_tol(f64::EPSILON)
            .with_patience(patience)
            .with_stepbound(strategy.first_step)
            .with_scale_diag(strategy.scale_parameters);

        let (problem, report) = search.minimize(self.clone());
        match report.termination {
            TerminationReason::User(_) => Err(FitError::Cancelled),
            TerminationReason::NoImprovementPossible(_) => problem.into_minimum(),
            reason if reason.was_successful() => problem.into_minimum(),
            _ => Err(FitError::NoConvergence),
        }
    }

    /// Checks where a search ended, since it can stall short of a minimum. At a true minimum, one
    /// more linear step would gain nothing.
    fn into_minimum(self) -> Result<Minimum<'a>, FitError> {
        let jacobian = self.derivatives();
        let residuals = self.residuals().ok_or(FitError::Cancelled)?;
        let linearised = self.linear_step(&jacobian, &residuals)?;

        let residual_sum = residuals.norm_squared();
        let response_sum: f64 = self.data.response.iter().map(|y| y * y).sum();
        let gain: f64 = linearised.sums_of_squares.iter().sum();
        let has_stalled = gain > STALLED_SHARE * residual_sum + ROUNDING_SHARE * response_sum;
        if has_stalled || residuals.amax() >= REJECTED_RESIDUAL {
            return Err(FitError::NoConvergence);
        }

        Ok(Minimum {
            problem: self,
            residual_sum,
            jacobian,
            linearised,
        })
    }

    /// Fits the columns of the Jacobian to the residuals.
    fn linear_step(
        &self,
        jacobian: &DMatrix<f64>,
        residuals: &DVector<f64>,
    ) -> Result<Solution, FitError> {
        let count = self.parameters.len();
        let triangle = Triangle::new(self.data.runs(), count, self.cancel, |run, row| {
            for (entry, derivative) in row.iter_mut().zip(jacobian.row(run).iter()) {
                *entry = *derivative;
            }
            row[count] = residuals[run];
        });

        match triangle {
            Ok(triangle) => Ok(triangle.solve_all()),
            Err(FitError::Cancelled) => Err(FitError::Cancelled),
            Err(_) => Err(FitError::NoConvergence),
        }
    }

    /// Returns the formula's value in each run.
    pub fn fitted_values(&self) -> impl Iterator<Item = f64> {
        let mut variables = Vec::new();
        (0..self.data.runs()).map(move |run| {
            self.load_variables(run, &mut variables);
            self.formula.evaluate(&variables)
        })
    }

    /// Returns the Jacobian. A derivative that is not finite counts as zero.
    fn derivatives(&self) -> DMatrix<f64> {
        let mut variables = Vec::new();
        let mut duals = Vec::new();
        DMatrix::from_fn(self.data.runs(), self.parameters.len(), |run, parameter| {
            self.load_variables(run, &mut variables);
            duals.clear();
            duals.extend(Dual::seeded(
                &variables,
                self.data.factors.len() + parameter,
            ));

            let slope = self.formula.evaluate(&duals).slope;
            if slope.is_finite() { slope } else { 0.0 }
        })
    }

    /// Fills a reused buffer with a run's settings and then the parameters.
    fn load_variables(&self, run: usize, variables: &mut Vec<f64>) {
        variables.clear();
        variables.extend(self.data.settings(run));
        variables.extend_from_slice(self.parameters.as_slice());
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, parameters: &DVector<f64>) {
        self.parameters.copy_from(parameters);
    }

    fn params(&self) -> DVector<f64> {
        self.parameters.clone()
    }

    /// Returns `None`, which stops the search, once the fit is cancelled.
    fn residuals(&self) -> Option<DVector<f64>> {
        if self.cancel.load(Ordering::Relaxed) {
            return None;
        }

        let pairs = self.fitted_values().zip(&self.data.response);
        let residuals = pairs.map(|(fitted, measured)| {
            let residual = fitted - measured;
            if residual.abs() < REJECTED_RESIDUAL {
                residual
            } else {
                REJECTED_RESIDUAL
            }
        });
        Some(DVector::from_iterator(self.data.runs(), residuals))
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        Some(self.derivatives())
    }
}
