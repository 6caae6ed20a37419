use serde_json::json;

use crate::{assert_close, assert_refused, json, text};

#[test]
fn models_lists_inputs_outputs_and_sources() {
    let listed = json(&["models"], 0);
    let emf = listed["models"]
        .as_array()
        .unwrap()
        .iter()
        .find(|model| model["id"] == "emf-forces")
        .unwrap();
    assert_eq!(
        (&emf["inputs"], &emf["outputs"]),
        (&json!(["e", "t", "s", "v"]), &json!(["px", "py", "pz"]))
    );
    assert!(
        emf["source"]
            .as_str()
            .unwrap()
            .contains("corrosion-resistant")
    );
    assert!(text(&["models"]).contains("v, s, t → q1, q2, theta1, theta2, temperature"));
}

#[test]
fn it_answers_outside_the_range_and_marks_what_cannot_be() {
    let outside = json(&["predict", "kudryavtsev/steel", "hb=200", "s=0,7"], 0);
    assert_eq!(outside["warnings"][0]["code"], "out_of_range");
    let arguments = [
        "predict",
        "tialn-rsm-printed/sae8620",
        "v=240",
        "s=0.16",
        "t=0.8",
    ];
    let impossible = json(&arguments, 0);
    assert_close(&impossible["outputs"]["ra"], -10.583184, 1e-9);
    assert_eq!(impossible["warnings"][0]["code"], "impossible");
    assert!(text(&arguments).contains("not valid"));
}

#[test]
fn it_solves_for_an_input() {
    let solve = |target, status| {
        json(
            &[
                "predict",
                "tialn-rsm/ss316",
                "s=0.16",
                "t=0.8",
                "--solve",
                "v",
                "--target",
                target,
            ],
            status,
        )
    };
    let two = solve("temperature=760", 0);
    assert_close(&two["outputs"]["temperature"], 760.0, 1e-9);
    assert_eq!(
        (&two["solutions"][0], &two["warnings"][0]["code"]),
        (&two["inputs"]["v"], &json!("several_solutions"))
    );
    let none = solve("temperature=500", 3);
    assert_eq!(
        (&none["inputs"]["v"], &none["warnings"][0]["code"]),
        (&json!(null), &json!("no_solution"))
    );
}

#[test]
fn bad_input_is_named() {
    let refused = |rest: &[&str], words| {
        assert_refused(&[&["predict", "kudryavtsev/steel"], rest].concat(), words)
    };
    refused(&["s=0.2"], "hb (Hardness)");
    refused(&["s=0", "hb=200"], "Feed (s): must be greater than zero");
    refused(&["s=0.2", "hb=hard"], "(hb): must be a number");
    refused(&["s=0.2", "hb=200", "hv=3"], "no input “hv”");
    refused(
        &["hb=200", "--solve", "s", "--target", "v=-3"],
        "(v): must be greater than zero",
    );
    assert_refused(&["predict", "nonesuch"], "no model “nonesuch”");
}
