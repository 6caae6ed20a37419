//! Rows of forms for settings that are no part of a project, and so are changed in place.

use egui::{Align, ComboBox, Id, Label, Layout, Response, TextEdit, Ui, vec2};

use super::layout::MAX_TEXT_LENGTH;
use super::{NumberField, column};
use crate::ui::{Cx, theme};
use crate::units::{Span, check_range, check_whole};

/// The share of a row's width that its label takes.
const LABEL_SHARE: f32 = 0.36;

/// A drop-down list scrolls if it is taller than this.
const MAX_LIST_HEIGHT: f32 = 360.0;

/// The top of a page: its name, and advice on what to do at the bench.
pub fn title(ui: &mut Ui, name: &str, advice: &str) {
    ui.heading(name);
    ui.add(Label::new(advice).wrap());
    ui.separator();
}

/// A labelled line of text. `hint` is shown while it is empty.
pub fn text(ui: &mut Ui, name: &str, value: &mut String, hint: &str) {
    labelled_row(ui, name, |ui| {
        let edit = TextEdit::singleline(value)
            .hint_text(hint)
            .char_limit(MAX_TEXT_LENGTH)
            .desired_width(ui.available_width());
        ui.add(edit)
    });
}

/// A labelled drop-down list.
pub fn choice<T: PartialEq + Copy>(
    ui: &mut Ui,
    name: &str,
    value: &mut T,
    options: impl IntoIterator<Item = T>,
    name_of: impl Fn(T) -> String,
) {
    labelled_row(ui, name, |ui| {
        let width = ui.available_width();
        list(ui, name, width, value, options, name_of)
    });
}

/// A drop-down list with no label.
pub fn list<T: PartialEq + Copy>(
    ui: &mut Ui,
    id: &str,
    width: f32,
    value: &mut T,
    options: impl IntoIterator<Item = T>,
    name_of: impl Fn(T) -> String,
) -> Response {
    column(ui, width, |ui| {
        let combo_box = ComboBox::from_id_salt(id)
            .width(width)
            .height(MAX_LIST_HEIGHT)
            .truncate()
            .selected_text(name_of(*value));
        let shown = combo_box.show_ui(ui, |ui| {
            for option in options {
                ui.selectable_value(value, option, name_of(option));
            }
        });
        shown.response
    })
}

/// A number in `range`, labelled with the message `key`.
pub fn number(ui: &mut Ui, cx: &mut Cx, key: &str, unit: &str, value: &mut f64, range: Span) {
    let check = |value| check_range(value, range);
    let field = NumberField::new(Id::unique(key), cx.lang.t(key), unit, Some(*value), &check);
    if let Some(entered) = field.show(ui, cx).flatten() {
        *value = entered;
    }
}

/// A whole number in `range`, labelled with the message `key`. It returns the value as it now is.
pub fn whole(ui: &mut Ui, cx: &mut Cx, key: &str, value: u32, range: Span) -> u32 {
    let check = |value| check_whole(value, range);
    let name = cx.lang.t(key);
    let field = NumberField::new(Id::unique(key), name, "", Some(value.into()), &check);
    match field.show(ui, cx).flatten() {
        Some(entered) => entered as u32,
        None => value,
    }
}

fn labelled_row(ui: &mut Ui, name: &str, control: impl FnOnce(&mut Ui) -> Response) {
    ui.horizontal(|ui| {
        let size = vec2(ui.available_width() * LABEL_SHARE, theme::ROW);
        let label = ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
            ui.set_min_size(size);
            ui.add(Label::new(name).wrap())
        });
        control(ui).labelled_by(label.inner.id);
    });
}
