//! A model as a material or a limit uses it.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::model::{Coefficient, Model};
use crate::units::Quantity;

/// A model, left as published, with the user's changes and the restrictions on its use.
#[derive(Clone, Debug, PartialEq)]
pub struct ModelUse {
    pub model: Arc<Model>,
    /// The coefficients that the user changed, by name.
    pub changed: BTreeMap<String, f64>,
    /// The values of inputs that an operation has no place for, by name.
    pub held: BTreeMap<String, f64>,
    /// If any quantities are listed, a plan must not take the model's other outputs.
    pub only: Vec<Quantity>,
    /// An advisory model may tighten the region, but never counts as a checked limit.
    pub advisory: bool,
    /// Whether a fit is taken by its prediction bound, and not by its mean.
    pub cautious: bool,
    /// Whether it was made for another material than the one that it is used with.
    pub foreign: bool,
}

impl From<Arc<Model>> for ModelUse {
    fn from(model: Arc<Model>) -> Self {
        Self {
            model,
            changed: BTreeMap::new(),
            held: BTreeMap::new(),
            only: Vec::new(),
            advisory: false,
            cautious: false,
            foreign: false,
        }
    }
}

impl ModelUse {
    /// The output that a plan may take for a quantity.
    pub fn gives(&self, quantity: Quantity) -> Option<usize> {
        let is_allowed = self.only.is_empty() || self.only.contains(&quantity);
        if self.advisory || !is_allowed {
            return None;
        }
        self.model.output_of(quantity)
    }

    pub fn value_of(&self, coefficient: &Coefficient) -> f64 {
        let changed = self.changed.get(&coefficient.name);
        changed.copied().unwrap_or(coefficient.value)
    }

    pub fn set(&mut self, coefficient: &Coefficient, value: f64) {
        if value == coefficient.value {
            self.changed.remove(&coefficient.name);
        } else {
            self.changed.insert(coefficient.name.clone(), value);
        }
    }
}
