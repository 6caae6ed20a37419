//! The numbers of an operation that a user sets. The window, `--set` and the file reader all check them here.

use super::passes::MOST_PASSES;
use super::{Kind, Operation};
use crate::catalog::About;
use crate::units::{InputFault, Span, check_range};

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
}

/// Lets the table below treat required and optional numbers alike.
trait Slot {
    const OPTIONAL: bool;
    fn read(&self) -> Option<f64>;
    fn write(&mut self, value: Option<f64>);
}

impl Slot for f64 {
    const OPTIONAL: bool = false;

    fn read(&self) -> Option<f64> {
        Some(*self)
    }

    fn write(&mut self, value: Option<f64>) {
        *self = value.unwrap_or(*self);
    }
}

impl Slot for Option<f64> {
    const OPTIONAL: bool = true;

    fn read(&self) -> Option<f64> {
        *self
    }

    fn write(&mut self, value: Option<f64>) {
        *self = value;
    }
}

fn is_optional<S: Slot>(_: impl Fn(&Operation) -> &S) -> bool {
    S::OPTIONAL
}

macro_rules! fields {
    ($($name:ident $key:literal $group:ident $unit:literal $low:literal $high:literal $($path:ident).+;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Field { $($name),* }

        impl Field {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// The name in project files and after `--set`.
            pub fn key(self) -> &'static str {
                match self { $(Self::$name => $key),* }
            }

            pub fn group(self) -> Group {
                match self { $(Self::$name => Group::$group),* }
            }

            pub fn unit(self) -> &'static str {
                match self { $(Self::$name => $unit),* }
            }

            /// Wide enough for any real job. It catches slips, and keeps every logarithm finite.
            pub fn range(self) -> Span {
                match self { $(Self::$name => Span::new($low, $high)),* }
            }

            /// Whether it may be left empty.
            pub fn is_optional(self) -> bool {
                match self { $(Self::$name => is_optional(|operation| &operation.$($path).+)),* }
            }

            pub fn get(self, operation: &Operation) -> Option<f64> {
                match self { $(Self::$name => operation.$($path).+.read()),* }
            }

            fn write(self, operation: &mut Operation, value: Option<f64>) {
                match self { $(Self::$name => operation.$($path).+.write(value)),* }
            }
        }
    };
}

fields! {
    Diameter "diameter" Cut "mm" 0.1 20_000.0 diameter;
    Length "length" Cut "mm" 0.01 100_000.0 length;
    Depth "depth" Cut "mm" 0.001 100.0 depth;
    ToolLife "tool_life" Requirements "min" 0.01 1_000_000.0 tool_life;
    MaxTemperature "max_temperature" Requirements "°C" 1.0 10_000.0 max_temperature;
    MaxRa "max_ra" Requirements "µm" 0.001 1000.0 details.max_ra;
    InnerDiameter "inner_diameter" Cut "mm" 0.0 20_000.0 details.inner_diameter;
    Width "width" Cut "mm" 0.001 2000.0 details.width;
    Allowance "allowance" Passes "mm" 0.001 1000.0 details.allowance;
    FinishDepth "finish_depth" Passes "mm" 0.001 100.0 details.finish_depth;
    ReturnTime "return_time" Passes "min" 0.0 1000.0 details.return_time;
    MaxSm "max_sm" Accuracy "mm" 0.001 100.0 details.max_sm;
    Tolerance "tolerance" Accuracy "mm" 0.0001 100.0 details.tolerance;
    DeflectionShare "deflection_share" Accuracy "" 0.01 1.0 details.deflection_share;
    FreeLength "free_length" Accuracy "mm" 0.1 100_000.0 details.free_length;
    QuotedSpeed "quoted_speed" Pair "m/min" 0.1 20_000.0 details.quoted_speed;
    QuotedLife "quoted_life" Pair "min" 0.1 10_000.0 details.quoted_life;
    TaylorExponent "taylor_exponent" Pair "" 0.05 0.95 details.taylor_exponent;
    Emf "emf" Pair "mV" 0.1 100.0 details.emf;
    ChangeTime "change_time" Economy "min" 0.01 10_000.0 details.change_time;
    Rate "rate" Economy "per min" 0.0001 1e9 details.rate;
    EdgeCost "edge_cost" Economy "" 0.0 1e9 details.edge_cost;
    NoseShare "nose_share" Rules "" 0.01 5.0 details.nose_share;
    EdgeShare "edge_share" Rules "" 0.01 1.0 details.edge_share;
    Strength "strength" Material "MPa" 10.0 5000.0 material.strength;
    Hardness "hardness" Material "HB" 5.0 1000.0 material.hardness;
    Vickers "vickers" Material "HV" 5.0 2000.0 material.vickers;
    SpecificForce "kc11" Material "MPa" 10.0 20_000.0 material.kc11;
    ForceExponent "mc" Material "" 0.0 0.9 material.mc;
    Modulus "modulus" Material "GPa" 0.1 1000.0 material.modulus;
    CutterDiameter "cutter_diameter" Tool "mm" 0.1 2000.0 tool.cutter_diameter;
    Teeth "teeth" Tool "" 1.0 200.0 tool.teeth;
    MaxChip "max_chip" Tool "mm" 0.001 5.0 tool.max_chip;
    LeadAngle "lead_angle" Tool "°" 10.0 120.0 tool.lead_angle;
    RakeAngle "rake_angle" Tool "°" -30.0 40.0 tool.rake_angle;
    NoseRadius "nose_radius" Tool "mm" 0.01 25.0 tool.nose_radius;
    EdgeLength "edge_length" Tool "mm" 1.0 100.0 tool.edge_length;
    InsertThickness "insert_thickness" Tool "mm" 0.01 100.0 tool.insert_thickness;
    FlankWear "flank_wear" Tool "mm" 0.0 5.0 tool.flank_wear;
    HolderWidth "holder_width" Tool "mm" 1.0 500.0 tool.holder_width;
    HolderHeight "holder_height" Tool "mm" 1.0 500.0 tool.holder_height;
    Overhang "overhang" Tool "mm" 1.0 2000.0 tool.overhang;
    HolderStress "holder_stress" Tool "MPa" 1.0 5000.0 tool.holder_stress;
    Conductivity "conductivity" Tool "W/(m·K)" 1.0 2500.0 tool.conductivity;
    Power "power" Machine "kW" 0.001 10_000.0 machine.power;
    Efficiency "efficiency" Machine "" 0.01 1.0 machine.efficiency;
    Torque "torque" Machine "N·m" 0.01 1e7 machine.torque;
    NMin "n_min" Machine "rpm" 0.01 200_000.0 machine.n_min;
    NMax "n_max" Machine "rpm" 0.01 200_000.0 machine.n_max;
    SMin "s_min" Machine "mm/rev" 0.0001 100.0 machine.s_min;
    SMax "s_max" Machine "mm/rev" 0.0001 100.0 machine.s_max;
    FeedRateMin "feed_rate_min" Machine "mm/min" 0.001 1e6 machine.feed_rate_min;
    FeedRateMax "feed_rate_max" Machine "mm/min" 0.001 1e6 machine.feed_rate_max;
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
            Self::Width => operation.tool.cutter_diameter? * if operation.kind == Kind::EndMilling { 1.0 } else { 0.5 },
            Self::FinishDepth => 0.5,
            Self::ReturnTime => 0.1,
            Self::DeflectionShare => 0.3,
            Self::FreeLength => operation.length,
            Self::QuotedLife => 15.0,
            Self::TaylorExponent => 0.25,
            Self::ChangeTime => 2.0,
            Self::Rate => 1.0,
            Self::EdgeCost => 5.0,
            Self::NoseShare | Self::EdgeShare => 2.0 / 3.0,
            _ => return None,
        })
    }

    pub fn is_assumed(self, operation: &Operation) -> bool {
        let is_listed =
            operation.about(self.group()).is_some_and(|about| about.assumed.iter().any(|key| key == self.key()));
        is_listed
            || (self.get(operation).is_none()
                && self.usual(operation).is_some()
                && !matches!(self, Self::InnerDiameter | Self::NoseShare | Self::EdgeShare))
    }

    /// Whether it means anything for this kind of work.
    pub fn applies(self, operation: &Operation) -> bool {
        let (kind, is_milling, details) = (operation.kind, operation.is_milling(), &operation.details);
        match self {
            Self::Diameter | Self::Emf | Self::InsertThickness => !is_milling,
            Self::HolderWidth | Self::HolderHeight | Self::Overhang | Self::HolderStress => !is_milling,
            Self::Width | Self::CutterDiameter | Self::Teeth | Self::MaxChip => is_milling,
            Self::Length => kind != Kind::Facing,
            Self::InnerDiameter => kind == Kind::Facing,
            Self::ReturnTime => details.allowance.is_some(),
            Self::FinishDepth => details.allowance.is_some() && operation.needs_finishing(),
            Self::Tolerance => matches!(kind, Kind::Turning | Kind::Boring),
            Self::DeflectionShare => Self::Tolerance.applies(operation) && details.tolerance.is_some(),
            Self::FreeLength => kind == Kind::Turning && details.tolerance.is_some(),
            Self::QuotedLife | Self::TaylorExponent => details.quoted_speed.is_some(),
            _ => true,
        }
    }

    /// A mill's feeds are for each tooth.
    pub fn unit_in(self, operation: &Operation) -> &'static str {
        if matches!(self, Self::SMin | Self::SMax) { operation.feed().unit() } else { self.unit() }
    }

    /// Whether `value` would do for this field, with the others as they stand.
    pub fn check(self, operation: &Operation, value: f64) -> Result<(), InputFault> {
        check_range(value, self.range())?;
        if self == Self::Teeth && value.fract() != 0.0 {
            return Err(InputFault::NotWhole);
        }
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
        for (lesser, times, greater, _) in
            pairs.into_iter().filter(|(lesser, _, greater, holds)| *holds && [lesser, greater].contains(&&self))
        {
            let (other, upper) = if self == lesser { (greater, true) } else { (lesser, false) };
            let bound = other.get(operation).map(|known| if upper { known * times } else { known / times });
            if let Some(bound) = bound.filter(|bound| if upper { value > *bound } else { value < *bound }) {
                return Err(InputFault::Clashes { other: other.key(), bound, upper });
            }
        }
        Ok(())
    }

    pub fn may_be_empty(self, operation: &Operation) -> bool {
        self.is_optional() && !(operation.is_milling() && matches!(self, Self::CutterDiameter | Self::Teeth))
    }
}

impl Operation {
    /// Ranges come first, so that a negative diameter is blamed and not the depth beside it.
    pub fn validate(&self) -> Result<(), FieldError> {
        let values = || Field::ALL.iter().filter_map(|field| Some((*field, field.get(self)?)));
        let blame = |field| move |fault| FieldError { field, fault };
        values().try_for_each(|(field, value)| check_range(value, field.range()).map_err(blame(field)))?;
        let is_lacking = |field: &&Field| field.get(self).is_none() && !field.may_be_empty(self);
        Field::ALL.iter().find(is_lacking).map_or(Ok(()), |field| Err(blame(*field)(InputFault::NotANumber)))?;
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
