//! The numbers of an operation that a user sets. The window, `--set` and the file reader all check them here.

use super::passes::MOST_PASSES;
use super::{Field, Kind, Operation};
use crate::catalog::About;
use crate::units::{InputFault, check_range, check_whole};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Group {
    Cut,
    Requirements,
    Passes,
    Accuracy,
    /// What is known of this very tool on this very material.
    Pair,
    Economy,
    Rules,
    Material,
    Tool,
    Machine,
    Disturbances,
    Control,
    Scatter,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FieldError {
    pub field: Field,
    pub fault: InputFault,
}

impl Field {
    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|field| field.key() == key)
    }

    /// Stores a value unchecked. A figure that the user gave is no longer an assumed one.
    pub fn set(self, operation: &mut Operation, value: Option<f64>) {
        if self.get(operation) != value {
            self.write(operation, value);
            if let Some(about) = operation.about_mut(self.group()) {
                about.assumed.retain(|key| key != self.key());
            }
        }
    }

    /// What stands in for it while it is empty. These have no source, but for the two rules of thumb and the 15 minutes
    /// for which makers usually quote a speed.
    pub fn usual(self, operation: &Operation) -> Option<f64> {
        Some(match self {
            Self::InnerDiameter => 0.0,
            Self::Width => {
                operation.tool.cutter_diameter?
                    * if operation.kind == Kind::EndMilling {
                        1.0
                    } else {
                        0.5
                    }
            }
            Self::FinishDepth => operation.depth.min(0.5),
            Self::ReturnTime => 0.1,
            Self::DeflectionShare => 0.3,
            Self::FreeLength => operation.length,
            Self::QuotedLife => 15.0,
            Self::TaylorExponent => 0.25,
            Self::ChangeTime => 2.0,
            Self::Rate => 1.0,
            Self::EdgeCost => 5.0,
            Self::HardSpot => 50.0,
            Self::SpotAt => 30.0,
            Self::SpotLength => 20.0,
            Self::Step => 10.0,
            Self::StepAt => 65.0,
            Self::RunOut => 2.0,
            Self::WearGrowth => 15.0,
            Self::Noise => 3.0,
            Self::SensorLag => 0.1,
            Self::Delay => 0.1,
            Self::Seed => 1.0,
            Self::TargetLoad => 100.0,
            Self::FeedFloor => 25.0,
            Self::ResponseTime => 0.25,
            Self::HardnessScatter => 5.0,
            Self::DepthScatter => 5.0,
            Self::InsertScatter => 5.0,
            Self::ForceError => 10.0,
            Self::ModelError => 5.0,
            Self::NoseShare | Self::EdgeShare => 2.0 / 3.0,
            _ => return None,
        })
    }

    #[inline]
    pub fn is_assumed(self, operation: &Operation) -> bool {
        let is_listed = operation
            .about(self.group())
            .is_some_and(|about| about.assumed.iter().any(|key| key == self.key()));
        is_listed
            || (!matches!(self.group(), Group::Disturbances | Group::Control)
                && !matches!(
                    self,
                    Self::InnerDiameter | Self::NoseShare | Self::EdgeShare
                )
                && self.usual(operation).is_some()
                && self.get(operation).is_none())
    }

    /// Whether it means anything for this kind of work.
    pub fn applies(self, operation: &Operation) -> bool {
        let (kind, is_milling, details) =
            (operation.kind, operation.is_milling(), &operation.details);
        match self {
            Self::Diameter | Self::Emf | Self::InsertThickness => !is_milling,
            Self::HolderWidth | Self::HolderHeight | Self::Overhang | Self::HolderStress => {
                !is_milling
            }
            Self::Width | Self::CutterDiameter | Self::Teeth | Self::MaxChip => is_milling,
            Self::Length => kind != Kind::Facing,
            Self::InnerDiameter => kind == Kind::Facing,
            Self::ReturnTime => details.allowance.is_some(),
            Self::FinishDepth => details.allowance.is_some() && operation.needs_finishing(),
            Self::Tolerance => matches!(kind, Kind::Turning | Kind::Boring),
            Self::DeflectionShare => {
                Self::Tolerance.applies(operation) && details.tolerance.is_some()
            }
            Self::FreeLength => kind == Kind::Turning,
            Self::QuotedLife | Self::TaylorExponent => details.quoted_speed.is_some(),
            _ if self.group() == Group::Scatter => {
                self == Self::Probability || details.probability.is_some()
            }
            _ => true,
        }
    }

    /// A mill's feeds are for each tooth.
    pub fn unit_in(self, operation: &Operation) -> &'static str {
        if matches!(self, Self::SMin | Self::SMax) {
            operation.feed().unit()
        } else {
            self.unit()
        }
    }

    /// Whether `value` would do for this field, with the others as they stand.
    pub fn check(self, operation: &Operation, value: f64) -> Result<(), InputFault> {
        (if self == Self::Teeth {
            check_whole
        } else {
            check_range
        })(value, self.range())?;
        let (is, is_milling) = (|kind| operation.kind == kind, operation.is_milling());
        // The first field is at most so many times the second.
        let pairs = [
            (Self::Depth, 0.5, Self::Diameter, is(Kind::Turning)),
            (Self::Allowance, 0.5, Self::Diameter, is(Kind::Turning)),
            (Self::Allowance, MOST_PASSES as f64, Self::Depth, true),
            (Self::InnerDiameter, 0.999, Self::Diameter, is(Kind::Facing)),
            (Self::Width, 1.0, Self::CutterDiameter, is_milling),
            (Self::NMin, 1.0, Self::NMax, true),
            (Self::SMin, 1.0, Self::SMax, true),
            (Self::FeedRateMin, 1.0, Self::FeedRateMax, true),
        ];
        for (lesser, times, greater, _) in pairs
            .into_iter()
            .filter(|(lesser, _, greater, holds)| *holds && [lesser, greater].contains(&&self))
        {
            let (other, upper) = if self == lesser {
                (greater, true)
            } else {
                (lesser, false)
            };
            let bound = other
                .get(operation)
                .map(|known| if upper { known * times } else { known / times });
            if let Some(bound) = bound.filter(|bound| {
                if upper {
                    value > *bound
                } else {
                    value < *bound
                }
            }) {
                return Err(InputFault::Clashes {
                    other: other.key(),
                    bound,
                    upper,
                });
            }
        }
        Ok(())
    }

    pub fn may_be_empty(self, operation: &Operation) -> bool {
        self.is_optional()
            && !(operation.is_milling() && matches!(self, Self::CutterDiameter | Self::Teeth))
    }
}

impl Operation {
    /// Ranges come first, so that a negative diameter is blamed and not the depth beside it.
    pub fn validate(&self) -> Result<(), FieldError> {
        let values = || {
            Field::ALL
                .iter()
                .filter_map(|field| Some((*field, field.get(self)?)))
        };
        let blame = |field| move |fault| FieldError { field, fault };
        values().try_for_each(|(field, value)| {
            check_range(value, field.range()).map_err(blame(field))
        })?;
        let is_lacking = |field: &&Field| field.get(self).is_none() && !field.may_be_empty(self);
        Field::ALL
            .iter()
            .find(is_lacking)
            .map_or(Ok(()), |field| Err(blame(*field)(InputFault::NotANumber)))?;
        values().try_for_each(|(field, value)| field.check(self, value).map_err(blame(field)))
    }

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
}
