//! The section of the inputs in which the optional limits are switched on and off.

use egui::Ui;

use super::folded::folded;
use super::own_limits;
use crate::plan::{Group, LimitId};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::forms::Form;

/// Shows the folded section, whose title counts the limits that are on. The user's own are always on.
pub fn show(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    let operation = &form.operation;
    let mut optional = Vec::new();
    let mut switched_on = 0;
    for limit in LimitId::built_in() {
        if limit.has_a_switch() && operation.can_have(limit) {
            optional.push(limit);
            if operation.applies(limit) {
                switched_on += 1;
            }
        }
    }

    let own = operation.own_limits.len();
    let title = tr!(
        cx.lang,
        "plan-switches",
        on = switched_on + own,
        all = optional.len() + own
    );
    folded(ui, "switches", &title, |ui| {
        for limit in optional {
            switch(ui, cx.lang, form, limit);
        }
        form.fields(ui, cx, Group::Rules);
        own_limits::show(ui, cx, form);
    });
}

fn switch(ui: &mut Ui, lang: Lang, form: &mut Form, limit: LimitId) {
    let name = lang.limit(limit);
    let mut is_on = form.operation.applies(limit);
    let checkbox = ui
        .checkbox(&mut is_on, name)
        .on_hover_text(lang.of("about", limit.key()));
    if !checkbox.changed() {
        return;
    }

    let limits = &mut form.edit(name, None).limits;
    if is_on {
        limits.insert(limit);
    } else {
        limits.remove(&limit);
    }
}
