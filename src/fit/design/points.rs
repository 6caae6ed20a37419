//! The points of the standard designs, in coded levels: each factor's range is −1 to 1.

use crate::fit::terms;

/// The factors that Box and Behnken (1960) vary together in their design for six factors.
const TRIPLES_OF_SIX: [[usize; 3]; 6] = [
    [0, 1, 3],
    [1, 2, 4],
    [2, 3, 5],
    [0, 3, 4],
    [1, 4, 5],
    [0, 2, 5],
];

/// The factors that they vary together in their design for seven factors.
const TRIPLES_OF_SEVEN: [[usize; 3]; 7] = [
    [3, 4, 5],
    [0, 5, 6],
    [1, 4, 6],
    [0, 1, 3],
    [2, 3, 6],
    [0, 2, 4],
    [1, 2, 5],
];

/// Returns every combination of evenly spaced levels from −1 to 1. The first factor changes fastest.
pub fn lattice(factors: usize, levels: usize) -> impl Iterator<Item = Vec<f64>> {
    let run_count = levels.pow(factors as u32);
    (0..run_count).map(move |run| {
        let mut point = Vec::with_capacity(factors);
        for factor in 0..factors {
            // Written in base `levels`, the number of the run has a digit for each factor.
            let digit = run / levels.pow(factor as u32) % levels;
            point.push(2.0 * digit as f64 / (levels - 1) as f64 - 1.0);
        }
        point
    })
}

/// Returns the points at −α and α on each factor's axis.
pub fn star_points(factor_count: usize, alpha: f64) -> Vec<Vec<f64>> {
    let mut points = Vec::new();
    for factor in 0..factor_count {
        for level in [-alpha, alpha] {
            let mut point = vec![0.0; factor_count];
            point[factor] = level;
            points.push(point);
        }
    }
    points
}

/// Returns a Box–Behnken design without its centre points. Each set of factors in turn takes every
/// combination of −1 and 1, with the other factors at the centre.
pub fn box_behnken(factor_count: usize) -> Vec<Vec<f64>> {
    let varied_together = match factor_count {
        6 => TRIPLES_OF_SIX.map(Vec::from).to_vec(),
        7 => TRIPLES_OF_SEVEN.map(Vec::from).to_vec(),
        _ => terms::pairs(factor_count).collect(),
    };

    let mut points = Vec::new();
    for varied in varied_together {
        for corner in lattice(varied.len(), 2) {
            let mut point = vec![0.0; factor_count];
            for (&factor, level) in varied.iter().zip(corner) {
                point[factor] = level;
            }
            points.push(point);
        }
    }
    points
}
