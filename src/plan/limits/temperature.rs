//! The cutting temperature must not exceed the allowed one.

use super::{Context, LimitRule, Scatters, Switch, estimated_temperature};
use crate::field::Field;
use crate::plan::laws::{self, Temperature as Known};
use crate::plan::{Bound, Limit, Missing, Operation};
use crate::units::Quantity;

pub struct Temperature;

impl LimitRule for Temperature {
    fn key(&self) -> &'static str {
        "temperature"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        match context.laws.temperature(operation) {
            Some(Known::Calibrated) => estimated_temperature::within_the_allowed(context),
            // An estimate is only shown. If it stands in for a model that does not hold here, that is said.
            Some(Known::Estimated) => match laws::passed_over(operation, Quantity::Temperature) {
                Some(reason) => Err(reason),
                None => Ok(Vec::new()),
            },
            Some(Known::Modelled) | None => {
                let allowed = operation.number(Field::MaxTemperature);
                Ok(context.quantity(Quantity::Temperature)?.at_most(allowed))
            }
        }
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithTemperature
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::Temperature]
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::MaxTemperature]
    }

    fn requirement(&self) -> Option<Field> {
        Some(Field::MaxTemperature)
    }

    /// The allowed temperature is carbide's unless the user lowers it, so a calibrated estimate must not be
    /// all that holds the speed of another tool.
    fn protects_the_edge(&self, operation: &Operation, _: &Limit) -> bool {
        operation.readings().next().is_none()
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{assert_close, example, optimum_of};

    #[test]
    fn the_papers_shaft_is_cut_at_its_allowed_temperature() {
        let optimum = optimum_of(&example("shaft-x18n9t"));
        assert_close(
            57.6 * optimum.v.powf(0.71) * optimum.s.powf(0.46),
            800.0,
            1e-9,
        );
    }
}
