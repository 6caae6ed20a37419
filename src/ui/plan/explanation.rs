//! The window that shows how a number of the plan is found.

use egui::{Context, Rect, Response, Ui};

use crate::figure::plan::Drawn;
use crate::plan::{Step, Topic};
use crate::text::{lowered, tr};
use crate::ui::{Cx, widgets};
use crate::units::Quantity;

/// The explanation window, which is open on at most one topic at a time.
#[derive(Default)]
pub struct ExplanationWindow {
    topic: Option<Topic>,
}

impl ExplanationWindow {
    pub fn is_open_on(&self, topic: Topic) -> bool {
        self.topic == Some(topic)
    }

    /// Opens the window on `topic` if the widget was clicked. A second click closes it.
    pub fn toggle_on_click(&mut self, widget: &Response, topic: Topic) {
        if !widget.clicked() {
            return;
        }
        if self.is_open_on(topic) {
            self.topic = None;
        } else {
            self.topic = Some(topic);
        }
    }

    /// Shows the window over `area`, if it is open.
    pub fn show(&mut self, ctx: &Context, cx: &Cx, drawn: Drawn, area: Rect) {
        let Some(topic) = self.topic else {
            return;
        };
        let lang = cx.lang;
        let explanation = drawn.plan.explain(drawn.operation, topic);
        let title = match topic {
            Topic::Value(quantity) => lang.quantity(quantity).to_owned(),
            Topic::Limit(limit) => tr!(lang, "explain-limit", limit = lowered(lang.limit(limit))),
        };

        let stays_open = widgets::explanation(ctx, &title, area, |ui| {
            if topic == Topic::Value(Quantity::Speed) {
                show_source(ui, drawn);
            }
            show_steps(ui, cx, &explanation.steps);
            if let Some((model, output)) = &explanation.model {
                widgets::provenance(ui, cx, model, *output);
            }
        });
        if !stays_open {
            self.topic = None;
        }
    }
}

/// Says where the speed comes from, and whose data are behind its law of tool life.
fn show_source(ui: &mut Ui, drawn: Drawn) {
    let Some(line) = drawn.lang.speed_source(drawn.operation, drawn.plan) else {
        return;
    };
    ui.label(line);
    if let Some((used, _)) = drawn.plan.model(drawn.operation, Quantity::ToolLife) {
        widgets::small_print(ui, drawn.lang.pick(&used.model.source));
    }
    ui.separator();
}

fn show_steps(ui: &mut Ui, cx: &Cx, steps: &[Step]) {
    // The equations are metric, so the words between them are too.
    let metric = cx.lang.with_inches(false);
    for step in steps {
        match step {
            Step::Say(remark) => {
                ui.label(metric.remark(remark));
            }
            Step::Work(equation) => widgets::equation(ui, cx, equation),
        }
    }
    if steps.is_empty() {
        ui.weak(cx.lang.t("explain-nothing"));
    }
}
