//! Feeds an operation to a model.

use super::{Field, Kind, Missing, Operation, Response, rules};
use crate::catalog::ModelUse;
use crate::model::formula::Scalar;
use crate::model::{Input, Law, Model, PowerLaw, Standing};
use crate::units::Quantity;

/// The coefficient of a tool-life law that takes up the corrections for the tool and for facing.
const SPEED_CORRECTION: &str = "K_v";

/// The field that gives a model's input.
pub fn source_of(quantity: Quantity) -> Option<Field> {
    Some(match quantity {
        Quantity::Depth => Field::Depth,
        Quantity::Hardness => Field::Hardness,
        Quantity::VickersHardness => Field::Vickers,
        Quantity::Strength => Field::Strength,
        Quantity::SpecificForce => Field::SpecificForce,
        Quantity::ForceExponent => Field::ForceExponent,
        Quantity::LeadAngle => Field::LeadAngle,
        Quantity::RakeAngle => Field::RakeAngle,
        Quantity::NoseRadius => Field::NoseRadius,
        Quantity::FlankWear => Field::FlankWear,
        Quantity::ToolConductivity => Field::Conductivity,
        Quantity::Emf => Field::Emf,
        Quantity::QuotedSpeed => Field::QuotedSpeed,
        Quantity::QuotedLife => Field::QuotedLife,
        Quantity::TaylorExponent => Field::TaylorExponent,
        Quantity::MillingWidth => Field::Width,
        Quantity::CutterDiameter => Field::CutterDiameter,
        Quantity::Teeth => Field::Teeth,
        _ => return None,
    })
}

pub fn property(operation: &Operation, quantity: Quantity) -> Option<f64> {
    let value = if quantity == Quantity::Engagement {
        operation.engagement()
    } else {
        operation.value(source_of(quantity)?)
    };
    value.is_finite().then_some(value)
}

/// The power law that an input is, if it is the speed or the feed in some form.
pub fn variable(operation: &Operation, input: &Input) -> Option<PowerLaw> {
    let spindle = || PowerLaw::SPEED.over(PowerLaw::constant(operation.speed_per_rpm()));
    match input.variable.quantity? {
        Quantity::Speed => Some(PowerLaw::SPEED),
        Quantity::FeedPerTooth => Some(PowerLaw::FEED),
        Quantity::Feed => Some(PowerLaw::FEED.times(PowerLaw::constant(operation.teeth()))),
        Quantity::SpindleSpeed => Some(spindle()),
        Quantity::FeedRate => Some(
            spindle()
                .times(PowerLaw::FEED)
                .times(PowerLaw::constant(operation.teeth())),
        ),
        _ => None,
    }
}

/// Whether an operation has no place for this input, so that its value is kept with the model.
pub fn must_be_held(operation: &Operation, input: &Input) -> bool {
    let is_fed = input
        .variable
        .quantity
        .is_some_and(|it| source_of(it).is_some() || it == Quantity::Engagement);
    !is_fed && variable(operation, input).is_none()
}

/// The inputs and the coefficients.
fn given(operation: &Operation, used: &ModelUse) -> Result<Vec<PowerLaw>, Missing> {
    let model = &used.model;
    let mut slots = Vec::with_capacity(model.output_slot(model.outputs.len()));
    for input in &model.inputs {
        let quantity = input.variable.quantity;
        let fixed = || {
            let own = quantity.and_then(|quantity| property(operation, quantity));
            let value = own
                .or_else(|| used.held.get(&input.variable.name).copied())
                .or(input.optional.then_some(input.typical));
            value.map(PowerLaw::constant).ok_or(
                quantity
                    .and_then(source_of)
                    .map_or(Missing::Unsuitable, Missing::Needs),
            )
        };
        slots.push(variable(operation, input).map_or_else(fixed, Ok)?);
    }
    slots.extend(model.coefficients.iter().map(|coefficient| {
        let correction = if coefficient.name == SPEED_CORRECTION {
            corrections(operation, model).iter().product()
        } else {
            1.0
        };
        PowerLaw::constant(used.value_of(coefficient) * correction)
    }));
    Ok(slots)
}

/// Each is a constant, or a multiple of v, of s or of both. Logarithms would move a feed of 0.3 off a branch's border.
fn inputs_at(given: &[PowerLaw], v: f64, s: f64) -> impl Iterator<Item = f64> {
    given.iter().map(move |law| {
        law.factor * if law.speed == 0.0 { 1.0 } else { v } * if law.feed == 0.0 { 1.0 } else { s }
    })
}

fn evaluated(model: &Model, given: &[PowerLaw], v: f64, s: f64) -> Vec<f64> {
    let mut slots = Vec::with_capacity(model.output_slot(model.outputs.len()));
    slots.extend(inputs_at(given, v, s));
    model.complete(&mut slots);
    slots
}

/// Every value of a model at one regime, outputs included.
pub fn slots(operation: &Operation, used: &ModelUse, v: f64, s: f64) -> Result<Vec<f64>, Missing> {
    Ok(evaluated(&used.model, &given(operation, used)?, v, s))
}

/// The squared distance of a regime from the centre of a composite design, with its star points at 1.
pub fn distance_from_centre(operation: &Operation, used: &ModelUse) -> Result<Response, Missing> {
    let (given, model) = (given(operation, used)?, used.model.clone());
    Ok(Response::new(Vec::new(), move |v, s| {
        let inputs: Vec<f64> = inputs_at(&given[..model.inputs.len()], v, s).collect();
        model.squared_distance_from_centre(&inputs)
    }))
}

/// A cautious use gives the high end of a fit's prediction interval, or for a floor the low end.
pub fn response(
    operation: &Operation,
    used: &ModelUse,
    output: usize,
    is_ceiling: bool,
) -> Result<Response, Missing> {
    let (model, given) = (used.model.clone(), given(operation, used)?);
    let (slot, cautious) = (
        model.output_slot(output),
        used.cautious && model.outputs[output].band.is_some(),
    );
    let mut laws = Vec::with_capacity(given.capacity());
    laws.extend_from_slice(&given);
    model.complete(&mut laws);
    let is_guarded = model.outputs.iter().any(|output| output.guard.is_some());
    if laws[slot].is_positive() && !cautious && !is_guarded {
        return Ok(laws[slot].into());
    }
    let pieces = if cautious || is_ceiling {
        Vec::new()
    } else {
        branches(&model.outputs[output].law, &laws)
    };
    // Beyond its tests, anything but a power law may run wild.
    let mut fixed = model
        .inputs
        .iter()
        .zip(&given)
        .filter(|(input, _)| variable(operation, input).is_none());
    if let Some((input, _)) = fixed
        .find(|(input, law)| !input.is_tested_at(law.factor))
        .filter(|_| pieces.is_empty() && !laws[slot].is_positive())
    {
        return Err(input
            .variable
            .quantity
            .zip(input.tested)
            .map_or(Missing::Unsuitable, |(quantity, tested)| {
                Missing::Outside(quantity, tested)
            }));
    }
    if !cautious && !is_guarded && model.steps_to(output).len() == 1 {
        // A search asks thousands of times, so the model's other outputs are not worked out.
        return Ok(Response::new(pieces, move |v, s| {
            let (output, slots) = (
                &model.outputs[output],
                inputs_at(&given, v, s).collect::<Vec<_>>(),
            );
            Some(output.law.evaluate(&slots))
                .filter(|value| output.variable.can_be(*value))
                .unwrap_or(f64::NAN)
        }));
    }
    Ok(Response::new(pieces, move |v, s| {
        let slots = evaluated(&model, &given, v, s);
        match model.standing(output, &slots) {
            Standing::Invalid => f64::NAN,
            _ if !cautious => slots[slot],
            _ => model.intervals(output, &slots).map_or(f64::NAN, |it| {
                if is_ceiling {
                    it.prediction.high
                } else {
                    it.prediction.low
                }
            }),
        }
    }))
}

/// The branches of a handbook's law by feed, if each falls faster than the last and they nearly meet at their
/// borders. The law is then the least of them, and each can be a half-plane.
fn branches(law: &Law, slots: &[PowerLaw]) -> Vec<PowerLaw> {
    let Law::Branches { by, up_to, beyond } = law else {
        return Vec::new();
    };
    let pieces: Vec<PowerLaw> = up_to
        .iter()
        .map(|(_, formula)| formula)
        .chain([beyond])
        .map(|it| it.evaluate(slots))
        .collect();
    let meet = |((border, _), two): (&(f64, _), &[PowerLaw])| {
        two[0].speed == two[1].speed
            && two[1].feed < two[0].feed
            && (two[0].at(1.0, *border) / two[1].at(1.0, *border))
                .ln()
                .abs()
                < 0.06
    };
    let suits = slots[*by] == PowerLaw::FEED
        && pieces.iter().all(|it| it.is_positive())
        && up_to.iter().zip(pieces.windows(2)).all(meet);
    if suits { pieces } else { Vec::new() }
}

pub fn takes_corrections(model: &Model) -> bool {
    model
        .coefficients
        .iter()
        .any(|coefficient| coefficient.name == SPEED_CORRECTION)
}

pub fn grade_factor(operation: &Operation, model: &Model) -> Option<f64> {
    rules::grade_factor(
        &model
            .grade
            .as_ref()
            .filter(|_| takes_corrections(model))?
            .ru,
        &operation.tool.grade.ru,
    )
}

/// The handbook's factors on Kv: for the lead angle, for the grade, and for facing.
pub fn corrections(operation: &Operation, model: &Model) -> [f64; 3] {
    if !takes_corrections(model) {
        return [1.0; 3];
    }
    let tested = model
        .conditions
        .iter()
        .find(|(quantity, _)| *quantity == Quantity::LeadAngle);
    let lead = tested.map(|(_, angle)| {
        rules::lead_angle_factor(operation.tool.lead_angle) / rules::lead_angle_factor(*angle)
    });
    let facing = (operation.kind == Kind::Facing)
        .then(|| rules::facing_factor(operation.value(Field::InnerDiameter) / operation.diameter));
    [lead, grade_factor(operation, model), facing].map(|factor| factor.unwrap_or(1.0))
}
