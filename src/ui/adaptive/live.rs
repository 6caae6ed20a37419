//! The Live tab: the feed override that is advised for a load that an instrument is reading.

use egui::{Button, CentralPanel, RichText, Ui};

use crate::adaptive::{Advice, Controller, State, Tuning};
use crate::daq::simulator::{Activity, Bench};
use crate::daq::{Adviser, Settings, Status};
use crate::figure::Charts;
use crate::plan::Severity;
use crate::ui::instrument::{ConnectPage, Instrument, Purpose, REFRESH_INTERVAL};
use crate::ui::widgets::{self, ChartView};
use crate::ui::{Cx, theme};
use crate::units::number;

/// The override is large enough to be read from the machine.
const OVERRIDE_FONT_SIZE: f32 = 72.0;
const OVERRIDE_WIDTH: f32 = 250.0;

#[derive(Clone, Copy, PartialEq)]
enum Page {
    Connection,
    Advice,
}

/// The state of the Live tab. The controller itself runs on the instrument's thread, in an [`Adviser`].
pub struct LiveView {
    instrument: Instrument,
    connect: ConnectPage,
    page: Page,
    tuning: Tuning,
    charts: [ChartView; 2],
}

impl LiveView {
    pub fn new(settings: Settings) -> Self {
        let tuning = Tuning::new(Bench::TARGET_LOAD, Bench::IDLE_LOAD);

        let mut instrument = Instrument::new(settings, Default::default(), Purpose::Load);
        instrument.speed_up = 1.0;
        instrument.simulator.bench().activity = Activity::Spindle(1.0);
        instrument.station.live().adviser = Some(Adviser::new(tuning));

        Self {
            instrument,
            connect: ConnectPage::default(),
            page: Page::Connection,
            tuning,
            charts: Default::default(),
        }
    }

    /// Returns the instrument's settings, to be kept for the next start.
    pub fn settings_to_keep(&self) -> Settings {
        self.connect.settings_to_keep(&self.instrument)
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx) {
        self.instrument.follow_setup();
        let snapshot = self.instrument.snapshot();
        let (controller, history) = match &mut self.instrument.station.live().adviser {
            Some(adviser) => (adviser.advice(), adviser.rows()),
            None => return,
        };
        // The simulated operator does as advised.
        self.instrument.simulator.bench().activity = Activity::Spindle(controller.factor);

        super::settings_panel(ui, |ui| {
            widgets::section(ui, cx.lang.t("daq-instrument"));
            self.instrument.status(ui, cx, &snapshot);
            self.page_buttons(ui, cx);
            self.controller_settings(ui, cx, controller.state);
            if self.instrument.is_simulator() {
                self.instrument.show_fault_choice(ui, cx);
            }
        });

        let panel = CentralPanel::default().frame(widgets::figure_frame(cx));
        panel.show(ui, |ui| match self.page {
            Page::Connection => {
                let was_on = self.instrument.is_connected();
                self.connect.show(ui, cx, &mut self.instrument, &snapshot);
                if !was_on && self.instrument.is_connected() {
                    self.page = Page::Advice;
                }
            }
            Page::Advice => {
                if snapshot.status == Status::Off {
                    override_banner(ui, cx, None);
                } else {
                    override_banner(ui, cx, Some(controller));
                }
                self.history_charts(ui, cx, &history);
            }
        });

        if self.instrument.is_connected() {
            ui.ctx().request_repaint_after(REFRESH_INTERVAL);
        }
    }

    fn page_buttons(&mut self, ui: &mut Ui, cx: &Cx) {
        ui.horizontal_wrapped(|ui| {
            ui.radio_value(&mut self.page, Page::Connection, cx.lang.t("live-setup"));
            ui.radio_value(&mut self.page, Page::Advice, cx.lang.t("live-advice"));
        });
    }

    fn controller_settings(&mut self, ui: &mut Ui, cx: &mut Cx, state: State) {
        let lang = cx.lang;
        widgets::section(ui, lang.t("plan-control"));
        super::tuning_fields(ui, cx, &mut self.tuning);

        if let Some(load) = self.teach_button(ui, lang.t("live-teach-idle")) {
            self.tuning.idle = load;
        }
        if let Some(load) = self.teach_button(ui, lang.t("live-teach-target")) {
            self.tuning.target = load;
        }
        let is_released = state == State::Stopped && ui.button(lang.t("live-release")).clicked();

        if let Some(adviser) = &mut self.instrument.station.live().adviser {
            if is_released {
                // A step with no reading makes the new controller start from its floor.
                adviser.controller = Controller::new(self.tuning).step(None, 0.0);
            }
            adviser.controller.tuning = self.tuning;
        }
    }

    /// Shows a button that is enabled while a load is being read, and returns that load when it is clicked.
    fn teach_button(&self, ui: &mut Ui, label: &str) -> Option<f64> {
        let load = self.recent_load();
        if ui.add_enabled(load.is_some(), Button::new(label)).clicked() {
            load.map(|load| number::round(load, 3))
        } else {
            None
        }
    }

    fn recent_load(&self) -> Option<f64> {
        let live = self.instrument.station.live();
        live.adviser.as_ref()?.recent_load()
    }

    fn history_charts(&mut self, ui: &mut Ui, cx: &Cx, history: &[Advice]) {
        let charts = Charts {
            lang: cx.lang,
            palette: cx.palette,
        };
        let charts = charts.advice(history.iter().copied(), self.tuning.target);
        super::stacked_charts(ui, cx, &mut self.charts, &charts);
    }
}

/// Shows the override in large figures, beside the controller's state. `None` means that the instrument is off.
fn override_banner(ui: &mut Ui, cx: &Cx, controller: Option<Controller>) {
    let lang = cx.lang;
    let state = controller.map(|controller| controller.state);
    let percentage = match controller {
        Some(controller) => format!("{:.0}\u{a0}%", 100.0 * controller.factor),
        None => "—".to_owned(),
    };
    let colour = match state {
        Some(State::Overload | State::NoReading | State::Stopped) => cx.palette.danger,
        Some(State::Air | State::Entry | State::Cutting) | None => cx.palette.text,
    };
    let state_name = match state {
        Some(state) => lang.of("state", state.id()),
        None => lang.t("status-off"),
    };

    ui.horizontal(|ui| {
        widgets::column(ui, OVERRIDE_WIDTH, |ui| {
            let font = theme::bold(OVERRIDE_FONT_SIZE);
            ui.label(RichText::new(percentage).font(font).color(colour))
        });
        ui.vertical(|ui| {
            ui.heading(format!("{}: {state_name}", lang.t("adaptive-override")));
            widgets::small_print(ui, lang.t("live-safety"));
            if let Some(state) = state
                && state.is_fault()
            {
                widgets::notice(ui, cx, Severity::Danger, lang.of("control", state.id()));
            }
        });
    });
    ui.separator();
}
