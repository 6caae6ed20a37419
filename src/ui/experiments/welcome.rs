//! What stands in place of the views while the project has no experiment.

use egui::{Align2, Button, Label, RichText, Ui, UiBuilder, vec2};
use strum::VariantArray;

use super::Dialog;
use super::dialogs::StartingPoint;
use crate::project::builtin;
use crate::text::Lang;
use crate::ui::Cx;

/// Offers each way to begin an experiment, and the built-in example.
pub fn show(ui: &mut Ui, cx: &mut Cx, dialog: &mut Option<Dialog>) {
    let lang = cx.lang;
    let size = vec2(640.0, 520.0).min(ui.available_size());
    let within_margins = ui.max_rect().shrink2(vec2(0.0, 40.0));
    let area = Align2::CENTER_TOP.align_size_within_rect(size, within_margins);

    ui.scope_builder(UiBuilder::new().max_rect(area), |ui| {
        ui.spacing_mut().item_spacing = vec2(14.0, 12.0);
        ui.heading(lang.t("welcome-title"));
        ui.label(lang.t("welcome-text"));
        for &start in StartingPoint::VARIANTS {
            if button_with_hint(ui, lang, start.id()) {
                *dialog = Some(start.open(ui.ctx(), cx));
            }
        }
        if button_with_hint(ui, lang, "example") {
            add_examples(cx);
        }
    });
}

/// Returns whether the button was clicked.
fn button_with_hint(ui: &mut Ui, lang: Lang, id: &str) -> bool {
    let button = Button::new(lang.of("begin", id)).min_size(vec2(220.0, 32.0));
    let hint = RichText::new(lang.of("begin-hint", id)).weak();
    let row = ui.horizontal(|ui| {
        let clicked = ui.add(button).clicked();
        ui.add(Label::new(hint).wrap());
        clicked
    });
    row.inner
}

/// Adds the experiments of every built-in example to the project.
fn add_examples(cx: &mut Cx) {
    let experiments: Vec<_> = builtin::EXAMPLES
        .iter()
        .flat_map(|example| example.project().experiments)
        .collect();
    cx.edit(cx.lang.t("experiment-add"), None, |project| {
        project.experiments.extend(experiments);
    });
}
