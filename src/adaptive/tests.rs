use proptest::prelude::*;

use super::*;
use crate::plan::{Field, LimitId, Operation, Pass, Sequence};
use crate::project::builtin;
use crate::testing::{assert_close, example};

fn first_pass(operation: &Operation) -> Pass {
    Sequence::solve(operation).passes.remove(0)
}

fn compare(operation: &Operation) -> (Plant, Comparison) {
    let pass = first_pass(operation);
    let plant = Plant::new(&pass, None).unwrap();
    let comparison = Comparison::new(&plant, &pass.operation);
    (plant, comparison)
}

fn after(controller: Controller, load: Option<f64>, seconds: f64) -> Controller {
    (0..(seconds / 0.05).round() as usize)
        .fold(controller, |controller, _| controller.step(load, 0.05))
}

#[test]
fn control_halves_the_spread_in_roughing_and_stays_stable_with_the_delay_doubled() {
    for id in ["shaft-steel-45", "shaft-x18n9t"] {
        let mut operation = example(id);
        for delay in [0.1, 0.2] {
            Field::Delay.set(&mut operation, Some(delay));
            let (
                _,
                comparison @ Comparison {
                    constant,
                    adaptive,
                    equal_peak,
                },
            ) = &compare(&operation);
            assert!(
                adaptive.spread < constant.spread / 2.0
                    && adaptive.peak_force < constant.peak_force,
                "{id}"
            );
            assert_close(equal_peak.peak_force, adaptive.peak_force, 0.01);
            assert!(
                comparison.time_saved().is_some() && *adaptive == compare(&operation).1.adaptive
            );
        }
    }
}

#[test]
fn an_undisturbed_pass_is_the_planned_one() {
    let mut operation = example("shaft-x18n9t");
    [
        Field::HardSpot,
        Field::Step,
        Field::RunOut,
        Field::WearGrowth,
        Field::Noise,
    ]
    .into_iter()
    .for_each(|field| field.set(&mut operation, Some(0.0)));
    let (
        plant,
        Comparison {
            constant, adaptive, ..
        },
    ) = compare(&operation);
    for run in [constant, adaptive] {
        [
            (run.time, 1.853),
            (run.peak_force, 3573.0),
            (run.life_used.unwrap(), 1.853 / 63.5),
        ]
        .into_iter()
        .for_each(|(got, want)| assert_close(got, want, 1e-3));
    }
    assert_close(plant.of_force.depth, 0.95, 1e-6);
}

#[test]
fn it_goes_from_air_through_entry_to_a_latched_stop() {
    let air = after(Controller::new(Tuning::new(60.0, 10.0)), Some(11.0), 2.0);
    assert_eq!((air.state, air.factor), (State::Air, 1.0));
    let entry = after(air, Some(40.0), 0.2);
    assert_eq!((entry.state, entry.factor), (State::Entry, 0.7));
    assert_eq!(after(entry, Some(40.0), 1.0).state, State::Cutting);
    for bad in [None, Some(f64::NAN), Some(f64::INFINITY), Some(-50.0)] {
        let blind = entry.step(bad, 0.05);
        assert_eq!((blind.state, blind.factor), (State::Blind, 0.25));
    }
    let at_floor = after(entry.step(None, 0.05), Some(200.0), 0.9);
    assert_eq!((at_floor.state, at_floor.factor), (State::Overload, 0.25));
    let stopped = after(
        after(after(at_floor, Some(200.0), 0.2), None, 1.0),
        Some(20.0),
        5.0,
    );
    assert_eq!((stopped.state, stopped.factor), (State::Stopped, 0.0));
    // A long spell at the cap winds nothing up.
    assert!(after(after(entry, Some(30.0), 600.0), Some(70.0), 0.5).factor < 0.95);
}

#[test]
fn ingemanssons_force_is_only_a_relative_load_with_little_hold_in_milling() {
    let pass = first_pass(&example("shoulder-40x"));
    let plants: Vec<Plant> = Plant::models(&pass.operation)
        .map(|place| Plant::new(&pass, Some(place)).unwrap())
        .collect();
    let (theirs, kienzle) = (&plants[0], &plants[plants.len() - 1]);
    assert!(
        theirs.is_relative
            && theirs.of_force.feed < 0.23
            && theirs.of_force.is_depth_assumed
            && !kienzle.is_relative
    );
    assert_close(theirs.force, kienzle.force, 1e-9);
}

#[test]
fn a_trace_teaches_its_idle_and_cutting_loads() {
    let load = |time: f64| {
        if (1.0..5.0).contains(&time) {
            if time > 3.0 && time < 4.0 {
                900.0
            } else {
                700.0
            }
        } else {
            -15.0
        }
    };
    let trace = Trace(
        (0..6000)
            .map(|tick| f64::from(tick) / 1000.0)
            .map(|time| (time, Some(load(time))))
            .collect(),
    );
    let tuning = trace.taught().unwrap();
    assert_eq!(
        (tuning.idle, tuning.target, trace.is_reversed()),
        (-15.0, 700.0, false)
    );
    let asked = trace.replay(tuning);
    assert!(
        asked[900].1 == State::Air
            && asked[2900].1 == State::Cutting
            && asked[4000].0 < 0.8 * asked[2900].0
    );
}

proptest! {
    #![proptest_config(crate::testing::seeded(48))]

    #[test]
    fn the_factor_stays_within_bounds_whatever_comes_in(
        figures in prop::array::uniform6(prop_oneof![any::<f64>(), Just(f64::NAN), 0.0..100.0f64, 0.0..1.0f64]),
        steps in prop::collection::vec((prop::option::of(prop_oneof![any::<f64>(), 0.0..200.0f64]), prop_oneof![any::<f64>(), Just(f64::NAN), 0.0..0.2f64]), 200),
    ) {
        let [target, idle, exponent, floor, entry, response] = figures;
        for tuning in [Tuning { target, idle, exponent, floor, entry, response }, Tuning::new(60.0, 5.0)] {
            let mut controller = Controller::new(tuning);
            for (load, seconds) in &steps {
                controller = controller.step(*load, *seconds);
                prop_assert!((0.0..=1.0).contains(&controller.factor), "{controller:?}");
            }
        }
    }

    #[test]
    fn the_feed_keeps_to_its_bounds_and_the_drawing(which in 0..4usize, shares in prop::array::uniform4(-0.5..1.0f64), seed in 0..99u32) {
        let mut operation = example(["finish-ss316", "trial-20x13", "shoulder-40x", "shaft-x18n9t"][which]);
        operation.details.max_ra = operation.details.max_ra.or(Some(3.2));
        let fields = [(Field::HardSpot, 100.0 * shares[0]), (Field::Step, 100.0 * shares[1]), (Field::TargetLoad, 100.0 + 50.0 * shares[2]), (Field::Delay, shares[3].abs()), (Field::Seed, seed.into())];
        fields.into_iter().for_each(|(field, value)| field.set(&mut operation, Some(value)));
        let (plant, Comparison { adaptive, .. }) = compare(&operation);
        prop_assert!(adaptive.feeds[0] >= plant.floor * (1.0 - 1e-9) && adaptive.feeds[1] <= plant.cap * (1.0 + 1e-9));
        prop_assert!(adaptive.worst_roughness <= operation.details.max_ra.unwrap() * (1.0 + 1e-6));
        prop_assert!(which != 3 || plant.capped_by == LimitId::Roughness || plant.capped_by == LimitId::Temperature);
    }

    #[test]
    fn the_loop_settles_for_every_exponent_in_the_catalog(settled in 0.4..0.95f64, late in 0..12usize, believed in 0.1..1.0f64) {
        for exponent in catalog_exponents() {
            let (mut controller, mut loads) = (Controller::new(Tuning { exponent: believed, ..Tuning::new(60.0, 0.0) }), vec![0.0; late]);
            for step in 0..2400 {
                loads.push(60.0 * (controller.factor / settled).powf(*exponent));
                controller = controller.step(Some(loads[step]), 0.05);
            }
            prop_assert!(loads[2300..].iter().all(|load| (load - 60.0).abs() < 0.06), "y = {exponent}");
        }
    }
}

fn catalog_exponents() -> &'static [f64] {
    static ALL: std::sync::LazyLock<Vec<f64>> = std::sync::LazyLock::new(|| {
        let mut all = Vec::new();
        for (material, base) in builtin::catalog()
            .materials
            .iter()
            .flat_map(|it| ["trial-20x13", "shoulder-40x"].map(|id| (it, example(id))))
        {
            let operation = Operation {
                material: material.clone(),
                ..base
            };
            let exponent = |place| {
                operation
                    .with_force_of(place)?
                    .sensitivity(crate::units::Quantity::Force, operation.regime(500.0, 0.2))
            };
            all.extend(
                Plant::models(&operation)
                    .filter_map(exponent)
                    .map(|it| (100.0 * it.feed).round() / 100.0),
            );
        }
        all.sort_by(f64::total_cmp);
        all.dedup();
        assert!(all[0] < 0.15 && all.len() > 10, "{all:?}");
        all
    });
    &ALL
}

#[test]
fn a_blank_reading_hides_no_peak_of_a_thinned_replay() {
    let trace = Trace(vec![
        (0.0, Some(1.0)),
        (1.0, None),
        (2.0, Some(9.0)),
        (3.0, Some(2.0)),
    ]);
    assert_eq!(
        trace.summary(Tuning::new(5.0, 0.0), 1).rows[0][..2],
        [2.0, 9.0]
    );
}
