//! Headings, notices, dialogs and other small parts of a page.

use std::sync::Arc;

use egui::{
    Align, Align2, Button, Context, CursorIcon, Frame, Galley, Id, Label, Layout, Margin, Modal,
    Response, RichText, Role, Sense, Ui, WidgetInfo, vec2,
};

use crate::plan::Severity;
use crate::ui::{Cx, theme};

pub fn heading(ui: &mut Ui, text: &str) -> Response {
    ui.label(RichText::new(text).font(theme::bold(theme::BODY)))
}

pub fn section(ui: &mut Ui, text: &str) -> Response {
    ui.add_space(theme::SECTION_GAP);
    heading(ui, text)
}

pub fn small_print(ui: &mut Ui, text: impl Into<String>) {
    ui.add(Label::new(RichText::new(text).small().weak()).wrap());
}

pub fn notice(ui: &mut Ui, cx: &Cx, severity: Severity, text: &str) {
    let (colour, sign) = match severity {
        Severity::Danger => (cx.palette.danger, "⚠"),
        Severity::Caution => (cx.palette.caution, "⚠"),
        Severity::Note => return small_print(ui, text),
    };
    Frame::new()
        .fill(colour.gamma_multiply(0.12))
        .corner_radius(4)
        .inner_margin(Margin::symmetric(7, 5))
        .show(ui, |ui| {
            ui.take_available_width();
            ui.horizontal_top(|ui| {
                ui.colored_label(colour, sign);
                let size = if severity == Severity::Danger {
                    theme::BODY
                } else {
                    theme::SMALL
                };
                ui.add(Label::new(RichText::new(text).size(size)).wrap());
            });
        });
}

/// An area that the caller paints, and that acts as a button named `name`.
pub fn clickable(ui: &mut Ui, cx: &Cx, size: egui::Vec2, name: &str, lit: bool) -> Response {
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name));
    if lit || response.hovered() || response.has_focus() {
        ui.painter()
            .rect_filled(rect, 4.0, cx.palette.selection.gamma_multiply(0.7));
    }
    response.on_hover_cursor(CursorIcon::PointingHand)
}

/// A named result, which can be clicked for its explanation. A name too long for its line wraps.
pub struct Reading<'a> {
    pub name: &'a str,
    pub amount: &'a str,
    pub colour: egui::Color32,
    pub strong: bool,
}

impl Reading<'_> {
    const PADDING: f32 = 4.0;

    pub fn show(self, ui: &mut Ui, cx: &Cx, lit: bool) -> Response {
        let (size, texts) = self.lay_out(ui, cx);
        let response = clickable(
            ui,
            cx,
            size,
            &format!("{}: {}", self.name, self.amount),
            lit,
        );
        Self::paint(ui, cx, response, texts)
    }

    /// With nothing behind it to click for.
    pub fn show_plain(self, ui: &mut Ui, cx: &Cx) -> Response {
        let (size, texts) = self.lay_out(ui, cx);
        let response = ui.allocate_response(size, Sense::hover());
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Label, true, format!("{}: {}", self.name, self.amount))
        });
        Self::paint(ui, cx, response, texts)
    }

    /// The size of the row, and its name and amount.
    fn lay_out(&self, ui: &Ui, cx: &Cx) -> (egui::Vec2, [Arc<Galley>; 2]) {
        let plain = egui::FontId::proportional(theme::BODY);
        let (font, height) = if self.strong {
            (theme::bold(theme::BODY), theme::ROW)
        } else {
            (plain.clone(), theme::LINE)
        };
        let amount = ui
            .painter()
            .layout_no_wrap(self.amount.to_owned(), font, self.colour);
        let room = (ui.available_width() - amount.size().x - 3.0 * Self::PADDING).max(60.0);
        let name = ui
            .painter()
            .layout(self.name.to_owned(), plain, cx.palette.weak, room);
        let height = if name.rows.len() > 1 {
            name.size().y + Self::PADDING
        } else {
            height
        };
        (vec2(ui.available_width(), height), [name, amount])
    }

    fn paint(ui: &Ui, cx: &Cx, response: Response, texts: [Arc<Galley>; 2]) -> Response {
        let row = response.rect.shrink2(vec2(Self::PADDING, 0.0));
        for (text, side) in texts
            .into_iter()
            .zip([Align2::LEFT_CENTER, Align2::RIGHT_CENTER])
        {
            ui.painter().galley(
                side.align_size_within_rect(text.size(), row).min,
                text,
                cx.palette.text,
            );
        }
        response
    }
}

/// One line of a list to choose from, as wide as the list.
pub fn list_row(ui: &mut Ui, selected: bool, name: &str) -> Response {
    let name = if name.trim().is_empty() { "—" } else { name };
    ui.add(
        Button::selectable(selected, name)
            .right_text("")
            .truncate()
            .min_size(vec2(ui.available_width(), 0.0)),
    )
}

/// A part of a row, just this wide.
pub fn column<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let part = ui.allocate_ui_with_layout(
        vec2(width, theme::ROW),
        Layout::top_down(Align::Min),
        |ui| {
            ui.set_width(width);
            contents(ui)
        },
    );
    part.inner
}

/// A part of a page, just this large.
pub fn sized(ui: &mut Ui, size: egui::Vec2, contents: impl FnOnce(&mut Ui)) {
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

pub fn labelled(ui: &mut Ui, name: &str, control: impl FnOnce(&mut Ui) -> Response) -> Response {
    let row = ui.horizontal(|ui| {
        let label = row_label(ui, name);
        control(ui).labelled_by(label.id)
    });
    row.inner
}

/// A labelled line of text. Gives the new text and the field's id when it is changed.
pub fn text_row(ui: &mut Ui, name: &str, text: &str) -> Option<(String, Id)> {
    let mut text = text.to_owned();
    let field = ui.horizontal(|ui| {
        let label = ui.label(name);
        ui.add(
            egui::TextEdit::singleline(&mut text)
                .char_limit(200)
                .desired_width(ui.available_width()),
        )
        .labelled_by(label.id)
    });
    field.inner.changed().then_some((text, field.inner.id))
}

pub fn figure_frame(cx: &Cx) -> Frame {
    Frame::new()
        .fill(cx.palette.paper)
        .inner_margin(Margin::symmetric(8, 6))
}

/// Gives what the contents return, and whether Escape was pressed.
pub fn dialog<R>(
    ctx: &Context,
    id: &str,
    title: &str,
    width: f32,
    contents: impl FnOnce(&mut Ui) -> R,
) -> (R, bool) {
    let frame = Frame::popup(&ctx.global_style()).inner_margin(16);
    let modal = Modal::new(Id::unique(id)).frame(frame).show(ctx, |ui| {
        ui.set_width(width.min(ctx.content_rect().width() - 60.0));
        ui.spacing_mut().item_spacing.y = 8.0;
        ui.heading(title.trim_end_matches('…'));
        contents(ui)
    });
    let dismissed = modal.is_top_modal
        && !modal.any_popup_open
        && ctx.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Escape));
    (modal.inner, dismissed)
}

/// The row of buttons that ends a dialog. The first is the usual answer.
pub fn buttons<const N: usize>(ui: &mut Ui, names: [&str; N]) -> Option<usize> {
    buttons_if(ui, names, true)
}

/// The same, with the first one off unless `ready`.
pub fn buttons_if<const N: usize>(ui: &mut Ui, names: [&str; N], ready: bool) -> Option<usize> {
    ui.add_space(4.0);
    let row = ui.allocate_ui_with_layout(
        vec2(ui.available_width(), 26.0),
        Layout::right_to_left(Align::Center),
        |ui| {
            let clicked = (0..N).rev().filter(|&index| {
                let button = Button::new(names[index]).min_size(vec2(84.0, 26.0));
                ui.add_enabled(
                    ready || index > 0,
                    if index == 0 {
                        button.fill(ui.visuals().selection.bg_fill)
                    } else {
                        button
                    },
                )
                .clicked()
            });
            clicked.min()
        },
    );
    row.inner
}

/// Two forms side by side, or one under the other where there is no room. `form` gets 0 and then 1.
pub fn two_forms(ui: &mut Ui, mut form: impl FnMut(&mut Ui, usize)) {
    const WIDEST_FORM: f32 = 440.0;
    const GAP: f32 = 18.0;
    let (room, half) = (
        ui.available_width(),
        (ui.available_width() - GAP) / 2.0 - 4.0,
    );
    if half < 330.0 {
        return (0..2).for_each(|side| column(ui, room.min(WIDEST_FORM), |ui| form(ui, side)));
    }
    let spacing = ui.spacing().item_spacing;
    ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = GAP;
        for side in 0..2 {
            column(ui, half.min(WIDEST_FORM), |ui| {
                ui.spacing_mut().item_spacing = spacing;
                form(ui, side);
            });
        }
    });
}
