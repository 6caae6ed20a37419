//! The radial force must not bend the work, or the boring bar, by more than its share of the tolerance.

use super::{Context, LimitId, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::rule::Rule;
use crate::plan::{Bound, Missing, Operation, Plan, Regime, Warning};
use crate::units::Quantity;

/// A deflection changes the diameter by twice as much.
static ALLOWED: Rule<2> = Rule::new("y_max", Quantity::Deflection, &["k_y", "Δ"], "k_y*Δ/2");

/// A deflection of more mm than this shows in the size of the part. It is assumed.
pub const NOTICEABLE: f64 = 0.1;

pub struct Deflection;

impl LimitRule for Deflection {
    fn key(&self) -> &'static str {
        "deflection"
    }

    fn switch(&self) -> Switch {
        Switch::WhenGiven(Field::Tolerance)
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let allowed = ALLOWED.allowing([
            operation.number(Field::DeflectionShare),
            operation.needed(Field::Tolerance)?,
        ]);
        Ok(context.quantity(Quantity::Deflection)?.at_most(allowed))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithRadialForce
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::RadialForce, Quantity::Force]
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::DeflectionShare, Field::Modulus, Field::FreeLength]
    }

    fn estimate(&self, operation: &Operation, plan: &Plan) -> Option<Warning> {
        match plan.model(operation, Quantity::RadialForce) {
            Some(_) => None,
            None => Some(Warning::RadialForceAssumed),
        }
    }

    fn hazard(&self, operation: &Operation, plan: &Plan, regime: Regime) -> Option<Warning> {
        if plan
            .limit(LimitId::Deflection)
            .or(plan.limit(LimitId::RoughDeflection))
            .is_some()
        {
            return None;
        }
        let by = plan.value(Quantity::Deflection, regime)?;
        let is_grave = by > operation.depth() / 4.0;
        (by > NOTICEABLE).then_some(Warning::Bends { by, is_grave })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{STEEL, assert_close, job, optimum_of, value_at};

    #[test]
    fn a_slender_shaft_bends_by_its_share_of_the_tolerance() {
        let fields = [
            (Field::Diameter, 32.0),
            (Field::Depth, 1.0),
            (Field::Length, 150.0),
            (Field::Tolerance, 0.1),
        ];
        let operation = job(STEEL, Kind::Turning, &fields);
        let optimum = optimum_of(&operation);

        let radial_force = 0.5 * value_at(&operation, Quantity::Force, optimum.v, optimum.s);
        let inertia = std::f64::consts::PI * 30f64.powi(4) / 64.0;
        assert_close(
            radial_force * 150f64.powi(3) / (3.0 * 200e3 * inertia),
            0.015,
            1e-9,
        );
    }
}
