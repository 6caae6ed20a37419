//! The limits of a plan, each a power law held against an allowed value.

use super::laws::{Laws, Missing};
use super::polygon::HalfPlane;
use super::{Field, Operation, Regime, rules};
use crate::model::PowerLaw;
use crate::model::formula::Scalar;
use crate::units::Quantity;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum LimitId {
    ToolLife,
    Power,
    Temperature,
    HolderStrength,
    InsertStrength,
    Roughness,
    NoseFeed,
    EdgeLength,
    NMin,
    NMax,
    SMin,
    SMax,
}

impl LimitId {
    pub const ALL: [Self; 12] = [
        Self::ToolLife,
        Self::Power,
        Self::Temperature,
        Self::HolderStrength,
        Self::InsertStrength,
        Self::Roughness,
        Self::NoseFeed,
        Self::EdgeLength,
        Self::NMin,
        Self::NMax,
        Self::SMin,
        Self::SMax,
    ];

    /// Its name in files and JSON, the quantity that it limits, and the fields that set its allowed value.
    fn facts(self) -> (&'static str, Quantity, &'static [Field]) {
        use Field as F;
        match self {
            Self::ToolLife => ("tool_life", Quantity::ToolLife, &[F::ToolLife]),
            Self::Power => ("power", Quantity::Power, &[F::Power, F::Efficiency]),
            Self::Temperature => ("temperature", Quantity::Temperature, &[F::MaxTemperature]),
            Self::HolderStrength => {
                ("holder_strength", Quantity::Force, &[F::HolderStress, F::HolderWidth, F::HolderHeight, F::Overhang])
            }
            Self::InsertStrength => ("insert_strength", Quantity::Force, &[F::InsertThickness, F::LeadAngle]),
            Self::Roughness => ("roughness", Quantity::Roughness, &[F::MaxRa, F::NoseRadius]),
            Self::NoseFeed => ("nose_feed", Quantity::Feed, &[F::NoseRadius]),
            Self::EdgeLength => ("edge_length", Quantity::CutWidth, &[F::EdgeLength, F::LeadAngle]),
            Self::NMin => ("n_min", Quantity::SpindleSpeed, &[F::NMin]),
            Self::NMax => ("n_max", Quantity::SpindleSpeed, &[F::NMax]),
            Self::SMin => ("s_min", Quantity::Feed, &[F::SMin]),
            Self::SMax => ("s_max", Quantity::Feed, &[F::SMax]),
        }
    }

    pub fn key(self) -> &'static str {
        self.facts().0
    }

    pub fn quantity(self) -> Quantity {
        self.facts().1
    }

    pub fn fields(self) -> &'static [Field] {
        self.facts().2
    }

    pub fn is_machine_range(self) -> bool {
        matches!(self, Self::NMin | Self::NMax | Self::SMin | Self::SMax)
    }

    /// Whether it has a switch. The machine's ranges always hold, and roughness holds when an Ra is asked for.
    pub fn is_optional(self) -> bool {
        !self.is_machine_range() && self != Self::Roughness
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Limit {
    pub id: LimitId,
    /// The limited quantity, over v and s.
    pub demand: PowerLaw,
    pub allowed: f64,
    /// use = (demand / allowed) to this power: 1 for a ceiling, −1 for a floor. For tool life it is −m, which makes
    /// the use a ratio of speeds, as the handbooks state that limit.
    pub sense: f64,
    /// Over X₁ = ln n and X₂ = ln s. Its excess is the logarithm of the use.
    pub plane: HalfPlane,
}

impl Limit {
    pub(super) fn new(id: LimitId, operation: &Operation, laws: &Laws) -> Result<Self, Missing> {
        let Operation { tool, machine, depth, .. } = operation;
        let constant = PowerLaw::constant;
        let spindle = || rules::SPINDLE.of([PowerLaw::SPEED, constant(operation.diameter)]);
        let (demand, allowed, sense) = match id {
            LimitId::ToolLife => {
                let life = laws.get(Quantity::ToolLife)?;
                (life, operation.tool_life, 1.0 / life.speed)
            }
            LimitId::Power => {
                (laws.get(Quantity::Power)?, rules::SPINDLE_POWER.of([machine.power, machine.efficiency]), 1.0)
            }
            LimitId::Temperature => (laws.get(Quantity::Temperature)?, operation.max_temperature, 1.0),
            LimitId::HolderStrength => {
                let section = [tool.holder_stress, tool.holder_width, tool.holder_height, tool.overhang];
                (laws.get(Quantity::Force)?, rules::HOLDER_FORCE.of(section), 1.0)
            }
            LimitId::InsertStrength => {
                // The handbook's inequality takes the force without its speed term.
                let force = PowerLaw { speed: 0.0, ..laws.get(Quantity::Force)? };
                (force, rules::INSERT_FORCE.of([tool.insert_thickness, *depth, tool.lead_angle]), 1.0)
            }
            LimitId::Roughness => (laws.get(Quantity::Roughness)?, operation.max_ra.ok_or(Missing::NoModel)?, 1.0),
            LimitId::NoseFeed => (PowerLaw::FEED, rules::NOSE_FEED.of([tool.nose_radius]), 1.0),
            LimitId::EdgeLength => {
                let width = rules::CUT_WIDTH.of([*depth, tool.lead_angle]);
                (constant(width), rules::USABLE_EDGE.of([tool.edge_length]), 1.0)
            }
            LimitId::NMin => (spindle(), machine.n_min, -1.0),
            LimitId::NMax => (spindle(), machine.n_max, 1.0),
            LimitId::SMin => (PowerLaw::FEED, machine.s_min, -1.0),
            LimitId::SMax => (PowerLaw::FEED, machine.s_max, 1.0),
        };
        let at_one_rpm = demand.factor.ln() + demand.speed * operation.speed_per_rpm().ln();
        // Adding zero turns −0 into 0.
        let plane = HalfPlane {
            a1: sense * demand.speed + 0.0,
            a2: sense * demand.feed + 0.0,
            b: sense * (allowed.ln() - at_one_rpm),
        };
        Ok(Self { id, demand, allowed, sense, plane })
    }

    /// 1 on the limit's line, and more beyond it.
    pub fn use_at(&self, regime: Regime) -> f64 {
        self.plane.excess([regime.n.ln(), regime.s.ln()]).exp()
    }

    pub fn binds(&self, regime: Regime) -> bool {
        (self.use_at(regime) - 1.0).abs() < 1e-7
    }

    pub fn is_broken_by(&self, regime: Regime) -> bool {
        self.use_at(regime) > 1.0 + 1e-9
    }

    pub fn is_ceiling(&self) -> bool {
        self.sense > 0.0
    }

    pub(super) fn demand_at_use(&self, used: f64) -> f64 {
        self.allowed * used.powf(1.0 / self.sense)
    }
}
