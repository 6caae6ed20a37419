//! The one `Model` type: published, fitted and typed models are all inputs, coefficients and formulas.

mod band;
mod dual;
pub mod formula;
mod inverse;
mod law;
mod points;
mod power_law;
mod predict;
mod sweep;
mod variable;

pub use band::Band;
pub use dual::Dual;
use formula::{Equation, Scalar};
pub use inverse::{Inverse, Root};
pub use law::{Law, Table};
pub use points::Points;
pub use power_law::PowerLaw;
pub use predict::{Caveat, Standing};
pub use sweep::Sweep;
pub use variable::{Input, Output, Variable};

use crate::bilingual::Bilingual;
use crate::units::{Quantity, Span};

/// Formulas see the inputs, then the coefficients, then the earlier outputs. These are the model's *slots*.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Model {
    pub id: String,
    /// Shared by the models of a family, which differ in their material.
    pub name: Bilingual,
    pub material: Bilingual,
    pub process: Process,
    pub source: Bilingual,
    pub inputs: Vec<Input>,
    pub coefficients: Vec<Coefficient>,
    pub outputs: Vec<Output>,
    /// Where the tests filled an ellipsoid and not the corners of their ranges: its `squared_distance_from_centre`.
    pub edge_of_tests: Option<f64>,
    /// The tool grade that it was made with.
    pub grade: Option<Bilingual>,
    /// What was held fixed when it was made, such as the lead angle.
    pub conditions: Vec<(Quantity, f64)>,
    pub notes: Vec<Note>,
    pub points: Vec<Points>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Process {
    #[default]
    Turning,
    Milling,
}

impl Process {
    pub const ALL: [Self; 2] = [Self::Turning, Self::Milling];

    pub fn id(self) -> &'static str {
        ["turning", "milling"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Coefficient {
    pub name: String,
    pub value: f64,
    /// With a label and a range, a user may change it for one operation.
    pub adjustable: Option<(Bilingual, Span)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub kind: NoteKind,
    pub text: Bilingual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoteKind {
    Remark,
    Misprint,
    /// Goes with every result.
    Caution,
    /// Goes with a result for which a fixed input was overridden.
    WhenChanged,
}

impl Model {
    pub fn output_of(&self, quantity: Quantity) -> Option<usize> {
        self.outputs
            .iter()
            .position(|output| !output.working && output.variable.quantity == Some(quantity))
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
        let mut slots = Vec::with_capacity(self.output_slot(self.outputs.len()));
        slots.extend(
            inputs.iter().copied().chain(
                self.coefficients
                    .iter()
                    .map(|coefficient| coefficient.value),
            ),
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
        inputs.chain(coefficients).chain(
            self.outputs
                .iter()
                .map(|output| output.variable.symbol.as_str()),
        )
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
        let (mut equation, variable) = (self.equation(output, slots), &self.inputs[input].variable);
        let indirect = self
            .steps_to(output)
            .into_iter()
            .any(|step| step != output && self.outputs[step].law.uses(input));
        equation.formula = Some(
            equation
                .formula
                .filter(|_| !indirect)?
                .solved_for(input, self.output_slot(output))?,
        );
        Some(Equation {
            symbol: variable.symbol.clone(),
            result: slots[input],
            unit: variable.unit.clone(),
            ..equation
        })
    }

    /// The outputs that `output` is computed from, in order, and then itself.
    pub fn steps_to(&self, output: usize) -> Vec<usize> {
        let mut steps = vec![output];
        for earlier in (0..output).rev() {
            if steps
                .iter()
                .any(|step| self.outputs[*step].law.uses(self.output_slot(earlier)))
            {
                steps.push(earlier);
            }
        }
        steps.reverse();
        steps
    }
}

#[cfg(test)]
mod tests;
