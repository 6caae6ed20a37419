use serde_json::json;

use crate::{assert_close, assert_refused, json, text};

/// Pz = 2000·s^0.75·t, with a title above, and a gap in row 8.
fn table(folder: &tempfile::TempDir) -> String {
    let run =
        |(s, t): (f64, f64)| format!("{s};{t};{}\n", 2000.0 * s.powf(0.75) * t).replace('.', ",");
    let runs: String = [(0.1, 1.0), (0.2, 1.0), (0.4, 1.0), (0.1, 2.0), (0.4, 2.0)]
        .map(run)
        .concat();
    let path = folder.path().join("runs.csv");
    std::fs::write(
        &path,
        format!(
            "Forces;;\nFeed, mm/rev;t;Pz (N)\n{runs}0,3;2;\n{}",
            run((0.2, 2.0))
        ),
    )
    .unwrap();
    path.to_str().unwrap().to_owned()
}

#[test]
fn terms_are_spelled_as_the_factors_were_typed() {
    let folder = tempfile::tempdir().unwrap();
    let path = table(&folder);
    let power = json(
        &[
            "fit",
            &path,
            "--response",
            "pz",
            "--factors",
            "Feed, mm/rev,#2",
            "--form",
            "power",
            "--compare",
        ],
        0,
    );
    assert_close(&power["coefficients"]["c"], 2000.0, 1e-10);
    assert_close(&power["coefficients"]["Feed, mm/rev"], 0.75, 1e-10);
    assert_eq!(
        (&power["n"], &power["skipped"], &power["recommended"]),
        (&json!(6), &json!([8]), &json!("power"))
    );

    let quadratic = json(
        &["fit", &path, "--response", "#3", "--factors", "feed,t"],
        0,
    );
    assert!(quadratic["coefficients"]["feed*t"].is_f64() && quadratic["anova"][0]["f"].is_f64());
    assert_eq!(quadratic["aliased"], json!(["t^2"]));
    assert!(
        text(&["fit", &path, "--response", "Pz", "--factors", "feed,t"])
            .contains("Dropped t²: “t” has only 2 levels.")
    );

    let typed = json(
        &[
            "fit",
            &path,
            "--response",
            "Pz",
            "--factors",
            "feed,t",
            "--formula",
            "-a*feed^b*t",
            "--start",
            "a=-1",
            "--start",
            "b=0,5",
        ],
        0,
    );
    assert_close(&typed["coefficients"]["a"], -2000.0, 1e-9);
}

#[test]
fn a_fit_that_cannot_be_made_says_what_to_do() {
    let folder = tempfile::tempdir().unwrap();
    let path = table(&folder);
    let refused = |rest: &[&str], words| {
        assert_refused(&[&["fit", &path, "--response", "Pz"], rest].concat(), words)
    };
    refused(
        &["--factors", "speed"],
        "The columns are: #1 Feed, mm/rev; #2 t",
    );
    refused(&["--factors", "t,Pz"], "is given twice");
    refused(
        &["--factors", "feed,t", "--form", "polynomial"],
        "“Polynomial of degree 2” takes one factor",
    );
    refused(
        &["--factors", "feed", "--degree", "99"],
        "--degree: must be from 1 to 15",
    );
    refused(
        &[
            "--factors",
            "feed",
            "--formula",
            "a*feed*fed",
            "--start",
            "a=1",
        ],
        "“fed” in the formula is not a factor",
    );
    refused(
        &["--factors", "feed", "--formula", "a*Feed", "--start", "a=1"],
        "Did you mean “feed”?",
    );
    refused(
        &["--factors", "feed", "--formula", "a*fed", "--start", "a=1"],
        "uses no factor",
    );
    refused(
        &[
            "--factors",
            "feed",
            "--formula",
            "a*(feed",
            "--start",
            "a=1",
        ],
        "at character 3",
    );
}

#[test]
fn a_design_is_printed_and_written() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("sheet.xlsx");
    let arguments = [
        "design",
        "ccd",
        "--factor",
        "v=190:290",
        "--factor",
        "s=0,02:0,2",
        "--alpha",
        "orthogonal",
        "-o",
        path.to_str().unwrap(),
    ];
    let design = json(&arguments, 0);
    assert_close(&design["alpha"], 1.2671, 1e-4);
    assert_eq!(
        (
            design["runs"].as_array().unwrap().len(),
            &design["warnings"][0]["code"]
        ),
        (13, &json!("not_positive"))
    );
    assert_eq!(
        json(
            &[
                "fit",
                path.to_str().unwrap(),
                "--response",
                "v",
                "--factors",
                "s"
            ],
            0
        )["n"],
        13
    );
    assert_refused(
        &["design", "factorial", "--factor", "v=290:190"],
        "The high level of “v”",
    );
}

/// The sample is frozen: a later release must read these very bytes, and get these answers.
#[test]
fn a_model_saved_in_format_1_still_predicts() {
    let answer = json(
        &[
            "predict",
            "own/ra-1",
            "v=120",
            "s=0.2",
            "--project",
            "tests/formats/lab-1.ron",
        ],
        0,
    );
    assert_close(&answer["outputs"]["Ra"], 1.595, 1e-3);
}
