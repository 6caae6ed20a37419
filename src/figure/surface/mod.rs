//! A response surface over two inputs, for any model: as a solid that can be turned, or as a flat contour map.

mod cage;
mod camera;
mod field;
mod flat;
mod legend;
mod solid;

use std::rc::Rc;

pub use camera::View;
use ecolor::Color32;
use emath::{Pos2, Rect, pos2};
use field::HeightField;

use super::chart::{Point, clip};
use super::{Axis, Canvas, Glyph, Mark};
use crate::units::Span;

/// Samples along each side.
const SAMPLES: usize = 64;

pub struct Surface {
    pub x: Axis,
    pub y: Axis,
    pub z: Axis,
    /// The edge of the part that is drawn in full colour.
    pub outline: Vec<Point>,
    pub level: Option<Level>,
    pub pins: Vec<Pin>,
    /// What the faded part means.
    pub caption: String,
    function: Rc<dyn Fn(f64, f64) -> f64>,
    field: HeightField,
    /// For each sample, whether it is drawn faded.
    faded: Vec<bool>,
}

/// One height singled out, such as the allowed temperature.
pub struct Level {
    pub value: f64,
    pub colour: Color32,
}

pub struct Pin {
    pub at: Point,
    pub z: f64,
    pub glyph: Glyph,
    pub colour: Color32,
    pub label: String,
}

impl Pin {
    /// Those with no name, such as measurements, come in crowds and are drawn smaller.
    fn radius(&self) -> f32 {
        if self.label.is_empty() { 3.5 } else { 5.5 }
    }
}

/// A surface laid out in a frame.
pub struct Drawing {
    pub marks: Vec<Mark>,
    /// The inputs under the pointer.
    pub pointed: Option<Point>,
}

impl Surface {
    /// The span of `z` is widened to hold the values. Where the function is not finite there is a hole.
    pub fn sample(
        x: Axis,
        y: Axis,
        mut z: Axis,
        function: impl Fn(f64, f64) -> f64 + 'static,
    ) -> Self {
        let values: Vec<f64> = nodes(&x, &y).map(|[x, y]| function(x, y)).collect();
        let drawable = values
            .iter()
            .copied()
            .chain([z.span.low, z.span.high])
            .filter(|value| !z.log || *value > 0.0);
        z.span = Span::around(drawable).unwrap_or(Span::new(1.0, 10.0));
        let z = z.rounded();
        let straight = z.straight_span();
        let field = HeightField::new(
            values
                .iter()
                .map(|value| ((z.straighten(*value) - straight.low) / straight.width()) as f32),
        );
        let (outline, pins, faded) = (Vec::new(), Vec::new(), vec![false; values.len()]);
        Self {
            x,
            y,
            z,
            outline,
            level: None,
            pins,
            caption: String::new(),
            function: Rc::new(function),
            field,
            faded,
        }
    }

    /// From the lowest corner, where the slope faces the viewer and hides none of itself.
    pub fn best_view(&self) -> View {
        let corners = [(0.1, 0.1), (0.1, 0.9), (0.9, 0.9), (0.9, 0.1)]
            .map(|corner| self.field.at(corner.into()));
        let lowest = (1..4).fold(0, |lowest, next| {
            if corners[next] < corners[lowest] - 0.1 {
                next
            } else {
                lowest
            }
        });
        View {
            yaw: View::default().yaw + lowest as f32 * std::f32::consts::FRAC_PI_2,
            ..View::default()
        }
    }

    pub fn has_holes(&self) -> bool {
        self.field.heights.iter().any(|height| height.is_nan())
    }

    pub fn fade_where(&mut self, mut faded: impl FnMut(f64, f64) -> bool) {
        self.faded = nodes(&self.x, &self.y).map(|[x, y]| faded(x, y)).collect();
    }

    pub fn value_at(&self, [x, y]: Point) -> f64 {
        (self.function)(x, y)
    }

    pub fn draw(&self, canvas: Canvas, frame: Rect, view: View, pointer: Option<Pos2>) -> Drawing {
        let mut legend = Vec::new();
        let stage = legend::draw(self, canvas, frame, &mut legend);
        let pointer = pointer.filter(|pointer| stage.contains(*pointer));
        let (mut marks, pointed) = match view.flat {
            true => flat::draw(self, canvas, stage, pointer),
            false => solid::draw(self, canvas, stage, view, pointer),
        };
        marks.append(&mut legend);
        Drawing {
            marks,
            pointed: pointed.map(|at| [self.x.value_at(at.x.into()), self.y.value_at(at.y.into())]),
        }
    }

    /// On the unit square that the field covers.
    fn unit(&self, [x, y]: Point) -> Pos2 {
        pos2(self.x.fraction_of(x) as f32, self.y.fraction_of(y) as f32)
    }

    fn unit_outline(&self) -> impl Iterator<Item = [Pos2; 2]> {
        let segments = self
            .outline
            .windows(2)
            .filter(|ends| ends.as_flattened().iter().all(|it| it.is_finite()))
            .filter_map(|ends| clip([ends[0], ends[1]], [self.x.span, self.y.span]));
        segments.map(|ends| ends.map(|end| self.unit(end)))
    }

    fn pins_in_view(&self) -> impl Iterator<Item = &Pin> {
        self.pins
            .iter()
            .filter(|pin| self.x.span.contains(pin.at[0]) && self.y.span.contains(pin.at[1]))
    }

    /// The height of the singled-out level, if the axis reaches it.
    fn level_height(&self) -> Option<(f32, Color32)> {
        let level = self
            .level
            .as_ref()
            .filter(|level| self.z.span.contains(level.value))?;
        Some((self.z.fraction_of(level.value) as f32, level.colour))
    }

    fn contour_values(&self) -> Vec<f64> {
        self.z.ticks(14.0)
    }

    fn colour(&self, canvas: Canvas, sample: usize) -> Color32 {
        let colour = super::palette::viridis(self.field.heights[sample]);
        if self.faded[sample] {
            colour.lerp_to_gamma(canvas.palette.control, 0.62)
        } else {
            colour
        }
    }
}

/// Row by row, x changing fastest.
fn nodes(x: &Axis, y: &Axis) -> impl Iterator<Item = Point> {
    let along = |axis: &Axis| -> [f64; SAMPLES] {
        std::array::from_fn(|index| axis.value_at(index as f64 / (SAMPLES - 1) as f64))
    };
    let (xs, ys) = (along(x), along(y));
    ys.into_iter().flat_map(move |y| xs.map(|x| [x, y]))
}

#[cfg(test)]
mod tests;
