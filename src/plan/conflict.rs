//! Why there is no feasible regime, and what would give one.

use super::polygon::{self, HalfPlane};
use super::{Limit, LimitId};

#[derive(Clone, Debug, PartialEq)]
pub struct Conflict {
    /// A smallest set of limits that cannot hold together, each with how far it alone would have to give.
    pub gives: Vec<Give>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Give {
    pub limit: LimitId,
    /// The allowed value at which this conflict ends, in the limit's own unit.
    pub needed: f64,
    /// Whether the whole plan is feasible then. If not, another conflict waits behind this one.
    pub suffices: bool,
}

impl Conflict {
    pub(super) fn among(limits: &[Limit]) -> Option<Self> {
        let planes: Vec<HalfPlane> = limits.iter().map(|limit| limit.plane).collect();
        let everything: Vec<usize> = (0..planes.len()).collect();
        let give = |index: usize, set: &[usize]| {
            let overall = least_excess(&planes, &everything, index);
            let excess = overall.or_else(|| least_excess(&planes, set, index)).unwrap_or(0.0);
            let limit = &limits[index];
            Give { limit: limit.id, needed: limit.demand_at_use(excess.exp()), suffices: overall.is_some() }
        };
        smallest_sets(&planes)
            .iter()
            .map(|set| Self { gives: set.iter().map(|&index| give(index, set)).collect() })
            .min_by_key(|conflict| conflict.gives.iter().filter(|give| !give.suffices).count())
    }

    pub fn involves(&self, limit: LimitId) -> bool {
        self.gives.iter().any(|give| give.limit == limit)
    }
}

/// By Helly's theorem, half-planes with no common point include three, or fewer, with none.
pub(super) fn smallest_sets(planes: &[HalfPlane]) -> Vec<Vec<usize>> {
    let mut sets: Vec<Vec<usize>> = vec![Vec::new()];
    for _ in 0..3 {
        sets = sets
            .iter()
            .flat_map(|set| {
                (set.last().map_or(0, |last| last + 1)..planes.len()).map(|next| [set, &[next][..]].concat())
            })
            .collect();
        let is_empty = |set: &&Vec<usize>| polygon::intersect(set.iter().map(|&index| planes[index])).is_empty();
        let conflicts: Vec<Vec<usize>> = sets.iter().filter(is_empty).cloned().collect();
        if !conflicts.is_empty() {
            return conflicts;
        }
    }
    Vec::new()
}

/// How close the rest of `set` lets a point come to one half-plane; `None` if the rest conflict too.
fn least_excess(planes: &[HalfPlane], set: &[usize], one: usize) -> Option<f64> {
    let rest = polygon::intersect(set.iter().filter(|&&index| index != one).map(|&index| planes[index]));
    rest.into_iter().map(|corner| planes[one].excess(corner)).reduce(f64::min)
}
