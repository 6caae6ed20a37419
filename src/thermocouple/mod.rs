//! Reference thermocouples, and calibrating a tool-work pair against one.
//!
//! Throughout, temperatures are in °C and EMFs in mV. "The pair" is the tool and the workpiece acting as a
//! thermocouple, and "the reference" is the standard thermocouple beside it in the furnace.

mod budget;
pub mod check;
mod curve;
mod fitting;
mod history;
mod its90;
mod line_fit;
mod recorder;
mod window;

pub use budget::{Allowances, Budget, Contribution};
pub use curve::Curve;
pub use fitting::{CurveError, Fitting, HIGHEST_DEGREE};
pub use history::History;
pub use its90::{OutOfRange, ThermocoupleType};
pub use recorder::{Mode, Observation, Recorder, Rules, Stability};

use crate::units::Span;

/// Evaluates Σ cᵢ·xⁱ by Horner's rule. The constant term comes first.
pub fn polynomial(coefficients: &[f64], x: f64) -> f64 {
    let mut sum = 0.0;
    for coefficient in coefficients.iter().rev() {
        sum = sum * x + coefficient;
    }
    sum
}

/// The setup says what is being calibrated, against what, and by whom.
#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub tool: String,
    pub work: String,
    pub operator: String,
    /// The type of the reference thermocouple.
    pub reference: ThermocoupleType,
    /// The certificate of the reference thermocouple.
    pub certificate: String,
    /// The cold junction's temperature in °C. It is used unless the cold junction is measured.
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
        Self {
            tool: String::new(),
            work: String::new(),
            operator: String::new(),
            reference: ThermocoupleType::K,
            certificate: String::new(),
            cold: 22.0,
            cold_is_measured: false,
            instrument: String::new(),
            date: String::new(),
            simulated: false,
            allowances: Allowances::usual(ThermocoupleType::K),
        }
    }
}

/// The noise of a point is the standard deviation of the readings behind it, on each channel.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Noise {
    pub celsius: f64,
    pub emf: f64,
}

/// A calibration point pairs the reference's temperature with the pair's EMF. Both are means of steady readings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub celsius: f64,
    pub emf: f64,
    /// The noise is zero for a point that was typed or imported.
    pub noise: Noise,
    /// The cold junction's temperature, if it is known for this point.
    pub cold: Option<f64>,
    /// Whether the point was taken on the way down.
    pub cooling: bool,
    /// Whether the curve is fitted to this point.
    pub used: bool,
}

impl Point {
    /// The temperature of a typed or imported point must lie within this range, in °C.
    pub const PLAUSIBLE_CELSIUS: Span = Span::new(-273.0, 2500.0);

    /// The EMF of a typed or imported point must lie within this range, in mV.
    pub const PLAUSIBLE_EMF: Span = Span::new(-1000.0, 1000.0);

    /// Makes the point that follows `earlier`. It counts as cooling if it is colder than the last of them.
    pub fn after(earlier: &[Self], celsius: f64, emf: f64) -> Self {
        Self {
            celsius,
            emf,
            noise: Noise::default(),
            cold: None,
            cooling: earlier.last().is_some_and(|last| celsius < last.celsius),
            used: true,
        }
    }
}

/// A run is a calibration while it is being made.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Run {
    pub setup: Setup,
    pub points: Vec<Point>,
}

/// A calibration is a finished run, with the curve that was fitted to it.
#[derive(Clone, Debug, PartialEq)]
pub struct Calibration {
    pub run: Run,
    pub curve: Curve,
}

/// A trial pass is a short cut at fixed cutting data, whose steady EMF rates one insert on one bar.
///
/// `SPEED`, `FEED` and `DEPTH` are the cutting data at which the force model's authors define the EMF E.
#[derive(Clone, Debug, PartialEq)]
pub struct TrialPass {
    pub name: String,
    /// The steady EMF, in mV.
    pub emf: f64,
    pub date: String,
    pub simulated: bool,
}

impl TrialPass {
    /// The cutting speed, in m/min.
    pub const SPEED: f64 = 100.0;
    /// The feed, in mm/rev.
    pub const FEED: f64 = 0.1;
    /// The depth of cut, in mm.
    pub const DEPTH: f64 = 1.0;

    /// The plausible EMFs, in mV. Less means a tool in the air or a reversed pair, and no thermocouple gives more.
    pub const PLAUSIBLE: Span = Span::new(0.5, 60.0);

    /// Returns the spindle speed, in rev/min, that gives `SPEED` on a bar of this diameter in mm.
    pub fn spindle_speed(diameter: f64) -> f64 {
        1000.0 * Self::SPEED / (std::f64::consts::PI * diameter)
    }
}

#[cfg(test)]
mod tests;
