//! Optimisation in two variables, X₁ and X₂, within half-planes and curves. It knows nothing of cutting.

pub mod conflict;
pub mod contour;
mod dip;
pub mod pieces;
pub mod polygon;
mod region;
pub mod steps;

pub use polygon::{HalfPlane, Point};
pub use region::{Mesh, Region};

/// The excess of a curve at a point where it has no value.
pub const NO_VALUE: f64 = 20.0;

/// A side of a region that is not straight.
pub trait Curve {
    /// Positive outside, zero on the curve, and `NO_VALUE` where the curve's function fails.
    fn excess(&self, at: Point) -> f64;
}

/// Sides of a region that are kept or relaxed together.
pub trait Constraint {
    fn straight_sides(&self) -> impl Iterator<Item = HalfPlane>;

    fn curved_sides(&self) -> impl Iterator<Item = &dyn Curve>;

    /// The largest excess of its sides.
    fn worst_excess(&self, at: Point) -> f64;
}

/// `steps` + 1 numbers from `low` to `high`.
pub fn evenly(low: f64, high: f64, steps: usize) -> Vec<f64> {
    let divisor = steps.max(1) as f64;
    (0..=steps)
        .map(|step| low + (high - low) * step as f64 / divisor)
        .collect()
}

/// The point that lies this share of the way from one point to another.
fn between(from: Point, to: Point, share: f64) -> Point {
    [
        from[0] + share * (to[0] - from[0]),
        from[1] + share * (to[1] - from[1]),
    ]
}

#[cfg(test)]
mod tests;
