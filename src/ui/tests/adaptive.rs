use egui::{Key, Modifiers};

use super::User;

#[test]
fn a_disturbance_is_shaped_kept_in_the_project_and_undone() {
    let mut user = User::new();
    user.clicks("Adaptive");
    user.sees("Against the planned feed: peak force −");
    user.enters("Step in the allowance", "300");
    user.sees("An overload stopped the feed");
    assert_eq!(user.operation(0).details.step, Some(300.0));
    user.presses(Modifiers::COMMAND, Key::Z);
    user.does_not_see("An overload stopped the feed");
}

#[test]
fn a_trace_is_replayed_with_its_loads_taught() {
    let (folder, mut user) = (tempfile::tempdir().unwrap(), User::new());
    let rows = (0..600).map(|row| {
        format!(
            "{},3,{}\n",
            10 * row,
            if (100..500).contains(&row) { -700 } else { -10 }
        )
    });
    std::fs::write(
        folder.path().join("cut.csv"),
        format!("Time (ms),Fx,Fz\n{}", rows.collect::<String>()),
    )
    .unwrap();
    ["Adaptive", "Replay", "Open a trace"]
        .into_iter()
        .for_each(|name| user.clicks(name));
    user.gives_path(&folder.path().join("cut.csv"));
    user.clicks("Import");
    [
        "open loop",
        "its sign is reversed",
        "\n700\n",
        "Cutting: 3.7",
    ]
    .into_iter()
    .for_each(|text| user.sees(text));
    user.enters("Target load", "100");
    user.sees("Stopped: ");
}

#[test]
fn live_advice_follows_the_simulated_spindle_and_falls_to_the_floor_in_silence() {
    let mut user = User::new();
    ["Adaptive", "Live", "The simulated instrument", "Connect"]
        .into_iter()
        .for_each(|name| user.clicks(name));
    user.waits_for("Override: Cutting");
    ["Fault", "Silence"]
        .into_iter()
        .for_each(|name| user.clicks(name));
    user.waits_for("Override: No reading");
    user.sees("25 %");
}

#[test]
fn scatter_gives_chances_a_safe_regime_and_a_histogram() {
    let mut user = User::new();
    user.clicks("Scatter");
    user.enters("Hold with probability", "95");
    [
        "Temperature: 5",
        "All of them: 2",
        "Safe, at 95 %",
        "Nine edges in ten last",
    ]
    .into_iter()
    .for_each(|text| user.sees(text));
    ["Surface", "Spread of tool life"]
        .into_iter()
        .for_each(|name| user.clicks(name));
    user.does_not_see("This needs");
}
