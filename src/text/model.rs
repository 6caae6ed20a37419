//! Models and their answers in words.

use super::{Lang, lowered, tr};
use crate::model::{Caveat, Input, Inverse, Model, Root, Variable};
use crate::units::{Span, number};

impl Lang {
    /// A model's full name: that of its family, and then its material.
    pub fn model(self, model: &Model) -> String {
        let name = self.pick(&model.name);
        let material = self.pick(&model.material);
        if material.is_empty() {
            name.to_owned()
        } else if self.russian && begins_with_russian_noun(material) {
            format!("{name}, {}", lowered(material))
        } else {
            format!("{name}, {material}")
        }
    }

    /// A variable's name: its own label, or else its quantity's name, or else its symbol.
    pub fn variable(self, variable: &Variable) -> String {
        if let Some(label) = &variable.label {
            self.pick(label).to_owned()
        } else if let Some(quantity) = variable.quantity {
            self.quantity(quantity).to_owned()
        } else {
            plain(&variable.symbol)
        }
    }

    /// A variable's name and symbol, as in "Feed s". A name that has the symbol in it stays as it
    /// is.
    pub fn variable_with_symbol(self, variable: &Variable) -> String {
        let name = self.variable(variable);
        let symbol = plain(&variable.symbol);
        if name == symbol || name.split_whitespace().any(|word| word == symbol) {
            name
        } else {
            format!("{name} {symbol}")
        }
    }

    /// The range that an input was tested in, or the one value that it was held at.
    pub fn tested_range(self, input: &Input) -> String {
        match input.tested {
            Some(span) if input.is_fixed() => self.given_amount(span.low, &input.variable.unit),
            Some(span) => self.span(span, &input.variable.unit),
            None => self.t("model-not-given").to_owned(),
        }
    }

    /// The sentence that must be said beside an answer of this model.
    pub fn caveat(self, model: &Model, caveat: Caveat) -> String {
        match caveat {
            Caveat::Impossible { output, value } => {
                self.impossible_output(&model.outputs[output].variable, value)
            }
            Caveat::DoesNotApply(output) => match &model.outputs[output].guard {
                Some(reason) => self.pick(reason).to_owned(),
                None => String::new(),
            },
            Caveat::OutOfRange { input, value } => self.untested_input(&model.inputs[input], value),
            Caveat::UntestedCorner => self.t("caveat-corner").to_owned(),
            Caveat::Note(note) => self.pick(&model.notes[note].text).to_owned(),
            Caveat::NoTestedRange => self.t("caveat-no-range").to_owned(),
        }
    }

    fn impossible_output(self, output: &Variable, value: f64) -> String {
        let name = self.variable(output);
        if value.is_finite() {
            let amount = self.amount(value, &output.unit);
            tr!(self, "caveat-impossible", output = name, value = amount)
        } else {
            tr!(self, "caveat-no-value", output = name)
        }
    }

    fn untested_input(self, input: &Input, value: f64) -> String {
        let key = if input.is_fixed() {
            "caveat-overridden"
        } else {
            "caveat-out-of-range"
        };
        let name = self.variable(&input.variable);
        let amount = self.given_amount(number::round(value, 5), &input.variable.unit);
        let range = self.tested_range(input);
        tr!(self, key, input = name, value = amount, range = range)
    }

    /// One solution for an input: a value, or a range where the output is level. It is marked if
    /// the model was not tested there.
    pub fn root(self, root: Root, unit: &str) -> String {
        let value = match root.from {
            Some(from) => {
                let level = rounded(Span::new(from, root.value), 4);
                tr!(self, "root-level", range = self.span(level, unit))
            }
            None => self.amount(root.value, unit),
        };
        if root.tested {
            value
        } else {
            tr!(self, "root-untested", value = value)
        }
    }

    /// Says that there is no solution, or more than one. One solution needs no comment.
    pub fn solutions(
        self,
        inverse: &Inverse,
        input: &Variable,
        output: &Variable,
    ) -> Option<String> {
        match inverse.roots.len() {
            0 => Some(self.no_solution(inverse, input, output)),
            1 => None,
            count => {
                let roots = inverse
                    .roots
                    .iter()
                    .map(|root| self.root(*root, &input.unit));
                let roots = self.list(roots);
                Some(tr!(self, "solve-several", count = count, roots = roots))
            }
        }
    }

    /// Says where the search looked, and how close it came.
    fn no_solution(self, inverse: &Inverse, input: &Variable, output: &Variable) -> String {
        let name = lowered(&self.variable(input));
        let searched = self.span(rounded(inverse.searched, 2), &input.unit);
        let nothing_found = tr!(self, "solve-none", input = name, range = searched);

        let Some(closest) = inverse.closest else {
            return nothing_found;
        };
        let reached = self.amount(closest.output, &output.unit);
        let at = self.amount(closest.input, &input.unit);
        let closest = tr!(self, "solve-closest", reached = reached, at = at);
        format!("{nothing_found} {closest}")
    }
}

/// Whether three small Cyrillic letters follow the first. «Сталь 40Х» begins with a common noun,
/// which loses its capital inside a sentence. «ВТ6» and "Inconel" do not.
fn begins_with_russian_noun(material: &str) -> bool {
    let next_letters = material.chars().skip(1).take(3);
    let small_letters = next_letters.filter(|letter| ('а'..='ё').contains(letter));
    small_letters.count() == 3
}

/// A span with its ends rounded to this many significant digits.
fn rounded(span: Span, digits: usize) -> Span {
    Span::new(
        number::round(span.low, digits),
        number::round(span.high, digits),
    )
}

/// Writes a symbol for running text, where only digits can be subscripts: `q_1` becomes "q₁", and
/// `h_w` becomes "hw".
pub fn plain(symbol: &str) -> String {
    let (base, subscript) = symbol.split_once('_').unwrap_or((symbol, ""));
    let subscript = subscript.chars().map(subscript_digit);
    base.chars().chain(subscript).collect()
}

/// Any character but a digit stays as it is.
fn subscript_digit(character: char) -> char {
    let Some(digit) = character.to_digit(10) else {
        return character;
    };
    char::from_u32('₀' as u32 + digit).unwrap_or(character)
}
