//! `cutbench fit`: fits a model to a table.

mod form;
mod results;

use std::collections::BTreeSet;
use std::sync::atomic::AtomicBool;

use clap::{ArgAction, ArgMatches, Command};

use super::arguments::{self, flag, option};
use super::{Report, table};
use crate::fit::{self, Analysis, Data, Fit, FitError, Form, Request};
use crate::table::{Table, names};
use crate::text::{Lang, Naming, tr};

pub fn command(lang: Lang) -> Command {
    // A typed formula has an option of its own.
    let form_ids = Form::all()
        .into_iter()
        .filter(|form| !matches!(form, Form::Formula { .. }))
        .map(|form| form.id());

    arguments::command("fit", lang)
        .args([
            option("response", "COL", lang.t("cli-fit-response")).required(true),
            option("factors", "A,B", lang.t("cli-fit-factors")).required(true),
            arguments::choice("form", form_ids, lang.t("cli-fit-form")),
            option("degree", "N", lang.t("cli-fit-degree")),
            flag("no-intercept", lang.t("cli-fit-no-intercept")),
            option("block", "COL", lang.t("cli-fit-block")),
            flag("backward", lang.t("cli-fit-backward")),
            flag("compare", lang.t("cli-fit-compare")),
            option("formula", "TEXT", lang.t("cli-fit-formula")).conflicts_with_all([
                "form",
                "degree",
                "no-intercept",
                "backward",
            ]),
            option("start", "NAME=VALUE", lang.t("cli-fit-start"))
                .action(ArgAction::Append)
                .requires("formula"),
        ])
        .args(table::arguments(lang))
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let import = table::read(matches, lang)?;
    let source = &import.table;
    let row_number = |row: usize| import.row_numbers[row];

    let chosen = ChosenColumns::read(matches, source, lang)?;
    let selection = source
        .select(
            chosen.factors(),
            chosen.response(),
            chosen.block,
            &BTreeSet::new(),
        )
        .map_err(|error| lang.cell_error(&error, source, row_number(error.row)))?;
    let data = &selection.data;
    let naming = Naming {
        lang,
        titles: &chosen.titles,
        data,
        units: &source.units(&chosen.columns),
        row_number: &row_number,
    };

    let factor_names = chosen.factor_names(source);
    let form = form::read(matches, &factor_names, naming)?;
    let fit =
        fit_as_asked(matches, data, form, &factor_names).map_err(|error| naming.error(&error))?;

    let mut warnings = table::warnings(&import, &chosen.columns, lang);
    if !selection.skipped.is_empty() {
        warnings.push(("skipped", naming.skipped(&selection.skipped)));
    }
    let mut verdict = Vec::new();
    for finding in fit.findings(data) {
        let worded = naming.finding(&finding);
        match worded.warning {
            Some(warning) => warnings.push((warning.code, worded.sentence)),
            None => verdict.push(worded.sentence),
        }
    }

    let mut report = results::report(&fit, naming, &selection.skipped, &verdict);
    if matches.get_flag("compare") {
        let analysis = Analysis::compare(data, &factor_names, &AtomicBool::new(false));
        results::add_comparison(&mut report, &analysis, lang);
    }
    Ok(report.with_warnings(warnings))
}

/// Fits the form as `--no-intercept` and `--backward` ask. Both apply only to a sum of terms.
fn fit_as_asked(
    matches: &ArgMatches,
    data: &Data,
    form: Form,
    factor_names: &[String],
) -> Result<Fit, FitError> {
    let never_cancelled = AtomicBool::new(false);
    let mut request = Request::new(form, factor_names);
    if matches.get_flag("no-intercept") && request.form.has_terms() {
        request.intercept = false;
    }

    // The whole form is fitted even before an elimination, since that checks the runs.
    let mut fit = Fit::new(data, &request, &never_cancelled)?;
    if matches.get_flag("backward") && request.form.has_terms() {
        request.switched_off = fit::eliminate_backward(data, &request, &never_cancelled)?;
        fit = Fit::new(data, &request, &never_cancelled)?;
    }
    Ok(fit)
}

/// The columns that `--factors`, `--response` and `--block` name.
struct ChosenColumns {
    /// The factors and then the response, as the user typed them.
    titles: Vec<String>,
    /// The column of each title.
    columns: Vec<usize>,
    block: Option<usize>,
}

impl ChosenColumns {
    fn read(matches: &ArgMatches, source: &Table, lang: Lang) -> Result<Self, String> {
        let factors = arguments::text(matches, "factors").unwrap_or_default();
        let response = arguments::text(matches, "response").unwrap_or_default();
        let mut titles = table::split_names(source, factors);
        titles.push(response.to_owned());

        let block = match arguments::text(matches, "block") {
            Some(title) => Some(table::column(source, title, lang)?),
            None => None,
        };
        let mut columns = Vec::new();
        for title in &titles {
            columns.push(table::column(source, title, lang)?);
        }

        for (index, column) in columns.iter().enumerate() {
            if columns[..index].contains(column) || block == Some(*column) {
                return Err(tr!(lang, "project-repeated", name = titles[index]));
            }
        }
        Ok(Self {
            titles,
            columns,
            block,
        })
    }

    fn factors(&self) -> &[usize] {
        &self.columns[..self.columns.len() - 1]
    }

    fn response(&self) -> usize {
        self.columns[self.columns.len() - 1]
    }

    /// Returns the factors' names in a formula. One that was given by its position, as `#2`, goes
    /// by its header.
    fn factor_names(&self, source: &Table) -> Vec<String> {
        let mut headers = Vec::new();
        for (title, &column) in self.titles.iter().zip(self.factors()) {
            if title.starts_with('#') {
                headers.push(source.title(column));
            } else {
                headers.push(title.clone());
            }
        }
        names::identifiers(&headers)
    }
}
