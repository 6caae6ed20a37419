//! An output of a model, as a function of speed and feed in one operation.

use std::sync::Arc;

use super::inputs::{self, Given};
use crate::catalog::ModelUse;
use crate::model::{Law, Model, PowerLaw, Standing};
use crate::plan::{Missing, Operation, Response};

/// From which side a quantity is limited.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    /// It must stay below a value, as a force must.
    Ceiling,
    /// It must stay above a value, as a tool life must.
    Floor,
}

/// A cautious use gives the end of a fit's prediction interval that lies towards the limit.
pub fn response_of(
    operation: &Operation,
    used: &ModelUse,
    output: usize,
    side: Side,
) -> Result<Response, Missing> {
    let model = &used.model;
    let given = Given::to(operation, used)?;
    let is_cautious = used.cautious && model.outputs[output].band.is_some();
    let is_guarded = model.outputs.iter().any(|output| output.guard.is_some());

    // Evaluating the formulas over power laws shows whether this output is one.
    let mut slots = Vec::with_capacity(model.slot_count());
    slots.extend_from_slice(&given.0);
    model.complete(&mut slots);
    let law = slots[model.output_slot(output)];
    if law.is_positive() && !is_cautious && !is_guarded {
        return Ok(law.into());
    }

    let mut pieces = Vec::new();
    if side == Side::Floor && !is_cautious {
        pieces = branches(&model.outputs[output].law, &slots);
    }
    if pieces.is_empty() && !law.is_positive() {
        check_tested(operation, model, &given)?;
    }

    if let Law::Branches { up_to, .. } = &model.outputs[output].law
        && !pieces.is_empty()
        && !is_guarded
    {
        let borders = up_to.iter().map(|(border, _)| *border).collect();
        return Ok(by_branches(borders, pieces));
    }

    let model = Arc::clone(model);
    let response = if is_cautious {
        by_prediction_bound(model, given, output, side)
    } else if is_guarded || model.steps_to(output).len() > 1 {
        by_whole_model(model, given, output)
    } else {
        by_one_formula(model, given, output)
    };
    Ok(response.in_pieces(pieces))
}

/// The squared distance of a regime from the centre of a composite design, with its star points at 1.
pub fn distance_from_centre(operation: &Operation, used: &ModelUse) -> Result<Response, Missing> {
    let given = Given::to(operation, used)?;
    let model = Arc::clone(&used.model);
    Ok(Response::curve(move |v, s| {
        let inputs: Vec<f64> = given.at(v, s).take(model.inputs.len()).collect();
        model.squared_distance_from_centre(&inputs)
    }))
}

/// Beyond its tests, anything but a power law may run wild. Speed and feed have a limit of their own.
fn check_tested(operation: &Operation, model: &Model, given: &Given) -> Result<(), Missing> {
    for (input, value) in model.inputs.iter().zip(&given.0) {
        let is_fixed = inputs::as_power_law(operation, input).is_none();
        if is_fixed && !input.is_tested_at(value.factor) {
            return Err(match (input.variable.quantity, input.tested) {
                (Some(quantity), Some(tested)) => Missing::Outside(quantity, tested),
                _ => Missing::Unsuitable,
            });
        }
    }
    Ok(())
}

/// Each branch is a power law, and holds up to its border of feed.
fn by_branches(borders: Vec<f64>, pieces: Vec<PowerLaw>) -> Response {
    let branches = pieces.clone();
    let exact = Response::curve(move |v, s| {
        // A feed that is on a border but for rounding belongs to the finer branch.
        let passed = borders
            .iter()
            .take_while(|border| s > **border * (1.0 + 1e-12))
            .count();
        branches[passed].at(v, s)
    });
    exact.in_pieces(pieces)
}

/// A search asks thousands of times, so the model's other outputs are not worked out.
fn by_one_formula(model: Arc<Model>, given: Given, output: usize) -> Response {
    Response::curve(move |v, s| {
        let output = &model.outputs[output];
        let slots: Vec<f64> = given.at(v, s).collect();
        let value = output.law.evaluate(&slots);
        if output.variable.is_possible(value) {
            value
        } else {
            f64::NAN
        }
    })
}

fn by_whole_model(model: Arc<Model>, given: Given, output: usize) -> Response {
    Response::curve(move |v, s| {
        let slots = given.evaluate(&model, v, s);
        if model.standing(output, &slots) == Standing::Invalid {
            return f64::NAN;
        }
        slots[model.output_slot(output)]
    })
}

fn by_prediction_bound(model: Arc<Model>, given: Given, output: usize, side: Side) -> Response {
    Response::curve(move |v, s| {
        let slots = given.evaluate(&model, v, s);
        if model.standing(output, &slots) == Standing::Invalid {
            return f64::NAN;
        }
        let Some(intervals) = model.intervals(output, &slots) else {
            return f64::NAN;
        };
        match side {
            Side::Ceiling => intervals.prediction.high,
            Side::Floor => intervals.prediction.low,
        }
    })
}

/// The branches of a handbook's law by feed, if each falls faster than the last and they nearly meet at
/// their borders. The law is then the least of them, and each can be a half-plane. Otherwise there are none.
fn branches(law: &Law, slots: &[PowerLaw]) -> Vec<PowerLaw> {
    let Law::Branches { by, up_to, beyond } = law else {
        return Vec::new();
    };
    if slots[*by] != PowerLaw::FEED {
        return Vec::new();
    }

    let formulas = up_to.iter().map(|(_, formula)| formula).chain([beyond]);
    let pieces: Vec<PowerLaw> = formulas.map(|formula| formula.evaluate(slots)).collect();
    let are_power_laws = pieces.iter().all(|piece| piece.is_positive());
    let mut borders = up_to.iter().zip(pieces.windows(2));
    if are_power_laws && borders.all(|((border, _), pair)| meet(pair[0], pair[1], *border)) {
        pieces
    } else {
        Vec::new()
    }
}

fn meet(finer: PowerLaw, coarser: PowerLaw, border: f64) -> bool {
    // In the logarithm of tool life. With m = 0.2, this is about 1 % of the speed.
    const LARGEST_JUMP: f64 = 0.06;
    let jump = (finer.at(1.0, border) / coarser.at(1.0, border)).ln().abs();
    finer.speed == coarser.speed && coarser.feed < finer.feed && jump < LARGEST_JUMP
}
