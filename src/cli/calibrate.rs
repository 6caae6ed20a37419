//! `cutbench calibrate`: fits a tool-work pair's curve to a table of points.

use clap::{ArgMatches, Command};
use serde_json::{Map, json};

use super::arguments::{self, option};
use super::{Report, Status, output, table, thermocouple};
use crate::text::{Lang, tr};
use crate::thermocouple::{Allowances, Contribution, Fitting, HIGHEST_DEGREE, Point, Run};

pub fn command(lang: Lang) -> Command {
    arguments::command("calibrate", lang)
        .args([
            option("reference", "COL", lang.t("cli-calibrate-reference")).required(true),
            option("emf", "COL", lang.t("cli-calibrate-emf")).required(true),
            option("degree", "N", lang.t("cli-calibrate-degree")),
            option("type", "TYPE", lang.t("cli-calibrate-type")),
        ])
        .args(table::arguments(lang))
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let (import, text) = (table::read(matches, lang)?, |name| {
        arguments::text(matches, name)
    });
    let column = |name| table::column(&import.table, text(name).unwrap_or_default(), lang);
    let (emf, reference) = (column("emf")?, column("reference")?);
    if emf == reference {
        return Err(tr!(
            lang,
            "project-repeated",
            name = import.table.title(emf)
        ));
    }
    let selection = import.table.calibration_points(reference, emf);
    let selection = selection
        .map_err(|error| lang.cell_error(&error, &import.table, import.row_numbers[error.row]))?;
    let mut run = Run::default();
    run.setup.reference = text("type")
        .map(|typed| thermocouple::kind(typed, lang))
        .transpose()?
        .unwrap_or(run.setup.reference);
    run.setup.allowances = Allowances::usual(run.setup.reference);
    for [celsius, emf] in &selection.points {
        run.points.push(Point::after(&run.points, *celsius, *emf));
    }
    let degree = arguments::whole(matches, "degree", 1..=HIGHEST_DEGREE.into(), lang)?
        .map_or_else(|| Fitting::suggested_degree(&run), |it| it as u8);
    let Fitting {
        curve,
        outliers,
        hysteresis,
        ..
    } = Fitting::new(&run, degree).map_err(|error| lang.curve_error(error))?;

    let rows = |rows: &[usize]| lang.rows(rows.iter().map(|row| import.row_numbers[*row]));
    let outliers: Vec<usize> = outliers
        .into_iter()
        .map(|run| selection.rows[run])
        .collect();
    let mut warnings = table::warnings(&import, &[emf, reference], lang);
    warnings.extend(
        (!curve.is_monotonic())
            .then(|| ("not_monotonic", lang.t("curve-not-monotonic").to_owned())),
    );
    warnings.extend((!selection.skipped.is_empty()).then(|| {
        (
            "skipped",
            tr!(lang, "fit-skipped", rows = rows(&selection.skipped)),
        )
    }));
    warnings.extend((!outliers.is_empty()).then(|| {
        (
            "outliers",
            tr!(lang, "finding-outliers", rows = rows(&outliers)),
        )
    }));
    warnings.extend(selection.implausible().map(|row| {
        (
            "out_of_range",
            tr!(lang, "points-implausible", row = import.row_numbers[row]),
        )
    }));
    warnings.push(("assumed", lang.allowances(&run.setup)));
    let budget: Map<_, _> = Contribution::ALL
        .into_iter()
        .zip(curve.budget)
        .map(|(part, value)| (part.id().to_owned(), json!(value)))
        .collect();
    let json = json!({
        "n": run.points.len(),
        "degree": degree,
        "coefficients": curve.coefficients,
        "monotonic": curve.is_monotonic(),
        "range": [curve.range.low, curve.range.high],
        "uncertainty": curve.largest_uncertainty(),
        "budget": budget,
        "hysteresis": hysteresis,
        "skipped": selection.skipped.iter().map(|row| import.row_numbers[*row]).collect::<Vec<_>>(),
    });
    let text = format!(
        "{}\nE: {}\n\n{}",
        lang.polynomial(&curve),
        lang.span(curve.range, "mV"),
        output::table(&lang.budget(&curve))
    );
    Ok(Report {
        text,
        json,
        status: Status::Done,
    }
    .with_warnings(warnings))
}
