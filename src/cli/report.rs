//! `cutbench report`: writes a project's documents, results or G-code.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, Command, value_parser};
use serde_json::json;
use strum::VariantArray;

use super::arguments::{self, choice, option};
use super::{Report, Status};
use crate::files;
use crate::plan::{Pass, Severity};
use crate::project::Project;
use crate::report::{DOCUMENTS, PROGRAMS, Part, ProjectDocuments, TABLES};
use crate::text::{Lang, tr};
use crate::variants::ids;

pub fn command(lang: Lang) -> Command {
    arguments::command("report", lang).args([
        Arg::new("project")
            .value_name("PROJECT")
            .required(true)
            .value_parser(value_parser!(PathBuf))
            .help(lang.t("cli-plan-project")),
        option("output", "FILE", lang.t("cli-report-output"))
            .short('o')
            .required(true)
            .value_parser(value_parser!(PathBuf)),
        choice("only", ids::<Part>(), lang.t("cli-report-only")),
    ])
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let output = required_path(matches, "output");
    check_format(&output, lang)?;

    let project_path = required_path(matches, "project");
    let project = Project::open(&project_path).map_err(|error| lang.open_error(&error))?;
    let parts = parts_to_write(&project, arguments::text(matches, "only"), &output);
    if parts.is_empty() {
        return Err(lang.t("cli-report-nothing").to_owned());
    }

    let papers = ProjectDocuments::new(&project, lang);
    let contents = papers.contents(&parts, &output);
    files::save(&output, contents).map_err(|error| lang.write_error(&error))?;

    let mut written_passes: Vec<&Pass> = Vec::new();
    if parts.contains(&Part::Operations) {
        for sequence in papers.solved() {
            written_passes.extend(&sequence.passes);
        }
    }
    let can_all_be_cut = written_passes
        .iter()
        .all(|pass| pass.plan.setting.is_some());
    let status = if can_all_be_cut {
        Status::Done
    } else {
        Status::Infeasible
    };

    let report = Report {
        text: tr!(lang, "grid-exported", path = output.display()),
        json: json!({ "path": output.display().to_string() }),
        status,
    };
    Ok(report.with_warnings(grave_warnings(&written_passes, lang)))
}

fn required_path(matches: &ArgMatches, name: &str) -> PathBuf {
    let path = matches.get_one::<PathBuf>(name);
    path.cloned().unwrap_or_default()
}

/// Refuses a file name whose ending is of no known format.
fn check_format(output: &Path, lang: Lang) -> Result<(), String> {
    let known = [DOCUMENTS, TABLES, PROGRAMS].concat();
    if known.contains(&files::ending(output).as_str()) {
        return Ok(());
    }
    Err(tr!(
        lang,
        "cli-report-format",
        path = output.display(),
        known = known.join(", ")
    ))
}

/// Returns the parts that `--only` allows, that the output's format can hold, and that the project has.
fn parts_to_write(project: &Project, only: Option<&str>, output: &Path) -> Vec<Part> {
    let is_document = DOCUMENTS.contains(&files::ending(output).as_str());
    let mut parts = Vec::new();
    for &part in Part::VARIANTS {
        let is_wanted = only.is_none_or(|only| only == part.id());
        // A table or a program can hold only operations.
        let fits_format = is_document || part == Part::Operations;
        if is_wanted && fits_format && part.is_in(project) {
            parts.push(part);
        }
    }
    parts
}

/// Returns the code and the message of each danger, and then of each infeasible pass.
fn grave_warnings(passes: &[&Pass], lang: Lang) -> Vec<(&'static str, String)> {
    let mut warnings = Vec::new();
    for warning in passes.iter().flat_map(|pass| &pass.plan.warnings) {
        if warning.severity() == Severity::Danger {
            warnings.push((warning.code(), lang.warning(warning)));
        }
    }
    for pass in passes {
        if pass.plan.optimum.is_none() {
            warnings.push(("infeasible", lang.verdict(&pass.plan)));
        }
    }
    warnings.dedup();
    warnings
}
