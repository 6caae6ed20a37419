//! A rule of thumb: the width of cut is at most a share of the edge's length.
//! It does not depend on speed or feed, so it allows every regime or none.

use super::{Context, LimitId, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::rule::{Rule, Term};
use crate::plan::{Bound, Missing, Operation, Plan, Regime, Warning};
use crate::units::Quantity;

static CUT_WIDTH: Rule<2> = Rule::new("b", Quantity::CutWidth, &["t", "φ"], "t/sind(φ)");

static USABLE_EDGE: Rule<2> = Rule::new("b_max", Quantity::CutWidth, &["k", "l_e"], "k*l_e");

pub struct EdgeLength;

impl LimitRule for EdgeLength {
    fn key(&self) -> &'static str {
        "edge_length"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let width = CUT_WIDTH.with([
            Term::Number(operation.depth()),
            Term::Number(operation.number(Field::LeadAngle)),
        ]);
        // A solid end mill may cut with the whole of its flutes.
        let share = if operation.has_end_mill_data() {
            1.0
        } else {
            operation.number(Field::EdgeShare)
        };
        let usable = USABLE_EDGE.allowing([share, operation.number(Field::EdgeLength)]);
        Ok(context.derived(width)?.at_most(usable))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithSizesOnly
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::EdgeLength, Field::LeadAngle]
    }

    /// Past the rule of thumb lies the end of the edge itself, which is said even while the switch is off.
    fn hazard(&self, operation: &Operation, _: &Plan, _: Regime) -> Option<Warning> {
        let width = CUT_WIDTH.of([operation.depth(), operation.number(Field::LeadAngle)]);
        let used = width / operation.number(Field::EdgeLength);
        (used > 1.0 + 1e-9).then_some(Warning::BeyondLimit {
            limit: LimitId::EdgeLength,
            used,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    use crate::testing::{assert_close, example};

    #[test]
    fn a_cut_wider_than_the_edge_is_a_conflict_of_one() {
        let mut operation = example("shaft-x18n9t");
        Field::Depth.set(&mut operation, Some(9.0));
        operation.limits.insert(LimitId::EdgeLength);

        let conflict = Plan::solve(&operation).conflict;
        assert_eq!(conflict.len(), 1);
        assert_eq!(conflict[0].limit, LimitId::EdgeLength);
        assert_close(
            conflict[0].needed.unwrap(),
            9.0 * std::f64::consts::SQRT_2,
            1e-9,
        );
    }
}
