//! The Thermocouple workspace: calibrating, recovering a run, and measuring a cut.

use std::fs;
use std::path::Path;

use egui::{Key, Modifiers};

use super::User;
use crate::daq::InstrumentError;
use crate::project::Project;
use crate::project::journal::Journal;
use crate::testing::{assert_close, value_at};
use crate::text::Lang;
use crate::units::Quantity;
use crate::units::Span;

/// A calibration point as the user types it, in °C and mV.
struct TypedPoint {
    celsius: &'static str,
    emf: &'static str,
}

const fn point(celsius: &'static str, emf: &'static str) -> TypedPoint {
    TypedPoint { celsius, emf }
}

/// Points on the simulator's own curve.
const POINTS: [TypedPoint; 5] = [
    point("22", "0"),
    point("220.6", "3"),
    point("408.4", "6"),
    point("585.4", "9"),
    point("751.6", "12"),
];

impl User {
    /// Starts in the Thermocouple workspace, with its journals kept in this folder.
    fn at_the_bench(journals: &Path) -> Self {
        let mut user = Self::new();
        user.clicks("Thermocouple");

        let ctx = user.window.ctx.clone();
        let workspace = &mut user.window.state_mut().thermocouple;
        workspace.keeper.open(journals.to_owned(), &ctx);
        user.settles();
        user
    }

    fn types_points(&mut self, points: &[TypedPoint]) {
        self.clicks("Type in");
        for point in points {
            self.types("Temperature", point.celsius);
            self.enters("EMF", point.emf);
        }
    }

    pub fn connects_to_the_simulator(&mut self) {
        self.clicks("2. Connect");
        self.clicks("The simulated instrument");
        self.clicks("Connect");
        self.waits_for("Reading a simulated instrument");
    }

    fn project(&self) -> &Project {
        self.app().document.project()
    }
}

fn journal_count(folder: &Path) -> usize {
    fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().unwrap() == "journal")
        .count()
}

/// The whole wizard, against a simulator behind a real serial port.
#[cfg(unix)]
mod over_a_pseudo_terminal {
    use super::*;
    use crate::daq::Protocol;
    use crate::daq::simulator::{Activity, Bench, InjectedFault, Simulator, Terminal};
    use crate::thermocouple::{Calibration, ThermocoupleType};

    #[test]
    fn the_wizard_recovers_the_simulators_curve() {
        let folder = tempfile::tempdir().unwrap();
        let simulator = Simulator::default();
        let terminal = Terminal::open().unwrap();
        let port = terminal.path.clone();
        let served = simulator.clone();
        let server = std::thread::spawn(move || {
            terminal.serve(&served, Protocol::Lines, ThermocoupleType::K)
        });
        simulator.bench().speed = 400.0;

        let mut user = User::at_the_bench(folder.path());
        user.types("Tool", "<b>VK8</b>");
        user.types("Work material", "Steel 45");
        user.clicks("Next");
        connect_and_check(&mut user, &simulator, &port);
        record_eight_points(&mut user, &simulator);

        // The run outlives its connection.
        simulator.bench().mishap = InjectedFault::Unplugged;
        server.join().unwrap().unwrap();
        user.waits_for("is lost. Check the cable");
        user.clicks("Next");
        user.sees("2 (suggested)");
        user.clicks("Back");
        user.sees("Points: 8");

        user.clicks("6. Save");
        user.sees("SIMULATED");
        user.clicks("Add to the project");
        assert_is_the_simulators_curve(&user.project().calibrations[0]);

        export_and_check_certificate(&mut user, folder.path());
        save_and_check_project(&mut user, folder.path());
    }

    fn connect_and_check(user: &mut User, simulator: &Simulator, port: &str) {
        user.types("Port", port);
        user.enters("Clock channel", "3");
        user.clicks("Connect");
        user.waits_for("← ref:");
        user.clicks("Next");

        user.waits_for("✓ Zero");
        user.waits_for("✓ Noise");
        simulator.bench().activity = Activity::Holding(60.0);
        user.waits_for("✓ Polarity");
        user.clicks("Next");
    }

    /// Takes one point where the check left the furnace, five more on heating, and two on cooling.
    fn record_eight_points(user: &mut User, simulator: &Simulator) {
        user.waits_for("● Steady");
        user.clicks("Start recording");
        user.waits_for("Points: 1");

        let set_points = [200.0, 350.0, 500.0, 650.0, 800.0, 550.0, 300.0];
        for (celsius, count) in set_points.into_iter().zip(2..) {
            simulator.bench().activity = Activity::Holding(celsius);
            user.waits_for(&format!("Points: {count}"));
        }
    }

    fn assert_is_the_simulators_curve(calibration: &Calibration) {
        let Calibration { run, curve } = calibration;
        let cooling_points = run.points.iter().filter(|point| point.cooling);
        assert_eq!(cooling_points.count(), 2);
        assert!(curve.temperatures().high > 790.0);

        let [constant, linear, quadratic] = Bench::CURVE;
        for step in 0..=20 {
            let emf = curve.range.at(f64::from(step) / 20.0);
            let true_celsius = constant + linear * emf + quadratic * emf * emf;
            let error = (curve.celsius(emf) - true_celsius).abs();
            assert!(error < curve.uncertainty(emf), "{error} at {emf}");
            assert!(error < 1.0, "{error} at {emf}");
        }
    }

    fn export_and_check_certificate(user: &mut User, folder: &Path) {
        let path = folder.join("certificate.html");
        user.clicks("Export the certificate");
        user.gives_path(&path);

        let html = fs::read_to_string(path).unwrap();
        assert!(html.contains("SIMULATED"));
        assert!(html.contains("&lt;b&gt;VK8&lt;/b&gt;"));
        assert!(!html.contains("<b>"));
    }

    fn save_and_check_project(user: &mut User, folder: &Path) {
        assert_eq!(
            journal_count(folder),
            1,
            "the journal stays until the project is on disk"
        );

        let path = folder.join("lab.ron");
        user.presses(Modifiers::COMMAND, Key::S);
        user.gives_path(&path);
        assert_eq!(journal_count(folder), 0);

        let saved = Project::open(&path).unwrap();
        assert_eq!(saved.calibrations, user.project().calibrations);
    }
}

#[test]
fn a_run_that_was_left_is_offered_at_the_next_start() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = User::at_the_bench(folder.path());
    user.types("Tool", "T15K6");
    user.types_points(&POINTS[..3]);
    drop(user);

    // A process that another test starts holds the lock for a moment, until it has loaded its program.
    while Journal::abandoned(folder.path()).is_empty() {
        assert_eq!(journal_count(folder.path()), 1);
    }

    let mut user = User::at_the_bench(folder.path());
    user.sees("Points in its journal: 3");
    user.clicks("Recover");
    user.sees("Points: 3");
    user.clicks("1. Pair");
    user.sees("T15K6");

    user.clicks("Start afresh");
    user.clicks("Delete");
    user.sees("Points: 0");
    assert_eq!(journal_count(folder.path()), 0);
}

#[test]
fn imported_points_that_fold_back_cannot_be_saved_and_undo_returns_a_run_to_the_wizard() {
    let folder = tempfile::tempdir().unwrap();
    let table = folder.path().join("points.csv");
    let csv = "№;E, V;T, °C\n\
               1;0,001;90\n\
               2;0,002;160\n\
               3;0,003;205\n\
               4;0,004;230\n\
               5;0,005;240\n\
               6;0,009;30\n";
    fs::write(&table, csv).unwrap();

    let mut user = User::at_the_bench(folder.path());
    user.clicks("Import…");
    user.gives_path(&table);
    user.clicks("Import");

    user.clicks("5. Fit");
    user.clicks("3");
    user.sees("not monotonic");
    user.clicks("6. Save");
    user.clicks("Add to the project");
    assert!(user.project().calibrations.is_empty());

    // Without the point that folds back, the curve can be saved.
    user.clicks("Use point 6");
    user.clicks("Add to the project");
    let curve = &user.project().calibrations[0].curve;
    assert_eq!(curve.range, Span::new(1.0, 5.0));

    user.presses(Modifiers::COMMAND, Key::Z);
    user.sees("Points: 6");
}

#[test]
fn a_reversed_pair_is_noticed_and_turned_round() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = User::at_the_bench(folder.path());
    user.connects_to_the_simulator();
    user.clicks("Fault");
    user.clicks("Pair reversed");

    user.clicks("Next");
    user.clicks("Warm the simulated junction");
    user.waits_for("falls as it warms");

    user.clicks("Reverse the pair's sign");
    user.clicks("Warm the simulated junction");
    user.waits_for("✓ Polarity");
    assert_eq!(user.app().thermocouple.instrument.settings.pair.gain, -1.0);
}

#[test]
fn a_cuts_temperature_goes_into_a_run_and_a_trial_pass_gives_forces() {
    let folder = tempfile::tempdir().unwrap();
    let table = folder.path().join("runs.csv");
    let csv = "v,s,Ra\n100,0.1,1.1\n150,0.1,1.0\n100,0.2,2.1\n150,0.2,1.8\n";
    fs::write(&table, csv).unwrap();

    let mut user = User::at_the_bench(folder.path());
    user.drops(&table);
    user.clicks("Import");

    user.clicks("Thermocouple");
    user.types_points(&POINTS);
    user.clicks("6. Save");
    user.clicks("Add to the project");
    user.connects_to_the_simulator();

    measure_the_third_run(&mut user);
    hand_the_reading_to_the_plan(&mut user);
    keep_a_typed_trial_pass(&mut user);
}

fn measure_the_third_run(user: &mut User) {
    user.clicks("Measure");
    user.enters("Run", "3");
    user.sees("v = 100; s = 0.2");
    user.clicks("Start the capture");
    user.waits_for("Steady from");
    user.clicks("Write it into the run");

    // The simulator reaches 650 °C at the centre of the experiment, and follows a power law about it.
    let expected = 650.0 * (100.0f64 / 125.0).powf(0.3) * (0.2f64 / 0.15).powf(0.15);
    let columns = &user.project().experiments[0].table.columns;
    let temperatures = &columns[3];
    let sources = &columns[4];
    assert!((temperatures.get(2).number().unwrap() - expected).abs() < 4.0);
    assert!(temperatures.get(1).is_missing());
    assert_eq!(sources.get(2).text(), Some("Simulated"));
}

fn hand_the_reading_to_the_plan(user: &mut User) {
    user.clicks("Calibrate a plan with it");
    user.enters("Speed of that cut", "100");
    user.enters("Feed of that cut", "0.2");
    user.clicks("Use this reading");
    user.sees("The plan now follows this reading");

    let operation = user.operation(0);
    let (reading, celsius) = operation.readings().next().unwrap();
    assert!(reading.simulated);
    assert_close(
        value_at(operation, Quantity::Temperature, 100.0, 0.2),
        celsius,
        1e-9,
    );
}

fn keep_a_typed_trial_pass(user: &mut User) {
    user.clicks("Trial pass");
    user.enters("Diameter of the bar", "100");
    user.sees("Set the spindle to: 318 rpm");
    user.enters("Steady EMF", "10");
    user.clicks("Keep it in the project");

    let pass = &user.project().trial_passes[0];
    assert_eq!(pass.emf, 10.0);
    assert!(!pass.simulated);
    // The model gives 4681.5 · 10^−0.102 · 0.1^0.649 · 100^−0.035.
    user.sees("706.9 N");
}

#[test]
fn a_missing_port_is_explained_in_russian() {
    let mut user = User::speaking(Lang::RU);
    user.clicks("Термопара");
    user.clicks("Далее");
    user.types("Порт", "/no/such/port");
    user.clicks(Lang::RU.t("daq-connect"));
    user.waits_for(&Lang::RU.instrument_error(&InstrumentError::NoPort, "/no/such/port"));
}
