//! Materials, tools and machines. An operation holds its own copy of each.

pub mod grades;
mod machine;
mod material;
mod model_use;
mod observation;
pub mod search;
mod speeds;
mod tool;

use std::sync::Arc;

pub use machine::Machine;
pub use material::{Material, VdiGroup};
pub use model_use::ModelUse;
pub use observation::{Observation, Outcome, Pair};
pub use speeds::{MakersSpeed, Speeds, Support, Work};
pub use tool::Tool;

use crate::bilingual::Bilingual;
use crate::field::Field;
use crate::model::Model;
pub use crate::model::Shape;

/// The built-in entries, or those of a user's library.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Catalog {
    pub materials: Vec<Material>,
    pub tools: Vec<Tool>,
    pub machines: Vec<Machine>,
    pub models: Vec<Arc<Model>>,
    pub observations: Vec<Observation>,
}

impl Catalog {
    pub fn count(&self) -> usize {
        self.materials.len() + self.tools.len() + self.machines.len() + self.models.len()
    }
}

/// What every catalog entry says of itself.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct About {
    pub id: String,
    pub name: Bilingual,
    /// Other names to find it by.
    pub aliases: Vec<String>,
    pub source: Bilingual,
    /// The figures that no source gives.
    pub assumed: Vec<Field>,
}

impl About {
    /// Whether a search finds it.
    pub fn matches(&self, query: &str) -> bool {
        search::matches(self.names(), query)
    }

    /// Whether this is one of its names, or whole words of one.
    pub fn is_called(&self, name: &str) -> bool {
        self.names().any(|known| search::names_exactly(known, name))
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        let aliases = self.aliases.iter().map(String::as_str);
        self.name.both().into_iter().chain(aliases)
    }
}
