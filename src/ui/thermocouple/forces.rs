//! The three cutting forces that follow from the EMF of a trial pass.

use egui::Ui;

use super::readout;
use crate::model::Model;
use crate::project::builtin;
use crate::text::Lang;
use crate::thermocouple::TrialPass;
use crate::ui::Cx;
use crate::ui::widgets::{self, fields};
use crate::units::Span;

/// The id of the built-in model that gives the forces.
const MODEL_ID: &str = "emf-forces";

// The values that may be typed, in m/min, mm/rev and mm.
const SPEED_RANGE: Span = Span::new(1.0, 1000.0);
const FEED_RANGE: Span = Span::new(0.01, 5.0);
const DEPTH_RANGE: Span = Span::new(0.01, 30.0);

/// A trial pass of the project's, and the cut whose forces are wanted.
pub struct ForcesForm {
    /// The index of the pass, among the project's.
    pub selected_pass: usize,
    /// The cutting speed, in m/min.
    speed: f64,
    /// The feed, in mm/rev.
    feed: f64,
    /// The depth of cut, in mm.
    depth: f64,
}

impl Default for ForcesForm {
    fn default() -> Self {
        Self {
            selected_pass: 0,
            speed: TrialPass::SPEED,
            feed: TrialPass::FEED,
            depth: TrialPass::DEPTH,
        }
    }
}

impl ForcesForm {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, passes: &[TrialPass]) {
        let lang = cx.lang;
        widgets::heading(ui, lang.t("pass-forces"));

        self.selected_pass = self.selected_pass.min(passes.len().saturating_sub(1));
        let models = &builtin::catalog().models;
        let model = models.iter().find(|model| model.id == MODEL_ID);
        let Some((pass, model)) = passes.get(self.selected_pass).zip(model) else {
            widgets::small_print(ui, lang.t("pass-none"));
            return;
        };

        self.choose_pass(ui, lang, passes);
        self.show_cutting_data(ui, cx);
        self.show_forces(ui, cx, model, pass);
        widgets::small_print(ui, lang.t("pass-caution"));

        if ui.button(lang.t("saved-remove")).clicked() {
            let index = self.selected_pass;
            cx.edit(lang.t("saved-remove"), None, move |project| {
                if index < project.trial_passes.len() {
                    project.trial_passes.remove(index);
                }
            });
        }
    }

    fn choose_pass(&mut self, ui: &mut Ui, lang: Lang, passes: &[TrialPass]) {
        let name = |index: usize| {
            let pass = &passes[index];
            let emf = lang.given_amount(pass.emf, "mV");
            lang.marked(format!("{}, {emf}", pass.name), pass.simulated)
        };
        let label = lang.t("pass-saved");
        fields::choice(ui, label, &mut self.selected_pass, 0..passes.len(), name);
    }

    fn show_cutting_data(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let mut field = |key, unit, value: &mut f64, range| {
            fields::number(ui, cx, key, unit, value, range);
        };
        field("quantity-speed", "m/min", &mut self.speed, SPEED_RANGE);
        field("quantity-feed", "mm/rev", &mut self.feed, FEED_RANGE);
        field("quantity-depth", "mm", &mut self.depth, DEPTH_RANGE);
    }

    fn show_forces(&self, ui: &mut Ui, cx: &Cx, model: &Model, pass: &TrialPass) {
        let given = [
            ("e", pass.emf),
            ("v", self.speed),
            ("s", self.feed),
            ("t", self.depth),
        ];
        let mut inputs = model.typical_inputs();
        for (name, value) in given {
            if let Some(input) = model.input_named(name) {
                inputs[input] = value;
            }
        }

        let slots = model.evaluate(&inputs);
        for (index, output) in model.results() {
            let force = slots[model.output_slot(index)];
            let amount = cx.lang.amount(force, &output.variable.unit);
            readout::strong(ui, cx, &cx.lang.variable(&output.variable), &amount);
        }
    }
}
