//! Planning an operation: limits, the feasible region and the best regime.
//!
//! The method is that of Zantur, Boguslavskiy, Ivchenko and Fomin: in ln n and ln s every power-law limit is a
//! half-plane, and the most productive regime is a corner of the polygon that they cut out. Curved limits and the
//! other objectives take a search within that polygon.

mod bounds;
mod cautions;
mod conflict;
mod economy;
mod explain;
mod feeding;
mod field;
mod field_table;
mod laws;
mod limit;
mod limit_id;
mod operation;
mod outline;
mod passes;
mod polygon;
mod response;
mod rules;
mod scatter;
mod search;
mod sensitivity;
mod solve;
mod steps;
mod warning;

use conflict::Conflict;
pub use conflict::Give;
pub use explain::{Remark, Step, Topic};
pub use feeding::must_be_held;
pub use field::{FieldError, Group};
pub use field_table::Field;
pub use laws::{MODELLED, candidates};
pub use limit::{Bound, Limit};
pub use limit_id::LimitId;
pub use operation::{Details, Holding, Kind, Objective, Operation, OwnLimit, Regime};
pub use passes::{Pass, Sequence};
pub use polygon::HalfPlane;
pub use response::Response;
pub use rules::{BUILT_UP_EDGE, WORST_BUILT_UP_EDGE};
pub use scatter::{Scatter, normal};
pub use sensitivity::Sensitivity;
pub use solve::Plan;
pub use warning::{Missing, Severity, Warning};

#[cfg(test)]
mod tests;
