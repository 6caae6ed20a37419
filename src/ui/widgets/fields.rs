//! Rows of forms for settings that are no part of a project. Each changes its value in place.

use egui::{ComboBox, Id, Label, TextEdit, Ui, vec2};

use crate::ui::widgets::{self, NumberField};
use crate::ui::{Cx, theme};
use crate::units::{Span, check_range, check_whole};

/// A page's name, and what to do at the bench.
pub fn title(ui: &mut Ui, name: &str, advice: &str) {
    ui.heading(name);
    ui.add(Label::new(advice).wrap());
    ui.separator();
}

fn row(ui: &mut Ui, name: &str, control: impl FnOnce(&mut Ui) -> egui::Response) {
    ui.horizontal(|ui| {
        let size = vec2(ui.available_width() * 0.36, theme::ROW);
        let label = ui.allocate_ui_with_layout(
            size,
            egui::Layout::left_to_right(egui::Align::Center),
            |ui| {
                ui.set_min_size(size);
                ui.add(Label::new(name).wrap())
            },
        );
        control(ui).labelled_by(label.inner.id);
    });
}

pub fn text(ui: &mut Ui, name: &str, value: &mut String, hint: &str) {
    row(ui, name, |ui| {
        ui.add(
            TextEdit::singleline(value)
                .hint_text(hint)
                .char_limit(200)
                .desired_width(ui.available_width()),
        )
    });
}

pub fn choice<T: PartialEq + Copy>(
    ui: &mut Ui,
    name: &str,
    value: &mut T,
    all: impl IntoIterator<Item = T>,
    text: impl Fn(T) -> String,
) {
    row(ui, name, |ui| {
        let width = ui.available_width();
        list(ui, name, width, value, all, text)
    });
}

pub fn list<T: PartialEq + Copy>(
    ui: &mut Ui,
    id: &str,
    width: f32,
    value: &mut T,
    all: impl IntoIterator<Item = T>,
    text: impl Fn(T) -> String,
) -> egui::Response {
    widgets::column(ui, width, |ui| {
        let list = ComboBox::from_id_salt(id)
            .width(width)
            .height(360.0)
            .truncate()
            .selected_text(text(*value));
        list.show_ui(ui, |ui| {
            all.into_iter()
                .for_each(|option| _ = ui.selectable_value(value, option, text(option)))
        })
        .response
    })
}

pub fn number(ui: &mut Ui, cx: &mut Cx, key: &str, unit: &str, value: &mut f64, range: Span) {
    let check = |value| check_range(value, range);
    let field = NumberField::new(Id::unique(key), cx.lang.t(key), unit, Some(*value), &check);
    *value = field.show(ui, cx).flatten().unwrap_or(*value);
}

pub fn whole(ui: &mut Ui, cx: &mut Cx, key: &str, value: u32, range: Span) -> u32 {
    let check = |value| check_whole(value, range);
    let field = NumberField::new(
        Id::unique(key),
        cx.lang.t(key),
        "",
        Some(value.into()),
        &check,
    );
    field
        .show(ui, cx)
        .flatten()
        .map_or(value, |value| value as u32)
}
