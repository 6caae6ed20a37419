//! The `fit` and `design` commands.

use serde_json::json;
use tempfile::TempDir;

use crate::{assert_close, assert_refused, json, text, words};

/// Makes a row that follows Pz = 2000·s^0.75·t, with decimal commas.
fn force_row(feed: f64, depth: f64) -> String {
    let force = 2000.0 * feed.powf(0.75) * depth;
    format!("{feed};{depth};{force}\n").replace('.', ",")
}

/// Writes a table of forces, with a title above it and a gap in row 8, and returns its path.
fn write_table(folder: &TempDir) -> String {
    let mut table = "Forces;;\nFeed, mm/rev;t;Pz (N)\n".to_owned();
    table += &force_row(0.1, 1.0);
    table += &force_row(0.2, 1.0);
    table += &force_row(0.4, 1.0);
    table += &force_row(0.1, 2.0);
    table += &force_row(0.4, 2.0);
    table += "0,3;2;\n";
    table += &force_row(0.2, 2.0);

    let path = folder.path().join("runs.csv");
    std::fs::write(&path, table).unwrap();
    path.to_str().unwrap().to_owned()
}

/// Makes the arguments that fit the table at `path`, whose name may hold spaces.
fn fit<'a>(path: &'a str, options: &'a str) -> Vec<&'a str> {
    let mut arguments = vec!["fit", path];
    arguments.extend(words(options));
    arguments
}

#[test]
fn terms_are_spelled_as_the_factors_were_typed() {
    let folder = tempfile::tempdir().unwrap();
    let path = write_table(&folder);

    let mut arguments = fit(&path, "--response pz --form power --compare");
    arguments.extend(["--factors", "Feed, mm/rev,#2"]);
    let power = json(&arguments, 0);
    assert_close(&power["coefficients"]["c"], 2000.0, 1e-10);
    assert_close(&power["coefficients"]["Feed, mm/rev"], 0.75, 1e-10);
    assert_eq!(power["n"], 6);
    assert_eq!(power["skipped"], json!([8]));
    assert_eq!(power["recommended"], "power");

    let quadratic = json(&fit(&path, "--response #3 --factors feed,t"), 0);
    assert!(quadratic["coefficients"]["feed*t"].is_f64());
    assert!(quadratic["anova"][0]["f"].is_f64());
    assert_eq!(quadratic["aliased"], json!(["t^2"]));

    let printed = text(&fit(&path, "--response Pz --factors feed,t"));
    assert!(printed.contains("Dropped t²: “t” has only 2 levels."));

    let options = "--response Pz --factors feed,t --formula -a*feed^b*t --start a=-1 --start b=0,5";
    let typed = json(&fit(&path, options), 0);
    assert_close(&typed["coefficients"]["a"], -2000.0, 1e-9);
}

#[test]
fn a_fit_that_cannot_be_made_says_what_to_do() {
    let folder = tempfile::tempdir().unwrap();
    let path = write_table(&folder);
    let refused = |options: &str, expected: &str| {
        let options = format!("--response Pz {options}");
        assert_refused(&fit(&path, &options), expected);
    };

    refused("--factors speed", "The columns are: #1 Feed, mm/rev; #2 t");
    refused("--factors t,Pz", "is given twice");
    refused(
        "--factors feed,t --form polynomial",
        "“Polynomial of degree 2” takes one factor",
    );
    refused(
        "--factors feed --degree 99",
        "--degree: must be from 1 to 15",
    );
    refused(
        "--factors feed --formula a*feed*fed --start a=1",
        "“fed” in the formula is not a factor",
    );
    refused(
        "--factors feed --formula a*Feed --start a=1",
        "Did you mean “feed”?",
    );
    refused(
        "--factors feed --formula a*fed --start a=1",
        "uses no factor",
    );
    refused(
        "--factors feed --formula a*(feed --start a=1",
        "at character 3",
    );
}

#[test]
fn a_design_is_printed_and_written() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("sheet.xlsx");
    let path = path.to_str().unwrap();

    let mut arguments =
        words("design ccd --factor v=190:290 --factor s=0,02:0,2 --alpha orthogonal");
    arguments.extend(["-o", path]);
    let design = json(&arguments, 0);
    assert_close(&design["alpha"], 1.2671, 1e-4);
    assert_eq!(design["runs"].as_array().unwrap().len(), 13);
    assert_eq!(design["warnings"][0]["code"], "not_positive");

    let read_back = json(&fit(path, "--response v --factors s"), 0);
    assert_eq!(read_back["n"], 13);

    assert_refused(
        &words("design factorial --factor v=290:190"),
        "The high level of “v”",
    );
}

/// The sample is frozen: a later release must read these very bytes, and get these answers.
#[test]
fn a_model_saved_in_format_1_still_predicts() {
    let line = "predict own/ra-1 v=120 s=0.2 --project tests/formats/lab-1.ron";
    let answer = json(&words(line), 0);
    assert_close(&answer["outputs"]["Ra"], 1.595, 1e-3);
}
