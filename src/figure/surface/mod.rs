//! A response surface over two inputs, for any model: as a solid that can be turned, or as a flat
//! contour map.
//!
//! Within this module, x and y are scaled to the unit square, the *floor*, and z to a *height* from
//! 0 to 1.

mod cage;
mod camera;
mod field;
mod flat;
mod legend;
mod solid;
mod tick;

use std::f32::consts::FRAC_PI_2;
use std::rc::Rc;

pub use camera::View;
use ecolor::Color32;
use emath::{Pos2, Rect, pos2};
use field::HeightField;

use super::axis::FALLBACK_SPAN;
use super::clip::clip_segment;
use super::labels::PlacedPoint;
use super::palette::viridis;
use super::{Axis, Canvas, Glyph, Mark, Pen, Point};
use crate::units::Span;

const MAX_CONTOURS: f32 = 14.0;
const CONTOUR_PEN: Pen = Pen::solid(0.8, Color32::from_black_alpha(90));
const OUTLINE_WIDTH: f32 = 2.0;
const LEVEL_WIDTH: f32 = 2.5;

/// A surface is a function of two inputs, sampled on a grid, and what is marked on it.
pub struct Surface {
    pub x: Axis,
    pub y: Axis,
    pub z: Axis,
    /// The edge of the part that is drawn in full colour. A point that is not finite leaves a gap.
    pub outline: Vec<Point>,
    pub level: Option<Level>,
    pub pins: Vec<Pin>,
    /// The caption says what the faded part means.
    pub caption: String,
    function: Rc<dyn Fn(f64, f64) -> f64>,
    field: HeightField,
    /// How far each sample is faded, from 0 to 1.
    faded: Vec<f32>,
}

/// A level is one value of z that is singled out, such as the allowed temperature.
pub struct Level {
    pub value: f64,
    pub colour: Color32,
}

/// A pin is a marked point, which may lie above or below the surface.
pub struct Pin {
    pub at: Point,
    pub z: f64,
    pub glyph: Glyph,
    pub colour: Color32,
    /// The label may be empty.
    pub label: String,
}

impl Pin {
    /// Pins with no label, such as measurements, come in crowds and are drawn smaller.
    fn radius(&self) -> f32 {
        if self.label.is_empty() { 3.5 } else { 5.5 }
    }

    fn dot(&self, at: Pos2, fill: Color32, rim: Color32) -> Mark {
        Mark::Dot {
            at,
            radius: self.radius(),
            glyph: self.glyph,
            fill,
            rim,
        }
    }

    /// Returns the pin as labels see it, with its rim counted in.
    fn placed(&self, at: Pos2) -> PlacedPoint<'_> {
        PlacedPoint {
            label: &self.label,
            colour: self.colour,
            at,
            radius: self.radius() + 1.0,
        }
    }
}

/// A drawing is a surface laid out in a frame.
#[derive(Default)]
pub struct Drawing {
    pub marks: Vec<Mark>,
    /// The inputs under the pointer, if it is over the surface.
    pub pointed: Option<Point>,
}

/// The singled-out level, scaled to the box.
#[derive(Clone, Copy)]
struct ScaledLevel {
    height: f32,
    colour: Color32,
}

/// How closely a surface is sampled.
#[derive(Clone, Copy, PartialEq)]
pub enum Grid {
    /// For a small figure that is sampled anew with every edit.
    Coarse,
    Fine,
}

impl Grid {
    /// How many samples it has along each side.
    fn side(self) -> usize {
        match self {
            Self::Coarse => 36,
            Self::Fine => 64,
        }
    }
}

impl Surface {
    /// Samples a function over the spans of `x` and `y`. The span of `z` is widened to hold the
    /// values. Where the function is not finite, the surface has a hole.
    pub fn sample(
        x: Axis,
        y: Axis,
        mut z: Axis,
        grid: Grid,
        function: impl Fn(f64, f64) -> f64 + 'static,
    ) -> Self {
        let values: Vec<f64> = sample_points(&x, &y, grid.side())
            .map(|[x, y]| function(x, y))
            .collect();

        let to_hold = values.iter().copied().chain([z.span.low, z.span.high]);
        z.span =
            Span::enclosing(to_hold.filter(|value| z.can_show(*value))).unwrap_or(FALLBACK_SPAN);
        let z = z.rounded();

        // This is `fraction_of`, with the span worked out once for all the samples.
        let span = z.plot_span();
        let heights = values
            .iter()
            .map(|value| ((z.to_plot(*value) - span.low) / span.width()) as f32);
        let field = HeightField::new(grid.side(), heights);

        Self {
            x,
            y,
            z,
            outline: Vec::new(),
            level: None,
            pins: Vec::new(),
            caption: String::new(),
            function: Rc::new(function),
            field,
            faded: vec![0.0; values.len()],
        }
    }

    /// Returns the view from the lowest corner, where the slope faces the viewer and hides none of
    /// itself.
    pub fn best_view(&self) -> View {
        /// A corner must be lower by this height to be worth turning to.
        const MIN_DROP: f32 = 0.1;

        // These points are near the corners, in the order that quarter turns bring to the front.
        let corners = [
            pos2(0.1, 0.1),
            pos2(0.1, 0.9),
            pos2(0.9, 0.9),
            pos2(0.9, 0.1),
        ];
        let heights = corners.map(|corner| self.field.height_at(corner));
        let mut lowest = 0;
        for (corner, height) in heights.iter().enumerate() {
            if *height < heights[lowest] - MIN_DROP {
                lowest = corner;
            }
        }

        let mut view = View::default();
        view.yaw += lowest as f32 * FRAC_PI_2;
        view
    }

    /// Says whether the function has no finite value somewhere on the surface.
    pub fn has_holes(&self) -> bool {
        self.field.heights.iter().any(|height| height.is_nan())
    }

    /// Fades the part of the surface whose x and y pass a test.
    pub fn fade_where(&mut self, mut is_faded: impl FnMut(f64, f64) -> bool) {
        let side = self.field.side;
        let passes: Vec<bool> = sample_points(&self.x, &self.y, side)
            .map(|[x, y]| is_faded(x, y))
            .collect();

        for (sample, &is_within) in passes.iter().enumerate() {
            let column = sample % side;
            let row = sample / side;
            let neighbours = [
                row * side + column.saturating_sub(1),
                row * side + (column + 1).min(side - 1),
                row.saturating_sub(1) * side + column,
                (row + 1).min(side - 1) * side + column,
            ];
            // All or nothing would draw the border as a row of teeth.
            self.faded[sample] = if neighbours.iter().any(|other| passes[*other] != is_within) {
                self.share_around(sample, &mut is_faded)
            } else if is_within {
                1.0
            } else {
                0.0
            };
        }
    }

    /// The share of the surface within a cell's width of a sample that passes a test.
    fn share_around(&self, sample: usize, test: &mut impl FnMut(f64, f64) -> bool) -> f32 {
        /// In cells. They are spread unlike along x and y, so that a border along either axis meets many of them.
        const OFFSETS: [[f32; 2]; 8] = [
            [-0.875, -0.125],
            [-0.625, 0.625],
            [-0.375, -0.625],
            [-0.125, 0.375],
            [0.125, -0.875],
            [0.375, 0.875],
            [0.625, -0.375],
            [0.875, 0.125],
        ];
        let centre = self.field.position(sample);
        let cells = (self.field.side - 1) as f32;
        let value_on = |axis: &Axis, at: f32, offset: f32| {
            axis.value_at(f64::from((at + offset / cells).clamp(0.0, 1.0)))
        };

        let passing = OFFSETS.iter().filter(|[x, y]| {
            test(
                value_on(&self.x, centre.x, *x),
                value_on(&self.y, centre.y, *y),
            )
        });
        passing.count() as f32 / OFFSETS.len() as f32
    }

    /// Returns the function's own value, not one interpolated between samples.
    pub fn value_at(&self, [x, y]: Point) -> f64 {
        (self.function)(x, y)
    }

    /// Lays out the surface with its colour bar, and finds what is under the pointer.
    pub fn draw(&self, canvas: Canvas, frame: Rect, view: View, pointer: Option<Pos2>) -> Drawing {
        let mut legend_marks = Vec::new();
        let area = legend::draw(self, canvas, frame, &mut legend_marks);

        let pointer = pointer.filter(|pointer| area.contains(*pointer));
        let mut drawing = if view.flat {
            flat::draw(self, canvas, area, pointer)
        } else {
            solid::draw(self, canvas, area, view, pointer)
        };

        // The legend goes on top, because a zoomed surface passes behind it.
        drawing.marks.append(&mut legend_marks);
        drawing
    }

    fn to_floor(&self, [x, y]: Point) -> Pos2 {
        pos2(self.x.fraction_of(x) as f32, self.y.fraction_of(y) as f32)
    }

    fn to_inputs(&self, floor: Pos2) -> Point {
        [
            self.x.value_at(floor.x.into()),
            self.y.value_at(floor.y.into()),
        ]
    }

    fn to_height(&self, z: f64) -> f32 {
        self.z.fraction_of(z) as f32
    }

    /// Returns the segments of the outline that lie on the floor.
    fn outline_on_floor(&self) -> impl Iterator<Item = [Pos2; 2]> {
        let bounds = [self.x.span, self.y.span];
        self.outline
            .windows(2)
            .filter(|ends| ends.as_flattened().iter().all(|value| value.is_finite()))
            .filter_map(move |ends| clip_segment([ends[0], ends[1]], bounds))
            .map(|ends| ends.map(|end| self.to_floor(end)))
    }

    fn pins_in_view(&self) -> impl Iterator<Item = &Pin> {
        self.pins.iter().filter(|pin| {
            let [x, y] = pin.at;
            self.x.span.contains(x) && self.y.span.contains(y)
        })
    }

    /// Returns the singled-out level, if there is one and the axis reaches it.
    fn level_in_view(&self) -> Option<ScaledLevel> {
        let level = self.level.as_ref()?;
        if !self.z.span.contains(level.value) {
            return None;
        }
        Some(ScaledLevel {
            height: self.to_height(level.value),
            colour: level.colour,
        })
    }

    fn contour_values(&self) -> Vec<f64> {
        self.z.ticks(MAX_CONTOURS)
    }

    fn sample_colour(&self, canvas: Canvas, sample: usize) -> Color32 {
        /// A faded colour goes this fraction of the way to grey.
        const FADING: f32 = 0.62;

        let colour = viridis(self.field.heights[sample]);
        if self.faded[sample] > 0.0 {
            colour.lerp_to_gamma(canvas.palette.control, FADING * self.faded[sample])
        } else {
            colour
        }
    }
}

/// Returns the inputs of every sample, row by row, with x changing fastest.
fn sample_points(x: &Axis, y: &Axis, side: usize) -> impl Iterator<Item = Point> + use<> {
    let values_along = |axis: &Axis| -> Vec<f64> {
        (0..side)
            .map(|index| axis.value_at(index as f64 / (side - 1) as f64))
            .collect()
    };
    let x_values = values_along(x);
    let y_values = values_along(y);
    (0..side * side).map(move |sample| [x_values[sample % side], y_values[sample / side]])
}

#[cfg(test)]
mod tests;
