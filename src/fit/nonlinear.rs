//! A typed formula, fitted by Levenberg–Marquardt with exact derivatives.

use std::sync::atomic::{AtomicBool, Ordering};

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt, TerminationReason};
use nalgebra::{DMatrix, DVector, Dyn, Owned};

use super::quality::{self, Summary};
use super::squares::{Solution, Triangle};
use super::{Data, Fit, FitError, MOST_PARAMETERS, Part, Request};
use crate::model::formula::{Formula, FormulaError, FormulaFault};
use crate::model::{Band, Dual};

/// Evaluations of the formula over all runs, for each parameter. Hard problems need several hundred.
const PATIENCE: usize = 1500;

/// In place of a residual that is not finite, so that the step which gave it is turned down and a shorter one tried.
const REJECTED: f64 = 1e100;

pub fn parse(text: &str, factors: &[String]) -> Result<(Formula, Vec<String>), FitError> {
    let mut names = factors.to_vec();
    while names.len() <= factors.len() + MOST_PARAMETERS {
        match Formula::parse(text, &names) {
            Ok(_) if names.len() == factors.len() => return Err(FitError::NoParameters),
            Ok(_) if Formula::parse(text, &names[factors.len()..]).is_ok() => {
                let fault = misspelt(text, factors, &names[factors.len()..]);
                return Err(fault.unwrap_or_else(|| FitError::NoFactorInFormula(factors.to_vec())));
            }
            Ok(formula) => return Ok((formula, names.split_off(factors.len()))),
            Err(FormulaError {
                fault: FormulaFault::UnknownName(name),
                ..
            }) => names.push(name),
            Err(error) => return Err(FitError::Formula(error)),
        }
    }
    Err(FitError::TooManyParameters)
}

fn misspelt(text: &str, factors: &[String], parameters: &[String]) -> Option<FitError> {
    let is_unused = |factor: &&String| {
        let others: Vec<&String> = factors
            .iter()
            .chain(parameters)
            .filter(|name| name != factor)
            .collect();
        Formula::parse(text, &others).is_ok()
    };
    let pairs = factors.iter().filter(is_unused).filter_map(|factor| {
        let typed = parameters
            .iter()
            .find(|name| name.to_lowercase() == factor.to_lowercase())?;
        Some([typed.clone(), factor.clone()])
    });
    Some(pairs.collect::<Vec<_>>())
        .filter(|pairs| !pairs.is_empty())
        .map(FitError::Misspelt)
}

/// `F` may well be a parameter beside a factor `f`, so that is called a slip only when the fit fails.
pub fn blame_spelling(error: FitError, text: &str, factors: &[String]) -> FitError {
    match (&error, parse(text, factors)) {
        (FitError::Inseparable(_) | FitError::NoConvergence, Ok((_, parameters))) => {
            misspelt(text, factors, &parameters).unwrap_or(error)
        }
        _ => error,
    }
}

#[derive(Clone)]
struct Problem<'a> {
    data: &'a Data,
    formula: &'a Formula,
    parameters: DVector<f64>,
    cancel: &'a AtomicBool,
}

impl Problem<'_> {
    fn values(&self, run: usize, values: &mut Vec<f64>) {
        values.clear();
        values.extend(
            self.data
                .settings(run)
                .chain(self.parameters.iter().copied()),
        );
    }

    fn fitted(&self) -> impl Iterator<Item = f64> {
        let mut values = Vec::new();
        (0..self.data.runs()).map(move |run| {
            self.values(run, &mut values);
            self.formula.evaluate(&values)
        })
    }

    fn slopes(&self) -> DMatrix<f64> {
        let (mut values, mut duals) = (Vec::new(), Vec::new());
        DMatrix::from_fn(self.data.runs(), self.parameters.len(), |run, parameter| {
            self.values(run, &mut values);
            duals.clear();
            duals.extend(Dual::seeded(&values, self.data.factors.len() + parameter));
            Some(self.formula.evaluate(&duals).slope)
                .filter(|slope| slope.is_finite())
                .unwrap_or(0.0)
        })
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, parameters: &DVector<f64>) {
        self.parameters.copy_from(parameters);
    }

    fn params(&self) -> DVector<f64> {
        self.parameters.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        let residuals = self
            .fitted()
            .zip(&self.data.response)
            .map(|(fitted, y)| Some(fitted - y).filter(|it| it.abs() < REJECTED));
        (!self.cancel.load(Ordering::Relaxed)).then(|| {
            DVector::from_iterator(self.data.runs(), residuals.map(|it| it.unwrap_or(REJECTED)))
        })
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        Some(self.slopes())
    }
}

/// Where a search ended, and the linear problem there.
struct Attempt<'a> {
    problem: Problem<'a>,
    sum: f64,
    slopes: DMatrix<f64>,
    solution: Solution,
}

fn attempt<'a>(
    start: &Problem<'a>,
    first_step: f64,
    scaled: bool,
) -> Result<Attempt<'a>, FitError> {
    // A long table gets fewer steps, so that a hopeless search ends in seconds.
    let patience =
        (20_000_000 / (start.data.runs() * start.parameters.len().pow(2))).clamp(20, PATIENCE);
    let search = LevenbergMarquardt::new()
        .with_tol(f64::EPSILON)
        .with_patience(patience)
        .with_stepbound(first_step)
        .with_scale_diag(scaled);
    let (problem, report) = search.minimize(start.clone());
    match report.termination {
        TerminationReason::User(_) => return Err(FitError::Cancelled),
        TerminationReason::NoImprovementPossible(_) => {}
        other if other.was_successful() => {}
        _ => return Err(FitError::NoConvergence),
    }
    let (slopes, count) = (problem.slopes(), problem.parameters.len());
    let residuals = problem.residuals().ok_or(FitError::Cancelled)?;
    let triangle = Triangle::of(slopes.nrows(), count, start.cancel, |run, row| {
        row.iter_mut()
            .zip(slopes.row(run).iter().chain([&residuals[run]]))
            .for_each(|(entry, value)| *entry = *value);
    });
    let solution = triangle
        .map_err(|error| {
            if error == FitError::Cancelled {
                error
            } else {
                FitError::NoConvergence
            }
        })?
        .solve(&(0..count).collect::<Vec<_>>());
    // At a true minimum, one more linear step would gain nothing. A search can also stall short of one.
    let (sum, scale) = (
        residuals.norm_squared(),
        problem.data.response.iter().map(|y| y * y).sum::<f64>(),
    );
    let stalled = solution.sums_of_squares.iter().sum::<f64>() > 1e-4 * sum + 1e-20 * scale;
    if stalled || residuals.amax() >= REJECTED {
        Err(FitError::NoConvergence)
    } else {
        Ok(Attempt {
            problem,
            sum,
            slopes,
            solution,
        })
    }
}

pub fn fit(
    data: &Data,
    request: &Request,
    text: &str,
    starts: &[(String, f64)],
    cancel: &AtomicBool,
) -> Result<Fit, FitError> {
    let (formula, names) = parse(text, &request.names)?;
    if data.runs() <= names.len() {
        return Err(FitError::TooFewRuns {
            runs: data.runs(),
            needed: names.len() + 1,
        });
    }
    let start_of = |name: &String| {
        starts
            .iter()
            .find(|(known, _)| known == name)
            .map_or(1.0, |(_, value)| *value)
    };
    let start = Problem {
        data,
        formula: &formula,
        parameters: DVector::from_iterator(names.len(), names.iter().map(start_of)),
        cancel,
    };
    if let Some(run) = start.fitted().position(|fitted| !fitted.is_finite()) {
        return Err(FitError::NotFiniteAtStart {
            row: data.rows[run],
        });
    }

    // A bold first step can leap onto a plateau, and a timid one can crawl, so a short table is searched several ways.
    let (mut best, mut fault): (Option<Attempt>, _) = (None, FitError::NoConvergence);
    for (first_step, scaled) in [(100.0, true), (0.1, true), (1.0, false), (0.01, false)] {
        match attempt(&start, first_step, scaled) {
            Err(FitError::Cancelled) => return Err(FitError::Cancelled),
            Err(_) => {}
            Ok(found) => {
                match (0..names.len()).find(|index| !found.solution.kept.contains(index)) {
                    Some(loose) => fault = FitError::Inseparable(names[loose].clone()),
                    None if best
                        .as_ref()
                        .is_none_or(|best| found.sum < best.sum * (1.0 - 1e-6)) =>
                    {
                        best = Some(found)
                    }
                    None => {}
                }
            }
        }
        if best.is_some() && data.runs() > 2000 {
            break;
        }
    }
    let Attempt {
        problem,
        slopes,
        solution,
        ..
    } = best.ok_or(fault)?;

    let leverage =
        |run: usize| solution.leverage(&slopes.row(run).iter().copied().collect::<Vec<_>>());
    let runs: Vec<(f64, f64)> = problem
        .fitted()
        .enumerate()
        .map(|(run, fitted)| (fitted, leverage(run)))
        .collect();
    let summary = Summary::new(data, &data.response, &runs, request, names.len(), &[]);
    let (parts, root): (Vec<Part>, _) = (
        names.iter().cloned().map(Part::Parameter).collect(),
        &solution.root * summary.scatter,
    );
    let rows = root
        .row_iter()
        .map(|row| row.iter().copied().collect())
        .collect();
    Ok(Fit {
        form: request.form.clone(),
        natural: quality::estimates(
            &parts,
            problem.parameters.as_slice(),
            &root,
            summary.freedom,
        ),
        coded: Vec::new(),
        aliased: Vec::new(),
        band: Band {
            t: quality::student(summary.freedom),
            scatter: summary.scatter,
            root: rows,
            log_origin: None,
        },
        anova: summary.anova,
        quality: summary.quality,
        residuals: summary.residuals,
        stationary: None,
        coefficients: names
            .into_iter()
            .zip(problem.parameters.iter().copied())
            .collect(),
        formula: formula.clone(),
    })
}
