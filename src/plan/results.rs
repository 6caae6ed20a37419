//! Reading a solved plan.

use super::laws::Temperature;
use super::{Bound, Limit, LimitId, Operation, Plan, Regime, Response, Warning};
use crate::catalog::ModelUse;
use crate::field::Field;
use crate::units::Quantity;

/// A limit that a regime breaks.
pub struct Breach<'a> {
    pub limit: LimitId,
    pub bound: &'a Bound,
    /// What the regime demands of that bound.
    pub demand: f64,
}

impl Plan {
    /// What follows from the regime, in every operation.
    pub const READINGS: [Quantity; 5] = [
        Quantity::RemovalRate,
        Quantity::Force,
        Quantity::Power,
        Quantity::Temperature,
        Quantity::ToolLife,
    ];

    /// What the operator sets, and how long the pass takes.
    pub fn headline(operation: &Operation) -> [Quantity; 4] {
        [
            Quantity::Speed,
            operation.feed(),
            Quantity::SpindleSpeed,
            Quantity::Time,
        ]
    }

    /// `READINGS`, and those others that matter in this operation.
    pub fn readings(&self, operation: &Operation) -> Vec<Quantity> {
        let mut readings = Self::READINGS.to_vec();
        // A feed per tooth is set on the machine as a feed rate.
        if operation.feed() == Quantity::FeedPerTooth {
            readings.push(Quantity::FeedRate);
        }
        if operation.finishing || self.limit(LimitId::Roughness).is_some() {
            readings.push(Quantity::Roughness);
        }
        if self.objective.counts_wear() {
            readings.extend([Quantity::PieceTime, Quantity::Cost]);
        }
        readings
    }

    /// The regime that the results are given for.
    pub fn regime(&self) -> Option<Regime> {
        self.setting.or(self.optimum)
    }

    pub fn limit(&self, id: LimitId) -> Option<&Limit> {
        self.limits.iter().find(|limit| limit.id == id)
    }

    /// Whether a requirement is held by some limit, and so counts.
    pub fn enforces(&self, requirement: Field) -> bool {
        self.limits
            .iter()
            .any(|limit| limit.id.rule().requirement() == Some(requirement))
    }

    /// The limits whose lines pass through the optimum.
    pub fn binding(&self) -> impl Iterator<Item = &Limit> {
        self.limits
            .iter()
            .filter(|limit| self.optimum.is_some_and(|optimum| limit.binds(optimum)))
    }

    pub fn is_in_conflict(&self, limit: LimitId) -> bool {
        self.conflict
            .iter()
            .any(|relaxation| relaxation.limit == limit)
    }

    /// Whether its speed is advice. If not, nothing that knows of the tool's wear stands behind it.
    pub fn is_a_recommendation(&self) -> bool {
        !self.warnings.contains(&Warning::NoRecommendation)
    }

    /// Whether the tool's material must not be used on the work, or has no data for it.
    pub fn refuses_the_tool(&self) -> bool {
        let is_a_refusal = |warning: &Warning| {
            matches!(
                warning,
                Warning::UnsuitableMaterial { .. } | Warning::NoData { .. }
            )
        };
        !self.is_a_recommendation() && self.warnings.iter().any(is_a_refusal)
    }

    /// The regime, if it is advice.
    pub fn advised_regime(&self) -> Option<Regime> {
        if self.is_a_recommendation() {
            self.regime()
        } else {
            None
        }
    }

    /// How its temperature is known. `None` if it is not.
    pub fn temperature(&self, operation: &Operation) -> Option<Temperature> {
        self.laws.temperature(operation)
    }

    /// The limits that a regime breaks. An excess too small to show in three digits does not count.
    pub fn broken_by(&self, regime: Regime) -> impl Iterator<Item = Breach<'_>> {
        let broken = self
            .limits
            .iter()
            .filter(move |limit| limit.use_at(regime) > 1.0005);
        broken.map(move |limit| {
            let bound = limit.tightest(regime.point());
            Breach {
                limit: limit.id,
                bound,
                demand: bound.demand.at(regime.v, regime.s),
            }
        })
    }

    pub fn law(&self, quantity: Quantity) -> Option<&Response> {
        self.laws.get(quantity).ok()
    }

    /// The model that gives a quantity, and which of its outputs that is.
    pub fn model<'a>(
        &self,
        operation: &'a Operation,
        quantity: Quantity,
    ) -> Option<(&'a ModelUse, usize)> {
        self.laws.model(operation, quantity)
    }

    /// `None` if nothing gives the quantity, or its model fails at this regime.
    pub fn value(&self, quantity: Quantity, regime: Regime) -> Option<f64> {
        let value = match quantity {
            Quantity::Speed => regime.v,
            Quantity::Feed | Quantity::FeedPerTooth => regime.s,
            Quantity::SpindleSpeed => regime.n,
            Quantity::Time => regime.time,
            Quantity::PieceTime => self.expense(regime).time,
            Quantity::Cost => self.expense(regime).cost,
            other => self.law(other)?.at(regime.v, regime.s),
        };
        (!value.is_nan()).then_some(value)
    }
}
