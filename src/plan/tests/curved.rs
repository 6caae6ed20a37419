//! The search against brute force: no point of a dense grid, and no pair of steps, may beat it.

use std::sync::Arc;

use proptest::prelude::*;

use crate::model::Model;
use crate::plan::search::{Region, evenly};
use crate::plan::*;
use crate::project::{builtin, library};
use crate::testing::{example, job};

fn assert_unbeaten(operation: &Operation) -> Result<(), TestCaseError> {
    let (plan, machine) = (Plan::solve(operation), &operation.machine);
    let holds = |regime: &Regime| plan.limits.iter().all(|limit| !limit.is_broken_by(*regime));
    let least = |speeds: &[f64], feeds: &dyn Fn(f64) -> Vec<f64>| {
        let all = speeds
            .iter()
            .flat_map(|&n| feeds(n).into_iter().map(move |s| operation.regime(n, s)));
        all.filter(holds)
            .filter_map(|regime| plan.value(plan.measure(), regime))
            .fold(f64::INFINITY, f64::min)
    };
    let corners = Region::of(&plan.limits).corners();
    let [speeds, feeds] = [0, 1].map(|axis| {
        let span = crate::units::Span::around(corners.iter().map(|corner| corner[axis]));
        span.map(|span| {
            evenly(span.low, span.high, 61)
                .into_iter()
                .map(f64::exp)
                .collect::<Vec<_>>()
        })
        .unwrap_or_default()
    });
    let or_any = |steps: &Vec<f64>, any: &Vec<f64>| {
        if steps.is_empty() {
            any.clone()
        } else {
            steps.clone()
        }
    };
    let settable_feeds = |n: f64| match machine.mill {
        true => or_any(
            &machine
                .feed_rate_steps
                .iter()
                .map(|rate| rate / (n * operation.teeth()))
                .collect(),
            &feeds,
        ),
        false => or_any(&machine.s_steps, &feeds),
    };
    for (ours, theirs) in [
        (plan.optimum, least(&speeds, &|_| feeds.clone())),
        (
            plan.setting,
            least(&or_any(&machine.n_steps, &speeds), &settable_feeds),
        ),
    ] {
        prop_assert!(ours.iter().all(holds));
        let ours = ours
            .and_then(|regime| plan.value(plan.measure(), regime))
            .unwrap_or(f64::INFINITY);
        prop_assert!(ours <= theirs * (1.0 + 1e-6), "{ours} against {theirs}");
    }
    prop_assert!(plan.optimum.is_some() || plan.gives().count() > 0);
    prop_assert!(
        plan.optimum.is_none()
            || plan
                .outline()
                .parts
                .iter()
                .flatten()
                .flatten()
                .all(|it| it.is_finite())
    );
    Ok(())
}

/// Ridges that cut the region into islands.
fn waves(across: f64, up: f64, phase: f64) -> Arc<Model> {
    let inputs = r#"[(name: "v", quantity: "speed"), (name: "s", quantity: "feed")]"#;
    let formula = format!("2 + sin({across} * ln(v) + {phase}) * cos({up} * ln(s))");
    library::read_model(&format!(
        r#"(id: "w", name: "w", inputs: {inputs}, outputs: [(name: "y", formula: "{formula}")])"#
    ))
    .unwrap()
}

proptest! {
    #![proptest_config(crate::testing::seeded(60))]

    #[test]
    fn on_the_response_surfaces(material in 0..4usize, machine in 0..4usize, objective in 0..3usize, shares in [0.0..1.0f64, 0.0..1.0f64, 0.0..1.0f64], stays: bool) {
        let entries = [["ss316", "en8", "sae8620", "al380"][material], "cnmg-tialn", &builtin::catalog().machines[machine].about.id];
        let (ra, heat) = if material == 3 { (2.0, 250.0) } else { (0.6, 650.0) };
        let fields = [(Field::Depth, 0.6 + 0.4 * shares[0]), (Field::MaxRa, ra * (1.0 + shares[1])), (Field::MaxTemperature, heat * (1.0 + 0.4 * shares[2]))];
        let mut operation = Operation { objective: Objective::ALL[objective], ..job(entries, Kind::Turning, &fields) };
        operation.limits.retain(|limit| stays || *limit != LimitId::TestedRange);
        assert_unbeaten(&operation)?;
    }

    #[test]
    fn in_a_region_of_islands(across in 1.0..4.0f64, up in 1.0..4.0f64, phase in 0.0..6.0f64, value in 1.2..2.6f64, job in 0..4usize, objective in 0..3usize) {
        let mut operation = example(["shaft-x18n9t", "shaft-steel-45", "flange-iron", "shoulder-40x"][job]);
        operation.objective = Objective::ALL[objective];
        operation.own_limits.push(OwnLimit { used: waves(across, up, phase).into(), output: 0, value, is_ceiling: true });
        assert_unbeaten(&operation)?;
    }
}
