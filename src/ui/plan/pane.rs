//! What the two panes of figures have in common: their inputs, and the parts of their toolbars.

use egui::{Button, Color32, Ui};

use super::shown::ShownPass;
use crate::figure::plan::Drawn;
use crate::plan::{LimitId, Pass};
use crate::text::Lang;
use crate::ui::{theme, widgets};

/// One of the two panes in the middle of the workspace.
#[derive(Clone, Copy, PartialEq)]
pub enum Pane {
    Region,
    Surface,
}

/// What the panes draw in this frame.
#[derive(Clone, Copy)]
pub struct PaneInputs<'a> {
    pub drawn: Drawn<'a>,
    pub shown: &'a ShownPass,
    /// The pinned result, unless that is the very one shown.
    pub pinned: Option<&'a Pass>,
    pub highlighted: Option<LimitId>,
}

/// Shows the button that gives all of the room to `pane`, or that brings back both panes.
pub fn enlarge_button(ui: &mut Ui, lang: Lang, enlarged: &mut Option<Pane>, pane: Pane) {
    let is_enlarged = enlarged.is_some();
    let name = if is_enlarged {
        lang.t("figure-show-both")
    } else {
        lang.t("figure-enlarge")
    };
    let button = ui
        .add(Button::new("⇱").selected(is_enlarged))
        .accessible_name(name)
        .on_hover_text(name);
    if button.clicked() {
        *enlarged = if is_enlarged { None } else { Some(pane) };
    }
}

/// Shows the first of `headings` that leaves `spare` points free in the row, or no heading if none does.
pub fn heading_that_fits(ui: &mut Ui, headings: &[&str], spare: f32) {
    for &heading in headings {
        let font = theme::bold(theme::BODY);
        let text = ui
            .painter()
            .layout_no_wrap(heading.to_owned(), font, Color32::PLACEHOLDER);
        if text.size().x + spare <= ui.available_width() {
            widgets::heading(ui, heading);
            return;
        }
    }
}
