//! Tests of the worker against the simulator.

use std::time::Duration;

use strum::VariantArray;

use crate::daq::port::UsbIdentity;
use crate::daq::simulator::{Activity, Bench, InjectedFault, Simulator};
use crate::daq::station::Live;
use crate::daq::worker::find_adapter;
use crate::daq::{InstrumentError, Port, Protocol, Reading, Settings, Station, Status, Worker};
use crate::thermocouple::polynomial;

/// A rig is a running worker, with its station and a fast simulator.
struct Rig {
    station: Station,
    simulator: Simulator,
    _worker: Worker,
}

impl Rig {
    fn start(settings: Settings) -> Self {
        let simulator = Simulator::default();
        simulator.bench().speed = 2000.0;
        let station = Station::default();
        station.live().edit(|run| run.setup.cold_is_measured = true);

        let worker = Worker::start(settings, station.clone(), simulator.clone(), None);
        Self {
            station,
            simulator,
            _worker: worker,
        }
    }

    fn simulating(protocol: Protocol) -> Self {
        Self::start(Simulator::settings(protocol))
    }

    /// Waits for a condition, and fails the test if it has not come true in about a minute.
    #[track_caller]
    fn wait_until(&self, condition: impl Fn(&Live) -> bool) {
        for _ in 0..30_000 {
            if condition(&self.station.live()) {
                return;
            }
            std::thread::sleep(Duration::from_millis(2));
        }
        panic!("still {:?}", self.station.live().status);
    }

    #[track_caller]
    fn wait_for_status(&self, status: Status) {
        self.wait_until(|live| live.status == status);
    }

    /// Waits until this many more seconds of readings have arrived.
    #[track_caller]
    fn read_for(&self, seconds: f64) {
        let start = self.station.live().time;
        self.wait_until(|live| live.time > start + seconds);
    }
}

fn latest_reference(live: &Live) -> Option<Reading> {
    Some(live.latest?.reference)
}

#[test]
fn every_protocol_gives_the_benchs_true_point() {
    for &protocol in Protocol::VARIANTS {
        let rig = Rig::simulating(protocol);
        rig.simulator.bench().activity = Activity::Holding(500.0);
        rig.station.live().recording = true;
        rig.wait_until(|live| {
            let last_point = live.run().points.last();
            last_point.is_some_and(|point| point.celsius > 400.0)
        });

        let run = rig.station.live().run().clone();
        let point = run.points.last().unwrap();
        let true_celsius = polynomial(&Bench::CURVE, point.emf);
        assert!(run.setup.simulated, "{protocol:?}");
        assert!(
            (point.celsius - 500.0).abs() < 1.5,
            "{protocol:?}: {point:?}"
        );
        assert!(
            (true_celsius - point.celsius).abs() < 0.5,
            "{protocol:?}: {point:?}"
        );
        assert!((point.cold.unwrap() - Bench::ROOM).abs() < 0.1);
    }
}

/// Gives the simulator a mishap, and waits for the trouble that it causes and for the recovery after it.
#[track_caller]
fn suffer_and_recover(rig: &Rig, mishap: InjectedFault, expected: InstrumentError) {
    let troubled = Status::Failed(expected);
    rig.simulator.bench().mishap = mishap;
    rig.wait_until(|live| live.status == troubled && live.latest.is_none());

    rig.simulator.bench().mishap = InjectedFault::None;
    rig.wait_for_status(Status::Live);
}

#[test]
fn each_trouble_is_named_and_the_reading_goes_on_after_it() {
    std::thread::scope(|scope| {
        for &protocol in Protocol::VARIANTS {
            scope.spawn(move || {
                let rig = Rig::simulating(protocol);
                rig.wait_for_status(Status::Live);
                suffer_and_recover(&rig, InjectedFault::Unplugged, InstrumentError::Unplugged);
                suffer_and_recover(&rig, InjectedFault::Silent, InstrumentError::Silence);
                suffer_and_recover(&rig, InjectedFault::Junk, InstrumentError::Junk);
            });
        }
    });
}

#[test]
fn an_open_reference_is_a_fault_and_never_a_point() {
    for &protocol in Protocol::VARIANTS {
        let rig = Rig::simulating(protocol);
        rig.simulator.bench().mishap = InjectedFault::OpenReference;
        rig.wait_until(|live| matches!(latest_reference(live), Some(Err(_))));
        rig.station.live().recording = true;
        rig.read_for(100.0);

        let mut live = rig.station.live();
        assert!(!live.take_point(), "{protocol:?}");
        assert!(live.run().points.is_empty(), "{protocol:?}");
    }
}

#[test]
fn a_floating_pair_gives_no_point() {
    let rig = Rig::simulating(Protocol::Lines);
    rig.station.live().recording = true;
    rig.wait_until(|live| live.run().points.len() == 1);

    rig.simulator.bench().mishap = InjectedFault::FloatingPair;
    rig.simulator.bench().activity = Activity::Holding(300.0);
    rig.wait_until(|live| matches!(latest_reference(live), Some(Ok(celsius)) if celsius > 299.9));
    rig.read_for(300.0);

    assert_eq!(rig.station.live().run().points.len(), 1);
}

fn plain_port(path: &str) -> Port {
    Port {
        path: path.to_owned(),
        description: String::new(),
        identity: None,
    }
}

fn usb_port(path: &str, vendor: u16, product: u16) -> Port {
    let identity = UsbIdentity {
        vendor,
        product,
        serial_number: None,
    };
    Port {
        identity: Some(identity),
        ..plain_port(path)
    }
}

#[test]
fn an_adapter_is_followed_to_its_new_name_unless_it_has_a_twin() {
    let our_model = |path| usb_port(path, 0x1a86, 0x7523);
    let other_model = |path| usb_port(path, 0x0403, 0x6001);
    let adapter = our_model("COM3");

    let renamed = [other_model("COM1"), our_model("COM7")];
    assert_eq!(find_adapter(&adapter, &renamed), Some("COM7".to_owned()));

    let twins = [our_model("COM6"), our_model("COM7")];
    assert_eq!(find_adapter(&adapter, &twins), None);

    assert_eq!(
        find_adapter(&plain_port("COM3"), &[plain_port("COM1")]),
        None
    );
}

#[cfg(unix)]
#[test]
fn a_pulled_cable_pauses_the_run_and_it_resumes_behind_the_same_name() {
    use crate::daq::simulator::Terminal;
    use crate::thermocouple::ThermocoupleType;

    let folder = tempfile::tempdir().unwrap();
    let port_path = folder.path().join("daq");
    let rig = Rig::start(Settings {
        port: port_path.display().to_string(),
        ..Settings::default_for(Protocol::Mv110)
    });
    rig.wait_for_status(Status::Failed(InstrumentError::NoPort));

    for _ in 0..2 {
        // Plug the cable in, and take a point.
        let terminal = Terminal::open().unwrap();
        std::os::unix::fs::symlink(&terminal.path, &port_path).unwrap();
        rig.simulator.bench().mishap = InjectedFault::None;
        let simulator = rig.simulator.clone();
        let server = std::thread::spawn(move || {
            terminal.serve(&simulator, Protocol::Mv110, ThermocoupleType::K)
        });
        rig.wait_until(|live| live.status == Status::Live && live.simulated);
        assert!(rig.station.live().take_point());

        // Pull it out.
        std::fs::remove_file(&port_path).unwrap();
        rig.simulator.bench().mishap = InjectedFault::Unplugged;
        server.join().unwrap().unwrap();
        rig.wait_for_status(Status::Failed(InstrumentError::Unplugged));
    }
    assert_eq!(rig.station.live().run().points.len(), 2);
}
