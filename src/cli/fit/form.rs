//! Reads the form to fit from `--form` and `--degree`, or from `--formula` and `--start`.

use clap::ArgMatches;

use crate::cli::arguments;
use crate::fit::{self, Form, HIGHEST_DEGREE};
use crate::text::{Lang, Naming, tr};
use crate::units::{InputFault, number};

/// The degree of `--form polynomial` when there is no `--degree`.
const DEFAULT_DEGREE: u8 = 2;

/// Returns the form that the arguments ask for, which is the quadratic if they name none.
pub fn read(matches: &ArgMatches, factor_names: &[String], naming: Naming) -> Result<Form, String> {
    match arguments::text(matches, "formula") {
        Some(text) => typed_formula(matches, text, factor_names, naming),
        None => named_form(matches, naming.lang),
    }
}

fn named_form(matches: &ArgMatches, lang: Lang) -> Result<Form, String> {
    let named = arguments::text(matches, "form").and_then(Form::from_id);
    let is_polynomial = matches!(named, Some(Form::Polynomial(_)));
    let degree = arguments::whole(matches, "degree", 1..=usize::from(HIGHEST_DEGREE), lang)?;

    match degree {
        // A degree alone is enough to ask for a polynomial.
        Some(degree) if is_polynomial || named.is_none() => Ok(Form::Polynomial(degree as u8)),
        Some(_) => Err(lang.t("cli-fit-stray-degree").to_owned()),
        None if is_polynomial => Ok(Form::Polynomial(DEFAULT_DEGREE)),
        None => Ok(named.unwrap_or(Form::Quadratic)),
    }
}

fn typed_formula(
    matches: &ArgMatches,
    text: &str,
    factor_names: &[String],
    naming: Naming,
) -> Result<Form, String> {
    let lang = naming.lang;
    let parameters = fit::parameters(text, factor_names).map_err(|error| naming.error(&error))?;
    let starts = start_values(matches, &parameters, lang)?;

    // Every parameter needs a start value, or a misspelt factor would be fitted as a parameter.
    for parameter in &parameters {
        if !starts.iter().any(|(name, _)| name == parameter) {
            let factors = lang.list(factor_names);
            return Err(tr!(
                lang,
                "cli-fit-no-start",
                name = parameter,
                factors = factors
            ));
        }
    }

    Ok(Form::Formula {
        text: text.to_owned(),
        starts,
    })
}

fn start_values(
    matches: &ArgMatches,
    parameters: &[String],
    lang: Lang,
) -> Result<Vec<(String, f64)>, String> {
    let mut starts = Vec::new();
    for (name, typed) in arguments::pairs(matches, "start", lang)? {
        if !parameters.iter().any(|parameter| parameter == name) {
            let known = lang.list(parameters);
            return Err(tr!(
                lang,
                "cli-fit-stray-start",
                found = name,
                known = known
            ));
        }
        let Some(value) = number::parse(typed) else {
            let fault = lang.input_fault(&InputFault::NotANumber, "");
            return Err(format!("--start {name}: {fault}"));
        };
        starts.push((name.to_owned(), value));
    }
    Ok(starts)
}
