//! `cutbench cut`: plans one new operation, with no project file.

use std::path::PathBuf;
use std::sync::Arc;

use clap::{Arg, ArgMatches, Command, value_parser};
use strum::VariantArray;

use super::arguments::{self, option};
use super::plan::{self, At, Change, changes};
use super::{Report, catalog, print_error};
use crate::bilingual::Bilingual;
use crate::catalog::{Machine, Material, Tool};
use crate::plan::{Field, Invalid, Kind, Operation};
use crate::project::{Project, generic, operations};
use crate::text::{Lang, tr};

pub fn command(lang: Lang) -> Command {
    let kinds: Vec<&str> = Kind::VARIANTS.iter().map(|kind| kind.id()).collect();
    arguments::command("cut", lang).args([
        Arg::new("kind")
            .value_name("KIND")
            .required(true)
            .help(format!("{}: {}", lang.t("plan-kind"), kinds.join(", "))),
        option("material", "NAME", lang.t("cli-cut-material")).required(true),
        option("tool", "NAME", lang.t("cli-cut-tool")),
        option("tool-material", "NAME", lang.t("cli-cut-tool-material")),
        option("machine", "NAME", lang.t("cli-cut-machine")),
        changes::argument(lang),
        At::argument(lang),
        option("output", "PROJECT", lang.t("cli-cut-output"))
            .short('o')
            .value_parser(value_parser!(PathBuf)),
    ])
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let at = At::parse(matches, lang)?;
    let mut changes = Vec::new();
    if let Some(name) = arguments::text(matches, "tool-material") {
        changes.push(Change::parse("tool_material", name, lang)?);
    }
    changes.extend(changes::parse(matches, lang)?);

    let mut operation = set_up(matches, &changes, lang)?;
    size_the_job(&mut operation, &changes).map_err(|error| lang.invalid_operation(&error))?;

    for change in &changes {
        if let Change::Number(field, Some(_)) = change
            && !field.applies(&operation)
        {
            print_error(&tr!(
                lang,
                "cli-cut-unused",
                key = field.key(),
                input = lang.field(*field)
            ));
        }
    }

    if let Some(path) = matches.get_one::<PathBuf>("output") {
        let project = Project {
            operations: vec![Arc::new(operation.clone())],
            ..Project::default()
        };
        project
            .save(path)
            .map_err(|error| lang.write_error(&error))?;
    }
    Ok(plan::report(&[operation], at, lang))
}

/// A new operation with the material, the tool and the machine that were named, or else generic ones.
fn set_up(matches: &ArgMatches, changes: &[Change], lang: Lang) -> Result<Operation, String> {
    let named = |option| arguments::text(matches, option);
    let kind = changes::one_of(
        "KIND",
        named("kind").unwrap_or_default(),
        Kind::VARIANTS,
        Kind::id,
        lang,
    )?;

    let mut operation = operations::new(Bilingual {
        en: Lang::EN.kind(kind).to_owned(),
        ru: Lang::RU.kind(kind).to_owned(),
    });
    operations::change_kind(&mut operation, kind);
    operation.material = catalog::find::<Material>(named("material").unwrap_or_default(), lang)?;
    if let Some(name) = named("machine") {
        operation.machine = catalog::find::<Machine>(name, lang)?;
    }
    operation.tool = match named("tool") {
        Some(name) => catalog::find::<Tool>(name, lang)?,
        None => generic_tool(&operation, changes),
    };
    Ok(operation)
}

/// Its shape depends on the material and the diameter that the changes will give it.
fn generic_tool(operation: &Operation, changes: &[Change]) -> Tool {
    let mut changed = operation.clone();
    for change in changes {
        change.apply(&mut changed);
    }
    generic::tool(generic::usual_shape(&changed)).clone()
}

/// Makes the changes, and gives the sizes that they leave open a value that suits the others.
fn size_the_job(operation: &mut Operation, changes: &[Change]) -> Result<(), Invalid> {
    changes::apply_all(operation, changes)?;
    if !sets(changes, Field::Length) {
        let length = generic::usual_length(operation);
        Field::Length.set(operation, Some(length));
    }
    if !sets(changes, Field::Depth) {
        let depth = generic::usual_depth(operation);
        Field::Depth.set(operation, Some(depth));
    }
    generic::fit_tool(operation);
    operation.validate()
}

fn sets(changes: &[Change], field: Field) -> bool {
    changes
        .iter()
        .any(|change| matches!(change, Change::Number(changed, _) if *changed == field))
}
