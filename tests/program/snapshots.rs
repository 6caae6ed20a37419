//! Whole answers, pinned. Each file of `tests/snapshots/` holds a command, its exit status and its JSON.
//!
//! After a change that is meant to alter an answer, run this test with `CUTBENCH_PIN=1`, and read the diff.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::run;

/// A search ends within 10⁻⁸ of a flat optimum, and platforms differ in the last digits of `exp` and `ln`.
const RELATIVE_TOLERANCE: f64 = 1e-5;

/// For numbers that are zero but for rounding.
const ABSOLUTE_TOLERANCE: f64 = 1e-7;

fn snapshots() -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/snapshots");
    let entries = std::fs::read_dir(folder).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "json"));
    paths.sort();
    paths
}

/// Notes each place where an answer departs from the pinned one. A new field is no departure.
fn compare(place: &str, found: &Value, pinned: &Value, differences: &mut Vec<String>) {
    match (found, pinned) {
        (Value::Object(found), Value::Object(pinned)) => {
            for (key, pinned) in pinned {
                let place = format!("{place}.{key}");
                match found.get(key) {
                    Some(found) => compare(&place, found, pinned, differences),
                    None => differences.push(format!("{place} is gone")),
                }
            }
        }
        (Value::Array(found), Value::Array(pinned)) if found.len() == pinned.len() => {
            for (index, (found, pinned)) in found.iter().zip(pinned).enumerate() {
                compare(&format!("{place}[{index}]"), found, pinned, differences);
            }
        }
        _ if found == pinned || are_close(found, pinned) => {}
        _ => differences.push(format!("{place} is {found}, not {pinned}")),
    }
}

fn are_close(found: &Value, pinned: &Value) -> bool {
    let (Some(found), Some(pinned)) = (found.as_f64(), pinned.as_f64()) else {
        return false;
    };
    (found - pinned).abs() <= ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * pinned.abs()
}

#[test]
fn every_pinned_answer_holds() {
    let paths = snapshots();
    assert!(paths.len() > 40, "the snapshots are missing");

    let mut differences = Vec::new();
    for path in paths {
        let pinned: Value = serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
        let command = pinned["command"].as_str().unwrap();
        let arguments: Vec<&str> = command.split(' ').collect();
        let output = run(&arguments);

        let mut found = pinned.clone();
        found["status"] = output.status.code().into();
        found["output"] = serde_json::from_slice(&output.stdout).unwrap_or_default();

        let mut departures = Vec::new();
        compare(command, &found, &pinned, &mut departures);
        if !departures.is_empty() && std::env::var_os("CUTBENCH_PIN").is_some() {
            std::fs::write(&path, format!("{found:#}\n")).unwrap();
        }
        differences.extend(departures);
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

#[test]
fn a_changed_or_lost_value_is_a_departure() {
    let pinned = serde_json::json!({ "v": 100.0, "binding": ["power"], "feasible": true });
    let found = serde_json::json!({ "v": 100.01, "binding": ["power", "torque"], "new": 1 });
    let mut differences = Vec::new();
    compare("", &found, &pinned, &mut differences);
    assert_eq!(
        differences,
        [
            ".v is 100.01, not 100.0",
            r#".binding is ["power","torque"], not ["power"]"#,
            ".feasible is gone"
        ]
    );
}
