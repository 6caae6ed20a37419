//! The text of a file: decoding it, and finding the place of a fault in it.

use std::borrow::Cow;

use super::ReadError;
use crate::project::{Fault, Place};

/// UTF-8, or UTF-16 with a byte-order mark. A code page is refused, since a guess could garble names unseen.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    let (encoding, mark) = encoding_rs::Encoding::for_bom(bytes).unwrap_or((encoding_rs::UTF_8, 0));
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    match text.split_once('\u{fffd}').filter(|_| damaged) {
        Some((before, _)) if text.contains("version") => {
            Err((Fault::NotUnicode, Some(Place::after(before))))
        }
        Some(_) => Err((Fault::NotAProject, None)),
        None if text.contains('\r') && !text.contains('\n') => Ok(text.replace('\r', "\n").into()),
        None => Ok(text),
    }
}

/// Looked up in the raw text, so that a newer file is recognised whatever syntax it has gained.
pub fn version(text: &str) -> Option<u32> {
    let code = text
        .lines()
        .map(|line| line.split("//").next().unwrap_or_default());
    code.take(200).find_map(|line| {
        let (before, after) = line.split_once("version")?;
        let digits = after
            .trim_start()
            .strip_prefix(':')?
            .trim_start()
            .split(|it: char| !it.is_ascii_digit())
            .next()?;
        digits.parse().ok().filter(|_| !before.contains('"'))
    })
}

/// The parser's span starts at the last token that it took, which for a missing mark is before the fault.
pub fn place_of(text: &str, error: &ron::error::SpannedError) -> Place {
    let names_a_token = matches!(
        error.code,
        ron::Error::NoSuchStructField { .. } | ron::Error::NoSuchEnumVariant { .. }
    );
    let position = if names_a_token {
        error.span.start
    } else {
        error.span.end
    };
    Place {
        line: position.line.min(text.lines().count().max(1)),
        column: position.col,
    }
}

/// Where a value that parsed, but cannot be, stands.
fn locate(text: &str, fault: &Fault) -> Option<Place> {
    let quoted = |word: &str| {
        text.match_indices(&format!("{word:?}"))
            .map(|(at, _)| at)
            .collect::<Vec<_>>()
    };
    let offset = match fault {
        Fault::Field { error, value, .. } => number_after(text, error.field.key(), (*value)?),
        Fault::Number { key, value, .. } => {
            number_after(text, key, *value).or_else(|| text.find(key.as_str()))
        }
        Fault::Formula {
            text: formula,
            error,
        } => {
            let inside: usize = formula
                .chars()
                .take(error.position - 1)
                .map(char::len_utf8)
                .sum();
            text.find(&format!("\"{formula}\""))
                .map(|quote| quote + 1 + inside)
        }
        Fault::Unknown(name) | Fault::Incomplete(name) => quoted(name).first().copied(),
        Fault::Repeated(name) => quoted(name).last().copied(),
        Fault::TooMany { key, .. } => text.find(key.as_str()),
        _ => None,
    };
    Some(Place::after(text.get(..offset?)?))
}

fn number_after(text: &str, key: &str, value: f64) -> Option<usize> {
    text.match_indices(key).find_map(|(at, _)| {
        let whole_word = !text[..at].ends_with(|it: char| it.is_alphanumeric() || it == '_');
        let rest = text[at + key.len()..]
            .trim_start_matches('"')
            .trim_start()
            .strip_prefix(':')?
            .trim_start();
        let found: f64 = rest
            .split(|it: char| it.is_whitespace() || ",)}/".contains(it))
            .next()?
            .parse()
            .ok()?;
        (whole_word && (found == value || (found.is_nan() && value.is_nan())))
            .then(|| text.len() - rest.len())
    })
}

pub fn located(text: &str, fault: Fault) -> super::ReadError {
    let place = locate(text, &fault);
    (fault, place)
}
