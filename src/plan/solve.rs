use std::sync::OnceLock;

use super::bounds::Builder;
use super::economy::{self, Goal};
use super::laws::Laws;
use super::outline::Outline;
use super::polygon::Point;
use super::{
    Bound, Conflict, Field, Limit, LimitId, Objective, Operation, Regime, Response, Warning, steps,
};
use crate::catalog::ModelUse;
use crate::units::Quantity;

/// Everything that follows from one pass.
#[derive(Clone)]
pub struct Plan {
    /// Those that are switched on and have a model.
    pub limits: Vec<Limit>,
    /// The handbook's table of speeds, while it is only there to compare with.
    pub advice: Option<Limit>,
    /// The corners that straight limits make, clockwise from the slowest.
    pub corners: Vec<Regime>,
    /// The one asked for, unless that needs a tool life that is not known.
    pub objective: Objective,
    /// The continuous solution.
    pub optimum: Option<Regime>,
    /// The best regime that the machine can be set to.
    pub setting: Option<Regime>,
    /// The ends of each stretch that a stepped machine can be set to, in ln n and ln s.
    pub settable: Vec<[Point; 2]>,
    pub conflict: Option<Conflict>,
    /// The gravest first.
    pub warnings: Vec<Warning>,
    pub(super) laws: Laws,
    pub(super) goal: Goal,
    pub(super) prices: [f64; 3],
    pub(super) outline: OnceLock<Outline>,
    pub(super) savings: OnceLock<Vec<(LimitId, f64)>>,
    pub(super) trade: OnceLock<Vec<Regime>>,
    pub(super) scatter: OnceLock<Option<Box<super::Scatter>>>,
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

    /// `READINGS`, with those that matter in this operation.
    pub fn readings(&self, operation: &Operation) -> Vec<Quantity> {
        let more = [
            (Quantity::FeedRate, operation.is_milling()),
            (
                Quantity::Roughness,
                operation.finishing || self.limit(LimitId::Roughness).is_some(),
            ),
            (
                Quantity::PieceTime,
                self.objective != Objective::Productivity,
            ),
            (Quantity::Cost, self.objective != Objective::Productivity),
        ];
        Self::READINGS
            .into_iter()
            .chain(
                more.into_iter()
                    .filter(|(_, matters)| *matters)
                    .map(|(quantity, _)| quantity),
            )
            .collect()
    }

    /// Expects an operation that passed `Operation::validate`.
    pub fn solve(operation: &Operation) -> Self {
        let laws = Laws::of(operation);
        let (builder, life) = (
            Builder {
                operation,
                laws: &laws,
            },
            laws.get(Quantity::ToolLife).ok(),
        );
        let objective = if life.is_some() {
            operation.objective
        } else {
            Objective::Productivity
        };
        let (mut limits, mut warnings) = (Vec::with_capacity(LimitId::ALL.len()), Vec::new());
        let own = (0..operation.own_limits.len() as u8).map(LimitId::Own);
        let is_free = |id| id == LimitId::ToolLife && objective != Objective::Productivity;
        for id in LimitId::ALL
            .iter()
            .copied()
            .chain(own)
            .filter(|id| operation.applies(*id) && !is_free(*id) && *id != LimitId::TestedRange)
        {
            match builder.limit(id) {
                Ok(limit) => limits.push(limit),
                Err(missing) => warnings.push(Warning::Unchecked(id, missing)),
            }
        }
        if operation.applies(LimitId::TestedRange) {
            let range = builder.tested_range(&models_in_use(operation, &laws, &limits, objective));
            limits.extend(range);
        }
        limits.sort_by_key(|limit| (limit.id.is_machine_range(), limit.id));
        let is_advice =
            operation.knows(LimitId::SpeedTable) && !operation.applies(LimitId::SpeedTable);
        let advice = is_advice
            .then(|| builder.limit(LimitId::SpeedTable).ok())
            .flatten();

        let mut plan = Self {
            advice,
            ..Self::within(operation, laws, limits, objective)
        };
        plan.conflict = if plan.optimum.is_none() {
            Conflict::among(&plan.limits)
        } else {
            None
        };
        plan.warnings = warnings;
        plan.warnings.extend(plan.cautions(operation));
        plan.warnings.sort_by_key(|warning| warning.kind().1);
        plan
    }

    /// The region and the regime alone, with nothing said of them.
    pub(super) fn within(
        operation: &Operation,
        laws: Laws,
        limits: Vec<Limit>,
        objective: Objective,
    ) -> Self {
        let life = laws.get(Quantity::ToolLife).ok();
        let goal = Goal::new(operation, objective, life);
        let region = goal.region(&limits);
        let regime = |[x1, x2]: Point| operation.regime(from_logarithm(x1), from_logarithm(x2));
        let polygon = region.corners();
        let mut corners: Vec<Point> = polygon
            .iter()
            .copied()
            .filter(|corner| region.violation(*corner) == 0.0)
            .collect();
        let slowest = (0..corners.len()).min_by(|&p, &q| {
            corners[p]
                .iter()
                .sum::<f64>()
                .total_cmp(&corners[q].iter().sum())
        });
        corners.rotate_left(slowest.unwrap_or(0));
        let optimum = goal.optimum_among(&region, &polygon).map(regime);
        let settable = optimum.and_then(|_| steps::settable(operation, &region));
        let setting = settable.as_ref().map_or(optimum, |settable| {
            steps::best(settable, &region, &goal).map(regime)
        });

        let (corners, settable, prices) = (
            corners.into_iter().map(regime).collect(),
            settable.unwrap_or_default(),
            economy::prices(operation),
        );
        let (advice, conflict, warnings, outline, savings, trade, scatter) = Default::default();
        Self {
            scatter,
            limits,
            advice,
            corners,
            objective,
            optimum,
            setting,
            settable,
            conflict,
            warnings,
            laws,
            goal,
            prices,
            outline,
            savings,
            trade,
        }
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
        let limits: &[LimitId] = match requirement {
            Field::ToolLife => &[LimitId::ToolLife],
            Field::MaxTemperature => &[LimitId::Temperature, LimitId::HeatBalance],
            Field::MaxRa => &[LimitId::Roughness],
            Field::MaxSm => &[LimitId::Spacing],
            Field::Tolerance => &[LimitId::Deflection],
            _ => &[],
        };
        limits.iter().any(|limit| self.limit(*limit).is_some())
    }

    /// The limits whose lines pass through the optimum.
    pub fn binding(&self) -> impl Iterator<Item = &Limit> {
        self.limits
            .iter()
            .filter(|limit| self.optimum.is_some_and(|optimum| limit.binds(optimum)))
    }

    /// The limits in conflict, each with how far it would have to give.
    pub fn gives(&self) -> impl Iterator<Item = &super::Give> + Clone {
        self.conflict.iter().flat_map(|conflict| &conflict.gives)
    }

    /// The handbook's speed for a regime's feed, while its table is only there to compare with.
    pub fn advised_speed(&self, regime: Regime) -> Option<f64> {
        self.advice
            .as_ref()
            .and(self.law(Quantity::Speed))
            .map(|it| it.at(regime.v, regime.s))
            .filter(|it| *it > 0.0)
    }

    /// The limits that a regime breaks, each with its bound and what the regime demands of that. An excess too
    /// small to show in three digits does not count.
    pub fn broken_by(&self, regime: Regime) -> impl Iterator<Item = (LimitId, &Bound, f64)> {
        let broken = self
            .limits
            .iter()
            .filter(move |limit| limit.use_at(regime) > 1.0005);
        broken
            .map(move |limit| (limit.id, limit.tightest(regime.point())))
            .map(move |(id, bound)| (id, bound, bound.demand.at(regime.v, regime.s)))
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

    pub fn value(&self, quantity: Quantity, regime: Regime) -> Option<f64> {
        let value = match quantity {
            Quantity::Speed => regime.v,
            Quantity::Feed | Quantity::FeedPerTooth => regime.s,
            Quantity::SpindleSpeed => regime.n,
            Quantity::Time => regime.time,
            Quantity::PieceTime => self.time_and_cost(regime)[0],
            Quantity::Cost => self.time_and_cost(regime)[1],
            other => self.law(other)?.at(regime.v, regime.s),
        };
        Some(value).filter(|value| !value.is_nan())
    }
}

/// eˣ, snapped to a number of six digits if that is only rounding away, so that a machine's 2000 rpm is never given
/// as 2000.0000000000005.
fn from_logarithm(x: f64) -> f64 {
    let (value, decimals) = (
        x.exp(),
        (5.0 - (x * std::f64::consts::LOG10_E).floor()).clamp(0.0, 22.0),
    );
    // A power of ten up to the 22nd is exact, and so the quotient is the nearest `f64` to the decimal.
    let scale = 10f64.powi(decimals as i32);
    Some((value * scale).round() / scale)
        .filter(|round| (round / value - 1.0).abs() < 1e-10)
        .unwrap_or(value)
}

/// Those that the limits or the objective rest on, each once.
pub fn models_in_use<'a>(
    operation: &'a Operation,
    laws: &Laws,
    limits: &[Limit],
    objective: Objective,
) -> Vec<&'a ModelUse> {
    let quantities = limits
        .iter()
        .flat_map(|limit| limit.id.models())
        .chain((objective != Objective::Productivity).then_some(&Quantity::ToolLife));
    let own = limits.iter().filter_map(|limit| match limit.id {
        LimitId::Own(place) => operation
            .own_limits
            .get(usize::from(place))
            .map(|own| &own.used),
        _ => None,
    });
    let mut models: Vec<&ModelUse> = Vec::new();
    for used in quantities
        .filter_map(|quantity| Some(laws.model(operation, *quantity)?.0))
        .chain(own)
    {
        if !models.iter().any(|known| std::ptr::eq(*known, used)) {
            models.push(used);
        }
    }
    models
}
