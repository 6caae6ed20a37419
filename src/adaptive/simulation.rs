//! Simulates a pass with disturbances, at constant feed and under control.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use super::disturbances::{Disturbances, Factors};
use super::{Controller, Plant, State};
use crate::plan::{Field, Operation, normal};

/// The usual time step, which is also the time between readings, s.
const TIME_STEP: f64 = 0.02;

/// A pass that would take fewer steps than this is taken in shorter ones.
const MIN_STEPS: f64 = 200.0;

/// A pass that would take more steps than this is taken in longer ones.
const MAX_STEPS: f64 = 12_000.0;

/// How many samples of a run are kept for drawing.
const SAMPLES: f64 = 700.0;

/// The state of the cut at one point of a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    /// The distance along the part, mm.
    pub position: f64,
    /// The cutting force, N.
    pub force: f64,
    pub feed: f64,
    /// Ra in µm, if the plan has a model of it.
    pub roughness: Option<f64>,
}

/// The result of one simulated pass.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Run {
    /// Some of the steps, for drawing. The other fields take account of every step.
    pub samples: Vec<Sample>,
    /// The cutting time, min.
    pub time: f64,
    /// The highest cutting force, N.
    pub peak_force: f64,
    /// The standard deviation of the force along the part, N.
    pub force_spread: f64,
    /// The highest Ra, µm. It is 0 if the plan has no model of roughness.
    pub worst_roughness: f64,
    pub min_feed: f64,
    pub max_feed: f64,
    /// The share of an edge's life that the pass used, if the plan has a model of tool life.
    pub life_used: Option<f64>,
    /// Where an overload stopped the feed, in mm along the part.
    pub stopped_at: Option<f64>,
}

/// The same pass with and without control.
pub struct Comparison {
    /// The pass at the planned feed.
    pub constant: Run,
    /// The pass under control.
    pub adaptive: Run,
    /// The pass at the constant feed that gives the same peak force as the controller does.
    pub equal_peak: Run,
}

impl Comparison {
    pub fn new(plant: &Plant, operation: &Operation) -> Self {
        let planned_feed = plant.regime.s;
        let controller = Controller::new(plant.tuning(operation));
        let constant = simulate(plant, operation, planned_feed, None);
        let adaptive = simulate(plant, operation, planned_feed, Some(controller));

        // This inverts force ∝ feedʸ. The bounds are for a force that hardly follows the feed.
        let exponent = plant.force_sensitivity.feed.max(0.01);
        let peak_ratio = adaptive.peak_force / constant.peak_force;
        let feed = planned_feed * peak_ratio.powf(1.0 / exponent);
        let feed = feed.max(plant.max_feed / 100.0).min(plant.max_feed);
        let equal_peak = simulate(plant, operation, feed, None);

        Self {
            constant,
            adaptive,
            equal_peak,
        }
    }

    /// Returns the share of the time that control saves at the same peak force, or `None` if it stopped the feed.
    pub fn time_saved(&self) -> Option<f64> {
        if self.adaptive.stopped_at.is_some() {
            return None;
        }
        Some(1.0 - self.adaptive.time / self.equal_peak.time)
    }
}

/// Runs a pass that starts at this feed. With no controller, the feed stays the same.
fn simulate(
    plant: &Plant,
    operation: &Operation,
    feed: f64,
    controller: Option<Controller>,
) -> Run {
    let mut cut = Cut::new(plant, operation, feed);
    let mut control_loop =
        controller.map(|controller| ControlLoop::new(controller, plant, operation, cut.time_step));

    while cut.position < cut.length {
        let force = cut.advance();

        let Some(control_loop) = &mut control_loop else {
            continue;
        };
        cut.feed = control_loop.next_feed(cut.feed, force);
        if control_loop.controller.state == State::Stopped {
            cut.run.stopped_at = Some(cut.position);
            break;
        }
    }
    cut.finish()
}

/// A pass that is being cut.
struct Cut<'a> {
    plant: &'a Plant,
    disturbances: Disturbances,
    /// The tool's whole travel, mm.
    length: f64,
    teeth_per_second: f64,
    /// The length of one step, s.
    time_step: f64,
    /// The travel so far, mm.
    position: f64,
    feed: f64,
    /// The integral of the force over the travel so far, N·mm.
    force_integral: f64,
    /// The integral of the squared force over the travel so far, N²·mm.
    squared_force_integral: f64,
    run: Run,
}

impl<'a> Cut<'a> {
    fn new(plant: &'a Plant, operation: &Operation, feed: f64) -> Self {
        let regime = plant.regime;
        let seconds = 60.0 * regime.time * regime.s / feed;

        let mut run = Run {
            min_feed: feed,
            max_feed: feed,
            ..Run::default()
        };
        if plant.tool_life.is_some() {
            run.life_used = Some(0.0);
        }

        Self {
            plant,
            disturbances: Disturbances::of(operation),
            length: operation.geometry().travel,
            teeth_per_second: regime.n * operation.geometry().edges / 60.0,
            time_step: (seconds / MAX_STEPS)
                .max(TIME_STEP)
                .min(seconds / MIN_STEPS),
            position: 0.0,
            feed,
            force_integral: 0.0,
            squared_force_integral: 0.0,
            run,
        }
    }

    /// Cuts for one time step, and returns the force during it.
    fn advance(&mut self) -> f64 {
        let progress = self.position / self.length;
        let spindle_angle = TAU * self.plant.regime.n * self.run.time;
        let factors = self.disturbances.at(progress, spindle_angle);
        let sample = self.sample(factors);
        self.record(sample);

        // The last step counts only as far as the end of the part.
        let full_step = self.teeth_per_second * self.feed * self.time_step;
        let distance = full_step.min(self.length - self.position);
        let minutes = distance / (60.0 * self.teeth_per_second * self.feed);

        self.position += full_step;
        self.run.time += minutes;
        self.force_integral += distance * sample.force;
        self.squared_force_integral += distance * sample.force * sample.force;
        self.wear_the_edge(minutes, factors);
        sample.force
    }

    fn sample(&self, factors: Factors) -> Sample {
        let plant = self.plant;
        let sensitivity = &plant.force_sensitivity;
        let by_feed = (self.feed / plant.regime.s).powf(sensitivity.feed);
        let by_stock = sensitivity.factor(factors.hardness, factors.depth);
        let roughness_law = plant.roughness.as_ref();

        Sample {
            position: self.position,
            force: plant.force * by_feed * by_stock * factors.wear,
            feed: self.feed,
            roughness: roughness_law.map(|law| law.at(plant.regime.v, self.feed)),
        }
    }

    fn record(&mut self, sample: Sample) {
        let run = &mut self.run;
        let next_sample_at = self.length * run.samples.len() as f64 / SAMPLES;
        if sample.position >= next_sample_at {
            run.samples.push(sample);
        }

        run.peak_force = run.peak_force.max(sample.force);
        run.min_feed = run.min_feed.min(sample.feed);
        run.max_feed = run.max_feed.max(sample.feed);
        if let Some(roughness) = sample.roughness {
            run.worst_roughness = run.worst_roughness.max(roughness);
        }
    }

    fn wear_the_edge(&mut self, minutes: f64, factors: Factors) {
        if let Some(tool_life) = &self.plant.tool_life
            && let Some(life_used) = &mut self.run.life_used
        {
            let undisturbed = tool_life.law.at(self.plant.regime.v, self.feed);
            let by_stock = tool_life
                .sensitivity
                .factor(factors.hardness, factors.depth);
            *life_used += minutes / (undisturbed * by_stock);
        }
    }

    fn finish(self) -> Run {
        let travelled = self.position.min(self.length);
        let mean = self.force_integral / travelled;
        let mean_square = self.squared_force_integral / travelled;
        let variance = (mean_square - mean * mean).max(0.0);

        Run {
            force_spread: variance.sqrt(),
            ..self.run
        }
    }
}

/// A force sensor with lag, noise and delay.
struct Sensor {
    /// The share of the sensor's error that is left after one time step.
    decay: f64,
    /// The standard deviation of the noise, N.
    noise: f64,
    delay_in_steps: f64,
    random: fastrand::Rng,
    lagged_force: f64,
    /// The readings that have not yet reached the controller.
    delayed: VecDeque<f64>,
}

impl Sensor {
    fn new(plant: &Plant, operation: &Operation, time_step: f64) -> Self {
        Self {
            decay: (-time_step / operation.number(Field::SensorLag)).exp(),
            noise: plant.force * operation.number(Field::Noise) / 100.0,
            delay_in_steps: (operation.number(Field::Delay) / time_step).round(),
            random: fastrand::Rng::with_seed(operation.number(Field::Seed) as u64),
            lagged_force: 0.0,
            delayed: VecDeque::new(),
        }
    }

    /// Takes the true force during one time step, and returns the reading that reaches the controller, if any does.
    fn read(&mut self, force: f64) -> Option<f64> {
        self.lagged_force = force + (self.lagged_force - force) * self.decay;
        let reading = self.lagged_force + self.noise * normal(&mut self.random);
        self.delayed.push_back(reading);

        if self.delayed.len() as f64 > self.delay_in_steps {
            self.delayed.pop_front()
        } else {
            None
        }
    }
}

/// The way from the force, through the sensor and the controller, back to the feed.
struct ControlLoop {
    sensor: Sensor,
    controller: Controller,
    time_step: f64,
    max_feed: f64,
    /// The share of a change of feed that has not reached the chip after one time step.
    feed_decay: f64,
}

impl ControlLoop {
    fn new(controller: Controller, plant: &Plant, operation: &Operation, time_step: f64) -> Self {
        Self {
            sensor: Sensor::new(plant, operation, time_step),
            controller,
            time_step,
            max_feed: plant.max_feed,
            feed_decay: (-time_step / plant.tooth_period(operation)).exp(),
        }
    }

    /// Takes the feed and the force of one time step, and returns the feed for the next.
    fn next_feed(&mut self, feed: f64, force: f64) -> f64 {
        // Until the first reading comes through, the feed stays as planned.
        let Some(reading) = self.sensor.read(force) else {
            return feed;
        };
        self.controller = self.controller.step(Some(reading), self.time_step);

        let commanded = self.max_feed * self.controller.factor;
        commanded + (feed - commanded) * self.feed_decay
    }
}
