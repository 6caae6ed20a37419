//! Every material of the catalog, with every tool and machine that go together.

use crate::catalog::{Tool, grades};
use crate::plan::{Field, Operation, Plan, Warning};
use crate::project::entry::Entry;
use crate::project::{builtin, operations};
use crate::testing::warns;
use crate::units::Quantity;

fn every_combination() -> impl Iterator<Item = Operation> {
    let catalog = builtin::catalog();
    let mut setups = Vec::new();
    for machine in &catalog.machines {
        let sample = operations::sample_with(machine);
        // Each tool is tried on a generic machine, and each machine with the generic tools.
        let is_tried = |tool: &&Tool| {
            tool.suits(sample.kind)
                && (tool.is_generic()
                    || machine.about.id.starts_with("generic-") && !machine.has_steps())
        };
        for tool in catalog.tools.iter().filter(is_tried) {
            setups.push(Operation {
                tool: tool.clone(),
                ..sample.clone()
            });
        }
    }
    setups.into_iter().flat_map(|setup| {
        let materials = catalog.materials.iter().cloned();
        materials.map(move |material| Operation {
            material,
            ..setup.clone()
        })
    })
}

#[test]
fn every_combination_gets_a_plausible_regime_or_a_reason() {
    let mut total = 0;
    let mut feasible = 0;
    let mut recommended = 0;
    for operation in every_combination() {
        operation.validate().unwrap();
        let ids = [
            &operation.material.about.id,
            &operation.tool.about.id,
            &operation.machine.about.id,
        ];
        let plan = Plan::solve(&operation);
        total += 1;

        let Some(setting) = plan.setting else {
            assert!(
                !plan.conflict.is_empty() || warns(&plan, "no_steps"),
                "{ids:?}"
            );
            continue;
        };
        feasible += 1;
        if warns(&plan, "no_recommendation") {
            let says_why = |warning: &Warning| {
                matches!(
                    warning,
                    Warning::NoData { .. } | Warning::UnsuitableMaterial { .. }
                )
            };
            assert!(plan.warnings.iter().any(says_why), "{ids:?}");
            continue;
        }

        recommended += 1;
        // A superalloy is the slowest, and silumin the fastest.
        assert!(
            (3.0..1000.0).contains(&setting.v),
            "{ids:?}: {} m/min",
            setting.v
        );
        assert!(
            (0.005..=1.1).contains(&setting.s) || warns(&plan, "light_cut"),
            "{ids:?}: {} mm",
            setting.s
        );
        let power = plan.value(Quantity::Power, setting).unwrap();
        assert!(power <= operation.number(Field::Power), "{ids:?}");
    }

    // A reason is no answer. A depth of 2 mm can be cut nearly everywhere, and most pairs have data.
    assert!(
        feasible * 100 >= total * 95,
        "{feasible} of {total} are feasible"
    );
    assert!(
        recommended * 100 >= total * 85,
        "{recommended} of {total} are recommended"
    );
}

#[test]
fn a_steel_is_found_by_any_of_its_names() {
    let materials = &builtin::catalog().materials;
    for name in ["40Х", "40X", "40Kh", "41Cr4", "5140"] {
        let found = materials
            .iter()
            .find(|material| material.about.matches(name));
        assert_eq!(found.unwrap().about.id, "40x", "{name}");
    }
}

#[test]
fn every_material_has_a_group_and_every_tool_the_material_of_its_grade() {
    let catalog = builtin::catalog();
    for material in &catalog.materials {
        assert!(material.group.is_some(), "{}", material.about.id);
    }
    for tool in catalog.tools.iter().filter(|tool| !tool.is_generic()) {
        assert!(tool.material.is_some(), "{}", tool.about.id);
        assert_eq!(
            tool.material,
            grades::material_of(&tool.grade),
            "{}",
            tool.about.id
        );
    }
}
