//! How far a model's answer can be trusted.

use super::{Model, NoteKind};

/// What must be said beside an answer. The numbers are indices into the model's lists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Caveat {
    Impossible {
        output: usize,
        value: f64,
    },
    /// The guard of this output failed.
    DoesNotApply(usize),
    OutOfRange {
        input: usize,
        value: f64,
    },
    /// Every input is within its own range, but they were never tested together like this.
    UntestedCorner,
    Note(usize),
    NoTestedRange,
}

impl Caveat {
    /// The code in JSON. It never changes.
    pub fn code(self, model: &Model) -> &'static str {
        match self {
            Self::Impossible { .. } => "impossible",
            Self::DoesNotApply(_) | Self::OutOfRange { .. } => "out_of_range",
            Self::UntestedCorner => "untested_corner",
            Self::Note(note) if model.notes[note].kind == NoteKind::Misprint => "misprint",
            Self::Note(_) => "caution",
            Self::NoTestedRange => "no_tested_range",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Tested,
    Untested,
    /// The value cannot be, or the model does not apply.
    Invalid,
}

impl Model {
    /// The squared distance of the furthest run that it was made from, and at least that of a range's end. It is a
    /// hundredth more, since the settings of runs get rounded.
    pub fn reach_of_tests(&self) -> f64 {
        let centre: Vec<f64> = self
            .inputs
            .iter()
            .map(|it| it.tested.map_or(it.typical, |span| span.at(0.5)))
            .collect();
        let sets = self.points.iter().filter(|points| points.basis);
        let runs = sets.flat_map(|points| {
            self.results()
                .flat_map(|(output, _)| points.observations(self, output, &centre))
        });
        1.01 * runs
            .map(|run| self.squared_distance_from_centre(&run.inputs))
            .fold(1.0, f64::max)
    }

    /// The first is the cause; later ones follow from it.
    fn failed_guard(&self, slots: &[f64]) -> Option<usize> {
        let fails = |output: usize| {
            slots[self.output_slot(output)].partial_cmp(&0.0) != Some(std::cmp::Ordering::Greater)
        };
        (0..self.outputs.len())
            .find(|output| self.outputs[*output].guard.is_some() && fails(*output))
    }

    /// With half of each tested range as the unit.
    pub fn squared_distance_from_centre(&self, inputs: &[f64]) -> f64 {
        let ranged = self.inputs.iter().zip(inputs).filter_map(|(input, value)| {
            Some((input.tested.filter(|it| it.width() > 0.0)?, value))
        });
        ranged
            .map(|(span, value)| ((value - span.at(0.5)) / (span.width() / 2.0)).powi(2))
            .sum()
    }

    fn is_in_untested_corner(&self, inputs: &[f64]) -> bool {
        self.edge_of_tests
            .is_some_and(|edge| self.squared_distance_from_centre(inputs) > edge)
    }

    pub fn is_tested_at(&self, inputs: &[f64]) -> bool {
        self.inputs
            .iter()
            .zip(inputs)
            .all(|(input, value)| input.is_tested_at(*value))
            && !self.is_in_untested_corner(inputs)
    }

    pub fn standing(&self, output: usize, slots: &[f64]) -> Standing {
        if !self.outputs[output]
            .variable
            .can_be(slots[self.output_slot(output)])
            || self.failed_guard(slots).is_some()
        {
            Standing::Invalid
        } else if self.is_tested_at(slots) {
            Standing::Tested
        } else {
            Standing::Untested
        }
    }

    /// For completed `slots`, the gravest first.
    pub fn caveats(&self, slots: &[f64]) -> Vec<Caveat> {
        let impossible = self.results().filter_map(|(output, it)| {
            let value = slots[self.output_slot(output)];
            (!it.variable.can_be(value)).then_some(Caveat::Impossible { output, value })
        });
        let mut caveats: Vec<Caveat> = impossible
            .chain(self.failed_guard(slots).map(Caveat::DoesNotApply))
            .collect();
        let outside: Vec<usize> = (0..self.inputs.len())
            .filter(|input| !self.inputs[*input].is_tested_at(slots[*input]))
            .collect();
        caveats.extend(outside.iter().map(|&input| Caveat::OutOfRange {
            input,
            value: slots[input],
        }));
        if outside.is_empty() && self.is_in_untested_corner(slots) {
            caveats.push(Caveat::UntestedCorner);
        }
        let overridden = outside.iter().any(|input| self.inputs[*input].is_fixed());
        let is_due = |note: &usize| match self.notes[*note].kind {
            NoteKind::Remark => false,
            NoteKind::Misprint | NoteKind::Caution => true,
            NoteKind::WhenChanged => overridden,
        };
        let mut notes: Vec<usize> = (0..self.notes.len()).filter(is_due).collect();
        notes.sort_by_key(|note| self.notes[*note].kind == NoteKind::Misprint);
        caveats.extend(notes.into_iter().map(Caveat::Note));
        if self.inputs.iter().all(|input| input.tested.is_none()) {
            caveats.push(Caveat::NoTestedRange);
        }
        caveats
    }
}
