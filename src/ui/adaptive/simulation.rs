//! A planned pass with and without control.

use std::sync::Arc;

use egui::{CentralPanel, Ui};

use crate::adaptive::{Comparison, Plant, Unfit};
use crate::figure::Charts;
use crate::plan::{Group, Operation, Pass, Sequence, Severity};
use crate::project::Project;
use crate::ui::forms::{self, Form};
use crate::ui::widgets::{self, ChartView};
use crate::ui::{Cx, theme};

/// The operation, its pass, and the place of the model of force if it is not the plan's.
type Choice = (usize, usize, Option<usize>);

struct Simulated {
    operation: Arc<Operation>,
    choice: Choice,
    sequence: Sequence,
    models: Vec<usize>,
    result: Result<(Plant, Comparison), Unfit>,
}

#[derive(Default)]
pub struct SimulationView {
    pub choice: Choice,
    simulated: Option<Simulated>,
    charts: [ChartView; 3],
}

impl Simulated {
    fn new(operation: Arc<Operation>, choice @ (_, pass, model): Choice) -> Self {
        let sequence = Sequence::solve(&operation);
        let pass = &sequence.passes[pass.min(sequence.passes.len() - 1)];
        let result = Plant::new(pass, model)
            .map(|plant| (plant.clone(), Comparison::new(&plant, &pass.operation)));
        Self {
            models: Plant::models(&pass.operation).collect(),
            operation,
            choice,
            sequence,
            result,
        }
    }

    fn pass(&self) -> &Pass {
        &self.sequence.passes[self.choice.1.min(self.sequence.passes.len() - 1)]
    }
}

impl SimulationView {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) {
        self.choice.0 = self
            .choice
            .0
            .min(project.operations.len().saturating_sub(1));
        let (lang, Some(operation)) = (cx.lang, project.operations.get(self.choice.0)) else {
            CentralPanel::default().show(ui, |ui| {
                ui.centered_and_justified(|ui| ui.weak(cx.lang.t("adaptive-empty")))
            });
            return;
        };
        self.simulated.take_if(|known| {
            !Arc::ptr_eq(&known.operation, operation) || known.choice != self.choice
        });
        let simulated = &*self
            .simulated
            .get_or_insert_with(|| Simulated::new(operation.clone(), self.choice));
        self.choice = super::settings_panel(ui, |ui| settings(ui, cx, project, simulated));
        if self.choice != simulated.choice {
            ui.ctx().request_repaint();
        }
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| {
                let (pass, (plant, found)) = match &simulated.result {
                    Ok(result) => (simulated.pass(), result),
                    Err(unfit) => {
                        return widgets::notice(ui, cx, Severity::Danger, lang.unfit(*unfit));
                    }
                };
                widgets::two_forms(ui, |ui, side| {
                    if side == 0 {
                        ui.style_mut().override_font_id =
                            Some(egui::FontId::proportional(theme::SMALL));
                        return widgets::text_table(ui, "control", &lang.comparison(found, plant));
                    }
                    widgets::heading(ui, &lang.control_verdict(found));
                    lang.control_notes(plant, pass)
                        .into_iter()
                        .for_each(|(_, severity, note)| widgets::notice(ui, cx, severity, &note));
                });
                ui.separator();
                let (target, max_ra) = (
                    plant.tuning(&pass.operation).target,
                    pass.operation.details.max_ra,
                );
                super::stacked(
                    ui,
                    cx,
                    &mut self.charts,
                    &Charts {
                        lang,
                        palette: cx.palette,
                    }
                    .along_the_part(found, plant, target, max_ra),
                );
            });
    }
}

fn settings(ui: &mut Ui, cx: &mut Cx, project: &Project, simulated: &Simulated) -> Choice {
    let (lang, mut choice @ (index, pass, model), passes) =
        (cx.lang, simulated.choice, &simulated.sequence.passes);
    ui.add_space(4.0);
    let name = |index: usize| {
        format!(
            "{}. {}",
            index + 1,
            lang.pick(&project.operations[index].name)
        )
    };
    if let Some(index) = forms::list(
        ui,
        lang.t("adaptive-operation"),
        0.0,
        index,
        0..project.operations.len(),
        name,
    ) {
        choice = (index, 0, None);
        cx.drafts.clear();
    }
    if passes.len() > 1 {
        let name = |place: usize| lang.pass(place + 1, &passes[place].operation);
        choice.1 = forms::list(
            ui,
            lang.t("plan-passes"),
            0.0,
            pass.min(passes.len() - 1),
            0..passes.len(),
            name,
        )
        .unwrap_or(choice.1);
    }
    let name = |place: Option<usize>| {
        place.map_or(lang.t("adaptive-plans-force").to_owned(), |place| {
            lang.model(&simulated.operation.material.models[place].model)
        })
    };
    let (model, all) = (
        model.filter(|place| simulated.models.contains(place)),
        simulated.models.iter().copied().map(Some),
    );
    choice.2 = forms::list(
        ui,
        lang.t("adaptive-plant"),
        0.0,
        model,
        [None].into_iter().chain(all),
        name,
    )
    .unwrap_or(choice.2);

    let mut form = Form::new(Operation::clone(&simulated.operation), &[]);
    for group in [Group::Disturbances, Group::Control] {
        widgets::section(ui, lang.group(group));
        form.fields(ui, cx, group);
    }
    form.commit(cx, index);
    choice
}
