//! Splitting an allowance into passes.

use super::{Expense, LimitId, Missing, Objective, Operation, Plan, Skin, Warning};
use crate::field::Field;
use crate::model::Caveat;
use crate::units::Quantity;

pub const MOST_PASSES: usize = 50;

/// After so many splits in a row that gain nothing, more passes will not gain either.
const PATIENCE: usize = 2;

/// The requirements that hold for the finished surface only.
const OF_THE_FINISH: [Field; 3] = [Field::MaxRa, Field::MaxSm, Field::Tolerance];

/// One pass: the operation as it stands for that pass, and its plan.
#[derive(Clone)]
pub struct Pass {
    pub operation: Operation,
    pub plan: Plan,
}

impl Pass {
    fn solve(operation: Operation) -> Self {
        Self {
            plan: Plan::solve(&operation),
            operation,
        }
    }

    /// How many checks it loses because its depth lies outside a model's tests.
    fn checks_lost_to_depth(&self) -> usize {
        let is_of_depth = |warning: &&Warning| match warning {
            Warning::Unchecked(_, Missing::Outside(Quantity::Depth, _)) => true,
            Warning::OfModel(model, Caveat::OutOfRange { input, .. }) => {
                model.inputs[*input].variable.quantity == Some(Quantity::Depth)
            }
            _ => false,
        };
        self.plan.warnings.iter().filter(is_of_depth).count()
    }
}

/// An operation as it is cut.
#[derive(Clone)]
pub struct Sequence {
    /// There is at least one. If one cannot be cut, it is the last.
    pub passes: Vec<Pass>,
}

/// How good a split is.
#[derive(Clone, Copy)]
struct Merit {
    /// The checks that its worst pass loses by its depth.
    checks_lost: usize,
    /// The objective's measure, over all of its passes.
    measure: f64,
}

impl Merit {
    /// A split must never seem better for having lost a check, so those count first.
    fn is_better_than(self, other: Self) -> bool {
        self.checks_lost < other.checks_lost
            || (self.checks_lost == other.checks_lost && self.measure < other.measure)
    }
}

impl Sequence {
    /// Equal roughing passes, as many as give the best objective, and a finishing pass if the drawing asks for one.
    pub fn solve(operation: &Operation) -> Self {
        let Some(allowance) = Field::Allowance.get(operation) else {
            return Self {
                passes: vec![Pass::solve(operation.clone())],
            };
        };
        if !operation.needs_finishing() {
            return Self::split(operation, allowance, 0.0);
        }

        let finish_depth = operation.number(Field::FinishDepth).min(allowance);
        let usual = Self::split(operation, allowance, finish_depth);
        if Field::FinishDepth.get(operation).is_some() || usual.checks_lost() == 0 {
            return usual;
        }

        // The usual depth is only assumed, so it yields if it lies outside a model's tests.
        let deeper = Self::split(operation, allowance, operation.depth().min(allowance));
        match deeper.merit() {
            Some(merit) if merit.checks_lost < usual.checks_lost() => deeper,
            _ => usual,
        }
    }

    fn split(operation: &Operation, allowance: f64, finish_depth: f64) -> Self {
        let rough_stock = allowance - finish_depth;
        let mut sequence = Self::best_roughing(operation, rough_stock);
        if finish_depth > 0.0 && sequence.merit().is_some() {
            let mut finish = operation.pass_after(rough_stock, finish_depth);
            finish.finishing = true;
            sequence.passes.push(Pass::solve(finish));
        }
        // An allowance that is next to nothing makes no roughing pass.
        if sequence.passes.is_empty() {
            sequence
                .passes
                .push(Pass::solve(operation.pass_after(0.0, allowance)));
        }
        sequence
    }

    /// Tries more and more passes, from the fewest that the deepest pass allows.
    fn best_roughing(operation: &Operation, stock: f64) -> Self {
        let fewest = ((stock / operation.depth() - 1e-9).ceil() as usize).min(MOST_PASSES);
        let mut best = Self::roughing(operation, stock, fewest);
        if fewest == 0 {
            return best;
        }

        let mut misses = 0;
        for count in fewest + 1..=MOST_PASSES.min(4 * fewest + 4) {
            let next = Self::roughing(operation, stock, count);
            let best_merit = best.merit();
            let is_better = next.merit().is_some_and(|merit| {
                best_merit.is_none_or(|best_merit| merit.is_better_than(best_merit))
            });
            if is_better {
                best = next;
                misses = 0;
            } else if best_merit.is_some_and(|merit| merit.checks_lost == 0) {
                // Until some split is sound, thinner passes may still be what it takes.
                misses += 1;
                if misses == PATIENCE {
                    break;
                }
            }
        }
        best
    }

    fn roughing(operation: &Operation, stock: f64, count: usize) -> Self {
        let depth = stock / count as f64;
        let mut passes = Vec::new();
        for done in 0..count {
            let mut rough = operation.pass_after(depth * done as f64, depth);
            rough.finishing = false;
            for field in OF_THE_FINISH {
                field.set(&mut rough, None);
            }

            let pass = Pass::solve(rough);
            let can_be_cut = pass.plan.setting.is_some();
            passes.push(pass);
            if !can_be_cut {
                break;
            }
        }
        Self { passes }
    }

    fn checks_lost(&self) -> usize {
        self.passes
            .iter()
            .map(Pass::checks_lost_to_depth)
            .max()
            .unwrap_or(0)
    }

    /// `None` if a pass cannot be cut.
    fn merit(&self) -> Option<Merit> {
        let mut measure = 0.0;
        for Pass { plan, .. } in &self.passes {
            measure += plan.value(plan.measure(), plan.setting?)?;
        }
        let returns = self.returns();
        let is_by_cost = self
            .passes
            .first()
            .is_some_and(|pass| pass.plan.objective == Objective::Cost);
        measure += if is_by_cost {
            returns.cost
        } else {
            returns.time
        };
        Some(Merit {
            checks_lost: self.checks_lost(),
            measure,
        })
    }

    /// What it takes to go back between passes. Without it, many thin passes would seem the best.
    fn returns(&self) -> Expense {
        let return_before = |Pass { operation, .. }: &Pass| {
            let time = operation.number(Field::ReturnTime);
            Expense {
                time,
                cost: time * operation.number(Field::Rate),
            }
        };
        self.passes.iter().skip(1).map(return_before).sum()
    }

    /// What the operation takes for one part. `None` if a pass cannot be cut.
    pub fn expense(&self) -> Option<Expense> {
        let mut expense = self.returns();
        for Pass { plan, .. } in &self.passes {
            expense = expense + plan.expense(plan.setting?);
        }
        Some(expense)
    }

    /// What all of these operations take for one part.
    pub fn total<'a>(sequences: impl IntoIterator<Item = &'a Self>) -> Option<Expense> {
        sequences.into_iter().map(Self::expense).sum()
    }

    /// Whether it is the deepest pass allowed, and no limit, that makes the roughing take several passes.
    pub fn is_split_by_depth(&self, operation: &Operation) -> bool {
        let rough = self.passes.iter().filter(|pass| !pass.operation.finishing);
        let depths: Vec<f64> = rough.map(|pass| pass.operation.depth()).collect();
        if depths.len() < 2 {
            return false;
        }
        let depth_with_one_fewer = depths.iter().sum::<f64>() / (depths.len() - 1) as f64;
        depth_with_one_fewer > operation.depth() + 1e-9
    }

    /// The place of the pass that stands for the whole: one that cannot be cut, or else the first.
    pub fn foremost(&self) -> usize {
        self.passes
            .iter()
            .position(|pass| pass.plan.setting.is_none())
            .unwrap_or(0)
    }
}

impl Operation {
    /// Whether an allowance must end with a light pass.
    pub fn needs_finishing(&self) -> bool {
        let of_the_surface = [LimitId::Roughness, LimitId::Spacing, LimitId::Deflection];
        let has_a_milled_tolerance =
            Field::Tolerance.get(self).is_some() && self.applies(LimitId::CutterDeflection);
        self.finishing
            || has_a_milled_tolerance
            || of_the_surface.into_iter().any(|limit| self.applies(limit))
    }

    /// One pass of this depth, after so much has been taken off.
    fn pass_after(&self, removed: f64, depth: f64) -> Self {
        let mut pass = self.clone();
        Field::Depth.set(&mut pass, Some(depth));
        // The first pass takes the skin off. On a face or a wall, the later ones meet clean metal too.
        if removed > 0.0 {
            pass.skin = Skin::None;
        }
        if let Some(growth) = self.process().diameter_growth() {
            Field::Diameter.set(
                &mut pass,
                Some(self.number(Field::Diameter) + growth * removed),
            );
        }
        pass
    }
}
