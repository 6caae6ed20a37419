//! Headings, notices, rows, columns and other small parts of a page.

use egui::{
    Align, AtomExt, Atoms, Button, Color32, CursorIcon, Frame, Id, Label, Layout, Margin, Response,
    RichText, Role, Sense, TextEdit, Ui, Vec2, WidgetInfo, vec2,
};

use crate::figure::Palette;
use crate::plan::Severity;
use crate::ui::{Cx, theme};

/// The most characters that a one-line text field takes.
pub(super) const MAX_TEXT_LENGTH: usize = 200;

/// A line of bold text.
pub fn heading(ui: &mut Ui, text: &str) -> Response {
    ui.label(RichText::new(text).font(theme::bold(theme::BODY)))
}

/// A heading with a gap above it.
pub fn section(ui: &mut Ui, text: &str) -> Response {
    ui.add_space(theme::SECTION_GAP);
    heading(ui, text)
}

/// Small, faint text that wraps.
pub fn small_print(ui: &mut Ui, text: impl Into<String>) {
    ui.add(Label::new(RichText::new(text).small().weak()).wrap());
}

/// A line of small print after a button that removes it. Returns whether that was clicked.
pub fn removable(ui: &mut Ui, text: String, button_name: &str) -> bool {
    let row = ui.horizontal_top(|ui| {
        let button = ui
            .small_button("×")
            .accessible_name(button_name)
            .on_hover_text(button_name);
        small_print(ui, text);
        button
    });
    row.inner.clicked()
}

/// A message, which stands out the more the graver it is.
pub fn notice(ui: &mut Ui, cx: &Cx, severity: Severity, text: &str) {
    match severity {
        Severity::Danger => warning_box(ui, text, theme::BODY, cx.palette.danger),
        Severity::Caution => warning_box(ui, text, theme::SMALL, cx.palette.caution),
        Severity::Note => small_print(ui, text),
    }
}

fn warning_box(ui: &mut Ui, text: &str, text_size: f32, colour: Color32) {
    let frame = Frame::new()
        .fill(colour.gamma_multiply(0.12))
        .corner_radius(4)
        .inner_margin(Margin::symmetric(7, 5));
    frame.show(ui, |ui| {
        ui.take_available_width();
        ui.horizontal_top(|ui| {
            ui.colored_label(colour, "⚠");
            ui.add(Label::new(RichText::new(text).size(text_size)).wrap());
        });
    });
}

/// An area that the caller paints, and that acts as a button named `name`.
///
/// It is highlighted under the pointer, with the focus, or when `lit`.
pub fn clickable(ui: &mut Ui, cx: &Cx, size: Vec2, name: &str, lit: bool) -> Response {
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name));
    if lit || response.hovered() || response.has_focus() {
        let highlight = cx.palette.selection.gamma_multiply(0.7);
        ui.painter().rect_filled(rect, 4.0, highlight);
    }
    response.on_hover_cursor(CursorIcon::PointingHand)
}

/// One line of a list to choose from, as wide as the list.
pub fn list_row(ui: &mut Ui, selected: bool, name: &str) -> Response {
    lettered_row(ui, selected, None, name)
}

/// A [`list_row`] that may be of a material.
pub fn lettered_row(ui: &mut Ui, selected: bool, letter: Option<char>, name: &str) -> Response {
    let name = if name.trim().is_empty() { "—" } else { name };
    // The empty text on the right pushes the name to the left.
    let button = Button::selectable(selected, lettered(letter, name))
        .right_text("")
        .truncate()
        .min_size(vec2(ui.available_width(), 0.0));
    ui.add(button).accessible_name(name)
}

/// A name, after its material's letter on the colour of that class.
pub(super) fn lettered(letter: Option<char>, name: &str) -> Atoms<'_> {
    let Some(letter) = letter else {
        return Atoms::new(name);
    };
    let badge = RichText::new(format!("\u{2009}{letter}\u{2009}"))
        .font(theme::bold(theme::BODY))
        .color(Color32::BLACK)
        .background_color(Palette::iso_class(letter));
    Atoms::new((badge, name.atom_shrink(true)))
}

/// Shows `contents` in a part of a row that is exactly `width` wide.
pub fn column<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let size = vec2(width, theme::ROW);
    let part = ui.allocate_ui_with_layout(size, Layout::top_down(Align::Min), |ui| {
        ui.set_width(width);
        contents(ui)
    });
    part.inner
}

/// Shows `contents` in a part of the page that is `size` large, even if they need less.
pub fn sized(ui: &mut Ui, size: Vec2, contents: impl FnOnce(&mut Ui)) {
    ui.allocate_ui_with_layout(size, Layout::top_down(Align::Min), |ui| {
        ui.set_min_size(size);
        contents(ui);
    });
}

/// A label that begins a row, padded so that what follows lines up from row to row.
pub fn row_label(ui: &mut Ui, name: &str) -> Response {
    const WIDTH: f32 = 62.0;

    let label = ui.label(name);
    ui.add_space((WIDTH - label.rect.width()).max(0.0));
    label
}

/// A row of a [`row_label`] and the control that it names.
pub fn labelled(ui: &mut Ui, name: &str, control: impl FnOnce(&mut Ui) -> Response) -> Response {
    let row = ui.horizontal(|ui| {
        let label = row_label(ui, name);
        control(ui).labelled_by(label.id)
    });
    row.inner
}

/// A labelled line of text to edit. When it is changed, returns the new text and the field's id.
pub fn text_row(ui: &mut Ui, name: &str, text: &str) -> Option<(String, Id)> {
    let mut text = text.to_owned();
    let row = ui.horizontal(|ui| {
        let label = ui.label(name);
        let edit = TextEdit::singleline(&mut text)
            .char_limit(MAX_TEXT_LENGTH)
            .desired_width(ui.available_width());
        ui.add(edit).labelled_by(label.id)
    });

    let field = row.inner;
    if field.changed() {
        Some((text, field.id))
    } else {
        None
    }
}

/// The paper-coloured background of a figure.
pub fn figure_frame(cx: &Cx) -> Frame {
    Frame::new()
        .fill(cx.palette.paper)
        .inner_margin(Margin::symmetric(8, 6))
}

/// One of the two forms that [`two_forms`] lays out. The first is on the left, or on top.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    First,
    Second,
}

/// Shows two forms side by side, or one under the other where there is no room.
///
/// `form` is called once for each side, in order.
pub fn two_forms(ui: &mut Ui, mut form: impl FnMut(&mut Ui, Side)) {
    const MIN_WIDTH_SIDE_BY_SIDE: f32 = 330.0;
    const MAX_FORM_WIDTH: f32 = 440.0;
    const GAP: f32 = 18.0;
    const MARGIN: f32 = 4.0;

    let full_width = ui.available_width();
    let half_width = (full_width - GAP) / 2.0 - MARGIN;
    if half_width < MIN_WIDTH_SIDE_BY_SIDE {
        for side in [Side::First, Side::Second] {
            column(ui, full_width.min(MAX_FORM_WIDTH), |ui| form(ui, side));
        }
        return;
    }

    let usual_spacing = ui.spacing().item_spacing;
    ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = GAP;
        for side in [Side::First, Side::Second] {
            column(ui, half_width.min(MAX_FORM_WIDTH), |ui| {
                ui.spacing_mut().item_spacing = usual_spacing;
                form(ui, side);
            });
        }
    });
}
