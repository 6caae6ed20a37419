//! The Thermocouple workspace: the calibration wizard, and measuring with what it made.

mod capture;
mod certificate;
mod check;
mod experiment;
mod fit;
mod forces;
mod import;
mod keeper;
mod live_charts;
mod measure;
mod page;
mod pair;
mod points;
mod reading;
mod readout;
mod record;
mod sidebar;
mod stability;
mod status;
mod trial;
mod wizard;

use std::time::Duration;

use egui::{CentralPanel, Context, Panel, ScrollArea, Ui};

pub use page::{Page, Step};

use super::Cx;
use super::instrument::{ConnectPage, Instrument, Purpose, REFRESH_INTERVAL, Snapshot};
use super::widgets;
use crate::daq::Settings;
use crate::project::{Document, Project};
use crate::text::{Lang, tr};
use crate::thermocouple::{Rules, Run};
use fit::{FitCharts, FitPage};
use keeper::Keeper;
use live_charts::LiveCharts;
use measure::MeasurePage;
use points::PointList;
use trial::TrialPage;
use wizard::NextRun;

/// How often a recording is looked at for trouble while another workspace is shown.
const STALL_CHECK_INTERVAL: Duration = Duration::from_secs(1);

/// The state of the workspace. The run itself lives in the instrument's station, where the worker adds to it.
pub struct ThermocoupleWorkspace {
    pub page: Page,
    pub instrument: Instrument,
    pub keeper: Keeper,
    connect: ConnectPage,
    live_charts: LiveCharts,
    fit_charts: FitCharts,
    points: PointList,
    fit: FitPage,
    measure: MeasurePage,
    trial: TrialPage,
    /// The run that will replace the present one, while the user is asked to confirm that.
    next_run: Option<NextRun>,
}

impl ThermocoupleWorkspace {
    pub fn new(settings: Settings, rules: Rules) -> Self {
        Self {
            page: Page::Step(Step::Pair),
            instrument: Instrument::new(settings, rules, Purpose::Thermocouple),
            keeper: Keeper::default(),
            connect: ConnectPage::default(),
            live_charts: LiveCharts::default(),
            fit_charts: FitCharts::default(),
            points: PointList::default(),
            fit: FitPage::default(),
            measure: MeasurePage::default(),
            trial: TrialPage::default(),
            next_run: None,
        }
    }

    /// Gives the instrument's settings and the rules for taking points, which are kept for the next start.
    pub fn settings_to_keep(&self) -> (Settings, Rules) {
        let settings = self.connect.settings_to_keep(&self.instrument);
        let rules = self.instrument.station.live().recorder.rules;
        (settings, rules)
    }

    /// Forgets what referred to the last project. Call it when another is opened.
    pub fn begin_project(&mut self) {
        self.measure.forget_experiment();
    }

    /// Says why a recording has stopped, for a user who is in another workspace meanwhile.
    pub fn recording_trouble(&self, ctx: &Context, lang: Lang) -> Option<String> {
        let is_recording =
            self.instrument.station.live().recording && self.instrument.is_connected();
        if !is_recording {
            return None;
        }

        ctx.request_repaint_after(STALL_CHECK_INTERVAL);
        let reason = self.instrument.instrument_error(lang)?;
        Some(tr!(lang, "record-stalled", reason = reason))
    }

    /// Keeps the run's journal and, if it `may_ask`, offers to recover an abandoned run. Says whether one was
    /// recovered. Call it in every frame, whichever workspace is shown.
    pub fn update_journals(
        &mut self,
        ctx: &Context,
        document: &Document,
        cx: &Cx,
        may_ask: bool,
    ) -> bool {
        let station = &self.instrument.station;
        self.keeper.update_journals(station, document);
        if !may_ask {
            return false;
        }

        let recovered = self
            .keeper
            .offer_recovery(ctx, cx, station, document.project());
        if recovered {
            self.page = Page::Step(Step::Record);
        }
        recovered
    }

    pub fn show(&mut self, ui: &mut Ui, project: &Project, cx: &mut Cx) {
        self.instrument.follow_setup();
        let snapshot = self.instrument.snapshot();
        let page_before = self.page;

        // The calibration on show may have been removed, or its adding undone.
        if matches!(self.page, Page::Saved(index) if index >= project.calibrations.len()) {
            self.page = Page::Step(Step::Save);
        }

        let max_panel_width = (ui.available_width() / 3.4).max(270.0);
        Panel::left("thermocouple-pages")
            .default_size(190.0)
            .size_range(160.0..=max_panel_width)
            .show(ui, |ui| self.show_sidebar(ui, cx, &snapshot.run, project));
        Panel::right("thermocouple-status")
            .default_size(280.0)
            .size_range(260.0..=max_panel_width)
            .show(ui, |ui| self.show_status(ui, cx, &snapshot));
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| self.show_page(ui, cx, &snapshot, project));

        if self.next_run.is_some() {
            self.confirm_next_run(ui.ctx(), cx);
        }

        if self.page != page_before {
            cx.drafts.clear();
            self.live_charts = LiveCharts::default();
            self.fit_charts = FitCharts::default();
            ui.ctx().request_repaint();
        } else if self.instrument.is_connected() {
            ui.ctx().request_repaint_after(REFRESH_INTERVAL);
        }
    }

    fn show_sidebar(&mut self, ui: &mut Ui, cx: &Cx, run: &Run, project: &Project) {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let start_afresh = sidebar::show(ui, cx, &mut self.page, run, &project.calibrations);
            if start_afresh {
                self.next_run = Some(NextRun::Blank);
            }
        });
    }

    fn show_status(&mut self, ui: &mut Ui, cx: &mut Cx, snapshot: &Snapshot) {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            status::show(ui, cx, &mut self.instrument, snapshot, &mut self.page);
            if matches!(self.page, Page::Step(_)) {
                let station = &self.instrument.station;
                let outliers = self.fit.outliers(&snapshot.run);
                self.points.show(ui, cx, station, &snapshot.run, outliers);
            }
        });
    }

    fn show_page(&mut self, ui: &mut Ui, cx: &mut Cx, snapshot: &Snapshot, project: &Project) {
        let instrument = &self.instrument;
        match self.page {
            Page::Step(step) => self.show_step(ui, cx, step, snapshot, project),
            Page::Saved(index) => {
                let station = &instrument.station;
                certificate::show_saved(ui, cx, project, index, station, &mut self.page);
            }
            Page::Measure => self.measure.show(ui, cx, project, instrument, snapshot),
            Page::Trial => self.trial.show(ui, cx, project, instrument, snapshot),
        }
    }
}

/// Gives the local date, as it is written in a calibration or a trial pass.
fn today() -> String {
    jiff::ZonedDateTime::now().strftime("%Y-%m-%d").to_string()
}

/// Whether some field on the page holds text that was refused, so that its value is not the one shown.
fn has_invalid_field(cx: &Cx) -> bool {
    cx.drafts.errors().next().is_some()
}
