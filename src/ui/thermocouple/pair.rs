//! Step 1: what is calibrated, against what, and how far the equipment can be trusted.

use egui::{ScrollArea, Ui, vec2};
use strum::VariantArray;

use crate::daq::Station;
use crate::figure::wiring;
use crate::plan::Severity;
use crate::text::Lang;
use crate::thermocouple::{Allowances, Run, Setup, ThermocoupleType};
use crate::ui::Cx;
use crate::ui::widgets::{self, fields};
use crate::units::Span;

/// The temperatures that may be typed for the cold end, in °C.
const COLD_END_RANGE: Span = Span::new(-40.0, 100.0);

/// About how much of the page the forms take. The wiring diagram gets the rest, within limits.
const FORMS_HEIGHT: f32 = 340.0;

pub fn show(ui: &mut Ui, cx: &mut Cx, station: &Station, run: &Run) {
    let lang = cx.lang;
    let diagram_height = (ui.available_height() - FORMS_HEIGHT).clamp(190.0, 300.0);
    let mut setup = run.setup.clone();

    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        widgets::two_forms(ui, |ui, side| {
            if side == widgets::Side::First {
                pair_form(ui, lang, &mut setup);
                reference_form(ui, cx, &mut setup);
            } else {
                allowances_form(ui, cx, &mut setup.allowances);
            }
        });

        let has_measured_points = run.points.iter().any(|point| point.cold.is_some());
        if has_measured_points {
            widgets::notice(ui, cx, Severity::Caution, lang.t("setup-points-stay"));
        }

        widgets::sized(ui, vec2(ui.available_width(), diagram_height), |ui| {
            widgets::drawing(ui, cx, lang.t("wiring-title"), wiring::furnace);
        });
    });

    // Allowances that the user has not touched follow the type of the reference.
    let reference_changed = setup.reference != run.setup.reference;
    if reference_changed && setup.allowances == Allowances::usual(run.setup.reference) {
        setup.allowances = Allowances::usual(setup.reference);
    }

    if setup != run.setup {
        station.live().edit(|run| {
            // The worker may have marked the run as simulated since the snapshot.
            setup.simulated = run.setup.simulated;
            run.setup = setup;
        });
    }
}

fn pair_form(ui: &mut Ui, lang: Lang, setup: &mut Setup) {
    widgets::section(ui, lang.t("thermo-pair"));

    let tool_hint = lang.t("setup-tool-hint");
    let work_hint = lang.t("setup-work-hint");
    fields::text(ui, lang.t("setup-tool"), &mut setup.tool, tool_hint);
    fields::text(ui, lang.t("setup-work"), &mut setup.work, work_hint);
    fields::text(ui, lang.t("setup-operator"), &mut setup.operator, "");
}

/// Shows the fields of the reference thermocouple and of the cold junction.
fn reference_form(ui: &mut Ui, cx: &mut Cx, setup: &mut Setup) {
    let lang = cx.lang;
    widgets::section(ui, lang.t("setup-reference"));

    let label = lang.t("daq-type");
    let type_name =
        |kind: ThermocoupleType| format!("{}, {}", kind.letter(), lang.span(kind.range(), "°C"));
    fields::choice(
        ui,
        label,
        &mut setup.reference,
        ThermocoupleType::VARIANTS.iter().copied(),
        type_name,
    );
    fields::text(ui, lang.t("setup-certificate"), &mut setup.certificate, "");

    let label = lang.t("thermo-cold");
    let source_name = |is_measured| {
        if is_measured {
            lang.t("setup-cold-measured").to_owned()
        } else {
            lang.t("setup-cold-fixed").to_owned()
        }
    };
    let is_measured = &mut setup.cold_is_measured;
    fields::choice(ui, label, is_measured, [false, true], source_name);
    if !setup.cold_is_measured {
        cold_end_field(ui, cx, &mut setup.cold);
    }
}

/// Shows the field for a cold end that is at a fixed temperature.
pub fn cold_end_field(ui: &mut Ui, cx: &mut Cx, celsius: &mut f64) {
    fields::number(ui, cx, "setup-cold", "°C", celsius, COLD_END_RANGE);
}

fn allowances_form(ui: &mut Ui, cx: &mut Cx, allowances: &mut Allowances) {
    widgets::section(ui, cx.lang.t("allowance-title"));

    let Allowances {
        reference_degrees,
        reference_percent,
        accuracy,
        resolution,
        cold_junction,
        furnace,
    } = allowances;
    let mut field = |key, unit, value: &mut f64, largest| {
        fields::number(ui, cx, key, unit, value, Span::new(0.0, largest));
    };
    field("allowance-degrees", "°C", reference_degrees, 100.0);
    field("allowance-percent", "%", reference_percent, 10.0);
    field("budget-accuracy", "mV", accuracy, 10.0);
    field("budget-resolution", "mV", resolution, 10.0);
    field("allowance-cold", "°C", cold_junction, 100.0);
    field("budget-furnace", "°C", furnace, 100.0);

    widgets::small_print(ui, cx.lang.t("allowance-hint"));
}
