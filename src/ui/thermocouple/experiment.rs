//! Writing a measured temperature into a run of an experiment.

use std::sync::Arc;

use egui::{Button, Label, RichText, Ui};

use super::capture::PlannedRun;
use super::has_invalid_field;
use crate::project::Project;
use crate::project::experiment::Experiment;
use crate::table::Cell;
use crate::text::{Lang, tr};
use crate::ui::cx::Jump;
use crate::ui::widgets::{self, fields};
use crate::ui::{Cx, theme};
use crate::units::Span;

/// The mean temperature of one captured cut.
#[derive(Clone, Copy)]
pub struct Measurement {
    pub celsius: f64,
    /// Whether the cut or the calibration came from the simulator.
    pub simulated: bool,
    /// Tells one cut from the next.
    pub capture_number: u32,
}

/// The cell of an experiment that the next measurement goes into.
#[derive(Default)]
pub struct Destination {
    /// The index of the experiment, among the project's.
    experiment: usize,
    /// The column, or `None` for a new one.
    column: Option<usize>,
    row: usize,
    /// The experiment that the column and the row were suggested for.
    suggested_for: Option<usize>,
    last_written: Option<Written>,
}

/// A cut whose temperature was written, and the row that it went into.
#[derive(Clone, Copy)]
struct Written {
    capture_number: u32,
    row: usize,
}

impl Destination {
    /// Gives the run that is next to be cut.
    pub fn planned_run<'a>(&self, project: &'a Project) -> Option<PlannedRun<'a>> {
        Some(PlannedRun {
            experiment: project.experiments.get(self.experiment)?,
            row: self.row,
        })
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        measurement: Option<Measurement>,
    ) {
        self.choose_experiment(ui, cx.lang, &project.experiments);
        let experiment = match project.experiments.get(self.experiment) {
            Some(experiment) if experiment.table.rows() > 0 => experiment,
            _ => {
                widgets::small_print(ui, cx.lang.t("measure-no-experiment"));
                return;
            }
        };

        if self.suggested_for != Some(self.experiment) {
            self.suggested_for = Some(self.experiment);
            self.column = experiment.temperature_column();
            self.row = experiment.unmeasured(self.column).next().unwrap_or(0);
        }

        self.choose_column(ui, cx.lang, experiment);
        self.choose_row(ui, cx, experiment);
        ui.horizontal_wrapped(|ui| {
            self.write_button(ui, cx, experiment, measurement);
            self.show_progress(ui, cx, experiment);
        });
    }

    fn choose_experiment(&mut self, ui: &mut Ui, lang: Lang, experiments: &[Arc<Experiment>]) {
        // The newest experiment is the default, at first and when the one in use has gone.
        let count = experiments.len();
        if self.suggested_for.is_none_or(|index| index >= count) {
            self.experiment = count.saturating_sub(1);
        }

        if count > 0 {
            let label = lang.t("measure-experiment");
            let name = |index: usize| lang.pick(&experiments[index].name).to_owned();
            fields::choice(ui, label, &mut self.experiment, 0..count, name);
        }
    }

    /// Offers the experiment's responses, and a new column.
    fn choose_column(&mut self, ui: &mut Ui, lang: Lang, experiment: &Experiment) {
        let responses = experiment.responses.iter();
        let response_columns = responses.map(|response| Some(response.column));
        if !response_columns.clone().any(|column| column == self.column) {
            self.column = None;
        }

        let options = response_columns.chain([None]);
        let name = |column: Option<usize>| match column {
            Some(column) => experiment.table.title(column).to_string(),
            None => lang.t("measure-new-column").to_owned(),
        };
        let label = lang.t("measure-column");
        fields::choice(ui, label, &mut self.column, options, name);
    }

    /// Shows the number of the run, which counts from 1, and its settings. The table must have a row.
    fn choose_row(&mut self, ui: &mut Ui, cx: &mut Cx, experiment: &Experiment) {
        let row_count = experiment.table.rows();
        let last_row = row_count - 1;

        let number = self.row.min(last_row) as u32 + 1;
        let numbers = Span::new(1.0, row_count as f64);
        let number = fields::whole(ui, cx, "measure-run", number, numbers);
        self.row = (number as usize - 1).min(last_row);

        let settings = run_settings(experiment, self.row, cx.lang);
        ui.add(Label::new(RichText::new(settings).font(theme::bold(theme::BODY))).wrap());
    }

    fn write_button(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        experiment: &Experiment,
        measurement: Option<Measurement>,
    ) {
        let lang = cx.lang;
        let can_write = measurement.is_some_and(|measurement| {
            !self.is_in_another_run(experiment, measurement) && !has_invalid_field(cx)
        });
        let name = if self.has_value(experiment, self.row) {
            lang.t("measure-replace")
        } else {
            lang.t("measure-write")
        };

        let button = ui
            .add_enabled(can_write, Button::new(name))
            .on_disabled_hover_text(lang.t("measure-cut-first"));
        if button.clicked()
            && let Some(measurement) = measurement
        {
            self.write(cx, measurement);
            self.advance(experiment);
        }
    }

    /// Whether this row already has a value in the chosen column.
    fn has_value(&self, experiment: &Experiment, row: usize) -> bool {
        self.column
            .is_some_and(|column| !experiment.table.columns[column].get(row).is_missing())
    }

    /// Whether this cut already stands in another run. A second click must not put it into the next one too.
    fn is_in_another_run(&self, experiment: &Experiment, measurement: Measurement) -> bool {
        self.last_written.is_some_and(|written| {
            written.capture_number == measurement.capture_number
                && written.row != self.row
                && self.has_value(experiment, written.row)
        })
    }

    /// Queues the edit that puts the measurement into the chosen cell.
    fn write(&mut self, cx: &mut Cx, measurement: Measurement) {
        let lang = cx.lang;
        let index = self.experiment;
        let row = self.row;
        let column = self.column;
        let mark = if measurement.simulated {
            Some((lang.t("anova-source"), lang.t("thermo-simulated")))
        } else {
            None
        };

        cx.edit(lang.t("measure-write"), None, move |project| {
            if let Some(experiment) = project.experiments.get_mut(index) {
                Arc::make_mut(experiment).record(row, column, measurement.celsius, mark);
            }
        });
        self.last_written = Some(Written {
            capture_number: measurement.capture_number,
            row,
        });
    }

    /// Moves on to the next unmeasured run, or else back to the first. `experiment` is as it was before the write.
    fn advance(&mut self, experiment: &Experiment) {
        let next_below = experiment
            .unmeasured(self.column)
            .find(|row| *row > self.row);
        let first_above = experiment
            .unmeasured(self.column)
            .find(|row| *row < self.row);
        self.row = next_below.or(first_above).unwrap_or(self.row);

        // A new column is added at the end of the table, and the later measurements go there too.
        if self.column.is_none() {
            self.column = Some(experiment.table.columns.len());
        }
    }

    /// Shows how many runs are measured and, once all are, a button that goes on to fit a model.
    fn show_progress(&self, ui: &mut Ui, cx: &mut Cx, experiment: &Experiment) {
        let Some(column) = self.column else {
            return;
        };
        // Just after a first value, the new column is not in this copy of the project yet.
        if column >= experiment.table.columns.len() {
            return;
        }

        let all = experiment.unmeasured(None).count();
        let done = all - experiment.unmeasured(Some(column)).count();
        ui.weak(tr!(cx.lang, "measure-progress", done = done, all = all));

        let fit = Button::new(cx.lang.t("measure-fit")).fill(cx.palette.selection);
        if done == all && ui.add(fit).clicked() {
            cx.jump = Some(Jump::Response {
                experiment: self.experiment,
                column,
            });
        }
    }
}

/// Writes what the operator sets for a run, such as "v = 100; s = 0.2".
fn run_settings(experiment: &Experiment, row: usize, lang: Lang) -> String {
    let table = &experiment.table;
    let units = table.units(&experiment.factors);

    let mut settings = Vec::new();
    for (&column, unit) in experiment.factors.iter().zip(units) {
        let cell = table.columns[column].get(row);
        let value = if let Cell::Number(number) = cell {
            lang.with_unit(lang.given(*number), &unit)
        } else {
            cell.text().unwrap_or("?").to_owned()
        };
        // The spaces do not break, so a line wraps only between settings.
        settings.push(format!("{}\u{a0}=\u{a0}{value}", table.title(column)));
    }
    settings.join("; ")
}
