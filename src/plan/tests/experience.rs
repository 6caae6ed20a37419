//! The estimate of temperature, and what a plan learns from the shop's records.

use crate::catalog::Outcome;
use crate::model::ToolMaterial::{Cermet, Coated, Hss};
use crate::plan::{Field, Kind, LimitId, Operation, Plan, SpeedSource, Temperature};
use crate::testing::{assert_close, generic_job, job, optimum_of, value_at, warns};
use crate::units::Quantity;

fn record(operation: &mut Operation, speed: f64, feed: f64, outcome: Outcome) {
    let observation = operation.observation(speed, feed, outcome);
    operation.observations.push(observation);
}

fn stainless() -> Operation {
    generic_job("ss304", Kind::Turning, Coated)
}

#[test]
fn the_estimate_gives_the_temperatures_worked_by_hand() {
    let cases = [
        ("steel-45", 45.0, 0.0, 200.0, 0.3, 657.08),
        ("vt6", 90.0, 20.0, 60.0, 0.1, 679.98),
    ];
    for (material, lead, rake, v, s, celsius) in cases {
        let fields = [(Field::LeadAngle, lead), (Field::RakeAngle, rake)];
        let operation = job(
            [material, "generic/turning_tool", "generic-lathe"],
            Kind::Turning,
            &fields,
        );
        assert_close(
            value_at(&operation, Quantity::Temperature, v, s),
            celsius,
            1e-4,
        );
    }
}

#[test]
fn the_estimate_is_a_limit_only_once_a_reading_has_calibrated_it() {
    let mut operation = stainless();
    Field::MaxTemperature.set(&mut operation, Some(700.0));
    let plan = Plan::solve(&operation);
    assert_eq!(plan.temperature(&operation), Some(Temperature::Estimated));
    assert!(plan.limit(LimitId::Temperature).is_none());

    record(&mut operation, 100.0, 0.2, Outcome::Temperature(750.0));
    assert_close(
        value_at(&operation, Quantity::Temperature, 100.0, 0.2),
        750.0,
        1e-9,
    );
    assert_eq!(
        Plan::solve(&operation).speed_source(&operation),
        Some(SpeedSource::Readings)
    );
    let best = optimum_of(&operation);
    assert_close(
        value_at(&operation, Quantity::Temperature, best.v, best.s),
        700.0,
        1e-6,
    );
}

#[test]
fn a_reading_that_is_hard_to_believe_is_said_to_be() {
    let mut operation = stainless();
    record(&mut operation, 150.0, 0.3, Outcome::Temperature(120.0));
    assert!(warns(&Plan::solve(&operation), "out_of_range"));
}

#[test]
fn one_recorded_life_is_what_the_law_then_gives() {
    let mut operation = stainless();
    record(&mut operation, 180.0, 0.3, Outcome::ToolLife(22.0));
    assert_close(
        value_at(&operation, Quantity::ToolLife, 180.0, 0.3),
        22.0,
        1e-9,
    );
    assert_eq!(
        Plan::solve(&operation).speed_source(&operation),
        Some(SpeedSource::Records(1))
    );
}

#[test]
fn lives_at_one_speed_are_averaged_and_at_distant_speeds_give_the_exponent() {
    let mut alike = stainless();
    record(&mut alike, 180.0, 0.3, Outcome::ToolLife(10.0));
    record(&mut alike, 180.0, 0.3, Outcome::ToolLife(40.0));
    assert_close(value_at(&alike, Quantity::ToolLife, 180.0, 0.3), 20.0, 1e-9);
    assert_close(
        value_at(&alike, Quantity::ToolLife, 90.0, 0.3),
        20.0 * 16.0,
        1e-9,
    );

    let mut apart = stainless();
    record(&mut apart, 100.0, 0.3, Outcome::ToolLife(80.0));
    record(&mut apart, 200.0, 0.3, Outcome::ToolLife(10.0));
    assert_close(
        value_at(&apart, Quantity::ToolLife, 400.0, 0.3),
        10.0 / 8.0,
        1e-9,
    );
}

#[test]
fn a_record_serves_another_cut_of_the_pair_but_no_other_tool() {
    let mut operation = stainless();
    record(&mut operation, 180.0, 0.3, Outcome::ToolLife(22.0));
    operation.interrupted = true;
    assert_close(
        value_at(&operation, Quantity::ToolLife, 0.8 * 180.0, 0.3),
        22.0,
        1e-9,
    );

    operation.set_tool_material(Hss);
    assert_eq!(
        optimum_of(&operation),
        optimum_of(&Operation {
            observations: Vec::new(),
            ..operation.clone()
        })
    );
}

#[test]
fn a_record_gives_advice_where_no_maker_does() {
    let mut operation = generic_job("vt6", Kind::Turning, Cermet);
    record(&mut operation, 50.0, 0.2, Outcome::ToolLife(30.0));
    let plan = Plan::solve(&operation);
    assert!(plan.is_a_recommendation());
    assert_close(plan.speed_for_life(&operation, 0.2).unwrap(), 50.0, 1e-9);
}
