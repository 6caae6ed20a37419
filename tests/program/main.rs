//! The built program, run as a script would run it.

mod adapt;
mod cut;
mod daq;
mod fit;
mod layers;
mod manual;
mod plan;
mod predict;
mod snapshots;

use std::process::{Command, Output};

use serde_json::Value;

/// Prepares to run the program in the repository, in English unless a language is given.
fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cutbench"));
    command
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(arguments);
    if !arguments.contains(&"--lang") {
        command.args(["--lang", "en"]);
    }
    command
}

/// Splits a command line at its spaces. No argument in it may hold a space.
fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}

fn run(arguments: &[&str]) -> Output {
    command(arguments).output().unwrap()
}

/// Runs a command with `--json`, checks its exit status, and returns what it printed.
#[track_caller]
fn json(arguments: &[&str], status: i32) -> Value {
    let output = run(&[arguments, &["--json"]].concat());
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(status), "{message}");
    serde_json::from_slice(&output.stdout).unwrap()
}

/// Runs a command, and returns what it printed.
fn text(arguments: &[&str]) -> String {
    String::from_utf8(run(arguments).stdout).unwrap()
}

/// Checks that a command is refused as bad input, with a message that contains `expected` and no other output.
#[track_caller]
fn assert_refused(arguments: &[&str], expected: &str) {
    let output = run(arguments);
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{arguments:?}: {message}");
    assert!(message.contains(expected), "{arguments:?}: {message}");
    assert!(output.stdout.is_empty(), "{arguments:?}: {message}");
}

/// Checks that a JSON number is within a relative tolerance of the expected one.
#[track_caller]
fn assert_close(value: &Value, expected: f64, relative: f64) {
    let tolerance = relative * expected.abs();
    let is_close = value
        .as_f64()
        .is_some_and(|number| (number - expected).abs() <= tolerance);
    assert!(is_close, "{value} is not {expected}");
}

#[test]
fn help_and_usage_errors_are_in_both_languages() {
    assert!(text(&["--help"]).contains("Find the best speed and feed"));
    assert!(text(&["plan", "--help", "--lang", "ru"]).contains("Файл проекта"));
    assert_refused(&["plan"], "PROJECT");
    assert_refused(&["plan", "--lang", "ru"], "не хватает аргумента");
}

#[test]
fn a_closed_pipe_is_no_crash() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = command(&["plan", "projects/shaft-x18n9t.ron"])
        .stdout(writer)
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(0));
    assert!(output.stderr.is_empty());
}

#[cfg(target_os = "linux")]
#[test]
fn with_no_display_it_points_to_the_commands() {
    let output = command(&[])
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY")
        .env_remove("WAYLAND_SOCKET")
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cutbench plan"));
}

#[test]
fn the_examples_are_written_out_and_an_edited_one_is_not_written_over() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path().join("new").display().to_string();

    // The second time, the files are there already, unchanged.
    for _ in 0..2 {
        let written = json(&["examples", "-o", &folder], 0);
        let first = written["examples"][0]["path"].as_str().unwrap();
        let planned = json(&["plan", first], 0);
        assert_close(&planned["operations"][0]["optimum"]["v"], 56.87, 1e-4);
    }

    std::fs::write(scratch.path().join("new/shaft-ei867.ron"), "mine").unwrap();
    assert_refused(
        &["examples", "-o", &folder],
        "shaft-ei867.ron is there already",
    );
}
