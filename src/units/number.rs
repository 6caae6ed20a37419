//! Reading, rounding and writing numbers.

use std::ops::Range;

/// The powers of ten at which a number is written out in full: from 0.0001 to 9 999 999.
const WRITTEN_OUT_POWERS: Range<i32> = -4..7;

/// Reads a finite number. It accepts a decimal point or comma, a typographic minus, and spaces between thousands.
pub fn parse(text: &str) -> Option<f64> {
    let text = text.trim();
    let value: f64 = match text.parse() {
        Ok(value) => value,
        Err(_) => normalise(text)?.parse().ok()?,
    };
    if value.is_finite() { Some(value) } else { None }
}

/// Rewrites a number as Rust reads it. Gives `None` if a space in it does not separate thousands.
fn normalise(text: &str) -> Option<String> {
    let is_space = |character: char| character.is_whitespace() && !character.is_control();
    let mut groups = text.split(is_space);

    let mut joined = groups.next()?.to_owned();
    for group in groups {
        // "1 5" is a slip of the hand, not fifteen.
        let leading_digits = group.chars().take_while(char::is_ascii_digit).count();
        let follows_a_digit = joined.ends_with(|last: char| last.is_ascii_digit());
        if leading_digits != 3 || !follows_a_digit {
            return None;
        }
        joined.push_str(group);
    }
    Some(joined.replace(',', ".").replace(['−', '–'], "-"))
}

/// Rounds to the nearest number with `digits` significant digits.
pub fn round(value: f64, digits: usize) -> f64 {
    let decimals = digits.saturating_sub(1);
    format!("{value:.decimals$e}").parse().unwrap_or(value)
}

/// The direction in which [`round_towards`] moves a value.
#[derive(Clone, Copy, PartialEq)]
pub enum Rounding {
    Up,
    Down,
}

/// Rounds up or down to `digits` significant digits, so that advice such as "allow at least 168 °C" stays true
/// as printed.
pub fn round_towards(value: f64, digits: usize, rounding: Rounding) -> f64 {
    /// A value within this share of a step of a round number is that number, and does not move a whole step.
    const SLACK: f64 = 1e-9;

    if value == 0.0 || !value.is_finite() {
        return value;
    }

    // A step is one unit in the last significant digit.
    let leading_power = value.abs().log10().floor() as i32;
    let step = 10f64.powi(leading_power + 1 - digits as i32);
    let steps = match rounding {
        Rounding::Up => (value / step - SLACK).ceil(),
        Rounding::Down => (value / step + SLACK).floor(),
    };
    round(step * steps, digits)
}

/// Writes a result to `digits` significant digits, with its trailing zeros: `181.0`, `1.20·10⁻⁵`.
pub fn significant(value: f64, digits: usize) -> String {
    write(value, digits, TrailingZeros::Keep, Notation::ByMagnitude)
}

/// Writes an input or a tick's label, with no trailing zeros: `0.15`, `2000`.
pub fn short(value: f64, digits: usize) -> String {
    write(value, digits, TrailingZeros::Drop, Notation::ByMagnitude)
}

/// Writes a number with a power of ten, whatever its size: `2·10⁵`.
pub fn scientific(value: f64, digits: usize) -> String {
    write(value, digits, TrailingZeros::Drop, Notation::Scientific)
}

#[derive(Clone, Copy, PartialEq)]
enum Notation {
    /// Only very large and very small numbers get a power of ten.
    ByMagnitude,
    Scientific,
}

#[derive(Clone, Copy, PartialEq)]
enum TrailingZeros {
    Keep,
    Drop,
}

impl TrailingZeros {
    fn apply(self, number: &str) -> &str {
        if self == Self::Drop && number.contains('.') {
            number.trim_end_matches('0').trim_end_matches('.')
        } else {
            number
        }
    }
}

fn write(value: f64, digits: usize, zeros: TrailingZeros, notation: Notation) -> String {
    if !value.is_finite() {
        return "—".to_owned();
    }
    if value == 0.0 {
        return "0".to_owned();
    }

    // The power of ten is taken after rounding, which can raise it: 9.99996 becomes 10.00.
    let sign = if value < 0.0 { "−" } else { "" };
    let rounded = format!("{:.*e}", digits.saturating_sub(1), value.abs());
    let (mantissa, power) = rounded.split_once('e').unwrap_or((&rounded, "0"));
    let power: i32 = power.parse().unwrap_or(0);

    if notation == Notation::ByMagnitude && WRITTEN_OUT_POWERS.contains(&power) {
        let decimals = (digits as i32 - 1 - power).max(0) as usize;
        let written_out = format!("{:.decimals$}", round(value.abs(), digits));
        return format!("{sign}{}", zeros.apply(&written_out));
    }

    let superscript = superscript(power);
    match zeros.apply(mantissa) {
        "1" => format!("{sign}10{superscript}"),
        mantissa => format!("{sign}{mantissa}·10{superscript}"),
    }
}

/// Writes a whole number in superscript.
pub fn superscript(power: i32) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

    let superscript = |character: char| match character.to_digit(10) {
        Some(digit) => DIGITS[digit as usize],
        None => '⁻',
    };
    power.to_string().chars().map(superscript).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_numbers_as_people_type_them() {
        for (text, value) in [
            ("0,15", 0.15),
            (" 0.15 ", 0.15),
            ("−5", -5.0),
            ("1 250,5", 1250.5),
            ("1e-3", 0.001),
        ] {
            assert_eq!(parse(text), Some(value), "{text}");
        }

        for text in [
            "", "abc", "nan", "inf", "1e999", "1,2,3", "1 5", "1\t500", "1.2,3", "3 mm",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
    }

    #[test]
    fn writes_significant_digits() {
        assert_eq!(significant(181.03, 4), "181.0");
        assert_eq!(significant(0.596235, 4), "0.5962");
        assert_eq!(significant(9.99996, 4), "10.00");
        assert_eq!(significant(-12346.0, 4), "−12350");
        assert_eq!(significant(1.2e-5, 3), "1.20·10⁻⁵");

        assert_eq!(short(0.1 + 0.2, 6), "0.3");
        assert_eq!(short(1e8, 6), "10⁸");
        assert_eq!(short(f64::NAN, 6), "—");
    }

    #[test]
    fn rounds_advice_to_the_safe_side() {
        assert_eq!(round_towards(166.51, 3, Rounding::Up), 167.0);
        assert_eq!(round_towards(0.013579, 3, Rounding::Down), 0.0135);
        assert_eq!(round_towards(0.3, 3, Rounding::Down), 0.3);
    }
}
