use statrs::distribution::{ContinuousCDF, Normal};

use crate::plan::*;
use crate::testing::{assert_close, example};

fn scattered(id: &str, fields: &[(Field, f64)]) -> (Operation, Plan) {
    let mut operation = example(id);
    [(Field::Probability, 95.0)]
        .iter()
        .chain(fields)
        .for_each(|(field, value)| field.set(&mut operation, Some(*value)));
    let plan = Plan::solve(&operation);
    (operation, plan)
}

fn chance_of(scatter: &Scatter, limit: LimitId) -> f64 {
    scatter
        .chances
        .iter()
        .find(|(id, _)| *id == limit)
        .unwrap()
        .1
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
    let (operation, plan) = scattered("shaft-x18n9t", &only_inserts);
    let (scatter, normal) = (plan.scatter(&operation).unwrap(), Normal::standard());
    // Tool life allows 68.597 m/min here, and 56.8715 is planned. Three standard errors of 10,000 draws are 0.01.
    assert!((scatter.overall - normal.cdf((68.597f64 / 56.8715).ln() / 0.15)).abs() < 0.01);
    assert_close(
        scatter.life(0.05).unwrap(),
        63.5 * (-1.645f64 * 0.15 * 4.0).exp(),
        0.04,
    );
    let (safe, reached) = scatter.safe.as_ref().unwrap();
    assert_close(
        safe.optimum.unwrap().v,
        68.597 * (-1.645f64 * 0.15).exp(),
        0.01,
    );
    assert!((0.95..0.96).contains(reached));
}

#[test]
fn the_safe_region_lies_inside_the_nominal_one_and_costs_time() {
    for id in [
        "shaft-x18n9t",
        "shaft-steel-45",
        "finish-ss316",
        "shoulder-40x",
    ] {
        let (operation, plan) =
            scattered(id, &[(Field::Probability, 90.0), (Field::ModelError, 2.0)]);
        let (safe, reached) = plan.scatter(&operation).unwrap().safe.as_ref().unwrap();
        assert!(
            *reached >= 0.9 && safe.setting.unwrap().time >= plan.setting.unwrap().time,
            "{id}"
        );
        assert!(
            safe.corners
                .iter()
                .chain(&safe.setting)
                .all(|regime| plan.limits.iter().all(|limit| !limit.is_broken_by(*regime)))
        );
    }
    let (operation, plan) = scattered("shaft-x18n9t", &[]);
    assert!(
        (chance_of(plan.scatter(&operation).unwrap(), LimitId::Temperature) - 0.5).abs() < 0.015,
        "it binds"
    );
}

#[test]
fn a_trial_pass_replaces_the_scatter_of_the_force() {
    let chance = |force_error, hardness| {
        let (operation, plan) = scattered(
            "trial-20x13",
            &[
                (Field::Power, 8.0),
                (Field::ForceError, force_error),
                (Field::HardnessScatter, hardness),
                (Field::DepthScatter, 0.0),
            ],
        );
        (
            chance_of(plan.scatter(&operation).unwrap(), LimitId::Power),
            plan.limit(LimitId::Power)
                .unwrap()
                .use_at(plan.setting.unwrap()),
        )
    };
    let (found, used) = chance(10.0, 5.0);
    assert!(
        found == chance(40.0, 20.0).0
            && (found - Normal::standard().cdf(-used.ln() / 0.038)).abs() < 0.01
    );
}
