//! The temperature by the heat balance must not exceed the allowed one.
//! It only advises: it is too flat in speed to protect a tool by itself.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::bound::Origin;
use crate::plan::laws::experience::ROOM_TEMPERATURE;
use crate::plan::laws::{self, ModelOutput, Side};
use crate::plan::{Bound, Missing, Operation, Response};
use crate::units::Quantity;

pub struct HeatBalance;

impl LimitRule for HeatBalance {
    fn key(&self) -> &'static str {
        "heat_balance"
    }

    fn switch(&self) -> Switch {
        Switch::Off
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let source = heat_balance_of(operation).ok_or(Missing::NoModel)?;
        let used = &operation.material.models[source.place];
        let rise = laws::response_of(operation, used, source.output, Side::Ceiling)?;
        let temperature = Response::curve(move |v, s| ROOM_TEMPERATURE + rise.at(v, s));
        let demand = context.demand(
            Quantity::Temperature,
            temperature,
            Origin::MaterialModel(source),
        );
        Ok(demand.at_most(operation.number(Field::MaxTemperature)))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithTemperature
    }

    fn requirement(&self) -> Option<Field> {
        Some(Field::MaxTemperature)
    }
}

/// The material's advisory model of temperature.
fn heat_balance_of(operation: &Operation) -> Option<ModelOutput> {
    for (place, used) in operation.material.models.iter().enumerate() {
        if used.advisory
            && let Some(output) = used.model.output_of(Quantity::Temperature)
        {
            return Some(ModelOutput { place, output });
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::{LimitId, Plan};
    use crate::testing::{example, warns};

    #[test]
    fn it_tightens_the_region_but_is_no_recommendation() {
        let mut operation = example("shaft-x18n9t");
        operation.limits = [LimitId::HeatBalance, LimitId::InsertStrength].into();
        Field::MaxTemperature.set(&mut operation, Some(450.0));

        let plan = Plan::solve(&operation);
        assert!(
            plan.limit(LimitId::HeatBalance)
                .unwrap()
                .binds(plan.optimum.unwrap())
        );
        assert!(warns(&plan, "no_recommendation"));
    }
}
