//! The `adapt` commands: the simulated pass, and the controller on a pipe.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::{assert_refused, command, json, words};

#[test]
fn simulation_compares_three_runs() {
    let line = "adapt simulate projects/shaft-x18n9t.ron --set hard_spot=40";
    let result = json(&words(line), 0);
    let operation = &result["operations"][0];

    let spread = |run: &str| operation[run]["force_spread"].as_f64().unwrap();
    assert!(spread("adaptive") < spread("constant") / 2.0);
    assert!(operation["time_saved"].is_number());
}

#[test]
fn an_infeasible_operation_is_not_simulated() {
    let line = "adapt simulate projects/shaft-x18n9t.ron --set max_temperature=10";
    json(&words(line), 3);
}

#[test]
fn a_target_below_the_idle_load_is_refused() {
    assert_refused(&words("adapt live --target 5 --idle 10"), "idle");
}

#[test]
fn live_answers_every_line_at_once_and_a_stall_unasked() {
    const FULL_FEED: &str = "1.0000";
    const FEED_ON_FAULT: &str = "0.2500";

    let mut child = command(&words("adapt live --target 60"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();

    input.write_all("40,5\r\n".repeat(100).as_bytes()).unwrap();
    assert!(answers.any(|answer| answer.unwrap() == FULL_FEED));
    assert!(
        answers.any(|answer| answer.unwrap() == FEED_ON_FAULT),
        "the input has stalled"
    );

    // These five lines hold no load: empty, no number, no UTF-8, two numbers, and far too long.
    let mut bad_lines = b"\nnan\n\xff\n1 2\n".to_vec();
    bad_lines.extend([b'7'; 9000]);
    bad_lines.push(b'\n');
    input.write_all(&bad_lines).unwrap();
    drop(input);

    let rest: Vec<String> = answers.map(Result::unwrap).collect();
    assert!(rest.len() >= 5);
    for answer in rest {
        assert_eq!(answer, FEED_ON_FAULT);
    }
    assert!(child.wait().unwrap().success());
}
