//! The model in hand, and where its sliders stand.

use std::sync::Arc;

use crate::figure::study::Study;
use crate::model::{Model, Variable};
use crate::project::gallery::Exhibit;
use crate::ui::Cx;
use crate::units::Quantity;

/// What the user has set for the model that is open.
pub struct Session {
    pub model: Arc<Model>,
    /// A value for each of the model's inputs.
    pub inputs: Vec<f64>,
    /// The output that is plotted and solved for.
    pub output: usize,
    /// The output whose explanation is open.
    pub explained_output: Option<usize>,
}

impl Session {
    /// Starts at the typical inputs. It shows the roughness, or else the model's last result.
    pub fn new(model: Arc<Model>) -> Self {
        let last_result = model.results().last().map_or(0, |(index, _)| index);
        Self {
            inputs: model.typical_inputs(),
            output: model.output_of(Quantity::Roughness).unwrap_or(last_result),
            explained_output: None,
            model,
        }
    }

    /// Starts at the inputs and the output that an exhibit names.
    pub fn of_exhibit(model: Arc<Model>, exhibit: &Exhibit) -> Self {
        let mut session = Self::new(model);
        if let Some(output) = session.model.output_named(&exhibit.output) {
            session.output = output;
        }
        for (name, value) in &exhibit.inputs {
            if let Some(input) = session.model.input_named(name) {
                session.inputs[input] = *value;
            }
        }
        session
    }

    /// Starts with another model, but keeps the values of the inputs that it defines in just the
    /// same way, and the output if it has that one too.
    pub fn carried_over_to(&self, model: Arc<Model>) -> Self {
        let mut session = Self::new(model);
        for (input, value) in session.model.inputs.iter().zip(&mut session.inputs) {
            if let Some(index) = self.model.inputs.iter().position(|old| old == input) {
                *value = self.inputs[index];
            }
        }

        let shown = self.output_variable();
        let mut outputs = session.model.outputs.iter();
        if let Some(index) = outputs.position(|output| output.variable.corresponds_to(shown)) {
            session.output = index;
        }
        session
    }

    pub fn output_variable(&self) -> &Variable {
        &self.model.outputs[self.output].variable
    }

    /// What the figures are drawn from.
    pub fn study<'a>(&'a self, cx: &Cx) -> Study<'a> {
        Study {
            model: &self.model,
            inputs: &self.inputs,
            output: self.output,
            lang: cx.lang,
            palette: cx.palette,
        }
    }
}
