//! Least time and least cost, and what relaxing a limit saves.

use crate::model::Basis;
use crate::plan::{Field, Kind, LimitId, Objective, Operation, Plan};
use crate::testing::{STEEL, assert_close, example, example_with, job, optimum_of, warns};
use crate::units::Quantity;

/// A light cut on a strong machine, so that only wear holds the speed back.
fn free_cut(objective: Objective) -> Operation {
    let fields = [
        (Field::Depth, 1.0),
        (Field::Diameter, 200.0),
        (Field::Power, 50.0),
        (Field::Rate, 2.0),
        (Field::EdgeCost, 14.0),
        (Field::ChangeTime, 3.0),
    ];
    Operation {
        objective,
        ..job(STEEL, Kind::Turning, &fields)
    }
}

#[test]
fn with_the_speed_free_the_tool_life_is_the_textbooks() {
    // The life is (1/m − 1) times the minutes that an edge is worth, and m is 0.2.
    for (objective, life) in [
        (Objective::Time, 4.0 * 3.0),
        (Objective::Cost, 4.0 * (3.0 + 14.0 / 2.0)),
    ] {
        let plan = Plan::solve(&free_cut(objective));
        assert_close(
            plan.value(Quantity::ToolLife, plan.optimum.unwrap())
                .unwrap(),
            life,
            1e-5,
        );
    }
}

#[test]
fn from_least_time_to_least_cost_each_step_trades_one_for_the_other() {
    for objective in [Objective::Time, Objective::Cost] {
        let operation = free_cut(objective);
        let plan = Plan::solve(&operation);
        let trade = plan.trade(&operation);
        assert!(trade.len() > 5);
        for pair in trade.windows(2) {
            assert!(plan.expense(pair[0]).time < plan.expense(pair[1]).time);
            assert!(plan.expense(pair[0]).cost > plan.expense(pair[1]).cost);
        }
    }
}

#[test]
fn least_cost_needs_a_tool_life_and_a_quoted_speed_gives_one() {
    let mut operation = free_cut(Objective::Cost);
    operation
        .material
        .models
        .retain(|used| !matches!(used.model.basis, Basis::Handbook | Basis::Makers));
    let plan = Plan::solve(&operation);
    assert_eq!(plan.objective, Objective::Productivity);
    assert!(warns(&plan, "objective"));
    assert!(warns(&plan, "no_recommendation"));

    Field::QuotedSpeed.set(&mut operation, Some(300.0));
    assert_close(
        optimum_of(&operation).v,
        300.0 * (15.0f64 / 30.0).powf(0.25),
        1e-5,
    );
}

#[test]
fn a_saving_is_what_relaxing_that_limit_gives() {
    let operation = example("shaft-x18n9t");
    let relaxed = example_with("shaft-x18n9t", &[(Field::MaxTemperature, 880.0)]);
    let (limit, saved) = Plan::solve(&operation).savings(&operation)[0];
    assert_eq!(limit, LimitId::Temperature);
    assert_close(
        saved,
        optimum_of(&operation).time - optimum_of(&relaxed).time,
        1e-9,
    );
}
