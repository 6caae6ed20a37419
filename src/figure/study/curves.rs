//! A model's output as a curve over one of its inputs.

use ecolor::Color32;

use super::{MAX_POINTS_ON_CURVE, Study};
use crate::figure::chart::Point;
use crate::figure::{Chart, Curve, Glyph, Marker, Pen};
use crate::model::{Standing, Sweep};
use crate::units::Span;

/// How many straight segments make a curve.
const SEGMENTS: usize = 240;

/// A part of a curve that is all tested, all untested or all invalid.
struct Stretch {
    standing: Standing,
    points: Vec<Point>,
}

impl Study<'_> {
    /// A chart for each input, all on one scale so that their slopes can be compared.
    pub fn one_factor_charts(&self) -> Vec<Chart> {
        let mut charts: Vec<Chart> = (0..self.inputs.len())
            .map(|input| self.one_factor_chart(input))
            .collect();

        let values = charts.iter().flat_map(Chart::points).map(|[_, y]| y);
        let shared_axis = self.output_axis().holding(values);
        for chart in &mut charts {
            chart.y = shared_axis.clone();
        }
        charts
    }

    fn one_factor_chart(&self, input: usize) -> Chart {
        let mut chart = Chart::new(self.input_axis(input), self.output_axis());
        chart.curves = self.curves(input, chart.x.span, "", self.palette.series(0));

        let sets = self.model.points.iter().filter(|set| set.basis);
        let observations = sets
            .flat_map(|set| set.observations(self.model, self.output, self.inputs))
            .filter(|observation| observation.is_at(self.model, self.inputs, &[input]));
        for observation in observations.take(MAX_POINTS_ON_CURVE) {
            let point = [observation.inputs[input], observation.value];
            let marker = Marker::dot(point, Glyph::Circle, self.palette.series(1));
            chart.markers.push(marker);
        }
        chart.markers.extend(self.current_marker(input));
        chart
    }

    /// The output over a span of one input, in pieces: solid where tested, dashed where not, and
    /// in the danger colour where the value is impossible. Only the longest piece bears the name.
    pub(super) fn curves(
        &self,
        input: usize,
        span: Span,
        name: &str,
        colour: Color32,
    ) -> Vec<Curve> {
        let stretches = self.stretches(input, span);
        let longest = (0..stretches.len()).max_by_key(|index| stretches[*index].points.len());

        let mut curves = Vec::with_capacity(stretches.len());
        for (index, Stretch { standing, points }) in stretches.into_iter().enumerate() {
            let pen = match standing {
                Standing::Tested => Pen::solid(2.2, colour),
                Standing::Untested => Pen::dashed(1.4, colour),
                Standing::Invalid => Pen::dashed(1.4, self.palette.danger),
            };
            let name = if standing == Standing::Invalid {
                self.lang.t("figure-impossible")
            } else if Some(index) == longest {
                name
            } else {
                ""
            };
            curves.push(Curve {
                name: name.to_owned(),
                points,
                pen,
            });
        }
        curves
    }

    /// Samples the output. Each stretch ends at the first point of the next, so there are no gaps.
    fn stretches(&self, input: usize, span: Span) -> Vec<Stretch> {
        let sweep = Sweep::new(self.model.as_ref(), self.inputs, [input], self.output);
        let mut stretches: Vec<Stretch> = Vec::new();
        for step in 0..=SEGMENTS {
            let x = span.at(step as f64 / SEGMENTS as f64);
            let (y, standing) = sweep.at([x]);
            if let Some(current) = stretches.last_mut() {
                current.points.push([x, y]);
                if current.standing == standing {
                    continue;
                }
            }
            let points = vec![[x, y]];
            stretches.push(Stretch { standing, points });
        }
        stretches
    }

    /// The diamond at the current inputs, on a chart over `input`.
    pub(super) fn current_marker(&self, input: usize) -> Option<Marker> {
        let value = self.current_value()?;
        Some(Marker {
            at: [self.inputs[input], value],
            glyph: Glyph::Diamond,
            radius: 5.0,
            colour: self.palette.text,
            label: self.lang.number(value),
        })
    }
}
