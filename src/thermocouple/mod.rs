//! Reference thermocouples, and calibrating a tool-work pair against one.

mod budget;
pub mod check;
mod curve;
mod history;
mod its90;
mod recorder;
mod window;

pub use budget::{Allowances, Contribution};
pub use curve::{Curve, CurveError, Fitting, HIGHEST_DEGREE};
pub use history::History;
pub use its90::{Kind, OutOfRange};
pub use recorder::{Mode, Observation, Recorder, Rules, Stability};

use crate::units::Span;

/// By Horner's rule. The constant comes first.
pub fn polynomial(coefficients: &[f64], x: f64) -> f64 {
    coefficients
        .iter()
        .rev()
        .fold(0.0, |sum, coefficient| sum * x + coefficient)
}

/// What is being calibrated, against what, and by whom.
#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub tool: String,
    pub work: String,
    pub operator: String,
    pub reference: Kind,
    /// The reference thermocouple's.
    pub certificate: String,
    /// °C. It is used unless the cold junction is measured.
    pub cold: f64,
    pub cold_is_measured: bool,
    pub instrument: String,
    pub date: String,
    /// Whether any point came from the simulated instrument.
    pub simulated: bool,
    pub allowances: Allowances,
}

impl Default for Setup {
    fn default() -> Self {
        let (tool, work, operator, certificate, instrument, date) = Default::default();
        let (reference, allowances) = (Kind::K, Allowances::usual(Kind::K));
        Self {
            tool,
            work,
            operator,
            reference,
            certificate,
            cold: 22.0,
            cold_is_measured: false,
            instrument,
            date,
            simulated: false,
            allowances,
        }
    }
}

/// A mean of steady readings. Temperatures are in °C and EMFs in mV.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub celsius: f64,
    pub emf: f64,
    /// The standard deviations of the readings behind it, in the same order. Zero for a typed point.
    pub noise: [f64; 2],
    /// Of the cold junction, where it is known for this point.
    pub cold: Option<f64>,
    pub cooling: bool,
    pub used: bool,
}

impl Point {
    /// Of a typed or imported point, in °C and in mV.
    pub const PLAUSIBLE: [Span; 2] = [Span::new(-273.0, 2500.0), Span::new(-1000.0, 1000.0)];

    /// A point that was typed or imported. It counts as cooling if it is below the one before.
    pub fn after(points: &[Self], celsius: f64, emf: f64) -> Self {
        let cooling = points.last().is_some_and(|last| celsius < last.celsius);
        Self {
            celsius,
            emf,
            noise: [0.0; 2],
            cold: None,
            cooling,
            used: true,
        }
    }
}

/// A calibration while it is being made.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Run {
    pub setup: Setup,
    pub points: Vec<Point>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Calibration {
    pub run: Run,
    pub curve: Curve,
}

/// The steady EMF of a short pass at a set regime, which rates one insert on one bar.
#[derive(Clone, Debug, PartialEq)]
pub struct TrialPass {
    pub name: String,
    /// mV.
    pub emf: f64,
    pub date: String,
    pub simulated: bool,
}

impl TrialPass {
    /// The regime that the force model's authors define E at: m/min, mm/rev and mm.
    pub const SPEED: f64 = 100.0;
    pub const FEED: f64 = 0.1;
    pub const DEPTH: f64 = 1.0;

    /// mV. Less is a tool in the air or a reversed pair, and more is no thermocouple.
    pub const PLAUSIBLE: Span = Span::new(0.5, 60.0);

    pub fn spindle_speed(diameter: f64) -> f64 {
        1000.0 * Self::SPEED / (std::f64::consts::PI * diameter)
    }
}

#[cfg(test)]
mod tests;
