//! Capturing one cut, and choosing its steady part.

use egui::{Button, Ui, vec2};

use super::{Instrument, Snapshot, fields};
use crate::daq::Status;
use crate::daq::simulator::Bench;
use crate::figure::Charts;
use crate::figure::wiring;
use crate::plan::Severity;
use crate::project::experiment::Experiment;
use crate::thermocouple::History;
use crate::ui::Cx;
use crate::ui::widgets::{self, ChartView};
use crate::units::{Span, check_range, number};

/// Seconds: the simulator's cut, with some air after it.
const SIMULATED_LENGTH: f64 = 15.0;

pub struct Capture {
    /// Counts the cuts.
    pub number: u32,
    trace: History,
    running: bool,
    steady: Option<Span>,
    /// Whether any of it came from the simulator.
    pub simulated: bool,
    /// °C, as last read during the cut.
    pub cold: Option<f64>,
    /// The temperature that the simulator's cut reaches.
    simulated_celsius: f64,
    view: ChartView,
}

impl Default for Capture {
    fn default() -> Self {
        let (number, trace, running, steady, simulated, cold, view) = Default::default();
        Self {
            number,
            trace,
            running,
            steady,
            simulated,
            cold,
            simulated_celsius: 650.0,
            view,
        }
    }
}

impl Capture {
    /// The mean EMF of the steady part, and its standard deviation.
    pub fn emf(&self) -> Option<(f64, f64)> {
        self.trace
            .emf_within(self.steady.filter(|_| !self.running)?)
    }

    /// The simulator cuts hotter or cooler as `run`, a row of an experiment, departs from its centre.
    pub fn controls(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        instrument: &Instrument,
        now: &Snapshot,
        run: Option<(&Experiment, usize)>,
    ) {
        let lang = cx.lang;
        if instrument.is_simulator() {
            let key = if run.is_some() {
                "capture-simulated-centre"
            } else {
                "capture-simulated"
            };
            fields::number(
                ui,
                cx,
                key,
                "°C",
                &mut self.simulated_celsius,
                Span::new(50.0, 1200.0),
            );
        }
        let button = Button::new(lang.t(if self.running {
            "capture-stop"
        } else {
            "capture-start"
        }))
        .fill(ui.visuals().selection.bg_fill);
        let clicked = ui
            .add_enabled(self.running || now.status == Status::Live, button)
            .on_disabled_hover_text(lang.t("status-off"))
            .clicked();
        if self.running {
            self.follow(instrument, now, clicked);
        } else if clicked {
            if instrument.is_simulator() {
                let departures = run
                    .map(|(experiment, row)| experiment.departures(row))
                    .unwrap_or_default();
                instrument.start_simulated_cut(Bench::heat(self.simulated_celsius, &departures));
            }
            let mut live = instrument.station.live();
            live.capture = Some((live.time, History::default()));
            *self = Self {
                number: self.number + 1,
                running: true,
                simulated_celsius: self.simulated_celsius,
                ..Self::default()
            };
        }
        let whole =
            Span::around(self.trace.rows().iter().map(|row| row[0])).filter(|_| !self.running);
        let Some(whole) = whole else { return };
        if self.steady.is_none() {
            widgets::notice(ui, cx, Severity::Caution, lang.t("capture-not-steady"));
        } else if self.emf().is_none() {
            widgets::notice(ui, cx, Severity::Caution, lang.t("capture-broken"));
        }
        let before = self.steady.unwrap_or(whole);
        let shown = [before.low, before.high].map(|end| number::round(end, 4));
        let mut ends = shown;
        for (end, key) in ends.iter_mut().zip(["capture-from", "capture-to"]) {
            let check = |value| check_range(value, Span::new(0.0, whole.high.ceil()));
            let field = widgets::NumberField::new(
                egui::Id::unique(key),
                lang.t(key),
                "s",
                Some(*end),
                &check,
            );
            *end = widgets::NumberField {
                slider: Some((whole, false)),
                ..field
            }
            .show(ui, cx)
            .flatten()
            .unwrap_or(*end);
        }
        if ends != shown {
            self.steady = Some(Span::new(ends[0], ends[1]));
        }
    }

    fn follow(&mut self, instrument: &Instrument, now: &Snapshot, stopped: bool) {
        let mut live = instrument.station.live();
        live.capture
            .iter()
            .for_each(|(_, trace)| self.trace = trace.clone());
        self.simulated |= live.simulated;
        self.cold = now.latest.and_then(|[.., cold]| cold.ok()).or(self.cold);
        let is_over = instrument.is_simulator()
            && self
                .trace
                .rows()
                .last()
                .is_some_and(|row| row[0] > SIMULATED_LENGTH);
        if stopped || is_over || live.capture.is_none() {
            (live.capture, self.running, self.steady) = (None, false, self.trace.steady_part());
        }
    }

    /// The trace, or until there is one the wiring. `shown` turns an EMF into what the axis `y` measures.
    pub fn figure(
        &mut self,
        ui: &mut Ui,
        cx: &Cx,
        height: f32,
        y: (&str, &str),
        shown: &dyn Fn(f64) -> f64,
    ) {
        ui.separator();
        let size = vec2(ui.available_width(), (height - 12.0).max(200.0));
        if self.trace.rows().is_empty() {
            return widgets::sized(ui, size, |ui| {
                widgets::drawing(ui, cx, cx.lang.t("wiring-title"), wiring::lathe)
            });
        }
        let chart = Charts {
            lang: cx.lang,
            palette: cx.palette,
        }
        .cut(&self.trace, self.steady, y, shown);
        widgets::small_chart(ui, cx, &mut self.view, &chart, size);
    }
}
