//! `cutbench thermocouple`: converts between mV and °C for a standard thermocouple.

use clap::{Arg, ArgGroup, ArgMatches, Command};
use serde_json::json;

use super::arguments::{self, option};
use super::{Report, Status};
use crate::text::{Lang, tr};
use crate::thermocouple::Kind;

pub fn command(lang: Lang) -> Command {
    arguments::command("thermocouple", lang)
        .args([
            Arg::new("type")
                .value_name("TYPE")
                .required(true)
                .help(lang.t("cli-thermocouple-type")),
            option("mv", "X", lang.t("cli-thermocouple-mv")),
            option("celsius", "X", lang.t("cli-thermocouple-celsius")),
            option("cold", "C", lang.t("cli-thermocouple-cold")),
        ])
        .group(
            ArgGroup::new("given")
                .args(["mv", "celsius"])
                .required(true),
        )
}

pub fn kind(typed: &str, lang: Lang) -> Result<Kind, String> {
    let found = Kind::ALL
        .into_iter()
        .find(|kind| kind.letter().eq_ignore_ascii_case(typed));
    found.ok_or_else(|| tr!(lang, "cli-thermocouple-unknown", found = typed))
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let kind = kind(arguments::text(matches, "type").unwrap_or_default(), lang)?;
    let number = |name| arguments::number(matches, name, lang);
    let cold = number("cold")?.unwrap_or(0.0);
    let converted = match (number("mv")?, number("celsius")?.unwrap_or(0.0)) {
        (Some(emf), _) => kind.celsius(emf, cold).map(|celsius| (celsius, emf)),
        (None, celsius) => kind.emf(celsius, cold).map(|emf| (celsius, emf)),
    };
    let (celsius, emf) = converted.map_err(|error| lang.out_of_range(kind, error))?;
    let (hot, read) = (
        lang.reading(Ok(celsius), 2, "°C"),
        lang.reading(Ok(emf), 4, "mV"),
    );
    let text = tr!(
        lang,
        "cli-thermocouple-result",
        kind = kind.letter(),
        celsius = hot,
        emf = read,
        cold = lang.given_amount(cold, "°C")
    );
    Ok(Report {
        text,
        json: json!({ "celsius": celsius, "mv": emf, "cold": cold }),
        status: Status::Done,
    }
    .with_warnings(Vec::new()))
}
