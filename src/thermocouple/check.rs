//! Checks of the wiring, before an hour is spent at the furnace.

use super::line_fit::LineFit;
use super::{History, Observation};

/// The reference must move by this many °C to show whether the pair follows it.
pub const WARMING: f64 = 20.0;

/// The zero can be checked while the hot junction is within this many °C of the cold one.
const ZERO_CHECK_RANGE: f64 = 3.0;

/// With both junctions at one temperature there should be no EMF. This many mV, some 7 °C, are tolerated.
const LARGEST_ZERO: f64 = 0.1;

/// The pair's response is judged on at least this many rows of the history.
const FEWEST_ROWS: usize = 8;

/// A flatter slope than this, in mV per 100 °C, is no response. It is a tenth of the least that a pair gives.
const LEAST_SLOPE: f64 = 0.1;

/// A pair follows the reference only if a straight line explains this share of the variation in its EMF.
const LEAST_R_SQUARED: f64 = 0.7;

/// The zero check judges the pair's EMF, given here in mV, while both junctions are at one temperature.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Zero {
    Good(f64),
    Offset(f64),
}

/// Checks the pair's zero. It gives `None` while the hot junction is too warm to tell.
pub fn zero(observation: Observation) -> Option<Zero> {
    let can_tell = (observation.celsius - observation.cold).abs() <= ZERO_CHECK_RANGE;
    if !can_tell {
        None
    } else if observation.emf.abs() <= LARGEST_ZERO {
        Some(Zero::Good(observation.emf))
    } else {
        Some(Zero::Offset(observation.emf))
    }
}

/// The response says how the pair's EMF moves with the reference's temperature.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Response {
    /// The EMF rises by this many mV per 100 °C.
    Follows(f64),
    /// The EMF falls as the temperature rises, so the leads are swapped.
    Reversed,
    /// The EMF takes no notice of the temperature. An open input floats like this, and can look like a reading.
    DoesNotFollow,
}

/// Judges the response on the latest stretch over which the reference moved by `WARMING`, if there is one yet.
pub fn response(history: &History) -> Option<Response> {
    let mut latest_celsius = None;
    let mut line = LineFit::default();
    for &[_time, celsius, emf] in history.rows().iter().rev() {
        if !celsius.is_finite() || !emf.is_finite() {
            continue;
        }
        line.add(celsius, emf);

        let latest = *latest_celsius.get_or_insert(celsius);
        if (celsius - latest).abs() >= WARMING && line.count() >= FEWEST_ROWS {
            return Some(judge(&line));
        }
    }
    None
}

/// Judges a line of EMF against temperature.
fn judge(line: &LineFit) -> Response {
    let slope = 100.0 * line.slope();
    if slope.abs() < LEAST_SLOPE || line.r_squared() < LEAST_R_SQUARED {
        Response::DoesNotFollow
    } else if slope < 0.0 {
        Response::Reversed
    } else {
        Response::Follows(slope)
    }
}
