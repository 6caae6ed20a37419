//! Every field, one to a row.

use super::Group;
use super::WhenEmpty::{self, Assume, Derive, Refused, Unknown, Use};
use crate::units::{Quantity, Span};

/// Makes the enum `Field`, and a function for each column of the table.
macro_rules! fields {
    ($(
        $(#[$doc:meta])*
        $name:ident: $key:literal, $group:ident, $unit:literal, $low:literal..=$high:literal, $empty:expr
        $(=> $quantity:ident)?;
    )*) => {
        /// A number of an operation, or of its material, tool or machine.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Field { $($(#[$doc])* $name),* }

        impl Field {
            pub fn all() -> impl Iterator<Item = Self> + Clone {
                const ALL: &[Field] = &[$(Field::$name),*];
                ALL.iter().copied()
            }

            /// The name in saved files and after `--set`. It never changes.
            pub fn key(self) -> &'static str {
                match self { $(Self::$name => $key),* }
            }

            pub fn group(self) -> Group {
                match self { $(Self::$name => Group::$group),* }
            }

            pub fn unit(self) -> &'static str {
                match self { $(Self::$name => $unit),* }
            }

            /// The range is wide enough for any real job. It catches slips, and keeps every logarithm finite.
            pub fn range(self) -> Span {
                match self { $(Self::$name => Span::new($low, $high)),* }
            }

            pub fn when_empty(self) -> WhenEmpty {
                match self { $(Self::$name => $empty),* }
            }

            /// The field that gives a model's input of this quantity.
            pub fn giving(quantity: Quantity) -> Option<Self> {
                match quantity {
                    $($(Quantity::$quantity => Some(Self::$name),)?)*
                    _ => None,
                }
            }
        }
    };
}

// Name: key, group, unit, range, when empty => the quantity that it gives to models.
fields! {
    /// Of the work, or of the bore, before the cut.
    Diameter: "diameter", Cut, "mm", 0.1..=20_000.0, Refused;
    Length: "length", Cut, "mm", 0.01..=100_000.0, Refused;
    /// With an allowance, the most that a roughing pass may take.
    Depth: "depth", Cut, "mm", 0.001..=100.0, Refused => Depth;

    /// The minutes of cutting that one edge must last.
    ToolLife: "tool_life", Requirements, "min", 0.01..=1_000_000.0, Refused;
    MaxTemperature: "max_temperature", Requirements, "°C", 1.0..=10_000.0, Refused;
    MaxRa: "max_ra", Requirements, "µm", 0.001..=1000.0, Unknown;

    InnerDiameter: "inner_diameter", Cut, "mm", 0.0..=20_000.0, Use(0.0);
    Width: "width", Cut, "mm", 0.001..=2000.0, Derive => MillingWidth;

    Allowance: "allowance", Passes, "mm", 0.001..=1000.0, Unknown;
    FinishDepth: "finish_depth", Passes, "mm", 0.001..=100.0, Derive;
    ReturnTime: "return_time", Passes, "min", 0.0..=1000.0, Assume(0.1);

    MaxSm: "max_sm", Accuracy, "mm", 0.001..=100.0, Unknown;
    Tolerance: "tolerance", Accuracy, "mm", 0.0001..=100.0, Unknown;
    DeflectionShare: "deflection_share", Accuracy, "", 0.01..=1.0, Assume(0.3);
    FreeLength: "free_length", Accuracy, "mm", 0.1..=100_000.0, Derive;

    QuotedSpeed: "quoted_speed", Pair, "m/min", 0.1..=20_000.0, Unknown => QuotedSpeed;
    /// Makers usually quote a speed for 15 minutes.
    QuotedLife: "quoted_life", Pair, "min", 0.1..=10_000.0, Assume(15.0) => QuotedLife;
    TaylorExponent: "taylor_exponent", Pair, "", 0.05..=0.95, Assume(0.25) => TaylorExponent;
    Emf: "emf", Pair, "mV", 0.1..=100.0, Unknown => Emf;

    ChangeTime: "change_time", Economy, "min", 0.01..=10_000.0, Assume(2.0);
    Rate: "rate", Economy, "per min", 0.0001..=1e9, Assume(1.0);
    EdgeCost: "edge_cost", Economy, "", 0.0..=1e9, Assume(5.0);

    /// Two thirds is the rule of thumb, here and for the edge.
    NoseShare: "nose_share", Rules, "", 0.01..=5.0, Use(2.0 / 3.0);
    EdgeShare: "edge_share", Rules, "", 0.01..=1.0, Use(2.0 / 3.0);

    HardSpot: "hard_spot", Disturbances, "%", -80.0..=300.0, Use(50.0);
    SpotAt: "spot_at", Disturbances, "%", 0.0..=100.0, Use(30.0);
    SpotLength: "spot_length", Disturbances, "%", 0.1..=100.0, Use(20.0);
    Step: "step", Disturbances, "%", -95.0..=300.0, Use(10.0);
    StepAt: "step_at", Disturbances, "%", 0.0..=100.0, Use(65.0);
    RunOut: "run_out", Disturbances, "%", 0.0..=95.0, Use(2.0);
    WearGrowth: "wear_growth", Disturbances, "%", 0.0..=300.0, Use(15.0);
    Noise: "noise", Disturbances, "%", 0.0..=100.0, Use(3.0);
    SensorLag: "sensor_lag", Disturbances, "s", 0.0..=60.0, Use(0.1);
    Delay: "delay", Disturbances, "s", 0.0..=60.0, Use(0.1);
    Seed: "seed", Disturbances, "", 0.0..=1e9, Use(1.0);

    TargetLoad: "target_load", Control, "%", 10.0..=200.0, Use(100.0);
    FeedFloor: "feed_floor", Control, "%", 1.0..=100.0, Use(25.0);
    ResponseTime: "response_time", Control, "s", 0.0..=60.0, Use(0.25);

    Probability: "probability", Scatter, "%", 50.0..=99.9, Unknown;
    HardnessScatter: "hardness_scatter", Scatter, "%", 0.0..=50.0, Assume(5.0);
    DepthScatter: "depth_scatter", Scatter, "%", 0.0..=50.0, Assume(5.0);
    InsertScatter: "insert_scatter", Scatter, "%", 0.0..=50.0, Assume(5.0);
    ForceError: "force_error", Scatter, "%", 0.0..=50.0, Assume(10.0);
    ModelError: "model_error", Scatter, "%", 0.0..=50.0, Assume(5.0);

    Strength: "strength", Material, "MPa", 10.0..=5000.0, Unknown => Strength;
    Hardness: "hardness", Material, "HB", 5.0..=1000.0, Unknown => Hardness;
    Vickers: "vickers", Material, "HV", 5.0..=2000.0, Unknown => VickersHardness;
    /// Kienzle's constant, with his exponent below.
    SpecificForce: "kc11", Material, "MPa", 10.0..=20_000.0, Unknown => SpecificForce;
    ForceExponent: "mc", Material, "", 0.0..=0.9, Unknown => ForceExponent;
    Modulus: "modulus", Material, "GPa", 0.1..=1000.0, Unknown;
    /// The highest feed in turning, for a nose radius of 0.8 mm.
    InsertFeed: "insert_feed", Material, "mm/rev", 0.01..=5.0, Unknown;
    /// The thickest chip for a milling insert.
    InsertChip: "insert_chip", Material, "mm", 0.001..=5.0, Unknown;
    /// The thickest chip for a solid end mill, as a share of its diameter.
    EndMillChip: "end_mill_chip", Material, "", 0.0001..=0.1, Unknown;
    Density: "density", Material, "kg/m³", 100.0..=25_000.0, Unknown => Density;
    /// This and the specific heat are at about 500 °C.
    WorkConductivity: "work_conductivity", Material, "W/(m·K)", 0.1..=1000.0, Unknown => WorkConductivity;
    SpecificHeat: "specific_heat", Material, "J/(kg·K)", 50.0..=5000.0, Unknown => SpecificHeat;
    MeltingPoint: "melting_point", Material, "°C", 100.0..=4000.0, Unknown => MeltingPoint;

    CutterDiameter: "cutter_diameter", Tool, "mm", 0.1..=2000.0, Refused => CutterDiameter;
    Teeth: "teeth", Tool, "", 1.0..=200.0, Refused => Teeth;
    /// The thickest chip that a tooth may take.
    MaxChip: "max_chip", Tool, "mm", 0.001..=5.0, Unknown;
    LeadAngle: "lead_angle", Tool, "°", 10.0..=120.0, Refused => LeadAngle;
    RakeAngle: "rake_angle", Tool, "°", -30.0..=40.0, Refused => RakeAngle;
    /// Only an end mill may have a sharp corner.
    NoseRadius: "nose_radius", Tool, "mm", 0.0..=25.0, Refused => NoseRadius;
    EdgeLength: "edge_length", Tool, "mm", 1.0..=100.0, Refused;
    InsertThickness: "insert_thickness", Tool, "mm", 0.01..=100.0, Refused;
    FlankWear: "flank_wear", Tool, "mm", 0.0..=5.0, Refused => FlankWear;
    HolderWidth: "holder_width", Tool, "mm", 1.0..=500.0, Refused;
    HolderHeight: "holder_height", Tool, "mm", 1.0..=500.0, Refused;
    Overhang: "overhang", Tool, "mm", 1.0..=2000.0, Refused;
    /// The holder's bending strength over its safety factor.
    HolderStress: "holder_stress", Tool, "MPa", 1.0..=5000.0, Refused;
    /// The bending stress that a milling cutter's body may bear.
    CutterStress: "cutter_stress", Tool, "MPa", 1.0..=5000.0, Derive;
    Conductivity: "conductivity", Tool, "W/(m·K)", 1.0..=2500.0, Unknown => ToolConductivity;

    /// Of the motor.
    Power: "power", Machine, "kW", 0.001..=10_000.0, Refused;
    Efficiency: "efficiency", Machine, "", 0.01..=1.0, Refused;
    /// At the spindle.
    Torque: "torque", Machine, "N·m", 0.01..=1e7, Unknown;
    /// What the longitudinal feed of a lathe, or the table of a mill, can push.
    FeedForce: "feed_force", Machine, "N", 1.0..=1e7, Unknown;
    CrossFeedForce: "cross_feed_force", Machine, "N", 1.0..=1e7, Unknown;
    NMin: "n_min", Machine, "rpm", 0.01..=200_000.0, Refused;
    NMax: "n_max", Machine, "rpm", 0.01..=200_000.0, Refused;
    /// On a mill, this and the next are for each tooth.
    SMin: "s_min", Machine, "mm/rev", 0.0001..=100.0, Refused;
    SMax: "s_max", Machine, "mm/rev", 0.0001..=100.0, Refused;
    FeedRateMin: "feed_rate_min", Machine, "mm/min", 0.001..=1e6, Unknown;
    FeedRateMax: "feed_rate_max", Machine, "mm/min", 0.001..=1e6, Unknown;
}
