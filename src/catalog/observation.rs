//! What the shop has seen for itself: how long an edge lasted, or how hot a cut was.

use super::{About, Material, Tool, VdiGroup};
use crate::model::ToolMaterial;
use crate::units::Span;

/// One real cut and what came of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Observation {
    pub pair: Pair,
    /// In m/min.
    pub speed: f64,
    /// In mm, for each turn or for each tooth.
    pub feed: f64,
    /// In mm.
    pub depth: f64,
    /// The product of the factors on the speed in that cut, as for boring or a skin.
    /// It lets the observation serve cuts that have other factors.
    pub correction: f64,
    pub outcome: Outcome,
    /// Whether it was read from the simulated instrument.
    pub simulated: bool,
}

impl Observation {
    /// In one project or one library.
    pub const MOST: usize = 10_000;
    pub const SPEEDS: Span = Span::new(0.1, 20_000.0);
    pub const FEEDS: Span = Span::new(0.0001, 100.0);
    pub const LIVES: Span = Span::new(0.1, 10_000.0);
    /// A cut is warmer than the room, or the reading is of something else.
    pub const TEMPERATURES: Span = Span::new(30.0, 3000.0);

    /// Adds to a list those observations that it lacks, as far as there is room.
    pub fn add_new<'a>(list: &mut Vec<Self>, observations: impl IntoIterator<Item = &'a Self>) {
        for observation in observations {
            if list.len() < Self::MOST && !list.contains(observation) {
                list.push(observation.clone());
            }
        }
    }
}

/// What was measured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    /// The minutes of cutting that the edge lasted.
    ToolLife(f64),
    /// The cutting temperature, in °C.
    Temperature(f64),
}

/// A tool on a material. An observation holds for that pair only.
#[derive(Clone, Debug, PartialEq)]
pub struct Pair {
    /// The id of the material's entry, or its name if it has none. The same goes for the tool.
    pub material: String,
    pub tool: String,
    pub group: Option<VdiGroup>,
    pub tool_material: Option<ToolMaterial>,
    pub grade: String,
}

impl Pair {
    pub fn of(material: &Material, tool: &Tool) -> Self {
        Self {
            material: key_of(&material.about).to_owned(),
            tool: key_of(&tool.about).to_owned(),
            group: material.group,
            tool_material: tool.material,
            grade: tool.grade.en.clone(),
        }
    }

    pub fn is_on(&self, material: &Material) -> bool {
        self.material == key_of(&material.about) && self.group == material.group
    }

    pub fn is(&self, material: &Material, tool: &Tool) -> bool {
        self.is_on(material)
            && self.tool == key_of(&tool.about)
            && self.tool_material == tool.material
            && self.grade == tool.grade.en
    }
}

fn key_of(about: &About) -> &str {
    if about.id.is_empty() {
        &about.name.en
    } else {
        &about.id
    }
}
