//! Time and cost with the tool's wear counted, and what the limits cost.

use super::polygon::{self, Point};
use super::search::{Mesh, Region, evenly};
use super::{Field, Limit, LimitId, Objective, Operation, Plan, Regime, Response, rules};
use crate::units::Quantity;

/// Every objective is the least of t·(1 + θ/T): only θ, the minutes that one worn edge is worth, differs.
#[derive(Clone)]
pub struct Goal {
    wear: Option<(f64, Response)>,
    speed_per_rpm: f64,
}

impl Goal {
    pub fn new(operation: &Operation, objective: Objective, life: Option<&Response>) -> Self {
        let [change, rate, edge] = prices(operation);
        let worth = [None, Some(change), Some(change + edge / rate)][objective as usize];
        Self {
            wear: worth.zip(life.cloned()),
            speed_per_rpm: operation.speed_per_rpm(),
        }
    }

    /// The logarithm of the objective, but for a constant.
    pub fn score(&self, [x1, x2]: Point) -> f64 {
        let wear = self
            .wear
            .as_ref()
            .map(|(worth, life)| worth / life.at(x1.exp() * self.speed_per_rpm, x2.exp()));
        wear.map_or(0.0, f64::ln_1p) - x1 - x2
    }

    /// With the mesh that this objective needs there.
    pub fn region<'a>(&self, limits: impl IntoIterator<Item = &'a Limit> + Clone) -> Region<'a> {
        let region = Region::of(limits);
        let is_convex = region.curves.is_empty()
            && self
                .wear
                .as_ref()
                .is_none_or(|(_, life)| !life.pieces.is_empty());
        Region {
            mesh: if is_convex { Mesh::CONVEX } else { region.mesh },
            ..region
        }
    }

    pub fn optimum(&self, region: &Region) -> Option<Point> {
        self.optimum_among(region, &region.corners())
    }

    /// For a caller that has the corners already.
    pub fn optimum_among(&self, region: &Region, corners: &[Point]) -> Option<Point> {
        let corner = corners[polygon::best_corner(corners)?];
        if self.wear.is_none() && region.violation(corner) == 0.0 {
            return Some(corner);
        }
        Some(region.best(&|at| self.score(at))?.feasible()?.at)
    }
}

/// The time to change an edge, the machine's rate, and the cost of an edge.
pub fn prices(operation: &Operation) -> [f64; 3] {
    [Field::ChangeTime, Field::Rate, Field::EdgeCost].map(|field| operation.value(field))
}

impl Plan {
    /// For one part. With no model of tool life, the tool's share is left out.
    pub fn time_and_cost(&self, regime: Regime) -> [f64; 2] {
        let ([change, rate, edge], life) = (
            self.prices,
            self.value(Quantity::ToolLife, regime)
                .unwrap_or(f64::INFINITY),
        );
        [
            rules::PIECE_TIME.of([regime.time, change, life]),
            rules::COST.of([regime.time, rate, change, edge, life]),
        ]
    }

    /// What is made least: the cutting time, the time with tool changes, or the cost.
    pub fn measure(&self) -> Quantity {
        [Quantity::Time, Quantity::PieceTime, Quantity::Cost][self.objective as usize]
    }

    /// For each binding limit: by how much the measure would fall if that limit alone gave a tenth.
    pub fn savings(&self, operation: &Operation) -> &[(LimitId, f64)] {
        let saving = |eased: &Limit| {
            let eased = eased
                .with_allowed(|bound| bound.allowed * if bound.is_ceiling() { 1.1 } else { 0.9 });
            let limits = self
                .limits
                .iter()
                .map(|limit| if limit.id == eased.id { &eased } else { limit });
            let [n, s] = self
                .goal
                .optimum(&Region {
                    mesh: Mesh::ROUGH,
                    ..Region::of(limits)
                })?
                .map(f64::exp);
            let [before, after] = [self.optimum?, operation.regime(n, s)]
                .map(|regime| self.value(self.measure(), regime));
            Some((
                eased.id,
                Some(before? - after?)
                    .filter(|saved| *saved > 1e-4 * before.unwrap_or(0.0))
                    .unwrap_or(0.0),
            ))
        };
        self.savings
            .get_or_init(|| self.binding().filter_map(saving).collect())
    }

    /// The regimes from least time to least cost: none can gain in one without losing in the other.
    pub fn trade(&self, operation: &Operation) -> &[Regime] {
        self.trade.get_or_init(|| {
            let (Some(life), [change, rate, edge]) = (self.law(Quantity::ToolLife), self.prices)
            else {
                return Vec::new();
            };
            let region = Region {
                mesh: Mesh::ROUGH,
                ..Region::of(
                    self.limits
                        .iter()
                        .filter(|limit| limit.id != LimitId::ToolLife),
                )
            };
            let best = |share: f64| {
                let goal = Goal {
                    wear: Some((change + share * share * edge / rate, life.clone())),
                    ..self.goal.clone()
                };
                goal.optimum(&region)
                    .map(|[x1, x2]| operation.regime(x1.exp(), x2.exp()))
            };
            evenly(0.0, 1.0, 8).into_iter().filter_map(best).collect()
        })
    }
}
