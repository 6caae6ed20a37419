//! Longitudinal turning of an outer diameter.

use super::lathe::{self, Beam};
use super::{Geometry, Process, SpeedControl};
use crate::catalog::Shape;
use crate::field::Field;
use crate::model::Machining;
use crate::plan::rule::Derivation;
use crate::plan::validation::Proportion;
use crate::plan::{Holding, LimitId, Missing, Operation};
use crate::units::Quantity;

pub struct Turning;

impl Process for Turning {
    fn machining(&self) -> Machining {
        Machining::Turning
    }

    fn shapes(&self) -> &'static [Shape] {
        &[Shape::TurningTool, Shape::BoringBar]
    }

    fn has_field(&self, field: Field) -> bool {
        let own = [
            Field::Length,
            Field::Tolerance,
            Field::DeflectionShare,
            Field::FreeLength,
        ];
        own.contains(&field) || lathe::has_field(field)
    }

    fn has_limit(&self, limit: LimitId) -> bool {
        [LimitId::Deflection, LimitId::RoughDeflection].contains(&limit) || lathe::has_limit(limit)
    }

    fn feed(&self) -> Quantity {
        Quantity::Feed
    }

    fn geometry(&self, operation: &Operation) -> Geometry {
        Geometry {
            diameter: operation.number(Field::Diameter),
            travel: operation.number(Field::Length),
            edges: 1.0,
        }
    }

    fn speed_control(&self) -> SpeedControl {
        SpeedControl::CuttingSpeed
    }

    fn derivation(&self, operation: &Operation, quantity: Quantity) -> Result<Derivation, Missing> {
        match quantity {
            Quantity::Deflection => Ok(work_as_a_beam(operation)?.deflection()),
            _ => lathe::derivation(operation, quantity),
        }
    }

    fn proportions(&self) -> &'static [Proportion] {
        const WITHIN_THE_RADIUS: &[Proportion] = &[
            Proportion::new(Field::Depth, 0.5, Field::Diameter),
            Proportion::new(Field::Allowance, 0.5, Field::Diameter),
        ];
        WITHIN_THE_RADIUS
    }

    fn usual(&self, operation: &Operation, field: Field) -> Option<f64> {
        match field {
            Field::FreeLength => Field::Length.get(operation),
            _ => None,
        }
    }

    fn diameter_growth(&self) -> Option<f64> {
        Some(-2.0)
    }
}

/// The work bends as the core that the pass leaves.
fn work_as_a_beam(operation: &Operation) -> Result<Beam, Missing> {
    // A pass down to the axis leaves no core. This keeps its deflection finite.
    const THINNEST_CORE: f64 = 0.01;
    let core = operation.number(Field::Diameter) - 2.0 * operation.depth();
    Ok(Beam {
        length: operation.number(Field::FreeLength),
        diameter: core.max(THINNEST_CORE),
        support: match operation.holding {
            Holding::Chuck => lathe::OVERHUNG,
            Holding::Centres => 48.0,
            Holding::ChuckAndCentre => 110.0,
        },
        modulus: operation.needed(Field::Modulus)?,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{STEEL, assert_close, job, value_at};

    #[test]
    fn a_centre_makes_the_work_stiffer() {
        let mut operation = job(STEEL, Kind::Turning, &[]);
        let overhung = value_at(&operation, Quantity::Deflection, 150.0, 0.3);
        operation.holding = Holding::Centres;
        let between_centres = value_at(&operation, Quantity::Deflection, 150.0, 0.3);
        assert_close(overhung / between_centres, 16.0, 1e-12);
    }
}
