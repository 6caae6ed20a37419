//! The eight standard thermocouples, by the ITS-90 reference functions.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::units::Span;

/// Printed tables round to a microvolt, so their end values may lie this far outside, in mV.
const ROUNDING: f64 = 0.0005;

/// Below this, in °C, type B gives the same EMF at two temperatures.
const TYPE_B_UNIQUE: f64 = 42.2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Kind {
    B,
    E,
    J,
    K,
    N,
    R,
    S,
    T,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OutOfRange {
    Celsius(Span),
    ColdJunction(Span),
    /// The EMFs that this cold junction allows.
    Emf(Span),
}

#[derive(Deserialize)]
struct Branch {
    from: f64,
    to: f64,
    c: Vec<f64>,
    #[serde(default)]
    bump: Option<(f64, f64, f64)>,
}

impl Kind {
    pub const ALL: [Self; 8] = [
        Self::B,
        Self::E,
        Self::J,
        Self::K,
        Self::N,
        Self::R,
        Self::S,
        Self::T,
    ];

    pub fn letter(self) -> &'static str {
        ["B", "E", "J", "K", "N", "R", "S", "T"][self as usize]
    }

    fn branches(self) -> &'static [Branch] {
        static ALL: LazyLock<BTreeMap<Kind, Vec<Branch>>> = LazyLock::new(|| {
            ron::from_str(include_str!("../../assets/its90.ron")).expect("a test reads every type")
        });
        &ALL[&self]
    }

    /// °C.
    pub fn range(self) -> Span {
        let branches = self.branches();
        Span::new(branches[0].from, branches[branches.len() - 1].to)
    }

    /// mV, with the cold junction at 0 °C.
    fn standard_emf(self, celsius: f64) -> f64 {
        let branches = self.branches();
        let branch = branches
            .iter()
            .find(|branch| celsius <= branch.to)
            .unwrap_or(&branches[branches.len() - 1]);
        let bump = branch.bump.map_or(0.0, |(height, spread, centre)| {
            height * (spread * (celsius - centre).powi(2)).exp()
        });
        super::polynomial(&branch.c, celsius) + bump
    }

    fn cold_emf(self, cold: f64) -> Result<f64, OutOfRange> {
        if self.range().contains(cold) {
            Ok(self.standard_emf(cold))
        } else {
            Err(OutOfRange::ColdJunction(self.range()))
        }
    }

    pub fn emf(self, celsius: f64, cold: f64) -> Result<f64, OutOfRange> {
        let at_cold = self.cold_emf(cold)?;
        if self.range().contains(celsius) {
            Ok(self.standard_emf(celsius) - at_cold)
        } else {
            Err(OutOfRange::Celsius(self.range()))
        }
    }

    /// The cold junction is compensated in voltage, and the forward function is inverted by bisection: NIST's own
    /// inverse polynomials are up to 0.05 °C off and cover less.
    pub fn celsius(self, emf: f64, cold: f64) -> Result<f64, OutOfRange> {
        let at_cold = self.cold_emf(cold)?;
        let Span { mut low, mut high } = self.range();
        if self == Self::B {
            low = TYPE_B_UNIQUE;
        }
        let covered = Span::new(
            self.standard_emf(low) - at_cold,
            self.standard_emf(high) - at_cold,
        );
        let slack_below = if self == Self::B { 0.0 } else { ROUNDING };
        if !(covered.low - slack_below..=covered.high + ROUNDING).contains(&emf) {
            return Err(OutOfRange::Emf(covered));
        }
        while high - low > 1e-9 {
            let middle = (low + high) / 2.0;
            if self.standard_emf(middle) < emf + at_cold {
                low = middle
            } else {
                high = middle
            }
        }
        Ok((low + high) / 2.0)
    }

    /// The Seebeck coefficient, in mV/°C.
    pub fn sensitivity(self, celsius: f64) -> f64 {
        let at = celsius.clamp(self.range().low + 0.5, self.range().high - 0.5);
        self.standard_emf(at + 0.5) - self.standard_emf(at - 0.5)
    }
}
