//! Making and changing an operation, where that takes the catalog.

use std::sync::Arc;

use super::builtin::catalog;
use super::entry::Entry;
use crate::bilingual::Bilingual;
use crate::catalog::{Catalog, Machine, ModelUse, Tool};
use crate::model::{Model, Process};
use crate::plan::{self, Field, Group, Kind, LimitId, MODELLED, Operation};
use crate::units::Quantity;

/// A starting point for the user's own job. Unlike the paper's examples it has the rules of thumb on, since strength alone
/// allows absurd feeds in a light cut.
pub fn new(name: Bilingual) -> Operation {
    let (catalog, (kind, finishing, objective, holding, details, chosen, own_limits)) =
        (catalog(), Default::default());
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
        limits: LimitId::ALL
            .iter()
            .copied()
            .filter(|limit| limit.is_usual())
            .collect(),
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
fn mend(operation: &mut Operation) {
    for field in [Field::Width, Field::InnerDiameter, Field::Allowance] {
        if field
            .get(operation)
            .is_some_and(|value| field.check(operation, value).is_err())
        {
            field.set(operation, None);
        }
    }
    if operation.kind == Kind::Turning {
        operation.depth = operation.depth.min(operation.diameter / 2.0);
    }
}

/// An operation around an entry, through whose fields it is checked and edited.
pub fn around<E: Entry>(entry: &E) -> Operation {
    let mut operation = new(entry.about().name.clone());
    change_kind(
        &mut operation,
        if entry.is_for_milling() == Some(true) {
            Kind::ShoulderMilling
        } else {
            Kind::Turning
        },
    );
    entry.clone().put(&mut operation);
    operation
}

pub fn around_each(entries: &Catalog) -> Vec<Operation> {
    let others = entries
        .tools
        .iter()
        .map(around)
        .chain(entries.machines.iter().map(around));
    entries.materials.iter().map(around).chain(others).collect()
}

/// A model as a plan may use it, with the restrictions that the catalog puts on it. `None` for the equations that are
/// kept only to show their misprints.
pub fn use_of(model: &Arc<Model>) -> Option<ModelUse> {
    // By its source and outputs, so that a copy in the user's library is restricted too.
    let outputs = |model: &Model| {
        model
            .outputs
            .iter()
            .map(|output| output.variable.name.clone())
            .collect::<Vec<_>>()
    };
    let mut restricted = catalog()
        .materials
        .iter()
        .flat_map(|material| &material.models)
        .filter(|used| used.advisory || !used.only.is_empty());
    let like = restricted
        .find(|used| used.model.source == model.source && outputs(&used.model) == outputs(model));
    let used = like.map_or_else(
        || model.clone().into(),
        |like| ModelUse {
            model: model.clone(),
            ..like.clone()
        },
    );
    let mut misprinted = catalog()
        .models
        .iter()
        .filter(|known| known.id.starts_with("tialn-rsm-printed/"));
    let is_misprinted = misprinted
        .any(|known| known.coefficients == model.coefficients && known.outputs == model.outputs);
    (!is_misprinted && !model.outputs.is_empty()).then_some(used)
}

/// A model as it first enters an operation: with its unfed inputs held, and marked if it is of another material.
pub fn adopt(operation: &Operation, used: &ModelUse) -> ModelUse {
    let model = &used.model;
    let unfed = model
        .inputs
        .iter()
        .filter(|input| !input.optional && plan::must_be_held(operation, input));
    let is_published = catalog()
        .models
        .iter()
        .any(|known| known.source == model.source);
    let is_its_own = operation
        .material
        .models
        .iter()
        .any(|known| known.model.material == model.material && !known.foreign);
    ModelUse {
        foreign: is_published && !is_its_own && !model.material.en.is_empty(),
        held: unfed
            .map(|input| (input.variable.name.clone(), input.typical))
            .collect(),
        ..used.clone()
    }
}

/// The model becomes the one in use for all that it gives.
pub fn prefer(operation: &mut Operation, used: ModelUse) {
    let (given, place) = (
        MODELLED.into_iter().filter(|it| used.gives(*it).is_some()),
        operation.material.models.len(),
    );
    operation
        .chosen
        .extend(given.map(|quantity| (quantity, place)));
    operation.material.models.push(used);
}

/// `use_of`, if the model gives a quantity that a plan takes.
pub fn plannable(model: &Arc<Model>) -> Option<ModelUse> {
    use_of(model).filter(|used| {
        MODELLED
            .into_iter()
            .any(|quantity| used.gives(quantity).is_some())
    })
}

/// An operation like `like` that is limited by a model, at a depth that the model was tested at.
pub fn with_model(like: &Operation, used: &ModelUse) -> Operation {
    let model = &used.model;
    let mut operation = Operation {
        name: model.name.clone(),
        ..like.clone()
    };
    if model.process != operation.kind.process() {
        change_kind(
            &mut operation,
            if model.process == Process::Milling {
                Kind::ShoulderMilling
            } else {
                Kind::Turning
            },
        );
    }
    let depth = model
        .inputs
        .iter()
        .find(|input| input.variable.quantity == Some(Quantity::Depth));
    let tested = depth.filter(|it| {
        !it.is_tested_at(like.depth) && Field::Depth.check(&operation, it.typical).is_ok()
    });
    operation.depth = tested.map_or(operation.depth, |input| input.typical);
    let limits = LimitId::ALL
        .iter()
        .copied()
        .filter(|limit| limit.is_usual());
    operation.limits.extend(limits.filter(|it| {
        *it == LimitId::TestedRange || it.models().iter().any(|it| used.gives(*it).is_some())
    }));
    let adopted = adopt(&operation, used);
    prefer(&mut operation, adopted);
    operation
}

/// Puts in another material, tool or machine, and drops what belonged to the one before.
pub fn choose<E: Entry>(operation: &mut Operation, entry: E) {
    let is_another = entry.about().id != E::within(operation).about().id;
    operation.chosen.retain(|_, _| E::GROUP == Group::Machine);
    if E::GROUP != Group::Machine && is_another {
        operation.forget_pair();
    }
    if E::GROUP == Group::Material && is_another {
        operation
            .own_limits
            .iter_mut()
            .for_each(|own| own.used.foreign = !own.used.model.material.en.is_empty());
    }
    entry.put(operation);
    mend(operation);
}
