//! The measurements, or handbook figures, that belong with a model.

use super::Model;
use crate::bilingual::Bilingual;

/// Two values of an input are the same setting if they differ by no more than this share of its plotted range.
const SAME_SETTING_SHARE: f64 = 0.005;

/// A table of measured or published values of a model's inputs and outputs.
#[derive(Clone, Debug, PartialEq)]
pub struct Points {
    pub name: Bilingual,
    /// Whether the model is meant to reproduce them. Other points are there for comparison only.
    pub basis: bool,
    /// Names of the model's inputs and outputs. An input is missing where the source does not give it.
    pub columns: Vec<String>,
    pub rows: Vec<Vec<f64>>,
}

/// One measured value of an output, with the inputs that it was measured at.
pub struct Observation {
    /// A value for every input of the model.
    pub inputs: Vec<f64>,
    pub value: f64,
}

/// The relative errors of a model on a set of points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Agreement {
    pub count: usize,
    pub mean: f64,
    pub worst: f64,
}

impl Points {
    /// Gives an observation for each row, or none if the table has no column for `output`.
    ///
    /// Inputs that the table does not give are taken from `fallback_inputs`.
    pub fn observations<'a>(
        &'a self,
        model: &Model,
        output: usize,
        fallback_inputs: &'a [f64],
    ) -> impl Iterator<Item = Observation> + use<'a> {
        let output_column = self.column_named(&model.outputs[output].variable.name);
        let input_columns: Vec<Option<usize>> = model
            .inputs
            .iter()
            .map(|input| self.column_named(&input.variable.name))
            .collect();

        self.rows.iter().filter_map(move |row| {
            let value = row[output_column?];
            let inputs = input_columns
                .iter()
                .zip(fallback_inputs)
                .map(|(column, fallback)| column.map_or(*fallback, |column| row[column]))
                .collect();
            Some(Observation { inputs, value })
        })
    }

    fn column_named(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column == name)
    }

    /// Compares the model with these points. A measured zero has no relative error, and is left out.
    pub fn agreement(
        &self,
        model: &Model,
        output: usize,
        fallback_inputs: &[f64],
    ) -> Option<Agreement> {
        let mut errors = Vec::new();
        for observation in self.observations(model, output, fallback_inputs) {
            if observation.value != 0.0 {
                let predicted = model.evaluate(&observation.inputs)[model.output_slot(output)];
                errors.push((predicted / observation.value - 1.0).abs());
            }
        }

        let worst = errors.iter().copied().reduce(f64::max)?;
        Some(Agreement {
            count: errors.len(),
            mean: errors.iter().sum::<f64>() / errors.len() as f64,
            worst,
        })
    }
}

impl Observation {
    /// Whether it was taken at these inputs, leaving aside those that a plot varies.
    pub fn is_at(&self, model: &Model, inputs: &[f64], varied: &[usize]) -> bool {
        let is_same_setting = |index: usize| {
            let tolerance = SAME_SETTING_SHARE * model.inputs[index].span().width();
            (self.inputs[index] - inputs[index]).abs() <= tolerance
        };
        (0..inputs.len()).all(|index| varied.contains(&index) || is_same_setting(index))
    }
}
