use std::sync::Arc;

use super::{Field, LimitId};
use crate::bilingual::Bilingual;
use crate::model::{Caveat, Model};
use crate::units::{Quantity, Span};

/// Why a quantity cannot be worked out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Missing {
    NoModel,
    Needs(Field),
    /// Its model is no power law, and was tested only within this range of an input.
    Outside(Quantity, Span),
    /// Its model was made with another grade or nose radius.
    OtherTool,
    /// It has an input that nothing feeds, or its tool life does not fall with speed.
    Unsuitable,
}

/// What a reader of a plan must be told beside its numbers.
#[derive(Clone, Debug, PartialEq)]
pub enum Warning {
    /// Nothing that knows of the tool's wear bounds the speed.
    NoRecommendation,
    /// The polygon is not empty, but no pair of the machine's steps lies in it.
    NoSteps,
    Unchecked(LimitId, Missing),
    WrongMachine,
    NoLifeForObjective,
    BuiltUpEdge,
    /// Laws for outside turning are used for boring.
    OutsideLaws,
    OfModel(Arc<Model>, Caveat),
    /// A caution of a model's own, with whether that model is a fit of the user's.
    Note(Bilingual, bool),
    GradeCorrected {
        used: Bilingual,
        factor: f64,
    },
    SpacingEstimated,
    RadialForceAssumed,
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
    /// It was given, and nothing takes it.
    Unused(Field),
    /// It lies far from what a model with no tested range is meant for.
    Implausible(Field, Span),
    OtherMaterial(Arc<Model>),
    /// A model of turning limits a milling cut, or the reverse.
    OtherProcess(Arc<Model>),
    /// No tolerance limits it, and it is this many mm.
    Bends {
        by: f64,
        is_grave: bool,
    },
    BarTooThick,
    /// The tool life, in minutes.
    ShortLife(f64),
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
            Self::WrongMachine => ("wrong_machine", Severity::Danger),
            // Few machines have a figure for these, and few materials a model.
            Self::Unchecked(
                LimitId::Torque | LimitId::FeedRate,
                Missing::Needs(Field::Torque | Field::FeedRateMax),
            )
            | Self::Unchecked(LimitId::Temperature, Missing::NoModel) => {
                ("unchecked", Severity::Note)
            }
            Self::Unchecked(..) => ("unchecked", Severity::Caution),
            Self::NoLifeForObjective => ("objective", Severity::Caution),
            Self::BuiltUpEdge => ("built_up_edge", Severity::Caution),
            Self::OutsideLaws => ("other_conditions", Severity::Caution),
            Self::GradeCorrected { .. } => ("other_conditions", Severity::Note),
            Self::Note(_, is_fit) => (
                "caution",
                if *is_fit {
                    Severity::Caution
                } else {
                    Severity::Note
                },
            ),
            Self::OfModel(model, caveat) => (caveat.code(model), Severity::Caution),
            Self::OtherCondition { .. } | Self::LeadCorrected { .. } | Self::OtherGrade { .. } => {
                ("other_conditions", Severity::Caution)
            }
            Self::Unused(_) => ("unused_input", Severity::Caution),
            Self::Implausible(..) => ("out_of_range", Severity::Caution),
            Self::OtherMaterial(_) => ("other_material", Severity::Danger),
            Self::OtherProcess(_) => ("other_conditions", Severity::Danger),
            Self::Bends { is_grave, .. } => (
                "deflection",
                if *is_grave {
                    Severity::Danger
                } else {
                    Severity::Caution
                },
            ),
            Self::BarTooThick => ("no_room", Severity::Danger),
            Self::ShortLife(_) => ("short_life", Severity::Caution),
            Self::ChangedCoefficients(_) => ("changed_coefficients", Severity::Note),
            Self::Assumed(_) => ("assumed", Severity::Note),
            Self::RoughnessEstimated | Self::SpacingEstimated | Self::RadialForceAssumed => {
                ("estimate", Severity::Note)
            }
            Self::NoTestedRange => ("no_tested_range", Severity::Note),
        }
    }
}
