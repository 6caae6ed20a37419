//! Splitting an allowance into passes.

use super::{Field, Kind, Missing, Objective, Operation, Plan, Warning};
use crate::model::Caveat;
use crate::units::Quantity;

pub const MOST_PASSES: usize = 50;

/// After so many splits in a row that gain nothing, more passes will not either.
const PATIENCE: usize = 2;

#[derive(Clone)]
pub struct Pass {
    pub operation: Operation,
    pub plan: Plan,
}

/// An operation as it is cut.
#[derive(Clone)]
pub struct Sequence {
    /// Never empty. If one cannot be cut, it is the last.
    pub passes: Vec<Pass>,
}

impl Sequence {
    /// Equal roughing passes, as many as give the best objective, and a finishing pass if the drawing asks for one.
    pub fn solve(operation: &Operation) -> Self {
        let Some(allowance) = operation.details.allowance else {
            return Self {
                passes: vec![pass(operation.clone())],
            };
        };
        if !operation.needs_finishing() {
            return Self::split(operation, allowance, 0.0);
        }
        let usual = Self::split(
            operation,
            allowance,
            operation.value(Field::FinishDepth).min(allowance),
        );
        // The usual depth is only assumed, and gives way if it lies outside a model's tests.
        let may_differ = operation.details.finish_depth.is_none() && usual.doubts() > 0;
        let deeper =
            may_differ.then(|| Self::split(operation, allowance, operation.depth.min(allowance)));
        deeper
            .filter(|it| it.measure().is_some() && it.doubts() < usual.doubts())
            .unwrap_or(usual)
    }

    fn split(operation: &Operation, allowance: f64, finish: f64) -> Self {
        let (rough, rank) = (allowance - finish, |it: &Self| {
            it.measure().map(|measure| (it.doubts(), measure))
        });
        let fewest = ((rough / operation.depth - 1e-9).ceil() as usize).min(MOST_PASSES);
        let (mut best, mut misses) = (Self::roughing(operation, rough, fewest), 0);
        for count in (fewest + 1..=MOST_PASSES.min(4 * fewest + 4)).filter(|_| fewest > 0) {
            let next = Self::roughing(operation, rough, count);
            match (rank(&best), rank(&next)) {
                (known, Some(tried)) if known.is_none_or(|known| tried < known) => {
                    (best, misses) = (next, 0)
                }
                (Some((0, _)), _) if misses + 1 == PATIENCE => break,
                (known, _) => misses += usize::from(matches!(known, Some((0, _)))),
            }
        }
        if finish > 0.0 && best.measure().is_some() {
            best.passes.push(pass(Operation {
                finishing: true,
                ..operation.after(rough, finish)
            }));
        }
        if best.passes.is_empty() {
            Self {
                passes: vec![pass(operation.after(0.0, allowance))],
            }
        } else {
            best
        }
    }

    /// How many checks its worst pass loses by its depth. A split must never seem better for having lost one.
    fn doubts(&self) -> usize {
        let is_of_depth = |warning: &&Warning| match warning {
            Warning::Unchecked(_, Missing::Outside(Quantity::Depth, _)) => true,
            Warning::OfModel(model, Caveat::OutOfRange { input, .. }) => {
                model.inputs[*input].variable.quantity == Some(Quantity::Depth)
            }
            _ => false,
        };
        self.passes
            .iter()
            .map(|pass| pass.plan.warnings.iter().filter(is_of_depth).count())
            .max()
            .unwrap_or(0)
    }

    fn roughing(operation: &Operation, allowance: f64, count: usize) -> Self {
        let (mut sequence, depth) = (Self { passes: Vec::new() }, allowance / count as f64);
        for done in 0..count {
            let mut rough = Operation {
                finishing: false,
                ..operation.after(depth * done as f64, depth)
            };
            (
                rough.details.max_ra,
                rough.details.max_sm,
                rough.details.tolerance,
            ) = (None, None, None);
            sequence.passes.push(pass(rough));
            if sequence.passes[done].plan.setting.is_none() {
                break;
            }
        }
        sequence
    }

    fn measure(&self) -> Option<f64> {
        let cutting: Option<f64> = self
            .passes
            .iter()
            .map(|Pass { plan, .. }| plan.value(plan.measure(), plan.setting?))
            .sum();
        let by_cost = self
            .passes
            .first()
            .is_some_and(|pass| pass.plan.objective == Objective::Cost);
        Some(cutting? + self.returns()[usize::from(by_cost)])
    }

    /// The time and the cost of going back between passes. Without it, many thin passes would seem the best.
    fn returns(&self) -> [f64; 2] {
        self.passes
            .iter()
            .skip(1)
            .fold([0.0; 2], |[time, cost], Pass { operation, .. }| {
                let back = operation.value(Field::ReturnTime);
                [time + back, cost + back * operation.value(Field::Rate)]
            })
    }

    /// For one part. `None` if a pass cannot be cut.
    pub fn time_and_cost(&self) -> Option<[f64; 2]> {
        let mut each = self
            .passes
            .iter()
            .map(|Pass { plan, .. }| plan.setting.map(|setting| plan.time_and_cost(setting)));
        each.try_fold(self.returns(), |sum, next| {
            Some([sum[0] + next?[0], sum[1] + next?[1]])
        })
    }

    /// The time and the cost of them all.
    pub fn total<'a>(sequences: impl IntoIterator<Item = &'a Self>) -> Option<[f64; 2]> {
        sequences
            .into_iter()
            .try_fold([0.0; 2], |[time, cost], it| {
                it.time_and_cost()
                    .map(|more| [time + more[0], cost + more[1]])
            })
    }

    /// Whether it is the deepest pass allowed, and no limit, that makes the roughing take several passes.
    pub fn is_split_by_depth(&self, operation: &Operation) -> bool {
        let rough: Vec<f64> = self
            .passes
            .iter()
            .filter(|it| !it.operation.finishing)
            .map(|it| it.operation.depth)
            .collect();
        rough.len() > 1
            && rough.iter().sum::<f64>() / (rough.len() - 1) as f64 > operation.depth + 1e-9
    }

    /// The pass that stands for the whole: one that cannot be cut, or else the first.
    pub fn foremost(&self) -> usize {
        self.passes
            .iter()
            .position(|pass| pass.plan.setting.is_none())
            .unwrap_or(0)
    }
}

fn pass(operation: Operation) -> Pass {
    Pass {
        plan: Plan::solve(&operation),
        operation,
    }
}

impl Operation {
    pub fn needs_finishing(&self) -> bool {
        self.finishing
            || self.details.max_ra.or(self.details.max_sm).is_some()
            || self.applies(super::LimitId::Deflection)
    }

    /// One pass of this depth, after so much has been taken off.
    fn after(&self, removed: f64, depth: f64) -> Self {
        let growth = match self.kind {
            Kind::Turning => -2.0 * removed,
            Kind::Boring => 2.0 * removed,
            _ => 0.0,
        };
        Self {
            diameter: self.diameter + growth,
            depth,
            ..self.clone()
        }
    }
}
