//! What a limit is built from.

use super::LimitId;
use crate::catalog::ModelUse;
use crate::model::PowerLaw;
use crate::plan::bound::{Comparison, Demand, Origin};
use crate::plan::laws::Laws;
use crate::plan::rule::Derivation;
use crate::plan::{Limit, Missing, Operation, Response};
use crate::units::Quantity;

/// An operation with its laws. It makes the demands that limits hold.
pub struct Context<'a> {
    pub operation: &'a Operation,
    pub laws: &'a Laws,
    /// The limits that are built already.
    pub earlier: &'a [Limit],
}

impl Context<'_> {
    /// `None` if the limit has nothing to hold in this operation.
    pub fn limit(&self, id: LimitId) -> Result<Option<Limit>, Missing> {
        let bounds = id.rule().bounds(self)?;
        if bounds.is_empty() {
            return Ok(None);
        }
        Ok(Some(Limit { id, bounds }))
    }

    /// A demand with the symbol and the unit of a quantity.
    pub fn demand(&self, quantity: Quantity, response: Response, origin: Origin) -> Demand {
        Demand {
            symbol: quantity.symbol().into(),
            unit: quantity.unit().into(),
            response,
            origin,
            comparison: Comparison::Direct,
            speed_per_rpm: self.laws.speed_per_rpm,
        }
    }

    /// A quantity of the plan.
    pub fn quantity(&self, quantity: Quantity) -> Result<Demand, Missing> {
        let response = self.laws.get(quantity)?.clone();
        Ok(self.demand(quantity, response, Origin::Quantity(quantity)))
    }

    /// The result of a rule.
    pub fn derived(&self, derivation: Derivation) -> Result<Demand, Missing> {
        let response = self.laws.derive(&derivation)?;
        Ok(self.demand(derivation.rule.quantity, response, Origin::Rule(derivation)))
    }

    pub fn speed(&self) -> Demand {
        self.demand(Quantity::Speed, PowerLaw::SPEED.into(), Origin::Regime)
    }

    pub fn feed(&self) -> Demand {
        self.demand(self.operation.feed(), PowerLaw::FEED.into(), Origin::Regime)
    }

    pub fn spindle_speed(&self) -> Demand {
        self.demand(
            Quantity::SpindleSpeed,
            self.laws.spindle_speed().into(),
            Origin::Regime,
        )
    }
}

/// The models that these limits and the objective rest on, each once.
pub fn models_in_use<'a>(
    operation: &'a Operation,
    laws: &Laws,
    limits: &[Limit],
) -> Vec<&'a ModelUse> {
    let mut models: Vec<&ModelUse> = Vec::new();
    let mut add = |used: &'a ModelUse| {
        if !models.iter().any(|known| std::ptr::eq(*known, used)) {
            models.push(used);
        }
    };

    for quantity in limits.iter().flat_map(|limit| limit.id.models()) {
        if let Some((used, _)) = laws.model(operation, *quantity) {
            add(used);
        }
    }
    if operation.objective.counts_wear()
        && let Some((used, _)) = laws.model(operation, Quantity::ToolLife)
    {
        add(used);
    }
    for limit in limits {
        if let LimitId::Own(place) = limit.id
            && let Some(own) = operation.own_limits.get(usize::from(place))
        {
            add(&own.used);
        }
    }
    models
}
