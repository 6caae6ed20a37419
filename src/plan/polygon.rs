//! A linear programme in two variables, solved by cutting a polygon: it needs the whole region anyway, to draw it.

pub type Point = [f64; 2];

/// How far outside a half-plane still counts as on it. In logarithms, this is a relative error.
pub const TOLERANCE: f64 = 1e-10;

/// The region starts as a square of this half-width. Every speed and feed that a field accepts lies well inside.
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

    /// The point of the border that is nearest to `point`. A limit that involves neither variable has no border.
    pub fn nearest(self, point: Point) -> Option<Point> {
        let step = self.excess(point) / (self.a1 * self.a1 + self.a2 * self.a2);
        step.is_finite()
            .then(|| [point[0] - step * self.a1, point[1] - step * self.a2])
    }

    /// Two far-apart points of the border; the second is the higher, or on a level line the one to the right.
    pub fn border(self) -> Option<[Point; 2]> {
        let middle = self.nearest([0.0, 0.0])?;
        let upward = if self.a1 == 0.0 {
            -self.a2.signum()
        } else {
            self.a1.signum()
        };
        let reach = upward * REACH / self.a1.hypot(self.a2);
        Some([-reach, reach].map(|run| [middle[0] - run * self.a2, middle[1] + run * self.a1]))
    }
}

/// The corners of the region, clockwise. One or two corners mean a point or a segment; none, that it is empty.
pub fn intersect(planes: impl IntoIterator<Item = HalfPlane>) -> Vec<Point> {
    let [mut corners, mut kept] = [(); 2].map(|()| Vec::with_capacity(12));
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
        kept.clear();
        for (index, &from) in corners.iter().enumerate() {
            let to = *corners.get(index + 1).unwrap_or(&corners[0]);
            let (before, after) = (plane.excess(from), plane.excess(to));
            if before <= TOLERANCE {
                kept.push(from);
            }
            if before.min(after) < -TOLERANCE && before.max(after) > TOLERANCE {
                let share = before / (before - after);
                kept.push([0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis])));
            }
        }
        std::mem::swap(&mut corners, &mut kept);
    }
    let coincide =
        |p: Point, q: Point| (p[0] - q[0]).abs().max((p[1] - q[1]).abs()) < 10.0 * TOLERANCE;
    corners.dedup_by(|p, q| coincide(*p, *q));
    if corners.len() > 1 && coincide(corners[0], corners[corners.len() - 1]) {
        corners.pop();
    }
    corners
}

/// The corner with the largest X₁ + X₂. Of equals it takes the larger X₂: more feed and less speed spare the tool.
pub fn best_corner(corners: &[Point]) -> Option<usize> {
    let best = corners.iter().map(|[x1, x2]| x1 + x2).reduce(f64::max)?;
    (0..corners.len())
        .filter(|&index| corners[index][0] + corners[index][1] >= best - TOLERANCE)
        .max_by(|&p, &q| corners[p][1].total_cmp(&corners[q][1]))
}
