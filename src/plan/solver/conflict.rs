//! Which constraints leave a region empty, and how far each would have to move.

use super::dip::Sample;
use super::{Constraint, HalfPlane, NO_VALUE, Point, Region, polygon};

/// One of the constraints that cannot hold together.
pub struct Culprit {
    /// Its place among the constraints.
    pub index: usize,
    /// The point that it must be relaxed to reach. `None` if relaxing it alone reaches none.
    pub target: Option<Point>,
    /// Whether every other constraint holds at that point. If not, another conflict waits behind this one.
    pub suffices: bool,
}

/// A smallest set of the constraints that cannot hold together. Their region must be empty.
pub fn culprits<C: Constraint>(constraints: &[C]) -> Option<Vec<Culprit>> {
    match Region::within(constraints).best_or_nearest(&|_| 0.0) {
        Some(nearest) => Some(at_the_nearest_miss(constraints, nearest)),
        None => among_straight_sides(constraints),
    }
}

/// The polygon is not empty, but the curves leave nothing of it. The culprits are the constraints that
/// hold back the point where the curves are broken least.
fn at_the_nearest_miss<C: Constraint>(constraints: &[C], nearest: Sample) -> Vec<Culprit> {
    let everything: Vec<usize> = (0..constraints.len()).collect();
    let mut culprits = Vec::new();
    for (index, constraint) in constraints.iter().enumerate() {
        let is_the_worst_curve = constraint
            .curved_sides()
            .any(|curve| curve.excess(nearest.at) > nearest.violation - 1e-5);
        let is_touched = nearest.violation < NO_VALUE
            && constraint
                .straight_sides()
                .any(|plane| plane.excess(nearest.at) > -1e-6);
        if is_the_worst_curve || is_touched {
            let target = nearest_to(constraints, index, &everything);
            let suffices = has_a_value_at(constraint, target);
            culprits.push(Culprit {
                index,
                target,
                suffices,
            });
        }
    }
    culprits
}

/// Of the smallest sets, this takes the one that is most easily ended.
fn among_straight_sides<C: Constraint>(constraints: &[C]) -> Option<Vec<Culprit>> {
    let shapes: Vec<Vec<HalfPlane>> = constraints
        .iter()
        .map(|constraint| constraint.straight_sides().collect())
        .collect();
    let everything: Vec<usize> = (0..constraints.len()).collect();

    // A constraint can be in many sets, so the search against all of the others is made once.
    let mut against_all: Vec<Option<Option<Point>>> = vec![None; constraints.len()];
    let mut conflicts = Vec::new();
    for set in smallest_sets(&shapes) {
        let mut culprits = Vec::new();
        for &index in &set {
            let overall = *against_all[index]
                .get_or_insert_with(|| nearest_to(constraints, index, &everything));
            culprits.push(Culprit {
                index,
                target: overall.or_else(|| nearest_to(constraints, index, &set)),
                suffices: has_a_value_at(&constraints[index], overall),
            });
        }
        conflicts.push(culprits);
    }

    let insufficient =
        |culprits: &Vec<Culprit>| culprits.iter().filter(|culprit| !culprit.suffices).count();
    conflicts.into_iter().min_by_key(insufficient)
}

fn has_a_value_at(constraint: &impl Constraint, point: Option<Point>) -> bool {
    point.is_some_and(|at| {
        constraint
            .curved_sides()
            .all(|curve| curve.excess(at) < NO_VALUE)
    })
}

/// The smallest sets of convex shapes that have no common point, each as places in `shapes`.
/// By Helly's theorem, such a set has at most three members.
pub(super) fn smallest_sets(shapes: &[Vec<HalfPlane>]) -> Vec<Vec<usize>> {
    let is_empty = |set: &[usize]| {
        let planes = set.iter().flat_map(|index| shapes[*index].iter().copied());
        polygon::intersect(planes).is_empty()
    };

    let mut sets: Vec<Vec<usize>> = vec![Vec::new()];
    for _ in 0..3 {
        sets = with_one_more(&sets, shapes.len());
        let conflicts: Vec<Vec<usize>> = sets.iter().filter(|set| is_empty(set)).cloned().collect();
        if !conflicts.is_empty() {
            return conflicts;
        }
    }
    Vec::new()
}

/// Each ascending set of places below `count`, extended in every way by one place.
fn with_one_more(sets: &[Vec<usize>], count: usize) -> Vec<Vec<usize>> {
    let mut larger = Vec::new();
    for set in sets {
        let first_free = set.last().map_or(0, |last| last + 1);
        for next in first_free..count {
            larger.push([set.as_slice(), &[next]].concat());
        }
    }
    larger
}

/// The point at which the rest of a set comes closest to one constraint. `None` if the rest conflict too.
fn nearest_to<C: Constraint>(constraints: &[C], index: usize, set: &[usize]) -> Option<Point> {
    let constraint = &constraints[index];
    let others = set.iter().filter(|other| **other != index);
    let mut rest = Region::within(others.map(|other| &constraints[*other]));

    let planes: Vec<HalfPlane> = constraint.straight_sides().collect();
    let is_all_straight = rest.curves.is_empty() && constraint.curved_sides().next().is_none();
    if is_all_straight && let [plane] = planes[..] {
        let corners = rest.corners().into_iter();
        return corners.min_by(|one, other| plane.excess(*one).total_cmp(&plane.excess(*other)));
    }

    // The constraint may be what keeps the search within reason, so it is only moved far off.
    const FAR_OFF: f64 = 5.0;
    for plane in planes {
        rest.planes.push(HalfPlane {
            b: plane.b + FAR_OFF,
            ..plane
        });
    }
    rest.best(&|at| constraint.worst_excess(at))
}
