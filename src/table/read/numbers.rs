//! Numbers as spreadsheets write them. `0,435` is never 435, and `1,435` alone is neither.

use crate::units::number;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    Point,
    Comma,
}

impl Decimal {
    pub const ALL: [Self; 2] = [Self::Point, Self::Comma];

    pub fn id(self) -> &'static str {
        ["point", "comma"][self as usize]
    }

    fn mark(self) -> char {
        ['.', ','][self as usize]
    }

    pub fn other(self) -> Self {
        Self::ALL[1 - self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    Text,
    /// With the decimal mark that it proves the file to use, if it does.
    Number(f64, Option<Decimal>),
    /// `1,435`: its value if this mark is decimal. If the mark parts thousands, it is a thousand times that.
    Either(f64, Decimal),
}

pub fn read(text: &str) -> Reading {
    if !text.starts_with(|first: char| first.is_ascii_digit() || "+-−–.,".contains(first)) {
        return Reading::Text;
    }
    let Some(last) = text.rfind(['.', ',']) else {
        return parse(text).map_or(Reading::Text, |value| Reading::Number(value, None));
    };
    let mark = if text.as_bytes()[last] == b'.' {
        Decimal::Point
    } else {
        Decimal::Comma
    };
    let (whole, fraction) = (&text[..last], &text[last + 1..]);
    let (value, decimal) = match (
        whole.contains(mark.mark()),
        whole.contains(mark.other().mark()),
    ) {
        (false, false) if fraction.len() == 3 && is_grouped(text, mark.mark()) => {
            return parse(text).map_or(Reading::Text, |value| Reading::Either(value, mark));
        }
        (false, false) => (parse(text), mark),
        (true, false) if is_grouped(text, mark.mark()) => {
            (parse(&text.replace(mark.mark(), "")), mark.other())
        }
        (false, true) if is_grouped(whole, mark.other().mark()) => {
            (parse(&text.replace(mark.other().mark(), "")), mark)
        }
        _ => (None, mark),
    };
    value.map_or(Reading::Text, |value| Reading::Number(value, Some(decimal)))
}

/// The Swiss part thousands with an apostrophe.
fn parse(text: &str) -> Option<f64> {
    number::parse(text).or_else(|| {
        number::parse(&text.replace(['\'', '’'], " ")).filter(|_| !text.ends_with(['\'', '’']))
    })
}

fn is_grouped(text: &str, mark: char) -> bool {
    let mut groups = text.trim_start_matches(['+', '-', '−', '–']).split(mark);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    groups.next().is_some_and(|first| {
        (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0')
    }) && groups.all(|group| group.len() == 3 && is_digits(group))
}

pub fn is_ambiguous(text: &str) -> bool {
    matches!(read(text), Reading::Either(..))
}
