use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use crate::daq::simulator::Simulator;
use crate::daq::{Fault, Protocol, Station, Worker};
use crate::project::journal::Journal;

const VICTIM: &str = "CUTBENCH_TEST_JOURNALS";

fn journalled(folder: &Path) -> Station {
    let station = Station::default();
    let mut live = station.live();
    (live.journal, live.recording) = (Some(Journal::create(folder, live.run()).unwrap()), true);
    live.edit(|run| run.setup.tool = "ВК8\n\"3\"".to_owned());
    drop(live);
    station
}

/// It starts itself as a second process, which records until it is killed.
#[test]
fn a_killed_program_leaves_its_run_to_be_recovered() {
    if let Some(folder) = std::env::var_os(VICTIM) {
        let (station, simulator) = (journalled(folder.as_ref()), Simulator::default());
        simulator.bench().speed = 3000.0;
        simulator.bench().start_programme();
        let _worker = Worker::start(
            Simulator::settings(Protocol::Lines),
            station.clone(),
            simulator,
            None,
        );
        for _ in 0..6000 {
            std::thread::sleep(std::time::Duration::from_millis(10));
            println!("points {}", station.live().run().points.len().min(3));
        }
        return;
    }
    let (folder, mut command) = (
        tempfile::tempdir().unwrap(),
        Command::new(std::env::current_exe().unwrap()),
    );
    command
        .args(["a_killed_program_leaves_its_run", "--nocapture"])
        .env(VICTIM, folder.path())
        .stdout(Stdio::piped());
    let mut victim = command.spawn().unwrap();
    let mut lines = BufReader::new(victim.stdout.take().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap() == "points 3"));
    assert!(
        Journal::abandoned(folder.path()).is_empty(),
        "a live run is not offered"
    );
    victim.kill().unwrap();
    victim.wait().unwrap();

    let recovered = Journal::recover(&Journal::abandoned(folder.path())[0])
        .unwrap()
        .unwrap();
    let found: Vec<f64> = recovered
        .run
        .points
        .iter()
        .take(3)
        .map(|point| (point.celsius / 10.0).round())
        .collect();
    assert_eq!(
        (found, recovered.run.setup.tool.as_str()),
        (vec![10.0, 20.0, 30.0], "ВК8\n\"3\"")
    );
    assert!(recovered.run.setup.simulated && recovered.history.rows().last().unwrap()[1] > 290.0);
}

#[test]
fn a_journal_cut_off_anywhere_gives_the_last_whole_run() {
    let folder = tempfile::tempdir().unwrap();
    let station = journalled(folder.path());
    for celsius in [100.0, 200.0] {
        let mut live = station.live();
        live.take(0.1, [Err(Fault::Open), Ok(1.0), Ok(22.0)]);
        live.take(0.1, [Ok(celsius), Ok(celsius / 60.0), Ok(22.0)]);
        assert!(live.take_point());
    }
    let path = std::fs::read_dir(folder.path())
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .path();
    drop(station);
    let whole = std::fs::read(path).unwrap();
    assert!(String::from_utf8_lossy(&whole).contains("0.100 open 1.0000 22.0000\n"));
    for length in (0..whole.len()).step_by(7).chain([whole.len()]) {
        let cut = folder.path().join(length.to_string());
        std::fs::write(&cut, &whole[..length]).unwrap();
        let runs = whole[..length]
            .split_inclusive(|byte| *byte == b'\n')
            .filter(|line| line.starts_with(b"run") && line.ends_with(b"\n"));
        let expected = runs
            .count()
            .checked_sub(1)
            .map(|later| later.saturating_sub(1));
        assert_eq!(
            Journal::recover(&cut)
                .unwrap()
                .map(|it| it.run.points.len()),
            expected
        );
    }
}
