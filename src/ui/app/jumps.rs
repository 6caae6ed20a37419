//! Carries the user, and what they were looking at, from one workspace to another.

use egui::Context;

use super::App;
use crate::plan::Operation;
use crate::project::lessons::{Case, OperationView};
use crate::ui::cx::Jump;
use crate::ui::experiments::Dialog;
use crate::ui::shell::Workspace;

impl App {
    /// Follows the jump that a view has asked for in this frame, if any has.
    pub(super) fn follow_jump(&mut self, ctx: &Context) {
        if let Some(jump) = self.cx.jump.take() {
            let workspace = self.prepare_jump(jump);
            self.switch_to(workspace, ctx);
        }
    }

    /// Hands the subject of a jump to the workspace that shows it, and returns that workspace.
    fn prepare_jump(&mut self, jump: Jump) -> Workspace {
        match jump {
            Jump::Model(model) => {
                self.models.select(model);
                Workspace::Models
            }
            Jump::Case(case) => self.prepare_lesson_case(case),
            Jump::Operation(operation) => {
                self.add_operation(*operation);
                Workspace::Plan
            }
            Jump::Response { experiment, column } => {
                let project = self.document.project();
                self.experiments.open_response(project, experiment, column);
                Workspace::Experiments
            }
            Jump::PowerLaw {
                model,
                inputs,
                output,
            } => {
                self.experiments.dialog = Some(Dialog::power_law(model, inputs, output));
                Workspace::Experiments
            }
        }
    }

    fn prepare_lesson_case(&mut self, case: Case) -> Workspace {
        match case {
            Case::Operation(operation, view) => {
                self.add_operation(*operation);
                if view == OperationView::Control {
                    Workspace::Adaptive
                } else {
                    Workspace::Plan
                }
            }
            Case::Model(exhibit, _, inputs) => {
                self.models.open(exhibit, inputs);
                Workspace::Models
            }
            Case::Calibration(run, _) => {
                self.thermocouple.load_lesson_run(*run);
                Workspace::Thermocouple
            }
        }
    }

    /// Appends an operation to the project, and selects it in Plan and in Adaptive.
    fn add_operation(&mut self, operation: Operation) {
        let index = self.document.project().operations.len();
        self.plan.select(index);
        self.adaptive.simulate(index);

        let label = self.cx.lang.t("operation-add").to_owned();
        self.document.edit(label, None, |project| {
            project.operations.push(operation.into());
        });
    }
}
