//! Solving any model for one input: which feed gives Ra 1.6?
//!
//! The output is sampled over a wide range of the input, and each place where it meets the target is
//! narrowed down by bisection.

use std::cmp::Ordering;

use super::{Input, Model, Standing, Sweep};
use crate::units::{Span, number};

/// The usual range and the whole searched range are each sampled in this many steps.
const GRID_STEPS: usize = 400;

/// An output within this share of the target counts as equal to it.
const RELATIVE_TOLERANCE: f64 = 1e-9;

/// A change of sign is a root only if the output comes within this many tolerances of the target there.
const CROSSING_TOLERANCES: f64 = 1e3;

/// A stretch that meets the target over more than this share of the usual range is reported as a range.
const LEVEL_SHARE: f64 = 1e-3;

/// This caps the work on an output that oscillates.
const MAX_TURNING_POINTS: usize = 50;

const TERNARY_SEARCH_STEPS: usize = 60;
const BISECTION_STEPS: usize = 70;

/// The nearest that a model comes to a target.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Closest {
    pub output: f64,
    pub input: f64,
}

/// The values of one input at which an output equals a target.
#[derive(Clone, Debug, PartialEq)]
pub struct Inverse {
    /// The tested roots come first, and then those nearest the middle of the input's usual range.
    pub roots: Vec<Root>,
    /// The range of the input that was searched.
    pub searched: Span,
    /// The valid output that came closest to the target, and the input that gave it.
    pub closest: Option<Closest>,
}

/// One value of the input, or one range of values, that gives the target.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Root {
    pub value: f64,
    /// Where the output is level, as in a table, every input from here up to `value` gives the target.
    pub from: Option<f64>,
    /// Whether the model was tested at `value`.
    pub tested: bool,
}

impl Model {
    /// Finds the values of `input` at which `output` equals `target`, with the other `inputs` held.
    pub fn solve(&self, inputs: &[f64], input: usize, output: usize, target: f64) -> Inverse {
        let unknown = &self.inputs[input];
        let search = Search {
            sweep: Sweep::new(self, inputs, [input], output),
            target,
            usual: unknown.span(),
            tested: unknown.tested,
        };

        let searched = search_range(unknown);
        let grid = search_grid(searched, search.usual, inputs[input]);
        let samples = search.sample_with_turning_points(grid);

        Inverse {
            roots: search.roots(&samples),
            searched,
            closest: search.closest(&samples),
        }
    }
}

/// Gives a range far wider than the usual one, but within what the input accepts.
fn search_range(input: &Input) -> Span {
    // Three decades either way, or ten widths where the range is not positive.
    let usual = input.span();
    let wide = if usual.low > 0.0 {
        Span::new(usual.low / 1e3, usual.high * 1e3)
    } else {
        Span::new(usual.at(-10.0), usual.at(11.0))
    };

    let accepted = input.accepted.unwrap_or(wide);
    let low = if accepted.low == 0.0 {
        0.0
    } else {
        wide.low.max(accepted.low)
    };
    Span::new(low, wide.high.min(accepted.high))
}

/// Lists the inputs to sample, in order: densely over the usual range, thinly beyond it, and the current one.
fn search_grid(searched: Span, usual: Span, current: f64) -> Vec<f64> {
    let mut grid = Vec::with_capacity(2 * (GRID_STEPS + 1) + 1);
    for step in 0..=GRID_STEPS {
        let share = step as f64 / GRID_STEPS as f64;
        if searched.low > 0.0 {
            // A positive range is spaced evenly on a logarithmic scale.
            grid.push(searched.low * (searched.high / searched.low).powf(share));
        } else {
            grid.push(searched.at(share));
        }
        grid.push(usual.at(share));
    }
    grid.push(current);

    grid.retain(|input| searched.contains(*input));
    grid.sort_by(f64::total_cmp);
    // Inputs that differ only by rounding are one sample.
    grid.dedup_by(|later, earlier| (*later - *earlier).abs() <= 1e-9 * earlier.abs());
    grid
}

#[derive(Clone, Copy)]
struct Sample {
    input: f64,
    /// The output less the target.
    error: f64,
}

/// A place where the output meets the target. The model may yet prove invalid there.
enum Candidate {
    /// The output passes through the target between two samples.
    Crossing(f64),
    /// The output is within the tolerance over this range, which holds at least one sample.
    Stretch(Span),
}

struct Search<'a> {
    sweep: Sweep<&'a Model, 1>,
    target: f64,
    /// The range of the input that sliders and plots cover.
    usual: Span,
    tested: Option<Span>,
}

impl Search<'_> {
    fn error_at(&self, input: f64) -> f64 {
        let (output, _) = self.sweep.at([input]);
        output - self.target
    }

    fn standing_at(&self, input: f64) -> Standing {
        let (_, standing) = self.sweep.at([input]);
        standing
    }

    fn sample(&self, input: f64) -> Sample {
        Sample {
            input,
            error: self.error_at(input),
        }
    }

    /// Samples the grid and adds each peak and trough, so that two roots between neighbours are not missed.
    fn sample_with_turning_points(&self, grid: Vec<f64>) -> Vec<Sample> {
        let mut samples: Vec<Sample> = grid.into_iter().map(|input| self.sample(input)).collect();

        let mut turning_points = Vec::new();
        for [before, here, after] in samples.array_windows() {
            let rise_before = here.error - before.error;
            let rise_after = after.error - here.error;
            if rise_before * rise_after < 0.0 && turning_points.len() < MAX_TURNING_POINTS {
                let between = Span::new(before.input, after.input);
                turning_points.push(self.turning_point(between, rise_before.signum()));
            }
        }

        samples.extend(turning_points);
        samples.sort_by(|one, other| one.input.total_cmp(&other.input));
        samples
    }

    /// Finds a peak (`sign` is 1) or a trough (`sign` is −1) by ternary search.
    fn turning_point(&self, mut between: Span, sign: f64) -> Sample {
        for _ in 0..TERNARY_SEARCH_STEPS {
            let left = between.low + between.width() / 3.0;
            let right = between.high - between.width() / 3.0;
            if sign * self.error_at(left) < sign * self.error_at(right) {
                between.low = left;
            } else {
                between.high = right;
            }
        }
        self.sample(between.low)
    }

    /// Gives the valid roots, the most useful first.
    fn roots(&self, samples: &[Sample]) -> Vec<Root> {
        let mut roots: Vec<Root> = self
            .candidates(samples)
            .into_iter()
            .filter_map(|candidate| self.root_of(candidate))
            .collect();

        let distance = |root: &Root| (root.value - self.usual.at(0.5)).abs();
        roots.sort_by(|one, other| {
            let tested_first = other.tested.cmp(&one.tested);
            let nearest_first = distance(one).partial_cmp(&distance(other));
            tested_first.then(nearest_first.unwrap_or(Ordering::Equal))
        });
        roots
    }

    /// Gives the largest error that counts as none.
    fn tolerance(&self, samples: &[Sample]) -> f64 {
        if self.target != 0.0 {
            return RELATIVE_TOLERANCE * self.target.abs();
        }

        // A target of zero has no size of its own, so the largest usual output sets the scale.
        let largest_output = samples
            .iter()
            .filter(|sample| self.usual.contains(sample.input) && sample.error.is_finite())
            .map(|sample| sample.error.abs())
            .fold(0.0, f64::max);
        RELATIVE_TOLERANCE * largest_output
    }

    fn candidates(&self, samples: &[Sample]) -> Vec<Candidate> {
        let tolerance = self.tolerance(samples);
        let on_target = |error: f64| error.abs() <= tolerance;
        // Finds where a stretch ends, between its outermost sample and the next one, if there is one.
        let end_of_stretch = |inside: &Sample, outside: Option<&Sample>| match outside {
            Some(outside) => bisect(inside.input, outside.input, |input| {
                on_target(self.error_at(input))
            }),
            None => inside.input,
        };

        let mut candidates = Vec::new();
        let mut stretch_start = None;
        for (index, here) in samples.iter().enumerate() {
            let before = samples[..index].last();
            let after = samples.get(index + 1);
            let next_is_on_target = after.is_some_and(|after| on_target(after.error));

            if on_target(here.error) {
                let start = *stretch_start.get_or_insert_with(|| end_of_stretch(here, before));
                if !next_is_on_target {
                    let end = end_of_stretch(here, after);
                    candidates.push(Candidate::Stretch(Span::new(start, end)));
                    stretch_start = None;
                }
            } else if let Some(after) = after
                && !next_is_on_target
                && here.error * after.error < 0.0
            {
                let on_this_side = |input| self.error_at(input) * here.error > 0.0;
                let crossing = bisect(here.input, after.input, on_this_side);
                // A table can jump across the target, and a pole changes sign too. Neither is a root.
                if self.error_at(crossing).abs() <= CROSSING_TOLERANCES * tolerance {
                    candidates.push(Candidate::Crossing(crossing));
                }
            }
        }
        candidates
    }

    fn root_of(&self, candidate: Candidate) -> Option<Root> {
        match candidate {
            Candidate::Crossing(input) => self.root_at(input),
            Candidate::Stretch(stretch) if stretch.width() > LEVEL_SHARE * self.usual.width() => {
                self.level_root(stretch)
            }
            Candidate::Stretch(stretch) => self.root_at((stretch.low + stretch.high) / 2.0),
        }
    }

    /// Gives `None` where the model is invalid.
    fn root_at(&self, value: f64) -> Option<Root> {
        let tested = match self.standing_at(value) {
            Standing::Tested => true,
            Standing::Untested => false,
            Standing::Invalid => return None,
        };
        Some(Root {
            value,
            from: None,
            tested,
        })
    }

    /// Gives the root for a range of inputs that all give the target, as one cell of a table does.
    fn level_root(&self, stretch: Span) -> Option<Root> {
        // Rounding turns the end that bisection found back into the table's printed bound.
        let mut low = stretch.low;
        let mut high = number::round(stretch.high, 10);

        // The last row of a table goes on for ever, but it was printed for the tested range only.
        if let Some(tested) = self.tested
            && low < tested.high
            && high >= tested.low
        {
            low = low.max(tested.low);
            high = high.min(tested.high);
        }

        let mut root = self.root_at(high)?;
        if low < high {
            root.from = Some(low);
        }
        Some(root)
    }

    /// Gives the valid output in the usual range that is closest to the target, and its input.
    fn closest(&self, samples: &[Sample]) -> Option<Closest> {
        let closest = samples
            .iter()
            .filter(|sample| self.usual.contains(sample.input))
            .filter(|sample| self.standing_at(sample.input) != Standing::Invalid)
            .min_by(|one, other| one.error.abs().total_cmp(&other.error.abs()))?;
        Some(Closest {
            output: closest.error + self.target,
            input: closest.input,
        })
    }
}

/// Finds the last point from `inside` towards `outside` at which `holds` is true.
fn bisect(mut inside: f64, mut outside: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..BISECTION_STEPS {
        let middle = (inside + outside) / 2.0;
        if holds(middle) {
            inside = middle;
        } else {
            outside = middle;
        }
    }
    inside
}
