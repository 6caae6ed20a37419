//! A field and a slider for each input of the model.

use egui::{Align, Button, CollapsingHeader, Id, Layout, RichText, Ui};

use super::Session;
use crate::text::tr;
use crate::ui::widgets::{self, NumberField};
use crate::ui::{Cx, theme};

/// Shows the required inputs, and the optional ones under a heading that unfolds.
pub fn show(ui: &mut Ui, cx: &mut Cx, session: &mut Session) {
    let model = session.model.clone();
    ui.add_space(4.0);
    ui.horizontal(|ui| heading(ui, cx, session));

    for (index, input) in model.inputs.iter().enumerate() {
        if !input.optional {
            slider(ui, cx, session, index);
        }
    }

    if model.inputs.iter().any(|input| input.optional) {
        let title = RichText::new(cx.lang.t("models-more-inputs")).font(theme::bold(theme::BODY));
        CollapsingHeader::new(title)
            .id_salt("more-inputs")
            .show_unindented(ui, |ui| {
                for (index, input) in model.inputs.iter().enumerate() {
                    if input.optional {
                        slider(ui, cx, session, index);
                    }
                }
            });
    }
}

/// The heading, a key to the sliders' tested ranges, and the button that resets them.
fn heading(ui: &mut Ui, cx: &mut Cx, session: &mut Session) {
    let lang = cx.lang;
    widgets::heading(ui, lang.t("models-inputs"));
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        let typical = session.model.typical_inputs();
        let name = lang.t("models-reset");
        let reset = ui.add_enabled(session.inputs != typical, Button::new("⟲"));
        if reset.accessible_name(name).on_hover_text(name).clicked() {
            session.inputs = typical;
            cx.drafts.clear();
        }

        if session
            .model
            .inputs
            .iter()
            .any(|input| input.tested.is_some())
        {
            let key = RichText::new(format!("━ {}", lang.t("models-tested")));
            ui.label(key.small().color(cx.palette.good));
        }
    });
}

fn slider(ui: &mut Ui, cx: &mut Cx, session: &mut Session, index: usize) {
    let lang = cx.lang;
    let input = &session.model.inputs[index];
    let value = session.inputs[index];

    let id = Id::unique(("model-input", index));
    let name = lang.variable_with_symbol(&input.variable);
    let hint = tr!(lang, "model-range", range = lang.tested_range(input));
    let check = |value| input.check(value);
    let is_logarithmic = false;

    let mut field = NumberField::new(id, &name, &input.variable.unit, Some(value), &check);
    field.hint = &hint;
    field.slider = Some(widgets::SliderRange {
        range: input.span(),
        is_logarithmic,
    });
    field.marked = input.tested;
    if input.assumed && value == input.typical {
        field.flag = Some(lang.t("flag-assumed"));
    }
    if let Some(Some(typed)) = field.show(ui, cx) {
        session.inputs[index] = typed;
    }
}
