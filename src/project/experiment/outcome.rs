//! Everything that follows from one response of an experiment: its runs, its fit and the verdict.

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

/// At most this many of the runs that are switched off are predicted, to be plotted.
const MOST_EXCLUDED_RUNS: usize = 1000;

/// The reason why there is nothing to fit.
#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    /// A cell of a factor or of the response cannot be read as a number.
    Cell(CellError),
    /// A π form finds its factors by their names, and no column has this one.
    NeedsColumn(&'static str),
    /// There are no factors, or too many.
    Fit(FitError),
}

/// The runs of one response, the comparison of forms on them, and the fit of the chosen form.
pub struct Outcome {
    /// The factors' columns, and then the response's. `titles`, `units` and `variables` are in the
    /// same order.
    pub columns: Vec<usize>,
    pub titles: Vec<String>,
    pub units: Vec<String>,
    pub variables: Vec<Variable>,
    pub data: Data,
    /// The rows that were left out because they lack a value.
    pub skipped: Vec<usize>,
    pub analysis: Analysis,
    pub request: Request,
    pub fitted: Result<Fitted, FitError>,
}

/// A fit that succeeded, with what is shown of it.
pub struct Fitted {
    pub fit: Fit,
    pub findings: Vec<Finding>,
    /// The rows of the runs that are far from the fit, in order.
    pub outliers: Vec<usize>,
    /// The fit as a model in the columns' own names and units, for plots and predictions.
    pub model: Arc<Model>,
    pub excluded_runs: Vec<ExcludedRun>,
}

/// A run that is switched off, with what the fit predicts for it.
pub struct ExcludedRun {
    pub row: usize,
    pub measured: f64,
    pub predicted: f64,
}

impl Experiment {
    /// Compares the usual forms for a response, and fits the one that it asks for. It gives up soon
    /// after `cancel` is set.
    pub fn outcome(&self, response: &Response, cancel: &AtomicBool) -> Result<Outcome, Obstacle> {
        let factors = self.factor_columns(response)?;
        let selection = self
            .table
            .select(&factors, response.column, self.block, &self.excluded)
            .map_err(Obstacle::Cell)?;
        let data = selection.data;

        let mut columns = factors.clone();
        columns.push(response.column);
        let titles: Vec<String> = columns
            .iter()
            .map(|column| self.table.title(*column))
            .collect();
        let units = self.table.units(&columns);
        let identifiers = names::identifiers(&titles);
        let variables = variables(&identifiers, &titles, &units);

        let factor_names = &identifiers[..factors.len()];
        let analysis = Analysis::compare(&data, factor_names, cancel);
        let request = response.request(&analysis, factor_names);
        let fitted = Fit::new(&data, &request, cancel).and_then(|fit| {
            let model = self.model_of(&fit, &data, &variables)?;
            Ok(Fitted {
                findings: fit.findings(&data),
                outliers: fit.outliers(&data),
                model: Arc::new(model),
                excluded_runs: self.excluded_runs(&fit, &columns),
                fit,
            })
        });

        Ok(Outcome {
            columns,
            titles,
            units,
            variables,
            data,
            skipped: selection.skipped,
            analysis,
            request,
            fitted,
        })
    }

    /// A π form takes the columns that have the names it needs, whatever roles they were given.
    fn factor_columns(&self, response: &Response) -> Result<Vec<usize>, Obstacle> {
        if let Some(form) = &response.form
            && form.is_dimensional()
        {
            let find = |name| {
                self.table
                    .find(name)
                    .map_err(|_| Obstacle::NeedsColumn(name))
            };
            return fit::dimensional::roles(form)
                .into_iter()
                .map(find)
                .collect();
        }

        if self.factors.is_empty() {
            return Err(Obstacle::Fit(FitError::NoFactors));
        }
        if self.factors.len() > MOST_FACTORS {
            return Err(Obstacle::Fit(FitError::TooManyFactors));
        }
        Ok(self.factors.clone())
    }

    /// `variables` are the factors', and then the response's.
    fn model_of(&self, fit: &Fit, data: &Data, variables: &[Variable]) -> Result<Model, FitError> {
        let unconverted = |variable: &Variable| Meaning {
            variable: variable.clone(),
            conversion: Conversion::NONE,
        };
        let factor_count = data.factors.len();
        let factors: Vec<Meaning> = variables[..factor_count].iter().map(unconverted).collect();
        let response = unconverted(&variables[factor_count]);

        fit.publish(
            data,
            &factors,
            &response,
            Model::default(),
            self.name.clone(),
        )
    }

    fn excluded_runs(&self, fit: &Fit, columns: &[usize]) -> Vec<ExcludedRun> {
        let rows = self.excluded.iter().take(MOST_EXCLUDED_RUNS);
        rows.filter_map(|row| self.excluded_run(fit, columns, *row))
            .collect()
    }

    /// Returns `None` if the row lacks a number in any of `columns`, the last being the response.
    fn excluded_run(&self, fit: &Fit, columns: &[usize], row: usize) -> Option<ExcludedRun> {
        let number_in = |column: &usize| self.table.columns[*column].get(row).number();
        let (response, factors) = columns.split_last()?;
        let settings: Vec<f64> = factors.iter().map(number_in).collect::<Option<_>>()?;

        Some(ExcludedRun {
            row,
            measured: number_in(response)?,
            predicted: fit.predict(settings),
        })
    }
}

impl Response {
    /// Asks for the chosen form, or else the recommended one, or else the linear one.
    fn request(&self, analysis: &Analysis, factor_names: &[String]) -> Request {
        let preferred = self.form.as_ref().or(analysis.recommended.as_ref());
        let form = preferred.cloned().unwrap_or(Form::Linear);

        Request {
            names: factor_names.to_vec(),
            switched_off: self.switched_off.clone(),
            // Only a sum of terms can go without an intercept.
            intercept: self.intercept || !form.has_terms(),
            form,
        }
    }
}

fn variables(identifiers: &[String], titles: &[String], units: &[String]) -> Vec<Variable> {
    let mut variables = Vec::with_capacity(identifiers.len());
    for (index, name) in identifiers.iter().enumerate() {
        variables.push(Variable {
            name: name.clone(),
            symbol: name.clone(),
            unit: units[index].clone(),
            quantity: None,
            label: Some(Bilingual::same(&titles[index])),
        });
    }
    variables
}
