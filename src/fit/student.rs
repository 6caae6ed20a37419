//! Student's t distribution.
//!
//! With no degrees of freedom there is no distribution. The results are then NaN, like those of
//! any other undefined arithmetic, so that no comparison with them holds.

use statrs::distribution::{ContinuousCDF, StudentsT};

use super::SIGNIFICANT;

/// Beyond this, it is the normal distribution to five digits, and its series converge slowly.
const MOST_DEGREES_OF_FREEDOM: f64 = 1e5;

fn distribution(degrees_of_freedom: usize) -> Option<StudentsT> {
    let capped = (degrees_of_freedom as f64).min(MOST_DEGREES_OF_FREEDOM);
    StudentsT::new(0.0, 1.0, capped).ok()
}

/// Returns the two-sided p-value of `t`. A `t` that is NaN gives NaN.
pub fn p_value(t: f64, degrees_of_freedom: usize) -> f64 {
    if t.is_infinite() {
        return 0.0;
    }
    match distribution(degrees_of_freedom) {
        Some(distribution) if t.is_finite() => 2.0 * distribution.sf(t.abs()),
        Some(_) | None => f64::NAN,
    }
}

/// Returns the t beyond which an estimate is significant.
pub fn critical_t(degrees_of_freedom: usize) -> f64 {
    match distribution(degrees_of_freedom) {
        Some(distribution) => distribution.inverse_cdf(1.0 - SIGNIFICANT / 2.0),
        None => f64::NAN,
    }
}
