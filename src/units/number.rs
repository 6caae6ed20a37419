//! Reading and rounding numbers.

use std::ops::Range;

/// From 0.0001 to 9 999 999, numbers are written out.
const PLAIN_POWERS: Range<i32> = -4..7;

/// Reads a finite number with a decimal point or comma, a typographic minus, and spaces between thousands.
pub fn parse(text: &str) -> Option<f64> {
    let text = text.trim();
    let value = text
        .parse::<f64>()
        .ok()
        .or_else(|| tidy(text)?.parse().ok())?;
    value.is_finite().then_some(value)
}

fn tidy(text: &str) -> Option<String> {
    let mut groups = text.split(|mark: char| mark.is_whitespace() && !mark.is_control());
    let mut joined = groups.next()?.to_owned();
    for group in groups {
        // "1 5" is a slip of the hand, not fifteen.
        let digits = group.chars().take_while(char::is_ascii_digit).count();
        if digits != 3 || !joined.ends_with(|last: char| last.is_ascii_digit()) {
            return None;
        }
        joined.push_str(group);
    }
    Some(joined.replace(',', ".").replace(['−', '–'], "-"))
}

/// The power of ten of the last of `digits` significant digits.
fn last_place(value: f64, digits: usize) -> i32 {
    value.abs().log10().floor() as i32 + 1 - digits as i32
}

pub fn round(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits.saturating_sub(1))
        .parse()
        .unwrap_or(value)
}

/// Rounds up or down, so that advice such as "allow at least 168 °C" stays true as printed.
pub fn round_towards(value: f64, digits: usize, up: bool) -> f64 {
    if value == 0.0 || !value.is_finite() {
        return value;
    }
    let step = 10f64.powi(last_place(value, digits));
    let steps = value / step;
    round(
        step * if up {
            (steps - 1e-9).ceil()
        } else {
            (steps + 1e-9).floor()
        },
        digits,
    )
}

/// A result, to `digits` significant digits with its trailing zeros: `181.0`, `1.20·10⁻⁵`.
pub fn significant(value: f64, digits: usize) -> String {
    write(value, digits, false, PLAIN_POWERS)
}

/// An input or a tick, with no trailing zeros: `0.15`, `2000`.
pub fn short(value: f64, digits: usize) -> String {
    write(value, digits, true, PLAIN_POWERS)
}

/// Always with a power of ten: `2·10⁵`.
pub fn scientific(value: f64, digits: usize) -> String {
    write(value, digits, true, 0..0)
}

fn write(value: f64, digits: usize, trim: bool, plain_powers: Range<i32>) -> String {
    if !value.is_finite() {
        return "—".to_owned();
    }
    if value == 0.0 {
        return "0".to_owned();
    }
    let scientific = format!("{:.*e}", digits.saturating_sub(1), value.abs());
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent: i32 = exponent.parse().unwrap_or(0);
    let trimmed = |text: &str| match trim && text.contains('.') {
        true => text.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => text.to_owned(),
    };
    let sign = if value < 0.0 { "−" } else { "" };
    if plain_powers.contains(&exponent) {
        let decimals = (digits as i32 - 1 - exponent).max(0) as usize;
        return format!(
            "{sign}{}",
            trimmed(&format!("{:.decimals$}", round(value.abs(), digits)))
        );
    }
    let raised = raised(exponent);
    match trimmed(mantissa).as_str() {
        "1" => format!("{sign}10{raised}"),
        mantissa => format!("{sign}{mantissa}·10{raised}"),
    }
}

/// In superscript.
pub fn raised(power: i32) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    power
        .to_string()
        .chars()
        .map(|sign| {
            sign.to_digit(10)
                .map_or('⁻', |digit| DIGITS[digit as usize])
        })
        .collect()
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
        let cases = [
            (181.03, "181.0"),
            (0.596235, "0.5962"),
            (9.99996, "10.00"),
            (-12346.0, "−12350"),
        ];
        for (value, text) in cases {
            assert_eq!(significant(value, 4), text);
        }
        assert_eq!(significant(1.2e-5, 3), "1.20·10⁻⁵");
        assert_eq!(short(0.1 + 0.2, 6), "0.3");
        assert_eq!(short(1e8, 6), "10⁸");
        assert_eq!(short(f64::NAN, 6), "—");
    }

    #[test]
    fn rounds_advice_to_the_safe_side() {
        assert_eq!(round_towards(166.51, 3, true), 167.0);
        assert_eq!(round_towards(0.013579, 3, false), 0.0135);
        assert_eq!(round_towards(0.3, 3, false), 0.3);
    }
}
