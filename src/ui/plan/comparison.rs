//! A pinned result compared with the present one.

use egui::{FontId, Ui};

use super::shown::ShownPass;
use crate::plan::{Breach, LimitId, Pass, Plan};
use crate::text::{Lang, plain, tr};
use crate::ui::widgets::{self, Reading};
use crate::ui::{Cx, theme};
use crate::units::Quantity;

/// Shows the two results side by side, with the change in each quantity.
pub fn table(ui: &mut Ui, cx: &Cx, pinned: &ShownPass, current: &ShownPass) {
    let lang = cx.lang;
    let pinned_setup = lang.setup_names(&pinned.pass().operation).join("; ");
    widgets::section(ui, lang.t("plan-comparison"));
    widgets::small_print(ui, tr!(lang, "plan-pinned-was", entries = pinned_setup));

    let mut rows = vec![vec![
        String::new(),
        lang.t("plan-pinned").to_owned(),
        lang.t("plan-now").to_owned(),
        String::new(),
    ]];
    let [speed, feed, ..] = Plan::headline(&current.pass().operation);
    for quantity in [
        speed,
        feed,
        Quantity::ToolLife,
        Quantity::PieceTime,
        Quantity::Cost,
    ] {
        rows.push(row(lang, quantity, pinned, current));
    }

    ui.scope(|ui| {
        ui.style_mut().override_font_id = Some(FontId::proportional(theme::SMALL));
        widgets::text_table(ui, "comparison", &rows);
    });
}

fn row(lang: Lang, quantity: Quantity, pinned: &ShownPass, current: &ShownPass) -> Vec<String> {
    let before = value(pinned, quantity);
    let after = value(current, quantity);
    let change = match before.zip(after) {
        Some((before, after)) => lang.signed_percent(after / before - 1.0),
        None => String::new(),
    };

    let name = if quantity == Quantity::PieceTime {
        lang.t("daq-time").to_owned()
    } else if quantity == Quantity::Cost {
        lang.t("plan-cost").to_owned()
    } else {
        plain(quantity.symbol())
    };
    let (unit, factor) = lang.shown(quantity.unit());
    let cell = |value: Option<f64>| match value {
        Some(value) => lang.number(value * factor),
        None => "—".to_owned(),
    };
    vec![lang.titled(&name, unit), cell(before), cell(after), change]
}

/// Returns the time or the cost of the whole operation, or any other quantity of the shown pass alone.
fn value(shown: &ShownPass, quantity: Quantity) -> Option<f64> {
    if quantity == Quantity::PieceTime {
        return Some(shown.sequence.expense()?.time);
    }
    if quantity == Quantity::Cost {
        return Some(shown.sequence.expense()?.cost);
    }
    let plan = &shown.pass().plan;
    plan.value(quantity, plan.setting?)
}

/// Shows the limits of the present pass that the pinned cutting speed and feed would break, if there are any.
pub fn limits_broken_by_pinned(ui: &mut Ui, cx: &Cx, pinned: &Pass, current: &Pass) {
    let lang = cx.lang;
    let operation = &current.operation;
    let Some(setting) = pinned.plan.setting else {
        return;
    };
    // A feed per tooth cannot be compared with a feed per turn.
    if setting.feed != operation.feed() {
        return;
    }

    let regime = operation.regime_at_speed(setting.v, setting.s);
    let broken: Vec<_> = current.plan.broken_by(regime).collect();
    if broken.is_empty() {
        return;
    }

    widgets::section(ui, lang.t("plan-why-not"));
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for Breach {
            limit,
            bound,
            demand,
        } in broken
        {
            // The handbook's inequality for the insert has a force of its own, which would seem to contradict the
            // plan's. A percentage hides that.
            let amount = if limit == LimitId::InsertStrength {
                lang.percent(demand / bound.allowed)
            } else {
                lang.excess(bound, demand)
            };
            let row = Reading {
                name: lang.limit(limit),
                amount: &amount,
                colour: cx.palette.danger,
                strong: false,
            };
            row.show_plain(ui, cx);
        }
    });
    ui.separator();
}
