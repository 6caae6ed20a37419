//! What all commands share in declaring and reading their arguments.
//!
//! Help and errors are in the user's language. A reader fails with the message to print.

use std::ffi::OsString;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::Arc;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use super::{Status, print_error};
use crate::model::Model;
use crate::project::Project;
use crate::text::{Lang, tr};
use crate::units::{InputFault, Span, check_range, check_whole, number};

/// The language given as `--lang ru` or `--lang=ru`.
///
/// It is read ahead of the other arguments, because the help is built in that language.
pub fn requested_language(arguments: &[OsString]) -> Option<Lang> {
    let words: Vec<&str> = arguments.iter().filter_map(|word| word.to_str()).collect();
    for (index, word) in words.iter().enumerate() {
        let code = if *word == "--lang" {
            words.get(index + 1).copied()
        } else {
            word.strip_prefix("--lang=")
        };
        if let Some(lang) = code.and_then(Lang::from_code) {
            return Some(lang);
        }
    }
    None
}

/// Declares the program itself, with `--lang`, `--help` and `--version`.
pub fn program(lang: Lang) -> Command {
    let language = option("lang", "en|ru", lang.t("cli-lang"))
        .value_parser(["en", "ru"])
        .hide_possible_values(true)
        .global(true);
    let help = Arg::new("help")
        .short('h')
        .long("help")
        .action(ArgAction::Help)
        .global(true)
        .help(lang.t("cli-help"));
    let version = Arg::new("version")
        .short('V')
        .long("version")
        .action(ArgAction::Version)
        .help(lang.t("cli-version"));

    localised_command("cutbench", lang.t("cli-about"), lang)
        .version(env!("CARGO_PKG_VERSION"))
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .subcommand_help_heading(lang.t("cli-commands"))
        .args([language, help, version])
}

/// Declares a command, with the `--json` that each one has.
pub fn command(name: &'static str, lang: Lang) -> Command {
    let about = lang.of("cli-about", name);
    localised_command(name, about, lang).arg(flag("json", lang.t("cli-json")))
}

/// A command whose help has our headings in place of clap's English ones.
fn localised_command(name: &'static str, about: &'static str, lang: Lang) -> Command {
    let usage_heading = lang.t("cli-usage");
    let template = format!("{{about}}\n\n{usage_heading}: {{usage}}\n\n{{all-args}}");
    Command::new(name)
        .about(about)
        .disable_help_flag(true)
        .help_template(template)
        .next_help_heading(lang.t("cli-arguments"))
}

/// Declares `--name`, which takes no value.
pub fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .action(ArgAction::SetTrue)
        .help(help)
}

/// Declares `--name VALUE`. The value may begin with a hyphen, as a negative number does.
pub fn option(name: &'static str, value_name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .value_name(value_name)
        .allow_hyphen_values(true)
        .help(help)
}

/// Declares an option that takes one of `values`, and lists them in its help.
pub fn choice(
    name: &'static str,
    values: impl IntoIterator<Item = &'static str>,
    help: &str,
) -> Arg {
    let values: Vec<&str> = values.into_iter().collect();
    option(name, "NAME", "")
        .help(format!("{help}: {}", values.join(", ")))
        .value_parser(values)
        .hide_possible_values(true)
}

/// Declares the `--project` that `models` reads.
pub fn project_option(lang: Lang) -> Arg {
    option("project", "FILE", lang.t("cli-models-project")).value_parser(value_parser!(PathBuf))
}

/// Reads an option as it was typed.
pub fn text<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a str> {
    matches.get_one::<String>(name).map(String::as_str)
}

/// Reads an option as any finite number.
pub fn number(matches: &ArgMatches, name: &str, lang: Lang) -> Result<Option<f64>, String> {
    within(matches, name, Span::new(f64::MIN, f64::MAX), lang)
}

/// Reads an option as a number in `range`.
pub fn within(
    matches: &ArgMatches,
    name: &str,
    range: Span,
    lang: Lang,
) -> Result<Option<f64>, String> {
    let Some(typed) = text(matches, name) else {
        return Ok(None);
    };
    let refusal = |fault| option_error(name, &fault, lang);

    let value = number::parse(typed).ok_or_else(|| refusal(InputFault::NotANumber))?;
    check_range(value, range).map_err(refusal)?;
    Ok(Some(value))
}

/// Reads an option as a whole number in `range`.
pub fn whole(
    matches: &ArgMatches,
    name: &str,
    range: RangeInclusive<usize>,
    lang: Lang,
) -> Result<Option<usize>, String> {
    let Some(typed) = text(matches, name) else {
        return Ok(None);
    };
    let refusal = |fault| option_error(name, &fault, lang);

    let value = number::parse(typed).ok_or_else(|| refusal(InputFault::NotWhole))?;
    let range = Span::new(*range.start() as f64, *range.end() as f64);
    check_whole(value, range).map_err(refusal)?;

    // Plain digits are read again as an integer, because an `f64` rounds a long one.
    Ok(Some(typed.parse().unwrap_or(value as usize)))
}

fn option_error(name: &str, fault: &InputFault, lang: Lang) -> String {
    format!("--{name}: {}", lang.input_fault(fault, ""))
}

/// Reads every `NAME=VALUE` that was given for an argument.
pub fn pairs<'a>(
    matches: &'a ArgMatches,
    name: &str,
    lang: Lang,
) -> Result<Vec<(&'a str, &'a str)>, String> {
    let mut pairs = Vec::new();
    for word in matches.get_many::<String>(name).unwrap_or_default() {
        let Some((key, value)) = word.split_once('=') else {
            return Err(tr!(lang, "cli-not-a-pair", found = word));
        };
        pairs.push((key.trim(), value.trim()));
    }
    Ok(pairs)
}

/// The models of the project given with `--project`, and then the built-in ones.
pub fn models(matches: &ArgMatches, lang: Lang) -> Result<Vec<Arc<Model>>, String> {
    let project = match matches.get_one::<PathBuf>("project") {
        Some(path) => Project::open(path).map_err(|error| lang.open_error(&error))?,
        None => Project::default(),
    };
    Ok(project.all_models())
}

/// Prints what is wrong with the arguments, or the help or the version that was asked for.
///
/// clap returns all three as errors, and `use_stderr` is true only of a real one.
pub fn print_help_or_error(error: &clap::Error, lang: Lang) -> Status {
    let is_mistake = error.use_stderr();
    if is_mistake && lang != Lang::EN {
        print_error(&translated_error(error, lang));
    } else {
        // If the pipe is closed, there is nobody left to tell.
        _ = error.print();
    }

    if is_mistake {
        Status::BadInput
    } else {
        Status::Done
    }
}

/// Our own message for a mistake in the arguments, since clap's are in English only.
fn translated_error(error: &clap::Error, lang: Lang) -> String {
    let key = match error.kind() {
        ErrorKind::MissingRequiredArgument => "cli-missing-argument",
        ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand => "cli-unknown-argument",
        _ => "cli-bad-argument",
    };

    let mut culprits = Vec::new();
    for kind in [
        ContextKind::InvalidArg,
        ContextKind::InvalidSubcommand,
        ContextKind::InvalidValue,
    ] {
        if let Some(culprit) = error.get(kind) {
            culprits.push(culprit.to_string());
        }
    }
    let name = culprits.join(" ");
    tr!(lang, key, name = name.trim())
}
