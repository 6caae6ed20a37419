//! The command line, with a file for each command.
//!
//! Names, flags and JSON fields are a contract with other programs: see `docs/cli.md`.

mod adapt;
mod arguments;
mod calibrate;
mod catalog;
mod cut;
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
pub use output::print_error;
use output::{Format, Report};

use crate::text::Lang;

/// How a command ended. The number is the program's exit status.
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

/// What is left for the program to do once its arguments are dealt with.
pub enum Outcome {
    /// A command has run, or the help or an error was printed.
    Finished(Status),
    /// No command was given, so the window is to be opened.
    Window {
        project: Option<PathBuf>,
        /// The language, only if `--lang` asked for one.
        lang: Option<Lang>,
    },
}

/// One command of the program, such as `cutbench plan`.
struct Subcommand {
    /// Declares its name, its arguments and its help.
    describe: fn(Lang) -> Command,
    /// Does its work, or fails with the message for its bad input.
    run: fn(&ArgMatches, Lang) -> Result<Report, String>,
}

/// The commands, in the order of the help.
const COMMANDS: &[Subcommand] = &[
    Subcommand {
        describe: plan::command,
        run: plan::run,
    },
    Subcommand {
        describe: cut::command,
        run: cut::run,
    },
    Subcommand {
        describe: catalog::command,
        run: catalog::run,
    },
    Subcommand {
        describe: models::command,
        run: models::run,
    },
    Subcommand {
        describe: predict::command,
        run: predict::run,
    },
    Subcommand {
        describe: fit::command,
        run: fit::run,
    },
    Subcommand {
        describe: design::command,
        run: design::run,
    },
    Subcommand {
        describe: thermocouple::command,
        run: thermocouple::run,
    },
    Subcommand {
        describe: calibrate::command,
        run: calibrate::run,
    },
    Subcommand {
        describe: daq::command,
        run: daq::run,
    },
    Subcommand {
        describe: adapt::command,
        run: adapt::run,
    },
    Subcommand {
        describe: report::command,
        run: report::run,
    },
    Subcommand {
        describe: examples::command,
        run: examples::run,
    },
];

/// Reads the program's arguments, and runs the command that they name.
pub fn run(arguments: Vec<OsString>) -> Outcome {
    let requested_lang = arguments::requested_language(&arguments);
    let lang = requested_lang.unwrap_or_else(Lang::of_system);
    let matches = match parser(lang).try_get_matches_from(arguments) {
        Ok(matches) => matches,
        Err(error) => return Outcome::Finished(arguments::print_help_or_error(&error, lang)),
    };

    for command in COMMANDS {
        let description = (command.describe)(lang);
        if let Some(matches) = matches.subcommand_matches(description.get_name()) {
            return Outcome::Finished(run_and_print(command, matches, lang));
        }
    }
    Outcome::Window {
        project: matches.get_one("project").cloned(),
        lang: requested_lang,
    }
}

pub fn parser(lang: Lang) -> Command {
    let project = Arg::new("project")
        .value_name("PROJECT")
        .value_parser(value_parser!(PathBuf))
        .help(lang.t("cli-project"));
    let commands = COMMANDS.iter().map(|command| (command.describe)(lang));
    arguments::program(lang).arg(project).subcommands(commands)
}

fn run_and_print(command: &Subcommand, matches: &ArgMatches, lang: Lang) -> Status {
    match (command.run)(matches, lang) {
        Ok(report) => report.print(output_format(matches), lang),
        Err(message) => {
            print_error(&message);
            Status::BadInput
        }
    }
}

/// A command that has commands of its own takes `--json` at either level.
fn output_format(matches: &ArgMatches) -> Format {
    let wants_json = matches.get_flag("json")
        || matches
            .subcommand()
            .is_some_and(|(_, inner)| inner.get_flag("json"));
    if wants_json {
        Format::Json
    } else {
        Format::Text
    }
}
