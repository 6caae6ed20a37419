//! The edge must last the required time.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::bound::{Comparison, Demand};
use crate::plan::rule::Rule;
use crate::plan::{Bound, Limit, Missing, Operation, Plan, Regime, Warning};
use crate::units::Quantity;

/// The speed at which the edge lasts just as long as required.
pub static SPEED_FOR_LIFE: Rule<4> = Rule::new(
    "v_T",
    Quantity::Speed,
    &["v", "T", "T_min", "m"],
    "v*(T/T_min)^m",
);

/// An edge that lasts fewer minutes than this is worth a warning, however short the pass.
const SHORTEST_LIFE: f64 = 1.0;

pub struct ToolLife;

impl LimitRule for ToolLife {
    fn key(&self) -> &'static str {
        "tool_life"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        // The other objectives weigh the wear themselves, and leave the tool life free.
        if context.laws.objective(operation).counts_wear() {
            return Ok(Vec::new());
        }

        lasting(context, operation.number(Field::ToolLife))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithToolLife
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::ToolLife]
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::ToolLife]
    }

    fn requirement(&self) -> Option<Field> {
        Some(Field::ToolLife)
    }

    fn protects_the_edge(&self, _: &Operation, _: &Limit) -> bool {
        true
    }

    fn hazard(&self, _: &Operation, plan: &Plan, regime: Regime) -> Option<Warning> {
        let life = plan.value(Quantity::ToolLife, regime)?;
        (life < regime.time.max(SHORTEST_LIFE)).then_some(Warning::ShortLife(life))
    }
}

/// The bounds within which an edge lasts so many minutes.
pub fn lasting(context: &Context, minutes: f64) -> Result<Vec<Bound>, Missing> {
    let life = context.quantity(Quantity::ToolLife)?;
    let Some(law) = life.response.pieces.first().copied() else {
        return Ok(life.at_least(minutes));
    };
    // With T ∝ v^(−1/m), a sense of −m makes the use a ratio of speeds.
    let life = Demand {
        comparison: Comparison::SpeedForLife,
        ..life
    };
    Ok(life.held_to(minutes, 1.0 / law.speed))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::LimitId;
    use crate::testing::{assert_close, example};

    #[test]
    fn its_use_is_a_ratio_of_speeds() {
        let plan = Plan::solve(&example("shaft-x18n9t"));
        let limit = plan.limit(LimitId::ToolLife).unwrap();
        assert_close(
            limit.use_at(plan.regime().unwrap()),
            56.8715 / 68.5969,
            1e-5,
        );
    }
}
