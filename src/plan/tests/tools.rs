//! A tool's shape and material decide what it may be used for.

use crate::bilingual::Bilingual;
use crate::catalog::Shape;
use crate::model::ToolMaterial;
use crate::plan::{Field, Invalid, Kind, LimitId, Operation, Plan};
use crate::testing::{STEEL, example, job, warns};

fn steel_with_grade(grade: &str) -> Operation {
    let mut operation = job(STEEL, Kind::Turning, &[]);
    operation.tool.set_grade(Bilingual::same(grade));
    operation
}

#[test]
fn high_speed_steel_never_gets_the_speed_of_carbide() {
    for grade in ["High-speed steel", "T15", "M7", "Р6М5"] {
        let plan = Plan::solve(&steel_with_grade(grade));
        assert!(plan.optimum.unwrap().v < 35.0, "{grade}");
    }
}

#[test]
fn a_carbide_whose_name_begins_as_high_speed_steels_do_keeps_its_law() {
    let plan = Plan::solve(&steel_with_grade("Р20"));
    assert!(plan.limit(LimitId::ToolLife).is_some());
}

#[test]
fn an_unlisted_grade_has_no_tool_life_until_its_material_is_given() {
    let mut operation = steel_with_grade("R390");
    let plan = Plan::solve(&operation);
    assert!(warns(&plan, "unknown_tool_material"));
    assert!(warns(&plan, "no_recommendation"));

    operation.tool.set_material(ToolMaterial::Coated);
    operation.tool.set_grade(Bilingual::same("R390-11T3"));
    assert!(Plan::solve(&operation).limit(LimitId::ToolLife).is_some());
}

#[test]
fn a_speed_quoted_for_carbide_goes_when_the_grade_becomes_high_speed_steel() {
    let mut operation = job(STEEL, Kind::Turning, &[(Field::QuotedSpeed, 250.0)]);
    operation.set_grade(Bilingual::same("Р6М5"));
    assert_eq!(Field::QuotedSpeed.get(&operation), None);
}

#[test]
fn a_quoted_speed_holds_whatever_the_tool_is_made_of() {
    let mut operation = steel_with_grade("R390");
    Field::QuotedSpeed.set(&mut operation, Some(200.0));
    assert!(!warns(&Plan::solve(&operation), "no_recommendation"));
}

#[test]
fn choosing_a_material_drops_a_grade_of_another() {
    let mut operation = steel_with_grade("Р6М5");
    operation.tool.set_material(ToolMaterial::Coated);
    assert_eq!(operation.tool.grade, Bilingual::default());
}

#[test]
fn nothing_is_turned_with_an_end_mill_or_milled_with_a_turning_tool() {
    for (id, shape, kind) in [
        ("shoulder-40x", Shape::ShoulderMill, Kind::Turning),
        ("shoulder-40x", Shape::ShoulderMill, Kind::Boring),
        ("shaft-x18n9t", Shape::TurningTool, Kind::FaceMilling),
    ] {
        let operation = Operation {
            kind,
            ..example(id)
        };
        assert_eq!(
            operation.validate(),
            Err(Invalid::WrongTool { shape, kind })
        );
    }
}

#[test]
fn a_wrong_tool_that_has_every_size_gives_no_recommendation() {
    let fields = [
        (Field::CutterDiameter, 20.0),
        (Field::Teeth, 3.0),
        (Field::QuotedSpeed, 100.0),
    ];
    let plan = Plan::solve(&job(STEEL, Kind::EndMilling, &fields));
    assert!(warns(&plan, "unsuitable_tool"));
    assert!(warns(&plan, "no_recommendation"));
}
