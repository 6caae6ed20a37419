//! Getting an answer for any material, and teaching the plan what the shop has seen.

use std::path::Path;

use egui::{Key, Modifiers};

use super::User;
use crate::plan::{Field, LimitId, Plan};
use crate::project::update;
use crate::testing::{assert_close, optimum_of};

fn turning(material: &str, mut user: User) -> User {
    user.presses(Modifiers::COMMAND, Key::N);
    user.chooses("Material:", material);
    user
}

fn speed(user: &User) -> f64 {
    optimum_of(user.operation(0)).v
}

#[test]
fn a_new_project_answers_for_stainless_304() {
    let mut user = turning("304", User::new());
    user.chooses("Tool:", "cnmg tialn");
    assert!((90.0..200.0).contains(&speed(&user)));
    user.sees(&format!("Cutting speed: {:.1}", speed(&user)));
    user.sees("makers' tables, which give");
    user.sees("Temperature, estimated");
    user.does_not_see("no recommendation");

    user.does_not_see("Assumed, not from a source");
    user.clicks("Assumed or not checked");
    user.sees("Assumed, not from a source");
}

#[test]
fn the_papers_example_gets_the_usual_limits_once_it_is_another_job() {
    let mut user = User::new();
    user.enters("Depth of cut", "2");
    assert!(!user.operation(0).applies(LimitId::InsertFeed));

    user.clicks_each(["Kind of work", "End milling"]);
    assert!(user.operation(0).applies(LimitId::ChipThickness));
    user.enters("Width of cut", "16");
    assert_eq!(Field::CutterDiameter.get(user.operation(0)), Some(16.0));
}

#[test]
fn a_record_is_of_the_pass_that_is_shown() {
    let mut user = turning("304", User::new());
    user.enters("Allowance", "3");
    user.enters("Allowed Ra", "1.6");
    user.clicks_each(["3. Finish", "Shop records"]);
    for _ in 0..2 {
        user.enters("The edge lasted", "15");
        user.clicks("Record");
    }
    let depths: Vec<f64> = user
        .operation(0)
        .observations
        .iter()
        .map(|record| record.depth)
        .collect();
    assert_eq!(depths, [0.5, 0.5]);
}

#[test]
fn an_hss_end_mill_is_a_material_and_a_diameter() {
    let mut user = turning("6061", User::new());
    user.clicks_each(["Kind of work", "End milling"]);
    user.clicks("Tool material: Coated carbide");
    user.sees("Tool materials for this job");
    user.clicks("High-speed steel");
    user.types("Cutter diameter", "8");
    user.sees("Sketch of the cut: Cutter diameter");

    assert_eq!(Field::Overhang.get(user.operation(0)), Some(24.0));
    assert!((40.0..200.0).contains(&speed(&user)));
    user.sees("Best regime");
}

#[test]
fn diamond_on_steel_gets_no_advice_and_is_told_what_would_work() {
    let mut user = turning("1045", User::new());
    user.clicks("Tool material: Coated carbide");
    user.sees("must not be used");
    user.clicks("PCD");
    user.sees("No advice");
    user.sees("What would work: high-speed steel, uncoated carbide, coated carbide");
    user.does_not_see("Cutting speed: ");
}

#[test]
fn a_recorded_life_changes_the_plan_and_the_library_brings_it_to_the_next_project() {
    let home = tempfile::tempdir().unwrap();
    let mut user = turning("304", User::at_home(home.path()));
    let before = speed(&user);

    user.clicks("Shop records");
    user.enters("The edge lasted", "15");
    user.clicks_each(["Also in my library", "Record"]);
    user.sees("Speed from your one recorded tool life");
    let slower = before * 0.5f64.powf(0.25);
    assert_close(speed(&user), slower, 5e-3);

    user.presses(Modifiers::COMMAND, Key::Z);
    assert_eq!(speed(&user), before);
    user.sees("Use 1 record from my library");
    user.chooses("Material:", "316");
    user.chooses("Material:", "304");
    assert_close(speed(&user), slower, 5e-3);
}

#[test]
fn a_typed_reading_makes_the_temperature_a_limit() {
    let mut user = turning("304", User::new());
    user.clicks("Shop records");
    user.enters("Temperature read", "950");
    user.clicks("Record");
    user.sees("Temperature, calibrated: 800");

    user.clicks("Remove: 950");
    user.sees("Temperature, estimated");
}

#[test]
fn an_old_project_takes_new_data_only_when_asked() {
    let mut user = User::new();
    user.drops(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/formats/examples-1/shaft-steel-45.ron"),
    );
    user.sees("Temperature: no model");

    user.clicks("Update from the catalog");
    user.sees("Temperature, estimated");
    user.does_not_see("Update from the catalog");
    user.does_not_see(" *");
    assert!(!update::is_outdated(user.operation(1)));
    assert!(
        Plan::solve(user.operation(0))
            .limit(LimitId::InsertFeed)
            .is_some()
    );
}
