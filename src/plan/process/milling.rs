//! Milling a slot, a shoulder or a face. The depth is along the cutter's axis, and the width across it.

use std::f64::consts::{PI, TAU};

use super::{Geometry, Process, SpeedControl, common};
use crate::catalog::Shape;
use crate::field::Field;
use crate::model::Machining;
use crate::plan::cutter::Cutter;
use crate::plan::rule::{Derivation, Rule, Term};
use crate::plan::validation::Proportion;
use crate::plan::{LimitId, Missing, Operation};
use crate::units::Quantity;

static TIME: Rule<2> = Rule::new("t_c", Quantity::Time, &["L", "v_f"], "L/v_f");

static REMOVAL_RATE: Rule<3> = Rule::new(
    "Q",
    Quantity::RemovalRate,
    &["v_f", "B", "t"],
    "v_f*B*t/1000",
);

/// The chip is thickest where the tooth has turned through ψ.
static THICKEST_CHIP: Rule<3> = Rule::new(
    "h_max",
    Quantity::ChipThickness,
    &["s_z", "φ", "ψ"],
    "s_z*sind(φ)*sind(ψ)",
);

/// The share is assumed, for up milling, which pushes hardest against the feed.
static FEED_FORCE: Rule<1> = Rule::new("P_x", Quantity::FeedForce, &["P_z"], "1.2*P_z");

/// The resultant on the cutter at its worst moment. Each tooth's radial force is taken as half its tangential one.
static PEAK_FORCE: Rule<2> = Rule::new(
    "F",
    Quantity::PeakForce,
    &["k_p", "P_z"],
    "k_p*sqrt(1 + 0.5^2)*P_z",
);

/// Where the cutter stands on the work.
pub enum Milling {
    Slot,
    /// At the edge of the work.
    Shoulder,
    /// Centred on the work.
    Face,
}

impl Process for Milling {
    fn machining(&self) -> Machining {
        Machining::Milling
    }

    fn shapes(&self) -> &'static [Shape] {
        match self {
            Self::Slot => &[Shape::EndMill, Shape::ShoulderMill, Shape::FaceMill],
            Self::Shoulder => &[Shape::ShoulderMill, Shape::EndMill, Shape::FaceMill],
            Self::Face => &[Shape::FaceMill, Shape::ShoulderMill, Shape::EndMill],
        }
    }

    fn has_field(&self, field: Field) -> bool {
        [
            Field::Length,
            Field::Width,
            Field::Tolerance,
            Field::DeflectionShare,
        ]
        .contains(&field)
            || common::FIELDS.contains(&field)
    }

    fn has_limit(&self, limit: LimitId) -> bool {
        [
            LimitId::ChipThickness,
            LimitId::CutterStrength,
            LimitId::CutterDeflection,
        ]
        .contains(&limit)
            || common::LIMITS.contains(&limit)
    }

    fn feed(&self) -> Quantity {
        Quantity::FeedPerTooth
    }

    fn geometry(&self, operation: &Operation) -> Geometry {
        Geometry {
            diameter: operation.number(Field::CutterDiameter),
            travel: operation.number(Field::Length),
            edges: operation.number(Field::Teeth),
        }
    }

    fn speed_control(&self) -> SpeedControl {
        SpeedControl::SpindleSpeed
    }

    fn derivation(&self, operation: &Operation, quantity: Quantity) -> Result<Derivation, Missing> {
        let number = |field| Term::Number(operation.number(field));
        let feed_rate = Term::Of(Quantity::FeedRate);
        match quantity {
            Quantity::Time => Ok(TIME.with([number(Field::Length), feed_rate])),
            Quantity::RemovalRate => {
                Ok(REMOVAL_RATE.with([feed_rate, number(Field::Width), number(Field::Depth)]))
            }
            Quantity::ChipThickness => {
                let angle = Term::Number(self.angle_of_thickest_chip(operation));
                Ok(THICKEST_CHIP.with([Term::Feed, number(Field::LeadAngle), angle]))
            }
            Quantity::Deflection => Ok(Cutter::of(operation).ok_or(Missing::NoModel)?.deflection()),
            Quantity::FeedForce => Ok(FEED_FORCE.with([Term::Of(Quantity::Force)])),
            Quantity::PeakForce => Ok(PEAK_FORCE.with([
                Term::Number(self.peak_to_mean(operation)),
                Term::Of(Quantity::Force),
            ])),
            _ => common::derivation(operation, quantity),
        }
    }

    fn proportions(&self) -> &'static [Proportion] {
        const WITHIN_THE_CUTTER: &[Proportion] =
            &[Proportion::new(Field::Width, 1.0, Field::CutterDiameter)];
        WITHIN_THE_CUTTER
    }

    fn usual(&self, operation: &Operation, field: Field) -> Option<f64> {
        let share_of_the_cutter = match self {
            Self::Slot => 1.0,
            Self::Shoulder | Self::Face => 0.5,
        };
        match field {
            Field::Width => Some(share_of_the_cutter * Field::CutterDiameter.get(operation)?),
            _ => None,
        }
    }

    fn model_input(&self, operation: &Operation, quantity: Quantity) -> Option<f64> {
        match quantity {
            Quantity::Engagement => Some(self.engagement(operation)),
            _ => None,
        }
    }
}

impl Milling {
    /// The angle over which a tooth cuts, in degrees.
    fn engagement(&self, operation: &Operation) -> f64 {
        let share =
            (operation.number(Field::Width) / operation.number(Field::CutterDiameter)).min(1.0);
        let radians = match self {
            Self::Slot | Self::Shoulder => (1.0 - 2.0 * share).acos(),
            Self::Face => 2.0 * share.asin(),
        };
        radians.to_degrees()
    }

    /// The largest vector sum of the teeth's tangential forces over a turn, against Kienzle's mean force.
    /// The flutes are taken as straight. A helix spreads the load, so this errs on the safe side.
    fn peak_to_mean(&self, operation: &Operation) -> f64 {
        const POSITIONS: usize = 12;
        const USUAL_FORCE_EXPONENT: f64 = 0.25;

        let teeth = operation.number(Field::Teeth);
        let power = 1.0
            - operation
                .value(Field::ForceExponent)
                .unwrap_or(USUAL_FORCE_EXPONENT);
        let arc = self.engagement(operation).to_radians();
        let entry = match self {
            Self::Slot | Self::Shoulder => 0.0,
            Self::Face => (PI - arc) / 2.0,
        };
        let pitch = TAU / teeth;

        // The foremost tooth in the cut steps back from the exit, and the others follow a pitch apart.
        let mut peak: f64 = 0.0;
        for position in 0..POSITIONS {
            let mut angle = entry + arc - pitch.min(arc) * position as f64 / POSITIONS as f64;
            let mut along = 0.0;
            let mut across = 0.0;
            while angle >= entry {
                let force = angle.sin().max(0.0).powf(power);
                along += force * angle.cos();
                across += force * angle.sin();
                angle -= pitch;
            }
            peak = peak.max(along.hypot(across));
        }

        // Both are for a feed of 1, and so the chips are shares of the feed.
        let share =
            (operation.number(Field::Width) / operation.number(Field::CutterDiameter)).min(1.0);
        let mean_chip = 2.0 * share / arc;
        peak / (teeth * arc / TAU * mean_chip.powf(power))
    }

    /// A tooth that leaves the work before 90° never takes the whole feed, so the chip is thinner.
    fn angle_of_thickest_chip(&self, operation: &Operation) -> f64 {
        match self {
            Self::Slot | Self::Shoulder => self.engagement(operation).min(90.0),
            Self::Face => 90.0,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{assert_close, job, value_at};

    #[test]
    fn one_tooth_alone_in_the_cut_peaks_at_its_thickest_chip() {
        // A slot with two teeth takes the whole feed. A shoulder of a tenth of the diameter takes 0.6 of it.
        for (kind, width, chip) in [
            (Kind::EndMilling, 10.0, 0.05),
            (Kind::ShoulderMilling, 1.0, 0.03),
        ] {
            let fields = [
                (Field::Teeth, 2.0),
                (Field::Width, width),
                (Field::Depth, 4.0),
            ];
            let operation = job(["steel-45", "mill-10", "haas-vf2"], kind, &fields);
            let tangential = 1500.0 * 4.0 * f64::powf(chip, 0.78);
            assert_close(
                value_at(&operation, Quantity::PeakForce, 100.0, 0.05),
                tangential * 1.25f64.sqrt(),
                1e-9,
            );
        }
    }
}
