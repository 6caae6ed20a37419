//! The `models` and `predict` commands.

use serde_json::json;

use crate::{assert_close, assert_refused, json, text, words};

#[test]
fn models_lists_inputs_outputs_and_sources() {
    let listed = json(&["models"], 0);
    let models = listed["models"].as_array().unwrap();
    let emf = models
        .iter()
        .find(|model| model["id"] == "emf-forces")
        .unwrap();
    assert_eq!(emf["inputs"], json!(["e", "t", "s", "v"]));
    assert_eq!(emf["outputs"], json!(["px", "py", "pz"]));
    let source = emf["source"].as_str().unwrap();
    assert!(source.contains("corrosion-resistant"));

    assert!(text(&["models"]).contains("v, s, t → q1, q2, theta1, theta2, temperature"));
}

#[test]
fn it_answers_outside_the_range_and_marks_an_impossible_result() {
    let outside = json(&words("predict kudryavtsev/steel hb=200 s=0,7"), 0);
    assert_eq!(outside["warnings"][0]["code"], "out_of_range");

    let arguments = words("predict tialn-rsm-printed/sae8620 v=240 s=0.16 t=0.8");
    let impossible = json(&arguments, 0);
    assert_close(&impossible["outputs"]["ra"], -10.583184, 1e-9);
    assert_eq!(impossible["warnings"][0]["code"], "impossible");
    assert!(text(&arguments).contains("not valid"));
}

#[test]
fn it_solves_for_an_input() {
    let solve = |target: &str, status| {
        let line = format!("predict tialn-rsm/ss316 s=0.16 t=0.8 --solve v --target {target}");
        json(&words(&line), status)
    };

    let ambiguous = solve("temperature=760", 0);
    assert_close(&ambiguous["outputs"]["temperature"], 760.0, 1e-9);
    assert_eq!(ambiguous["solutions"][0], ambiguous["inputs"]["v"]);
    assert_eq!(ambiguous["warnings"][0]["code"], "several_solutions");

    let unreachable = solve("temperature=500", 3);
    assert!(unreachable["inputs"]["v"].is_null());
    assert_eq!(unreachable["warnings"][0]["code"], "no_solution");
}

#[test]
fn bad_input_is_named() {
    let refused = |inputs: &str, expected: &str| {
        let line = format!("predict kudryavtsev/steel {inputs}");
        assert_refused(&words(&line), expected);
    };
    refused("s=0.2", "hb (Hardness)");
    refused("s=0 hb=200", "Feed (s): must be greater than zero");
    refused("s=0.2 hb=hard", "(hb): must be a number");
    refused("s=0.2 hb=200 hv=3", "no input “hv”");
    refused(
        "hb=200 --solve s --target v=-3",
        "(v): must be greater than zero",
    );

    assert_refused(&["predict", "nonesuch"], "no model “nonesuch”");
}
