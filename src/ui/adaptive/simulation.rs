//! The Simulation tab: a planned pass with and without control.

use std::sync::Arc;

use egui::{CentralPanel, FontId, Ui};

use crate::adaptive::{Comparison, Plant, PlantError};
use crate::figure::Charts;
use crate::plan::{Field, Group, Operation, Pass, Sequence, Severity};
use crate::project::Project;
use crate::text::Lang;
use crate::ui::forms::{self, Form};
use crate::ui::widgets::{self, ChartView};
use crate::ui::{Cx, theme};

/// What the user chose to simulate, by indices.
#[derive(Clone, Copy, Default, PartialEq)]
struct Selection {
    operation: usize,
    pass: usize,
    /// One of the material's models, or `None` for the force model that the plan uses.
    force_model: Option<usize>,
}

impl Selection {
    /// Selects the first pass of an operation, with the plan's force model.
    fn of_operation(operation: usize) -> Self {
        Self {
            operation,
            pass: 0,
            force_model: None,
        }
    }
}

/// The state of the Simulation tab.
#[derive(Default)]
pub struct SimulationView {
    selection: Selection,
    /// The last simulation, which is kept until its operation or the selection changes.
    simulation: Option<Simulation>,
    charts: [ChartView; 3],
}

impl SimulationView {
    pub fn select_operation(&mut self, operation: usize) {
        self.selection = Selection::of_operation(operation);
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) {
        let last_operation = project.operations.len().saturating_sub(1);
        self.selection.operation = self.selection.operation.min(last_operation);
        let Some(operation) = project.operations.get(self.selection.operation) else {
            CentralPanel::default().show(ui, |ui| {
                ui.centered_and_justified(|ui| ui.weak(cx.lang.t("adaptive-empty")))
            });
            return;
        };

        if let Some(simulation) = &self.simulation
            && !simulation.is_of(operation, self.selection)
        {
            self.simulation = None;
        }
        let simulation = self
            .simulation
            .get_or_insert_with(|| Simulation::new(operation.clone(), self.selection));

        self.selection = super::settings_panel(ui, |ui| simulation.settings(ui, cx, project));
        if self.selection != simulation.selection {
            ui.ctx().request_repaint();
        }

        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| simulation.results(ui, cx, &mut self.charts));
    }
}

/// A simulated pass, with what it was made from.
struct Simulation {
    operation: Arc<Operation>,
    selection: Selection,
    sequence: Sequence,
    /// The index of the simulated pass. It is the last one if the selected pass no longer exists.
    pass_index: usize,
    /// The indices of the material's models that can be selected.
    force_models: Vec<usize>,
    outcome: Result<Outcome, PlantError>,
}

struct Outcome {
    plant: Plant,
    comparison: Comparison,
}

impl Simulation {
    fn new(operation: Arc<Operation>, selection: Selection) -> Self {
        let sequence = Sequence::solve(&operation);
        let pass_index = selection.pass.min(sequence.passes.len() - 1);
        let pass = &sequence.passes[pass_index];
        let force_models = Plant::force_models(&pass.operation).collect();
        let outcome = Plant::new(pass, selection.force_model).map(|plant| {
            let comparison = Comparison::new(&plant, &pass.operation);
            Outcome { plant, comparison }
        });

        Self {
            operation,
            selection,
            sequence,
            pass_index,
            force_models,
            outcome,
        }
    }

    fn is_of(&self, operation: &Arc<Operation>, selection: Selection) -> bool {
        Arc::ptr_eq(&self.operation, operation) && self.selection == selection
    }

    fn results(&self, ui: &mut Ui, cx: &Cx, views: &mut [ChartView]) {
        let outcome = match &self.outcome {
            Ok(outcome) => outcome,
            Err(error) => {
                widgets::notice(ui, cx, Severity::Danger, cx.lang.plant_error(*error));
                return;
            }
        };
        let pass = &self.sequence.passes[self.pass_index];

        widgets::two_forms(ui, |ui, side| {
            if side == widgets::Side::First {
                outcome.table(ui, cx.lang);
            } else {
                outcome.verdict(ui, cx, pass);
            }
        });
        ui.separator();
        outcome.charts(ui, cx, &pass.operation, views);
    }

    /// Shows the settings, and returns the selection as the user left it.
    fn settings(&self, ui: &mut Ui, cx: &mut Cx, project: &Project) -> Selection {
        let lang = cx.lang;
        let mut selection = self.selection;

        ui.add_space(4.0);
        if let Some(operation) = self.choose_operation(ui, lang, project) {
            selection = Selection::of_operation(operation);
            cx.drafts.clear();
        }
        if let Some(pass) = self.choose_pass(ui, lang) {
            selection.pass = pass;
        }
        if let Some(force_model) = self.choose_force_model(ui, lang) {
            selection.force_model = force_model;
        }

        let mut form = Form::new(Operation::clone(&self.operation), &[]);
        for group in [Group::Disturbances, Group::Control] {
            widgets::section(ui, lang.group(group));
            form.fields(ui, cx, group);
        }
        form.commit(cx, self.selection.operation);
        selection
    }

    /// Shows the list of operations, and returns the user's choice if it changed.
    fn choose_operation(&self, ui: &mut Ui, lang: Lang, project: &Project) -> Option<usize> {
        let operations = &project.operations;
        let label = lang.t("adaptive-operation");
        let current = self.selection.operation;
        let name = |index: usize| format!("{}. {}", index + 1, lang.pick(&operations[index].name));
        forms::list(ui, label, 0.0, current, 0..operations.len(), name)
    }

    /// Shows the list of passes if there are several, and returns the user's choice if it changed.
    fn choose_pass(&self, ui: &mut Ui, lang: Lang) -> Option<usize> {
        let passes = &self.sequence.passes;
        if passes.len() < 2 {
            return None;
        }
        let label = lang.t("plan-passes");
        let name = |index: usize| lang.pass(index + 1, &passes[index].operation);
        forms::list(ui, label, 0.0, self.pass_index, 0..passes.len(), name)
    }

    /// Shows the list of force models, and returns the new value of [`Selection::force_model`] if it changed.
    fn choose_force_model(&self, ui: &mut Ui, lang: Lang) -> Option<Option<usize>> {
        let selected = self.selection.force_model;
        let current = selected.filter(|index| self.force_models.contains(index));
        let options = std::iter::once(None).chain(self.force_models.iter().copied().map(Some));
        let name = |option: Option<usize>| match option {
            Some(index) => lang.model(&self.operation.material.models[index].model),
            None => lang.t("adaptive-plans-force").to_owned(),
        };
        forms::list(ui, lang.t("adaptive-plant"), 0.0, current, options, name)
    }
}

impl Outcome {
    fn table(&self, ui: &mut Ui, lang: Lang) {
        ui.style_mut().override_font_id = Some(FontId::proportional(theme::SMALL));
        let rows = lang.comparison_table(&self.comparison, &self.plant);
        widgets::text_table(ui, "control", &rows);
    }

    fn verdict(&self, ui: &mut Ui, cx: &Cx, pass: &Pass) {
        widgets::heading(ui, &cx.lang.control_verdict(&self.comparison));
        for note in cx.lang.control_notes(&self.plant, pass) {
            widgets::notice(ui, cx, note.severity, &note.text);
        }
    }

    fn charts(&self, ui: &mut Ui, cx: &Cx, operation: &Operation, views: &mut [ChartView]) {
        let target_force = self.plant.tuning(operation).target;
        let max_ra = Field::MaxRa.get(operation);
        let charts = Charts {
            lang: cx.lang,
            palette: cx.palette,
        };
        let along = charts.along_the_part(&self.comparison, &self.plant, target_force, max_ra);
        let charts = [along.force, along.feed, along.roughness];
        super::stacked_charts(ui, cx, views, &charts);
    }
}
