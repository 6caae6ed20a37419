//! `cutbench fit`: fits a model to a table.

use std::collections::BTreeSet;
use std::sync::atomic::AtomicBool;

use clap::{ArgAction, ArgMatches, Command};
use serde_json::{Map, Value, json};

use super::arguments::{self, flag, option};
use super::{Report, Status, output, table};
use crate::fit::{self, Analysis, Estimate, Fit, FitError, Form, Origin, Part, Request};
use crate::table::names;
use crate::text::{Lang, Naming, tr};
use crate::units::{InputFault, number};

pub fn command(lang: Lang) -> Command {
    let forms = Form::all().map(|form| form.id());
    arguments::command("fit", lang)
        .args([
            option("response", "COL", lang.t("cli-fit-response")).required(true),
            option("factors", "A,B", lang.t("cli-fit-factors")).required(true),
            arguments::choice(
                "form",
                forms[..forms.len() - 1].iter().copied(),
                lang.t("cli-fit-form"),
            ),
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
    let (import, text) = (table::read(matches, lang)?, |name| {
        arguments::text(matches, name)
    });
    let source = &import.table;
    let typed = table::split_names(source, text("factors").unwrap_or_default());
    let titles = [
        &typed[..],
        &[text("response").unwrap_or_default().to_owned()],
    ]
    .concat();
    let block = text("block")
        .map(|name| table::column(source, name, lang))
        .transpose()?;
    let columns = titles
        .iter()
        .map(|name| table::column(source, name, lang))
        .collect::<Result<Vec<_>, _>>()?;
    if let Some(twice) = (0..columns.len()).find(|index| {
        columns[..*index].contains(&columns[*index]) || block == Some(columns[*index])
    }) {
        return Err(tr!(lang, "project-repeated", name = titles[twice]));
    }
    let (response, row_number) = (columns[typed.len()], |row: usize| import.row_numbers[row]);
    let selection = source.select(&columns[..typed.len()], response, block, &BTreeSet::new());
    let selection =
        selection.map_err(|error| lang.cell_error(&error, source, row_number(error.row)))?;
    let (data, units) = (&selection.data, &source.units(&columns));
    let naming = Naming {
        lang,
        titles: &titles,
        data,
        units,
        row_number: &row_number,
    };

    // A factor that was given by its position goes by its header in a formula.
    let headers = typed.iter().zip(&columns).map(|(name, column)| {
        if name.starts_with('#') {
            source.title(*column)
        } else {
            name.clone()
        }
    });
    let identifiers = names::identifiers(&headers.collect::<Vec<_>>());
    let (never, explain) = (AtomicBool::new(false), |error: FitError| {
        naming.error(&error)
    });
    let form = form(matches, &identifiers, naming)?;
    let mut request = Request {
        intercept: !matches.get_flag("no-intercept") || !form.has_terms(),
        ..Request::new(form, &identifiers)
    };
    let mut fit = Fit::new(data, &request, &never).map_err(explain)?;
    if matches.get_flag("backward") && request.form.has_terms() {
        request.switched_off = fit::eliminate_backward(data, &request, &never).map_err(explain)?;
        fit = Fit::new(data, &request, &never).map_err(explain)?;
    }

    let mut warnings = table::warnings(&import, &columns, lang);
    warnings.extend(
        (!selection.skipped.is_empty()).then(|| ("skipped", naming.skipped(&selection.skipped))),
    );
    let mut verdict = Vec::new();
    for (words, warning) in fit
        .findings(data)
        .iter()
        .map(|finding| naming.finding(finding))
    {
        match warning {
            Some((code, _)) => warnings.push((code, words)),
            None => verdict.push(words),
        }
    }
    let mut report = Report {
        text: describe(&fit, naming, &verdict),
        json: to_json(&fit, naming),
        status: Status::Done,
    };
    report.json["skipped"] = selection
        .skipped
        .iter()
        .map(|row| row_number(*row))
        .collect();
    report.json["verdict"] = json!(verdict);
    if matches.get_flag("compare") {
        compare(
            &Analysis::compare(data, &identifiers, &never),
            naming,
            &mut report,
        );
    }
    Ok(report.with_warnings(warnings))
}

fn form(matches: &ArgMatches, factors: &[String], naming: Naming) -> Result<Form, String> {
    let lang = naming.lang;
    if let Some(text) = arguments::text(matches, "formula") {
        let parameters = fit::parameters(text, factors).map_err(|error| naming.error(&error))?;
        let start = |(name, typed): (&str, &str)| match number::parse(typed) {
            _ if !parameters.iter().any(|known| known == name) => Err(tr!(
                lang,
                "cli-fit-stray-start",
                found = name,
                known = lang.list(&parameters)
            )),
            Some(value) => Ok((name.to_owned(), value)),
            None => Err(format!(
                "--start {name}: {}",
                lang.input_fault(&InputFault::NotANumber, "")
            )),
        };
        let starts = arguments::pairs(matches, "start", lang)?
            .into_iter()
            .map(start)
            .collect::<Result<Vec<_>, _>>()?;
        // A misspelt factor would otherwise be fitted as a parameter.
        return match parameters
            .iter()
            .find(|name| !starts.iter().any(|(known, _)| known == *name))
        {
            Some(name) => Err(tr!(
                lang,
                "cli-fit-no-start",
                name = name,
                factors = lang.list(factors)
            )),
            None => Ok(Form::Formula {
                text: text.to_owned(),
                starts,
            }),
        };
    }
    let named = Form::all()
        .into_iter()
        .find(|form| Some(form.id()) == arguments::text(matches, "form"));
    match (
        named,
        arguments::whole(matches, "degree", 1..=fit::HIGHEST_DEGREE.into(), lang)?,
    ) {
        (None | Some(Form::Polynomial(_)), Some(degree)) => Ok(Form::Polynomial(degree as u8)),
        (Some(Form::Polynomial(_)), None) => Ok(Form::Polynomial(2)),
        (_, Some(_)) => Err(lang.t("cli-fit-stray-degree").to_owned()),
        (named, None) => Ok(named.unwrap_or(Form::Quadratic)),
    }
}

fn to_json(fit: &Fit, naming: Naming) -> Value {
    let constant = if fit.form.is_logarithmic() && !naming.titles.iter().any(|title| title == "c") {
        "c"
    } else {
        "intercept"
    };
    let key = |part: &Part| match part {
        Part::Term(term) if term.0.is_empty() => constant.to_owned(),
        Part::Term(term) => term.spelled(naming.titles),
        Part::Block(block) => format!("block[{}]", naming.data.blocks.names[*block]),
        Part::Parameter(name) => name.clone(),
    };
    let detailed = |estimates: &[Estimate]| {
        let entry = |it: &Estimate| {
            (
                key(&it.part),
                json!({ "value": it.value, "error": it.error, "t": it.t, "p": it.p }),
            )
        };
        estimates.iter().map(entry).collect::<Map<_, _>>()
    };
    let anova = fit.anova.0.iter().map(|line| {
        let (f, p) = line.test.unzip();
        json!({ "source": line.origin.id(), "df": line.freedom, "ss": line.sum, "ms": line.mean(), "f": f, "p": p })
    });
    let point = fit.stationary.as_ref().map(|it| {
        it.settings
            .iter()
            .map(|(factor, x)| (naming.titles[*factor].clone(), json!(x)))
            .collect::<Map<_, _>>()
    });
    json!({
        "n": naming.data.runs(),
        "form": fit.form.id(),
        "coefficients": fit.natural.iter().map(|it| (key(&it.part), json!(it.value))).collect::<Map<_, _>>(),
        "aliased": fit.aliased.iter().map(|(term, _)| term.spelled(naming.titles)).collect::<Vec<_>>(),
        "r2": fit.quality.r2,
        "r2_adjusted": fit.quality.r2_adjusted,
        "r2_predicted": fit.quality.r2_predicted,
        "mean_error": fit.quality.mean_error,
        "worst_error": fit.quality.worst_error,
        "lack_of_fit": fit.anova.test(Origin::LackOfFit).map(|(f, p)| json!({ "f": f, "p": p })),
        "stationary_point": point,
        "stationary_kind": fit.stationary.as_ref().map(|it| it.shape.id()),
        "natural": detailed(&fit.natural),
        "coded": detailed(&fit.coded),
        "anova": anova.collect::<Vec<_>>(),
    })
}

fn describe(fit: &Fit, naming: Naming, verdict: &[String]) -> String {
    let lang = naming.lang;
    let estimates = |title: &str, estimates: &[Estimate]| {
        if estimates.is_empty() {
            String::new()
        } else {
            format!("{title}\n{}\n", output::table(&naming.estimates(estimates)))
        }
    };
    let figures = naming
        .figures(fit)
        .map(|(name, value)| vec![name.to_owned(), value]);
    let stationary = fit.stationary.iter().map(|point| naming.stationary(point));
    let closing: String = verdict
        .iter()
        .cloned()
        .chain(stationary)
        .map(|line| format!("  {line}\n"))
        .collect();
    format!(
        "{}\n{}\n{}{}{}\n{}\n{closing}",
        lang.form(&fit.form),
        output::table(&figures),
        estimates(lang.t("estimates-natural"), &fit.natural),
        estimates(lang.t("estimates-coded"), &fit.coded),
        lang.t("anova-title"),
        output::table(&lang.anova(&fit.anova)),
    )
}

fn compare(analysis: &Analysis, naming: Naming, report: &mut Report) {
    let lang = naming.lang;
    let scored = || {
        analysis
            .candidates
            .iter()
            .filter_map(|it| Some((&it.form, it.score.as_ref().ok()?)))
    };
    let heading = [""]
        .into_iter()
        .chain(lang.score_headings().map(|(name, _)| name))
        .map(str::to_owned)
        .collect();
    let rows = scored().map(|(form, score)| {
        let star = if analysis.recommended.as_ref() == Some(form) {
            " ★"
        } else {
            ""
        };
        [lang.form(form) + star]
            .into_iter()
            .chain(lang.score(score))
            .collect()
    });
    report.text += &format!(
        "\n{}",
        output::table(&[heading].into_iter().chain(rows).collect::<Vec<_>>())
    );
    report.json["recommended"] = json!(analysis.recommended.as_ref().map(Form::id));
    let entry = |(form, score): (&Form, &fit::Score)| {
        let quality = score.quality;
        json!({ "form": form.id(), "r2": quality.own_r2, "r2_predicted": quality.own_r2_predicted, "mean_error": quality.mean_error })
    };
    report.json["forms"] = scored().map(entry).collect();
}
