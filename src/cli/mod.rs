//! The command line: a file for each command. Names, flags and JSON fields are a contract, see `docs/cli.md`.

mod adapt;
mod arguments;
mod calibrate;
mod daq;
mod design;
mod examples;
mod fit;
mod models;
mod output;
mod plan;
mod predict;
mod report;
mod table;
mod thermocouple;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Arg, ArgMatches, Command, value_parser};
use output::Report;
pub use output::complain;

use crate::text::Lang;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Done = 0,
    BadInput = 2,
    Infeasible = 3,
    InstrumentFailed = 4,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

pub enum Outcome {
    Finished(Status),
    /// No command was given. The language is there only if it was asked for.
    Window {
        project: Option<PathBuf>,
        lang: Option<Lang>,
    },
}

/// A command fails with the message for its bad input.
type Run = fn(&ArgMatches, Lang) -> Result<Report, String>;

type Describe = fn(Lang) -> Command;

const COMMANDS: &[(Describe, Run)] = &[
    (plan::command, plan::run),
    (models::command, models::run),
    (predict::command, predict::run),
    (fit::command, fit::run),
    (design::command, design::run),
    (thermocouple::command, thermocouple::run),
    (calibrate::command, calibrate::run),
    (daq::command, daq::run),
    (adapt::command, adapt::run),
    (report::command, report::run),
    (examples::command, examples::run),
];

pub fn run(arguments: Vec<OsString>) -> Outcome {
    let asked = arguments::language(&arguments);
    let lang = asked.unwrap_or_else(Lang::of_system);
    let program = arguments::program(lang)
        .arg(
            Arg::new("project")
                .value_name("PROJECT")
                .value_parser(value_parser!(PathBuf))
                .help(lang.t("cli-project")),
        )
        .subcommands(COMMANDS.iter().map(|(command, _)| command(lang)));
    let matches = match program.try_get_matches_from(arguments) {
        Ok(matches) => matches,
        Err(error) => return Outcome::Finished(arguments::report(&error, lang)),
    };
    let chosen = COMMANDS.iter().find_map(|(command, run)| {
        Some((matches.subcommand_matches(command(lang).get_name())?, run))
    });
    let Some((matches, run)) = chosen else {
        return Outcome::Window {
            project: matches.get_one("project").cloned(),
            lang: asked,
        };
    };
    Outcome::Finished(match run(matches, lang) {
        Ok(report) => report.print(
            matches.get_flag("json")
                || matches
                    .subcommand()
                    .is_some_and(|(_, inner)| inner.get_flag("json")),
            lang,
        ),
        Err(message) => {
            complain(&message);
            Status::BadInput
        }
    })
}
