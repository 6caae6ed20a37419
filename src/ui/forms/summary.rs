//! The line of key figures that stands under a material, a tool or a machine while its properties are closed.

use crate::plan::Operation;
use crate::text::Lang;
use crate::units::Span;

const SEPARATOR: &str = " · ";

/// Gives those of the material's strength, hardness and specific cutting force that are known.
pub fn material_summary(lang: Lang, operation: &Operation) -> String {
    let material = &operation.material;
    let mut parts = Vec::new();
    if let Some(strength) = material.strength {
        parts.push(figure(lang, "σ", strength, "MPa"));
    }
    if let Some(hardness) = material.hardness {
        parts.push(figure(lang, "HB", hardness, ""));
    }
    if let Some(specific_force) = material.kc11 {
        parts.push(figure(lang, "kc1.1", specific_force, "MPa"));
    }
    parts.join(SEPARATOR)
}

/// Gives the tool's entering angle and nose radius, and its number of teeth or else the thickness of its insert.
pub fn tool_summary(lang: Lang, operation: &Operation) -> String {
    let tool = &operation.tool;
    let parts = [
        figure(lang, "φ", tool.lead_angle, "°"),
        figure(lang, "r", tool.nose_radius, "mm"),
        match tool.teeth {
            Some(teeth) => figure(lang, "z", teeth, ""),
            None => figure(lang, "c", tool.insert_thickness, "mm"),
        },
    ];
    parts.join(SEPARATOR)
}

/// Gives the machine's power and its ranges of speed and feed, and says if they are set in steps.
pub fn machine_summary(lang: Lang, operation: &Operation) -> String {
    let machine = &operation.machine;
    let mut parts = vec![
        lang.given_amount(machine.power, "kW"),
        lang.span(Span::new(machine.n_min, machine.n_max), "rpm"),
    ];
    if !machine.mill {
        parts.push(lang.span(Span::new(machine.s_min, machine.s_max), "mm/rev"));
    } else if let Some((lowest, highest)) = machine.feed_rate_min.zip(machine.feed_rate_max) {
        parts.push(lang.span(Span::new(lowest, highest), "mm/min"));
    }

    let is_stepless = machine.n_steps.is_empty()
        && machine.s_steps.is_empty()
        && machine.feed_rate_steps.is_empty();
    if !is_stepless {
        // A no-break space keeps the words on one line.
        parts.push(lang.t("entry-stepped").replace(' ', "\u{a0}"));
    }
    parts.join(SEPARATOR)
}

fn figure(lang: Lang, symbol: &str, value: f64, unit: &str) -> String {
    format!("{symbol} {}", lang.given_amount(value, unit))
}
