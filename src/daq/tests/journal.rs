//! Tests that a run can be recovered from the journal that the worker writes.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::daq::simulator::Simulator;
use crate::daq::{Fault, Protocol, Readings, Station, Worker};
use crate::project::journal::Journal;

/// This environment variable tells a test that it is the child process, and names the folder for its journal.
const CHILD_FOLDER_VARIABLE: &str = "CUTBENCH_TEST_JOURNALS";

/// The tool's name has a line break and quotes, which must not break the journal's lines.
const TOOL: &str = "ВК8\n\"3\"";

/// Makes a station that is recording into a new journal in the folder.
fn recording_station(folder: &Path) -> Station {
    let station = Station::default();
    let mut live = station.live();
    live.journal = Some(Journal::create(folder, live.run()).unwrap());
    live.recording = true;
    live.edit(|run| run.setup.tool = TOOL.to_owned());
    drop(live);
    station
}

/// Records the simulator's programme for up to a minute, and keeps printing the number of points, up to three.
fn record_until_killed(folder: &Path) {
    let station = recording_station(folder);
    let simulator = Simulator::default();
    simulator.bench().speed = 3000.0;
    simulator.bench().start_programme();

    let settings = Simulator::settings(Protocol::Lines);
    let _worker = Worker::start(settings, station.clone(), simulator, None);
    for _ in 0..6000 {
        std::thread::sleep(Duration::from_millis(10));
        println!("points {}", station.live().run().points.len().min(3));
    }
}

/// This test starts itself as a child process, which records until it is killed.
#[test]
fn a_killed_program_leaves_its_run_to_be_recovered() {
    if let Some(folder) = std::env::var_os(CHILD_FOLDER_VARIABLE) {
        record_until_killed(folder.as_ref());
        return;
    }

    let folder = tempfile::tempdir().unwrap();
    let mut child = Command::new(std::env::current_exe().unwrap())
        .args(["a_killed_program_leaves_its_run", "--nocapture"])
        .env(CHILD_FOLDER_VARIABLE, folder.path())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut printed = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(printed.any(|line| line.unwrap() == "points 3"));
    assert!(
        Journal::abandoned(folder.path()).is_empty(),
        "a live run is not offered"
    );
    child.kill().unwrap();
    child.wait().unwrap();

    let abandoned = Journal::abandoned(folder.path());
    let recovered = Journal::recover(&abandoned[0]).unwrap().unwrap();
    let tens_of_degrees: Vec<f64> = recovered.run.points[..3]
        .iter()
        .map(|point| (point.celsius / 10.0).round())
        .collect();
    assert_eq!(tens_of_degrees, [10.0, 20.0, 30.0]);
    assert_eq!(recovered.run.setup.tool, TOOL);
    assert!(recovered.run.setup.simulated);

    let [_, last_celsius, _] = *recovered.history.rows().last().unwrap();
    assert!(last_celsius > 290.0);
}

fn only_file_in(folder: &Path) -> PathBuf {
    let mut entries = std::fs::read_dir(folder).unwrap();
    entries.next().unwrap().unwrap().path()
}

/// Returns the number of points in the last whole run of a journal that `recording_station` began.
fn points_in_last_whole_run(journal: &[u8]) -> Option<usize> {
    let whole_runs = journal
        .split_inclusive(|byte| *byte == b'\n')
        .filter(|line| line.starts_with(b"run") && line.ends_with(b"\n"))
        .count();
    match whole_runs {
        0 => None,
        // The first run is the blank one, the second names the tool, and each later one adds a point.
        1 | 2 => Some(0),
        _ => Some(whole_runs - 2),
    }
}

#[test]
fn a_journal_cut_off_anywhere_gives_the_last_whole_run() {
    let folder = tempfile::tempdir().unwrap();
    let station = recording_station(folder.path());
    for celsius in [100.0, 200.0] {
        let mut live = station.live();
        live.add_sample(
            0.1,
            Readings {
                reference: Err(Fault::Open),
                pair: Ok(1.0),
                cold: Ok(22.0),
            },
        );
        live.add_sample(
            0.1,
            Readings {
                reference: Ok(celsius),
                pair: Ok(celsius / 60.0),
                cold: Ok(22.0),
            },
        );
        assert!(live.take_point());
    }
    drop(station);

    let whole = std::fs::read(only_file_in(folder.path())).unwrap();
    assert!(String::from_utf8_lossy(&whole).contains("0.100 open 1.0000 22.0000\n"));

    for length in (0..whole.len()).step_by(7).chain([whole.len()]) {
        let cut_off = &whole[..length];
        let path = folder.path().join(length.to_string());
        std::fs::write(&path, cut_off).unwrap();

        let recovered = Journal::recover(&path).unwrap();
        let point_count = recovered.map(|recovered| recovered.run.points.len());
        assert_eq!(point_count, points_in_last_whole_run(cut_off));
    }
}
