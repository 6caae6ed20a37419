use super::Drawn;
use crate::figure::{Axis, Chart, Curve, Pen, Region};
use crate::plan::LimitId;
use crate::units::{Quantity, Span};

const BARS: usize = 30;

impl Drawn<'_> {
    /// The histogram of tool life under scatter. Edges that fall short of the required life are in another colour.
    pub fn lives(&self) -> Option<Chart> {
        let (scatter, palette) = (self.plan.scatter(self.operation)?, self.palette);
        let (low, high) = (scatter.life(0.001)? / 1.05, scatter.life(0.999)? * 1.05);
        let (edge, required) = (
            |bar: usize| low * (high / low).powf(bar as f64 / BARS as f64),
            self.plan
                .limit(LimitId::ToolLife)
                .map(|_| self.operation.tool_life),
        );
        let below = |life: f64| {
            100.0 * scatter.lives.partition_point(|it| *it < life) as f64
                / scatter.lives.len() as f64
        };
        let heights: Vec<f64> = (0..BARS)
            .map(|bar| below(edge(bar + 1)) - below(edge(bar)))
            .collect();
        let top = 1.1 * heights.iter().copied().fold(1.0, f64::max);
        let across = self.axis(
            Quantity::ToolLife,
            Span::new(low, high).with(required.unwrap_or(low) / 1.1),
            true,
        );
        let mut chart = Chart::new(
            across,
            Axis::new(
                self.lang.t("scatter-edges"),
                "%",
                Span::new(0.0, top),
                false,
            ),
        );
        for (bar, height) in heights.into_iter().enumerate() {
            let (from, to) = (edge(bar), edge(bar) * (edge(1) / low).powf(0.8));
            let colour = if required.is_some_and(|life| from.midpoint(to) < life) {
                palette.danger
            } else {
                palette.series(0)
            };
            chart.regions.push(Region {
                corners: vec![[from, 0.0], [from, height], [to, height], [to, 0.0]],
                colour,
            });
        }
        let name = self.lang.t("scatter-required").to_owned();
        chart.curves.extend(required.map(|life| Curve {
            name,
            points: vec![[life, 0.0], [life, top]],
            pen: Pen::dashed(1.4, palette.text),
        }));
        Some(chart)
    }
}
