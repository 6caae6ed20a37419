use std::sync::Arc;

use super::{EXAMPLE, read};
use crate::bilingual::Bilingual;
use crate::plan::{Field, Plan};
use crate::project::*;
use crate::testing::{assert_close, example};
use crate::units::InputFault;

fn line_of(needle: &str) -> usize {
    EXAMPLE
        .lines()
        .position(|line| line.contains(needle))
        .unwrap()
        + 1
}

#[test]
fn the_examples_are_as_the_program_writes_them_and_match_the_catalog() {
    let catalog = builtin::catalog();
    for example in builtin::EXAMPLES {
        let path =
            Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("projects/{}.ron", example.id));
        let on_disk = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
        assert!(
            format::write_project(&example.project()).unwrap() == on_disk,
            "{}",
            example.id
        );
        for operation in &example.project().operations {
            assert!(
                catalog.materials.contains(&operation.material),
                "{}",
                example.id
            );
            assert!(
                catalog.tools.contains(&operation.tool)
                    && catalog.machines.contains(&operation.machine)
            );
        }
    }
}

#[test]
fn a_project_reads_back_the_same() {
    let mut edited = example("shaft-ei867");
    edited.name = Bilingual::same("a \"b\" \\ <c> вал\n// ) version: 9");
    edited.machine = builtin::catalog().machines[1].clone();
    Field::MaxRa.set(&mut edited, Some(0.1 + 0.2));
    let used = &mut edited.material.models[0];
    used.set(&used.model.coefficients[0].clone(), 7777.0);
    let project = Project {
        operations: vec![Arc::new(example("shaft-x18n9t")), Arc::new(edited)],
        ..Project::default()
    };
    assert_eq!(read(&format::write_project(&project).unwrap()), Ok(project));
}

#[test]
fn every_kind_of_model_reads_back_the_same() {
    let mut operation = example("shaft-x18n9t");
    let used = |model: &Arc<Model>| crate::catalog::ModelUse::from(Arc::clone(model));
    operation.material.models = builtin::catalog().models.iter().map(used).collect();
    let project = Project {
        operations: vec![Arc::new(operation)],
        ..Project::default()
    };
    assert!(read(&format::write_project(&project).unwrap()) == Ok(project));
}

#[test]
fn an_experiment_reads_back_to_the_last_digit() {
    use crate::fit::{Form, Term};
    let table =
        crate::table::paste("0.1\t16777217\tA\n1e-300\t\tb\"c\n0.30000000000000004\t-5\tna")
            .unwrap();
    let mut experiment = experiment::make::from_design(Bilingual::same("Runs"), table, &["y", "z"]);
    experiment.assign(2, experiment::Role::Block);
    experiment.toggle_run(1);
    experiment.responses[0].form = Some(Form::Formula {
        text: "a*x1".into(),
        starts: vec![("a".into(), 0.1)],
    });
    experiment.responses[1] = experiment::Response {
        switched_off: [Term(vec![0, 0])].into(),
        intercept: false,
        column: 4,
        form: Some(Form::Polynomial(4)),
    };
    let project = Project {
        experiments: vec![Arc::new(experiment)],
        ..Project::default()
    };
    let text = format::write_project(&project).unwrap();
    assert_eq!(read(&text), Ok(project));
    assert!(matches!(
        read(&text.replace("block: 3", "block: 9")),
        Err((Fault::Number { .. }, Some(_)))
    ));
}

/// The sample is frozen: a later release must read these very bytes.
#[test]
fn a_lab_project_of_format_1_opens_whole() {
    let project = read(include_str!("../../../tests/formats/lab-1.ron")).unwrap();
    let (experiment, model) = (&project.experiments[0], &project.models[0]);
    assert_eq!(
        (
            experiment.table.rows(),
            &experiment.factors,
            &experiment.excluded
        ),
        (8, &vec![0, 1], &[7].into())
    );
    assert_eq!(
        (
            experiment.table.columns[2].name.as_str(),
            &experiment.responses[0].form
        ),
        ("Ra, мкм", &Some(crate::fit::Form::Power))
    );
    assert!(
        model.points[0].rows.len() == 8
            && model.intervals(0, &model.evaluate(&[120.0, 0.2])).is_some()
    );
}

/// The samples are frozen: a later release must read these very bytes.
#[test]
fn a_calibration_and_a_journal_of_format_1_open_whole() {
    let project = read(include_str!("../../../tests/formats/thermocouple-1.ron")).unwrap();
    let (calibration, pass) = (&project.calibrations[0], &project.trial_passes[0]);
    assert!(
        (calibration.curve.celsius(6.0) - 408.4).abs() < 0.5
            && (calibration.curve.largest_uncertainty() - 8.1).abs() < 0.1
    );
    assert!(
        calibration.run.setup.simulated && calibration.run.points.iter().any(|point| point.cooling)
    );
    assert!(pass.simulated && (pass.emf - 10.14).abs() < 0.05);

    let copy = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(
        copy.path(),
        include_bytes!("../../../tests/formats/run-1.journal"),
    )
    .unwrap();
    let recovered = journal::Journal::recover(copy.path()).unwrap().unwrap();
    assert!(
        recovered.run.points[..] == calibration.run.points[..2]
            && recovered.history.rows().len() > 5
    );
}

/// The sample is frozen: a later release must read these very bytes.
#[test]
fn a_shop_project_of_format_1_opens_whole_and_gives_the_same_regime() {
    let project = read(include_str!("../../../tests/formats/shop-1.ron")).unwrap();
    let facing = Plan::solve(&project.operations[0]).setting.unwrap();
    assert_eq!((facing.n, facing.s), (200.0, 0.8));
    let (boring, details) = (&project.operations[2], &project.operations[2].details);
    assert_eq!(
        (
            details.max_sm,
            details.hard_spot,
            details.probability,
            boring.chosen.len()
        ),
        (Some(0.4), Some(40.0), Some(90.0), 1)
    );
    let passes = crate::plan::Sequence::solve(boring).passes;
    assert!(
        passes.last().unwrap().operation.depth == 0.4
            && passes[0].plan.limit(crate::plan::LimitId::Own(0)).is_some()
    );
    assert!(read(&format::write_project(&project).unwrap()) == Ok(project));
}

#[test]
fn a_project_keeps_its_own_copy_of_a_model_beside_the_catalogs() {
    let mut project = read(&EXAMPLE.replace("value: 57.6", "value: 60.0")).unwrap();
    project.operations.push(Arc::new(example("shaft-x18n9t")));
    let reopened = read(&format::write_project(&project).unwrap()).unwrap();
    let speeds: Vec<f64> = reopened
        .operations
        .iter()
        .map(|it| Plan::solve(it).optimum.unwrap().v)
        .collect();
    assert_close(speeds[1], 56.8715, 1e-5);
    assert_close(
        speeds[0] / speeds[1],
        (57.6f64 / 60.0).powf(1.0 / 0.71),
        1e-9,
    );
}

#[test]
fn it_opens_however_an_editor_saved_it() {
    let utf16: Vec<u8> = format!("\u{feff}{EXAMPLE}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let texts = [
        format!("\u{feff}{EXAMPLE}"),
        EXAMPLE.replace('\n', "\r\n"),
        EXAMPLE.replace('\n', "\r"),
        EXAMPLE.replace("depth: 3.0", "depth: 3"),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain([utf16]) {
        assert_eq!(format::read_project(&bytes), read(EXAMPLE));
    }
    let (fault, place) =
        format::read_project(&encoding_rs::WINDOWS_1251.encode(EXAMPLE).0).unwrap_err();
    assert_eq!((fault, place.unwrap().line), (Fault::NotUnicode, 1));
}

#[test]
fn damage_gets_its_line_and_column() {
    type Check = fn(&Fault) -> bool;
    let cases: [(&str, &str, usize, Check); 7] = [
        ("depth: 3.0", "depth: three", 20, |it| {
            *it == Fault::Syntax(Syntax::ExpectedNumber)
        }),
        ("depth: 3.0", "depth: 1,5", 22, |it| {
            *it == Fault::Syntax(Syntax::ExpectedName)
        }),
        ("depth: 3.0", "dept: 3.0", 13, |it| {
            matches!(it, Fault::Syntax(Syntax::UnknownName { .. }))
        }),
        (
            "depth: 3.0",
            "depth: -3.0",
            20,
            |it| matches!(it, Fault::Field { error, .. } if error.fault == InputFault::NotPositive),
        ),
        (
            "overhang: 25.0",
            "overhang: NaN",
            27,
            |it| matches!(it, Fault::Field { error, .. } if error.field == Field::Overhang),
        ),
        ("C_p * K_p", "C_p * * K_p", 0, |it| {
            matches!(it, Fault::Formula { .. })
        }),
        ("\"holder_strength\"", "\"holder\"", 0, |it| {
            *it == Fault::Unknown("holder".into())
        }),
    ];
    for (good, bad, column, is_right) in cases {
        let (fault, place) = read(&EXAMPLE.replace(good, bad)).unwrap_err();
        assert!(is_right(&fault), "{bad}: {fault:?}");
        assert_eq!(place.unwrap().line, line_of(good), "{bad}");
        assert!(
            column == 0 || place.unwrap().column == column,
            "{bad}: {place:?}"
        );
    }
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
        "(version: 1, operations: [(name: {})])",
        "(en: ".repeat(100_000)
    );
    assert!(matches!(read(&nested).unwrap_err().0, Fault::Syntax(_)));
}

#[test]
fn a_column_with_few_levels_is_not_guessed_to_be_the_response() {
    for header in [
        "Rugosidade,n,f,a",
        "Rauheit,x1,x2,x3",
        "Rugosidade,v,s,VB",
        "Ra,v,s,VB",
    ] {
        let runs = crate::fit::design::lattice(3, 3).zip(10..);
        let rows: String = runs
            .map(|(x, run)| format!("0.{run},{},{},{}\n", x[0], x[1], x[2]))
            .collect();
        let import = crate::table::Source::of(format!("{header}\n{rows}"))
            .read(&Default::default())
            .unwrap();
        let guess = experiment::make::from_table(Bilingual::default(), import.table);
        let responses: Vec<usize> = guess
            .responses
            .iter()
            .map(|response| response.column)
            .collect();
        assert_eq!(
            (responses, guess.factors),
            (vec![0], vec![1, 2, 3]),
            "{header}"
        );
    }
}
