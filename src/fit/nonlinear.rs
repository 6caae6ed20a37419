//! Fits a typed formula, by the best of several Levenberg–Marquardt searches.

use std::sync::atomic::AtomicBool;

use nalgebra::DVector;

use super::estimate::estimates;
use super::marquardt::{Minimum, Problem, Strategy};
use super::quality::Statistics;
use super::residual::FittedRun;
use super::typed_formula::TypedFormula;
use super::{Data, Fit, FitError, NamedValue, Part, Request};

/// A parameter starts from this if it is given no start value.
const DEFAULT_START: f64 = 1.0;

/// A bold first step can leap onto a plateau, and a timid one can crawl, so several are tried.
const STRATEGIES: [Strategy; 4] = [
    Strategy {
        first_step: 100.0,
        scale_parameters: true,
    },
    Strategy {
        first_step: 0.1,
        scale_parameters: true,
    },
    Strategy {
        first_step: 1.0,
        scale_parameters: false,
    },
    Strategy {
        first_step: 0.01,
        scale_parameters: false,
    },
];

/// With more runs than this, searches are slow, and the first one that succeeds is taken.
const MOST_RUNS_FOR_ALL_STRATEGIES: usize = 2000;

/// A later search replaces an earlier one only if it cuts the sum of squares by this share.
const LEAST_IMPROVEMENT: f64 = 1e-6;

/// Fits the formula in `text`. `starts` gives start values by the parameter's name.
pub fn fit(
    data: &Data,
    request: &Request,
    text: &str,
    starts: &[(String, f64)],
    cancel: &AtomicBool,
) -> Result<Fit, FitError> {
    let typed = TypedFormula::parse(text, &request.names)?;
    let names = &typed.parameters;
    data.check_enough_runs(names.len())?;

    let start_values = names.iter().map(|name| start_value(name, starts));
    let start = Problem {
        data,
        formula: &typed.formula,
        parameters: DVector::from_iterator(names.len(), start_values),
        cancel,
    };
    if let Some(run) = start.fitted_values().position(|value| !value.is_finite()) {
        return Err(FitError::NotFiniteAtStart {
            row: data.rows[run],
        });
    }

    let minimum = best_minimum(&start, names)?;
    Ok(fit_at(&minimum, request, names))
}

fn start_value(name: &str, starts: &[(String, f64)]) -> f64 {
    match starts.iter().find(|(given, _)| given == name) {
        Some((_, value)) => *value,
        None => DEFAULT_START,
    }
}

/// Returns the lowest minimum at which the runs determine every parameter.
fn best_minimum<'a>(start: &Problem<'a>, names: &[String]) -> Result<Minimum<'a>, FitError> {
    let mut best: Option<Minimum> = None;
    let mut failure = FitError::NoConvergence;

    for strategy in STRATEGIES {
        let found = match start.minimise(strategy) {
            Ok(found) => found,
            Err(FitError::Cancelled) => return Err(FitError::Cancelled),
            Err(_) => continue,
        };

        let determined = &found.linearised.kept;
        if let Some(undetermined) = (0..names.len()).find(|index| !determined.contains(index)) {
            failure = FitError::Inseparable(names[undetermined].clone());
            continue;
        }
        if start.data.runs() > MOST_RUNS_FOR_ALL_STRATEGIES {
            return Ok(found);
        }

        let is_better = match &best {
            Some(best) => found.residual_sum < best.residual_sum * (1.0 - LEAST_IMPROVEMENT),
            None => true,
        };
        if is_better {
            best = Some(found);
        }
    }
    best.ok_or(failure)
}

/// Works out the statistics of the fit, from the problem made linear at its minimum.
fn fit_at(minimum: &Minimum, request: &Request, names: &[String]) -> Fit {
    let problem = &minimum.problem;
    let values = problem.parameters.as_slice();
    let runs = fitted_runs(minimum);
    let statistics = Statistics::new(problem.data, request, &runs, names.len(), &[]);

    let parts: Vec<Part> = names.iter().cloned().map(Part::Parameter).collect();
    let covariance_root = &minimum.linearised.r_inverse * statistics.scatter;
    let natural = estimates(
        &parts,
        values,
        &covariance_root,
        statistics.degrees_of_freedom,
    );

    let mut coefficients = Vec::with_capacity(names.len());
    let mut root_rows = Vec::with_capacity(names.len());
    for (index, name) in names.iter().enumerate() {
        coefficients.push(NamedValue {
            name: name.clone(),
            value: values[index],
        });
        root_rows.push(covariance_root.row(index).iter().copied().collect());
    }

    Fit {
        form: request.form.clone(),
        natural,
        coded: Vec::new(),
        aliased: Vec::new(),
        band: statistics.band(&request.form, root_rows),
        anova: statistics.anova,
        quality: statistics.quality,
        residuals: statistics.residuals,
        stationary: None,
        formula: problem.formula.clone(),
        coefficients,
    }
}

fn fitted_runs(minimum: &Minimum) -> Vec<FittedRun> {
    let data = minimum.problem.data;

    let mut runs = Vec::with_capacity(data.runs());
    for (run, fitted) in minimum.problem.fitted_values().enumerate() {
        let derivatives: Vec<f64> = minimum.jacobian.row(run).iter().copied().collect();
        runs.push(FittedRun {
            response: data.response[run],
            fitted,
            leverage: minimum.linearised.leverage(&derivatives),
        });
    }
    runs
}
