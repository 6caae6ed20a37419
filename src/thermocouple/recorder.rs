//! Decides when readings make a calibration point.

use serde::{Deserialize, Serialize};

use super::window::Window;
use super::{Noise, Point};
use crate::units::Span;

/// The pair's drift is converted to °C at this many mV per degree, so that it can share the reference's bound. That
/// is the high end of a pair's usual 1–2 mV per 100 °C.
const MILLIVOLTS_PER_DEGREE: f64 = 0.02;

/// On a faster ramp than this, in °C/min, the pair and the reference lag by different amounts.
const FASTEST_RAMP: f64 = 10.0;

/// Drift and noise mean nothing with fewer readings than this.
const FEWEST_READINGS: f64 = 5.0;

/// A point that is taken while the readings are not steady is a mean over the window's length divided by this.
const UNSTEADY_WINDOW_DIVISOR: f64 = 6.0;

const SECONDS_PER_MINUTE: f64 = 60.0;

/// An observation is one sample in which no channel has a fault.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    /// The seconds since the start of the run.
    pub time: f64,
    /// The reference's temperature, in °C.
    pub celsius: f64,
    /// The pair's EMF, in mV.
    pub emf: f64,
    /// The cold junction's temperature, in °C.
    pub cold: f64,
}

/// The mode says when the recorder takes a point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Mode {
    /// It takes a point whenever the furnace has settled at a new temperature.
    Steady,
    /// It takes evenly spaced points while the furnace heats or cools slowly.
    Ramp,
    /// It takes a point only when the user asks.
    ByKey,
}

/// The rules say what the readings must meet to make a point. The window saves them with its settings.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Rules {
    pub mode: Mode,
    /// The seconds for which the bounds must hold.
    pub window: f64,
    /// The largest drift, in °C/min.
    pub drift: f64,
    /// The largest standard deviations: of the reference in °C, and then of the pair in mV.
    pub noise: [f64; 2],
    /// The least difference between one point and the next, in °C.
    pub spacing: f64,
}

impl Rules {
    // These are the values that the user may give each field.
    pub const WINDOW_RANGE: Span = Span::new(1.0, 3600.0);
    pub const DRIFT_RANGE: Span = Span::new(0.01, 100.0);
    pub const REFERENCE_NOISE_RANGE: Span = Span::new(0.001, 50.0);
    pub const PAIR_NOISE_RANGE: Span = Span::new(0.0001, 5.0);
    pub const SPACING_RANGE: Span = Span::new(1.0, 500.0);

    /// Lists each number as its name in the settings file, its value and its allowed range.
    pub fn bounded(&self) -> [(&'static str, f64, Span); 5] {
        let [reference_noise, pair_noise] = self.noise;
        [
            ("window", self.window, Self::WINDOW_RANGE),
            ("drift", self.drift, Self::DRIFT_RANGE),
            ("noise", reference_noise, Self::REFERENCE_NOISE_RANGE),
            ("noise", pair_noise, Self::PAIR_NOISE_RANGE),
            ("spacing", self.spacing, Self::SPACING_RANGE),
        ]
    }
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            mode: Mode::Steady,
            window: 30.0,
            drift: 1.0,
            noise: [0.5, 0.02],
            spacing: 25.0,
        }
    }
}

/// The stability says how well the latest readings meet the rules.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stability {
    /// The share of the window that has readings. The rule is met at 1.
    pub filled: f64,
    /// The worse channel's drift as a share of its bound. The rule is met at 1 or less.
    pub drift: f64,
    /// The worse channel's noise as a share of its bound. The rule is met at 1 or less.
    pub noise: f64,
    /// The reference's drift in °C/min, which is negative while it cools.
    pub rate: f64,
    /// The standard deviation of the reference, in °C.
    pub reference_noise: f64,
    /// The standard deviation of the pair, in mV.
    pub pair_noise: f64,
}

impl Stability {
    pub fn is_steady(&self) -> bool {
        self.filled >= 1.0 && self.drift <= 1.0 && self.noise <= 1.0
    }

    fn is_slow_ramp(&self) -> bool {
        self.filled >= 1.0 && self.noise <= 1.0 && self.rate.abs() <= FASTEST_RAMP
    }
}

/// The recorder watches the observations, and makes calibration points of them by its rules.
#[derive(Clone, Debug, Default)]
pub struct Recorder {
    pub rules: Rules,
    window: Window,
}

impl Recorder {
    /// Forgets the readings so far, because after a fault or a break they must prove steady again.
    pub fn interrupt(&mut self) {
        self.window.clear();
    }

    /// Takes in an observation, and returns a point if one is due after the `earlier` ones.
    pub fn push(&mut self, observation: Observation, earlier: &[Point]) -> Option<Point> {
        // Once in each slice of the window is often enough to work out the statistics.
        let began_slice = self.window.push(observation, self.rules.window);
        if !began_slice {
            return None;
        }

        let stability = self.stability()?;
        let is_due = match self.rules.mode {
            Mode::Steady => stability.is_steady(),
            Mode::Ramp => stability.is_slow_ramp(),
            Mode::ByKey => false,
        };
        if !is_due {
            return None;
        }

        let point = self.point(earlier)?;
        let is_far_from_last = earlier
            .last()
            .is_none_or(|last| (point.celsius - last.celsius).abs() >= self.rules.spacing);
        if is_far_from_last { Some(point) } else { None }
    }

    /// Judges the readings in the window, if there are any.
    pub fn stability(&self) -> Option<Stability> {
        let trends = self.window.trends(self.rules.window)?;

        let share_of_time = self.window.unbroken_time() / self.rules.window;
        let share_of_readings = trends.celsius.count() as f64 / FEWEST_READINGS;

        let reference_rate = SECONDS_PER_MINUTE * trends.celsius.slope();
        let pair_rate = SECONDS_PER_MINUTE * trends.emf.slope() / MILLIVOLTS_PER_DEGREE;

        let reference_noise = trends.celsius.scatter();
        let pair_noise = trends.emf.scatter();
        let [reference_bound, pair_bound] = self.rules.noise;

        Some(Stability {
            filled: share_of_time.min(share_of_readings).min(1.0),
            drift: reference_rate.abs().max(pair_rate.abs()) / self.rules.drift,
            noise: (reference_noise / reference_bound).max(pair_noise / pair_bound),
            rate: reference_rate,
            reference_noise,
            pair_noise,
        })
    }

    /// Makes the point that follows `earlier`: the mean of the whole window if it is steady, or else of its end.
    pub fn point(&self, earlier: &[Point]) -> Option<Point> {
        let stability = self.stability()?;
        let seconds = if stability.is_steady() {
            self.rules.window
        } else {
            self.rules.window / UNSTEADY_WINDOW_DIVISOR
        };
        let trends = self.window.trends(seconds)?;

        let Stability {
            reference_noise,
            pair_noise,
            ..
        } = stability;
        let mut point = Point::after(earlier, trends.celsius.mean_y(), trends.emf.mean_y());
        point.cold = Some(trends.cold.mean_y());
        point.noise = Noise {
            celsius: reference_noise,
            emf: pair_noise,
        };

        // While the temperature drifts, its direction tells cooling from heating better than the last point does.
        if stability.drift > 1.0 {
            point.cooling = stability.rate < 0.0;
        }
        Some(point)
    }
}
