use super::check::{self, Response};
use super::*;

fn run_on(curve: impl Fn(f64) -> f64, emfs: impl IntoIterator<Item = f64>) -> Run {
    let mut run = Run::default();
    emfs.into_iter()
        .for_each(|emf| run.points.push(Point::after(&run.points, curve(emf), emf)));
    run
}

fn bowed(emf: f64) -> f64 {
    22.0 + 68.0 * emf - 0.6 * emf * emf
}

#[test]
fn every_type_gives_the_values_of_the_nist_tables() {
    let tabled = [
        (Kind::B, 1000.0, 4.834),
        (Kind::E, 500.0, 37.005),
        (Kind::J, 500.0, 27.393),
        (Kind::K, -200.0, -5.891),
        (Kind::K, 100.0, 4.096),
        (Kind::K, 1000.0, 41.276),
        (Kind::N, 1000.0, 36.256),
        (Kind::R, 1000.0, 10.506),
        (Kind::S, 1000.0, 9.587),
        (Kind::T, 100.0, 4.279),
    ];
    for (kind, celsius, emf) in tabled {
        assert!(
            (kind.emf(celsius, 0.0).unwrap() - emf).abs() <= 0.0005,
            "{kind:?} at {celsius}"
        );
    }
}

#[test]
fn the_inverse_holds_to_a_thousandth_of_a_degree_with_any_cold_junction() {
    let mut random = fastrand::Rng::with_seed(1);
    for kind in Kind::ALL {
        for _ in 0..300 {
            let (celsius, cold) = (kind.range().at(random.f64()), 60.0 * random.f64());
            match kind.celsius(kind.emf(celsius, cold).unwrap(), cold) {
                Ok(found) => assert!(
                    (found - celsius).abs() < 0.001,
                    "{kind:?}: {found} for {celsius}"
                ),
                Err(_) => assert!(kind == Kind::B && celsius < 42.2),
            }
        }
        assert!(
            kind.celsius(90.0, 0.0).is_err()
                && kind.emf(2000.0, 0.0).is_err()
                && kind.celsius(f64::NAN, 0.0).is_err()
        );
    }
}

#[test]
fn the_degree_of_a_noisy_curve_is_found_and_a_wrong_point_flagged() {
    let emfs = || (0..14).map(f64::from);
    let noise = |emf: f64| 0.3 * (2.4 * emf).sin();
    assert_eq!(
        Fitting::suggested_degree(&run_on(|emf| 20.0 + 60.0 * emf + noise(emf), emfs())),
        1
    );
    let mut run = run_on(|emf| bowed(emf) + noise(emf), emfs());
    assert_eq!(Fitting::suggested_degree(&run), 2);
    run.points[6].celsius += 15.0;
    assert_eq!(Fitting::new(&run, 2).unwrap().outliers, [6]);
    run.points[6].used = false;
    assert!((Fitting::new(&run, 2).unwrap().curve.celsius(6.0) - bowed(6.0)).abs() < 0.3);
}

#[test]
fn the_budget_sums_in_quadrature_with_the_class_2_tolerance() {
    let mut run = run_on(|emf| 80.0 * emf, (0..=10).map(f64::from));
    run.setup.allowances = Allowances {
        accuracy: 0.0,
        resolution: 0.0,
        ..run.setup.allowances
    };
    let curve = Fitting::new(&run, 1).unwrap().curve;
    let expected = |reference: f64| 2.0 * ((reference * reference + 1.0 + 4.0) / 3.0).sqrt();
    assert!(
        (curve.largest_uncertainty() - expected(6.0)).abs() < 1e-6,
        "0.75 % of 800 °C"
    );
    assert!((curve.uncertainty(1.0) - expected(2.5)).abs() < 1e-6);
}

#[test]
fn hysteresis_is_measured_and_a_folded_curve_is_known() {
    let mut run = run_on(bowed, [0.0, 3.0, 6.0, 9.0, 12.0, 9.0, 6.0, 3.0]);
    run.points
        .iter_mut()
        .filter(|point| point.cooling)
        .for_each(|point| point.celsius += 4.0);
    assert!((2.5..4.1).contains(&Fitting::new(&run, 2).unwrap().hysteresis.unwrap()));
    let folded = run_on(|emf| 100.0 * emf - 8.0 * emf * emf, (0..10).map(f64::from));
    assert!(!Fitting::new(&folded, 2).unwrap().curve.is_monotonic());
    assert_eq!(
        Fitting::new(&run_on(bowed, [1.0; 6]), 1),
        Err(CurveError::TooFewPoints(3))
    );
}

#[test]
fn a_warmer_cold_end_is_corrected_for() {
    let curve = Fitting::new(&run_on(|emf| 22.0 + 50.0 * emf, (0..6).map(f64::from)), 1)
        .unwrap()
        .curve;
    // 400 °C against a cold end at 32 °C.
    assert!((curve.celsius(curve.corrected((400.0 - 32.0) / 50.0, 32.0)) - 400.0).abs() < 1e-9);
}

/// Ten readings a second.
fn recorded(mode: Mode, seconds: u32, celsius: impl Fn(f64) -> f64) -> Vec<Point> {
    let (mut recorder, mut points) = (Recorder::default(), Vec::new());
    recorder.rules.mode = mode;
    for time in (0..10 * seconds).map(|tick| f64::from(tick) / 10.0) {
        let point = recorder.push(
            Observation {
                time,
                celsius: celsius(time),
                emf: celsius(time) / 60.0,
                cold: 22.0,
            },
            &points,
        );
        points.extend(point);
    }
    points
}

#[test]
fn one_point_is_taken_from_each_hold_and_none_while_it_drifts_or_is_noisy() {
    let holds = recorded(Mode::Steady, 300, |time| {
        [100.0, 300.0, 200.0][(time / 100.0) as usize]
    });
    let found: Vec<_> = holds
        .iter()
        .map(|point| (point.celsius.round(), point.cooling))
        .collect();
    assert_eq!(found, [(100.0, false), (300.0, false), (200.0, true)]);
    assert!(recorded(Mode::Steady, 600, |time| time / 20.0).is_empty());
    assert!(recorded(Mode::Steady, 600, |time| 100.0 + 3.0 * (9.0 * time).sin()).is_empty());
    assert!(recorded(Mode::ByKey, 100, |_| 100.0).is_empty());
}

#[test]
fn a_slow_ramp_gives_evenly_spaced_points_and_a_fast_one_none() {
    let points = recorded(Mode::Ramp, 1200, |time| 500.0 - time / 10.0);
    assert!(points.len() == 5 && points.iter().all(|point| point.cooling));
    assert!(
        points
            .windows(2)
            .all(|two| (25.0..25.2).contains(&(two[0].celsius - two[1].celsius)))
    );
    assert!(recorded(Mode::Ramp, 300, |time| time).is_empty());
}

fn history(count: u32, row: impl Fn(f64) -> [f64; 2]) -> History {
    let mut history = History::default();
    (0..count)
        .map(|tick| f64::from(tick) / 10.0)
        .for_each(|time| history.push([time, row(time)[0], row(time)[1]]));
    history
}

#[test]
fn a_reversed_or_floating_pair_is_told_from_a_sound_one() {
    let judged =
        |emf: fn(f64) -> f64| check::response(&history(400, |time| [22.0 + time, emf(time)]));
    assert!(
        matches!(judged(|time| time / 50.0), Some(Response::Follows(slope)) if (slope - 2.0).abs() < 1e-9)
    );
    assert_eq!(judged(|time| -time / 50.0), Some(Response::Reversed));
    assert_eq!(
        judged(|time| 3.7 + (5.0 * time).sin()),
        Some(Response::DoesNotFollow)
    );
    assert_eq!(check::response(&history(400, |_| [22.0, 0.0])), None);
}

#[test]
fn the_steady_part_of_a_cut_leaves_out_its_rise_and_fall() {
    let emf = |time: f64| {
        if (3.0..13.0).contains(&time) {
            12.0 * (1.0 - (-(time - 3.0) / 0.7).exp())
        } else {
            0.0
        }
    };
    let cut = history(180, |time| {
        [f64::NAN, emf(time) + 0.05 * (40.0 * time).sin()]
    });
    let steady = cut.steady_part().unwrap();
    assert!(
        steady.low > 5.0
            && steady.high < 13.0
            && (cut.emf_within(steady).unwrap().0 - 12.0).abs() < 0.03
    );
    assert_eq!(
        history(180, |time| [22.0, 0.01 * time.sin()]).steady_part(),
        None
    );
}

#[test]
fn a_long_run_keeps_its_whole_shape_in_a_fixed_number_of_rows() {
    let long = history(288_000, |time| [time, 0.0]);
    assert!((600..=1200).contains(&long.rows().len()));
    assert!(long.rows()[0][1] < 50.0 && long.rows().last().unwrap()[1] > 28_750.0);
}
