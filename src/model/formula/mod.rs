//! Formulas as text and as trees. One tree is evaluated, analysed and typeset, so what is shown is what is computed.

mod parse;
mod scalar;

use std::sync::Arc;

pub use parse::{FormulaError, FormulaFault};
pub use scalar::Scalar;

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Number(f64),
    Pi,
    /// An index into the names that the formula was parsed with.
    Name(usize),
    /// Terms, each with whether it is subtracted.
    Sum(Vec<(bool, Expr)>),
    /// Factors, each with whether it divides.
    Product(Vec<(bool, Expr)>),
    Power(Box<[Expr; 2]>),
    Call(Function, Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Exp,
    Ln,
    Log10,
    Sqrt,
    Sin,
    Cos,
    Tan,
    Atan,
    Abs,
    Asinh,
    SinDegrees,
    CosDegrees,
    TanDegrees,
}

impl Function {
    const NAMES: &[(&str, Self)] = &[
        ("exp", Self::Exp),
        ("ln", Self::Ln),
        ("log10", Self::Log10),
        ("sqrt", Self::Sqrt),
        ("sin", Self::Sin),
        ("cos", Self::Cos),
        ("tan", Self::Tan),
        ("atan", Self::Atan),
        ("abs", Self::Abs),
        ("asinh", Self::Asinh),
        ("sind", Self::SinDegrees),
        ("cosd", Self::CosDegrees),
        ("tand", Self::TanDegrees),
    ];

    fn named(name: &str) -> Option<Self> {
        Self::NAMES
            .iter()
            .find(|(known, _)| *known == name)
            .map(|(_, function)| *function)
    }

    pub fn name(self) -> &'static str {
        Self::NAMES
            .iter()
            .find(|(_, function)| *function == self)
            .map_or("", |(name, _)| name)
    }

    /// The same function with its angle in radians.
    pub fn in_radians(self) -> Self {
        match self {
            Self::SinDegrees => Self::Sin,
            Self::CosDegrees => Self::Cos,
            Self::TanDegrees => Self::Tan,
            other => other,
        }
    }

    pub fn of(self, x: f64) -> f64 {
        match self {
            Self::Exp => x.exp(),
            Self::Ln => x.ln(),
            Self::Log10 => x.log10(),
            Self::Sqrt => x.sqrt(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Tan => x.tan(),
            Self::Atan => x.atan(),
            Self::Abs => x.abs(),
            Self::Asinh => x.asinh(),
            Self::SinDegrees | Self::CosDegrees | Self::TanDegrees => {
                self.in_radians().of(x.to_radians())
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    text: Arc<str>,
    root: Arc<Expr>,
}

impl Formula {
    /// `names` are the variables that the text may use; `evaluate` takes their values in the same order.
    pub fn parse(text: &str, names: &[impl AsRef<str>]) -> Result<Self, FormulaError> {
        let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
        Ok(Self {
            text: text.into(),
            root: Arc::new(parse::parse(text, &names)?),
        })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn root(&self) -> &Expr {
        &self.root
    }

    pub fn evaluate<S: Scalar>(&self, values: &[S]) -> S {
        self.root.evaluate(values)
    }

    pub fn uses(&self, name: usize) -> bool {
        self.root.uses(name)
    }

    /// As text, with each name replaced by a name or a bracketed formula.
    pub fn rewritten(&self, names: &[String]) -> String {
        self.root.written(names, 0)
    }

    /// Turns y = c·xᵃ into x = (y/c)^(1/a), where `result` is the name of y. It is for showing, and has no text.
    pub fn solved_for(&self, name: usize, result: usize) -> Option<Self> {
        let Expr::Product(factors) = &*self.root else {
            return None;
        };
        let (with, without): (Vec<_>, Vec<_>) = factors
            .iter()
            .cloned()
            .partition(|(_, factor)| factor.uses(name));
        let [(false, Expr::Power(power))] = &with[..] else {
            return None;
        };
        if power[0] != Expr::Name(name) || power[1].uses(name) {
            return None;
        }
        let ratio = [(false, Expr::Name(result))]
            .into_iter()
            .chain(without.into_iter().map(|(divides, it)| (!divides, it)));
        let exponent = Expr::Product(vec![(false, Expr::Number(1.0)), (true, power[1].clone())]);
        Some(Self {
            text: "".into(),
            root: Arc::new(Expr::Power(Box::new([
                Expr::Product(ratio.collect()),
                exponent,
            ]))),
        })
    }
}

impl Expr {
    /// In brackets if it binds more loosely than its place needs: a sum is 0, a product 1, a power 2.
    fn written(&self, names: &[String], needed: u8) -> String {
        let chain = |parts: &[(bool, Self)], [direct, inverse]: [&str; 2], level: u8| {
            let signs = |index: usize, inverted: bool| {
                if inverted {
                    inverse
                } else if index > 0 {
                    direct
                } else {
                    ""
                }
            };
            let parts = parts.iter().enumerate().map(|(index, (inverted, part))| {
                signs(index, *inverted).to_owned() + &part.written(names, level + 1)
            });
            (parts.collect::<String>().trim_start().to_owned(), level)
        };
        let (text, level) = match self {
            Self::Number(number) => (format!("{number:?}").trim_end_matches(".0").to_owned(), 3),
            Self::Pi => ("π".to_owned(), 3),
            Self::Name(index) => (names.get(*index).cloned().unwrap_or_default(), 3),
            Self::Sum(terms) => chain(terms, [" + ", " - "], 0),
            Self::Product(factors) => chain(factors, ["*", "/"], 1),
            Self::Power(parts) => (
                format!(
                    "{}^{}",
                    parts[0].written(names, 3),
                    parts[1].written(names, 2)
                ),
                2,
            ),
            Self::Call(function, argument) => (
                format!("{}({})", function.name(), argument.written(names, 0)),
                3,
            ),
        };
        if level < needed {
            format!("({text})")
        } else {
            text
        }
    }

    /// Most nodes are leaves, and these cost no call.
    #[inline(always)]
    fn evaluate<S: Scalar>(&self, values: &[S]) -> S {
        match self {
            Self::Number(number) => S::constant(*number),
            Self::Name(index) => values.get(*index).copied().unwrap_or(S::constant(f64::NAN)),
            _ => self.combine(values),
        }
    }

    fn combine<S: Scalar>(&self, values: &[S]) -> S {
        match self {
            Self::Number(_) | Self::Name(_) => self.evaluate(values),
            Self::Pi => S::constant(std::f64::consts::PI),
            Self::Sum(terms) => terms
                .iter()
                .map(|(minus, term)| {
                    term.evaluate(values)
                        .times(S::constant(if *minus { -1.0 } else { 1.0 }))
                })
                .reduce(S::plus)
                .unwrap_or(S::constant(0.0)),
            Self::Product(factors) => {
                factors
                    .iter()
                    .fold(S::constant(1.0), |product, (divides, factor)| {
                        let factor = factor.evaluate(values);
                        if *divides {
                            product.over(factor)
                        } else {
                            product.times(factor)
                        }
                    })
            }
            Self::Power(parts) => parts[0].evaluate(values).raised(parts[1].evaluate(values)),
            Self::Call(function, argument) => argument.evaluate(values).through(*function),
        }
    }

    fn uses(&self, name: usize) -> bool {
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

/// A formula with the values that went into it: what a click on a number shows.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation {
    pub symbol: String,
    /// `None` when the result is read from a table.
    pub formula: Option<Formula>,
    /// For each of the formula's names, how it is written and its value.
    pub names: Vec<(String, f64)>,
    pub result: f64,
    pub unit: String,
}

#[cfg(test)]
mod tests;
