//! Everything that follows from one response of an experiment.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::{Experiment, Response};
use crate::bilingual::Bilingual;
use crate::fit::{
    self, Analysis, Data, Finding, Fit, FitError, Form, MOST_FACTORS, Meaning, Request,
};
use crate::model::{Model, Variable};
use crate::table::{CellError, names};
use crate::units::Conversion;

/// Why there is nothing to fit.
#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    Cell(CellError),
    /// The π form finds its factors by their names.
    NeedsColumn(&'static str),
    Factors(FitError),
}

pub struct Outcome {
    /// The factors' columns, and then the response's. The three lists below follow it.
    pub columns: Vec<usize>,
    pub titles: Vec<String>,
    pub units: Vec<String>,
    pub variables: Vec<Variable>,
    pub data: Data,
    pub skipped: Vec<usize>,
    pub analysis: Analysis,
    pub request: Request,
    pub fitted: Result<Fitted, FitError>,
}

pub struct Fitted {
    pub fit: Fit,
    pub findings: Vec<Finding>,
    pub outliers: Vec<usize>,
    /// In the columns' own names and units, for plots and predictions.
    pub model: Arc<Model>,
    /// The runs that are switched off: each row, its response, and what the fit predicts for it.
    pub set_aside: Vec<(usize, f64, f64)>,
}

impl Experiment {
    pub fn outcome(&self, response: &Response, cancel: &AtomicBool) -> Result<Outcome, Obstacle> {
        let table = &self.table;
        let dimensional = response
            .form
            .as_ref()
            .filter(|form| form.is_dimensional())
            .map(fit::dimensional::roles);
        let factors = match dimensional {
            Some(roles) => roles
                .iter()
                .map(|role| table.find(role).map_err(|_| Obstacle::NeedsColumn(role)))
                .collect::<Result<_, _>>()?,
            None if self.factors.is_empty() => return Err(Obstacle::Factors(FitError::NoFactors)),
            None if self.factors.len() > MOST_FACTORS => {
                return Err(Obstacle::Factors(FitError::TooManyFactors));
            }
            None => self.factors.clone(),
        };
        let selection = table
            .select(&factors, response.column, self.block, &self.excluded)
            .map_err(Obstacle::Cell)?;
        let (data, columns) = (selection.data, [&factors[..], &[response.column]].concat());
        let titles: Vec<String> = columns.iter().map(|column| table.title(*column)).collect();
        let identifiers = names::identifiers(&titles);
        let variable = |((column, title), name): ((&usize, &String), &String)| Variable {
            name: name.clone(),
            symbol: name.clone(),
            unit: table.columns[*column].name_and_unit().1.to_owned(),
            quantity: None,
            label: Some(Bilingual::same(title)),
        };
        let variables: Vec<Variable> = columns
            .iter()
            .zip(&titles)
            .zip(&identifiers)
            .map(variable)
            .collect();

        let names = &identifiers[..factors.len()];
        let analysis = Analysis::compare(&data, names, cancel);
        let form = response
            .form
            .clone()
            .or(analysis.recommended.clone())
            .unwrap_or(Form::Linear);
        let intercept = response.intercept || !form.has_terms();
        let request = Request {
            switched_off: response.switched_off.clone(),
            intercept,
            ..Request::new(form, names)
        };
        let fitted = Fit::new(&data, &request, cancel).and_then(|fit| {
            let meanings: Vec<Meaning> = variables
                .iter()
                .map(|it| Meaning {
                    variable: it.clone(),
                    conversion: Conversion::NONE,
                })
                .collect();
            let (inputs, output) = meanings.split_at(factors.len());
            let model = Arc::new(fit.publish(
                &data,
                inputs,
                &output[0],
                Model::default(),
                self.name.clone(),
            )?);
            let set_aside = self.excluded.iter().take(1000).filter_map(|&row| {
                let mut values: Vec<f64> = columns
                    .iter()
                    .map(|it| table.columns[*it].get(row).number())
                    .collect::<Option<_>>()?;
                Some((row, values.pop()?, fit.predict(values)))
            });
            Ok(Fitted {
                findings: fit.findings(&data),
                outliers: fit.outliers(&data),
                set_aside: set_aside.collect(),
                model,
                fit,
            })
        });
        Ok(Outcome {
            units: table.units(&columns),
            columns,
            titles,
            variables,
            data,
            skipped: selection.skipped,
            analysis,
            request,
            fitted,
        })
    }
}
