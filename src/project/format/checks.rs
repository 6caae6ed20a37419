//! Checks on the values of a file that its syntax allows but the program cannot take.

use std::str::FromStr;

use crate::project::Fault;
use crate::units::{Quantity, Span, check_range};

pub fn at_most(key: &str, count: usize, most: usize) -> Result<(), Fault> {
    if count > most {
        return Err(Fault::TooMany {
            key: key.to_owned(),
            most,
        });
    }
    Ok(())
}

/// The value, if it lies within the range. `key` is its name in the file.
pub fn checked(key: &str, value: f64, range: Span) -> Result<f64, Fault> {
    match check_range(value, range) {
        Ok(()) => Ok(value),
        Err(fault) => Err(Fault::Number {
            key: key.to_owned(),
            fault,
            value,
        }),
    }
}

/// The value, if it leaves room for arithmetic.
pub fn finite(key: &str, value: f64) -> Result<f64, Fault> {
    checked(key, value, Span::new(-1e300, 1e300))
}

pub fn all_finite<'a>(key: &str, values: impl IntoIterator<Item = &'a f64>) -> Result<(), Fault> {
    for value in values {
        finite(key, *value)?;
    }
    Ok(())
}

/// A span from its two ends, in either order.
pub fn span(key: &str, ends: Option<(f64, f64)>) -> Result<Option<Span>, Fault> {
    let Some((one, other)) = ends else {
        return Ok(None);
    };
    all_finite(key, &[one, other])?;
    Ok(Some(Span::new(one.min(other), one.max(other))))
}

/// A span as it is written.
pub fn ends(span: Span) -> (f64, f64) {
    (span.low, span.high)
}

/// What a name refers to.
pub fn known<T>(name: &str, find: impl FnOnce(&str) -> Option<T>) -> Result<T, Fault> {
    find(name).ok_or_else(|| Fault::Unknown(name.to_owned()))
}

pub fn quantity(id: &str) -> Result<Quantity, Fault> {
    known(id, Quantity::from_id)
}

/// The member of an enum that has this id.
pub fn member<T: FromStr>(id: &str) -> Result<T, Fault> {
    known(id, |id| id.parse().ok())
}

pub fn members<T: FromStr>(ids: &[String]) -> Result<Vec<T>, Fault> {
    ids.iter().map(|id| member(id)).collect()
}

/// A member that is left out of the file is the default one.
pub fn member_or_default<T: FromStr + Default>(id: Option<&str>) -> Result<T, Fault> {
    match id {
        Some(id) => member(id),
        None => Ok(T::default()),
    }
}

/// The id of a member, unless it is the default one.
pub fn unless_default<T: Default + PartialEq + Into<&'static str>>(member: T) -> Option<String> {
    if is_default(&member) {
        return None;
    }
    Some(member.into().to_owned())
}

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
