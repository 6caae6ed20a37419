//! Reads a formula that the user typed, and tells its parameters from its factors.

use super::{FitError, MOST_PARAMETERS, Misspelling};
use crate::model::formula::{Formula, FormulaError, FormulaFault};

/// A typed formula, whose variables are the factors and then `parameters`.
pub struct TypedFormula {
    pub formula: Formula,
    /// The names that are not factors, in the order in which they first appear.
    pub parameters: Vec<String>,
}

impl TypedFormula {
    /// Refuses a formula that has no parameter to fit, or that uses no factor.
    pub fn parse(text: &str, factors: &[String]) -> Result<Self, FitError> {
        let typed = Self::find_parameters(text, factors)?;
        if typed.parameters.is_empty() {
            return Err(FitError::NoParameters);
        }

        let uses_no_factor = Formula::parse(text, &typed.parameters).is_ok();
        if uses_no_factor {
            let misspelt = spelling_error(text, factors, &typed.parameters);
            return Err(misspelt.unwrap_or_else(|| FitError::NoFactorInFormula(factors.to_vec())));
        }
        Ok(typed)
    }

    /// Parses again and again, taking each name that the parser does not know as a parameter.
    fn find_parameters(text: &str, factors: &[String]) -> Result<Self, FitError> {
        let mut names = factors.to_vec();
        while names.len() <= factors.len() + MOST_PARAMETERS {
            match Formula::parse(text, &names) {
                Ok(formula) => {
                    let parameters = names.split_off(factors.len());
                    return Ok(Self {
                        formula,
                        parameters,
                    });
                }
                Err(FormulaError {
                    fault: FormulaFault::UnknownName(name),
                    ..
                }) => names.push(name),
                Err(error) => return Err(FitError::Formula(error)),
            }
        }
        Err(FitError::TooManyParameters)
    }
}

/// Returns the parameters of a typed formula, in the order in which they first appear.
pub fn parameters(text: &str, factors: &[String]) -> Result<Vec<String>, FitError> {
    Ok(TypedFormula::parse(text, factors)?.parameters)
}

/// Replaces the error of a failed search by a likely misspelling. `F` may well be a parameter
/// beside a factor `f`, so that is called a slip only when the fit fails.
pub fn blame_spelling(error: FitError, text: &str, factors: &[String]) -> FitError {
    if !matches!(error, FitError::Inseparable(_) | FitError::NoConvergence) {
        return error;
    }
    let Ok(parameters) = parameters(text, factors) else {
        return error;
    };
    spelling_error(text, factors, &parameters).unwrap_or(error)
}

/// Looks for parameters that differ only in case from a factor which the formula does not use.
fn spelling_error(text: &str, factors: &[String], parameters: &[String]) -> Option<FitError> {
    let is_unused = |factor: &String| {
        let names = factors.iter().chain(parameters);
        let other_names: Vec<&String> = names.filter(|name| *name != factor).collect();
        Formula::parse(text, &other_names).is_ok()
    };

    let mut misspellings = Vec::new();
    for factor in factors {
        let lookalike = parameters
            .iter()
            .find(|name| name.to_lowercase() == factor.to_lowercase());
        if let Some(typed) = lookalike
            && is_unused(factor)
        {
            misspellings.push(Misspelling {
                typed: typed.clone(),
                factor: factor.clone(),
            });
        }
    }

    if misspellings.is_empty() {
        None
    } else {
        Some(FitError::Misspelt(misspellings))
    }
}
