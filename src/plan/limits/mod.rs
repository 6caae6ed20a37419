//! The limits. Each is a file that implements `LimitRule`, and a member of `LimitId`.

mod built_up_edge;
mod chip_thickness;
mod context;
mod cutter_deflection;
mod cutter_strength;
mod deflection;
mod edge_length;
mod estimated_temperature;
mod feed_force;
mod feed_rate;
mod heat_balance;
mod holder_strength;
mod insert_feed;
mod insert_strength;
mod machine_range;
mod nose_feed;
mod own;
mod power;
mod power_curve;
mod rough_deflection;
mod roughness;
mod shortest_life;
mod spacing;
mod speed_table;
mod temperature;
mod tested_range;
mod tool_life;
mod torque;

pub use built_up_edge::{BUILT_UP_EDGE, WORST_BUILT_UP_EDGE};
pub use context::{Context, models_in_use};
use machine_range::MachineRange;
use strum::{EnumIter, IntoEnumIterator};
pub use tool_life::SPEED_FOR_LIFE;

use super::{Bound, Limit, Missing, Operation, Plan, Regime, Warning};
use crate::field::Field;
use crate::units::Quantity;

/// Names a limit. Limits are listed in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumIter)]
pub enum LimitId {
    ToolLife,
    Power,
    Temperature,
    HolderStrength,
    InsertStrength,
    Roughness,
    Spacing,
    NoseFeed,
    EdgeLength,
    ChipThickness,
    Torque,
    FeedRate,
    Deflection,
    ShortestLife,
    EstimatedTemperature,
    InsertFeed,
    CutterStrength,
    CutterDeflection,
    RoughDeflection,
    PowerCurve,
    FeedForce,
    BuiltUpEdge,
    SpeedTable,
    HeatBalance,
    TestedRange,
    NMin,
    NMax,
    SMin,
    SMax,
    /// One of the user's own, by its place among the operation's.
    #[strum(disabled)]
    Own(u8),
}

/// All that is particular to one limit.
pub trait LimitRule: Sync {
    /// Its name in saved files and JSON. It never changes.
    fn key(&self) -> &'static str;

    fn switch(&self) -> Switch;

    /// What it holds, and to what. With no bounds, it has nothing to hold in this operation.
    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing>;

    /// Why its use differs from one part to the next.
    fn scatters(&self) -> Scatters;

    /// The quantities whose models it may rest on.
    fn models(&self) -> &'static [Quantity] {
        &[]
    }

    /// The fields that set its allowed value. The user is told which of them are assumed.
    fn fields(&self) -> &'static [Field] {
        &[]
    }

    /// The requirement of the drawing or of the shop that it enforces.
    fn requirement(&self) -> Option<Field> {
        match self.switch() {
            Switch::WhenGiven(field) => Some(field),
            Switch::On | Switch::Off | Switch::Always => None,
        }
    }

    /// Whether it means anything for this cut, given that the process has it.
    fn concerns(&self, _operation: &Operation) -> bool {
        true
    }

    /// Whether it keeps the speed low enough for the edge to last. A plan with no such limit is no recommendation.
    fn protects_the_edge(&self, _operation: &Operation, _limit: &Limit) -> bool {
        false
    }

    /// Whether going beyond it breaks a tool or a machine. That is said even while its switch is off.
    fn prevents_breakage(&self) -> bool {
        false
    }

    /// What is only estimated when it is held.
    fn estimate(&self, _operation: &Operation, _plan: &Plan) -> Option<Warning> {
        None
    }

    /// A danger at the planned regime that it watches for, even while it is off.
    fn hazard(&self, _operation: &Operation, _plan: &Plan, _regime: Regime) -> Option<Warning> {
        None
    }
}

/// When a limit is held.
#[derive(Clone, Copy, PartialEq)]
pub enum Switch {
    /// It has a switch, which is on in a new operation.
    On,
    /// It has a switch, which is off in a new operation, since it only advises.
    Off,
    /// It is held whenever this field is given.
    WhenGiven(Field),
    /// It is held in every kind of work.
    Always,
}

/// What makes a limit's use differ from one part to the next. All but `Never` also follow hardness and depth.
#[derive(Clone, Copy, PartialEq)]
pub enum Scatters {
    Never,
    WithSizesOnly,
    WithToolLife,
    WithForce,
    WithRadialForce,
    WithTemperature,
    WithSurface,
    WithOwnModel,
}

impl LimitId {
    /// The most limits of the user's own that an operation may have.
    pub const MOST_OWN: usize = 6;

    pub(super) fn rule(self) -> &'static dyn LimitRule {
        match self {
            Self::ToolLife => &tool_life::ToolLife,
            Self::Power => &power::Power,
            Self::Temperature => &temperature::Temperature,
            Self::HolderStrength => &holder_strength::HolderStrength,
            Self::InsertStrength => &insert_strength::InsertStrength,
            Self::Roughness => &roughness::Roughness,
            Self::Spacing => &spacing::Spacing,
            Self::NoseFeed => &nose_feed::NoseFeed,
            Self::EdgeLength => &edge_length::EdgeLength,
            Self::ChipThickness => &chip_thickness::ChipThickness,
            Self::Torque => &torque::Torque,
            Self::FeedRate => &feed_rate::FeedRate,
            Self::Deflection => &deflection::Deflection,
            Self::ShortestLife => &shortest_life::ShortestLife,
            Self::EstimatedTemperature => &estimated_temperature::EstimatedTemperature,
            Self::InsertFeed => &insert_feed::InsertFeed,
            Self::CutterStrength => &cutter_strength::CutterStrength,
            Self::CutterDeflection => &cutter_deflection::CutterDeflection,
            Self::RoughDeflection => &rough_deflection::RoughDeflection,
            Self::PowerCurve => &power_curve::PowerCurve,
            Self::FeedForce => &feed_force::FeedForce,
            Self::BuiltUpEdge => &built_up_edge::BuiltUpEdge,
            Self::SpeedTable => &speed_table::SpeedTable,
            Self::HeatBalance => &heat_balance::HeatBalance,
            Self::TestedRange => &tested_range::TestedRange,
            Self::NMin => &MachineRange::LowestSpeed,
            Self::NMax => &MachineRange::HighestSpeed,
            Self::SMin => &MachineRange::LowestFeed,
            Self::SMax => &MachineRange::HighestFeed,
            Self::Own(place) => &own::OWN[usize::from(place) % Self::MOST_OWN],
        }
    }

    /// Every limit but the user's own.
    pub fn built_in() -> impl Iterator<Item = Self> + Clone {
        Self::iter()
    }

    /// Finds a built-in limit.
    pub fn from_key(key: &str) -> Option<Self> {
        Self::built_in().find(|limit| limit.key() == key)
    }

    pub fn key(self) -> &'static str {
        self.rule().key()
    }

    /// The quantities whose models it may rest on.
    pub fn models(self) -> &'static [Quantity] {
        self.rule().models()
    }

    pub fn is_machine_range(self) -> bool {
        matches!(self, Self::NMin | Self::NMax | Self::SMin | Self::SMax)
    }

    pub fn has_a_switch(self) -> bool {
        matches!(self.rule().switch(), Switch::On | Switch::Off)
    }

    /// Whether a new operation has it switched on.
    pub fn starts_on(self) -> bool {
        self.rule().switch() == Switch::On
    }

    pub(super) fn concerns(self, operation: &Operation) -> bool {
        let rule = self.rule();
        let is_offered = rule.switch() == Switch::Always || operation.process().has_limit(self);
        is_offered && rule.concerns(operation)
    }

    pub(super) fn is_asked_for(self, operation: &Operation) -> bool {
        match self.rule().switch() {
            Switch::On | Switch::Off => operation.limits.contains(&self),
            Switch::WhenGiven(field) => field.get(operation).is_some(),
            Switch::Always => true,
        }
    }
}
