//! `cutbench cut`, `cutbench catalog` and `--at`.

use serde_json::Value;

use crate::{assert_close, assert_refused, json, text};

/// Runs a command whose words are parted by spaces, and returns its first operation.
#[track_caller]
fn planned(command: &str, status: i32) -> Value {
    let words: Vec<&str> = command.split(' ').collect();
    json(&words, status)["operations"][0].take()
}

#[track_caller]
fn refused(command: &str, reason: &str) {
    assert_refused(&command.split(' ').collect::<Vec<&str>>(), reason);
}

fn warns(operation: &Value, code: &str) -> bool {
    operation["warnings"]
        .as_array()
        .unwrap()
        .iter()
        .any(|warning| warning["code"] == code)
}

#[test]
fn a_cut_needs_only_a_material_and_is_saved_as_it_was_planned() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("cut.ron").display().to_string();
    let cut = json(
        &[
            "cut",
            "end_milling",
            "--material",
            "304",
            "--tool-material",
            "hss",
            "--set",
            "cutter_diameter=8",
            "-o",
            &path,
        ],
        0,
    );
    assert_eq!(cut["operations"][0]["speed_source"]["code"], "makers");
    assert_eq!(cut, json(&["plan", &path], 0));
    assert!(text(&["plan", &path]).contains("Solid end mill Ø8, z4, high-speed steel"));
}

#[test]
fn at_a_feed_gives_the_handbooks_speed_and_at_a_speed_what_it_breaks() {
    let job = "cut turning --material steel-45 --tool t15k6-45-20x25 --set depth=2 --set tool_life=60 --at s=0.25";
    let at = &planned(job, 0)["at"];
    assert_close(&at["allowed_speed"], 254.11, 1e-4);
    assert_eq!(at["v"], at["allowed_speed"]);
    assert_close(&at["values"]["tool_life"], 60.0, 1e-9);

    let at = &planned(&format!("{job} --at v=300"), 0)["at"];
    assert_eq!(at["broken"], serde_json::json!(["tool_life"]));
}

#[test]
fn at_answers_for_an_infeasible_plan_and_gives_no_speed_for_an_unsuitable_tool() {
    let infeasible = planned(
        "cut turning --material P2 --set power=0.001 --set n_min=1000 --at s=0.25",
        3,
    );
    assert!(infeasible["at"]["allowed_speed"].is_f64());

    let diamond = planned(
        "cut turning --material P2 --tool-material pcd --at s=0.25",
        0,
    );
    assert!(warns(&diamond, "unsuitable_tool") && diamond["at"]["allowed_speed"].is_null());
    assert!(diamond["speed_source"].is_null());
}

#[test]
fn an_unsuitable_tool_gets_no_speed_in_g_code() {
    let folder = tempfile::tempdir().unwrap();
    let project = folder.path().join("cut.ron").display().to_string();
    let code = folder.path().join("cut.ngc").display().to_string();
    for (material, has_a_speed) in [("coated", true), ("pcd", false)] {
        json(
            &[
                "cut",
                "turning",
                "--material",
                "P2",
                "--tool-material",
                material,
                "-o",
                &project,
            ],
            0,
        );
        json(&["report", &project, "-o", &code], 0);
        assert_eq!(
            std::fs::read_to_string(&code).unwrap().contains("G96"),
            has_a_speed
        );
    }
}

#[test]
fn a_slender_cutter_is_not_sent_to_break() {
    let slot = planned(
        "cut end_milling --material steel-45 --set cutter_diameter=1 --set depth=7 --set overhang=10",
        3,
    );
    assert!(
        slot["conflict"]
            .as_array()
            .unwrap()
            .contains(&"cutter_strength".into())
    );
}

#[test]
fn an_old_project_takes_new_data_with_update() {
    let old = "plan tests/formats/examples-1/shaft-steel-45.ron";
    assert!(planned(old, 0)["values"]["temperature"].is_null());
    assert!(planned(&format!("{old} --update"), 0)["values"]["temperature"].is_f64());
}

#[test]
fn bad_input_is_named() {
    refused("cut turning --material unobtainium", "unobtainium");
    refused("cut turning --material steel", "may mean any of");
    refused("cut turning --material P2 --tool mill-10", "end mill");
    refused("cut turning --material P2 --tool-material wood", "wood");
    refused("cut sawing --material P2", "face_milling");
    refused("cut turning --material P2 --at v=100", "needs a feed");
    refused("cut turning --material P2 --at s=0", "--at s");
    refused(
        "cut end_milling --material P2 --set cutter_diameter=none",
        "Cutter diameter",
    );
    refused(
        "cut end_milling --material P2 --set cutter_diameter=8 --set width=9",
        "Width",
    );
}

#[test]
fn the_catalog_is_listed_and_searched() {
    let found = json(&["catalog", "materials", "304"], 0);
    assert!(found["tools"].is_null());
    let found = json(&["catalog", "304"], 0);
    assert_eq!(found["materials"][0]["id"], "ss304");
    assert_eq!(found["materials"][0]["group"], "M14");
    assert!(text(&["catalog", "machines", "haas"]).contains("haas-st10"));
}
