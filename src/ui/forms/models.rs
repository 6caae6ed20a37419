//! Taking a model into an operation, and what can be set on it there.

use egui::{Id, Ui};

use super::Form;
use crate::catalog::{ModelUse, search};
use crate::plan::{self, Operation};
use crate::project::builtin;
use crate::project::operations;
use crate::text::{plain, tr};
use crate::ui::Cx;
use crate::ui::widgets::{Chooser, NumberField};
use crate::units::check_range;

pub fn model_chooser(ui: &mut Ui, cx: &Cx, form: &Form, name: &str) -> Option<ModelUse> {
    let chosen = Chooser {
        name,
        current: name,
        width: ui.available_width(),
    }
    .show(ui, cx, |query| {
        let all = form
            .models
            .iter()
            .chain(&cx.library.own.models)
            .chain(&builtin::catalog().models);
        let named =
            all.filter_map(|model| Some((cx.lang.model(model), operations::use_of(model)?)));
        named
            .filter(|(name, _)| search::matches([name.as_str()], query))
            .collect()
    });
    chosen.map(|used| operations::adopt(&form.operation, &used))
}

/// Its coefficients, the inputs that are held, and whether a fit is taken cautiously. Gives the name of a change.
pub fn model_settings(
    ui: &mut Ui,
    cx: &mut Cx,
    operation: &Operation,
    used: &mut ModelUse,
    id: Id,
) -> Option<(String, Option<Id>)> {
    let (lang, model, mut change) = (cx.lang, used.model.clone(), None);
    for coefficient in &model.coefficients {
        let Some((label, range)) = &coefficient.adjustable else {
            continue;
        };
        let (id, check) = (id.with(&coefficient.name), |value| {
            check_range(value, *range)
        });
        let (name, symbol) = (lang.pick(label), plain(&coefficient.name));
        let field = NumberField {
            hint: &tr!(
                lang,
                "entry-published",
                symbol = symbol,
                value = lang.given(coefficient.value)
            ),
            flag: used
                .changed
                .contains_key(&coefficient.name)
                .then(|| lang.t("flag-changed")),
            ..NumberField::new(
                id,
                &format!("{name} {symbol}"),
                "",
                Some(used.value_of(coefficient)),
                &check,
            )
        }
        .show(ui, cx);
        if let Some(Some(value)) = field {
            used.set(coefficient, value);
            change = Some((name.to_owned(), Some(id)));
        }
    }
    for input in model
        .inputs
        .iter()
        .filter(|input| !input.optional && plan::must_be_held(operation, input))
    {
        let (variable, check) = (&input.variable, |value| input.check(value));
        let (id, name) = (id.with(&variable.name), lang.variable(variable));
        if let Some(Some(value)) = NumberField::new(
            id,
            &name,
            &variable.unit,
            used.held.get(&variable.name).copied(),
            &check,
        )
        .show(ui, cx)
        {
            used.held.insert(variable.name.clone(), value);
            change = Some((name, Some(id)));
        }
    }
    let is_fit = model.outputs.iter().any(|output| output.band.is_some());
    if is_fit
        && ui
            .checkbox(&mut used.cautious, lang.t("entry-cautious"))
            .on_hover_text(lang.t("remark-cautious"))
            .changed()
    {
        change = Some((lang.t("entry-cautious").to_owned(), None));
    }
    change
}
