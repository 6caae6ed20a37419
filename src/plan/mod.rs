//! Planning an operation: its limits, the feasible region, and the best speed and feed.
//!
//! The method is that of Zantur, Boguslavskiy, Ivchenko and Fomin. In ln n and ln s, every limit that is a
//! power law is a half-plane, and the most productive regime is a corner of the polygon that they cut out.
//! Curved limits and the other objectives take a search within that polygon.
//!
//! `Plan::solve` shows the order of the work:
//! 1. The operation's `process` gives the geometry of the cut.
//! 2. `laws` makes each quantity a function of speed and feed, by a model or by a formula.
//! 3. Each of the `limits` holds such a function to an allowed value.
//! 4. The `solver` finds the region and its best point.
//! 5. `cautions` gathers what the user must be told.

mod advice;
mod bound;
mod cautions;
mod conflict;
mod cutter;
mod economy;
mod explain;
mod fields;
mod formulas;
mod laws;
mod limit;
mod limits;
mod operation;
mod outline;
mod passes;
mod process;
mod regime;
mod response;
mod results;
mod rule;
mod scatter;
mod sensitivity;
mod solve;
mod solver;
mod tool_choice;
mod validation;
mod warning;

pub use advice::{Opinion, SpeedSource};
pub use bound::Bound;
pub use conflict::Relaxation;
pub use economy::Expense;
pub use explain::{Remark, Step, Topic};
#[cfg(test)]
pub use laws::corrections::Cause;
pub use laws::corrections::Factor;
pub use laws::{MODELLED, Temperature, candidates, must_be_held};
pub use limit::Limit;
pub use limits::{BUILT_UP_EDGE, LimitId, WORST_BUILT_UP_EDGE};
pub use operation::{Holding, Objective, Operation, OwnLimit, Skin};
pub use passes::{Pass, Sequence};
pub use process::{Kind, SpeedControl};
pub use regime::Regime;
pub use response::Response;
pub use results::Breach;
pub use scatter::{Scatter, normal};
pub use sensitivity::Sensitivity;
pub use solve::Plan;
pub use solver::HalfPlane;
#[cfg(test)]
pub use solver::polygon::REACH;
pub use tool_choice::{Trial, Verdict};
pub use validation::{FieldError, Invalid};
pub use warning::{Missing, Severity, Warning};

pub use crate::field::{Field, Group};

#[cfg(test)]
mod tests;
