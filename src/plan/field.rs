//! The numbers of an operation that a user sets. The window, `--set` and the file reader all check them here.

use super::Operation;
use crate::catalog::About;
use crate::units::{InputFault, Span, check_range};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Group {
    Cut,
    Requirements,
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
    MaxRa "max_ra" Requirements "µm" 0.001 1000.0 max_ra;
    Strength "strength" Material "MPa" 10.0 5000.0 material.strength;
    Hardness "hardness" Material "HB" 5.0 1000.0 material.hardness;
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
    Power "power" Machine "kW" 0.001 10_000.0 machine.power;
    Efficiency "efficiency" Machine "" 0.01 1.0 machine.efficiency;
    NMin "n_min" Machine "rpm" 0.01 200_000.0 machine.n_min;
    NMax "n_max" Machine "rpm" 0.01 200_000.0 machine.n_max;
    SMin "s_min" Machine "mm/rev" 0.0001 100.0 machine.s_min;
    SMax "s_max" Machine "mm/rev" 0.0001 100.0 machine.s_max;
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

    pub fn is_assumed(self, operation: &Operation) -> bool {
        operation.about(self.group()).is_some_and(|about| about.assumed.iter().any(|key| key == self.key()))
    }

    /// Whether `value` would do for this field, with the others as they stand.
    pub fn check(self, operation: &Operation, value: f64) -> Result<(), InputFault> {
        check_range(value, self.range())?;
        let machine = &operation.machine;
        let (other, bound, upper) = match self {
            Self::Depth => (Self::Diameter, operation.diameter / 2.0, true),
            Self::Diameter => (Self::Depth, operation.depth * 2.0, false),
            Self::NMin => (Self::NMax, machine.n_max, true),
            Self::NMax => (Self::NMin, machine.n_min, false),
            Self::SMin => (Self::SMax, machine.s_max, true),
            Self::SMax => (Self::SMin, machine.s_min, false),
            _ => return Ok(()),
        };
        let holds = if upper { value <= bound } else { value >= bound };
        if holds { Ok(()) } else { Err(InputFault::Clashes { other: other.key(), bound, upper }) }
    }
}

impl Operation {
    /// Ranges come first, so that a negative diameter is blamed and not the depth beside it.
    pub fn validate(&self) -> Result<(), FieldError> {
        let values = || Field::ALL.iter().filter_map(|field| Some((*field, field.get(self)?)));
        let blame = |field| move |fault| FieldError { field, fault };
        values().try_for_each(|(field, value)| check_range(value, field.range()).map_err(blame(field)))?;
        values().try_for_each(|(field, value)| field.check(self, value).map_err(blame(field)))
    }

    pub fn about(&self, group: Group) -> Option<&About> {
        match group {
            Group::Material => Some(&self.material.about),
            Group::Tool => Some(&self.tool.about),
            Group::Machine => Some(&self.machine.about),
            Group::Cut | Group::Requirements => None,
        }
    }

    pub fn about_mut(&mut self, group: Group) -> Option<&mut About> {
        match group {
            Group::Material => Some(&mut self.material.about),
            Group::Tool => Some(&mut self.tool.about),
            Group::Machine => Some(&mut self.machine.about),
            Group::Cut | Group::Requirements => None,
        }
    }
}
