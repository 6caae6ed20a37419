//! A drop-down list that reports a new choice, and leaves it to the caller to make the change.

use egui::Ui;

use crate::ui::widgets;

const MIN_WIDTH: f32 = 60.0;

/// Shows a drop-down list that fills the row but for `spare` points. Returns the option that was newly chosen.
pub fn list<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    spare: f32,
    current: T,
    options: impl IntoIterator<Item = T>,
    name_of: impl Fn(T) -> String,
) -> Option<T> {
    let width = (ui.available_width() - spare).max(MIN_WIDTH);
    let mut chosen = current;
    widgets::fields::list(ui, name, width, &mut chosen, options, name_of).accessible_name(name);
    if chosen == current {
        None
    } else {
        Some(chosen)
    }
}

/// Shows a list after its name, on a row of its own. Returns the option that was newly chosen.
pub fn list_row<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    current: T,
    options: impl IntoIterator<Item = T>,
    name_of: impl Fn(T) -> String,
) -> Option<T> {
    let row = ui.horizontal(|ui| {
        widgets::row_label(ui, name);
        list(ui, name, 0.0, current, options, name_of)
    });
    row.inner
}
