//! Checking a number that the user gave.

use super::Span;

/// Why a number is refused.
#[derive(Clone, Debug, PartialEq)]
pub enum InputFault {
    NotANumber,
    NotPositive,
    NotWhole,
    /// It is outside this accepted range.
    Outside(Span),
    /// It is on the wrong side of a bound that another field sets.
    Clashes {
        /// The key of the other field.
        other: &'static str,
        bound: f64,
        /// Whether the bound is an upper one.
        upper: bool,
    },
}

/// Accepts a finite number within `range`.
pub fn check_range(value: f64, range: Span) -> Result<(), InputFault> {
    if !value.is_finite() {
        return Err(InputFault::NotANumber);
    }
    if value <= 0.0 && range.low > 0.0 {
        return Err(InputFault::NotPositive);
    }
    if !range.contains(value) {
        return Err(InputFault::Outside(range));
    }
    Ok(())
}

/// Accepts a whole number within `range`.
pub fn check_whole(value: f64, range: Span) -> Result<(), InputFault> {
    check_range(value, range)?;
    if value.fract() != 0.0 {
        return Err(InputFault::NotWhole);
    }
    Ok(())
}
