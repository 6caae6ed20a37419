//! Designs of experiments, and fitting models to their runs.
//!
//! `Fit::new` takes the runs (`Data`) and what to fit (`Request`), and hands them to `linear`,
//! `nonlinear` or `dimensional`. `verdict` then judges the fit, and `publish` makes it a `Model`.

mod analysis;
mod anova;
mod coding;
mod data;
pub mod design;
mod design_matrix;
pub mod dimensional;
mod double_double;
mod elimination;
mod equation;
mod error;
mod estimate;
mod form;
mod least_squares;
mod linear;
mod marquardt;
mod nonlinear;
mod publish;
mod quality;
mod residual;
mod stationary;
mod student;
mod terms;
mod typed_formula;
mod verdict;

use std::sync::atomic::AtomicBool;

pub use analysis::{Analysis, Score};
pub use anova::{Anova, Line, Source};
pub use data::{Blocks, Data};
pub use elimination::eliminate_backward;
pub use error::{FitError, Misspelling};
pub use estimate::{Estimate, Part};
pub use form::{Form, Request};
pub use publish::Meaning;
use quality::Quality;
pub use residual::{Residual, normal_score};
#[cfg(test)]
pub use stationary::Shape;
pub use stationary::Stationary;
pub use terms::{Alias, Power, Term};
pub use typed_formula::parameters;
pub use verdict::Finding;

use crate::model::Band;
use crate::model::formula::Formula;

pub const MOST_FACTORS: usize = 12;
pub const MOST_BLOCKS: usize = 200;
pub const MOST_PARAMETERS: usize = 30;
pub const HIGHEST_DEGREE: u8 = 15;

/// The usual level below which a p-value counts as significant.
pub const SIGNIFICANT: f64 = 0.05;

/// Larger values are refused, so that their sums of squares stay far from overflow.
const LARGEST_VALUE: f64 = 1e100;

/// A model fitted to runs, with the statistics by which it is judged.
#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    pub form: Form,
    /// The coefficients in the factors' own units.
    pub natural: Vec<Estimate>,
    /// The coefficients with each factor running from −1 to 1. A typed formula has none.
    pub coded: Vec<Estimate>,
    /// The terms that were dropped because the runs cannot determine them, each with the reason.
    pub aliased: Vec<(Term, Alias)>,
    pub anova: Anova,
    pub quality: Quality,
    /// There is one residual for each run.
    pub residuals: Vec<Residual>,
    pub stationary: Option<Stationary>,
    /// The fitted equation, whose variables are the factors and then `coefficients`. With blocks,
    /// it is the equation of the average block.
    pub formula: Formula,
    pub coefficients: Vec<NamedValue>,
    pub band: Band,
}

/// A coefficient under the name that it has in `Fit::formula`.
#[derive(Clone, Debug, PartialEq)]
pub struct NamedValue {
    pub name: String,
    pub value: f64,
}

impl Fit {
    /// Fits the requested form by least squares. It gives up soon after `cancel` is set.
    pub fn new(data: &Data, request: &Request, cancel: &AtomicBool) -> Result<Self, FitError> {
        check(data, &request.form)?;

        match &request.form {
            Form::Linear
            | Form::Interactions
            | Form::Quadratic
            | Form::Polynomial(_)
            | Form::Power
            | Form::Exponential => linear::fit(data, request, cancel),
            Form::DimensionalRoughness | Form::DimensionalTemperature => {
                dimensional::fit(data, request, cancel)
            }
            Form::Formula { text, starts } => nonlinear::fit(data, request, text, starts, cancel)
                .map_err(|error| typed_formula::blame_spelling(error, text, &request.names)),
        }
    }

    /// Returns the response that the fit predicts, given a value for each factor.
    pub fn predict(&self, settings: impl IntoIterator<Item = f64>) -> f64 {
        let coefficients = self.coefficients.iter().map(|named| named.value);
        let values: Vec<f64> = settings.into_iter().chain(coefficients).collect();
        self.formula.evaluate(&values)
    }

    /// Returns the estimates by which terms are compared: the coded ones, if the form has them.
    pub fn effects(&self) -> &[Estimate] {
        if self.coded.is_empty() {
            &self.natural
        } else {
            &self.coded
        }
    }
}

/// Refuses the runs that are not worth handing to a solver.
fn check(data: &Data, form: &Form) -> Result<(), FitError> {
    if data.factors.is_empty() {
        return Err(FitError::NoFactors);
    }
    if data.factors.len() > MOST_FACTORS {
        return Err(FitError::TooManyFactors);
    }
    if data.blocks.names.len() > MOST_BLOCKS {
        return Err(FitError::TooManyBlocks);
    }
    if data.runs() < 2 {
        // A linear form needs a run for each factor, one for the intercept and one to spare.
        return Err(FitError::TooFewRuns {
            runs: data.runs(),
            needed: data.factors.len() + 2,
        });
    }

    let mut values = data.factors.iter().flatten().chain(&data.response);
    if values.any(|value| value.abs() > LARGEST_VALUE) {
        return Err(FitError::TooLarge);
    }
    if data::is_constant(&data.response) {
        return Err(FitError::ConstantResponse);
    }
    if data.factors.iter().all(|values| data::is_constant(values)) {
        return Err(FitError::ConstantFactors);
    }
    if !form.has_terms() && !data.blocks.names.is_empty() {
        return Err(FitError::BlocksWithFormula);
    }
    Ok(())
}

#[cfg(test)]
mod tests;
