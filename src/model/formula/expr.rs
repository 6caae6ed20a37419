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
    /// A negation is a sum of one subtracted term.
    Sum(Vec<Term>),
    Product(Vec<Factor>),
    Power(Box<Power>),
    Call(Function, Box<Expr>),
}

/// One term of a sum.
#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub is_subtracted: bool,
    pub expr: Expr,
}

/// One factor of a product.
#[derive(Clone, Debug, PartialEq)]
pub struct Factor {
    pub divides: bool,
    pub expr: Expr,
}

impl Factor {
    pub(super) fn times(expr: Expr) -> Self {
        Self {
            divides: false,
            expr,
        }
    }

    pub(super) fn over(expr: Expr) -> Self {
        Self {
            divides: true,
            expr,
        }
    }
}

/// A base raised to an exponent.
#[derive(Clone, Debug, PartialEq)]
pub struct Power {
    pub base: Expr,
    pub exponent: Expr,
}

impl Expr {
    pub(super) fn power(base: Self, exponent: Self) -> Self {
        Self::Power(Box::new(Power { base, exponent }))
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
                let signed_terms = terms.iter().map(|term| {
                    let sign = if term.is_subtracted { -1.0 } else { 1.0 };
                    term.expr.evaluate(values).times(S::constant(sign))
                });
                // The sum starts from its first term, since zero plus a power law is no power law.
                signed_terms.reduce(S::plus).unwrap_or(S::constant(0.0))
            }
            Self::Product(factors) => {
                let mut product = S::constant(1.0);
                for factor in factors {
                    let value = factor.expr.evaluate(values);
                    product = if factor.divides {
                        product.over(value)
                    } else {
                        product.times(value)
                    };
                }
                product
            }
            Self::Power(power) => {
                let Power { base, exponent } = &**power;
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
            Self::Sum(terms) => terms.iter().any(|term| term.expr.uses(name)),
            Self::Product(factors) => factors.iter().any(|factor| factor.expr.uses(name)),
            Self::Power(power) => power.base.uses(name) || power.exponent.uses(name),
            Self::Call(_, argument) => argument.uses(name),
        }
    }
}
