//! The line of key figures that stands under a material, a tool or a machine while its properties are closed.

use crate::plan::{Field, Operation};
use crate::text::Lang;
use crate::units::Span;

const SEPARATOR: &str = " · ";

/// Gives the material's group, and those of its strength, hardness and specific cutting force that are known.
pub fn material_summary(lang: Lang, operation: &Operation) -> String {
    let mut parts = Vec::new();
    parts.extend(operation.material.group.map(|group| group.to_string()));
    parts.extend(figure(lang, operation, "σ", Field::Strength));
    parts.extend(figure(lang, operation, "HB", Field::Hardness));
    parts.extend(figure(lang, operation, "kc1.1", Field::SpecificForce));
    parts.join(SEPARATOR)
}

/// Gives the tool's entering angle and nose radius, and its number of teeth or else the thickness of its insert.
pub fn tool_summary(lang: Lang, operation: &Operation) -> String {
    let mut parts = Vec::new();
    parts.extend(figure(lang, operation, "φ", Field::LeadAngle));
    parts.extend(figure(lang, operation, "r", Field::NoseRadius));
    parts.extend(figure(lang, operation, "z", Field::Teeth));
    parts.extend(figure(lang, operation, "c", Field::InsertThickness));
    parts.join(SEPARATOR)
}

/// Gives the machine's power and its ranges of speed and feed, and says if they are set in steps.
pub fn machine_summary(lang: Lang, operation: &Operation) -> String {
    let range = |lowest: Field, highest: Field| {
        let span = Span::new(lowest.get(operation)?, highest.get(operation)?);
        Some(lang.span(span, lowest.unit()))
    };

    let mut parts = vec![lang.given_amount(operation.number(Field::Power), "kW")];
    parts.extend(range(Field::NMin, Field::NMax));
    if operation.machine.feeds_by_the_minute() {
        parts.extend(range(Field::FeedRateMin, Field::FeedRateMax));
    } else {
        parts.extend(range(Field::SMin, Field::SMax));
    }
    if operation.machine.has_steps() {
        // A no-break space keeps the words on one line.
        parts.push(lang.t("entry-stepped").replace(' ', "\u{a0}"));
    }
    parts.join(SEPARATOR)
}

/// Gives a field after its symbol, if it applies and has a value.
fn figure(lang: Lang, operation: &Operation, symbol: &str, field: Field) -> Option<String> {
    if !field.applies(operation) {
        return None;
    }
    // A hardness has its unit as its symbol.
    let unit = if field.unit() == symbol {
        ""
    } else {
        field.unit()
    };
    Some(format!(
        "{symbol} {}",
        lang.given_amount(field.get(operation)?, unit)
    ))
}
