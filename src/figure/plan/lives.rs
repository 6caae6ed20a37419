//! The histogram of tool life under scatter.

use super::drawn::Drawn;
use crate::figure::{Axis, Chart, Curve, Pen, Region};
use crate::plan::{Field, LimitId, Scatter};
use crate::units::{Quantity, Span};

const BIN_COUNT: usize = 30;
/// The share of its bin that a bar fills, on the logarithmic axis.
const BAR_WIDTH: f64 = 0.8;

/// Bins of tool life, in minutes, that are equally wide on a logarithmic axis.
struct Bins {
    low: f64,
    high: f64,
}

impl Bins {
    /// Covers all but the shortest and the longest thousandth of the lives, with a margin of 5 %.
    fn covering(scatter: &Scatter) -> Option<Self> {
        Some(Self {
            low: scatter.life(0.001)? / 1.05,
            high: scatter.life(0.999)? * 1.05,
        })
    }

    fn start(&self, bin: usize) -> f64 {
        self.low * (self.high / self.low).powf(bin as f64 / BIN_COUNT as f64)
    }

    /// Returns the percentage of the lives that falls in each bin.
    fn percentages(&self, sorted_lives: &[f64]) -> Vec<f64> {
        let percent_below = |bound: f64| {
            let count = sorted_lives.partition_point(|&life| life < bound);
            100.0 * count as f64 / sorted_lives.len() as f64
        };
        (0..BIN_COUNT)
            .map(|bin| percent_below(self.start(bin + 1)) - percent_below(self.start(bin)))
            .collect()
    }
}

impl Drawn<'_> {
    /// Draws the histogram, with the edges that fall short of the required life in another colour.
    /// Returns `None` if the plan has no scatter or no model of tool life.
    pub fn tool_life_histogram(&self) -> Option<Chart> {
        let palette = self.palette;
        let scatter = self.plan.scatter(self.operation)?;
        let bins = Bins::covering(scatter)?;
        let heights = bins.percentages(&scatter.lives);
        let is_life_limited = self.plan.limit(LimitId::ToolLife).is_some();
        let required_life = is_life_limited.then_some(self.operation.number(Field::ToolLife));

        // The axes reach a tenth beyond the tallest bar, and a tenth short of the required life.
        let top = 1.1 * heights.iter().copied().fold(1.0, f64::max);
        let lives = Span::new(bins.low, bins.high).with(required_life.unwrap_or(bins.low) / 1.1);
        let x_axis = self.log_axis(Quantity::ToolLife, lives);
        let y_name = self.lang.t("scatter-edges");
        let y_axis = Axis::linear(y_name, "%", Span::new(0.0, top));
        let mut chart = Chart::new(x_axis, y_axis);

        let right_over_left = (bins.start(1) / bins.low).powf(BAR_WIDTH);
        for (bin, height) in heights.into_iter().enumerate() {
            let left = bins.start(bin);
            let right = left * right_over_left;
            let falls_short = required_life.is_some_and(|life| left.midpoint(right) < life);
            let colour = if falls_short {
                palette.danger
            } else {
                palette.series(0)
            };
            chart.regions.push(Region {
                corners: vec![[left, 0.0], [left, height], [right, height], [right, 0.0]],
                colour,
            });
        }

        if let Some(life) = required_life {
            chart.curves.push(Curve {
                name: self.lang.t("scatter-required").to_owned(),
                points: vec![[life, 0.0], [life, top]],
                pen: Pen::dashed(1.4, palette.text),
            });
        }
        Some(chart)
    }
}
