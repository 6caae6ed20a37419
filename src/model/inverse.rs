//! Solving any model for one input: which feed gives Ra 1.6?

use super::{Model, Standing, Sweep};
use crate::units::Span;

const SAMPLES: usize = 400;

#[derive(Clone, Debug, PartialEq)]
pub struct Inverse {
    /// The tested ones first, then by their distance from the input's usual range.
    pub roots: Vec<Root>,
    pub searched: Span,
    /// The valid output that came closest to the target, and the input that gave it.
    pub closest: Option<[f64; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Root {
    pub value: f64,
    /// Where the output is level, as in a table, every input from here up to `value` gives the target.
    pub from: Option<f64>,
    pub tested: bool,
}

impl Model {
    pub fn solve(&self, inputs: &[f64], input: usize, output: usize, target: f64) -> Inverse {
        let sweep = Sweep::new(self, inputs, [input], output);
        let miss = |x: f64| sweep.at([x]).0 - target;
        let (searched, grid) = self.search_grid(input, inputs[input]);
        let samples = with_turning_points(grid.into_iter().map(|x| (x, miss(x))).collect(), &miss);

        let usual = self.inputs[input].span();
        let scale = samples
            .iter()
            .filter(|(x, miss)| usual.contains(*x) && miss.is_finite())
            .map(|(_, miss)| (miss + target).abs());
        let tolerance = 1e-9
            * if target == 0.0 {
                scale.fold(0.0, f64::max)
            } else {
                target.abs()
            };
        let hits = |miss: f64| miss.abs() <= tolerance;
        let mut found: Vec<(Option<f64>, f64)> = Vec::new();
        for (index, &(x, here)) in samples.iter().enumerate() {
            let (before, after) = (
                index.checked_sub(1).map(|index| samples[index]),
                samples.get(index + 1).copied(),
            );
            if hits(here) {
                let edge = |other: Option<(f64, f64)>| {
                    other.map_or(x, |(other, _)| border(x, other, |x| hits(miss(x))))
                };
                if !before.is_some_and(|(_, miss)| hits(miss)) {
                    found.push((Some(edge(before)), x));
                }
                if let Some((_, value)) = found
                    .last_mut()
                    .filter(|_| !after.is_some_and(|(_, miss)| hits(miss)))
                {
                    *value = edge(after);
                }
            } else if let Some((next, _)) =
                after.filter(|(_, there)| here * there < 0.0 && !hits(*there))
            {
                // A table can jump across the target, and a pole changes sign too. Neither is a root.
                let root = border(x, next, |x| miss(x) * here > 0.0);
                found.extend((miss(root).abs() <= 1e3 * tolerance).then_some((None, root)));
            }
        }

        let roots = found.into_iter().filter_map(|(from, to)| {
            let is_level = from.is_some_and(|from| to - from > 1e-3 * usual.width());
            let value = if is_level {
                crate::units::number::round(to, 10)
            } else {
                (from.unwrap_or(to) + to) / 2.0
            };
            // The last row of a table goes on for ever, but it was printed for the tested range only.
            let tested = self.inputs[input].tested.filter(|it| {
                is_level && from.is_some_and(|from| from < it.high) && value >= it.low
            });
            let (from, value) = tested.map_or((from, value), |it| {
                (from.map(|from| from.max(it.low)), value.min(it.high))
            });
            let standing = sweep.at([value]).1;
            let from = from.filter(|from| is_level && *from < value);
            (standing != Standing::Invalid).then_some(Root {
                value,
                from,
                tested: standing == Standing::Tested,
            })
        });
        let mut roots: Vec<Root> = roots.collect();
        let remoteness = |root: &Root| (!root.tested, (root.value - usual.at(0.5)).abs());
        roots.sort_by(|one, other| {
            remoteness(one)
                .partial_cmp(&remoteness(other))
                .unwrap_or(std::cmp::Ordering::Equal)
        });

        let valid = samples
            .iter()
            .filter(|(x, _)| usual.contains(*x) && sweep.at([*x]).1 != Standing::Invalid);
        let closest = valid
            .min_by(|one, other| one.1.abs().total_cmp(&other.1.abs()))
            .map(|(x, miss)| [miss + target, *x]);
        Inverse {
            roots,
            searched,
            closest,
        }
    }

    /// Dense over the usual range, and thinner far beyond it.
    fn search_grid(&self, input: usize, current: f64) -> (Span, Vec<f64>) {
        let (input, usual) = (&self.inputs[input], self.inputs[input].span());
        let wide = if usual.low > 0.0 {
            Span::new(usual.low / 1e3, usual.high * 1e3)
        } else {
            Span::new(usual.at(-10.0), usual.at(11.0))
        };
        let accepted = input.accepted.unwrap_or(wide);
        let searched = Span::new(
            if accepted.low == 0.0 {
                0.0
            } else {
                wide.low.max(accepted.low)
            },
            wide.high.min(accepted.high),
        );
        let shares = || (0..=SAMPLES).map(|step| step as f64 / SAMPLES as f64);
        let far = shares().map(|share| {
            if searched.low > 0.0 {
                searched.low * (searched.high / searched.low).powf(share)
            } else {
                searched.at(share)
            }
        });
        let mut grid: Vec<f64> = far
            .chain(shares().map(|share| usual.at(share)))
            .chain([current])
            .filter(|x| searched.contains(*x))
            .collect();
        grid.sort_by(f64::total_cmp);
        grid.dedup_by(|one, other| (*one - *other).abs() <= 1e-9 * other.abs());
        (searched, grid)
    }
}

/// Adds each peak and trough, so that two roots between one pair of samples are not missed.
fn with_turning_points(
    mut samples: Vec<(f64, f64)>,
    miss: &impl Fn(f64) -> f64,
) -> Vec<(f64, f64)> {
    let turns = samples
        .windows(3)
        .filter(|three| (three[1].1 - three[0].1) * (three[2].1 - three[1].1) < 0.0)
        .take(50);
    let turns = turns.map(|three| {
        let (mut low, mut high, sign) =
            (three[0].0, three[2].0, (three[1].1 - three[0].1).signum());
        for _ in 0..60 {
            let (left, right) = (low + (high - low) / 3.0, high - (high - low) / 3.0);
            if sign * miss(left) < sign * miss(right) {
                low = left
            } else {
                high = right
            }
        }
        (low, miss(low))
    });
    samples.extend(turns.collect::<Vec<_>>());
    samples.sort_by(|one, other| one.0.total_cmp(&other.0));
    samples
}

/// By bisection, the last point from `inside` towards `outside` at which `holds` is true.
fn border(mut inside: f64, mut outside: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..70 {
        let middle = (inside + outside) / 2.0;
        if holds(middle) {
            inside = middle
        } else {
            outside = middle
        }
    }
    inside
}
