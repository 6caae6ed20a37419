//! Whether an operation can be planned. The window, `--set` and the file reader all check it here.

use super::passes::MOST_PASSES;
use super::{Kind, Operation};
use crate::catalog::Shape;
use crate::field::{Field, Group};
use crate::units::{InputFault, Span, check_range, check_whole};

/// The least nose radius of an insert, in mm. The feed and the roughness both go with it.
const SHARPEST_NOSE: f64 = 0.01;

/// Why an operation cannot be planned.
#[derive(Clone, Debug, PartialEq)]
pub enum Invalid {
    Field(FieldError),
    /// The tool lacks the sizes that this kind of work needs.
    WrongTool {
        shape: Shape,
        kind: Kind,
    },
}

/// A field whose value will not do.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldError {
    pub field: Field,
    pub fault: InputFault,
}

/// One field may be at most so many times another.
pub struct Proportion {
    pub lesser: Field,
    pub times: f64,
    pub greater: Field,
}

/// The proportions that hold in every kind of work. Each process adds its own.
const COMMON_PROPORTIONS: [Proportion; 4] = [
    Proportion::new(Field::Allowance, MOST_PASSES as f64, Field::Depth),
    Proportion::new(Field::NMin, 1.0, Field::NMax),
    Proportion::new(Field::SMin, 1.0, Field::SMax),
    Proportion::new(Field::FeedRateMin, 1.0, Field::FeedRateMax),
];

impl Proportion {
    pub const fn new(lesser: Field, times: f64, greater: Field) -> Self {
        Self {
            lesser,
            times,
            greater,
        }
    }

    fn check(&self, operation: &Operation, field: Field, value: f64) -> Result<(), InputFault> {
        // A generic tool grows with the job.
        let is_fitted = self.greater.group() == Group::Tool
            && operation.tool.is_generic()
            && self.greater.is_assumed(operation);
        if field == self.lesser
            && !is_fitted
            && let Some(greater) = self.greater.get(operation)
            && value > greater * self.times
        {
            return Err(InputFault::Clashes {
                other: self.greater.key(),
                bound: greater * self.times,
                upper: true,
            });
        }
        if field == self.greater
            && let Some(lesser) = self.lesser.get(operation)
            && value < lesser / self.times
        {
            return Err(InputFault::Clashes {
                other: self.lesser.key(),
                bound: lesser / self.times,
                upper: false,
            });
        }
        Ok(())
    }
}

impl Field {
    /// Whether `value` would do for this field, with the others as they stand.
    pub fn check(self, operation: &Operation, value: f64) -> Result<(), InputFault> {
        if self == Self::NoseRadius && operation.tool.shape != Shape::EndMill {
            check_range(value, Span::new(SHARPEST_NOSE, self.range().high))?;
        } else if self.is_whole() {
            check_whole(value, self.range())?;
        } else {
            check_range(value, self.range())?;
        }
        for proportion in operation
            .process()
            .proportions()
            .iter()
            .chain(&COMMON_PROPORTIONS)
        {
            proportion.check(operation, self, value)?;
        }
        Ok(())
    }
}

impl Operation {
    /// Ranges come first, so that a negative diameter is blamed, and not the depth beside it.
    pub fn validate(&self) -> Result<(), Invalid> {
        let blame = |field, fault| Invalid::Field(FieldError { field, fault });

        for field in Field::all() {
            match field.get(self) {
                Some(value) => {
                    check_range(value, field.range()).map_err(|fault| blame(field, fault))?
                }
                None if field.may_be_empty(self) => {}
                None => return Err(blame(field, InputFault::NotANumber)),
            }
        }

        // A tool of another shape that has every needed size is planned with, under a warning.
        if !self.has_a_fitting_tool() && self.tool.lacks_for(self.kind.usual_shape()).is_some() {
            return Err(Invalid::WrongTool {
                shape: self.tool.shape,
                kind: self.kind,
            });
        }

        for field in Field::all() {
            if let Some(value) = field.get(self) {
                field
                    .check(self, value)
                    .map_err(|fault| blame(field, fault))?;
            }
        }
        Ok(())
    }
}
