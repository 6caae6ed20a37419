//! The verdict on a fit, its figures of quality, and what it predicts.

use egui::{Button, Context, Id, Rect, Ui, vec2};

use super::fitting::FitResult;
use super::{Dialog, Target};
use crate::fit::{Data, FitError};
use crate::model::Input;
use crate::plan::Severity;
use crate::project::experiment::{Fitted, Obstacle, Outcome};
use crate::table::Table;
use crate::text::{Lang, Naming, tr};
use crate::ui::widgets::{self, NumberField, Reading};
use crate::ui::{Cx, theme};

/// A cell of the table that stands in the way of a fit.
pub struct BadCell {
    pub row: usize,
    pub column: usize,
}

/// Why there is no fit, in words, and the cell to blame if there is one.
struct Failure {
    message: String,
    cell: Option<BadCell>,
}

impl Failure {
    fn of_fit(error: &FitError, outcome: &Outcome, lang: Lang) -> Self {
        let mut cell = None;
        if let FitError::NotPositive { row, factor } = *error {
            // With no factor named it is the response, whose column comes last.
            let column = outcome.columns[factor.unwrap_or(outcome.columns.len() - 1)];
            cell = Some(BadCell { row, column });
        }
        let message = Naming::of(outcome, lang).error(error);
        Self { message, cell }
    }

    fn of_obstacle(obstacle: &Obstacle, table: &Table, lang: Lang) -> Self {
        match obstacle {
            Obstacle::Cell(error) => Self {
                message: lang.cell_error(error, table, error.row + 1),
                cell: Some(BadCell {
                    row: error.row,
                    column: error.column,
                }),
            },
            Obstacle::NeedsColumn(name) => Self {
                message: tr!(lang, "fit-needs-column", name = name),
                cell: None,
            },
            Obstacle::Fit(error) => {
                // These errors come before any data are selected, and name no row or column.
                let naming = Naming {
                    lang,
                    titles: &[],
                    data: &Data::default(),
                    units: &[],
                    row_number: &|row| row,
                };
                Self {
                    message: naming.error(error),
                    cell: None,
                }
            }
        }
    }

    /// Shows the message, and returns the cell if the user asks to see it.
    fn show(self, ui: &mut Ui, cx: &Cx) -> Option<BadCell> {
        widgets::notice(ui, cx, Severity::Caution, &self.message);
        let cell = self.cell?;
        let button = ui.button(cx.lang.t("experiments-show-cell"));
        if button.clicked() { Some(cell) } else { None }
    }
}

/// Where the prediction's sliders stand, and the inputs that they are for.
struct Sliders {
    inputs: Vec<Input>,
    values: Vec<f64>,
}

/// The lower part of the panel on the right.
#[derive(Default)]
pub struct Summary {
    sliders: Option<Sliders>,
    is_explanation_open: bool,
}

impl Summary {
    /// The sliders' values. They go back to the typical ones when a refit changes the inputs.
    pub fn inputs(&mut self, fitted: &Fitted) -> &mut [f64] {
        let model = &fitted.model;
        self.sliders
            .take_if(|sliders| sliders.inputs != model.inputs);
        let sliders = self.sliders.get_or_insert_with(|| Sliders {
            inputs: model.inputs.clone(),
            values: model.typical_inputs(),
        });
        &mut sliders.values
    }

    /// Shows the fit, or why there is none. Returns a cell that the user asked to be shown.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        target: Target,
        result: &FitResult,
        dialog: &mut Option<Dialog>,
    ) -> Option<BadCell> {
        let lang = cx.lang;
        let experiment = target.experiment;
        ui.add_space(theme::SECTION_GAP / 2.0);

        let outcome = match result {
            Ok(outcome) => outcome,
            Err(obstacle) => {
                return Failure::of_obstacle(obstacle, &experiment.table, lang).show(ui, cx);
            }
        };
        let fitted = match &outcome.fitted {
            Ok(fitted) => fitted,
            Err(error) => return Failure::of_fit(error, outcome, lang).show(ui, cx),
        };

        verdict(ui, cx, outcome, fitted);
        quality(ui, cx, outcome, fitted);
        let save = Button::new(lang.t("save-model"))
            .fill(cx.palette.selection)
            .min_size(vec2(ui.available_width(), 26.0));
        if ui.add(save).clicked() {
            *dialog = Some(Dialog::save_model(experiment, outcome, fitted, lang));
        }
        self.prediction(ui, cx, fitted);
        None
    }

    /// Shows a slider for each factor that was varied, and the response there.
    fn prediction(&mut self, ui: &mut Ui, cx: &mut Cx, fitted: &Fitted) {
        let lang = cx.lang;
        let model = &fitted.model;
        widgets::section(ui, lang.t("experiments-predict"));

        let values = self.inputs(fitted);
        for (index, input) in model.inputs.iter().enumerate() {
            if !input.is_fixed() {
                slider(ui, cx, index, input, &mut values[index]);
            }
        }

        // A fitted model has one output, the response.
        let slots = model.evaluate(values);
        let response = &model.outputs[0].variable;
        let reading = Reading {
            name: &lang.variable(response),
            amount: &lang.amount(slots[model.output_slot(0)], &response.unit),
            colour: cx.palette.text,
            strong: true,
        };
        if reading.show(ui, cx, self.is_explanation_open).clicked() {
            self.is_explanation_open = !self.is_explanation_open;
        }
        widgets::intervals(ui, cx, model, 0, &slots);
        for caveat in model.caveats(&slots) {
            widgets::notice(ui, cx, Severity::Caution, &lang.caveat(model, caveat));
        }
    }

    /// Shows the working of the prediction over `figure_area`, if the user has opened it.
    pub fn explanation(&mut self, ctx: &Context, cx: &Cx, fitted: &Fitted, figure_area: Rect) {
        if !self.is_explanation_open {
            return;
        }
        let slots = fitted.model.evaluate(self.inputs(fitted));
        let title = cx.lang.t("experiments-predict");
        self.is_explanation_open = widgets::explanation(ctx, title, figure_area, |ui| {
            widgets::equation(ui, cx, &fitted.model.equation(0, &slots));
        });
    }
}

/// Says in plain words how far the fit can be trusted.
fn verdict(ui: &mut Ui, cx: &Cx, outcome: &Outcome, fitted: &Fitted) {
    let naming = Naming::of(outcome, cx.lang);
    for finding in &fitted.findings {
        let worded = naming.finding(finding);
        if let Some(warning) = worded.warning {
            widgets::notice(ui, cx, warning.severity, &worded.sentence);
        } else {
            ui.label(worded.sentence);
        }
    }
    if !outcome.skipped.is_empty() {
        widgets::notice(ui, cx, Severity::Caution, &naming.skipped(&outcome.skipped));
    }
}

/// Shows the count of runs, the kinds of R², and the mean and the worst error.
fn quality(ui: &mut Ui, cx: &Cx, outcome: &Outcome, fitted: &Fitted) {
    let figures = Naming::of(outcome, cx.lang).figures(&fitted.fit);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for figure in figures {
            let reading = Reading {
                name: figure.name,
                amount: &figure.value,
                colour: cx.palette.text,
                strong: false,
            };
            reading.show_plain(ui, cx).on_hover_text(figure.hint);
        }
    });
}

fn slider(ui: &mut Ui, cx: &mut Cx, index: usize, input: &Input, value: &mut f64) {
    let id = Id::unique(("predict", index));
    let name = cx.lang.variable(&input.variable);
    let is_logarithmic = false;

    let mut field = NumberField::new(id, &name, &input.variable.unit, Some(*value), &|_| Ok(()));
    field.slider = Some(widgets::SliderRange {
        range: input.span(),
        is_logarithmic,
    });
    field.marked = input.tested;
    if let Some(Some(typed)) = field.show(ui, cx) {
        *value = typed;
    }
}
