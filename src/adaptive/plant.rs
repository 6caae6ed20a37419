//! What is controlled: a planned pass, as a force that follows feed, depth and hardness.

use super::Tuning;
use crate::plan::{Field, Limit, LimitId, Operation, Pass, Regime, Response, Sensitivity};
use crate::units::Quantity;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unfit {
    NoRegime,
    NoForce,
}

#[derive(Clone)]
pub struct Plant {
    pub regime: Regime,
    /// N, at the planned regime.
    pub force: f64,
    /// Whether its model only tells the load relative to the planned one.
    pub is_relative: bool,
    pub of_force: Sensitivity,
    pub life: Option<(Response, Sensitivity)>,
    pub roughness: Option<Response>,
    /// The feeds that the controller may use, and the limit that sets the higher.
    pub floor: f64,
    pub cap: f64,
    pub capped_by: LimitId,
}

impl Plant {
    /// The places of the material's models that give a force, those included that a plan must not use.
    pub fn models(operation: &Operation) -> impl Iterator<Item = usize> {
        (0..operation.material.models.len())
            .filter(|place| operation.with_force_of(*place).is_some())
    }

    /// With the plan's own model of force, or with the one at this place among the material's.
    pub fn new(Pass { operation, plan }: &Pass, model: Option<usize>) -> Result<Self, Unfit> {
        let regime = plan.setting.ok_or(Unfit::NoRegime)?;
        let other = model.and_then(|place| {
            Some((
                operation.with_force_of(place)?,
                operation.material.models[place]
                    .gives(Quantity::Force)
                    .is_none(),
            ))
        });
        let (modelled, is_relative) = other.unwrap_or((operation.clone(), false));
        let of_force = modelled
            .sensitivity(Quantity::Force, regime)
            .ok_or(Unfit::NoForce)?;
        let force = plan
            .value(Quantity::Force, regime)
            .filter(|_| is_relative)
            .unwrap_or(of_force.value);

        // Holding the load keeps the limits on force. The rest cap the feed, the insert's too: it also follows the depth.
        let caps = |id| {
            !matches!(
                id,
                LimitId::Power | LimitId::Torque | LimitId::HolderStrength | LimitId::Deflection
            )
        };
        let floors = |id| {
            matches!(
                id,
                LimitId::Roughness | LimitId::Spacing | LimitId::SMin | LimitId::FeedRate
            )
        };
        let reach = |step: f64, counts: &dyn Fn(LimitId) -> bool, end: f64| {
            let broken = |s: f64| {
                plan.limits
                    .iter()
                    .find(|it: &&Limit| {
                        counts(it.id) && it.is_broken_by(operation.regime(regime.n, s))
                    })
                    .map(|it| it.id)
            };
            let (mut s, mut step, mut by) = (regime.s, step, LimitId::SMax);
            while (step - 1.0).abs() > 1e-7 && (s * step - end) * (step - 1.0) < 0.0 {
                match broken(s * step) {
                    Some(limit) => (step, by) = (step.sqrt(), limit),
                    None => s *= step,
                }
            }
            (s, by)
        };
        let (cap, capped_by) = reach(1.01, &caps, f64::INFINITY);
        let asked = (cap * operation.value(Field::FeedFloor) / 100.0).min(regime.s);
        let floor = Some(reach(0.99, &floors, asked * 0.98).0)
            .filter(|held| *held > asked)
            .unwrap_or(asked);
        let life = plan
            .law(Quantity::ToolLife)
            .cloned()
            .zip(operation.sensitivity(Quantity::ToolLife, regime));
        Ok(Self {
            regime,
            force,
            is_relative,
            of_force,
            life,
            roughness: plan.law(Quantity::Roughness).cloned(),
            floor,
            cap,
            capped_by,
        })
    }

    /// Seconds for a tooth to come round, in which a change of feed reaches the chip.
    pub fn turn(&self, operation: &Operation) -> f64 {
        60.0 / (self.regime.n * operation.teeth())
    }

    pub fn tuning(&self, operation: &Operation) -> Tuning {
        Tuning {
            exponent: self.of_force.feed,
            floor: self.floor / self.cap,
            entry: self.regime.s / self.cap,
            response: operation.value(Field::ResponseTime) + self.turn(operation),
            ..Tuning::new(self.force * operation.value(Field::TargetLoad) / 100.0, 0.0)
        }
    }
}
