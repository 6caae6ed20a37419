//! The text of a file: decoding it, finding its version, and finding the place of a fault in it.

use std::borrow::Cow;

use serde::Deserialize;

use super::ReadError;
use crate::plan::Invalid;
use crate::project::{Fault, Place};

/// The version is looked for in so many lines before the whole file is parsed for it.
const LINES_OF_THE_HEAD: usize = 200;

/// UTF-8, or UTF-16 with a byte-order mark. A code page is refused, since a guess could garble names unseen.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    let (encoding, mark_length) =
        encoding_rs::Encoding::for_bom(bytes).unwrap_or((encoding_rs::UTF_8, 0));
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark_length..]);

    if is_damaged && let Some((before, _)) = text.split_once(char::REPLACEMENT_CHARACTER) {
        if text.contains("version") {
            return Err((Fault::NotUnicode, Some(Place::after(before))));
        }
        return Err((Fault::NotAProject, None));
    }

    let has_old_mac_line_ends = text.contains('\r') && !text.contains('\n');
    if has_old_mac_line_ends {
        return Ok(text.replace('\r', "\n").into());
    }
    Ok(text)
}

/// The version of a file's format.
pub fn version(text: &str) -> Option<u32> {
    /// Any file with a version, wherever that stands in it.
    #[derive(Deserialize)]
    struct Versioned {
        version: u32,
    }

    // The raw text comes first, so that a newer file is recognised whatever syntax it has gained.
    let in_the_head = text
        .lines()
        .take(LINES_OF_THE_HEAD)
        .find_map(version_in_line);
    if in_the_head.is_some() || !text.contains("version") {
        return in_the_head;
    }
    let file: Versioned = super::options().from_str(text).ok()?;
    Some(file.version)
}

fn version_in_line(line: &str) -> Option<u32> {
    let code = line.split("//").next()?;
    let (before, after) = code.split_once("version")?;
    let is_within_a_text = before.contains('"');
    if is_within_a_text {
        return None;
    }
    let value = after.trim_start().strip_prefix(':')?.trim_start();
    let digits = value
        .split(|letter: char| !letter.is_ascii_digit())
        .next()?;
    digits.parse().ok()
}

/// The place of a fault in the syntax.
pub fn place_of(text: &str, error: &ron::error::SpannedError) -> Place {
    // The parser's span starts at the last token that it took, which for a missing mark is before the fault.
    let position = match error.code {
        ron::Error::NoSuchStructField { .. } | ron::Error::NoSuchEnumVariant { .. } => {
            error.span.start
        }
        _ => error.span.end,
    };
    let last_line = text.lines().count().max(1);
    Place {
        line: position.line.min(last_line),
        column: position.col,
    }
}

/// Gives a place to the fault of a value that parsed but is impossible.
pub fn located(text: &str, fault: Fault) -> ReadError {
    let before = offset_of(text, &fault).and_then(|offset| text.get(..offset));
    (fault, before.map(Place::after))
}

fn offset_of(text: &str, fault: &Fault) -> Option<usize> {
    let quoted = |word: &str| format!("{word:?}");
    match fault {
        Fault::Operation {
            error: Invalid::Field(error),
            value,
            ..
        } => number_after(text, error.field.key(), (*value)?),
        Fault::Operation {
            name,
            error: Invalid::WrongTool { .. },
            ..
        }
        | Fault::Lacks { tool: name, .. } => text.find(&quoted(&name.en)),
        Fault::Number { key, value, .. } => {
            number_after(text, key, *value).or_else(|| text.find(key.as_str()))
        }
        Fault::Formula {
            text: formula,
            error,
        } => {
            let opening_quote = text.find(&format!("\"{formula}\""))?;
            let within: usize = formula
                .chars()
                .take(error.position - 1)
                .map(char::len_utf8)
                .sum();
            Some(opening_quote + 1 + within)
        }
        Fault::Unknown(name) | Fault::Incomplete(name) => text.find(&quoted(name)),
        Fault::Repeated(name) => text.rfind(&quoted(name)),
        Fault::TooMany { key, .. } => text.find(key.as_str()),
        Fault::File(_)
        | Fault::NotUnicode
        | Fault::NotAProject
        | Fault::Newer(_)
        | Fault::Syntax(_) => None,
    }
}

/// The offset of the first number that follows this key and has this value.
fn number_after(text: &str, key: &str, value: f64) -> Option<usize> {
    text.match_indices(key).find_map(|(start, _)| {
        let ends_a_longer_name =
            text[..start].ends_with(|letter: char| letter.is_alphanumeric() || letter == '_');
        if ends_a_longer_name {
            return None;
        }

        let after_key = text[start + key.len()..]
            .trim_start_matches('"')
            .trim_start();
        let rest = after_key.strip_prefix(':')?.trim_start();
        let written = rest
            .split(|letter: char| letter.is_whitespace() || ",)}/".contains(letter))
            .next()?;
        let found: f64 = written.parse().ok()?;
        let is_the_value = found == value || (found.is_nan() && value.is_nan());
        is_the_value.then_some(text.len() - rest.len())
    })
}
