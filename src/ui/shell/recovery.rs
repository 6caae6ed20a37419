//! Autosave as the user meets it: the offer of work that a crash has left.

use std::path::PathBuf;

use egui::Context;

use crate::files::WriteError;
use crate::project::Document;
use crate::project::autosave::{Abandoned, Autosave};
use crate::text::tr;
use crate::ui::{Cx, widgets};

#[derive(Default)]
pub struct Recovery {
    autosave: Option<Autosave>,
    /// The latest last.
    found: Vec<Abandoned>,
}

impl Recovery {
    pub fn start(folder: PathBuf, ctx: &Context) -> Self {
        let (found, ctx) = (Abandoned::find(&folder), ctx.clone());
        Self {
            found,
            autosave: Some(Autosave::start(folder, move || ctx.request_repaint())),
        }
    }

    pub fn is_asking(&self) -> bool {
        !self.found.is_empty()
    }

    pub fn error(&self) -> Option<&WriteError> {
        self.autosave.as_ref()?.error.as_ref()
    }

    /// `None` is a document whose changes were given up.
    pub fn follow(&mut self, document: Option<&Document>) {
        self.autosave
            .iter_mut()
            .for_each(|autosave| autosave.follow(document));
    }

    /// The other copies stay on disk, and are offered at the next start.
    pub fn take_over(&mut self, recovered: Abandoned) {
        self.found.clear();
        if let Some(autosave) = &mut self.autosave {
            autosave.take_over(recovered);
        }
    }

    /// Gives the copy that the user wants back.
    pub fn offer(&mut self, ctx: &Context, cx: &Cx) -> Option<Abandoned> {
        let (lang, latest) = (cx.lang, self.found.last()?);
        let (choice, dismissed) =
            widgets::dialog(ctx, "autosaved", lang.t("autosave-title"), 520.0, |ui| {
                let name = latest
                    .origin
                    .as_ref()
                    .map_or(lang.t("untitled").to_owned(), |it| {
                        it.path.display().to_string()
                    });
                ui.label(tr!(lang, "autosave-text", name = name));
                let written = latest
                    .written
                    .and_then(|time| jiff::ZonedDateTime::try_from(time).ok());
                if let Some(time) = written {
                    ui.weak(tr!(
                        lang,
                        "autosave-time",
                        time = time.strftime("%Y-%m-%d %H:%M")
                    ));
                }
                widgets::buttons(ui, [lang.t("recover"), lang.t("later"), lang.t("delete")])
            });
        let (choice, latest) = (choice.or(dismissed.then_some(1))?, self.found.pop()?);
        ctx.request_repaint();
        match choice {
            0 => return Some(latest),
            2 => latest.discard(),
            _ => {}
        }
        None
    }
}
