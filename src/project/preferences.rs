//! The file of a user's settings. What they are is the window's business.

use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Fault, OpenError, format};
use crate::files::{self, FileFault, WriteError};

const LARGEST_MEGABYTES: u64 = 1;

/// `check` gives the name and the value of a number that cannot be.
pub fn read<T: DeserializeOwned>(
    path: &Path,
    check: fn(&T) -> Result<(), Fault>,
) -> Result<T, OpenError> {
    super::read_file(path, LARGEST_MEGABYTES, |bytes| {
        format::read_checked(bytes, check)
    })
}

pub fn write(path: &Path, preferences: &impl Serialize) -> Result<(), WriteError> {
    files::save_with_folder(
        path,
        format::pretty(preferences, 2)
            .map(String::into_bytes)
            .map_err(FileFault::other),
    )
}
