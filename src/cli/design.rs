//! `cutbench design`: makes a run sheet.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use serde_json::{Map, json};

use super::arguments::{self, option};
use super::{Report, Status, output};
use crate::fit::design::{Alpha, Design, DesignError, Kind, MOST_CENTRE_POINTS};
use crate::project::experiment::make;
use crate::text::{Lang, tr};
use crate::units::{Span, number};

pub fn command(lang: Lang) -> Command {
    let kinds = Kind::ALL.map(Kind::id);
    arguments::command("design", lang).args([
        Arg::new("kind")
            .value_name("ccd|box-behnken|factorial")
            .required(true)
            .value_parser(kinds)
            .hide_possible_values(true)
            .help(lang.t("cli-design-kind")),
        option("factor", "NAME=LOW:HIGH", lang.t("cli-design-factor"))
            .required(true)
            .action(ArgAction::Append)
            .num_args(1..)
            .allow_hyphen_values(false),
        option(
            "alpha",
            "rotatable|orthogonal|face|X",
            lang.t("cli-design-alpha"),
        ),
        option("centre", "N", lang.t("cli-design-centre")).alias("center"),
        option("levels", "N", lang.t("cli-design-levels")),
        option("seed", "N", lang.t("cli-design-seed")),
        option("output", "FILE", lang.t("cli-design-output"))
            .short('o')
            .value_parser(value_parser!(PathBuf)),
    ])
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let (mut names, mut ranges) = (Vec::new(), Vec::new());
    for (name, range) in arguments::pairs(matches, "factor", lang)? {
        let ends = range
            .split_once(':')
            .and_then(|(low, high)| number::parse(low).zip(number::parse(high)))
            .filter(|_| !name.is_empty());
        let (low, high) = ends.ok_or_else(|| {
            tr!(
                lang,
                "cli-design-bad-factor",
                found = format!("{name}={range}")
            )
        })?;
        if names.contains(&name) {
            return Err(tr!(lang, "project-repeated", name = name));
        }
        names.push(name);
        ranges.push(Span::new(low, high));
    }
    let kind = kind(matches, lang)?;
    let centre_points = arguments::whole(matches, "centre", 0..=MOST_CENTRE_POINTS, lang)?
        .unwrap_or(kind.usual_centre_points(names.len()));
    let seed = arguments::whole(matches, "seed", 0..=usize::MAX, lang)?.unwrap_or(1) as u64;
    let sheet = Design {
        kind,
        ranges,
        centre_points,
        seed,
    }
    .sheet()
    .map_err(|error| lang.design_error(error, &names))?;
    if let Some(path) = matches.get_one::<PathBuf>("output") {
        crate::files::save(
            path,
            make::run_sheet(&names, &sheet.runs).contents(path, lang == Lang::RU),
        )
        .map_err(|error| lang.write_error(&error))?;
    }

    let heading = ["#"]
        .iter()
        .chain(&names)
        .map(|name| name.to_string())
        .collect();
    let rows = sheet.runs.iter().zip(1..).map(|(run, count)| {
        [format!("{count}")]
            .into_iter()
            .chain(run.iter().map(|it| lang.given(*it)))
            .collect()
    });
    let alpha = sheet.alpha.map_or(String::new(), |alpha| {
        format!("α = {}\n\n", lang.given(number::round(alpha, 5)))
    });
    let text = alpha + &output::table(&[heading].into_iter().chain(rows).collect::<Vec<_>>());
    let runs = sheet.runs.iter().map(|run| {
        names
            .iter()
            .zip(run)
            .map(|(name, value)| (name.to_string(), json!(value)))
            .collect::<Map<_, _>>()
    });
    let json = json!({ "alpha": sheet.alpha, "runs": runs.collect::<Vec<_>>() });
    let warnings = sheet
        .not_positive
        .iter()
        .map(|star| ("not_positive", lang.low_star(*star, &names)))
        .collect();
    Ok(Report {
        text,
        json,
        status: Status::Done,
    }
    .with_warnings(warnings))
}

fn kind(matches: &ArgMatches, lang: Lang) -> Result<Kind, String> {
    let (levels, alpha) = (
        arguments::whole(matches, "levels", 2..=5, lang)?,
        arguments::text(matches, "alpha"),
    );
    let named = |typed: &str| {
        Alpha::NAMED
            .into_iter()
            .find(|alpha| alpha.id() == typed)
            .or_else(|| number::parse(typed).map(Alpha::Given))
    };
    match (
        Kind::ALL
            .into_iter()
            .find(|kind| Some(kind.id()) == arguments::text(matches, "kind")),
        levels,
        alpha,
    ) {
        (Some(Kind::Factorial { .. }), levels, None) => Ok(Kind::Factorial {
            levels: levels.unwrap_or(2),
        }),
        (Some(Kind::Composite(_)), None, Some(typed)) => named(typed)
            .map(Kind::Composite)
            .ok_or_else(|| lang.design_error(DesignError::Alpha, &[])),
        (Some(kind), None, None) => Ok(kind),
        _ => Err(lang.t("cli-design-stray").to_owned()),
    }
}
