//! The results of all of a project's operations, each worked out once.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::plan::{Operation, Sequence};

/// What one frame may spend on operations that are not shown, so that a long project opens at once.
const BUDGET: Duration = Duration::from_millis(10);

#[derive(Default)]
pub struct Solved {
    /// An edit makes a new `Arc` while the old one is held here, so an unchanged pointer means an unchanged operation.
    results: Vec<(Arc<Operation>, Option<Arc<Sequence>>)>,
}

impl Solved {
    pub fn follow(&mut self, operations: &[Arc<Operation>]) {
        if !self
            .results
            .iter()
            .map(|(it, _)| Arc::as_ptr(it))
            .eq(operations.iter().map(Arc::as_ptr))
        {
            let known: HashMap<_, _> = self
                .results
                .iter()
                .map(|(it, result)| (Arc::as_ptr(it), result))
                .collect();
            let carried = |it: &Arc<Operation>| {
                (
                    it.clone(),
                    known.get(&Arc::as_ptr(it)).and_then(|it| Option::clone(it)),
                )
            };
            self.results = operations.iter().map(carried).collect();
        }
    }

    pub fn get(&mut self, index: usize) -> Option<Arc<Sequence>> {
        let (operation, result) = self.results.get_mut(index)?;
        Some(
            result
                .get_or_insert_with(|| Arc::new(Sequence::solve(operation)))
                .clone(),
        )
    }

    /// Goes on with those that are not solved yet, and gives them all once none is left.
    pub fn all(&mut self) -> Option<impl Iterator<Item = &Sequence>> {
        let started = Instant::now();
        for (operation, result) in self
            .results
            .iter_mut()
            .filter(|(_, result)| result.is_none())
        {
            if started.elapsed() > BUDGET {
                return None;
            }
            *result = Some(Arc::new(Sequence::solve(operation)));
        }
        Some(
            self.results
                .iter()
                .filter_map(|(_, result)| result.as_deref()),
        )
    }
}
