//! The tests of fitting, and the helpers that they share.

mod by_hand;
mod designs;
mod properties;
mod published;
mod refusals;
mod verdicts;

use super::*;
use crate::testing::assert_close;

/// Makes runs from rows that each hold the factors and then the response.
fn data(rows: &[impl AsRef<[f64]>]) -> Data {
    let column = |index: usize| rows.iter().map(|row| row.as_ref()[index]).collect();
    let factor_count = rows.first().map_or(0, |row| row.as_ref().len() - 1);
    Data {
        factors: (0..factor_count).map(column).collect(),
        response: column(factor_count),
        rows: (0..rows.len()).collect(),
        ..Data::default()
    }
}

/// Makes a run at each of `settings`. `response` is given the index of the run and its settings.
fn runs_at(settings: &[Vec<f64>], response: impl Fn(usize, &[f64]) -> f64) -> Data {
    let mut rows = Vec::new();
    for (run, factors) in settings.iter().enumerate() {
        let mut row = factors.clone();
        row.push(response(run, factors));
        rows.push(row);
    }
    data(&rows)
}

/// Puts the first half of the runs into one block, and the second half into another.
fn in_two_blocks(mut data: Data) -> Data {
    let block_size = data.runs() / 2;
    data.blocks = Blocks {
        names: vec!["A".to_owned(), "B".to_owned()],
        of_run: (0..data.runs()).map(|run| run / block_size).collect(),
    };
    data
}

/// Asks for a whole form, with the factors called x, y, z and w.
fn request(data: &Data, form: Form) -> Request {
    let names = ["x", "y", "z", "w"].map(String::from);
    Request::new(form, &names[..data.factors.len()])
}

fn fit_request(data: &Data, request: &Request) -> Result<Fit, FitError> {
    Fit::new(data, request, &AtomicBool::new(false))
}

fn fit(data: &Data, form: Form) -> Result<Fit, FitError> {
    fit_request(data, &request(data, form))
}

fn typed(text: &str, starts: &[(&str, f64)]) -> Form {
    Form::Formula {
        text: text.to_owned(),
        starts: starts
            .iter()
            .map(|(name, value)| (name.to_string(), *value))
            .collect(),
    }
}

/// Returns the fitted coefficients in the factors' own units.
fn coefficients(fit: &Fit) -> Vec<f64> {
    fit.natural.iter().map(|estimate| estimate.value).collect()
}

#[track_caller]
fn assert_coefficients(fit: &Fit, expected: &[f64], relative: f64) {
    let found = coefficients(fit);
    assert_eq!(found.len(), expected.len());
    for (found, expected) in found.into_iter().zip(expected) {
        assert_close(found, *expected, relative);
    }
}
