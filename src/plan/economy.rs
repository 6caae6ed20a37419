//! Time and cost with the tool's wear counted, and what the limits cost.

use super::laws::Laws;
use super::rule::Rule;
use super::solver::{Mesh, Point, Region, evenly, polygon};
use super::{Limit, LimitId, Objective, Operation, Plan, Regime, Response};
use crate::field::Field;
use crate::units::Quantity;

pub static PIECE_TIME: Rule<3> = Rule::new(
    "t_p",
    Quantity::PieceTime,
    &["t_c", "t_ch", "T"],
    "t_c*(1 + t_ch/T)",
);

pub static COST: Rule<5> = Rule::new(
    "C",
    Quantity::Cost,
    &["t_c", "R", "t_ch", "C_e", "T"],
    "t_c*(R + (R*t_ch + C_e)/T)",
);

/// What one part takes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Expense {
    /// In minutes.
    pub time: f64,
    pub cost: f64,
}

impl std::ops::Add for Expense {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            time: self.time + other.time,
            cost: self.cost + other.cost,
        }
    }
}

impl std::iter::Sum for Expense {
    fn sum<I: Iterator<Item = Self>>(expenses: I) -> Self {
        expenses.fold(Self::default(), |sum, next| sum + next)
    }
}

/// What the shop pays, in any one currency.
#[derive(Clone, Copy)]
pub struct Prices {
    /// The minutes lost in changing an edge.
    pub change_time: f64,
    /// The cost of one minute of the machine.
    pub rate: f64,
    pub edge_cost: f64,
}

impl Prices {
    /// The fields that these come from.
    pub const FIELDS: [Field; 3] = [Field::ChangeTime, Field::Rate, Field::EdgeCost];

    pub fn of(operation: &Operation) -> Self {
        Self {
            change_time: operation.number(Field::ChangeTime),
            rate: operation.number(Field::Rate),
            edge_cost: operation.number(Field::EdgeCost),
        }
    }

    /// The minutes that one worn edge is worth. `None` for an objective that does not count wear.
    pub fn worth_of_an_edge(self, objective: Objective) -> Option<f64> {
        match objective {
            Objective::Productivity => None,
            Objective::Time => Some(self.change_time),
            Objective::Cost => Some(self.change_time + self.edge_cost / self.rate),
        }
    }
}

/// An objective as the solver sees it.
///
/// Every objective is the least of t·(1 + θ/T). Only θ, the minutes that one worn edge is worth, differs.
#[derive(Clone)]
pub struct Goal {
    wear: Option<Wear>,
    speed_per_rpm: f64,
}

#[derive(Clone)]
struct Wear {
    worth_of_an_edge: f64,
    life: Response,
}

impl Goal {
    pub fn new(worth_of_an_edge: Option<f64>, laws: &Laws) -> Self {
        let wear = match (worth_of_an_edge, laws.get(Quantity::ToolLife)) {
            (Some(worth_of_an_edge), Ok(life)) => Some(Wear {
                worth_of_an_edge,
                life: life.clone(),
            }),
            _ => None,
        };
        Self {
            wear,
            speed_per_rpm: laws.speed_per_rpm,
        }
    }

    /// The logarithm of the objective, less a constant.
    pub fn score(&self, [x1, x2]: Point) -> f64 {
        let for_wear = match &self.wear {
            Some(wear) => {
                let life = wear.life.at(x1.exp() * self.speed_per_rpm, x2.exp());
                (wear.worth_of_an_edge / life).ln_1p()
            }
            None => 0.0,
        };
        for_wear - x1 - x2
    }

    /// The region within these limits, with the mesh that this objective needs there.
    pub fn region<'a>(&self, limits: &'a [Limit]) -> Region<'a> {
        let region = Region::within(limits);
        let is_life_curved = self
            .wear
            .as_ref()
            .is_some_and(|wear| wear.life.pieces.is_empty());
        if region.curves.is_empty() && !is_life_curved {
            region.with_mesh(Mesh::CONVEX)
        } else {
            region
        }
    }

    /// For a caller that has the region's corners already.
    /// Of corners with equal output it takes the higher feed, since more feed and less speed spare the tool.
    pub fn optimum_among(&self, region: &Region, corners: &[Point]) -> Option<Point> {
        let corner = polygon::best_corner(corners)?;
        if self.wear.is_none() && region.is_within_curves(corner) {
            return Some(corner);
        }
        region.best(&|at| self.score(at))
    }

    /// The optimum within these limits, to two or three digits.
    pub fn rough_optimum<'a>(
        &self,
        operation: &Operation,
        limits: impl IntoIterator<Item = &'a Limit>,
    ) -> Option<Regime> {
        let region = Region::within(limits).with_mesh(Mesh::ROUGH);
        let [x1, x2] = self.optimum_among(&region, &region.corners())?;
        Some(operation.regime(x1.exp(), x2.exp()))
    }
}

impl Plan {
    /// What the pass takes for one part. With no model of tool life, the tool's share is left out.
    pub fn expense(&self, regime: Regime) -> Expense {
        let Prices {
            change_time,
            rate,
            edge_cost,
        } = self.prices;
        let life = self
            .value(Quantity::ToolLife, regime)
            .unwrap_or(f64::INFINITY);
        Expense {
            time: PIECE_TIME.of([regime.time, change_time, life]),
            cost: COST.of([regime.time, rate, change_time, edge_cost, life]),
        }
    }

    /// The quantity that is made least.
    pub fn measure(&self) -> Quantity {
        match self.objective {
            Objective::Productivity => Quantity::Time,
            Objective::Time => Quantity::PieceTime,
            Objective::Cost => Quantity::Cost,
        }
    }

    /// For each binding limit: by how much the measure would fall if that limit alone were relaxed by a tenth.
    pub fn savings(&self, operation: &Operation) -> &[(LimitId, f64)] {
        self.on_demand.savings.get_or_init(|| {
            let with_saving = |limit: &Limit| Some((limit.id, self.saving(operation, limit)?));
            self.binding().filter_map(with_saving).collect()
        })
    }

    fn saving(&self, operation: &Operation, limit: &Limit) -> Option<f64> {
        let relaxed =
            limit.with_allowed(|bound| bound.allowed * if bound.is_ceiling() { 1.1 } else { 0.9 });
        let limits = self.limits.iter().map(|other| {
            if other.id == limit.id {
                &relaxed
            } else {
                other
            }
        });
        let new_optimum = self.goal.rough_optimum(operation, limits)?;

        let before = self.value(self.measure(), self.optimum?)?;
        let saved = before - self.value(self.measure(), new_optimum)?;
        // Less than this is within the error of the rough search.
        Some(if saved > 1e-4 * before { saved } else { 0.0 })
    }

    /// The regimes from least time to least cost: none can gain in one without losing in the other.
    pub fn trade(&self, operation: &Operation) -> &[Regime] {
        self.on_demand.trade.get_or_init(|| {
            if self.law(Quantity::ToolLife).is_none() {
                return Vec::new();
            }
            let Prices {
                change_time,
                rate,
                edge_cost,
            } = self.prices;
            let optimum_at = |share: f64| {
                // The regime moves most near the least time, so the square spreads the points more evenly.
                let worth_of_an_edge = change_time + share * share * edge_cost / rate;
                let limits = self
                    .limits
                    .iter()
                    .filter(|limit| limit.id != LimitId::ToolLife);
                Goal::new(Some(worth_of_an_edge), &self.laws).rough_optimum(operation, limits)
            };
            evenly(0.0, 1.0, 8)
                .into_iter()
                .filter_map(optimum_at)
                .collect()
        })
    }
}
