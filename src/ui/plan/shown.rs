//! A handle on one pass of a solved operation.

use std::sync::Arc;

use crate::plan::{Pass, Sequence};

/// A solved operation, and which of its passes is shown. It is cheap to clone.
#[derive(Clone)]
pub struct ShownPass {
    pub sequence: Arc<Sequence>,
    pub index: usize,
}

impl ShownPass {
    pub fn pass(&self) -> &Pass {
        &self.sequence.passes[self.index]
    }

    /// Whether both are the very same result, and not merely equal ones.
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.sequence, &other.sequence) && self.index == other.index
    }
}
