//! The cut must not take more power than reaches the spindle.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::rule::Rule;
use crate::plan::{Bound, Missing};
use crate::units::Quantity;

static SPINDLE_POWER: Rule<2> = Rule::new("N_max", Quantity::Power, &["N", "η"], "N*η");

pub struct Power;

impl LimitRule for Power {
    fn key(&self) -> &'static str {
        "power"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let at_the_spindle = SPINDLE_POWER.allowing([
            operation.number(Field::Power),
            operation.number(Field::Efficiency),
        ]);
        Ok(context.quantity(Quantity::Power)?.at_most(at_the_spindle))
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
        &[Field::Power, Field::Efficiency]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{STEEL, assert_close, job, optimum_of, value_at};

    #[test]
    fn a_weak_motor_gives_all_that_its_drive_passes() {
        let operation = job(STEEL, Kind::Turning, &[(Field::Power, 2.0)]);
        let optimum = optimum_of(&operation);
        let force = value_at(&operation, Quantity::Force, optimum.v, optimum.s);
        assert_close(force * optimum.v / 60_000.0, 2.0 * 0.8, 1e-9);
    }
}
