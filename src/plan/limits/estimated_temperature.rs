//! The estimate of temperature, held to the allowed one although no reading has calibrated it.
//! It starts switched off, since 10 % in temperature is 40 % in speed.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::model::PowerLaw;
use crate::model::formula::Scalar;
use crate::plan::laws::Temperature;
use crate::plan::laws::experience::{self, ROOM_TEMPERATURE};
use crate::plan::laws::inputs::Given;
use crate::plan::{Bound, Missing};
use crate::units::Quantity;

pub struct EstimatedTemperature;

impl LimitRule for EstimatedTemperature {
    fn key(&self) -> &'static str {
        "estimated_temperature"
    }

    fn switch(&self) -> Switch {
        Switch::Off
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        match context.laws.temperature(context.operation) {
            Some(Temperature::Estimated) => within_the_allowed(context),
            Some(Temperature::Modelled | Temperature::Calibrated) => Ok(Vec::new()),
            None => Err(Missing::NoModel),
        }
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithTemperature
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::Temperature]
    }

    fn requirement(&self) -> Option<Field> {
        Some(Field::MaxTemperature)
    }
}

/// The estimate rises with a power law X of speed and feed, so the limit is the half-plane where X is at most
/// some value. There is none at or above the melting point, which the estimate never reaches.
pub fn within_the_allowed(context: &Context) -> Result<Vec<Bound>, Missing> {
    let operation = context.operation;
    let allowed = operation.number(Field::MaxTemperature);
    let mut temperature = context.quantity(Quantity::Temperature)?;
    let melting_point = operation.needed(Field::MeltingPoint)?;
    if allowed >= melting_point {
        return Ok(Vec::new());
    }

    if let Some((rise, allowed_rise)) =
        heat_rise(context).zip(experience::heat_rise_at(operation, allowed))
    {
        // This power law has the estimate's value and slope all along the limit's line.
        let softening = ((allowed - ROOM_TEMPERATURE) / (melting_point - ROOM_TEMPERATURE)).powi(2);
        let slope = (1.0 - ROOM_TEMPERATURE / allowed) * (1.0 - softening) / (1.0 + softening);
        let share = rise.over(PowerLaw::constant(allowed_rise));
        let tangent = share
            .raised(PowerLaw::constant(slope))
            .times(PowerLaw::constant(allowed));
        temperature.response = temperature.response.in_pieces(vec![tangent]);
    }
    Ok(temperature.at_most(allowed))
}

fn heat_rise(context: &Context) -> Option<PowerLaw> {
    let (used, _) = context
        .laws
        .model(context.operation, Quantity::Temperature)?;
    let Given(mut slots) = Given::to(context.operation, used).ok()?;
    used.model.complete(&mut slots);
    let rise = slots[experience::slot_of_heat_rise(&used.model)?];
    rise.is_positive().then_some(rise)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::{Kind, LimitId, Plan};
    use crate::testing::{STEEL, assert_close, job};

    #[test]
    fn switched_on_it_is_a_straight_line_at_the_allowed_temperature() {
        let mut operation = job(STEEL, Kind::Turning, &[(Field::MaxTemperature, 550.0)]);
        assert!(
            Plan::solve(&operation)
                .limit(LimitId::Temperature)
                .is_none()
        );

        operation.limits.insert(LimitId::EstimatedTemperature);
        let plan = Plan::solve(&operation);
        assert!(
            !plan
                .limit(LimitId::EstimatedTemperature)
                .unwrap()
                .is_curved()
        );
        assert_close(
            plan.value(Quantity::Temperature, plan.optimum.unwrap())
                .unwrap(),
            550.0,
            1e-9,
        );
    }
}
