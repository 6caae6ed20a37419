//! The values that an operation gives to a model's inputs and coefficients.

use super::{corrections, experience};
use crate::catalog::ModelUse;
use crate::field::Field;
use crate::model::formula::Scalar;
use crate::model::{Input, Model, PowerLaw};
use crate::plan::{Missing, Operation};
use crate::units::Quantity;

impl Operation {
    /// The value of a field that something cannot do without.
    pub(in crate::plan) fn needed(&self, field: Field) -> Result<f64, Missing> {
        self.value(field).ok_or(Missing::Needs(field))
    }
}

/// The operation's value of a quantity that does not depend on speed or feed.
pub fn fixed_value(operation: &Operation, quantity: Quantity) -> Option<f64> {
    if quantity == Quantity::ReferenceSpeed {
        return experience::reference_speed(operation);
    }
    match Field::giving(quantity) {
        Some(field) => operation.value(field),
        None => operation.process().model_input(operation, quantity),
    }
}

/// The power law that an input is, if it is the speed or the feed in some form.
pub fn as_power_law(operation: &Operation, input: &Input) -> Option<PowerLaw> {
    let spindle_speed =
        || PowerLaw::SPEED.over(PowerLaw::constant(operation.geometry().speed_per_rpm()));
    let feed_per_turn = || PowerLaw::FEED.times(PowerLaw::constant(operation.geometry().edges));
    match input.variable.quantity? {
        Quantity::Speed => Some(PowerLaw::SPEED),
        Quantity::FeedPerTooth => Some(PowerLaw::FEED),
        Quantity::Feed => Some(feed_per_turn()),
        Quantity::SpindleSpeed => Some(spindle_speed()),
        Quantity::FeedRate => Some(spindle_speed().times(feed_per_turn())),
        _ => None,
    }
}

/// Whether an operation has no place for this input, so that its value is kept with the model.
pub fn must_be_held(operation: &Operation, input: &Input) -> bool {
    let has_a_place = input.variable.quantity.is_some_and(|quantity| {
        Field::giving(quantity).is_some() || fixed_value(operation, quantity).is_some()
    });
    !has_a_place && as_power_law(operation, input).is_none()
}

/// The slots of a model that come before its outputs. Each is a constant, or a multiple of v, of s or of both.
pub struct Given(pub Vec<PowerLaw>);

impl Given {
    pub fn to(operation: &Operation, used: &ModelUse) -> Result<Self, Missing> {
        let model = &used.model;
        let mut slots = Vec::with_capacity(model.slot_count());
        for input in &model.inputs {
            slots.push(match as_power_law(operation, input) {
                Some(law) => law,
                None => PowerLaw::constant(constant_input(operation, used, input)?),
            });
        }

        let corrected = model
            .corrections
            .as_ref()
            .map(|corrections| corrections.coefficient);
        for (place, coefficient) in model.coefficients.iter().enumerate() {
            let mut value = used.value_of(coefficient);
            if corrected == Some(place) {
                value *= corrections::product(operation, model);
            }
            slots.push(PowerLaw::constant(value));
        }

        let mut given = Self(slots);
        experience::calibrate(operation, used, &mut given);
        Ok(given)
    }

    /// It multiplies, since going through logarithms would move a feed of 0.3 off a branch's border.
    pub fn at(&self, v: f64, s: f64) -> impl Iterator<Item = f64> {
        self.0.iter().map(move |law| {
            let speed = if law.speed == 0.0 { 1.0 } else { v };
            let feed = if law.feed == 0.0 { 1.0 } else { s };
            law.factor * speed * feed
        })
    }

    /// Every slot of the model at one speed and feed, outputs included.
    pub fn evaluate(&self, model: &Model, v: f64, s: f64) -> Vec<f64> {
        let mut slots = Vec::with_capacity(model.slot_count());
        slots.extend(self.at(v, s));
        model.complete(&mut slots);
        slots
    }
}

/// The operation's own value comes first, then one kept with the model, then the model's default.
fn constant_input(operation: &Operation, used: &ModelUse, input: &Input) -> Result<f64, Missing> {
    let quantity = input.variable.quantity;
    if let Some(value) = quantity.and_then(|quantity| fixed_value(operation, quantity)) {
        return Ok(value);
    }
    if let Some(value) = used.held.get(&input.variable.name) {
        return Ok(*value);
    }
    if input.optional {
        return Ok(input.typical);
    }
    if quantity == Some(Quantity::ReferenceSpeed) {
        return Err(Missing::NoModel);
    }
    match quantity.and_then(Field::giving) {
        Some(field) => Err(Missing::Needs(field)),
        None => Err(Missing::Unsuitable),
    }
}
