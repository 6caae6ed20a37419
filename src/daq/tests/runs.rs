//! The worker, against the simulator.

use std::time::Duration;

use crate::daq::simulator::{Activity, Bench, Mishap, Simulator};
use crate::daq::station::Live;
use crate::daq::*;

fn start(settings: Settings) -> (Station, Simulator, Worker) {
    let (station, simulator) = (Station::default(), Simulator::default());
    simulator.bench().speed = 2000.0;
    station.live().edit(|run| run.setup.cold_is_measured = true);
    let worker = Worker::start(settings, station.clone(), simulator.clone(), None);
    (station, simulator, worker)
}

#[track_caller]
fn wait(station: &Station, until: impl Fn(&Live) -> bool) {
    for _ in 0..30_000 {
        if until(&station.live()) {
            return;
        }
        std::thread::sleep(Duration::from_millis(2));
    }
    panic!("still {:?}", station.live().status);
}

#[test]
fn every_protocol_gives_the_benchs_true_point() {
    for &protocol in Protocol::ALL {
        let (station, simulator, _worker) = start(Simulator::settings(protocol));
        simulator.bench().activity = Activity::Holding(500.0);
        station.live().recording = true;
        wait(&station, |live| {
            live.run()
                .points
                .last()
                .is_some_and(|point| point.celsius > 400.0)
        });
        let run = station.live().run().clone();
        let (point, [c, b, a]) = (run.points.last().unwrap(), Bench::CURVE);
        assert!(
            (point.celsius - 500.0).abs() < 1.5 && run.setup.simulated,
            "{protocol:?}: {point:?}"
        );
        assert!(
            (c + b * point.emf + a * point.emf.powi(2) - point.celsius).abs() < 0.5,
            "{protocol:?}: {point:?}"
        );
        assert!((point.cold.unwrap() - Bench::ROOM).abs() < 0.1);
    }
}

#[test]
fn each_trouble_is_named_and_the_reading_goes_on_after_it() {
    let each = |protocol| {
        let (station, simulator, _worker) = start(Simulator::settings(protocol));
        for (mishap, trouble) in [
            (Mishap::Unplugged, Trouble::Unplugged),
            (Mishap::Silent, Trouble::Silence),
            (Mishap::Junk, Trouble::Junk),
        ] {
            wait(&station, |live| live.status == Status::Live);
            simulator.bench().mishap = mishap;
            wait(&station, |live| {
                live.status == Status::Troubled(trouble.clone()) && live.latest.is_none()
            });
            simulator.bench().mishap = Mishap::None;
        }
        wait(&station, |live| live.status == Status::Live);
    };
    std::thread::scope(|scope| {
        Protocol::ALL
            .iter()
            .for_each(|&protocol| _ = scope.spawn(move || each(protocol)))
    });
}

#[test]
fn an_open_reference_is_a_fault_and_never_a_point() {
    for &protocol in Protocol::ALL {
        let (station, simulator, _worker) = start(Simulator::settings(protocol));
        simulator.bench().mishap = Mishap::OpenReference;
        wait(&station, |live| {
            live.latest
                .is_some_and(|[reference, ..]| reference.is_err())
        });
        let since = station.live().time;
        station.live().recording = true;
        wait(&station, |live| live.time > since + 100.0);
        let mut live = station.live();
        assert!(
            !live.take_point() && live.run().points.is_empty(),
            "{protocol:?}"
        );
    }
}

#[test]
fn a_floating_pair_gives_no_point() {
    let (station, simulator, _worker) = start(Simulator::settings(Protocol::Lines));
    station.live().recording = true;
    wait(&station, |live| live.run().points.len() == 1);
    simulator.bench().mishap = Mishap::FloatingPair;
    simulator.bench().activity = Activity::Holding(300.0);
    wait(&station, |live| {
        live.latest
            .is_some_and(|[celsius, ..]| celsius.is_ok_and(|it| it > 299.9))
    });
    let since = station.live().time;
    wait(&station, |live| live.time > since + 300.0);
    assert_eq!(station.live().run().points.len(), 1);
}

#[test]
fn an_adapter_is_followed_to_its_new_name_unless_it_has_a_twin() {
    let port = |path: &str, identity| Port {
        path: path.to_owned(),
        description: String::new(),
        identity,
    };
    let (ours, other) = (Some((0x1a86, 0x7523, None)), Some((0x0403, 0x6001, None)));
    let adapter = port("COM3", ours.clone());
    assert_eq!(
        worker::renamed(&adapter, &[port("COM1", other), port("COM7", ours.clone())]),
        Some("COM7".to_owned())
    );
    assert_eq!(
        worker::renamed(&adapter, &[port("COM6", ours.clone()), port("COM7", ours)]),
        None
    );
    assert_eq!(
        worker::renamed(&port("COM3", None), &[port("COM1", None)]),
        None
    );
}

#[cfg(unix)]
#[test]
fn a_pulled_cable_pauses_the_run_and_it_resumes_behind_the_same_name() {
    let folder = tempfile::tempdir().unwrap();
    let link = folder.path().join("daq");
    let (station, simulator, _worker) = start(Settings {
        port: link.display().to_string(),
        ..Settings::usual(Protocol::Mv110)
    });
    wait(&station, |live| {
        live.status == Status::Troubled(Trouble::NoPort)
    });
    for _ in 0..2 {
        let (terminal, served) = (simulator::Terminal::open().unwrap(), simulator.clone());
        std::os::unix::fs::symlink(&terminal.path, &link).unwrap();
        simulator.bench().mishap = Mishap::None;
        let serving = std::thread::spawn(move || {
            terminal.serve(&served, Protocol::Mv110, crate::thermocouple::Kind::K)
        });
        wait(&station, |live| {
            live.status == Status::Live && live.simulated
        });
        assert!(station.live().take_point());
        std::fs::remove_file(&link).unwrap();
        simulator.bench().mishap = Mishap::Unplugged;
        serving.join().unwrap().unwrap();
        wait(&station, |live| {
            live.status == Status::Troubled(Trouble::Unplugged)
        });
    }
    assert_eq!(station.live().run().points.len(), 2);
}
