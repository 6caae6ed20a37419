//! The charts of a calibration, and of a measured cut.

use super::traces::{Charts, framed, line};
use super::{Chart, Glyph, Key, Marker, Pen, Region};
use crate::thermocouple::{self, History, Point};
use crate::units::Span;

impl Charts<'_> {
    /// One channel, 0 for the reference and 1 for the pair.
    pub fn against_time(self, history: &History, channel: usize) -> Chart {
        let start = history.rows().first().map_or(0.0, |row| row[0]);
        let (seconds, unit) = if history
            .rows()
            .last()
            .is_some_and(|row| row[0] - start > 240.0)
        {
            (60.0, "min")
        } else {
            (1.0, "s")
        };
        let mut chart = self.chart([
            ("daq-time", unit),
            [("thermo-reference", "°C"), ("thermo-emf", "mV")][channel],
        ]);
        let points = history
            .rows()
            .iter()
            .map(|row| [(row[0] - start) / seconds, row[1 + channel]]);
        chart
            .curves
            .push(line(points, Pen::solid(1.5, self.palette.series(channel))));
        framed(chart)
    }

    pub fn against_each_other(self, history: &History, points: &[Point]) -> Chart {
        let mut chart = self.chart([("thermo-emf", "mV"), ("thermo-reference", "°C")]);
        chart.curves.push(line(
            history.rows().iter().map(|row| [row[2], row[1]]),
            Pen::solid(1.0, self.palette.weak),
        ));
        self.mark(&mut chart, points, &[], |point| [point.emf, point.celsius]);
        framed(chart)
    }

    pub fn curve(self, curve: &thermocouple::Curve, points: &[Point], outliers: &[usize]) -> Chart {
        let mut chart = self.chart([("thermo-emf", "mV"), ("thermo-temperature", "°C")]);
        let emfs = (0..=80).map(|step| curve.range.at(f64::from(step) / 80.0));
        chart.curves.push(line(
            emfs.map(|emf| [emf, curve.celsius(emf)]),
            Pen::solid(1.5, self.palette.text),
        ));
        self.mark(&mut chart, points, outliers, |point| {
            [point.emf, point.celsius]
        });
        framed(chart)
    }

    pub fn residuals(
        self,
        curve: &thermocouple::Curve,
        points: &[Point],
        outliers: &[usize],
    ) -> Chart {
        let mut chart = self.chart([("thermo-emf", "mV"), ("thermo-residual", "°C")]);
        chart.curves.push(line(
            [[curve.range.low, 0.0], [curve.range.high, 0.0]],
            Pen::dashed(1.0, self.palette.weak),
        ));
        self.mark(&mut chart, points, outliers, |point| {
            [point.emf, point.celsius - curve.celsius(point.emf)]
        });
        chart.legend.clear();
        framed(chart)
    }

    /// `shown` turns an EMF into what the y axis, with this key and unit, measures.
    pub fn cut(
        self,
        trace: &History,
        steady: Option<Span>,
        y: (&str, &str),
        shown: &dyn Fn(f64) -> f64,
    ) -> Chart {
        let mut chart = self.chart([("daq-time", "s"), y]);
        let points = trace.rows().iter().map(|row| [row[0], shown(row[2])]);
        chart
            .curves
            .push(line(points, Pen::solid(1.5, self.palette.series(1))));
        let mut chart = framed(chart);
        let Span { low, high } = chart.y.span;
        chart.regions.extend(steady.map(|times| Region {
            corners: vec![
                [times.low, low],
                [times.high, low],
                [times.high, high],
                [times.low, high],
            ],
            colour: self.palette.wash(self.palette.good),
        }));
        chart
    }

    fn mark(
        self,
        chart: &mut Chart,
        points: &[Point],
        outliers: &[usize],
        place: impl Fn(&Point) -> [f64; 2],
    ) {
        let kinds = [
            ("point-heating", Glyph::Circle, self.palette.series(1)),
            ("point-cooling", Glyph::Square, self.palette.series(0)),
            ("point-outlier", Glyph::Diamond, self.palette.danger),
            ("point-unused", Glyph::Circle, self.palette.border),
        ];
        for (index, point) in points.iter().enumerate() {
            let is_outlier = outliers.contains(&index);
            let (key, glyph, colour) = kinds[if !point.used {
                3
            } else if is_outlier {
                2
            } else {
                usize::from(point.cooling)
            }];
            let label = if is_outlier {
                (index + 1).to_string()
            } else {
                String::new()
            };
            chart.markers.push(Marker {
                label,
                ..Marker::dot(place(point), glyph, colour)
            });
            if chart
                .legend
                .iter()
                .all(|known| known.name != self.lang.t(key))
            {
                chart.legend.push(Key {
                    name: self.lang.t(key).to_owned(),
                    colour,
                    glyph: Some(glyph),
                });
            }
        }
    }
}
