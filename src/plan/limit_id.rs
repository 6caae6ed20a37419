//! The names of the limits.

use super::Field;
use crate::units::Quantity;

macro_rules! limits {
    ($($name:ident $key:literal [$($quantity:ident),*] [$($field:ident),*];)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum LimitId {
            $($name,)*
            /// By its place among the operation's own.
            Own(u8),
        }

        impl LimitId {
            /// But for the user's own.
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// The name in files and JSON.
            pub fn key(self) -> &'static str {
                match self { $(Self::$name => $key,)* Self::Own(place) => Self::OWN[usize::from(place) % Self::OWN.len()] }
            }

            /// The quantities whose models it may rest on.
            pub fn models(self) -> &'static [Quantity] {
                match self { $(Self::$name => &[$(Quantity::$quantity),*],)* Self::Own(_) => &[] }
            }

            /// The fields that set its allowed value.
            pub fn fields(self) -> &'static [Field] {
                match self { $(Self::$name => &[$(Field::$field),*],)* Self::Own(_) => &[] }
            }
        }
    };
}

limits! {
    ToolLife "tool_life" [ToolLife] [ToolLife];
    Power "power" [Force] [Power, Efficiency];
    Temperature "temperature" [Temperature] [MaxTemperature];
    HolderStrength "holder_strength" [Force] [HolderStress, HolderWidth, HolderHeight, Overhang];
    InsertStrength "insert_strength" [Force] [InsertThickness, LeadAngle];
    Roughness "roughness" [Roughness] [MaxRa, NoseRadius];
    Spacing "spacing" [Spacing] [MaxSm];
    NoseFeed "nose_feed" [] [NoseRadius];
    EdgeLength "edge_length" [] [EdgeLength, LeadAngle];
    ChipThickness "chip_thickness" [] [MaxChip];
    Torque "torque" [Force] [Torque];
    FeedRate "feed_rate" [] [FeedRateMin, FeedRateMax];
    Deflection "deflection" [RadialForce, Force] [DeflectionShare, Modulus, FreeLength];
    BuiltUpEdge "built_up_edge" [] [];
    SpeedTable "speed_table" [Speed] [];
    HeatBalance "heat_balance" [] [];
    TestedRange "tested_range" [] [];
    NMin "n_min" [] [NMin];
    NMax "n_max" [] [NMax];
    SMin "s_min" [] [SMin];
    SMax "s_max" [] [SMax];
}

impl LimitId {
    pub const OWN: [&str; 6] = ["own_1", "own_2", "own_3", "own_4", "own_5", "own_6"];

    pub fn is_machine_range(self) -> bool {
        matches!(self, Self::NMin | Self::NMax | Self::SMin | Self::SMax)
    }

    /// Whether it has a switch. The machine's ranges always hold, and the drawing's demands hold when they are given.
    pub fn is_optional(self) -> bool {
        !self.is_machine_range()
            && !matches!(
                self,
                Self::Roughness | Self::Spacing | Self::Deflection | Self::Own(_)
            )
    }

    /// Those that only advise start switched off.
    pub fn is_usual(self) -> bool {
        self.is_optional()
            && !matches!(
                self,
                Self::BuiltUpEdge | Self::SpeedTable | Self::HeatBalance
            )
    }
}
