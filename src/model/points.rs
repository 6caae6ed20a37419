//! The measurements, or handbook figures, that belong with a model.

use super::Model;
use crate::bilingual::Bilingual;

#[derive(Clone, Debug, PartialEq)]
pub struct Points {
    pub name: Bilingual,
    /// Whether the model is meant to reproduce them. Others are there for comparison only.
    pub basis: bool,
    /// Names of the model's inputs and outputs. An input may be missing, where the source does not give it.
    pub columns: Vec<String>,
    pub rows: Vec<Vec<f64>>,
}

pub struct Observation {
    /// All of the model's inputs.
    pub inputs: Vec<f64>,
    pub value: f64,
}

/// Relative errors of a model on a set of points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Agreement {
    pub count: usize,
    pub mean: f64,
    pub worst: f64,
}

impl Points {
    /// Inputs that the points do not give are taken from `inputs`.
    pub fn observations<'a>(
        &'a self,
        model: &Model,
        output: usize,
        inputs: &'a [f64],
    ) -> impl Iterator<Item = Observation> + use<'a> {
        let column_of = |name: &str| self.columns.iter().position(|column| column == name);
        let sources: Vec<Option<usize>> = model
            .inputs
            .iter()
            .map(|input| column_of(&input.variable.name))
            .collect();
        let column = column_of(&model.outputs[output].variable.name);
        self.rows.iter().filter_map(move |row| {
            let inputs = sources
                .iter()
                .zip(inputs)
                .map(|(source, fallback)| source.map_or(*fallback, |column| row[column]));
            Some(Observation {
                value: row[column?],
                inputs: inputs.collect(),
            })
        })
    }

    pub fn agreement(&self, model: &Model, output: usize, inputs: &[f64]) -> Option<Agreement> {
        let observations = self
            .observations(model, output, inputs)
            .filter(|observation| observation.value != 0.0);
        let errors: Vec<f64> = observations
            .map(|it| {
                (model.evaluate(&it.inputs)[model.output_slot(output)] / it.value - 1.0).abs()
            })
            .collect();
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
        let near = |index: usize| {
            (self.inputs[index] - inputs[index]).abs() <= 0.005 * model.inputs[index].span().width()
        };
        (0..inputs.len()).all(|index| varied.contains(&index) || near(index))
    }
}
