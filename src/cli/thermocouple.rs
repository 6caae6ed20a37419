//! `cutbench thermocouple`: converts between mV and °C for a standard thermocouple.

use clap::{Arg, ArgGroup, ArgMatches, Command};
use serde_json::json;

use super::arguments::{self, option};
use super::{Report, Status};
use crate::text::{Lang, tr};
use crate::thermocouple::ThermocoupleType;

pub fn command(lang: Lang) -> Command {
    let thermocouple_type = Arg::new("type")
        .value_name("TYPE")
        .required(true)
        .help(lang.t("cli-thermocouple-type"));
    let emf_or_temperature = ArgGroup::new("given")
        .args(["mv", "celsius"])
        .required(true);

    arguments::command("thermocouple", lang)
        .args([
            thermocouple_type,
            option("mv", "X", lang.t("cli-thermocouple-mv")),
            option("celsius", "X", lang.t("cli-thermocouple-celsius")),
            option("cold", "C", lang.t("cli-thermocouple-cold")),
        ])
        .group(emf_or_temperature)
}

/// Parses the letter of a thermocouple's type, in either case.
pub fn parse_type(typed: &str, lang: Lang) -> Result<ThermocoupleType, String> {
    ThermocoupleType::from_letter(&typed.to_ascii_uppercase())
        .ok_or_else(|| tr!(lang, "cli-thermocouple-unknown", found = typed))
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let typed_type = arguments::text(matches, "type").unwrap_or_default();
    let thermocouple = parse_type(typed_type, lang)?;
    let cold = arguments::number(matches, "cold", lang)?.unwrap_or(0.0);
    let given_emf = arguments::number(matches, "mv", lang)?;
    let given_celsius = arguments::number(matches, "celsius", lang)?;

    // Exactly one of the two is given, and the other follows from it.
    let out_of_range = |error| lang.out_of_range(thermocouple, error);
    let celsius = match given_emf {
        Some(emf) => thermocouple.celsius(emf, cold).map_err(out_of_range)?,
        None => given_celsius.unwrap_or(0.0),
    };
    let emf = match given_emf {
        Some(emf) => emf,
        None => thermocouple.emf(celsius, cold).map_err(out_of_range)?,
    };

    let text = tr!(
        lang,
        "cli-thermocouple-result",
        kind = thermocouple.letter(),
        celsius = lang.reading(Ok(celsius), 2, "°C"),
        emf = lang.reading(Ok(emf), 4, "mV"),
        cold = lang.given_amount(cold, "°C")
    );
    let report = Report {
        text,
        json: json!({ "celsius": celsius, "mv": emf, "cold": cold }),
        status: Status::Done,
    };
    Ok(report.with_warnings(Vec::new()))
}
