//! Why there is no feasible regime, and what would give one.

use super::polygon::{self, HalfPlane, Point};
use super::search::Region;
use super::{Bound, Limit, LimitId};

#[derive(Clone)]
pub struct Conflict {
    /// A smallest set of limits that cannot hold together, each with how far it alone would have to give.
    pub gives: Vec<Give>,
}

#[derive(Clone)]
pub struct Give {
    pub limit: LimitId,
    /// The side of it that stands in the way.
    pub bound: Bound,
    /// The allowed value at which this conflict ends. NaN if no value ends it.
    pub needed: f64,
    /// Whether the whole plan is feasible then. If not, another conflict waits behind this one.
    pub suffices: bool,
}

impl Give {
    fn to_reach(limit: &Limit, at: Option<Point>, suffices: bool) -> Self {
        let bound = at.map_or(&limit.bounds[0], |at| limit.tightest(at)).clone();
        let excess = at
            .map(|at| bound.excess(at))
            .filter(|excess| bound.law().is_some() || *excess < super::limit::INVALID);
        Self {
            limit: limit.id,
            needed: excess.map_or(f64::NAN, |it| bound.demand_at(it)),
            suffices: suffices && excess.is_some(),
            bound,
        }
    }
}

impl Conflict {
    pub(super) fn among(limits: &[Limit]) -> Option<Self> {
        let Some(nearest) = Region::of(limits).best(&|_| 0.0) else {
            return Self::of_straight_limits(limits);
        };
        // Where the curves are broken least, it is these that hold the point back.
        let is_active = |limit: &&Limit| {
            limit
                .curves()
                .any(|curve| curve.excess(nearest.at) > nearest.violation - 1e-5)
                || (nearest.violation < super::limit::INVALID
                    && limit.planes().any(|plane| plane.excess(nearest.at) > -1e-6))
        };
        let give = |limit: &Limit| Give::to_reach(limit, nearest_to(limit, limits.iter()), true);
        Some(Self {
            gives: limits.iter().filter(is_active).map(give).collect(),
        })
    }

    fn of_straight_limits(limits: &[Limit]) -> Option<Self> {
        let shapes: Vec<Vec<HalfPlane>> = limits
            .iter()
            .map(|limit| limit.planes().collect())
            .collect();
        let mut overall = vec![None; limits.len()];
        let mut give = |index: usize, set: &[usize]| {
            let (limit, of_set) = (&limits[index], set.iter().map(|other| &limits[*other]));
            let overall: Option<Point> =
                *overall[index].get_or_insert_with(|| nearest_to(limit, limits.iter()));
            Give::to_reach(
                limit,
                overall.or_else(|| nearest_to(limit, of_set)),
                overall.is_some(),
            )
        };
        smallest_sets(&shapes)
            .iter()
            .map(|set| Self {
                gives: set.iter().map(|&index| give(index, set)).collect(),
            })
            .min_by_key(|conflict| conflict.gives.iter().filter(|give| !give.suffices).count())
    }

    pub fn involves(&self, limit: LimitId) -> bool {
        self.gives.iter().any(|give| give.limit == limit)
    }
}

/// By Helly's theorem, convex shapes with no common point include three, or fewer, with none.
pub(super) fn smallest_sets(shapes: &[Vec<HalfPlane>]) -> Vec<Vec<usize>> {
    let mut sets: Vec<Vec<usize>> = vec![Vec::new()];
    for _ in 0..3 {
        sets = sets
            .iter()
            .flat_map(|set| {
                (set.last().map_or(0, |last| last + 1)..shapes.len())
                    .map(|next| [set, &[next][..]].concat())
            })
            .collect();
        let is_empty = |set: &&Vec<usize>| {
            polygon::intersect(set.iter().flat_map(|&index| shapes[index].iter().copied()))
                .is_empty()
        };
        let conflicts: Vec<Vec<usize>> = sets.iter().filter(is_empty).cloned().collect();
        if !conflicts.is_empty() {
            return conflicts;
        }
    }
    Vec::new()
}

/// The point at which the rest of a set comes closest to one limit; `None` if the rest conflict too.
fn nearest_to<'a>(limit: &Limit, set: impl Iterator<Item = &'a Limit> + Clone) -> Option<Point> {
    let mut rest = Region::of(set.filter(|other| other.id != limit.id));
    if let ([bound], true) = (
        &limit.bounds[..],
        rest.curves.is_empty() && limit.curves().next().is_none(),
    ) {
        let plane = bound.plane()?;
        return rest
            .corners()
            .into_iter()
            .min_by(|p, q| plane.excess(*p).total_cmp(&plane.excess(*q)));
    }
    // It may be what keeps the search within reason, so it is only moved far off.
    rest.planes.extend(limit.planes().map(|plane| HalfPlane {
        b: plane.b + 5.0,
        ..plane
    }));
    Some(rest.best(&|at| limit.excess(at))?.feasible()?.at)
}
