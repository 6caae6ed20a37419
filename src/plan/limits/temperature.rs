//! The cutting temperature must not exceed the allowed one.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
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
        let allowed = context.operation.number(Field::MaxTemperature);
        Ok(context.quantity(Quantity::Temperature)?.at_most(allowed))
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

    fn protects_the_edge(&self, _: &Operation, _: &Limit) -> bool {
        true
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
