use std::collections::{BTreeMap, BTreeSet};

use super::{Field, LimitId, rules};
use crate::bilingual::Bilingual;
use crate::catalog::{Machine, Material, ModelUse, Tool};
use crate::model::Process;
use crate::units::{Quantity, Span};

/// An enum whose members have names for files, the command line and messages. The first is the usual one.
macro_rules! choices {
    ($(#[$doc:meta])* $name:ident { $first:ident $first_id:literal, $($member:ident $id:literal),* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum $name { #[default] $first, $($member),* }

        impl $name {
            pub const ALL: &[Self] = &[Self::$first, $(Self::$member),*];

            pub fn id(self) -> &'static str {
                match self { Self::$first => $first_id, $(Self::$member => $id),* }
            }

            pub fn from_id(id: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|member| member.id() == id)
            }
        }
    };
}

choices!(Kind {
    Turning "turning", Facing "facing", Boring "boring",
    EndMilling "end_milling", ShoulderMilling "shoulder_milling", FaceMilling "face_milling"
});
choices!(Objective { Productivity "productivity", Time "time", Cost "cost" });
choices!(
    /// How a turned part is held.
    Holding { Chuck "chuck", Centres "centres", Both "chuck_and_centre" }
);

/// Lengths are in mm.
#[derive(Clone, Debug, PartialEq)]
pub struct Operation {
    pub name: Bilingual,
    pub kind: Kind,
    pub finishing: bool,
    pub objective: Objective,
    pub material: Material,
    pub tool: Tool,
    pub machine: Machine,
    /// Of the work, or of the bore, before the cut.
    pub diameter: f64,
    pub length: f64,
    /// With an allowance, the most that a roughing pass may take.
    pub depth: f64,
    /// Minutes of cutting that one edge must last.
    pub tool_life: f64,
    /// °C.
    pub max_temperature: f64,
    pub holding: Holding,
    pub details: Details,
    /// The optional limits that are switched on. Listing these, and not those switched off, keeps a saved
    /// project's answer the same when the program learns a new limit.
    pub limits: BTreeSet<LimitId>,
    /// Where the user has overruled the choice of a model: its place among the material's.
    pub chosen: BTreeMap<Quantity, usize>,
    pub own_limits: Vec<OwnLimit>,
}

/// The numbers that may be left out. `Field` has their units, and the usual values of those that have one.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Details {
    pub max_ra: Option<f64>,
    pub max_sm: Option<f64>,
    pub inner_diameter: Option<f64>,
    pub width: Option<f64>,
    pub allowance: Option<f64>,
    pub finish_depth: Option<f64>,
    pub return_time: Option<f64>,
    pub tolerance: Option<f64>,
    pub deflection_share: Option<f64>,
    pub free_length: Option<f64>,
    pub quoted_speed: Option<f64>,
    pub quoted_life: Option<f64>,
    pub taylor_exponent: Option<f64>,
    pub emf: Option<f64>,
    pub change_time: Option<f64>,
    pub rate: Option<f64>,
    pub edge_cost: Option<f64>,
    pub nose_share: Option<f64>,
    pub edge_share: Option<f64>,
    pub hard_spot: Option<f64>,
    pub spot_at: Option<f64>,
    pub spot_length: Option<f64>,
    pub step: Option<f64>,
    pub step_at: Option<f64>,
    pub run_out: Option<f64>,
    pub wear_growth: Option<f64>,
    pub noise: Option<f64>,
    pub sensor_lag: Option<f64>,
    pub delay: Option<f64>,
    pub seed: Option<f64>,
    pub target_load: Option<f64>,
    pub feed_floor: Option<f64>,
    pub response_time: Option<f64>,
    pub probability: Option<f64>,
    pub hardness_scatter: Option<f64>,
    pub depth_scatter: Option<f64>,
    pub insert_scatter: Option<f64>,
    pub force_error: Option<f64>,
    pub model_error: Option<f64>,
}

/// An output of any model, held to a value.
#[derive(Clone, Debug, PartialEq)]
pub struct OwnLimit {
    pub used: ModelUse,
    pub output: usize,
    pub value: f64,
    pub is_ceiling: bool,
}

impl OwnLimit {
    /// Limits are held in logarithms, so the value must be positive.
    pub const VALUES: Span = Span::new(1e-12, 1e12);
}

/// A point of the plan: v in m/min, n in rpm, and the cutting time in minutes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Regime {
    pub v: f64,
    /// In mm, for each turn or for each tooth, as `feed` says.
    pub s: f64,
    pub n: f64,
    pub time: f64,
    pub feed: Quantity,
}

impl Regime {
    /// Where it lies among the half-planes.
    pub fn point(self) -> [f64; 2] {
        [self.n.ln(), self.s.ln()]
    }
}

impl Kind {
    pub fn process(self) -> Process {
        if matches!(self, Self::Turning | Self::Facing | Self::Boring) {
            Process::Turning
        } else {
            Process::Milling
        }
    }
}

impl Holding {
    /// k in the deflection P·L³/(k·E·I).
    pub fn stiffness(self) -> f64 {
        [3.0, 48.0, 110.0][self as usize]
    }
}

impl Operation {
    pub fn is_milling(&self) -> bool {
        self.kind.process() == Process::Milling
    }

    /// Whether a limit means anything for this kind of work.
    pub fn knows(&self, limit: LimitId) -> bool {
        match limit {
            LimitId::HolderStrength
            | LimitId::InsertStrength
            | LimitId::SpeedTable
            | LimitId::HeatBalance => !self.is_milling(),
            LimitId::ChipThickness => self.is_milling(),
            LimitId::Deflection => matches!(self.kind, Kind::Turning | Kind::Boring),
            LimitId::BuiltUpEdge => self.finishing && self.material.ductile,
            _ => true,
        }
    }

    pub fn applies(&self, limit: LimitId) -> bool {
        self.knows(limit)
            && match limit {
                LimitId::Roughness => self.details.max_ra.is_some(),
                LimitId::Spacing => self.details.max_sm.is_some(),
                LimitId::Deflection => self.details.tolerance.is_some(),
                LimitId::Own(place) => usize::from(place) < self.own_limits.len(),
                _ => !limit.is_optional() || self.limits.contains(&limit),
            }
    }

    /// The given value of a field, or else its usual one.
    pub fn value(&self, field: Field) -> f64 {
        field
            .get(self)
            .or_else(|| field.usual(self))
            .unwrap_or(f64::NAN)
    }

    /// Where the speed is highest. Facing is planned at a constant rpm, so that is the rim.
    pub fn cutting_diameter(&self) -> f64 {
        match self.kind {
            Kind::Turning | Kind::Facing => self.diameter,
            Kind::Boring => self.diameter + 2.0 * self.depth,
            _ => self.value(Field::CutterDiameter),
        }
    }

    /// The diameter that one pass leaves, where the work has one.
    pub fn size_after(&self) -> Option<f64> {
        match self.kind {
            Kind::Turning => Some(self.diameter - 2.0 * self.depth),
            Kind::Boring => Some(self.diameter + 2.0 * self.depth),
            _ => None,
        }
    }

    pub fn travel(&self) -> f64 {
        if self.kind == Kind::Facing {
            (self.diameter - self.value(Field::InnerDiameter)) / 2.0
        } else {
            self.length
        }
    }

    pub fn teeth(&self) -> f64 {
        if self.is_milling() {
            self.value(Field::Teeth)
        } else {
            1.0
        }
    }

    /// The angle, in degrees, over which a milling tooth cuts. A face mill is taken as centred on the work.
    pub fn engagement(&self) -> f64 {
        let share = (self.value(Field::Width) / self.cutting_diameter()).min(1.0);
        (if self.kind == Kind::FaceMilling {
            2.0 * share.asin()
        } else {
            (1.0 - 2.0 * share).acos()
        })
        .to_degrees()
    }

    /// The angle of the tooth at which the chip is thickest.
    pub fn thickest_at(&self) -> f64 {
        if self.kind == Kind::FaceMilling {
            90.0
        } else {
            self.engagement().min(90.0)
        }
    }

    pub fn feed(&self) -> Quantity {
        if self.is_milling() {
            Quantity::FeedPerTooth
        } else {
            Quantity::Feed
        }
    }

    /// The cutting speed at 1 rpm.
    pub fn speed_per_rpm(&self) -> f64 {
        rules::SPEED.of([self.cutting_diameter(), 1.0])
    }

    pub fn regime(&self, n: f64, s: f64) -> Regime {
        Regime {
            v: n * self.speed_per_rpm(),
            s,
            n,
            time: rules::TIME.of([self.travel(), n, s * self.teeth()]),
            feed: self.feed(),
        }
    }

    /// What belonged to the pair of tool and material that is being given up.
    pub fn forget_pair(&mut self) {
        (self.details.quoted_speed, self.details.emf) = (None, None);
        self.chosen.clear();
    }
}
