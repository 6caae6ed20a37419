//! The open project. Every change goes through `edit`, which is what gives undo and the unsaved mark.

use std::path::{Path, PathBuf};

use super::Project;
use crate::files::WriteError;

const UNDO_STEPS: usize = 500;

/// A state to go back or forward to, and the name of the change between it and the present.
struct Snapshot {
    label: String,
    project: Project,
}

pub struct Document {
    project: Project,
    saved: Project,
    path: Option<PathBuf>,
    undo: Vec<Snapshot>,
    redo: Vec<Snapshot>,
    /// The drag or the spell of typing that made the last undo step, while it lasts.
    gesture: Option<u64>,
    modified: bool,
}

impl Document {
    pub fn new(project: Project, path: Option<PathBuf>) -> Self {
        Self {
            saved: project.clone(),
            project,
            path,
            undo: Vec::new(),
            redo: Vec::new(),
            gesture: None,
            modified: false,
        }
    }

    pub fn project(&self) -> &Project {
        &self.project
    }

    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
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
            self.undo.push(Snapshot { label, project: before });
            self.undo.drain(..self.undo.len().saturating_sub(UNDO_STEPS));
        }
        let came_back = self.undo.pop_if(|step| step.project == self.project).is_some();
        self.gesture = gesture.filter(|_| !came_back);
        self.redo.clear();
        self.modified = self.project != self.saved;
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
        self.modified = self.project != self.saved;
        step
    }

    pub fn save_as(&mut self, path: &Path) -> Result<(), WriteError> {
        self.project.save(path)?;
        self.saved = self.project.clone();
        self.path = Some(path.to_owned());
        self.gesture = None;
        self.modified = false;
        Ok(())
    }
}
