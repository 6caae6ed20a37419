use std::path::PathBuf;

use crate::bilingual::Bilingual;
use crate::files::FileFault;
use crate::model::formula::FormulaError;
use crate::plan::FieldError;
use crate::units::InputFault;

#[derive(Clone, Debug, PartialEq)]
pub struct OpenError {
    pub path: PathBuf,
    pub place: Option<Place>,
    pub fault: Box<Fault>,
}

/// Both count from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub line: usize,
    pub column: usize,
}

impl Place {
    /// Of the character that follows `before`.
    pub fn after(before: &str) -> Self {
        let last_line = before.rsplit('\n').next().unwrap_or_default();
        Self {
            line: before.matches('\n').count() + 1,
            column: last_line.chars().count() + 1,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    File(FileFault),
    NotUnicode,
    NotAProject,
    Newer(u32),
    Syntax(Syntax),
    Field {
        operation: Box<Bilingual>,
        error: FieldError,
        value: Option<f64>,
    },
    /// Any other number that cannot be, under its name in the file.
    Number {
        key: String,
        fault: InputFault,
        value: f64,
    },
    Formula {
        text: String,
        error: FormulaError,
    },
    /// A limit, quantity, model or coefficient that is referred to but not there.
    Unknown(String),
    Repeated(String),
    /// A model with no input or output, or a table whose rows do not match its heading.
    Incomplete(String),
    TooMany {
        key: String,
        most: usize,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Syntax {
    EndsEarly,
    TooDeep,
    /// Punctuation, as it is written.
    Expected(&'static str),
    ExpectedNumber,
    ExpectedText,
    ExpectedName,
    MissingField(String),
    RepeatedField(String),
    UnknownName {
        found: String,
        known: String,
    },
    /// In the parser's own words.
    Other(String),
}

impl From<ron::Error> for Syntax {
    fn from(error: ron::Error) -> Self {
        use ron::Error as E;
        match error {
            E::Eof => Self::EndsEarly,
            E::ExceededRecursionLimit => Self::TooDeep,
            E::ExpectedComma => Self::Expected(","),
            E::ExpectedMapColon => Self::Expected(":"),
            E::ExpectedArray => Self::Expected("["),
            E::ExpectedArrayEnd => Self::Expected("]"),
            E::ExpectedMap => Self::Expected("{"),
            E::ExpectedMapEnd => Self::Expected("}"),
            E::ExpectedStructLike
            | E::ExpectedNamedStructLike(_)
            | E::ExpectedDifferentStructName { .. } => Self::Expected("("),
            E::ExpectedStructLikeEnd => Self::Expected(")"),
            E::ExpectedStringEnd => Self::Expected("\""),
            E::ExpectedFloat | E::ExpectedInteger => Self::ExpectedNumber,
            E::ExpectedString => Self::ExpectedText,
            E::ExpectedIdentifier | E::SuggestRawIdentifier(_) => Self::ExpectedName,
            E::MissingStructField { field, .. } => Self::MissingField(field.to_owned()),
            E::DuplicateStructField { field, .. } => Self::RepeatedField(field.to_owned()),
            E::NoSuchStructField {
                found, expected, ..
            }
            | E::NoSuchEnumVariant {
                found, expected, ..
            } => Self::UnknownName {
                found,
                known: expected.join(", "),
            },
            other => Self::Other(other.to_string()),
        }
    }
}
