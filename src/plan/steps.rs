//! The best regime that a machine with a gearbox can be set to.

use super::{Limit, Operation, Regime};

/// Tries every pair of steps: rounding each value alone can break a limit or lose output.
pub fn best_setting(operation: &Operation, limits: &[Limit], optimum: Regime) -> Option<Regime> {
    let (n_steps, s_steps) = (&operation.machine.n_steps, &operation.machine.s_steps);
    let candidates: Vec<[f64; 2]> = match (n_steps.is_empty(), s_steps.is_empty()) {
        (true, true) => return Some(optimum),
        (false, false) => n_steps.iter().flat_map(|&n| s_steps.iter().map(move |&s| [n, s])).collect(),
        (false, true) => n_steps.iter().map(|&n| [n, highest(limits, n, |a1, a2| (a1, a2))]).collect(),
        (true, false) => s_steps.iter().map(|&s| [highest(limits, s, |a1, a2| (a2, a1)), s]).collect(),
    };
    candidates
        .into_iter()
        .map(|[n, s]| operation.regime(n, s))
        .filter(|regime| !limits.iter().any(|limit| limit.is_broken_by(*regime)))
        .reduce(|best, next| {
            let gain = best.time / next.time - 1.0;
            if gain > 1e-9 || (gain > -1e-9 && next.s > best.s) { next } else { best }
        })
}

/// The highest value of the stepless variable with the other one held. `order` puts the held one's exponent first.
fn highest(limits: &[Limit], held: f64, order: fn(f64, f64) -> (f64, f64)) -> f64 {
    let bounds = limits.iter().filter_map(|Limit { plane, .. }| {
        let (of_held, of_free) = order(plane.a1, plane.a2);
        (of_free > 0.0).then(|| (plane.b - of_held * held.ln()) / of_free)
    });
    bounds.fold(f64::INFINITY, f64::min).exp()
}
