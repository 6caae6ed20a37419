use std::path::Path;

use egui::{Key, Modifiers};

use super::User;
use crate::daq::simulator::Bench;
use crate::project::Project;
use crate::text::Lang;
use crate::thermocouple::Calibration;

impl User {
    fn at_the_bench(journals: &Path) -> Self {
        let mut user = Self::new();
        user.clicks("Thermocouple");
        let ctx = user.window.ctx.clone();
        user.window
            .state_mut()
            .thermocouple
            .keeper
            .open(journals.to_owned(), &ctx);
        user.settles();
        user
    }

    fn types_points(&mut self, points: &[(&str, &str)]) {
        self.clicks("Type in");
        for (celsius, emf) in points {
            self.types("Temperature", celsius);
            self.enters("EMF", emf);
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

/// The simulator's own curve.
const POINTS: [(&str, &str); 5] = [
    ("22", "0"),
    ("220.6", "3"),
    ("408.4", "6"),
    ("585.4", "9"),
    ("751.6", "12"),
];

fn journals(folder: &Path) -> usize {
    std::fs::read_dir(folder)
        .unwrap()
        .filter(|entry| entry.as_ref().unwrap().path().extension().unwrap() == "journal")
        .count()
}

#[cfg(unix)]
#[test]
fn the_wizard_over_a_pseudo_terminal_recovers_the_simulators_curve() {
    use crate::daq::simulator::{Activity, Mishap, Simulator, Terminal};
    let (folder, simulator, terminal) = (
        tempfile::tempdir().unwrap(),
        Simulator::default(),
        Terminal::open().unwrap(),
    );
    let (path, served) = (terminal.path.clone(), simulator.clone());
    let serving = std::thread::spawn(move || {
        terminal.serve(
            &served,
            crate::daq::Protocol::Lines,
            crate::thermocouple::Kind::K,
        )
    });
    simulator.bench().speed = 400.0;

    let mut user = User::at_the_bench(folder.path());
    user.types("Tool", "<b>VK8</b>");
    user.types("Work material", "Steel 45");
    user.clicks("Next");
    user.types("Port", &path);
    user.enters("Clock channel", "3");
    user.clicks("Connect");
    user.waits_for("← ref:");
    user.clicks("Next");
    user.waits_for("✓ Zero");
    user.waits_for("✓ Noise");
    simulator.bench().activity = Activity::Holding(60.0);
    user.waits_for("✓ Polarity");
    user.clicks("Next");
    user.waits_for("● Steady");
    user.clicks("Start recording");
    user.waits_for("Points: 1");
    for (celsius, count) in [200.0, 350.0, 500.0, 650.0, 800.0, 550.0, 300.0]
        .into_iter()
        .zip(2..)
    {
        simulator.bench().activity = Activity::Holding(celsius);
        user.waits_for(&format!("Points: {count}"));
    }
    simulator.bench().mishap = Mishap::Unplugged;
    serving.join().unwrap().unwrap();
    user.waits_for("is lost. Check the cable");
    user.clicks("Next");
    user.sees("2 (suggested)");
    user.clicks("Back");
    user.sees("Points: 8");
    user.clicks("6. Save");
    user.sees("SIMULATED");
    user.clicks("Add to the project");

    let Calibration { run, curve } = &*user.project().calibrations[0];
    assert!(
        run.points.iter().filter(|point| point.cooling).count() == 2
            && curve.temperatures().high > 790.0
    );
    for emf in (0..=20).map(|step| curve.range.at(f64::from(step) / 20.0)) {
        let [c, b, a] = Bench::CURVE;
        let miss = (curve.celsius(emf) - (c + b * emf + a * emf * emf)).abs();
        assert!(
            miss < curve.uncertainty(emf) && miss < 1.0,
            "{miss} at {emf}"
        );
    }
    user.clicks("Export the certificate");
    user.gives_path(&folder.path().join("certificate.html"));
    let html = std::fs::read_to_string(folder.path().join("certificate.html")).unwrap();
    assert!(
        html.contains("&lt;b&gt;VK8&lt;/b&gt;")
            && html.contains("SIMULATED")
            && !html.contains("<b>")
    );

    assert_eq!(
        journals(folder.path()),
        1,
        "the journal stays until the project is on disk"
    );
    user.presses(Modifiers::COMMAND, Key::S);
    user.gives_path(&folder.path().join("lab.ron"));
    assert_eq!(journals(folder.path()), 0);
    assert_eq!(
        Project::open(&folder.path().join("lab.ron"))
            .unwrap()
            .calibrations,
        user.project().calibrations
    );
}

#[test]
fn a_run_that_was_left_is_offered_at_the_next_start() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = User::at_the_bench(folder.path());
    user.types("Tool", "T15K6");
    user.types_points(&POINTS[..3]);
    drop(user);
    // A process that another test starts holds the lock for a moment, until it has loaded its program.
    while crate::project::journal::Journal::abandoned(folder.path()).is_empty() {
        assert_eq!(journals(folder.path()), 1);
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
    assert_eq!(journals(folder.path()), 0);
}

#[test]
fn imported_points_that_fold_back_cannot_be_saved_and_undo_returns_a_run_to_the_wizard() {
    let folder = tempfile::tempdir().unwrap();
    let table = folder.path().join("points.csv");
    std::fs::write(
        &table,
        "№;E, V;T, °C\n1;0,001;90\n2;0,002;160\n3;0,003;205\n4;0,004;230\n5;0,005;240\n6;0,009;30\n",
    )
    .unwrap();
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
    user.clicks("Use point 6");
    user.clicks("Add to the project");
    assert_eq!(
        user.project().calibrations[0].curve.range,
        crate::units::Span::new(1.0, 5.0)
    );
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
    let mut user = User::at_the_bench(folder.path());
    let table = folder.path().join("runs.csv");
    std::fs::write(
        &table,
        "v,s,Ra\n100,0.1,1.1\n150,0.1,1.0\n100,0.2,2.1\n150,0.2,1.8\n",
    )
    .unwrap();
    user.drops(&table);
    user.clicks("Import");
    user.clicks("Thermocouple");
    user.types_points(&POINTS);
    user.clicks("6. Save");
    user.clicks("Add to the project");
    user.connects_to_the_simulator();
    user.clicks("Measure");
    user.enters("Run", "3");
    user.sees("v = 100; s = 0.2");
    let expected = 650.0 * (100.0f64 / 125.0).powf(0.3) * (0.2f64 / 0.15).powf(0.15);
    user.clicks("Start the capture");
    user.waits_for("Steady from");
    user.clicks("Write it into the run");
    let columns = &user.project().experiments[0].table.columns;
    assert!(
        (columns[3].get(2).number().unwrap() - expected).abs() < 4.0
            && columns[3].get(1).is_missing()
    );
    assert_eq!(columns[4].get(2).text(), Some("Simulated"));

    user.clicks("Trial pass");
    user.enters("Diameter of the bar", "100");
    user.sees("Set the spindle to: 318 rpm");
    user.enters("Steady EMF", "10");
    user.clicks("Keep it in the project");
    assert_eq!(
        (
            user.project().trial_passes[0].emf,
            user.project().trial_passes[0].simulated
        ),
        (10.0, false)
    );
    // 4681.5 · 10^−0.102 · 0.1^0.649 · 100^−0.035.
    user.sees("706.9 N");
}

#[test]
fn a_missing_port_is_explained_in_russian() {
    let mut user = User::speaking(Lang::RU);
    user.clicks("Термопара");
    user.clicks("Далее");
    user.types("Порт", "/no/such/port");
    user.clicks(Lang::RU.t("daq-connect"));
    user.waits_for(&Lang::RU.trouble(&crate::daq::Trouble::NoPort, "/no/such/port"));
}
