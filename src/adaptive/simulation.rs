//! A pass with disturbances, at constant feed and under control.

use std::collections::VecDeque;
use std::f64::consts::{PI, TAU};

use super::{Controller, Plant, State};
use crate::plan::{Field, Operation, normal};

/// Seconds between readings. A pass of more steps than the second is taken in longer ones.
const PERIOD: f64 = 0.02;
const MOST_STEPS: f64 = 12_000.0;
const SAMPLES: f64 = 700.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    /// mm along the part.
    pub at: f64,
    pub force: f64,
    pub feed: f64,
    pub roughness: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Run {
    /// Thinned, for drawing. The figures below are of every step.
    pub samples: Vec<Sample>,
    /// Minutes.
    pub time: f64,
    pub peak_force: f64,
    /// The standard deviation of the force along the part.
    pub spread: f64,
    pub worst_roughness: f64,
    pub feeds: [f64; 2],
    /// The share of an edge's life.
    pub life_used: Option<f64>,
    /// Where an overload stopped the feed.
    pub stopped_at: Option<f64>,
}

pub struct Comparison {
    pub constant: Run,
    pub adaptive: Run,
    /// At the constant feed that gives the same peak force as the controller does.
    pub equal_peak: Run,
}

impl Comparison {
    pub fn new(plant: &Plant, operation: &Operation) -> Self {
        let constant = run(plant, operation, plant.regime.s, None);
        let adaptive = run(
            plant,
            operation,
            plant.regime.s,
            Some(Controller::new(plant.tuning(operation))),
        );
        let feed = plant.regime.s
            * (adaptive.peak_force / constant.peak_force).powf(1.0 / plant.of_force.feed.max(0.01));
        Self {
            equal_peak: run(
                plant,
                operation,
                feed.max(plant.cap / 100.0).min(plant.cap),
                None,
            ),
            constant,
            adaptive,
        }
    }

    /// The share of the time that control saves, at the same peak force.
    pub fn time_saved(&self) -> Option<f64> {
        self.adaptive
            .stopped_at
            .is_none()
            .then(|| 1.0 - self.adaptive.time / self.equal_peak.time)
    }
}

/// Factors on the hardness, on the depth, and on the force for wear, at a share of the way and an angle of the spindle.
fn disturbances(operation: &Operation) -> impl Fn(f64, f64) -> [f64; 3] {
    use Field::{HardSpot, RunOut, SpotAt, SpotLength, Step, StepAt, WearGrowth};
    let [spot, spot_at, spot_length, step, step_at, run_out, wear] = [
        HardSpot, SpotAt, SpotLength, Step, StepAt, RunOut, WearGrowth,
    ]
    .map(|field| operation.value(field) / 100.0);
    // The edge meets a step over a length that its lead angle sets.
    let ramp = (step.abs() * operation.depth
        / operation.tool.lead_angle.min(80.0).to_radians().tan())
    .max(1e-3)
        / operation.travel();
    move |way, angle| {
        let into_spot = ((way - spot_at) / spot_length).clamp(-0.5, 0.5);
        let depth =
            (1.0 + step * ((way - step_at) / ramp).clamp(0.0, 1.0)) * (1.0 + run_out * angle.sin());
        [
            1.0 + spot * (PI * into_spot).cos().powi(2),
            depth,
            1.0 + wear * way,
        ]
    }
}

fn run(
    plant: &Plant,
    operation: &Operation,
    mut feed: f64,
    mut controller: Option<Controller>,
) -> Run {
    let (regime, length, disturbed) = (plant.regime, operation.travel(), disturbances(operation));
    let (seconds, per_second) = (
        60.0 * regime.time * regime.s / feed,
        regime.n * operation.teeth() / 60.0,
    );
    let period = (seconds / MOST_STEPS).max(PERIOD).min(seconds / 200.0);
    let [lag, delay, noise, seed] = [Field::SensorLag, Field::Delay, Field::Noise, Field::Seed]
        .map(|field| operation.value(field));
    let [of_sensor, of_feed] =
        [lag, plant.turn(operation)].map(|constant| (-period / constant).exp());
    let (mut random, mut late, mut sensed) =
        (fastrand::Rng::with_seed(seed as u64), VecDeque::new(), 0.0);
    let mut run = Run {
        feeds: [feed; 2],
        life_used: plant.life.as_ref().map(|_| 0.0),
        ..Run::default()
    };
    let (mut at, mut sums) = (0.0, [0.0; 2]);
    while at < length {
        let [hardness, depth, wear] = disturbed(at / length, TAU * regime.n * run.time);
        let force = plant.force
            * (feed / regime.s).powf(plant.of_force.feed)
            * plant.of_force.factor(hardness, depth)
            * wear;
        let roughness = plant
            .roughness
            .as_ref()
            .map_or(f64::NAN, |law| law.at(regime.v, feed));
        if at >= length * run.samples.len() as f64 / SAMPLES {
            run.samples.push(Sample {
                at,
                force,
                feed,
                roughness,
            });
        }
        let way = (per_second * feed * period).min(length - at);
        let minutes = way / (60.0 * per_second * feed);
        (at, run.time, sums) = (
            at + per_second * feed * period,
            run.time + minutes,
            [sums[0] + way * force, sums[1] + way * force * force],
        );
        (run.peak_force, run.worst_roughness) = (
            run.peak_force.max(force),
            run.worst_roughness.max(roughness),
        );
        run.feeds = [run.feeds[0].min(feed), run.feeds[1].max(feed)];
        run.life_used = run
            .life_used
            .zip(plant.life.as_ref())
            .map(|(used, (law, of_life))| {
                used + minutes / (law.at(regime.v, feed) * of_life.factor(hardness, depth))
            });

        let Some(controller) = &mut controller else {
            continue;
        };
        sensed = force + (sensed - force) * of_sensor;
        late.push_back(sensed + plant.force * noise / 100.0 * normal(&mut random));
        // Until the first reading comes through, the feed stays as planned.
        let Some(reading) = (late.len() as f64 > (delay / period).round())
            .then(|| late.pop_front())
            .flatten()
        else {
            continue;
        };
        *controller = controller.step(Some(reading), period);
        if controller.state == State::Stopped {
            run.stopped_at = Some(at);
            break;
        }
        feed = plant.cap * controller.factor + (feed - plant.cap * controller.factor) * of_feed;
    }
    let [mean, square] = sums.map(|sum| sum / at.min(length));
    Run {
        spread: (square - mean * mean).max(0.0).sqrt(),
        ..run
    }
}
