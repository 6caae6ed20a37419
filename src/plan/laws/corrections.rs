//! The factors on a law of tool life, for this operation's tool and cut.

use strum::{IntoStaticStr, VariantArray};

use crate::bilingual::Bilingual;
use crate::catalog::search;
use crate::field::Field;
use crate::model::{Factors, Model};
use crate::plan::rule::{Derivation, Rule};
use crate::plan::{Kind, Operation, Skin};
use crate::units::{Quantity, Span};

/// What a factor corrects for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Cause {
    LeadAngle,
    Grade,
    Facing,
    Boring,
    Skin,
    Interrupted,
    Engagement,
    Hardness,
}

impl Cause {
    pub fn id(self) -> &'static str {
        self.into()
    }
}

/// One factor on the speed.
#[derive(Clone)]
pub struct Factor {
    pub cause: Cause,
    pub value: f64,
    /// The formula that it comes from, before it is held within its bounds. `None` for a figure of a table.
    pub(in crate::plan) working: Option<Derivation>,
}

impl Factor {
    fn tabled(cause: Cause, value: f64) -> Option<Self> {
        Some(Self {
            cause,
            value,
            working: None,
        })
    }
}

static FOR_ENGAGEMENT: Rule<3> = Rule::new(
    "K_B",
    Quantity::Calibration,
    &["D", "B", "u"],
    "(0.75*D/B)^u",
);

static FOR_HARDNESS: Rule<3> = Rule::new(
    "K_HB",
    Quantity::Calibration,
    &["HB_0", "HB", "k"],
    "(HB_0/HB)^k",
);

/// A steel's tensile strength in MPa for each HB, as in the table of the groups.
const STRENGTH_PER_HB: f64 = 3.4;

/// The factors that a model takes and that bear on this operation.
pub fn factors(operation: &Operation, model: &Model) -> impl Iterator<Item = Factor> {
    tables(model).filter_map(|table| factor(operation, model, table))
}

/// All of those factors together.
pub fn product(operation: &Operation, model: &Model) -> f64 {
    factors(operation, model)
        .map(|factor| factor.value)
        .product()
}

/// The hardness that is usual for a model that follows it. A figure outside is probably not in HB.
pub fn usual_hardness(operation: &Operation, model: &Model) -> Option<Span> {
    let reference = operation.material.speeds.hardness?;
    tables(model).find_map(|table| match table {
        Factors::Hardness { exponent, most } => {
            let reach = most.powf(1.0 / exponent);
            Some(Span::new(
                (reference / reach).round(),
                (reference * reach).round(),
            ))
        }
        _ => None,
    })
}

/// The field that tells how hard the work is. A strength that the user gave outweighs an assumed hardness.
pub fn measure_of_hardness(operation: &Operation) -> Field {
    let is_given = |field: Field| field.stated(operation).is_some();
    let is_steel = operation
        .material
        .group
        .is_some_and(|group| matches!(group.letter(), 'P' | 'M' | 'H'));
    let has_only_strength = Field::Hardness.get(operation).is_none();
    if is_steel && (has_only_strength || (is_given(Field::Strength) && !is_given(Field::Hardness)))
    {
        Field::Strength
    } else {
        Field::Hardness
    }
}

/// The work's hardness in HB, by `measure_of_hardness`.
pub fn hardness(operation: &Operation) -> Option<f64> {
    match measure_of_hardness(operation) {
        Field::Strength => Some(Field::Strength.get(operation)? / STRENGTH_PER_HB),
        _ => Field::Hardness.get(operation),
    }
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
        _ => false,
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
    match *table {
        Factors::LeadAngle(ref points) => {
            let tested = model.condition(Quantity::LeadAngle)?;
            let used = Field::LeadAngle.get(operation)?;
            Factor::tabled(
                Cause::LeadAngle,
                interpolated(points, used)? / interpolated(points, tested)?,
            )
        }
        Factors::Grade { ref factors, .. } => {
            let grade = &operation.tool.grade.ru;
            let (_, value) = factors.iter().find(|(name, _)| search::same(name, grade))?;
            Factor::tabled(Cause::Grade, *value)
        }
        Factors::Facing(ref steps) if operation.kind == Kind::Facing => {
            let ratio = operation.number(Field::InnerDiameter) / operation.number(Field::Diameter);
            let (_, value) = steps.iter().find(|(largest, _)| ratio <= *largest)?;
            Factor::tabled(Cause::Facing, *value)
        }
        Factors::Boring(value) if operation.kind == Kind::Boring => {
            Factor::tabled(Cause::Boring, value)
        }
        Factors::Interrupted(value) if operation.interrupted && operation.can_be_interrupted() => {
            Factor::tabled(Cause::Interrupted, value)
        }
        Factors::Facing(_) | Factors::Boring(_) | Factors::Interrupted(_) => None,
        Factors::Skin {
            rolled,
            forged,
            cast,
        } => match operation.skin {
            Skin::None => None,
            Skin::Rolled => Factor::tabled(Cause::Skin, rolled),
            Skin::Forged => Factor::tabled(Cause::Skin, forged),
            Skin::Cast => Factor::tabled(Cause::Skin, cast),
        },
        Factors::Engagement { slot, .. } if operation.is_a_full_slot() => {
            Factor::tabled(Cause::Engagement, slot)
        }
        Factors::Engagement { exponent, most, .. } => {
            let found = FOR_ENGAGEMENT.allowing([
                Field::CutterDiameter.get(operation)?,
                operation.value(Field::Width)?,
                exponent,
            ]);
            Some(Factor {
                cause: Cause::Engagement,
                value: found.value.clamp(1.0, most),
                working: found.derivation,
            })
        }
        Factors::Hardness { exponent, most } => {
            let found = FOR_HARDNESS.allowing([
                operation.material.speeds.hardness?,
                hardness(operation)?,
                exponent,
            ]);
            Some(Factor {
                cause: Cause::Hardness,
                value: found.value.min(most),
                working: found.derivation,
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
