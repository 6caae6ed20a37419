//! The cutting temperature, live and as the mean of a cut, which goes into a run of an experiment.

use std::sync::Arc;

use egui::{Button, RichText, ScrollArea, Ui};

use super::capture::Capture;
use super::{Instrument, Snapshot, fields};
use crate::plan::Severity;
use crate::project::Project;
use crate::project::experiment::Experiment;
use crate::table::Cell;
use crate::text::{Lang, tr};
use crate::thermocouple::{Calibration, Curve};
use crate::ui::widgets::{self, Reading};
use crate::ui::{Cx, theme};
use crate::units::Span;

#[derive(Default)]
pub struct MeasurePage {
    calibration: usize,
    capture: Capture,
    experiment: usize,
    /// `None` is a new column.
    column: Option<usize>,
    row: usize,
    /// The temperature that was last written, and the words that say where.
    written: Option<(f64, String)>,
}

impl MeasurePage {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project, instrument: &mut Instrument, now: &Snapshot) {
        let lang = cx.lang;
        fields::title(ui, lang.t("measure-title"), lang.t("measure-advice"));
        let bottom = ui.max_rect().bottom();
        self.calibration = self.calibration.min(project.calibrations.len().saturating_sub(1));
        let Some(calibration) = project.calibrations.get(self.calibration) else {
            widgets::notice(ui, cx, Severity::Caution, lang.t("measure-no-calibration"));
            return self.capture.figure(ui, cx, 280.0, ("thermo-emf", "mV"), &|emf| emf);
        };
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let top = ui.cursor().top();
            let height = bottom - ui.clip_rect().top().max(top);
            widgets::two_forms(ui, |ui, side| {
                if side == 1 {
                    return self.result(ui, cx, project, calibration);
                }
                let name = |index: usize| lang.pair(&project.calibrations[index].run.setup);
                fields::choice(
                    ui,
                    lang.t("measure-calibration"),
                    &mut self.calibration,
                    0..project.calibrations.len(),
                    name,
                );
                live(ui, cx, &calibration.curve, instrument, now);
                self.capture.controls(ui, cx, instrument, now);
            });
            let (curve, cold) = (&calibration.curve, self.capture.cold.unwrap_or(calibration.curve.cold));
            let left = height - (ui.cursor().top() - top) - 6.0;
            self.capture
                .figure(ui, cx, left, ("thermo-temperature", "°C"), &|emf| curve.celsius(curve.corrected(emf, cold)));
        });
    }

    fn result(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project, Calibration { run, curve }: &Calibration) {
        let (lang, simulated) = (cx.lang, self.capture.simulated || run.setup.simulated);
        let measured = self.capture.emf().zip(self.capture.cold).map(|((emf, _), cold)| curve.corrected(emf, cold));
        let amount = measured.map_or("—".to_owned(), |emf| temperature(lang, curve, emf));
        Reading { name: lang.t("measure-mean"), amount: &amount, colour: cx.palette.text, strong: true }
            .show_plain(ui, cx);
        if measured.is_some_and(|emf| !curve.range.contains(emf)) {
            widgets::notice(ui, cx, Severity::Caution, lang.t("measure-outside"));
        }
        self.experiment = self.experiment.min(project.experiments.len().saturating_sub(1));
        let Some(experiment) = project.experiments.get(self.experiment).filter(|it| it.table.rows() > 0) else {
            self.choose_experiment(ui, lang, project);
            return widgets::small_print(ui, lang.t("measure-no-experiment"));
        };
        self.choose_experiment(ui, lang, project);
        self.choose_cell(ui, cx, experiment);
        let celsius = measured.map(|emf| (curve.celsius(emf) * 10.0).round() / 10.0);
        let is_written = self.written.as_ref().filter(|(written, _)| Some(*written) == celsius);
        let holds = self.column.is_some_and(|column| !experiment.table.columns[column].get(self.row).is_missing());
        let button = Button::new(lang.t(if holds { "measure-replace" } else { "measure-write" }));
        let clicked = ui.add_enabled(celsius.is_some() && cx.drafts.errors().next().is_none(), button).clicked();
        is_written.into_iter().for_each(|(_, message)| widgets::small_print(ui, message));
        if let Some(celsius) = celsius.filter(|_| clicked) {
            let (index, row, column) = (self.experiment, self.row, self.column);
            cx.edit(lang.t("measure-write"), None, move |project| {
                let Some(experiment) = project.experiments.get_mut(index).map(Arc::make_mut) else { return };
                let mark = simulated.then(|| (lang.t("anova-source"), lang.t("thermo-simulated")));
                experiment.record(row, column, celsius, mark);
            });
            self.written = Some((celsius, tr!(lang, "measure-written", number = row + 1)));
            (self.column, self.row) = (column.or(Some(experiment.table.columns.len())), row + 1);
        }
    }

    fn choose_experiment(&mut self, ui: &mut Ui, lang: Lang, project: &Project) {
        if !project.experiments.is_empty() {
            let name = |index: usize| lang.pick(&project.experiments[index].name).to_owned();
            fields::choice(ui, lang.t("measure-experiment"), &mut self.experiment, 0..project.experiments.len(), name);
        }
    }

    fn choose_cell(&mut self, ui: &mut Ui, cx: &mut Cx, experiment: &Experiment) {
        let (lang, table) = (cx.lang, &experiment.table);
        let responses = || experiment.responses.iter().map(|response| Some(response.column));
        self.column = self.column.filter(|column| responses().any(|known| known == Some(*column)));
        let name = |column: Option<usize>| {
            column.map_or(lang.t("measure-new-column").to_owned(), |column| table.title(column).to_string())
        };
        fields::choice(ui, lang.t("measure-column"), &mut self.column, responses().chain([None]), name);
        let number = self.row.min(table.rows() - 1) as u32 + 1;
        self.row = (fields::whole(ui, cx, "measure-run", number, Span::new(1.0, table.rows() as f64)) as usize - 1)
            .min(table.rows() - 1);
        let setting = |column: &usize| match table.columns[*column].get(self.row) {
            Cell::Number(value) => format!("{} = {}", table.title(*column), lang.given(*value)),
            other => format!("{} = {}", table.title(*column), other.text().unwrap_or("?")),
        };
        widgets::small_print(ui, experiment.factors.iter().map(setting).collect::<Vec<_>>().join("; "));
    }
}

/// Beyond its range a curve has no known uncertainty.
fn temperature(lang: Lang, curve: &Curve, emf: f64) -> String {
    let celsius = lang.fixed(curve.celsius(emf), 0);
    let text = if curve.range.contains(emf) {
        format!("{celsius} ± {}", lang.fixed(curve.uncertainty(emf).ceil(), 0))
    } else {
        format!("≈ {celsius}")
    };
    lang.with_unit(text, "°C")
}

fn live(ui: &mut Ui, cx: &mut Cx, curve: &Curve, instrument: &Instrument, now: &Snapshot) {
    let (lang, mut cold) = (cx.lang, now.run.setup.cold);
    let (text, colour) = match now.latest.map(|[_, emf, cold]| Ok(curve.corrected(emf?, cold?))) {
        Some(Ok(emf)) if curve.range.contains(emf) => (temperature(lang, curve, emf), cx.palette.text),
        Some(Ok(emf)) => (temperature(lang, curve, emf), cx.palette.weak),
        Some(fault) => (lang.reading(fault, 0, ""), cx.palette.danger),
        None => (lang.with_unit("—".to_owned(), "°C"), cx.palette.weak),
    };
    ui.label(RichText::new(text).font(theme::bold(28.0)).color(colour)).on_hover_text(lang.t("measure-live-hint"));
    if !now.run.setup.cold_is_measured {
        fields::number(ui, cx, "setup-cold", "°C", &mut cold, Span::new(-40.0, 100.0));
        if cold != now.run.setup.cold {
            instrument.station.live().edit(|run| run.setup.cold = cold);
        }
    }
}
