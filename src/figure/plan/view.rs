//! The choice of the speeds and feeds that the chart of the feasible region shows.
//!
//! Points and distances here are in ln n and ln s.

use crate::plan::{Field, HalfPlane, LimitId, Operation, Plan};
use crate::units::Span;

type Point = [f64; 2];

/// The free space on each side of the view.
const MARGIN: f64 = 0.5;
/// The view is widened for a limit that passes within this distance of the machine's ranges.
const REACH: f64 = 2.0;
/// A limit in conflict explains why nothing is feasible, so it is shown from much farther off.
const CONFLICT_REACH: f64 = 12.0;
/// A tested range with a corner farther out than this is open on that side.
const UNBOUNDED: f64 = 30.0;

/// The ranges of the chart's axes, in rpm and in mm.
pub(super) struct View {
    pub spindle_speeds: Span,
    pub feeds: Span,
}

impl View {
    /// Shows the machine's ranges and the limits near them. A tested range is much smaller than a machine's, so if
    /// the plan is held to one, the view closes in on that.
    pub fn of(operation: &Operation, plan: &Plan) -> Self {
        let points = match tested_range(plan) {
            Some(border) => border,
            None => without_the_far_slow_side(machine_range_and_near_limits(operation, plan), plan),
        };
        Self {
            spindle_speeds: span_with_margin(points.iter().map(|&[ln_n, _]| ln_n)),
            feeds: span_with_margin(points.iter().map(|&[_, ln_s]| ln_s)),
        }
    }
}

/// A CNC machine's ranges begin far below any useful regime, and would leave the optimum little room.
fn without_the_far_slow_side(points: Vec<Point>, plan: &Plan) -> Vec<Point> {
    const TIMES_SLOWER: f64 = 12.0;
    // The side moves by half a decade at a time, so that it stands still while a slider is dragged.
    const STEP: f64 = std::f64::consts::LN_10 / 2.0;

    let Some(optimum) = plan.optimum else {
        return points;
    };
    let [least_n, least_s] = optimum
        .point()
        .map(|x| ((x - TIMES_SLOWER.ln()) / STEP).floor() * STEP);
    points
        .into_iter()
        .map(|[ln_n, ln_s]| [ln_n.max(least_n), ln_s.max(least_s)])
        .collect()
}

fn span_with_margin(logarithms: impl Iterator<Item = f64>) -> Span {
    let span = Span::enclosing(logarithms).unwrap_or(Span::new(0.0, 0.0));
    Span::new((span.low - MARGIN).exp(), (span.high + MARGIN).exp())
}

/// Returns the border of the models' tested range, if it is closed and the plan is feasible within it.
fn tested_range(plan: &Plan) -> Option<Vec<Point>> {
    let border = plan.limit(LimitId::TestedRange)?.border();
    let mut coordinates = border.iter().flatten();
    let is_closed = !border.is_empty() && coordinates.all(|value| value.abs() < UNBOUNDED);
    if is_closed && plan.optimum.is_some() {
        Some(border)
    } else {
        None
    }
}

/// Returns the corners of the machine's ranges, and a point on each limit that passes outside them but not far off.
fn machine_range_and_near_limits(operation: &Operation, plan: &Plan) -> Vec<Point> {
    let log = |field| operation.number(field).ln();
    let corners = [
        [log(Field::NMin), log(Field::SMin)],
        [log(Field::NMin), log(Field::SMax)],
        [log(Field::NMax), log(Field::SMin)],
        [log(Field::NMax), log(Field::SMax)],
    ];

    let mut points = corners.to_vec();
    for limit in &plan.limits {
        let is_in_conflict = plan.is_in_conflict(limit.id);
        let reach = if is_in_conflict {
            CONFLICT_REACH
        } else {
            REACH
        };
        for plane in limit.planes() {
            let Some([ln_n, ln_s]) = nearest_point_outside(plane, corners, reach) else {
                continue;
            };
            points.push([ln_n, ln_s]);
            if is_in_conflict {
                // The line would only cut a corner of the view, and needs more room to carry its name.
                points.push([ln_n - MARGIN, ln_s - MARGIN]);
            }
        }
    }
    points
}

/// Returns the point of a limit's line that is nearest to a box.
/// Returns `None` if the line crosses the box, or is `reach` or more away from it.
fn nearest_point_outside(plane: HalfPlane, corners: [Point; 4], reach: f64) -> Option<Point> {
    let excesses = corners.map(|corner| plane.excess(corner));
    let has_corner_beyond = excesses.iter().any(|&excess| excess >= 0.0);
    let has_corner_within = excesses.iter().any(|&excess| excess <= 0.0);
    if has_corner_beyond && has_corner_within {
        return None;
    }

    let (corner, _) = corners
        .into_iter()
        .zip(excesses)
        .min_by(|(_, one), (_, other)| one.abs().total_cmp(&other.abs()))?;
    let nearest = plane.nearest(corner)?;
    let distance = (nearest[0] - corner[0]).hypot(nearest[1] - corner[1]);
    (distance < reach).then_some(nearest)
}
