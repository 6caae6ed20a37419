//! Models and their answers in words.

use super::{Lang, lowered, tr};
use crate::model::{Caveat, Input, Inverse, Model, Root, Variable};
use crate::units::{Span, number};

impl Lang {
    pub fn model(self, model: &Model) -> String {
        let (name, material) = (self.pick(&model.name), self.pick(&model.material));
        // «Сталь 40Х» begins with a common noun, and «ВТ6» and "Inconel" do not.
        let is_noun = self.russian
            && material
                .chars()
                .skip(1)
                .take(3)
                .filter(|it| ('а'..='ё').contains(it))
                .count()
                == 3;
        let material = if is_noun {
            lowered(material)
        } else {
            material.to_owned()
        };
        if material.is_empty() {
            name.to_owned()
        } else {
            format!("{name}, {material}")
        }
    }

    pub fn variable(self, variable: &Variable) -> String {
        let label = variable.label.as_ref().map(|label| self.pick(label));
        label
            .or(variable.quantity.map(|quantity| self.quantity(quantity)))
            .map_or_else(|| plain(&variable.symbol), str::to_owned)
    }

    /// "Feed s".
    pub fn variable_with_symbol(self, variable: &Variable) -> String {
        let (name, symbol) = (self.variable(variable), plain(&variable.symbol));
        if name == symbol || name.split_whitespace().any(|word| word == symbol) {
            name
        } else {
            format!("{name} {symbol}")
        }
    }

    pub fn tested_range(self, input: &Input) -> String {
        match input.tested {
            Some(span) if input.is_fixed() => self.given_amount(span.low, &input.variable.unit),
            Some(span) => self.span(span, &input.variable.unit),
            None => self.t("model-not-given").to_owned(),
        }
    }

    pub fn caveat(self, model: &Model, caveat: Caveat) -> String {
        match caveat {
            Caveat::Impossible { output, value } => {
                let variable = &model.outputs[output].variable;
                match value.is_finite() {
                    true => tr!(
                        self,
                        "caveat-impossible",
                        output = self.variable(variable),
                        value = self.amount(value, &variable.unit)
                    ),
                    false => tr!(self, "caveat-no-value", output = self.variable(variable)),
                }
            }
            Caveat::DoesNotApply(output) => model.outputs[output]
                .guard
                .iter()
                .map(|guard| self.pick(guard))
                .collect(),
            Caveat::OutOfRange { input, value } => {
                let input = &model.inputs[input];
                tr!(
                    self,
                    if input.is_fixed() {
                        "caveat-overridden"
                    } else {
                        "caveat-out-of-range"
                    },
                    input = self.variable(&input.variable),
                    value = self.given_amount(number::round(value, 5), &input.variable.unit),
                    range = self.tested_range(input),
                )
            }
            Caveat::UntestedCorner => self.t("caveat-corner").to_owned(),
            Caveat::Note(note) => self.pick(&model.notes[note].text).to_owned(),
            Caveat::NoTestedRange => self.t("caveat-no-range").to_owned(),
        }
    }

    pub fn root(self, root: Root, unit: &str) -> String {
        let value = match root.from {
            Some(from) => tr!(
                self,
                "root-level",
                range = self.span(
                    Span::new(number::round(from, 4), number::round(root.value, 4)),
                    unit
                )
            ),
            None => self.amount(root.value, unit),
        };
        if root.tested {
            value
        } else {
            tr!(self, "root-untested", value = value)
        }
    }

    /// That there is no solution, or more than one. One solution needs no comment.
    pub fn solutions(
        self,
        inverse: &Inverse,
        input: &Variable,
        output: &Variable,
    ) -> Option<String> {
        match (inverse.roots.len(), inverse.closest) {
            (1, _) => None,
            (0, closest) => {
                let searched = Span::new(
                    number::round(inverse.searched.low, 2),
                    number::round(inverse.searched.high, 2),
                );
                let none = tr!(
                    self,
                    "solve-none",
                    input = lowered(&self.variable(input)),
                    range = self.span(searched, &input.unit)
                );
                let closest = closest.map(|[reached, at]| {
                    tr!(
                        self,
                        "solve-closest",
                        reached = self.amount(reached, &output.unit),
                        at = self.amount(at, &input.unit)
                    )
                });
                Some(
                    [Some(none), closest]
                        .into_iter()
                        .flatten()
                        .collect::<Vec<_>>()
                        .join(" "),
                )
            }
            (count, _) => {
                let roots = self.list(
                    inverse
                        .roots
                        .iter()
                        .map(|root| self.root(*root, &input.unit)),
                );
                Some(tr!(self, "solve-several", count = count, roots = roots))
            }
        }
    }
}

/// A symbol in running text, where only digits can be subscripts.
pub fn plain(symbol: &str) -> String {
    let (base, subscript) = symbol.split_once('_').unwrap_or((symbol, ""));
    let lowered = subscript.chars().map(|it| {
        it.to_digit(10)
            .and_then(|digit| char::from_u32('₀' as u32 + digit))
            .unwrap_or(it)
    });
    base.chars().chain(lowered).collect()
}
