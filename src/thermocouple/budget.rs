//! The uncertainty budget of a comparison calibration.

use strum::{IntoStaticStr, VariantArray};

use super::ThermocoupleType;

/// The expanded uncertainty is this many times the combined standard uncertainty.
const COVERAGE_FACTOR: f64 = 2.0;

/// The reference's sensitivity counts as at least this many mV/°C, because type B's passes through zero.
const LEAST_SENSITIVITY: f64 = 1e-4;

/// The allowances are bounds on the errors that the points cannot show. Each is taken as a rectangular distribution.
///
/// The usual values are assumptions, and the user should put in their own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Allowances {
    /// The reference's tolerance is the larger of this many °C and `reference_percent` of its temperature.
    pub reference_degrees: f64,
    pub reference_percent: f64,
    /// The instrument's accuracy, in mV.
    pub accuracy: f64,
    /// The size of one step of the instrument's reading, in mV.
    pub resolution: f64,
    /// The error in the cold junction's temperature, in °C.
    pub cold_junction: f64,
    /// The difference in temperature between the two junctions in the furnace, in °C.
    pub furnace: f64,
}

impl Allowances {
    /// Returns the allowances for class 2 wire, and an instrument good to 0.1 % of a ±50 mV range.
    pub fn usual(reference: ThermocoupleType) -> Self {
        let reference_degrees = match reference {
            ThermocoupleType::B | ThermocoupleType::R | ThermocoupleType::S => 1.5,
            ThermocoupleType::T => 1.0,
            ThermocoupleType::E
            | ThermocoupleType::J
            | ThermocoupleType::K
            | ThermocoupleType::N => 2.5,
        };
        let reference_percent = match reference {
            ThermocoupleType::B | ThermocoupleType::R | ThermocoupleType::S => 0.25,
            ThermocoupleType::E
            | ThermocoupleType::J
            | ThermocoupleType::K
            | ThermocoupleType::N
            | ThermocoupleType::T => 0.75,
        };
        Self {
            reference_degrees,
            reference_percent,
            accuracy: 0.05,
            resolution: 0.001,
            cold_junction: 1.0,
            furnace: 2.0,
        }
    }
}

/// A contribution is one source of uncertainty, and so one row of the budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Contribution {
    Fit,
    Repeatability,
    Reference,
    Accuracy,
    Resolution,
    ColdJunction,
    Furnace,
    Hysteresis,
}

impl Contribution {
    /// Returns the contribution's name in saved files, in JSON and in message keys.
    pub fn id(self) -> &'static str {
        self.into()
    }
}

/// The evidence is what the points themselves show at one place on the curve.
pub struct Evidence {
    /// The temperature at that place.
    pub celsius: f64,
    /// The slope of the pair's curve there, in °C/mV.
    pub slope: f64,
    /// The standard uncertainty of the fit, in °C.
    pub fit: f64,
    /// The standard uncertainty from the noise of the readings, in °C.
    pub repeatability: f64,
    /// How far the cooling points lie above the heating ones, in °C.
    pub hysteresis: f64,
}

/// A budget holds the standard uncertainty of each contribution, in °C, at one place on the curve.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Budget {
    pub fit: f64,
    pub repeatability: f64,
    pub reference: f64,
    pub accuracy: f64,
    pub resolution: f64,
    pub cold_junction: f64,
    pub furnace: f64,
    pub hysteresis: f64,
}

impl Budget {
    pub(super) fn new(
        allowances: &Allowances,
        reference: ThermocoupleType,
        evidence: &Evidence,
    ) -> Self {
        let proportional_tolerance = evidence.celsius.abs() * allowances.reference_percent / 100.0;
        let reference_tolerance = allowances.reference_degrees.max(proportional_tolerance);

        // The instrument reads two channels, and a millivolt is worth a different number of degrees on each.
        let sensitivity = reference.sensitivity(evidence.celsius).abs();
        let reference_slope = 1.0 / sensitivity.max(LEAST_SENSITIVITY);
        let degrees_per_millivolt = evidence.slope.hypot(reference_slope);

        Self {
            fit: evidence.fit,
            repeatability: evidence.repeatability,
            reference: rectangular(reference_tolerance),
            accuracy: rectangular(allowances.accuracy * degrees_per_millivolt),
            resolution: rectangular(allowances.resolution / 2.0 * degrees_per_millivolt),
            cold_junction: rectangular(allowances.cold_junction),
            furnace: rectangular(allowances.furnace),
            hysteresis: rectangular(evidence.hysteresis / 2.0),
        }
    }

    fn standard_uncertainty(&self, contribution: Contribution) -> f64 {
        match contribution {
            Contribution::Fit => self.fit,
            Contribution::Repeatability => self.repeatability,
            Contribution::Reference => self.reference,
            Contribution::Accuracy => self.accuracy,
            Contribution::Resolution => self.resolution,
            Contribution::ColdJunction => self.cold_junction,
            Contribution::Furnace => self.furnace,
            Contribution::Hysteresis => self.hysteresis,
        }
    }

    /// Lists each contribution with its standard uncertainty.
    pub fn rows(&self) -> impl Iterator<Item = (Contribution, f64)> {
        Contribution::VARIANTS
            .iter()
            .copied()
            .map(|contribution| (contribution, self.standard_uncertainty(contribution)))
    }

    /// Returns the combined standard uncertainty in °C, which is the contributions' sum in quadrature.
    pub fn combined(&self) -> f64 {
        let variance: f64 = self.rows().map(|(_, value)| value * value).sum();
        variance.sqrt()
    }

    /// Returns the expanded uncertainty (k = 2), in °C.
    pub fn expanded(&self) -> f64 {
        COVERAGE_FACTOR * self.combined()
    }
}

/// Returns the standard deviation of a rectangular distribution.
fn rectangular(half_width: f64) -> f64 {
    half_width.abs() / 3f64.sqrt()
}
