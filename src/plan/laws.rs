//! Turns a material's models into power laws of speed and feed, for one operation.

use super::{Operation, Regime, Warning, rules};
use crate::catalog::{ModelUse, search};
use crate::model::formula::Scalar;
use crate::model::{Model, PowerLaw};
use crate::units::Quantity;

/// The coefficient of a tool-life law that takes up the tool's corrections.
const SPEED_CORRECTION: &str = "K_v";

const MODELLED: [Quantity; 3] = [Quantity::Force, Quantity::Temperature, Quantity::ToolLife];

/// Why a quantity cannot be worked out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Missing {
    NoModel,
    NeedsInput(Quantity),
    /// It is no positive power law of v and s, or its tool life does not fall with speed.
    Unsuitable,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Laws(Vec<(Quantity, Result<PowerLaw, Missing>)>);

impl Laws {
    pub fn of(operation: &Operation) -> Self {
        let mut laws = Self(MODELLED.map(|quantity| (quantity, modelled(operation, quantity))).to_vec());
        let (v, s, constant) = (PowerLaw::SPEED, PowerLaw::FEED, PowerLaw::constant);
        laws.0.extend([
            (Quantity::Power, laws.get(Quantity::Force).map(|force| rules::POWER.of([force, v]))),
            (Quantity::RemovalRate, Ok(rules::REMOVAL_RATE.of([v, s, constant(operation.depth)]))),
            (Quantity::Roughness, Ok(rules::GEOMETRIC_RA.of([s, constant(operation.tool.nose_radius)]))),
        ]);
        laws
    }

    pub fn get(&self, quantity: Quantity) -> Result<PowerLaw, Missing> {
        self.0.iter().find(|(known, _)| *known == quantity).map_or(Err(Missing::NoModel), |(_, law)| *law)
    }
}

fn modelled(operation: &Operation, quantity: Quantity) -> Result<PowerLaw, Missing> {
    let (used, output) = model_for(operation, quantity).ok_or(Missing::NoModel)?;
    let law = slots(operation, used, PowerLaw::SPEED, PowerLaw::FEED)?[used.model.output_slot(output)];
    let suits = law.is_positive() && (quantity != Quantity::ToolLife || law.speed < -1e-3);
    if suits { Ok(law) } else { Err(Missing::Unsuitable) }
}

/// The model that gives a quantity, and which of its outputs that is.
pub fn model_for(operation: &Operation, quantity: Quantity) -> Option<(&ModelUse, usize)> {
    operation.material.models.iter().find_map(|used| Some((used, used.model.output_of(quantity)?)))
}

/// Every value of a model for this operation, outputs included.
pub fn slots<S: Scalar>(operation: &Operation, used: &ModelUse, v: S, s: S) -> Result<Vec<S>, Missing> {
    let model = &used.model;
    let mut slots = Vec::with_capacity(model.output_slot(model.outputs.len()));
    for input in &model.inputs {
        slots.push(match input.variable.quantity {
            Some(Quantity::Speed) => v,
            Some(Quantity::Feed) => s,
            other => {
                let value = other
                    .and_then(|quantity| property(operation, quantity))
                    .or(input.optional.then_some(input.typical));
                S::constant(value.ok_or(other.map_or(Missing::Unsuitable, Missing::NeedsInput))?)
            }
        });
    }
    slots.extend(model.coefficients.iter().map(|coefficient| {
        let correction = if coefficient.name == SPEED_CORRECTION { lead_correction(operation, model) } else { 1.0 };
        S::constant(used.value_of(coefficient) * correction)
    }));
    model.complete(&mut slots);
    Ok(slots)
}

/// The factor on Kv for a lead angle other than the one that the model was made with.
pub fn lead_correction(operation: &Operation, model: &Model) -> f64 {
    let takes_it = model.coefficients.iter().any(|coefficient| coefficient.name == SPEED_CORRECTION);
    let tested = model.conditions.iter().find(|(quantity, _)| takes_it && *quantity == Quantity::LeadAngle);
    tested.map_or(1.0, |(_, angle)| {
        rules::lead_angle_factor(operation.tool.lead_angle) / rules::lead_angle_factor(*angle)
    })
}

fn property(operation: &Operation, quantity: Quantity) -> Option<f64> {
    let Operation { material, tool, .. } = operation;
    match quantity {
        Quantity::Depth => Some(operation.depth),
        Quantity::Hardness => material.hardness,
        Quantity::Strength => material.strength,
        Quantity::LeadAngle => Some(tool.lead_angle),
        Quantity::RakeAngle => Some(tool.rake_angle),
        Quantity::NoseRadius => Some(tool.nose_radius),
        Quantity::FlankWear => Some(tool.flank_wear),
        _ => None,
    }
}

/// Where this operation takes its models beyond what they were made for.
pub fn cautions(operation: &Operation, regime: Option<Regime>, warnings: &mut Vec<Warning>) {
    let in_use = |used: &&ModelUse| {
        MODELLED.iter().any(|quantity| model_for(operation, *quantity).is_some_and(|(it, _)| std::ptr::eq(it, *used)))
    };
    let mut reads_hardness = false;
    for used in operation.material.models.iter().filter(in_use) {
        let model = &used.model;
        for (index, input) in model.inputs.iter().enumerate() {
            let Some(quantity) = input.variable.quantity else { continue };
            reads_hardness |= quantity == Quantity::Hardness;
            let value = match quantity {
                Quantity::Speed => regime.map(|regime| regime.v),
                Quantity::Feed => regime.map(|regime| regime.s),
                other => property(operation, other),
            };
            if let Some(value) = value.filter(|value| !input.is_tested_at(*value)) {
                warnings.push(Warning::OutOfRange { model: model.clone(), input: index, value });
            }
        }
        for &(quantity, tested) in &model.conditions {
            if let Some(value) = property(operation, quantity).filter(|value| *value != tested) {
                let factor = lead_correction(operation, model);
                warnings.push(match quantity {
                    Quantity::LeadAngle if factor != 1.0 => Warning::LeadCorrected { angle: value, tested, factor },
                    _ => Warning::OtherCondition { quantity, value, tested },
                });
            }
        }
        if let Some(tested) = model.grade.as_ref().filter(|grade| !search::same(&grade.ru, &operation.tool.grade.ru)) {
            warnings.push(Warning::OtherGrade { tested: tested.clone(), used: operation.tool.grade.clone() });
        }
        if !used.changed.is_empty() {
            warnings.push(Warning::ChangedCoefficients(used.changed.keys().cloned().collect()));
        }
        if model.inputs.iter().all(|input| input.tested.is_none()) {
            warnings.push(Warning::NoTestedRange);
        }
    }
    if operation.material.hardness.is_some() && !reads_hardness {
        warnings.push(Warning::HardnessUnused);
    }
}
