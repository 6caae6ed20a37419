//! The user's own limits, each of which holds an output of any model to a value.

use egui::{Id, Ui};

use crate::catalog::ModelUse;
use crate::plan::{LimitId, OwnLimit};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::forms::{self, Form};
use crate::ui::widgets::{self, NumberField};
use crate::units::{Quantity, check_range, number};

/// The room for the button that removes a limit, in points.
const REMOVE_BUTTON_WIDTH: f32 = 30.0;

/// Shows each of the operation's own limits, and a list of models to add another from.
pub fn show(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    let count = form.operation.own_limits.len();
    for index in 0..count {
        show_limit(ui, cx, form, index);
    }

    let label = cx.lang.t("plan-add-limit");
    if count < LimitId::MOST_OWN
        && let Some(used) = forms::model_chooser(ui, cx, form, label)
    {
        form.edit(label, None).own_limits.push(new_limit(used));
    }
}

/// Makes a limit on the model's first result, at the value that it has for typical inputs.
fn new_limit(used: ModelUse) -> OwnLimit {
    let model = &used.model;
    let output = model.results().next().map_or(0, |(index, _)| index);

    let typical = model.evaluate(&model.typical_inputs())[model.output_slot(output)];
    let typical = number::round(typical, 2);
    let value = if OwnLimit::VALUES.contains(typical) {
        typical
    } else {
        1.0
    };

    // Tool life is the one quantity of which more is better.
    let is_ceiling = model
        .outputs
        .get(output)
        .is_some_and(|output| output.variable.quantity != Some(Quantity::ToolLife));
    OwnLimit {
        used,
        output,
        value,
        is_ceiling,
    }
}

fn show_limit(ui: &mut Ui, cx: &mut Cx, form: &mut Form, index: usize) {
    // The list is shorter than it was if a limit above has just been removed.
    let Some(mut limit) = form.operation.own_limits.get(index).cloned() else {
        return;
    };
    let lang = cx.lang;
    let name = lang.limit(LimitId::Own(index as u8));
    let id = Id::unique(("own-limit", index));

    ui.separator();
    let first_row = ui.horizontal(|ui| {
        widgets::row_label(ui, name);
        output_list(ui, lang, name, &mut limit);
        remove_button(ui, lang, name)
    });
    let is_removed = first_row.inner;
    widgets::small_print(ui, lang.model(&limit.used.model));

    ui.horizontal(|ui| {
        ui.radio_value(&mut limit.is_ceiling, true, lang.t("plan-at-most"));
        ui.radio_value(&mut limit.is_ceiling, false, lang.t("plan-at-least"));
    });
    allowed_value_field(ui, cx, id, &mut limit);
    let gesture = match forms::model_settings(ui, cx, &form.operation, &mut limit.used, id) {
        Some(change) => change.gesture,
        None => Some(id),
    };

    if is_removed {
        form.edit(name, None).own_limits.remove(index);
    } else if limit != form.operation.own_limits[index] {
        form.edit(name, gesture).own_limits[index] = limit;
    }
}

/// Shows the list of the model's results, to choose the one that is limited.
fn output_list(ui: &mut Ui, lang: Lang, name: &str, limit: &mut OwnLimit) {
    let model = &limit.used.model;
    let chosen = forms::list(
        ui,
        name,
        REMOVE_BUTTON_WIDTH,
        limit.output,
        model.results().map(|(index, _)| index),
        |index| lang.variable(&model.outputs[index].variable),
    );
    if let Some(output) = chosen {
        limit.output = output;
    }
}

/// Returns whether the button was clicked.
fn remove_button(ui: &mut Ui, lang: Lang, limit_name: &str) -> bool {
    let name = tr!(lang, "entry-remove-model", name = limit_name);
    ui.button("×")
        .accessible_name(&name)
        .on_hover_text(name)
        .clicked()
}

fn allowed_value_field(ui: &mut Ui, cx: &mut Cx, id: Id, limit: &mut OwnLimit) {
    let name = cx.lang.t("plan-allowed");
    let unit = &limit.used.model.outputs[limit.output].variable.unit;
    let check = |value| check_range(value, OwnLimit::VALUES);

    let field = NumberField::new(id, name, unit, Some(limit.value), &check);
    if let Some(Some(value)) = field.show(ui, cx) {
        limit.value = value;
    }
}
