//! The physical quantities that models and plans exchange, with the one unit in which each is kept.

/// Defines `Quantity` from a table with one row for each quantity, so that none can lack an id, a symbol or
/// a unit.
macro_rules! quantities {
    ($($variant:ident $id:literal $symbol:literal $unit:literal;)*) => {
        /// What a number means. A plan supplies a model's inputs by their quantity, whatever they are named.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Quantity {
            $($variant),*
        }

        impl Quantity {
            /// Every quantity, in the order of the table.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Gives its name in saved files, which never changes.
            pub fn id(self) -> &'static str {
                match self {
                    $(Self::$variant => $id),*
                }
            }

            /// Gives its symbol in formulas. What follows `_` is a subscript.
            pub fn symbol(self) -> &'static str {
                match self {
                    $(Self::$variant => $symbol),*
                }
            }

            /// Gives the unit in which its values are kept. It is empty for a quantity that has none.
            pub fn unit(self) -> &'static str {
                match self {
                    $(Self::$variant => $unit),*
                }
            }
        }
    };
}

// The order of the rows is the order of lists in the window. Each row also needs a message `quantity-<id>`
// in `assets/locales/`.
quantities! {
    // Variant        Id                   Symbol    Unit
    Speed             "speed"              "v"       "m/min";
    Feed              "feed"               "s"       "mm/rev";
    Depth             "depth"              "t"       "mm";
    SpindleSpeed      "spindle_speed"      "n"       "rpm";
    Time              "time"               "t_c"     "min";
    RemovalRate       "removal_rate"       "Q"       "cm³/min";
    Force             "force"              "P_z"     "N";
    Power             "power"              "N_c"     "kW";
    Temperature       "temperature"        "Θ"       "°C";
    ToolLife          "tool_life"          "T"       "min";
    Roughness         "roughness"          "Ra"      "µm";
    Hardness          "hardness"           "HB"      "";
    Strength          "strength"           "σ"       "MPa";
    LeadAngle         "lead_angle"         "φ"       "°";
    RakeAngle         "rake_angle"         "γ"       "°";
    NoseRadius        "nose_radius"        "r"       "mm";
    FlankWear         "flank_wear"         "h"       "mm";
    CutWidth          "cut_width"          "b"       "mm";
    FeedPerTooth      "feed_per_tooth"     "s_z"     "mm/tooth";
    FeedForce         "feed_force"         "P_x"     "N";
    RadialForce       "radial_force"       "P_y"     "N";
    Spacing           "spacing"            "Sm"      "mm";
    VickersHardness   "vickers_hardness"   "HV"      "";
    ToolConductivity  "tool_conductivity"  "λ"       "W/(m·K)";
    Emf               "emf"                "E"       "mV";
    SpecificForce     "specific_force"     "k_c1.1"  "MPa";
    ForceExponent     "force_exponent"     "m_c"     "";
    QuotedSpeed       "quoted_speed"       "v_0"     "m/min";
    QuotedLife        "quoted_life"        "T_0"     "min";
    TaylorExponent    "taylor_exponent"    "m"       "";
    MillingWidth      "milling_width"      "B"       "mm";
    CutterDiameter    "cutter_diameter"    "D"       "mm";
    Teeth             "teeth"              "z"       "";
    Engagement        "engagement"         "ψ"       "°";
    ChipThickness     "chip_thickness"     "h_max"   "mm";
    FeedRate          "feed_rate"          "v_f"     "mm/min";
    Torque            "torque"             "M"       "N·m";
    Deflection        "deflection"         "y"       "mm";
    PieceTime         "piece_time"         "t_p"     "min";
    Cost              "cost"               "C"       "";
    ReferenceSpeed    "reference_speed"    "v_0"     "m/min";
    LifeExponent      "life_exponent"      "m"       "";
    Density           "density"            "ρ"       "kg/m³";
    WorkConductivity  "work_conductivity"  "λ"       "W/(m·K)";
    SpecificHeat      "specific_heat"      "c"       "J/(kg·K)";
    MeltingPoint      "melting_point"      "Θ_m"     "°C";
    HeatRise          "heat_rise"          "X"       "°C";
    Calibration       "calibration"        "K"       "";
    PeakForce         "peak_force"         "F"       "N";
    Stress            "stress"             "σ"       "MPa";
    Load              "load"               "N_c/N"   "%";
}

impl Quantity {
    /// Whether a value of zero or less is physically impossible. That holds for a cutting temperature too.
    pub fn is_positive(self) -> bool {
        !matches!(
            self,
            Self::RakeAngle | Self::FlankWear | Self::ForceExponent
        )
    }

    /// Finds a quantity by its name in saved files.
    pub fn from_id(id: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|quantity| quantity.id() == id)
    }
}
