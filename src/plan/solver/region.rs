//! The region that curves cut out of a polygon, and its best point. It may be concave or in pieces,
//! so it is searched row by row, from end to end.

use super::dip::{self, Sample};
use super::polygon::{self, REACH, TOLERANCE};
use super::{Constraint, Curve, HalfPlane, Point, between, evenly};
use crate::units::Span;

/// How finely a region is searched.
#[derive(Clone, Copy)]
pub struct Mesh {
    steps_between_rows: usize,
    steps_along_a_row: usize,
    /// How closely a dip is narrowed.
    precision: f64,
}

impl Mesh {
    const FINE: Self = Self {
        steps_between_rows: 32,
        steps_along_a_row: 14,
        precision: 1e-8,
    };

    /// For a figure of which two or three digits are shown.
    pub const ROUGH: Self = Self {
        steps_between_rows: 14,
        steps_along_a_row: 8,
        precision: 1e-4,
    };

    /// For straight sides and a convex score, where a row has only one dip.
    pub const CONVEX: Self = Self {
        steps_between_rows: 12,
        steps_along_a_row: 2,
        precision: 1e-7,
    };
}

/// What is made least.
pub type Score<'a> = &'a dyn Fn(Point) -> f64;

/// The points that lie within all of these half-planes and curves.
pub struct Region<'a> {
    pub planes: Vec<HalfPlane>,
    pub curves: Vec<&'a dyn Curve>,
    mesh: Mesh,
}

impl<'a> Region<'a> {
    pub fn within<C: Constraint + 'a>(constraints: impl IntoIterator<Item = &'a C>) -> Self {
        let constraints = constraints.into_iter();
        let (_, most) = constraints.size_hint();
        let mut planes = Vec::with_capacity(most.unwrap_or(0));
        let mut curves = Vec::new();
        for constraint in constraints {
            planes.extend(constraint.straight_sides());
            curves.extend(constraint.curved_sides());
        }
        Self {
            planes,
            curves,
            mesh: Mesh::FINE,
        }
    }

    pub fn with_mesh(self, mesh: Mesh) -> Self {
        Self { mesh, ..self }
    }

    /// The corners of the polygon that the half-planes alone make.
    pub fn corners(&self) -> Vec<Point> {
        polygon::intersect(self.planes.iter().copied())
    }

    pub fn is_within_curves(&self, at: Point) -> bool {
        self.violation(at) == 0.0
    }

    fn violation(&self, at: Point) -> f64 {
        self.curves
            .iter()
            .map(|curve| curve.excess(at))
            .fold(0.0, f64::max)
    }

    fn sample(&self, at: Point, score: Score) -> Sample {
        let violation = self.violation(at);
        // `min` also turns a score that is no number into the worst one.
        let score = if violation == 0.0 {
            score(at).min(f64::MAX)
        } else {
            0.0
        };
        Sample {
            at,
            violation,
            score,
        }
    }

    /// The ends of the stretch of a line that lies within the polygon.
    pub fn chord(&self, origin: Point, direction: Point) -> Option<[Point; 2]> {
        const PARALLEL: f64 = 1e-9;
        let mut low = -REACH;
        let mut high = REACH;
        for plane in &self.planes {
            let rate = plane.a1 * direction[0] + plane.a2 * direction[1];
            let excess = plane.excess(origin);
            if rate > PARALLEL {
                high = high.min(-excess / rate);
            } else if rate < -PARALLEL {
                low = low.max(-excess / rate);
            } else if excess > 5.0 * TOLERANCE {
                return None;
            }
        }
        if low > high + TOLERANCE {
            return None;
        }

        let along = |run: f64| {
            [
                origin[0] + run * direction[0],
                origin[1] + run * direction[1],
            ]
        };
        Some([along(low), along(high.max(low))])
    }

    /// The stretch of the polygon at one value of X₂.
    pub fn row(&self, x2: f64) -> Option<[Point; 2]> {
        self.chord([0.0, x2], [1.0, 0.0])
    }

    /// The best point of a chord, or the one that breaks the curves least.
    pub fn best_on(&self, [from, to]: [Point; 2], score: Score) -> Sample {
        let steps = if from == to {
            0
        } else {
            self.mesh.steps_along_a_row
        };
        let sample_at = |share| self.sample(between(from, to, share), score);
        dip::least(&evenly(0.0, 1.0, steps), self.mesh.precision, &sample_at)
    }

    /// The best point of the region. `None` if the search finds none within it.
    pub fn best(&self, score: Score) -> Option<Point> {
        let sample = self.best_or_nearest(score).filter(Sample::is_feasible)?;
        Some(sample.at)
    }

    /// The best point, or the one that breaks the curves least. `None` if the polygon is empty.
    pub fn best_or_nearest(&self, score: Score) -> Option<Sample> {
        let corners = self.corners();
        let heights = corners.iter().map(|corner| corner[1]);
        let span = Span::enclosing(heights.clone())?;

        let mut rows = evenly(span.low, span.high, self.mesh.steps_between_rows);
        rows.extend(heights);
        rows.sort_by(f64::total_cmp);
        rows.dedup_by(|upper, lower| *upper - *lower < 1e-9);

        let best_in_row = |x2: f64| {
            // Rounding can put the row of a corner just outside the polygon.
            let chord = self
                .row(x2)
                .unwrap_or_else(|| [corner_nearest_to(x2, &corners); 2]);
            self.best_on(chord, score)
        };
        Some(dip::least(&rows, self.mesh.precision, &best_in_row))
    }
}

fn corner_nearest_to(x2: f64, corners: &[Point]) -> Point {
    let distance = |corner: &Point| (corner[1] - x2).abs();
    let nearest = corners
        .iter()
        .min_by(|one, other| distance(one).total_cmp(&distance(other)));
    nearest.copied().unwrap_or_default()
}
