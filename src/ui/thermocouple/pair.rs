//! Step 1: what is calibrated, against what, and how far the equipment can be trusted.

use egui::{ScrollArea, Ui, vec2};

use super::fields;
use crate::daq::Station;
use crate::figure::wiring;
use crate::plan::Severity;
use crate::thermocouple::{Allowances, Kind, Run, Setup};
use crate::ui::{Cx, widgets};
use crate::units::Span;

pub fn show(ui: &mut Ui, cx: &mut Cx, station: &Station, run: &Run) {
    let (mut setup, height) = (
        run.setup.clone(),
        (ui.available_height() - 340.0).clamp(190.0, 300.0),
    );
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        widgets::two_forms(ui, |ui, side| {
            if side == 0 {
                parts(ui, cx, &mut setup)
            } else {
                allowances(ui, cx, &mut setup.allowances)
            }
        });
        if run.points.iter().any(|point| point.cold.is_some()) {
            widgets::notice(ui, cx, Severity::Caution, cx.lang.t("setup-points-stay"));
        }
        widgets::sized(ui, vec2(ui.available_width(), height), |ui| {
            widgets::drawing(ui, cx, cx.lang.t("wiring-title"), wiring::furnace)
        });
    });
    if setup.reference != run.setup.reference
        && setup.allowances == Allowances::usual(run.setup.reference)
    {
        setup.allowances = Allowances::usual(setup.reference);
    }
    if setup != run.setup {
        // The worker may have marked the run since the snapshot.
        station.live().edit(|run| {
            run.setup = Setup {
                simulated: run.setup.simulated,
                ..setup
            }
        });
    }
}

fn parts(ui: &mut Ui, cx: &mut Cx, setup: &mut Setup) {
    let lang = cx.lang;
    widgets::section(ui, lang.t("thermo-pair"));
    fields::text(
        ui,
        lang.t("setup-tool"),
        &mut setup.tool,
        lang.t("setup-tool-hint"),
    );
    fields::text(
        ui,
        lang.t("setup-work"),
        &mut setup.work,
        lang.t("setup-work-hint"),
    );
    fields::text(ui, lang.t("setup-operator"), &mut setup.operator, "");
    widgets::section(ui, lang.t("setup-reference"));
    let name = |kind: Kind| format!("{}, {}", kind.letter(), lang.span(kind.range(), "°C"));
    fields::choice(
        ui,
        lang.t("daq-type"),
        &mut setup.reference,
        Kind::ALL,
        name,
    );
    fields::text(ui, lang.t("setup-certificate"), &mut setup.certificate, "");
    let name = |measured| {
        lang.t(if measured {
            "setup-cold-measured"
        } else {
            "setup-cold-fixed"
        })
        .to_owned()
    };
    fields::choice(
        ui,
        lang.t("thermo-cold"),
        &mut setup.cold_is_measured,
        [false, true],
        name,
    );
    if !setup.cold_is_measured {
        fields::number(
            ui,
            cx,
            "setup-cold",
            "°C",
            &mut setup.cold,
            Span::new(-40.0, 100.0),
        );
    }
}

fn allowances(ui: &mut Ui, cx: &mut Cx, allowances: &mut Allowances) {
    widgets::section(ui, cx.lang.t("allowance-title"));
    let Allowances {
        reference_degrees,
        reference_percent,
        accuracy,
        resolution,
        cold_junction,
        furnace,
    } = allowances;
    for (key, unit, value, most) in [
        ("allowance-degrees", "°C", reference_degrees, 100.0),
        ("allowance-percent", "%", reference_percent, 10.0),
        ("budget-accuracy", "mV", accuracy, 10.0),
        ("budget-resolution", "mV", resolution, 10.0),
        ("allowance-cold", "°C", cold_junction, 100.0),
        ("budget-furnace", "°C", furnace, 100.0),
    ] {
        fields::number(ui, cx, key, unit, value, Span::new(0.0, most));
    }
    widgets::small_print(ui, cx.lang.t("allowance-hint"));
}
