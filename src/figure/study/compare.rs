//! The curves of several models over one input, with their measurements.

use ecolor::Color32;

use super::{MAX_POINTS_ON_CURVE, Rival, Study};
use crate::figure::chart::Point;
use crate::figure::{Chart, Glyph, LegendEntry, Marker};
use crate::model::Points;

impl<'a> Study<'a> {
    /// Curves over the input `across`, with the points that were measured at the other inputs'
    /// values.
    pub fn comparison(&self, across: usize, rivals: &'a [Rival]) -> Chart {
        let all_series = self.all_series(rivals, Some(across));
        let mut chart = Chart::new(self.input_axis(across), self.output_axis());

        // Each model has the plotted input at an index of its own, and over a range of its own.
        let plotted_inputs: Vec<usize> = all_series
            .iter()
            .filter_map(|series| self.input_in(series.model, across))
            .collect();
        for (series, input) in all_series.iter().zip(&plotted_inputs) {
            let span = series.model.inputs[*input].span();
            chart.x.span = chart.x.span.with(span.low).with(span.high);
        }

        let mut measurements = Measurements::new(all_series.len());
        for (index, (series, input)) in all_series.iter().zip(plotted_inputs).enumerate() {
            let study = Study {
                model: series.model,
                inputs: &series.inputs,
                output: series.output,
                ..*self
            };
            let name = self.series_name(series, &all_series);
            let colour = self.palette.series(index);
            let curves = study.curves(input, chart.x.span, &name, colour);
            chart.curves.extend(curves);
            chart.legend.push(LegendEntry {
                name,
                colour,
                glyph: None,
            });
            measurements.draw(&mut chart, &study, input, colour);
        }
        chart.legend.extend(measurements.legend);

        chart.markers.extend(self.current_marker(across));
        chart.y = self.output_axis().holding(chart.points().map(|[_, y]| y));
        chart
    }

    /// The points of a set that lie along the curve over `input`.
    fn points_along(&self, set: &Points, input: usize) -> Vec<Point> {
        set.observations(self.model, self.output, self.inputs)
            .filter(|observation| observation.is_at(self.model, self.inputs, &[input]))
            .take(MAX_POINTS_ON_CURVE)
            .map(|observation| [observation.inputs[input], observation.value])
            .collect()
    }
}

/// The sets of measured points that a comparison has drawn so far.
struct Measurements {
    /// Models of one study share their points, which are drawn only once.
    drawn: Vec<Vec<Point>>,
    /// These entries follow those of the curves.
    legend: Vec<LegendEntry>,
    /// The index in the palette of the first colour that no curve or set has taken.
    next_colour: usize,
}

impl Measurements {
    fn new(curve_count: usize) -> Self {
        Self {
            drawn: Vec::new(),
            legend: Vec::new(),
            next_colour: curve_count,
        }
    }

    /// Draws one model's sets. An only set takes the colour of the curve, and each of several
    /// takes a new one.
    fn draw(&mut self, chart: &mut Chart, study: &Study, input: usize, curve_colour: Color32) {
        let sets = &study.model.points;
        for set in sets {
            let points = study.points_along(set, input);
            if points.is_empty() || self.drawn.contains(&points) {
                continue;
            }

            let mut colour = curve_colour;
            if sets.len() > 1 {
                colour = study.palette.series(self.next_colour);
                self.next_colour += 1;
            }
            let glyph = if set.basis {
                Glyph::Circle
            } else {
                Glyph::Square
            };
            for point in &points {
                chart.markers.push(Marker::dot(*point, glyph, colour));
            }
            self.drawn.push(points);

            let name = study.lang.pick(&set.name);
            match self.legend.iter_mut().find(|key| key.name == name) {
                // Sets of one name share an entry, which then has the colour of none of them.
                Some(key) => key.colour = study.palette.weak,
                None => self.legend.push(LegendEntry {
                    name: name.to_owned(),
                    colour,
                    glyph: Some(glyph),
                }),
            }
        }
    }
}
