//! One cut as its user describes it.

use std::collections::{BTreeMap, BTreeSet};

use strum::{EnumString, IntoStaticStr, VariantArray};

use super::process::{Geometry, Process};
use super::{Kind, LimitId, Regime};
use crate::bilingual::Bilingual;
use crate::catalog::{Machine, Material, ModelUse, Observation, Shape, Tool};
use crate::field::{Field, Group, Numbers};
use crate::model::ToolMaterial;
use crate::units::{Quantity, Span};

/// A cut: what is cut, with what, and what is asked of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Operation {
    pub name: Bilingual,
    pub kind: Kind,
    pub finishing: bool,
    pub objective: Objective,
    pub holding: Holding,
    pub skin: Skin,
    /// Whether the edge leaves and enters the metal in turning, as over a keyway.
    pub interrupted: bool,
    /// Its own fields, of every group but those of the material, the tool and the machine.
    pub numbers: Numbers,
    pub material: Material,
    pub tool: Tool,
    pub machine: Machine,
    /// The optional limits that are switched on. Listing these, and not those switched off, keeps a saved
    /// project's answer the same when the program learns a new limit.
    pub limits: BTreeSet<LimitId>,
    /// For a quantity whose model the user has chosen: that model's place among the material's.
    pub chosen: BTreeMap<Quantity, usize>,
    pub own_limits: Vec<OwnLimit>,
    /// Those of the project's observations that are of this material, with any tool.
    pub observations: Vec<Observation>,
}

/// What a plan makes best.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Objective {
    /// The least cutting time at the required tool life.
    #[default]
    Productivity,
    /// The least time with changes of the edge counted. The tool life is free.
    Time,
    /// The least cost of the machine and the edges. The tool life is free.
    Cost,
}

impl Objective {
    pub fn id(self) -> &'static str {
        self.into()
    }

    /// Whether it weighs the wear of the edge, in place of asking for a tool life.
    pub fn counts_wear(self) -> bool {
        match self {
            Self::Productivity => false,
            Self::Time | Self::Cost => true,
        }
    }
}

/// How a turned part is held.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Holding {
    #[default]
    Chuck,
    Centres,
    ChuckAndCentre,
}

impl Holding {
    pub fn id(self) -> &'static str {
        self.into()
    }
}

/// The crust on the work, which wears an edge faster than clean metal does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Skin {
    #[default]
    None,
    Rolled,
    Forged,
    Cast,
}

impl Skin {
    pub fn id(self) -> &'static str {
        self.into()
    }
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

impl Operation {
    pub(super) fn process(&self) -> &'static dyn Process {
        self.kind.process()
    }

    pub fn geometry(&self) -> Geometry {
        self.process().geometry(self)
    }

    /// The depth of cut, in mm.
    pub fn depth(&self) -> f64 {
        self.number(Field::Depth)
    }

    /// The diameter that one pass leaves, where the cut changes one.
    pub fn diameter_after(&self) -> Option<f64> {
        let growth = self.process().diameter_growth()?;
        Some(self.number(Field::Diameter) + growth * self.depth())
    }

    /// Whether its feed is for each turn or for each tooth.
    pub fn feed(&self) -> Quantity {
        self.process().feed()
    }

    pub fn regime(&self, n: f64, s: f64) -> Regime {
        self.geometry().regime(n, s, self.feed())
    }

    pub fn regime_at_speed(&self, v: f64, s: f64) -> Regime {
        Regime {
            v,
            ..self.regime(v / self.geometry().speed_per_rpm(), s)
        }
    }

    /// The machine's lowest spindle speed with its finest feed.
    pub fn slowest_regime(&self) -> Regime {
        self.regime(self.number(Field::NMin), self.number(Field::SMin))
    }

    /// A milling cut is always interrupted, and its speeds allow for that.
    pub fn can_be_interrupted(&self) -> bool {
        self.feed() == Quantity::Feed
    }

    /// Whether a cutter is buried to its whole diameter.
    pub fn is_a_full_slot(&self) -> bool {
        let sizes = self
            .value(Field::Width)
            .zip(Field::CutterDiameter.get(self));
        sizes.is_some_and(|(width, diameter)| width >= 0.99 * diameter)
    }

    /// Whether it is a solid end mill in a material that has makers' feeds for one.
    /// Those take the place of the rules of thumb, which are for inserts.
    pub(super) fn has_end_mill_data(&self) -> bool {
        self.tool.shape == Shape::EndMill && Field::EndMillChip.get(self).is_some()
    }

    /// Whether the tool has a shape that this kind of work takes.
    pub fn has_a_fitting_tool(&self) -> bool {
        self.kind.shapes().contains(&self.tool.shape)
    }

    /// Whether a limit means anything for this cut, be it on or off.
    pub fn can_have(&self, limit: LimitId) -> bool {
        limit.concerns(self)
    }

    /// Whether a limit is to be held in this cut.
    pub fn applies(&self, limit: LimitId) -> bool {
        limit.is_asked_for(self) && self.can_have(limit)
    }

    /// Changes what the edge is made of. What was known of the last one does not hold for it.
    pub fn set_tool_material(&mut self, material: ToolMaterial) {
        if self
            .tool
            .material
            .is_some_and(|earlier| earlier != material)
        {
            self.forget_pair();
        }
        self.tool.set_material(material);
    }

    /// Changes the grade. If that changes what the edge is made of, what was known of the last one goes.
    pub fn set_grade(&mut self, grade: Bilingual) {
        let earlier = self.tool.material;
        self.tool.set_grade(grade);
        if self.tool.material != earlier {
            self.forget_pair();
        }
    }

    /// Drops what was known of the pair of tool and material, when one of them is replaced.
    pub fn forget_pair(&mut self) {
        for field in Field::of_group(Group::Pair) {
            field.set(self, None);
        }
        self.chosen.clear();
    }
}
