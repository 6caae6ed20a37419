//! Taking today's catalog data into an older operation, and keeping the shop's records.

use std::sync::Arc;

use crate::catalog::{Catalog, Material, Observation, Outcome, Shape, VdiGroup};
use crate::model::ToolMaterial::{Coated, Hss};
use crate::plan::{Field, Kind, LimitId, Operation, Plan};
use crate::project::{Document, Project, format, generic, library, operations, update};
use crate::testing::{entry, generic_job, optimum_of};

fn saved_in_format_1(text: &str) -> Operation {
    let project = format::read_project(text.as_bytes()).unwrap();
    Operation::clone(&project.operations[0])
}

fn a_life(operation: &Operation, minutes: f64) -> Observation {
    operation.observation(180.0, 0.3, Outcome::ToolLife(minutes))
}

#[test]
fn an_old_milling_project_gets_a_tool_life_only_when_it_is_updated() {
    let mut operation = saved_in_format_1(include_str!(
        "../../../tests/formats/examples-1/shoulder-40x.ron"
    ));
    Field::QuotedSpeed.set(&mut operation, None);
    Field::Strength.set(&mut operation, Some(900.0));
    operation.limits.remove(&LimitId::TestedRange);
    assert!(update::is_outdated(&operation) && !Plan::solve(&operation).is_a_recommendation());

    update::update(&mut operation);
    assert!(!update::is_outdated(&operation) && Plan::solve(&operation).is_a_recommendation());
    assert_eq!(Field::Strength.get(&operation), Some(900.0));
    assert!(operation.applies(LimitId::CutterStrength) && !operation.applies(LimitId::TestedRange));

    let once = operation.clone();
    update::update(&mut operation);
    assert_eq!(operation, once);
}

#[test]
fn another_group_brings_its_speeds_and_keeps_the_users_figures() {
    let mut operation = generic_job("P2", Kind::Turning, Coated);
    Field::Modulus.set(&mut operation, Some(111.0));
    Field::QuotedSpeed.set(&mut operation, Some(300.0));
    operation.observations.push(a_life(&operation, 60.0));
    update::regroup(&mut operation, VdiGroup::from_id("S37").unwrap());

    let titanium = generic_job("S37", Kind::Turning, Coated);
    assert_eq!(optimum_of(&operation), optimum_of(&titanium));
    assert_eq!(Field::Modulus.get(&operation), Some(111.0));
}

#[test]
fn a_generic_tool_follows_the_job_but_for_the_sizes_that_were_given() {
    let mut operation = generic_job("ad33", Kind::EndMilling, Hss);
    Field::CutterDiameter.set(&mut operation, Some(8.0));
    generic::fit_tool(&mut operation);
    let sizes = |operation: &Operation| {
        [Field::Teeth, Field::EdgeLength, Field::Overhang].map(|size| operation.number(size))
    };
    assert_eq!(sizes(&operation), [3.0, 16.0, 24.0]);

    Field::Overhang.set(&mut operation, Some(60.0));
    operations::choose(&mut operation, entry::<Material>("ss304"));
    assert_eq!(sizes(&operation), [4.0, 16.0, 60.0]);

    operation.set_tool_material(Coated);
    operations::change_kind(&mut operation, Kind::FaceMilling);
    assert_eq!(operation.number(Field::CutterDiameter), 8.0);

    operation.set_tool_material(Hss);
    operations::change_kind(&mut operation, Kind::Boring);
    Field::HolderWidth.set(&mut operation, Some(16.0));
    generic::fit_tool(&mut operation);
    assert_eq!(operation.number(Field::HolderHeight), 16.0);
    assert_eq!(
        (operation.tool.shape, operation.tool.material),
        (Shape::BoringBar, Some(Hss))
    );
}

#[test]
fn a_record_reaches_every_operation_of_its_pair_and_is_saved() {
    let stainless = generic_job("ss304", Kind::Turning, Coated);
    let operations = [
        stainless.clone(),
        generic_job("ss304", Kind::Facing, Coated),
        generic_job("ss316", Kind::Turning, Coated),
    ];
    let mut document = Document::untitled(Project {
        operations: operations.map(Arc::new).into(),
        ..Project::default()
    });
    document.edit(String::new(), None, |project| {
        project.add_observations(&[a_life(&stainless, 22.0)])
    });

    let counts = |project: &Project| -> Vec<usize> {
        project
            .operations
            .iter()
            .map(|operation| operation.observations.len())
            .collect()
    };
    assert_eq!(counts(document.project()), [1, 1, 0]);
    let text = format::write_project(document.project()).unwrap();
    assert_eq!(
        &format::read_project(text.as_bytes()).unwrap(),
        document.project()
    );
    assert!(
        format::read_project(text.replace("ToolLife(22.0)", "ToolLife(-22.0)").as_bytes()).is_err()
    );

    document.undo();
    assert_eq!(counts(document.project()), [0, 0, 0]);
}

#[test]
fn two_writers_of_a_library_keep_each_others_records() {
    let operation = generic_job("ss304", Kind::Turning, Coated);
    let holding = |lives: &[f64]| Catalog {
        observations: lives.iter().map(|life| a_life(&operation, *life)).collect(),
        ..Catalog::default()
    };
    let mut ours = holding(&[10.0, 20.0, 30.0]);
    library::merge(&mut ours, &holding(&[20.0, 40.0]), &holding(&[10.0, 20.0]));
    assert_eq!(ours, holding(&[20.0, 30.0, 40.0]));
}
