//! A formula that is written once, and both computes a number and explains it.

use std::sync::OnceLock;

use smallvec::SmallVec;

use crate::model::formula::{Equation, Formula, Scalar};
use crate::units::Quantity;

/// Few rules have more arguments than this, so a derivation needs no allocation.
pub const USUAL_ARGUMENTS: usize = 6;

/// A formula of `N` named arguments. The type holds each use of it to that count.
pub struct Rule<const N: usize>(AnyRule);

/// A rule, whatever its count of arguments.
pub struct AnyRule {
    symbol: &'static str,
    pub quantity: Quantity,
    names: &'static [&'static str],
    text: &'static str,
    parsed: OnceLock<Formula>,
}

/// What is put in for one argument of a rule.
#[derive(Clone, Copy)]
pub enum Term {
    Number(f64),
    Speed,
    Feed,
    SpindleSpeed,
    /// Another quantity of the plan, whose own working is shown first.
    Of(Quantity),
}

/// A rule with its arguments. The plan computes with it, and the explanation prints it.
#[derive(Clone)]
pub struct Derivation {
    pub rule: &'static AnyRule,
    pub terms: SmallVec<[Term; USUAL_ARGUMENTS]>,
}

/// The value that a limit allows, with the rule that gave it, if one did.
#[derive(Clone)]
pub struct Allowed {
    pub value: f64,
    pub derivation: Option<Derivation>,
}

impl From<f64> for Allowed {
    fn from(value: f64) -> Self {
        Self {
            value,
            derivation: None,
        }
    }
}

impl<const N: usize> Rule<N> {
    /// The rule `symbol` = `text`. Its result has the unit of `quantity`.
    pub const fn new(
        symbol: &'static str,
        quantity: Quantity,
        names: &'static [&'static str; N],
        text: &'static str,
    ) -> Self {
        Self(AnyRule {
            symbol,
            quantity,
            names,
            text,
            parsed: OnceLock::new(),
        })
    }

    pub fn of<S: Scalar>(&self, values: [S; N]) -> S {
        self.0.evaluate(&values)
    }

    pub fn worked(&self, values: [f64; N]) -> Equation {
        self.0.worked(&values)
    }

    pub fn with(&'static self, terms: [Term; N]) -> Derivation {
        Derivation {
            rule: &self.0,
            terms: SmallVec::from_slice(&terms),
        }
    }

    /// Its result as the allowed value of a limit.
    pub fn allowing(&'static self, values: [f64; N]) -> Allowed {
        Allowed {
            value: self.of(values),
            derivation: Some(self.with(values.map(Term::Number))),
        }
    }
}

impl AnyRule {
    pub fn evaluate<S: Scalar>(&self, values: &[S]) -> S {
        self.formula().evaluate(values)
    }

    pub fn worked(&self, values: &[f64]) -> Equation {
        let names = self.names.iter().map(|name| (*name).to_owned());
        Equation {
            symbol: self.symbol.to_owned(),
            formula: Some(self.formula().clone()),
            names: names.zip(values.iter().copied()).collect(),
            result: self.evaluate(values),
            unit: self.quantity.unit().to_owned(),
        }
    }

    fn formula(&self) -> &Formula {
        self.parsed.get_or_init(|| {
            Formula::parse(self.text, self.names)
                .expect("the rules are in the source, and tests use each")
        })
    }
}
