//! A section of the inputs that stays folded away until it is wanted.

use egui::{CollapsingHeader, RichText, Ui};

use crate::ui::theme;

/// Shows a bold title that opens on a click. `id` keeps it open when the title changes.
pub fn folded(ui: &mut Ui, id: &str, title: &str, contents: impl FnOnce(&mut Ui)) {
    let title = RichText::new(title).font(theme::bold(theme::BODY));
    CollapsingHeader::new(title)
        .id_salt(id)
        .show_unindented(ui, contents);
}
