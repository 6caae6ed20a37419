//! The form for the properties of a material, a tool or a machine.

use egui::{Checkbox, CollapsingHeader, Id, Ui};
use strum::VariantArray;

use super::form::Form;
use super::list::list_row;
use super::models::{model_chooser, model_settings};
use super::steps;
use crate::bilingual::Bilingual;
use crate::catalog::VdiGroup;
use crate::model::{Machining, ToolMaterial};
use crate::plan::{Group, LimitId};
use crate::project::update;
use crate::text::{Lang, tr};
use crate::ui::{Cx, widgets};

/// Shows the properties of the operation's material, tool or machine, as `group` says. Other groups show nothing.
pub fn properties(ui: &mut Ui, cx: &mut Cx, form: &mut Form, group: Group) {
    let lang = cx.lang;
    let Some(about) = form.operation.about(group).cloned() else {
        return;
    };

    if let Some((name, id)) = widgets::text_row(ui, lang.t("entry-name"), lang.pick(&about.name)) {
        let operation = form.edit(lang.group(group), Some(id));
        if let Some(about) = operation.about_mut(group) {
            about.name = Bilingual::same(name);
        }
    }
    match group {
        Group::Material => group_row(ui, lang, form),
        Group::Tool => {
            shape_row(ui, lang, form);
            tool_material_row(ui, lang, form);
            grade_row(ui, lang, form);
        }
        Group::Machine => machining_checkboxes(ui, lang, form),
        _ => {}
    }
    form.fields(ui, cx, group);
    if group == Group::Material {
        ductile_checkbox(ui, lang, form);
        CollapsingHeader::new(lang.t("entry-coefficients"))
            .id_salt("coefficients")
            .show_unindented(ui, |ui| material_models(ui, cx, form));
    }
    if group == Group::Machine {
        power_curve_row(ui, lang, form);
        steps::show(ui, cx, form);
    }
    widgets::small_print(ui, lang.pick(&about.source));
}

fn group_row(ui: &mut Ui, lang: Lang, form: &mut Form) {
    let label = lang.t("entry-group");
    let current = form.operation.material.group;
    let groups = VdiGroup::all().map(Some);
    if let Some(Some(group)) = list_row(ui, label, current, groups, |group| group_name(lang, group))
    {
        update::regroup(form.edit(label, None), group);
    }
}

/// Names a group as the catalog's entry for it does.
fn group_name(lang: Lang, group: Option<VdiGroup>) -> String {
    let Some(group) = group else {
        return lang.t("entry-not-given").to_owned();
    };
    match update::entry_of_group(group) {
        Some(entry) => lang.pick(&entry.about.name).to_owned(),
        None => group.to_string(),
    }
}

/// Offers the shapes that this kind of work takes, and that the tool has the sizes for.
fn shape_row(ui: &mut Ui, lang: Lang, form: &mut Form) {
    let label = lang.t("entry-shape");
    let tool = &form.operation.tool;
    let shapes = form.operation.kind.shapes().iter().copied();
    let shapes = shapes.filter(|shape| tool.lacks_for(*shape).is_none());
    if let Some(shape) = list_row(ui, label, tool.shape, shapes, |shape| {
        lang.shape(shape).to_owned()
    }) {
        form.edit(label, None).tool.shape = shape;
    }
}

fn tool_material_row(ui: &mut Ui, lang: Lang, form: &mut Form) {
    let label = lang.t("entry-tool-material");
    let current = form.operation.tool.material;
    let materials = ToolMaterial::VARIANTS.iter().copied().map(Some);
    let name_of = |material| lang.tool_material(material).to_owned();
    if let Some(Some(material)) = list_row(ui, label, current, materials, name_of) {
        form.edit(label, None).set_tool_material(material);
    }
}

/// What a machine was built for stays. Other ways of machining can be added, as for a lathe with driven tools.
fn machining_checkboxes(ui: &mut Ui, lang: Lang, form: &mut Form) {
    ui.horizontal_wrapped(|ui| {
        let label = lang.t("entry-does");
        widgets::row_label(ui, label);
        for &machining in Machining::VARIANTS {
            let does = &form.operation.machine.does;
            let is_its_own = does.first() == Some(&machining);
            let mut is_done = does.contains(&machining);
            let checkbox = Checkbox::new(&mut is_done, lang.of("process", machining.id()));
            if ui.add_enabled(!is_its_own, checkbox).changed() {
                let does = &mut form.edit(label, None).machine.does;
                does.retain(|other| *other != machining);
                if is_done {
                    does.push(machining);
                }
            }
        }
    });
}

/// A curve comes with a catalog's machine. It can be removed, for a machine with another motor.
fn power_curve_row(ui: &mut Ui, lang: Lang, form: &mut Form) {
    let curve = &form.operation.machine.power_curve;
    if curve.is_empty() {
        return;
    }
    let point = |&(rpm, power): &(f64, f64)| {
        format!(
            "{} – {}",
            lang.given_amount(rpm, "rpm"),
            lang.given_amount(power, "kW")
        )
    };
    let points: Vec<String> = curve.iter().map(point).collect();

    let name = lang.limit(LimitId::PowerCurve);
    let label = tr!(lang, "entry-remove-model", name = name);
    if widgets::removable(ui, format!("{name}: {}", points.join("; ")), &label) {
        form.edit(&label, None).machine.power_curve.clear();
    }
}

fn grade_row(ui: &mut Ui, lang: Lang, form: &mut Form) {
    let label = lang.t("entry-grade");
    let grade = lang.pick(&form.operation.tool.grade);
    if let Some((typed, id)) = widgets::text_row(ui, label, grade) {
        form.edit(label, Some(id)).set_grade(Bilingual::same(typed));
    }
}

fn ductile_checkbox(ui: &mut Ui, lang: Lang, form: &mut Form) {
    let label = lang.t("entry-ductile");
    let mut is_ductile = form.operation.material.ductile;
    if ui.checkbox(&mut is_ductile, label).changed() {
        form.edit(label, None).material.ductile = is_ductile;
    }
}

/// Shows the material's models with their settings, and a list to add another from.
///
/// The user's choices of a model are indices into this list, so adding or removing one clears them.
fn material_models(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    let lang = cx.lang;
    let models = form.operation.material.models.clone();
    for (index, mut used) in models.into_iter().enumerate() {
        let model_name = lang.model(&used.model);
        let remove_label = tr!(lang, "entry-remove-model", name = model_name);
        if widgets::removable(ui, model_name, &remove_label) {
            let operation = form.edit(&remove_label, None);
            operation.chosen.clear();
            operation.material.models.remove(index);
            break;
        }

        let id = Id::unique(("material", index));
        if let Some(change) = model_settings(ui, cx, &form.operation, &mut used, id) {
            form.edit(&change.label, change.gesture).material.models[index] = used;
        }
    }

    let label = lang.t("entry-add-model");
    if let Some(used) = model_chooser(ui, cx, form, label) {
        let operation = form.edit(label, None);
        operation.chosen.clear();
        operation.material.models.insert(0, used);
    }
}
