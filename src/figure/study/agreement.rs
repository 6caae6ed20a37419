//! Calculated against measured values, which shows how well models agree with their data.

use super::rivals::Series;
use super::{MAX_SCATTERED_POINTS, Rival, Study};
use crate::figure::{Axis, Chart, Curve, Glyph, LegendEntry, Marker, Pen};
use crate::model::{Points, Standing};
use crate::text::tr;

/// The sets of points take these in turn.
const GLYPHS: [Glyph; 3] = [Glyph::Circle, Glyph::Square, Glyph::Diamond];

impl<'a> Study<'a> {
    /// Every point that this model and its rivals should reproduce, calculated against measured.
    pub fn against_measured(&self, rivals: &'a [Rival]) -> Chart {
        let lang = self.lang;
        let axis = self.output_axis();
        let measured = Axis {
            name: tr!(lang, "figure-measured", name = axis.name),
            ..axis.clone()
        };
        let calculated = Axis {
            name: tr!(lang, "figure-calculated", name = axis.name),
            ..axis.clone()
        };
        let mut chart = Chart::new(measured, calculated);

        let all_series = self.all_series(rivals, None);
        for series in &all_series {
            let sets = &series.model.points;
            for set in sets.iter().filter(|set| set.basis) {
                let name = if sets.len() == 1 {
                    self.series_name(series, &all_series)
                } else {
                    lang.pick(&set.name).to_owned()
                };
                self.scatter(&mut chart, series, set, &name);
            }
        }

        // With one span for both axes, a perfect model's points lie on the diagonal.
        let span = axis.holding(chart.points().flatten()).span;
        chart.x.span = span;
        chart.y.span = span;
        chart.curves.push(Curve {
            name: lang.t("figure-equal").to_owned(),
            points: vec![[span.low, span.low], [span.high, span.high]],
            pen: Pen::dashed(1.2, self.palette.weak),
        });
        chart
    }

    /// Draws one set of points, and gives the model's errors on them in the legend. A set that
    /// lacks this output is left out.
    fn scatter(&self, chart: &mut Chart, series: &Series, set: &Points, name: &str) {
        let model = series.model;
        let Some(agreement) = set.agreement(model, series.output, &series.inputs) else {
            return;
        };
        let index = chart.legend.len();
        let glyph = GLYPHS[index % GLYPHS.len()];
        let set_colour = self.palette.series(index);

        let observations = set.observations(model, series.output, &series.inputs);
        for observation in observations.take(MAX_SCATTERED_POINTS) {
            let slots = model.evaluate(&observation.inputs);
            let calculated = slots[model.output_slot(series.output)];
            let colour = match model.standing(series.output, &slots) {
                Standing::Tested | Standing::Untested => set_colour,
                Standing::Invalid => self.palette.danger,
            };
            let point = [observation.value, calculated];
            chart.markers.push(Marker::dot(point, glyph, colour));
        }

        let lang = self.lang;
        let mean = lang.percent(agreement.mean);
        let worst = lang.percent(agreement.worst);
        chart.legend.push(LegendEntry {
            name: tr!(
                lang,
                "figure-agreement",
                name = name,
                mean = mean,
                worst = worst
            ),
            colour: set_colour,
            glyph: Some(glyph),
        });
    }
}
