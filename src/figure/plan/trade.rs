use super::Drawn;
use crate::figure::{Chart, Curve, Glyph, Marker, Pen};
use crate::plan::Regime;
use crate::units::{Quantity, Span};

impl Drawn<'_> {
    /// The cost of a part against its time, and the regime of each marker. `None` with no model of tool life.
    pub fn trade(&self) -> Option<(Chart, Vec<Regime>)> {
        let Self {
            operation,
            plan,
            lang,
            palette,
        } = *self;
        let (regimes, at) = (plan.trade(operation), |regime: &Regime| {
            plan.time_and_cost(*regime)
        });
        let [fastest, cheapest] = [*regimes.first()?, *regimes.last()?];
        let mut named = vec![
            (fastest, "objective-time", Glyph::Circle),
            (cheapest, "objective-cost", Glyph::Circle),
        ];
        if (at(&fastest)[0] / at(&cheapest)[0] - 1.0).abs() < 1e-6 {
            named = vec![(fastest, "figure-both-least", Glyph::Circle)];
        }
        named.extend(
            plan.setting
                .map(|setting| (setting, "figure-this-plan", Glyph::Square)),
        );
        let axis = |quantity| self.axis(quantity, Span::new(0.0, 1.0), false);
        let mut chart = Chart::new(axis(Quantity::PieceTime), axis(Quantity::Cost));
        chart.curves.push(Curve {
            name: String::new(),
            points: regimes.iter().map(at).collect(),
            pen: Pen::solid(2.0, palette.series(0)),
        });
        for (regime, key, glyph) in &named {
            let colour = if *glyph == Glyph::Square {
                palette.accent
            } else {
                palette.text
            };
            chart.markers.push(Marker {
                at: at(regime),
                glyph: *glyph,
                radius: 5.0,
                colour,
                label: lang.t(key).to_owned(),
            });
        }
        let around = |axis: usize| {
            chart
                .points()
                .flat_map(move |point| [0.99, 1.01].map(|margin| margin * point[axis]))
        };
        (chart.x, chart.y) = (chart.x.holding(around(0)), chart.y.holding(around(1)));
        Some((
            chart,
            named.into_iter().map(|(regime, ..)| regime).collect(),
        ))
    }
}
