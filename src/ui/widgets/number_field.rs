//! A labelled number. A value that will not do stays in the field, marked and with its reason, and is not used.

use egui::text::{CCursor, CCursorRange};
use egui::{
    Align, Id, IdMap, Key, Label, Layout, Modifiers, Response, RichText, Slider, SliderClamping,
    Stroke, TextEdit, Ui, vec2,
};

use crate::text::{Lang, lowered, tr};
use crate::ui::{Cx, theme};
use crate::units::{InputFault, Span, number};

const FIELD_WIDTH: f32 = 66.0;
const UNIT_WIDTH: f32 = 52.0;

struct Draft {
    text: String,
    /// The value when typing began. A bad entry falls back to it, and not to the "30" passed on the way to "30x".
    before: Option<f64>,
    error: Option<String>,
}

/// Text that is being typed, or that was refused.
#[derive(Default)]
pub struct Drafts(IdMap<Draft>);

impl Drafts {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn errors(&self) -> impl Iterator<Item = &str> {
        self.0.values().filter_map(|draft| draft.error.as_deref())
    }
}

pub struct NumberField<'a> {
    pub id: Id,
    pub name: &'a str,
    /// Shown in place of the name, where the row already says what it is of.
    pub caption: Option<&'a str>,
    pub unit: &'a str,
    pub value: Option<f64>,
    pub check: &'a dyn Fn(f64) -> Result<(), InputFault>,
    /// Whether it may be left empty.
    pub optional: bool,
    /// What an empty field stands for.
    pub usual: Option<f64>,
    pub hint: &'a str,
    /// A short word under the name, such as "assumed".
    pub flag: Option<&'a str>,
    /// The range of a slider under the field, and whether it is logarithmic.
    pub slider: Option<(Span, bool)>,
    /// A stretch of a linear slider to underline, such as the tested range.
    pub marked: Option<Span>,
}

impl<'a> NumberField<'a> {
    pub fn new(
        id: Id,
        name: &'a str,
        unit: &'a str,
        value: Option<f64>,
        check: &'a dyn Fn(f64) -> Result<(), InputFault>,
    ) -> Self {
        Self {
            id,
            name,
            caption: None,
            unit,
            value,
            check,
            optional: false,
            usual: None,
            hint: "",
            flag: None,
            slider: None,
            marked: None,
        }
    }

    /// Gives the new value when there is one. It has passed the check.
    pub fn show(self, ui: &mut Ui, cx: &mut Cx) -> Option<Option<f64>> {
        let mut draft = cx.drafts.0.remove(&self.id);
        let mut text = draft.as_ref().map_or_else(
            || self.written(self.value, cx.lang),
            |draft| draft.text.clone(),
        );
        let stepped = self.arrow_step(ui);
        let field = self.row(
            ui,
            cx,
            &mut text,
            draft.as_ref().is_some_and(|draft| draft.error.is_some()),
        );

        let mut value = self.value;
        if field.changed() {
            draft = Some(Draft {
                text,
                before: draft.map_or(self.value, |draft| draft.before),
                error: None,
            });
        }
        if let Some(typed) = &mut draft {
            let escaped = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Escape));
            let read = self.read(&typed.text, cx.lang);
            // The value was changed from elsewhere, say by choosing another tool, so the refused text is stale.
            let stale = read.is_err() && !field.changed() && self.value != typed.before;
            // A value is given once. The caller may round it, and must not be given it again in every frame.
            let is_given = read.is_ok() && !field.changed() && typed.error.is_none() && !escaped;
            typed.error = read
                .as_ref()
                .err()
                .map(|fault| format!("{}: {}", self.name, cx.lang.input_fault(fault, self.unit)));
            value = match read {
                _ if stale || is_given => self.value,
                Ok(read) if !escaped => read,
                _ => typed.before,
            };
            if escaped || stale || (typed.error.is_none() && !field.has_focus()) {
                draft = None;
            }
        }
        if let Some(error) = draft.as_ref().and_then(|draft| draft.error.as_ref()) {
            let kept = value.map(|value| {
                tr!(
                    cx.lang,
                    "input-kept",
                    value = cx.lang.given_amount(value, self.unit)
                )
            });
            ui.add(
                Label::new(
                    RichText::new(format!("{error}. {}", kept.unwrap_or_default()))
                        .small()
                        .color(cx.palette.danger),
                )
                .wrap(),
            );
        }
        if let Some(moved) = self
            .slide(ui, cx)
            .or(stepped)
            .filter(|moved| (self.check)(*moved).is_ok())
        {
            (value, draft) = (Some(moved), None);
        }
        cx.drafts.0.extend(draft.map(|draft| (self.id, draft)));
        (value != self.value).then(|| {
            ui.ctx().request_repaint();
            value
        })
    }

    fn written(&self, value: Option<f64>, lang: Lang) -> String {
        let write = |value: f64| match number::round(lang.converted(value, self.unit), 10) {
            tiny if tiny != 0.0 && tiny.abs() < 1e-4 => format!("{tiny:e}"),
            other => other.to_string(),
        };
        lang.decimal(value.map(write).unwrap_or_default())
    }

    fn read(&self, text: &str, lang: Lang) -> Result<Option<f64>, InputFault> {
        if self.optional && text.trim().is_empty() {
            return Ok(None);
        }
        let value = number::parse(text).ok_or(InputFault::NotANumber)?;
        let value = Some(lang.shown(self.unit).1)
            .filter(|factor| *factor != 1.0)
            .map_or(value, |factor| number::round(value / factor, 12));
        (self.check)(value).map(|()| Some(value))
    }

    /// The up and down arrows move the second significant digit.
    fn arrow_step(&self, ui: &mut Ui) -> Option<f64> {
        let value = self
            .value
            .filter(|_| ui.memory(|memory| memory.has_focus(self.id)))?;
        let pressed =
            |(key, _): &(Key, f64)| ui.input_mut(|input| input.consume_key(Modifiers::NONE, *key));
        let (_, sign) = [(Key::ArrowUp, 1.0), (Key::ArrowDown, -1.0)]
            .into_iter()
            .find(pressed)?;
        let step = if value == 0.0 {
            0.1
        } else {
            10f64.powf(
                (value.abs() * (1.0 + sign * value.signum() * 1e-9))
                    .log10()
                    .floor()
                    - 1.0,
            )
        };
        Some(number::round(value + sign * step, 9))
    }

    fn row(&self, ui: &mut Ui, cx: &Cx, text: &mut String, refused: bool) -> Response {
        let row = ui.horizontal(|ui| {
            let room = vec2(
                (ui.available_width()
                    - FIELD_WIDTH
                    - UNIT_WIDTH
                    - 2.0 * ui.spacing().item_spacing.x)
                    .max(30.0),
                theme::ROW,
            );
            ui.allocate_ui_with_layout(room, Layout::left_to_right(Align::Center), |ui| {
                ui.set_min_size(room);
                let mut name = egui::text::LayoutJob::default();
                RichText::new(self.caption.unwrap_or(self.name)).append_to(
                    &mut name,
                    ui.style(),
                    Default::default(),
                    Align::Center,
                );
                if let Some(flag) = self.flag {
                    let flag = RichText::new(format!(" {flag}"))
                        .small()
                        .color(cx.palette.caution);
                    flag.append_to(&mut name, ui.style(), Default::default(), Align::Center);
                }
                ui.add(Label::new(name).wrap())
            });
            let mut edit = TextEdit::singleline(text)
                .id(self.id)
                .desired_width(FIELD_WIDTH)
                .align(egui::Align2::RIGHT_CENTER)
                .char_limit(40);
            if self.optional {
                edit =
                    edit.hint_text(self.usual.map_or(cx.lang.t("input-none").to_owned(), |it| {
                        self.written(Some(number::round(it, 3)), cx.lang)
                    }));
            }
            let field = ui.add(edit).accessible_name(self.name);
            ui.add(
                Label::new(
                    RichText::new(cx.lang.unit(cx.lang.shown(self.unit).0))
                        .small()
                        .weak(),
                )
                .truncate(),
            );
            field
        });
        if !self.hint.is_empty() {
            row.response.on_hover_text(self.hint);
        }
        let field = row.inner;
        if refused {
            ui.painter().rect_stroke(
                field.rect,
                4.0,
                Stroke::new(1.5, cx.palette.danger),
                egui::StrokeKind::Middle,
            );
        }
        self.select_all_on_entry(ui, &field, text.chars().count());
        field
    }

    /// So that typing replaces the number. With the mouse it waits for the release, which would undo the selection.
    fn select_all_on_entry(&self, ui: &Ui, field: &Response, length: usize) {
        let waiting = self.id.with("entered");
        if field.gained_focus() {
            ui.data_mut(|data| data.insert_temp(waiting, true));
        }
        if !field.has_focus() || ui.input(|input| input.pointer.any_down()) {
            return;
        }
        let due = ui
            .data_mut(|data| data.remove_temp::<bool>(waiting))
            .is_some();
        if let Some(mut state) =
            TextEdit::load_state(ui.ctx(), self.id).filter(|_| due && !field.changed())
        {
            state.cursor.set_char_range(Some(CCursorRange::two(
                CCursor::new(0),
                CCursor::new(length),
            )));
            TextEdit::store_state(ui.ctx(), self.id, state);
            ui.ctx().request_repaint();
        }
    }

    fn slide(&self, ui: &mut Ui, cx: &Cx) -> Option<f64> {
        let ((span, log), mut value) = self.slider.zip(self.value)?;
        let slider = ui.scope(|ui| {
            ui.spacing_mut().slider_width = ui.available_width();
            ui.spacing_mut().interact_size.y = 14.0;
            let slider = Slider::new(&mut value, span.low..=span.high)
                .logarithmic(log)
                .show_value(false)
                .trailing_fill(true);
            ui.add(slider.clamping(SliderClamping::Never))
                .accessible_name(tr!(cx.lang, "slider-of", name = lowered(self.name)))
        });
        if let Some(marked) = self.marked {
            // egui keeps the handle's centre a radius away from each end.
            let track = slider
                .inner
                .rect
                .shrink2(vec2(slider.inner.rect.height() / 2.5, 0.0));
            let [from, to] = [marked.low, marked.high].map(|end| {
                track
                    .lerp_inside(vec2(((end - span.low) / span.width()) as f32, 0.0))
                    .x
            });
            ui.painter().hline(
                from - 1.0..=to + 1.0,
                track.bottom() - 1.0,
                Stroke::new(2.0, cx.palette.good),
            );
        }
        slider.inner.changed().then(|| number::round(value, 4))
    }
}

/// The two ends of a range, side by side in a row.
pub fn range_fields(
    ui: &mut Ui,
    cx: &mut Cx,
    of: &str,
    range: &mut Span,
    check: &dyn Fn(f64) -> Result<(), InputFault>,
) {
    for (end, key) in [
        (&mut range.low, "range-from"),
        (&mut range.high, "range-to"),
    ] {
        let name = format!("{of}, {}", cx.lang.t(key));
        let field = NumberField {
            caption: Some(cx.lang.t(key)),
            ..NumberField::new(Id::unique(&name), &name, "", Some(*end), check)
        };
        *end = super::column(ui, 170.0, |ui| field.show(ui, cx))
            .flatten()
            .unwrap_or(*end);
    }
}
