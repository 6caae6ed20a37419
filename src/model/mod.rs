//! The one `Model` type: published, fitted and typed models are all inputs, coefficients and formulas.

pub mod formula;
mod power_law;

use formula::{Equation, Formula, Scalar};
pub use power_law::PowerLaw;

use crate::bilingual::Bilingual;
use crate::units::{Quantity, Span};

/// Formulas see the inputs, then the coefficients, then the earlier outputs. These are the model's *slots*.
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    pub id: String,
    pub name: Bilingual,
    pub source: Bilingual,
    pub inputs: Vec<Input>,
    pub coefficients: Vec<Coefficient>,
    pub outputs: Vec<Output>,
    /// The tool grade that it was made with.
    pub grade: Option<Bilingual>,
    /// What was held fixed when it was made, such as the lead angle.
    pub conditions: Vec<(Quantity, f64)>,
    pub notes: Vec<Note>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Input {
    pub name: String,
    pub quantity: Quantity,
    /// `None` when the source gives no range.
    pub tested: Option<Span>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Coefficient {
    pub name: String,
    pub value: f64,
    /// With a label and a range, a user may change it for one operation.
    pub adjustable: Option<(Bilingual, Span)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Output {
    pub name: String,
    pub quantity: Quantity,
    pub formula: Formula,
    /// How far off it is known to be.
    pub error: Option<Bilingual>,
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
}

impl Model {
    pub fn output_of(&self, quantity: Quantity) -> Option<usize> {
        self.outputs.iter().position(|output| output.quantity == quantity)
    }

    pub fn output_slot(&self, output: usize) -> usize {
        self.inputs.len() + self.coefficients.len() + output
    }

    /// Takes the values of the inputs and coefficients, and appends the outputs.
    pub fn complete<S: Scalar>(&self, slots: &mut Vec<S>) {
        for output in &self.outputs {
            slots.push(output.formula.evaluate(slots));
        }
    }

    /// How each slot is written in mathematics.
    fn symbols(&self) -> impl Iterator<Item = &str> {
        let inputs = self.inputs.iter().map(|input| input.quantity.symbol());
        let coefficients = self.coefficients.iter().map(|coefficient| coefficient.name.as_str());
        inputs.chain(coefficients).chain(self.outputs.iter().map(|output| output.quantity.symbol()))
    }

    /// The formula of one output with completed `slots` put in.
    pub fn equation(&self, output: usize, slots: &[f64]) -> Equation {
        let Output { quantity, formula, .. } = &self.outputs[output];
        Equation {
            symbol: quantity.symbol().to_owned(),
            formula: formula.clone(),
            names: self.symbols().map(str::to_owned).zip(slots.iter().copied()).collect(),
            result: slots[self.output_slot(output)],
            unit: quantity.unit().to_owned(),
        }
    }
}
