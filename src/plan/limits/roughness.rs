//! Ra must not exceed the drawing's.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::{Bound, Missing, Operation, Plan, Warning};
use crate::units::Quantity;

pub struct Roughness;

impl LimitRule for Roughness {
    fn key(&self) -> &'static str {
        "roughness"
    }

    fn switch(&self) -> Switch {
        Switch::WhenGiven(Field::MaxRa)
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let allowed = context.operation.needed(Field::MaxRa)?;
        Ok(context.quantity(Quantity::Roughness)?.at_most(allowed))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithSurface
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::Roughness]
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::MaxRa, Field::NoseRadius]
    }

    fn estimate(&self, operation: &Operation, plan: &Plan) -> Option<Warning> {
        match plan.model(operation, Quantity::Roughness) {
            Some(_) => None,
            None => Some(Warning::RoughnessEstimated),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{STEEL, assert_close, job, optimum_of};

    #[test]
    fn with_no_model_the_marks_of_the_nose_set_the_feed() {
        let operation = job(
            STEEL,
            Kind::Turning,
            &[(Field::MaxRa, 1.6), (Field::NoseRadius, 0.8)],
        );
        assert_close(
            optimum_of(&operation).s,
            (1.6f64 * 31.2 * 0.8 / 1000.0).sqrt(),
            1e-9,
        );
        assert!(
            Plan::solve(&operation)
                .warnings
                .contains(&Warning::RoughnessEstimated)
        );
    }
}
