//! The charts of feed control: along a simulated part, and against time.

use super::traces::{Charts, framed, line};
use super::{Chart, Key, Pen};
use crate::adaptive::{Comparison, Plant, Run, Sample};
use crate::units::Span;

impl Charts<'_> {
    /// Force, feed and roughness, each with the level that it is held to.
    pub fn along_the_part(
        self,
        found: &Comparison,
        plant: &Plant,
        target: f64,
        max_ra: Option<f64>,
    ) -> [Chart; 3] {
        let runs = [
            (&found.constant, "adaptive-constant", 1),
            (&found.equal_peak, "adaptive-equal-peak", 2),
            (&found.adaptive, "adaptive-controlled", 0),
        ];
        let chart = |y: (&str, &str), value: fn(&Sample) -> f64, level: Option<f64>| {
            let mut chart = self.chart([("adaptive-along", "mm"), y]);
            let pen = |series| {
                Pen::solid(
                    if series == 0 { 1.8 } else { 1.0 },
                    self.palette.series(series),
                )
            };
            let points = |run: &Run| {
                run.samples
                    .iter()
                    .map(|sample| [sample.at, value(sample)])
                    .collect::<Vec<_>>()
            };
            chart
                .curves
                .extend(runs.map(|(run, _, series)| line(points(run), pen(series))));
            self.level(&mut chart, level);
            let mut chart = Self::spanning(chart);
            chart.y = chart.y.holding(
                chart
                    .points()
                    .flat_map(|point| [0.97 * point[1], 1.03 * point[1]]),
            );
            chart
        };
        let mut force = chart(("adaptive-force", "N"), |sample| sample.force, Some(target));
        force.legend = runs
            .map(|(_, key, series)| Key {
                name: self.lang.t(key).to_owned(),
                colour: self.palette.series(series),
                glyph: None,
            })
            .into();
        let feed = chart(
            ("quantity-feed", plant.regime.feed.unit()),
            |sample| sample.feed,
            Some(plant.cap),
        );
        [
            force,
            feed,
            chart(("adaptive-ra", "µm"), |sample| sample.roughness, max_ra),
        ]
    }

    /// From rows of seconds, the load and the factor.
    pub fn advice(self, rows: &[[f64; 3]], target: f64) -> [Chart; 2] {
        let [mut load, mut factor] = [("adaptive-load", ""), ("adaptive-override", "%")]
            .map(|y| self.chart([("daq-time", "s"), y]));
        load.curves.push(line(
            rows.iter().map(|row| [row[0], row[1]]),
            Pen::solid(1.2, self.palette.series(1)),
        ));
        factor.curves.push(line(
            rows.iter().map(|row| [row[0], 100.0 * row[2]]),
            Pen::solid(1.8, self.palette.series(0)),
        ));
        self.level(&mut load, Some(target));
        let [load, mut factor] = [load, factor].map(Self::spanning);
        factor.y.span = Span::new(-2.0, 105.0);
        [load, factor]
    }

    fn level(self, chart: &mut Chart, level: Option<f64>) {
        let ends = level.zip(Span::around(chart.points().map(|point| point[0])));
        chart.curves.extend(ends.map(|(level, span)| {
            line(
                [[span.low, level], [span.high, level]],
                Pen::dashed(1.0, self.palette.weak),
            )
        }));
    }

    /// Its x axis is just as long as its data.
    fn spanning(chart: Chart) -> Chart {
        let span =
            Span::around(chart.points().map(|point| point[0])).filter(|span| span.width() > 0.0);
        let mut chart = framed(chart);
        chart.x.span = span.unwrap_or(chart.x.span);
        chart
    }
}
