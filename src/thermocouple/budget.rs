//! The uncertainty of a comparison calibration.

use super::Kind;

/// Bounds, each taken as a rectangular distribution. The usual values are assumed, and the user should put in their own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Allowances {
    /// The reference's tolerance is the larger of so many °C and so many per cent.
    pub reference_degrees: f64,
    pub reference_percent: f64,
    /// Of the instrument, in mV. The resolution is the size of one step.
    pub accuracy: f64,
    pub resolution: f64,
    /// °C.
    pub cold_junction: f64,
    pub furnace: f64,
}

impl Allowances {
    /// Class 2 wire, and an instrument good to 0.1 % of a ±50 mV range.
    pub fn usual(reference: Kind) -> Self {
        let (reference_degrees, reference_percent) = match reference {
            Kind::B | Kind::R | Kind::S => (1.5, 0.25),
            Kind::T => (1.0, 0.75),
            Kind::E | Kind::J | Kind::K | Kind::N => (2.5, 0.75),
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    pub const ALL: [Self; 8] = [
        Self::Fit,
        Self::Repeatability,
        Self::Reference,
        Self::Accuracy,
        Self::Resolution,
        Self::ColdJunction,
        Self::Furnace,
        Self::Hysteresis,
    ];

    pub fn id(self) -> &'static str {
        [
            "fit",
            "repeatability",
            "reference",
            "accuracy",
            "resolution",
            "cold_junction",
            "furnace",
            "hysteresis",
        ][self as usize]
    }
}

/// What the points themselves show at one place on the curve, in °C.
pub struct Evidence {
    pub celsius: f64,
    /// °C per mV, of the pair.
    pub slope: f64,
    /// Standard uncertainties.
    pub fit: f64,
    pub repeatability: f64,
    /// Cooling less heating.
    pub hysteresis: f64,
}

/// Standard uncertainties in °C, in the order of `Contribution::ALL`.
pub fn standard_uncertainties(allowances: &Allowances, reference: Kind, at: &Evidence) -> [f64; 8] {
    let rectangular = |half_width: f64| half_width.abs() / 3f64.sqrt();
    // The instrument reads two channels, and a millivolt is worth a different number of degrees on each.
    let degrees_per_mv = at
        .slope
        .hypot(1.0 / reference.sensitivity(at.celsius).abs().max(1e-4));
    [
        at.fit,
        at.repeatability,
        rectangular(
            allowances
                .reference_degrees
                .max(at.celsius.abs() * allowances.reference_percent / 100.0),
        ),
        rectangular(allowances.accuracy * degrees_per_mv),
        rectangular(allowances.resolution / 2.0 * degrees_per_mv),
        rectangular(allowances.cold_junction),
        rectangular(allowances.furnace),
        rectangular(at.hysteresis / 2.0),
    ]
}

/// With a coverage factor of 2.
pub fn expanded(standard: &[f64; 8]) -> f64 {
    2.0 * standard.iter().map(|part| part * part).sum::<f64>().sqrt()
}
