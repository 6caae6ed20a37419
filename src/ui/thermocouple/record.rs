//! Step 4: the live charts, the stability indicator, and taking points.

use egui::{Button, Key, Modifiers, ProgressBar, RichText, Ui, vec2};

use super::{Instrument, Snapshot, fields};
use crate::daq::{MOST_POINTS, Status};
use crate::figure::Charts;
use crate::plan::Severity;
use crate::text::tr;
use crate::thermocouple::check::{self, Response};
use crate::thermocouple::{History, Mode, Rules};
use crate::ui::widgets::{self, ChartView};
use crate::ui::{Cx, theme};

pub fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    instrument: &mut Instrument,
    now: &Snapshot,
    views: &mut [ChartView; 3],
) {
    let mut rules = now.rules;
    ui.horizontal_wrapped(|ui| {
        controls(ui, cx, instrument, now);
        let name = |mode| {
            cx.lang
                .of("record-mode", ["steady", "ramp", "key"][mode as usize])
                .to_owned()
        };
        fields::list(
            ui,
            "mode",
            200.0,
            &mut rules.mode,
            [Mode::Steady, Mode::Ramp, Mode::ByKey],
            name,
        )
        .accessible_name(cx.lang.t("record-when"));
    });
    ui.collapsing(cx.lang.t("record-rules"), |ui| bounds(ui, cx, &mut rules));
    instrument.station.live().recorder.rules = rules;
    stability(ui, cx, now);
    match check::response(&now.history) {
        Some(Response::DoesNotFollow) => {
            widgets::notice(ui, cx, Severity::Danger, cx.lang.t("check-floating"))
        }
        Some(Response::Reversed) => {
            widgets::notice(ui, cx, Severity::Caution, cx.lang.t("check-reversed"))
        }
        _ if now.run.points.len() >= MOST_POINTS => widgets::notice(
            ui,
            cx,
            Severity::Caution,
            &tr!(cx.lang, "points-most", most = MOST_POINTS),
        ),
        _ => {}
    }
    charts(ui, cx, now, views);
}

fn controls(ui: &mut Ui, cx: &Cx, instrument: &Instrument, now: &Snapshot) {
    let (lang, is_live) = (cx.lang, now.status == Status::Live);
    let start = Button::new(lang.t(if now.recording {
        "record-pause"
    } else {
        "record-start"
    }))
    .fill(ui.visuals().selection.bg_fill);
    let toggled = ui.add_enabled(is_live || now.recording, start).clicked();
    let can_take = is_live && now.stability.is_some() && now.run.points.len() < MOST_POINTS;
    let pressed = ui
        .memory(|memory| memory.focused().is_none() && memory.top_modal_layer().is_none())
        && ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Space));
    let taken = ui
        .add_enabled(can_take, Button::new(lang.t("record-take")))
        .clicked()
        || (can_take && pressed);
    if !toggled && !taken {
        return;
    }
    if toggled && !now.recording && instrument.is_simulator() {
        let mut bench = instrument.simulator.bench();
        if bench.progress().is_none_or(|(step, steps)| step > steps) {
            bench.start_programme();
        }
    }
    let mut live = instrument.station.live();
    if live.journal.is_none() && live.run().points.is_empty() {
        (live.history, live.capture) = (History::default(), None);
        live.edit(|run| run.setup.instrument = instrument.description(lang));
    }
    live.recording ^= toggled;
    if taken {
        live.take_point();
    }
    ui.ctx().request_repaint();
}

fn bounds(ui: &mut Ui, cx: &mut Cx, rules: &mut Rules) {
    widgets::two_forms(ui, |ui, side| {
        if side == 0 {
            fields::number(
                ui,
                cx,
                "record-window",
                "s",
                &mut rules.window,
                Rules::WINDOWS,
            );
            fields::number(
                ui,
                cx,
                "record-spacing",
                "°C",
                &mut rules.spacing,
                Rules::SPACINGS,
            );
        } else {
            fields::number(
                ui,
                cx,
                "record-drift",
                "°C/min",
                &mut rules.drift,
                Rules::DRIFTS,
            );
            fields::number(
                ui,
                cx,
                "record-noise-reference",
                "°C",
                &mut rules.noise[0],
                Rules::NOISES[0],
            );
            fields::number(
                ui,
                cx,
                "record-noise-pair",
                "mV",
                &mut rules.noise[1],
                Rules::NOISES[1],
            );
        }
    });
}

fn stability(ui: &mut Ui, cx: &Cx, now: &Snapshot) {
    let (lang, palette) = (cx.lang, cx.palette);
    let (key, colour) = match now.stability {
        None => ("stability-none", palette.weak),
        Some(it) if it.is_steady() => ("stability-steady", palette.good),
        Some(it) if it.drift > 1.0 => (
            if it.rate > 0.0 {
                "stability-rising"
            } else {
                "stability-falling"
            },
            palette.caution,
        ),
        Some(it) if it.noise > 1.0 => ("stability-noisy", palette.danger),
        Some(_) => ("stability-settling", palette.caution),
    };
    // A full, green bar is a condition that is met.
    let bars = now.stability.map_or(
        [
            ("stability-drift", 0.0),
            ("check-noise", 0.0),
            ("stability-time", 0.0),
        ]
        .map(|(key, share)| (lang.t(key).to_owned(), share)),
        |it| {
            [
                (
                    format!(
                        "{} {}",
                        lang.t("stability-drift"),
                        lang.with_unit(lang.fixed(it.rate, 1), "°C/min")
                    ),
                    1.0 / it.drift,
                ),
                (
                    format!(
                        "{} {}",
                        lang.t("check-noise"),
                        lang.with_unit(lang.fixed(it.deviations[0], 2), "°C")
                    ),
                    1.0 / it.noise,
                ),
                (
                    format!(
                        "{} {}",
                        lang.t("stability-time"),
                        lang.with_unit(lang.fixed(it.filled * now.rules.window, 0), "s")
                    ),
                    it.filled,
                ),
            ]
        },
    );
    ui.columns(4, |columns| {
        columns[0].add_space(6.0);
        columns[0].add(
            egui::Label::new(
                RichText::new(format!("● {}", lang.t(key)))
                    .font(theme::bold(theme::BODY + 2.0))
                    .color(colour),
            )
            .truncate(),
        );
        for (ui, (text, share)) in columns[1..].iter_mut().zip(bars) {
            ui.add(egui::Label::new(RichText::new(text).small()).truncate());
            let fill = if share >= 1.0 {
                palette.good
            } else {
                palette.caution
            };
            ui.visuals_mut().extreme_bg_color = palette.control;
            ui.add(
                ProgressBar::new(share.min(1.0) as f32)
                    .desired_height(6.0)
                    .fill(fill),
            );
        }
    });
}

/// Both channels against time, and beside them against each other.
pub fn charts(ui: &mut Ui, cx: &Cx, now: &Snapshot, [first, second, both]: &mut [ChartView; 3]) {
    ui.separator();
    let (charts, room) = (
        Charts {
            lang: cx.lang,
            palette: cx.palette,
        },
        ui.available_size() - ui.spacing().item_spacing,
    );
    ui.horizontal_top(|ui| {
        ui.vertical(|ui| {
            for (channel, view) in [first, second].into_iter().enumerate() {
                widgets::small_chart(
                    ui,
                    cx,
                    view,
                    &charts.against_time(&now.history, channel),
                    room / 2.0,
                );
            }
        });
        widgets::small_chart(
            ui,
            cx,
            both,
            &charts.against_each_other(&now.history, &now.run.points),
            vec2(room.x / 2.0, room.y),
        );
    });
}
