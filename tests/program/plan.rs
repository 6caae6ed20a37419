//! The `plan` command.

use serde_json::json;

use crate::{assert_close, assert_refused, json, text, words};

const STEEL: &str = "projects/shaft-x18n9t.ron";

#[test]
fn it_prints_the_plan_as_a_table_and_as_json() {
    let table = text(&["plan", STEEL]);
    assert!(table.contains("56.87 m/min"), "{table}");
    assert!(
        table.contains("Limited by temperature and insert strength."),
        "{table}"
    );

    let name = "Черновое точение вала";
    let arguments = ["plan", STEEL, "--set", "depth=1,5", "--operation", name];
    let result = json(&arguments, 0);
    let operation = &result["operations"][0];
    assert_close(&operation["optimum"]["s"], 0.70414974, 1e-7);
    assert_close(&operation["limits"]["temperature"]["use"], 1.0, 1e-9);
    assert_eq!(
        operation["binding"],
        json!(["insert_strength", "temperature"])
    );
    assert_eq!(operation["setting"], operation["optimum"]);
    assert_eq!(operation["polygon"][0], json!([12.5, 0.05]));
    assert_eq!(result["warnings"][0]["code"], "no_tested_range");
}

#[test]
fn with_no_feasible_regime_it_still_prints_the_conflict() {
    let line = "plan projects/shaft-ei867.ron --set max_temperature=100";
    let result = json(&words(line), 3);
    let operation = &result["operations"][0];
    assert_eq!(operation["feasible"], false);
    assert!(operation["optimum"].is_null());
    assert_eq!(
        operation["conflict"],
        json!(["n_min", "s_min", "temperature"])
    );

    // The coolest cut is at the machine's lowest speed and feed.
    let coolest = 256.0 * 3.92699f64.powf(0.54) * 0.05f64.powf(0.39);
    assert_close(&operation["give"]["temperature"]["needed"], coolest, 1e-5);
}

#[test]
fn bad_input_names_its_field() {
    for setting in [
        "depth=0",
        "diameter=-5",
        "power=ten",
        "length=",
        "tool_life=nan",
        "efficiency=80",
        "colour=red",
        "objective=fun",
    ] {
        let (field, _) = setting.split_once('=').unwrap();
        assert_refused(&["plan", STEEL, "--set", setting], field);
    }

    assert_refused(
        &["plan", STEEL, "--operation", "Drilling"],
        "Rough turning of the shaft",
    );
    assert_refused(&["plan", "Cargo.toml"], "not a Cutbench project");
    assert_refused(&["plan", "absent.ron"], "absent.ron");
}

/// The sample is frozen: a later release must read these very bytes, and get these answers.
#[test]
fn a_project_of_format_1_opens_whole() {
    let result = json(&["plan", "tests/formats/project-1.ron"], 0);
    let from_paper = &result["operations"][0];
    assert_close(&from_paper["optimum"]["v"], 27.317117, 1e-7);

    let finish = &result["operations"][1];
    assert_eq!(finish["name"], "Finish");
    assert_eq!(finish["setting"]["n"], json!(160.0));
    assert_eq!(finish["setting"]["s"], json!(0.2));
    let force = 7500.0 * 0.5f64.powf(0.95) * 0.2f64.powf(0.75) * 25.13274f64.powf(-0.15);
    assert_close(&finish["values"]["force"], force, 1e-6);
}

#[test]
fn a_milling_project_is_not_turned_with_its_cutter() {
    let arguments = ["plan", "projects/shoulder-40x.ron", "--set", "kind=turning"];
    assert_refused(
        &arguments,
        "shoulder mill, which cannot do longitudinal turning",
    );
}
