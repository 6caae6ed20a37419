//! The feed controller: an integral controller that takes one step for each reading of the load.
//!
//! The part program carries the highest feed, and the controller gives an override factor from 0 to 1 on it.

use strum::{IntoStaticStr, VariantArray};

/// The lowest exponent of feed in the force that the gain is tuned to. Real cuts are near this value, so a gain that
/// was tuned to a smaller exponent would make them oscillate.
const MIN_EXPONENT: f64 = 0.75;

/// The integral gain times the loop's lag. It leaves room for a loop that is twice as slow as it was said to be.
const GAIN: f64 = 0.4;

/// The time constant of the filter on the readings, s.
const FILTER_TIME: f64 = 0.05;

/// How long an overload at the lowest feed may last before the feed is stopped, s.
const MAX_OVERLOAD_TIME: f64 = 1.0;

/// A longer time between two readings counts as this much, s.
const MAX_TIME_STEP: f64 = 3600.0;

/// The lowest factor that a tuning may set as its floor.
const MIN_FLOOR: f64 = 0.01;

/// How fast the logarithm of the factor may rise, 1/s.
const MAX_RISE_RATE: f64 = 0.7;

/// How fast the logarithm of the factor may fall, 1/s.
const MAX_FALL_RATE: f64 = 4.0;

/// Below this relative load, the tool has left the cut.
const AIR_THRESHOLD: f64 = 0.08;

/// From this relative load on, the tool has entered the cut. It is above [`AIR_THRESHOLD`] so that noise does not
/// toggle the state.
const CUT_THRESHOLD: f64 = 0.15;

/// Above this relative load, the tool is overloaded.
const OVERLOAD_THRESHOLD: f64 = 1.3;

/// A relative load outside this range is taken for a fault of the sensor.
const PLAUSIBLE_LOADS: std::ops::Range<f64> = -0.25..1e6;

/// The settings of the controller. Loads are in the unit of the readings, whatever that is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tuning {
    /// The load to hold. It includes the idle load.
    pub target: f64,
    /// The load with the tool in the air.
    pub idle: f64,
    /// The exponent y in force ∝ feedʸ.
    pub exponent: f64,
    /// The lowest factor short of a stop.
    pub floor: f64,
    /// The highest factor with which a cut begins.
    pub entry_factor: f64,
    /// The time from a change of feed until the reading shows it, s.
    pub response_time: f64,
}

impl Tuning {
    /// Makes the default tuning for the given loads.
    pub fn new(target: f64, idle: f64) -> Self {
        Self {
            target,
            idle,
            exponent: MIN_EXPONENT,
            floor: 0.25,
            entry_factor: 0.7,
            response_time: 0.4,
        }
    }

    /// Scales a load so that the idle load is 0 and the target is 1.
    fn relative_load(&self, load: f64) -> f64 {
        (load - self.idle) / (self.target - self.idle)
    }

    fn is_plausible(&self, load: f64) -> bool {
        self.target > self.idle && PLAUSIBLE_LOADS.contains(&self.relative_load(load))
    }

    fn clamped_floor(&self) -> f64 {
        clamp_or_lowest(self.floor, MIN_FLOOR, 1.0)
    }
}

/// What the controller takes the tool to be doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum State {
    Air,
    /// The cut has begun, and the load is still building up.
    Entry,
    Cutting,
    Overload,
    /// The reading is bad or stale, so the feed is at its floor.
    #[strum(serialize = "blind")]
    NoReading,
    /// An overload has stopped the feed. Only a new controller starts it again.
    Stopped,
}

impl State {
    /// Returns the name of the state in message keys.
    pub fn id(self) -> &'static str {
        self.into()
    }

    /// Whether the controller has given up holding the load, which the operator must be told.
    pub fn is_fault(self) -> bool {
        match self {
            Self::NoReading | Self::Stopped => true,
            Self::Air | Self::Entry | Self::Cutting | Self::Overload => false,
        }
    }
}

/// The feed controller between two readings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Controller {
    pub tuning: Tuning,
    pub state: State,
    /// The feed override, from 0 to 1.
    pub factor: f64,
    filtered_load: Option<f64>,
    /// The time since the cut began, s.
    time_in_cut: f64,
    /// The time for which the tool has been overloaded at the lowest feed, s.
    overload_time: f64,
}

impl Controller {
    pub fn new(tuning: Tuning) -> Self {
        Self {
            tuning,
            state: State::Air,
            factor: tuning.entry_factor,
            filtered_load: None,
            time_in_cut: 0.0,
            overload_time: 0.0,
        }
    }

    /// Takes a reading that came `seconds` after the last one. `None` is a reading that is bad or missing.
    #[must_use]
    pub fn step(mut self, reading: Option<f64>, seconds: f64) -> Self {
        if self.state == State::Stopped {
            return self;
        }

        match reading {
            Some(load) if self.tuning.is_plausible(load) => {
                let seconds = clamp_or_lowest(seconds, 0.0, MAX_TIME_STEP);
                let filtered_load = self.filter(load, seconds);
                let relative_load = self.tuning.relative_load(filtered_load);
                self.update_state(relative_load, seconds);
                self.update_factor(relative_load, seconds);
                self.stop_if_overload_lasts(seconds);
            }
            Some(_) | None => {
                self.state = State::NoReading;
                self.factor = self.tuning.clamped_floor();
                self.filtered_load = None;
            }
        }
        self
    }

    /// Passes a reading through the first-order filter, and returns the filter's output.
    fn filter(&mut self, load: f64, seconds: f64) -> f64 {
        let filtered = match self.filtered_load {
            Some(previous) => load + (previous - load) * (-seconds / FILTER_TIME).exp(),
            None => load,
        };
        self.filtered_load = Some(filtered);
        filtered
    }

    fn update_state(&mut self, relative_load: f64, seconds: f64) {
        let was_in_air = self.state == State::Air;
        if was_in_air {
            self.time_in_cut = 0.0;
        } else {
            self.time_in_cut += seconds;
        }

        self.state = self.next_state(relative_load);
        if was_in_air && self.state != State::Air {
            self.factor = self.factor.min(self.tuning.entry_factor);
        }
    }

    fn next_state(&self, relative_load: f64) -> State {
        if relative_load > OVERLOAD_THRESHOLD {
            return State::Overload;
        }

        let threshold = if self.state == State::Air {
            CUT_THRESHOLD
        } else {
            AIR_THRESHOLD
        };
        if relative_load < threshold {
            return State::Air;
        }

        match self.state {
            State::Air => State::Entry,
            State::Entry if self.time_in_cut < self.tuning.response_time => State::Entry,
            State::Entry | State::Cutting | State::Overload | State::NoReading => State::Cutting,
            State::Stopped => State::Stopped,
        }
    }

    /// Integrates the error. It works in logarithms, in which the force is linear in the feed.
    fn update_factor(&mut self, relative_load: f64, seconds: f64) {
        let error = relative_load.max(AIR_THRESHOLD).ln();
        let exponent = self.tuning.exponent.max(MIN_EXPONENT);
        let lag = self.tuning.response_time.max(0.0) + FILTER_TIME + seconds;

        // A load that is still building up is no reason for a higher feed.
        let max_rise_rate = if self.state == State::Entry {
            0.0
        } else {
            MAX_RISE_RATE
        };
        let rate = (-GAIN * error / (exponent * lag)).clamp(-MAX_FALL_RATE, max_rise_rate);

        // The factor is the integral itself, so clamping it is enough to prevent wind-up.
        let factor = self.factor * (rate * seconds).exp();
        self.factor = clamp_or_lowest(factor, self.tuning.clamped_floor(), 1.0);
    }

    fn stop_if_overload_lasts(&mut self, seconds: f64) {
        if self.state == State::Overload && self.factor <= self.tuning.clamped_floor() {
            self.overload_time += seconds;
        } else {
            self.overload_time = 0.0;
        }

        if self.overload_time > MAX_OVERLOAD_TIME {
            self.state = State::Stopped;
            self.factor = 0.0;
        }
    }
}

/// Clamps a value to a range. Unlike [`f64::clamp`], it turns NaN into the lowest value.
fn clamp_or_lowest(value: f64, lowest: f64, highest: f64) -> f64 {
    value.max(lowest).min(highest)
}
