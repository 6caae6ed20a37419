//! `cutbench plan`: solves the operations of a project.

mod at;
pub mod changes;
mod json;
mod text;

use std::path::PathBuf;

pub use at::At;
pub use changes::Change;
use clap::{Arg, ArgMatches, Command, value_parser};

use super::{Report, Status, arguments};
use crate::plan::{Operation, Sequence};
use crate::project::{Project, update};
use crate::text::{Lang, tr};

pub fn command(lang: Lang) -> Command {
    arguments::command("plan", lang)
        .args(arguments(lang))
        .arg(At::argument(lang))
}

/// Returns the arguments that choose and change operations, which `cutbench adapt` takes too.
pub fn arguments(lang: Lang) -> [Arg; 4] {
    [
        Arg::new("project")
            .value_name("PROJECT")
            .required(true)
            .value_parser(value_parser!(PathBuf))
            .help(lang.t("cli-plan-project")),
        arguments::option("operation", "NAME", lang.t("cli-plan-operation")),
        changes::argument(lang),
        arguments::flag("update", lang.t("cli-plan-update")),
    ]
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let at = At::parse(matches, lang)?;
    Ok(report(&operations(matches, lang)?, at, lang))
}

/// Solves the operations, and describes the results.
pub fn report(operations: &[Operation], at: Option<At>, lang: Lang) -> Report {
    let solved: Vec<Sequence> = operations.iter().map(Sequence::solve).collect();

    let can_all_be_cut = solved.iter().all(|sequence| sequence.expense().is_some());
    let status = if can_all_be_cut {
        Status::Done
    } else {
        Status::Infeasible
    };
    Report {
        text: text::results(operations, &solved, at, lang),
        json: json::results(&solved, at, lang),
        status,
    }
}

/// Reads the operations that the arguments choose, makes the changes of `--set` in them, and checks them.
pub fn operations(matches: &ArgMatches, lang: Lang) -> Result<Vec<Operation>, String> {
    let changes = changes::parse(matches, lang)?;
    let path = matches
        .get_one::<PathBuf>("project")
        .cloned()
        .unwrap_or_default();
    let project = Project::open(&path).map_err(|error| lang.open_error(&error))?;

    let mut operations = choose(&project, arguments::text(matches, "operation"), lang)?;
    for operation in &mut operations {
        if matches.get_flag("update") {
            update::update(operation);
        }
        if let Err(error) =
            changes::apply_all(operation, &changes).and_then(|()| operation.validate())
        {
            return Err(tr!(
                lang,
                "in-operation",
                operation = lang.pick(&operation.name),
                reason = lang.invalid_operation(&error)
            ));
        }
    }
    Ok(operations)
}

/// Returns the operations that have this name in either language, or with no name all of them.
fn choose(project: &Project, name: Option<&str>, lang: Lang) -> Result<Vec<Operation>, String> {
    if project.operations.is_empty() {
        return Err(lang.t("plan-no-operations").to_owned());
    }
    let all = project.operations.iter().map(|operation| &**operation);
    let Some(name) = name else {
        return Ok(all.cloned().collect());
    };

    let has_name = |operation: &&Operation| operation.name.both().contains(&name);
    let chosen: Vec<Operation> = all.clone().filter(has_name).cloned().collect();
    if chosen.is_empty() {
        let known = lang.list(all.map(|operation| lang.pick(&operation.name)));
        return Err(tr!(
            lang,
            "cli-plan-unknown-operation",
            found = name,
            known = known
        ));
    }
    Ok(chosen)
}
