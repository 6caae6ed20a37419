//! Speed and feed stay where the models in use were tested: in a box, or for a composite design in an ellipse.
//! It is built last, since the other limits decide which models are in use.

use super::{Context, LimitRule, Scatters, Switch, models_in_use};
use crate::catalog::ModelUse;
use crate::model::Input;
use crate::plan::bound::Demand;
use crate::plan::laws::{self, inputs};
use crate::plan::{Bound, Limit, Missing, Operation};

pub struct TestedRange;

impl LimitRule for TestedRange {
    fn key(&self) -> &'static str {
        "tested_range"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let mut bounds = Vec::new();
        for used in models_in_use(context.operation, context.laws, context.earlier) {
            let mut has_a_box = false;
            for input in &used.model.inputs {
                if let Some(sides) = sides_of_the_box(context, input) {
                    bounds.extend(sides);
                    has_a_box = true;
                }
            }
            if has_a_box {
                bounds.extend(ellipse(context, used));
            }
        }
        Ok(bounds)
    }

    fn scatters(&self) -> Scatters {
        Scatters::Never
    }

    /// Tests at these speeds say nothing of a tool whose material is not known.
    fn protects_the_edge(&self, operation: &Operation, limit: &Limit) -> bool {
        let caps_the_speed = limit.planes().any(|plane| plane.a1 > 0.0);
        caps_the_speed && operation.tool.material.is_some()
    }
}

/// `None` unless the input is a form of the speed or the feed, and has a tested range.
fn sides_of_the_box(context: &Context, input: &Input) -> Option<Vec<Bound>> {
    let tested = input.tested?;
    let demand = Demand {
        symbol: input.variable.symbol.clone().into(),
        unit: input.variable.unit.clone().into(),
        response: inputs::as_power_law(context.operation, input)?.into(),
        ..context.speed()
    };

    // An end at zero has no logarithm, and holds nothing back.
    let mut sides = Vec::new();
    if tested.low > 0.0 {
        sides.extend(demand.clone().at_least(tested.low));
    }
    if tested.high > 0.0 {
        sides.extend(demand.at_most(tested.high));
    }
    Some(sides)
}

fn ellipse(context: &Context, used: &ModelUse) -> Vec<Bound> {
    let Some(edge) = used.model.edge_of_tests else {
        return Vec::new();
    };
    let Ok(squared_distance) = laws::distance_from_centre(context.operation, used) else {
        return Vec::new();
    };
    let demand = Demand {
        symbol: "ρ²".into(),
        unit: "".into(),
        response: squared_distance,
        ..context.speed()
    };
    // The bound lies just inside, so that an optimum on it counts as tested.
    // A sense of one half makes its use a ratio of distances.
    demand.held_to(edge - 1e-6, 0.5)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::Field;
    use crate::plan::LimitId;
    use crate::testing::{example, optimum_of};

    #[test]
    fn it_keeps_a_response_surface_within_its_tests() {
        let is_tested = |operation: &Operation| {
            let optimum = optimum_of(operation);
            let surface = &operation.material.models[0].model;
            surface.is_tested_at(&surface.evaluate(&[optimum.v, optimum.s, 0.8]))
        };
        let mut operation = example("finish-ss316");
        Field::MaxRa.set(&mut operation, None);
        Field::MaxTemperature.set(&mut operation, Some(2000.0));
        assert!(is_tested(&operation));

        operation.limits.remove(&LimitId::TestedRange);
        assert!(!is_tested(&operation));
    }
}
