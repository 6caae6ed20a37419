//! What disturbs a simulated pass: a hard spot, a step in the stock, run-out and tool wear.

use std::f64::consts::PI;

use crate::plan::{Field, Operation};

/// A steeper entering angle counts as this, in degrees, so that the edge never meets a step all at once.
const MAX_ENTERING_ANGLE: f64 = 80.0;

/// The shortest length over which the edge meets a step, mm. It keeps a step of zero from dividing by zero.
const MIN_RAMP_LENGTH: f64 = 1e-3;

/// The disturbances of one pass. Sizes are shares of the planned value, and positions and lengths are shares of the
/// tool's travel.
pub struct Disturbances {
    /// How much harder the hard spot is at its middle.
    spot_hardness: f64,
    spot_position: f64,
    spot_length: f64,
    /// How much deeper the cut is after the step.
    step_height: f64,
    step_position: f64,
    /// The length over which the edge meets the step.
    ramp_length: f64,
    /// How far the depth swings in each turn.
    run_out: f64,
    /// How much force wear has added by the end of the pass.
    wear_growth: f64,
}

/// The disturbances at one moment, as factors on the planned values.
#[derive(Clone, Copy)]
pub struct Factors {
    pub hardness: f64,
    pub depth: f64,
    /// The factor on the force that is due to tool wear.
    pub wear: f64,
}

impl Disturbances {
    pub fn of(operation: &Operation) -> Self {
        let share = |field: Field| operation.number(field) / 100.0;
        let step_height = share(Field::Step);

        // The edge is inclined, so it meets a step over a length that its entering angle sets.
        let entering_angle = operation.number(Field::LeadAngle).min(MAX_ENTERING_ANGLE);
        let ramp_mm = step_height.abs() * operation.depth() / entering_angle.to_radians().tan();

        Self {
            spot_hardness: share(Field::HardSpot),
            spot_position: share(Field::SpotAt),
            spot_length: share(Field::SpotLength),
            step_height,
            step_position: share(Field::StepAt),
            ramp_length: ramp_mm.max(MIN_RAMP_LENGTH) / operation.geometry().travel,
            run_out: share(Field::RunOut),
            wear_growth: share(Field::WearGrowth),
        }
    }

    /// Returns the factors at a share of the travel, with the spindle at an angle in radians.
    pub fn at(&self, progress: f64, spindle_angle: f64) -> Factors {
        // The hard spot is one hump of a squared cosine.
        let from_spot = ((progress - self.spot_position) / self.spot_length).clamp(-0.5, 0.5);
        let hardness = 1.0 + self.spot_hardness * (PI * from_spot).cos().powi(2);

        let up_the_ramp = ((progress - self.step_position) / self.ramp_length).clamp(0.0, 1.0);
        let step = 1.0 + self.step_height * up_the_ramp;
        let run_out = 1.0 + self.run_out * spindle_angle.sin();

        Factors {
            hardness,
            depth: step * run_out,
            wear: 1.0 + self.wear_growth * progress,
        }
    }
}
