//! Whatever the objective, the edge lasts long enough for the law of tool life to hold.
//! Least time would otherwise run CBN at 590 m/min in steel of 60 HRC.

use super::tool_life;
use super::{Context, LimitId, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::model::{Machining, ToolMaterial};
use crate::plan::{Bound, Missing, Operation};
use crate::units::Quantity;

pub struct ShortestLife;

impl LimitRule for ShortestLife {
    fn key(&self) -> &'static str {
        "shortest_life"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let shortest = shortest_life(operation);
        let is_required_already = operation.applies(LimitId::ToolLife)
            && !context.laws.objective(operation).counts_wear()
            && operation.number(Field::ToolLife) >= shortest;
        // With no law of tool life, the limit of tool life says so.
        if is_required_already || context.laws.get(Quantity::ToolLife).is_err() {
            return Ok(Vec::new());
        }
        tool_life::lasting(context, shortest)
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithToolLife
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::ToolLife]
    }
}

/// In minutes. The hardest materials chip rather than wear when they are pushed, so they stay at the makers' own life.
fn shortest_life(operation: &Operation) -> f64 {
    match operation.tool.material {
        Some(ToolMaterial::Ceramic | ToolMaterial::Cbn | ToolMaterial::Pcd) => {
            match operation.kind.machining() {
                Machining::Turning => 15.0,
                Machining::Milling => 30.0,
            }
        }
        Some(
            ToolMaterial::Hss | ToolMaterial::Carbide | ToolMaterial::Coated | ToolMaterial::Cermet,
        )
        | None => 5.0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::{Kind, Objective};
    use crate::testing::{assert_close, job, optimum_of, value_at};

    #[test]
    fn least_time_does_not_burn_cbn() {
        let mut operation = job(
            ["H39", "generic/turning_tool", "generic-lathe"],
            Kind::Turning,
            &[(Field::Depth, 0.2)],
        );
        operation.tool.set_material(ToolMaterial::Cbn);
        operation.objective = Objective::Time;
        let optimum = optimum_of(&operation);
        assert_close(
            value_at(&operation, Quantity::ToolLife, optimum.v, optimum.s),
            15.0,
            1e-5,
        );
    }
}
