//! A model's output as a surface over two of its inputs.

use super::{MAX_SCATTERED_POINTS, Study};
use crate::figure::Glyph;
use crate::figure::chart::Point;
use crate::figure::surface::{Grid, Pin, Surface};
use crate::model::{Standing, Sweep};
use crate::units::Span;

/// A point on the surface's own plane of inputs, which the surface should therefore pass through.
const AT_THESE_INPUTS: Glyph = Glyph::Circle;

/// A point that was measured at other values of the inputs that are held.
const AT_OTHER_INPUTS: Glyph = Glyph::Square;

/// The angle from one corner to the next of the polygon that stands for an ellipse, in degrees.
const ELLIPSE_STEP: usize = 5;

impl Study<'_> {
    /// The surface over the inputs `x` and `y`, with the measured points and the current one.
    /// Untested parts are faded, and impossible values are left as holes.
    pub fn surface(&self, [x, y]: [usize; 2]) -> Surface {
        let mut pins = self.measured_pins(x, y);
        let mut z_axis = self.output_axis();
        if let Some(measured) = Span::enclosing(pins.iter().map(|pin| pin.z)) {
            z_axis.span = measured;
        }

        let sweep = Sweep::new(self.model.clone(), self.inputs, [x, y], self.output);
        let height = move |at_x, at_y| {
            let (value, standing) = sweep.at([at_x, at_y]);
            match standing {
                Standing::Tested | Standing::Untested => value,
                // A NaN is a hole in the grid of heights.
                Standing::Invalid => f64::NAN,
            }
        };
        let mut surface = Surface::sample(
            self.input_axis(x),
            self.input_axis(y),
            z_axis,
            Grid::Fine,
            height,
        );

        let mut probe = self.inputs.to_vec();
        surface.fade_where(|at_x, at_y| {
            probe[x] = at_x;
            probe[y] = at_y;
            !self.model.is_tested_at(&probe)
        });
        surface.outline = self.tested_outline(x, y);
        surface.caption = self.caption(&surface, &pins);

        if let Some(value) = self.current_value() {
            pins.push(Pin {
                at: [self.inputs[x], self.inputs[y]],
                z: value,
                glyph: Glyph::Diamond,
                colour: self.palette.text,
                label: self.lang.number(value),
            });
        }
        surface.pins = pins;
        surface
    }

    /// The points that the model should reproduce. Those at the current inputs come last.
    fn measured_pins(&self, x: usize, y: usize) -> Vec<Pin> {
        let sets = self.model.points.iter().filter(|set| set.basis);
        let observations =
            sets.flat_map(|set| set.observations(self.model, self.output, self.inputs));

        let mut pins = Vec::new();
        for observation in observations.take(MAX_SCATTERED_POINTS) {
            let mut pin = Pin {
                at: [observation.inputs[x], observation.inputs[y]],
                z: observation.value,
                glyph: AT_OTHER_INPUTS,
                colour: self.palette.weak,
                label: String::new(),
            };
            if observation.is_at(self.model, self.inputs, &[x, y]) {
                pin.glyph = AT_THESE_INPUTS;
                pin.colour = self.palette.series(1);
            }
            pins.push(pin);
        }
        pins.sort_by_key(|pin| pin.glyph == AT_THESE_INPUTS);
        pins
    }

    /// Explains only the marks that this surface has.
    fn caption(&self, surface: &Surface, measured: &[Pin]) -> String {
        let lang = self.lang;
        let mut parts = Vec::new();
        if self.model.inputs.iter().any(|input| input.tested.is_some()) {
            parts.push(lang.t("caption-untested"));
        }
        if measured.iter().any(|pin| pin.glyph == AT_THESE_INPUTS) {
            parts.push(lang.t("caption-points"));
        }
        if measured.iter().any(|pin| pin.glyph == AT_OTHER_INPUTS) {
            parts.push(lang.t("caption-other-points"));
        }
        if surface.has_holes() {
            parts.push(lang.t("caption-holes"));
        }
        parts.join("   ")
    }

    /// The line where the plane of two inputs cuts the tested box, or the ellipsoid in that box.
    fn tested_outline(&self, x: usize, y: usize) -> Vec<Point> {
        let model = self.model;
        let Some(x_range) = model.inputs[x].tested else {
            return Vec::new();
        };
        let Some(y_range) = model.inputs[y].tested else {
            return Vec::new();
        };

        let mut centre = self.inputs.to_vec();
        centre[x] = x_range.at(0.5);
        centre[y] = y_range.at(0.5);
        if !model.is_tested_at(&centre) {
            return Vec::new();
        }

        // A coded value runs from −1 to +1 over the tested range.
        let decode = |coded_x: f64, coded_y: f64| {
            [
                x_range.at(0.5 + coded_x / 2.0),
                y_range.at(0.5 + coded_y / 2.0),
            ]
        };
        let whole_box_was_tested = model.edge_of_tests.is_none();
        if whole_box_was_tested {
            return vec![
                decode(-1.0, -1.0),
                decode(1.0, -1.0),
                decode(1.0, 1.0),
                decode(-1.0, 1.0),
                decode(-1.0, -1.0),
            ];
        }

        // In coded values the ellipsoid is a unit sphere, which a plane cuts in a circle.
        let squared_radius = 1.0 - model.squared_distance_from_centre(&centre);
        let radius = squared_radius.max(0.0).sqrt();
        (0..=360)
            .step_by(ELLIPSE_STEP)
            .map(|degrees| f64::from(degrees).to_radians())
            .map(|angle| decode(radius * angle.cos(), radius * angle.sin()))
            .collect()
    }
}
