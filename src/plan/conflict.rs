//! Why there is no feasible regime, and what would give one.

use super::solver::NO_VALUE;
use super::solver::conflict::{Culprit, culprits};
use super::{Bound, Limit, LimitId};

/// How far one of the limits in conflict would have to be relaxed, with the others as they are.
#[derive(Clone)]
pub struct Relaxation {
    pub limit: LimitId,
    /// The side of it that stands in the way.
    pub bound: Bound,
    /// The allowed value at which this conflict ends. `None` if no value ends it.
    pub needed: Option<f64>,
    /// Whether the whole plan is feasible then. If not, another conflict waits behind this one.
    pub suffices: bool,
}

/// A smallest set of these limits that cannot hold together. They must leave no regime.
pub fn among(limits: &[Limit]) -> Vec<Relaxation> {
    let culprits = culprits(limits).unwrap_or_default();
    culprits
        .iter()
        .map(|culprit| relaxation(&limits[culprit.index], culprit))
        .collect()
}

fn relaxation(limit: &Limit, culprit: &Culprit) -> Relaxation {
    let mut bound = &limit.bounds[0];
    let mut needed = None;
    if let Some(target) = culprit.target {
        bound = limit.tightest(target);
        let excess = bound.excess(target);
        let has_a_value = bound.law().is_some() || excess < NO_VALUE;
        if has_a_value {
            needed = Some(bound.demand_at(excess));
        }
    }
    Relaxation {
        limit: limit.id,
        bound: bound.clone(),
        needed,
        suffices: culprit.suffices,
    }
}
