//! How likely the limits are to hold when bars, inserts and models differ from their nominal figures. Each cause is
//! log-normal, and acts through the exponent that the models have at the planned regime.

use std::sync::LazyLock;

use super::bounds::Builder;
use super::laws::Laws;
use super::search::{Mesh, Region};
use super::{Field, Limit, LimitId, Operation, Plan, Regime, Sensitivity};
use crate::units::Quantity;

const DRAWS: usize = 10_000;

/// Hardness, depth, the insert, and the errors of the models of force, tool life, temperature, roughness and the rest.
const CAUSES: usize = 8;
type Loadings = [f64; CAUSES];

/// The trial-pass model's mean errors for Pz and Py, as standard deviations: √(π/2) times 3 and 14 %.
const EMF_ERRORS: [f64; 2] = [0.038, 0.175];

/// By Box and Muller.
pub fn normal(random: &mut fastrand::Rng) -> f64 {
    (-2.0 * (1.0 - random.f64()).ln()).sqrt() * (std::f64::consts::TAU * random.f64()).cos()
}

/// The same draws serve every plan, so that a result moves only when an input does.
fn shifts(loadings: &Loadings) -> Vec<f64> {
    static ALL: LazyLock<Vec<Loadings>> = LazyLock::new(|| {
        let mut random = fastrand::Rng::with_seed(1);
        (0..DRAWS)
            .map(|_| [(); CAUSES].map(|()| normal(&mut random)))
            .collect()
    });
    ALL.iter()
        .map(|draw| {
            draw.iter()
                .zip(loadings)
                .map(|(z, loading)| z * loading)
                .sum()
        })
        .collect()
}

#[derive(Clone)]
pub struct Scatter {
    /// At the planned regime: of each limit that scatters, and of all together.
    pub chances: Vec<(LimitId, f64)>,
    pub overall: f64,
    /// Minutes, in ascending order. Empty with no model of tool life.
    pub lives: Vec<f64>,
    /// The plan within limits drawn in until all hold with the chosen probability, and the chance at its setting.
    pub safe: Option<(Plan, f64)>,
}

impl Scatter {
    /// The tool life that this share of the edges falls short of.
    pub fn life(&self, share: f64) -> Option<f64> {
        self.lives
            .get((share * self.lives.len() as f64) as usize)
            .copied()
    }
}

struct Scattered<'a> {
    limit: &'a Limit,
    deviation: f64,
    shifts: Vec<f64>,
}

fn chance(limits: &[Scattered], regime: Regime) -> f64 {
    let mut holds = vec![true; DRAWS];
    for Scattered { limit, shifts, .. } in limits {
        let room = -limit.excess(regime.point());
        holds
            .iter_mut()
            .zip(shifts)
            .for_each(|(holds, shift)| *holds &= *shift <= room);
    }
    holds.iter().filter(|holds| **holds).count() as f64 / DRAWS as f64
}

impl Plan {
    /// `None` unless a probability is asked for and there is a regime.
    pub fn scatter(&self, operation: &Operation) -> Option<&Scatter> {
        let run = || {
            let (wanted, regime) = (operation.details.probability? / 100.0, self.regime()?);
            let life = operation
                .sensitivity(Quantity::ToolLife, regime)
                .map(|life| (life.value, life_loadings(operation, life)));
            let scattered = |limit| {
                let loadings =
                    self.loadings(operation, limit, regime, life.map(|(_, loadings)| loadings));
                let deviation = loadings.iter().map(|it| it * it).sum::<f64>().sqrt();
                (deviation > 1e-9).then(|| Scattered {
                    limit,
                    deviation,
                    shifts: shifts(&loadings),
                })
            };
            let limits: Vec<Scattered> = self.limits.iter().filter_map(scattered).collect();
            let mut lives: Vec<f64> = life
                .iter()
                .flat_map(|(life, loadings)| {
                    shifts(loadings)
                        .into_iter()
                        .map(move |shift| life * shift.exp())
                })
                .collect();
            lives.sort_unstable_by(f64::total_cmp);
            let chances = limits
                .chunks(1)
                .map(|one| (one[0].limit.id, chance(one, regime)))
                .collect();
            Some(Box::new(Scatter {
                chances,
                overall: chance(&limits, regime),
                lives,
                safe: self.safe(operation, &limits, wanted),
            }))
        };
        self.scatter.get_or_init(run).as_deref()
    }

    /// Every limit is drawn in by the same number of its own standard deviations: the least that is enough.
    fn safe(
        &self,
        operation: &Operation,
        limits: &[Scattered],
        wanted: f64,
    ) -> Option<(Self, f64)> {
        let drawn_in = |margin: f64| -> Vec<Limit> {
            let by = |limit: &Limit| {
                limits
                    .iter()
                    .find(|it| it.limit.id == limit.id)
                    .map_or(0.0, |it| -margin * it.deviation)
            };
            self.limits
                .iter()
                .map(|limit| limit.with_allowed(|bound| bound.demand_at(by(limit))))
                .collect()
        };
        let is_enough = |margin: f64| {
            let optimum = self.goal.optimum(&Region {
                mesh: Mesh::ROUGH,
                ..Region::of(&drawn_in(margin))
            });
            optimum.is_none_or(|[x1, x2]| {
                chance(limits, operation.regime(x1.exp(), x2.exp())) >= wanted
            })
        };
        // Less than one limit alone needs would leave the region's far sides short of the probability.
        let single = statrs::distribution::ContinuousCDF::inverse_cdf(
            &statrs::distribution::Normal::standard(),
            wanted,
        );
        let halved = |(low, high): (f64, f64), _| {
            if is_enough(low.midpoint(high)) {
                (low, low.midpoint(high))
            } else {
                (low.midpoint(high), high)
            }
        };
        let margin = (0..6).fold((single, single + 1.3), halved).1;
        // A step of the machine may lie nearer to more limits than the optimum does.
        let checked = |more: f64| {
            let plan = Self::within(
                operation,
                self.laws.clone(),
                drawn_in(margin + more),
                self.objective,
            );
            let reached = chance(limits, plan.setting?);
            (reached >= wanted).then_some((plan, reached))
        };
        [0.0, 0.3, 0.8].into_iter().find_map(checked)
    }

    /// How much the logarithm of a limit's use moves with one standard deviation of each cause.
    fn loadings(
        &self,
        operation: &Operation,
        limit: &Limit,
        regime: Regime,
        life: Option<Loadings>,
    ) -> Loadings {
        let (at, mut loadings) = (regime.point(), [0.0; CAUSES]);
        let [hardness, depth, force_error, error] = [
            Field::HardnessScatter,
            Field::DepthScatter,
            Field::ForceError,
            Field::ModelError,
        ]
        .map(|it| operation.value(it) / 100.0);
        let (cause, error) = match (limit.id, limit.id.models().first()) {
            (LimitId::ToolLife, _) => {
                return life
                    .unwrap_or_default()
                    .map(|loading| loading * limit.tightest(at).sense);
            }
            (_, Some(Quantity::Force | Quantity::RadialForce)) => (3, force_error),
            (LimitId::Temperature | LimitId::HeatBalance, _) => (5, error),
            (LimitId::Roughness | LimitId::Spacing, _) => (6, error),
            (LimitId::Own(_), _) => (7, error),
            (LimitId::EdgeLength | LimitId::SpeedTable, _) => (7, 0.0),
            _ => return loadings,
        };
        let [by_hardness, by_depth] = operation.slopes(|operation| {
            Some(
                Builder {
                    operation,
                    laws: &Laws::of(operation),
                }
                .limit(limit.id)
                .ok()?
                .excess(at),
            )
        });
        (loadings[0], loadings[1], loadings[cause]) =
            (hardness * by_hardness, depth * by_depth, error);
        let force = self
            .model(operation, Quantity::Force)
            .filter(|_| cause == 3);
        if force.is_some_and(|(used, _)| {
            used.model
                .inputs
                .iter()
                .any(|input| input.variable.quantity == Some(Quantity::Emf))
        }) {
            // The trial pass has measured this very bar with this very insert.
            (loadings[0], loadings[3]) = (
                0.0,
                EMF_ERRORS[usize::from(limit.id == LimitId::Deflection)],
            );
        } else if force.is_some() && by_hardness == 0.0 {
            loadings[0] = hardness * super::sensitivity::FORCE_BY_HARDNESS;
        }
        loadings
    }
}

/// On ln T. The insert and the model's error are given as shares of the speed, as handbooks give their factors.
fn life_loadings(operation: &Operation, life: Sensitivity) -> Loadings {
    let [hardness, depth, insert, error] = [
        Field::HardnessScatter,
        Field::DepthScatter,
        Field::InsertScatter,
        Field::ModelError,
    ]
    .map(|it| operation.value(it) / 100.0);
    [
        hardness * life.hardness,
        depth * life.depth,
        -insert * life.speed,
        0.0,
        -error * life.speed,
        0.0,
        0.0,
        0.0,
    ]
}
