//! Rectangles at any angle, which stand for the space that a label, a point or a line takes.

use emath::{Pos2, Rect, Vec2, vec2};

/// A rectangle that is turned about its centre.
#[derive(Clone, Copy)]
pub struct TurnedRect {
    pub centre: Pos2,
    pub half_size: Vec2,
    /// The unit vector along the rectangle's width.
    pub direction: Vec2,
}

impl TurnedRect {
    /// Makes a rectangle that is not turned.
    pub fn level(centre: Pos2, size: Vec2) -> Self {
        Self {
            centre,
            half_size: size / 2.0,
            direction: Vec2::X,
        }
    }

    /// Makes the rectangle, one point thick, that covers a segment.
    pub fn covering(from: Pos2, to: Pos2) -> Self {
        let run = to - from;
        Self {
            centre: from + run / 2.0,
            half_size: vec2(run.length() / 2.0, 0.5),
            direction: run.normalized(),
        }
    }

    /// Says whether two rectangles overlap. They are apart if a side of either separates them.
    pub fn overlaps(self, other: Self) -> bool {
        let normals = [
            self.direction,
            self.direction.rot90(),
            other.direction,
            other.direction.rot90(),
        ];
        normals.into_iter().all(|normal| {
            let distance = (other.centre - self.centre).dot(normal).abs();
            distance < self.reach(normal) + other.reach(normal)
        })
    }

    pub fn is_inside(self, frame: Rect) -> bool {
        let size = 2.0 * vec2(self.reach(Vec2::X), self.reach(Vec2::Y));
        frame.contains_rect(Rect::from_center_size(self.centre, size))
    }

    /// Returns how far the rectangle reaches from its centre along a unit vector.
    fn reach(self, towards: Vec2) -> f32 {
        self.half_size.x * self.direction.dot(towards).abs()
            + self.half_size.y * self.direction.rot90().dot(towards).abs()
    }
}
