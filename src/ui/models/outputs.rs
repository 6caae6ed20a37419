//! The model's outputs at the current inputs, with their caveats and explanations.

use egui::{Context, Rect, Response, Ui};

use super::Session;
use crate::model::{Caveat, Model, NoteKind, Standing};
use crate::plan::Severity;
use crate::ui::{Cx, widgets};

/// Shows each result. A click on one opens or closes its explanation.
pub fn show(ui: &mut Ui, cx: &Cx, session: &mut Session, slots: &[f64]) {
    widgets::section(ui, cx.lang.t("models-outputs"));
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (output, _) in session.model.results() {
            if reading(ui, cx, session, output, slots).clicked() {
                let was_open = session.explained_output == Some(output);
                session.explained_output = if was_open { None } else { Some(output) };
            }
            widgets::intervals(ui, cx, &session.model, output, slots);
        }
    });
}

fn reading(ui: &mut Ui, cx: &Cx, session: &Session, output: usize, slots: &[f64]) -> Response {
    let lang = cx.lang;
    let model = &session.model;
    let variable = &model.outputs[output].variable;
    let amount = lang.amount(slots[model.output_slot(output)], &variable.unit);
    let (amount, colour) = match model.standing(output, slots) {
        Standing::Tested => (amount, cx.palette.text),
        Standing::Untested => (format!("⚠ {amount}"), cx.palette.caution),
        Standing::Invalid => (lang.t("models-invalid").to_owned(), cx.palette.danger),
    };

    let reading = widgets::Reading {
        name: &lang.variable_with_symbol(variable),
        amount: &amount,
        colour,
        strong: true,
    };
    let is_explained = session.explained_output == Some(output);
    reading
        .show(ui, cx, is_explained)
        .on_hover_text(lang.t("plan-click-hint"))
}

/// Whether a caveat is about the current inputs, and not about the model as a whole.
pub fn is_urgent(caveat: &Caveat) -> bool {
    match caveat {
        Caveat::Impossible { .. }
        | Caveat::DoesNotApply(_)
        | Caveat::OutOfRange { .. }
        | Caveat::UntestedCorner => true,
        Caveat::Note(_) | Caveat::NoTestedRange => false,
    }
}

/// Shows each caveat as a notice.
pub fn caveats(ui: &mut Ui, cx: &Cx, model: &Model, caveats: &[Caveat]) {
    for &caveat in caveats {
        let message = cx.lang.caveat(model, caveat);
        widgets::notice(ui, cx, severity(model, caveat), &message);
    }
}

fn severity(model: &Model, caveat: Caveat) -> Severity {
    match caveat {
        Caveat::Impossible { .. } | Caveat::DoesNotApply(_) => Severity::Danger,
        Caveat::OutOfRange { .. } | Caveat::UntestedCorner => Severity::Caution,
        Caveat::Note(note) => match model.notes[note].kind {
            NoteKind::Misprint => Severity::Note,
            NoteKind::Remark | NoteKind::Caution | NoteKind::WhenChanged => Severity::Caution,
        },
        Caveat::NoTestedRange => Severity::Note,
    }
}

/// Shows the window with the working of the output that was clicked, over `figure_area`.
pub fn explanation(ctx: &Context, cx: &Cx, session: &mut Session, figure_area: Rect) {
    let Some(output) = session.explained_output else {
        return;
    };
    let model = &session.model;
    let slots = model.evaluate(&session.inputs);
    let title = cx.lang.variable(&model.outputs[output].variable);

    let is_open = widgets::explanation(ctx, &title, figure_area, |ui| {
        for step in model.steps_to(output) {
            if step != output {
                widgets::small_print(ui, cx.lang.variable(&model.outputs[step].variable));
            }
            widgets::equation(ui, cx, &model.equation(step, &slots));
        }
        if model.standing(output, &slots) == Standing::Invalid {
            widgets::notice(ui, cx, Severity::Danger, cx.lang.t("models-invalid-why"));
        }
        widgets::provenance(ui, cx, model, output);
    });
    if !is_open {
        session.explained_output = None;
    }
}
