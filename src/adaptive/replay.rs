//! Works out what the controller would have asked for during a recorded cut.
//!
//! The recorded load does not respond to the feed, so this is open loop.

use super::{Controller, State, Tuning};

/// One load in this many, at each end of the sorted loads, is passed over as a possible spike.
const SPIKE_RATIO: usize = 50;

/// A load in this lowest share of a trace's range is taken to be from the air.
const AIR_SHARE_OF_RANGE: f64 = 0.3;

/// An idle load that is not below this share of the highest load means that the trace has no air in it.
const MAX_IDLE_SHARE: f64 = 0.7;

/// One row of a recorded load.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    /// The time of the reading, s.
    pub time: f64,
    /// The load, if the row has a number for it.
    pub load: Option<f64>,
}

/// A recorded load, in order of time.
pub struct Trace {
    pub readings: Vec<Reading>,
}

/// The controller's answer to one reading.
#[derive(Clone, Copy)]
pub struct Decision {
    pub factor: f64,
    pub state: State,
}

/// A reading with the feed override that was advised after it.
#[derive(Clone, Copy)]
pub struct Advice {
    pub reading: Reading,
    pub factor: f64,
}

/// How long the controller spent in one state.
pub struct TimeInState {
    pub state: State,
    pub seconds: f64,
}

/// A replay, cut down to what is shown of it.
pub struct ReplaySummary {
    pub advice: Vec<Advice>,
    /// The states that occurred, in the order in which they first did.
    pub states: Vec<TimeInState>,
}

/// The lowest and the highest load of a trace, without its spikes.
struct LoadRange {
    low: f64,
    high: f64,
}

impl LoadRange {
    fn of(sorted_loads: &[f64]) -> Option<Self> {
        let spikes = sorted_loads.len() / SPIKE_RATIO;
        Some(Self {
            low: *sorted_loads.get(spikes)?,
            high: sorted_loads[sorted_loads.len() - 1 - spikes],
        })
    }
}

impl Trace {
    /// Whether cutting shows as a negative load, as it may on a dynamometer.
    pub fn is_reversed(&self) -> bool {
        LoadRange::of(&self.sorted_loads()).is_some_and(|range| -range.low > 2.0 * range.high.abs())
    }

    /// Changes the sign of every load.
    pub fn reverse_sign(&mut self) {
        for reading in &mut self.readings {
            reading.load = reading.load.map(|load| -load);
        }
    }

    /// Takes the trace as a teach-in cut: the idle load is the median in the air, and the target is the median of the
    /// rest. Returns `None` if the trace has no loads.
    pub fn teach_in(&self) -> Option<Tuning> {
        let loads = self.sorted_loads();
        let LoadRange { low, high } = LoadRange::of(&loads)?;
        let threshold = low + AIR_SHARE_OF_RANGE * (high - low);
        let (in_air, in_cut) = loads.split_at(loads.partition_point(|load| *load < threshold));

        // With no air in the trace, the idle load is unknown and is taken as zero.
        let idle = match median(in_air) {
            Some(idle) if idle < MAX_IDLE_SHARE * high => idle,
            Some(_) | None => 0.0,
        };
        Some(Tuning::new(median(in_cut)?, idle))
    }

    /// Returns the controller's decision after each reading.
    pub fn replay(&self, tuning: Tuning) -> Vec<Decision> {
        let mut controller = Controller::new(tuning);
        let mut last_time = self.readings.first().map_or(0.0, |first| first.time);
        let mut decisions = Vec::with_capacity(self.readings.len());

        for reading in &self.readings {
            controller = controller.step(reading.load, reading.time - last_time);
            last_time = reading.time;
            decisions.push(Decision {
                factor: controller.factor,
                state: controller.state,
            });
        }
        decisions
    }

    /// Replays the trace, and keeps at most `max_rows` of its readings.
    pub fn summary(&self, tuning: Tuning, max_rows: usize) -> ReplaySummary {
        let decisions = self.replay(tuning);
        ReplaySummary {
            advice: self.thinned_advice(&decisions, max_rows),
            states: self.time_in_states(&decisions),
        }
    }

    /// Keeps the highest load of each stretch of the trace, so that no peak is hidden.
    fn thinned_advice(&self, decisions: &[Decision], max_rows: usize) -> Vec<Advice> {
        let count = self.readings.len();
        let stretch_length = count.div_ceil(max_rows).max(1);
        // A reading with no load ranks below any other.
        let rank = |row: &usize| self.readings[*row].load.unwrap_or(f64::MIN);

        let mut advice = Vec::new();
        for start in (0..count).step_by(stretch_length) {
            let stretch = start..count.min(start + stretch_length);
            if let Some(peak) = stretch.max_by(|one, other| rank(one).total_cmp(&rank(other))) {
                advice.push(Advice {
                    reading: self.readings[peak],
                    factor: decisions[peak].factor,
                });
            }
        }
        advice
    }

    fn time_in_states(&self, decisions: &[Decision]) -> Vec<TimeInState> {
        let mut totals: Vec<TimeInState> = Vec::new();
        for (pair, decision) in self.readings.windows(2).zip(decisions) {
            let state = decision.state;
            let seconds = pair[1].time - pair[0].time;
            match totals.iter_mut().find(|total| total.state == state) {
                Some(total) => total.seconds += seconds,
                None => totals.push(TimeInState { state, seconds }),
            }
        }
        totals
    }

    fn sorted_loads(&self) -> Vec<f64> {
        let readings = self.readings.iter();
        let mut loads: Vec<f64> = readings.filter_map(|reading| reading.load).collect();
        loads.sort_by(f64::total_cmp);
        loads
    }
}

fn median(sorted: &[f64]) -> Option<f64> {
    sorted.get(sorted.len() / 2).copied()
}
