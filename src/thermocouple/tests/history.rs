//! Tests of the history, and of the checks that read it.

use crate::thermocouple::History;
use crate::thermocouple::check::{self, Response};

/// Makes a history of ten readings a second.
fn history(
    seconds: u32,
    celsius_at: impl Fn(f64) -> Option<f64>,
    emf_at: impl Fn(f64) -> f64,
) -> History {
    let mut history = History::default();
    for tick in 0..10 * seconds {
        let time = f64::from(tick) / 10.0;
        history.push(time, celsius_at(time), Some(emf_at(time)));
    }
    history
}

/// Judges a pair while the furnace warms by a degree each second.
fn response_while_warming(emf_at: impl Fn(f64) -> f64) -> Option<Response> {
    check::response(&history(40, |time| Some(22.0 + time), emf_at))
}

#[test]
fn a_reversed_or_floating_pair_is_told_from_a_sound_one() {
    let sound = response_while_warming(|time| time / 50.0);
    let Some(Response::Follows(slope)) = sound else {
        panic!("a sound pair was judged {sound:?}");
    };
    assert!((slope - 2.0).abs() < 1e-9);

    let reversed = response_while_warming(|time| -time / 50.0);
    assert_eq!(reversed, Some(Response::Reversed));

    let floating = response_while_warming(|time| 3.7 + (5.0 * time).sin());
    assert_eq!(floating, Some(Response::DoesNotFollow));

    let never_warmed = history(40, |_| Some(22.0), |_| 0.0);
    assert_eq!(check::response(&never_warmed), None);
}

#[test]
fn the_steady_part_of_a_cut_leaves_out_its_rise_and_fall() {
    let emf_at = |time: f64| {
        let ripple = 0.05 * (40.0 * time).sin();
        if (3.0..13.0).contains(&time) {
            12.0 * (1.0 - (-(time - 3.0) / 0.7).exp()) + ripple
        } else {
            ripple
        }
    };
    let cut = history(18, |_| None, emf_at);

    let steady = cut.steady_part().unwrap();
    assert!(steady.low > 5.0);
    assert!(steady.high < 13.0);
    let mean_emf = cut.mean_emf_within(steady).unwrap();
    assert!((mean_emf - 12.0).abs() < 0.03);
}

#[test]
fn a_tool_in_the_air_has_no_steady_part() {
    let in_the_air = history(18, |_| Some(22.0), |time| 0.01 * time.sin());
    assert_eq!(in_the_air.steady_part(), None);
}

#[test]
fn a_long_run_keeps_its_whole_shape_in_a_fixed_number_of_rows() {
    // For eight hours, the temperature equals the time.
    let long_run = history(8 * 3600, Some, |_| 0.0);
    let rows = long_run.rows();
    assert!((600..=1200).contains(&rows.len()));

    let [_, first_celsius, _] = rows[0];
    let [_, last_celsius, _] = rows[rows.len() - 1];
    assert!(first_celsius < 50.0);
    assert!(last_celsius > 28_750.0);
}
