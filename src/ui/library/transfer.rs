//! Importing a library from a file, and exporting the user's own.

use std::path::Path;

use egui::{Button, Ui};

use crate::catalog::Catalog;
use crate::project::library;
use crate::text::tr;
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Export, Picker};

const EXTENSIONS: &[&str] = &["ron"];

/// The Import and Export buttons, and the state of an import.
#[derive(Default)]
pub struct Transfer {
    /// The dialog that asks which file to import, while it is open.
    picker: Option<Picker>,
    /// What the last import added.
    import_summary: Option<String>,
}

impl Transfer {
    pub fn buttons(&mut self, ui: &mut Ui, cx: &Cx) {
        if ui.button(cx.lang.t("library-import")).clicked() {
            self.picker = Some(Picker::to_open(ui.ctx(), cx, "library-import", EXTENSIONS));
        }

        let has_entries = cx.library.own.count() > 0;
        let export = Button::new(cx.lang.t("library-export"));
        if ui.add_enabled(has_entries, export).clicked() {
            let own = cx.library.own.clone();
            Export::ask(
                ui.ctx(),
                "library-export",
                "library",
                EXTENSIONS,
                move |_| library::contents(&own),
            );
        }
    }

    /// Says what the last import added, or else where the library is kept, and runs the dialog.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx) {
        if let Some(summary) = &self.import_summary {
            widgets::small_print(ui, summary);
        } else if let Some(path) = cx.library.path() {
            widgets::small_print(ui, tr!(cx.lang, "library-kept-in", path = path.display()));
        }

        let Some(picker) = &mut self.picker else {
            return;
        };
        match picker.show(ui.ctx(), cx) {
            Answer::Pending => {}
            Answer::Cancelled => self.picker = None,
            Answer::Chosen(path) => match import(cx, &path) {
                Ok(summary) => {
                    self.picker = None;
                    self.import_summary = Some(summary);
                }
                Err(reason) => picker.refuse(reason),
            },
        }
    }
}

/// Adds a file's entries to the user's own. Either outcome is a message for the user.
fn import(cx: &mut Cx, path: &Path) -> Result<String, String> {
    let imported = library::read(path).map_err(|error| cx.lang.open_error(&error))?;

    let count_before = cx.library.own.count();
    cx.library.edit(None, |own| {
        // With an empty base, every imported entry counts as added, and none as deleted.
        library::merge(own, &imported, &Catalog::default());
    });
    let added = cx.library.own.count().saturating_sub(count_before);

    Ok(tr!(
        cx.lang,
        "library-imported",
        new = added,
        all = imported.count()
    ))
}
