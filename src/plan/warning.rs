use std::sync::Arc;

pub use super::laws::Missing;
use super::{Field, LimitId};
use crate::bilingual::Bilingual;
use crate::model::Model;
use crate::units::Quantity;

/// What a reader of a plan must be told beside its numbers.
#[derive(Clone, Debug, PartialEq)]
pub enum Warning {
    /// Neither tool life nor temperature bounds the speed.
    NoRecommendation,
    /// The polygon is not empty, but no pair of the machine's steps lies in it.
    NoSteps,
    Unchecked(LimitId, Missing),
    OutOfRange {
        model: Arc<Model>,
        input: usize,
        value: f64,
    },
    /// The model was made at another value of something that it cannot take into account.
    OtherCondition {
        quantity: Quantity,
        value: f64,
        tested: f64,
    },
    /// The same for the lead angle, where tool life at least has a handbook correction.
    LeadCorrected {
        angle: f64,
        tested: f64,
        factor: f64,
    },
    OtherGrade {
        tested: Bilingual,
        used: Bilingual,
    },
    HardnessUnused,
    ChangedCoefficients(Vec<String>),
    Assumed(Vec<Field>),
    RoughnessEstimated,
    NoTestedRange,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Danger,
    Caution,
    Note,
}

impl Warning {
    /// The code in JSON, which never changes, and how loudly to say it.
    pub fn kind(&self) -> (&'static str, Severity) {
        match self {
            Self::NoRecommendation => ("no_recommendation", Severity::Danger),
            Self::NoSteps => ("no_steps", Severity::Danger),
            Self::Unchecked(..) => ("unchecked", Severity::Caution),
            Self::OutOfRange { .. } => ("out_of_range", Severity::Caution),
            Self::OtherCondition { .. } | Self::LeadCorrected { .. } | Self::OtherGrade { .. } => {
                ("other_conditions", Severity::Caution)
            }
            Self::HardnessUnused => ("unused_input", Severity::Caution),
            Self::ChangedCoefficients(_) => ("changed_coefficients", Severity::Note),
            Self::Assumed(_) => ("assumed", Severity::Note),
            Self::RoughnessEstimated => ("estimate", Severity::Note),
            Self::NoTestedRange => ("no_tested_range", Severity::Note),
        }
    }
}
