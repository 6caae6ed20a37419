//! The trade-off between the time and the cost of a part.

use super::drawn::Drawn;
use crate::figure::{Chart, Curve, Glyph, Marker, Pen};
use crate::plan::Regime;
use crate::units::{Quantity, Span};

/// Two times whose relative difference is less than this count as the same.
const SAME_TIME: f64 = 1e-6;

impl Drawn<'_> {
    /// Draws the cost of a part against its time. Returns the chart, and the cutting data of each of its markers.
    /// Returns `None` if the plan is infeasible or has no model of tool life.
    pub fn trade(&self) -> Option<(Chart, Vec<Regime>)> {
        let Self {
            operation,
            plan,
            lang,
            palette,
        } = *self;
        let regimes = plan.trade(operation);
        let fastest = *regimes.first()?;
        let cheapest = *regimes.last()?;

        // The axes get their spans at the end.
        let mut chart = Chart::new(
            self.linear_axis(Quantity::PieceTime, Span::new(0.0, 1.0)),
            self.linear_axis(Quantity::Cost, Span::new(0.0, 1.0)),
        );
        let place = |regime| {
            let expense = plan.expense(regime);
            [expense.time, expense.cost]
        };
        let points = regimes.iter().copied().map(place);
        chart.curves.push(Curve {
            name: String::new(),
            points: points.collect(),
            pen: Pen::solid(2.0, palette.series(0)),
        });

        let mut marked_regimes = Vec::new();
        let mut mark = |regime, glyph, colour, label: &str| {
            marked_regimes.push(regime);
            chart.markers.push(Marker {
                at: place(regime),
                glyph,
                radius: 5.0,
                colour,
                label: label.to_owned(),
            });
        };
        let least_time = plan.expense(fastest).time;
        let time_at_least_cost = plan.expense(cheapest).time;
        if (least_time / time_at_least_cost - 1.0).abs() < SAME_TIME {
            mark(
                fastest,
                Glyph::Circle,
                palette.text,
                lang.t("figure-both-least"),
            );
        } else {
            mark(
                fastest,
                Glyph::Circle,
                palette.text,
                lang.t("objective-time"),
            );
            mark(
                cheapest,
                Glyph::Circle,
                palette.text,
                lang.t("objective-cost"),
            );
        }
        if let Some(setting) = plan.setting {
            mark(
                setting,
                Glyph::Square,
                palette.accent,
                lang.t("figure-this-plan"),
            );
        }

        fit_axes(&mut chart);
        Some((chart, marked_regimes))
    }
}

/// Sets the axes to hold every point with 1 % to spare, so that even a curve of one point has some room around it.
fn fit_axes(chart: &mut Chart) {
    let with_margin = |value: f64| [0.99 * value, 1.01 * value];
    let times = chart.points().flat_map(|[time, _]| with_margin(time));
    chart.x = chart.x.holding(times);
    let costs = chart.points().flat_map(|[_, cost]| with_margin(cost));
    chart.y = chart.y.holding(costs);
}
