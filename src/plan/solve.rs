use super::laws::{self, Laws};
use super::{Conflict, Field, Give, Limit, LimitId, Operation, Regime, Warning, polygon, steps};
use crate::model::PowerLaw;
use crate::units::Quantity;

/// Everything that follows from an operation.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    /// Those that are switched on and have a model.
    pub limits: Vec<Limit>,
    /// Clockwise from the slowest corner.
    pub corners: Vec<Regime>,
    /// The continuous solution.
    pub optimum: Option<Regime>,
    /// The best regime that the machine can be set to.
    pub setting: Option<Regime>,
    pub conflict: Option<Conflict>,
    /// The gravest first.
    pub warnings: Vec<Warning>,
    laws: Laws,
}

impl Plan {
    /// What the operator sets, and how long the pass takes.
    pub const REGIME: [Quantity; 4] = [Quantity::Speed, Quantity::Feed, Quantity::SpindleSpeed, Quantity::Time];

    /// What follows from the regime.
    pub const READINGS: [Quantity; 5] =
        [Quantity::RemovalRate, Quantity::Force, Quantity::Power, Quantity::Temperature, Quantity::ToolLife];

    /// Expects an operation that passed `Operation::validate`.
    pub fn solve(operation: &Operation) -> Self {
        let laws = Laws::of(operation);
        let mut limits = Vec::with_capacity(LimitId::ALL.len());
        let mut warnings = Vec::new();
        for id in LimitId::ALL.into_iter().filter(|id| operation.applies(*id)) {
            match Limit::new(id, operation, &laws) {
                Ok(limit) => limits.push(limit),
                Err(missing) => warnings.push(Warning::Unchecked(id, missing)),
            }
        }

        let mut points = polygon::intersect(limits.iter().map(|limit| limit.plane));
        let slowest =
            (0..points.len()).min_by(|&p, &q| points[p].iter().sum::<f64>().total_cmp(&points[q].iter().sum()));
        points.rotate_left(slowest.unwrap_or(0));
        let machine = &operation.machine;
        let corners: Vec<Regime> = points
            .iter()
            .map(|[x1, x2]| {
                let n = snap(x1.exp(), [machine.n_min, machine.n_max]);
                operation.regime(n, snap(x2.exp(), [machine.s_min, machine.s_max]))
            })
            .collect();
        let optimum = polygon::best_corner(&points).map(|index| corners[index]);
        let setting = optimum.and_then(|optimum| steps::best_setting(operation, &limits, optimum));
        let conflict = if optimum.is_none() { Conflict::among(&limits) } else { None };

        let mut plan = Self { limits, corners, optimum, setting, conflict, warnings, laws };
        plan.add_warnings(operation);
        plan
    }

    fn add_warnings(&mut self, operation: &Operation) {
        if self.limit(LimitId::ToolLife).is_none() && self.limit(LimitId::Temperature).is_none() {
            self.warnings.push(Warning::NoRecommendation);
        }
        if self.optimum.is_some() && self.setting.is_none() {
            self.warnings.push(Warning::NoSteps);
        }
        if self.limit(LimitId::Roughness).is_some() {
            self.warnings.push(Warning::RoughnessEstimated);
        }
        let matters = |field: &Field| self.limits.iter().any(|limit| limit.id.fields().contains(field));
        let assumed: Vec<Field> =
            Field::ALL.iter().copied().filter(|it| it.is_assumed(operation) && matters(it)).collect();
        if !assumed.is_empty() {
            self.warnings.push(Warning::Assumed(assumed));
        }
        laws::cautions(operation, self.regime(), &mut self.warnings);
        self.warnings.sort_by_key(|warning| warning.kind().1);
    }

    /// The regime that the results are given for.
    pub fn regime(&self) -> Option<Regime> {
        self.setting.or(self.optimum)
    }

    pub fn limit(&self, id: LimitId) -> Option<&Limit> {
        self.limits.iter().find(|limit| limit.id == id)
    }

    /// The limits whose lines pass through the optimum.
    pub fn binding(&self) -> impl Iterator<Item = &Limit> {
        self.limits.iter().filter(|limit| self.optimum.is_some_and(|optimum| limit.binds(optimum)))
    }

    /// The limits in conflict, each with how far it would have to give.
    pub fn gives(&self) -> impl Iterator<Item = (&Give, &Limit)> {
        let gives = self.conflict.iter().flat_map(|conflict| &conflict.gives);
        gives.filter_map(|give| Some((give, self.limit(give.limit)?)))
    }

    pub fn law(&self, quantity: Quantity) -> Option<PowerLaw> {
        self.laws.get(quantity).ok()
    }

    pub fn value(&self, quantity: Quantity, regime: Regime) -> Option<f64> {
        match quantity {
            Quantity::Speed => Some(regime.v),
            Quantity::Feed => Some(regime.s),
            Quantity::SpindleSpeed => Some(regime.n),
            Quantity::Time => Some(regime.time),
            other => self.law(other).map(|law| law.at(regime.v, regime.s)),
        }
    }
}

/// Undoes the rounding of exp(ln x), so that a machine's 2000 rpm is never given as 2000.0000000000005.
fn snap(value: f64, ends: [f64; 2]) -> f64 {
    ends.into_iter().find(|end| (value / end - 1.0).abs() < 1e-9).unwrap_or(value)
}
