//! The section in which the shop's tool lives and temperatures are listed and recorded.

use egui::Ui;

use super::folded::folded;
use crate::catalog::{Observation, Outcome};
use crate::plan::{Operation, Plan};
use crate::text::tr;
use crate::ui::forms::{RecordField, RecordForm};
use crate::ui::{Cx, widgets};

/// The record that is being typed.
#[derive(Default)]
pub struct Experience {
    form: RecordForm,
    /// In minutes.
    life: Option<f64>,
    /// In °C.
    temperature: Option<f64>,
}

impl Experience {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, operation: &Operation, plan: &Plan) {
        let title = tr!(
            cx.lang,
            "record-title",
            count = operation.own_observations().count()
        );
        folded(ui, "plan-experience", &title, |ui| {
            for observation in operation.own_observations() {
                record_row(ui, cx, operation, observation);
            }
            if operation.can_learn_its_life() {
                self.new_record(ui, cx, operation, plan);
            } else {
                widgets::small_print(ui, cx.lang.t("record-impossible"));
            }
        });
    }

    fn new_record(&mut self, ui: &mut Ui, cx: &mut Cx, operation: &Operation, plan: &Plan) {
        let lang = cx.lang;
        widgets::small_print(ui, lang.t("record-hint"));
        let cut = self.form.cut(ui, cx, operation, plan.advised_regime());

        let life = RecordField {
            name: lang.t("record-life"),
            unit: "min",
            range: Observation::LIVES,
            usual: None,
        };
        let mut outcomes = Vec::from_iter(life.show(ui, cx, &mut self.life).map(Outcome::ToolLife));
        if let Some(range) = operation.readable_temperatures() {
            let temperature = RecordField {
                name: lang.t("record-temperature"),
                unit: "°C",
                range,
                usual: None,
            };
            outcomes.extend(
                temperature
                    .show(ui, cx, &mut self.temperature)
                    .map(Outcome::Temperature),
            );
        }

        let observations = outcomes
            .into_iter()
            .filter_map(|outcome| Some(cut?.with(outcome)))
            .collect();
        if self
            .form
            .keep_button(ui, cx, lang.t("record-keep"), observations)
        {
            self.life = None;
            self.temperature = None;
        }
    }
}

/// A record that is deleted goes from the library too, or it would come back with the next plan.
fn record_row(ui: &mut Ui, cx: &mut Cx, operation: &Operation, observation: &Observation) {
    let text = cx.lang.observation(observation, operation.feed().unit());
    let label = tr!(cx.lang, "entry-remove-model", name = text.as_str());
    if widgets::removable(ui, text, &label) {
        cx.library.remove_observation(observation);
        let observation = observation.clone();
        cx.edit(label, None, move |project| {
            if let Some(place) = project
                .observations
                .iter()
                .position(|other| *other == observation)
            {
                project.observations.remove(place);
            }
        });
    }
}
