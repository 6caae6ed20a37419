//! How likely the limits are to hold when bars, inserts and models differ from their nominal figures.

mod loadings;

pub use loadings::normal;
use loadings::{DRAWS, Loadings};
use statrs::distribution::{ContinuousCDF, Normal};

use super::{Limit, LimitId, Operation, Plan, Regime};
use crate::field::Field;
use crate::units::Quantity;

/// What scatter does to a plan.
#[derive(Clone)]
pub struct Scatter {
    /// The chance that each limit holds at the planned regime. Limits that do not scatter are left out.
    pub chances: Vec<(LimitId, f64)>,
    /// The chance that all of them hold together.
    pub overall: f64,
    /// The tool life of each draw, in minutes and in ascending order. Empty with no model of tool life.
    pub lives: Vec<f64>,
    /// `None` if no regime holds with the chosen probability.
    pub safe: Option<SafePlan>,
}

/// The plan within limits that are tightened until all hold with the chosen probability.
#[derive(Clone)]
pub struct SafePlan {
    pub plan: Plan,
    /// The chance that all limits hold at its setting.
    pub chance: f64,
}

impl Scatter {
    /// The tool life that this share of the edges falls short of.
    pub fn life(&self, share: f64) -> Option<f64> {
        self.lives
            .get((share * self.lives.len() as f64) as usize)
            .copied()
    }
}

/// A limit with the shift in the logarithm of its use, for each draw.
struct Scattered<'a> {
    limit: &'a Limit,
    deviation: f64,
    shifts: Vec<f64>,
}

/// The share of the draws in which all of these limits hold.
fn chance(limits: &[Scattered], regime: Regime) -> f64 {
    let mut holds = vec![true; DRAWS];
    for Scattered { limit, shifts, .. } in limits {
        let room = -limit.excess(regime.point());
        for (holds, shift) in holds.iter_mut().zip(shifts) {
            *holds &= *shift <= room;
        }
    }
    holds.iter().filter(|holds| **holds).count() as f64 / DRAWS as f64
}

impl Plan {
    /// `None` unless a probability is asked for and there is a regime.
    pub fn scatter(&self, operation: &Operation) -> Option<&Scatter> {
        let scatter = self
            .on_demand
            .scatter
            .get_or_init(|| self.draw_scatter(operation).map(Box::new));
        scatter.as_deref()
    }

    fn draw_scatter(&self, operation: &Operation) -> Option<Scatter> {
        let wanted = Field::Probability.get(operation)? / 100.0;
        let regime = self.regime()?;
        let life = operation.sensitivity(Quantity::ToolLife, regime);

        let mut limits = Vec::new();
        for limit in &self.limits {
            let loadings = Loadings::of_limit(operation, self, limit, regime, life);
            let deviation = loadings.deviation();
            if deviation > 1e-9 {
                limits.push(Scattered {
                    limit,
                    deviation,
                    shifts: loadings.shifts(),
                });
            }
        }

        let mut lives = Vec::new();
        if let Some(life) = life {
            let shifts = Loadings::of_tool_life(operation, life, 1.0).shifts();
            lives = shifts
                .into_iter()
                .map(|shift| life.value * shift.exp())
                .collect();
            lives.sort_unstable_by(f64::total_cmp);
        }

        let alone = |one: &Scattered| (one.limit.id, chance(std::slice::from_ref(one), regime));
        Some(Scatter {
            chances: limits.iter().map(alone).collect(),
            overall: chance(&limits, regime),
            lives,
            safe: self.safe_plan(operation, &limits, wanted),
        })
    }

    /// Every limit is tightened by the same number of its own standard deviations: the least that is enough.
    fn safe_plan(
        &self,
        operation: &Operation,
        limits: &[Scattered],
        wanted: f64,
    ) -> Option<SafePlan> {
        let margin = self.least_margin(operation, limits, wanted);

        // A step of the machine may lie nearer to more limits than the optimum does, and need more margin.
        for more in [0.0, 0.3, 0.8] {
            let plan = Self::within(
                operation,
                self.laws.clone(),
                self.tightened(limits, margin + more),
            );
            if let Some(setting) = plan.setting {
                let chance = chance(limits, setting);
                if chance >= wanted {
                    return Some(SafePlan { plan, chance });
                }
            }
        }
        None
    }

    /// The margin, in standard deviations, at which the optimum holds with the wanted probability.
    fn least_margin(&self, operation: &Operation, limits: &[Scattered], wanted: f64) -> f64 {
        const WIDEST_SEARCH: f64 = 1.3;
        const HALVINGS: usize = 6;

        // Less than one limit alone needs would leave the region's far sides short of the probability.
        let mut low = Normal::standard().inverse_cdf(wanted);
        let mut high = low + WIDEST_SEARCH;
        for _ in 0..HALVINGS {
            let middle = low.midpoint(high);
            let optimum = self
                .goal
                .rough_optimum(operation, &self.tightened(limits, middle));
            if optimum.is_none_or(|optimum| chance(limits, optimum) >= wanted) {
                high = middle;
            } else {
                low = middle;
            }
        }
        high
    }

    fn tightened(&self, scattered: &[Scattered], margin: f64) -> Vec<Limit> {
        let tighten = |limit: &Limit| {
            let own = scattered.iter().find(|one| one.limit.id == limit.id);
            let excess = own.map_or(0.0, |own| -margin * own.deviation);
            limit.with_allowed(|bound| bound.demand_at(excess))
        };
        self.limits.iter().map(tighten).collect()
    }
}
