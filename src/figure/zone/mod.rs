//! A section through the cutting zone, to scale: the tool, the chip and the work, the three sources
//! of heat, and the heat flux through each of the tool's contacts.

mod bodies;
mod heat;
mod sketch;

use emath::{Rect, pos2, vec2};
use sketch::Sketch;

use super::{Canvas, Mark};
use crate::model::Model;

const MM_PER_METRE: f32 = 1000.0;

/// A zone holds the geometry and the heat of one cut, as a heat-balance model computed them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Zone {
    /// The thickness of the layer being cut, in mm.
    uncut_thickness: f32,
    /// The length over which the chip touches the rake face, in mm.
    contact_length: f32,
    /// The width of the wear land on the flank, in mm.
    flank_wear: f32,
    /// The chip's thickness divided by the uncut thickness.
    chip_compression: f32,
    // The angles are in radians.
    shear_angle: f32,
    rake_angle: f32,
    wedge_angle: f32,
    // The power of each source of heat is in W.
    shear_power: f64,
    rake_friction_power: f64,
    flank_friction_power: f64,
    rake: Contact,
    flank: Contact,
}

/// The state of the rake face or the flank where it touches metal.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Contact {
    /// The heat flux into the tool, in MW/m². A negative flux leaves the tool.
    flux: f64,
    /// The temperature, in °C.
    temperature: f64,
}

impl Zone {
    /// Reads the zone from the evaluated `slots` of a model. Returns `None` unless the model is a
    /// heat balance, which it shows by having all of these inputs and outputs.
    pub fn of(model: &Model, slots: &[f64]) -> Option<Self> {
        let value = |name| {
            let slot = match model.input_named(name) {
                Some(input) => input,
                None => model.output_slot(model.output_named(name)?),
            };
            Some(slots[slot])
        };
        Some(Self {
            uncut_thickness: MM_PER_METRE * value("a")? as f32,
            contact_length: MM_PER_METRE * value("l")? as f32,
            flank_wear: value("wear")? as f32,
            chip_compression: value("k")? as f32,
            shear_angle: value("Φ")? as f32,
            rake_angle: (value("rake")? as f32).to_radians(),
            wedge_angle: (value("wedge")? as f32).to_radians(),
            shear_power: value("W_d")?,
            rake_friction_power: value("W_1")?,
            flank_friction_power: value("W_2")?,
            rake: Contact {
                flux: value("q1")?,
                temperature: value("theta1")?,
            },
            flank: Contact {
                flux: value("q2")?,
                temperature: value("theta2")?,
            },
        })
    }

    /// Draws the section, and under it a bar that splits the cutting power among the sources.
    pub fn draw(&self, canvas: Canvas, frame: Rect) -> Vec<Mark> {
        const MARGIN: f32 = 8.0;
        /// The bar and its two lines of text are this high.
        const BALANCE_HEIGHT: f32 = 56.0;
        const BALANCE_GAP: f32 = 6.0;

        let section_bottom = frame.bottom() - (BALANCE_HEIGHT + BALANCE_GAP);
        let section = frame.with_max_y(section_bottom).shrink(MARGIN);
        let balance = Rect::from_min_max(
            pos2(section.left(), frame.bottom() - BALANCE_HEIGHT),
            frame.max - vec2(MARGIN, 0.0),
        );

        let mut sketch = Sketch::new(self, canvas, section);
        sketch.draw_bodies();
        sketch.draw_heat_sources();
        sketch.draw_fluxes();
        sketch.draw_balance(balance);
        sketch.marks
    }

    fn total_power(&self) -> f64 {
        self.shear_power + self.rake_friction_power + self.flank_friction_power
    }
}

#[cfg(test)]
mod tests {
    use emath::Pos2;

    use super::*;
    use crate::testing::{assert_apart_and_within, canvas, model, rooms_of_text};

    #[test]
    fn its_labels_stay_apart_over_the_sliders() {
        let model = model("heat-balance/x18n9t");
        let frame = Rect::from_min_size(Pos2::ZERO, vec2(680.0, 560.0));
        for (index, input) in model.inputs.iter().enumerate() {
            for value in [input.span().low, input.span().high] {
                let mut inputs = model.typical_inputs();
                inputs[index] = value;
                let zone = Zone::of(&model, &model.evaluate(&inputs)).unwrap();
                let marks = zone.draw(canvas(), frame);
                assert_apart_and_within(&rooms_of_text(&marks), frame);
            }
        }
    }
}
