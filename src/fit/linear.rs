//! Fits the forms that are linear in their coefficients, as they stand or in logarithms.
//!
//! The problem is solved in coded factors, where it is well conditioned, and the result is then
//! multiplied out into the factors' own units.

use std::cmp::Reverse;
use std::sync::atomic::AtomicBool;

use nalgebra::DVector;

use super::anova::Contribution;
use super::coding::Expansion;
use super::design_matrix::DesignMatrix;
use super::equation::Equation;
use super::estimate::estimates;
use super::least_squares::Solution;
use super::quality::Statistics;
use super::residual::FittedRun;
use super::{Alias, Data, Estimate, Fit, FitError, Part, Request, Stationary, Term};

pub fn fit(data: &Data, request: &Request, cancel: &AtomicBool) -> Result<Fit, FitError> {
    let matrix = DesignMatrix::new(data, request)?;
    let solution = matrix.triangle(cancel)?.solve_all();
    let parts = matrix.parts_of(&solution.kept);

    let expansion = Expansion::new(&parts, &matrix.codings);
    let Refined {
        natural_values,
        runs,
    } = refine(&matrix, &parts, &solution, &expansion)?;

    let contributions = contributions(&parts, &solution);
    let statistics = Statistics::new(data, request, &runs, parts.len(), &contributions);

    let coded_root = &solution.r_inverse * statistics.scatter;
    let coded = estimates(
        &parts,
        solution.coefficients.as_slice(),
        &coded_root,
        statistics.degrees_of_freedom,
    );

    let natural_root = expansion.matrix * &solution.r_inverse * statistics.scatter;
    let mut natural = estimates(
        &expansion.parts,
        natural_values.as_slice(),
        &natural_root,
        statistics.degrees_of_freedom,
    );
    if request.form.is_logarithmic() {
        undo_logarithm_of_intercept(&mut natural);
    }

    let equation = Equation::new(
        request,
        data,
        &expansion.parts,
        &natural_values,
        &natural_root,
    )?;
    Ok(Fit {
        form: request.form.clone(),
        natural,
        stationary: Stationary::of(&coded, &matrix.codings, data),
        coded,
        aliased: aliased_terms(&matrix, &parts),
        band: statistics.band(&request.form, equation.covariance_root),
        anova: statistics.anova,
        quality: statistics.quality,
        residuals: statistics.residuals,
        formula: equation.formula,
        coefficients: equation.coefficients,
    })
}

struct Refined {
    natural_values: DVector<f64>,
    runs: Vec<FittedRun>,
}

/// Finds the coefficients in natural units. Multiplying out the coded terms loses digits, and one
/// step of iterative refinement wins them back. The same pass over the rows of X gives each run's
/// fitted value and leverage.
fn refine(
    matrix: &DesignMatrix,
    parts: &[Part],
    solution: &Solution,
    expansion: &Expansion,
) -> Result<Refined, FitError> {
    let mut natural_values = &expansion.matrix * &solution.coefficients;

    let mut runs = Vec::with_capacity(matrix.response.len());
    let mut row = vec![0.0; parts.len()];
    // This is Xᵀ·e, where e holds the residuals of the model in natural units.
    let mut gradient = DVector::zeros(parts.len());
    for (run, &response) in matrix.response.iter().enumerate() {
        matrix.fill_row(run, parts, &mut row);
        runs.push(FittedRun {
            response,
            fitted: solution.fitted(&row),
            leverage: solution.leverage(&row),
        });

        let residual = matrix.natural_residual(run, &expansion.parts, &natural_values);
        for (sum, x) in gradient.iter_mut().zip(&row) {
            *sum += x * residual;
        }
    }

    // The least-squares fit to those residuals is R⁻¹·R⁻ᵀ·Xᵀ·e.
    let coded_correction = &solution.r_inverse * solution.r_inverse.tr_mul(&gradient);
    natural_values += &expansion.matrix * coded_correction;
    if !natural_values.iter().all(|value| value.is_finite()) {
        return Err(FitError::TooLarge);
    }
    Ok(Refined {
        natural_values,
        runs,
    })
}

fn contributions<'a>(parts: &'a [Part], solution: &Solution) -> Vec<Contribution<'a>> {
    parts
        .iter()
        .zip(&solution.sums_of_squares)
        .map(|(part, &sum)| Contribution { part, sum })
        .collect()
}

/// A logarithmic form fits ln c, but it is c that is shown. Its error follows to first order, and
/// its t and p stay those of ln c.
fn undo_logarithm_of_intercept(estimates: &mut [Estimate]) {
    if let Some(intercept) = estimates.first_mut()
        && intercept.part.is_intercept()
    {
        intercept.value = intercept.value.exp();
        intercept.error *= intercept.value;
    }
}

/// Lists the terms that were asked for but are not among the `kept` parts, higher degrees first.
fn aliased_terms(matrix: &DesignMatrix, kept: &[Part]) -> Vec<(Term, Alias)> {
    let mut aliased = matrix.aliased.clone();
    for part in &matrix.parts {
        if let Part::Term(term) = part
            && !kept.contains(part)
        {
            aliased.push((term.clone(), Alias::Confounded));
        }
    }

    aliased.sort_by_key(|(term, _)| Reverse(term.degree()));
    aliased
}
