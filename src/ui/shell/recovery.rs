//! Autosave as the user meets it: the offer of work that a crash has left.

use std::path::PathBuf;

use egui::{Context, Ui};

use crate::files::WriteError;
use crate::project::Document;
use crate::project::autosave::{Abandoned, Autosave};
use crate::text::{Lang, tr};
use crate::ui::{Cx, widgets};

const DIALOG_WIDTH: f32 = 520.0;

/// What the user wants done with an abandoned copy.
#[derive(Clone, Copy)]
enum OfferAnswer {
    Recover,
    Later,
    Delete,
}

/// This window's autosave, and the copies that earlier runs have left. The default has neither.
#[derive(Default)]
pub struct Recovery {
    autosave: Option<Autosave>,
    /// The copies that are still to be offered, the latest last.
    abandoned: Vec<Abandoned>,
}

impl Recovery {
    /// Looks for abandoned copies in `folder`, and starts keeping our own there.
    pub fn start(folder: PathBuf, ctx: &Context) -> Self {
        let abandoned = Abandoned::find(&folder);
        let ctx = ctx.clone();
        let autosave = Autosave::start(folder, move || ctx.request_repaint());
        Self {
            autosave: Some(autosave),
            abandoned,
        }
    }

    /// Whether an offer is waiting for the user's answer.
    pub fn is_asking(&self) -> bool {
        !self.abandoned.is_empty()
    }

    /// Why autosave is failing, if it is.
    pub fn error(&self) -> Option<&WriteError> {
        self.autosave.as_ref()?.error.as_ref()
    }

    /// Keeps our copy in step with the document. `None` stands for changes that were given up.
    pub fn follow(&mut self, document: Option<&Document>) {
        if let Some(autosave) = &mut self.autosave {
            autosave.follow(document);
        }
    }

    /// Makes a recovered copy our own. The others stay on disk, and are offered at the next start.
    pub fn take_over(&mut self, recovered: Abandoned) {
        self.abandoned.clear();
        if let Some(autosave) = &mut self.autosave {
            autosave.take_over(recovered);
        }
    }

    /// Offers the latest abandoned copy, and returns it once the user asks for it back.
    pub fn offer(&mut self, ctx: &Context, cx: &Cx) -> Option<Abandoned> {
        let answer = ask_about(ctx, cx.lang, self.abandoned.last()?)?;
        let copy = self.abandoned.pop()?;
        ctx.request_repaint();

        match answer {
            OfferAnswer::Recover => Some(copy),
            OfferAnswer::Later => None,
            OfferAnswer::Delete => {
                copy.discard();
                None
            }
        }
    }
}

fn ask_about(ctx: &Context, lang: Lang, copy: &Abandoned) -> Option<OfferAnswer> {
    let title = lang.t("autosave-title");
    let answers = [
        (OfferAnswer::Recover, lang.t("recover")),
        (OfferAnswer::Later, lang.t("later")),
        (OfferAnswer::Delete, lang.t("delete")),
    ];
    let (clicked, dismissed) = widgets::dialog(ctx, "autosaved", title, DIALOG_WIDTH, |ui| {
        describe(ui, lang, copy);
        widgets::answer_buttons(ui, answers)
    });

    if clicked.is_none() && dismissed {
        return Some(OfferAnswer::Later);
    }
    clicked
}

/// Says which project a copy is of, and when it was made.
fn describe(ui: &mut Ui, lang: Lang, copy: &Abandoned) {
    let name = match &copy.origin {
        Some(origin) => origin.path.display().to_string(),
        None => lang.t("untitled").to_owned(),
    };
    ui.label(tr!(lang, "autosave-text", name = name));

    if let Some(written) = copy.written
        && let Ok(local_time) = jiff::ZonedDateTime::try_from(written)
    {
        let time = local_time.strftime("%Y-%m-%d %H:%M").to_string();
        ui.weak(tr!(lang, "autosave-time", time = time));
    }
}
