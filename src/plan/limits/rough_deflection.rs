//! With no tolerance to go by, the work or the boring bar still must not bend noticeably.

use super::deflection::NOTICEABLE;
use super::{Context, LimitId, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::{Bound, Missing, Operation, Plan, Warning};
use crate::units::Quantity;

pub struct RoughDeflection;

impl LimitRule for RoughDeflection {
    fn key(&self) -> &'static str {
        "rough_deflection"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        if context.operation.applies(LimitId::Deflection) {
            return Ok(Vec::new());
        }
        Ok(context.quantity(Quantity::Deflection)?.at_most(NOTICEABLE))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithRadialForce
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::RadialForce, Quantity::Force]
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::Modulus, Field::FreeLength]
    }

    fn estimate(&self, operation: &Operation, plan: &Plan) -> Option<Warning> {
        LimitId::Deflection.rule().estimate(operation, plan)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{STEEL, assert_close, job, optimum_of, value_at, warns};

    #[test]
    fn a_slender_shaft_is_roughed_gently() {
        let operation = job(
            STEEL,
            Kind::Turning,
            &[(Field::Diameter, 25.0), (Field::Length, 150.0)],
        );
        let optimum = optimum_of(&operation);
        assert_close(
            value_at(&operation, Quantity::Deflection, optimum.v, optimum.s),
            0.1,
            1e-9,
        );
        assert!(!warns(&Plan::solve(&operation), "deflection"));
    }
}
