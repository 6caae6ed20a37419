//! Milling a slot, a shoulder or a face. The depth is along the cutter's axis, and the width across it.

use super::{Geometry, Process, SpeedControl, common};
use crate::catalog::Shape;
use crate::field::Field;
use crate::model::Machining;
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
        [Field::Length, Field::Width].contains(&field) || common::FIELDS.contains(&field)
    }

    fn has_limit(&self, limit: LimitId) -> bool {
        limit == LimitId::ChipThickness || common::LIMITS.contains(&limit)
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

    /// A tooth that leaves the work before 90° never takes the whole feed, so the chip is thinner.
    fn angle_of_thickest_chip(&self, operation: &Operation) -> f64 {
        match self {
            Self::Slot | Self::Shoulder => self.engagement(operation).min(90.0),
            Self::Face => 90.0,
        }
    }
}
