//! The cutting speeds that tool makers give for a material.

use std::sync::Arc;

use strum::{EnumString, IntoStaticStr};

use crate::model::ToolMaterial;
use crate::units::Span;

/// A family of work for which makers publish one table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Work {
    /// With facing and boring.
    Turning,
    /// With solid cutters.
    EndMilling,
    /// With cutters that hold inserts.
    IndexableMilling,
}

/// A material's table of speeds. It is empty in a project that was saved before the catalog had any.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Speeds {
    /// The hardness in HB that the speeds are for. `None` where speed does not go with hardness.
    pub hardness: Option<f64>,
    pub rows: Arc<[MakersSpeed]>,
}

/// The speed for one family of work and one tool material, at the conditions that the makers' law states.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MakersSpeed {
    pub work: Work,
    pub tool: ToolMaterial,
    /// In m/min.
    pub speed: f64,
    pub support: Support,
}

/// What stands behind a speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Support {
    /// So many tables give it. `range` is from the slowest of them to the fastest, in m/min.
    Sources { count: u8, range: Span },
    /// No table gives it. It is inferred from other work on this group.
    Inferred,
    /// No table gives this tool material in this work. It is scaled from coated carbide.
    Assumed,
}

impl Speeds {
    pub fn find(&self, work: Work, tool: ToolMaterial) -> Option<&MakersSpeed> {
        self.rows
            .iter()
            .find(|row| row.work == work && row.tool == tool)
    }
}

impl MakersSpeed {
    /// The sources' range as factors on the speed. It is widened to hold the speed itself.
    pub fn spread(&self) -> Option<Span> {
        match self.support {
            Support::Sources { range, .. } => Some(Span::new(
                (range.low / self.speed).min(1.0),
                (range.high / self.speed).max(1.0),
            )),
            Support::Inferred | Support::Assumed => None,
        }
    }
}
