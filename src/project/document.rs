//! The open project. Every change goes through `edit`, which is what gives undo and the unsaved mark.

use std::path::{Path, PathBuf};

use super::history::History;
use super::{OpenError, Project};
use crate::files::{Stamp, WriteError};

const UNDO_STEPS: usize = 500;

/// The file that a project belongs in.
#[derive(Clone, Debug, PartialEq)]
pub struct Origin {
    pub path: PathBuf,
    /// The file's length and time when it was last read or written, to notice another writer by.
    pub stamp: Option<Stamp>,
}

/// A project that is open for editing, with its file and its undo history.
pub struct Document {
    project: Project,
    /// The state that counts as saved. It is `None` where no file is known to hold any state.
    saved: Option<Project>,
    origin: Option<Origin>,
    /// Each step is labelled with its name in the Edit menu.
    history: History<Project, String>,
    /// Whether `project` differs from `saved`. It is kept because every frame asks.
    modified: bool,
}

impl Document {
    /// A document with no file. It has nothing to lose until it is edited.
    pub fn untitled(project: Project) -> Self {
        Self {
            saved: Some(project.clone()),
            project,
            origin: None,
            history: History::new(UNDO_STEPS),
            modified: false,
        }
    }

    /// A document made from an autosaved copy. It is unsaved work from the start.
    pub(super) fn recovered(project: Project, origin: Option<Origin>) -> Self {
        Self {
            project,
            saved: None,
            origin,
            history: History::new(UNDO_STEPS),
            modified: true,
        }
    }

    pub fn open(path: &Path) -> Result<Self, OpenError> {
        // The stamp is taken first, so that a change during the reading is noticed later.
        let origin = Origin {
            path: std::path::absolute(path).unwrap_or(path.to_owned()),
            stamp: Stamp::of(path),
        };
        let mut document = Self::untitled(Project::open(path)?);
        document.origin = Some(origin);
        Ok(document)
    }

    pub(super) fn origin(&self) -> Option<&Origin> {
        self.origin.as_ref()
    }

    pub fn project(&self) -> &Project {
        &self.project
    }

    pub fn path(&self) -> Option<&Path> {
        self.origin.as_ref().map(|origin| origin.path.as_path())
    }

    /// Whether closing the document would lose work.
    pub fn is_modified(&self) -> bool {
        self.modified
    }

    /// Changes the project, as an undo step named `label`.
    ///
    /// Edits in a row with the same `gesture` are undone as one.
    pub fn edit(&mut self, label: String, gesture: Option<u64>, change: impl FnOnce(&mut Project)) {
        let before = self.project.clone();
        change(&mut self.project);
        self.project.share_observations();
        if self.project == before {
            // Results are cached by `Arc` pointer, so putting the old pointers back keeps them.
            self.project = before;
            return;
        }

        self.history.record(before, label, gesture);
        self.history.drop_empty_step(&self.project);
        self.update_modified();
    }

    /// Makes the next edit an undo step of its own.
    pub fn end_gesture(&mut self) {
        self.history.end_gesture();
    }

    /// The name of the change that `undo` would take back.
    pub fn undo_label(&self) -> Option<&str> {
        self.history.undo_label().map(String::as_str)
    }

    /// The name of the change that `redo` would make again.
    pub fn redo_label(&self) -> Option<&str> {
        self.history.redo_label().map(String::as_str)
    }

    pub fn undo(&mut self) {
        self.history.undo(&mut self.project);
        self.update_modified();
    }

    pub fn redo(&mut self) {
        self.history.redo(&mut self.project);
        self.update_modified();
    }

    /// Writes the project to `path`, which becomes its file.
    pub fn save_as(&mut self, path: &Path) -> Result<(), WriteError> {
        self.project.save(path)?;

        self.origin = Some(Origin {
            path: path.to_owned(),
            stamp: Stamp::of(path),
        });
        self.history.end_gesture();
        self.mark_saved();
        Ok(())
    }

    /// Marks the project as unsaved if its file was deleted, or its drive was pulled out.
    pub fn check_file_exists(&mut self) {
        if self.path().is_some_and(|path| !path.exists()) {
            self.saved = None;
            self.modified = true;
        }
    }

    /// Whether saving would write over somebody else's changes.
    ///
    /// A file that was written anew but still holds the same project does not count as changed.
    pub fn was_changed_on_disk(&mut self) -> bool {
        self.check_file_exists();
        let Some(origin) = &mut self.origin else {
            return false;
        };
        let stamp = Stamp::of(&origin.path);
        if stamp.is_none() || stamp == origin.stamp {
            return false;
        }

        let holds_saved_project =
            Project::open(&origin.path).is_ok_and(|on_disk| self.saved == Some(on_disk));
        if holds_saved_project {
            origin.stamp = stamp;
        }
        !holds_saved_project
    }

    /// Loads what the file holds now, as an undo step named `label`.
    pub fn reload(&mut self, label: String) -> Result<(), OpenError> {
        let Some(path) = self.path() else {
            return Ok(());
        };
        let on_disk = Self::open(path)?;

        self.edit(label, None, |project| *project = on_disk.project);
        self.origin = on_disk.origin;
        self.mark_saved();
        Ok(())
    }

    fn mark_saved(&mut self) {
        self.saved = Some(self.project.clone());
        self.modified = false;
    }

    fn update_modified(&mut self) {
        self.modified = self.saved.as_ref() != Some(&self.project);
    }
}
