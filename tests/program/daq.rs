use super::{assert_close, assert_refused, json};

#[test]
fn a_reference_is_converted_both_ways_with_its_cold_junction() {
    let hot = json(
        &["thermocouple", "K", "--celsius", "500", "--cold", "25"],
        0,
    );
    assert_close(&hot["mv"], 19.644, 1e-4);
    assert_close(
        &json(&["thermocouple", "k", "--mv", "19.644", "--cold", "25"], 0)["celsius"],
        500.0,
        1e-4,
    );
    assert_refused(&["thermocouple", "T", "--celsius", "500"], "400");
}

#[test]
fn a_table_of_points_gives_its_curve() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("points.csv");
    std::fs::write(&path, "T,E\n22,0\n220.6,3\n408.4,6\n585.4,9\n751.6,12\n").unwrap();
    let found = json(
        &[
            "calibrate",
            path.to_str().unwrap(),
            "--reference",
            "T",
            "--emf",
            "E",
        ],
        0,
    );
    [22.0, 68.0, -0.6]
        .into_iter()
        .enumerate()
        .for_each(|(power, value)| assert_close(&found["coefficients"][power], value, 1e-9));
    assert_eq!(
        (&found["degree"], &found["monotonic"]),
        (&2.into(), &true.into())
    );
}

#[test]
fn a_missing_port_ends_with_status_4() {
    let output = super::run(&[
        "daq",
        "read",
        "--port",
        "/no/such/port",
        "--protocol",
        "dcon",
        "--count",
        "1",
    ]);
    assert!(
        output.status.code() == Some(4)
            && String::from_utf8_lossy(&output.stderr).contains("no port /no/such/port")
    );
}

#[cfg(unix)]
#[test]
fn the_simulator_is_read_over_its_port_in_every_protocol() {
    use std::io::{BufRead, BufReader};
    use std::process::Stdio;
    for protocol in ["lines", "dcon", "mv110", "modbus", "scpi"] {
        let mut command = super::command(&["daq", "simulate", "--protocol", protocol]);
        let mut simulator = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let port = BufReader::new(simulator.stdout.take().unwrap())
            .lines()
            .next()
            .unwrap()
            .unwrap();
        let output = super::run(&[
            "daq",
            "read",
            "--port",
            &port,
            "--protocol",
            protocol,
            "--count",
            "3",
            "--json",
        ]);
        simulator.kill().unwrap();
        simulator.wait().unwrap();
        let read: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        assert!(
            read["samples"][2]["values"][1].is_number()
                && read["warnings"][0]["code"] == "simulated",
            "{protocol}: {read}"
        );
    }
}
