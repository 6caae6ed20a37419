//! Adaptive feed, after Ingemansson: the feed is corrected so that the spindle's load stays steady.
//!
//! One controller serves simulation, replay and live use.

mod controller;
mod disturbances;
mod plant;
mod replay;
mod simulation;

pub use controller::{Controller, State, Tuning};
pub use plant::{Plant, PlantError};
pub use replay::{Advice, Reading, ReplaySummary, Trace};
pub use simulation::{Comparison, Run, Sample};

#[cfg(test)]
mod tests;
