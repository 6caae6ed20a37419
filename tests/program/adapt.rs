use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use super::{assert_refused, command, json};

#[test]
fn simulation_compares_three_runs() {
    let found = &json(
        &[
            "adapt",
            "simulate",
            "projects/shaft-x18n9t.ron",
            "--set",
            "hard_spot=40",
        ],
        0,
    )["operations"][0];
    let spread = |run: &str| found[run]["force_spread"].as_f64().unwrap();
    assert!(spread("adaptive") < spread("constant") / 2.0 && found["time_saved"].is_number());
    json(
        &[
            "adapt",
            "simulate",
            "projects/shaft-x18n9t.ron",
            "--set",
            "max_temperature=10",
        ],
        3,
    );
    assert_refused(&["adapt", "live", "--target", "5", "--idle", "10"], "idle");
}

#[test]
fn live_answers_every_line_at_once_and_a_stall_unasked() {
    let mut command = command(&["adapt", "live", "--target", "60"]);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let (mut input, mut answers) = (
        child.stdin.take().unwrap(),
        BufReader::new(child.stdout.take().unwrap()).lines(),
    );
    input.write_all("40,5\r\n".repeat(100).as_bytes()).unwrap();
    assert!(answers.any(|answer| answer.unwrap() == "1.0000"));
    assert!(
        answers.any(|answer| answer.unwrap() == "0.2500"),
        "the input has stalled"
    );
    input
        .write_all(&[&b"\nnan\n\xff\n1 2\n"[..], &[b'7'; 9000], b"\n"].concat())
        .unwrap();
    drop(input);
    let rest: Vec<String> = answers.map(Result::unwrap).collect();
    assert!(
        rest.len() >= 5
            && rest.iter().all(|answer| answer == "0.2500")
            && child.wait().unwrap().success()
    );
}
