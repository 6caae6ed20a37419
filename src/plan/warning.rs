//! What a plan says beside its numbers. The faces put these into words.

use std::sync::Arc;

use super::laws::corrections::Cause;
use super::{Kind, LimitId};
use crate::bilingual::Bilingual;
use crate::catalog::Shape;
use crate::field::Field;
use crate::model::{Caveat, Model, ToolMaterial};
use crate::units::{Quantity, Span};

/// Why a quantity cannot be worked out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Missing {
    NoModel,
    Needs(Field),
    /// Its model is no power law, and was tested only within this range of an input.
    Outside(Quantity, Span),
    /// Its model was made with another tool material, grade or nose radius.
    OtherTool,
    /// Its model has an input that nothing gives, or a tool life that does not fall with speed.
    Unsuitable,
}

/// What a reader of a plan must be told.
#[derive(Clone, Debug, PartialEq)]
pub enum Warning {
    /// Nothing that knows of the tool's wear bounds the speed.
    NoRecommendation,
    /// The polygon is not empty, but no pair of the machine's steps lies in it.
    NoSteps,
    /// A limit is switched on, but cannot be worked out.
    Unchecked(LimitId, Missing),
    /// The machine cannot do this kind of work.
    WrongMachine,
    /// A tool of this shape cannot do this kind of work.
    WrongTool {
        shape: Shape,
        kind: Kind,
    },
    /// The tool's grade is not listed, and nobody has said what it is made of.
    UnknownToolMaterial,
    /// A tool of this material must not cut the work. The others would.
    UnsuitableMaterial {
        used: ToolMaterial,
        others: Vec<ToolMaterial>,
    },
    /// No maker gives a speed for this tool material on the work. They do for the others.
    NoData {
        used: ToolMaterial,
        others: Vec<ToolMaterial>,
    },
    /// A limit that prevents breakage is off, and the regime uses so much of it.
    BeyondLimit {
        limit: LimitId,
        used: f64,
    },
    /// The law of tool life is far faster than this, the fastest of the makers' speeds, in m/min.
    AboveMakers(f64),
    /// The speed is chosen for more than this many minutes, which is further than the makers' data reach.
    LongLife(f64),
    /// The feed, the depth or the chip is below this, where an edge rubs.
    LightCut {
        quantity: Quantity,
        least: f64,
    },
    /// The cutter bends by this many mm, and nothing limits that in roughing.
    CutterBends(f64),
    /// The cut has a skin or is interrupted, and its law of tool life has no factor for that.
    NotCorrected(Cause),
    /// Readings have scaled the estimate of temperature by this factor, which is hard to believe.
    OddCalibration(f64),
    /// A reading from the simulated instrument calibrates the temperature.
    SimulatedReading,
    TemperatureEstimated,
    TableIsForParting,
    /// The objective needs a tool life, and none is known.
    NoLifeForObjective,
    BuiltUpEdge,
    /// Laws for outside turning are used for boring.
    OutsideLaws,
    /// The regime or an input lies outside a model's tests.
    OfModel(Arc<Model>, Caveat),
    /// A model's own caution.
    Note {
        text: Bilingual,
        is_of_a_fit: bool,
    },
    /// The model was made at another value of something that it cannot take into account.
    OtherCondition {
        quantity: Quantity,
        value: f64,
        tested: f64,
    },
    /// The model was made at another lead angle, and a handbook's factor corrects its tool life.
    LeadCorrected {
        angle: f64,
        tested: f64,
        factor: f64,
    },
    /// The model was made with another grade, and nothing corrects for that.
    OtherGrade {
        tested: Bilingual,
        used: Bilingual,
    },
    /// The model was made with another grade, and a handbook's factor corrects its tool life.
    GradeCorrected {
        used: Bilingual,
        factor: f64,
    },
    OtherMaterial(Arc<Model>),
    /// A model of turning limits a milling cut, or the reverse.
    OtherProcess(Arc<Model>),
    /// A figure was given, and nothing takes it.
    Unused(Field),
    /// A figure lies outside this span, which is usual for a model with no tested range.
    Implausible(Field, Span),
    /// The work or the bar bends by this many mm, and no tolerance limits that.
    Bends {
        by: f64,
        is_grave: bool,
    },
    BarTooThick,
    /// The bar sticks out less far than the bore is long.
    BarTooShort,
    /// A finishing cut has no roughness to meet, and so is fed as a roughing one.
    NoFinishAsked,
    /// An edge lasts only this many minutes.
    ShortLife(f64),
    ChangedCoefficients(Vec<String>),
    Assumed(Vec<Field>),
    RoughnessEstimated,
    SpacingEstimated,
    RadialForceAssumed,
    NoTestedRange,
}

/// How loudly a thing is said. The gravest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Danger,
    Caution,
    Note,
}

impl Warning {
    /// Its code in JSON, which never changes.
    pub fn code(&self) -> &'static str {
        match self {
            Self::NoRecommendation => "no_recommendation",
            Self::NoSteps => "no_steps",
            Self::Unchecked(..) => "unchecked",
            Self::WrongMachine => "wrong_machine",
            Self::WrongTool { .. } | Self::UnsuitableMaterial { .. } => "unsuitable_tool",
            Self::NoData { .. } => "no_data",
            Self::BeyondLimit { .. } => "beyond_limit",
            Self::AboveMakers(_) => "above_makers",
            Self::LightCut { .. } => "light_cut",
            Self::UnknownToolMaterial => "unknown_tool_material",
            Self::NoLifeForObjective => "objective",
            Self::BuiltUpEdge => "built_up_edge",
            Self::OfModel(model, caveat) => caveat.code(model),
            Self::Note { .. } | Self::SimulatedReading | Self::NoFinishAsked => "caution",
            Self::OutsideLaws
            | Self::OtherCondition { .. }
            | Self::LeadCorrected { .. }
            | Self::OtherGrade { .. }
            | Self::GradeCorrected { .. }
            | Self::NotCorrected(_)
            | Self::TableIsForParting
            | Self::OtherProcess(_) => "other_conditions",
            Self::OtherMaterial(_) => "other_material",
            Self::Unused(_) => "unused_input",
            Self::Implausible(..) | Self::LongLife(_) | Self::OddCalibration(_) => "out_of_range",
            Self::Bends { .. } | Self::CutterBends(_) => "deflection",
            Self::BarTooThick | Self::BarTooShort => "no_room",
            Self::ShortLife(_) => "short_life",
            Self::ChangedCoefficients(_) => "changed_coefficients",
            Self::Assumed(_) => "assumed",
            Self::TemperatureEstimated
            | Self::RoughnessEstimated
            | Self::SpacingEstimated
            | Self::RadialForceAssumed => "estimate",
            Self::NoTestedRange => "no_tested_range",
        }
    }

    pub fn severity(&self) -> Severity {
        match self {
            Self::NoRecommendation
            | Self::NoSteps
            | Self::WrongMachine
            | Self::WrongTool { .. }
            | Self::OtherMaterial(_)
            | Self::OtherProcess(_)
            | Self::BarTooThick
            | Self::BarTooShort
            | Self::UnsuitableMaterial { .. }
            | Self::NoData { .. }
            | Self::BeyondLimit { .. }
            | Self::Bends { is_grave: true, .. } => Severity::Danger,

            // Few machines have a figure for these, and few materials a model.
            Self::Unchecked(LimitId::Torque, Missing::Needs(Field::Torque))
            | Self::Unchecked(LimitId::FeedRate, Missing::Needs(Field::FeedRateMax))
            | Self::Unchecked(
                LimitId::FeedForce,
                Missing::Needs(Field::FeedForce | Field::CrossFeedForce),
            )
            | Self::Unchecked(LimitId::Temperature, Missing::NoModel) => Severity::Note,

            Self::Unchecked(..)
            | Self::UnknownToolMaterial
            | Self::NoLifeForObjective
            | Self::BuiltUpEdge
            | Self::OutsideLaws
            | Self::OfModel(..)
            | Self::Note {
                is_of_a_fit: true, ..
            }
            | Self::OtherCondition { .. }
            | Self::LeadCorrected { .. }
            | Self::OtherGrade { .. }
            | Self::Unused(_)
            | Self::Implausible(..)
            | Self::Bends {
                is_grave: false, ..
            }
            | Self::AboveMakers(_)
            | Self::LongLife(_)
            | Self::LightCut { .. }
            | Self::CutterBends(_)
            | Self::NotCorrected(_)
            | Self::OddCalibration(_)
            | Self::SimulatedReading
            | Self::NoFinishAsked
            | Self::TableIsForParting
            | Self::ShortLife(_) => Severity::Caution,

            Self::Note {
                is_of_a_fit: false, ..
            }
            | Self::GradeCorrected { .. }
            | Self::ChangedCoefficients(_)
            | Self::Assumed(_)
            | Self::RoughnessEstimated
            | Self::SpacingEstimated
            | Self::RadialForceAssumed
            | Self::TemperatureEstimated
            | Self::NoTestedRange => Severity::Note,
        }
    }
}
