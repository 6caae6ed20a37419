//! What all commands share in reading their arguments, with help and errors in the user's language.

use std::ffi::OsString;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::Arc;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, ArgMatches, Command};

use super::{Status, complain};
use crate::model::Model;
use crate::project::Project;
use crate::text::{Lang, tr};
use crate::units::{InputFault, Span, check_range, check_whole, number};

/// `--lang` is read ahead of the rest, because the help is built in that language.
pub fn language(arguments: &[OsString]) -> Option<Lang> {
    let words: Vec<&str> = arguments.iter().filter_map(|word| word.to_str()).collect();
    words
        .iter()
        .enumerate()
        .find_map(|(at, word)| match word.strip_prefix("--lang")? {
            "" => Lang::from_code(words.get(at + 1)?),
            joined => Lang::from_code(joined.strip_prefix('=')?),
        })
}

pub fn program(lang: Lang) -> Command {
    let version = Arg::new("version")
        .short('V')
        .long("version")
        .action(ArgAction::Version)
        .help(lang.t("cli-version"));
    let help = Arg::new("help")
        .short('h')
        .long("help")
        .action(ArgAction::Help)
        .global(true)
        .help(lang.t("cli-help"));
    let language = option("lang", "en|ru", lang.t("cli-lang"))
        .value_parser(["en", "ru"])
        .hide_possible_values(true);
    localised("cutbench", lang.t("cli-about"), lang)
        .version(env!("CARGO_PKG_VERSION"))
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .subcommand_help_heading(lang.t("cli-commands"))
        .args([language.global(true), help, version])
}

/// A command, with the `--json` that each one has.
pub fn command(name: &'static str, lang: Lang) -> Command {
    localised(name, lang.of("cli-about", name), lang).arg(flag("json", lang.t("cli-json")))
}

fn localised(name: &'static str, about: &'static str, lang: Lang) -> Command {
    Command::new(name)
        .about(about)
        .disable_help_flag(true)
        .help_template(format!(
            "{{about}}\n\n{}: {{usage}}\n\n{{all-args}}",
            lang.t("cli-usage")
        ))
        .next_help_heading(lang.t("cli-arguments"))
}

pub fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .action(ArgAction::SetTrue)
        .help(help)
}

pub fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .value_name(value)
        .allow_hyphen_values(true)
        .help(help)
}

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

pub fn within(
    matches: &ArgMatches,
    name: &str,
    range: Span,
    lang: Lang,
) -> Result<Option<f64>, String> {
    let read = |typed| {
        number::parse(typed)
            .ok_or(InputFault::NotANumber)
            .and_then(|value| check_range(value, range).map(|()| value))
    };
    text(matches, name)
        .map(read)
        .transpose()
        .map_err(|fault| format!("--{name}: {}", lang.input_fault(&fault, "")))
}

pub fn number(matches: &ArgMatches, name: &str, lang: Lang) -> Result<Option<f64>, String> {
    within(matches, name, Span::new(f64::MIN, f64::MAX), lang)
}

pub fn whole(
    matches: &ArgMatches,
    name: &str,
    range: RangeInclusive<usize>,
    lang: Lang,
) -> Result<Option<usize>, String> {
    let read = |typed: &str| {
        let value = number::parse(typed).ok_or(InputFault::NotWhole)?;
        check_whole(value, Span::new(*range.start() as f64, *range.end() as f64))
            .map(|()| typed.parse().unwrap_or(value as usize))
    };
    text(matches, name)
        .map(read)
        .transpose()
        .map_err(|fault| format!("--{name}: {}", lang.input_fault(&fault, "")))
}

/// The built-in models, after those of the project given with `--project`.
pub fn models(matches: &ArgMatches, lang: Lang) -> Result<Vec<Arc<Model>>, String> {
    let project = matches
        .get_one::<PathBuf>("project")
        .map(|path| Project::open(path))
        .transpose();
    Ok(project
        .map_err(|error| lang.open_error(&error))?
        .unwrap_or_default()
        .all_models())
}

pub fn project_option(lang: Lang) -> Arg {
    option("project", "FILE", lang.t("cli-models-project"))
        .value_parser(clap::value_parser!(PathBuf))
}

pub fn text<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a str> {
    matches.get_one::<String>(name).map(String::as_str)
}

/// Every `NAME=VALUE` given for an argument.
pub fn pairs<'a>(
    matches: &'a ArgMatches,
    name: &str,
    lang: Lang,
) -> Result<Vec<(&'a str, &'a str)>, String> {
    let split = |word: &'a String| {
        let (name, value) = word
            .split_once('=')
            .ok_or_else(|| tr!(lang, "cli-not-a-pair", found = word))?;
        Ok((name.trim(), value.trim()))
    };
    matches
        .get_many::<String>(name)
        .into_iter()
        .flatten()
        .map(split)
        .collect()
}

/// Prints the help or the version that was asked for, or what is wrong with the arguments.
pub fn report(error: &clap::Error, lang: Lang) -> Status {
    let context = |kind| error.get(kind).map(ToString::to_string);
    let key = match error.kind() {
        _ if lang == Lang::EN => None,
        ErrorKind::MissingRequiredArgument => Some("cli-missing-argument"),
        ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand => Some("cli-unknown-argument"),
        _ => error.use_stderr().then_some("cli-bad-argument"),
    };
    match key {
        Some(key) => {
            let named = [
                ContextKind::InvalidArg,
                ContextKind::InvalidSubcommand,
                ContextKind::InvalidValue,
            ];
            let name = named
                .into_iter()
                .filter_map(context)
                .collect::<Vec<_>>()
                .join(" ");
            complain(&tr!(lang, key, name = name.trim()));
        }
        // With the pipe closed there is nobody left to tell.
        None => _ = error.print(),
    }
    if error.use_stderr() {
        Status::BadInput
    } else {
        Status::Done
    }
}
