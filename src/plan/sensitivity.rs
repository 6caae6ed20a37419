//! How a plan's quantities follow hardness and depth, for the scatter and for the simulation of a pass.

use super::laws::Laws;
use super::{Operation, Regime, candidates};
use crate::units::Quantity;

/// For a model with no such input: the handbook's exponent of strength in the force, and Zantur's of depth.
pub const FORCE_BY_HARDNESS: f64 = 0.75;
const FORCE_BY_DEPTH: f64 = 0.95;

const NUDGE: f64 = 1.0001;

/// A quantity at one regime, and its exponents there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sensitivity {
    pub value: f64,
    pub speed: f64,
    pub feed: f64,
    pub hardness: f64,
    pub depth: f64,
    pub is_hardness_assumed: bool,
    pub is_depth_assumed: bool,
}

impl Sensitivity {
    /// For these factors on the hardness and on the depth.
    pub fn factor(&self, hardness: f64, depth: f64) -> f64 {
        hardness.powf(self.hardness) * depth.powf(self.depth)
    }
}

impl Operation {
    /// The same in a material that is harder and stronger by a factor, and deeper by another.
    pub(super) fn scaled(&self, [hardness, depth]: [f64; 2]) -> Self {
        let mut scaled = Self {
            depth: self.depth * depth,
            ..self.clone()
        };
        let material = &mut scaled.material;
        [
            &mut material.strength,
            &mut material.hardness,
            &mut material.vickers,
        ]
        .into_iter()
        .flatten()
        .for_each(|value| *value *= hardness);
        scaled
    }

    /// The slopes of a function of the operation, by the logarithms of hardness and of depth. At the end of a model's
    /// tested range, it is nudged the other way.
    pub(super) fn slopes(&self, function: impl Fn(&Self) -> Option<f64>) -> [f64; 2] {
        let here = function(self);
        [0, 1].map(|axis| {
            let slope = |nudge: f64| {
                Some(
                    (function(
                        &self.scaled([0, 1].map(|it| if it == axis { nudge } else { 1.0 })),
                    )? - here?)
                        / nudge.ln(),
                )
            };
            let both = [slope(NUDGE), slope(1.0 / NUDGE)]
                .into_iter()
                .flatten()
                .filter(|slope| slope.is_finite());
            // A jump, as to another model, is no slope.
            both.min_by(|one, other| one.abs().total_cmp(&other.abs()))
                .unwrap_or(0.0)
        })
    }

    pub fn sensitivity(
        &self,
        quantity: Quantity,
        Regime { v, s, .. }: Regime,
    ) -> Option<Sensitivity> {
        let law = Laws::of(self).get(quantity).ok()?.clone();
        let value = Some(law.at(v, s)).filter(|value| *value > 0.0)?;
        // Downward, since a handbook's branch includes its upper border.
        let [speed, feed] = [law.at(v / NUDGE, s), law.at(v, s / NUDGE)]
            .map(|near| (value / near).ln() / NUDGE.ln());
        let [hardness, depth] =
            self.slopes(|operation| Some(Laws::of(operation).get(quantity).ok()?.at(v, s).ln()));
        // With no input of hardness, the speed for a given tool life is taken as inverse to it, as the handbook's is.
        let usual = if quantity == Quantity::ToolLife {
            [speed, 0.0]
        } else {
            [FORCE_BY_HARDNESS, FORCE_BY_DEPTH]
        };
        let (is_hardness_assumed, is_depth_assumed) = (hardness == 0.0, depth == 0.0);
        let (hardness, depth) = (
            if is_hardness_assumed {
                usual[0]
            } else {
                hardness
            },
            if is_depth_assumed { usual[1] } else { depth },
        );
        (speed + feed).is_finite().then_some(Sensitivity {
            value,
            speed,
            feed,
            hardness,
            depth,
            is_hardness_assumed,
            is_depth_assumed,
        })
    }

    /// The same, with its force from the model at this place, even one that a plan must not use. `None` if it gives none.
    pub fn with_force_of(&self, place: usize) -> Option<Self> {
        let mut other = self.clone();
        other.material.models.get_mut(place)?.only.clear();
        other.chosen.insert(Quantity::Force, place);
        let gives = candidates(&other, Quantity::Force).any(|(known, ..)| known == place)
            && Laws::of(&other).get(Quantity::Force).is_ok();
        gives.then_some(other)
    }
}
