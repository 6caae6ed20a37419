//! What the controller would have asked for during a recorded cut. The record does not answer, so this is open loop.

use super::{Controller, State, Tuning};

/// Seconds, and the load where it is a number.
pub struct Trace(pub Vec<(f64, Option<f64>)>);

impl Trace {
    fn sorted(&self) -> Vec<f64> {
        let mut loads: Vec<f64> = self.0.iter().filter_map(|(_, load)| *load).collect();
        loads.sort_by(f64::total_cmp);
        loads
    }

    /// A dynamometer may count the cutting force as negative.
    pub fn is_reversed(&self) -> bool {
        let loads = self.sorted();
        !loads.is_empty() && -loads[loads.len() / 50] > 2.0 * loads[loads.len() - 1 - loads.len() / 50].abs()
    }

    /// As a teach-in cut: the idle load is the usual one of the quiet part, and the target that of the rest.
    pub fn taught(&self) -> Option<Tuning> {
        let loads = self.sorted();
        let (low, high) = (*loads.get(loads.len() / 50)?, loads[loads.len() - 1 - loads.len() / 50]);
        let (quiet, cutting) = loads.split_at(loads.partition_point(|load| *load < low + 0.3 * (high - low)));
        // With no air in the record, there is no telling the idle load.
        let idle = quiet.get(quiet.len() / 2).copied().filter(|idle| *idle < 0.7 * high).unwrap_or(0.0);
        Some(Tuning::new(*cutting.get(cutting.len() / 2)?, idle))
    }

    /// The factor and the state after each reading.
    pub fn replay(&self, tuning: Tuning) -> Vec<(f64, State)> {
        let start = (Controller::new(tuning), self.0.first().map_or(0.0, |(time, _)| *time));
        let step = |(controller, last): &mut (Controller, f64), (time, load): &(f64, Option<f64>)| {
            (*controller, *last) = (controller.step(*load, time - *last), *time);
            Some((controller.factor, controller.state))
        };
        self.0.iter().scan(start, step).collect()
    }
}
