//! The eight standard thermocouples, by the ITS-90 reference functions.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::units::Span;

/// Printed tables round to a microvolt, so their end values may lie this many mV outside the true range.
const TABLE_ROUNDING: f64 = 0.0005;

/// Below this temperature, in °C, type B gives the same EMF at two temperatures.
const TYPE_B_UNIQUE_FROM: f64 = 42.2;

/// The bisection ends when it has bracketed the temperature to this many °C.
const BISECTION_TOLERANCE: f64 = 1e-9;

static REFERENCE_FUNCTIONS: LazyLock<BTreeMap<ThermocoupleType, Vec<Branch>>> =
    LazyLock::new(|| {
        ron::from_str(include_str!("../../assets/its90.ron")).expect("a test reads every type")
    });

/// The kind of a standard thermocouple is its letter type.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
// The errors of reading a file call the type by this name.
#[serde(rename = "Kind")]
pub enum ThermocoupleType {
    B,
    E,
    J,
    K,
    N,
    R,
    S,
    T,
}

/// This error says which input lies outside the reference function, and gives the range that is allowed for it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OutOfRange {
    Celsius(Span),
    ColdJunction(Span),
    /// The allowed EMFs depend on the cold junction's temperature.
    Emf(Span),
}

/// A branch is a reference function over one range of temperature.
#[derive(Deserialize)]
struct Branch {
    from: f64,
    to: f64,
    #[serde(rename = "c")]
    coefficients: Vec<f64>,
    /// The constants (a₀, a₁, a₂) of the exponential term, which only type K has.
    #[serde(default)]
    bump: Option<(f64, f64, f64)>,
}

impl Branch {
    /// Returns E = Σ cᵢ·tⁱ + a₀·exp(a₁·(t − a₂)²) in mV, for t in °C (NIST Monograph 175).
    fn emf(&self, celsius: f64) -> f64 {
        let exponential_term = match self.bump {
            Some((a0, a1, a2)) => a0 * (a1 * (celsius - a2).powi(2)).exp(),
            None => 0.0,
        };
        super::polynomial(&self.coefficients, celsius) + exponential_term
    }
}

impl ThermocoupleType {
    pub fn letter(self) -> &'static str {
        self.into()
    }

    pub fn from_letter(letter: &str) -> Option<Self> {
        letter.parse().ok()
    }

    /// Returns the branches of the reference function, from the coldest up.
    fn branches(self) -> &'static [Branch] {
        &REFERENCE_FUNCTIONS[&self]
    }

    /// Returns the temperatures that the reference function covers, in °C.
    pub fn range(self) -> Span {
        let branches = self.branches();
        let coldest = &branches[0];
        let hottest = &branches[branches.len() - 1];
        Span::new(coldest.from, hottest.to)
    }

    /// Returns the EMF in mV with the cold junction at 0 °C.
    fn standard_emf(self, celsius: f64) -> f64 {
        let branches = self.branches();
        let hottest = &branches[branches.len() - 1];
        let branch = branches.iter().find(|branch| celsius <= branch.to);
        branch.unwrap_or(hottest).emf(celsius)
    }

    fn cold_junction_emf(self, cold: f64) -> Result<f64, OutOfRange> {
        if !self.range().contains(cold) {
            return Err(OutOfRange::ColdJunction(self.range()));
        }
        Ok(self.standard_emf(cold))
    }

    /// Returns the EMF in mV with the hot junction at `celsius` and the cold junction at `cold`, both in °C.
    pub fn emf(self, celsius: f64, cold: f64) -> Result<f64, OutOfRange> {
        let cold_emf = self.cold_junction_emf(cold)?;
        if !self.range().contains(celsius) {
            return Err(OutOfRange::Celsius(self.range()));
        }
        Ok(self.standard_emf(celsius) - cold_emf)
    }

    /// Returns the hot junction's temperature in °C, from the EMF in mV and the cold junction's temperature in °C.
    ///
    /// The cold junction is compensated in voltage. The forward function is inverted by bisection, because NIST's own
    /// inverse polynomials are up to 0.05 °C off and cover less.
    pub fn celsius(self, emf: f64, cold: f64) -> Result<f64, OutOfRange> {
        let cold_emf = self.cold_junction_emf(cold)?;

        let mut temperatures = self.range();
        let mut margin_below = TABLE_ROUNDING;
        if self == Self::B {
            temperatures.low = TYPE_B_UNIQUE_FROM;
            margin_below = 0.0;
        }

        let emfs = Span::new(
            self.standard_emf(temperatures.low) - cold_emf,
            self.standard_emf(temperatures.high) - cold_emf,
        );
        let accepted = emfs.low - margin_below..=emfs.high + TABLE_ROUNDING;
        if !accepted.contains(&emf) {
            return Err(OutOfRange::Emf(emfs));
        }
        Ok(self.bisect(emf + cold_emf, temperatures))
    }

    /// Finds the temperature, within a bracket, that gives this EMF with the cold junction at 0 °C.
    fn bisect(self, standard_emf: f64, bracket: Span) -> f64 {
        let mut low = bracket.low;
        let mut high = bracket.high;
        while high - low > BISECTION_TOLERANCE {
            let middle = (low + high) / 2.0;
            if self.standard_emf(middle) < standard_emf {
                low = middle;
            } else {
                high = middle;
            }
        }
        (low + high) / 2.0
    }

    /// Returns the Seebeck coefficient in mV/°C, as the rise in EMF over the degree that is centred on `celsius`.
    pub fn sensitivity(self, celsius: f64) -> f64 {
        let range = self.range();
        let centre = celsius.clamp(range.low + 0.5, range.high - 0.5);
        self.standard_emf(centre + 0.5) - self.standard_emf(centre - 0.5)
    }
}
