//! The instrument's state and its live values, and the simulator's controls.

use egui::Ui;

use super::readout::NO_VALUE;
use super::{Page, Step};
use crate::daq::simulator::{Activity, Bench};
use crate::daq::{self, Station};
use crate::plan::Severity;
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::instrument::{Instrument, Snapshot};
use crate::ui::widgets::{self, Reading, fields};
use crate::units::Span;

/// How many times faster than real time the simulator may run.
const SPEED_UP_RANGE: Span = Span::new(1.0, 1000.0);

/// How one of the instrument's channels is shown.
struct Channel {
    /// The message key of its name.
    key: &'static str,
    decimals: usize,
    unit: &'static str,
    strong: bool,
}

impl Channel {
    const REFERENCE: Self = Self {
        key: "thermo-reference",
        decimals: 1,
        unit: "°C",
        strong: true,
    };
    const PAIR: Self = Self {
        key: "thermo-pair",
        decimals: 3,
        unit: "mV",
        strong: true,
    };
    const COLD_JUNCTION: Self = Self {
        key: "thermo-cold",
        decimals: 1,
        unit: "°C",
        strong: false,
    };

    fn show(&self, ui: &mut Ui, cx: &Cx, latest: Option<daq::Reading>) {
        let amount = match latest {
            Some(reading) => cx.lang.reading(reading, self.decimals, self.unit),
            None => NO_VALUE.to_owned(),
        };
        let colour = match latest {
            Some(Err(_)) => cx.palette.danger,
            Some(Ok(_)) | None => cx.palette.text,
        };

        let row = Reading {
            name: cx.lang.t(self.key),
            amount: &amount,
            colour,
            strong: self.strong,
        };
        row.show_plain(ui, cx);
    }
}

pub fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    instrument: &mut Instrument,
    snapshot: &Snapshot,
    page: &mut Page,
) {
    let lang = cx.lang;
    widgets::section(ui, lang.t("daq-instrument"));
    instrument.status(ui, cx, snapshot);
    connect_button(ui, lang, instrument, page);

    show_channels(ui, cx, snapshot, *page);
    if snapshot.rejected > 0 {
        widgets::small_print(ui, tr!(lang, "daq-rejected", count = snapshot.rejected));
    }
    show_journal_error(ui, cx, &instrument.station);

    if instrument.is_simulator() {
        simulator_controls(ui, cx, instrument);
    }
}

/// Offers to connect, except on the page that has its own button. Without settings, it goes to that page.
fn connect_button(ui: &mut Ui, lang: Lang, instrument: &mut Instrument, page: &mut Page) {
    let connect_page = Page::Step(Step::Connect);
    if instrument.is_connected() || *page == connect_page {
        return;
    }

    if ui.button(lang.t("daq-connect")).clicked() {
        if instrument.can_connect() {
            instrument.connect();
        } else {
            *page = connect_page;
        }
    }
}

fn show_channels(ui: &mut Ui, cx: &Cx, snapshot: &Snapshot, page: Page) {
    let reference = snapshot.latest.map(|readings| readings.reference);
    let pair = snapshot.latest.map(|readings| readings.pair);
    let cold_junction = snapshot.latest.map(|readings| readings.cold);

    match page {
        Page::Step(_) | Page::Saved(_) => Channel::REFERENCE.show(ui, cx, reference),
        // On the lathe there is no reference.
        Page::Measure | Page::Trial => {}
    }
    Channel::PAIR.show(ui, cx, pair);
    Channel::COLD_JUNCTION.show(ui, cx, cold_junction);
}

fn show_journal_error(ui: &mut Ui, cx: &Cx, station: &Station) {
    // The station is unlocked again before anything is drawn.
    let reason = match &station.live().journal_error {
        Some(error) => cx.lang.write_error(error),
        None => return,
    };
    let text = tr!(cx.lang, "journal-failed", reason = reason);
    widgets::notice(ui, cx, Severity::Danger, &text);
}

fn simulator_controls(ui: &mut Ui, cx: &mut Cx, instrument: &mut Instrument) {
    widgets::section(ui, cx.lang.t("simulator-title"));
    let activity = activity_text(cx.lang, &instrument.simulator.bench());
    ui.label(activity);

    let speed_up = &mut instrument.speed_up;
    fields::number(ui, cx, "simulator-speed", "×", speed_up, SPEED_UP_RANGE);
    instrument.show_fault_choice(ui, cx);
}

/// Says what the simulator is doing.
fn activity_text(lang: Lang, bench: &Bench) -> String {
    if matches!(bench.activity, Activity::Cutting(..)) {
        return lang.t("simulator-cutting").to_owned();
    }

    let celsius = lang.given_amount(bench.set_point(), "°C");
    match bench.progress() {
        Some(progress) if progress.has_ended() => lang.t("simulator-done").to_owned(),
        Some(progress) => {
            tr!(
                lang,
                "simulator-step",
                step = progress.step,
                steps = progress.step_count,
                celsius = celsius
            )
        }
        None => tr!(lang, "simulator-holding", celsius = celsius),
    }
}
