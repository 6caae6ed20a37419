//! Numbers and units as a language writes them.

use super::Lang;
use crate::units::{Span, in_inches, number};

impl Lang {
    /// Puts in this language's decimal mark.
    pub fn decimal(self, number: String) -> String {
        if self.russian {
            number.replace('.', ",")
        } else {
            number
        }
    }

    /// Writes a result, with four significant digits.
    pub fn number(self, value: f64) -> String {
        self.decimal(number::significant(value, 4))
    }

    /// Writes a figure that somebody gave, with no trailing zeros.
    pub fn given(self, value: f64) -> String {
        self.decimal(number::short(value, 7))
    }

    /// Writes a share in whole per cent, or with more digits where those matter.
    pub fn percent(self, share: f64) -> String {
        let percent = share * 100.0;
        // 99.7 % is not a limit that binds, and 100.2 % is one that is broken.
        let only_rounds_to_100 = (0.005..0.5).contains(&(percent - 100.0).abs());
        let shown = if only_rounds_to_100 {
            number::short(percent, 5)
        } else if percent < 9.5 {
            number::short(percent, 2)
        } else {
            number::short(percent.round(), 4)
        };
        format!("{}\u{a0}%", self.decimal(shown))
    }

    /// Translates a unit. One that has no translation, such as one that a user typed, stays as it is.
    pub fn unit(self, unit: &str) -> &str {
        // A key may have only Latin letters, digits, dashes and underscores.
        let as_in_a_key = |letter: char| match letter {
            'µ' => 'u',
            '²' => '2',
            '³' => '3',
            _ if letter.is_ascii_alphanumeric() => letter,
            _ => '_',
        };
        let mut key = "unit-".to_owned();
        key.extend(unit.chars().map(as_in_a_key));
        self.locale().plain(&key).unwrap_or(unit)
    }

    /// Puts a unit after a written number, on the same line.
    pub fn with_unit(self, number: String, unit: &str) -> String {
        match unit {
            "" | "°" => number + unit,
            _ => format!("{number}\u{a0}{}", self.unit(unit)),
        }
    }

    /// The unit that is shown for one of ours, and what a value is multiplied by to be in it.
    pub fn shown(self, unit: &str) -> (&str, f64) {
        if self.inches
            && let Some(imperial) = in_inches(unit)
        {
            return imperial;
        }
        (unit, 1.0)
    }

    /// Writes a result with its unit.
    pub fn amount(self, value: f64, unit: &str) -> String {
        let (unit, factor) = self.shown(unit);
        self.with_unit(self.number(value * factor), unit)
    }

    /// A given value in the unit that is shown. A converted one is no longer round, so it is cut short.
    pub fn converted(self, value: f64, unit: &str) -> f64 {
        let (_, factor) = self.shown(unit);
        if factor == 1.0 {
            value
        } else {
            number::round(value * factor, 5)
        }
    }

    /// Writes a given figure with its unit.
    pub fn given_amount(self, value: f64, unit: &str) -> String {
        let (shown_unit, _) = self.shown(unit);
        self.with_unit(self.given(self.converted(value, unit)), shown_unit)
    }

    /// Writes a range, as in "10–70 m/min".
    pub fn span(self, span: Span, unit: &str) -> String {
        let low = self.given(self.converted(span.low, unit));
        let high = self.given_amount(span.high, unit);
        // A dash would be taken for a minus.
        let joint = if span.low < 0.0 { "…" } else { "–" };
        format!("{low}{joint}{high}")
    }

    /// Writes a name with its unit, as in "Feed, mm/rev".
    pub fn titled(self, name: &str, unit: &str) -> String {
        if unit.is_empty() {
            name.to_owned()
        } else {
            format!("{name}, {}", self.unit(unit))
        }
    }
}
