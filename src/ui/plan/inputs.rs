//! The job: its name and kind, material, tool, machine, cut and requirements. The rest stays folded away.

use egui::{CollapsingHeader, RichText, Ui};

use super::{entries, limits};
use crate::bilingual::Bilingual;
use crate::catalog::{Machine, Tool};
use crate::plan::{Field, Group, Holding, Kind, Objective, Plan};
use crate::project::Project;
use crate::project::operations;
use crate::ui::forms::{self, Form};
use crate::ui::{Cx, theme, widgets};
use crate::units::Quantity;

/// The tool and the machine that were given up for milling or for turning, and come back with it.
pub type Left = Option<(Tool, Machine)>;

pub fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    form: &mut Form,
    project: &Project,
    plan: &Plan,
    left: &mut Left,
) {
    let lang = cx.lang;
    if let Some((name, id)) = widgets::text_row(
        ui,
        lang.t("operation-name"),
        lang.pick(&form.operation.name),
    ) {
        form.edit(lang.t("operation-name"), Some(id)).name = Bilingual::same(name);
    }
    ui.horizontal(|ui| work(ui, cx, form, left));
    ui.separator();
    let force = plan
        .model(&form.operation, Quantity::Force)
        .map(|(used, _)| &used.model.inputs);
    if force.is_some_and(|inputs| {
        inputs
            .iter()
            .all(|input| input.variable.quantity != Some(Quantity::SpecificForce))
    }) {
        form.idle
            .extend([Field::SpecificForce, Field::ForceExponent]);
    }
    entries::show(ui, cx, form);
    widgets::section(ui, lang.t("plan-cut"));
    form.fields(ui, cx, Group::Cut);
    form.fields(ui, cx, Group::Passes);
    widgets::section(ui, lang.t("plan-requirements"));
    ui.horizontal(|ui| {
        let (name, text) = (lang.t("plan-objective"), |it: Objective| {
            lang.of("objective", it.id()).to_owned()
        });
        widgets::row_label(ui, name);
        if let Some(objective) = forms::list(
            ui,
            name,
            0.0,
            form.operation.objective,
            Objective::ALL.iter().copied(),
            text,
        ) {
            form.edit(name, None).objective = objective;
        }
    });
    form.idle.extend(
        [Field::ToolLife, Field::MaxTemperature]
            .into_iter()
            .filter(|field| !plan.enforces(*field)),
    );
    form.fields(ui, cx, Group::Requirements);
    ui.add_space(theme::SECTION_GAP / 2.0);
    limits::switches(ui, cx, form);
    folded(ui, "plan-models", lang.t("plan-models"), |ui| {
        limits::models(ui, cx, form, plan)
    });
    folded(ui, "plan-pair", lang.group(Group::Pair), |ui| {
        pair(ui, cx, form, project)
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

pub fn folded(ui: &mut Ui, id: &str, title: &str, contents: impl FnOnce(&mut Ui)) {
    CollapsingHeader::new(RichText::new(title).font(theme::bold(theme::BODY)))
        .id_salt(id)
        .show_unindented(ui, contents);
}

fn work(ui: &mut Ui, cx: &mut Cx, form: &mut Form, left: &mut Left) {
    let (lang, name, mut finishing) = (cx.lang, cx.lang.t("plan-kind"), form.operation.finishing);
    if let Some(kind) = forms::list(
        ui,
        name,
        104.0,
        form.operation.kind,
        Kind::ALL.iter().copied(),
        |it| lang.of("kind", it.id()).to_owned(),
    ) {
        cx.drafts.clear();
        let operation = form.edit(name, None);
        if kind.process() != operation.kind.process()
            && let Some(earlier) = left.replace((operation.tool.clone(), operation.machine.clone()))
            && earlier.1.mill != operation.is_milling()
        {
            (operation.tool, operation.machine) = earlier;
            operation.forget_pair();
        }
        operations::change_kind(operation, kind);
    }
    if ui
        .checkbox(&mut finishing, lang.t("plan-finishing"))
        .on_hover_text(lang.t("plan-finishing-hint"))
        .changed()
    {
        form.edit(lang.t("plan-finishing"), None).finishing = finishing;
    }
}

fn pair(ui: &mut Ui, cx: &mut Cx, form: &mut Form, project: &Project) {
    let (lang, passes) = (cx.lang, &project.trial_passes);
    form.fields(ui, cx, Group::Pair);
    if Field::Emf.applies(&form.operation) && !passes.is_empty() {
        let current = passes
            .iter()
            .position(|pass| Some(pass.emf) == form.operation.details.emf);
        let name = |place: Option<usize>| {
            place.map_or(lang.t("plan-take-pass").to_owned(), |place| {
                lang.marked(passes[place].name.clone(), passes[place].simulated)
            })
        };
        if let Some(Some(place)) = forms::list(
            ui,
            lang.t("plan-take-pass"),
            0.0,
            current,
            (0..passes.len()).map(Some),
            name,
        ) {
            form.edit(lang.field(Field::Emf), None).details.emf = Some(passes[place].emf);
        }
    }
    widgets::small_print(ui, lang.t("plan-pair-hint"));
}

fn accuracy(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    let (lang, name) = (cx.lang, cx.lang.t("plan-holding"));
    form.fields(ui, cx, Group::Accuracy);
    if Field::FreeLength.applies(&form.operation) {
        let text = |it: Holding| lang.of("holding", it.id()).to_owned();
        if let Some(holding) = forms::list(
            ui,
            name,
            0.0,
            form.operation.holding,
            Holding::ALL.iter().copied(),
            text,
        ) {
            form.edit(name, None).holding = holding;
        }
    }
}
