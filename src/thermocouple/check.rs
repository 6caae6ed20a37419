//! Checks of the wiring, before an hour is spent at the furnace.

use super::window::Sums;
use super::{History, Observation};

/// The reference must move this far, in °C, to show whether the pair follows it.
pub const WARMING: f64 = 20.0;

/// With the junction at the cold end's temperature there should be no EMF. This much, in mV, is some 7 °C.
const LARGEST_ZERO: f64 = 0.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Zero {
    /// The EMF, in mV.
    Good(f64),
    Offset(f64),
}

/// `None` while the junction is too warm to tell.
pub fn zero(seen: Observation) -> Option<Zero> {
    ((seen.celsius - seen.cold).abs() <= 3.0).then_some(if seen.emf.abs() <= LARGEST_ZERO {
        Zero::Good(seen.emf)
    } else {
        Zero::Offset(seen.emf)
    })
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Response {
    /// mV per 100 °C.
    Follows(f64),
    Reversed,
    /// An open input floats, and can look like a reading.
    DoesNotFollow,
}

/// Judged on the latest stretch over which the reference moved enough; `None` if there is none yet.
pub fn response(history: &History) -> Option<Response> {
    let sound = history
        .rows()
        .iter()
        .rev()
        .filter(|row| row[1].is_finite() && row[2].is_finite());
    let (latest, mut stretch) = (sound.clone().next()?[1], Vec::new());
    for row in sound {
        stretch.push([row[1], row[2]]);
        if (row[1] - latest).abs() >= WARMING && stretch.len() >= 8 {
            let line = Sums::of(stretch);
            // A tenth of the least that a tool-work pair gives.
            return Some(match 100.0 * line.slope() {
                slope if slope.abs() < 0.1 || line.explained() < 0.7 => Response::DoesNotFollow,
                slope if slope < 0.0 => Response::Reversed,
                slope => Response::Follows(slope),
            });
        }
    }
    None
}
