//! Tests of fitting the calibration curve, and of its uncertainty.

use crate::thermocouple::{CurveError, Fitting, Point, Run};

/// Makes a run whose points lie exactly on `celsius_at`.
fn run_on(celsius_at: impl Fn(f64) -> f64, emfs: impl IntoIterator<Item = f64>) -> Run {
    let mut run = Run::default();
    for emf in emfs {
        let point = Point::after(&run.points, celsius_at(emf), emf);
        run.points.push(point);
    }
    run
}

/// Returns 0, 1, 2 and so on, up to and including `last`.
fn whole_millivolts(last: u32) -> impl Iterator<Item = f64> {
    (0..=last).map(f64::from)
}

fn parabola(emf: f64) -> f64 {
    22.0 + 68.0 * emf - 0.6 * emf * emf
}

#[test]
fn the_degree_of_a_noisy_curve_is_found_and_a_wrong_point_flagged() {
    let noise = |emf: f64| 0.3 * (2.4 * emf).sin();

    let straight = run_on(|emf| 20.0 + 60.0 * emf + noise(emf), whole_millivolts(13));
    assert_eq!(Fitting::suggested_degree(&straight), 1);

    let mut run = run_on(|emf| parabola(emf) + noise(emf), whole_millivolts(13));
    assert_eq!(Fitting::suggested_degree(&run), 2);

    run.points[6].celsius += 15.0;
    assert_eq!(Fitting::new(&run, 2).unwrap().outliers, [6]);

    run.points[6].used = false;
    let curve = Fitting::new(&run, 2).unwrap().curve;
    assert!((curve.celsius(6.0) - parabola(6.0)).abs() < 0.3);
}

#[test]
fn the_budget_sums_in_quadrature_with_the_class_2_tolerance() {
    let mut run = run_on(|emf| 80.0 * emf, whole_millivolts(10));
    run.setup.allowances.accuracy = 0.0;
    run.setup.allowances.resolution = 0.0;
    let curve = Fitting::new(&run, 1).unwrap().curve;

    // Beside the reference's tolerance, only the cold junction's 1 °C and the furnace's 2 °C are left.
    let expected = |tolerance: f64| 2.0 * ((tolerance * tolerance + 1.0 + 4.0) / 3.0).sqrt();
    assert!(
        (curve.largest_uncertainty() - expected(6.0)).abs() < 1e-6,
        "0.75 % of 800 °C"
    );
    assert!((curve.uncertainty(1.0) - expected(2.5)).abs() < 1e-6);
}

#[test]
fn hysteresis_is_measured() {
    let mut run = run_on(parabola, [0.0, 3.0, 6.0, 9.0, 12.0, 9.0, 6.0, 3.0]);
    for point in &mut run.points {
        if point.cooling {
            point.celsius += 4.0;
        }
    }

    let hysteresis = Fitting::new(&run, 2).unwrap().hysteresis.unwrap();
    assert!((2.5..4.1).contains(&hysteresis));
}

#[test]
fn a_folded_curve_is_not_monotonic() {
    let folded = run_on(|emf| 100.0 * emf - 8.0 * emf * emf, whole_millivolts(9));
    assert!(!Fitting::new(&folded, 2).unwrap().curve.is_monotonic());
}

#[test]
fn points_at_one_temperature_are_too_few() {
    let run = run_on(parabola, [1.0; 6]);
    assert_eq!(Fitting::new(&run, 1), Err(CurveError::TooFewPoints(3)));
}

#[test]
fn a_warmer_cold_end_is_corrected_for() {
    let run = run_on(|emf| 22.0 + 50.0 * emf, whole_millivolts(5));
    let curve = Fitting::new(&run, 1).unwrap().curve;

    let hot = 400.0;
    let cold = 32.0;
    let emf = (hot - cold) / 50.0;
    assert!((curve.celsius(curve.corrected(emf, cold)) - hot).abs() < 1e-9);
}
