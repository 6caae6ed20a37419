//! The forms that are linear in their coefficients, as they stand or in logarithms.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::atomic::AtomicBool;

use nalgebra::DVector;

use super::coding::{self, Coding};
use super::exact::Exact;
use super::quality::{self, Summary};
use super::squares::{Solution, Triangle};
use super::written::written;
use super::{
    Alias, Data, Estimate, Fit, FitError, Form, Part, Request, SIGNIFICANT, Stationary, Term, terms,
};
use crate::model::Band;

/// The runs on the scale that is fitted, with the columns of X.
struct Problem<'a> {
    data: &'a Data,
    factors: Vec<Cow<'a, [f64]>>,
    response: Cow<'a, [f64]>,
    codings: Vec<Coding>,
    parts: Vec<Part>,
    aliased: Vec<(Term, Alias)>,
}

pub fn logarithms<'a>(
    values: &'a [f64],
    taken: bool,
    data: &Data,
    factor: Option<usize>,
) -> Result<Cow<'a, [f64]>, FitError> {
    match values.iter().position(|value| taken && *value <= 0.0) {
        Some(run) => Err(FitError::NotPositive {
            row: data.rows[run],
            factor,
        }),
        None if taken => Ok(values.iter().map(|value| value.ln()).collect()),
        None => Ok(values.into()),
    }
}

impl<'a> Problem<'a> {
    fn new(data: &'a Data, request: &Request) -> Result<Self, FitError> {
        let response = logarithms(&data.response, request.form.is_logarithmic(), data, None)?;
        let factors = data
            .factors
            .iter()
            .enumerate()
            .map(|(index, it)| logarithms(it, request.form == Form::Power, data, Some(index)));
        let factors = factors.collect::<Result<Vec<_>, _>>()?;
        let codings = factors
            .iter()
            .map(|values| Coding::of(values, request.intercept))
            .collect();

        let mut parts: Vec<Part> = request
            .intercept
            .then_some(Part::Term(Term::default()))
            .into_iter()
            .collect();
        parts.extend((usize::from(request.intercept)..data.blocks.names.len()).map(Part::Block));
        let (levels, mut aliased) = (terms::levels(data), Vec::new());
        for term in Term::of_form(&request.form, factors.len())?
            .into_iter()
            .filter(|term| !request.switched_off.contains(term))
        {
            match term.0.iter().find(|factor| {
                term.power_of(**factor) + usize::from(request.intercept) > levels[**factor]
            }) {
                Some(&factor) => aliased.push((
                    term,
                    Alias::Levels {
                        factor,
                        count: levels[factor],
                    },
                )),
                None => parts.push(Part::Term(term)),
            }
        }
        // With no run to spare, any form passes through every point and nothing can be said of its error.
        if data.runs() <= parts.len() {
            return Err(FitError::TooFewRuns {
                runs: data.runs(),
                needed: parts.len() + 1,
            });
        }
        Ok(Self {
            data,
            factors,
            response,
            codings,
            parts,
            aliased,
        })
    }

    fn is_in_block(&self, run: usize, block: usize) -> f64 {
        f64::from(self.data.blocks.of_run[run] == block)
    }

    fn fill(&self, run: usize, parts: &[Part], row: &mut [f64]) {
        let mut coded = [0.0; super::MOST_FACTORS];
        for ((coded, values), coding) in coded.iter_mut().zip(&self.factors).zip(&self.codings) {
            *coded = coding.code(values[run]);
        }
        for (entry, part) in row.iter_mut().zip(parts) {
            *entry = match part {
                Part::Term(term) => term.value(&coded),
                Part::Block(block) => self.is_in_block(run, *block),
                Part::Parameter(_) => 0.0,
            };
        }
    }

    fn triangle(&self, cancel: &AtomicBool) -> Result<Triangle, FitError> {
        Triangle::of(self.data.runs(), self.parts.len(), cancel, |run, row| {
            self.fill(run, &self.parts, row);
            row[self.parts.len()] = self.response[run];
        })
    }

    /// In doubled precision, since the terms of a polynomial in natural units can cancel to a tiny part of each.
    fn natural_residual(&self, run: usize, parts: &[Part], values: &DVector<f64>) -> f64 {
        let terms = parts.iter().zip(values).map(|(part, value)| match part {
            Part::Term(term) => term.0.iter().fold(Exact::new(-value), |product, factor| {
                product.times(self.factors[*factor][run])
            }),
            Part::Block(block) => Exact::new(-value * self.is_in_block(run, *block)),
            Part::Parameter(_) => Exact::new(0.0),
        });
        terms
            .fold(Exact::new(self.response[run]), Exact::plus)
            .rounded()
    }
}

pub fn fit(data: &Data, request: &Request, cancel: &AtomicBool) -> Result<Fit, FitError> {
    let problem = Problem::new(data, request)?;
    let solution = problem
        .triangle(cancel)?
        .solve(&(0..problem.parts.len()).collect::<Vec<_>>());
    let parts: Vec<Part> = solution
        .kept
        .iter()
        .map(|column| problem.parts[*column].clone())
        .collect();
    let dropped = problem.parts.iter().filter(|part| !parts.contains(part));
    let dropped = dropped.filter_map(|part| {
        if let Part::Term(term) = part {
            Some((term.clone(), Alias::Confounded))
        } else {
            None
        }
    });
    let mut aliased: Vec<(Term, Alias)> = problem.aliased.iter().cloned().chain(dropped).collect();
    aliased.sort_by_key(|(term, _)| std::cmp::Reverse(term.0.len()));

    let (natural_parts, expansion) = coding::to_natural(&parts, &problem.codings);
    let mut natural = &expansion * &solution.coefficients;
    let (mut row, mut pull) = (vec![0.0; parts.len()], DVector::zeros(parts.len()));
    let mut runs = Vec::with_capacity(data.runs());
    for run in 0..data.runs() {
        problem.fill(run, &parts, &mut row);
        let fitted: f64 = row
            .iter()
            .zip(&solution.coefficients)
            .map(|(x, b)| x * b)
            .sum();
        runs.push((fitted, solution.leverage(&row)));
        let residual = problem.natural_residual(run, &natural_parts, &natural);
        pull.iter_mut()
            .zip(&row)
            .for_each(|(sum, x)| *sum += x * residual);
    }
    // One step of refinement wins back the digits that multiplying out the coded terms lost.
    natural += &expansion * (&solution.root * solution.root.tr_mul(&pull));
    if !natural.iter().all(|value| value.is_finite()) {
        return Err(FitError::TooLarge);
    }

    let sources: Vec<_> = parts
        .iter()
        .zip(solution.sums_of_squares.iter().copied())
        .collect();
    let summary = Summary::new(
        data,
        &problem.response,
        &runs,
        request,
        parts.len(),
        &sources,
    );
    let natural_root = expansion * &solution.root * summary.scatter;
    let mut natural_estimates = quality::estimates(
        &natural_parts,
        natural.as_slice(),
        &natural_root,
        summary.freedom,
    );
    let coded = quality::estimates(
        &parts,
        solution.coefficients.as_slice(),
        &(&solution.root * summary.scatter),
        summary.freedom,
    );
    if let Some(constant) = natural_estimates
        .first_mut()
        .filter(|_| request.form.is_logarithmic() && request.intercept)
    {
        *constant = Estimate {
            value: constant.value.exp(),
            error: constant.value.exp() * constant.error,
            ..constant.clone()
        };
    }
    let (formula, coefficients, root) =
        written(request, data, &natural_parts, &natural, &natural_root)?;
    Ok(Fit {
        form: request.form.clone(),
        natural: natural_estimates,
        stationary: Stationary::of(&coded, &problem.codings, data),
        coded,
        aliased,
        band: Band {
            t: quality::student(summary.freedom),
            scatter: summary.scatter,
            root,
            log_origin: request.form.is_logarithmic().then_some(0.0),
        },
        anova: summary.anova,
        quality: summary.quality,
        residuals: summary.residuals,
        formula,
        coefficients,
    })
}

/// Takes out the least significant term until all are significant. A term stays as long as a higher one holds it.
/// Gives every term that is then off.
pub fn eliminate_backward(
    data: &Data,
    request: &Request,
    cancel: &AtomicBool,
) -> Result<BTreeSet<Term>, FitError> {
    let problem = Problem::new(data, request)?;
    let (triangle, mut off) = (problem.triangle(cancel)?, request.switched_off.clone());
    let mut wanted: Vec<usize> = (0..problem.parts.len()).collect();
    // A term that could not be separated must not come back in the place of one that is taken out.
    let separable = triangle.solve(&wanted).kept;
    let term_of = |column: &usize| {
        if let Part::Term(term) = &problem.parts[*column] {
            Some(term).filter(|it| !it.0.is_empty())
        } else {
            None
        }
    };
    off.extend(
        wanted
            .iter()
            .filter(|column| !separable.contains(column))
            .filter_map(term_of)
            .cloned(),
    );
    wanted = separable;
    loop {
        let Solution {
            kept,
            coefficients,
            root,
            residual_sum,
            ..
        } = triangle.solve(&wanted);
        let freedom = data.runs() - kept.len();
        let parts: Vec<Part> = kept
            .iter()
            .map(|column| problem.parts[*column].clone())
            .collect();
        let estimates = quality::estimates(
            &parts,
            coefficients.as_slice(),
            &(root * (residual_sum / freedom as f64).sqrt()),
            freedom,
        );
        let removable = kept
            .iter()
            .zip(&estimates)
            .filter_map(|(column, estimate)| Some((*column, term_of(column)?, estimate.p)));
        let removable = removable.filter(|(_, term, p)| {
            *p > SIGNIFICANT && !kept.iter().filter_map(term_of).any(|it| term.is_within(it))
        });
        let Some((column, term, _)) = removable.max_by(|one, other| one.2.total_cmp(&other.2))
        else {
            return Ok(off);
        };
        off.insert(term.clone());
        wanted.retain(|it| *it != column);
    }
}
