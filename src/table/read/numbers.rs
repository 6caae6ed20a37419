//! Parses numbers as spreadsheets write them, with either decimal mark and with grouped thousands.
//!
//! `0,435` is never 435. `1,435` may be 1.435 or 1435, and by itself is neither.

use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::units::number;

const SIGNS: [char; 4] = ['+', '-', '−', '–'];
const DECIMAL_MARKS: [char; 2] = ['.', ','];
const APOSTROPHES: [char; 2] = ['\'', '’'];

/// A decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Decimal {
    Point,
    Comma,
}

impl Decimal {
    pub fn from_id(id: &str) -> Option<Self> {
        id.parse().ok()
    }

    /// Returns the name of the mark on the command line and in message keys.
    pub fn id(self) -> &'static str {
        self.into()
    }

    pub(super) fn symbol(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    pub(super) fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

/// A number as it was written in a cell.
#[derive(Clone, Copy)]
pub struct Number {
    /// The value. For an ambiguous number, it is the value if its mark is decimal.
    pub value: f64,
    pub marks: Marks,
}

/// What the points and commas in a number tell.
#[derive(Clone, Copy)]
pub enum Marks {
    /// The number has none.
    Absent,
    /// They prove that this is the decimal mark.
    Prove(Decimal),
    /// As in `1,435`, this mark may be decimal. If it separates thousands, the value is a thousand times as large.
    Ambiguous(Decimal),
}

/// Parses the text of a cell, or returns `None` if it is not a number.
pub fn parse(text: &str) -> Option<Number> {
    if !text.starts_with(can_start_number) {
        return None;
    }
    let Some(last_mark) = text.rfind(DECIMAL_MARKS) else {
        return parse_as(text, Marks::Absent);
    };

    let mark = if text.as_bytes()[last_mark] == b'.' {
        Decimal::Point
    } else {
        Decimal::Comma
    };
    let other = mark.other();
    let before = &text[..last_mark];
    let after = &text[last_mark + 1..];

    // In 1,234,567 the mark is repeated, so it separates thousands.
    if before.contains(mark.symbol()) {
        if !is_grouped(text, mark) {
            return None;
        }
        return parse_as(&text.replace(mark.symbol(), ""), Marks::Prove(other));
    }

    // In 1,234.5 there are both marks, so the last is decimal.
    if before.contains(other.symbol()) {
        if !is_grouped(before, other) {
            return None;
        }
        return parse_as(&text.replace(other.symbol(), ""), Marks::Prove(mark));
    }

    if after.len() == 3 && is_grouped(text, mark) {
        parse_as(text, Marks::Ambiguous(mark))
    } else {
        parse_as(text, Marks::Prove(mark))
    }
}

/// Whether text is a number such as `1,435`, which can be read in two ways.
pub fn is_ambiguous(text: &str) -> bool {
    parse(text).is_some_and(|number| matches!(number.marks, Marks::Ambiguous(_)))
}

fn can_start_number(first: char) -> bool {
    first.is_ascii_digit() || SIGNS.contains(&first) || DECIMAL_MARKS.contains(&first)
}

/// Parses a number that has one point or comma at most, which is taken as decimal.
fn parse_as(text: &str, marks: Marks) -> Option<Number> {
    let value = number::parse(text).or_else(|| parse_swiss(text))?;
    Some(Number { value, marks })
}

/// Parses a number whose thousands are separated by apostrophes, as in Switzerland.
fn parse_swiss(text: &str) -> Option<f64> {
    if text.ends_with(APOSTROPHES) {
        return None;
    }
    number::parse(&text.replace(APOSTROPHES, " "))
}

/// Whether text is a whole number whose digits this mark groups in threes.
fn is_grouped(text: &str, mark: Decimal) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let mut groups = text.trim_start_matches(SIGNS).split(mark.symbol());
    let first = groups.next().unwrap_or_default();

    (1..=3).contains(&first.len())
        && is_digits(first)
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3 && is_digits(group))
}
