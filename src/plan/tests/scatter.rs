//! Scatter, against the closed forms that simple cases have.

use statrs::distribution::{ContinuousCDF, Normal};

use crate::plan::{Field, LimitId, Plan, Scatter};
use crate::testing::{assert_close, example_with};

/// The plan of an example and its scatter, at a probability of 95 % unless the fields give another.
fn scattered(id: &str, fields: &[(Field, f64)]) -> (Plan, Scatter) {
    let operation = example_with(id, &[&[(Field::Probability, 95.0)], fields].concat());
    let plan = Plan::solve(&operation);
    let scatter = plan.scatter(&operation).unwrap().clone();
    (plan, scatter)
}

fn chance_of(scatter: &Scatter, limit: LimitId) -> f64 {
    let (_, chance) = scatter.chances.iter().find(|(id, _)| *id == limit).unwrap();
    *chance
}

/// Three standard errors of 10,000 draws are about 0.01.
#[track_caller]
fn assert_chance(found: f64, deviations_of_room: f64) {
    let expected = Normal::standard().cdf(deviations_of_room);
    assert!((found - expected).abs() < 0.01, "{found} is not {expected}");
}

#[test]
fn one_log_normal_limit_agrees_with_the_closed_form() {
    let only_inserts = [
        (Field::HardnessScatter, 0.0),
        (Field::DepthScatter, 0.0),
        (Field::ForceError, 0.0),
        (Field::ModelError, 0.0),
        (Field::InsertScatter, 15.0),
    ];
    let (_, scatter) = scattered("shaft-x18n9t", &only_inserts);

    // Tool life allows 68.597 m/min here, and 56.8715 is planned.
    assert_chance(scatter.overall, (68.597f64 / 56.8715).ln() / 0.15);
    assert_close(
        scatter.life(0.05).unwrap(),
        63.5 * (-1.645f64 * 0.15 * 4.0).exp(),
        0.04,
    );

    let safe = scatter.safe.unwrap();
    assert_close(
        safe.plan.optimum.unwrap().v,
        68.597 * (-1.645f64 * 0.15).exp(),
        0.01,
    );
    assert!((0.95..0.96).contains(&safe.chance));
}

#[test]
fn the_safe_region_lies_inside_the_nominal_one_and_costs_time() {
    for id in [
        "shaft-x18n9t",
        "shaft-steel-45",
        "finish-ss316",
        "shoulder-40x",
    ] {
        let (plan, scatter) =
            scattered(id, &[(Field::Probability, 90.0), (Field::ModelError, 2.0)]);
        let safe = scatter.safe.unwrap();
        assert!(safe.chance >= 0.9, "{id}");
        assert!(
            safe.plan.setting.unwrap().time >= plan.setting.unwrap().time,
            "{id}"
        );
        for regime in safe.plan.corners.iter().chain(&safe.plan.setting) {
            assert!(
                plan.limits.iter().all(|limit| !limit.is_broken_by(*regime)),
                "{id}"
            );
        }
    }
}

#[test]
fn a_binding_limit_holds_half_of_the_time() {
    let (_, scatter) = scattered("shaft-x18n9t", &[]);
    assert!((chance_of(&scatter, LimitId::Temperature) - 0.5).abs() < 0.015);
}

#[test]
fn a_trial_pass_replaces_the_scatter_of_the_force() {
    let with_scatter = |force_error, hardness| {
        let fields = [
            (Field::Power, 8.0),
            (Field::ForceError, force_error),
            (Field::HardnessScatter, hardness),
            (Field::DepthScatter, 0.0),
        ];
        scattered("trial-20x13", &fields)
    };
    let (plan, usual) = with_scatter(10.0, 5.0);
    let (_, wide) = with_scatter(40.0, 20.0);
    assert_eq!(
        chance_of(&usual, LimitId::Power),
        chance_of(&wide, LimitId::Power)
    );

    let used = plan
        .limit(LimitId::Power)
        .unwrap()
        .use_at(plan.setting.unwrap());
    assert_chance(chance_of(&usual, LimitId::Power), -used.ln() / 0.038);
}
