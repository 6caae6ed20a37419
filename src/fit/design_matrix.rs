//! The matrix X of a form that is linear in its coefficients, and the response y that it is fitted
//! to.

use std::borrow::Cow;
use std::sync::atomic::AtomicBool;

use nalgebra::DVector;

use super::coding::Coding;
use super::double_double::DoubleDouble;
use super::least_squares::Triangle;
use super::{Alias, Data, FitError, Form, MOST_FACTORS, Part, Request, Term, terms};

/// X has a row for each run and a column for each part of the model. It is never stored whole: its
/// rows are worked out as they are needed.
pub struct DesignMatrix<'a> {
    data: &'a Data,
    /// The factors on the scale that is fitted. A power law has their logarithms.
    factors: Vec<Cow<'a, [f64]>>,
    /// The response on the scale that is fitted.
    pub response: Cow<'a, [f64]>,
    pub codings: Vec<Coding>,
    /// The part of the model that each column stands for.
    pub parts: Vec<Part>,
    /// The terms that got no column, because a factor has too few levels for them.
    pub aliased: Vec<(Term, Alias)>,
}

impl<'a> DesignMatrix<'a> {
    pub fn new(data: &'a Data, request: &Request) -> Result<Self, FitError> {
        let response = if request.form.is_logarithmic() {
            Cow::from(data.ln_response()?)
        } else {
            Cow::from(&data.response)
        };
        let factors = factors_to_fit(data, &request.form)?;

        let mut codings = Vec::with_capacity(factors.len());
        for values in &factors {
            if request.intercept {
                codings.push(Coding::centred(values));
            } else {
                codings.push(Coding::through_origin(values));
            }
        }

        let level_counts: Vec<usize> = data
            .factors
            .iter()
            .map(|values| terms::count_levels(values))
            .collect();
        let mut parts = constant_parts(data, request);
        let mut aliased = Vec::new();
        for term in Term::of_form(&request.form, factors.len())? {
            if request.switched_off.contains(&term) {
                continue;
            }
            match lack_of_levels(&term, &level_counts, request) {
                Some(alias) => aliased.push((term, alias)),
                None => parts.push(Part::Term(term)),
            }
        }
        data.check_enough_runs(parts.len())?;

        Ok(Self {
            data,
            factors,
            response,
            codings,
            parts,
            aliased,
        })
    }

    /// Returns the parts that these columns stand for.
    pub fn parts_of(&self, columns: &[usize]) -> Vec<Part> {
        columns
            .iter()
            .map(|column| self.parts[*column].clone())
            .collect()
    }

    /// Writes a run's coded value of each of `parts` into the start of `row`.
    pub fn fill_row(&self, run: usize, parts: &[Part], row: &mut [f64]) {
        let mut coded = [0.0; MOST_FACTORS];
        for ((level, values), coding) in coded.iter_mut().zip(&self.factors).zip(&self.codings) {
            *level = coding.code(values[run]);
        }

        for (entry, part) in row.iter_mut().zip(parts) {
            *entry = match part {
                Part::Term(term) => term.value(&coded),
                Part::Block(block) => self.block_indicator(run, *block),
                Part::Parameter(_) => 0.0,
            };
        }
    }

    pub fn triangle(&self, cancel: &AtomicBool) -> Result<Triangle, FitError> {
        let columns = self.parts.len();
        Triangle::new(self.data.runs(), columns, cancel, |run, row| {
            self.fill_row(run, &self.parts, row);
            row[columns] = self.response[run];
        })
    }

    /// Returns a run's residual from a model in natural units. It works in doubled precision, since
    /// the terms of a polynomial in natural units can cancel to a tiny part of each.
    pub fn natural_residual(&self, run: usize, parts: &[Part], coefficients: &DVector<f64>) -> f64 {
        let mut residual = DoubleDouble::new(self.response[run]);
        for (part, coefficient) in parts.iter().zip(coefficients) {
            let negated_part = match part {
                Part::Term(term) => {
                    let mut product = DoubleDouble::new(-coefficient);
                    for &factor in term.factors() {
                        product = product.times(self.factors[factor][run]);
                    }
                    product
                }
                Part::Block(block) => {
                    DoubleDouble::new(-coefficient * self.block_indicator(run, *block))
                }
                Part::Parameter(_) => DoubleDouble::new(0.0),
            };
            residual = residual.plus(negated_part);
        }
        residual.rounded()
    }

    fn block_indicator(&self, run: usize, block: usize) -> f64 {
        if self.data.blocks.of_run[run] == block {
            1.0
        } else {
            0.0
        }
    }
}

fn factors_to_fit<'a>(data: &'a Data, form: &Form) -> Result<Vec<Cow<'a, [f64]>>, FitError> {
    let mut factors = Vec::with_capacity(data.factors.len());
    for (factor, values) in data.factors.iter().enumerate() {
        if *form == Form::Power {
            factors.push(Cow::from(data.ln_factor(factor)?));
        } else {
            factors.push(Cow::from(values));
        }
    }
    Ok(factors)
}

/// Returns the intercept and the blocks' offsets. An intercept stands for the first block too.
fn constant_parts(data: &Data, request: &Request) -> Vec<Part> {
    let block_count = data.blocks.names.len();
    if !request.intercept {
        return (0..block_count).map(Part::Block).collect();
    }

    let mut parts = vec![Part::Term(Term::INTERCEPT)];
    parts.extend((1..block_count).map(Part::Block));
    parts
}

/// Finds a factor with too few levels for the term. Aⁿ needs n levels of A, and one more if there
/// is an intercept.
fn lack_of_levels(term: &Term, level_counts: &[usize], request: &Request) -> Option<Alias> {
    for &factor in term.factors() {
        let mut needed = term.exponent_of(factor);
        if request.intercept {
            needed += 1;
        }

        let count = level_counts[factor];
        if count < needed {
            return Some(Alias::Levels { factor, count });
        }
    }
    None
}
