//! Tests of the built-in models, and the helpers that they share.

mod heat_balance;
mod inverse;
mod published;

use super::Model;
use crate::testing::model;

/// Gives the model's typical inputs, with those named in `given` replaced.
fn inputs_of(model: &Model, given: &[(&str, f64)]) -> Vec<f64> {
    let mut inputs = model.typical_inputs();
    for (name, value) in given {
        inputs[model.input_named(name).unwrap()] = *value;
    }
    inputs
}

/// Gives one output of the built-in model with this id.
fn predict(id: &str, given: &[(&str, f64)], output: &str) -> f64 {
    let model = model(id);
    let slots = model.evaluate(&inputs_of(&model, given));
    let output = model.output_named(output).unwrap();
    slots[model.output_slot(output)]
}
