//! Tests of when the recorder takes a point.

use crate::thermocouple::{Mode, Observation, Point, Recorder};

/// Records ten readings a second of a furnace that follows `celsius_at`, and returns the points that were taken.
fn record(mode: Mode, seconds: u32, celsius_at: impl Fn(f64) -> f64) -> Vec<Point> {
    let mut recorder = Recorder::default();
    recorder.rules.mode = mode;

    let mut points = Vec::new();
    for tick in 0..10 * seconds {
        let time = f64::from(tick) / 10.0;
        let celsius = celsius_at(time);
        let observation = Observation {
            time,
            celsius,
            emf: celsius / 60.0,
            cold: 22.0,
        };
        if let Some(point) = recorder.push(observation, &points) {
            points.push(point);
        }
    }
    points
}

#[test]
fn one_point_is_taken_from_each_hold() {
    let holds = [100.0, 300.0, 200.0];
    let points = record(Mode::Steady, 300, |time| holds[(time / 100.0) as usize]);

    let temperatures: Vec<f64> = points.iter().map(|point| point.celsius.round()).collect();
    assert_eq!(temperatures, [100.0, 300.0, 200.0]);
    let cooling: Vec<bool> = points.iter().map(|point| point.cooling).collect();
    assert_eq!(cooling, [false, false, true]);
}

#[test]
fn no_point_is_taken_while_the_furnace_drifts_or_is_noisy() {
    let drifting = |time: f64| time / 20.0;
    assert!(record(Mode::Steady, 600, drifting).is_empty());

    let noisy = |time: f64| 100.0 + 3.0 * (9.0 * time).sin();
    assert!(record(Mode::Steady, 600, noisy).is_empty());
}

#[test]
fn no_point_is_taken_unasked_when_points_are_taken_by_key() {
    assert!(record(Mode::ByKey, 100, |_| 100.0).is_empty());
}

#[test]
fn a_slow_ramp_gives_evenly_spaced_points_and_a_fast_one_none() {
    let points = record(Mode::Ramp, 1200, |time| 500.0 - time / 10.0);
    assert_eq!(points.len(), 5);
    assert!(points.iter().all(|point| point.cooling));
    for neighbours in points.windows(2) {
        let spacing = neighbours[0].celsius - neighbours[1].celsius;
        assert!((25.0..25.2).contains(&spacing), "{spacing}");
    }

    assert!(record(Mode::Ramp, 300, |time| time).is_empty());
}
