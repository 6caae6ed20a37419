//! The indicator of whether the furnace is steady enough to take a point.

use egui::{Label, ProgressBar, RichText, Ui};

use super::readout;
use crate::text::Lang;
use crate::thermocouple::Stability;
use crate::ui::instrument::Snapshot;
use crate::ui::{Cx, theme};

/// One of the conditions for a steady reading, shown as a bar. A full, green bar is a condition that is met.
struct Condition {
    caption: String,
    /// How near it is to being met, which it is at 1 or more.
    progress: f64,
}

/// Shows the verdict in a word, and beside it a bar for each condition.
pub fn show(ui: &mut Ui, cx: &Cx, snapshot: &Snapshot) {
    let verdict = verdict(cx, snapshot.stability).font(theme::bold(theme::BODY + 2.0));
    let conditions = match snapshot.stability {
        Some(stability) => measured_conditions(cx.lang, stability, snapshot.rules.window),
        None => empty_conditions(cx.lang),
    };

    ui.columns(1 + conditions.len(), |columns| {
        columns[0].add_space(6.0);
        columns[0].add(Label::new(verdict).truncate());
        for (column, condition) in columns[1..].iter_mut().zip(conditions) {
            show_bar(column, cx, condition);
        }
    });
}

fn verdict(cx: &Cx, stability: Option<Stability>) -> RichText {
    let palette = cx.palette;
    let lamp = |key, colour| RichText::new(format!("● {}", cx.lang.t(key))).color(colour);
    let Some(stability) = stability else {
        return lamp("stability-none", palette.weak);
    };

    // The drift and the noise are shares of their bounds.
    let is_drifting = stability.drift > 1.0;
    let is_noisy = stability.noise > 1.0;
    if stability.is_steady() {
        lamp("stability-steady", palette.good)
    } else if is_drifting && stability.rate > 0.0 {
        lamp("stability-rising", palette.caution)
    } else if is_drifting {
        lamp("stability-falling", palette.caution)
    } else if is_noisy {
        lamp("stability-noisy", palette.danger)
    } else {
        lamp("stability-settling", palette.caution)
    }
}

/// Gives the drift, the noise and the time watched. The bounds must hold for `window` seconds.
fn measured_conditions(lang: Lang, stability: Stability, window: f64) -> [Condition; 3] {
    let drift = readout::amount(lang, stability.rate, 1, "°C/min");
    let noise = readout::amount(lang, stability.reference_noise, 2, "°C");
    let watched = readout::amount(lang, stability.filled * window, 0, "s");

    let condition = |key, amount: String, progress| Condition {
        caption: format!("{} {amount}", lang.t(key)),
        progress,
    };
    [
        condition("stability-drift", drift, 1.0 / stability.drift),
        condition("check-noise", noise, 1.0 / stability.noise),
        condition("stability-time", watched, stability.filled),
    ]
}

/// Gives the same conditions before there are any readings.
fn empty_conditions(lang: Lang) -> [Condition; 3] {
    let condition = |key| Condition {
        caption: lang.t(key).to_owned(),
        progress: 0.0,
    };
    [
        condition("stability-drift"),
        condition("check-noise"),
        condition("stability-time"),
    ]
}

fn show_bar(ui: &mut Ui, cx: &Cx, condition: Condition) {
    ui.add(Label::new(RichText::new(condition.caption).small()).truncate());

    let fill = if condition.progress >= 1.0 {
        cx.palette.good
    } else {
        cx.palette.caution
    };
    let bar = ProgressBar::new(condition.progress.min(1.0) as f32)
        .desired_height(6.0)
        .fill(fill);
    // egui paints the empty part of a bar in this colour.
    ui.visuals_mut().extreme_bg_color = cx.palette.control;
    ui.add(bar);
}
