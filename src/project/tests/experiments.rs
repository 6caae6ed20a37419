//! Making an experiment from a table, and saving it.

use std::sync::Arc;

use super::{assert_reads_back, read, write};
use crate::bilingual::Bilingual;
use crate::fit::{Form, Term, design};
use crate::project::experiment::{Response, Role, make};
use crate::project::{Fault, Project};
use crate::table::{self, Options, Source};

#[test]
fn an_experiment_reads_back_to_the_last_digit() {
    let table =
        table::paste("0.1\t16777217\tA\n1e-300\t\tb\"c\n0.30000000000000004\t-5\tna").unwrap();
    let mut experiment = make::from_design(Bilingual::same("Runs"), table, &["y", "z"]);
    experiment.assign(2, Role::Block);
    experiment.toggle_run(1);
    experiment.responses[0].form = Some(Form::Formula {
        text: "a*x1".into(),
        starts: vec![("a".into(), 0.1)],
    });
    experiment.responses[1] = Response {
        switched_off: [Term(vec![0, 0])].into(),
        intercept: false,
        column: 4,
        form: Some(Form::Polynomial(4)),
    };
    let project = Project {
        experiments: vec![Arc::new(experiment)],
        ..Project::default()
    };
    assert_reads_back(&project);

    let with_no_such_column = write(&project).replace("block: 3", "block: 9");
    assert!(matches!(
        read(&with_no_such_column),
        Err((Fault::Number { .. }, Some(_)))
    ));
}

#[test]
fn a_column_with_few_levels_is_not_guessed_to_be_the_response() {
    for header in [
        "Rugosidade,n,f,a",
        "Rauheit,x1,x2,x3",
        "Rugosidade,v,s,VB",
        "Ra,v,s,VB",
    ] {
        let mut text = format!("{header}\n");
        for (levels, run) in design::lattice(3, 3).zip(10..) {
            text += &format!("0.{run},{},{},{}\n", levels[0], levels[1], levels[2]);
        }
        let table = Source::of(text).read(&Options::default()).unwrap().table;

        let guess = make::from_table(Bilingual::default(), table);
        let responses: Vec<usize> = guess
            .responses
            .iter()
            .map(|response| response.column)
            .collect();
        assert_eq!(responses, [0], "{header}");
        assert_eq!(guess.factors, [1, 2, 3], "{header}");
    }
}
