//! What an operation keeps, and what it drops, when its material, tool or kind is changed.

use crate::catalog::{Machine, Material, Tool};
use crate::plan::{Field, Kind, Operation, OwnLimit, Plan};
use crate::project::{model_uses, operations};
use crate::testing::{STEEL, entry, job, model, warns};

const OF_THE_PAIR: [(Field, f64); 4] = [
    (Field::QuotedSpeed, 200.0),
    (Field::QuotedLife, 45.0),
    (Field::TaylorExponent, 0.4),
    (Field::Emf, 10.0),
];

/// The figures of the pair of tool and material that are left after a change.
fn left_after(change: impl FnOnce(&mut Operation)) -> Vec<Field> {
    let mut operation = job(STEEL, Kind::Turning, &OF_THE_PAIR);
    change(&mut operation);
    let fields = OF_THE_PAIR.into_iter().map(|(field, _)| field);
    fields
        .filter(|field| field.get(&operation).is_some())
        .collect()
}

#[test]
fn nothing_of_the_pair_outlives_its_tool_or_its_material() {
    assert_eq!(
        left_after(|operation| operations::choose::<Tool>(operation, entry("cnmg-tialn"))),
        []
    );
    assert_eq!(
        left_after(|operation| operations::choose::<Material>(operation, entry("ss304"))),
        []
    );
    assert_eq!(
        left_after(|operation| operations::change_kind(operation, Kind::FaceMilling)),
        []
    );
}

#[test]
fn the_pair_outlives_its_machine() {
    let left = left_after(|operation| operations::choose::<Machine>(operation, entry("1k62")));
    assert_eq!(left.len(), OF_THE_PAIR.len());
}

#[test]
fn a_limits_model_is_marked_only_while_the_material_is_not_its_own() {
    let cases = [
        ("zantur/x18n9t", "x18n9t"),
        ("tialn-pi/ss316", "ss316"),
        ("handbook/iron", "sch20"),
    ];
    for (model_id, its_material) in cases {
        let mut operation = job(STEEL, Kind::Turning, &[]);
        let used = model_uses::adopt(&operation, &model(model_id).into());
        operation.own_limits.push(OwnLimit {
            used,
            output: 0,
            value: 1000.0,
            is_ceiling: true,
        });
        assert!(operation.own_limits[0].used.foreign, "{model_id}");

        operations::choose::<Material>(&mut operation, entry(its_material));
        assert!(!operation.own_limits[0].used.foreign, "{model_id}");
        assert!(
            !warns(&Plan::solve(&operation), "other_material"),
            "{model_id}"
        );

        operations::choose::<Material>(&mut operation, entry("vt6"));
        assert!(operation.own_limits[0].used.foreign, "{model_id}");
    }
}

#[test]
fn another_kind_of_work_takes_a_tool_and_a_machine_that_can_do_it() {
    use strum::VariantArray;

    // Each size here is too large for some kind of work.
    let fields = [
        (Field::Diameter, 10.0),
        (Field::Depth, 8.0),
        (Field::Allowance, 20.0),
        (Field::Width, 90.0),
    ];
    for &kind in Kind::VARIANTS {
        let mut operation = job(STEEL, Kind::Boring, &fields);
        operations::change_kind(&mut operation, kind);
        assert_eq!(operation.validate(), Ok(()), "{kind:?}");

        let plan = Plan::solve(&operation);
        assert!(!warns(&plan, "wrong_machine"), "{kind:?}");
        assert!(!warns(&plan, "unsuitable_tool"), "{kind:?}");
    }
}
