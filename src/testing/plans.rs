//! Making operations, and reading their plans.

use std::sync::Arc;

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use crate::bilingual::Bilingual;
use crate::model::{Model, ToolMaterial};
use crate::plan::{Field, HalfPlane, Kind, Operation, Plan, REACH, Regime};
use crate::project::builtin::{self, Example};
use crate::project::entry::Entry;
use crate::project::{generic, operations};
use crate::units::Quantity;

/// An everyday job, for which the handbook has every law.
pub const STEEL: [&str; 3] = ["steel-45", "t15k6-45-20x25", "16k20f3"];

/// The first operation of an example.
pub fn example(id: &str) -> Operation {
    let project = Example::find(id).unwrap().project();
    Operation::clone(&project.operations[0])
}

/// The first operation of an example, with some fields changed.
pub fn example_with(id: &str, fields: &[(Field, f64)]) -> Operation {
    with_fields(example(id), fields)
}

/// An operation from the ids of a material, a tool and a machine of the catalog.
pub fn job([material, tool, machine]: [&str; 3], kind: Kind, fields: &[(Field, f64)]) -> Operation {
    let operation = Operation {
        kind,
        material: entry(material),
        tool: entry(tool),
        machine: entry(machine),
        ..operations::new(Bilingual::default())
    };
    with_fields(operation, fields)
}

/// An operation on a material of the catalog, with a generic tool and machine and the usual sizes.
pub fn generic_job(material: &str, kind: Kind, tool: ToolMaterial) -> Operation {
    let mut operation = operations::new(Bilingual::default());
    operation.material = entry(material);
    operation.set_tool_material(tool);
    operations::change_kind(&mut operation, kind);
    let sizes = [
        (Field::Length, generic::usual_length(&operation)),
        (Field::Depth, generic::usual_depth(&operation)),
    ];

    let mut operation = with_fields(operation, &sizes);
    generic::fit_tool(&mut operation);
    operation
}

pub fn with_fields(mut operation: Operation, fields: &[(Field, f64)]) -> Operation {
    for (field, value) in fields {
        field.set(&mut operation, Some(*value));
    }
    operation.validate().unwrap();
    operation
}

/// A material, a tool or a machine of the catalog.
pub fn entry<E: Entry>(id: &str) -> E {
    let found = E::list(builtin::catalog())
        .iter()
        .find(|entry| entry.about().id == id);
    found
        .unwrap_or_else(|| panic!("the catalog has no {id}"))
        .clone()
}

pub fn model(id: &str) -> Arc<Model> {
    let models = &builtin::catalog().models;
    models.iter().find(|model| model.id == id).unwrap().clone()
}

#[track_caller]
pub fn optimum_of(operation: &Operation) -> Regime {
    Plan::solve(operation).optimum.unwrap()
}

/// A quantity of an operation at any speed and feed.
#[track_caller]
pub fn value_at(operation: &Operation, quantity: Quantity, v: f64, s: f64) -> f64 {
    Plan::solve(operation).law(quantity).unwrap().at(v, s)
}

/// Whether a plan has a warning with this code.
pub fn warns(plan: &Plan, code: &str) -> bool {
    plan.warnings.iter().any(|warning| warning.code() == code)
}

/// The largest X₁ + X₂ within these half-planes, by an independent solver. `None` if they leave no point.
pub fn simplex(planes: &[HalfPlane]) -> Option<f64> {
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let x1 = problem.add_var(1.0, (-REACH, REACH));
    let x2 = problem.add_var(1.0, (-REACH, REACH));
    for plane in planes {
        problem.add_constraint([(x1, plane.a1), (x2, plane.a2)], ComparisonOp::Le, plane.b);
    }
    match problem.solve() {
        Ok(outcome) => Some(outcome.into_solution().unwrap().objective()),
        Err(microlp::Error::Infeasible) => None,
        Err(other) => panic!("{other}"),
    }
}
