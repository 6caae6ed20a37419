//! Why a fit could not be made.

use super::Form;
use crate::model::formula::FormulaError;

/// The reason why a fit could not be made. A `row` is a row of the table, counted from 0.
#[derive(Clone, Debug, PartialEq)]
pub enum FitError {
    NoFactors,
    TooManyFactors,
    TooManyBlocks,
    /// The form takes exactly this many factors.
    FactorCount(Form, usize),
    TooFewRuns {
        runs: usize,
        needed: usize,
    },
    ConstantResponse,
    ConstantFactors,
    /// Every term is switched off, and there is no intercept.
    NoTerms,
    /// The form takes the logarithm of a value that is not above zero.
    NotPositive {
        row: usize,
        /// `None` means that the value is the response.
        factor: Option<usize>,
    },
    /// The numbers overflow, or come too close to it.
    TooLarge,
    Formula(FormulaError),
    NoParameters,
    /// The formula has none of these factors in it.
    NoFactorInFormula(Vec<String>),
    Misspelt(Vec<Misspelling>),
    TooManyParameters,
    /// There are blocks, but the form is not a sum of terms to which their offsets could be added.
    BlocksWithFormula,
    /// With the start values, the formula has no finite value in this row.
    NotFiniteAtStart {
        row: usize,
    },
    NoConvergence,
    /// The data do not tell this parameter from the others.
    Inseparable(String),
    Cancelled,
}

/// A parameter of a typed formula that differs only in case from a factor which the formula does
/// not use.
#[derive(Clone, Debug, PartialEq)]
pub struct Misspelling {
    pub typed: String,
    pub factor: String,
}
