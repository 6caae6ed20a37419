//! The published examples, and cases worked from them.

use crate::plan::*;
use crate::project::builtin;
use crate::testing::{assert_close, example};

fn changed(id: &str, changes: &[(Field, f64)]) -> Operation {
    let mut operation = example(id);
    changes
        .iter()
        .for_each(|(field, value)| field.set(&mut operation, Some(*value)));
    operation.validate().unwrap();
    operation
}

fn plane(limit: &Limit) -> HalfPlane {
    limit.planes().next().unwrap()
}

fn binding(plan: &Plan) -> Vec<LimitId> {
    plan.binding().map(|limit| limit.id).collect()
}

fn codes(plan: &Plan) -> Vec<&'static str> {
    plan.warnings
        .iter()
        .map(|warning| warning.kind().0)
        .collect()
}

#[test]
fn both_published_optima_come_out() {
    let published = [
        (
            "shaft-x18n9t",
            [56.87, 0.5962, 181.0],
            [5.1534, 4.8905, 3.4532, 1.0654, -0.3878],
        ),
        (
            "shaft-ei867",
            [27.32, 0.1905, 86.95],
            [3.7263, 4.0348, 1.7647, 0.2098, -1.2435],
        ),
    ];
    for (id, [v, s, n], right_sides) in published {
        let plan = Plan::solve(&example(id));
        let optimum = plan.optimum.unwrap();
        [(optimum.v, v), (optimum.s, s), (optimum.n, n)]
            .into_iter()
            .for_each(|(got, want)| assert_close(got, want, 3e-4));
        for (limit, b) in plan.limits.iter().zip(right_sides) {
            assert!(
                (plane(limit).b - b).abs() < 6e-5,
                "{:?}: {}",
                limit.id,
                plane(limit).b
            );
        }
        let slopes: Vec<[f64; 2]> = plan
            .limits
            .iter()
            .map(|limit| [plane(limit).a1, plane(limit).a2])
            .collect();
        assert_eq!(
            [slopes[0], slopes[1], slopes[3], slopes[4]],
            [[1.0, 0.45], [0.85, 0.75], [-0.15, 0.75], [0.0, 0.75]]
        );
        assert_eq!(
            slopes[5..],
            [[-1.0, 0.0], [1.0, 0.0], [0.0, -1.0], [0.0, 1.0]]
        );
        assert_eq!(
            binding(&plan),
            [LimitId::Temperature, LimitId::InsertStrength]
        );
        assert_eq!(
            (plan.limits.len(), plan.corners.len(), plan.setting),
            (9, 5, plan.optimum)
        );
        assert_eq!(codes(&plan), ["no_tested_range"]);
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
    assert_close(
        plan.limit(LimitId::ToolLife).unwrap().use_at(regime),
        56.8715 / 68.5969,
        1e-5,
    );
}

#[test]
fn another_limit_takes_over_when_an_input_changes() {
    let cases = [
        (
            Field::Power,
            2.0,
            23.535426,
            [LimitId::Power, LimitId::InsertStrength],
        ),
        (
            Field::MaxTemperature,
            1100.0,
            68.596939,
            [LimitId::ToolLife, LimitId::InsertStrength],
        ),
        (
            Field::NMax,
            100.0,
            31.415927,
            [LimitId::InsertStrength, LimitId::NMax],
        ),
    ];
    for (field, value, speed, limits) in cases {
        let plan = Plan::solve(&changed("shaft-x18n9t", &[(field, value)]));
        assert_close(plan.optimum.unwrap().v, speed, 1e-6);
        assert_eq!(binding(&plan), limits);
    }
    let finishing = Plan::solve(&changed(
        "shaft-x18n9t",
        &[(Field::MaxRa, 1.6), (Field::NoseRadius, 0.8)],
    ));
    assert_close(
        finishing.optimum.unwrap().s,
        (1.6f64 * 31.2 * 0.8 / 1000.0).sqrt(),
        1e-9,
    );
}

#[test]
fn the_advice_for_a_conflict_is_just_enough() {
    let operation = changed("shaft-ei867", &[(Field::MaxTemperature, 100.0)]);
    let plan = Plan::solve(&operation);
    let gives = &plan.conflict.as_ref().unwrap().gives;
    assert_eq!(
        gives.iter().map(|give| give.limit).collect::<Vec<_>>(),
        [LimitId::Temperature, LimitId::NMin, LimitId::SMin]
    );
    for (give, field) in gives
        .iter()
        .zip([Field::MaxTemperature, Field::NMin, Field::SMin])
    {
        let feasible_at = |value| {
            let mut relaxed = operation.clone();
            field.set(&mut relaxed, Some(value));
            Plan::solve(&relaxed).optimum.is_some()
        };
        let direction = (give.needed / field.get(&operation).unwrap()).ln().signum();
        assert!(give.suffices && feasible_at(give.needed * (1.0 + 1e-6 * direction)));
        assert!(!feasible_at(give.needed * (1.0 - 1e-6 * direction)));
    }
}

#[test]
fn a_cut_wider_than_the_edge_is_a_conflict_of_one() {
    let mut operation = changed("shaft-x18n9t", &[(Field::Depth, 9.0)]);
    operation.limits.insert(LimitId::EdgeLength);
    let gives = Plan::solve(&operation).conflict.unwrap().gives;
    assert_eq!((gives.len(), gives[0].limit), (1, LimitId::EdgeLength));
    assert_close(gives[0].needed, 9.0 * std::f64::consts::SQRT_2, 1e-9);
}

#[test]
fn a_gearbox_gets_the_best_pair_of_steps() {
    let mut operation = example("shaft-x18n9t");
    operation.machine = builtin::catalog().machines[1].clone();
    let setting = Plan::solve(&operation).setting.unwrap();
    assert_eq!(
        (setting.n, setting.s),
        (200.0, 0.5),
        "rounding 181 rpm and 0.596 mm/rev down would give 160 and 0.5"
    );

    (operation.machine.n_steps, operation.machine.s_steps) = (vec![1600.0], vec![2.8]);
    let plan = Plan::solve(&operation);
    assert_eq!((plan.setting, codes(&plan)[0]), (None, "no_steps"));
}

#[test]
fn nothing_is_guessed_in_silence() {
    let mut operation = changed(
        "shaft-x18n9t",
        &[
            (Field::LeadAngle, 90.0),
            (Field::Hardness, 200.0),
            (Field::MaxTemperature, 5000.0),
        ],
    );
    let plan = Plan::solve(&operation);
    assert_eq!(
        codes(&plan),
        ["unused_input", "other_conditions", "no_tested_range"]
    );
    let optimum = plan.optimum.unwrap();
    assert_close(
        optimum.v,
        0.7 * 150.0 / (30f64.powf(0.25) * 3f64.powf(0.15) * optimum.s.powf(0.45)),
        1e-9,
    );

    operation.material.models.clear();
    let plan = Plan::solve(&operation);
    assert_eq!(
        (
            codes(&plan)[0],
            codes(&plan)
                .iter()
                .filter(|code| **code == "unchecked")
                .count()
        ),
        ("no_recommendation", 5)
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
        assert_eq!(operation.validate().unwrap_err().field, field);
    }
}

#[test]
fn every_explanation_arrives_at_the_number_that_it_explains() {
    let variants: [&[(Field, f64)]; 4] = [
        &[],
        &[(Field::NMax, 100.0)],
        &[(Field::MaxRa, 3.2), (Field::LeadAngle, 60.0)],
        &[(Field::Overhang, 400.0), (Field::MaxTemperature, 1300.0)],
    ];
    let shop = builtin::EXAMPLES
        .iter()
        .flat_map(|it| it.project().operations)
        .flat_map(|it| Sequence::solve(&it).passes);
    for operation in variants
        .map(|changes| changed("shaft-x18n9t", changes))
        .into_iter()
        .chain(shop.map(|it| it.operation))
    {
        let plan = Plan::solve(&operation);
        let regime = plan.regime().unwrap();
        let equations = |topic| {
            let steps = plan.explain(&operation, topic).steps.into_iter();
            steps
                .filter_map(|step| {
                    if let Step::Work(equation) = step {
                        Some(equation)
                    } else {
                        None
                    }
                })
                .collect::<Vec<_>>()
        };
        for quantity in Plan::headline(&operation)
            .into_iter()
            .chain(plan.readings(&operation))
            .filter(|it| plan.value(*it, regime).is_some())
        {
            let last = equations(Topic::Value(quantity))
                .into_iter()
                .rfind(|it| it.symbol == quantity.symbol());
            // A step of the machine, or a point that was searched for, has no formula of its own.
            let is_corner = plan.corners.contains(&regime) && !operation.is_milling();
            if is_corner || !Plan::headline(&operation)[..3].contains(&quantity) {
                assert_close(
                    last.unwrap().result,
                    plan.value(quantity, regime).unwrap(),
                    1e-9,
                );
            }
        }
        for limit in &plan.limits {
            let explanation = plan.explain(&operation, Topic::Limit(limit.id));
            let Some(Step::Say(Remark::Use {
                value,
                allowed,
                used,
                unit,
            })) = explanation.steps.last()
            else {
                panic!()
            };
            let is_floor = !limit.tightest(regime.point()).is_ceiling()
                && (limit.id != LimitId::ToolLife || unit != "m/min");
            let ratio = if is_floor {
                allowed / value
            } else {
                value / allowed
            };
            assert_close(
                if unit.is_empty() { ratio.sqrt() } else { ratio },
                *used,
                1e-9,
            );
        }
    }
}
