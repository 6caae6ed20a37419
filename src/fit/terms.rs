//! The terms of a polynomial, and why the runs may not be able to determine one.

use super::{FitError, Form, HIGHEST_DEGREE};

/// A term is a product of factors, listed in order and with repeats: `[]` is the intercept,
/// `[0, 1]` is A·B, and `[1, 1]` is B².
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(pub Vec<usize>);

/// One factor of a term, with the power that it is raised to.
#[derive(Clone, Copy)]
pub struct Power {
    pub factor: usize,
    pub exponent: usize,
}

/// The reason why the runs cannot determine a term.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Alias {
    /// The factor has only this many different values.
    Levels { factor: usize, count: usize },
    /// Over these runs, the term is a combination of earlier terms.
    Confounded,
}

impl Term {
    pub const INTERCEPT: Self = Self(Vec::new());

    /// Returns the factors that are multiplied, in order and with repeats.
    pub fn factors(&self) -> &[usize] {
        &self.0
    }

    /// Returns each different factor with its exponent.
    pub fn powers(&self) -> impl Iterator<Item = Power> {
        let groups = self.0.chunk_by(|one, other| one == other);
        groups.map(|repeats| Power {
            factor: repeats[0],
            exponent: repeats.len(),
        })
    }

    /// Returns the sum of the exponents: 2 for both A·B and A².
    pub fn degree(&self) -> usize {
        self.0.len()
    }

    pub fn exponent_of(&self, factor: usize) -> usize {
        self.0.iter().filter(|other| **other == factor).count()
    }

    pub fn is_intercept(&self) -> bool {
        self.0.is_empty()
    }

    /// Tells whether the term multiplies different factors.
    pub fn is_interaction(&self) -> bool {
        self.0.first() != self.0.last()
    }

    /// Tells whether the term is a part of `other`, as A is of A·B and of A².
    pub fn is_within(&self, other: &Self) -> bool {
        let is_covered = |&factor: &usize| self.exponent_of(factor) <= other.exponent_of(factor);
        self != other && self.0.iter().all(is_covered)
    }

    /// Multiplies the term by a factor, which must not come before any that it has.
    pub(super) fn times(&self, factor: usize) -> Self {
        Self([self.factors(), &[factor]].concat())
    }

    /// Returns the term's value, given a value for each factor.
    pub fn value(&self, settings: &[f64]) -> f64 {
        self.0.iter().map(|factor| settings[*factor]).product()
    }

    /// Writes the term as in a formula: `A*B` or `A^2`. The intercept is an empty string.
    pub fn spelled(&self, names: &[impl AsRef<str>]) -> String {
        let mut pieces = Vec::new();
        for Power { factor, exponent } in self.powers() {
            let name = names[factor].as_ref();
            if exponent == 1 {
                pieces.push(name.to_owned());
            } else {
                pieces.push(format!("{name}^{exponent}"));
            }
        }
        pieces.join("*")
    }

    /// Returns all of a form's terms but the intercept, lower degrees first.
    pub fn of_form(form: &Form, factors: usize) -> Result<Vec<Self>, FitError> {
        let linear = (0..factors).map(|factor| Self(vec![factor]));
        let squares = (0..factors).map(|factor| Self(vec![factor, factor]));
        let interactions = pairs(factors).map(Self);

        match form {
            Form::Polynomial(_) if factors != 1 => Err(FitError::FactorCount(form.clone(), 1)),
            Form::Polynomial(degree) => {
                let degree = usize::from(*degree.min(&HIGHEST_DEGREE));
                Ok((1..=degree)
                    .map(|exponent| Self(vec![0; exponent]))
                    .collect())
            }
            Form::Interactions => Ok(linear.chain(interactions).collect()),
            Form::Quadratic => Ok(linear.chain(interactions).chain(squares).collect()),
            Form::Linear
            | Form::Power
            | Form::Exponential
            | Form::DimensionalRoughness
            | Form::DimensionalTemperature
            | Form::Formula { .. } => Ok(linear.collect()),
        }
    }
}

/// Returns every pair of different factors: `[0, 1]`, `[0, 2]`, `[1, 2]`.
pub fn pairs(factor_count: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..factor_count).flat_map(move |first| {
        let later_factors = first + 1..factor_count;
        later_factors.map(move |second| vec![first, second])
    })
}

/// Counts the different values of a factor, but no further than any form needs.
pub fn count_levels(values: &[f64]) -> usize {
    let mut seen = Vec::new();
    for value in values {
        if seen.len() <= usize::from(HIGHEST_DEGREE) && !seen.contains(value) {
            seen.push(*value);
        }
    }
    seen.len()
}
