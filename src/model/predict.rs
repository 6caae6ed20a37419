//! How far a model's answer can be trusted.

use super::{Model, NoteKind};

/// The tested region is taken to reach a hundredth beyond its furthest run, since settings get rounded.
const ROUNDING_MARGIN: f64 = 1.01;

/// A warning that goes with an answer. Inputs, outputs and notes are indices into the model's lists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Caveat {
    /// The result is physically impossible, such as a negative roughness.
    Impossible { output: usize, value: f64 },
    /// The guard of this output failed.
    DoesNotApply(usize),
    /// The input is outside its tested range.
    OutOfRange { input: usize, value: f64 },
    /// Every input is within its own range, but they were never tested together like this.
    UntestedCorner,
    /// This note of the model's applies.
    Note(usize),
    /// The source gives no tested range for any input.
    NoTestedRange,
}

impl Caveat {
    /// Gives the code used in JSON. It never changes.
    pub fn code(self, model: &Model) -> &'static str {
        match self {
            Self::Impossible { .. } => "impossible",
            Self::DoesNotApply(_) | Self::OutOfRange { .. } => "out_of_range",
            Self::UntestedCorner => "untested_corner",
            Self::Note(note) => match model.notes[note].kind {
                NoteKind::Misprint => "misprint",
                NoteKind::Remark | NoteKind::Caution | NoteKind::WhenChanged => "caution",
            },
            Self::NoTestedRange => "no_tested_range",
        }
    }
}

/// How far one answer can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// The inputs are within what the model was tested over.
    Tested,
    /// The answer is an extrapolation.
    Untested,
    /// The value is physically impossible, or the model does not apply.
    Invalid,
}

impl Model {
    /// Gives the `squared_distance_from_centre` of the furthest run that the model was made from, with a
    /// margin for rounding. It is never less than that of the end of one range.
    pub fn tested_radius_squared(&self) -> f64 {
        let centre: Vec<f64> = self
            .inputs
            .iter()
            .map(|input| input.tested.map_or(input.typical, |tested| tested.at(0.5)))
            .collect();

        let mut furthest: f64 = 1.0;
        for points in self.points.iter().filter(|points| points.basis) {
            for (output, _) in self.results() {
                for run in points.observations(self, output, &centre) {
                    furthest = furthest.max(self.squared_distance_from_centre(&run.inputs));
                }
            }
        }
        ROUNDING_MARGIN * furthest
    }

    /// Gives the squared distance of `inputs` from the centre of the tests, with half of each tested range as
    /// the unit. Inputs that were not varied do not count.
    pub fn squared_distance_from_centre(&self, inputs: &[f64]) -> f64 {
        let mut sum = 0.0;
        for (input, value) in self.inputs.iter().zip(inputs) {
            if let Some(tested) = input.tested
                && tested.width() > 0.0
            {
                let coded = (value - tested.at(0.5)) / (tested.width() / 2.0);
                sum += coded.powi(2);
            }
        }
        sum
    }

    fn is_in_untested_corner(&self, inputs: &[f64]) -> bool {
        self.edge_of_tests
            .is_some_and(|edge| self.squared_distance_from_centre(inputs) > edge)
    }

    /// Whether each input is in its tested range, and their combination was tested too.
    pub fn is_tested_at(&self, inputs: &[f64]) -> bool {
        let each_is_in_range = self
            .inputs
            .iter()
            .zip(inputs)
            .all(|(input, value)| input.is_tested_at(*value));
        each_is_in_range && !self.is_in_untested_corner(inputs)
    }

    /// Finds the first guarded output that is not positive. It is the cause, and later failures follow from it.
    fn failed_guard(&self, slots: &[f64]) -> Option<usize> {
        for (index, output) in self.outputs.iter().enumerate() {
            if output.guard.is_some() {
                let value = slots[self.output_slot(index)];
                if value <= 0.0 || value.is_nan() {
                    return Some(index);
                }
            }
        }
        None
    }

    /// Judges one output at completed `slots`.
    pub fn standing(&self, output: usize, slots: &[f64]) -> Standing {
        let value = slots[self.output_slot(output)];
        let is_possible = self.outputs[output].variable.is_possible(value);

        if !is_possible || self.failed_guard(slots).is_some() {
            Standing::Invalid
        } else if self.is_tested_at(slots) {
            Standing::Tested
        } else {
            Standing::Untested
        }
    }

    /// Lists the warnings for completed `slots`, the gravest first.
    pub fn caveats(&self, slots: &[f64]) -> Vec<Caveat> {
        let mut caveats = Vec::new();

        for (output, result) in self.results() {
            let value = slots[self.output_slot(output)];
            if !result.variable.is_possible(value) {
                caveats.push(Caveat::Impossible { output, value });
            }
        }
        if let Some(output) = self.failed_guard(slots) {
            caveats.push(Caveat::DoesNotApply(output));
        }

        let mut any_out_of_range = false;
        let mut fixed_input_changed = false;
        for (index, (input, &value)) in self.inputs.iter().zip(slots).enumerate() {
            if !input.is_tested_at(value) {
                caveats.push(Caveat::OutOfRange {
                    input: index,
                    value,
                });
                any_out_of_range = true;
                fixed_input_changed |= input.is_fixed();
            }
        }
        if !any_out_of_range && self.is_in_untested_corner(slots) {
            caveats.push(Caveat::UntestedCorner);
        }

        // Cautions come before misprints.
        let mut misprints = Vec::new();
        for (index, note) in self.notes.iter().enumerate() {
            match note.kind {
                NoteKind::Caution => caveats.push(Caveat::Note(index)),
                NoteKind::WhenChanged if fixed_input_changed => caveats.push(Caveat::Note(index)),
                NoteKind::Misprint => misprints.push(Caveat::Note(index)),
                NoteKind::WhenChanged | NoteKind::Remark => {}
            }
        }
        caveats.extend(misprints);

        if self.inputs.iter().all(|input| input.tested.is_none()) {
            caveats.push(Caveat::NoTestedRange);
        }
        caveats
    }
}
