//! The buttons that take a model to another workspace, or delete it.

use std::sync::Arc;

use egui::{Button, Ui};

use super::Session;
use crate::model::Model;
use crate::plan::Operation;
use crate::project::{Project, model_uses, operations};
use crate::ui::cx::Jump;
use crate::ui::{Cx, theme};

/// Shows the buttons that apply to the session's model.
pub fn show(ui: &mut Ui, cx: &mut Cx, session: &Session, project: &Project) {
    ui.add_space(theme::SECTION_GAP);
    plan_button(ui, cx, &session.model, project);
    power_law_button(ui, cx, session);
    delete_button(ui, cx, &session.model, project);
}

/// Plans a copy of the project's last operation with this model, if the planner can use it.
fn plan_button(ui: &mut Ui, cx: &mut Cx, model: &Arc<Model>, project: &Project) {
    let Some(used_model) = model_uses::plannable(model) else {
        return;
    };
    let button = Button::new(cx.lang.t("models-plan")).fill(cx.palette.selection);
    let hint = cx.lang.t("models-plan-hint");
    if ui.add(button).on_hover_text(hint).clicked() {
        let template = match project.operations.last() {
            Some(last) => Operation::clone(last),
            None => operations::new(Default::default()),
        };
        let operation = model_uses::with_model(&template, &used_model);
        cx.jump = Some(Jump::Operation(Box::new(operation)));
    }
}

fn power_law_button(ui: &mut Ui, cx: &mut Cx, session: &Session) {
    let button = ui.button(cx.lang.t("models-power-law"));
    let hint = cx.lang.t("begin-hint-sample");
    if button.on_hover_text(hint).clicked() {
        cx.jump = Some(Jump::PowerLaw {
            model: session.model.clone(),
            inputs: session.inputs.clone(),
            output: session.output,
        });
    }
}

/// Only a model of the project's own can be deleted here.
fn delete_button(ui: &mut Ui, cx: &mut Cx, model: &Arc<Model>, project: &Project) {
    let is_own = project.models.iter().any(|own| Arc::ptr_eq(own, model));
    let label = cx.lang.t("models-delete");
    if is_own && ui.button(label).clicked() {
        let model = model.clone();
        cx.edit(label, None, move |project| {
            project.models.retain(|own| !Arc::ptr_eq(own, &model));
        });
    }
}
