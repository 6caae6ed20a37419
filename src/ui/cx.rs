//! The context that every view is handed. Views read the project, and queue their changes here.

use std::path::PathBuf;
use std::sync::Arc;

use egui::Id;

use super::widgets::Drafts;
use crate::figure::Palette;
use crate::model::Model;
use crate::plan::Operation;
use crate::project::lessons::Case;
use crate::project::library::Library;
use crate::project::{Document, Project};
use crate::text::Lang;

/// A change to the project that waits to be applied.
struct Edit {
    label: String,
    gesture: Option<Id>,
    change: Box<dyn FnOnce(&mut Project)>,
}

/// A request to go to another workspace, with what it is to show.
pub enum Jump {
    /// Shows the model in Models.
    Model(Arc<Model>),
    /// Opens a lesson's case in the workspace that it belongs to.
    Case(Case),
    /// Adds the operation to the project, and shows it in Plan.
    Operation(Box<Operation>),
    /// Shows the fit of one column of an experiment. Both are given by index.
    Response { experiment: usize, column: usize },
    /// Opens the dialog that fits a power law to one output of a model.
    PowerLaw {
        model: Arc<Model>,
        inputs: Vec<f64>,
        output: usize,
    },
}

/// What quitting would lose of the user's library.
#[derive(Clone, Copy)]
pub enum LibraryLoss {
    /// Its latest changes could not be written.
    UnsavedChanges,
    /// A model's definition was typed and not applied.
    UnappliedModel,
}

/// The language, the colours and the other state that all views share, with their queue of edits.
pub struct Cx {
    pub lang: Lang,
    pub palette: &'static Palette,
    pub drafts: Drafts,
    /// A view sets this to go to another workspace at the end of the frame.
    pub jump: Option<Jump>,
    /// The library belongs to no project, and has its own undo history.
    pub library: Library,
    /// Whether a model's definition in the Library was typed and not applied.
    pub has_unapplied_model: bool,
    /// The folder where a file dialog starts.
    pub folder: PathBuf,
    /// Whether the desktop may be used. If not, paths are typed, and no other program is started.
    pub system_dialogs: bool,
    /// Whether the window is full-screen and enlarged for an audience.
    pub presenting: bool,
    edits: Vec<Edit>,
}

impl Cx {
    pub fn new(lang: Lang) -> Self {
        Self {
            lang,
            palette: Palette::light(),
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

    /// What quitting now would lose of the library, if anything.
    pub fn library_loss(&self) -> Option<LibraryLoss> {
        if self.library.is_unsaved() {
            Some(LibraryLoss::UnsavedChanges)
        } else if self.has_unapplied_model {
            Some(LibraryLoss::UnappliedModel)
        } else {
            None
        }
    }

    /// Queues a change to the project. `label` names the step in the Edit menu.
    ///
    /// Edits from one drag or one spell of typing in the widget `gesture` are undone together.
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

    /// Applies the queued edits, and returns whether there were any.
    ///
    /// A workspace calls this between its inputs and its results, so that the results follow in
    /// the same frame.
    pub fn apply(&mut self, document: &mut Document) -> bool {
        let had_edits = !self.edits.is_empty();
        for edit in self.edits.drain(..) {
            let gesture = edit.gesture.map(|id| id.value());
            document.edit(edit.label, gesture, edit.change);
        }
        had_edits
    }
}
