//! The regimes that a machine with a gearbox can be set to.

use super::Operation;
use super::economy::Goal;
use super::polygon::{HalfPlane, Point};
use super::search::{Found, Region};

/// The ends of each stretch of settings within the polygon. Where speed and feed both have steps, each is one point.
/// `None` for a machine with no steps.
pub fn settable(operation: &Operation, region: &Region) -> Option<Vec<[Point; 2]>> {
    let machine = &operation.machine;
    // Each step is a line: a point of it, and its direction. A mill's steps are of the table's speed, n·z·s.
    let feeds: Vec<(Point, Point)> = match machine.mill {
        true => machine
            .feed_rate_steps
            .iter()
            .map(|rate| ([0.0, (rate / operation.teeth()).ln()], [1.0, -1.0]))
            .collect(),
        false => machine
            .s_steps
            .iter()
            .map(|feed| ([0.0, feed.ln()], [1.0, 0.0]))
            .collect(),
    };
    let speeds = machine.n_steps.iter().map(|n| n.ln());
    let is_inside = |at: &Point| {
        region
            .planes
            .iter()
            .all(|plane: &HalfPlane| plane.excess(*at) <= 1e-9)
            && region.violation(*at) == 0.0
    };
    Some(match (machine.n_steps.is_empty(), feeds.is_empty()) {
        (true, true) => return None,
        (true, false) => feeds
            .into_iter()
            .filter_map(|(origin, direction)| region.chord(origin, direction))
            .collect(),
        (false, true) => speeds
            .filter_map(|x1| region.chord([x1, 0.0], [0.0, 1.0]))
            .collect(),
        (false, false) => {
            let pairs = speeds.flat_map(|x1| {
                feeds
                    .iter()
                    .map(move |(origin, direction)| [x1, origin[1] + x1 * direction[1]])
            });
            pairs.filter(is_inside).map(|at| [at; 2]).collect()
        }
    })
}

/// Tries every step: rounding speed and feed each alone can break a limit or lose output. Of equals it takes the
/// higher feed.
pub fn best(settable: &[[Point; 2]], region: &Region, goal: &Goal) -> Option<Point> {
    let found = settable
        .iter()
        .filter_map(|chord| region.best_on(*chord, &|at| goal.score(at)).feasible());
    let better = |best: Found, next: Found| match best.score - next.score {
        gain if gain > 1e-8 || (gain > -1e-8 && next.at[1] > best.at[1]) => next,
        _ => best,
    };
    found.reduce(better).map(|found| found.at)
}
