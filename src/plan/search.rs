//! The best point of a region that curves cut out of a polygon. It may be concave or in pieces, so each line is
//! sampled from end to end, and every promising dip is then narrowed by golden sections.

use super::polygon::{self, HalfPlane, Point};
use super::{Bound, Limit};

/// The steps between rows, those along each, and how closely a dip is narrowed.
#[derive(Clone, Copy)]
pub struct Mesh(usize, usize, f64);

impl Mesh {
    const FINE: Self = Self(32, 14, 1e-8);
    /// For a figure of which two or three digits are shown.
    pub const ROUGH: Self = Self(14, 8, 1e-4);
    /// With straight limits and a power law of tool life, a row has one dip.
    pub const CONVEX: Self = Self(12, 2, 1e-7);
}

pub type Score<'a> = &'a dyn Fn(Point) -> f64;

pub struct Region<'a> {
    pub planes: Vec<HalfPlane>,
    pub curves: Vec<&'a Bound>,
    pub mesh: Mesh,
}

#[derive(Clone, Copy, Debug)]
pub struct Found {
    pub at: Point,
    /// How far it is beyond the curves. Making this least leads to a region too thin for the samples to hit.
    pub violation: f64,
    pub score: f64,
}

impl Found {
    fn beats(&self, other: &Self) -> bool {
        (self.violation, self.score) < (other.violation, other.score)
    }

    pub fn feasible(self) -> Option<Self> {
        (self.violation == 0.0).then_some(self)
    }
}

impl<'a> Region<'a> {
    pub fn of(limits: impl IntoIterator<Item = &'a Limit> + Clone) -> Self {
        Self {
            planes: limits.clone().into_iter().flat_map(Limit::planes).collect(),
            curves: limits.into_iter().flat_map(Limit::curves).collect(),
            mesh: Mesh::FINE,
        }
    }

    pub fn corners(&self) -> Vec<Point> {
        polygon::intersect(self.planes.iter().copied())
    }

    pub fn violation(&self, at: Point) -> f64 {
        self.curves
            .iter()
            .map(|curve| curve.excess(at))
            .fold(0.0, f64::max)
    }

    fn judge(&self, at: Point, score: Score) -> Found {
        let violation = self.violation(at);
        Found {
            at,
            violation,
            score: if violation == 0.0 {
                score(at).min(f64::MAX)
            } else {
                0.0
            },
        }
    }

    /// The ends of the stretch of a line that lies within the polygon.
    pub fn chord(&self, origin: Point, direction: Point) -> Option<[Point; 2]> {
        let (mut low, mut high) = (-polygon::REACH, polygon::REACH);
        for plane in &self.planes {
            match (
                plane.a1 * direction[0] + plane.a2 * direction[1],
                plane.excess(origin),
            ) {
                (rate, excess) if rate > 1e-9 => high = high.min(-excess / rate),
                (rate, excess) if rate < -1e-9 => low = low.max(-excess / rate),
                (_, excess) if excess > 5.0 * polygon::TOLERANCE => return None,
                _ => {}
            }
        }
        (low <= high + polygon::TOLERANCE).then(|| {
            [low, high.max(low)].map(|run| [0, 1].map(|axis| origin[axis] + run * direction[axis]))
        })
    }

    pub fn best_on(&self, [from, to]: [Point; 2], score: Score) -> Found {
        let at = |share: f64| [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]));
        least(
            evenly(0.0, 1.0, if from == to { 0 } else { self.mesh.1 }),
            self.mesh.2,
            &|share| self.judge(at(share), score),
        )
    }

    /// `None` if the polygon is empty.
    pub fn best(&self, score: Score) -> Option<Found> {
        let corners = self.corners();
        let span = crate::units::Span::around(corners.iter().map(|corner| corner[1]))?;
        let mut rows = evenly(span.low, span.high, self.mesh.0);
        rows.extend(corners.iter().map(|corner| corner[1]));
        rows.sort_by(f64::total_cmp);
        rows.dedup_by(|one, other| *one - *other < 1e-9);
        let nearest = |x2: f64| {
            corners
                .iter()
                .copied()
                .min_by(|p, q| (p[1] - x2).abs().total_cmp(&(q[1] - x2).abs()))
                .unwrap_or_default()
        };
        // Rounding can put the row of a corner just outside.
        Some(least(rows, self.mesh.2, &|x2| {
            self.best_on(
                self.chord([0.0, x2], [1.0, 0.0])
                    .unwrap_or_else(|| [nearest(x2); 2]),
                score,
            )
        }))
    }
}

pub fn evenly(low: f64, high: f64, steps: usize) -> Vec<f64> {
    (0..=steps)
        .map(|step| low + (high - low) * step as f64 / steps.max(1) as f64)
        .collect()
}

/// `places` ascend, and are not empty.
fn least(places: Vec<f64>, precision: f64, judge: &dyn Fn(f64) -> Found) -> Found {
    const DIPS: usize = 3;
    let (found, last): (Vec<Found>, _) = (
        places.iter().map(|place| judge(*place)).collect(),
        places.len() - 1,
    );
    let is_dip = |at: &usize| {
        (*at == 0 || found[*at].beats(&found[at - 1]))
            && (*at == last || !found[at + 1].beats(&found[*at]))
    };
    let mut dips: Vec<usize> = (0..=last).filter(is_dip).collect();
    dips.sort_by(|p, q| {
        found[*q]
            .beats(&found[*p])
            .cmp(&found[*p].beats(&found[*q]))
    });
    let narrowed = |at: usize| {
        narrow(
            [at.saturating_sub(1), at, (at + 1).min(last)].map(|it| places[it]),
            found[at],
            precision,
            judge,
        )
    };
    dips.into_iter()
        .take(DIPS)
        .map(narrowed)
        .reduce(|best, next| if next.beats(&best) { next } else { best })
        .unwrap_or(found[0])
}

/// It keeps the best point seen, so the jump at the edge of the region does not mislead it.
fn narrow(
    [mut low, mut middle, mut high]: [f64; 3],
    mut best: Found,
    precision: f64,
    judge: &dyn Fn(f64) -> Found,
) -> Found {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let is_end = middle == low || middle == high;
    if is_end && !judge(middle + 1e-6 * (low + high - 2.0 * middle)).beats(&best) {
        return best;
    }
    while high - low > precision {
        let far = if high - middle > middle - low {
            high
        } else {
            low
        };
        let probe = middle + GOLDEN * (far - middle);
        let (found, is_above) = (judge(probe), probe > middle);
        if found.beats(&best) {
            *(if is_above { &mut low } else { &mut high }) = middle;
            (middle, best) = (probe, found);
        } else {
            *(if is_above { &mut high } else { &mut low }) = probe;
        }
    }
    best
}
