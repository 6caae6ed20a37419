//! One side of a limit: a quantity held against an allowed value, with the equations that made both.

use std::borrow::Cow;

use super::Response;
use super::laws::ModelOutput;
use super::rule::{Allowed, Derivation};
use super::solver::{Curve, HalfPlane, NO_VALUE, Point};
use crate::model::PowerLaw;
use crate::units::Quantity;

/// The `sense` of a bound that a quantity must stay below.
const CEILING: f64 = 1.0;

/// The `sense` of a bound that a quantity must stay above.
const FLOOR: f64 = -1.0;

/// What a regime demands, held against what is allowed.
#[derive(Clone)]
pub struct Bound {
    /// The symbol and the unit of the limited quantity.
    pub symbol: Cow<'static, str>,
    pub unit: Cow<'static, str>,
    pub demand: Response,
    pub allowed: f64,
    /// use = (demand / allowed) to this power: 1 for a ceiling, and −1 for a floor. For tool life it is −m,
    /// which makes the use a ratio of speeds, as the handbooks state that limit.
    pub sense: f64,
    pub(super) origin: Origin,
    /// The rule that gave the allowed value. `None` for a figure that was given.
    pub(super) allowed_by: Option<Derivation>,
    pub(super) comparison: Comparison,
    speed_per_rpm: f64,
}

/// Where a demand comes from, which is what its explanation shows.
#[derive(Clone)]
pub enum Origin {
    /// It is the speed or the feed itself, and needs no working.
    Regime,
    /// It is a quantity of the plan.
    Quantity(Quantity),
    /// It is the plan's force with its speed term left out. This is the force with that term.
    ForceWithoutSpeed(PowerLaw),
    Rule(Derivation),
    MaterialModel(ModelOutput),
    /// The model of one of the user's own limits, by that limit's place.
    OwnModel(usize),
}

/// What the explanation of a bound compares in the end.
#[derive(Clone, Copy)]
pub enum Comparison {
    /// The demand, with the allowed value.
    Direct,
    /// The speed, with the one at which the edge lasts just as long as required.
    SpeedForLife,
    /// The speed, with the one that the demand is a share of.
    ShareOfSpeed,
}

/// A quantity that is about to be limited.
#[derive(Clone)]
pub struct Demand {
    pub symbol: Cow<'static, str>,
    pub unit: Cow<'static, str>,
    pub response: Response,
    pub origin: Origin,
    pub comparison: Comparison,
    /// The cutting speed at 1 rpm.
    pub speed_per_rpm: f64,
}

impl Demand {
    pub fn at_most(self, allowed: impl Into<Allowed>) -> Vec<Bound> {
        self.held_to(allowed, CEILING)
    }

    pub fn at_least(self, allowed: impl Into<Allowed>) -> Vec<Bound> {
        self.held_to(allowed, FLOOR)
    }

    /// One bound, or one for each branch of a handbook's law.
    pub fn held_to(self, allowed: impl Into<Allowed>, sense: f64) -> Vec<Bound> {
        let allowed = allowed.into();
        let whole = Bound {
            symbol: self.symbol,
            unit: self.unit,
            demand: self.response,
            allowed: allowed.value,
            sense,
            origin: self.origin,
            allowed_by: allowed.derivation,
            comparison: self.comparison,
            speed_per_rpm: self.speed_per_rpm,
        };
        if whole.demand.pieces.len() < 2 {
            return vec![whole];
        }
        let branch = |piece: &PowerLaw| Bound {
            demand: (*piece).into(),
            ..whole.clone()
        };
        whole.demand.pieces.iter().map(branch).collect()
    }
}

impl Bound {
    /// `None` for a curve.
    pub fn law(&self) -> Option<PowerLaw> {
        self.demand.pieces.first().copied()
    }

    /// Its half-plane over X₁ = ln n and X₂ = ln s, whose excess is the logarithm of the use.
    pub fn plane(&self) -> Option<HalfPlane> {
        let law = self.law()?;
        let at_one_rpm = law.factor.ln() + law.speed * self.speed_per_rpm.ln();
        // Adding zero turns −0 into 0.
        Some(HalfPlane {
            a1: self.sense * law.speed + 0.0,
            a2: self.sense * law.feed + 0.0,
            b: self.sense * (self.allowed.ln() - at_one_rpm),
        })
    }

    /// The logarithm of its use.
    pub fn excess(&self, [x1, x2]: Point) -> f64 {
        let ratio = self.demand.at(x1.exp() * self.speed_per_rpm, x2.exp()) / self.allowed;
        if ratio.is_nan() {
            return NO_VALUE;
        }
        self.sense * ratio.clamp(1e-200, 1e200).ln()
    }

    pub fn is_ceiling(&self) -> bool {
        self.sense > 0.0
    }

    /// The demand that has this excess.
    pub(super) fn demand_at(&self, excess: f64) -> f64 {
        self.allowed * (excess / self.sense).exp()
    }

    /// The same bound with another allowed value, which no rule gave.
    pub(super) fn allowing(&self, allowed: f64) -> Self {
        Self {
            allowed,
            allowed_by: None,
            ..self.clone()
        }
    }
}

impl Curve for Bound {
    fn excess(&self, at: Point) -> f64 {
        Bound::excess(self, at)
    }
}
