//! Fits a power law to any model over a range, by making an experiment of the model's answers.

use std::sync::Arc;

use egui::{Id, Ui};

use super::page::{self, Page, Status};
use crate::catalog::search;
use crate::fit::MOST_FACTORS;
use crate::model::{Input, Model, NoteKind};
use crate::plan::Severity;
use crate::project::experiment::{Experiment, make};
use crate::project::{Project, builtin};
use crate::text::{Lang, plain, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Chooser, NumberField};
use crate::units::{Quantity, Span, number};

/// The height, in points, that the list of inputs leaves for the rest of the dialog.
const RESERVED_HEIGHT: f32 = 300.0;

/// What is done with one input of the model. It keeps both its range and its value, so that
/// neither is lost when the user ticks or unticks it.
struct InputSetting {
    is_varied: bool,
    range: Span,
    held_at: f64,
}

impl InputSetting {
    /// At first, speed and feed are varied over their tested ranges, and the rest are held.
    fn new(input: &Input, held_at: f64) -> Self {
        let is_varied = matches!(
            input.variable.quantity,
            Some(Quantity::Speed | Quantity::Feed | Quantity::FeedPerTooth)
        );
        let range = match input.tested {
            Some(tested) if !input.is_fixed() => tested,
            Some(_) | None => input.span(),
        };
        Self {
            is_varied,
            range,
            held_at,
        }
    }

    /// Shows the tick, and then either the range or the value.
    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, index: usize, input: &Input) {
        let lang = cx.lang;
        let name = lang.variable_with_symbol(&input.variable);
        let check = |value| input.check(value);

        let title = lang.titled(&name, &input.variable.unit);
        let tick = widgets::column(ui, 230.0, |ui| ui.checkbox(&mut self.is_varied, title));
        if tick.changed() {
            cx.drafts.clear();
        }

        if self.is_varied {
            widgets::range_fields(ui, cx, &name, &mut self.range, &check);
            return;
        }
        let id = Id::unique(("held", index));
        let mut field = NumberField::new(id, &name, "", Some(self.held_at), &check);
        field.caption = Some(lang.t("sample-held"));
        if let Some(Some(typed)) = widgets::column(ui, 170.0, |ui| field.show(ui, cx)) {
            self.held_at = typed;
        }
    }
}

/// The "Power law of a model" dialog.
pub struct PowerLawPage {
    model: Arc<Model>,
    output: usize,
    /// One for each of the model's inputs.
    settings: Vec<InputSetting>,
}

impl Default for PowerLawPage {
    /// Starts with the heat balance, which is the model that most needs a power law.
    fn default() -> Self {
        let models = &builtin::catalog().models;
        let heat_balance = models
            .iter()
            .find(|model| model.id.starts_with("heat-balance"));
        Self::at_typical_inputs(heat_balance.unwrap_or(&models[0]).clone())
    }
}

impl PowerLawPage {
    /// The inputs that are not varied are held at `inputs`.
    pub fn new(model: Arc<Model>, inputs: Vec<f64>, output: usize) -> Self {
        let settings = model
            .inputs
            .iter()
            .zip(inputs)
            .map(|(input, value)| InputSetting::new(input, value))
            .collect();
        Self {
            model,
            output,
            settings,
        }
    }

    fn at_typical_inputs(model: Arc<Model>) -> Self {
        let inputs = model.typical_inputs();
        let last_result = model.results().last().map_or(0, |(index, _)| index);
        Self::new(model, inputs, last_result)
    }

    fn model_chooser(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) {
        let lang = cx.lang;
        let chooser = Chooser {
            name: lang.t("sample-model"),
            current: &lang.model(&self.model),
            width: ui.available_width(),
        };
        let candidates = |query: &str| {
            project
                .all_models()
                .into_iter()
                .map(|model| (lang.model(&model), model))
                .filter(|(name, _)| search::matches([name.as_str()], query))
                .collect()
        };
        if let Some(model) = chooser.show(ui, cx, candidates) {
            *self = Self::at_typical_inputs(model);
            cx.drafts.clear();
        }
    }

    /// The index and the range of each input that is varied.
    fn varied_inputs(&self) -> Vec<(usize, Span)> {
        let mut varied = Vec::new();
        for (index, setting) in self.settings.iter().enumerate() {
            if setting.is_varied {
                varied.push((index, setting.range));
            }
        }
        varied
    }

    fn experiment(&self, varied: &[(usize, Span)]) -> Experiment {
        let name =
            Lang::bilingual(|lang| tr!(lang, "sample-name", model = lang.model(&self.model)));
        let inputs: Vec<f64> = self
            .settings
            .iter()
            .map(|setting| setting.held_at)
            .collect();
        let mut experiment = make::from_model(name, &self.model, &inputs, varied, self.output);
        experiment.note = Lang::bilingual(|lang| self.note(lang));
        experiment
    }

    /// Says that the rows are computed and what was held, and repeats the model's cautions.
    fn note(&self, lang: Lang) -> String {
        let mut held = Vec::new();
        for (input, setting) in self.model.inputs.iter().zip(&self.settings) {
            if !setting.is_varied {
                let variable = &input.variable;
                let amount = lang.given_amount(number::round(setting.held_at, 5), &variable.unit);
                held.push(format!("{} {amount}", plain(&variable.symbol)));
            }
        }

        let mut sentences = vec![lang.t("sample-note").to_owned()];
        if !held.is_empty() {
            sentences.push(tr!(lang, "sample-note-held", held = held.join("; ")));
        }
        for note in &self.model.notes {
            if note.kind == NoteKind::Caution {
                sentences.push(lang.pick(&note.text).to_owned());
            }
        }
        sentences.join(" ")
    }
}

impl Page for PowerLawPage {
    fn title_key(&self) -> &'static str {
        "begin-sample"
    }

    fn width(&self) -> f32 {
        620.0
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) -> Status {
        let lang = cx.lang;
        ui.label(lang.t("sample-text"));
        self.model_chooser(ui, cx, project);
        ui.horizontal(|ui| {
            let results = self
                .model
                .results()
                .map(|(index, output)| (index, &output.variable));
            widgets::variable_list(ui, cx, lang.t("role-response"), &mut self.output, results);
        });
        page::scrolled(ui, RESERVED_HEIGHT, |ui| {
            for (index, input) in self.model.inputs.iter().enumerate() {
                ui.horizontal_top(|ui| self.settings[index].show(ui, cx, index, input));
            }
        });

        let varied = self.varied_inputs();
        let make = if can_fit_over(&varied) {
            Some(|| self.experiment(&varied))
        } else {
            let message = tr!(lang, "sample-needs", most = MOST_FACTORS);
            widgets::notice(ui, cx, Severity::Caution, &message);
            None
        };
        page::make_or_cancel(ui, cx, lang.t("sample-make"), make)
    }
}

/// A power law is fitted on logarithms, so each range must rise and lie above zero.
fn can_fit_over(varied: &[(usize, Span)]) -> bool {
    let is_usable = |range: Span| range.low > 0.0 && range.width() > 0.0;
    (1..=MOST_FACTORS).contains(&varied.len()) && varied.iter().all(|(_, range)| is_usable(*range))
}
