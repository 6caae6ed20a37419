//! The fields for the steps of a machine's spindle speed and feed, each typed as a list of numbers.

use egui::{Id, TextEdit, Ui};

use super::form::Form;
use crate::catalog::Machine;
use crate::plan::Field;
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::units::{check_range, number};

const MAX_CHARACTERS: usize = 4000;
const SEPARATORS: [char; 4] = [';', ' ', '\n', '\t'];
/// The significant digits that a typed step keeps, which drops the rounding noise of a conversion from inches.
const DIGITS: usize = 12;

/// One of a machine's lists of steps.
#[derive(Clone, Copy)]
enum StepList {
    SpindleSpeeds,
    /// A lathe's feeds, in mm/rev.
    Feeds,
    /// A mill's feed rates, in mm/min.
    FeedRates,
}

impl StepList {
    /// Returns a field that has the same unit and allowed range as a step.
    fn similar_field(self) -> Field {
        match self {
            Self::SpindleSpeeds => Field::NMin,
            Self::Feeds => Field::SMin,
            Self::FeedRates => Field::FeedRateMin,
        }
    }

    fn label(self, lang: Lang) -> String {
        let name = match self {
            Self::SpindleSpeeds => lang.t("entry-n-steps"),
            Self::Feeds | Self::FeedRates => lang.t("entry-s-steps"),
        };
        let (unit, _) = lang.shown(self.similar_field().unit());
        lang.titled(name, unit)
    }

    fn within(self, machine: &mut Machine) -> &mut Vec<f64> {
        match self {
            Self::SpindleSpeeds => &mut machine.n_steps,
            Self::Feeds => &mut machine.s_steps,
            Self::FeedRates => &mut machine.feed_rate_steps,
        }
    }

    fn format(self, lang: Lang, steps: &[f64]) -> String {
        let unit = self.similar_field().unit();
        let numbers: Vec<String> = steps
            .iter()
            .map(|&step| lang.given(lang.converted(step, unit)))
            .collect();
        numbers.join("; ")
    }

    /// Reads numbers that are separated by semicolons or spaces. The error is a message for the user.
    fn parse(self, lang: Lang, text: &str) -> Result<Vec<f64>, String> {
        let mut steps = Vec::new();
        for word in text.split(SEPARATORS).filter(|word| !word.is_empty()) {
            let Some(step) = self.parse_step(lang, word) else {
                return Err(tr!(lang, "entry-bad-step", found = word));
            };
            steps.push(step);
        }
        if steps.len() > Machine::MOST_STEPS {
            return Err(tr!(lang, "entry-many-steps", most = Machine::MOST_STEPS));
        }
        Ok(steps)
    }

    fn parse_step(self, lang: Lang, word: &str) -> Option<f64> {
        let field = self.similar_field();
        let (_, factor) = lang.shown(field.unit());
        let typed = number::parse(word.trim_end_matches(','))?;
        let step = number::round(typed / factor, DIGITS);
        check_range(step, field.range()).ok()?;
        Some(step)
    }
}

/// Text that is being typed, or that was refused.
#[derive(Clone)]
struct Draft {
    text: String,
    /// The machine's steps when the text was kept. If they have changed since, say by an undo, the text is stale.
    steps: Vec<f64>,
}

/// Shows the machine's steps of spindle speed, and of feed or feed rate.
pub fn show(ui: &mut Ui, cx: &Cx, form: &mut Form) {
    show_list(ui, cx, form, StepList::SpindleSpeeds);
    if form.operation.machine.feeds_by_the_minute() {
        show_list(ui, cx, form, StepList::FeedRates);
    } else {
        show_list(ui, cx, form, StepList::Feeds);
    }
}

/// Shows the field of one list. Text that cannot be read stays in the field, with the reason under it.
fn show_list(ui: &mut Ui, cx: &Cx, form: &mut Form, list: StepList) {
    let lang = cx.lang;
    let id = Id::unique(("steps", list.similar_field()));
    let name = list.label(lang);

    let current = list.within(&mut form.operation.machine);
    let mut text = match ui.data(|data| data.get_temp::<Draft>(id)) {
        Some(draft) if draft.steps == *current => draft.text,
        Some(_) | None => list.format(lang, current),
    };

    let label = ui.label(&name);
    let field = TextEdit::multiline(&mut text)
        .id(id)
        .desired_rows(1)
        .desired_width(ui.available_width())
        .char_limit(MAX_CHARACTERS)
        .hint_text(lang.t("entry-stepless"));
    let field = ui.add(field).labelled_by(label.id);

    match list.parse(lang, &text) {
        Ok(steps) if field.changed() => {
            let machine = &mut form.edit(&name, Some(id)).machine;
            *list.within(machine) = steps;
        }
        Ok(_) if field.has_focus() => {}
        Ok(_) => {
            ui.data_mut(|data| data.remove::<Draft>(id));
            return;
        }
        Err(reason) => {
            ui.colored_label(cx.palette.danger, reason);
        }
    }
    let steps = list.within(&mut form.operation.machine).clone();
    ui.data_mut(|data| data.insert_temp(id, Draft { text, steps }));
}
