//! Splitting an allowance into passes.

use crate::plan::{Field, Kind, LimitId, Pass, Sequence};
use crate::testing::{STEEL, example_with, job};

fn passes_in_steel(fields: &[(Field, f64)]) -> Vec<Pass> {
    Sequence::solve(&job(STEEL, Kind::Turning, fields)).passes
}

#[test]
fn an_allowance_is_split_into_the_best_equal_passes_and_a_finish() {
    let passes = passes_in_steel(&[
        (Field::Diameter, 100.0),
        (Field::Allowance, 12.5),
        (Field::Depth, 12.0),
        (Field::MaxRa, 1.6),
    ]);
    let of_each = |field| -> Vec<f64> {
        passes
            .iter()
            .map(|pass| pass.operation.number(field))
            .collect()
    };

    // The edge takes at most 5.99 mm, so two passes of 6 will not do.
    assert_eq!(of_each(Field::Depth), [4.0, 4.0, 4.0, 0.5]);
    assert_eq!(of_each(Field::Diameter), [100.0, 92.0, 84.0, 76.0]);

    let holds_ra: Vec<bool> = passes
        .iter()
        .map(|pass| pass.plan.limit(LimitId::Roughness).is_some())
        .collect();
    assert_eq!(holds_ra, [false, false, false, true]);
}

#[test]
fn a_pass_that_cannot_be_cut_stands_for_the_whole() {
    let sequence = Sequence::solve(&job(
        STEEL,
        Kind::Turning,
        &[(Field::Allowance, 5.0), (Field::Power, 0.001)],
    ));
    assert_eq!(sequence.expense(), None);
    assert!(
        sequence.passes[sequence.foremost()]
            .plan
            .is_in_conflict(LimitId::Power)
    );
}

#[test]
fn a_split_never_wins_by_leaving_a_models_tested_depths() {
    let cases: [&[(Field, f64)]; 3] = [
        &[(Field::Allowance, 1.6), (Field::FinishDepth, 0.8)],
        &[(Field::Allowance, 0.8)],
        &[(Field::Allowance, 2.4), (Field::QuotedSpeed, 400.0)],
    ];
    for fields in cases {
        for Pass { plan, .. } in Sequence::solve(&example_with("finish-ss316", fields)).passes {
            assert!(plan.limit(LimitId::Temperature).is_some(), "{fields:?}");
            assert!(plan.setting.is_some(), "{fields:?}");
        }
    }
}

#[test]
fn an_assumed_finishing_pass_is_no_deeper_than_the_depth_allowed() {
    let passes = passes_in_steel(&[
        (Field::Depth, 0.1),
        (Field::Allowance, 0.6),
        (Field::MaxRa, 1.6),
    ]);
    assert_eq!(passes.len(), 6);
    assert!(
        passes
            .iter()
            .all(|pass| pass.operation.depth() < 0.1 + 1e-12)
    );
}
