//! The window that shows how a number is found. It stays live while the inputs change.

use egui::{Align2, Context, Id, Key, Rect, RichText, ScrollArea, Ui, Window, vec2};

use crate::figure::plan::Drawn;
use crate::model::{Model, NoteKind};
use crate::plan::{Severity, Step, Topic};
use crate::text::{lowered, tr};
use crate::ui::{Cx, theme, widgets};

pub fn show(ctx: &Context, cx: &Cx, drawn: Drawn, explaining: &mut Option<Topic>, stage: Rect) {
    let (Some(topic), lang) = (*explaining, cx.lang) else { return };
    let explanation = drawn.plan.explain(drawn.operation, topic);
    let title = match topic {
        Topic::Value(quantity) => lang.quantity(quantity).to_owned(),
        Topic::Limit(limit) => tr!(lang, "explain-limit", limit = lowered(lang.limit(limit))),
    };
    let mut open = ctx.text_edit_focused() || !ctx.input(|input| input.key_pressed(Key::Escape));
    Window::new(RichText::new(title).font(theme::bold(theme::BODY)))
        .id(Id::unique("explanation"))
        .open(&mut open)
        .collapsible(false)
        .resizable(false)
        .pivot(Align2::RIGHT_TOP)
        .default_pos(stage.right_top() + vec2(-10.0, 36.0))
        .show(ctx, |ui| {
            ui.set_width(480.0);
            ui.spacing_mut().item_spacing.y = 6.0;
            let tallest = ctx.content_rect().height() - 130.0;
            ScrollArea::vertical().max_height(tallest).min_scrolled_height(tallest).show(ui, |ui| {
                for step in &explanation.steps {
                    match step {
                        Step::Say(remark) => _ = ui.label(lang.remark(remark)),
                        Step::Work(equation) => widgets::equation(ui, cx, equation),
                    }
                }
                if explanation.steps.is_empty() {
                    ui.weak(lang.t("explain-nothing"));
                }
                if let Some((model, output)) = &explanation.model {
                    ui.separator();
                    provenance(ui, cx, model, *output);
                }
            });
        });
    if !open {
        *explaining = None;
    }
}

fn provenance(ui: &mut Ui, cx: &Cx, model: &Model, output: usize) {
    let lang = cx.lang;
    widgets::small_print(ui, tr!(lang, "model-source", source = lang.pick(&model.source)));
    let ranges = model.inputs.iter().filter_map(|input| {
        Some(format!("{} {}", lowered(lang.quantity(input.quantity)), lang.span(input.tested?, input.quantity.unit())))
    });
    let ranges = Some(ranges.collect::<Vec<_>>().join("; ")).filter(|ranges| !ranges.is_empty());
    widgets::small_print(ui, tr!(lang, "model-range", range = ranges.as_deref().unwrap_or(lang.t("model-not-given"))));
    let error = model.outputs[output].error.as_ref().map_or(lang.t("model-not-given"), |error| lang.pick(error));
    widgets::small_print(ui, tr!(lang, "model-error", error = error));
    for note in &model.notes {
        let severity = if note.kind == NoteKind::Misprint { Severity::Caution } else { Severity::Note };
        widgets::notice(ui, cx, severity, lang.pick(&note.text));
    }
}
