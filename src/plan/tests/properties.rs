//! The solver against an independent one, and against its own promises.

use microlp::{ComparisonOp, OptimizationDirection, Problem};
use proptest::prelude::*;

use crate::plan::polygon::{self, REACH};
use crate::plan::*;
use crate::project::builtin;
use crate::project::operations;

fn simplex(planes: &[HalfPlane]) -> Option<f64> {
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let [x1, x2] = [(); 2].map(|()| problem.add_var(1.0, (-REACH, REACH)));
    for plane in planes {
        problem.add_constraint([(x1, plane.a1), (x2, plane.a2)], ComparisonOp::Le, plane.b);
    }
    match problem.solve() {
        Ok(outcome) => Some(outcome.into_solution().unwrap().objective()),
        Err(microlp::Error::Infeasible) => None,
        Err(other) => panic!("{other}"),
    }
}

/// Coarse numbers make ties common: parallel lines, three through a point, and sides along the objective.
/// Each plane may also bring a repeated, a redundant, a touching or a conflicting copy of itself.
fn planes() -> impl Strategy<Value = Vec<HalfPlane>> {
    let plane = (-4..=4i32, -4..=4i32, -8..=24i32, 0..12u8).prop_map(|(a1, a2, b, twin)| {
        let [a1, a2, b] = [a1, a2, b].map(|quarters| f64::from(quarters) / 4.0);
        let scaled = |by: f64, slack: f64| HalfPlane {
            a1: by * a1,
            a2: by * a2,
            b: by * b + slack,
        };
        let twin = [
            scaled(3.0, 0.0),
            scaled(0.7, 1.0),
            scaled(-1.0, 0.0),
            scaled(-2.0, -0.5),
        ]
        .get(usize::from(twin))
        .copied();
        [Some(scaled(1.0, 0.0)), twin]
    });
    prop::collection::vec(plane, 1..8)
        .prop_map(|planes| planes.into_iter().flatten().flatten().collect())
}

/// Any entry of the catalog, with a few fields anywhere in the range that they accept.
fn operations() -> impl Strategy<Value = Operation> {
    let changes = prop::collection::vec((prop::sample::select(Field::ALL), 0.0..=1.0f64), 0..5);
    (any::<[prop::sample::Index; 3]>(), changes).prop_map(|([material, tool, machine], changes)| {
        let catalog = builtin::catalog();
        let mut operation = Operation {
            material: material.get(&catalog.materials).clone(),
            tool: tool.get(&catalog.tools).clone(),
            machine: machine.get(&catalog.machines).clone(),
            ..operations::new(Default::default())
        };
        operation.kind = operations::around(&operation.tool).kind;
        for (field, share) in changes {
            let range = field.range();
            let value = if range.low > 0.0 {
                range.low * (range.high / range.low).powf(share)
            } else {
                range.at(share)
            };
            if field.check(&operation, value).is_ok() {
                field.set(&mut operation, Some(value));
            }
        }
        operation
    })
}

proptest! {
    #![proptest_config(crate::testing::seeded(1500))]

    #[test]
    fn the_polygon_agrees_with_the_simplex_method(planes in planes()) {
        let corners = polygon::intersect(planes.iter().copied());
        let best = polygon::best_corner(&corners).map(|index| corners[index][0] + corners[index][1]);
        match (best, simplex(&planes)) {
            (Some(ours), Some(theirs)) => prop_assert!((ours - theirs).abs() < 1e-6, "{ours} against {theirs}"),
            (ours, theirs) => prop_assert_eq!(ours, theirs),
        }
        prop_assert!(corners.iter().all(|corner| planes.iter().all(|plane| plane.excess(*corner) < 1e-8)));
    }

    #[test]
    fn a_conflict_is_real_and_has_no_limit_to_spare(planes in planes()) {
        for set in conflict::smallest_sets(&planes.iter().map(|plane| vec![*plane]).collect::<Vec<_>>()).into_iter().take(2) {
            let without = |left_out| set.iter().filter(|it| Some(**it) != left_out).map(|it| planes[*it]).collect::<Vec<_>>();
            prop_assert_eq!(simplex(&without(None)), None);
            prop_assert!(set.iter().all(|one| simplex(&without(Some(*one))).is_some()));
        }
    }

    #[test]
    fn a_plan_is_optimal_and_safe_or_says_why_there_is_none(operation in operations()) {
        let plan = Plan::solve(&operation);
        let planes: Vec<HalfPlane> = plan.limits.iter().flat_map(Limit::planes).collect();
prop_assume!(plan.limits.iter().all(|limit| limit.curves().next().is_none()));
        match (plan.optimum, simplex(&planes)) {
            (Some(optimum), Some(best)) => prop_assert!(((optimum.n * optimum.s).ln() - best).abs() < 1e-6),
            (None, None) => prop_assert!(plan.conflict.is_some()),
            differing => prop_assert!(false, "{differing:?}"),
        }
        for regime in plan.corners.iter().chain(&plan.setting) {
            prop_assert!(plan.limits.iter().all(|limit| !limit.is_broken_by(*regime)));
        }
    }
}
