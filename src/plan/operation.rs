//! One cut as its user describes it.

use std::collections::{BTreeMap, BTreeSet};

use strum::{EnumString, IntoStaticStr, VariantArray};

use super::process::{Geometry, Process};
use super::{Kind, LimitId, Regime};
use crate::bilingual::Bilingual;
use crate::catalog::{Machine, Material, ModelUse, Tool};
use crate::field::{Field, Group, Numbers};
use crate::units::{Quantity, Span};

/// A cut: what is cut, with what, and what is asked of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Operation {
    pub name: Bilingual,
    pub kind: Kind,
    pub finishing: bool,
    pub objective: Objective,
    pub holding: Holding,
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

    /// The machine's lowest spindle speed with its finest feed.
    pub fn slowest_regime(&self) -> Regime {
        self.regime(self.number(Field::NMin), self.number(Field::SMin))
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

    /// Drops what was known of the pair of tool and material, when one of them is replaced.
    pub fn forget_pair(&mut self) {
        for field in Field::of_group(Group::Pair) {
            field.set(self, None);
        }
        self.chosen.clear();
    }
}
