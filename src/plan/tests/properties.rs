//! Any plan against an independent solver, and against its own promises.

use proptest::prelude::*;
use proptest::sample::Index;

use crate::plan::{Field, HalfPlane, Limit, Operation, Plan};
use crate::project::{builtin, operations};
use crate::testing::simplex;

/// The value at this share of a field's range: by logarithms, if the range is positive.
fn within_range(field: Field, share: f64) -> f64 {
    let range = field.range();
    if range.low > 0.0 {
        range.low * (range.high / range.low).powf(share)
    } else {
        range.at(share)
    }
}

/// Any entries of the catalog, with a few fields anywhere in the range that they accept.
fn any_operation() -> impl Strategy<Value = Operation> {
    let fields: Vec<Field> = Field::all().collect();
    let changes = prop::collection::vec((prop::sample::select(fields), 0.0..=1.0f64), 0..5);
    (any::<[Index; 3]>(), changes).prop_map(|([material, tool, machine], changes)| {
        let catalog = builtin::catalog();
        let mut operation = operations::sample_with(tool.get(&catalog.tools));
        operation.material = material.get(&catalog.materials).clone();
        operation.machine = machine.get(&catalog.machines).clone();
        for (field, share) in changes {
            let value = within_range(field, share);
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
    fn a_plan_is_optimal_and_safe_or_says_why_there_is_none(operation in any_operation()) {
        let plan = Plan::solve(&operation);
        prop_assume!(!plan.limits.iter().any(Limit::is_curved));

        let planes: Vec<HalfPlane> = plan.limits.iter().flat_map(Limit::planes).collect();
        match (plan.optimum, simplex(&planes)) {
            (Some(optimum), Some(best)) => {
                prop_assert!(((optimum.n * optimum.s).ln() - best).abs() < 1e-6);
            }
            (None, None) => prop_assert!(!plan.conflict.is_empty()),
            differing => prop_assert!(false, "{differing:?}"),
        }
        for regime in plan.corners.iter().chain(&plan.setting) {
            prop_assert!(plan.limits.iter().all(|limit| !limit.is_broken_by(*regime)));
        }
    }
}
