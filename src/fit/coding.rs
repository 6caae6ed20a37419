//! Factors centred and scaled to run from −1 to 1, and the way back to their own units.

use std::collections::BTreeMap;

use nalgebra::DMatrix;

use super::{Part, Term};
use crate::units::Span;

/// The coding of one factor: coded = (value − centre) / half_range.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coding {
    centre: f64,
    half_range: f64,
}

impl Coding {
    /// Codes the lowest of `values` as −1 and the highest as 1.
    pub fn centred(values: &[f64]) -> Self {
        let range = range_of(values);
        Self::new(range.at(0.5), range.width() / 2.0)
    }

    /// Only scales the values. Centring would give an intercept to a model that must have none.
    pub fn through_origin(values: &[f64]) -> Self {
        let range = range_of(values);
        Self::new(0.0, range.low.abs().max(range.high.abs()))
    }

    fn new(centre: f64, half_range: f64) -> Self {
        // A constant factor has no range to divide by.
        let half_range = if half_range > 0.0 { half_range } else { 1.0 };
        Self { centre, half_range }
    }

    pub fn code(self, value: f64) -> f64 {
        (value - self.centre) / self.half_range
    }

    pub fn decode(self, coded: f64) -> f64 {
        self.centre + coded * self.half_range
    }
}

/// Returns the range from the lowest of `values` to the highest.
pub fn range_of(values: &[f64]) -> Span {
    Span::enclosing(values.iter().copied()).unwrap_or(Span::new(0.0, 0.0))
}

/// A coded model multiplied out into the factors' own units.
pub struct Expansion {
    /// The parts in natural units. A coded A² brings A with it even when coded A is switched off,
    /// so there may be more of these than of the coded parts.
    pub parts: Vec<Part>,
    /// This matrix times the coded coefficients gives the coefficients of `parts`.
    pub matrix: DMatrix<f64>,
}

impl Expansion {
    pub fn new(coded_parts: &[Part], codings: &[Coding]) -> Self {
        let sums: Vec<Vec<WeightedPart>> = coded_parts
            .iter()
            .map(|part| expand(part, codings))
            .collect();

        let mut parts = coded_parts.to_vec();
        for summand in sums.iter().flatten() {
            if !parts.contains(&summand.part) {
                parts.push(summand.part.clone());
            }
        }

        let matrix = DMatrix::from_fn(parts.len(), coded_parts.len(), |natural, coded| {
            sums[coded]
                .iter()
                .filter(|summand| summand.part == parts[natural])
                .map(|summand| summand.weight)
                .sum()
        });
        Self { parts, matrix }
    }
}

struct WeightedPart {
    part: Part,
    weight: f64,
}

/// Writes a coded part as a sum of natural ones.
fn expand(part: &Part, codings: &[Coding]) -> Vec<WeightedPart> {
    match part {
        Part::Term(term) => multiply_out(term, codings)
            .into_iter()
            .map(|(term, weight)| WeightedPart {
                part: Part::Term(term),
                weight,
            })
            .collect(),
        Part::Block(_) | Part::Parameter(_) => vec![WeightedPart {
            part: part.clone(),
            weight: 1.0,
        }],
    }
}

/// Multiplies out Π (x − centre) / half_range, and returns the weight of each natural term.
fn multiply_out(coded: &Term, codings: &[Coding]) -> BTreeMap<Term, f64> {
    let mut weights = BTreeMap::from([(Term::INTERCEPT, 1.0)]);
    for &factor in coded.factors() {
        let Coding { centre, half_range } = codings[factor];
        for (term, weight) in std::mem::take(&mut weights) {
            *weights.entry(term.times(factor)).or_default() += weight / half_range;
            if centre != 0.0 {
                *weights.entry(term).or_default() -= weight * centre / half_range;
            }
        }
    }
    weights
}
