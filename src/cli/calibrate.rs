//! `cutbench calibrate`: fits a tool-work pair's curve to a table of points.

use clap::{ArgMatches, Command};
use serde_json::{Map, Value, json};

use super::arguments::{self, option};
use super::{Report, Status, output, table, thermocouple};
use crate::table::Import;
use crate::text::{Lang, tr};
use crate::thermocouple::{Allowances, Curve, Fitting, HIGHEST_DEGREE, Point, Run};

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
    let import = table::read(matches, lang)?;
    let mut input = Input::read(&import, matches, lang)?;
    if let Some(typed) = arguments::text(matches, "type") {
        let reference = thermocouple::parse_type(typed, lang)?;
        input.run.setup.reference = reference;
        input.run.setup.allowances = Allowances::usual(reference);
    }

    let degree = match arguments::whole(matches, "degree", 1..=HIGHEST_DEGREE.into(), lang)? {
        Some(degree) => degree as u8,
        None => Fitting::suggested_degree(&input.run),
    };
    let fitting = Fitting::new(&input.run, degree).map_err(|error| lang.curve_error(error))?;

    let mut warnings = table::warnings(&import, &[input.emf_column, input.reference_column], lang);
    warnings.extend(calibration_warnings(&input, &fitting, lang));
    let report = Report {
        text: to_text(&fitting.curve, lang),
        json: to_json(&input, &fitting, degree),
        status: Status::Done,
    };
    Ok(report.with_warnings(warnings))
}

/// The input is the run that a table holds. Its rows are numbered as the user sees them in the file.
struct Input {
    run: Run,
    emf_column: usize,
    reference_column: usize,
    /// The row of each point of the run.
    point_rows: Vec<usize>,
    /// The rows that lack a value.
    skipped_rows: Vec<usize>,
    /// The first row that no thermocouple could give.
    implausible_row: Option<usize>,
}

impl Input {
    fn read(import: &Import, matches: &ArgMatches, lang: Lang) -> Result<Self, String> {
        let column = |option_name| {
            let typed = arguments::text(matches, option_name).unwrap_or_default();
            table::column(&import.table, typed, lang)
        };
        let emf_column = column("emf")?;
        let reference_column = column("reference")?;
        if emf_column == reference_column {
            let name = import.table.title(emf_column);
            return Err(tr!(lang, "project-repeated", name = name));
        }

        let row_number = |index: usize| import.row_numbers[index];
        let selection = import
            .table
            .calibration_points(reference_column, emf_column)
            .map_err(|error| lang.cell_error(&error, &import.table, row_number(error.row)))?;

        let mut run = Run::default();
        for &[celsius, emf] in &selection.points {
            run.points.push(Point::after(&run.points, celsius, emf));
        }
        Ok(Self {
            run,
            emf_column,
            reference_column,
            point_rows: selection.rows.iter().copied().map(row_number).collect(),
            skipped_rows: selection.skipped.iter().copied().map(row_number).collect(),
            implausible_row: selection.implausible().map(row_number),
        })
    }
}

/// Lists the warnings about the points and the curve, each as a code and a message.
fn calibration_warnings(
    input: &Input,
    fitting: &Fitting,
    lang: Lang,
) -> Vec<(&'static str, String)> {
    let mut warnings = Vec::new();
    if !fitting.curve.is_monotonic() {
        warnings.push(("not_monotonic", lang.t("curve-not-monotonic").to_owned()));
    }
    if !input.skipped_rows.is_empty() {
        let rows = lang.rows(input.skipped_rows.iter().copied());
        warnings.push(("skipped", tr!(lang, "fit-skipped", rows = rows)));
    }
    if !fitting.outliers.is_empty() {
        let rows = lang.rows(
            fitting
                .outliers
                .iter()
                .map(|&point| input.point_rows[point]),
        );
        warnings.push(("outliers", tr!(lang, "finding-outliers", rows = rows)));
    }
    if let Some(row) = input.implausible_row {
        warnings.push(("out_of_range", tr!(lang, "points-implausible", row = row)));
    }
    warnings.push(("assumed", lang.allowances(&input.run.setup)));
    warnings
}

fn to_text(curve: &Curve, lang: Lang) -> String {
    let equation = lang.polynomial(curve);
    let range = lang.span(curve.range, "mV");
    let budget = output::table(&lang.budget(curve));
    format!("{equation}\nE: {range}\n\n{budget}")
}

fn to_json(input: &Input, fitting: &Fitting, degree: u8) -> Value {
    let curve = &fitting.curve;
    let mut budget = Map::new();
    for (contribution, uncertainty) in curve.budget.rows() {
        budget.insert(contribution.id().to_owned(), json!(uncertainty));
    }

    json!({
        "n": input.run.points.len(),
        "degree": degree,
        "coefficients": curve.coefficients,
        "monotonic": curve.is_monotonic(),
        "range": [curve.range.low, curve.range.high],
        "uncertainty": curve.largest_uncertainty(),
        "budget": budget,
        "hysteresis": fitting.hysteresis,
        "skipped": input.skipped_rows,
    })
}
