//! The tree of a formula, and evaluating it.

use std::f64::consts::PI;

use super::{Function, Scalar};

/// One node of a formula's tree.
#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Number(f64),
    Pi,
    /// An index into the names that the formula was parsed with.
    Name(usize),
    /// The terms, each with whether it is subtracted. A negation is a sum of one subtracted term.
    Sum(Vec<(bool, Expr)>),
    /// The factors, each with whether it divides.
    Product(Vec<(bool, Expr)>),
    /// The base and the exponent.
    Power(Box<[Expr; 2]>),
    Call(Function, Box<Expr>),
}

impl Expr {
    pub(super) fn power(base: Self, exponent: Self) -> Self {
        Self::Power(Box::new([base, exponent]))
    }

    /// Computes the node from the values of the names. A name with no value gives NaN, as undefined
    /// arithmetic does.
    ///
    /// This is the planner's hot path. Most nodes are leaves, so they are handled inline and cost no call.
    #[inline(always)]
    pub(super) fn evaluate<S: Scalar>(&self, values: &[S]) -> S {
        match self {
            Self::Number(number) => S::constant(*number),
            Self::Name(index) => values.get(*index).copied().unwrap_or(S::constant(f64::NAN)),
            Self::Pi | Self::Sum(_) | Self::Product(_) | Self::Power(_) | Self::Call(..) => {
                self.evaluate_compound(values)
            }
        }
    }

    /// This is the recursive part of `evaluate`, which cannot be inlined.
    fn evaluate_compound<S: Scalar>(&self, values: &[S]) -> S {
        match self {
            Self::Number(_) | Self::Name(_) => self.evaluate(values),
            Self::Pi => S::constant(PI),
            Self::Sum(terms) => {
                let signed_terms = terms.iter().map(|(is_subtracted, term)| {
                    let sign = if *is_subtracted { -1.0 } else { 1.0 };
                    term.evaluate(values).times(S::constant(sign))
                });
                // The sum starts from its first term, since zero plus a power law is no power law.
                signed_terms.reduce(S::plus).unwrap_or(S::constant(0.0))
            }
            Self::Product(factors) => {
                let mut product = S::constant(1.0);
                for (divides, factor) in factors {
                    let factor = factor.evaluate(values);
                    product = if *divides {
                        product.over(factor)
                    } else {
                        product.times(factor)
                    };
                }
                product
            }
            Self::Power(parts) => {
                let [base, exponent] = &**parts;
                base.evaluate(values).raised(exponent.evaluate(values))
            }
            Self::Call(function, argument) => argument.evaluate(values).apply(*function),
        }
    }

    /// Whether the name with this index occurs anywhere in the tree.
    pub(super) fn uses(&self, name: usize) -> bool {
        match self {
            Self::Number(_) | Self::Pi => false,
            Self::Name(index) => *index == name,
            Self::Sum(parts) | Self::Product(parts) => {
                parts.iter().any(|(_, part)| part.uses(name))
            }
            Self::Power(parts) => parts.iter().any(|part| part.uses(name)),
            Self::Call(_, argument) => argument.uses(name),
        }
    }
}
