//! Draws the parts of a number field: its name, text box, unit, error and slider.

use egui::text::{CCursor, CCursorRange, LayoutJob};
use egui::{
    Align, Align2, FontSelection, Label, Layout, Rect, Response, RichText, Slider, SliderClamping,
    Stroke, StrokeKind, TextEdit, Ui, vec2,
};

use super::{NumberField, SliderRange};
use crate::text::{Lang, lowered, tr};
use crate::ui::{Cx, theme};
use crate::units::{Span, number};

const MIN_NAME_WIDTH: f32 = 30.0;
const TEXT_BOX_WIDTH: f32 = 66.0;
const UNIT_WIDTH: f32 = 52.0;
const SLIDER_HEIGHT: f32 = 14.0;
const MAX_TEXT_LENGTH: usize = 40;

/// The significant digits of the value that an empty field stands for.
const USUAL_DIGITS: usize = 3;

/// A value from the slider is rounded to this many significant digits.
const SLIDER_DIGITS: usize = 4;

impl NumberField<'_> {
    /// Shows the name, the text box and the unit, and returns the text box's response.
    pub(super) fn row(
        &self,
        ui: &mut Ui,
        cx: &Cx,
        text: &mut String,
        is_refused: bool,
    ) -> Response {
        let row = ui.horizontal(|ui| {
            self.name_label(ui, cx);
            let field = self.text_box(ui, cx.lang, text);
            self.unit_label(ui, cx.lang);
            field
        });
        if !self.hint.is_empty() {
            row.response.on_hover_text(self.hint);
        }

        let field = row.inner;
        if is_refused {
            let outline = Stroke::new(1.5, cx.palette.danger);
            ui.painter()
                .rect_stroke(field.rect, 4.0, outline, StrokeKind::Middle);
        }
        self.select_all_on_entry(ui, &field, text);
        field
    }

    /// The name and its flag take whatever width the text box and the unit leave.
    fn name_label(&self, ui: &mut Ui, cx: &Cx) {
        let gaps = 2.0 * ui.spacing().item_spacing.x;
        let width = ui.available_width() - TEXT_BOX_WIDTH - UNIT_WIDTH - gaps;
        let size = vec2(width.max(MIN_NAME_WIDTH), theme::ROW);

        ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
            ui.set_min_size(size);
            let mut label = LayoutJob::default();
            let mut append = |text: RichText| {
                text.append_to(
                    &mut label,
                    ui.style(),
                    FontSelection::Default,
                    Align::Center,
                );
            };
            append(RichText::new(self.caption.unwrap_or(self.name)));
            if let Some(flag) = self.flag {
                append(
                    RichText::new(format!(" {flag}"))
                        .small()
                        .color(cx.palette.caution),
                );
            }
            ui.add(Label::new(label).wrap());
        });
    }

    fn text_box(&self, ui: &mut Ui, lang: Lang, text: &mut String) -> Response {
        let mut edit = TextEdit::singleline(text)
            .id(self.id)
            .desired_width(TEXT_BOX_WIDTH)
            .align(Align2::RIGHT_CENTER)
            .char_limit(MAX_TEXT_LENGTH);
        if self.optional {
            let placeholder = match self.usual {
                Some(usual) => self.format(Some(number::round(usual, USUAL_DIGITS)), lang),
                None => lang.t("input-none").to_owned(),
            };
            edit = edit.hint_text(placeholder);
        }
        ui.add(edit).accessible_name(self.name)
    }

    fn unit_label(&self, ui: &mut Ui, lang: Lang) {
        let (shown_unit, _) = lang.shown(self.unit);
        let text = RichText::new(lang.unit(shown_unit)).small().weak();
        ui.add(Label::new(text).truncate());
    }

    /// Selects the whole text when the field gains the focus, so that typing replaces the number.
    ///
    /// After a click it waits for the button's release, which would otherwise undo the selection.
    fn select_all_on_entry(&self, ui: &Ui, field: &Response, text: &str) {
        let pending_id = self.id.with("entered");
        if field.gained_focus() {
            ui.data_mut(|data| data.insert_temp(pending_id, true));
        }
        if !field.has_focus() || ui.input(|input| input.pointer.any_down()) {
            return;
        }

        let pending = ui.data_mut(|data| data.remove_temp::<bool>(pending_id));
        if pending.is_none() || field.changed() {
            return;
        }
        if let Some(mut state) = TextEdit::load_state(ui.ctx(), self.id) {
            let whole_text = CCursorRange::two(CCursor::new(0), CCursor::new(text.chars().count()));
            state.cursor.set_char_range(Some(whole_text));
            TextEdit::store_state(ui.ctx(), self.id, state);
            ui.ctx().request_repaint();
        }
    }

    /// Says why the text is refused, and which value is used meanwhile.
    pub(super) fn show_error(&self, ui: &mut Ui, cx: &Cx, error: &str, kept: Option<f64>) {
        let still_using = match kept {
            Some(value) => {
                let amount = cx.lang.given_amount(value, self.unit);
                tr!(cx.lang, "input-kept", value = amount)
            }
            None => String::new(),
        };
        let text = RichText::new(format!("{error}. {still_using}"))
            .small()
            .color(cx.palette.danger);
        ui.add(Label::new(text).wrap());
    }

    /// Shows the slider, if there is one, and returns the value that it was moved to.
    pub(super) fn show_slider(&self, ui: &mut Ui, cx: &Cx) -> Option<f64> {
        let SliderRange {
            range,
            is_logarithmic,
        } = self.slider?;
        let mut value = self.value?;

        let scope = ui.scope(|ui| {
            ui.spacing_mut().slider_width = ui.available_width();
            ui.spacing_mut().interact_size.y = SLIDER_HEIGHT;
            let slider = Slider::new(&mut value, range.low..=range.high)
                .logarithmic(is_logarithmic)
                .show_value(false)
                .trailing_fill(true)
                .clamping(SliderClamping::Never);
            let name = tr!(cx.lang, "slider-of", name = lowered(self.name));
            ui.add(slider).accessible_name(name)
        });
        let slider = scope.inner;
        if let Some(marked) = self.marked {
            underline(ui, cx, slider.rect, range, marked);
        }

        if slider.changed() {
            Some(number::round(value, SLIDER_DIGITS))
        } else {
            None
        }
    }
}

/// Underlines the stretch `marked` of a linear slider that covers `range`.
fn underline(ui: &Ui, cx: &Cx, slider: Rect, range: Span, marked: Span) {
    // egui keeps the centre of the handle this far from each end.
    let handle_radius = slider.height() / 2.5;
    let track = slider.shrink2(vec2(handle_radius, 0.0));
    let x_of = |value: f64| {
        let share = (value - range.low) / range.width();
        track.lerp_inside(vec2(share as f32, 0.0)).x
    };

    // The line is a point longer at each end, so that a single value still shows.
    let extent = x_of(marked.low) - 1.0..=x_of(marked.high) + 1.0;
    let stroke = Stroke::new(2.0, cx.palette.good);
    ui.painter().hline(extent, track.bottom() - 1.0, stroke);
}
