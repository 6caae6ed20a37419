//! Nothing is guessed, or let pass, in silence.

use crate::plan::{Field, Kind, LimitId, Plan, Warning};
use crate::testing::{STEEL, assert_close, example_with, job, warns};

fn codes(plan: &Plan) -> Vec<&'static str> {
    plan.warnings.iter().map(Warning::code).collect()
}

#[test]
fn a_correction_and_an_unused_figure_are_said() {
    let fields = [
        (Field::LeadAngle, 90.0),
        (Field::Hardness, 200.0),
        (Field::MaxTemperature, 5000.0),
    ];
    let plan = Plan::solve(&example_with("shaft-x18n9t", &fields));
    assert_eq!(
        codes(&plan),
        ["unused_input", "other_conditions", "no_tested_range"]
    );

    let optimum = plan.optimum.unwrap();
    let corrected_speed = 0.7 * 150.0 / (30f64.powf(0.25) * 3f64.powf(0.15) * optimum.s.powf(0.45));
    assert_close(optimum.v, corrected_speed, 1e-9);
}

#[test]
fn with_no_models_each_limit_is_said_to_be_unchecked() {
    let mut operation = example_with("shaft-x18n9t", &[]);
    operation.material.models.clear();
    let codes = codes(&Plan::solve(&operation));
    assert_eq!(codes[0], "no_recommendation");
    assert_eq!(codes.iter().filter(|code| **code == "unchecked").count(), 5);
}

#[track_caller]
fn check(material: &str, tool: &str, kind: Kind, fields: &[(Field, f64)], code: &str) {
    let plain = Plan::solve(&job(STEEL, Kind::Turning, &[]));
    assert!(!warns(&plain, code), "a plain job gets it too");
    let mut operation = job([material, tool, "16k20f3"], kind, fields);
    operation.limits.remove(&LimitId::RoughDeflection);
    assert!(warns(&Plan::solve(&operation), code), "{code}");
}

#[track_caller]
fn check_steel(kind: Kind, fields: &[(Field, f64)], code: &str) {
    let [material, tool, _] = STEEL;
    check(material, tool, kind, fields, code);
}

#[test]
fn a_danger_that_no_limit_prevents_is_said() {
    check_steel(
        Kind::Turning,
        &[(Field::Diameter, 20.0), (Field::Length, 1000.0)],
        "deflection",
    );
    check_steel(
        Kind::Turning,
        &[(Field::Diameter, 900.0), (Field::Length, 3000.0)],
        "short_life",
    );
    check(
        "sch20",
        "bar-vk6-32",
        Kind::Boring,
        &[(Field::Overhang, 400.0)],
        "deflection",
    );
    check(
        "sch20",
        "bar-vk6-32",
        Kind::Boring,
        &[(Field::Diameter, 12.0)],
        "no_room",
    );
    check(
        "steel-45",
        "mill-50",
        Kind::FaceMilling,
        &[],
        "wrong_machine",
    );
}

#[test]
fn a_bar_that_cannot_reach_and_a_finish_with_no_roughness_are_said() {
    let deep_bore = job(
        ["steel-45", "bar-t15k6-20", "16k20f3"],
        Kind::Boring,
        &[(Field::Length, 300.0)],
    );
    assert!(
        Plan::solve(&deep_bore)
            .warnings
            .contains(&Warning::BarTooShort)
    );

    let mut finish = job(STEEL, Kind::Turning, &[]);
    finish.finishing = true;
    assert!(
        Plan::solve(&finish)
            .warnings
            .contains(&Warning::NoFinishAsked)
    );
    Field::MaxRa.set(&mut finish, Some(1.6));
    assert!(
        !Plan::solve(&finish)
            .warnings
            .contains(&Warning::NoFinishAsked)
    );
}

#[test]
fn a_law_is_not_carried_to_a_grade_that_it_would_burn() {
    let pairs = [
        ("x18n9t", "r18-45-20x25"),
        ("steel-45", "r18-45-20x25"),
        ("steel-45", "vk3-45-20x25"),
        ("sch20", "t30k4-45-20x25"),
    ];
    for (material, tool) in pairs {
        let operation = job([material, tool, "16k20f3"], Kind::Turning, &[]);
        let source = Plan::solve(&operation).speed_source(&operation);
        assert_eq!(source.unwrap().code(), "makers", "{material} {tool}");
    }
}

#[test]
fn a_figure_that_nothing_takes_is_said() {
    check_steel(Kind::Turning, &[(Field::Emf, 12.0)], "unused_input");
    check_steel(Kind::Turning, &[(Field::RakeAngle, -20.0)], "unused_input");
    check_steel(Kind::Facing, &[(Field::Tolerance, 0.01)], "unused_input");
}

#[test]
fn an_implausible_figure_is_said() {
    check_steel(Kind::Turning, &[(Field::Strength, 100.0)], "out_of_range");
    check(
        "20x13",
        "cnmg-h01",
        Kind::Turning,
        &[(Field::Emf, 90.0)],
        "out_of_range",
    );
}
