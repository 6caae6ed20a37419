//! Step 4: recording, and the rules for when a point is taken.

use egui::{Button, Key, Modifiers, Ui};

use super::live_charts::LiveCharts;
use super::stability;
use crate::daq::{MOST_POINTS, Status};
use crate::plan::Severity;
use crate::text::{Lang, tr};
use crate::thermocouple::check::{self, Response};
use crate::thermocouple::{History, Mode, Rules};
use crate::ui::Cx;
use crate::ui::instrument::{Instrument, Snapshot};
use crate::ui::widgets::{self, fields};

pub fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    instrument: &Instrument,
    snapshot: &Snapshot,
    charts: &mut LiveCharts,
) {
    let mut rules = snapshot.rules;
    ui.horizontal_wrapped(|ui| {
        recording_buttons(ui, cx.lang, instrument, snapshot);
        mode_list(ui, cx.lang, &mut rules.mode);
    });
    ui.collapsing(cx.lang.t("record-rules"), |ui| {
        rules_form(ui, cx, &mut rules);
    });
    instrument.station.live().recorder.rules = rules;

    stability::show(ui, cx, snapshot);
    show_warning(ui, cx, snapshot);
    charts.show(ui, cx, snapshot);
}

/// Shows the buttons that start or pause the recording and take a point, and acts on them.
fn recording_buttons(ui: &mut Ui, lang: Lang, instrument: &Instrument, snapshot: &Snapshot) {
    let is_live = snapshot.status == Status::Live;

    let toggle_name = if snapshot.recording {
        lang.t("record-pause")
    } else {
        lang.t("record-start")
    };
    let toggle = Button::new(toggle_name).fill(ui.visuals().selection.bg_fill);
    let toggled = ui
        .add_enabled(is_live || snapshot.recording, toggle)
        .clicked();

    let has_room = snapshot.run.points.len() < MOST_POINTS;
    let can_take_point = is_live && snapshot.stability.is_some() && has_room;
    let space_pressed = consume_space(ui);
    let take = ui.add_enabled(can_take_point, Button::new(lang.t("record-take")));
    let take_point = take.clicked() || (can_take_point && space_pressed);

    if !toggled && !take_point {
        return;
    }
    if toggled && !snapshot.recording && instrument.is_simulator() {
        start_simulated_furnace(instrument);
    }

    let mut live = instrument.station.live();
    let is_new_run = live.journal.is_none() && live.run().points.is_empty();
    if is_new_run {
        live.history = History::default();
        live.capture = None;
        live.edit(|run| run.setup.instrument = instrument.description(lang));
    }
    if toggled {
        live.recording = !live.recording;
    }
    if take_point {
        live.take_point();
    }
    ui.ctx().request_repaint();
}

/// Says whether Space was pressed, unless a focused widget or a dialog has a use for it.
fn consume_space(ui: &mut Ui) -> bool {
    let keyboard_is_free =
        ui.memory(|memory| memory.focused().is_none() && memory.top_modal_layer().is_none());
    keyboard_is_free && ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Space))
}

/// Starts the simulated furnace's programme, unless it is already under way.
fn start_simulated_furnace(instrument: &Instrument) {
    let mut bench = instrument.simulator.bench();
    let is_under_way = bench
        .progress()
        .is_some_and(|progress| !progress.has_ended());
    if !is_under_way {
        bench.start_programme();
    }
}

fn mode_list(ui: &mut Ui, lang: Lang, mode: &mut Mode) {
    let modes = [Mode::Steady, Mode::Ramp, Mode::ByKey];
    let name = |mode| match mode {
        Mode::Steady => lang.t("record-mode-steady").to_owned(),
        Mode::Ramp => lang.t("record-mode-ramp").to_owned(),
        Mode::ByKey => lang.t("record-mode-key").to_owned(),
    };
    fields::list(ui, "mode", 200.0, mode, modes, name).accessible_name(lang.t("record-when"));
}

/// Shows the fields for what counts as steady.
fn rules_form(ui: &mut Ui, cx: &mut Cx, rules: &mut Rules) {
    let [reference_noise, pair_noise] = &mut rules.noise;

    widgets::two_forms(ui, |ui, side| {
        let mut field = |key, unit, value: &mut f64, range| {
            fields::number(ui, cx, key, unit, value, range);
        };
        if side == widgets::Side::First {
            field("record-window", "s", &mut rules.window, Rules::WINDOW_RANGE);
            field(
                "record-spacing",
                "°C",
                &mut rules.spacing,
                Rules::SPACING_RANGE,
            );
        } else {
            field(
                "record-drift",
                "°C/min",
                &mut rules.drift,
                Rules::DRIFT_RANGE,
            );
            field(
                "record-noise-reference",
                "°C",
                reference_noise,
                Rules::REFERENCE_NOISE_RANGE,
            );
            field(
                "record-noise-pair",
                "mV",
                pair_noise,
                Rules::PAIR_NOISE_RANGE,
            );
        }
    });
}

/// Warns of faulty wiring or, failing that, of a run that is full.
fn show_warning(ui: &mut Ui, cx: &Cx, snapshot: &Snapshot) {
    let lang = cx.lang;
    match check::response(&snapshot.history) {
        Some(Response::DoesNotFollow) => {
            widgets::notice(ui, cx, Severity::Danger, lang.t("check-floating"));
        }
        Some(Response::Reversed) => {
            widgets::notice(ui, cx, Severity::Caution, lang.t("check-reversed"));
        }
        Some(Response::Follows(_)) | None => {
            if snapshot.run.points.len() >= MOST_POINTS {
                let text = tr!(lang, "points-most", most = MOST_POINTS);
                widgets::notice(ui, cx, Severity::Caution, &text);
            }
        }
    }
}
