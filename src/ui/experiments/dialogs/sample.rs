//! Fits a power law to any model over a range, by making an experiment of the model's answers.

use std::sync::Arc;

use egui::{Id, Ui};

use super::{Page, Turn};
use crate::catalog::search;
use crate::fit::MOST_FACTORS;
use crate::model::Model;
use crate::plan::Severity;
use crate::project::experiment::make;
use crate::project::{Project, builtin};
use crate::text::{Lang, plain, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Chooser, NumberField};
use crate::units::{Quantity, Span, number};

pub struct SamplePage {
    model: Arc<Model>,
    output: usize,
    inputs: Vec<f64>,
    /// For each input: whether it is varied, and over what.
    ranges: Vec<(bool, Span)>,
}

impl Default for SamplePage {
    /// The heat balance is the model that most needs one.
    fn default() -> Self {
        let models = &builtin::catalog().models;
        Self::at_typical(
            models
                .iter()
                .find(|model| model.id.starts_with("heat-balance"))
                .unwrap_or(&models[0])
                .clone(),
        )
    }
}

impl SamplePage {
    pub fn of(model: Arc<Model>, inputs: Vec<f64>, output: usize) -> Self {
        let ranges = model.inputs.iter().map(|input| {
            let is_regime = matches!(
                input.variable.quantity,
                Some(Quantity::Speed | Quantity::Feed | Quantity::FeedPerTooth)
            );
            (
                is_regime,
                input
                    .tested
                    .filter(|_| !input.is_fixed())
                    .unwrap_or(input.span()),
            )
        });
        Self {
            ranges: ranges.collect(),
            model,
            inputs,
            output,
        }
    }

    fn at_typical(model: Arc<Model>) -> Self {
        let (inputs, output) = (
            model.typical_inputs(),
            model.results().last().map_or(0, |(index, _)| index),
        );
        Self::of(model, inputs, output)
    }

    fn inputs(&mut self, ui: &mut Ui, cx: &mut Cx) {
        for (index, (input, (varied, range))) in
            self.model.inputs.iter().zip(&mut self.ranges).enumerate()
        {
            let (name, check) = (cx.lang.variable_with_symbol(&input.variable), |value| {
                input.check(value)
            });
            ui.horizontal_top(|ui| {
                if widgets::column(ui, 230.0, |ui| {
                    ui.checkbox(varied, cx.lang.titled(&name, &input.variable.unit))
                })
                .changed()
                {
                    cx.drafts.clear();
                }
                if *varied {
                    return widgets::range_fields(ui, cx, &name, range, &check);
                }
                let field = NumberField::new(
                    Id::unique(("held", index)),
                    &name,
                    "",
                    Some(self.inputs[index]),
                    &check,
                );
                let shown = widgets::column(ui, 170.0, |ui| {
                    NumberField {
                        caption: Some(cx.lang.t("sample-held")),
                        ..field
                    }
                    .show(ui, cx)
                });
                self.inputs[index] = shown.flatten().unwrap_or(self.inputs[index]);
            });
        }
    }
}

impl Page for SamplePage {
    fn title(&self) -> &'static str {
        "begin-sample"
    }

    fn width(&self) -> f32 {
        620.0
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) -> Turn {
        let lang = cx.lang;
        ui.label(lang.t("sample-text"));
        let chooser = Chooser {
            name: lang.t("sample-model"),
            current: &lang.model(&self.model),
            width: ui.available_width(),
        };
        let found = |query: &str| {
            let named = project
                .all_models()
                .into_iter()
                .map(|model| (lang.model(&model), model));
            named
                .filter(|(name, _)| search::matches([name.as_str()], query))
                .collect()
        };
        if let Some(model) = chooser.show(ui, cx, found) {
            *self = Self::at_typical(model);
            cx.drafts.clear();
        }
        ui.horizontal(|ui| {
            let outputs = self
                .model
                .results()
                .map(|(index, output)| (index, &output.variable));
            widgets::variable_list(ui, cx, lang.t("role-response"), &mut self.output, outputs);
        });
        super::scrolled(ui, 300.0, |ui| self.inputs(ui, cx));

        let varied: Vec<(usize, Span)> = self
            .ranges
            .iter()
            .enumerate()
            .filter(|(_, it)| it.0)
            .map(|(index, it)| (index, it.1))
            .collect();
        let suits = (1..=MOST_FACTORS).contains(&varied.len())
            && varied
                .iter()
                .all(|(_, range)| range.low > 0.0 && range.width() > 0.0);
        if !suits {
            widgets::notice(
                ui,
                cx,
                Severity::Caution,
                &tr!(lang, "sample-needs", most = MOST_FACTORS),
            );
        }
        let make = suits.then_some(|| {
            let name =
                Lang::bilingual(|lang| tr!(lang, "sample-name", model = lang.model(&self.model)));
            let mut experiment =
                make::from_model(name, &self.model, &self.inputs, &varied, self.output);
            experiment.note = Lang::bilingual(|lang| {
                let held = self
                    .model
                    .inputs
                    .iter()
                    .zip(&self.inputs)
                    .zip(&self.ranges)
                    .filter(|(_, (varied, _))| !varied);
                let held = held.map(|((it, value), _)| {
                    format!(
                        "{} {}",
                        plain(&it.variable.symbol),
                        lang.given_amount(number::round(*value, 5), &it.variable.unit)
                    )
                });
                let cautions = self
                    .model
                    .notes
                    .iter()
                    .filter(|note| note.kind == crate::model::NoteKind::Caution)
                    .map(|note| lang.pick(&note.text));
                let held = Some(held.collect::<Vec<_>>().join("; "))
                    .filter(|held| !held.is_empty())
                    .map(|held| tr!(lang, "sample-note-held", held = held));
                [lang.t("sample-note")]
                    .into_iter()
                    .chain(held.as_deref())
                    .chain(cautions)
                    .collect::<Vec<_>>()
                    .join(" ")
            });
            experiment
        });
        super::conclude(ui, cx, lang.t("sample-make"), make)
    }
}
