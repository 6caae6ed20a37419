//! The cutting force must not exceed what an insert of this thickness bears.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::model::PowerLaw;
use crate::plan::bound::{Demand, Origin};
use crate::plan::rule::Rule;
use crate::plan::{Bound, Missing};
use crate::units::Quantity;

/// Zantur et al. print 34 (kgf) and c^1.35, but only 340 (N) and c^1.25 give the numbers of their examples.
static INSERT_FORCE: Rule<3> = Rule::new(
    "P_max",
    Quantity::Force,
    &["c", "t", "φ"],
    "340*c^1.25*t^0.77*(sind(60)/sind(φ))^0.8",
);

pub struct InsertStrength;

impl LimitRule for InsertStrength {
    fn key(&self) -> &'static str {
        "insert_strength"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let allowed = INSERT_FORCE.allowing([
            operation.number(Field::InsertThickness),
            operation.depth(),
            operation.number(Field::LeadAngle),
        ]);
        Ok(force_on_the_insert(context)?.at_most(allowed))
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
        &[Field::InsertThickness, Field::LeadAngle]
    }
}

/// The handbook's inequality takes the handbook's force without its speed term.
fn force_on_the_insert(context: &Context) -> Result<Demand, Missing> {
    let force = context.quantity(Quantity::Force)?;
    let model = context.laws.model(context.operation, Quantity::Force);
    let is_the_handbooks = model.is_some_and(|(used, _)| used.model.handbook_force);
    match force.response.power_law() {
        Some(law) if is_the_handbooks && law.speed != 0.0 => Ok(Demand {
            response: PowerLaw { speed: 0.0, ..law }.into(),
            origin: Origin::ForceWithoutSpeed(law),
            ..force
        }),
        _ => Ok(force),
    }
}

#[cfg(test)]
mod tests {
    use crate::plan::{LimitId, Operation, Plan};
    use crate::testing::example;

    fn speed_exponent(operation: &Operation) -> f64 {
        let plan = Plan::solve(operation);
        plan.limit(LimitId::InsertStrength).unwrap().bounds[0]
            .law()
            .unwrap()
            .speed
    }

    #[test]
    fn only_a_model_that_says_so_loses_its_speed_term() {
        let mut operation = example("shaft-x18n9t");
        assert_eq!(speed_exponent(&operation), 0.0);

        // The model still has a coefficient named n_p, and the name decides nothing.
        std::sync::Arc::make_mut(&mut operation.material.models[0].model).handbook_force = false;
        assert_eq!(speed_exponent(&operation), -0.15);
    }
}
