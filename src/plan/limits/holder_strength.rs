//! The cutting force must not bend the holder past its allowed stress. The holder is a cantilever.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::process::Shank;
use crate::plan::rule::Rule;
use crate::plan::{Bound, Missing};
use crate::units::Quantity;

static RECTANGULAR: Rule<4> = Rule::new(
    "P_max",
    Quantity::Force,
    &["σ_a", "B", "H", "l"],
    "σ_a*B*H^2/(6*l)",
);

static ROUND: Rule<4> = Rule::new(
    "P_max",
    Quantity::Force,
    &["σ_a", "B", "H", "l"],
    "pi*σ_a*B*H^2/(32*l)",
);

pub struct HolderStrength;

impl LimitRule for HolderStrength {
    fn key(&self) -> &'static str {
        "holder_strength"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let rule = match operation.process().shank() {
            Shank::Rectangular => &RECTANGULAR,
            Shank::Round => &ROUND,
        };
        let allowed = rule.allowing([
            operation.number(Field::HolderStress),
            operation.number(Field::HolderWidth),
            operation.number(Field::HolderHeight),
            operation.number(Field::Overhang),
        ]);
        Ok(context.quantity(Quantity::Force)?.at_most(allowed))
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
        &[
            Field::HolderStress,
            Field::HolderWidth,
            Field::HolderHeight,
            Field::Overhang,
        ]
    }
}

#[cfg(test)]
mod tests {
    use crate::plan::{Kind, LimitId, Plan};
    use crate::testing::{assert_close, job};

    fn allowed_force(kind: Kind) -> f64 {
        let plan = Plan::solve(&job(["steel-45", "bar-t15k6-20", "16k20f3"], kind, &[]));
        plan.limit(LimitId::HolderStrength).unwrap().bounds[0].allowed
    }

    #[test]
    fn a_round_bar_bears_less_than_a_square_shank() {
        // The section moduli of 20 mm are 1333.3 and 785.4 mm³. The overhang is 80 mm.
        assert_close(allowed_force(Kind::Turning), 400.0 * 1333.33 / 80.0, 1e-5);
        assert_close(allowed_force(Kind::Boring), 400.0 * 785.40 / 80.0, 1e-5);
    }
}
