//! The cut must not take more torque than the spindle gives.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::{Bound, Missing};
use crate::units::Quantity;

pub struct Torque;

impl LimitRule for Torque {
    fn key(&self) -> &'static str {
        "torque"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let allowed = context.operation.needed(Field::Torque)?;
        Ok(context.quantity(Quantity::Torque)?.at_most(allowed))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithForce
    }

    fn prevents_breakage(&self) -> bool {
        true
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::Force]
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::Torque]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{STEEL, assert_close, job, optimum_of, value_at};

    #[test]
    fn it_limits_the_force_on_a_large_diameter() {
        let operation = job(
            STEEL,
            Kind::Turning,
            &[(Field::Diameter, 400.0), (Field::Torque, 200.0)],
        );
        let optimum = optimum_of(&operation);
        assert_close(
            value_at(&operation, Quantity::Force, optimum.v, optimum.s),
            1000.0,
            1e-9,
        );
    }
}
