//! The search against brute force: no point of a dense grid, and no pair of steps, may beat it.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::select;
use strum::VariantArray;

use crate::model::Model;
use crate::plan::solver::{Region, evenly};
use crate::plan::{Field, Kind, LimitId, Objective, Operation, OwnLimit, Plan, Regime};
use crate::project::library;
use crate::testing::{example, example_with, job};
use crate::units::Span;

/// A dense grid over the polygon of a plan's straight limits.
struct Grid {
    spindle_speeds: Vec<f64>,
    feeds: Vec<f64>,
}

impl Grid {
    fn over(plan: &Plan) -> Self {
        let corners = Region::within(&plan.limits).corners();
        let along = |axis: usize| match Span::enclosing(corners.iter().map(|corner| corner[axis])) {
            Some(span) => evenly(span.low, span.high, 61)
                .into_iter()
                .map(f64::exp)
                .collect(),
            None => Vec::new(),
        };
        Self {
            spindle_speeds: along(0),
            feeds: along(1),
        }
    }

    fn regimes(&self, operation: &Operation) -> Vec<Regime> {
        let mut regimes = Vec::new();
        for &n in &self.spindle_speeds {
            regimes.extend(self.feeds.iter().map(|s| operation.regime(n, *s)));
        }
        regimes
    }

    /// The machine's steps take the place of the grid, wherever it has any.
    fn settable_regimes(&self, operation: &Operation) -> Vec<Regime> {
        let or_any = |steps: Vec<f64>, any: &[f64]| {
            if steps.is_empty() {
                any.to_vec()
            } else {
                steps
            }
        };
        let machine = &operation.machine;
        let edges = operation.geometry().edges;

        let mut regimes = Vec::new();
        for n in or_any(machine.n_steps.clone(), &self.spindle_speeds) {
            let steps = if machine.feeds_by_the_minute() {
                machine
                    .feed_rate_steps
                    .iter()
                    .map(|rate| rate / (n * edges))
                    .collect()
            } else {
                machine.s_steps.clone()
            };
            regimes.extend(
                or_any(steps, &self.feeds)
                    .into_iter()
                    .map(|s| operation.regime(n, s)),
            );
        }
        regimes
    }
}

fn assert_unbeaten(plan: &Plan, ours: Option<Regime>, rivals: Vec<Regime>) {
    let holds = |regime: &Regime| plan.limits.iter().all(|limit| !limit.is_broken_by(*regime));
    let measure = |regime| plan.value(plan.measure(), regime);
    assert!(ours.iter().all(holds));

    let ours = ours.and_then(measure).unwrap_or(f64::INFINITY);
    for theirs in rivals.into_iter().filter(holds).filter_map(measure) {
        assert!(ours <= theirs * (1.0 + 1e-6), "{ours} against {theirs}");
    }
}

fn check(operation: &Operation) {
    let plan = Plan::solve(operation);
    let grid = Grid::over(&plan);
    assert_unbeaten(&plan, plan.optimum, grid.regimes(operation));
    assert_unbeaten(&plan, plan.setting, grid.settable_regimes(operation));

    if plan.optimum.is_none() {
        assert!(!plan.conflict.is_empty());
    }
    for [x1, x2] in plan.outline().parts.iter().flatten() {
        assert!((x1 + x2).is_finite());
    }
}

/// Ridges that cut the region into islands.
fn waves(across: f64, up: f64, phase: f64) -> Arc<Model> {
    let inputs = r#"[(name: "v", quantity: "speed"), (name: "s", quantity: "feed")]"#;
    let formula = format!("2 + sin({across} * ln(v) + {phase}) * cos({up} * ln(s))");
    let text = format!(
        r#"(id: "w", name: "w", inputs: {inputs}, outputs: [(name: "y", formula: "{formula}")])"#
    );
    library::read_model(&text).unwrap()
}

#[test]
fn a_curved_conflict_says_how_far_to_relax() {
    let plan_for = |max_ra| Plan::solve(&example_with("finish-ss316", &[(Field::MaxRa, max_ra)]));
    let conflict = plan_for(0.05).conflict;
    let roughness = conflict
        .iter()
        .find(|relaxation| relaxation.limit == LimitId::Roughness);
    let needed = roughness.unwrap().needed.unwrap();
    assert!(plan_for(1.001 * needed).optimum.is_some());
    assert!(plan_for(0.999 * needed).optimum.is_none());
}

proptest! {
    #![proptest_config(crate::testing::seeded(60))]

    #[test]
    fn on_the_response_surfaces(
        material in select(&["ss316", "en8", "sae8620", "al380"]),
        machine in select(&["16k20f3", "16k20", "1k62", "haas-st10"]),
        objective in select(Objective::VARIANTS),
        depth in 0.6..1.0f64,
        ra_factor in 1.0..2.0f64,
        heat_factor in 1.0..1.4f64,
        stays_in_the_tests: bool,
    ) {
        // Aluminium is cut rougher and cooler than the steels.
        let is_aluminium = material == "al380";
        let fields = [
            (Field::Depth, depth),
            (Field::MaxRa, ra_factor * if is_aluminium { 2.0 } else { 0.6 }),
            (Field::MaxTemperature, heat_factor * if is_aluminium { 250.0 } else { 650.0 }),
        ];
        let mut operation = job([material, "cnmg-tialn", machine], Kind::Turning, &fields);
        operation.objective = objective;
        if !stays_in_the_tests {
            operation.limits.remove(&LimitId::TestedRange);
        }
        check(&operation);
    }

    #[test]
    fn in_a_region_of_islands(
        across in 1.0..4.0f64,
        up in 1.0..4.0f64,
        phase in 0.0..6.0f64,
        value in 1.2..2.6f64,
        id in select(&["shaft-x18n9t", "shaft-steel-45", "flange-iron", "shoulder-40x"]),
        objective in select(Objective::VARIANTS),
    ) {
        let mut operation = example(id);
        operation.objective = objective;
        let used = waves(across, up, phase).into();
        operation.own_limits.push(OwnLimit { used, output: 0, value, is_ceiling: true });
        check(&operation);
    }
}
