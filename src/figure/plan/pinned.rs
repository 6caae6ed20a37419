//! A pinned result behind the present feasible region. The legend names both, so that a saved figure explains itself.

use super::drawn::{Drawn, SpeedAxis};
use crate::figure::{Chart, Curve, Glyph, LegendEntry, Marker, Pen, Region};
use crate::plan::{Operation, Pass};
use crate::text::Lang;

/// Adds the pinned pass's region and cutting data to the chart of the `current` one.
pub(super) fn draw(chart: &mut Chart, current: Drawn, pinned: &Pass, speed_axis: SpeedAxis) {
    let lang = current.lang;
    let palette = current.palette;
    let colour = palette.weak;
    let names = LegendNames::new(lang, current.operation, &pinned.operation);
    let outline = pinned.plan.outline();
    // Another tool or diameter has another rpm for the same cutting speed, so the pinned pass has its own scales.
    let scales = Drawn::new(pinned, lang, palette).scales(speed_axis);

    // These go first, to lie behind the present region.
    let regions = outline.parts.iter().map(|part| Region {
        corners: scales.place_path(part),
        colour: colour.gamma_multiply(0.1),
    });
    chart.regions.splice(..0, regions);

    for edge in &outline.edges {
        let closed_edge = edge.iter().chain(edge.first());
        let points = closed_edge.map(|&point| scales.place_logarithms(point));
        chart.curves.push(Curve {
            name: names.pinned.clone(),
            points: points.collect(),
            pen: Pen::dashed(2.0, colour),
        });
    }

    if let Some(regime) = pinned.plan.regime() {
        let at = scales.place_logarithms(regime.point());
        chart.markers.push(Marker {
            label: lang.t("figure-pinned").to_owned(),
            ..Marker::dot(at, Glyph::Circle, colour)
        });
    }

    chart.legend = vec![
        LegendEntry {
            name: names.current,
            colour: palette.good,
            glyph: Some(Glyph::Square),
        },
        LegendEntry {
            name: names.pinned,
            colour,
            glyph: Some(Glyph::Square),
        },
    ];
}

/// What the legend calls the two results.
struct LegendNames {
    current: String,
    pinned: String,
}

impl LegendNames {
    /// Names each by the material, tool or machine that differs, or just as present and pinned if none does.
    fn new(lang: Lang, current: &Operation, pinned: &Operation) -> Self {
        let current_names = lang.setup_names(current);
        let pinned_names = lang.setup_names(pinned);

        let mut only_current = Vec::new();
        let mut only_pinned = Vec::new();
        for (current_name, pinned_name) in current_names.into_iter().zip(pinned_names) {
            if current_name != pinned_name {
                only_current.push(current_name);
                only_pinned.push(pinned_name);
            }
        }

        if only_current.is_empty() {
            return Self {
                current: lang.t("plan-now").to_owned(),
                pinned: lang.t("plan-pinned").to_owned(),
            };
        }
        Self {
            current: only_current.join("; "),
            pinned: only_pinned.join("; "),
        }
    }
}
