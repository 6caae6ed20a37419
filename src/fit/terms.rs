//! The terms of a polynomial, and why a design may not be able to carry one.

use super::{Data, FitError, Form, HIGHEST_DEGREE};

/// The factors that are multiplied, in order and with repeats: `[]` is the intercept, and `[1, 1]` is B².
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(pub Vec<usize>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Alias {
    /// The factor has only this many different values.
    Levels { factor: usize, count: usize },
    /// Over these runs it is a combination of earlier terms.
    Confounded,
}

impl Term {
    pub fn power_of(&self, factor: usize) -> usize {
        self.0.iter().filter(|it| **it == factor).count()
    }

    pub fn is_interaction(&self) -> bool {
        self.0.first() != self.0.last()
    }

    /// Whether it is a part of `other`, as A is of A·B and of A².
    pub fn is_within(&self, other: &Self) -> bool {
        self != other
            && self
                .0
                .iter()
                .all(|factor| self.power_of(*factor) <= other.power_of(*factor))
    }

    pub fn value(&self, settings: &[f64]) -> f64 {
        self.0.iter().map(|factor| settings[*factor]).product()
    }

    /// `A*B` or `A^2`. The intercept is empty.
    pub fn spelled(&self, names: &[impl AsRef<str>]) -> String {
        let powers = self
            .0
            .chunk_by(|one, other| one == other)
            .map(|run| match run.len() {
                1 => names[run[0]].as_ref().to_owned(),
                power => format!("{}^{power}", names[run[0]].as_ref()),
            });
        powers.collect::<Vec<_>>().join("*")
    }

    /// All of a form's terms but the intercept, lower orders first.
    pub fn of_form(form: &Form, factors: usize) -> Result<Vec<Self>, FitError> {
        let linear = (0..factors).map(|factor| Self(vec![factor]));
        let pairs = (0..factors)
            .flat_map(|one| (one + 1..factors).map(move |other| Self(vec![one, other])));
        Ok(match form {
            Form::Polynomial(_) if factors != 1 => {
                return Err(FitError::FactorCount(form.clone(), 1));
            }
            Form::Polynomial(degree) => (1..=usize::from(*degree.min(&HIGHEST_DEGREE)))
                .map(|power| Self(vec![0; power]))
                .collect(),
            Form::Interactions => linear.chain(pairs).collect(),
            Form::Quadratic => linear
                .chain(pairs)
                .chain((0..factors).map(|factor| Self(vec![factor; 2])))
                .collect(),
            _ => linear.collect(),
        })
    }
}

/// How many different values each factor has, counted no further than any form needs.
pub fn levels(data: &Data) -> Vec<usize> {
    let count = |values: &Vec<f64>| {
        let mut seen = Vec::new();
        for value in values {
            if seen.len() <= usize::from(HIGHEST_DEGREE) && !seen.contains(value) {
                seen.push(*value);
            }
        }
        seen.len()
    };
    data.factors.iter().map(count).collect()
}
