//! The instrument's state and its live values, and the simulator's controls.

use egui::Ui;

use super::{Instrument, Page, Snapshot, Step, fields};
use crate::daq::simulator::Activity;
use crate::plan::Severity;
use crate::text::tr;
use crate::ui::Cx;
use crate::ui::widgets::{self, Reading};
use crate::units::Span;

pub fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    instrument: &mut Instrument,
    now: &Snapshot,
    page: &mut Page,
) {
    let (lang, palette) = (cx.lang, cx.palette);
    widgets::section(ui, lang.t("daq-instrument"));
    instrument.status(ui, cx, now);
    if !instrument.is_on()
        && *page != Page::Step(Step::Connect)
        && ui.button(lang.t("daq-connect")).clicked()
    {
        if instrument.can_connect() {
            instrument.connect()
        } else {
            *page = Page::Step(Step::Connect)
        }
    }
    let channels = [
        ("thermo-reference", 1, "°C"),
        ("thermo-pair", 3, "mV"),
        ("thermo-cold", 1, "°C"),
    ];
    // On the lathe there is no reference.
    let first = usize::from(matches!(page, Page::Measure | Page::Trial));
    for (index, (key, decimals, unit)) in channels.into_iter().enumerate().skip(first) {
        let reading = now.latest.map(|readings| readings[index]);
        let amount = reading.map_or("—".to_owned(), |reading| {
            lang.reading(reading, decimals, unit)
        });
        let colour = if reading.is_some_and(|reading| reading.is_err()) {
            palette.danger
        } else {
            palette.text
        };
        Reading {
            name: lang.t(key),
            amount: &amount,
            colour,
            strong: index < 2,
        }
        .show_plain(ui, cx);
    }
    if now.rejected > 0 {
        widgets::small_print(ui, tr!(lang, "daq-rejected", count = now.rejected));
    }
    let failure = instrument
        .station
        .live()
        .journal_error
        .as_ref()
        .map(|error| lang.write_error(error));
    if let Some(reason) = failure {
        widgets::notice(
            ui,
            cx,
            Severity::Danger,
            &tr!(lang, "journal-failed", reason = reason),
        );
    }
    if instrument.is_simulator() {
        simulator(ui, cx, instrument);
    }
}

fn simulator(ui: &mut Ui, cx: &mut Cx, instrument: &mut Instrument) {
    let lang = cx.lang;
    widgets::section(ui, lang.t("simulator-title"));
    let bench = instrument.simulator.bench();
    let celsius = lang.given_amount(bench.set_point(), "°C");
    let doing = match (bench.activity, bench.progress()) {
        (Activity::Cutting(..), _) => lang.t("simulator-cutting").to_owned(),
        (_, Some((step, steps))) if step > steps => lang.t("simulator-done").to_owned(),
        (_, Some((step, steps))) => tr!(
            lang,
            "simulator-step",
            step = step,
            steps = steps,
            celsius = celsius
        ),
        _ => tr!(lang, "simulator-holding", celsius = celsius),
    };
    drop(bench);
    ui.label(doing);
    fields::number(
        ui,
        cx,
        "simulator-speed",
        "×",
        &mut instrument.speed_up,
        Span::new(1.0, 1000.0),
    );
    instrument.mishaps(ui, cx);
}
