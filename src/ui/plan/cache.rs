//! The results of all of a project's operations, each worked out once.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::plan::{Operation, Sequence};

/// The time that one frame may spend on operations that are not shown, so that a long project opens at once.
const FRAME_BUDGET: Duration = Duration::from_millis(10);

/// The solved operations of a project, in the project's order.
#[derive(Default)]
pub struct SequenceCache {
    slots: Vec<Slot>,
}

struct Slot {
    /// An edit makes a new `Arc` while the old one is held here, so an unchanged pointer means an unchanged operation.
    operation: Arc<Operation>,
    /// The result, once it has been asked for.
    sequence: Option<Arc<Sequence>>,
}

impl SequenceCache {
    /// Takes on the project's present operations, and keeps the results of those that have not changed.
    pub fn update(&mut self, operations: &[Arc<Operation>]) {
        let cached = self.slots.iter().map(|slot| Arc::as_ptr(&slot.operation));
        if cached.eq(operations.iter().map(Arc::as_ptr)) {
            return;
        }

        let known: HashMap<*const Operation, &Slot> = self
            .slots
            .iter()
            .map(|slot| (Arc::as_ptr(&slot.operation), slot))
            .collect();
        let mut slots = Vec::with_capacity(operations.len());
        for operation in operations {
            let old_slot = known.get(&Arc::as_ptr(operation));
            slots.push(Slot {
                operation: Arc::clone(operation),
                sequence: old_slot.and_then(|slot| slot.sequence.clone()),
            });
        }
        self.slots = slots;
    }

    /// Returns the result of one operation, and solves it first if need be.
    pub fn solve(&mut self, index: usize) -> Option<Arc<Sequence>> {
        let slot = self.slots.get_mut(index)?;
        let sequence = slot
            .sequence
            .get_or_insert_with(|| Arc::new(Sequence::solve(&slot.operation)));
        Some(Arc::clone(sequence))
    }

    /// Solves as many more operations as one frame has time for. Returns all results once none is left to solve.
    pub fn solve_remaining(&mut self) -> Option<impl Iterator<Item = &Sequence>> {
        let started = Instant::now();
        for slot in &mut self.slots {
            if slot.sequence.is_some() {
                continue;
            }
            if started.elapsed() > FRAME_BUDGET {
                return None;
            }
            slot.sequence = Some(Arc::new(Sequence::solve(&slot.operation)));
        }
        Some(
            self.slots
                .iter()
                .filter_map(|slot| slot.sequence.as_deref()),
        )
    }
}
