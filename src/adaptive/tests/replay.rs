//! The controller on a recorded load.

use crate::adaptive::{Reading, State, Trace, Tuning};

/// The load in a cut from 1 s to 5 s, with a heavier stretch from 3 s to 4 s.
fn load_at(time: f64) -> f64 {
    if time > 3.0 && time < 4.0 {
        900.0
    } else if (1.0..5.0).contains(&time) {
        700.0
    } else {
        -15.0
    }
}

#[test]
fn a_trace_teaches_its_idle_and_cutting_loads() {
    let mut readings = Vec::new();
    for millisecond in 0..6000 {
        let time = f64::from(millisecond) / 1000.0;
        let load = Some(load_at(time));
        readings.push(Reading { time, load });
    }
    let trace = Trace { readings };

    let tuning = trace.teach_in().unwrap();
    assert_eq!(tuning.idle, -15.0);
    assert_eq!(tuning.target, 700.0);
    assert!(!trace.is_reversed());

    let decisions = trace.replay(tuning);
    assert_eq!(decisions[900].state, State::Air);
    assert_eq!(decisions[2900].state, State::Cutting);
    assert!(decisions[4000].factor < 0.8 * decisions[2900].factor);
}

#[test]
fn a_blank_reading_hides_no_peak_of_a_thinned_replay() {
    let reading = |time, load| Reading { time, load };
    let trace = Trace {
        readings: vec![
            reading(0.0, Some(1.0)),
            reading(1.0, None),
            reading(2.0, Some(9.0)),
            reading(3.0, Some(2.0)),
        ],
    };

    let summary = trace.summary(Tuning::new(5.0, 0.0), 1);
    assert_eq!(summary.advice[0].reading, reading(2.0, Some(9.0)));
}
