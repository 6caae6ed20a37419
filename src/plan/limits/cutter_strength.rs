//! The peak force must not bend a milling cutter past its allowed stress.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::cutter::Cutter;
use crate::plan::{Bound, Missing, Operation};
use crate::units::Quantity;

pub struct CutterStrength;

impl LimitRule for CutterStrength {
    fn key(&self) -> &'static str {
        "cutter_strength"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let cutter = Cutter::of(operation).ok_or(Missing::NoModel)?;
        Ok(context
            .derived(cutter.stress())?
            .at_most(operation.needed(Field::CutterStress)?))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithForce
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::Force]
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::CutterStress, Field::EdgeLength, Field::Overhang]
    }

    fn prevents_breakage(&self) -> bool {
        true
    }

    fn concerns(&self, operation: &Operation) -> bool {
        Cutter::of(operation).is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::{Kind, LimitId, Plan};
    use crate::testing::{assert_close, job, optimum_of, value_at, warns};

    fn slot_with_a_slender_cutter(depth: f64) -> Operation {
        let fields = [
            (Field::CutterDiameter, 1.0),
            (Field::EdgeLength, 7.0),
            (Field::Overhang, 10.0),
            (Field::Depth, depth),
        ];
        job(
            ["steel-45", "mill-10", "generic-mill"],
            Kind::EndMilling,
            &fields,
        )
    }

    #[test]
    fn a_slender_cutter_takes_a_shallow_slot_and_no_deep_one() {
        let shallow = slot_with_a_slender_cutter(0.2);
        let optimum = optimum_of(&shallow);
        let peak = value_at(&shallow, Quantity::PeakForce, optimum.v, optimum.s);
        assert_close(
            32.0 * peak * 7.0 / (std::f64::consts::PI * 0.8f64.powi(3)),
            800.0,
            1e-9,
        );

        assert!(
            Plan::solve(&slot_with_a_slender_cutter(7.0)).is_in_conflict(LimitId::CutterStrength)
        );
    }

    #[test]
    fn switched_off_it_still_says_that_the_cutter_would_break() {
        let mut operation = slot_with_a_slender_cutter(7.0);
        operation.limits.remove(&LimitId::CutterStrength);
        assert!(warns(&Plan::solve(&operation), "beyond_limit"));
    }
}
