//! The figures of a plan: its feasible region, a response surface with that region on it, cost against time, and
//! the spread of tool lives.

mod drawn;
mod lives;
mod pinned;
mod region;
mod response;
mod trade;
mod view;

pub use drawn::{Drawn, SpeedAxis};
pub use region::RegionOptions;
