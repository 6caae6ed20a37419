//! The axis or the table must be able to feed this fast, and this slowly.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::{Bound, Missing};
use crate::units::Quantity;

pub struct FeedRate;

impl LimitRule for FeedRate {
    fn key(&self) -> &'static str {
        "feed_rate"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let mut bounds = Vec::new();
        if let Some(highest) = Field::FeedRateMax.get(operation) {
            bounds.extend(context.quantity(Quantity::FeedRate)?.at_most(highest));
        }
        if let Some(lowest) = Field::FeedRateMin.get(operation) {
            bounds.extend(context.quantity(Quantity::FeedRate)?.at_least(lowest));
        }
        if bounds.is_empty() {
            return Err(Missing::Needs(Field::FeedRateMax));
        }
        Ok(bounds)
    }

    fn scatters(&self) -> Scatters {
        Scatters::Never
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::FeedRateMin, Field::FeedRateMax]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{STEEL, assert_close, job, optimum_of};

    #[test]
    fn a_slow_axis_caps_the_output() {
        let optimum = optimum_of(&job(STEEL, Kind::Turning, &[(Field::FeedRateMax, 50.0)]));
        assert_close(optimum.n * optimum.s, 50.0, 1e-9);
    }
}
