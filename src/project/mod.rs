//! A project, its file, its undo history, and the catalog and examples that are built in.

pub mod builtin;
mod document;
pub mod entry;
mod error;
pub mod experiment;
mod format;
pub mod gallery;
pub mod journal;
pub mod lessons;
pub mod library;

use std::path::Path;
use std::sync::Arc;

pub use document::Document;
pub use error::{Fault, OpenError, Place, Syntax};
use experiment::Experiment;
pub use format::VERSION;

use crate::files::{self, WriteError};
use crate::model::Model;
use crate::plan::Operation;
use crate::thermocouple::{Calibration, TrialPass};

/// Room for the largest table that can be imported, which grows when it is written as RON.
const LARGEST_MEGABYTES: u64 = 500;

/// Its parts are shared, so a snapshot for undo costs little.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Project {
    pub operations: Vec<Arc<Operation>>,
    pub experiments: Vec<Arc<Experiment>>,
    /// The fits that were saved as models.
    pub models: Vec<Arc<Model>>,
    pub calibrations: Vec<Arc<Calibration>>,
    pub trial_passes: Vec<TrialPass>,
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
        if text.len() as u64 > LARGEST_MEGABYTES * 1_000_000 {
            return Err(WriteError { path: path.to_owned(), fault: files::FileFault::TooLarge(LARGEST_MEGABYTES) });
        }
        files::write_atomically(path, text.as_bytes())
    }

    /// Its own first, and then the published ones.
    pub fn all_models(&self) -> Vec<Arc<Model>> {
        self.models.iter().chain(&builtin::catalog().models).cloned().collect()
    }

    /// An id such as `own/ra-1` that no model has yet.
    pub fn unused_model_id(&self, stem: &str) -> String {
        let mut ids = (1..).map(|number| format!("own/{}-{number}", stem.to_lowercase()));
        ids.find(|id| self.models.iter().all(|model| model.id != *id)).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests;
