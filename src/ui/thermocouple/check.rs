//! Step 3: zero, noise and polarity.

use egui::{Label, Ui};

use super::{Instrument, Snapshot, record};
use crate::daq::simulator::Activity;
use crate::text::tr;
use crate::thermocouple::History;
use crate::thermocouple::check::{self, Response, Zero};
use crate::ui::Cx;
use crate::ui::widgets::{self, ChartView};

/// Whether the check passed, if it can be told yet, and what to say of it.
type Verdict = (Option<bool>, String);

pub fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    instrument: &mut Instrument,
    now: &Snapshot,
    charts: &mut [ChartView; 3],
) {
    let lang = cx.lang;
    let millivolts = |value: f64, decimals| lang.with_unit(lang.fixed(value, decimals), "mV");
    let zero = match now.zero {
        Some(Zero::Good(emf)) => (
            Some(true),
            tr!(lang, "check-zero-good", emf = millivolts(emf, 3)),
        ),
        Some(Zero::Offset(emf)) => (
            Some(false),
            tr!(lang, "check-zero-offset", emf = millivolts(emf, 3)),
        ),
        None => (None, lang.t("check-zero-waiting").to_owned()),
    };
    let noise = match now.stability.filter(|stability| stability.filled > 0.25) {
        Some(stability) => {
            let (celsius, emf) = (
                lang.with_unit(lang.fixed(stability.deviations[0], 2), "°C"),
                millivolts(stability.deviations[1], 4),
            );
            // A change of slope counts as noise, so a moving temperature proves nothing.
            let passed =
                Some(stability.noise <= 1.0).filter(|quiet| *quiet || stability.drift <= 10.0);
            let key = passed.map_or("check-noise-moving", |quiet| {
                if quiet {
                    "check-noise-good"
                } else {
                    "check-noise-high"
                }
            });
            (passed, format!("{celsius}; {emf}. {}", lang.t(key)))
        }
        None => (None, lang.t("check-waiting").to_owned()),
    };
    let response = check::response(&now.history);
    let polarity = match response {
        Some(Response::Follows(slope)) => (
            Some(true),
            tr!(lang, "check-follows", slope = millivolts(slope, 2)),
        ),
        Some(Response::Reversed) => (Some(false), lang.t("check-reversed").to_owned()),
        Some(Response::DoesNotFollow) => (Some(false), lang.t("check-floating").to_owned()),
        None => (
            None,
            tr!(
                lang,
                "check-warm",
                degrees = lang.given_amount(check::WARMING, "°C")
            ),
        ),
    };
    [
        ("check-zero", zero),
        ("check-noise", noise),
        ("check-polarity", polarity),
    ]
    .into_iter()
    .for_each(|(key, it)| verdict(ui, cx, key, it));
    ui.horizontal_wrapped(|ui| {
        if instrument.is_simulator() && ui.button(lang.t("simulator-warm")).clicked() {
            let mut bench = instrument.simulator.bench();
            bench.activity =
                Activity::Holding((bench.set_point() + 2.0 * check::WARMING).min(800.0));
        }
        // Points of both signs would make no curve.
        if response == Some(Response::Reversed)
            && now.run.points.is_empty()
            && ui.button(lang.t("check-flip")).clicked()
        {
            let pair = &mut instrument.settings.pair;
            (pair.gain, pair.offset) = (-pair.gain, 0.0 - pair.offset);
            instrument.connect();
            instrument.station.live().history = History::default();
        }
    });
    record::charts(ui, cx, now, charts);
}

fn verdict(ui: &mut Ui, cx: &Cx, key: &str, (passed, text): Verdict) {
    let (sign, colour) = match passed {
        Some(true) => ("✓", cx.palette.good),
        Some(false) => ("⚠", cx.palette.danger),
        None => ("○", cx.palette.weak),
    };
    ui.horizontal_top(|ui| {
        widgets::column(ui, 120.0, |ui| {
            ui.colored_label(colour, format!("{sign} {}", cx.lang.t(key)))
        });
        ui.add(Label::new(text).wrap());
    });
}
