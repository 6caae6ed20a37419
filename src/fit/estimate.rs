//! Fitted coefficients, with their standard errors and significance.

use nalgebra::DMatrix;

use super::{Term, student};

/// The part of a model that a coefficient belongs to.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Term(Term),
    /// The offset of this block from the first.
    Block(usize),
    /// A parameter of a typed formula.
    Parameter(String),
}

impl Part {
    pub fn is_intercept(&self) -> bool {
        matches!(self, Self::Term(term) if term.is_intercept())
    }

    /// Returns the term, if the part is a product of factors. The intercept is not one.
    pub(super) fn factor_term(&self) -> Option<&Term> {
        match self {
            Self::Term(term) if !term.is_intercept() => Some(term),
            Self::Term(_) | Self::Block(_) | Self::Parameter(_) => None,
        }
    }
}

/// A fitted coefficient, with Student's test of whether it differs from zero.
#[derive(Clone, Debug, PartialEq)]
pub struct Estimate {
    pub part: Part,
    pub value: f64,
    /// The standard error of `value`.
    pub error: f64,
    /// Student's t, which is `value / error`. In an exact fit that can be 0/0, which is NaN.
    pub t: f64,
    /// The two-sided p-value of `t`. It is NaN if `t` is.
    pub p: f64,
}

/// Tests each of `values`. Their covariance is `covariance_root` times its transpose, so that
/// matrix has a row for each value.
pub(super) fn estimates(
    parts: &[Part],
    values: &[f64],
    covariance_root: &DMatrix<f64>,
    degrees_of_freedom: usize,
) -> Vec<Estimate> {
    let mut estimates = Vec::with_capacity(parts.len());
    for (index, (part, &value)) in parts.iter().zip(values).enumerate() {
        let error = covariance_root.row(index).norm();
        let t = value / error;
        estimates.push(Estimate {
            part: part.clone(),
            value,
            error,
            t,
            p: student::p_value(t, degrees_of_freedom),
        });
    }
    estimates
}
