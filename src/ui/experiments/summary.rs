//! The verdict on a fit, its figures, and what it predicts.

use egui::{Button, Context, Id, Rect, Ui, vec2};

use super::{Dialog, Target};
use crate::fit::{Data, FitError};
use crate::model::Input;
use crate::plan::Severity;
use crate::project::experiment::{Fitted, Obstacle, Outcome};
use crate::text::{Naming, tr};
use crate::ui::widgets::{self, NumberField};
use crate::ui::{Cx, theme};

#[derive(Default)]
pub struct Summary {
    /// Where the sliders stand, and the inputs that they are for.
    settings: Option<(Vec<Input>, Vec<f64>)>,
    explaining: bool,
}

impl Summary {
    pub fn inputs(&mut self, fitted: &Fitted) -> &mut Vec<f64> {
        self.settings
            .take_if(|(inputs, _)| *inputs != fitted.model.inputs);
        &mut self
            .settings
            .get_or_insert_with(|| (fitted.model.inputs.clone(), fitted.model.typical_inputs()))
            .1
    }

    /// Gives a cell that the user asked to be shown.
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        target: Target,
        result: &Result<Outcome, Obstacle>,
        dialog: &mut Option<Dialog>,
    ) -> Option<[usize; 2]> {
        let (lang, table) = (cx.lang, &target.experiment.table);
        ui.add_space(theme::SECTION_GAP / 2.0);
        let (message, cell) = match result {
            Ok(
                outcome @ Outcome {
                    fitted: Ok(fitted), ..
                },
            ) => {
                self.verdict(ui, cx, outcome, fitted);
                let save = Button::new(lang.t("save-model"))
                    .fill(cx.palette.selection)
                    .min_size(vec2(ui.available_width(), 26.0));
                if ui.add(save).clicked() {
                    *dialog = Some(Dialog::save_model(target.experiment, outcome, fitted, lang));
                }
                self.prediction(ui, cx, fitted);
                return None;
            }
            Ok(
                outcome @ Outcome {
                    fitted: Err(error), ..
                },
            ) => {
                let cell = match error {
                    FitError::NotPositive { row, factor } => Some([
                        *row,
                        outcome.columns[factor.unwrap_or(outcome.columns.len() - 1)],
                    ]),
                    _ => None,
                };
                (Naming::of(outcome, lang).error(error), cell)
            }
            Err(Obstacle::Cell(error)) => (
                lang.cell_error(error, table, error.row + 1),
                Some([error.row, error.column]),
            ),
            Err(Obstacle::NeedsColumn(name)) => (tr!(lang, "fit-needs-column", name = name), None),
            Err(Obstacle::Factors(error)) => (
                Naming {
                    lang,
                    titles: &[],
                    data: &Data::default(),
                    units: &[],
                    row_number: &|row| row,
                }
                .error(error),
                None,
            ),
        };
        widgets::notice(ui, cx, Severity::Caution, &message);
        cell.filter(|_| ui.button(lang.t("experiments-show-cell")).clicked())
    }

    fn verdict(&self, ui: &mut Ui, cx: &Cx, outcome: &Outcome, fitted: &Fitted) {
        let naming = Naming::of(outcome, cx.lang);
        for (words, warning) in fitted
            .findings
            .iter()
            .map(|finding| naming.finding(finding))
        {
            match warning {
                Some((_, severity)) => widgets::notice(ui, cx, severity, &words),
                None => _ = ui.label(words),
            }
        }
        if !outcome.skipped.is_empty() {
            widgets::notice(ui, cx, Severity::Caution, &naming.skipped(&outcome.skipped));
        }
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for ((name, amount), hint) in naming.figures(&fitted.fit).into_iter().zip(HINTS) {
                widgets::Reading {
                    name,
                    amount: &amount,
                    colour: cx.palette.text,
                    strong: false,
                }
                .show_plain(ui, cx)
                .on_hover_text(cx.lang.t(hint));
            }
        });
    }

    fn prediction(&mut self, ui: &mut Ui, cx: &mut Cx, fitted: &Fitted) {
        let (lang, model) = (cx.lang, &fitted.model);
        widgets::section(ui, lang.t("experiments-predict"));
        let inputs = self.inputs(fitted);
        for (index, (input, value)) in model
            .inputs
            .iter()
            .zip(inputs.iter_mut())
            .enumerate()
            .filter(|(_, (input, _))| !input.is_fixed())
        {
            let name = lang.variable(&input.variable);
            let field = NumberField::new(
                Id::unique(("predict", index)),
                &name,
                &input.variable.unit,
                Some(*value),
                &|_| Ok(()),
            );
            *value = NumberField {
                slider: Some((input.span(), false)),
                marked: input.tested,
                ..field
            }
            .show(ui, cx)
            .flatten()
            .unwrap_or(*value);
        }
        let (slots, response) = (model.evaluate(inputs), &model.outputs[0].variable);
        let amount = lang.amount(slots[model.output_slot(0)], &response.unit);
        let reading = widgets::Reading {
            name: &lang.variable(response),
            amount: &amount,
            colour: cx.palette.text,
            strong: true,
        };
        self.explaining ^= reading.show(ui, cx, self.explaining).clicked();
        widgets::intervals(ui, cx, model, 0, &slots);
        model.caveats(&slots).into_iter().for_each(|caveat| {
            widgets::notice(ui, cx, Severity::Caution, &lang.caveat(model, caveat))
        });
    }

    pub fn explain(&mut self, ctx: &Context, cx: &Cx, outcome: Option<&Outcome>, stage: Rect) {
        if let Some(fitted) = outcome
            .and_then(|outcome| outcome.fitted.as_ref().ok())
            .filter(|_| self.explaining)
        {
            let slots = fitted.model.evaluate(self.inputs(fitted));
            self.explaining =
                widgets::explanation(ctx, cx.lang.t("experiments-predict"), stage, |ui| {
                    widgets::equation(ui, cx, &fitted.model.equation(0, &slots));
                });
        }
    }
}

const HINTS: [&str; 6] = [
    "quality-hint-runs",
    "score-hint-r2",
    "quality-hint-adjusted",
    "score-hint-predicted",
    "score-hint-mean",
    "score-hint-worst",
];
