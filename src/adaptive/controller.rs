//! The controller, as a step function. The program carries the highest feed, and this gives a factor from 0 to 1 on it.

/// Real cuts are near this. A gain that was tuned to a smaller exponent would make them oscillate.
const LEAST_EXPONENT: f64 = 0.75;

/// The integral gain times the loop's lag. It leaves room for a loop that is twice as slow as it was said to be.
const GAIN: f64 = 0.4;

/// Seconds.
const FILTER: f64 = 0.05;
const LONGEST_OVERLOAD: f64 = 1.0;

/// How fast the logarithm of the factor may move, in a second.
const FASTEST_RISE: f64 = 0.7;
const FASTEST_FALL: f64 = 4.0;

/// As shares of the cutting load that is aimed at. The first two differ so that noise does not toggle the state.
const IN_AIR: f64 = 0.08;
const IN_CUT: f64 = 0.15;
const OVERLOAD: f64 = 1.3;
/// So far below the idle load, it is the sensor that is wrong.
const IMPOSSIBLE: f64 = -0.25;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tuning {
    /// Both as the load is read, in any unit. The target includes the idle load.
    pub target: f64,
    pub idle: f64,
    /// y in force ∝ feedʸ.
    pub exponent: f64,
    /// Factors: the lowest short of a stop, and the one with which a cut begins.
    pub floor: f64,
    pub entry: f64,
    /// Seconds from a change of feed until the reading shows it.
    pub response: f64,
}

impl Tuning {
    pub fn new(target: f64, idle: f64) -> Self {
        Self {
            target,
            idle,
            exponent: LEAST_EXPONENT,
            floor: 0.25,
            entry: 0.7,
            response: 0.4,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Air,
    Entry,
    Cutting,
    Overload,
    /// The reading is bad or stale.
    Blind,
    /// It holds until the controller is made anew.
    Stopped,
}

impl State {
    pub fn id(self) -> &'static str {
        ["air", "entry", "cutting", "overload", "blind", "stopped"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Controller {
    pub tuning: Tuning,
    pub state: State,
    pub factor: f64,
    /// The filtered reading.
    pub load: Option<f64>,
    /// Seconds since the cut began, and of overload at the floor.
    entered: f64,
    overloaded: f64,
}

impl Controller {
    pub fn new(tuning: Tuning) -> Self {
        Self {
            tuning,
            state: State::Air,
            factor: tuning.entry,
            load: None,
            entered: 0.0,
            overloaded: 0.0,
        }
    }

    /// One reading, so many seconds after the last. `None` is one that is bad or missing.
    #[must_use]
    pub fn step(mut self, reading: Option<f64>, seconds: f64) -> Self {
        let Tuning {
            target,
            idle,
            exponent,
            entry,
            response,
            ..
        } = self.tuning;
        let (floor, seconds) = (
            self.tuning.floor.clamp(0.01, 1.0).max(0.01),
            seconds.clamp(0.0, 3600.0).max(0.0),
        );
        let share = |load: f64| (load - idle) / (target - idle);
        if self.state == State::Stopped {
            return self;
        }
        let Some(reading) =
            reading.filter(|it| target > idle && (IMPOSSIBLE..1e6).contains(&share(*it)))
        else {
            return Self {
                state: State::Blind,
                factor: floor,
                load: None,
                ..self
            };
        };
        let load = self.load.map_or(reading, |load| {
            reading + (load - reading) * (-seconds / FILTER).exp()
        });
        let (share, was) = (share(load), self.state);
        self.entered = if was == State::Air {
            0.0
        } else {
            self.entered + seconds
        };
        self.state = match was {
            _ if share > OVERLOAD => State::Overload,
            _ if share < if was == State::Air { IN_CUT } else { IN_AIR } => State::Air,
            State::Air => State::Entry,
            State::Entry if self.entered < response => State::Entry,
            _ => State::Cutting,
        };
        if was == State::Air && self.state != State::Air {
            self.factor = self.factor.min(entry);
        }
        let wanted = -GAIN * share.max(IN_AIR).ln()
            / (exponent.max(LEAST_EXPONENT) * (response.max(0.0) + FILTER + seconds));
        // While the load is still building up, it says nothing for a higher feed.
        let rate = wanted.clamp(
            -FASTEST_FALL,
            if self.state == State::Entry {
                0.0
            } else {
                FASTEST_RISE
            },
        );
        // The factor is the integral itself, so clamping it is all that wind-up needs.
        self.factor = (self.factor * (rate * seconds).exp()).max(floor).min(1.0);
        self.overloaded = if self.state == State::Overload && self.factor <= floor {
            self.overloaded + seconds
        } else {
            0.0
        };
        if self.overloaded > LONGEST_OVERLOAD {
            (self.state, self.factor) = (State::Stopped, 0.0);
        }
        Self {
            load: Some(load),
            ..self
        }
    }
}
