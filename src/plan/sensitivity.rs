//! How a plan's quantities follow hardness and depth, for the scatter and for the simulation of a pass.

use super::laws::Laws;
use super::{Operation, Regime, candidates};
use crate::field::Field;
use crate::units::Quantity;

/// The handbook's exponent of strength in the force. It serves for a model with no input of hardness.
pub const FORCE_BY_HARDNESS: f64 = 0.75;

/// Zantur's exponent of depth in the force. It serves for a model with no input of depth.
const FORCE_BY_DEPTH: f64 = 0.95;

/// The factor by which an input is changed to find a slope.
const NUDGE: f64 = 1.0001;

/// A harder bar is also a stronger one, so these change together.
const HARDNESS: &[Field] = &[Field::Strength, Field::Hardness, Field::Vickers];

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
    /// The factor on the quantity, for these factors on the hardness and on the depth.
    pub fn factor(&self, hardness: f64, depth: f64) -> f64 {
        hardness.powf(self.hardness) * depth.powf(self.depth)
    }
}

/// The slopes of a function by the logarithms of hardness and of depth.
pub struct Slopes {
    pub hardness: f64,
    pub depth: f64,
}

impl Operation {
    /// `None` if nothing gives the quantity, or its model fails at this regime.
    pub fn sensitivity(
        &self,
        quantity: Quantity,
        Regime { v, s, .. }: Regime,
    ) -> Option<Sensitivity> {
        let laws = Laws::of(self);
        let law = laws.get(quantity).ok()?;
        let value = law.at(v, s);

        // Speed and feed are nudged downward, since a handbook's branch includes its upper border.
        let speed = (value / law.at(v / NUDGE, s)).ln() / NUDGE.ln();
        let feed = (value / law.at(v, s / NUDGE)).ln() / NUDGE.ln();
        if value <= 0.0 || !(speed + feed).is_finite() {
            return None;
        }

        let found =
            self.slopes(|operation| Some(Laws::of(operation).get(quantity).ok()?.at(v, s).ln()));
        let usual = match quantity {
            // The speed for a given tool life is taken as inverse to hardness, as the handbook's is.
            Quantity::ToolLife => Slopes {
                hardness: speed,
                depth: 0.0,
            },
            _ => Slopes {
                hardness: FORCE_BY_HARDNESS,
                depth: FORCE_BY_DEPTH,
            },
        };
        let is_hardness_assumed = found.hardness == 0.0;
        let is_depth_assumed = found.depth == 0.0;
        Some(Sensitivity {
            value,
            speed,
            feed,
            hardness: if is_hardness_assumed {
                usual.hardness
            } else {
                found.hardness
            },
            depth: if is_depth_assumed {
                usual.depth
            } else {
                found.depth
            },
            is_hardness_assumed,
            is_depth_assumed,
        })
    }

    pub(super) fn slopes(&self, function: impl Fn(&Self) -> Option<f64>) -> Slopes {
        let Some(here) = function(self) else {
            return Slopes {
                hardness: 0.0,
                depth: 0.0,
            };
        };
        let slope_by = |fields: &[Field]| {
            // Both ways are tried, since the end of a model's tested range may lie on one side.
            let slopes = [NUDGE, 1.0 / NUDGE].into_iter().filter_map(|nudge| {
                let slope = (function(&self.scaled(fields, nudge))? - here) / nudge.ln();
                slope.is_finite().then_some(slope)
            });
            // The gentler one is taken, since a jump to another model is no slope.
            slopes
                .min_by(|one, other| one.abs().total_cmp(&other.abs()))
                .unwrap_or(0.0)
        };
        Slopes {
            hardness: slope_by(HARDNESS),
            depth: slope_by(&[Field::Depth]),
        }
    }

    fn scaled(&self, fields: &[Field], factor: f64) -> Self {
        let mut scaled = self.clone();
        for field in fields {
            field.set(&mut scaled, field.get(self).map(|value| value * factor));
        }
        scaled
    }

    /// The same operation with its force from the model at this place, even one that a plan must not use.
    /// `None` if that model gives no force here.
    pub fn with_force_of(&self, place: usize) -> Option<Self> {
        let mut other = self.clone();
        other.material.models.get_mut(place)?.only.clear();
        other.chosen.insert(Quantity::Force, place);

        let is_a_candidate =
            candidates(&other, Quantity::Force).any(|candidate| candidate.place == place);
        if !is_a_candidate || Laws::of(&other).get(Quantity::Force).is_err() {
            return None;
        }
        Some(other)
    }
}
