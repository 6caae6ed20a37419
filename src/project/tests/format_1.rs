//! What was saved in format 1 opens whole. The samples are frozen: every release must read these very bytes.
//! `tests/snapshots/` pins their answers.

use super::{assert_reads_back, read};
use crate::catalog::{Shape, VdiGroup};
use crate::fit::Form;
use crate::model::{Machining, Model, ToolMaterial};
use crate::plan::{Field, LimitId, Plan, Sequence};
use crate::project::journal::Journal;
use crate::project::{Project, builtin};
use crate::testing::{model, warns};

fn sample_text(name: &str) -> String {
    std::fs::read_to_string(format!("tests/formats/{name}.ron")).unwrap()
}

fn sample(name: &str) -> Project {
    read(&sample_text(name)).unwrap()
}

#[test]
fn every_project_opens_and_is_saved_with_nothing_lost() {
    let mut names: Vec<String> = ["lab-1", "project-1", "shop-1", "thermocouple-1"]
        .map(String::from)
        .into();
    for entry in std::fs::read_dir("tests/formats/examples-1").unwrap() {
        let path = entry.unwrap().path();
        names.push(format!(
            "examples-1/{}",
            path.file_stem().unwrap().display()
        ));
    }
    assert_eq!(names.len(), 12);
    for name in names {
        assert_reads_back(&sample(&name));
    }
}

#[test]
fn a_lab_project_keeps_its_experiment_and_its_fit() {
    let project = sample("lab-1");
    let experiment = &project.experiments[0];
    assert_eq!(experiment.table.rows(), 8);
    assert_eq!(experiment.table.columns[2].name, "Ra, мкм");
    assert_eq!(experiment.factors, [0, 1]);
    assert_eq!(experiment.excluded, [7].into());
    assert_eq!(experiment.responses[0].form, Some(Form::Power));

    let fit = &project.models[0];
    assert_eq!(fit.points[0].rows.len(), 8);
    assert!(fit.intervals(0, &fit.evaluate(&[120.0, 0.2])).is_some());
}

#[test]
fn a_calibration_and_its_journal_open_whole() {
    let project = sample("thermocouple-1");
    let calibration = &project.calibrations[0];
    assert!((calibration.curve.celsius(6.0) - 408.4).abs() < 0.5);
    assert!((calibration.curve.largest_uncertainty() - 8.1).abs() < 0.1);
    assert!(calibration.run.setup.simulated);
    assert!(calibration.run.points.iter().any(|point| point.cooling));
    assert!(project.trial_passes[0].simulated);
    assert!((project.trial_passes[0].emf - 10.14).abs() < 0.05);

    let copy = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(
        copy.path(),
        std::fs::read("tests/formats/run-1.journal").unwrap(),
    )
    .unwrap();
    let recovered = Journal::recover(copy.path()).unwrap().unwrap();
    assert_eq!(recovered.run.points, calibration.run.points[..2]);
    assert!(recovered.history.rows().len() > 5);
}

#[test]
fn a_shop_project_keeps_its_inputs_and_its_regime() {
    let project = sample("shop-1");
    let facing = Plan::solve(&project.operations[0]).setting.unwrap();
    assert_eq!(facing.n, 200.0);
    assert_eq!(facing.s, 0.8);

    let boring = &project.operations[2];
    assert_eq!(Field::MaxSm.get(boring), Some(0.4));
    assert_eq!(Field::HardSpot.get(boring), Some(40.0));
    assert_eq!(Field::Probability.get(boring), Some(90.0));
    assert_eq!(boring.chosen.len(), 1);

    let passes = Sequence::solve(boring).passes;
    assert_eq!(passes.last().unwrap().operation.depth(), 0.4);
    assert!(passes[0].plan.limit(LimitId::Own(0)).is_some());
}

#[test]
fn entries_gain_what_the_format_left_unsaid() {
    let boring = &sample("shop-1").operations[2];
    assert_eq!(boring.material.group, VdiGroup::from_id("K15"));
    assert_eq!(boring.tool.shape, Shape::BoringBar);
    assert_eq!(boring.tool.material, Some(ToolMaterial::Carbide));
    assert_eq!(boring.machine.does, [Machining::Turning]);

    let milling = &sample("examples-1/shoulder-40x").operations[0];
    assert_eq!(milling.tool.shape, Shape::ShoulderMill);
    assert_eq!(milling.tool.material, Some(ToolMaterial::Coated));
    assert_eq!(Field::HolderStress.get(milling), None);
    assert_eq!(milling.machine.does, [Machining::Milling]);
}

#[test]
fn a_model_comes_to_say_what_its_names_implied() {
    for name in ["shaft-x18n9t", "shaft-steel-45", "flange-iron"] {
        let project = sample(&format!("examples-1/{name}"));
        for used in &project.operations[0].material.models {
            let todays = model(&used.model.id);
            // Today's laws have gained factors for a skin and an interrupted cut.
            let tables = |model: &Model| -> Vec<String> {
                let tables = model
                    .corrections
                    .iter()
                    .flat_map(|corrections| &corrections.tables);
                tables
                    .map(|table| table.id.clone())
                    .filter(|id| !id.starts_with("skin") && id != "interrupted")
                    .collect()
            };
            assert_eq!(tables(&used.model), tables(&todays), "{}", todays.id);
            assert_eq!(
                used.model.handbook_force, todays.handbook_force,
                "{}",
                todays.id
            );
            if used.model.corrections.is_some() {
                assert_eq!(
                    used.model.tool_materials,
                    ToolMaterial::HARD_METALS,
                    "{}",
                    todays.id
                );
            }
        }
    }
}

#[test]
fn a_material_with_no_source_takes_the_group_of_the_catalogs_entry() {
    let text = sample_text("examples-1/shaft-steel-45").replace("VDI 3323 group", "group");
    let steel_45 = builtin::catalog()
        .materials
        .iter()
        .find(|material| material.about.id == "steel-45");
    assert_eq!(
        read(&text).unwrap().operations[0].material.group,
        steel_45.unwrap().group
    );
}

#[test]
fn a_saved_grade_of_high_speed_steel_is_no_longer_run_as_carbide() {
    for grade in ["High-speed steel", "T15", "M7"] {
        let text = sample_text("examples-1/shaft-steel-45");
        let text = text.replace(
            r#"grade: (en: "T5K10", ru: "Т5К10")"#,
            &format!("grade: {grade:?}"),
        );
        let plan = Plan::solve(&read(&text).unwrap().operations[0]);
        assert!(warns(&plan, "no_recommendation"), "{grade}");
    }
}

#[test]
fn turning_that_was_saved_with_a_cutter_opens_under_a_warning() {
    let text = sample_text("examples-1/shoulder-40x").replace("shoulder_milling", "turning");
    let project = read(&text).unwrap();
    assert!(warns(
        &Plan::solve(&project.operations[0]),
        "unsuitable_tool"
    ));
    assert_reads_back(&project);
}

#[test]
fn the_version_may_stand_anywhere() {
    let text = sample_text("shop-1").replace("    version: 1,\n", "");
    let text = format!(
        "{}    version: 1,\n)",
        text.trim_end().trim_end_matches(')')
    );
    assert!(read(&text) == Ok(sample("shop-1")));
}
