//! The form for the properties of a material, a tool or a machine.

use egui::{CollapsingHeader, Id, Ui};

use super::form::Form;
use super::models::{model_chooser, model_settings};
use super::steps;
use crate::bilingual::Bilingual;
use crate::plan::Group;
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
    if group == Group::Tool {
        grade_row(ui, lang, form);
    }
    form.fields(ui, cx, group);
    if group == Group::Material {
        ductile_checkbox(ui, lang, form);
        CollapsingHeader::new(lang.t("entry-coefficients"))
            .id_salt("coefficients")
            .show_unindented(ui, |ui| material_models(ui, cx, form));
    }
    if group == Group::Machine {
        steps::show(ui, cx, form);
    }
    widgets::small_print(ui, lang.pick(&about.source));
}

fn grade_row(ui: &mut Ui, lang: Lang, form: &mut Form) {
    let label = lang.t("entry-grade");
    let grade = lang.pick(&form.operation.tool.grade);
    if let Some((typed, id)) = widgets::text_row(ui, label, grade) {
        form.edit(label, Some(id)).tool.grade = Bilingual::same(typed);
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
        let row = ui.horizontal_top(|ui| {
            let remove_button = ui
                .small_button("×")
                .accessible_name(&remove_label)
                .on_hover_text(&remove_label);
            widgets::small_print(ui, model_name);
            remove_button
        });
        if row.inner.clicked() {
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
