//! How a number of the plan is found.

use egui::{Context, Rect};

use crate::figure::plan::Drawn;
use crate::plan::{Step, Topic};
use crate::text::{lowered, tr};
use crate::ui::{Cx, widgets};

pub fn show(ctx: &Context, cx: &Cx, drawn: Drawn, explaining: &mut Option<Topic>, stage: Rect) {
    let (Some(topic), lang) = (*explaining, cx.lang) else {
        return;
    };
    let explanation = drawn.plan.explain(drawn.operation, topic);
    let title = match topic {
        Topic::Value(quantity) => lang.quantity(quantity).to_owned(),
        Topic::Limit(limit) => tr!(lang, "explain-limit", limit = lowered(lang.limit(limit))),
    };
    let open = widgets::explanation(ctx, &title, stage, |ui| {
        for step in &explanation.steps {
            match step {
                Step::Say(remark) => _ = ui.label(lang.with_inches(false).remark(remark)),
                Step::Work(equation) => widgets::equation(ui, cx, equation),
            }
        }
        if explanation.steps.is_empty() {
            ui.weak(lang.t("explain-nothing"));
        }
        if let Some((model, output)) = &explanation.model {
            widgets::provenance(ui, cx, model, *output);
        }
    });
    explaining.take_if(|_| !open);
}
