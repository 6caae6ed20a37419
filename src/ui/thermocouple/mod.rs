//! The Thermocouple workspace: the calibration wizard, and measuring with what it made.

mod capture;
mod certificate;
mod check;
mod fit;
mod import;
mod keeper;
mod measure;
mod pair;
mod points;
mod record;
mod run;
mod sidebar;
mod status;
mod trial;

use std::sync::Arc;

use egui::{CentralPanel, Context, Panel, ScrollArea, Ui};

use super::Cx;
use super::instrument::{ConnectPage, Instrument, Purpose, REFRESH, Snapshot};
use super::widgets::{self, ChartView, fields};
use crate::daq::Settings;
use crate::plan::Severity;
use crate::project::{Document, Project};
use crate::text::{Lang, tr};
use crate::thermocouple::{Calibration, Rules, Run};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Pair,
    Connect,
    Check,
    Record,
    Fit,
    Save,
}

impl Step {
    const ALL: [Self; 6] = [
        Self::Pair,
        Self::Connect,
        Self::Check,
        Self::Record,
        Self::Fit,
        Self::Save,
    ];

    fn id(self) -> &'static str {
        ["pair", "connect", "check", "record", "fit", "save"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Page {
    Step(Step),
    /// One of the project's calibrations.
    Saved(usize),
    Measure,
    Trial,
}

pub struct ThermocoupleWorkspace {
    pub page: Page,
    pub instrument: Instrument,
    pub keeper: keeper::Keeper,
    connect: ConnectPage,
    charts: [ChartView; 3],
    points: points::PointList,
    fit: fit::FitPage,
    measure: measure::MeasurePage,
    trial: trial::TrialPage,
    /// While the user is asked if the run may be given up: the one to take its place, if any.
    clearing: Option<Option<Run>>,
}

fn today() -> String {
    jiff::ZonedDateTime::now().strftime("%Y-%m-%d").to_string()
}

impl ThermocoupleWorkspace {
    pub fn new(settings: Settings, rules: Rules) -> Self {
        let (keeper, connect, charts, points, fit, measure, trial, clearing) = Default::default();
        let (page, instrument) = (
            Page::Step(Step::Pair),
            Instrument::new(settings, rules, Purpose::Thermocouple),
        );
        Self {
            page,
            instrument,
            keeper,
            connect,
            charts,
            points,
            fit,
            measure,
            trial,
            clearing,
        }
    }

    /// A lesson's. Where the wizard has work in it, the user is asked first.
    pub fn try_run(&mut self, run: Run) {
        let live = self.instrument.station.live();
        let is_blank = live.is_free() && live.run().setup == Default::default();
        drop(live);
        if is_blank {
            self.begin(Some(run))
        } else {
            self.clearing = Some(Some(run))
        }
    }

    /// Gives up the present run.
    fn begin(&mut self, run: Option<Run>) {
        keeper::clear(&self.instrument.station)
            .into_iter()
            .for_each(|journal| journal.discard());
        (self.page, self.fit) = (
            Page::Step(if run.is_some() { Step::Fit } else { Step::Pair }),
            Default::default(),
        );
        run.into_iter()
            .for_each(|run| self.instrument.station.live().edit(|known| *known = run));
    }

    pub fn remembered(&self) -> (Settings, Rules) {
        (
            self.connect.remembered(&self.instrument),
            self.instrument.station.live().recorder.rules,
        )
    }

    pub fn begin_project(&mut self) {
        self.measure.forget_run();
    }

    /// Why a recording has stopped, for those who are in another workspace meanwhile.
    pub fn stall(&self, ctx: &Context, lang: Lang) -> Option<String> {
        let is_recording = self.instrument.station.live().recording && self.instrument.is_on();
        is_recording.then(|| ctx.request_repaint_after(std::time::Duration::from_secs(1)))?;
        self.instrument
            .trouble(lang)
            .map(|reason| tr!(lang, "record-stalled", reason = reason))
    }

    /// For every frame, whichever workspace is shown. Says whether a run was recovered.
    pub fn tend(&mut self, ctx: &Context, document: &Document, cx: &Cx, may_ask: bool) -> bool {
        self.keeper.tend(&self.instrument.station, document);
        let recovered = may_ask
            && self
                .keeper
                .offer(ctx, cx, &self.instrument.station, document.project());
        if recovered {
            self.page = Page::Step(Step::Record);
        }
        recovered
    }

    pub fn show(&mut self, ui: &mut Ui, project: &Project, cx: &mut Cx) {
        self.instrument.follow_setup();
        let (now, before, widest) = (
            self.instrument.snapshot(),
            self.page,
            (ui.available_width() / 3.4).max(270.0),
        );
        if matches!(self.page, Page::Saved(index) if index >= project.calibrations.len()) {
            self.page = Page::Step(Step::Save);
        }
        Panel::left("thermocouple-pages")
            .default_size(190.0)
            .size_range(160.0..=widest)
            .show(ui, |ui| {
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    if sidebar::show(ui, cx, &mut self.page, &now.run, &project.calibrations) {
                        self.clearing = Some(None);
                    }
                });
            });
        Panel::right("thermocouple-status")
            .default_size(280.0)
            .size_range(260.0..=widest)
            .show(ui, |ui| {
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    status::show(ui, cx, &mut self.instrument, &now, &mut self.page);
                    if matches!(self.page, Page::Step(_)) {
                        self.points.show(
                            ui,
                            cx,
                            &self.instrument.station,
                            &now.run,
                            self.fit.outliers(&now.run),
                        );
                    }
                });
            });
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| match self.page {
                Page::Step(step) => self.show_step(ui, cx, step, &now, project),
                Page::Saved(index) => certificate::show_saved(
                    ui,
                    cx,
                    project,
                    index,
                    &self.instrument.station,
                    &mut self.page,
                ),
                Page::Measure => self
                    .measure
                    .show(ui, cx, project, &mut self.instrument, &now),
                Page::Trial => self.trial.show(ui, cx, project, &mut self.instrument, &now),
            });
        if self.clearing.is_some() {
            self.ask_to_clear(ui.ctx(), cx);
        }
        if self.page != before {
            cx.drafts.clear();
            self.charts = Default::default();
            ui.ctx().request_repaint();
        } else if self.instrument.is_on() {
            ui.ctx().request_repaint_after(REFRESH);
        }
    }

    fn show_step(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        step: Step,
        now: &Snapshot,
        project: &Project,
    ) {
        let (lang, place) = (cx.lang, step as usize);
        let usable = if place >= Step::Fit as usize {
            self.fit.usable(&now.run, lang)
        } else {
            Err(String::new())
        };
        let buttons = Panel::bottom("thermocouple-buttons").frame(egui::Frame::NONE);
        match buttons
            .show(ui, |ui| {
                sidebar::back_and_next(ui, lang, step, place < Step::Fit as usize || usable.is_ok())
            })
            .inner
        {
            Some(next) if next == step => usable
                .iter()
                .for_each(|calibration| self.save(cx, calibration.clone(), project)),
            Some(next) => self.page = Page::Step(next),
            None => {}
        }
        fields::title(
            ui,
            &sidebar::step_name(lang, step),
            lang.of("step-advice", step.id()),
        );
        match (step, usable) {
            (Step::Pair, _) => pair::show(ui, cx, &self.instrument.station, &now.run),
            (Step::Connect, _) => self.connect.show(ui, cx, &mut self.instrument, now),
            (Step::Check, _) => check::show(ui, cx, &mut self.instrument, now, &mut self.charts),
            (Step::Record, _) => record::show(ui, cx, &mut self.instrument, now, &mut self.charts),
            (Step::Fit, _) => self.fit.show(ui, cx, &now.run, &mut self.charts),
            (Step::Save, Ok(calibration)) => certificate::preview(ui, cx, &calibration),
            (Step::Save, Err(reason)) => widgets::notice(ui, cx, Severity::Caution, &reason),
        }
    }

    fn save(&mut self, cx: &mut Cx, calibration: Calibration, project: &Project) {
        let calibration = Arc::new(calibration);
        self.keeper
            .hand_over(&self.instrument.station, calibration.clone());
        (self.page, self.fit) = (Page::Saved(project.calibrations.len()), Default::default());
        cx.edit(cx.lang.t("wizard-save"), None, |project| {
            project.calibrations.push(calibration)
        });
    }

    fn ask_to_clear(&mut self, ctx: &Context, cx: &Cx) {
        let lang = cx.lang;
        let (choice, dismissed) =
            widgets::dialog(ctx, "clear-run", lang.t("wizard-clear"), 420.0, |ui| {
                ui.label(lang.t("wizard-clear-text"));
                widgets::buttons(ui, [lang.t("cancel"), lang.t("delete")])
            });
        if let Some(next) = self
            .clearing
            .take_if(|_| choice.is_some() || dismissed)
            .filter(|_| choice == Some(1))
        {
            self.begin(next);
        }
    }
}
