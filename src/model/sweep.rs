//! One output as a function of one or two inputs, with the rest held.

use std::cell::RefCell;
use std::ops::Deref;

use super::{Model, Standing};

/// Evaluates one output of a model many times while `N` of its inputs vary, as a plot or a search does.
///
/// It recomputes only the steps that the varied inputs can change and that the answer needs.
/// `M` is a reference to the model, or an `Arc` of it.
pub struct Sweep<M, const N: usize> {
    model: M,
    output: usize,
    /// The indices of the inputs that vary.
    varied: [usize; N],
    /// The outputs to recompute, in order.
    steps: Vec<usize>,
    /// Reused by every evaluation, so that none allocates.
    slots: RefCell<Vec<f64>>,
}

impl<M: Deref<Target = Model>, const N: usize> Sweep<M, N> {
    /// The inputs that are not `varied` are held at their values in `inputs`.
    pub fn new(model: M, inputs: &[f64], varied: [usize; N], output: usize) -> Self {
        Self {
            steps: steps_to_recompute(&model, &varied, output),
            slots: RefCell::new(model.evaluate(inputs)),
            model,
            output,
            varied,
        }
    }

    /// Gives the output at these values of the varied inputs, and how far it can be trusted.
    pub fn at(&self, values: [f64; N]) -> (f64, Standing) {
        let model = &*self.model;
        let mut slots = self.slots.borrow_mut();

        for (input, value) in self.varied.into_iter().zip(values) {
            slots[input] = value;
        }
        for &step in &self.steps {
            slots[model.output_slot(step)] = model.outputs[step].law.evaluate(&slots);
        }

        let value = slots[model.output_slot(self.output)];
        (value, model.standing(self.output, &slots))
    }
}

/// Lists the outputs that depend on a varied input, and that `output` or a guard is computed from.
fn steps_to_recompute(model: &Model, varied: &[usize], output: usize) -> Vec<usize> {
    let mut needed = model.steps_to(output);
    for (index, other) in model.outputs.iter().enumerate() {
        if other.guard.is_some() {
            needed.extend(model.steps_to(index));
        }
    }

    let mut changing_slots = varied.to_vec();
    let mut steps = Vec::new();
    for (index, step) in model.outputs.iter().enumerate() {
        if needed.contains(&index) && changing_slots.iter().any(|slot| step.law.uses(*slot)) {
            changing_slots.push(model.output_slot(index));
            steps.push(index);
        }
    }
    steps
}
