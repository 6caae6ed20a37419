//! The cut must not take more power than the motor has at this spindle speed.
//!
//! Each stretch of the curve is taken as a power law, and the lowest of them holds. That is exact where the curve
//! bends only downwards in logarithms, and too low, which is safe, around a bend the other way.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::rule::{Rule, Term};
use crate::plan::{Bound, Missing, Operation};
use crate::units::Quantity;

/// The curve gives N₁ at n₁, and goes on as n to the power a.
static LOAD: Rule<6> = Rule::new(
    "u",
    Quantity::Load,
    &["N_c", "η", "N_1", "n", "n_1", "a"],
    "100*N_c/(η*N_1*(n/n_1)^a)",
);

pub struct PowerCurve;

impl LimitRule for PowerCurve {
    fn key(&self) -> &'static str {
        "power_curve"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let mut bounds = Vec::new();
        for stretch in operation.machine.power_curve.windows(2) {
            let (from_rpm, from_power) = stretch[0];
            let (to_rpm, to_power) = stretch[1];
            let load = LOAD.with([
                Term::Of(Quantity::Power),
                Term::Number(operation.number(Field::Efficiency)),
                Term::Number(from_power),
                Term::SpindleSpeed,
                Term::Number(from_rpm),
                Term::Number((to_power / from_power).ln() / (to_rpm / from_rpm).ln()),
            ]);
            bounds.extend(context.derived(load)?.at_most(100.0));
        }
        Ok(bounds)
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithForce
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::Force]
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::Efficiency]
    }

    fn prevents_breakage(&self) -> bool {
        true
    }

    fn concerns(&self, operation: &Operation) -> bool {
        !operation.machine.power_curve.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{assert_close, job, optimum_of, value_at};

    #[test]
    fn a_small_mill_has_little_power_at_a_low_speed() {
        let fields = [(Field::NMax, 650.0), (Field::Depth, 5.0)];
        let operation = job(
            ["steel-45", "mill-10", "tormach-440-high"],
            Kind::EndMilling,
            &fields,
        );
        let optimum = optimum_of(&operation);
        assert_close(
            value_at(&operation, Quantity::Power, optimum.v, optimum.s),
            0.8 * 0.075,
            1e-6,
        );
    }
}
