//! A limit: one or more quantities, each held against an allowed value.

use std::borrow::Cow;

use super::polygon::{HalfPlane, Point};
use super::{LimitId, Regime, Response};
use crate::model::PowerLaw;

/// The excess of a regime at which a model gives what cannot be.
pub const INVALID: f64 = 20.0;

#[derive(Clone)]
pub struct Limit {
    pub id: LimitId,
    /// Never empty.
    pub bounds: Vec<Bound>,
}

#[derive(Clone)]
pub struct Bound {
    /// Of the limited quantity.
    pub symbol: Cow<'static, str>,
    pub unit: Cow<'static, str>,
    pub demand: Response,
    pub allowed: f64,
    /// use = (demand / allowed) to this power: 1 for a ceiling, −1 for a floor. For tool life it is −m, which makes
    /// the use a ratio of speeds, as the handbooks state that limit.
    pub sense: f64,
    pub(super) speed_per_rpm: f64,
}

impl Bound {
    /// `None` for a curve.
    pub fn law(&self) -> Option<PowerLaw> {
        self.demand.pieces.first().copied()
    }

    /// Over X₁ = ln n and X₂ = ln s. Its excess is the logarithm of the use.
    pub fn plane(&self) -> Option<HalfPlane> {
        let (law, sense) = (self.law()?, self.sense);
        let at_one_rpm = law.factor.ln() + law.speed * self.speed_per_rpm.ln();
        // Adding zero turns −0 into 0.
        Some(HalfPlane {
            a1: sense * law.speed + 0.0,
            a2: sense * law.feed + 0.0,
            b: sense * (self.allowed.ln() - at_one_rpm),
        })
    }

    /// The logarithm of its use.
    pub fn excess(&self, [x1, x2]: Point) -> f64 {
        match self.demand.at(x1.exp() * self.speed_per_rpm, x2.exp()) / self.allowed {
            ratio if ratio.is_nan() => INVALID,
            ratio => self.sense * ratio.clamp(1e-200, 1e200).ln(),
        }
    }

    pub fn is_ceiling(&self) -> bool {
        self.sense > 0.0
    }

    pub(super) fn demand_at(&self, excess: f64) -> f64 {
        self.allowed * (excess / self.sense).exp()
    }
}

impl Limit {
    pub fn planes(&self) -> impl Iterator<Item = HalfPlane> {
        self.bounds.iter().filter_map(Bound::plane)
    }

    pub fn curves(&self) -> impl Iterator<Item = &Bound> {
        self.bounds.iter().filter(|bound| bound.law().is_none())
    }

    pub fn tightest(&self, at: Point) -> &Bound {
        self.bounds
            .iter()
            .max_by(|one, other| one.excess(at).total_cmp(&other.excess(at)))
            .unwrap_or(&self.bounds[0])
    }

    pub fn excess(&self, at: Point) -> f64 {
        self.bounds
            .iter()
            .map(|bound| bound.excess(at))
            .fold(f64::MIN, f64::max)
    }

    /// 1 on the limit's line, and more beyond it.
    pub fn use_at(&self, regime: Regime) -> f64 {
        self.excess(regime.point()).exp()
    }

    pub fn binds(&self, regime: Regime) -> bool {
        self.excess(regime.point()).abs() < 1e-6
    }

    pub fn is_broken_by(&self, regime: Regime) -> bool {
        self.excess(regime.point()) > 1e-9
    }

    /// The half-plane that touches it nearest to a point.
    pub fn tangent(&self, at: Point) -> HalfPlane {
        let bound = self.tightest(at);
        bound.plane().unwrap_or_else(|| {
            let (here, step) = (bound.excess(at), 1e-6);
            let [a1, a2] = [[at[0] + step, at[1]], [at[0], at[1] + step]]
                .map(|near| (bound.excess(near) - here) / step);
            HalfPlane {
                a1,
                a2,
                b: a1 * at[0] + a2 * at[1] - here,
            }
        })
    }

    pub(super) fn with_allowed(&self, allowed: impl Fn(&Bound) -> f64) -> Self {
        Self {
            id: self.id,
            bounds: self
                .bounds
                .iter()
                .map(|bound| Bound {
                    allowed: allowed(bound),
                    ..bound.clone()
                })
                .collect(),
        }
    }
}
