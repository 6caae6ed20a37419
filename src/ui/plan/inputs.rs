//! The form of one operation: its name and type, material, tool, machine, cut and requirements, and then the sections
//! that stay folded away.

use egui::Ui;
use strum::VariantArray;

use super::folded::folded;
use super::{entries, limits, models, sketch};
use crate::bilingual::Bilingual;
use crate::catalog::{Machine, Tool};
use crate::plan::{Field, Group, Holding, Kind, Objective, Operation, Plan, Skin};
use crate::project::entry::Entry;
use crate::project::{Project, operations};
use crate::ui::forms::{self, Form};
use crate::ui::{Cx, theme, widgets};
use crate::units::Quantity;

/// The room for the "Finishing" checkbox beside the list of operation types, in points.
const FINISHING_WIDTH: f32 = 104.0;

/// The tool and the machine that were given up in a change between turning and milling. They return with a change back.
pub struct SetAside {
    tool: Tool,
    machine: Machine,
}

/// Shows the part of the form that is always open. `plan` is the operation's present result, which tells what inputs have an effect.
pub fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    form: &mut Form,
    plan: &Plan,
    set_aside: &mut Option<SetAside>,
) {
    let lang = cx.lang;

    name_row(ui, cx, form);
    ui.horizontal(|ui| operation_type_row(ui, cx, form, set_aside));
    ui.separator();

    flag_fields_without_effect(form, plan);
    entries::show(ui, cx, form);

    widgets::section(ui, lang.t("plan-cut"));
    sketch::show(ui, cx, &form.operation);
    form.fields(ui, cx, Group::Cut);
    form.fields(ui, cx, Group::Passes);

    widgets::section(ui, lang.t("plan-requirements"));
    objective_row(ui, cx, form);
    form.fields(ui, cx, Group::Requirements);

    ui.add_space(theme::SECTION_GAP / 2.0);
}

/// Shows the sections that stay folded away until they are wanted.
pub fn show_folded(ui: &mut Ui, cx: &mut Cx, form: &mut Form, project: &Project, plan: &Plan) {
    let lang = cx.lang;
    limits::show(ui, cx, form);
    folded(ui, "plan-models", lang.t("plan-models"), |ui| {
        models::show(ui, cx, form, plan)
    });
    folded(ui, "plan-pair", lang.group(Group::Pair), |ui| {
        tool_on_material(ui, cx, form, project)
    });
    folded(ui, "plan-stock", lang.t("plan-stock"), |ui| {
        stock(ui, cx, form)
    });
    folded(ui, "plan-accuracy", lang.group(Group::Accuracy), |ui| {
        accuracy(ui, cx, form)
    });
    folded(ui, "plan-economy", lang.group(Group::Economy), |ui| {
        form.fields(ui, cx, Group::Economy)
    });
    folded(ui, "plan-scatter", lang.group(Group::Scatter), |ui| {
        form.fields(ui, cx, Group::Scatter)
    });
}

/// Flags Kienzle's constants if the force model does not take them, and the requirements that no limit enforces.
fn flag_fields_without_effect(form: &mut Form, plan: &Plan) {
    if let Some((force, _)) = plan.model(&form.operation, Quantity::Force)
        && !force.model.takes(Quantity::SpecificForce)
    {
        form.not_applied.push(Field::SpecificForce);
        form.not_applied.push(Field::ForceExponent);
    }
    for requirement in [Field::ToolLife, Field::MaxTemperature] {
        if !plan.enforces(requirement) {
            form.not_applied.push(requirement);
        }
    }
}

fn name_row(ui: &mut Ui, cx: &Cx, form: &mut Form) {
    let label = cx.lang.t("operation-name");
    let name = cx.lang.pick(&form.operation.name);
    if let Some((typed, id)) = widgets::text_row(ui, label, name) {
        form.edit(label, Some(id)).name = Bilingual::same(typed);
    }
}

fn operation_type_row(ui: &mut Ui, cx: &mut Cx, form: &mut Form, set_aside: &mut Option<SetAside>) {
    let lang = cx.lang;
    let mut finishing = form.operation.finishing;

    let label = lang.t("plan-kind");
    let chosen = forms::list(
        ui,
        label,
        FINISHING_WIDTH,
        form.operation.kind,
        Kind::VARIANTS.iter().copied(),
        |kind| lang.kind(kind).to_owned(),
    );
    if let Some(kind) = chosen {
        cx.drafts.clear();
        let operation = form.edit(label, None);
        if kind.machining() != operation.kind.machining() {
            swap_tool_and_machine(operation, kind, set_aside);
        }
        operations::change_kind(operation, kind);
    }

    let label = lang.t("plan-finishing");
    let checkbox = ui
        .checkbox(&mut finishing, label)
        .on_hover_text(lang.t("plan-finishing-hint"));
    if checkbox.changed() {
        form.edit(label, None).finishing = finishing;
    }
}

/// Sets the tool and the machine aside before the process changes, and brings back those of the other process.
fn swap_tool_and_machine(operation: &mut Operation, kind: Kind, set_aside: &mut Option<SetAside>) {
    let present = SetAside {
        tool: operation.tool.clone(),
        machine: operation.machine.clone(),
    };
    if let Some(earlier) = set_aside.replace(present)
        && earlier.tool.suits(kind)
    {
        operation.tool = earlier.tool;
        operation.machine = earlier.machine;
        operation.forget_pair();
    }
}

fn objective_row(ui: &mut Ui, cx: &Cx, form: &mut Form) {
    let label = cx.lang.t("plan-objective");
    let chosen = forms::list_row(
        ui,
        label,
        form.operation.objective,
        Objective::VARIANTS.iter().copied(),
        |objective| cx.lang.of("objective", objective.id()).to_owned(),
    );
    if let Some(objective) = chosen {
        form.edit(label, None).objective = objective;
    }
}

/// Shows what is known of this very tool on this very material.
fn tool_on_material(ui: &mut Ui, cx: &mut Cx, form: &mut Form, project: &Project) {
    form.fields(ui, cx, Group::Pair);
    if Field::Emf.applies(&form.operation) && !project.trial_passes.is_empty() {
        trial_pass_list(ui, cx, form, project);
    }
    widgets::small_print(ui, cx.lang.t("plan-pair-hint"));
}

/// Offers the project's trial passes, to take the EMF from one.
fn trial_pass_list(ui: &mut Ui, cx: &Cx, form: &mut Form, project: &Project) {
    let lang = cx.lang;
    let label = lang.t("plan-take-pass");
    let passes = &project.trial_passes;
    let emf = Field::Emf.get(&form.operation);

    let current = passes.iter().position(|pass| Some(pass.emf) == emf);
    let options = (0..passes.len()).map(Some);
    let name_of = |option: Option<usize>| match option {
        Some(index) => lang.marked(passes[index].name.clone(), passes[index].simulated),
        None => label.to_owned(),
    };
    if let Some(Some(index)) = forms::list(ui, label, 0.0, current, options, name_of) {
        Field::Emf.set(
            form.edit(lang.field(Field::Emf), None),
            Some(passes[index].emf),
        );
    }
}

/// Shows what makes the stock harder on an edge than clean bar is.
fn stock(ui: &mut Ui, cx: &Cx, form: &mut Form) {
    let lang = cx.lang;
    let label = lang.t("plan-skin");
    let skins = Skin::VARIANTS.iter().copied();
    if let Some(skin) = forms::list_row(ui, label, form.operation.skin, skins, |skin| {
        lang.of("skin", skin.id()).to_owned()
    }) {
        form.edit(label, None).skin = skin;
    }

    let label = lang.t("plan-interrupted");
    let mut is_interrupted = form.operation.interrupted;
    if form.operation.can_be_interrupted() && ui.checkbox(&mut is_interrupted, label).changed() {
        form.edit(label, None).interrupted = is_interrupted;
    }
}

fn accuracy(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    form.fields(ui, cx, Group::Accuracy);
    if !Field::FreeLength.applies(&form.operation) {
        return;
    }

    let label = cx.lang.t("plan-holding");
    let chosen = forms::list(
        ui,
        label,
        0.0,
        form.operation.holding,
        Holding::VARIANTS.iter().copied(),
        |holding| cx.lang.of("holding", holding.id()).to_owned(),
    );
    if let Some(holding) = chosen {
        form.edit(label, None).holding = holding;
    }
}
