//! The fields of one operation: their values, what stands in for the empty ones, and which of them apply.

use super::Operation;
use super::cutter::Cutter;
use crate::catalog::About;
use crate::field::{Field, Group, Numbers, WhenEmpty};

/// The depth of a finishing pass, in mm, unless the user gives one. It is assumed.
const USUAL_FINISH_DEPTH: f64 = 0.5;

impl Field {
    /// The value that was given.
    pub fn get(self, operation: &Operation) -> Option<f64> {
        operation.numbers_of(self.group()).get(self)
    }

    /// Stores a value unchecked. A figure that the user gave is no longer an assumed one.
    pub fn set(self, operation: &mut Operation, value: Option<f64>) {
        if self.get(operation) == value {
            return;
        }
        operation.numbers_of_mut(self.group()).set(self, value);
        if let Some(about) = operation.about_mut(self.group()) {
            about.assumed.retain(|field| *field != self);
        }
    }

    /// What stands in for it while it is empty.
    pub fn usual(self, operation: &Operation) -> Option<f64> {
        match self.when_empty() {
            WhenEmpty::Refused | WhenEmpty::Unknown => None,
            WhenEmpty::Assume(value) | WhenEmpty::Use(value) => Some(value),
            WhenEmpty::Derive if self == Self::FinishDepth => {
                Some(operation.depth().min(USUAL_FINISH_DEPTH))
            }
            WhenEmpty::Derive if self == Self::CutterStress => {
                Cutter::usual_stress(operation.tool.shape)
            }
            WhenEmpty::Derive => operation.process().usual(operation, self),
        }
    }

    /// Its value, unless that is only assumed.
    pub fn stated(self, operation: &Operation) -> Option<f64> {
        if self.is_assumed(operation) {
            None
        } else {
            self.get(operation)
        }
    }

    /// Whether neither a source nor the user gave its value.
    pub fn is_assumed(self, operation: &Operation) -> bool {
        let about = operation.about(self.group());
        if about.is_some_and(|about| about.assumed.contains(&self)) {
            return true;
        }
        match self.when_empty() {
            WhenEmpty::Assume(_) | WhenEmpty::Derive => {
                self.get(operation).is_none() && self.usual(operation).is_some()
            }
            WhenEmpty::Refused | WhenEmpty::Unknown | WhenEmpty::Use(_) => false,
        }
    }

    /// Whether it means anything in this operation.
    pub fn applies(self, operation: &Operation) -> bool {
        let is_offered = match self.group() {
            Group::Cut
            | Group::Requirements
            | Group::Passes
            | Group::Accuracy
            | Group::Pair
            | Group::Rules => operation.process().has_field(self),
            Group::Tool => operation.tool.shape.sizes().contains(&self),
            Group::Material
            | Group::Machine
            | Group::Economy
            | Group::Disturbances
            | Group::Control
            | Group::Scatter => true,
        };
        is_offered && self.is_called_for(operation)
    }

    /// Some fields only qualify another, and wait until that one is given.
    fn is_called_for(self, operation: &Operation) -> bool {
        let is_given = |field: Self| field.get(operation).is_some();
        match self {
            Self::ReturnTime => is_given(Self::Allowance),
            Self::FinishDepth => is_given(Self::Allowance) && operation.needs_finishing(),
            Self::DeflectionShare => is_given(Self::Tolerance),
            Self::QuotedLife | Self::TaylorExponent => is_given(Self::QuotedSpeed),
            Self::CutterStress => self.usual(operation).is_some(),
            Self::Probability => true,
            _ if self.group() == Group::Scatter => is_given(Self::Probability),
            _ => true,
        }
    }

    /// Its unit in this operation. A mill's feeds are for each tooth.
    pub fn unit_in(self, operation: &Operation) -> &'static str {
        match self {
            Self::SMin | Self::SMax => operation.feed().unit(),
            _ => self.unit(),
        }
    }

    /// A size that the tool's shape does not have is never required.
    pub fn may_be_empty(self, operation: &Operation) -> bool {
        let is_of_another_shape =
            self.group() == Group::Tool && !operation.tool.shape.sizes().contains(&self);
        self.when_empty() != WhenEmpty::Refused || is_of_another_shape
    }
}

impl Operation {
    /// The given value of a field, or else its usual one.
    pub fn value(&self, field: Field) -> Option<f64> {
        field.get(self).or_else(|| field.usual(self))
    }

    /// The value of a field that always has one, since `validate` requires it or a usual value stands in.
    pub fn number(&self, field: Field) -> f64 {
        let value = self.value(field);
        debug_assert!(
            value.is_some(),
            "{field:?} may be empty: ask for its `value`"
        );
        value.unwrap_or(f64::NAN)
    }

    /// What the material, the tool or the machine says of itself. Other groups belong to no entry.
    pub fn about(&self, group: Group) -> Option<&About> {
        match group {
            Group::Material => Some(&self.material.about),
            Group::Tool => Some(&self.tool.about),
            Group::Machine => Some(&self.machine.about),
            _ => None,
        }
    }

    pub fn about_mut(&mut self, group: Group) -> Option<&mut About> {
        match group {
            Group::Material => Some(&mut self.material.about),
            Group::Tool => Some(&mut self.tool.about),
            Group::Machine => Some(&mut self.machine.about),
            _ => None,
        }
    }

    fn numbers_of(&self, group: Group) -> &Numbers {
        match group {
            Group::Material => &self.material.properties,
            Group::Tool => &self.tool.sizes,
            Group::Machine => &self.machine.ratings,
            _ => &self.numbers,
        }
    }

    fn numbers_of_mut(&mut self, group: Group) -> &mut Numbers {
        match group {
            Group::Material => &mut self.material.properties,
            Group::Tool => &mut self.tool.sizes,
            Group::Machine => &mut self.machine.ratings,
            _ => &mut self.numbers,
        }
    }
}
