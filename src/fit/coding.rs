//! Factors centred and scaled to run from −1 to 1, and the way back to their own units.

use nalgebra::DMatrix;

use super::{Part, Term};
use crate::units::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coding {
    pub centre: f64,
    pub half: f64,
}

impl Coding {
    /// A model through the origin cannot be centred: that would give it an intercept.
    pub fn of(values: &[f64], centred: bool) -> Self {
        let span = Span::around(values.iter().copied()).unwrap_or(Span::new(0.0, 0.0));
        let (centre, half) = if centred {
            (span.at(0.5), span.width() / 2.0)
        } else {
            (0.0, span.low.abs().max(span.high.abs()))
        };
        Self {
            centre,
            half: if half > 0.0 { half } else { 1.0 },
        }
    }

    pub fn code(self, value: f64) -> f64 {
        (value - self.centre) / self.half
    }
}

/// The parts in natural units, and the matrix that takes coded coefficients to theirs. A coded A² brings A with it
/// even when coded A is switched off, so there may be more parts than before.
pub fn to_natural(coded: &[Part], codings: &[Coding]) -> (Vec<Part>, DMatrix<f64>) {
    let expand = |part: &Part| match part {
        Part::Term(term) => expansion(term, codings)
            .into_iter()
            .map(|(term, weight)| (Part::Term(term), weight))
            .collect(),
        other => vec![(other.clone(), 1.0)],
    };
    let expansions: Vec<Vec<(Part, f64)>> = coded.iter().map(expand).collect();
    let mut parts = coded.to_vec();
    for (part, _) in expansions.iter().flatten() {
        if !parts.contains(part) {
            parts.push(part.clone());
        }
    }
    let weight = |row: usize, column: usize| {
        expansions[column]
            .iter()
            .filter(|(part, _)| *part == parts[row])
            .map(|it| it.1)
            .sum()
    };
    let matrix = DMatrix::from_fn(parts.len(), coded.len(), weight);
    (parts, matrix)
}

/// Multiplies out Π (x − centre)/half.
fn expansion(term: &Term, codings: &[Coding]) -> Vec<(Term, f64)> {
    let mut sum = std::collections::BTreeMap::from([(Term::default(), 1.0)]);
    for &factor in &term.0 {
        let Coding { centre, half } = codings[factor];
        for (term, weight) in std::mem::take(&mut sum) {
            *sum.entry(Term([&term.0[..], &[factor]].concat()))
                .or_default() += weight / half;
            if centre != 0.0 {
                *sum.entry(term).or_default() -= weight * centre / half;
            }
        }
    }
    sum.into_iter().collect()
}
