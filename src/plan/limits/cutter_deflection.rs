//! In finishing, or with a tolerance, the peak force must not push a milling cutter too far aside.

use super::deflection::NOTICEABLE;
use super::{Context, LimitId, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::cutter::Cutter;
use crate::plan::rule::Rule;
use crate::plan::{Bound, Missing, Operation, Plan, Regime, Warning};
use crate::units::Quantity;

static WITHIN_THE_TOLERANCE: Rule<2> =
    Rule::new("y_max", Quantity::Deflection, &["k_y", "Δ"], "k_y*Δ");

/// The mm that a finishing cutter may bend where the drawing gives no tolerance. It is a rule of thumb.
const IN_FINISHING: f64 = 0.025;

pub struct CutterDeflection;

impl LimitRule for CutterDeflection {
    fn key(&self) -> &'static str {
        "cutter_deflection"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let allowed = match Field::Tolerance.get(operation) {
            Some(tolerance) => {
                WITHIN_THE_TOLERANCE.allowing([operation.number(Field::DeflectionShare), tolerance])
            }
            None if operation.finishing => IN_FINISHING.into(),
            None => return Ok(Vec::new()),
        };
        Ok(context.quantity(Quantity::Deflection)?.at_most(allowed))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithForce
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::Force]
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::DeflectionShare, Field::EdgeLength, Field::Overhang]
    }

    fn requirement(&self) -> Option<Field> {
        Some(Field::Tolerance)
    }

    fn concerns(&self, operation: &Operation) -> bool {
        Cutter::of(operation).is_some()
    }

    fn hazard(&self, _: &Operation, plan: &Plan, regime: Regime) -> Option<Warning> {
        let by = plan.value(Quantity::Deflection, regime)?;
        let is_free = plan.limit(LimitId::CutterDeflection).is_none();
        (is_free && by > NOTICEABLE).then_some(Warning::CutterBends(by))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{assert_close, job, optimum_of, value_at, warns};

    #[test]
    fn it_limits_finishing_and_only_warns_in_roughing() {
        let fields = [
            (Field::Overhang, 60.0),
            (Field::Depth, 5.0),
            (Field::Width, 2.0),
        ];
        let mut operation = job(
            ["steel-45", "mill-10", "generic-mill"],
            Kind::ShoulderMilling,
            &fields,
        );
        assert!(warns(&Plan::solve(&operation), "deflection"));

        operation.finishing = true;
        let optimum = optimum_of(&operation);
        assert_close(
            value_at(&operation, Quantity::Deflection, optimum.v, optimum.s),
            0.025,
            1e-9,
        );
    }
}
