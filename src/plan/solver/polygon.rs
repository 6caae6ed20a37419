//! A linear programme in two variables. It is solved by cutting a polygon, since the whole region is drawn anyway.

use super::between;

/// X₁ and X₂.
pub type Point = [f64; 2];

/// How far outside a half-plane still counts as on it.
pub const TOLERANCE: f64 = 1e-10;

/// The region starts as a square of this half-width. A caller's problem must lie well inside it.
pub const REACH: f64 = 60.0;

/// a₁X₁ + a₂X₂ ≤ b.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HalfPlane {
    pub a1: f64,
    pub a2: f64,
    pub b: f64,
}

impl HalfPlane {
    /// Positive outside.
    pub fn excess(self, [x1, x2]: Point) -> f64 {
        self.a1 * x1 + self.a2 * x2 - self.b
    }

    /// The point of the border that is nearest to `point`. With neither variable in it, it has no border.
    pub fn nearest(self, point: Point) -> Option<Point> {
        let step = self.excess(point) / (self.a1 * self.a1 + self.a2 * self.a2);
        if !step.is_finite() {
            return None;
        }
        Some([point[0] - step * self.a1, point[1] - step * self.a2])
    }

    /// Two far-apart points of the border. The second is the higher, or on a level line the one to the right.
    pub fn border(self) -> Option<[Point; 2]> {
        let [x1, x2] = self.nearest([0.0, 0.0])?;
        let upward = if self.a1 == 0.0 {
            -self.a2.signum()
        } else {
            self.a1.signum()
        };
        let reach = upward * REACH / self.a1.hypot(self.a2);
        Some([-reach, reach].map(|run| [x1 - run * self.a2, x2 + run * self.a1]))
    }
}

/// The corners of the region, clockwise.
/// One or two corners mean a point or a segment, and none means that it is empty.
pub fn intersect(planes: impl IntoIterator<Item = HalfPlane>) -> Vec<Point> {
    // Few regions have more corners than this, so two buffers serve for every cut.
    const USUAL_CORNERS: usize = 12;
    let mut corners = Vec::with_capacity(USUAL_CORNERS);
    let mut kept = Vec::with_capacity(USUAL_CORNERS);

    corners.extend([
        [-REACH, -REACH],
        [-REACH, REACH],
        [REACH, REACH],
        [REACH, -REACH],
    ]);
    for plane in planes {
        if corners
            .iter()
            .all(|corner| plane.excess(*corner) <= TOLERANCE)
        {
            continue;
        }
        cut(&corners, plane, &mut kept);
        std::mem::swap(&mut corners, &mut kept);
    }

    corners.dedup_by(|one, other| coincide(*one, *other));
    if let [first, .., last] = corners[..]
        && coincide(first, last)
    {
        corners.pop();
    }
    corners
}

/// Fills `kept` with the corners of what lies within the half-plane.
fn cut(corners: &[Point], plane: HalfPlane, kept: &mut Vec<Point>) {
    kept.clear();
    for (index, &from) in corners.iter().enumerate() {
        let to = *corners.get(index + 1).unwrap_or(&corners[0]);
        let before = plane.excess(from);
        let after = plane.excess(to);
        if before <= TOLERANCE {
            kept.push(from);
        }
        let side_crosses = before.min(after) < -TOLERANCE && before.max(after) > TOLERANCE;
        if side_crosses {
            kept.push(between(from, to, before / (before - after)));
        }
    }
}

fn coincide(one: Point, other: Point) -> bool {
    (one[0] - other[0]).abs().max((one[1] - other[1]).abs()) < 10.0 * TOLERANCE
}

/// The corner with the largest X₁ + X₂. Of equals, it takes the one with the larger X₂.
pub fn best_corner(corners: &[Point]) -> Option<Point> {
    let best = corners.iter().map(|[x1, x2]| x1 + x2).reduce(f64::max)?;
    let tied = corners
        .iter()
        .filter(|[x1, x2]| x1 + x2 >= best - TOLERANCE);
    tied.max_by(|one, other| one[1].total_cmp(&other[1]))
        .copied()
}
