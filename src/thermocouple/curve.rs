//! The calibration curve, which converts a tool-work pair's EMF to a temperature.

use super::Budget;
use crate::units::Span;

/// The slope's sign is checked at the ends of this many even steps along the curve.
const MONOTONIC_CHECK_STEPS: u32 = 1000;

/// A curve is a polynomial from mV to °C, with its range and its uncertainty.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// The coefficients cᵢ of °C = Σ cᵢ·mVⁱ.
    pub coefficients: Vec<f64>,
    /// The range of EMF that was calibrated, in mV.
    pub range: Span,
    /// The cold junction's temperature during the calibration, in °C.
    pub cold: f64,
    /// The expanded uncertainty (k = 2) in °C, at even steps over the range. This list is never empty.
    pub uncertainties: Vec<f64>,
    /// The budget at the place where the uncertainty is largest.
    pub budget: Budget,
}

impl Curve {
    /// Converts an EMF in mV to a temperature in °C.
    pub fn celsius(&self, emf: f64) -> f64 {
        super::polynomial(&self.coefficients, emf)
    }

    /// Returns the curve's derivative at an EMF, in °C/mV.
    pub(super) fn slope(&self, emf: f64) -> f64 {
        let mut slope = 0.0;
        for power in (1..self.coefficients.len()).rev() {
            slope = slope * emf + power as f64 * self.coefficients[power];
        }
        slope
    }

    /// Returns the EMF that would have been read with the cold junction as it was in the calibration.
    ///
    /// `cold` is the cold junction's temperature now. A warmer cold junction gives less EMF.
    pub fn corrected(&self, emf: f64, cold: f64) -> f64 {
        if cold == self.cold {
            return emf;
        }

        // The cold junction lies at 0 mV on the curve, so the slope is taken as near to that as the range allows.
        let nearest_to_zero = f64::clamp(0.0, self.range.low, self.range.high);
        emf + (cold - self.cold) / self.slope(nearest_to_zero)
    }

    /// Interpolates the expanded uncertainty at an EMF, in °C. Beyond the range it is that of the nearer end.
    pub fn uncertainty(&self, emf: f64) -> f64 {
        let share_of_range = ((emf - self.range.low) / self.range.width()).clamp(0.0, 1.0);
        let last_index = self.uncertainties.len() - 1;
        let position = share_of_range * last_index as f64;

        let index = position as usize;
        let before = self.uncertainties[index];
        let after = self.uncertainties[(index + 1).min(last_index)];
        Span::new(before, after).at(position.fract())
    }

    /// Returns the largest expanded uncertainty over the range, in °C.
    pub fn largest_uncertainty(&self) -> f64 {
        self.budget.expanded()
    }

    /// Says whether the curve only rises, or only falls, over its range.
    pub fn is_monotonic(&self) -> bool {
        let slope_at = |step: u32| {
            let share_of_range = f64::from(step) / f64::from(MONOTONIC_CHECK_STEPS);
            self.slope(self.range.at(share_of_range))
        };
        (0..=MONOTONIC_CHECK_STEPS).all(|step| slope_at(step) > 0.0)
            || (0..=MONOTONIC_CHECK_STEPS).all(|step| slope_at(step) < 0.0)
    }

    /// Returns the range of temperature between the curve's two ends, in °C.
    pub fn temperatures(&self) -> Span {
        let at_low_emf = self.celsius(self.range.low);
        let at_high_emf = self.celsius(self.range.high);
        Span::new(at_low_emf.min(at_high_emf), at_low_emf.max(at_high_emf))
    }
}
