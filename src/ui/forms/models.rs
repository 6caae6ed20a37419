//! Taking a model into an operation, and what can be set on it there.

use egui::{Id, Ui};

use super::form::Form;
use crate::catalog::{ModelUse, search};
use crate::plan::{self, Operation};
use crate::project::{builtin, model_uses};
use crate::text::{plain, tr};
use crate::ui::Cx;
use crate::ui::widgets::{Chooser, NumberField};
use crate::units::check_range;

/// How a change of a model's settings is recorded for undo. These are the arguments of `Form::edit`.
pub struct Change {
    pub label: String,
    pub gesture: Option<Id>,
}

/// Shows a searchable list of the project's, the library's and the built-in models.
/// Returns the chosen one, adapted to the form's operation.
pub fn model_chooser(ui: &mut Ui, cx: &Cx, form: &Form, name: &str) -> Option<ModelUse> {
    let chooser = Chooser {
        name,
        current: name,
        width: ui.available_width(),
    };
    let chosen = chooser.show(ui, cx, |query| {
        let own_models = form.models.iter().chain(&cx.library.own.models);
        let mut found = Vec::new();
        for model in own_models.chain(&builtin::catalog().models) {
            let model_name = cx.lang.model(model);
            if let Some(used) = model_uses::use_of(model)
                && search::matches([model_name.as_str()], query)
            {
                found.push((model_name, used));
            }
        }
        found
    })?;
    Some(model_uses::adopt(&form.operation, &chosen))
}

/// Shows a model's adjustable coefficients, the inputs that are held constant, and whether a fit is taken at its
/// prediction bound. Returns the change, if `used` was changed.
pub fn model_settings(
    ui: &mut Ui,
    cx: &mut Cx,
    operation: &Operation,
    used: &mut ModelUse,
    id: Id,
) -> Option<Change> {
    let coefficient_change = coefficients(ui, cx, used, id);
    let input_change = held_inputs(ui, cx, operation, used, id);
    let bound_change = prediction_bound_checkbox(ui, cx, used);
    bound_change.or(input_change).or(coefficient_change)
}

fn coefficients(ui: &mut Ui, cx: &mut Cx, used: &mut ModelUse, model_id: Id) -> Option<Change> {
    let lang = cx.lang;
    let model = used.model.clone();
    let mut change = None;
    for coefficient in &model.coefficients {
        let Some((label, range)) = &coefficient.adjustable else {
            continue;
        };
        let id = model_id.with(&coefficient.name);
        let label = lang.pick(label);
        let symbol = plain(&coefficient.name);
        let name = format!("{label} {symbol}");
        let published = lang.given(coefficient.value);
        let hint = tr!(lang, "entry-published", symbol = symbol, value = published);
        let is_changed = used.changed.contains_key(&coefficient.name);
        let check = |value| check_range(value, *range);

        let field = NumberField {
            hint: &hint,
            flag: is_changed.then(|| lang.t("flag-changed")),
            ..NumberField::new(id, &name, "", Some(used.value_of(coefficient)), &check)
        };
        if let Some(Some(value)) = field.show(ui, cx) {
            used.set(coefficient, value);
            change = Some(Change {
                label: label.to_owned(),
                gesture: Some(id),
            });
        }
    }
    change
}

/// Shows a field for each input that the model needs and the operation cannot supply.
fn held_inputs(
    ui: &mut Ui,
    cx: &mut Cx,
    operation: &Operation,
    used: &mut ModelUse,
    model_id: Id,
) -> Option<Change> {
    let mut change = None;
    for input in &used.model.inputs {
        if input.optional || !plan::must_be_held(operation, input) {
            continue;
        }
        let variable = &input.variable;
        let id = model_id.with(&variable.name);
        let name = cx.lang.variable(variable);
        let held = used.held.get(&variable.name).copied();
        let check = |value| input.check(value);

        let field = NumberField::new(id, &name, &variable.unit, held, &check);
        if let Some(Some(value)) = field.show(ui, cx) {
            used.held.insert(variable.name.clone(), value);
            change = Some(Change {
                label: name,
                gesture: Some(id),
            });
        }
    }
    change
}

/// Shows the checkbox only for a fitted model, since no other has a prediction interval.
fn prediction_bound_checkbox(ui: &mut Ui, cx: &Cx, used: &mut ModelUse) -> Option<Change> {
    let mut outputs = used.model.outputs.iter();
    if !outputs.any(|output| output.band.is_some()) {
        return None;
    }

    let label = cx.lang.t("entry-cautious");
    let checkbox = ui
        .checkbox(&mut used.cautious, label)
        .on_hover_text(cx.lang.t("remark-cautious"));
    if !checkbox.changed() {
        return None;
    }
    Some(Change {
        label: label.to_owned(),
        gesture: None,
    })
}
