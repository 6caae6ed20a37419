//! A machine tool.

use super::About;
use crate::field::Numbers;
use crate::model::Machining;

/// A machine: what it can do, how strong it is, and what it can be set to.
#[derive(Clone, Debug, PartialEq)]
pub struct Machine {
    pub about: About,
    /// The ways of machining that it can do. The first is the one that it was built for.
    pub does: Vec<Machining>,
    /// The fields of `Group::Machine`: its power, and the ranges of its drives.
    pub ratings: Numbers,
    /// Pairs of rpm and the motor's kW there, by rising rpm. Empty if its whole power is taken to be there at any speed.
    pub power_curve: Vec<(f64, f64)>,
    /// The spindle's steps, in rpm. Each list of steps is empty for a stepless drive.
    pub n_steps: Vec<f64>,
    /// A lathe's steps of feed, in mm/rev.
    pub s_steps: Vec<f64>,
    /// A mill's steps of feed rate, in mm/min.
    pub feed_rate_steps: Vec<f64>,
}

impl Machine {
    pub const MOST_STEPS: usize = 200;

    /// A mill's table has a motor of its own. A lathe's feed is geared to its spindle.
    pub fn feeds_by_the_minute(&self) -> bool {
        match self.does.first() {
            Some(Machining::Milling) => true,
            Some(Machining::Turning) | None => false,
        }
    }

    pub fn has_steps(&self) -> bool {
        !self.n_steps.is_empty() || !self.s_steps.is_empty() || !self.feed_rate_steps.is_empty()
    }
}
