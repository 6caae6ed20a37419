//! Reads and writes the file of a user's settings. The window decides which settings there are.

use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Fault, OpenError, format};
use crate::files::{self, FileFault, WriteError};

const LARGEST_MEGABYTES: u64 = 1;

/// Values that are nested deeper than this are written on one line.
const INDENTED_LEVELS: usize = 2;

/// Reads the settings. `check` names any impossible number in them, so that the error can give
/// its line.
pub fn read<T: DeserializeOwned>(
    path: &Path,
    check: fn(&T) -> Result<(), Fault>,
) -> Result<T, OpenError> {
    super::read_file(path, LARGEST_MEGABYTES, |bytes| {
        format::read_checked(bytes, check)
    })
}

/// Writes the settings, and makes their folder if there is none.
pub fn write(path: &Path, preferences: &impl Serialize) -> Result<(), WriteError> {
    let contents = format::pretty(preferences, INDENTED_LEVELS)
        .map(String::into_bytes)
        .map_err(FileFault::other);
    files::save_with_folder(path, contents)
}
