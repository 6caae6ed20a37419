//! Decides when readings make a calibration point.

use serde::{Deserialize, Serialize};

use super::Point;
use super::window::{Sums, Window};
use crate::units::Span;

/// The pair's drift is held to the same bound as the reference's, at the high end of its usual 1–2 mV per 100 °C.
const MV_PER_DEGREE: f64 = 0.02;

/// On a faster ramp, in °C/min, the pair and the reference lag by different amounts.
const FASTEST_RAMP: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    /// Seconds from the start of the run.
    pub time: f64,
    pub celsius: f64,
    pub emf: f64,
    pub cold: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Mode {
    Steady,
    Ramp,
    ByKey,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Rules {
    pub mode: Mode,
    /// Seconds for which the bounds must hold.
    pub window: f64,
    /// °C/min.
    pub drift: f64,
    /// Standard deviations, of the reference in °C and of the pair in mV.
    pub noise: [f64; 2],
    /// °C between one point and the next.
    pub spacing: f64,
}

impl Rules {
    pub const WINDOWS: Span = Span::new(1.0, 3600.0);
    pub const DRIFTS: Span = Span::new(0.01, 100.0);
    pub const NOISES: [Span; 2] = [Span::new(0.001, 50.0), Span::new(0.0001, 5.0)];
    pub const SPACINGS: Span = Span::new(1.0, 500.0);

    /// Each number with its bounds, under its name in the file.
    pub fn bounded(&self) -> [(&'static str, f64, Span); 5] {
        [
            ("window", self.window, Self::WINDOWS),
            ("drift", self.drift, Self::DRIFTS),
            ("noise", self.noise[0], Self::NOISES[0]),
            ("noise", self.noise[1], Self::NOISES[1]),
            ("spacing", self.spacing, Self::SPACINGS),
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

/// Each condition as a share of its bound, so that it is met at 1 or less.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stability {
    /// The share of the window that has readings.
    pub filled: f64,
    pub drift: f64,
    pub noise: f64,
    /// The reference's drift in °C/min, and the noise of both channels.
    pub rate: f64,
    pub deviations: [f64; 2],
}

impl Stability {
    pub fn is_steady(&self) -> bool {
        self.filled >= 1.0 && self.drift <= 1.0 && self.noise <= 1.0
    }
}

#[derive(Clone, Debug, Default)]
pub struct Recorder {
    pub rules: Rules,
    window: Window,
}

impl Recorder {
    /// After a fault or a break, steadiness must be shown anew.
    pub fn interrupt(&mut self) {
        self.window.clear();
    }

    /// Gives a point if one is due after `points`.
    pub fn push(&mut self, seen: Observation, points: &[Point]) -> Option<Point> {
        if !self.window.push(
            seen.time,
            [seen.celsius, seen.emf, seen.cold],
            self.rules.window,
        ) {
            return None;
        }
        let stability = self.stability()?;
        let is_due = match self.rules.mode {
            Mode::Steady => stability.is_steady(),
            Mode::Ramp => {
                stability.filled >= 1.0
                    && stability.noise <= 1.0
                    && stability.rate.abs() <= FASTEST_RAMP
            }
            Mode::ByKey => false,
        };
        let is_new = |point: &Point| {
            points
                .last()
                .is_none_or(|last| (point.celsius - last.celsius).abs() >= self.rules.spacing)
        };
        self.point(points).filter(|point| is_due && is_new(point))
    }

    pub fn stability(&self) -> Option<Stability> {
        let (rules, [celsius, emf, _]) = (self.rules, self.window.sums(self.rules.window)?);
        let (rate, deviations) = (60.0 * celsius.slope(), [celsius.noise(), emf.noise()]);
        Some(Stability {
            // Drift and noise mean nothing with fewer than five readings.
            filled: (self.window.filled() / rules.window)
                .min(celsius.count() as f64 / 5.0)
                .min(1.0),
            drift: rate.abs().max((60.0 * emf.slope() / MV_PER_DEGREE).abs()) / rules.drift,
            noise: (deviations[0] / rules.noise[0]).max(deviations[1] / rules.noise[1]),
            rate,
            deviations,
        })
    }

    /// The mean of the whole window if it is steady, and otherwise of its latest part.
    pub fn point(&self, points: &[Point]) -> Option<Point> {
        let stability = self.stability()?;
        let seconds = self.rules.window / if stability.is_steady() { 1.0 } else { 6.0 };
        let [celsius, emf, cold] = self.window.sums(seconds)?.each_ref().map(Sums::mean);
        let point = Point {
            noise: stability.deviations,
            cold: Some(cold),
            ..Point::after(points, celsius, emf)
        };
        Some(Point {
            cooling: if stability.drift > 1.0 {
                stability.rate < 0.0
            } else {
                point.cooling
            },
            ..point
        })
    }
}
