//! Backward elimination: dropping the terms that are not significant, one at a time.

use std::collections::BTreeSet;
use std::sync::atomic::AtomicBool;

use super::design_matrix::DesignMatrix;
use super::estimate::estimates;
use super::least_squares::Solution;
use super::{Data, FitError, Part, Request, SIGNIFICANT, Term};

/// Takes out the least significant term until all are significant, and returns every term that is
/// then switched off. A term stays as long as a higher one contains it, as A·B contains A.
pub fn eliminate_backward(
    data: &Data,
    request: &Request,
    cancel: &AtomicBool,
) -> Result<BTreeSet<Term>, FitError> {
    let matrix = DesignMatrix::new(data, request)?;
    let triangle = matrix.triangle(cancel)?;
    let mut switched_off = request.switched_off.clone();

    // A confounded term is switched off, or it could come back in place of one that is taken out.
    let mut columns = triangle.solve_all().kept;
    for (column, part) in matrix.parts.iter().enumerate() {
        if let Some(term) = part.factor_term()
            && !columns.contains(&column)
        {
            switched_off.insert(term.clone());
        }
    }

    while let Some(weakest) = weakest_term(&matrix, triangle.solve(columns.clone())) {
        columns.retain(|column| *column != weakest.column);
        switched_off.insert(weakest.term);
    }
    Ok(switched_off)
}

/// A term that is not significant, and that no other term of the model contains.
struct Removable {
    term: Term,
    column: usize,
    p: f64,
}

/// Returns the removable term with the highest p-value.
fn weakest_term(matrix: &DesignMatrix, solution: Solution) -> Option<Removable> {
    let parts = matrix.parts_of(&solution.kept);
    let degrees_of_freedom = matrix.response.len() - parts.len();
    let scatter = (solution.residual_sum / degrees_of_freedom as f64).sqrt();
    let estimates = estimates(
        &parts,
        solution.coefficients.as_slice(),
        &(solution.r_inverse * scatter),
        degrees_of_freedom,
    );

    let is_contained = |term: &Term| {
        let mut others = parts.iter().filter_map(Part::factor_term);
        others.any(|other| term.is_within(other))
    };
    let mut removable = Vec::new();
    for (&column, estimate) in solution.kept.iter().zip(&estimates) {
        if let Some(term) = estimate.part.factor_term()
            && estimate.p > SIGNIFICANT
            && !is_contained(term)
        {
            removable.push(Removable {
                term: term.clone(),
                column,
                p: estimate.p,
            });
        }
    }
    removable
        .into_iter()
        .max_by(|one, other| one.p.total_cmp(&other.p))
}
