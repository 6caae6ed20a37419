//! The shape of the feasible region and of each limit, for drawing. All is in ln n and ln s.

use std::collections::HashMap;

use super::limit::INVALID;
use super::polygon::{self, Point};
use super::search::{Region, evenly};
use super::{Bound, Limit, Plan};
use crate::units::Span;

const BREAK: Point = [f64::NAN; 2];

#[derive(Clone, Default)]
pub struct Outline {
    /// The region, cut into convex parts.
    pub parts: Vec<Vec<Point>>,
    /// The way round each of its pieces.
    pub edges: Vec<Vec<Point>>,
    /// For each limit of the plan. NaN breaks a line.
    pub lines: Vec<Vec<Point>>,
}

impl Plan {
    pub fn outline(&self) -> &Outline {
        self.outline.get_or_init(|| {
            let region = Region::of(&self.limits);
            let corners = region.corners();
            let machine = || {
                Region::of(
                    self.limits
                        .iter()
                        .filter(|limit| limit.id.is_machine_range()),
                )
                .corners()
            };
            let held = if corners.is_empty() {
                machine()
            } else {
                corners.clone()
            };
            let window = [0, 1].map(|axis| {
                Span::around(held.iter().map(|at| at[axis])).unwrap_or(Span::new(0.0, 0.0))
            });
            let lines = self
                .limits
                .iter()
                .map(|limit| {
                    line(
                        limit,
                        window.map(|it| Span::new(it.low - 0.12, it.high + 0.12)),
                    )
                })
                .collect();
            if region.curves.is_empty() || self.optimum.is_none() {
                let whole: Vec<_> = self.optimum.map(|_| corners).into_iter().collect();
                return Outline {
                    parts: whole.clone(),
                    edges: whole,
                    lines,
                };
            }
            let ladders = ladders(&region, &corners, window[1]);
            // Parts overlap by a rung, or hairlines would show between them.
            let part = |rungs: &[[Point; 2]]| {
                rungs
                    .iter()
                    .map(|it| it[0])
                    .chain(rungs.iter().rev().map(|it| it[1]))
                    .collect::<Vec<_>>()
            };
            let parts = ladders
                .iter()
                .flat_map(|rungs| rungs.windows(rungs.len().min(3)).map(part))
                .collect();
            Outline {
                parts,
                edges: ladders.iter().map(|rungs| part(rungs)).collect(),
                lines,
            }
        })
    }
}

impl Limit {
    /// Of its straight sides.
    pub fn border(&self) -> Vec<Point> {
        match self.planes().collect::<Vec<_>>()[..] {
            [] => Vec::new(),
            [only] => only.border().into_iter().flatten().collect(),
            _ => {
                let corners = polygon::intersect(self.planes());
                corners.iter().chain(corners.first()).copied().collect()
            }
        }
    }
}

fn line(limit: &Limit, window: [Span; 2]) -> Vec<Point> {
    // The curve of a composite design lies within its box, which would only hide it.
    let straight = if limit.curves().next().is_none() {
        limit.border()
    } else {
        Vec::new()
    };
    straight
        .into_iter()
        .chain(limit.curves().flat_map(|curve| contour(curve, window)))
        .collect()
}

/// Each piece of the region as rungs of equal feed, from the bottom up.
fn ladders(region: &Region, corners: &[Point], feeds: Span) -> Vec<Vec<[Point; 2]>> {
    let mut rows = evenly(feeds.low, feeds.high, 64);
    rows.extend(corners.iter().map(|corner| corner[1]));
    rows.sort_by(f64::total_cmp);
    let [mut done, mut open]: [Vec<Vec<[Point; 2]>>; 2] = Default::default();
    for x2 in rows {
        let rungs = rungs(region, x2);
        let continues = |(ladder, rung): (&Vec<[Point; 2]>, &[Point; 2])| {
            ladder.last().is_some_and(|last| {
                last[0][0] <= rung[1][0] + 0.1 && rung[0][0] <= last[1][0] + 0.1
            })
        };
        if rungs.len() != open.len() || !open.iter().zip(&rungs).all(continues) {
            done.append(&mut open);
            open.resize(rungs.len(), Vec::new());
        }
        open.iter_mut()
            .zip(rungs)
            .for_each(|(ladder, rung)| ladder.push(rung));
    }
    done.append(&mut open);
    done
}

fn rungs(region: &Region, x2: f64) -> Vec<[Point; 2]> {
    let Some([from, to]) = region.chord([0.0, x2], [1.0, 0.0]) else {
        return Vec::new();
    };
    let is_inside = |x1: f64| region.violation([x1, x2]) == 0.0;
    let samples: Vec<(f64, bool)> = evenly(from[0], to[0], 14)
        .into_iter()
        .map(|x1| (x1, is_inside(x1)))
        .collect();
    let crossing = |two: &[(f64, bool)]| {
        let halved = |(low, high): (f64, f64), _| {
            if is_inside(low.midpoint(high)) == two[0].1 {
                (low.midpoint(high), high)
            } else {
                (low, low.midpoint(high))
            }
        };
        (two[0].1 != two[1].1).then(|| (0..7).fold((two[0].0, two[1].0), halved).0)
    };
    let [first, last] =
        [samples[0], samples[samples.len() - 1]].map(|(x1, inside)| inside.then_some(x1));
    let ends: Vec<f64> = first
        .into_iter()
        .chain(samples.windows(2).filter_map(crossing))
        .chain(last)
        .collect();
    ends.as_chunks()
        .0
        .iter()
        .map(|ends: &[f64; 2]| ends.map(|x1| [x1, x2]))
        .collect()
}

/// By marching squares. A crossing is named by the two nodes that it lies between.
fn contour(curve: &Bound, window: [Span; 2]) -> Vec<Point> {
    const SIDE: usize = 29;
    let place = |node: usize| {
        [
            window[0].at((node % SIDE) as f64 / (SIDE - 1) as f64),
            window[1].at((node / SIDE) as f64 / (SIDE - 1) as f64),
        ]
    };
    let heights: Vec<f64> = (0..SIDE * SIDE)
        .map(|node| curve.excess(place(node)))
        .collect();
    let (mut next, mut order) = (HashMap::new(), Vec::new());
    for first in (0..SIDE * (SIDE - 1)).filter(|node| node % SIDE != SIDE - 1) {
        let ring = [first, first + 1, first + SIDE + 1, first + SIDE, first];
        let sides = |leaving: bool| {
            let crosses = ring.windows(2).filter(|two| {
                (heights[two[0]] > 0.0) != (heights[two[1]] > 0.0)
                    && (heights[two[1]] > 0.0) == leaving
            });
            crosses
                .map(|two| [two[0].min(two[1]), two[0].max(two[1])])
                .collect::<Vec<_>>()
        };
        for (from, to) in sides(true)
            .into_iter()
            .zip(sides(false))
            .filter(|_| ring.iter().all(|node| heights[*node] < INVALID))
        {
            next.insert(from, to);
            order.push(from);
        }
    }
    // Open lines are followed from their starts, and what is left are loops.
    let reached: std::collections::HashSet<[usize; 2]> = next.values().copied().collect();
    order.sort_by_key(|crossing| reached.contains(crossing));
    let at = |[p, q]: [usize; 2]| {
        [0, 1].map(|axis| {
            Span::new(place(p)[axis], place(q)[axis]).at(heights[p] / (heights[p] - heights[q]))
        })
    };
    let mut points = Vec::new();
    for start in order {
        if next.contains_key(&start) {
            points.extend(
                std::iter::successors(Some(start), |crossing| next.remove(crossing))
                    .map(at)
                    .chain([BREAK]),
            );
        }
    }
    points
}
