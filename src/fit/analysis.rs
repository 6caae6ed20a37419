//! The forms side by side, and the one to recommend.

use std::sync::atomic::AtomicBool;

use super::{Data, Fit, FitError, Form, Origin, Part, Quality, Request, SIGNIFICANT};

/// A form with more terms must cut the error of prediction by more than this share to be worth them.
const WORTH: f64 = 0.05;

#[derive(Clone, Debug, PartialEq)]
pub struct Score {
    pub quality: Quality,
    /// How many terms it has beside the intercept, and how many of those pass Student's test.
    pub terms: usize,
    pub significant: usize,
    /// Fisher's F for the model and its p-value; then the same for the lack of fit.
    pub fisher: Option<(f64, f64)>,
    pub lack_of_fit: Option<(f64, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Candidate {
    pub form: Form,
    pub score: Result<Score, FitError>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Analysis {
    pub candidates: Vec<Candidate>,
    pub recommended: Option<Form>,
}

impl Fit {
    pub fn score(&self) -> Score {
        let estimates = if self.coded.is_empty() {
            &self.natural
        } else {
            &self.coded
        };
        let terms = estimates.iter().filter(|it| {
            !matches!(&it.part, Part::Block(_)) && it.part != Part::Term(Default::default())
        });
        Score {
            quality: self.quality,
            terms: terms.clone().count(),
            significant: terms.filter(|estimate| estimate.p < SIGNIFICANT).count(),
            fisher: self.anova.test(Origin::Model),
            lack_of_fit: self.anova.test(Origin::LackOfFit),
        }
    }
}

impl Analysis {
    /// Recommends the form that best predicts runs which it has not seen, or a simpler one that is nearly as good.
    pub fn compare(data: &Data, names: &[String], cancel: &AtomicBool) -> Self {
        let forms = match data.factors.len() {
            1 => [
                Form::Linear,
                Form::Quadratic,
                Form::Polynomial(3),
                Form::Power,
                Form::Exponential,
            ],
            _ => [
                Form::Linear,
                Form::Interactions,
                Form::Quadratic,
                Form::Power,
                Form::Exponential,
            ],
        };
        let fit = |form: &Form| {
            Fit::new(data, &Request::new(form.clone(), names), cancel).map(|fit| fit.score())
        };
        let candidates: Vec<Candidate> = forms
            .into_iter()
            .map(|form| Candidate {
                score: fit(&form),
                form,
            })
            .collect();

        let miss = |score: &Score| {
            score
                .quality
                .own_r2_predicted
                .map_or(f64::MAX / 2.0, |r2| (1.0 - r2).max(1e-20).sqrt())
        };
        let scored = || {
            candidates
                .iter()
                .filter_map(|it| Some((&it.form, it.score.as_ref().ok()?)))
        };
        let least = scored()
            .map(|(_, score)| miss(score))
            .fold(f64::INFINITY, f64::min);
        let good_enough = scored().filter(|(_, score)| miss(score) <= least * (1.0 + WORTH));
        let best = good_enough.min_by(|(_, one), (_, other)| {
            one.terms
                .cmp(&other.terms)
                .then(miss(one).total_cmp(&miss(other)))
        });
        Self {
            recommended: best.map(|(form, _)| form.clone()),
            candidates,
        }
    }
}
