//! A slider for each input, and the outputs that follow them.

use std::sync::Arc;

use egui::{Align, Button, CollapsingHeader, Context, Id, Layout, Rect, RichText, Ui};

use super::{Session, Solver};
use crate::model::{Caveat, NoteKind, Standing};
use crate::plan::{Operation, Severity};
use crate::project::{Project, operations};
use crate::text::tr;
use crate::ui::cx::Jump;
use crate::ui::widgets::{self, NumberField};
use crate::ui::{Cx, theme};

pub fn show(ui: &mut Ui, cx: &mut Cx, session: &mut Session, solver: &mut Solver) {
    let (lang, model) = (cx.lang, session.model.clone());
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        widgets::heading(ui, lang.t("models-inputs"));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let (moved, name) = (
                session.inputs != model.typical_inputs(),
                lang.t("models-reset"),
            );
            if ui
                .add_enabled(moved, Button::new("⟲"))
                .accessible_name(name)
                .on_hover_text(name)
                .clicked()
            {
                session.inputs = model.typical_inputs();
                cx.drafts.clear();
            }
            if model.inputs.iter().any(|input| input.tested.is_some()) {
                ui.label(
                    RichText::new(format!("━ {}", lang.t("models-tested")))
                        .small()
                        .color(cx.palette.good),
                );
            }
        });
    });
    inputs(ui, cx, session, false);
    if model.inputs.iter().any(|input| input.optional) {
        let title = RichText::new(lang.t("models-more-inputs")).font(theme::bold(theme::BODY));
        CollapsingHeader::new(title)
            .id_salt("more-inputs")
            .show_unindented(ui, |ui| inputs(ui, cx, session, true));
    }

    let slots = model.evaluate(&session.inputs);
    widgets::section(ui, lang.t("models-outputs"));
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (index, output) in model.results() {
            let amount = lang.amount(slots[model.output_slot(index)], &output.variable.unit);
            let (amount, colour) = match model.standing(index, &slots) {
                Standing::Tested => (amount, cx.palette.text),
                Standing::Untested => (format!("⚠ {amount}"), cx.palette.caution),
                Standing::Invalid => (lang.t("models-invalid").to_owned(), cx.palette.danger),
            };
            let row = widgets::Reading {
                name: &lang.variable_with_symbol(&output.variable),
                amount: &amount,
                colour,
                strong: true,
            };
            if row
                .show(ui, cx, session.explaining == Some(index))
                .on_hover_text(lang.t("plan-click-hint"))
                .clicked()
            {
                session.explaining = Some(index).filter(|_| session.explaining != Some(index));
            }
            widgets::intervals(ui, cx, &model, index, &slots);
        }
    });
    let (grave, mild): (Vec<Caveat>, Vec<Caveat>) = model
        .caveats(&slots)
        .into_iter()
        .partition(|caveat| !matches!(caveat, Caveat::Note(_) | Caveat::NoTestedRange));
    let say = |ui: &mut Ui, cx: &Cx, caveat: Caveat| {
        let severity = match caveat {
            Caveat::Impossible { .. } | Caveat::DoesNotApply(_) => Severity::Danger,
            Caveat::Note(note) if model.notes[note].kind == NoteKind::Misprint => Severity::Note,
            Caveat::NoTestedRange => Severity::Note,
            _ => Severity::Caution,
        };
        widgets::notice(ui, cx, severity, &lang.caveat(&model, caveat));
    };
    grave.into_iter().for_each(|caveat| say(ui, cx, caveat));
    solver.show(ui, cx, session);
    ui.add_space(theme::SECTION_GAP);
    mild.into_iter().for_each(|caveat| say(ui, cx, caveat));
}

pub fn actions(ui: &mut Ui, cx: &mut Cx, session: &Session, project: &Project) {
    let (lang, model) = (cx.lang, session.model.clone());
    ui.add_space(theme::SECTION_GAP);
    let plan = Button::new(lang.t("models-plan")).fill(cx.palette.selection);
    if let Some(used) = operations::plannable(&model)
        && ui
            .add(plan)
            .on_hover_text(lang.t("models-plan-hint"))
            .clicked()
    {
        let like = project.operations.last().map_or_else(
            || operations::new(Default::default()),
            |it| Operation::clone(it),
        );
        cx.jump = Some(Jump::Operation(Box::new(operations::with_model(
            &like, &used,
        ))));
    }
    if ui
        .button(lang.t("models-power-law"))
        .on_hover_text(lang.t("begin-hint-sample"))
        .clicked()
    {
        cx.jump = Some(Jump::PowerLaw {
            model: model.clone(),
            inputs: session.inputs.clone(),
            output: session.output,
        });
    }
    if project.models.iter().any(|own| Arc::ptr_eq(own, &model))
        && ui.button(lang.t("models-delete")).clicked()
    {
        cx.edit(lang.t("models-delete"), None, move |project| {
            project.models.retain(|own| !Arc::ptr_eq(own, &model))
        });
    }
}

fn inputs(ui: &mut Ui, cx: &mut Cx, session: &mut Session, optional: bool) {
    let lang = cx.lang;
    for (index, input) in session
        .model
        .inputs
        .iter()
        .enumerate()
        .filter(|(_, input)| input.optional == optional)
    {
        let (value, check) = (session.inputs[index], |value| input.check(value));
        let name = lang.variable_with_symbol(&input.variable);
        let field = NumberField {
            hint: &tr!(lang, "model-range", range = lang.tested_range(input)),
            flag: (input.assumed && value == input.typical).then(|| lang.t("flag-assumed")),
            slider: Some((input.span(), false)),
            marked: input.tested,
            ..NumberField::new(
                Id::unique(("model-input", index)),
                &name,
                &input.variable.unit,
                Some(value),
                &check,
            )
        };
        session.inputs[index] = field.show(ui, cx).flatten().unwrap_or(value);
    }
}

pub fn explain(ctx: &Context, cx: &Cx, session: &mut Session, stage: Rect) {
    let (Some(output), model) = (session.explaining, &session.model) else {
        return;
    };
    let slots = model.evaluate(&session.inputs);
    let open = widgets::explanation(
        ctx,
        &cx.lang.variable(&model.outputs[output].variable),
        stage,
        |ui| {
            for step in model.steps_to(output) {
                let equation = model.equation(step, &slots);
                if step != output {
                    widgets::small_print(ui, cx.lang.variable(&model.outputs[step].variable));
                }
                widgets::equation(ui, cx, &equation);
            }
            if model.standing(output, &slots) == Standing::Invalid {
                widgets::notice(ui, cx, Severity::Danger, cx.lang.t("models-invalid-why"));
            }
            widgets::provenance(ui, cx, model, output);
        },
    );
    session.explaining.take_if(|_| !open);
}
