//! Importing a library from a file, and exporting the user's own.

use std::path::Path;

use egui::{Button, Ui};

use crate::catalog::Catalog;
use crate::project::library;
use crate::text::tr;
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Export, Picker};

#[derive(Default)]
pub struct Transfer {
    importing: Option<Picker>,
    message: Option<String>,
}

impl Transfer {
    pub fn buttons(&mut self, ui: &mut Ui, cx: &Cx) {
        if ui.button(cx.lang.t("library-import")).clicked() {
            self.importing = Some(Picker::to_open(ui.ctx(), cx, "library-import", &["ron"]));
        }
        if ui
            .add_enabled(
                cx.library.own.count() > 0,
                Button::new(cx.lang.t("library-export")),
            )
            .clicked()
        {
            let own = cx.library.own.clone();
            Export::ask(ui.ctx(), "library-export", "library", &["ron"], move |_| {
                library::contents(&own)
            });
        }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let place = cx
            .library
            .path()
            .map(|path| tr!(cx.lang, "library-kept-in", path = path.display()));
        self.message
            .iter()
            .chain(&place)
            .take(1)
            .for_each(|message| widgets::small_print(ui, message));
        let Some(picker) = &mut self.importing else {
            return;
        };
        match picker.show(ui.ctx(), cx) {
            Answer::Pending => {}
            Answer::Cancelled => self.importing = None,
            Answer::Chosen(path) => match import(cx, &path) {
                Ok(message) => (self.importing, self.message) = (None, Some(message)),
                Err(reason) => picker.refuse(reason),
            },
        }
    }
}

fn import(cx: &mut Cx, path: &Path) -> Result<String, String> {
    let (theirs, before) = (
        library::read(path).map_err(|error| cx.lang.open_error(&error))?,
        cx.library.own.count(),
    );
    cx.library.edit(None, |ours| {
        library::merge(ours, &theirs, &Catalog::default())
    });
    Ok(tr!(
        cx.lang,
        "library-imported",
        new = cx.library.own.count().saturating_sub(before),
        all = theirs.count()
    ))
}
