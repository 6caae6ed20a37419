//! Which model a plan takes, and what it gives that model, against figures worked by hand.

use std::f64::consts::PI;
use std::sync::Arc;

use crate::model::Model;
use crate::plan::{
    Field, Kind, LimitId, Missing, Operation, OwnLimit, Plan, Temperature, Warning, candidates,
};
use crate::project::{builtin, library, model_uses};
use crate::testing::{
    STEEL, assert_close, example, example_with, job, model, optimum_of, value_at, warns,
};
use crate::units::{Quantity, Span};

#[test]
fn steels_force_is_the_handbooks_or_by_choice_kienzles() {
    let mut operation = job(
        STEEL,
        Kind::Turning,
        &[(Field::Strength, 750.0), (Field::LeadAngle, 90.0)],
    );
    assert_close(
        value_at(&operation, Quantity::Force, 150.0, 0.3),
        1147.0,
        1e-3,
    );

    let kienzle = candidates(&operation, Quantity::Force)
        .nth(1)
        .unwrap()
        .place;
    operation.chosen.insert(Quantity::Force, kienzle);
    Field::LeadAngle.set(&mut operation, Some(45.0));
    assert_close(
        value_at(&operation, Quantity::Force, 150.0, 0.3),
        1266.0,
        1e-3,
    );

    let plan = Plan::solve(&operation);
    let on_the_insert = plan.limit(LimitId::InsertStrength).unwrap().bounds[0].law();
    assert_eq!(on_the_insert.unwrap().feed, 0.78);
}

/// The speed at which tool life binds, on a strong machine that has only this feed.
fn speed_for_life(mut operation: Operation, s: f64) -> f64 {
    Field::SMin.set(&mut operation, Some(s));
    Field::SMax.set(&mut operation, Some(s));
    Field::Power.set(&mut operation, Some(100.0));
    operation.limits.retain(|limit| *limit == LimitId::ToolLife);
    let plan = Plan::solve(&operation);
    let optimum = plan.optimum.unwrap();
    assert!(plan.limit(LimitId::ToolLife).unwrap().binds(optimum));
    optimum.v
}

#[test]
fn the_speed_for_tool_life_takes_its_branch_and_every_factor() {
    let life_and_depth = 30f64.powf(0.2) * 2f64.powf(0.15);

    let turning = job(
        STEEL,
        Kind::Turning,
        &[(Field::Diameter, 100.0), (Field::InsertThickness, 8.0)],
    );
    for (s, constant, exponent) in [(0.2, 420.0, 0.2), (0.5, 350.0, 0.35), (0.8, 340.0, 0.45)] {
        let expected = constant * (750.0 / 650.0) / (life_and_depth * f64::powf(s, exponent));
        assert_close(speed_for_life(turning.clone(), s), expected, 1e-9);
    }

    let facing = job(
        ["sch20", "vk8-75-20x25", "16k20f3"],
        Kind::Facing,
        &[(Field::InnerDiameter, 30.0)],
    );
    let for_hardness = (190f64 / 180.0).powf(1.25);
    let for_grade_angle_and_facing = 0.83 * 0.8 * 1.18;
    let expected =
        292.0 * for_hardness * for_grade_angle_and_facing / (life_and_depth * 0.3f64.powf(0.2));
    assert_close(speed_for_life(facing, 0.3), expected, 1e-9);
}

#[test]
fn a_coefficients_name_alone_brings_no_correction() {
    let mut operation = example_with("shaft-x18n9t", &[(Field::LeadAngle, 90.0)]);
    let corrected = value_at(&operation, Quantity::ToolLife, 50.0, 0.3);
    Arc::make_mut(&mut operation.material.models[0].model).corrections = None;
    let uncorrected = value_at(&operation, Quantity::ToolLife, 50.0, 0.3);
    assert_close(corrected / uncorrected, 0.7f64.powi(4), 1e-9);
}

#[test]
fn a_slot_takes_the_power_of_its_mean_chip() {
    let fields = [
        (Field::Width, 50.0),
        (Field::Depth, 4.0),
        (Field::QuotedSpeed, 200.0),
        (Field::ToolLife, 15.0),
    ];
    let slot = job(
        ["steel-45", "mill-50", "haas-vf2"],
        Kind::EndMilling,
        &fields,
    );

    // At 0.1 mm for each of 5 teeth, the mean chip is 0.2/π mm. The power is kc times the volume removed.
    let feed_rate = 0.1 * 5.0 * 200_000.0 / (50.0 * PI);
    let specific_force = 1500.0 * (0.2 / PI).powf(-0.22);
    let power = specific_force * 50.0 * 4.0 * feed_rate / 6e7;
    assert_close(value_at(&slot, Quantity::Power, 200.0, 0.1), power, 1e-9);
    assert_close(optimum_of(&slot).time, 100.0 / (1.5 * feed_rate), 1e-9);
}

#[test]
fn a_response_surface_limits_the_cut_within_its_tests() {
    let operation = example("finish-ss316");
    let plan = Plan::solve(&operation);
    let optimum = plan.optimum.unwrap();
    let surface = &operation.material.models[0].model;
    let slots = surface.evaluate(&[optimum.v, optimum.s, 0.8]);

    assert!(surface.is_tested_at(&slots));
    assert!(slots[surface.output_slot(0)] <= 0.9 + 1e-9, "Ra");
    assert!(
        slots[surface.output_slot(1)] <= 780.0 + 1e-6,
        "the temperature"
    );
    assert!(!warns(&plan, "no_recommendation"));
}

#[test]
fn a_response_surface_is_not_used_at_another_depth_or_with_another_tool() {
    let too_deep = example_with("finish-ss316", &[(Field::Depth, 3.0)]);
    let other_tool = job(
        ["ss316", "vk8-45-20x25", "haas-st10"],
        Kind::Turning,
        &[(Field::Depth, 0.8)],
    );
    let outside = Missing::Outside(Quantity::Depth, Span::new(0.6, 1.0));
    assert!(
        Plan::solve(&too_deep)
            .warnings
            .contains(&Warning::Unchecked(LimitId::Temperature, outside))
    );
    for operation in [too_deep, other_tool] {
        let plan = Plan::solve(&operation);
        assert_eq!(plan.temperature(&operation), Some(Temperature::Estimated));
        assert!(plan.limit(LimitId::Temperature).is_none());
    }
}

#[test]
fn the_trial_pass_gives_the_force_and_ingemanssons_is_never_taken() {
    let mut operation = example("trial-20x13");
    let by_the_paper =
        4681.5 * 10f64.powf(-0.102) * 2f64.powf(0.609) * 0.4f64.powf(0.649) * 100f64.powf(-0.035);
    assert_close(
        value_at(&operation, Quantity::Force, 100.0, 0.4),
        by_the_paper,
        1e-9,
    );

    Field::Emf.set(&mut operation, None);
    let plan = Plan::solve(&operation);
    let model_of = |quantity| {
        plan.model(&operation, quantity)
            .unwrap()
            .0
            .model
            .id
            .as_str()
    };
    assert_eq!(model_of(Quantity::Force), "kienzle/turning");
    assert_eq!(
        model_of(Quantity::Roughness),
        "ingemansson/stainless-turning-rough"
    );
}

#[test]
fn a_model_of_the_feed_per_turn_gets_that_feed_in_milling_and_a_turning_one_is_flagged() {
    let text = r#"(id: "", name: "", inputs: [(name: "s", quantity: "feed")], outputs: [(name: "y", formula: "s")])"#;
    let used = library::read_model(text).unwrap().into();
    let mut operation = example("shoulder-40x");
    operation.own_limits.push(OwnLimit {
        used,
        output: 0,
        value: 0.36,
        is_ceiling: true,
    });

    let plan = Plan::solve(&operation);
    assert_close(plan.optimum.unwrap().s, 0.36 / 3.0, 1e-9);
    assert!(
        plan.warnings
            .iter()
            .any(|warning| matches!(warning, Warning::OtherProcess(_)))
    );
}

fn copy_in_the_library(model: &Model) -> Arc<Model> {
    Arc::new(Model {
        id: "library/1".to_owned(),
        ..model.clone()
    })
}

#[test]
fn a_copy_of_a_restricted_model_stays_restricted() {
    let gives_force = |id: &str| {
        let used = model_uses::use_of(&copy_in_the_library(&model(id))).unwrap();
        used.gives(Quantity::Force).is_some()
    };
    assert!(!gives_force("ingemansson/steel-turning-rough"));
    assert!(gives_force("zantur/x18n9t"));
}

#[test]
fn a_copy_of_a_misprinted_equation_is_no_limit() {
    for (family, is_usable) in [("tialn-rsm-printed/", false), ("tialn-rsm/", true)] {
        for model in builtin::catalog()
            .models
            .iter()
            .filter(|model| model.id.starts_with(family))
        {
            let used = model_uses::use_of(&copy_in_the_library(model));
            assert_eq!(used.is_some(), is_usable, "{}", model.id);
        }
    }
}
