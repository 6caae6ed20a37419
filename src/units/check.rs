//! Why a number that somebody gave will not do.

use super::Span;

#[derive(Clone, Debug, PartialEq)]
pub enum InputFault {
    NotANumber,
    NotPositive,
    NotWhole,
    Outside(Span),
    /// It must stay on the stated side of this value, because of the field with the key `other`.
    Clashes {
        other: &'static str,
        bound: f64,
        upper: bool,
    },
}

pub fn check_range(value: f64, range: Span) -> Result<(), InputFault> {
    match value {
        _ if !value.is_finite() => Err(InputFault::NotANumber),
        _ if value <= 0.0 && range.low > 0.0 => Err(InputFault::NotPositive),
        _ if !range.contains(value) => Err(InputFault::Outside(range)),
        _ => Ok(()),
    }
}

pub fn check_whole(value: f64, range: Span) -> Result<(), InputFault> {
    check_range(value, range).and(if value.fract() == 0.0 {
        Ok(())
    } else {
        Err(InputFault::NotWhole)
    })
}
