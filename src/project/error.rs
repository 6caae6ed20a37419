//! Why a project, a library or a settings file could not be opened.

use std::path::PathBuf;

use crate::bilingual::Bilingual;
use crate::files::FileFault;
use crate::model::formula::FormulaError;
use crate::plan::{Field, Invalid};
use crate::units::InputFault;

/// A failure to open a file: which file, where in it, and why.
#[derive(Clone, Debug, PartialEq)]
pub struct OpenError {
    pub path: PathBuf,
    pub place: Option<Place>,
    pub fault: Box<Fault>,
}

/// A place in a text. Lines and columns both count from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub line: usize,
    pub column: usize,
}

impl Place {
    /// The place of the character that follows the text `before`.
    pub fn after(before: &str) -> Self {
        let last_line = before.rsplit('\n').next().unwrap_or_default();
        Self {
            line: before.matches('\n').count() + 1,
            column: last_line.chars().count() + 1,
        }
    }
}

/// What is wrong with a file.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// The file could not be read at all.
    File(FileFault),
    NotUnicode,
    NotAProject,
    /// The file has this version of the format, which is later than the program knows.
    Newer(u32),
    Syntax(Syntax),
    /// The named operation cannot be planned. `value` is that of the field at fault.
    Operation {
        name: Box<Bilingual>,
        error: Invalid,
        value: Option<f64>,
    },
    /// The named tool lacks a size that its shape must have.
    Lacks {
        tool: Box<Bilingual>,
        size: Field,
    },
    /// Any other number is impossible. `key` is its name in the file.
    Number {
        key: String,
        fault: InputFault,
        value: f64,
    },
    /// A model's formula does not parse.
    Formula {
        text: String,
        error: FormulaError,
    },
    /// The file refers to a limit, quantity, model or coefficient that does not exist.
    Unknown(String),
    /// A name that must be unique is used twice.
    Repeated(String),
    /// A model has no input or no output, or a table's rows do not match its heading.
    Incomplete(String),
    /// The list named `key` has more than `most` items.
    TooMany {
        key: String,
        most: usize,
    },
}

/// A mistake in a file's RON syntax, sorted so that it can be worded in the user's language.
#[derive(Clone, Debug, PartialEq)]
pub enum Syntax {
    EndsEarly,
    TooDeep,
    /// This punctuation mark is missing.
    Expected(&'static str),
    ExpectedNumber,
    ExpectedText,
    ExpectedName,
    MissingField(String),
    RepeatedField(String),
    /// A field or a variant does not exist. `known` lists those that do.
    UnknownName {
        found: String,
        known: String,
    },
    /// Any other mistake, in the parser's own words.
    Other(String),
}

impl From<ron::Error> for Syntax {
    fn from(error: ron::Error) -> Self {
        use ron::Error;

        match error {
            Error::Eof => Self::EndsEarly,
            Error::ExceededRecursionLimit => Self::TooDeep,
            Error::ExpectedComma => Self::Expected(","),
            Error::ExpectedMapColon => Self::Expected(":"),
            Error::ExpectedArray => Self::Expected("["),
            Error::ExpectedArrayEnd => Self::Expected("]"),
            Error::ExpectedMap => Self::Expected("{"),
            Error::ExpectedMapEnd => Self::Expected("}"),
            Error::ExpectedStructLike
            | Error::ExpectedNamedStructLike(_)
            | Error::ExpectedDifferentStructName { .. } => Self::Expected("("),
            Error::ExpectedStructLikeEnd => Self::Expected(")"),
            Error::ExpectedStringEnd => Self::Expected("\""),
            Error::ExpectedFloat | Error::ExpectedInteger => Self::ExpectedNumber,
            Error::ExpectedString => Self::ExpectedText,
            Error::ExpectedIdentifier | Error::SuggestRawIdentifier(_) => Self::ExpectedName,
            Error::MissingStructField { field, .. } => Self::MissingField(field.to_owned()),
            Error::DuplicateStructField { field, .. } => Self::RepeatedField(field.to_owned()),
            Error::NoSuchStructField {
                found, expected, ..
            }
            | Error::NoSuchEnumVariant {
                found, expected, ..
            } => Self::UnknownName {
                found,
                known: expected.join(", "),
            },
            other => Self::Other(other.to_string()),
        }
    }
}
