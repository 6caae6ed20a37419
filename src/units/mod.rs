//! Physical quantities, the one unit in which each is kept, and numbers as people type and read them.

mod check;
mod convert;
pub mod number;

pub use check::{InputFault, check_range, check_whole};
pub use convert::{Conversion, in_inches};

macro_rules! quantities {
    ($($name:ident $id:literal $symbol:literal $unit:literal;)*) => {
        /// What a number means. A plan feeds a model's inputs by their quantity, whatever they are named.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Quantity { $($name),* }

        impl Quantity {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// The name in saved files. It never changes.
            pub fn id(self) -> &'static str {
                match self { $(Self::$name => $id),* }
            }

            /// What follows `_` is a subscript.
            pub fn symbol(self) -> &'static str {
                match self { $(Self::$name => $symbol),* }
            }

            pub fn unit(self) -> &'static str {
                match self { $(Self::$name => $unit),* }
            }
        }
    };
}

quantities! {
    Speed "speed" "v" "m/min";
    Feed "feed" "s" "mm/rev";
    Depth "depth" "t" "mm";
    SpindleSpeed "spindle_speed" "n" "rpm";
    Time "time" "t_c" "min";
    RemovalRate "removal_rate" "Q" "cm³/min";
    Force "force" "P_z" "N";
    Power "power" "N_c" "kW";
    Temperature "temperature" "Θ" "°C";
    ToolLife "tool_life" "T" "min";
    Roughness "roughness" "Ra" "µm";
    Hardness "hardness" "HB" "";
    Strength "strength" "σ" "MPa";
    LeadAngle "lead_angle" "φ" "°";
    RakeAngle "rake_angle" "γ" "°";
    NoseRadius "nose_radius" "r" "mm";
    FlankWear "flank_wear" "h" "mm";
    CutWidth "cut_width" "b" "mm";
    FeedPerTooth "feed_per_tooth" "s_z" "mm/tooth";
    FeedForce "feed_force" "P_x" "N";
    RadialForce "radial_force" "P_y" "N";
    Spacing "spacing" "Sm" "mm";
    VickersHardness "vickers_hardness" "HV" "";
    ToolConductivity "tool_conductivity" "λ" "W/(m·K)";
    Emf "emf" "E" "mV";
    SpecificForce "specific_force" "k_c1.1" "MPa";
    ForceExponent "force_exponent" "m_c" "";
    QuotedSpeed "quoted_speed" "v_0" "m/min";
    QuotedLife "quoted_life" "T_0" "min";
    TaylorExponent "taylor_exponent" "m" "";
    MillingWidth "milling_width" "B" "mm";
    CutterDiameter "cutter_diameter" "D" "mm";
    Teeth "teeth" "z" "";
    Engagement "engagement" "ψ" "°";
    ChipThickness "chip_thickness" "h_max" "mm";
    FeedRate "feed_rate" "v_f" "mm/min";
    Torque "torque" "M" "N·m";
    Deflection "deflection" "y" "mm";
    PieceTime "piece_time" "t_p" "min";
    Cost "cost" "C" "";
}

impl Quantity {
    /// Whether zero or less is impossible. A cutting temperature counts as such.
    pub fn is_positive(self) -> bool {
        !matches!(
            self,
            Self::RakeAngle | Self::FlankWear | Self::ForceExponent
        )
    }

    pub fn from_id(id: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|quantity| quantity.id() == id)
    }
}

/// A closed range of values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub low: f64,
    pub high: f64,
}

impl Span {
    pub const fn new(low: f64, high: f64) -> Self {
        Self { low, high }
    }

    /// The smallest span that holds every finite value.
    pub fn around(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        values
            .into_iter()
            .filter(|value| value.is_finite())
            .fold(None, |span, value| {
                let Self { low, high } = span.unwrap_or(Self::new(value, value));
                Some(Self::new(low.min(value), high.max(value)))
            })
    }

    /// Forgives rounding, so that a computed value on the border counts as inside.
    pub fn contains(self, value: f64) -> bool {
        (self.low - 1e-9 * self.low.abs()..=self.high + 1e-9 * self.high.abs()).contains(&value)
    }

    /// Widened, if need be, to hold a value.
    pub fn with(self, value: f64) -> Self {
        Self::new(self.low.min(value), self.high.max(value))
    }

    pub fn width(self) -> f64 {
        self.high - self.low
    }

    pub fn at(self, fraction: f64) -> f64 {
        self.low + fraction * self.width()
    }
}
