//! Planning a turning operation: limits, the feasible polygon and the best regime.
//!
//! The method is that of Zantur, Boguslavskiy, Ivchenko and Fomin: in ln n and ln s every power-law limit is a
//! half-plane, and the most productive regime is a corner of the polygon that they cut out.

mod conflict;
mod explain;
mod field;
mod laws;
mod limit;
mod operation;
mod polygon;
mod rules;
mod solve;
mod steps;
mod warning;

pub use conflict::{Conflict, Give};
pub use explain::{Remark, Step, Topic};
pub use field::{Field, FieldError, Group};
pub use limit::{Limit, LimitId};
pub use operation::{Operation, Regime};
pub use polygon::HalfPlane;
pub use solve::Plan;
pub use warning::{Missing, Severity, Warning};

#[cfg(test)]
mod tests;
