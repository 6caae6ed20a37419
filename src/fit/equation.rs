//! A linear fit written out as a formula.

use nalgebra::{DMatrix, DVector, RowDVector};

use super::{Data, FitError, Form, NamedValue, Part, Request, Term};
use crate::model::formula::Formula;

/// A linear fit as a formula with named coefficients. With blocks, it is for the average block.
pub struct Equation {
    pub formula: Formula,
    pub coefficients: Vec<NamedValue>,
    /// This has a row for each coefficient. Their covariance is it times its transpose.
    pub covariance_root: Vec<Vec<f64>>,
}

/// A term of the equation, with its coefficient and that coefficient's row of the covariance root.
struct FittedTerm {
    term: Term,
    value: f64,
    root_row: RowDVector<f64>,
}

impl Equation {
    /// `values` and `covariance_root` have a row for each of `parts`, in natural units.
    pub fn new(
        request: &Request,
        data: &Data,
        parts: &[Part],
        values: &DVector<f64>,
        covariance_root: &DMatrix<f64>,
    ) -> Result<Self, FitError> {
        let terms = fitted_terms(&request.form, data, parts, values, covariance_root);
        if terms.is_empty() {
            return Err(FitError::NoTerms);
        }
        if terms.iter().any(|fitted| !fitted.value.is_finite()) {
            return Err(FitError::TooLarge);
        }

        let prefix = coefficient_prefix(&request.names);
        let mut coefficients = Vec::with_capacity(terms.len());
        let mut root_rows = Vec::with_capacity(terms.len());
        for (index, fitted) in terms.iter().enumerate() {
            coefficients.push(NamedValue {
                name: format!("{prefix}_{index}"),
                value: fitted.value,
            });
            root_rows.push(fitted.root_row.iter().copied().collect());
        }

        let text = formula_text(request, &terms, &coefficients);
        let mut variables: Vec<&String> = request.names.iter().collect();
        variables.extend(coefficients.iter().map(|coefficient| &coefficient.name));
        let formula = Formula::parse(&text, &variables).map_err(FitError::Formula)?;

        Ok(Self {
            formula,
            coefficients,
            covariance_root: root_rows,
        })
    }
}

/// Lists the terms of the equation. The constant, if there is one, comes first.
fn fitted_terms(
    form: &Form,
    data: &Data,
    parts: &[Part],
    values: &DVector<f64>,
    covariance_root: &DMatrix<f64>,
) -> Vec<FittedTerm> {
    let mut terms = Vec::new();

    if let Some(mut constant) = constant_of_average_block(data, parts, values, covariance_root) {
        if form.is_logarithmic() {
            // What was fitted is ln c. The error of c follows to first order.
            constant.value = constant.value.exp();
            constant.root_row *= constant.value;
        }
        terms.push(constant);
    }

    for (index, part) in parts.iter().enumerate() {
        if let Some(term) = part.factor_term() {
            terms.push(FittedTerm {
                term: term.clone(),
                value: values[index],
                root_row: covariance_root.row(index).into_owned(),
            });
        }
    }
    terms
}

/// Returns the intercept plus the mean of the blocks' offsets, or `None` if there is neither.
fn constant_of_average_block(
    data: &Data,
    parts: &[Part],
    values: &DVector<f64>,
    covariance_root: &DMatrix<f64>,
) -> Option<FittedTerm> {
    let intercept = parts.iter().position(Part::is_intercept);
    let mut constant = intercept.map(|index| FittedTerm {
        term: Term::INTERCEPT,
        value: values[index],
        root_row: covariance_root.row(index).into_owned(),
    });

    for (index, part) in parts.iter().enumerate() {
        if !matches!(part, Part::Block(_)) {
            continue;
        }
        let sum = constant.get_or_insert_with(|| FittedTerm {
            term: Term::INTERCEPT,
            value: 0.0,
            root_row: covariance_root.row(index) * 0.0,
        });
        let share = 1.0 / data.blocks.names.len() as f64;
        sum.value += share * values[index];
        sum.root_row += share * covariance_root.row(index);
    }
    constant
}

/// Coefficients are called `b_0`, `b_1` and so on, or `bb_0` if a factor has a name of that kind.
fn coefficient_prefix(factor_names: &[String]) -> String {
    let is_taken = |prefix: &str| {
        let start = format!("{prefix}_");
        factor_names.iter().any(|name| name.starts_with(&start))
    };

    let mut prefix = "b".to_owned();
    while is_taken(&prefix) {
        prefix.push('b');
    }
    prefix
}

/// Writes `b_0 + b_1*A`, or `b_0 * A^b_1` for a power law, or `b_0 * exp(b_1*A)`.
fn formula_text(request: &Request, terms: &[FittedTerm], coefficients: &[NamedValue]) -> String {
    let mut pieces = Vec::new();
    let mut inside_exp = Vec::new();
    for (fitted, NamedValue { name, .. }) in terms.iter().zip(coefficients) {
        let factors = fitted.term.spelled(&request.names);
        if fitted.term.is_intercept() {
            pieces.push(name.clone());
        } else if request.form == Form::Power {
            pieces.push(format!("{factors}^{name}"));
        } else if request.form == Form::Exponential {
            inside_exp.push(format!("{name}*{factors}"));
        } else {
            pieces.push(format!("{name}*{factors}"));
        }
    }
    if !inside_exp.is_empty() {
        pieces.push(format!("exp({})", inside_exp.join(" + ")));
    }

    if request.form.is_logarithmic() {
        pieces.join(" * ")
    } else {
        pieces.join(" + ")
    }
}
