//! The run of an experiment that a measured temperature goes into.

use std::sync::Arc;

use egui::{Button, Label, RichText, Ui};

use super::fields;
use crate::project::Project;
use crate::project::experiment::Experiment;
use crate::table::Cell;
use crate::text::{Lang, tr};
use crate::ui::cx::Jump;
use crate::ui::{Cx, theme, widgets};
use crate::units::Span;

#[derive(Default)]
pub struct RunChoice {
    experiment: usize,
    /// `None` is a new column.
    column: Option<usize>,
    row: usize,
    /// The experiment that the column and the row were suggested for.
    suggested_for: Option<usize>,
    /// The capture that was last written, and its row.
    written: Option<(u32, usize)>,
}

/// What the page has measured.
#[derive(Clone, Copy)]
pub struct Measured {
    pub celsius: f64,
    pub simulated: bool,
    /// Tells one cut from the next.
    pub capture: u32,
}

impl RunChoice {
    /// The experiment and the row that are next to be cut.
    pub fn run<'a>(&self, project: &'a Project) -> Option<(&'a Experiment, usize)> {
        project
            .experiments
            .get(self.experiment)
            .map(|experiment| (&**experiment, self.row))
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        measured: Option<Measured>,
    ) {
        let (lang, experiments) = (cx.lang, &project.experiments);
        if self
            .suggested_for
            .is_none_or(|known| known >= experiments.len())
        {
            self.experiment = experiments.len().saturating_sub(1);
        }
        if !experiments.is_empty() {
            let name = |index: usize| lang.pick(&experiments[index].name).to_owned();
            fields::choice(
                ui,
                lang.t("measure-experiment"),
                &mut self.experiment,
                0..experiments.len(),
                name,
            );
        }
        let Some(experiment) = experiments
            .get(self.experiment)
            .filter(|it| it.table.rows() > 0)
        else {
            return widgets::small_print(ui, lang.t("measure-no-experiment"));
        };
        if self.suggested_for.replace(self.experiment) != Some(self.experiment) {
            self.column = experiment.temperature_column();
            self.row = experiment.unmeasured(self.column).next().unwrap_or(0);
        }
        self.choose_cell(ui, cx, experiment);
        ui.horizontal_wrapped(|ui| {
            self.write(ui, cx, experiment, measured);
            self.progress(ui, cx, experiment);
        });
    }

    fn choose_cell(&mut self, ui: &mut Ui, cx: &mut Cx, experiment: &Experiment) {
        let (lang, table) = (cx.lang, &experiment.table);
        let responses = || {
            experiment
                .responses
                .iter()
                .map(|response| Some(response.column))
        };
        self.column = self
            .column
            .filter(|column| responses().any(|known| known == Some(*column)));
        let name = |column: Option<usize>| {
            column.map_or(lang.t("measure-new-column").to_owned(), |column| {
                table.title(column).to_string()
            })
        };
        fields::choice(
            ui,
            lang.t("measure-column"),
            &mut self.column,
            responses().chain([None]),
            name,
        );
        let (number, numbers) = (
            self.row.min(table.rows() - 1) as u32 + 1,
            Span::new(1.0, table.rows() as f64),
        );
        self.row = (fields::whole(ui, cx, "measure-run", number, numbers) as usize - 1)
            .min(table.rows() - 1);
        ui.add(
            Label::new(
                RichText::new(settings(experiment, self.row, lang)).font(theme::bold(theme::BODY)),
            )
            .wrap(),
        );
    }

    fn write(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        experiment: &Experiment,
        measured: Option<Measured>,
    ) {
        let (lang, index, row, column) = (cx.lang, self.experiment, self.row, self.column);
        let is_filled = |row| {
            column.is_some_and(|column| !experiment.table.columns[column].get(row).is_missing())
        };
        // A second click must not put the same cut into the next run too.
        let is_spent = |it: &Measured| {
            self.written
                .is_some_and(|(capture, at)| capture == it.capture && at != row && is_filled(at))
        };
        let fresh = measured.filter(|it| !is_spent(it) && cx.drafts.errors().next().is_none());
        let button = Button::new(lang.t(if is_filled(row) {
            "measure-replace"
        } else {
            "measure-write"
        }));
        let button = ui
            .add_enabled(fresh.is_some(), button)
            .on_disabled_hover_text(lang.t("measure-cut-first"));
        let Some(Measured {
            celsius,
            simulated,
            capture,
        }) = fresh.filter(|_| button.clicked())
        else {
            return;
        };
        cx.edit(lang.t("measure-write"), None, move |project| {
            let Some(experiment) = project.experiments.get_mut(index).map(Arc::make_mut) else {
                return;
            };
            let mark = simulated.then(|| (lang.t("anova-source"), lang.t("thermo-simulated")));
            experiment.record(row, column, celsius, mark);
        });
        let open = || experiment.unmeasured(column).filter(|other| *other != row);
        self.row = open()
            .find(|other| *other > row)
            .or(open().next())
            .unwrap_or(row);
        (self.column, self.written) = (
            column.or(Some(experiment.table.columns.len())),
            Some((capture, row)),
        );
    }

    fn progress(&self, ui: &mut Ui, cx: &mut Cx, experiment: &Experiment) {
        // Just after a first value, the new column is not in this copy of the project yet.
        let Some(column) = self
            .column
            .filter(|column| *column < experiment.table.columns.len())
        else {
            return;
        };
        let (all, left) = (
            experiment.unmeasured(None).count(),
            experiment.unmeasured(Some(column)).count(),
        );
        ui.weak(tr!(
            cx.lang,
            "measure-progress",
            done = all - left,
            all = all
        ));
        let fit = Button::new(cx.lang.t("measure-fit")).fill(cx.palette.selection);
        if left == 0 && ui.add(fit).clicked() {
            cx.jump = Some(Jump::Response {
                experiment: self.experiment,
                column,
            });
        }
    }
}

/// What the operator sets for a run.
fn settings(experiment: &Experiment, row: usize, lang: Lang) -> String {
    let table = &experiment.table;
    let setting = |(column, unit): (&usize, String)| {
        let value = match table.columns[*column].get(row) {
            Cell::Number(value) => lang.with_unit(lang.given(*value), &unit),
            other => other.text().unwrap_or("?").to_owned(),
        };
        format!("{}\u{a0}=\u{a0}{value}", table.title(*column))
    };
    experiment
        .factors
        .iter()
        .zip(table.units(&experiment.factors))
        .map(setting)
        .collect::<Vec<_>>()
        .join("; ")
}
