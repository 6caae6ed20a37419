//! The spindle speeds and the feeds that the machine has.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::{Bound, Missing};

/// One end of one of the machine's ranges.
pub enum MachineRange {
    LowestSpeed,
    HighestSpeed,
    LowestFeed,
    HighestFeed,
}

impl LimitRule for MachineRange {
    fn key(&self) -> &'static str {
        self.fields()[0].key()
    }

    fn switch(&self) -> Switch {
        Switch::Always
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let end = context.operation.number(self.fields()[0]);
        Ok(match self {
            Self::LowestSpeed => context.spindle_speed().at_least(end),
            Self::HighestSpeed => context.spindle_speed().at_most(end),
            Self::LowestFeed => context.feed().at_least(end),
            Self::HighestFeed => context.feed().at_most(end),
        })
    }

    fn scatters(&self) -> Scatters {
        Scatters::Never
    }

    fn fields(&self) -> &'static [Field] {
        match self {
            Self::LowestSpeed => &[Field::NMin],
            Self::HighestSpeed => &[Field::NMax],
            Self::LowestFeed => &[Field::SMin],
            Self::HighestFeed => &[Field::SMax],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{STEEL, job, optimum_of};

    #[test]
    fn a_small_machine_runs_at_exactly_its_highest_figures() {
        let optimum = optimum_of(&job(
            STEEL,
            Kind::Turning,
            &[(Field::NMax, 200.0), (Field::SMax, 0.3)],
        ));
        assert_eq!(optimum.n, 200.0);
        assert_eq!(optimum.s, 0.3);
    }
}
