//! One output as a function of one or two inputs, with the rest held.

use std::cell::RefCell;

use super::{Model, Standing};

/// Recomputes only the steps that the varied inputs can change and that the answer needs.
pub struct Sweep<M, const N: usize> {
    model: M,
    output: usize,
    varied: [usize; N],
    steps: Vec<usize>,
    slots: RefCell<Vec<f64>>,
}

impl<M: std::ops::Deref<Target = Model>, const N: usize> Sweep<M, N> {
    pub fn new(model: M, inputs: &[f64], varied: [usize; N], output: usize) -> Self {
        let guards = (0..model.outputs.len()).filter(|step| model.outputs[*step].guard.is_some());
        let needed: Vec<usize> = guards
            .chain([output])
            .flat_map(|step| model.steps_to(step))
            .collect();
        let (mut changing, mut steps) = (varied.to_vec(), Vec::new());
        for step in (0..model.outputs.len()).filter(|step| needed.contains(step)) {
            if changing
                .iter()
                .any(|slot| model.outputs[step].law.uses(*slot))
            {
                changing.push(model.output_slot(step));
                steps.push(step);
            }
        }
        Self {
            slots: RefCell::new(model.evaluate(inputs)),
            model,
            output,
            varied,
            steps,
        }
    }

    pub fn at(&self, values: [f64; N]) -> (f64, Standing) {
        let (model, mut slots) = (&*self.model, self.slots.borrow_mut());
        for (input, value) in self.varied.into_iter().zip(values) {
            slots[input] = value;
        }
        for &step in &self.steps {
            slots[model.output_slot(step)] = model.outputs[step].law.evaluate(&slots);
        }
        (
            slots[model.output_slot(self.output)],
            model.standing(self.output, &slots),
        )
    }
}
