//! A fit as a `Model`, which then works wherever a published one does.

use super::{Data, Fit, FitError};
use crate::bilingual::Bilingual;
use crate::model::formula::Formula;
use crate::model::{Band, Coefficient, Input, Law, Model, Output, Points, Variable};
use crate::units::{Conversion, Span, number};

/// A model keeps at most this many of its runs, evenly picked.
const MOST_POINTS: usize = 1000;

/// A band with a larger number in it has overflowed, or is about to.
const LARGEST_BAND_VALUE: f64 = 1e300;

/// Runs that reach this share of the way to a corner of the ranges count as covering the corners.
const CORNER_SHARE: f64 = 0.8;

/// The variable that a column stands for, and how the column's numbers convert to its unit.
#[derive(Clone, Debug, PartialEq)]
pub struct Meaning {
    pub variable: Variable,
    pub conversion: Conversion,
}

impl Fit {
    /// Makes a model of the fit, in the units of the variables that its columns stand for. `base`
    /// gives the model's names and source, and `points` is the name of its set of runs.
    pub fn publish(
        &self,
        data: &Data,
        factors: &[Meaning],
        response: &Meaning,
        base: Model,
        points: Bilingual,
    ) -> Result<Model, FitError> {
        let mut band_values = self.band.root.iter().flatten().chain([&self.band.scatter]);
        if !band_values.all(|value| value.abs() < LARGEST_BAND_VALUE) {
            return Err(FitError::TooLarge);
        }

        let inputs = factors
            .iter()
            .zip(&data.factors)
            .map(|(meaning, values)| input(meaning, values))
            .collect();

        // These are the formula's variables: the factors, and then the coefficients.
        let mut names = variable_names(factors);
        let mut coefficients = Vec::with_capacity(self.coefficients.len());
        for coefficient in &self.coefficients {
            let name = unused_name(&coefficient.name, &names);
            names.push(name.clone());
            coefficients.push(Coefficient {
                name,
                value: coefficient.value,
                adjustable: None,
            });
        }
        let output = self.output(factors, response, &names)?;

        let mut columns = variable_names(factors);
        columns.push(output.variable.name.clone());
        let points = Points {
            name: points,
            basis: true,
            columns,
            rows: converted_runs(data, factors, response),
        };

        let mut model = Model {
            inputs,
            coefficients,
            outputs: vec![output],
            points: vec![points],
            ..base
        };
        model.edge_of_tests = edge_of_tests(&model);
        Ok(model)
    }

    /// Wraps the fitted formula in conversions: the inputs go to the units of the columns, and the
    /// result comes back from the unit of its column. `names` are the factors' and coefficients'.
    fn output(
        &self,
        factors: &[Meaning],
        response: &Meaning,
        names: &[String],
    ) -> Result<Output, FitError> {
        let mut substitutes: Vec<String> = factors
            .iter()
            .map(|meaning| meaning.conversion.undone(&meaning.variable.name))
            .collect();
        substitutes.extend_from_slice(&names[factors.len()..]);

        let in_column_unit = self.formula.rewritten(&substitutes);
        let text = response.conversion.applied(&in_column_unit);
        let formula = Formula::parse(&text, names).map_err(FitError::Formula)?;

        Ok(Output {
            variable: Variable {
                name: unused_name(&response.variable.name, names),
                ..response.variable.clone()
            },
            law: Law::Formula(formula),
            working: false,
            error: None,
            guard: None,
            band: Some(converted_band(&self.band, response.conversion)),
        })
    }
}

fn variable_names(meanings: &[Meaning]) -> Vec<String> {
    meanings
        .iter()
        .map(|meaning| meaning.variable.name.clone())
        .collect()
}

/// Adds underscores to a name until it is not among those `taken`.
fn unused_name(wanted: &str, taken: &[String]) -> String {
    let mut name = wanted.to_owned();
    while taken.contains(&name) {
        name.push('_');
    }
    name
}

fn input(meaning: &Meaning, values: &[f64]) -> Input {
    let tested = Span::enclosing(values.iter().map(|value| meaning.conversion.apply(*value)));
    let typical = match tested {
        Some(range) if range.width() > 0.0 => rounded_middle(range),
        Some(range) => range.low,
        None => 0.0,
    };

    Input {
        variable: meaning.variable.clone(),
        typical,
        optional: false,
        assumed: false,
        tested,
        shown: None,
        accepted: None,
    }
}

/// Returns the middle of a range, with as few digits as keep it within a ten-thousandth of the
/// range. Rounded star points put the exact middle a little off the design's centre.
fn rounded_middle(range: Span) -> f64 {
    const MOST_DIGITS: usize = 12;

    let middle = range.at(0.5);
    let tolerance = range.width() / 10_000.0;
    for digits in 1..=MOST_DIGITS {
        let rounded = number::round(middle, digits);
        if (rounded - middle).abs() <= tolerance {
            return rounded;
        }
    }
    middle
}

fn converted_band(band: &Band, conversion: Conversion) -> Band {
    match band.log_origin {
        // The scatter of a logarithm is relative, so it has no unit to convert.
        Some(origin) => Band {
            log_origin: Some(conversion.apply(origin)),
            ..band.clone()
        },
        None => Band {
            scatter: band.scatter * conversion.factor,
            ..band.clone()
        },
    }
}

/// Returns a row for each run that the model keeps: its settings, and then its response.
fn converted_runs(data: &Data, factors: &[Meaning], response: &Meaning) -> Vec<Vec<f64>> {
    let stride = data.runs().div_ceil(MOST_POINTS);

    let mut rows = Vec::new();
    for run in (0..data.runs()).step_by(stride) {
        let mut row = Vec::with_capacity(factors.len() + 1);
        for (value, meaning) in data.settings(run).zip(factors) {
            row.push(meaning.conversion.apply(value));
        }
        row.push(response.conversion.apply(data.response[run]));
        rows.push(row);
    }
    rows
}

/// Returns how far the runs reach from the centre, if they stay well short of the corners of the
/// ranges, as composite and Box–Behnken designs do.
fn edge_of_tests(model: &Model) -> Option<f64> {
    // By the measure of `tested_radius_squared`, a corner lies at the number of factors that vary.
    let corner = model
        .inputs
        .iter()
        .filter(|input| !input.is_fixed())
        .count() as f64;
    let reach = model.tested_radius_squared();
    if reach < CORNER_SHARE * corner {
        Some(reach)
    } else {
        None
    }
}
