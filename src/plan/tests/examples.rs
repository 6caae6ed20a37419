//! The published examples, and cases worked from them.

use crate::plan::{Field, HalfPlane, Invalid, Limit, LimitId, Plan};
use crate::testing::{assert_close, entry, example, example_with, warns};

fn plane(limit: &Limit) -> HalfPlane {
    limit.planes().next().unwrap()
}

fn binding(plan: &Plan) -> Vec<LimitId> {
    plan.binding().map(|limit| limit.id).collect()
}

/// One of the two examples of Zantur et al., recomputed.
struct Published {
    example: &'static str,
    v: f64,
    s: f64,
    n: f64,
    /// b₁ to b₅, the right sides of the inequalities that are not the machine's.
    right_sides: [f64; 5],
}

const PUBLISHED: [Published; 2] = [
    Published {
        example: "shaft-x18n9t",
        v: 56.87,
        s: 0.5962,
        n: 181.0,
        right_sides: [5.1534, 4.8905, 3.4532, 1.0654, -0.3878],
    },
    Published {
        example: "shaft-ei867",
        v: 27.32,
        s: 0.1905,
        n: 86.95,
        right_sides: [3.7263, 4.0348, 1.7647, 0.2098, -1.2435],
    },
];

#[test]
fn both_published_optima_come_out() {
    for published in PUBLISHED {
        let plan = Plan::solve(&example(published.example));
        let optimum = plan.optimum.unwrap();
        assert_close(optimum.v, published.v, 3e-4);
        assert_close(optimum.s, published.s, 3e-4);
        assert_close(optimum.n, published.n, 3e-4);
        assert_eq!(
            binding(&plan),
            [LimitId::Temperature, LimitId::InsertStrength]
        );
        assert_eq!(plan.corners.len(), 5);
        assert_eq!(plan.setting, plan.optimum);
        assert_eq!(plan.warnings.len(), 1);
        assert!(warns(&plan, "no_tested_range"));
    }
}

#[test]
fn both_published_systems_of_inequalities_come_out() {
    let slopes = [
        (LimitId::ToolLife, [1.0, 0.45]),
        (LimitId::Power, [0.85, 0.75]),
        (LimitId::HolderStrength, [-0.15, 0.75]),
        (LimitId::InsertStrength, [0.0, 0.75]),
        (LimitId::NMin, [-1.0, 0.0]),
        (LimitId::NMax, [1.0, 0.0]),
        (LimitId::SMin, [0.0, -1.0]),
        (LimitId::SMax, [0.0, 1.0]),
    ];
    for published in PUBLISHED {
        let plan = Plan::solve(&example(published.example));
        assert_eq!(plan.limits.len(), 9);
        for (limit, b) in plan.limits.iter().zip(published.right_sides) {
            let found = plane(limit).b;
            assert!((found - b).abs() < 6e-5, "{:?}: {found}", limit.id);
        }
        for (id, expected) in slopes {
            let HalfPlane { a1, a2, .. } = plane(plan.limit(id).unwrap());
            assert_eq!([a1, a2], expected, "{id:?}");
        }
    }
}

#[test]
fn the_readings_follow_from_the_regime() {
    let plan = Plan::solve(&example("shaft-x18n9t"));
    let regime = plan.regime().unwrap();
    assert_close(regime.time, 1.853, 1e-3);
    for (quantity, expected) in Plan::READINGS
        .into_iter()
        .zip([101.7, 3573.0, 3.387, 800.0, 63.50])
    {
        assert_close(plan.value(quantity, regime).unwrap(), expected, 1e-3);
    }
}

#[test]
fn another_limit_takes_over_when_an_input_changes() {
    let check = |field, value, speed, limits: [LimitId; 2]| {
        let plan = Plan::solve(&example_with("shaft-x18n9t", &[(field, value)]));
        assert_close(plan.optimum.unwrap().v, speed, 1e-6);
        assert_eq!(binding(&plan), limits);
    };
    check(
        Field::Power,
        2.0,
        23.535426,
        [LimitId::Power, LimitId::InsertStrength],
    );
    check(
        Field::MaxTemperature,
        1100.0,
        68.596939,
        [LimitId::ToolLife, LimitId::InsertStrength],
    );
    check(
        Field::NMax,
        100.0,
        31.415927,
        [LimitId::InsertStrength, LimitId::NMax],
    );
}

#[test]
fn the_advice_for_a_conflict_is_just_enough() {
    let operation = example_with("shaft-ei867", &[(Field::MaxTemperature, 100.0)]);
    let conflict = Plan::solve(&operation).conflict;
    let limits: Vec<LimitId> = conflict.iter().map(|relaxation| relaxation.limit).collect();
    assert_eq!(limits, [LimitId::Temperature, LimitId::NMin, LimitId::SMin]);

    for (relaxation, field) in
        conflict
            .iter()
            .zip([Field::MaxTemperature, Field::NMin, Field::SMin])
    {
        let is_feasible_at = |value| {
            let mut relaxed = operation.clone();
            field.set(&mut relaxed, Some(value));
            Plan::solve(&relaxed).optimum.is_some()
        };
        let needed = relaxation.needed.unwrap();
        let a_little_more = 1e-6 * (needed - operation.number(field)).signum();
        assert!(relaxation.suffices);
        assert!(is_feasible_at(needed * (1.0 + a_little_more)));
        assert!(!is_feasible_at(needed * (1.0 - a_little_more)));
    }
}

#[test]
fn a_gearbox_gets_the_best_pair_of_steps() {
    let mut operation = example("shaft-x18n9t");
    operation.machine = entry("16k20");
    // Rounding 181 rpm and 0.596 mm/rev down would give 160 and 0.5.
    let setting = Plan::solve(&operation).setting.unwrap();
    assert_eq!(setting.n, 200.0);
    assert_eq!(setting.s, 0.5);

    operation.machine.n_steps = vec![1600.0];
    operation.machine.s_steps = vec![2.8];
    let plan = Plan::solve(&operation);
    assert_eq!(plan.setting, None);
    assert_eq!(plan.warnings[0].code(), "no_steps");
}

#[test]
fn a_mill_is_set_to_a_step_of_its_tables_speed() {
    let operation = example("shoulder-40x");
    let setting = Plan::solve(&operation).setting.unwrap();
    let feed_rate = 3.0 * setting.n * setting.s;
    assert!(operation.machine.n_steps.contains(&setting.n));
    assert!(
        operation
            .machine
            .feed_rate_steps
            .iter()
            .any(|step| (step - feed_rate).abs() < 1e-6)
    );
}

#[test]
fn bad_input_is_blamed_on_its_own_field() {
    let cases = [
        (Field::Depth, 0.0),
        (Field::Diameter, -5.0),
        (Field::Efficiency, 80.0),
        (Field::NMin, 5000.0),
        (Field::Power, f64::NAN),
    ];
    for (field, value) in cases {
        let mut operation = example("shaft-x18n9t");
        field.set(&mut operation, Some(value));
        let Err(Invalid::Field(error)) = operation.validate() else {
            panic!("{field:?} took {value}");
        };
        assert_eq!(error.field, field);
    }
}
