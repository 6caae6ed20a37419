//! The passes of an operation, and a pinned result beside the present one.

use std::sync::Arc;

use egui::Ui;

use crate::plan::{LimitId, Pass, Plan, Sequence};
use crate::text::tr;
use crate::ui::{Cx, widgets};
use crate::units::Quantity;

/// An operation as it is cut, and which of its passes is shown.
#[derive(Clone)]
pub struct Shown {
    pub sequence: Arc<Sequence>,
    pub place: usize,
}

impl Shown {
    pub fn pass(&self) -> &Pass {
        &self.sequence.passes[self.place]
    }

    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.sequence, &other.sequence) && self.place == other.place
    }
}

/// Gives the pass that was clicked.
pub fn passes(ui: &mut Ui, cx: &Cx, shown: &Shown) -> Option<usize> {
    let (lang, mut clicked) = (cx.lang, None);
    widgets::section(ui, lang.t("plan-passes"));
    egui::ScrollArea::vertical()
        .id_salt("passes")
        .max_height(116.0)
        .min_scrolled_height(0.0)
        .show(ui, |ui| {
            for (place, Pass { operation, plan }) in shown.sequence.passes.iter().enumerate() {
                let time = plan
                    .setting
                    .map_or(lang.t("plan-pass-fails").to_owned(), |setting| {
                        lang.amount(setting.time, "min")
                    });
                let name = format!("{} · {time}", lang.pass(place + 1, operation));
                clicked = clicked.or(widgets::list_row(ui, place == shown.place, &name)
                    .clicked()
                    .then_some(place));
            }
        });
    clicked
}

pub fn table(ui: &mut Ui, cx: &Cx, pinned: &Shown, now: &Shown) {
    let (lang, Pass { operation, .. }) = (cx.lang, pinned.pass());
    let entries = [
        &operation.material.about,
        &operation.tool.about,
        &operation.machine.about,
    ];
    widgets::section(ui, lang.t("plan-comparison"));
    widgets::small_print(
        ui,
        tr!(
            lang,
            "plan-pinned-was",
            entries = entries.map(|it| lang.pick(&it.name)).join("; ")
        ),
    );
    let value = |shown: &Shown, quantity: Quantity| match (quantity, shown.pass()) {
        (Quantity::PieceTime | Quantity::Cost, _) => shown
            .sequence
            .time_and_cost()
            .map(|both| both[usize::from(quantity == Quantity::Cost)]),
        (_, Pass { plan, .. }) => plan
            .setting
            .and_then(|setting| plan.value(quantity, setting)),
    };
    let row = |quantity: Quantity| {
        let (both, (unit, factor)) = (
            [pinned, now].map(|shown| value(shown, quantity)),
            lang.shown(quantity.unit()),
        );
        let change = both[0]
            .zip(both[1])
            .map(|(was, is)| lang.signed_percent(is / was - 1.0))
            .unwrap_or_default();
        let [was, is] =
            both.map(|value| value.map_or("—".to_owned(), |value| lang.number(value * factor)));
        let name = match quantity {
            Quantity::PieceTime => lang.t("daq-time").to_owned(),
            Quantity::Cost => lang.t("plan-cost").to_owned(),
            other => crate::text::plain(other.symbol()),
        };
        vec![lang.titled(&name, unit), was, is, change]
    };
    let [speed, feed, ..] = Plan::headline(&now.pass().operation);
    let heading = ["", lang.t("plan-pinned"), lang.t("plan-now"), ""]
        .map(str::to_owned)
        .into();
    let rows = [
        speed,
        feed,
        Quantity::ToolLife,
        Quantity::PieceTime,
        Quantity::Cost,
    ]
    .map(row);
    ui.scope(|ui| {
        ui.style_mut().override_font_id = Some(egui::FontId::proportional(crate::ui::theme::SMALL));
        widgets::text_table(
            ui,
            "comparison",
            &[heading].into_iter().chain(rows).collect::<Vec<_>>(),
        );
    });
}

/// What stands in the way of the pinned speed and feed now.
pub fn why_not(ui: &mut Ui, cx: &Cx, pinned: &Pass, Pass { operation, plan }: &Pass) {
    let (lang, Some(was)) = (
        cx.lang,
        pinned.plan.setting.filter(|it| it.feed == operation.feed()),
    ) else {
        return;
    };
    let broken: Vec<_> = plan
        .broken_by(operation.regime(was.v / operation.speed_per_rpm(), was.s))
        .collect();
    if broken.is_empty() {
        return;
    }
    widgets::section(ui, lang.t("plan-why-not"));
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (limit, bound, demand) in broken {
            // The handbook's inequality for the insert has a force of its own, which would seem to contradict the plan's.
            let amount = if limit == LimitId::InsertStrength {
                lang.percent(demand / bound.allowed)
            } else {
                lang.excess(bound, demand)
            };
            let (name, amount) = (lang.limit(limit), &amount);
            widgets::Reading {
                name,
                amount,
                colour: cx.palette.danger,
                strong: false,
            }
            .show_plain(ui, cx);
        }
    });
    ui.separator();
}
