//! The controller alone: its states, its bounds and its stability.

use std::sync::LazyLock;

use proptest::prelude::*;

use crate::adaptive::{Controller, Plant, State, Tuning};
use crate::plan::Operation;
use crate::project::builtin;
use crate::testing::example;
use crate::units::Quantity;

/// The time between readings, s.
const PERIOD: f64 = 0.05;

/// The exponents of feed in all the force models of the catalog, in turning and in milling, to two decimals.
static CATALOG_EXPONENTS: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let mut exponents = Vec::new();
    for material in &builtin::catalog().materials {
        for id in ["trial-20x13", "shoulder-40x"] {
            let operation = Operation {
                material: material.clone(),
                ..example(id)
            };
            for model in Plant::force_models(&operation) {
                exponents.extend(feed_exponent(&operation, model));
            }
        }
    }
    exponents.sort_by(f64::total_cmp);
    exponents.dedup();

    assert!(exponents[0] < 0.15, "{exponents:?}");
    assert!(exponents.len() > 10, "{exponents:?}");
    exponents
});

fn feed_exponent(operation: &Operation, force_model: usize) -> Option<f64> {
    let with_model = operation.with_force_of(force_model)?;
    let sensitivity = with_model.sensitivity(Quantity::Force, operation.regime(500.0, 0.2))?;
    Some((100.0 * sensitivity.feed).round() / 100.0)
}

/// Gives the controller the same reading for a length of time.
fn hold(mut controller: Controller, load: Option<f64>, seconds: f64) -> Controller {
    let steps = (seconds / PERIOD).round() as usize;
    for _ in 0..steps {
        controller = controller.step(load, PERIOD);
    }
    controller
}

fn in_air() -> Controller {
    hold(Controller::new(Tuning::new(60.0, 10.0)), Some(11.0), 2.0)
}

fn entering() -> Controller {
    hold(in_air(), Some(40.0), 0.2)
}

#[test]
fn the_controller_goes_from_air_through_entry_to_cutting() {
    assert_eq!(in_air().state, State::Air);
    assert_eq!(in_air().factor, 1.0);

    assert_eq!(entering().state, State::Entry);
    assert_eq!(entering().factor, 0.7);

    assert_eq!(hold(entering(), Some(40.0), 1.0).state, State::Cutting);
}

#[test]
fn a_bad_reading_drops_the_feed_to_its_floor() {
    for reading in [None, Some(f64::NAN), Some(f64::INFINITY), Some(-50.0)] {
        let controller = entering().step(reading, PERIOD);
        assert_eq!(controller.state, State::NoReading);
        assert_eq!(controller.factor, 0.25);
    }
}

#[test]
fn a_lasting_overload_at_the_floor_latches_a_stop() {
    let mut controller = entering().step(None, PERIOD);
    controller = hold(controller, Some(200.0), 0.9);
    assert_eq!(controller.state, State::Overload);
    assert_eq!(controller.factor, 0.25);

    controller = hold(controller, Some(200.0), 0.2);
    controller = hold(controller, None, 1.0);
    controller = hold(controller, Some(20.0), 5.0);
    assert_eq!(controller.state, State::Stopped);
    assert_eq!(controller.factor, 0.0);
}

#[test]
fn a_long_time_at_the_highest_feed_winds_nothing_up() {
    let at_highest_feed = hold(entering(), Some(30.0), 600.0);
    assert!(hold(at_highest_feed, Some(70.0), 0.5).factor < 0.95);
}

fn any_setting() -> impl Strategy<Value = f64> {
    prop_oneof![any::<f64>(), Just(f64::NAN), 0.0..100.0f64, 0.0..1.0f64]
}

fn any_tuning() -> impl Strategy<Value = Tuning> {
    prop::array::uniform6(any_setting()).prop_map(
        |[target, idle, exponent, floor, entry_factor, response_time]| Tuning {
            target,
            idle,
            exponent,
            floor,
            entry_factor,
            response_time,
        },
    )
}

fn any_load() -> impl Strategy<Value = Option<f64>> {
    prop::option::of(prop_oneof![any::<f64>(), 0.0..200.0f64])
}

fn any_time_step() -> impl Strategy<Value = f64> {
    prop_oneof![any::<f64>(), Just(f64::NAN), 0.0..0.2f64]
}

proptest! {
    #![proptest_config(crate::testing::seeded(48))]

    #[test]
    fn the_factor_stays_within_bounds_whatever_comes_in(
        random_tuning in any_tuning(),
        steps in prop::collection::vec((any_load(), any_time_step()), 200),
    ) {
        for tuning in [random_tuning, Tuning::new(60.0, 5.0)] {
            let mut controller = Controller::new(tuning);
            for (load, seconds) in &steps {
                controller = controller.step(*load, *seconds);
                prop_assert!((0.0..=1.0).contains(&controller.factor), "{controller:?}");
            }
        }
    }

    #[test]
    fn the_loop_settles_for_every_exponent_in_the_catalog(
        settled_factor in 0.4..0.95f64,
        delay_in_steps in 0..12usize,
        tuned_exponent in 0.1..1.0f64,
    ) {
        let target = 60.0;
        let tuning = Tuning {
            exponent: tuned_exponent,
            ..Tuning::new(target, 0.0)
        };

        for true_exponent in CATALOG_EXPONENTS.iter() {
            let mut controller = Controller::new(tuning);
            let mut loads = vec![0.0; delay_in_steps];
            for step in 0..2400 {
                loads.push(target * (controller.factor / settled_factor).powf(*true_exponent));
                controller = controller.step(Some(loads[step]), PERIOD);
            }

            for load in &loads[2300..] {
                prop_assert!((load - target).abs() < 0.06, "y = {true_exponent}");
            }
        }
    }
}
