//! A rule of thumb: the feed is at most a share of the nose radius.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::rule::Rule;
use crate::plan::{Bound, Missing, Operation};
use crate::units::Quantity;

static HIGHEST_FEED: Rule<2> = Rule::new("s_max", Quantity::Feed, &["k", "r"], "k*r");

pub struct NoseFeed;

impl LimitRule for NoseFeed {
    fn key(&self) -> &'static str {
        "nose_feed"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let allowed = HIGHEST_FEED.allowing([
            operation.number(Field::NoseShare),
            operation.number(Field::NoseRadius),
        ]);
        Ok(context.feed().at_most(allowed))
    }

    fn scatters(&self) -> Scatters {
        Scatters::Never
    }

    fn concerns(&self, operation: &Operation) -> bool {
        let has_a_nose = Field::NoseRadius
            .get(operation)
            .is_some_and(|radius| radius > 0.0);
        has_a_nose && !operation.has_end_mill_data()
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::NoseRadius]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::{Kind, LimitId};
    use crate::testing::{STEEL, assert_close, job, optimum_of};

    #[test]
    fn a_light_cut_is_fed_two_thirds_of_the_nose_radius() {
        let mut operation = job(
            STEEL,
            Kind::Turning,
            &[(Field::Depth, 0.5), (Field::NoseRadius, 0.3)],
        );
        operation.limits.remove(&LimitId::InsertFeed);
        assert_close(optimum_of(&operation).s, 0.2, 1e-9);
    }
}
