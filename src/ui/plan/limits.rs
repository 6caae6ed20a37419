//! Which limits hold, which model each rests on, and the user's own limits.

use egui::{Id, Ui};

use super::inputs::folded;
use crate::plan::{self, Group, LimitId, MODELLED, OwnLimit, Plan};
use crate::project::operations;
use crate::text::tr;
use crate::ui::Cx;
use crate::ui::forms::{self, Form};
use crate::ui::widgets::{self, NumberField};
use crate::units::{Quantity, check_range, number};

pub fn switches(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    let (lang, operation) = (cx.lang, &form.operation);
    let optional: Vec<LimitId> = LimitId::ALL
        .iter()
        .copied()
        .filter(|limit| limit.is_optional() && operation.knows(*limit))
        .collect();
    let (on, own) = (
        optional
            .iter()
            .filter(|limit| operation.applies(**limit))
            .count(),
        operation.own_limits.len(),
    );
    folded(
        ui,
        "switches",
        &tr!(
            lang,
            "plan-switches",
            on = on + own,
            all = optional.len() + own
        ),
        |ui| {
            for limit in optional {
                let mut on = form.operation.applies(limit);
                if ui
                    .checkbox(&mut on, lang.limit(limit))
                    .on_hover_text(lang.of("about", limit.key()))
                    .changed()
                {
                    let limits = &mut form.edit(lang.limit(limit), None).limits;
                    _ = if on {
                        limits.insert(limit)
                    } else {
                        limits.remove(&limit)
                    };
                }
            }
            form.fields(ui, cx, Group::Rules);
            (0..own).for_each(|place| own_limit(ui, cx, form, place));
            let name = lang.t("plan-add-limit");
            if let Some(used) = (own < LimitId::OWN.len())
                .then(|| forms::model_chooser(ui, cx, form, name))
                .flatten()
            {
                let (model, output) = (
                    &used.model,
                    used.model.results().next().map_or(0, |(index, _)| index),
                );
                let typical = number::round(
                    model.evaluate(&model.typical_inputs())[model.output_slot(output)],
                    2,
                );
                let value = Some(typical)
                    .filter(|it| OwnLimit::VALUES.contains(*it))
                    .unwrap_or(1.0);
                let is_ceiling = model
                    .outputs
                    .get(output)
                    .is_some_and(|it| it.variable.quantity != Some(Quantity::ToolLife));
                form.edit(name, None).own_limits.push(OwnLimit {
                    used,
                    output,
                    value,
                    is_ceiling,
                });
            }
        },
    );
}

fn own_limit(ui: &mut Ui, cx: &mut Cx, form: &mut Form, place: usize) {
    let (lang, Some(mut own)) = (cx.lang, form.operation.own_limits.get(place).cloned()) else {
        return;
    };
    let (name, model, id) = (
        lang.limit(LimitId::Own(place as u8)),
        own.used.model.clone(),
        Id::unique(("own-limit", place)),
    );
    ui.separator();
    let removed = ui.horizontal(|ui| {
        widgets::row_label(ui, name);
        let outputs = model.results().map(|(index, _)| index);
        own.output = forms::list(ui, name, 30.0, own.output, outputs, |index| {
            lang.variable(&model.outputs[index].variable)
        })
        .unwrap_or(own.output);
        let remove = tr!(lang, "entry-remove-model", name = name);
        ui.button("×")
            .accessible_name(&remove)
            .on_hover_text(remove)
            .clicked()
    });
    widgets::small_print(ui, lang.model(&model));
    ui.horizontal(|ui| {
        [(true, "plan-at-most"), (false, "plan-at-least")]
            .map(|(side, key)| ui.radio_value(&mut own.is_ceiling, side, lang.t(key)))
    });
    let (check, variable) = (
        |value| check_range(value, OwnLimit::VALUES),
        &model.outputs[own.output].variable,
    );
    own.value = NumberField::new(
        id,
        lang.t("plan-allowed"),
        &variable.unit,
        Some(own.value),
        &check,
    )
    .show(ui, cx)
    .flatten()
    .unwrap_or(own.value);
    let gesture = forms::model_settings(ui, cx, &form.operation, &mut own.used, id)
        .map_or(Some(id), |(_, gesture)| gesture);
    if removed.inner {
        form.edit(name, None).own_limits.remove(place);
    } else if own != form.operation.own_limits[place] {
        form.edit(name, gesture).own_limits[place] = own;
    }
}

/// For each quantity that the material has a model of: the one in use, and the others.
pub fn models(ui: &mut Ui, cx: &mut Cx, form: &mut Form, plan: &Plan) {
    let (lang, operation) = (cx.lang, form.operation.clone());
    for quantity in MODELLED {
        let places: Vec<Option<usize>> = plan::candidates(&operation, quantity)
            .map(|(place, ..)| Some(place))
            .collect();
        if places.is_empty() {
            continue;
        }
        let (name, current) = (
            lang.modelled(quantity),
            operation
                .chosen
                .get(&quantity)
                .copied()
                .filter(|place| places.contains(&Some(*place))),
        );
        let text = |place: Option<usize>| match (
            place,
            plan.model(&operation, quantity)
                .filter(|_| current.is_none()),
        ) {
            (Some(place), _) => lang.model(&operation.material.models[place].model),
            (None, Some((used, _))) => {
                tr!(lang, "plan-automatic-model", name = lang.model(&used.model))
            }
            (None, None) => lang
                .t(if current.is_none() {
                    "plan-automatic-none"
                } else {
                    "import-automatic"
                })
                .to_owned(),
        };
        widgets::small_print(ui, name);
        if let Some(place) = forms::list(
            ui,
            &tr!(lang, "plan-model-of", name = name),
            0.0,
            current,
            [None].into_iter().chain(places),
            text,
        ) {
            let chosen = &mut form.edit(name, None).chosen;
            chosen.remove(&quantity);
            chosen.extend(place.map(|place| (quantity, place)));
        }
    }
    ui.add_space(4.0);
    if let Some(used) = forms::model_chooser(ui, cx, form, lang.t("plan-use-model")) {
        operations::prefer(form.edit(lang.t("plan-use-model"), None), used);
    }
    for (place, used) in operation
        .material
        .models
        .iter()
        .enumerate()
        .filter(|(place, _)| operation.chosen.values().any(|it| it == place))
    {
        let (mut used, is_adjustable) = (
            used.clone(),
            used.model
                .coefficients
                .iter()
                .any(|it| it.adjustable.is_some()),
        );
        if let Some((label, id)) = (!is_adjustable)
            .then(|| {
                forms::model_settings(ui, cx, &operation, &mut used, Id::unique(("chosen", place)))
            })
            .flatten()
        {
            form.edit(&label, id).material.models[place] = used;
        }
    }
}
