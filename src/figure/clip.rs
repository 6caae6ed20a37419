//! Cuts segments and convex polygons to a box, which is given as a span of x and a span of y.

use super::Point;
use crate::units::Span;

/// Returns the part of a segment that lies in a box, by Liang and Barsky's method.
pub fn clip_segment([from, to]: [Point; 2], bounds: [Span; 2]) -> Option<[Point; 2]> {
    // The segment is inside the box between these fractions of its length.
    let mut enter = 0.0f64;
    let mut leave = 1.0f64;
    for (axis, span) in bounds.into_iter().enumerate() {
        let run = to[axis] - from[axis];
        if !run.is_finite() {
            return None;
        }
        if run != 0.0 {
            let at_low = (span.low - from[axis]) / run;
            let at_high = (span.high - from[axis]) / run;
            enter = enter.max(at_low.min(at_high));
            leave = leave.min(at_low.max(at_high));
        } else if !span.contains(from[axis]) {
            return None;
        }
    }

    // An uncut end is returned exactly, so that callers can join it to the next segment.
    let point_at = |fraction: f64| {
        if fraction == 1.0 {
            to
        } else {
            lerp(from, to, fraction)
        }
    };
    (enter <= leave).then(|| [point_at(enter), point_at(leave)])
}

/// Returns the part of a convex polygon that lies in a box.
pub fn clip_polygon(mut corners: Vec<Point>, bounds: [Span; 2]) -> Vec<Point> {
    for (axis, span) in bounds.into_iter().enumerate() {
        corners = cut_off(&corners, |corner| span.low - corner[axis]);
        corners = cut_off(&corners, |corner| corner[axis] - span.high);
    }
    corners
}

/// Cuts a polygon along a line. `overshoot` says how far a point lies on the side to be removed.
fn cut_off(corners: &[Point], overshoot: impl Fn(Point) -> f64) -> Vec<Point> {
    let mut kept = Vec::new();
    for (index, &from) in corners.iter().enumerate() {
        let to = corners[(index + 1) % corners.len()];
        let before = overshoot(from);
        let after = overshoot(to);
        if before <= 0.0 {
            kept.push(from);
        }
        let crosses_the_line = before * after < 0.0;
        if crosses_the_line {
            kept.push(lerp(from, to, before / (before - after)));
        }
    }
    kept
}

/// Returns the point that lies a fraction of the way from one point to another.
pub fn lerp([from_x, from_y]: Point, [to_x, to_y]: Point, fraction: f64) -> Point {
    [
        from_x + fraction * (to_x - from_x),
        from_y + fraction * (to_y - from_y),
    ]
}
