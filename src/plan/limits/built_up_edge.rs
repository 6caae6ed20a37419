//! A ductile metal is finished fast enough that no built-up edge forms.

use super::{Context, LimitRule, Scatters, Switch};
use crate::plan::{Bound, Missing, Operation, Plan, Regime, Warning};
use crate::units::Span;

/// The speeds, in m/min, at which a built-up edge may form.
pub const BUILT_UP_EDGE: Span = Span::new(10.0, 70.0);

/// The speeds, in m/min, at which it is worst.
pub const WORST_BUILT_UP_EDGE: Span = Span::new(18.0, 30.0);

pub struct BuiltUpEdge;

impl LimitRule for BuiltUpEdge {
    fn key(&self) -> &'static str {
        "built_up_edge"
    }

    fn switch(&self) -> Switch {
        Switch::Off
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        Ok(context.speed().at_least(BUILT_UP_EDGE.high))
    }

    fn scatters(&self) -> Scatters {
        Scatters::Never
    }

    fn concerns(&self, operation: &Operation) -> bool {
        operation.finishing && operation.material.ductile
    }

    fn hazard(&self, _: &Operation, _: &Plan, regime: Regime) -> Option<Warning> {
        // A speed that this limit holds may lie a rounding error below its line.
        let may_form = regime.v > BUILT_UP_EDGE.low && regime.v < BUILT_UP_EDGE.high - 1e-6;
        may_form.then_some(Warning::BuiltUpEdge)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::Field;
    use crate::plan::{Kind, LimitId};
    use crate::testing::{STEEL, job, warns};

    #[test]
    fn a_slow_finish_is_warned_of_or_refused() {
        let mut operation = job(STEEL, Kind::Turning, &[(Field::NMax, 150.0)]);
        operation.finishing = true;
        assert!(warns(&Plan::solve(&operation), "built_up_edge"));

        operation.limits.insert(LimitId::BuiltUpEdge);
        assert!(Plan::solve(&operation).is_in_conflict(LimitId::BuiltUpEdge));
    }
}
