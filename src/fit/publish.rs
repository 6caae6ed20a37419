//! A fit as a `Model`, which then works wherever a published one does.

use super::{Data, Fit, FitError};
use crate::bilingual::Bilingual;
use crate::model::formula::Formula;
use crate::model::{Band, Coefficient, Input, Law, Model, Output, Points, Variable};
use crate::units::{Conversion, Span, number};

/// A model keeps at most this many of its runs, evenly picked.
const MOST_POINTS: usize = 1000;

/// What a column is, and how its numbers become those of that variable.
#[derive(Clone, Debug, PartialEq)]
pub struct Meaning {
    pub variable: Variable,
    pub conversion: Conversion,
}

/// With as few digits as keep it within a ten-thousandth of the range: rounded star points put the middle a little off.
fn round_middle(span: Span) -> f64 {
    let mut candidates = (1..=12).map(|digits| number::round(span.at(0.5), digits));
    candidates
        .find(|it| (it - span.at(0.5)).abs() <= span.width() / 10_000.0)
        .unwrap_or(span.at(0.5))
}

impl Fit {
    /// `base` gives the names and the source, and `points` names the runs.
    pub fn publish(
        &self,
        data: &Data,
        factors: &[Meaning],
        response: &Meaning,
        base: Model,
        points: Bilingual,
    ) -> Result<Model, FitError> {
        if !self
            .band
            .root
            .iter()
            .flatten()
            .chain([&self.band.scatter])
            .all(|it| it.abs() < 1e300)
        {
            return Err(FitError::TooLarge);
        }
        let input = |(meaning, values): (&Meaning, &Vec<f64>)| {
            let tested = Span::around(values.iter().map(|value| meaning.conversion.apply(*value)));
            let typical = tested.map_or(0.0, |span| {
                if span.width() > 0.0 {
                    round_middle(span)
                } else {
                    span.low
                }
            });
            Input {
                variable: meaning.variable.clone(),
                typical,
                optional: false,
                assumed: false,
                tested,
                shown: None,
                accepted: None,
            }
        };
        let mut names: Vec<String> = factors
            .iter()
            .map(|meaning| meaning.variable.name.clone())
            .collect();
        let mut unused = |wanted: &str| {
            let mut name = wanted.to_owned();
            while names.contains(&name) {
                name.push('_');
            }
            names.push(name.clone());
            name
        };
        let coefficients: Vec<Coefficient> = self
            .coefficients
            .iter()
            .map(|(name, value)| Coefficient {
                name: unused(name),
                value: *value,
                adjustable: None,
            })
            .collect();
        let variable = Variable {
            name: unused(&response.variable.name),
            ..response.variable.clone()
        };

        let in_column_units = factors
            .iter()
            .map(|meaning| meaning.conversion.undone(&meaning.variable.name));
        let substitutes: Vec<String> = in_column_units
            .chain(coefficients.iter().map(|it| it.name.clone()))
            .collect();
        let text = response
            .conversion
            .applied(&self.formula.rewritten(&substitutes));
        let scale = if self.band.log_origin.is_some() {
            1.0
        } else {
            response.conversion.factor
        };
        let log_origin = self
            .band
            .log_origin
            .map(|origin| response.conversion.apply(origin));
        let output = Output {
            variable,
            law: Law::Formula(
                Formula::parse(&text, &names[..names.len() - 1]).map_err(FitError::Formula)?,
            ),
            working: false,
            error: None,
            guard: None,
            band: Some(Band {
                scatter: self.band.scatter * scale,
                log_origin,
                ..self.band.clone()
            }),
        };

        let row = |run: usize| {
            let values = data.settings(run).chain([data.response[run]]);
            values
                .zip(factors.iter().chain([response]))
                .map(|(value, meaning)| meaning.conversion.apply(value))
                .collect()
        };
        let columns = factors
            .iter()
            .map(|it| it.variable.name.clone())
            .chain([output.variable.name.clone()])
            .collect();
        let rows = (0..data.runs())
            .step_by(data.runs().div_ceil(MOST_POINTS))
            .map(row)
            .collect();
        let points = Points {
            name: points,
            basis: true,
            columns,
            rows,
        };
        let inputs = factors.iter().zip(&data.factors).map(input).collect();
        let mut model = Model {
            inputs,
            coefficients,
            outputs: vec![output],
            ..base
        };
        model.points = vec![points];
        // A corner lies at the number of factors. Composite and Box–Behnken designs stay well short of that.
        let corner = model
            .inputs
            .iter()
            .filter(|input| !input.is_fixed())
            .count() as f64;
        model.edge_of_tests = Some(model.reach_of_tests()).filter(|reach| *reach < 0.8 * corner);
        Ok(model)
    }
}
