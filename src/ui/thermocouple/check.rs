//! Step 3: checking the wiring for zero, noise and polarity.

use egui::{Label, Ui};

use super::live_charts::LiveCharts;
use super::readout;
use crate::daq::simulator::Activity;
use crate::text::{Lang, tr};
use crate::thermocouple::check::{self, Response, Zero};
use crate::thermocouple::{History, Stability};
use crate::ui::instrument::{Instrument, Snapshot};
use crate::ui::{Cx, widgets};

/// Noise is judged once more than this share of the stability window has readings.
const ENOUGH_READINGS: f64 = 0.25;

/// A change of slope counts as noise. So where the drift is over this many times its bound, noise proves nothing.
const MAX_DRIFT_TO_JUDGE_NOISE: f64 = 10.0;

/// The button warms the simulated junction no further than this, in °C.
const MAX_SIMULATED_CELSIUS: f64 = 800.0;

/// The result of one check, with what to say of it.
enum Verdict {
    Passed(String),
    Failed(String),
    /// It cannot be told yet.
    Pending(String),
}

pub fn show(
    ui: &mut Ui,
    cx: &Cx,
    instrument: &mut Instrument,
    snapshot: &Snapshot,
    charts: &mut LiveCharts,
) {
    let lang = cx.lang;
    let response = check::response(&snapshot.history);

    zero_verdict(lang, snapshot.zero).show(ui, cx, lang.t("check-zero"));
    noise_verdict(lang, snapshot.stability).show(ui, cx, lang.t("check-noise"));
    polarity_verdict(lang, response).show(ui, cx, lang.t("check-polarity"));

    ui.horizontal_wrapped(|ui| {
        if instrument.is_simulator() && ui.button(lang.t("simulator-warm")).clicked() {
            warm_simulated_junction(instrument);
        }

        // Points of both signs would make no curve, so the sign can change only before the first.
        let can_reverse = response == Some(Response::Reversed) && snapshot.run.points.is_empty();
        if can_reverse && ui.button(lang.t("check-flip")).clicked() {
            reverse_pair(instrument);
        }
    });

    charts.show(ui, cx, snapshot);
}

fn zero_verdict(lang: Lang, zero: Option<Zero>) -> Verdict {
    match zero {
        Some(Zero::Good(emf)) => {
            let emf = readout::amount(lang, emf, 3, "mV");
            Verdict::Passed(tr!(lang, "check-zero-good", emf = emf))
        }
        Some(Zero::Offset(emf)) => {
            let emf = readout::amount(lang, emf, 3, "mV");
            Verdict::Failed(tr!(lang, "check-zero-offset", emf = emf))
        }
        None => Verdict::Pending(lang.t("check-zero-waiting").to_owned()),
    }
}

fn noise_verdict(lang: Lang, stability: Option<Stability>) -> Verdict {
    let stability = match stability {
        Some(stability) if stability.filled > ENOUGH_READINGS => stability,
        _ => return Verdict::Pending(lang.t("check-waiting").to_owned()),
    };

    let reference_noise = readout::amount(lang, stability.reference_noise, 2, "°C");
    let pair_noise = readout::amount(lang, stability.pair_noise, 4, "mV");
    let text = |key| format!("{reference_noise}; {pair_noise}. {}", lang.t(key));

    // The noise and the drift are shares of their bounds.
    if stability.noise <= 1.0 {
        Verdict::Passed(text("check-noise-good"))
    } else if stability.drift <= MAX_DRIFT_TO_JUDGE_NOISE {
        Verdict::Failed(text("check-noise-high"))
    } else {
        Verdict::Pending(text("check-noise-moving"))
    }
}

fn polarity_verdict(lang: Lang, response: Option<Response>) -> Verdict {
    match response {
        Some(Response::Follows(slope)) => {
            let slope = readout::amount(lang, slope, 2, "mV");
            Verdict::Passed(tr!(lang, "check-follows", slope = slope))
        }
        Some(Response::Reversed) => Verdict::Failed(lang.t("check-reversed").to_owned()),
        Some(Response::DoesNotFollow) => Verdict::Failed(lang.t("check-floating").to_owned()),
        None => {
            let degrees = lang.given_amount(check::WARMING, "°C");
            Verdict::Pending(tr!(lang, "check-warm", degrees = degrees))
        }
    }
}

impl Verdict {
    /// Shows a row with a sign and the check's `name`, and then the text.
    fn show(self, ui: &mut Ui, cx: &Cx, name: &str) {
        let mut row = |sign: &str, colour, text: String| {
            ui.horizontal_top(|ui| {
                widgets::column(ui, 120.0, |ui| {
                    ui.colored_label(colour, format!("{sign} {name}"));
                });
                ui.add(Label::new(text).wrap());
            });
        };
        match self {
            Self::Passed(text) => row("✓", cx.palette.good, text),
            Self::Failed(text) => row("⚠", cx.palette.danger, text),
            Self::Pending(text) => row("○", cx.palette.weak, text),
        }
    }
}

/// Warms it by twice what the polarity check needs.
fn warm_simulated_junction(instrument: &Instrument) {
    let mut bench = instrument.simulator.bench();
    let celsius = bench.set_point() + 2.0 * check::WARMING;
    bench.activity = Activity::Holding(celsius.min(MAX_SIMULATED_CELSIUS));
}

/// Changes the sign of the pair's channel, and forgets the readings that had the old one.
fn reverse_pair(instrument: &mut Instrument) {
    let channel = &mut instrument.settings.pair;
    channel.gain = -channel.gain;
    // Subtracting from zero keeps a zero offset from becoming −0.
    channel.offset = 0.0 - channel.offset;

    instrument.connect();
    instrument.station.live().history = History::default();
}
