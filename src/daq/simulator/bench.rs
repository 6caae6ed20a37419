//! A furnace with a tool-work junction and a reference thermocouple in it, and a lathe beside it. Every figure here
//! is made up, to be like the real thing.

use crate::daq::settings::named;
use crate::daq::{Fault, Reading};
use crate::units::Quantity;
use serde::{Deserialize, Serialize};

/// Seconds: the furnace's time constant, and how far the pair's junction lags behind the reference's.
const FURNACE_LAG: f64 = 50.0;
const JUNCTION_LAG: f64 = 4.0;

/// The furnace holds each of these, in °C, for `HOLD` seconds.
const PROGRAMME: [f64; 12] = [
    100.0, 200.0, 300.0, 400.0, 500.0, 600.0, 700.0, 800.0, 650.0, 450.0, 250.0, 120.0,
];
const HOLD: f64 = 380.0;

named!(Mishap { None "none", Unplugged "unplugged", Silent "silent", Junk "junk", OpenReference "open", FloatingPair "floating", Reversed "reversed" });

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Activity {
    /// At this temperature.
    Holding(f64),
    /// Since this time.
    Programme(f64),
    /// A cut that began at this time, and settles at this temperature.
    Cutting(f64, f64),
    /// The pair's channel gives a spindle's load, at this factor on the feed.
    Spindle(f64),
}

pub struct Bench {
    pub activity: Activity,
    pub mishap: Mishap,
    /// How many times faster than real time it runs.
    pub speed: f64,
    time: f64,
    furnace: f64,
    junction: f64,
    random: fastrand::Rng,
}

impl Default for Bench {
    fn default() -> Self {
        let (activity, random) = (Activity::Holding(Self::ROOM), fastrand::Rng::with_seed(1));
        Self {
            activity,
            mishap: Mishap::None,
            speed: 100.0,
            time: 0.0,
            furnace: Self::ROOM,
            junction: Self::ROOM,
            random,
        }
    }
}

impl Bench {
    /// °C, and also the cold end's temperature.
    pub const ROOM: f64 = 22.0;

    /// The pair's true curve: °C = Σ cᵢ·mVⁱ.
    pub const CURVE: [f64; 3] = [Self::ROOM, 68.0, -0.6];

    /// The spindle's load in air, and a fitting target for its cuts.
    pub const LOADS: [f64; 2] = [5.0, 25.0];

    /// The temperature of a cut that differs from one at `celsius` by these ratios of speed, feed and depth.
    pub fn heat(celsius: f64, departures: &[(Quantity, f64)]) -> f64 {
        let factor = |(quantity, ratio): &(Quantity, f64)| match quantity {
            Quantity::Speed | Quantity::SpindleSpeed => ratio.powf(0.3),
            Quantity::Feed | Quantity::FeedPerTooth => ratio.powf(0.15),
            Quantity::Depth => ratio.powf(0.05),
            _ => 1.0,
        };
        (celsius * departures.iter().map(factor).product::<f64>()).clamp(Self::ROOM, 1500.0)
    }

    pub fn time(&self) -> f64 {
        self.time
    }

    pub fn start_programme(&mut self) {
        self.activity = Activity::Programme(self.time);
    }

    pub fn start_cut(&mut self, celsius: f64) {
        (self.activity, self.junction) = (Activity::Cutting(self.time, celsius), Self::ROOM);
    }

    /// Which step of how many the programme is at; past the last, it has ended.
    pub fn progress(&self) -> Option<(usize, usize)> {
        let Activity::Programme(start) = self.activity else {
            return None;
        };
        Some((((self.time - start) / HOLD) as usize + 1, PROGRAMME.len()))
    }

    pub fn set_point(&self) -> f64 {
        match (self.activity, self.progress()) {
            (Activity::Holding(celsius), _) => celsius,
            (_, Some((step, _))) => PROGRAMME[(step - 1).min(PROGRAMME.len() - 1)],
            _ => Self::ROOM,
        }
    }

    pub fn advance(&mut self, seconds: f64) {
        let follow =
            |value: f64, target: f64, lag: f64| target + (value - target) * (-seconds / lag).exp();
        self.time += seconds;
        self.furnace = follow(self.furnace, self.set_point(), FURNACE_LAG);
        self.junction = match self.activity {
            // Two seconds in the air, and then ten in the cut.
            Activity::Cutting(start, celsius) => follow(
                self.junction,
                if (2.0..12.0).contains(&(self.time - start)) {
                    celsius
                } else {
                    Self::ROOM
                },
                0.5,
            ),
            _ => follow(self.junction, self.furnace, JUNCTION_LAG),
        };
    }

    /// Nearly normal, with this standard deviation.
    fn noise(&mut self, deviation: f64) -> f64 {
        deviation * 2.0 * (self.random.f64() + self.random.f64() + self.random.f64() - 1.5)
    }

    pub fn junk(&mut self) -> Vec<u8> {
        (0..12)
            .map(|_| self.random.u8(0x80..))
            .chain(*b"\r\n")
            .collect()
    }

    /// °C.
    pub fn reference(&mut self) -> Reading {
        if self.mishap == Mishap::OpenReference {
            Err(Fault::Open)
        } else {
            Ok(self.furnace + self.noise(0.08))
        }
    }

    /// mV.
    pub fn pair(&mut self) -> f64 {
        if let Activity::Spindle(factor) = self.activity {
            // Each half minute: air, and then a cut with a hard spot in it.
            let time = self.time % 30.0;
            let cut = if time < 3.0 {
                0.0
            } else {
                22.0 + 14.0 * (-((time - 16.0) / 4.0).powi(2)).exp()
            };
            return Self::LOADS[0] + cut * factor.powf(0.75) + self.noise(0.3);
        }
        let [c, b, a] = Self::CURVE;
        let emf = (-b + (b * b - 4.0 * a * (c - self.junction)).sqrt()) / (2.0 * a);
        let roughness = if matches!(self.activity, Activity::Cutting(..)) {
            0.008 * emf
        } else {
            0.0
        };
        self.noise(0.003 + roughness)
            + match self.mishap {
                Mishap::FloatingPair => 3.7,
                Mishap::Reversed => -emf,
                _ => emf,
            }
    }
}
