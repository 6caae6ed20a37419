//! The plant that is controlled: a planned pass, as a force that follows feed, depth and hardness.

use super::Tuning;
use crate::plan::{Field, LimitId, Operation, Pass, Plan, Regime, Response, Sensitivity};
use crate::units::Quantity;

/// The limits that hold as long as the load is held, and so do not cap the feed. The insert's limit is not among them,
/// because it also follows the depth.
const FORCE_LIMITS: [LimitId; 9] = [
    LimitId::Power,
    LimitId::PowerCurve,
    LimitId::FeedForce,
    LimitId::CutterStrength,
    LimitId::CutterDeflection,
    LimitId::RoughDeflection,
    LimitId::Torque,
    LimitId::HolderStrength,
    LimitId::Deflection,
];

/// The limits that the controller must not break by lowering the feed.
const LOW_FEED_LIMITS: [LimitId; 4] = [
    LimitId::Roughness,
    LimitId::Spacing,
    LimitId::SMin,
    LimitId::FeedRate,
];

/// The search for a bound on the feed starts in steps of 1 %, up or down.
const STEP_UP: f64 = 1.01;
const STEP_DOWN: f64 = 0.99;

/// The search ends when its step is this share of the feed.
const SEARCH_TOLERANCE: f64 = 1e-7;

/// Why a pass cannot be simulated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlantError {
    /// The plan has no speed and feed that the machine can run.
    NoCuttingData,
    NoForceModel,
}

/// The tool life of the plan, and how it follows hardness and depth.
#[derive(Clone)]
pub struct ToolLife {
    pub law: Response,
    pub sensitivity: Sensitivity,
}

/// A planned pass as the controller meets it.
#[derive(Clone)]
pub struct Plant {
    /// The planned speed and feed.
    pub regime: Regime,
    /// The cutting force at the planned speed and feed, N.
    pub force: f64,
    /// Whether the force model only tells the load relative to the planned one.
    pub is_force_relative: bool,
    pub force_sensitivity: Sensitivity,
    pub tool_life: Option<ToolLife>,
    pub roughness: Option<Response>,
    /// The lowest feed that the controller may use.
    pub min_feed: f64,
    /// The highest feed that the controller may use.
    pub max_feed: f64,
    /// The limit that sets the highest feed.
    pub max_feed_limit: LimitId,
}

impl Plant {
    /// Lists the indices of the material's models that give a force, including those that a plan must not use.
    pub fn force_models(operation: &Operation) -> impl Iterator<Item = usize> {
        (0..operation.material.models.len())
            .filter(|index| operation.with_force_of(*index).is_some())
    }

    /// Makes the plant with the force model at this index among the material's, or else with the plan's own.
    pub fn new(pass: &Pass, force_model: Option<usize>) -> Result<Self, PlantError> {
        let Pass { operation, plan } = pass;
        let regime = plan.setting.ok_or(PlantError::NoCuttingData)?;

        let mut is_force_relative = false;
        let force_sensitivity = if let Some(index) = force_model
            && let Some(with_model) = operation.with_force_of(index)
        {
            let model = &operation.material.models[index];
            is_force_relative = model.gives(Quantity::Force).is_none();
            with_model.sensitivity(Quantity::Force, regime)
        } else {
            operation.sensitivity(Quantity::Force, regime)
        };
        let force_sensitivity = force_sensitivity.ok_or(PlantError::NoForceModel)?;

        // A relative load is scaled to the plan's force.
        let force = match plan.value(Quantity::Force, regime) {
            Some(planned) if is_force_relative => planned,
            Some(_) | None => force_sensitivity.value,
        };

        let search = FeedSearch {
            operation,
            plan,
            regime,
        };
        let upper_bound = search.upper_bound();

        Ok(Self {
            regime,
            force,
            is_force_relative,
            force_sensitivity,
            tool_life: tool_life(pass, regime),
            roughness: plan.law(Quantity::Roughness).cloned(),
            min_feed: search.min_feed(upper_bound.feed),
            max_feed: upper_bound.feed,
            max_feed_limit: upper_bound.limit,
        })
    }

    /// Returns the time from one tooth to the next, s. A change of feed takes this long to reach the chip.
    pub fn tooth_period(&self, operation: &Operation) -> f64 {
        60.0 / (self.regime.n * operation.geometry().edges)
    }

    /// Tunes a controller to this plant, with the force in newtons as its load.
    pub fn tuning(&self, operation: &Operation) -> Tuning {
        Tuning {
            target: self.force * operation.number(Field::TargetLoad) / 100.0,
            idle: 0.0,
            exponent: self.force_sensitivity.feed,
            floor: self.min_feed / self.max_feed,
            entry_factor: self.regime.s / self.max_feed,
            response_time: operation.number(Field::ResponseTime) + self.tooth_period(operation),
        }
    }
}

fn tool_life(pass: &Pass, regime: Regime) -> Option<ToolLife> {
    Some(ToolLife {
        law: pass.plan.law(Quantity::ToolLife)?.clone(),
        sensitivity: pass.operation.sensitivity(Quantity::ToolLife, regime)?,
    })
}

/// The furthest feed that holds a set of limits, and the limit that it meets there.
struct FeedBound {
    feed: f64,
    limit: LimitId,
}

/// Finds how far the feed may move from the planned one at the planned spindle speed.
struct FeedSearch<'a> {
    operation: &'a Operation,
    plan: &'a Plan,
    regime: Regime,
}

impl FeedSearch<'_> {
    fn upper_bound(&self) -> FeedBound {
        self.walk(STEP_UP, f64::INFINITY, |id| !FORCE_LIMITS.contains(&id))
    }

    /// Returns the floor that the user asked for, unless a limit is met above it.
    fn min_feed(&self, max_feed: f64) -> f64 {
        let floor = max_feed * self.operation.number(Field::FeedFloor) / 100.0;
        let requested = floor.min(self.regime.s);

        // The walk stops up to one step short of its end, so the end is two steps below the requested feed.
        let end = requested * 0.98;
        let bound = self.walk(STEP_DOWN, end, |id| LOW_FEED_LIMITS.contains(&id));
        if bound.feed > requested {
            bound.feed
        } else {
            requested
        }
    }

    /// Multiplies the planned feed by `step` again and again, towards `end`. A step that would break one of the limits
    /// that apply is not taken, and is halved in logarithms.
    fn walk(&self, mut step: f64, end: f64, applies: impl Fn(LimitId) -> bool) -> FeedBound {
        let mut feed = self.regime.s;
        let mut limit = LimitId::SMax;

        while (step - 1.0).abs() > SEARCH_TOLERANCE {
            let next = feed * step;
            let is_before_end = if step > 1.0 { next < end } else { next > end };
            if !is_before_end {
                break;
            }

            let regime = self.operation.regime(self.regime.n, next);
            let mut limits = self.plan.limits.iter();
            match limits.find(|limit| applies(limit.id) && limit.is_broken_by(regime)) {
                Some(broken) => {
                    limit = broken.id;
                    step = step.sqrt();
                }
                None => feed = next,
            }
        }
        FeedBound { feed, limit }
    }
}
