//! A furnace that holds a tool-work junction and a reference thermocouple, and a lathe beside it.
//!
//! Every figure here is made up, to be like the real thing.

use std::ops::Range;

use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::daq::{Fault, Reading};
use crate::units::Quantity;

/// The furnace's time constant, in seconds.
const FURNACE_LAG: f64 = 50.0;

/// In the furnace, the pair's junction lags this many seconds behind the reference's.
const JUNCTION_LAG: f64 = 4.0;

/// The time constant of the pair's junction on the lathe, in seconds.
const CUTTING_LAG: f64 = 0.5;

/// The furnace's programme holds each of these temperatures, in °C, for `HOLD_TIME` seconds.
const PROGRAMME: [f64; 12] = [
    100.0, 200.0, 300.0, 400.0, 500.0, 600.0, 700.0, 800.0, 650.0, 450.0, 250.0, 120.0,
];
const HOLD_TIME: f64 = 380.0;

/// A pass spends two seconds in the air, and then ten in the cut.
const SECONDS_IN_CUT: Range<f64> = 2.0..12.0;

/// No cut gets hotter than this, in °C.
const HOTTEST_CUT: f64 = 1500.0;

/// The standard deviation of the reference's noise, in °C.
const REFERENCE_NOISE: f64 = 0.08;

/// The standard deviation of the pair's noise, in mV.
const PAIR_NOISE: f64 = 0.003;

/// Cutting adds this share of the EMF to the pair's noise.
const CUTTING_NOISE_SHARE: f64 = 0.008;

/// The pair's input floats at this many mV when its circuit is open.
const FLOATING_EMF: f64 = 3.7;

/// A fault that the user can give the simulator, to see how Cutbench copes with it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum InjectedFault {
    #[default]
    None,
    Unplugged,
    Silent,
    Junk,
    #[strum(serialize = "open")]
    OpenReference,
    #[strum(serialize = "floating")]
    FloatingPair,
    Reversed,
}

impl InjectedFault {
    /// Returns the mishap's name on the command line and in message keys.
    pub fn id(self) -> &'static str {
        self.into()
    }

    pub fn from_id(id: &str) -> Option<Self> {
        id.parse().ok()
    }

    /// Says whether the mishap is in a thermocouple's wiring, and so cannot befall a load meter.
    pub fn needs_thermocouple(self) -> bool {
        match self {
            Self::None | Self::Unplugged | Self::Silent | Self::Junk => false,
            Self::OpenReference | Self::FloatingPair | Self::Reversed => true,
        }
    }
}

/// The activity is what is going on at the bench.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Activity {
    /// The furnace is set to this temperature, in °C.
    Holding(f64),
    /// The furnace has been running its programme since this time.
    Programme { start: f64 },
    /// The pair is on the lathe.
    Cutting(Cut),
    /// The pair's channel gives a spindle load, with the feed multiplied by this factor.
    Spindle(f64),
}

/// A cut is one pass on the lathe.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut {
    /// The bench's time when the pass began, in seconds.
    start: f64,
    /// The temperature at which the junction settles, in °C.
    celsius: f64,
}

impl Cut {
    /// Returns the temperature that the junction tends towards at a time, in °C.
    fn temperature_at(self, time: f64) -> f64 {
        if SECONDS_IN_CUT.contains(&(time - self.start)) {
            self.celsius
        } else {
            Bench::ROOM
        }
    }
}

/// How far the furnace's programme has come.
#[derive(Clone, Copy)]
pub struct Progress {
    /// The current step, counted from 1. It goes on counting past the last.
    pub step: usize,
    pub step_count: usize,
}

impl Progress {
    pub fn has_ended(self) -> bool {
        self.step > self.step_count
    }
}

/// The bench is the physical state that the simulated instrument measures.
pub struct Bench {
    pub activity: Activity,
    pub mishap: InjectedFault,
    /// How many times faster than real time the bench runs.
    pub speed: f64,
    /// The simulated time, in seconds.
    time: f64,
    /// The temperature of the furnace and of the reference in it, in °C.
    furnace: f64,
    /// The temperature of the pair's hot junction, in °C.
    junction: f64,
    random: fastrand::Rng,
}

impl Default for Bench {
    fn default() -> Self {
        Self {
            activity: Activity::Holding(Self::ROOM),
            mishap: InjectedFault::None,
            speed: 100.0,
            time: 0.0,
            furnace: Self::ROOM,
            junction: Self::ROOM,
            random: fastrand::Rng::with_seed(1),
        }
    }
}

impl Bench {
    /// The temperature of the room, and so of the cold junction, in °C.
    pub const ROOM: f64 = 22.0;

    /// The coefficients of the pair's true curve, °C = Σ cᵢ·mVⁱ.
    pub const CURVE: [f64; 3] = [Self::ROOM, 68.0, -0.6];

    /// The spindle's load while the tool is in the air.
    pub const IDLE_LOAD: f64 = 5.0;

    /// A target load that suits the simulated spindle's cuts.
    pub const TARGET_LOAD: f64 = 25.0;

    /// Returns the temperature of a cut that differs from one at `celsius` by these ratios of speed, feed and depth.
    pub fn heat(celsius: f64, ratios: &[(Quantity, f64)]) -> f64 {
        let mut factor = 1.0;
        for &(quantity, ratio) in ratios {
            if matches!(quantity, Quantity::Speed | Quantity::SpindleSpeed) {
                factor *= ratio.powf(0.3);
            } else if matches!(quantity, Quantity::Feed | Quantity::FeedPerTooth) {
                factor *= ratio.powf(0.15);
            } else if quantity == Quantity::Depth {
                factor *= ratio.powf(0.05);
            }
        }
        (celsius * factor).clamp(Self::ROOM, HOTTEST_CUT)
    }

    /// Returns the simulated time, in seconds.
    pub fn time(&self) -> f64 {
        self.time
    }

    pub fn start_programme(&mut self) {
        self.activity = Activity::Programme { start: self.time };
    }

    /// Starts a pass with a cold tool, which then heats up to `celsius`.
    pub fn start_cut(&mut self, celsius: f64) {
        self.activity = Activity::Cutting(Cut {
            start: self.time,
            celsius,
        });
        self.junction = Self::ROOM;
    }

    pub fn is_cutting(&self) -> bool {
        matches!(self.activity, Activity::Cutting(_))
    }

    /// Returns how far the programme has come, if one has been started.
    pub fn progress(&self) -> Option<Progress> {
        let Activity::Programme { start } = self.activity else {
            return None;
        };
        Some(Progress {
            step: self.holds_since(start) + 1,
            step_count: PROGRAMME.len(),
        })
    }

    fn holds_since(&self, start: f64) -> usize {
        ((self.time - start) / HOLD_TIME) as usize
    }

    /// Returns the temperature that the furnace is set to, in °C.
    pub fn set_point(&self) -> f64 {
        match self.activity {
            Activity::Holding(celsius) => celsius,
            Activity::Programme { start } => {
                let last_index = PROGRAMME.len() - 1;
                PROGRAMME[self.holds_since(start).min(last_index)]
            }
            Activity::Cutting(_) | Activity::Spindle(_) => Self::ROOM,
        }
    }

    /// Lets simulated time pass. Each temperature follows its target with a first-order lag.
    pub fn advance(&mut self, seconds: f64) {
        let follow =
            |value: f64, target: f64, lag: f64| target + (value - target) * (-seconds / lag).exp();

        self.time += seconds;
        self.furnace = follow(self.furnace, self.set_point(), FURNACE_LAG);
        self.junction = if let Activity::Cutting(cut) = self.activity {
            follow(self.junction, cut.temperature_at(self.time), CUTTING_LAG)
        } else {
            follow(self.junction, self.furnace, JUNCTION_LAG)
        };
    }

    /// Returns nearly normal noise with this standard deviation.
    fn noise(&mut self, deviation: f64) -> f64 {
        // The sum of three uniform numbers has a mean of 1.5 and a standard deviation of one half.
        let sum = self.random.f64() + self.random.f64() + self.random.f64();
        deviation * 2.0 * (sum - 1.5)
    }

    /// Returns a line of random bytes outside ASCII, which no protocol can read.
    pub fn junk(&mut self) -> Vec<u8> {
        let mut line: Vec<u8> = (0..12).map(|_| self.random.u8(0x80..)).collect();
        line.extend(b"\r\n");
        line
    }

    /// Reads the reference thermocouple, in °C.
    pub fn read_reference(&mut self) -> Reading {
        if self.mishap == InjectedFault::OpenReference {
            Err(Fault::Open)
        } else {
            Ok(self.furnace + self.noise(REFERENCE_NOISE))
        }
    }

    /// Reads the pair's channel: an EMF in mV, or the load during `Activity::Spindle`.
    pub fn read_pair(&mut self) -> f64 {
        if let Activity::Spindle(feed_factor) = self.activity {
            return self.spindle_load(feed_factor);
        }

        let true_emf = self.true_emf();
        let mut deviation = PAIR_NOISE;
        if self.is_cutting() {
            deviation += CUTTING_NOISE_SHARE * true_emf;
        }
        let emf = match self.mishap {
            InjectedFault::FloatingPair => FLOATING_EMF,
            InjectedFault::Reversed => -true_emf,
            InjectedFault::None
            | InjectedFault::Unplugged
            | InjectedFault::Silent
            | InjectedFault::Junk
            | InjectedFault::OpenReference => true_emf,
        };
        self.noise(deviation) + emf
    }

    /// Solves the true curve, Θ = a·E² + b·E + c, for the EMF E at the junction's temperature Θ.
    fn true_emf(&self) -> f64 {
        let [c, b, a] = Self::CURVE;
        let discriminant = b * b - 4.0 * a * (c - self.junction);
        (-b + discriminant.sqrt()) / (2.0 * a)
    }

    /// Returns the load in a cycle that repeats: first air, and then a cut with a bell-shaped hard spot in it.
    fn spindle_load(&mut self, feed_factor: f64) -> f64 {
        const CYCLE_SECONDS: f64 = 30.0;
        const AIR_SECONDS: f64 = 3.0;
        const HARD_SPOT_AT_SECONDS: f64 = 16.0;
        const HARD_SPOT_WIDTH_SECONDS: f64 = 4.0;
        const PLAIN_LOAD: f64 = 22.0;
        const HARD_SPOT_LOAD: f64 = 14.0;
        const FEED_EXPONENT: f64 = 0.75;
        const LOAD_NOISE: f64 = 0.3;

        let time = self.time % CYCLE_SECONDS;
        let cutting_load = if time < AIR_SECONDS {
            0.0
        } else {
            let distance = (time - HARD_SPOT_AT_SECONDS) / HARD_SPOT_WIDTH_SECONDS;
            PLAIN_LOAD + HARD_SPOT_LOAD * (-distance.powi(2)).exp()
        };
        Self::IDLE_LOAD + cutting_load * feed_factor.powf(FEED_EXPONENT) + self.noise(LOAD_NOISE)
    }
}
