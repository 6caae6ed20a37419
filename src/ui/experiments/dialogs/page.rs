//! What the dialogs with a form in them have in common.

use egui::{ScrollArea, Ui};

use crate::project::Project;
use crate::project::experiment::Experiment;
use crate::text::Lang;
use crate::ui::{Cx, widgets};

/// How a dialog stands after a frame.
pub enum Status {
    Open,
    Closed,
    /// It is closed, and has made this experiment.
    Made(Box<Experiment>),
}

/// The contents of a dialog.
pub trait Page {
    /// The key of the message that is its title.
    fn title_key(&self) -> &'static str;

    /// Its width in points.
    fn width(&self) -> f32;

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) -> Status;
}

/// The button that was clicked at the end of a page.
pub enum Decision {
    Accept,
    Cancel,
}

/// Shows the two buttons that end a page. The one named `verb` is off unless `is_ready`.
pub fn accept_or_cancel(ui: &mut Ui, lang: Lang, verb: &str, is_ready: bool) -> Option<Decision> {
    match widgets::buttons_if(ui, [verb, lang.t("cancel")], is_ready)? {
        0 => Some(Decision::Accept),
        _ => Some(Decision::Cancel),
    }
}

/// Ends a page that makes an experiment. `make` is `None` while there is none to make. The button
/// is off then, and also while any field holds a refused value.
pub fn make_or_cancel(
    ui: &mut Ui,
    cx: &Cx,
    verb: &str,
    make: Option<impl FnOnce() -> Experiment>,
) -> Status {
    let is_ready = make.is_some() && cx.drafts.errors().next().is_none();
    match accept_or_cancel(ui, cx.lang, verb, is_ready) {
        Some(Decision::Accept) => match make {
            Some(make) if is_ready => Status::Made(Box::new(make())),
            Some(_) | None => Status::Open,
        },
        Some(Decision::Cancel) => Status::Closed,
        None => Status::Open,
    }
}

/// Scrolls the part of a page that may be taller than the window. It leaves `reserved_height`
/// points of the window for the rest of the dialog.
pub fn scrolled(ui: &mut Ui, reserved_height: f32, contents: impl FnOnce(&mut Ui)) {
    const MIN_HEIGHT: f32 = 120.0;

    let height = (ui.ctx().content_rect().height() - reserved_height).max(MIN_HEIGHT);
    ScrollArea::vertical()
        .max_height(height)
        .min_scrolled_height(height)
        .show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 4.0;
            contents(ui);
        });
}
