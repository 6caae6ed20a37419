//! Formulas as text and as trees. One tree is evaluated, analysed and typeset, so what is shown is what is computed.

mod expr;
mod function;
mod parse;
mod scalar;
mod write;

use std::sync::Arc;

pub use expr::{Expr, Factor, Power, Term};
pub use function::Function;
pub use parse::{FormulaError, FormulaFault};
pub use scalar::Scalar;

/// A parsed formula, with the text that it was parsed from. It is cheap to clone.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    text: Arc<str>,
    root: Arc<Expr>,
}

impl Formula {
    /// Parses `text`, which may use the variables in `names`. `evaluate` takes their values in the same order.
    pub fn parse(text: &str, names: &[impl AsRef<str>]) -> Result<Self, FormulaError> {
        let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
        let root = parse::parse(text, &names)?;
        Ok(Self {
            text: text.into(),
            root: Arc::new(root),
        })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn root(&self) -> &Expr {
        &self.root
    }

    /// Computes the formula, given a value for each of the names that it was parsed with.
    pub fn evaluate<S: Scalar>(&self, values: &[S]) -> S {
        self.root.evaluate(values)
    }

    /// Whether the name with this index occurs in the formula.
    pub fn uses(&self, name: usize) -> bool {
        self.root.uses(name)
    }

    /// Writes the formula with each name replaced by its entry in `names`: another name, or a bracketed formula.
    pub fn rewritten(&self, names: &[String]) -> String {
        write::write(&self.root, names)
    }

    /// Turns y = c·xᵃ into x = (y/c)^(1/a), where `unknown` is the index of the name x and `result` that of y.
    ///
    /// A formula of any other shape gives `None`. The new formula is for typesetting, and has no text.
    pub fn solved_for(&self, unknown: usize, result: usize) -> Option<Self> {
        let Expr::Product(factors) = &*self.root else {
            return None;
        };

        // The factors that make up c go to the other side, where they divide y.
        let mut y_over_c = vec![Factor::times(Expr::Name(result))];
        let mut factors_with_x = Vec::new();
        for factor in factors {
            if factor.expr.uses(unknown) {
                factors_with_x.push(factor);
            } else {
                y_over_c.push(Factor {
                    divides: !factor.divides,
                    expr: factor.expr.clone(),
                });
            }
        }

        // What is left must be a single xᵃ, in the numerator.
        let [factor] = factors_with_x[..] else {
            return None;
        };
        let Expr::Power(power) = &factor.expr else {
            return None;
        };
        let Power { base, exponent } = &**power;
        if factor.divides || *base != Expr::Name(unknown) || exponent.uses(unknown) {
            return None;
        }

        let one_over_a = vec![
            Factor::times(Expr::Number(1.0)),
            Factor::over(exponent.clone()),
        ];
        let root = Expr::power(Expr::Product(y_over_c), Expr::Product(one_over_a));
        Some(Self {
            text: "".into(),
            root: Arc::new(root),
        })
    }
}

/// A formula with the values that went into it, as shown when the user clicks on a number.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation {
    /// The symbol of the result.
    pub symbol: String,
    /// The formula, or `None` when the result is read from a table.
    pub formula: Option<Formula>,
    /// The symbol and the value of each of the formula's names.
    pub names: Vec<(String, f64)>,
    pub result: f64,
    pub unit: String,
}

#[cfg(test)]
mod tests;
