//! How strongly each cause of scatter moves each limit. Every cause is log-normal, and acts through the
//! exponent that the models have at the planned regime.

use std::sync::LazyLock;

use crate::field::Field;
use crate::plan::laws::Laws;
use crate::plan::limits::{Context, Scatters};
use crate::plan::sensitivity::FORCE_BY_HARDNESS;
use crate::plan::{Limit, Operation, Plan, Regime, Sensitivity};
use crate::units::Quantity;

pub const DRAWS: usize = 10_000;

const CAUSES: usize = 8;

/// The trial-pass model's mean errors as standard deviations: √(π/2) times 3 % for Pz, and times 14 % for Py.
const TRIAL_PASS_FORCE_ERROR: f64 = 0.038;
const TRIAL_PASS_RADIAL_ERROR: f64 = 0.175;

/// A draw from the standard normal distribution, by the method of Box and Muller.
pub fn normal(random: &mut fastrand::Rng) -> f64 {
    (-2.0 * (1.0 - random.f64()).ln()).sqrt() * (std::f64::consts::TAU * random.f64()).cos()
}

/// How far the logarithm of a quantity moves with one standard deviation of each cause.
#[derive(Clone, Copy, Default)]
pub struct Loadings {
    hardness: f64,
    depth: f64,
    insert: f64,
    // The rest are the errors of the models.
    force: f64,
    tool_life: f64,
    temperature: f64,
    surface: f64,
    own_model: f64,
}

impl Loadings {
    /// On ln T, times `scale`. The insert's scatter and the model's error are shares of the speed,
    /// as a handbook's factors are.
    pub fn of_tool_life(operation: &Operation, life: Sensitivity, scale: f64) -> Self {
        let deviation = |field| scale * deviation(operation, field);
        Self {
            hardness: deviation(Field::HardnessScatter) * life.hardness,
            depth: deviation(Field::DepthScatter) * life.depth,
            insert: -deviation(Field::InsertScatter) * life.speed,
            tool_life: -deviation(Field::ModelError) * life.speed,
            ..Self::default()
        }
    }

    /// On the logarithm of a limit's use.
    pub fn of_limit(
        operation: &Operation,
        plan: &Plan,
        limit: &Limit,
        regime: Regime,
        life: Option<Sensitivity>,
    ) -> Self {
        let by_sizes = || Self::by_hardness_and_depth(operation, limit, regime);
        let model_error = deviation(operation, Field::ModelError);
        match limit.id.rule().scatters() {
            Scatters::Never => Self::default(),
            Scatters::WithSizesOnly => by_sizes(),
            Scatters::WithToolLife => match life {
                Some(life) => {
                    Self::of_tool_life(operation, life, limit.tightest(regime.point()).sense)
                }
                None => Self::default(),
            },
            Scatters::WithForce => by_sizes().with_force(operation, plan, TRIAL_PASS_FORCE_ERROR),
            Scatters::WithRadialForce => {
                by_sizes().with_force(operation, plan, TRIAL_PASS_RADIAL_ERROR)
            }
            Scatters::WithTemperature => Self {
                temperature: model_error,
                ..by_sizes()
            },
            Scatters::WithSurface => Self {
                surface: model_error,
                ..by_sizes()
            },
            Scatters::WithOwnModel => Self {
                own_model: model_error,
                ..by_sizes()
            },
        }
    }

    fn by_hardness_and_depth(operation: &Operation, limit: &Limit, regime: Regime) -> Self {
        let slopes = operation.slopes(|operation| {
            let context = Context {
                operation,
                laws: &Laws::of(operation),
                earlier: &[],
            };
            let rebuilt = context.limit(limit.id).ok()??;
            Some(rebuilt.excess(regime.point()))
        });
        Self {
            hardness: deviation(operation, Field::HardnessScatter) * slopes.hardness,
            depth: deviation(operation, Field::DepthScatter) * slopes.depth,
            ..Self::default()
        }
    }

    fn with_force(mut self, operation: &Operation, plan: &Plan, trial_pass_error: f64) -> Self {
        self.force = deviation(operation, Field::ForceError);
        let Some((used, _)) = plan.model(operation, Quantity::Force) else {
            return self;
        };
        if used.model.takes(Quantity::Emf) {
            // The trial pass has measured this very bar with this very insert.
            self.hardness = 0.0;
            self.force = trial_pass_error;
        } else if self.hardness == 0.0 {
            self.hardness = deviation(operation, Field::HardnessScatter) * FORCE_BY_HARDNESS;
        }
        self
    }

    /// The standard deviation that all of the causes make together.
    pub fn deviation(self) -> f64 {
        self.each()
            .iter()
            .map(|loading| loading * loading)
            .sum::<f64>()
            .sqrt()
    }

    /// How far the logarithm moves in each draw.
    pub fn shifts(self) -> Vec<f64> {
        // The same draws serve every plan, so that a result moves only when an input does.
        static ALL_DRAWS: LazyLock<Vec<[f64; CAUSES]>> = LazyLock::new(|| {
            let mut random = fastrand::Rng::with_seed(1);
            (0..DRAWS)
                .map(|_| std::array::from_fn(|_| normal(&mut random)))
                .collect()
        });
        let loadings = self.each();
        let shift = |draw: &[f64; CAUSES]| {
            draw.iter()
                .zip(loadings)
                .map(|(z, loading)| z * loading)
                .sum()
        };
        ALL_DRAWS.iter().map(shift).collect()
    }

    fn each(self) -> [f64; CAUSES] {
        let Self {
            hardness,
            depth,
            insert,
            force,
            tool_life,
            temperature,
            surface,
            own_model,
        } = self;
        [
            hardness,
            depth,
            insert,
            force,
            tool_life,
            temperature,
            surface,
            own_model,
        ]
    }
}

/// A field of the scatter, which is in per cent, as a share.
fn deviation(operation: &Operation, field: Field) -> f64 {
    operation.number(field) / 100.0
}
