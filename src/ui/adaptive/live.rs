//! The advised override, from a load that is being read.

use egui::{CentralPanel, RichText, Ui};

use crate::adaptive::{Controller, State, Tuning};
use crate::daq::simulator::{Activity, Bench};
use crate::daq::{Adviser, Settings, Status};
use crate::figure::Charts;
use crate::plan::Severity;
use crate::ui::instrument::{ConnectPage, Instrument, Purpose, REFRESH};
use crate::ui::widgets::{self, ChartView};
use crate::ui::{Cx, theme};
use crate::units::number;

pub struct LiveView {
    instrument: Instrument,
    connect: ConnectPage,
    is_setting_up: bool,
    tuning: Tuning,
    charts: [ChartView; 2],
}

impl LiveView {
    pub fn new(settings: Settings) -> Self {
        let (mut instrument, tuning) = (
            Instrument::new(settings, Default::default(), Purpose::Load),
            Tuning::new(Bench::LOADS[1], Bench::LOADS[0]),
        );
        instrument.speed_up = 1.0;
        instrument.simulator.bench().activity = Activity::Spindle(1.0);
        instrument.station.live().adviser = Some(Adviser::new(tuning));
        Self {
            instrument,
            connect: Default::default(),
            is_setting_up: true,
            tuning,
            charts: Default::default(),
        }
    }

    pub fn remembered(&self) -> Settings {
        self.connect.remembered(&self.instrument)
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx) {
        self.instrument.follow_setup();
        let (lang, now) = (cx.lang, self.instrument.snapshot());
        let Some((controller, rows)) = self
            .instrument
            .station
            .live()
            .adviser
            .as_mut()
            .map(|it| (it.advice(), it.rows()))
        else {
            return;
        };
        // The simulated operator does as advised.
        self.instrument.simulator.bench().activity = Activity::Spindle(controller.factor);
        super::settings_panel(ui, |ui| {
            widgets::section(ui, lang.t("daq-instrument"));
            self.instrument.status(ui, cx, &now);
            ui.horizontal_wrapped(|ui| {
                [(true, "live-setup"), (false, "live-advice")]
                    .map(|(page, key)| ui.radio_value(&mut self.is_setting_up, page, lang.t(key)))
            });
            self.settings(ui, cx, controller);
            if self.instrument.is_simulator() {
                self.instrument.mishaps(ui, cx);
            }
        });
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| {
                if self.is_setting_up {
                    let was_on = self.instrument.is_on();
                    self.connect.show(ui, cx, &mut self.instrument, &now);
                    self.is_setting_up = was_on || !self.instrument.is_on();
                    return;
                }
                advice(ui, cx, controller, now.status != Status::Off);
                super::stacked(
                    ui,
                    cx,
                    &mut self.charts,
                    &Charts {
                        lang,
                        palette: cx.palette,
                    }
                    .advice(&rows, self.tuning.target),
                );
            });
        if self.instrument.is_on() {
            ui.ctx().request_repaint_after(REFRESH);
        }
    }

    fn settings(&mut self, ui: &mut Ui, cx: &mut Cx, controller: Controller) {
        widgets::section(ui, cx.lang.t("plan-control"));
        super::tuning_fields(ui, cx, &mut self.tuning);
        for (key, value) in [
            ("live-teach-idle", &mut self.tuning.idle),
            ("live-teach-target", &mut self.tuning.target),
        ] {
            let load = self
                .instrument
                .station
                .live()
                .adviser
                .as_ref()
                .and_then(Adviser::recent_load);
            if ui
                .add_enabled(load.is_some(), egui::Button::new(cx.lang.t(key)))
                .clicked()
            {
                *value = load.map_or(*value, |load| number::round(load, 3));
            }
        }
        let released =
            controller.state == State::Stopped && ui.button(cx.lang.t("live-release")).clicked();
        if let Some(adviser) = &mut self.instrument.station.live().adviser {
            adviser.controller = if released {
                Controller::new(self.tuning).step(None, 0.0)
            } else {
                adviser.controller
            };
            adviser.controller.tuning = self.tuning;
        }
    }
}

fn advice(ui: &mut Ui, cx: &Cx, Controller { state, factor, .. }: Controller, is_on: bool) {
    let (lang, is_grave) = (
        cx.lang,
        matches!(state, State::Overload | State::Blind | State::Stopped),
    );
    ui.horizontal(|ui| {
        let figure = if is_on {
            format!("{:.0}\u{a0}%", 100.0 * factor)
        } else {
            "—".to_owned()
        };
        let colour = if is_grave && is_on {
            cx.palette.danger
        } else {
            cx.palette.text
        };
        widgets::column(ui, 250.0, |ui| {
            ui.label(RichText::new(figure).font(theme::bold(72.0)).color(colour))
        });
        ui.vertical(|ui| {
            ui.heading(format!(
                "{}: {}",
                lang.t("adaptive-override"),
                if is_on {
                    lang.of("state", state.id())
                } else {
                    lang.t("status-off")
                }
            ));
            widgets::small_print(ui, lang.t("live-safety"));
            if is_on && matches!(state, State::Blind | State::Stopped) {
                widgets::notice(ui, cx, Severity::Danger, lang.of("control", state.id()));
            }
        });
    });
    ui.separator();
}
