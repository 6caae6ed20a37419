//! The places where a label could go, each list in order of preference.

use emath::{Pos2, Rect, Rot2, Vec2, vec2};

use super::turned_rect::TurnedRect;

/// Returns level places around a point, `gap` away from it: the corners first, then the sides.
pub fn around_point(at: Pos2, size: Vec2, gap: f32) -> impl Iterator<Item = TurnedRect> {
    const DIRECTIONS: [Vec2; 8] = [
        vec2(1.0, -1.0),
        vec2(-1.0, -1.0),
        vec2(1.0, 1.0),
        vec2(-1.0, 1.0),
        Vec2::RIGHT,
        Vec2::LEFT,
        Vec2::UP,
        Vec2::DOWN,
    ];

    let distance = size / 2.0 + Vec2::splat(gap);
    DIRECTIONS
        .into_iter()
        .map(move |direction| TurnedRect::level(at + direction * distance, size))
}

/// Returns places on a line, from its far end back, turned to follow it and never upside down.
pub fn on_line(points: &[Pos2], size: Vec2) -> impl Iterator<Item = TurnedRect> {
    /// The places are this many points apart.
    const STEP: f32 = 8.0;
    const MAX_STEPS: usize = 400;

    let line = MeasuredLine::new(points);
    let spare_length = (line.length - size.x).max(0.0);
    let steps = ((spare_length / STEP) as usize).min(MAX_STEPS);

    (1..steps).map(move |step| {
        let end = line.length - STEP * step as f32;
        let direction = (line.point_at(end) - line.point_at(end - size.x)).normalized();
        // The slight turn makes a vertical label read upward.
        let is_upright = (Rot2::from_angle(0.01) * direction).x > 0.0;
        TurnedRect {
            centre: line.point_at(end - size.x / 2.0),
            half_size: size / 2.0,
            direction: if is_upright { direction } else { -direction },
        }
    })
}

/// Returns level places beside a line, around every third of the places on it.
pub fn beside_line(points: &[Pos2], size: Vec2) -> impl Iterator<Item = TurnedRect> {
    const GAP: f32 = 3.0;

    on_line(points, Vec2::ZERO)
        .step_by(3)
        .flat_map(move |place| around_point(place.centre, size, GAP))
}

/// Returns level places along the top of a frame, from right to left.
pub fn along_top(frame: Rect, size: Vec2) -> impl Iterator<Item = TurnedRect> {
    /// The places are this many points apart.
    const STEP: f32 = 16.0;
    const MARGIN: f32 = 4.0;

    let first = frame.right_top() + vec2(-MARGIN - size.x / 2.0, MARGIN + size.y / 2.0);
    let steps = (frame.width() / STEP) as usize;
    (0..steps).map(move |step| TurnedRect::level(first - vec2(STEP * step as f32, 0.0), size))
}

/// A line through points, with the distance along it to each of them.
struct MeasuredLine<'a> {
    points: &'a [Pos2],
    distances: Vec<f32>,
    length: f32,
}

impl<'a> MeasuredLine<'a> {
    fn new(points: &'a [Pos2]) -> Self {
        let mut length = 0.0;
        let mut distances = vec![0.0];
        for ends in points.windows(2) {
            length += ends[0].distance(ends[1]);
            distances.push(length);
        }
        Self {
            points,
            distances,
            length,
        }
    }

    /// Returns the point at a distance from the start. The line must have two points or more.
    fn point_at(&self, distance: f32) -> Pos2 {
        let next = self
            .distances
            .partition_point(|so_far| *so_far < distance)
            .clamp(1, self.points.len() - 1);
        let previous = next - 1;

        // A segment may have no length.
        let segment_length = (self.distances[next] - self.distances[previous]).max(1e-6);
        let fraction = (distance - self.distances[previous]) / segment_length;
        self.points[previous].lerp(self.points[next], fraction)
    }
}
