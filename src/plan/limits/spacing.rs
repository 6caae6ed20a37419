//! Sm, the mean spacing of the profile, must not exceed the drawing's.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::{Bound, Missing, Operation, Plan, Warning};
use crate::units::Quantity;

pub struct Spacing;

impl LimitRule for Spacing {
    fn key(&self) -> &'static str {
        "spacing"
    }

    fn switch(&self) -> Switch {
        Switch::WhenGiven(Field::MaxSm)
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let allowed = context.operation.needed(Field::MaxSm)?;
        Ok(context.quantity(Quantity::Spacing)?.at_most(allowed))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithSurface
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::Spacing]
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::MaxSm]
    }

    fn estimate(&self, operation: &Operation, plan: &Plan) -> Option<Warning> {
        match plan.model(operation, Quantity::Spacing) {
            Some(_) => None,
            None => Some(Warning::SpacingEstimated),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{assert_close, job, optimum_of};

    #[test]
    fn with_no_model_it_is_the_feed_for_one_turn() {
        let five_teeth = ["steel-45", "mill-50", "haas-vf2"];
        let operation = job(five_teeth, Kind::FaceMilling, &[(Field::MaxSm, 0.2)]);
        assert_close(optimum_of(&operation).s, 0.04, 1e-9);
    }
}
