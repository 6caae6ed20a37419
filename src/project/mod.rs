//! A project, its file, its undo history, and the catalog and examples that are built in.

pub mod builtin;
mod document;
mod error;
mod format;
pub mod gallery;

use std::path::Path;
use std::sync::Arc;

pub use document::Document;
pub use error::{Fault, OpenError, Place, Syntax};
pub use format::VERSION;

use crate::files::{self, WriteError};
use crate::plan::Operation;

const LARGEST_MEGABYTES: u64 = 100;

/// Its parts are shared, so a snapshot for undo costs little.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Project {
    pub operations: Vec<Arc<Operation>>,
}

impl Project {
    pub fn open(path: &Path) -> Result<Self, OpenError> {
        let read =
            || format::read_project(&files::read(path, LARGEST_MEGABYTES).map_err(|it| (Fault::File(it), None))?);
        read().map_err(|(fault, place)| OpenError { path: path.to_owned(), place, fault: Box::new(fault) })
    }

    pub fn save(&self, path: &Path) -> Result<(), WriteError> {
        let text = format::write_project(self)
            .map_err(|error| WriteError { path: path.to_owned(), fault: files::FileFault::Other(error.to_string()) })?;
        files::write_atomically(path, text.as_bytes())
    }
}

#[cfg(test)]
mod tests;
