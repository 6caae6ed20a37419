//! The open project. Every change goes through `edit`, which is what gives undo and the unsaved mark.

use std::path::{Path, PathBuf};

use super::{OpenError, Project};
use crate::files::{Stamp, WriteError};

const UNDO_STEPS: usize = 500;

/// A state to go back or forward to, and the name of the change between it and the present.
struct Snapshot {
    label: String,
    project: Project,
}

/// A project's file, and how it stood when it was last read or written.
#[derive(Clone, Debug, PartialEq)]
pub struct Origin {
    pub path: PathBuf,
    pub stamp: Option<Stamp>,
}

pub struct Document {
    project: Project,
    /// `None` where no file is known to hold any state of it.
    saved: Option<Project>,
    origin: Option<Origin>,
    undo: Vec<Snapshot>,
    redo: Vec<Snapshot>,
    /// The drag or the spell of typing that made the last undo step, while it lasts.
    gesture: Option<u64>,
    modified: bool,
}

impl Document {
    pub fn untitled(project: Project) -> Self {
        Self {
            saved: Some(project.clone()),
            modified: false,
            ..Self::recovered(project, None)
        }
    }

    pub(super) fn recovered(project: Project, origin: Option<Origin>) -> Self {
        Self {
            project,
            saved: None,
            origin,
            undo: Vec::new(),
            redo: Vec::new(),
            gesture: None,
            modified: true,
        }
    }

    pub fn open(path: &Path) -> Result<Self, OpenError> {
        // Stamped first, so that a change during the reading is noticed later.
        let origin = Origin {
            path: std::path::absolute(path).unwrap_or(path.to_owned()),
            stamp: Stamp::of(path),
        };
        Ok(Self {
            origin: Some(origin),
            ..Self::untitled(Project::open(path)?)
        })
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

    pub fn is_modified(&self) -> bool {
        self.modified
    }

    /// Edits in a row with the same `gesture` are undone as one.
    pub fn edit(&mut self, label: String, gesture: Option<u64>, change: impl FnOnce(&mut Project)) {
        let before = self.project.clone();
        change(&mut self.project);
        if self.project == before {
            // Keeping the same `Arc`s keeps what was computed from them.
            self.project = before;
            return;
        }
        if gesture.is_none() || gesture != self.gesture {
            self.undo.push(Snapshot {
                label,
                project: before,
            });
            self.undo
                .drain(..self.undo.len().saturating_sub(UNDO_STEPS));
        }
        let came_back = self
            .undo
            .pop_if(|step| step.project == self.project)
            .is_some();
        self.gesture = gesture.filter(|_| !came_back);
        self.redo.clear();
        self.modified = self.saved.as_ref() != Some(&self.project);
    }

    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    pub fn undo_label(&self) -> Option<&str> {
        self.undo.last().map(|step| step.label.as_str())
    }

    pub fn redo_label(&self) -> Option<&str> {
        self.redo.last().map(|step| step.label.as_str())
    }

    pub fn undo(&mut self) {
        let left = self.undo.pop().map(|step| self.go_to(step));
        self.redo.extend(left);
    }

    pub fn redo(&mut self) {
        let left = self.redo.pop().map(|step| self.go_to(step));
        self.undo.extend(left);
    }

    fn go_to(&mut self, mut step: Snapshot) -> Snapshot {
        std::mem::swap(&mut self.project, &mut step.project);
        self.gesture = None;
        self.modified = self.saved.as_ref() != Some(&self.project);
        step
    }

    pub fn save_as(&mut self, path: &Path) -> Result<(), WriteError> {
        self.project.save(path)?;
        self.origin = Some(Origin {
            path: path.to_owned(),
            stamp: Stamp::of(path),
        });
        (self.saved, self.gesture, self.modified) = (Some(self.project.clone()), None, false);
        Ok(())
    }

    /// A project whose file was deleted, or whose drive was pulled out, is unsaved work again.
    pub fn notice_a_lost_file(&mut self) {
        if self.path().is_some_and(|path| !path.exists()) {
            (self.saved, self.modified) = (None, true);
        }
    }

    /// Whether saving would write over somebody else's changes. A file that was only touched has none.
    pub fn was_changed_on_disk(&mut self) -> bool {
        self.notice_a_lost_file();
        let Some(origin) = &mut self.origin else {
            return false;
        };
        let stamp = Stamp::of(&origin.path);
        if stamp.is_none() || stamp == origin.stamp {
            return false;
        }
        let is_same = Project::open(&origin.path).is_ok_and(|on_disk| self.saved == Some(on_disk));
        if is_same {
            origin.stamp = stamp;
        }
        !is_same
    }

    /// Takes what the file holds now, as a step that can be undone.
    pub fn reload(&mut self, label: String) -> Result<(), OpenError> {
        let Some(Self {
            project, origin, ..
        }) = self.path().map(Self::open).transpose()?
        else {
            return Ok(());
        };
        self.edit(label, None, |ours| *ours = project);
        (self.saved, self.origin, self.modified) = (Some(self.project.clone()), origin, false);
        Ok(())
    }
}
