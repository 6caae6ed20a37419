//! `cutbench design`: makes a run sheet.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use serde_json::{Map, Value, json};

use super::arguments::{self, option};
use super::{Report, Status, output};
use crate::files;
use crate::fit::design::{
    Alpha, Design, DesignError, DesignFamily, FACTORIAL_LEVELS, MOST_CENTRE_POINTS, Sheet,
};
use crate::project::experiment::make;
use crate::text::{Lang, tr};
use crate::units::{Span, number};

const DEFAULT_LEVELS: usize = 2;
const DEFAULT_SEED: usize = 1;

/// The significant digits to which α is shown.
const ALPHA_DIGITS: usize = 5;

pub fn command(lang: Lang) -> Command {
    arguments::command("design", lang).args([
        Arg::new("kind")
            .value_name("ccd|box-behnken|factorial")
            .required(true)
            .value_parser(DesignFamily::USUAL.map(DesignFamily::id))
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
    let Factors { names, ranges } = read_factors(matches, lang)?;
    let design = read_design(matches, ranges, lang)?;
    let sheet = design
        .sheet()
        .map_err(|error| lang.design_error(error, &names))?;

    if let Some(path) = matches.get_one::<PathBuf>("output") {
        let table = make::run_sheet(&names, &sheet.runs);
        let is_russian = lang == Lang::RU;
        files::save(path, table.contents(path, is_russian))
            .map_err(|error| lang.write_error(&error))?;
    }

    let mut warnings = Vec::new();
    for &star_point in &sheet.not_positive {
        warnings.push(("not_positive", lang.low_star(star_point, &names)));
    }
    let report = Report {
        text: to_text(&sheet, &names, lang),
        json: to_json(&sheet, &names),
        status: Status::Done,
    };
    Ok(report.with_warnings(warnings))
}

/// The name and the range of each `--factor`.
#[derive(Default)]
struct Factors<'a> {
    names: Vec<&'a str>,
    ranges: Vec<Span>,
}

fn read_factors(matches: &ArgMatches, lang: Lang) -> Result<Factors<'_>, String> {
    let mut factors = Factors::default();
    for (name, typed_range) in arguments::pairs(matches, "factor", lang)? {
        let range = match parse_range(typed_range) {
            Some(range) if !name.is_empty() => range,
            Some(_) | None => {
                let found = format!("{name}={typed_range}");
                return Err(tr!(lang, "cli-design-bad-factor", found = found));
            }
        };
        if factors.names.contains(&name) {
            return Err(tr!(lang, "project-repeated", name = name));
        }
        factors.names.push(name);
        factors.ranges.push(range);
    }
    Ok(factors)
}

/// Parses `LOW:HIGH`.
fn parse_range(typed: &str) -> Option<Span> {
    let (low, high) = typed.split_once(':')?;
    Some(Span::new(number::parse(low)?, number::parse(high)?))
}

fn read_design(matches: &ArgMatches, ranges: Vec<Span>, lang: Lang) -> Result<Design, String> {
    let kind = read_kind(matches, lang)?;
    let centre_points = arguments::whole(matches, "centre", 0..=MOST_CENTRE_POINTS, lang)?;
    let seed = arguments::whole(matches, "seed", 0..=usize::MAX, lang)?;

    Ok(Design {
        kind,
        centre_points: centre_points.unwrap_or(kind.usual_centre_points(ranges.len())),
        ranges,
        seed: seed.unwrap_or(DEFAULT_SEED) as u64,
    })
}

/// Only a factorial design takes `--levels`, and only a composite one takes `--alpha`.
fn read_kind(matches: &ArgMatches, lang: Lang) -> Result<DesignFamily, String> {
    let levels = arguments::whole(matches, "levels", FACTORIAL_LEVELS, lang)?;
    let alpha = arguments::text(matches, "alpha");
    let id = arguments::text(matches, "kind");

    match DesignFamily::USUAL
        .into_iter()
        .find(|kind| Some(kind.id()) == id)
    {
        Some(DesignFamily::Factorial { .. }) if alpha.is_none() => Ok(DesignFamily::Factorial {
            levels: levels.unwrap_or(DEFAULT_LEVELS),
        }),
        Some(DesignFamily::Composite(usual_alpha)) if levels.is_none() => match alpha {
            Some(typed) => Ok(DesignFamily::Composite(parse_alpha(typed, lang)?)),
            None => Ok(DesignFamily::Composite(usual_alpha)),
        },
        Some(DesignFamily::BoxBehnken) if levels.is_none() && alpha.is_none() => {
            Ok(DesignFamily::BoxBehnken)
        }
        Some(
            DesignFamily::Factorial { .. } | DesignFamily::Composite(_) | DesignFamily::BoxBehnken,
        )
        | None => Err(lang.t("cli-design-stray").to_owned()),
    }
}

fn parse_alpha(typed: &str, lang: Lang) -> Result<Alpha, String> {
    if let Some(named) = Alpha::NAMED.into_iter().find(|alpha| alpha.id() == typed) {
        return Ok(named);
    }
    match number::parse(typed) {
        Some(value) => Ok(Alpha::Given(value)),
        None => Err(lang.design_error(DesignError::Alpha, &[])),
    }
}

fn to_text(sheet: &Sheet, names: &[&str], lang: Lang) -> String {
    let mut headings = vec!["#".to_owned()];
    headings.extend(names.iter().map(|name| name.to_string()));

    let mut rows = vec![headings];
    for (index, run) in sheet.runs.iter().enumerate() {
        let mut row = vec![(index + 1).to_string()];
        row.extend(run.iter().map(|level| lang.given(*level)));
        rows.push(row);
    }
    let table = output::table(&rows);

    match sheet.alpha {
        Some(alpha) => {
            let alpha = lang.given(number::round(alpha, ALPHA_DIGITS));
            format!("α = {alpha}\n\n{table}")
        }
        None => table,
    }
}

fn to_json(sheet: &Sheet, names: &[&str]) -> Value {
    let mut runs = Vec::with_capacity(sheet.runs.len());
    for run in &sheet.runs {
        let mut levels = Map::new();
        for (name, level) in names.iter().zip(run) {
            levels.insert(name.to_string(), json!(level));
        }
        runs.push(levels);
    }
    json!({ "alpha": sheet.alpha, "runs": runs })
}
