//! The figures of any model: its surface, its curves, and comparisons with other models and with measurements.

mod compare;

use std::sync::Arc;

pub use compare::Rival;
use ecolor::Color32;

use super::chart::Point;
use super::surface::{Pin, Surface};
use super::{Axis, Chart, Curve, Glyph, Marker, Palette, Pen};
use crate::model::{Model, Standing, Sweep, Variable};
use crate::text::Lang;
use crate::units::{Quantity, Span};

const SAMPLES: usize = 240;

/// One output of a model, at the inputs that the user has set.
#[derive(Clone, Copy)]
pub struct Study<'a> {
    pub model: &'a Arc<Model>,
    pub inputs: &'a [f64],
    pub output: usize,
    pub lang: Lang,
    pub palette: &'a Palette,
}

impl Study<'_> {
    fn axis(&self, variable: &Variable, span: Span) -> Axis {
        let log = variable.quantity == Some(Quantity::ToolLife);
        Axis::new(
            self.lang.variable_with_symbol(variable),
            &variable.unit,
            span,
            log,
        )
    }

    fn span_of(&self, input: usize) -> Span {
        self.model.inputs[input].span().with(self.inputs[input])
    }

    fn input_axis(&self, input: usize) -> Axis {
        Axis {
            log: false,
            ..self.axis(&self.model.inputs[input].variable, self.span_of(input))
        }
    }

    fn output_axis(&self) -> Axis {
        self.axis(
            &self.model.outputs[self.output].variable,
            Span::new(f64::NAN, f64::NAN),
        )
    }

    /// The answer at the inputs as they stand, if it is a valid one.
    fn current(&self) -> Option<f64> {
        Some(Sweep::new(&**self.model, self.inputs, [], self.output).at([]))
            .filter(|it| it.1 != Standing::Invalid)
            .map(|it| it.0)
    }

    /// Impossible values are left as holes.
    pub fn surface(&self, [x, y]: [usize; 2]) -> Surface {
        let Self {
            model,
            inputs,
            output,
            lang,
            palette,
        } = *self;
        let mut pins = Vec::new();
        for seen in model
            .points
            .iter()
            .filter(|set| set.basis)
            .flat_map(|set| set.observations(model, output, inputs))
            .take(2000)
        {
            let (glyph, colour) = if seen.is_at(model, inputs, &[x, y]) {
                (Glyph::Circle, palette.series(1))
            } else {
                (Glyph::Square, palette.weak)
            };
            pins.push(Pin {
                at: [seen.inputs[x], seen.inputs[y]],
                z: seen.value,
                glyph,
                colour,
                label: String::new(),
            });
        }
        pins.sort_by_key(|pin| pin.glyph == Glyph::Circle);
        let mut z = self.output_axis();
        z.span = Span::around(pins.iter().map(|pin| pin.z)).unwrap_or(z.span);

        let sweep = Sweep::new(model.clone(), inputs, [x, y], output);
        let mut surface = Surface::sample(
            self.input_axis(x),
            self.input_axis(y),
            z,
            move |x, y| match sweep.at([x, y]) {
                (_, Standing::Invalid) => f64::NAN,
                (value, _) => value,
            },
        );
        let mut probe = inputs.to_vec();
        surface.fade_where(|at_x, at_y| {
            (probe[x], probe[y]) = (at_x, at_y);
            !model.is_tested_at(&probe)
        });
        surface.outline = self.tested_outline([x, y]);

        let has = |glyph| pins.iter().any(|pin: &Pin| pin.glyph == glyph);
        let captions = [
            (
                model.inputs.iter().any(|input| input.tested.is_some()),
                "caption-untested",
            ),
            (has(Glyph::Circle), "caption-points"),
            (has(Glyph::Square), "caption-other-points"),
            (surface.has_holes(), "caption-holes"),
        ];
        surface.caption = captions
            .into_iter()
            .filter(|(due, _)| *due)
            .map(|(_, key)| lang.t(key))
            .collect::<Vec<_>>()
            .join("   ");
        pins.extend(self.current().map(|z| Pin {
            at: [inputs[x], inputs[y]],
            z,
            glyph: Glyph::Diamond,
            colour: palette.text,
            label: lang.number(z),
        }));
        surface.pins = pins;
        surface
    }

    /// Where the plane of two inputs cuts the tested box, or the ellipsoid in it.
    fn tested_outline(&self, [x, y]: [usize; 2]) -> Vec<Point> {
        let (model, mut centre) = (self.model, self.inputs.to_vec());
        let Some((across, up)) = model.inputs[x].tested.zip(model.inputs[y].tested) else {
            return Vec::new();
        };
        (centre[x], centre[y]) = (across.at(0.5), up.at(0.5));
        let at = |u: f64, w: f64| [across.at(0.5 + u / 2.0), up.at(0.5 + w / 2.0)];
        match (model.is_tested_at(&centre), model.edge_of_tests.is_some()) {
            (false, _) => Vec::new(),
            (true, false) => vec![
                at(-1.0, -1.0),
                at(1.0, -1.0),
                at(1.0, 1.0),
                at(-1.0, 1.0),
                at(-1.0, -1.0),
            ],
            (true, true) => {
                let radius = (1.0 - model.squared_distance_from_centre(&centre))
                    .max(0.0)
                    .sqrt();
                (0..=72)
                    .map(|step| f64::from(5 * step).to_radians())
                    .map(|angle| at(radius * angle.cos(), radius * angle.sin()))
                    .collect()
            }
        }
    }

    /// Solid where tested, dashed where not, and in the danger colour where the value cannot be.
    fn trace(&self, input: usize, span: Span, name: &str, colour: Color32) -> Vec<Curve> {
        let sweep = Sweep::new(&**self.model, self.inputs, [input], self.output);
        let mut runs: Vec<(Standing, Vec<Point>)> = Vec::new();
        for x in (0..=SAMPLES).map(|step| span.at(step as f64 / SAMPLES as f64)) {
            let (y, standing) = sweep.at([x]);
            runs.last_mut()
                .into_iter()
                .for_each(|(_, points)| points.push([x, y]));
            if runs.last().is_none_or(|(last, _)| *last != standing) {
                runs.push((standing, vec![[x, y]]));
            }
        }
        let longest = (0..runs.len()).max_by_key(|index| runs[*index].1.len());
        let curve = |(index, (standing, points)): (usize, (Standing, Vec<Point>))| {
            let (name, pen) = match standing {
                Standing::Invalid => (
                    self.lang.t("figure-impossible"),
                    Pen::dashed(1.4, self.palette.danger),
                ),
                Standing::Untested => (
                    if Some(index) == longest { name } else { "" },
                    Pen::dashed(1.4, colour),
                ),
                Standing::Tested => (
                    if Some(index) == longest { name } else { "" },
                    Pen::solid(2.2, colour),
                ),
            };
            Curve {
                name: name.to_owned(),
                points,
                pen,
            }
        };
        runs.into_iter().enumerate().map(curve).collect()
    }

    fn current_marker(&self, input: usize) -> Option<Marker> {
        let value = self.current()?;
        let label = self.lang.number(value);
        Some(Marker {
            at: [self.inputs[input], value],
            glyph: Glyph::Diamond,
            radius: 5.0,
            colour: self.palette.text,
            label,
        })
    }

    /// A chart for each input, all on one scale so that their slopes can be compared.
    pub fn one_factor_charts(&self) -> Vec<Chart> {
        let chart = |input| {
            let mut chart = Chart::new(self.input_axis(input), self.output_axis());
            chart.curves = self.trace(input, chart.x.span, "", self.palette.series(0));
            let seen = self
                .model
                .points
                .iter()
                .filter(|set| set.basis)
                .flat_map(|set| set.observations(self.model, self.output, self.inputs));
            let seen = seen
                .filter(|seen| seen.is_at(self.model, self.inputs, &[input]))
                .take(500);
            chart.markers = seen
                .map(|seen| {
                    Marker::dot(
                        [seen.inputs[input], seen.value],
                        Glyph::Circle,
                        self.palette.series(1),
                    )
                })
                .collect();
            chart.markers.extend(self.current_marker(input));
            chart
        };
        let mut charts: Vec<Chart> = (0..self.inputs.len()).map(chart).collect();
        let y = self
            .output_axis()
            .holding(charts.iter().flat_map(Chart::points).map(|[_, y]| y));
        charts.iter_mut().for_each(|chart| chart.y = y.clone());
        charts
    }
}
