//! The catalog and the examples, embedded so that the program runs from any folder.
//! A test reads every one of them, which is why a fault here may panic.

use std::sync::LazyLock;

use super::{Project, format};
use crate::catalog::Catalog;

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
    include_str!("../../assets/models/handbook.ron"),
    include_str!("../../assets/models/kienzle.ron"),
    include_str!("../../assets/models/taylor.ron"),
];

pub fn catalog() -> &'static Catalog {
    static CATALOG: LazyLock<Catalog> = LazyLock::new(|| {
        format::read_catalog(
            [
                include_str!("../../assets/catalog/materials.ron"),
                include_str!("../../assets/catalog/tools.ron"),
                include_str!("../../assets/catalog/machines.ron"),
            ],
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
    pub text: &'static str,
}

macro_rules! example {
    ($id:literal) => {
        Example {
            id: $id,
            text: include_str!(concat!("../../projects/", $id, ".ron")),
        }
    };
}

pub static EXAMPLES: &[Example] = &[
    example!("shaft-x18n9t"),
    example!("shaft-ei867"),
    example!("shaft-steel-45"),
    example!("finish-ss316"),
    example!("trial-20x13"),
    example!("shoulder-40x"),
    example!("flange-iron"),
    example!("tialn-study"),
];

impl Example {
    pub fn project(&self) -> Project {
        format::read_project(self.text.as_bytes())
            .unwrap_or_else(|fault| panic!("the example {} is faulty: {fault:?}", self.id))
    }
}
