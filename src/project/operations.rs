//! Making and changing an operation, where that takes the catalog.

use std::collections::BTreeMap;

use super::builtin::catalog;
use super::entry::Entry;
use super::{generic, model_uses};
use crate::bilingual::Bilingual;
use crate::catalog::Catalog;
use crate::plan::{Field, Group, Holding, Kind, LimitId, Objective, Operation, Skin};
use crate::units::InputFault;

/// The id of the material that a new operation has.
const FIRST_MATERIAL: &str = "steel-45";

/// A starting point for the user's own job. Unlike the paper's examples, it has the rules of thumb on,
/// since strength alone allows absurd feeds in a light cut.
pub fn new(name: Bilingual) -> Operation {
    let catalog = catalog();
    let steel = catalog
        .materials
        .iter()
        .find(|material| material.about.id == FIRST_MATERIAL);
    let numbers = [
        (Field::Diameter, 60.0),
        (Field::Length, 100.0),
        (Field::Depth, 2.0),
        (Field::ToolLife, 30.0),
        (Field::MaxTemperature, 800.0),
    ];
    Operation {
        name,
        kind: Kind::Turning,
        finishing: false,
        objective: Objective::Productivity,
        holding: Holding::Chuck,
        skin: Skin::None,
        interrupted: false,
        numbers: numbers.into_iter().collect(),
        material: steel.unwrap_or(&catalog.materials[0]).clone(),
        tool: generic::tool(Kind::Turning.usual_shape()).clone(),
        machine: catalog.machines[0].clone(),
        limits: LimitId::built_in()
            .filter(|limit| limit.starts_on())
            .collect(),
        chosen: BTreeMap::new(),
        own_limits: Vec::new(),
        observations: Vec::new(),
    }
}

/// Takes a generic tool and machine, if the present ones cannot do such work. A generic tool follows the work.
pub fn change_kind(operation: &mut Operation, kind: Kind) {
    operation.kind = kind;
    if !operation.tool.is_generic() && !operation.tool.suits(kind) {
        operation.tool = generic::tool(kind.usual_shape()).clone();
        operation.forget_pair();
    }
    if operation.tool.is_generic() {
        let shape = generic::usual_shape(operation);
        if shape != operation.tool.shape {
            generic::reshape(operation, shape);
        }
    }

    // The generic machines come first in the catalog.
    if !operation.machine.suits(kind)
        && let Some(machine) = catalog()
            .machines
            .iter()
            .find(|machine| machine.suits(kind))
    {
        operation.machine = machine.clone();
    }
    fit_the_sizes(operation);
}

/// Puts in another material, tool or machine, and drops what belonged to the one before.
pub fn choose<E: Entry>(operation: &mut Operation, entry: E) {
    let is_another = entry.about().id != E::within(operation).about().id;
    let is_only_another_shape = operation.tool.is_generic() && entry.is_generic();
    let earlier_tool = operation.tool.clone();
    entry.put(operation);
    if is_only_another_shape {
        operation.tool.material = earlier_tool.material;
        operation.tool.grade = earlier_tool.grade;
    }

    if E::GROUP != Group::Machine {
        // The models were chosen for the earlier pair, by their places among the earlier material's.
        operation.chosen.clear();
        if is_another {
            operation.forget_pair();
        }
    }
    if E::GROUP == Group::Material && is_another {
        for own in &mut operation.own_limits {
            own.used.foreign = model_uses::is_for_another(&own.used.model, &operation.material);
        }
    }
    fit_the_sizes(operation);
}

/// After another tool or kind of work is chosen, brings the sizes that it contradicts back within bounds.
fn fit_the_sizes(operation: &mut Operation) {
    generic::fit_tool(operation);
    for field in Field::of_group(Group::Cut).chain(Field::of_group(Group::Passes)) {
        let Some(value) = field.get(operation) else {
            continue;
        };
        if field.may_be_empty(operation) && field.check(operation, value).is_err() {
            field.set(operation, None);
        }
    }
    if let Err(InputFault::Clashes {
        bound, upper: true, ..
    }) = Field::Depth.check(operation, operation.depth())
    {
        Field::Depth.set(operation, Some(bound));
    }
}

/// An operation that uses an entry. The entry is checked and edited through that operation's fields.
pub fn sample_with<E: Entry>(entry: &E) -> Operation {
    let mut operation = new(entry.about().name.clone());
    change_kind(&mut operation, entry.usual_kind());
    entry.clone().put(&mut operation);
    operation
}

/// A sample operation for each material, tool and machine.
pub fn samples_of(entries: &Catalog) -> Vec<Operation> {
    let materials = entries.materials.iter().map(sample_with);
    let tools = entries.tools.iter().map(sample_with);
    let machines = entries.machines.iter().map(sample_with);
    materials.chain(tools).chain(machines).collect()
}
