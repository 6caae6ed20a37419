//! The catalog and the examples, embedded so that the program runs from any folder.
//! A test reads every one of them, which is why a fault here may panic.

use std::sync::{Arc, LazyLock};

use super::entry::Entry;
use super::{Project, format};
use crate::bilingual::Bilingual;
use crate::catalog::{Catalog, Machine, ModelUse, Tool};
use crate::model::Model;
use crate::plan::{Field, Kind, LimitId, Operation};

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
    text: &'static str,
}

macro_rules! example {
    ($id:literal) => {
        Example { id: $id, text: include_str!(concat!("../../projects/", $id, ".ron")) }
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

/// A starting point for the user's own job. Unlike the paper's examples it has the rules of thumb on, since strength alone
/// allows absurd feeds in a light cut.
pub fn new_operation(name: Bilingual) -> Operation {
    let (catalog, (kind, finishing, objective, holding, details, chosen, own_limits)) = (catalog(), Default::default());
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
        kind,
        finishing,
        objective,
        holding,
        details,
        chosen,
        own_limits,
        limits: LimitId::ALL.iter().copied().filter(|limit| limit.is_usual()).collect(),
    }
}

/// Takes the first tool and machine that can do such work, if the present ones cannot, and drops what no longer fits.
pub fn change_kind(operation: &mut Operation, kind: Kind) {
    fn replace<E: Entry>(operation: &mut Operation) {
        if !E::within(operation).suits(operation) {
            E::list(catalog())
                .iter()
                .find(|entry| entry.suits(operation))
                .cloned()
                .into_iter()
                .for_each(|entry| entry.put(operation));
            operation.forget_pair();
        }
    }
    operation.kind = kind;
    replace::<Tool>(operation);
    replace::<Machine>(operation);
    mend(operation);
}

/// After another tool or kind of work is chosen, brings the sizes that it contradicts back within bounds.
pub fn mend(operation: &mut Operation) {
    for field in [Field::Width, Field::InnerDiameter, Field::Allowance] {
        if field.get(operation).is_some_and(|value| field.check(operation, value).is_err()) {
            field.set(operation, None);
        }
    }
    if operation.kind == Kind::Turning {
        operation.depth = operation.depth.min(operation.diameter / 2.0);
    }
}

/// An operation around an entry, through whose fields it is checked and edited.
pub fn holding<E: Entry>(entry: &E) -> Operation {
    let mut operation = new_operation(entry.about().name.clone());
    change_kind(
        &mut operation,
        if entry.is_for_milling() == Some(true) { Kind::ShoulderMilling } else { Kind::Turning },
    );
    entry.clone().put(&mut operation);
    operation
}

/// A model as a plan may use it, with the restrictions that the catalog puts on it. `None` for the equations that are
/// kept only to show their misprints.
pub fn use_of(model: &Arc<Model>) -> Option<ModelUse> {
    // By its source and outputs, so that a copy in the user's library is restricted too.
    let outputs = |model: &Model| model.outputs.iter().map(|output| output.variable.name.clone()).collect::<Vec<_>>();
    let mut restricted = catalog()
        .materials
        .iter()
        .flat_map(|material| &material.models)
        .filter(|used| used.advisory || !used.only.is_empty());
    let like = restricted.find(|used| used.model.source == model.source && outputs(&used.model) == outputs(model));
    let used = like.map_or_else(|| model.clone().into(), |like| ModelUse { model: model.clone(), ..like.clone() });
    (!model.id.starts_with("tialn-rsm-printed/") && !model.outputs.is_empty()).then_some(used)
}
