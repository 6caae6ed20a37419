//! The top of a card: the item's name, and what can be done with it.

use egui::{Button, Label, RichText, Ui};

use super::Source;
use crate::text::Lang;
use crate::ui::{Cx, widgets};

/// What the user asks to have done with the item on a card.
pub enum Action {
    /// Add a copy to the user's own library.
    Copy,
    Delete,
}

/// Shows the header, and returns the action whose button was clicked.
pub(super) fn show(ui: &mut Ui, cx: &Cx, name: &str, source: Source) -> Option<Action> {
    ui.add(Label::new(RichText::new(name).heading()).wrap());
    let row = ui.horizontal_wrapped(|ui| match source {
        Source::Own => own_buttons(ui, cx.lang),
        Source::BuiltIn => built_in_buttons(ui, cx.lang),
    });
    ui.separator();

    let action = row.inner;
    if action.is_some() {
        ui.ctx().request_repaint();
    }
    action
}

fn own_buttons(ui: &mut Ui, lang: Lang) -> Option<Action> {
    let duplicate = ui.button(lang.t("library-duplicate"));
    let delete = ui.button(lang.t("delete"));
    widgets::small_print(ui, lang.t("library-own-hint"));

    if duplicate.clicked() {
        Some(Action::Copy)
    } else if delete.clicked() {
        Some(Action::Delete)
    } else {
        None
    }
}

fn built_in_buttons(ui: &mut Ui, lang: Lang) -> Option<Action> {
    let highlight = ui.visuals().selection.bg_fill;
    let copy = ui.add(Button::new(lang.t("library-copy")).fill(highlight));
    widgets::small_print(ui, lang.t("library-built-in-hint"));

    copy.clicked().then_some(Action::Copy)
}
