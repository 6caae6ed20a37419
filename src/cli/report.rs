//! `cutbench report`: writes a project's documents, results or G-code.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, Command, value_parser};
use serde_json::json;

use super::arguments::{self, choice, option};
use super::{Report, Status};
use crate::files;
use crate::plan::Severity;
use crate::project::Project;
use crate::report::{DOCUMENTS, PROGRAMS, Papers, Part, TABLES};
use crate::text::{Lang, tr};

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
        choice("only", Part::ALL.map(Part::id), lang.t("cli-report-only")),
    ])
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let [source, path] = ["project", "output"].map(|name| {
        matches
            .get_one::<PathBuf>(name)
            .cloned()
            .unwrap_or_default()
    });
    let (ending, known) = (files::ending(&path), [DOCUMENTS, TABLES, PROGRAMS].concat());
    if !known.contains(&ending.as_str()) {
        return Err(tr!(
            lang,
            "cli-report-format",
            path = path.display(),
            known = known.join(", ")
        ));
    }
    let project = Project::open(&source).map_err(|error| lang.open_error(&error))?;
    let is_wanted =
        |part: &Part| arguments::text(matches, "only").is_none_or(|only| only == part.id());
    let fits = |part: &Part| *part == Part::Operations || DOCUMENTS.contains(&ending.as_str());
    let parts: Vec<Part> = Part::ALL
        .into_iter()
        .filter(|part| is_wanted(part) && fits(part) && part.is_in(&project))
        .collect();
    if parts.is_empty() {
        return Err(lang.t("cli-report-nothing").to_owned());
    }
    let papers = Papers::of(&project, lang);
    files::save(&path, papers.contents(&parts, &path)).map_err(|error| lang.write_error(&error))?;

    let operations = if parts.contains(&Part::Operations) {
        papers.solved()
    } else {
        &[]
    };
    let passes: Vec<_> = operations
        .iter()
        .flat_map(|sequence| &sequence.passes)
        .collect();
    let grave = passes
        .iter()
        .flat_map(|pass| &pass.plan.warnings)
        .filter(|it| it.kind().1 == Severity::Danger);
    let mut warnings: Vec<_> = grave.map(|it| (it.kind().0, lang.warning(it))).collect();
    warnings.extend(
        passes
            .iter()
            .filter(|pass| pass.plan.optimum.is_none())
            .map(|pass| ("infeasible", lang.verdict(&pass.plan))),
    );
    warnings.dedup();
    let status = if passes.iter().all(|pass| pass.plan.setting.is_some()) {
        Status::Done
    } else {
        Status::Infeasible
    };
    Ok(Report {
        text: tr!(lang, "grid-exported", path = path.display()),
        json: json!({ "path": path.display().to_string() }),
        status,
    }
    .with_warnings(warnings))
}
