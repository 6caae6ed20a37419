//! The Adaptive workspace and the scatter of a plan, as a user meets them.

use egui::{Key, Modifiers};

use super::User;
use crate::plan::Field;

/// Six seconds from a dynamometer that counts the force as negative. The cut lasts from 1 s to 5 s.
fn recorded_cut() -> String {
    let mut csv = "Time (ms),Fx,Fz\n".to_owned();
    for row in 0..600 {
        let milliseconds = 10 * row;
        let force = if (100..500).contains(&row) { -700 } else { -10 };
        csv += &format!("{milliseconds},3,{force}\n");
    }
    csv
}

#[test]
fn a_disturbance_is_shaped_kept_in_the_project_and_undone() {
    let mut user = User::new();
    user.clicks("Adaptive");
    user.sees("Against the planned feed: peak force −");

    user.enters("Step in the allowance", "300");
    user.sees("An overload stopped the feed");
    assert_eq!(Field::Step.get(user.operation(0)), Some(300.0));

    user.presses(Modifiers::COMMAND, Key::Z);
    user.does_not_see("An overload stopped the feed");
}

#[test]
fn a_trace_is_replayed_with_its_loads_taught() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("cut.csv");
    std::fs::write(&path, recorded_cut()).unwrap();

    let mut user = User::new();
    user.clicks("Adaptive");
    user.clicks("Replay");
    user.clicks("Open a trace");
    user.gives_path(&path);
    user.clicks("Import");
    user.sees("open loop");
    user.sees("its sign is reversed");
    user.sees("\n700\n");
    user.sees("Cutting: 3.7");

    user.enters("Target load", "100");
    user.sees("Stopped: ");
}

#[test]
fn live_advice_follows_the_simulated_spindle_and_falls_to_the_floor_in_silence() {
    let mut user = User::new();
    user.clicks("Adaptive");
    user.clicks("Live");
    user.clicks("The simulated instrument");
    user.clicks("Connect");
    user.waits_for("Override: Cutting");

    user.clicks("Fault");
    user.clicks("Silence");
    user.waits_for("Override: No reading");
    user.sees("25 %");
}

#[test]
fn scatter_gives_chances_a_safe_regime_and_a_histogram() {
    let mut user = User::new();
    user.clicks("Scatter");
    user.enters("Hold with probability", "95");
    user.sees("Temperature: 5");
    user.sees("All of them: 2");
    user.sees("Safe, at 95 %");
    user.sees("Nine edges in ten last");

    user.clicks("Surface");
    user.clicks("Spread of tool life");
    user.does_not_see("This needs");
}
