//! The controller in simulated passes of the built-in examples.

use proptest::prelude::*;

use crate::adaptive::{Comparison, Plant};
use crate::plan::{Field, LimitId, Operation, Pass, Sequence};
use crate::testing::{assert_close, example};

const EXAMPLES: [&str; 4] = [
    "finish-ss316",
    "trial-20x13",
    "shoulder-40x",
    "shaft-x18n9t",
];

fn first_pass(operation: &Operation) -> Pass {
    Sequence::solve(operation).passes.remove(0)
}

fn simulate(operation: &Operation) -> (Plant, Comparison) {
    let pass = first_pass(operation);
    let plant = Plant::new(&pass, None).unwrap();
    let comparison = Comparison::new(&plant, &pass.operation);
    (plant, comparison)
}

#[test]
fn control_halves_the_spread_in_roughing_and_stays_stable_with_the_delay_doubled() {
    for id in ["shaft-steel-45", "shaft-x18n9t"] {
        let mut operation = example(id);
        for delay in [0.1, 0.2] {
            Field::Delay.set(&mut operation, Some(delay));
            let (_, comparison) = simulate(&operation);
            let constant = &comparison.constant;
            let adaptive = &comparison.adaptive;

            assert!(adaptive.force_spread < constant.force_spread / 2.0, "{id}");
            assert!(adaptive.peak_force < constant.peak_force, "{id}");
            assert_close(comparison.equal_peak.peak_force, adaptive.peak_force, 0.01);
            assert!(comparison.time_saved().is_some());

            let (_, repeated) = simulate(&operation);
            assert_eq!(repeated.adaptive, *adaptive, "the noise is seeded");
        }
    }
}

#[test]
fn an_undisturbed_pass_is_the_planned_one() {
    let mut operation = example("shaft-x18n9t");
    for disturbance in [
        Field::HardSpot,
        Field::Step,
        Field::RunOut,
        Field::WearGrowth,
        Field::Noise,
    ] {
        disturbance.set(&mut operation, Some(0.0));
    }

    let (plant, comparison) = simulate(&operation);
    for run in [comparison.constant, comparison.adaptive] {
        assert_close(run.time, 1.853, 1e-3);
        assert_close(run.peak_force, 3573.0, 1e-3);
        assert_close(run.life_used.unwrap(), 1.853 / 63.5, 1e-3);
    }
    assert_close(plant.force_sensitivity.depth, 0.95, 1e-6);
}

#[test]
fn ingemanssons_force_in_milling_is_a_relative_load_that_hardly_follows_the_feed() {
    let pass = first_pass(&example("shoulder-40x"));
    let plants: Vec<Plant> = Plant::force_models(&pass.operation)
        .map(|model| Plant::new(&pass, Some(model)).unwrap())
        .collect();
    let ingemansson = plants.first().unwrap();
    let kienzle = plants.last().unwrap();

    assert!(ingemansson.is_force_relative);
    assert!(ingemansson.force_sensitivity.feed < 0.23);
    assert!(ingemansson.force_sensitivity.is_depth_assumed);
    assert!(!kienzle.is_force_relative);
    assert_close(ingemansson.force, kienzle.force, 1e-9);
}

proptest! {
    #![proptest_config(crate::testing::seeded(48))]

    #[test]
    fn the_feed_keeps_to_its_bounds_and_to_the_roughness_on_the_drawing(
        example_index in 0..EXAMPLES.len(),
        hard_spot in -0.5..1.0f64,
        step in -0.5..1.0f64,
        extra_load in -0.5..1.0f64,
        delay in -0.5..1.0f64,
        seed in 0..99u32,
    ) {
        let id = EXAMPLES[example_index];
        let mut operation = example(id);
        let max_ra = Field::MaxRa.get(&operation).unwrap_or(3.2);
        Field::MaxRa.set(&mut operation, Some(max_ra));
        Field::HardSpot.set(&mut operation, Some(100.0 * hard_spot));
        Field::Step.set(&mut operation, Some(100.0 * step));
        Field::TargetLoad.set(&mut operation, Some(100.0 + 50.0 * extra_load));
        Field::Delay.set(&mut operation, Some(delay.abs()));
        Field::Seed.set(&mut operation, Some(seed.into()));

        let (plant, comparison) = simulate(&operation);
        let run = comparison.adaptive;
        prop_assert!(run.min_feed >= plant.min_feed * (1.0 - 1e-9));
        prop_assert!(run.max_feed <= plant.max_feed * (1.0 + 1e-9));
        prop_assert!(run.worst_roughness <= max_ra * (1.0 + 1e-6));
        if id == "shaft-x18n9t" {
            let expected = [LimitId::Roughness, LimitId::Temperature];
            prop_assert!(expected.contains(&plant.max_feed_limit));
        }
    }
}
