//! A speed and a feed.

use super::solver::Point;
use crate::units::Quantity;

/// A point of the plan.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Regime {
    /// The cutting speed, in m/min.
    pub v: f64,
    /// The feed, in mm for each turn or for each tooth, as `feed` says.
    pub s: f64,
    /// The spindle speed, in rpm.
    pub n: f64,
    /// The cutting time, in minutes.
    pub time: f64,
    pub feed: Quantity,
}

impl Regime {
    /// Where it lies for the solver: X₁ = ln n and X₂ = ln s.
    pub fn point(self) -> Point {
        [self.n.ln(), self.s.ln()]
    }
}
