//! The saved format, described in `docs/file-format.md`.
//!
//! It has its own types, so that the core can change and old files still open. An unknown field is an
//! error, since a misspelt `max_ra` must not pass unnoticed.

mod built_in;
mod calibration;
mod capped;
mod checks;
mod entries;
mod experiment;
mod family;
mod library;
mod materials;
mod model;
mod numbers;
mod observation;
mod operation;
mod origin;
mod output;
mod project;
mod shelf;
mod source;
mod v1;
mod variables;
mod words;

pub use built_in::{CatalogFiles, read_catalog};
use calibration::CalibrationRecord;
pub use checks::checked;
use checks::{at_most, is_default};
pub use library::{read_library, read_model, write_library, write_model};
pub use origin::{read_origin, write_origin};
pub use project::{read_project, write_project};
use serde::Serialize;
use serde::de::DeserializeOwned;
pub use words::Words;

use super::{Fault, Place};
use crate::thermocouple::Run;

/// The version of the format that projects and libraries are written in.
pub const VERSION: u32 = 2;

/// How many levels of brackets a file may have.
const DEEPEST: usize = 64;

/// What is wrong with a file, and where.
pub type ReadError = (Fault, Option<Place>);

fn options() -> ron::Options {
    ron::Options::default()
        .with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME)
        .with_recursion_limit(DEEPEST)
}

pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, ReadError> {
    options().from_str(text).map_err(|error| {
        let place = source::place_of(text, &error);
        let fault = capped::fault(&error.code).unwrap_or_else(|| Fault::Syntax(error.code.into()));
        (fault, Some(place))
    })
}

/// Reads a small file that has no version, and checks what it holds.
pub fn read_checked<T: DeserializeOwned>(
    bytes: &[u8],
    check: fn(&T) -> Result<(), Fault>,
) -> Result<T, ReadError> {
    let (text, _) = encoding_rs::UTF_8.decode_with_bom_removal(bytes);
    let value = parse(&text)?;
    check(&value).map_err(|fault| source::located(&text, fault))?;
    Ok(value)
}

/// Writes RON. What lies deeper than `depth` is written on one line.
pub fn pretty(record: &impl Serialize, depth: usize) -> Result<String, ron::Error> {
    let layout = ron::ser::PrettyConfig::new()
        .depth_limit(depth)
        .new_line("\n");
    options().to_string_pretty(record, layout)
}

/// Writes a calibration run on one line, for a journal.
pub fn write_run(run: &Run) -> String {
    options()
        .to_string(&CalibrationRecord::of(run, None))
        .unwrap_or_default()
}

pub fn read_run(text: &str) -> Option<Run> {
    parse::<CalibrationRecord>(text).ok()?.into_run().ok()
}
