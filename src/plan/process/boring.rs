//! Boring: turning an inner diameter with a bar.

use super::lathe::{self, Beam};
use super::{Geometry, Process, Shank, SpeedControl};
use crate::catalog::{ModelUse, Shape};
use crate::field::Field;
use crate::model::Machining;
use crate::plan::laws::corrections::{self, Cause};
use crate::plan::rule::Derivation;
use crate::plan::{LimitId, Missing, Operation, Warning};
use crate::units::Quantity;

/// The elastic modulus of a bar, in GPa. It is taken to be of steel.
const BAR_MODULUS: f64 = 210.0;

pub struct Boring;

impl Process for Boring {
    fn machining(&self) -> Machining {
        Machining::Turning
    }

    fn shapes(&self) -> &'static [Shape] {
        &[Shape::BoringBar, Shape::TurningTool]
    }

    fn has_field(&self, field: Field) -> bool {
        let own = [Field::Length, Field::Tolerance, Field::DeflectionShare];
        own.contains(&field) || lathe::has_field(field)
    }

    fn has_limit(&self, limit: LimitId) -> bool {
        [LimitId::Deflection, LimitId::RoughDeflection].contains(&limit) || lathe::has_limit(limit)
    }

    fn feed(&self) -> Quantity {
        Quantity::Feed
    }

    /// The speed is highest at the diameter that the pass leaves.
    fn geometry(&self, operation: &Operation) -> Geometry {
        Geometry {
            diameter: operation.number(Field::Diameter) + 2.0 * operation.depth(),
            travel: operation.number(Field::Length),
            edges: 1.0,
        }
    }

    fn speed_control(&self) -> SpeedControl {
        SpeedControl::CuttingSpeed
    }

    fn derivation(&self, operation: &Operation, quantity: Quantity) -> Result<Derivation, Missing> {
        match quantity {
            Quantity::Deflection => Ok(bar_as_a_beam(operation).deflection()),
            _ => lathe::derivation(operation, quantity),
        }
    }

    fn diameter_growth(&self) -> Option<f64> {
        Some(2.0)
    }

    fn shank(&self) -> Shank {
        Shank::Round
    }

    fn cautions(&self, operation: &Operation, models: &[&ModelUse]) -> Vec<Warning> {
        let mut warnings = Vec::new();
        let is_for_outside_only = |used: &&ModelUse| {
            used.model.corrections.is_some()
                && corrections::factor_for(Cause::Boring, operation, &used.model).is_none()
        };
        if models.iter().any(is_for_outside_only) {
            warnings.push(Warning::OutsideLaws);
        }

        let thickest = operation
            .number(Field::HolderWidth)
            .max(operation.number(Field::HolderHeight));
        if thickest >= operation.number(Field::Diameter) {
            warnings.push(Warning::BarTooThick);
        }
        if operation.number(Field::Overhang) < operation.number(Field::Length) {
            warnings.push(Warning::BarTooShort);
        }
        warnings
    }
}

fn bar_as_a_beam(operation: &Operation) -> Beam {
    Beam {
        length: operation.number(Field::Overhang),
        diameter: operation
            .number(Field::HolderWidth)
            .min(operation.number(Field::HolderHeight)),
        support: lathe::OVERHUNG,
        modulus: BAR_MODULUS,
    }
}
