//! A labelled number. A value that is refused stays in the field with its reason, and is not used.

mod draft;
mod row;

use egui::{Id, Key, Modifiers, Ui};

use draft::Draft;
pub use draft::Drafts;

use crate::text::Lang;
use crate::ui::Cx;
use crate::units::{InputFault, Span, number};

/// A value is shown with at most this many significant digits, which hides rounding noise.
const SHOWN_DIGITS: usize = 10;

/// A value that is typed in inches is rounded to this many significant digits in metric units.
const CONVERTED_DIGITS: usize = 12;

/// A value that an arrow key has stepped is rounded to this many significant digits.
const STEPPED_DIGITS: usize = 9;

/// A value nearer to zero than this is written with an exponent.
const SMALLEST_PLAIN_VALUE: f64 = 1e-4;

/// The reach of a slider under a field. It is in the field's unit, and a typed value may lie beyond it.
#[derive(Clone, Copy)]
pub struct SliderRange {
    pub range: Span,
    pub is_logarithmic: bool,
}

impl SliderRange {
    pub fn linear(range: Span) -> Self {
        Self {
            range,
            is_logarithmic: false,
        }
    }

    pub fn logarithmic(range: Span) -> Self {
        Self {
            range,
            is_logarithmic: true,
        }
    }
}

/// A field for one number, with its name, its unit and perhaps a slider.
pub struct NumberField<'a> {
    pub id: Id,
    pub name: &'a str,
    /// A text to show in place of the name, where the row already says what the number is of.
    pub caption: Option<&'a str>,
    /// The metric unit of the value. The field converts to inches where the language asks for them.
    pub unit: &'a str,
    pub value: Option<f64>,
    /// Decides whether a value may be used.
    pub check: &'a dyn Fn(f64) -> Result<(), InputFault>,
    /// Whether the field may be left empty.
    pub optional: bool,
    /// The value that an empty field stands for.
    pub usual: Option<f64>,
    /// The tooltip, unless it is empty.
    pub hint: &'a str,
    /// A short word after the name, such as "assumed".
    pub flag: Option<&'a str>,
    /// A slider to show under the field.
    pub slider: Option<SliderRange>,
    /// A stretch of a linear slider to underline, such as the tested range.
    pub marked: Option<Span>,
}

impl<'a> NumberField<'a> {
    /// A field that must be filled in, with no hint and no slider.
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

    /// Shows the field, and returns the new value in a frame that changes it.
    ///
    /// A number that is returned has passed the check. `Some(None)` is a field that was emptied.
    pub fn show(self, ui: &mut Ui, cx: &mut Cx) -> Option<Option<f64>> {
        let mut draft = cx.drafts.take(self.id);
        let mut text = match &draft {
            Some(draft) => draft.text.clone(),
            None => self.format(self.value, cx.lang),
        };
        let was_refused = draft.as_ref().is_some_and(|draft| draft.error.is_some());

        // The arrow keys are taken first, or the text field would use them itself.
        let stepped = self.step_by_arrow_key(ui);
        let field = self.row(ui, cx, &mut text, was_refused);
        if field.changed() {
            draft = Some(Draft::typed(text, draft, self.value));
        }

        let mut value = self.value;
        if let Some(typed) = draft {
            let verdict = self.judge(typed, ui, &field, cx.lang);
            value = verdict.value;
            draft = verdict.draft;
        }
        if let Some(error) = draft.as_ref().and_then(|draft| draft.error.as_ref()) {
            self.show_error(ui, cx, error, value);
        }

        let slid = self.show_slider(ui, cx);
        if let Some(moved) = slid.or(stepped)
            && (self.check)(moved).is_ok()
        {
            value = Some(moved);
            draft = None;
        }

        if let Some(draft) = draft {
            cx.drafts.keep(self.id, draft);
        }
        if value == self.value {
            return None;
        }
        ui.ctx().request_repaint();
        Some(value)
    }

    /// Writes a value as the field shows it.
    fn format(&self, value: Option<f64>, lang: Lang) -> String {
        let Some(value) = value else {
            return String::new();
        };
        let shown = number::round(lang.converted(value, self.unit), SHOWN_DIGITS);
        let is_tiny = shown != 0.0 && shown.abs() < SMALLEST_PLAIN_VALUE;
        let text = if is_tiny {
            format!("{shown:e}")
        } else {
            shown.to_string()
        };
        lang.decimal(text)
    }

    /// Reads what was typed as a value in the metric unit, and checks it.
    fn parse(&self, text: &str, lang: Lang) -> Result<Option<f64>, InputFault> {
        if self.optional && text.trim().is_empty() {
            return Ok(None);
        }

        let mut value = number::parse(text).ok_or(InputFault::NotANumber)?;
        let (_, factor) = lang.shown(self.unit);
        if factor != 1.0 {
            value = number::round(value / factor, CONVERTED_DIGITS);
        }
        (self.check)(value)?;
        Ok(Some(value))
    }

    /// The value after a press of the up or the down arrow, if the field has the focus.
    fn step_by_arrow_key(&self, ui: &Ui) -> Option<f64> {
        let value = self.value?;
        if !ui.memory(|memory| memory.has_focus(self.id)) {
            return None;
        }

        let consume = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        let direction = if consume(Key::ArrowUp) {
            1.0
        } else if consume(Key::ArrowDown) {
            -1.0
        } else {
            return None;
        };
        let stepped = value + direction * step_size(value, direction);
        Some(number::round(stepped, STEPPED_DIGITS))
    }
}

/// One unit of the value's second significant digit. `direction` is 1 for up and -1 for down.
fn step_size(value: f64, direction: f64) -> f64 {
    if value == 0.0 {
        return 0.1;
    }
    // The value is nudged the way that it goes, so that 10 steps up to 11 but down to 9.9.
    let nudged = value.abs() * (1.0 + direction * value.signum() * 1e-9);
    10f64.powf(nudged.log10().floor() - 1.0)
}

/// Fields for the two ends of a range, side by side. `subject` names the range for screen readers.
pub fn range_fields(
    ui: &mut Ui,
    cx: &mut Cx,
    subject: &str,
    range: &mut Span,
    check: &dyn Fn(f64) -> Result<(), InputFault>,
) {
    const END_WIDTH: f32 = 170.0;

    let lang = cx.lang;
    let mut end_field = |caption: &str, end: &mut f64| {
        let name = format!("{subject}, {caption}");
        let field = NumberField {
            caption: Some(caption),
            ..NumberField::new(Id::unique(&name), &name, "", Some(*end), check)
        };
        let changed = super::column(ui, END_WIDTH, |ui| field.show(ui, cx));
        if let Some(entered) = changed.flatten() {
            *end = entered;
        }
    };
    end_field(lang.t("range-from"), &mut range.low);
    end_field(lang.t("range-to"), &mut range.high);
}
