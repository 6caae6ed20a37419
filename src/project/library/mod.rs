//! The user's own materials, tools, machines and models. Every change is written at once.

mod merge;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use format::{read_model, write_model};
pub use merge::merge;

use super::entry::Entry;
use super::history::History;
use super::{OpenError, format, operations};
use crate::catalog::{Catalog, Observation};
use crate::files::{self, Contents, FileFault, WriteError};
use crate::plan::Operation;

const LARGEST_MEGABYTES: u64 = 50;
const UNDO_STEPS: usize = 200;

/// Why the library in memory and its file are out of step.
#[derive(Debug)]
pub enum LibraryError {
    /// The file cannot be read, and it is not written over until it can.
    Unreadable(OpenError),
    /// The latest changes could not be written.
    Unwritten(WriteError),
}

/// The user's own catalog, with its file and its undo history. The default one has no file.
pub struct Library {
    pub own: Arc<Catalog>,
    pub error: Option<LibraryError>,
    path: Option<PathBuf>,
    /// What the file held when it was last read or written.
    stored: Catalog,
    history: History<Arc<Catalog>>,
}

impl Default for Library {
    fn default() -> Self {
        Self {
            own: Arc::default(),
            error: None,
            path: None,
            stored: Catalog::default(),
            history: History::new(UNDO_STEPS),
        }
    }
}

impl Library {
    /// Opens the library that is kept at `path`. The file need not exist yet.
    pub fn open(path: PathBuf) -> Self {
        let mut library = Self {
            path: Some(path),
            ..Self::default()
        };
        library.sync();
        library
    }

    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// Changes the library and writes it. Edits in a row with the same `gesture` are undone as one.
    pub fn edit(&mut self, gesture: Option<u64>, change: impl FnOnce(&mut Catalog)) {
        self.history.record(self.own.clone(), (), gesture);
        change(Arc::make_mut(&mut self.own));
        self.sync();
    }

    /// Makes the next edit an undo step of its own.
    pub fn end_gesture(&mut self) {
        self.history.end_gesture();
    }

    /// Adds the entry under a new id, and returns it as it is kept.
    pub fn add<E: Entry>(&mut self, mut entry: E) -> E {
        entry.about_mut().id = new_id();
        self.edit(None, |library| E::list_mut(library).push(entry.clone()));
        entry
    }

    /// The observations that it keeps of an operation's tool on its material.
    pub fn observations_of(&self, operation: &Operation) -> Vec<Observation> {
        let all = self.own.observations.iter();
        all.filter(|observation| observation.pair.is(&operation.material, &operation.tool))
            .cloned()
            .collect()
    }

    pub fn add_observations(&mut self, observations: &[Observation]) {
        self.edit(None, |library| {
            Observation::add_new(&mut library.observations, observations)
        });
    }

    pub fn remove_observation(&mut self, observation: &Observation) {
        if self.own.observations.contains(observation) {
            self.edit(None, |library| {
                library.observations.retain(|other| other != observation)
            });
        }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn undo(&mut self) {
        self.history.undo(&mut self.own);
        self.sync();
    }

    pub fn redo(&mut self) {
        self.history.redo(&mut self.own);
        self.sync();
    }

    /// Whether there are changes that could not be written, and that quitting would lose.
    pub fn is_unsaved(&self) -> bool {
        self.error.is_some() && *self.own != self.stored
    }

    /// Renames a file that cannot be read, and goes on with what is in memory.
    pub fn set_aside(&mut self) {
        let Some(path) = &self.path else {
            return;
        };
        match files::set_aside(path) {
            Ok(_) => self.sync(),
            Err(error) => self.error = Some(LibraryError::Unwritten(error)),
        }
    }

    /// Takes in what another Cutbench, or a person, has changed in the file, and then writes what
    /// has changed here. A failure is left in `error`.
    pub fn sync(&mut self) {
        self.error = self.try_sync().err();
    }

    fn try_sync(&mut self) -> Result<(), LibraryError> {
        let Some(path) = &self.path else {
            return Ok(());
        };

        if path.exists() {
            let on_disk = read(path).map_err(LibraryError::Unreadable)?;
            if on_disk != self.stored {
                merge(Arc::make_mut(&mut self.own), &on_disk, &self.stored);
                // An earlier state lacks the other writer's changes, so undo would lose them.
                self.history.clear();
            }
            self.stored = on_disk;
        } else {
            // What is in memory is all that is left, and is written anew.
            self.stored = Catalog::default();
        }

        if *self.own != self.stored {
            files::save_with_folder(path, contents(&self.own)).map_err(LibraryError::Unwritten)?;
            self.stored = Catalog::clone(&self.own);
        }
        Ok(())
    }
}

/// Reads a library's file, and checks its entries.
pub fn read(path: &Path) -> Result<Catalog, OpenError> {
    super::read_file(path, LARGEST_MEGABYTES, |bytes| {
        format::read_library(bytes, operations::samples_of)
    })
}

/// The bytes of a library's file.
pub fn contents(library: &Catalog) -> Contents {
    format::write_library(library)
        .map(String::into_bytes)
        .map_err(FileFault::other)
}

/// An id for a new entry, with 48 random bits.
///
/// Projects keep an entry's id, so none may ever be given twice, in this library or a colleague's.
pub fn new_id() -> String {
    format!("library/{:012x}", fastrand::u64(..1 << 48))
}

#[cfg(test)]
mod tests;
