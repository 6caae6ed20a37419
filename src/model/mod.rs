//! The one `Model` type: published, fitted and typed models are all inputs, coefficients and formulas.

mod band;
mod correction;
mod dual;
pub mod formula;
mod inverse;
mod law;
mod points;
mod power_law;
mod predict;
mod scope;
mod sweep;
mod variable;

pub use band::Band;
pub use correction::{Correction, Corrections, Factors};
pub use dual::Dual;
use formula::{Equation, Scalar};
pub use inverse::{Inverse, Root};
pub use law::{Law, Table};
pub use points::Points;
pub use power_law::PowerLaw;
pub use predict::{Caveat, Standing};
pub use scope::{Basis, Machining, Shape, ToolMaterial};
pub use sweep::Sweep;
pub use variable::{Input, Output, Variable};

use crate::bilingual::Bilingual;
use crate::units::{Quantity, Span};

/// Formulas that give outputs from inputs, with where they come from and where they hold.
///
/// A formula sees the inputs, then the coefficients, then the earlier outputs. These are the model's *slots*.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Model {
    pub id: String,
    /// The models of a family share a name, and differ in their material.
    pub name: Bilingual,
    pub material: Bilingual,
    pub process: Machining,
    pub source: Bilingual,
    pub basis: Basis,
    pub inputs: Vec<Input>,
    pub coefficients: Vec<Coefficient>,
    pub outputs: Vec<Output>,
    /// Where the tests filled an ellipsoid and not the corners of their ranges, this is the
    /// `squared_distance_from_centre` of its surface.
    pub edge_of_tests: Option<f64>,
    /// The tool grade that it was made with.
    pub grade: Option<Bilingual>,
    /// The tool materials that it holds for. An empty list names none, and rules none out.
    pub tool_materials: Vec<ToolMaterial>,
    /// The shapes of tool that it holds for, in the same way.
    pub tool_shapes: Vec<Shape>,
    /// What was held fixed when it was made, such as the lead angle.
    pub conditions: Vec<(Quantity, f64)>,
    /// The handbook's factors that carry it over to other tools and cuts.
    pub corrections: Option<Corrections>,
    /// Whether its force is a handbook's, which the check of an insert takes without the speed term.
    pub handbook_force: bool,
    pub notes: Vec<Note>,
    pub points: Vec<Points>,
}

/// A named constant in a model's formulas.
#[derive(Clone, Debug, PartialEq)]
pub struct Coefficient {
    pub name: String,
    pub value: f64,
    /// With a label and a range, a user may change it for one operation.
    pub adjustable: Option<(Bilingual, Span)>,
}

/// Something that a user of the model should know.
#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub kind: NoteKind,
    pub text: Bilingual,
}

/// When a note is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoteKind {
    /// On the model's card.
    Remark,
    /// With every result. The source prints something other than what it means.
    Misprint,
    /// With every result.
    Caution,
    /// With a result for which a fixed input was overridden.
    WhenChanged,
}

impl Model {
    pub fn output_of(&self, quantity: Quantity) -> Option<usize> {
        self.outputs
            .iter()
            .position(|output| !output.working && output.variable.quantity == Some(quantity))
    }

    pub fn input_of(&self, quantity: Quantity) -> Option<&Input> {
        self.inputs
            .iter()
            .find(|input| input.variable.quantity == Some(quantity))
    }

    /// Whether it has an input of this quantity.
    pub fn takes(&self, quantity: Quantity) -> bool {
        self.input_of(quantity).is_some()
    }

    /// The value at which a quantity was held when the model was made.
    pub fn condition(&self, quantity: Quantity) -> Option<f64> {
        let (_, value) = self.conditions.iter().find(|(held, _)| *held == quantity)?;
        Some(*value)
    }

    pub fn input_named(&self, name: &str) -> Option<usize> {
        self.inputs
            .iter()
            .position(|input| input.variable.name == name)
    }

    pub fn output_named(&self, name: &str) -> Option<usize> {
        self.outputs
            .iter()
            .position(|output| output.variable.name == name)
    }

    /// The outputs proper, without the steps of the working.
    pub fn results(&self) -> impl Iterator<Item = (usize, &Output)> + Clone {
        self.outputs
            .iter()
            .enumerate()
            .filter(|(_, output)| !output.working)
    }

    pub fn output_slot(&self, output: usize) -> usize {
        self.inputs.len() + self.coefficients.len() + output
    }

    pub fn slot_count(&self) -> usize {
        self.output_slot(self.outputs.len())
    }

    pub fn typical_inputs(&self) -> Vec<f64> {
        self.inputs.iter().map(|input| input.typical).collect()
    }

    /// Takes the values of the inputs and coefficients, and appends the outputs.
    pub fn complete<S: Scalar>(&self, slots: &mut Vec<S>) {
        for output in &self.outputs {
            slots.push(output.law.evaluate(slots));
        }
    }

    /// Every slot, for these inputs.
    pub fn evaluate(&self, inputs: &[f64]) -> Vec<f64> {
        let mut slots = Vec::with_capacity(self.slot_count());
        slots.extend_from_slice(inputs);
        slots.extend(
            self.coefficients
                .iter()
                .map(|coefficient| coefficient.value),
        );
        self.complete(&mut slots);
        slots
    }

    /// How each slot is written in mathematics.
    pub fn symbols(&self) -> impl Iterator<Item = &str> {
        let inputs = self
            .inputs
            .iter()
            .map(|input| input.variable.symbol.as_str());
        let coefficients = self
            .coefficients
            .iter()
            .map(|coefficient| coefficient.name.as_str());
        let outputs = self
            .outputs
            .iter()
            .map(|output| output.variable.symbol.as_str());
        inputs.chain(coefficients).chain(outputs)
    }

    /// The formula of one output with completed `slots` put in.
    pub fn equation(&self, output: usize, slots: &[f64]) -> Equation {
        let Output { variable, law, .. } = &self.outputs[output];
        Equation {
            symbol: variable.symbol.clone(),
            formula: law.formula_at(slots).cloned(),
            names: self
                .symbols()
                .map(str::to_owned)
                .zip(slots.iter().copied())
                .collect(),
            result: slots[self.output_slot(output)],
            unit: variable.unit.clone(),
        }
    }

    /// An output's formula turned round to give one input, where it is a power law of that input.
    pub fn inverse_equation(&self, output: usize, input: usize, slots: &[f64]) -> Option<Equation> {
        let also_enters_an_earlier_step = self
            .steps_to(output)
            .into_iter()
            .any(|step| step != output && self.outputs[step].law.uses(input));
        if also_enters_an_earlier_step {
            return None;
        }

        let forward = self.equation(output, slots);
        let inverse = forward
            .formula?
            .solved_for(input, self.output_slot(output))?;
        let variable = &self.inputs[input].variable;
        Some(Equation {
            symbol: variable.symbol.clone(),
            formula: Some(inverse),
            names: forward.names,
            result: slots[input],
            unit: variable.unit.clone(),
        })
    }

    /// The outputs that `output` is computed from, in order, and then itself.
    pub fn steps_to(&self, output: usize) -> Vec<usize> {
        let mut steps = vec![output];
        for earlier in (0..output).rev() {
            let slot = self.output_slot(earlier);
            if steps.iter().any(|step| self.outputs[*step].law.uses(slot)) {
                steps.push(earlier);
            }
        }
        steps.reverse();
        steps
    }
}

#[cfg(test)]
mod tests;
