//! The section of the inputs in which the user overrules which model gives each quantity.

use egui::{Id, Ui};

use crate::plan::{self, MODELLED, Operation, Plan};
use crate::project::model_uses;
use crate::text::{Lang, tr};
use crate::ui::forms::{self, Form};
use crate::ui::{Cx, widgets};
use crate::units::Quantity;

/// Shows a list of models for each quantity that the material has a model of, and a list of all others.
pub fn show(ui: &mut Ui, cx: &mut Cx, form: &mut Form, plan: &Plan) {
    // `plan` belongs to the operation as it is now, so that is what is read while the form's copy is edited.
    let operation = form.operation.clone();
    for quantity in MODELLED {
        model_list(ui, cx.lang, form, &operation, plan, quantity);
    }

    ui.add_space(4.0);
    let label = cx.lang.t("plan-use-model");
    if let Some(used) = forms::model_chooser(ui, cx, form, label) {
        model_uses::prefer(form.edit(label, None), used);
    }

    settings_of_chosen_models(ui, cx, form, &operation);
}

/// Shows the list for one quantity. An option is an index among the material's models, or `None` for automatic.
fn model_list(
    ui: &mut Ui,
    lang: Lang,
    form: &mut Form,
    operation: &Operation,
    plan: &Plan,
    quantity: Quantity,
) {
    let candidates: Vec<usize> = plan::candidates(operation, quantity)
        .map(|candidate| candidate.place)
        .collect();
    if candidates.is_empty() {
        return;
    }

    let overruled = operation.chosen.get(&quantity).copied();
    let current = overruled.filter(|index| candidates.contains(index));
    let options = std::iter::once(None).chain(candidates.into_iter().map(Some));
    let name_of = |option: Option<usize>| match option {
        Some(index) => lang.model(&operation.material.models[index].model),
        // While the choice is overruled, the plan does not tell what the automatic one would be.
        None if current.is_some() => lang.t("import-automatic").to_owned(),
        None => match plan.model(operation, quantity) {
            Some((used, _)) => tr!(lang, "plan-automatic-model", name = lang.model(&used.model)),
            None => lang.t("plan-automatic-none").to_owned(),
        },
    };

    let label = lang.modelled(quantity);
    widgets::small_print(ui, label);
    let list_name = tr!(lang, "plan-model-of", name = label);
    if let Some(option) = forms::list(ui, &list_name, 0.0, current, options, name_of) {
        let chosen = &mut form.edit(label, None).chosen;
        match option {
            Some(index) => chosen.insert(quantity, index),
            None => chosen.remove(&quantity),
        };
    }
}

/// Shows the settings of the models that the user chose. Those with adjustable coefficients are set under the
/// material's properties instead.
fn settings_of_chosen_models(ui: &mut Ui, cx: &mut Cx, form: &mut Form, operation: &Operation) {
    for (index, used) in operation.material.models.iter().enumerate() {
        let is_chosen = operation.chosen.values().any(|&chosen| chosen == index);
        if !is_chosen {
            continue;
        }
        let mut coefficients = used.model.coefficients.iter();
        if coefficients.any(|coefficient| coefficient.adjustable.is_some()) {
            continue;
        }

        let mut used = used.clone();
        let id = Id::unique(("chosen", index));
        if let Some(change) = forms::model_settings(ui, cx, operation, &mut used, id) {
            form.edit(&change.label, change.gesture).material.models[index] = used;
        }
    }
}
