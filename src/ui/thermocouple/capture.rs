//! Capturing one cut, and choosing its steady part.

use egui::{Button, Id, Ui, vec2};

use crate::daq::simulator::Bench;
use crate::daq::{CutTrace, Status};
use crate::figure::{Charts, wiring};
use crate::plan::Severity;
use crate::project::experiment::Experiment;
use crate::thermocouple::{Curve, History};
use crate::ui::Cx;
use crate::ui::instrument::{Instrument, Snapshot};
use crate::ui::widgets::{self, ChartView, NumberField, fields};
use crate::units::{Span, check_range, number};

/// A simulated capture stops itself after this many seconds: the cut, and some air after it.
const SIMULATED_SECONDS: f64 = 15.0;

/// The temperatures that a simulated cut may be set to reach, in °C.
const SIMULATED_CELSIUS_RANGE: Span = Span::new(50.0, 1200.0);
const DEFAULT_SIMULATED_CELSIUS: f64 = 650.0;

/// The space kept free for the separator above the figure and the margin below it.
const FIGURE_MARGINS: f32 = 12.0;
const MIN_FIGURE_HEIGHT: f32 = 200.0;

/// The run of an experiment that is about to be cut.
#[derive(Clone, Copy)]
pub struct PlannedRun<'a> {
    pub experiment: &'a Experiment,
    pub row: usize,
}

/// What the chart of a cut shows against time.
#[derive(Clone, Copy)]
pub enum Plotted<'a> {
    Emf,
    /// The temperature by this calibration curve.
    Temperature(&'a Curve),
}

/// The latest cut that was captured, or is being captured.
pub struct Capture {
    /// Counts the cuts, so that one can be told from the next.
    pub number: u32,
    trace: History,
    running: bool,
    /// The times between which the cut is steady, in seconds from its start.
    steady: Option<Span>,
    /// Whether any of it came from the simulator.
    pub simulated: bool,
    /// The temperature of the cold end in °C, as last read during the cut.
    pub cold: Option<f64>,
    /// The temperature that the simulator's cut reaches.
    simulated_celsius: f64,
    view: ChartView,
}

impl Default for Capture {
    fn default() -> Self {
        Self {
            number: 0,
            trace: History::default(),
            running: false,
            steady: None,
            simulated: false,
            cold: None,
            simulated_celsius: DEFAULT_SIMULATED_CELSIUS,
            view: ChartView::default(),
        }
    }
}

impl Capture {
    /// Gives the mean EMF of the steady part in mV, once the capture has ended.
    pub fn mean_emf(&self) -> Option<f64> {
        if self.running {
            return None;
        }
        self.trace.mean_emf_within(self.steady?)
    }

    /// Shows the button that starts and stops a capture, and afterwards the ends of its steady part.
    ///
    /// The simulator cuts hotter or cooler as the `planned` run departs from the centre of its experiment.
    pub fn show_controls(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        instrument: &Instrument,
        snapshot: &Snapshot,
        planned: Option<PlannedRun>,
    ) {
        let lang = cx.lang;
        if instrument.is_simulator() {
            let key = match planned {
                Some(_) => "capture-simulated-centre",
                None => "capture-simulated",
            };
            let celsius = &mut self.simulated_celsius;
            fields::number(ui, cx, key, "°C", celsius, SIMULATED_CELSIUS_RANGE);
        }

        let name = if self.running {
            lang.t("capture-stop")
        } else {
            lang.t("capture-start")
        };
        let button = Button::new(name).fill(ui.visuals().selection.bg_fill);
        let clicked = ui
            .add_enabled(self.running || snapshot.status == Status::Live, button)
            .on_disabled_hover_text(lang.t("status-off"))
            .clicked();

        if self.running {
            self.update(instrument, snapshot, clicked);
        } else if clicked {
            self.start(instrument, planned);
        }

        if !self.running {
            self.show_steady_part(ui, cx);
        }
    }

    fn start(&mut self, instrument: &Instrument, planned: Option<PlannedRun>) {
        if instrument.is_simulator() {
            let departures = match planned {
                Some(PlannedRun { experiment, row }) => experiment.relative_levels(row),
                None => Vec::new(),
            };
            instrument.start_simulated_cut(Bench::heat(self.simulated_celsius, &departures));
        }

        let mut live = instrument.station.live();
        live.capture = Some(CutTrace::starting_at(live.time));
        *self = Self {
            number: self.number + 1,
            running: true,
            simulated_celsius: self.simulated_celsius,
            ..Self::default()
        };
    }

    /// Copies what the worker has captured so far, and ends the capture if it is over.
    fn update(&mut self, instrument: &Instrument, snapshot: &Snapshot, stop_clicked: bool) {
        let mut live = instrument.station.live();
        if let Some(cut) = &live.capture {
            self.trace = cut.history.clone();
        }
        self.simulated |= live.simulated;
        if let Some(readings) = snapshot.latest
            && let Ok(cold) = readings.cold
        {
            self.cold = Some(cold);
        }

        let seconds = self.trace.rows().last().map_or(0.0, |[time, ..]| *time);
        let simulation_is_over = instrument.is_simulator() && seconds > SIMULATED_SECONDS;
        let was_ended_elsewhere = live.capture.is_none();
        if stop_clicked || simulation_is_over || was_ended_elsewhere {
            live.capture = None;
            self.running = false;
            self.steady = self.trace.steady_part();
        }
    }

    /// Shows the ends of the steady part for the user to move, once there is a trace.
    fn show_steady_part(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let times = self.trace.rows().iter().map(|[time, ..]| *time);
        let Some(whole_cut) = Span::enclosing(times) else {
            return;
        };

        if self.steady.is_none() {
            widgets::notice(ui, cx, Severity::Caution, cx.lang.t("capture-not-steady"));
        } else if self.mean_emf().is_none() {
            widgets::notice(ui, cx, Severity::Caution, cx.lang.t("capture-broken"));
        }

        // The fields show four digits. The exact ends are kept until the user moves one.
        let exact = self.steady.unwrap_or(whole_cut);
        let shown = Span::new(number::round(exact.low, 4), number::round(exact.high, 4));
        let from = time_field(ui, cx, "capture-from", shown.low, whole_cut);
        let to = time_field(ui, cx, "capture-to", shown.high, whole_cut);
        let edited = Span::new(from, to);
        if edited != shown {
            self.steady = Some(edited);
        }
    }

    /// Shows the chart of the cut or, until there is one, how to wire the lathe.
    pub fn show_figure(&mut self, ui: &mut Ui, cx: &Cx, height: f32, plotted: Plotted) {
        ui.separator();
        let height = (height - FIGURE_MARGINS).max(MIN_FIGURE_HEIGHT);
        let size = vec2(ui.available_width(), height);

        if self.trace.rows().is_empty() {
            widgets::sized(ui, size, |ui| {
                widgets::drawing(ui, cx, cx.lang.t("wiring-title"), wiring::lathe);
            });
            return;
        }

        let charts = Charts {
            lang: cx.lang,
            palette: cx.palette,
        };
        let chart = match plotted {
            Plotted::Emf => charts.cut_emf(&self.trace, self.steady),
            Plotted::Temperature(curve) => {
                let cold = self.cold.unwrap_or(curve.cold);
                charts.cut_temperature(&self.trace, self.steady, curve, cold)
            }
        };
        widgets::small_chart(ui, cx, &mut self.view, &chart, size);
    }
}

/// Gives the height from the cursor to the bottom of a page that is `page_height` high and begins at `top`.
pub fn height_left(ui: &Ui, page_height: f32, top: f32) -> f32 {
    /// This keeps a figure that fills the page from bringing up the scroll bar.
    const SPARE: f32 = 6.0;

    let used = ui.cursor().top() - top;
    page_height - used - SPARE
}

/// Shows a field with a slider for a time within the cut, and gives its value in seconds.
fn time_field(ui: &mut Ui, cx: &mut Cx, key: &str, seconds: f64, whole_cut: Span) -> f64 {
    let check = |value| check_range(value, Span::new(0.0, whole_cut.high.ceil()));
    let field = NumberField {
        slider: Some(widgets::SliderRange::linear(whole_cut)),
        ..NumberField::new(Id::unique(key), cx.lang.t(key), "s", Some(seconds), &check)
    };
    field.show(ui, cx).flatten().unwrap_or(seconds)
}
