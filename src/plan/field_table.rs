//! Every number of an operation: its name, its group, its unit, its range and its place.

use super::{Group, Operation};
use crate::units::Span;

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

            pub(super) fn write(self, operation: &mut Operation, value: Option<f64>) {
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
    HardSpot "hard_spot" Disturbances "%" -80.0 300.0 details.hard_spot;
    SpotAt "spot_at" Disturbances "%" 0.0 100.0 details.spot_at;
    SpotLength "spot_length" Disturbances "%" 0.1 100.0 details.spot_length;
    Step "step" Disturbances "%" -95.0 300.0 details.step;
    StepAt "step_at" Disturbances "%" 0.0 100.0 details.step_at;
    RunOut "run_out" Disturbances "%" 0.0 95.0 details.run_out;
    WearGrowth "wear_growth" Disturbances "%" 0.0 300.0 details.wear_growth;
    Noise "noise" Disturbances "%" 0.0 100.0 details.noise;
    SensorLag "sensor_lag" Disturbances "s" 0.0 60.0 details.sensor_lag;
    Delay "delay" Disturbances "s" 0.0 60.0 details.delay;
    Seed "seed" Disturbances "" 0.0 1e9 details.seed;
    TargetLoad "target_load" Control "%" 10.0 200.0 details.target_load;
    FeedFloor "feed_floor" Control "%" 1.0 100.0 details.feed_floor;
    ResponseTime "response_time" Control "s" 0.0 60.0 details.response_time;
    Probability "probability" Scatter "%" 50.0 99.9 details.probability;
    HardnessScatter "hardness_scatter" Scatter "%" 0.0 50.0 details.hardness_scatter;
    DepthScatter "depth_scatter" Scatter "%" 0.0 50.0 details.depth_scatter;
    InsertScatter "insert_scatter" Scatter "%" 0.0 50.0 details.insert_scatter;
    ForceError "force_error" Scatter "%" 0.0 50.0 details.force_error;
    ModelError "model_error" Scatter "%" 0.0 50.0 details.model_error;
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
