//! The force against the feed must not exceed what the machine's feed drive can push.

use super::{Context, LimitRule, Scatters, Switch};
use crate::plan::{Bound, Missing};
use crate::units::Quantity;

pub struct FeedForce;

impl LimitRule for FeedForce {
    fn key(&self) -> &'static str {
        "feed_force"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let allowed = operation.needed(operation.process().feed_drive())?;
        Ok(context.quantity(Quantity::FeedForce)?.at_most(allowed))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithForce
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::Force]
    }

    fn prevents_breakage(&self) -> bool {
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::Field;
    use crate::plan::Kind;
    use crate::testing::{STEEL, assert_close, job, optimum_of, value_at};

    #[test]
    fn facing_meets_the_cross_feed_and_turning_the_longitudinal_one() {
        let drives = [(Field::FeedForce, 600.0), (Field::CrossFeedForce, 400.0)];
        for (kind, allowed) in [(Kind::Turning, 600.0), (Kind::Facing, 400.0)] {
            let operation = job(STEEL, kind, &drives);
            let optimum = optimum_of(&operation);
            assert_close(
                0.5 * value_at(&operation, Quantity::Force, optimum.v, optimum.s),
                allowed,
                1e-9,
            );
        }
    }
}
