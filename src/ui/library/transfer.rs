//! Importing a library from a file, and exporting the user's own.

use std::path::Path;

use egui::{Button, Ui};

use crate::catalog::Catalog;
use crate::project::library;
use crate::text::tr;
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Picker, Request};

#[derive(Default)]
pub struct Transfer {
    /// With whether it is for saving.
    picker: Option<(Picker, bool)>,
    message: Option<String>,
}

impl Transfer {
    pub fn buttons(&mut self, ui: &mut Ui, cx: &Cx) {
        for (title, saving) in [("library-import", false), ("library-export", true)] {
            if ui.add_enabled(!saving || cx.library.own.count() > 0, Button::new(cx.lang.t(title))).clicked() {
                let start = if saving { cx.folder.join("library.ron") } else { cx.folder.clone() };
                self.picker = Some((
                    Picker::new(ui.ctx(), Request { title, saving, extensions: &["ron"], start }, cx.system_dialogs),
                    saving,
                ));
            }
        }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let place = cx.library.path().map(|path| tr!(cx.lang, "library-kept-in", path = path.display()));
        self.message.iter().chain(&place).take(1).for_each(|message| widgets::small_print(ui, message));
        let Some((picker, saving)) = &mut self.picker else { return };
        match picker.show(ui.ctx(), cx) {
            Answer::Pending => {}
            Answer::Cancelled => self.picker = None,
            Answer::Chosen(path) => match if *saving { export(cx, &path) } else { import(cx, &path) } {
                Ok(message) => (self.picker, self.message) = (None, Some(message)),
                Err(reason) => picker.refuse(reason),
            },
        }
    }
}

fn export(cx: &Cx, path: &Path) -> Result<String, String> {
    library::write(&cx.library.own, path).map_err(|error| cx.lang.write_error(&error))?;
    Ok(tr!(cx.lang, "grid-exported", path = path.display()))
}

fn import(cx: &mut Cx, path: &Path) -> Result<String, String> {
    let (theirs, before) = (library::read(path).map_err(|error| cx.lang.open_error(&error))?, cx.library.own.count());
    cx.library.edit(None, |ours| library::merge(ours, &theirs, &Catalog::default()));
    Ok(tr!(cx.lang, "library-imported", new = cx.library.own.count().saturating_sub(before), all = theirs.count()))
}
