//! The commands for thermocouples and instruments: `thermocouple`, `calibrate` and `daq`.

use crate::{assert_close, assert_refused, json, run, words};

#[test]
fn a_reference_is_converted_both_ways_with_its_cold_junction() {
    let from_celsius = json(&words("thermocouple K --celsius 500 --cold 25"), 0);
    assert_close(&from_celsius["mv"], 19.644, 1e-4);

    let from_emf = json(&words("thermocouple k --mv 19.644 --cold 25"), 0);
    assert_close(&from_emf["celsius"], 500.0, 1e-4);

    assert_refused(&words("thermocouple T --celsius 500"), "400");
}

#[test]
fn a_table_of_points_gives_its_curve() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("points.csv");
    std::fs::write(&path, "T,E\n22,0\n220.6,3\n408.4,6\n585.4,9\n751.6,12\n").unwrap();

    let path = path.to_str().unwrap();
    let curve = json(&["calibrate", path, "--reference", "T", "--emf", "E"], 0);
    assert_close(&curve["coefficients"][0], 22.0, 1e-9);
    assert_close(&curve["coefficients"][1], 68.0, 1e-9);
    assert_close(&curve["coefficients"][2], -0.6, 1e-9);
    assert_eq!(curve["degree"], 2);
    assert_eq!(curve["monotonic"], true);
}

#[test]
fn a_missing_port_ends_with_status_4() {
    let output = run(&words(
        "daq read --port /no/such/port --protocol dcon --count 1",
    ));
    assert_eq!(output.status.code(), Some(4));
    assert!(String::from_utf8_lossy(&output.stderr).contains("no port /no/such/port"));
}

#[cfg(unix)]
#[test]
fn the_simulator_is_read_over_its_port_in_every_protocol() {
    use std::io::{BufRead, BufReader};
    use std::process::Stdio;

    for protocol in ["lines", "dcon", "mv110", "modbus", "scpi"] {
        let mut simulator = crate::command(&["daq", "simulate", "--protocol", protocol])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        // The simulator's first line is the path of its port.
        let printed = BufReader::new(simulator.stdout.take().unwrap());
        let port = printed.lines().next().unwrap().unwrap();

        let line = format!("daq read --port {port} --protocol {protocol} --count 3 --json");
        let output = run(&words(&line));
        simulator.kill().unwrap();
        simulator.wait().unwrap();

        let read: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        assert!(
            read["samples"][2]["values"][1].is_number(),
            "{protocol}: {read}"
        );
        assert_eq!(read["warnings"][0]["code"], "simulated", "{protocol}");
    }
}
