//! The figures of any model: its surface, its curves, and comparisons with other models and with
//! measurements.

mod agreement;
mod compare;
mod curves;
mod rivals;
mod surface;

use std::sync::Arc;

pub use rivals::Rival;

use super::{Axis, Palette};
use crate::model::{Model, Standing, Sweep, Variable};
use crate::text::Lang;
use crate::units::{Quantity, Span};

/// The cap on the measured points that are drawn along a curve, which keeps a large experiment
/// quick to draw.
const MAX_POINTS_ON_CURVE: usize = 500;

/// The same cap for a figure that shows the points at all inputs.
const MAX_SCATTERED_POINTS: usize = 2000;

/// One output of a model, at the inputs that the user has set. Each figure is a method of it.
#[derive(Clone, Copy)]
pub struct Study<'a> {
    pub model: &'a Arc<Model>,
    /// A value for each of the model's inputs.
    pub inputs: &'a [f64],
    /// The index of the output that is plotted.
    pub output: usize,
    pub lang: Lang,
    pub palette: &'a Palette,
}

impl Study<'_> {
    fn output_variable(&self) -> &Variable {
        &self.model.outputs[self.output].variable
    }

    /// A linear axis over the input's usual range, widened to take in its current value.
    fn input_axis(&self, index: usize) -> Axis {
        let input = &self.model.inputs[index];
        let name = self.lang.variable_with_symbol(&input.variable);
        let span = input.span().with(self.inputs[index]);
        Axis::linear(name, &input.variable.unit, span)
    }

    /// The output's axis, which is logarithmic for tool life.
    ///
    /// Its span is NaN until the caller fits it to the values. `Surface::sample` takes that for an
    /// empty span, and `Axis::holding` replaces it.
    fn output_axis(&self) -> Axis {
        let variable = self.output_variable();
        let name = self.lang.variable_with_symbol(variable);
        let empty_span = Span::new(f64::NAN, f64::NAN);
        if variable.quantity == Some(Quantity::ToolLife) {
            Axis::logarithmic(name, &variable.unit, empty_span)
        } else {
            Axis::linear(name, &variable.unit, empty_span)
        }
    }

    /// The output at the current inputs, if it is valid there.
    fn current_value(&self) -> Option<f64> {
        // A sweep that varies nothing evaluates the one point.
        let sweep = Sweep::new(self.model.as_ref(), self.inputs, [], self.output);
        let (value, standing) = sweep.at([]);
        match standing {
            Standing::Tested | Standing::Untested => Some(value),
            Standing::Invalid => None,
        }
    }
}
