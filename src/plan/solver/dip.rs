//! The least value along one line. The line is sampled from end to end, and the deepest dips are then
//! narrowed by golden sections.

use std::cmp::Ordering;

use super::Point;

/// How many of the dips among the samples are narrowed.
const DIPS_TRIED: usize = 3;

/// The shorter part of a golden section, (3 − √5)/2.
const GOLDEN: f64 = 0.381_966_011_250_105;

/// A point with its merit.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub at: Point,
    /// How far it is beyond the curves. Making this least leads into a region too thin for the samples to hit.
    pub violation: f64,
    /// Less is better.
    pub score: f64,
}

impl Sample {
    pub fn is_feasible(&self) -> bool {
        self.violation == 0.0
    }

    fn beats(&self, other: &Self) -> bool {
        self.violation < other.violation
            || (self.violation == other.violation && self.score < other.score)
    }

    fn better_first(&self, other: &Self) -> Ordering {
        if self.beats(other) {
            Ordering::Less
        } else if other.beats(self) {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    }
}

/// Three places on the line. The best sample so far is at the middle one.
struct Bracket {
    low: f64,
    middle: f64,
    high: f64,
}

/// The best sample on a line. `places` ascend, and there is at least one.
pub fn least(places: &[f64], precision: f64, sample_at: &dyn Fn(f64) -> Sample) -> Sample {
    let samples: Vec<Sample> = places.iter().map(|place| sample_at(*place)).collect();
    let last = samples.len() - 1;

    let is_dip = |index: usize| {
        let falls_into_it = index == 0 || samples[index].beats(&samples[index - 1]);
        let falls_no_further = index == last || !samples[index + 1].beats(&samples[index]);
        falls_into_it && falls_no_further
    };
    let mut dips: Vec<usize> = (0..=last).filter(|index| is_dip(*index)).collect();
    dips.sort_by(|one, other| samples[*one].better_first(&samples[*other]));

    let narrowed = dips.into_iter().take(DIPS_TRIED).map(|dip| {
        let bracket = Bracket {
            low: places[dip.saturating_sub(1)],
            middle: places[dip],
            high: places[last.min(dip + 1)],
        };
        narrow(bracket, samples[dip], precision, sample_at)
    });
    narrowed.min_by(Sample::better_first).unwrap_or(samples[0])
}

/// It keeps the best sample seen, so the jump at the edge of the region does not mislead it.
fn narrow(
    bracket: Bracket,
    mut best: Sample,
    precision: f64,
    sample_at: &dyn Fn(f64) -> Sample,
) -> Sample {
    let Bracket {
        mut low,
        mut middle,
        mut high,
    } = bracket;

    // At an end of the line, one small step inward shows whether the end itself is the best.
    if middle == low || middle == high {
        let just_inside = middle + 1e-6 * (low + high - 2.0 * middle);
        if !sample_at(just_inside).beats(&best) {
            return best;
        }
    }

    while high - low > precision {
        let far_end = if high - middle > middle - low {
            high
        } else {
            low
        };
        let probe = middle + GOLDEN * (far_end - middle);
        let sample = sample_at(probe);
        if sample.beats(&best) {
            if probe > middle {
                low = middle;
            } else {
                high = middle;
            }
            middle = probe;
            best = sample;
        } else if probe > middle {
            high = probe;
        } else {
            low = probe;
        }
    }
    best
}
