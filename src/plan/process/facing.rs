//! Facing, from the rim inward. It is planned at a constant rpm, by the speed at the rim.

use super::{Geometry, Process, SpeedControl, lathe};
use crate::catalog::Shape;
use crate::field::Field;
use crate::model::Machining;
use crate::plan::rule::Derivation;
use crate::plan::validation::Proportion;
use crate::plan::{LimitId, Missing, Operation};
use crate::units::Quantity;

pub struct Facing;

impl Process for Facing {
    fn machining(&self) -> Machining {
        Machining::Turning
    }

    fn shapes(&self) -> &'static [Shape] {
        &[Shape::TurningTool, Shape::BoringBar]
    }

    fn has_field(&self, field: Field) -> bool {
        field == Field::InnerDiameter || lathe::has_field(field)
    }

    fn has_limit(&self, limit: LimitId) -> bool {
        lathe::has_limit(limit)
    }

    fn feed(&self) -> Quantity {
        Quantity::Feed
    }

    fn geometry(&self, operation: &Operation) -> Geometry {
        let diameter = operation.number(Field::Diameter);
        Geometry {
            diameter,
            travel: (diameter - operation.number(Field::InnerDiameter)) / 2.0,
            edges: 1.0,
        }
    }

    fn speed_control(&self) -> SpeedControl {
        SpeedControl::SpindleSpeed
    }

    fn derivation(&self, operation: &Operation, quantity: Quantity) -> Result<Derivation, Missing> {
        lathe::derivation(operation, quantity)
    }

    fn feed_drive(&self) -> Field {
        Field::CrossFeedForce
    }

    fn proportions(&self) -> &'static [Proportion] {
        const LEAVES_A_FACE: &[Proportion] = &[Proportion::new(
            Field::InnerDiameter,
            0.999,
            Field::Diameter,
        )];
        LEAVES_A_FACE
    }
}
