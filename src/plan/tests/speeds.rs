//! The makers' and the handbook's speeds: figures worked by hand, and what must hold in every group.

use proptest::prelude::*;
use proptest::sample::select;
use strum::VariantArray;

use crate::bilingual::Bilingual;
use crate::catalog::{Material, VdiGroup};
use crate::model::ToolMaterial::{self, Carbide, Cbn, Cermet, Coated, Hss, Pcd};
use crate::plan::{Field, Kind, Operation, Plan, Skin, SpeedSource, Verdict, Warning};
use crate::project::{builtin, update};
use crate::testing::{STEEL, assert_close, generic_job, job, seeded, warns, with_fields};
use crate::units::Quantity;

#[track_caller]
fn allowed_speed(operation: &Operation, feed: f64) -> f64 {
    Plan::solve(operation)
        .speed_for_life(operation, feed)
        .unwrap()
}

fn reference_speed(operation: &Operation) -> f64 {
    operation.makers_speed().unwrap().speed
}

#[test]
fn the_pooled_law_scales_its_speed_by_life_feed_depth_and_hardness() {
    let at_reference = with_fields(
        generic_job("P1", Kind::Turning, Coated),
        &[(Field::ToolLife, 15.0), (Field::Depth, 2.0)],
    );
    assert_close(allowed_speed(&at_reference, 0.25), 294.0, 1e-9);

    let other = with_fields(
        at_reference,
        &[
            (Field::ToolLife, 60.0),
            (Field::Depth, 4.0),
            (Field::Hardness, 150.0),
        ],
    );
    let expected =
        294.0 * 0.25f64.powf(0.25) * 0.5f64.powf(0.25) * 0.5f64.powf(0.15) * 125.0 / 150.0;
    assert_close(allowed_speed(&other, 0.5), expected, 1e-9);
}

#[test]
fn a_fine_feed_a_shallow_cut_and_a_soft_bar_gain_only_so_much() {
    let light = with_fields(
        generic_job("P1", Kind::Turning, Coated),
        &[
            (Field::ToolLife, 15.0),
            (Field::Depth, 0.1),
            (Field::Hardness, 40.0),
        ],
    );
    let expected = 294.0 * 2.5f64.powf(0.25) * 4f64.powf(0.15) * 1.5;
    assert_close(allowed_speed(&light, 0.02), expected, 1e-9);
    assert!(
        warns(&Plan::solve(&light), "out_of_range"),
        "40 is probably HRC"
    );
}

#[test]
fn boring_a_skin_and_an_interrupted_cut_each_take_their_factor() {
    let mut operation = with_fields(
        generic_job("M14", Kind::Boring, Coated),
        &[(Field::ToolLife, 15.0), (Field::Depth, 2.0)],
    );
    operation.skin = Skin::Cast;
    operation.interrupted = true;
    assert_close(
        allowed_speed(&operation, 0.25),
        reference_speed(&operation) * 0.75 * 0.7 * 0.8,
        1e-9,
    );
}

#[test]
fn a_narrow_milling_cut_runs_faster_and_a_slot_slower() {
    for (width, factor) in [
        (32.0, 0.8),
        (28.0, 1.0),
        (8.0, 3f64.powf(0.14)),
        (0.1, 1.48),
    ] {
        let operation = with_fields(
            generic_job("S37", Kind::ShoulderMilling, Coated),
            &[(Field::Width, width)],
        );
        assert_close(
            allowed_speed(&operation, 0.1),
            reference_speed(&operation) * factor,
            1e-9,
        );
    }
}

#[test]
fn a_handbook_grade_takes_the_handbooks_law_for_milling() {
    let fields = [
        (Field::Strength, 750.0),
        (Field::CutterDiameter, 100.0),
        (Field::Teeth, 8.0),
        (Field::Width, 60.0),
        (Field::Depth, 3.0),
        (Field::ToolLife, 180.0),
    ];
    let mut operation = with_fields(generic_job("steel-45", Kind::FaceMilling, Carbide), &fields);
    operation.tool.set_grade(Bilingual::same("T15K6"));
    assert_close(allowed_speed(&operation, 0.15), 249.06, 1e-4);
}

#[test]
fn the_bold_handbook_is_set_beside_the_makers() {
    let operation = job(STEEL, Kind::Turning, &[]);
    let plan = Plan::solve(&operation);
    assert_eq!(plan.speed_source(&operation).unwrap().code(), "handbook");
    assert!(warns(&plan, "above_makers"));

    let opinions = plan.opinions(&operation);
    let makers = opinions
        .iter()
        .find(|opinion| opinion.model.id == "makers/turning")
        .unwrap();
    assert!(makers.speed < plan.optimum.unwrap().v / 1.5);
}

#[test]
fn the_makers_range_holds_the_speed_and_an_inferred_speed_has_none() {
    let operation = generic_job("ss304", Kind::Turning, Coated);
    let plan = Plan::solve(&operation);
    let Some(SpeedSource::Makers { sources, range }) = plan.speed_source(&operation) else {
        panic!("the speed is not the makers'");
    };
    assert!(
        plan.opinions(&operation).is_empty(),
        "the law for milling is no opinion on turning"
    );
    assert!(sources > 2 && range.contains(plan.optimum.unwrap().v));

    let operation = generic_job("H40", Kind::Turning, Cbn);
    let plan = Plan::solve(&operation);
    assert_eq!(plan.speed_source(&operation), Some(SpeedSource::Inferred));
    assert_eq!(plan.makers_band(&operation), None);
}

#[test]
fn a_pair_that_must_not_be_used_or_has_no_data_names_what_would_work() {
    let too_hard = with_fields(
        generic_job("P9", Kind::Turning, Hss),
        &[(Field::Hardness, 420.0)],
    );
    let cases = [
        (
            generic_job("steel-45", Kind::Turning, Pcd),
            "unsuitable_tool",
        ),
        (
            generic_job("in718", Kind::FaceMilling, Pcd),
            "unsuitable_tool",
        ),
        (generic_job("H38", Kind::Turning, Hss), "unsuitable_tool"),
        (too_hard, "unsuitable_tool"),
        (generic_job("vt6", Kind::Turning, Cermet), "no_data"),
    ];
    for (operation, code) in cases {
        let plan = Plan::solve(&operation);
        assert!(!plan.is_a_recommendation());
        assert_eq!(plan.speed_for_life(&operation, 0.1), None);

        let warning = plan
            .warnings
            .iter()
            .find(|warning| warning.code() == code)
            .unwrap();
        let (Warning::UnsuitableMaterial { used, others } | Warning::NoData { used, others }) =
            warning
        else {
            panic!("{warning:?}");
        };
        assert!(others.contains(&Coated) && !others.contains(used));
    }
}

#[test]
fn the_tool_materials_are_compared_on_the_same_job() {
    let trials = generic_job("ss304", Kind::Turning, Coated).try_tool_materials();
    let verdict = |material| {
        trials
            .iter()
            .find(|trial| trial.material == material)
            .unwrap()
            .verdict
    };
    let (Verdict::Cuts(slow, dear), Verdict::Cuts(fast, cheap)) = (verdict(Hss), verdict(Coated))
    else {
        panic!("both cut stainless steel");
    };
    assert!(fast.v > 3.0 * slow.v && dear.time > 3.0 * cheap.time);
    assert_eq!(verdict(Pcd), Verdict::Unsuitable);
}

#[test]
fn every_material_gets_advice_and_a_power_in_every_kind_of_work() {
    for material in &builtin::catalog().materials {
        for &kind in Kind::VARIANTS {
            let operation = generic_job(&material.about.id, kind, Coated);
            let plan = Plan::solve(&operation);
            let job = format!("{} {kind:?}", material.about.id);
            assert!(plan.is_a_recommendation(), "{job}");

            let setting = plan.setting.expect(&job);
            assert!(plan.value(Quantity::Power, setting).is_some(), "{job}");
            if kind == Kind::Turning {
                assert!(
                    plan.value(Quantity::Temperature, setting).is_some(),
                    "{job}"
                );
            }
        }
    }
}

fn groups() -> Vec<&'static Material> {
    VdiGroup::all().filter_map(update::entry_of_group).collect()
}

fn speed_if_any(operation: &Operation, feed: f64) -> Option<f64> {
    Plan::solve(operation).speed_for_life(operation, feed)
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn more_hardness_or_a_longer_life_is_never_faster(
        group in select(groups()),
        kind in select(Kind::VARIANTS),
        tool in select(&ToolMaterial::VARIANTS[..3]),
        hardness in 60.0..390.0,
        life in 1.0..240.0,
        more in 1.0..2.0,
        feed in 0.02..0.8,
    ) {
        let operation = with_fields(generic_job(&group.about.id, kind, tool), &[(Field::Hardness, hardness), (Field::ToolLife, life)]);
        // A pair with no speed is tested on its own. Coated carbide has one in every group.
        let speed = speed_if_any(&operation, feed);
        prop_assert!(speed.is_some() || tool != Coated);

        for (field, value) in [(Field::Hardness, hardness * more), (Field::ToolLife, life * more)] {
            let changed = speed_if_any(&with_fields(operation.clone(), &[(field, value)]), feed);
            prop_assert!(changed <= speed.map(|speed| speed * (1.0 + 1e-9)), "{field:?}");
        }
    }

    #[test]
    fn high_speed_steel_is_never_faster_than_carbide(
        group in select(groups()),
        kind in select(Kind::VARIANTS),
        carbide in select(&[Carbide, Coated][..]),
        life in 5.0..120.0,
        feed in 0.02..0.8,
    ) {
        let mut operation = with_fields(generic_job(&group.about.id, kind, carbide), &[(Field::ToolLife, life)]);
        let fast = speed_if_any(&operation, feed);
        operation.set_tool_material(Hss);
        if let Some((slow, fast)) = speed_if_any(&operation, feed).zip(fast) {
            prop_assert!(slow <= fast, "{slow} against {fast}");
        }
    }
}
