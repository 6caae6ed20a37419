//! The charts of feed control: along a simulated part, and against time.

use super::traces::{Charts, line, with_fitted_axes};
use super::{Chart, LegendEntry, Pen};
use crate::adaptive::{Advice, Comparison, Plant, Run, Sample};
use crate::units::Span;

/// The x axes, each as the key of its name and its unit.
const POSITION_AXIS: (&str, &str) = ("adaptive-along", "mm");
const TIME_AXIS: (&str, &str) = ("daq-time", "s");

/// The value of a point at which a line has a gap.
const GAP: f64 = f64::NAN;

/// The width of a line that shows what the controller did.
const CONTROLLED_WIDTH: f32 = 1.8;

/// A run of a comparison, and how it is drawn.
struct RunLine<'a> {
    run: &'a Run,
    name_key: &'static str,
    /// The index of its colour in the palette.
    series: usize,
    width: f32,
}

/// Lists the runs in the order in which they are drawn, which puts the controlled one on top.
fn run_lines(comparison: &Comparison) -> [RunLine<'_>; 3] {
    [
        RunLine {
            run: &comparison.constant,
            name_key: "adaptive-constant",
            series: 1,
            width: 1.0,
        },
        RunLine {
            run: &comparison.equal_peak,
            name_key: "adaptive-equal-peak",
            series: 2,
            width: 1.0,
        },
        RunLine {
            run: &comparison.adaptive,
            name_key: "adaptive-controlled",
            series: 0,
            width: CONTROLLED_WIDTH,
        },
    ]
}

/// The charts of a simulated pass, each against the distance along the part.
pub struct PartCharts {
    pub force: Chart,
    pub feed: Chart,
    pub roughness: Chart,
}

impl Charts<'_> {
    /// Draws the force, the feed and the roughness along the part, each with the level that it is held to.
    pub fn along_the_part(
        self,
        comparison: &Comparison,
        plant: &Plant,
        target_force: f64,
        max_ra: Option<f64>,
    ) -> PartCharts {
        let mut force = self.runs_chart(
            comparison,
            ("adaptive-force", "N"),
            |sample| sample.force,
            Some(target_force),
        );
        for run_line in run_lines(comparison) {
            force.legend.push(LegendEntry {
                name: self.lang.t(run_line.name_key).to_owned(),
                colour: self.palette.series(run_line.series),
                glyph: None,
            });
        }

        let feed = self.runs_chart(
            comparison,
            ("quantity-feed", plant.regime.feed.unit()),
            |sample| sample.feed,
            Some(plant.max_feed),
        );
        let roughness = self.runs_chart(
            comparison,
            ("adaptive-ra", "µm"),
            |sample| sample.roughness.unwrap_or(GAP),
            max_ra,
        );
        PartCharts {
            force,
            feed,
            roughness,
        }
    }

    /// Draws the load and the advised feed override against time.
    pub fn advice(
        self,
        advice: impl Iterator<Item = Advice> + Clone,
        target_load: f64,
    ) -> [Chart; 2] {
        let loads = advice
            .clone()
            .map(|Advice { reading, .. }| [reading.time, reading.load.unwrap_or(GAP)]);
        let mut load = self.chart([TIME_AXIS, ("adaptive-load", "")]);
        let load_pen = Pen::solid(1.2, self.palette.series(1));
        load.curves.push(line(loads, load_pen));
        self.add_level_line(&mut load, target_load);
        let load = framed_to_data(load);

        let percentages = advice.map(|Advice { reading, factor }| [reading.time, 100.0 * factor]);
        let mut feed_override = self.chart([TIME_AXIS, ("adaptive-override", "%")]);
        let override_pen = Pen::solid(CONTROLLED_WIDTH, self.palette.series(0));
        feed_override.curves.push(line(percentages, override_pen));
        let mut feed_override = framed_to_data(feed_override);
        // The margins keep a line at 0 % or at 100 % clear of the frame.
        feed_override.y.span = Span::new(-2.0, 105.0);

        [load, feed_override]
    }

    /// Draws one quantity of each run along the part.
    fn runs_chart(
        self,
        comparison: &Comparison,
        y_axis: (&str, &str),
        quantity: fn(&Sample) -> f64,
        level: Option<f64>,
    ) -> Chart {
        let mut chart = self.chart([POSITION_AXIS, y_axis]);
        for run_line in run_lines(comparison) {
            let samples = run_line.run.samples.iter();
            let points = samples.map(|sample| [sample.position, quantity(sample)]);
            let pen = Pen::solid(run_line.width, self.palette.series(run_line.series));
            chart.curves.push(line(points, pen));
        }
        if let Some(level) = level {
            self.add_level_line(&mut chart, level);
        }

        // A margin of 3 % keeps the lines clear of the frame.
        let mut chart = framed_to_data(chart);
        let with_margins = chart.points().flat_map(|[_, y]| [0.97 * y, 1.03 * y]);
        chart.y = chart.y.holding(with_margins);
        chart
    }

    /// Adds a dashed horizontal line that is as long as the chart's data.
    fn add_level_line(self, chart: &mut Chart, level: f64) {
        if let Some(span) = x_span_of_data(chart) {
            let ends = [[span.low, level], [span.high, level]];
            let pen = Pen::dashed(1.0, self.palette.weak);
            chart.curves.push(line(ends, pen));
        }
    }
}

fn x_span_of_data(chart: &Chart) -> Option<Span> {
    Span::enclosing(chart.points().map(|[x, _]| x))
}

/// Fits the axes to the data, with the x axis just as long as the data is.
fn framed_to_data(chart: Chart) -> Chart {
    let mut chart = with_fitted_axes(chart);
    if let Some(span) = x_span_of_data(&chart)
        && span.width() > 0.0
    {
        chart.x.span = span;
    }
    chart
}
