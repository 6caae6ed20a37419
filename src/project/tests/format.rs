//! Writing and reading today's format.

use std::sync::Arc;

use super::{EXAMPLE, assert_reads_back, file, read, write};
use crate::bilingual::Bilingual;
use crate::catalog::ModelUse;
use crate::model::ToolMaterial;
use crate::plan::{Field, FieldError, Invalid, Kind, Operation};
use crate::project::{Fault, Project, Syntax, builtin};
use crate::testing::{assert_close, entry, example, optimum_of};
use crate::units::InputFault;

fn project_of(operation: Operation) -> Project {
    Project {
        operations: vec![Arc::new(operation)],
        ..Project::default()
    }
}

/// With `CUTBENCH_PIN=1`, this writes the examples anew.
#[test]
fn the_examples_are_as_the_program_writes_them() {
    for example in builtin::EXAMPLES.iter() {
        let written = write(&example.project());
        if std::env::var_os("CUTBENCH_PIN").is_some() {
            std::fs::write(format!("projects/{}.ron", example.id), &written).unwrap();
            continue;
        }
        assert!(
            written == example.text.replace("\r\n", "\n"),
            "{}",
            example.id
        );
    }
}

#[test]
fn the_examples_hold_unchanged_entries_of_the_catalog() {
    let catalog = builtin::catalog();
    for example in builtin::EXAMPLES.iter() {
        for operation in &example.project().operations {
            assert!(
                catalog.materials.contains(&operation.material),
                "{}",
                example.id
            );
            let tool = &operation.tool;
            assert!(
                tool.is_generic() || catalog.tools.contains(tool),
                "{}",
                example.id
            );
            assert!(
                catalog.machines.contains(&operation.machine),
                "{}",
                example.id
            );
        }
    }
}

#[test]
fn an_edited_project_reads_back_the_same() {
    let mut edited = example("shaft-ei867");
    edited.name = Bilingual::same("a \"b\" \\ <c> вал\n// ) version: 9");
    edited.machine = entry("16k20");
    Field::MaxRa.set(&mut edited, Some(0.1 + 0.2));
    let used = &mut edited.material.models[0];
    used.set(&used.model.coefficients[0].clone(), 7777.0);

    let mut project = project_of(example("shaft-x18n9t"));
    project.operations.push(Arc::new(edited));
    assert_reads_back(&project);
}

#[test]
fn every_field_is_saved() {
    for field in Field::all() {
        let mut operation = example("shaft-x18n9t");
        let range = field.range();
        let mut values = [range.low, range.high, 1.0].into_iter();
        let value = values.find(|value| field.check(&operation, *value).is_ok());
        field.set(&mut operation, Some(value.unwrap()));
        assert_reads_back(&project_of(operation));
    }
}

#[test]
fn every_kind_of_model_reads_back_the_same() {
    let mut operation = example("shaft-x18n9t");
    operation.material.models = builtin::catalog()
        .models
        .iter()
        .cloned()
        .map(ModelUse::from)
        .collect();
    assert_reads_back(&project_of(operation));
}

#[test]
fn a_project_keeps_its_own_copy_of_a_model_beside_the_catalogs() {
    let mut project = read(&EXAMPLE.replace("value: 57.6", "value: 60.0")).unwrap();
    project.operations.push(Arc::new(example("shaft-x18n9t")));

    let reopened = read(&write(&project)).unwrap();
    let with_its_own = optimum_of(&reopened.operations[0]).v;
    let with_the_catalogs = optimum_of(&reopened.operations[1]).v;
    assert_close(with_the_catalogs, 56.8715, 1e-5);
    assert_close(
        with_its_own / with_the_catalogs,
        (57.6f64 / 60.0).powf(1.0 / 0.71),
        1e-9,
    );
}

#[test]
fn a_grade_of_high_speed_steel_overrules_the_stated_material() {
    let text = EXAMPLE.replacen(r#"grade: (en: "VK8", ru: "ВК8")"#, r#"grade: "M7""#, 1);
    assert_eq!(
        read(&text).unwrap().operations[0].tool.material,
        Some(ToolMaterial::Hss)
    );
}

#[test]
fn it_opens_however_an_editor_saved_it() {
    let with_a_mark = format!("\u{feff}{EXAMPLE}");
    let utf16: Vec<u8> = with_a_mark
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert_eq!(file::read_project(&utf16), read(EXAMPLE));

    let texts = [
        with_a_mark,
        EXAMPLE.replace('\n', "\r\n"),
        EXAMPLE.replace('\n', "\r"),
        EXAMPLE.replace("depth: 3.0", "depth: 3"),
    ];
    for text in texts {
        assert_eq!(read(&text), read(EXAMPLE));
    }
}

#[test]
fn a_code_page_is_refused_at_its_first_odd_letter() {
    let (bytes, ..) = encoding_rs::WINDOWS_1251.encode(EXAMPLE);
    let (fault, place) = file::read_project(&bytes).unwrap_err();
    assert_eq!(fault, Fault::NotUnicode);
    assert_eq!(place.unwrap().line, 1);
}

/// Replaces a text of the example, and gives the fault. It must be on that line, at the marker `^` if `bad` has one.
#[track_caller]
fn fault_of(good: &str, bad: &str) -> Fault {
    let (fault, place) = read(&EXAMPLE.replace(good, &bad.replace('^', ""))).unwrap_err();
    let place = place.unwrap();

    let before = &EXAMPLE[..EXAMPLE.find(good).unwrap()];
    assert_eq!(place.line, before.matches('\n').count() + 1);
    if let Some(marker) = bad.find('^') {
        let start_of_line = before.rsplit('\n').next().unwrap();
        assert_eq!(place.column, start_of_line.chars().count() + marker + 1);
    }
    fault
}

#[track_caller]
fn field_error(fault: Fault) -> FieldError {
    match fault {
        Fault::Operation {
            error: Invalid::Field(error),
            ..
        } => error,
        other => panic!("{other:?}"),
    }
}

#[test]
fn damaged_syntax_gets_its_line_and_column() {
    assert_eq!(
        fault_of("depth: 3.0", "depth: ^three"),
        Fault::Syntax(Syntax::ExpectedNumber)
    );
    assert_eq!(
        fault_of("depth: 3.0", "depth: 1,^5"),
        Fault::Syntax(Syntax::ExpectedName)
    );
    assert!(matches!(
        fault_of("depth: 3.0", "^dept: 3.0"),
        Fault::Syntax(Syntax::UnknownName { .. })
    ));
    assert_eq!(
        fault_of("depth: 3.0", "depth: 3.0, depth: 1.0"),
        Fault::Syntax(Syntax::RepeatedField("depth".into()))
    );
    assert!(matches!(
        fault_of("C_p * K_p", "C_p * ^* K_p"),
        Fault::Formula { .. }
    ));
}

#[test]
fn an_impossible_value_gets_its_line_and_column() {
    assert_eq!(
        field_error(fault_of("depth: 3.0", "depth: ^-3.0")).fault,
        InputFault::NotPositive
    );
    assert_eq!(
        field_error(fault_of("overhang: 25.0", "overhang: ^NaN")).field,
        Field::Overhang
    );
    for name in ["holder_strength", "turning_tool", "M14", "facing"] {
        assert_eq!(
            fault_of(&format!("{name:?}"), "^\"other\""),
            Fault::Unknown("other".into())
        );
    }
}

#[test]
fn a_missing_number_is_named() {
    let fault_without = |text: &str| {
        let (fault, place) = read(&EXAMPLE.replace(text, "")).unwrap_err();
        assert!(place.is_some());
        fault
    };
    assert_eq!(
        fault_without("depth: 3.0,"),
        Fault::Syntax(Syntax::MissingField("depth".into()))
    );
    assert!(matches!(
        fault_without("overhang: 25.0,"),
        Fault::Lacks {
            size: Field::Overhang,
            ..
        }
    ));
}

#[test]
fn a_tool_that_cannot_do_its_operation_is_refused() {
    let text = write(&project_of(Operation {
        kind: Kind::Turning,
        ..example("shoulder-40x")
    }));
    let (fault, place) = read(&text).unwrap_err();
    assert!(matches!(
        fault,
        Fault::Operation {
            error: Invalid::WrongTool { .. },
            ..
        }
    ));
    assert!(place.is_some());
}

#[test]
fn other_files_are_told_apart() {
    assert_eq!(
        read("(version: 7, operations: <<a new syntax>>)"),
        Err((Fault::Newer(7), None))
    );
    for text in ["", "v,s,t\n1,2,3\n", "{\"a\": 1}"] {
        assert_eq!(read(text).unwrap_err().0, Fault::NotAProject, "{text}");
    }
    let nested = format!(
        "(version: 2, operations: [(name: {})])",
        "(en: ".repeat(100_000)
    );
    assert!(matches!(read(&nested), Err((Fault::Syntax(_), _))));
}
