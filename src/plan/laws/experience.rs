//! Calibrates the general laws by what the shop has observed of this tool on this material.
//!
//! Recorded tool lives set the speed v₀ of the makers' law, and its exponent m. Readings of temperature set
//! the factor K of the estimate.

use super::corrections;
use super::inputs::Given;
use crate::catalog::{MakersSpeed, ModelUse, Observation, Outcome, Pair};
use crate::field::Field;
use crate::model::{Basis, Model, Output};
use crate::plan::{Operation, candidates};
use crate::units::{Quantity, Span};

/// The work's temperature before the cut, in °C. It is assumed.
pub const ROOM_TEMPERATURE: f64 = 20.0;

/// Lives at speeds closer together than this say more of scatter than of the exponent.
const LEAST_SPREAD_OF_SPEEDS: f64 = 1.3;

/// A few lives may change the exponent by at most this factor, either way.
const MOST_CHANGE_OF_EXPONENT: f64 = 1.6;

/// With no makers' speed, recorded lives are scaled from this one, in m/min. Its value cancels out.
const ANY_SPEED: f64 = 100.0;

impl Operation {
    /// The makers' speed for this tool on this material.
    pub fn makers_speed(&self) -> Option<&MakersSpeed> {
        self.material
            .speeds
            .find(self.tool.shape.work(), self.tool.material?)
    }

    /// An observation of this operation's cut, made at this speed and feed.
    pub fn observation(&self, speed: f64, feed: f64, outcome: Outcome) -> Observation {
        Observation {
            pair: Pair::of(&self.material, &self.tool),
            speed,
            feed,
            depth: self.depth(),
            correction: self
                .makers_law()
                .map_or(1.0, |model| corrections::product(self, model)),
            outcome,
            simulated: false,
        }
    }

    /// Whether it has the law that recorded tool lives calibrate.
    pub fn can_learn_its_life(&self) -> bool {
        self.makers_law().is_some()
    }

    /// The readings in °C that would calibrate its estimate of temperature. `None` if it has no such estimate.
    pub fn readable_temperatures(&self) -> Option<Span> {
        candidates(self, Quantity::Temperature)
            .find(|candidate| candidate.used.model.basis == Basis::Estimate)?;
        let below_melting = self.value(Field::MeltingPoint)? - 1.0;
        Some(Span::new(
            Observation::TEMPERATURES.low,
            below_melting.min(Observation::TEMPERATURES.high),
        ))
    }

    fn makers_law(&self) -> Option<&Model> {
        let material = self.tool.material?;
        let mut laws = candidates(self, Quantity::ToolLife).map(|candidate| &*candidate.used.model);
        laws.find(|model| model.basis == Basis::Makers && model.tool_materials.contains(&material))
    }

    /// Each recorded tool life of this tool on this material, in minutes.
    pub fn recorded_lives(&self) -> impl Iterator<Item = (&Observation, f64)> {
        self.own_observations()
            .filter_map(|observation| match observation.outcome {
                Outcome::ToolLife(minutes) => Some((observation, minutes)),
                Outcome::Temperature(_) => None,
            })
    }

    /// Each reading of temperature with this tool on this material, in °C.
    pub fn readings(&self) -> impl Iterator<Item = (&Observation, f64)> {
        self.own_observations()
            .filter_map(|observation| match observation.outcome {
                Outcome::Temperature(celsius) => Some((observation, celsius)),
                Outcome::ToolLife(_) => None,
            })
    }

    /// The observations of this very tool on this material.
    pub fn own_observations(&self) -> impl Iterator<Item = &Observation> {
        self.observations
            .iter()
            .filter(|observation| observation.pair.is(&self.material, &self.tool))
    }
}

/// The speed v₀ before recorded lives change it.
pub fn reference_speed(operation: &Operation) -> Option<f64> {
    match operation.makers_speed() {
        Some(row) => Some(row.speed),
        None => operation.recorded_lives().next().map(|_| ANY_SPEED),
    }
}

/// Whether the operation has observations that this model takes.
pub fn calibrates(operation: &Operation, model: &Model) -> bool {
    match model.basis {
        Basis::Makers => operation.recorded_lives().next().is_some(),
        Basis::Estimate => operation
            .readings()
            .any(|(_, celsius)| heat_rise_at(operation, celsius).is_some()),
        Basis::Unstated | Basis::Paper | Basis::Handbook => false,
    }
}

/// Changes the given slots of a model so that it agrees with the observations.
pub fn calibrate(operation: &Operation, used: &ModelUse, given: &mut Given) {
    if !calibrates(operation, &used.model) {
        return;
    }
    if used.model.basis == Basis::Makers {
        calibrate_life(operation, used, given);
    } else {
        calibrate_temperature(operation, &used.model, given);
    }
}

/// The place of a model's input among its slots.
pub fn slot_of(model: &Model, quantity: Quantity) -> Option<usize> {
    model
        .inputs
        .iter()
        .position(|input| input.variable.quantity == Some(quantity))
}

/// The slot of the estimate's X: the rise in temperature if the metal did not soften. It is a power law.
pub fn slot_of_heat_rise(model: &Model) -> Option<usize> {
    let is_the_rise = |output: &Output| output.variable.quantity == Some(Quantity::HeatRise);
    Some(model.output_slot(model.outputs.iter().position(is_the_rise)?))
}

/// The X at which the estimate gives this temperature. `None` unless that lies between the room's and melting.
pub fn heat_rise_at(operation: &Operation, celsius: f64) -> Option<f64> {
    let rise = celsius - ROOM_TEMPERATURE;
    let share_of_melting = rise / (operation.value(Field::MeltingPoint)? - ROOM_TEMPERATURE);
    if !(0.0..1.0).contains(&share_of_melting) || rise == 0.0 {
        return None;
    }
    Some(rise / (1.0 - share_of_melting.powi(2)))
}

/// A recorded tool life beside the one that the law gives for the same cut. Both are logarithms.
struct Lives {
    recorded: f64,
    by_the_law: f64,
}

/// `None` if the model lacks one of the inputs that a makers' law has.
fn calibrate_life(operation: &Operation, used: &ModelUse, given: &mut Given) -> Option<()> {
    let speed = slot_of(&used.model, Quantity::ReferenceSpeed)?;
    let exponent = slot_of(&used.model, Quantity::LifeExponent)?;

    let usual = given.0[exponent].factor;
    let speeds = Span::enclosing(
        operation
            .recorded_lives()
            .map(|(observation, _)| observation.speed),
    )?;
    if speeds.high / speeds.low >= LEAST_SPREAD_OF_SPEEDS - 1e-9
        && let Some(found) = exponent_from(&lives(operation, used, given)?, usual)
    {
        given.0[exponent].factor = found;
    }

    // T goes as v₀^(1/m), so this makes the geometric mean of the law's lives that of the recorded ones.
    let lives = lives(operation, used, given)?;
    let shortfall = mean(lives.iter().map(|lives| lives.recorded - lives.by_the_law))?;
    given.0[speed].factor *= (given.0[exponent].factor * shortfall).exp();
    Some(())
}

fn lives(operation: &Operation, used: &ModelUse, given: &Given) -> Option<Vec<Lives>> {
    let model = &used.model;
    let life = model.output_slot(model.output_of(Quantity::ToolLife)?);
    let corrected = model.corrections.as_ref()?.coefficient;

    let mut lives = Vec::new();
    for (observation, minutes) in operation.recorded_lives() {
        let mut as_it_was = Given(given.0.clone());
        as_it_was.0[model.inputs.len() + corrected].factor =
            used.value_of(&model.coefficients[corrected]) * observation.correction;
        if let Some(depth) = slot_of(model, Quantity::Depth) {
            as_it_was.0[depth].factor = observation.depth;
        }
        let slots = as_it_was.evaluate(model, observation.speed, observation.feed);
        lives.push(Lives {
            recorded: minutes.ln(),
            by_the_law: slots[life].ln(),
        });
    }
    Some(lives)
}

/// The exponent m that the recorded lives show. The law's own lives stand for the speeds, since they
/// already allow for each cut's feed, depth and factors.
fn exponent_from(lives: &[Lives], usual: f64) -> Option<f64> {
    let by_the_law = || lives.iter().map(|lives| lives.by_the_law);
    let spread = by_the_law().fold(f64::MIN, f64::max) - by_the_law().fold(f64::MAX, f64::min);
    if usual * spread < LEAST_SPREAD_OF_SPEEDS.ln() - 1e-9 {
        return None;
    }

    let centre = mean(by_the_law())?;
    let covariance: f64 = lives
        .iter()
        .map(|lives| (lives.by_the_law - centre) * lives.recorded)
        .sum();
    let variance: f64 = by_the_law().map(|life| (life - centre).powi(2)).sum();
    let slope = covariance / variance;
    // Lives that do not fall with speed are scatter, and give no exponent.
    if slope.is_nan() || slope <= 0.0 {
        return None;
    }
    Some((usual / slope).clamp(
        usual / MOST_CHANGE_OF_EXPONENT,
        usual * MOST_CHANGE_OF_EXPONENT,
    ))
}

fn calibrate_temperature(operation: &Operation, model: &Model, given: &mut Given) -> Option<()> {
    let factor = slot_of(model, Quantity::Calibration)?;
    let heat_rise = slot_of_heat_rise(model)?;
    let ratios = operation.readings().filter_map(|(observation, celsius)| {
        let estimated = given.evaluate(model, observation.speed, observation.feed)[heat_rise];
        Some((heat_rise_at(operation, celsius)? / estimated).ln())
    });
    given.0[factor].factor *= mean(ratios)?.exp();
    Some(())
}

/// `None` if there are no values, or one is not finite.
fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let values: Vec<f64> = values.collect();
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    mean.is_finite().then_some(mean)
}
