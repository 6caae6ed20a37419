//! The catalog and the examples, embedded so that the program runs from any folder.
//! A test reads every one of them, which is why a fault here may panic.

use std::sync::LazyLock;

use super::{Project, format};
use crate::bilingual::Bilingual;
use crate::catalog::Catalog;
use crate::plan::{LimitId, Operation};

const MODEL_FAMILIES: &[&str] = &[
    include_str!("../../assets/models/tialn-rsm.ron"),
    include_str!("../../assets/models/tialn-rsm-printed.ron"),
    include_str!("../../assets/models/tialn-pi.ron"),
    include_str!("../../assets/models/ingemansson.ron"),
    include_str!("../../assets/models/zantur.ron"),
    include_str!("../../assets/models/heat-balance.ron"),
    include_str!("../../assets/models/speed-table.ron"),
    include_str!("../../assets/models/speed-power-law.ron"),
    include_str!("../../assets/models/kudryavtsev.ron"),
    include_str!("../../assets/models/kudryavtsev-lines.ron"),
    include_str!("../../assets/models/kudryavtsev-strength.ron"),
    include_str!("../../assets/models/emf-forces.ron"),
];

pub fn catalog() -> &'static Catalog {
    static CATALOG: LazyLock<Catalog> = LazyLock::new(|| {
        format::read_catalog(
            include_str!("../../assets/catalog.ron"),
            MODEL_FAMILIES,
            include_str!("../../assets/points.ron"),
        )
        .unwrap_or_else(|fault| panic!("the built-in catalog is faulty: {fault:?}"))
    });
    &CATALOG
}

#[derive(Debug, PartialEq)]
pub struct Example {
    /// The name of its file in `projects/`.
    pub id: &'static str,
    text: &'static str,
}

macro_rules! example {
    ($id:literal) => {
        Example { id: $id, text: include_str!(concat!("../../projects/", $id, ".ron")) }
    };
}

pub static EXAMPLES: &[Example] = &[example!("shaft-x18n9t"), example!("shaft-ei867"), example!("tialn-study")];

impl Example {
    pub fn project(&self) -> Project {
        format::read_project(self.text.as_bytes())
            .unwrap_or_else(|fault| panic!("the example {} is faulty: {fault:?}", self.id))
    }
}

/// A starting point for the user's own job. Unlike the paper's examples it has every limit on, since strength alone
/// allows absurd feeds in a light cut.
pub fn new_operation(name: Bilingual) -> Operation {
    let catalog = catalog();
    Operation {
        name,
        material: catalog.materials[0].clone(),
        tool: catalog.tools[0].clone(),
        machine: catalog.machines[0].clone(),
        diameter: 60.0,
        length: 100.0,
        depth: 2.0,
        tool_life: 30.0,
        max_temperature: 800.0,
        max_ra: None,
        limits: LimitId::ALL.into_iter().filter(|limit| limit.is_optional()).collect(),
    }
}
