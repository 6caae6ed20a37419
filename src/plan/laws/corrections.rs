//! The handbook's factors on a law of tool life, for this operation's tool and cut.

use strum::{IntoStaticStr, VariantArray};

use crate::bilingual::Bilingual;
use crate::catalog::search;
use crate::field::Field;
use crate::model::{Factors, Model};
use crate::plan::{Kind, Operation};
use crate::units::Quantity;

/// What a factor corrects for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Cause {
    LeadAngle,
    Grade,
    Facing,
}

impl Cause {
    pub fn id(self) -> &'static str {
        self.into()
    }
}

/// One factor on the speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factor {
    pub cause: Cause,
    pub value: f64,
}

/// The factors that a model takes and that bear on this operation.
pub fn factors(operation: &Operation, model: &Model) -> impl Iterator<Item = Factor> {
    tables(model).filter_map(|table| factor(operation, model, table))
}

/// The factor for one cause, if the model has one that bears on this operation.
pub fn factor_for(cause: Cause, operation: &Operation, model: &Model) -> Option<f64> {
    let factor = factors(operation, model).find(|factor| factor.cause == cause)?;
    Some(factor.value)
}

/// Whether a grade is for other work than the model's, as one for iron is on steel.
pub fn rules_out(model: &Model, grade: &Bilingual) -> bool {
    tables(model).any(|table| match table {
        Factors::Grade { unsuited, .. } => {
            unsuited.iter().any(|name| search::same(name, &grade.ru))
        }
        Factors::LeadAngle(_) | Factors::Facing(_) => false,
    })
}

fn tables(model: &Model) -> impl Iterator<Item = &Factors> {
    let corrections = model
        .corrections
        .iter()
        .flat_map(|corrections| &corrections.tables);
    corrections.map(|correction| &correction.factors)
}

fn factor(operation: &Operation, model: &Model, table: &Factors) -> Option<Factor> {
    match table {
        Factors::LeadAngle(points) => {
            let tested = model.condition(Quantity::LeadAngle)?;
            let used = Field::LeadAngle.get(operation)?;
            let value = interpolated(points, used)? / interpolated(points, tested)?;
            Some(Factor {
                cause: Cause::LeadAngle,
                value,
            })
        }
        Factors::Grade { factors, .. } => {
            let grade = &operation.tool.grade.ru;
            let (_, value) = factors.iter().find(|(name, _)| search::same(name, grade))?;
            Some(Factor {
                cause: Cause::Grade,
                value: *value,
            })
        }
        Factors::Facing(steps) => {
            if operation.kind != Kind::Facing {
                return None;
            }
            let ratio = operation.number(Field::InnerDiameter) / operation.number(Field::Diameter);
            let (_, value) = steps.iter().find(|(largest, _)| ratio <= *largest)?;
            Some(Factor {
                cause: Cause::Facing,
                value: *value,
            })
        }
    }
}

/// Straight between the points, and level beyond the first and the last.
fn interpolated(points: &[(f64, f64)], x: f64) -> Option<f64> {
    let (first_x, first_y) = *points.first()?;
    if x <= first_x {
        return Some(first_y);
    }
    for pair in points.windows(2) {
        let (from_x, from_y) = pair[0];
        let (to_x, to_y) = pair[1];
        if x < to_x {
            return Some(from_y + (to_y - from_y) * (x - from_x) / (to_x - from_x));
        }
    }
    let (_, last_y) = *points.last()?;
    Some(last_y)
}
