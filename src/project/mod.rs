//! A project, its file, its undo history, and the catalog and examples that are built in.

pub mod autosave;
pub mod builtin;
mod document;
pub mod entry;
mod error;
pub mod experiment;
mod format;
pub mod gallery;
pub mod generic;
mod history;
pub mod journal;
pub mod lessons;
pub mod library;
pub mod model_uses;
pub mod operations;
pub mod preferences;
pub mod update;

use std::path::Path;
use std::sync::Arc;

pub use document::{Document, Origin};
pub use error::{Fault, OpenError, Place, Syntax};
use experiment::Experiment;
pub use format::{VERSION, checked};

use crate::catalog::Observation;
use crate::files::{self, FileFault, WriteError};
use crate::model::Model;
use crate::plan::Operation;
use crate::thermocouple::{Calibration, TrialPass};

/// Room for the largest table that can be imported, which grows when it is written as RON.
const LARGEST_MEGABYTES: u64 = 500;

/// All that one file holds. Its parts are shared, so a snapshot for undo costs little.
#[derive(Clone, Debug, Default)]
pub struct Project {
    pub operations: Vec<Arc<Operation>>,
    pub experiments: Vec<Arc<Experiment>>,
    /// The fits that were saved as models.
    pub models: Vec<Arc<Model>>,
    pub calibrations: Vec<Arc<Calibration>>,
    pub trial_passes: Vec<TrialPass>,
    /// The tool lives and temperatures that the shop has recorded.
    pub observations: Vec<Observation>,
}

/// Parts that are shared are not looked into, so an edit costs the same in a project of any size.
impl PartialEq for Project {
    fn eq(&self, other: &Self) -> bool {
        fn same<T: PartialEq>(one: &[Arc<T>], other: &[Arc<T>]) -> bool {
            one.len() == other.len()
                && one
                    .iter()
                    .zip(other)
                    .all(|(one, other)| Arc::ptr_eq(one, other) || one == other)
        }
        let Self {
            operations,
            experiments,
            models,
            calibrations,
            trial_passes,
            observations,
        } = self;
        same(operations, &other.operations)
            && same(experiments, &other.experiments)
            && same(models, &other.models)
            && same(calibrations, &other.calibrations)
            && *trial_passes == other.trial_passes
            && *observations == other.observations
    }
}

impl Project {
    pub fn open(path: &Path) -> Result<Self, OpenError> {
        read_file(path, LARGEST_MEGABYTES, format::read_project)
    }

    pub fn save(&self, path: &Path) -> Result<(), WriteError> {
        files::save(path, self.text().map(String::into_bytes))
    }

    /// The text of its file. A project too large to be opened again is not written.
    fn text(&self) -> Result<String, FileFault> {
        let text = format::write_project(self).map_err(FileFault::other)?;
        if text.len() as u64 > LARGEST_MEGABYTES * 1_000_000 {
            Err(FileFault::TooLarge(LARGEST_MEGABYTES))
        } else {
            Ok(text)
        }
    }

    /// Keeps the records of real cuts. Two edges may well last alike, so one that it has already counts again.
    pub fn record(&mut self, observations: Vec<Observation>) {
        self.observations.extend(observations);
        self.observations.truncate(Observation::MOST);
    }

    /// Takes those of a library's observations that it lacks.
    pub fn add_observations(&mut self, observations: &[Observation]) {
        Observation::add_new(&mut self.observations, observations);
    }

    /// Gives each operation the observations on its material. One that has them is left alone.
    fn share_observations(&mut self) {
        for operation in &mut self.operations {
            let own = self
                .observations
                .iter()
                .filter(|observation| observation.pair.is_on(&operation.material));
            if !own.clone().eq(&operation.observations) {
                let own = own.cloned().collect();
                Arc::make_mut(operation).observations = own;
            }
        }
    }

    /// The project's own models, and then the published ones.
    pub fn all_models(&self) -> Vec<Arc<Model>> {
        self.models
            .iter()
            .chain(&builtin::catalog().models)
            .cloned()
            .collect()
    }

    /// An id such as `own/ra-1` that no model has yet.
    pub fn unused_model_id(&self, stem: &str) -> String {
        let mut ids = (1..).map(|number| format!("own/{}-{number}", stem.to_lowercase()));
        ids.find(|id| self.models.iter().all(|model| model.id != *id))
            .unwrap_or_default()
    }
}

/// Reads a file of at most so many megabytes, and decodes it.
fn read_file<T>(
    path: &Path,
    megabytes: u64,
    decode: impl Fn(&[u8]) -> Result<T, format::ReadError>,
) -> Result<T, OpenError> {
    let error = |fault, place| OpenError {
        path: path.to_owned(),
        place,
        fault: Box::new(fault),
    };
    let bytes = files::read(path, megabytes).map_err(|fault| error(Fault::File(fault), None))?;
    decode(&bytes).map_err(|(fault, place)| error(fault, place))
}

#[cfg(test)]
mod tests;
