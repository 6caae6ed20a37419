//! Solving one pass: from an operation to its limits, its region and its best regime.

use std::sync::OnceLock;

use super::economy::{Goal, Prices};
use super::laws::Laws;
use super::limits::Context;
use super::outline::Outline;
use super::solver::steps::{self, Steps};
use super::solver::{Point, Region};
use super::{
    Limit, LimitId, Objective, Operation, Opinion, Regime, Relaxation, Scatter, Warning, conflict,
};

/// Everything that follows from one pass.
#[derive(Clone)]
pub struct Plan {
    /// The limits that are switched on and have a model.
    pub limits: Vec<Limit>,

    /// The corners that straight limits make, clockwise from the slowest.
    pub corners: Vec<Regime>,
    /// The objective that was asked for, unless that needs a tool life that is not known.
    pub objective: Objective,
    /// The continuous solution.
    pub optimum: Option<Regime>,
    /// The best regime that the machine can be set to.
    pub setting: Option<Regime>,
    /// The ends of each stretch that a stepped machine can be set to, in ln n and ln s.
    pub settable: Vec<[Point; 2]>,
    /// With no optimum: a smallest set of limits that cannot hold together.
    pub conflict: Vec<Relaxation>,
    /// The gravest come first.
    pub warnings: Vec<Warning>,
    pub(super) laws: Laws,
    pub(super) goal: Goal,
    pub(super) prices: Prices,
    pub(super) on_demand: OnDemand,
}

/// What takes long, and so is worked out only when it is first asked for.
#[derive(Clone, Default)]
pub(super) struct OnDemand {
    pub outline: OnceLock<Outline>,
    pub savings: OnceLock<Vec<(LimitId, f64)>>,
    pub opinions: OnceLock<Vec<Opinion>>,
    pub trade: OnceLock<Vec<Regime>>,
    pub scatter: OnceLock<Option<Box<Scatter>>>,
}

impl Plan {
    /// Expects an operation that passed `Operation::validate`.
    pub fn solve(operation: &Operation) -> Self {
        let laws = Laws::of(operation);
        let mut warnings = Vec::new();
        let limits = build_limits(operation, &laws, &mut warnings);

        let mut plan = Self::within(operation, laws, limits);

        if plan.optimum.is_none() {
            plan.conflict = conflict::among(&plan.limits);
        }

        if !operation.has_a_usable_tool() {
            // This would ask for a quoted speed, and none makes such a tool fit.
            warnings.retain(|warning| !matches!(warning, Warning::Unchecked(LimitId::ToolLife, _)));
        }
        warnings.extend(plan.cautions(operation));
        warnings.sort_by_key(Warning::severity);
        plan.warnings = warnings;
        plan
    }

    /// The region and the regime alone, with nothing said of them.
    pub(super) fn within(operation: &Operation, laws: Laws, limits: Vec<Limit>) -> Self {
        let objective = laws.objective(operation);
        let prices = Prices::of(operation);
        let goal = Goal::new(prices.worth_of_an_edge(objective), &laws);
        let geometry = operation.geometry();
        let feed = operation.feed();
        let regime_at =
            |[x1, x2]: Point| geometry.regime(from_logarithm(x1), from_logarithm(x2), feed);

        let region = goal.region(&limits);
        let polygon = region.corners();
        let corners = feasible_corners(&region, &polygon)
            .into_iter()
            .map(regime_at)
            .collect();
        let optimum = goal.optimum_among(&region, &polygon).map(regime_at);

        let mut setting = optimum;
        let mut settable = Vec::new();
        if optimum.is_some()
            && let Some(stretches) = steps_of(operation).stretches(&region)
        {
            setting = steps::best(&stretches, &region, &|at| goal.score(at)).map(regime_at);
            settable = stretches;
        }

        Self {
            limits,

            corners,
            objective,
            optimum,
            setting,
            settable,
            conflict: Vec::new(),
            warnings: Vec::new(),
            laws,
            goal,
            prices,
            on_demand: OnDemand::default(),
        }
    }
}

/// A limit that applies but cannot be built gives a warning.
fn build_limits(operation: &Operation, laws: &Laws, warnings: &mut Vec<Warning>) -> Vec<Limit> {
    let built_in = LimitId::built_in().filter(|id| *id != LimitId::TestedRange);
    let own = (0..operation.own_limits.len() as u8).map(LimitId::Own);
    let in_order = built_in.chain(own).chain([LimitId::TestedRange]);

    let mut limits = Vec::with_capacity(LimitId::built_in().count());
    for id in in_order.filter(|id| operation.applies(*id)) {
        let context = Context {
            operation,
            laws,
            earlier: &limits,
        };
        match context.limit(id) {
            Ok(limit) => limits.extend(limit),
            Err(missing) => warnings.push(Warning::Unchecked(id, missing)),
        }
    }
    limits.sort_by_key(|limit| (limit.id.is_machine_range(), limit.id));
    limits
}

/// The corners of the polygon that no curve cuts off, clockwise from the slowest.
fn feasible_corners(region: &Region, polygon: &[Point]) -> Vec<Point> {
    let mut corners = polygon.to_vec();
    corners.retain(|corner| region.is_within_curves(*corner));

    let output = |index: &usize| corners[*index][0] + corners[*index][1];
    let slowest = (0..corners.len()).min_by(|one, other| output(one).total_cmp(&output(other)));
    corners.rotate_left(slowest.unwrap_or(0));
    corners
}

/// The machine's steps as lines in ln n and ln s.
fn steps_of(operation: &Operation) -> Steps {
    let machine = &operation.machine;
    let upright = machine.n_steps.iter().map(|n| n.ln()).collect();
    if machine.feeds_by_the_minute() {
        // A feed rate is n·z·s, so along one step s falls as n rises.
        let edges = operation.geometry().edges;
        let crossing = machine
            .feed_rate_steps
            .iter()
            .map(|rate| (rate / edges).ln())
            .collect();
        Steps {
            upright,
            crossing,
            slope: -1.0,
        }
    } else {
        let crossing = machine.s_steps.iter().map(|s| s.ln()).collect();
        Steps {
            upright,
            crossing,
            slope: 0.0,
        }
    }
}

/// eˣ, snapped to a number of six digits if that is only rounding away.
/// So a machine's 2000 rpm is never given as 2000.0000000000005.
fn from_logarithm(x: f64) -> f64 {
    let value = x.exp();
    // A power of ten up to the 22nd is exact, and so the quotient is the nearest `f64` to the decimal.
    let decimals = (5.0 - (x * std::f64::consts::LOG10_E).floor()).clamp(0.0, 22.0);
    let scale = 10f64.powi(decimals as i32);
    let rounded = (value * scale).round() / scale;
    if (rounded / value - 1.0).abs() < 1e-10 {
        rounded
    } else {
        value
    }
}
