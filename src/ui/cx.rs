//! What every view is handed: the language, the colours, and an outbox. Views read the project and never change it.

use std::path::PathBuf;
use std::sync::Arc;

use egui::Id;

use super::widgets::Drafts;
use crate::figure::Palette;
use crate::model::Model;
use crate::plan::Operation;
use crate::project::library::Library;
use crate::project::{Document, Project};
use crate::text::Lang;

struct Edit {
    label: String,
    gesture: Option<Id>,
    change: Box<dyn FnOnce(&mut Project)>,
}

/// A request to go to another workspace.
pub enum Jump {
    Model(Arc<Model>),
    Case(crate::project::lessons::Case),
    /// Adds it to the project.
    Operation(Box<Operation>),
    Response {
        experiment: usize,
        column: usize,
    },
    PowerLaw {
        model: Arc<Model>,
        inputs: Vec<f64>,
        output: usize,
    },
}

pub struct Cx {
    pub lang: Lang,
    pub palette: &'static Palette,
    pub drafts: Drafts,
    pub jump: Option<Jump>,
    /// It belongs to no project, and keeps its own undo.
    pub library: Library,
    /// Whether a definition in the Library was typed and not applied.
    pub has_unapplied_model: bool,
    /// Where a dialog for a file starts.
    pub folder: PathBuf,
    /// Without it, files are chosen by a typed path only, and no other program is started.
    pub system_dialogs: bool,
    pub presenting: bool,
    edits: Vec<Edit>,
}

impl Cx {
    pub fn new(lang: Lang) -> Self {
        Self {
            lang,
            palette: Palette::of(false),
            drafts: Drafts::default(),
            jump: None,
            library: Library::default(),
            has_unapplied_model: false,
            folder: std::env::current_dir().unwrap_or_default(),
            system_dialogs: false,
            presenting: false,
            edits: Vec::new(),
        }
    }

    /// The key of the words for what quitting would lose of the library.
    pub fn library_loss(&self) -> Option<&'static str> {
        self.library
            .is_unsaved()
            .then_some("dialog-unsaved-library")
            .or(self.has_unapplied_model.then_some("dialog-unapplied-model"))
    }

    /// `label` names the step in the Edit menu. Edits from one spell of dragging or typing in the widget `gesture`
    /// are undone together.
    pub fn edit(
        &mut self,
        label: impl Into<String>,
        gesture: Option<Id>,
        change: impl FnOnce(&mut Project) + 'static,
    ) {
        self.edits.push(Edit {
            label: label.into(),
            gesture,
            change: Box::new(change),
        });
    }

    /// A workspace calls this between its inputs and its results, so that they follow in the same frame.
    pub fn apply(&mut self, document: &mut Document) -> bool {
        let any = !self.edits.is_empty();
        for Edit {
            label,
            gesture,
            change,
        } in self.edits.drain(..)
        {
            document.edit(label, gesture.map(|id| id.value()), change);
        }
        any
    }
}
