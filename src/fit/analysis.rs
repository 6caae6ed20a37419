//! The forms side by side, and the one to recommend.

use std::sync::atomic::AtomicBool;

use super::anova::FTest;
use super::{Data, Fit, FitError, Form, Part, Quality, Request, SIGNIFICANT, Source};

/// A form with more terms must cut the error of prediction by more than this share to be preferred.
const REQUIRED_GAIN: f64 = 0.05;

/// Forms that leave less than this share of the variation unpredicted are all equally exact.
const LEAST_UNPREDICTED: f64 = 1e-20;

/// The error given to a form whose predictions cannot be tested. It ranks last, but stays finite
/// when `REQUIRED_GAIN` is added.
const UNTESTED_ERROR: f64 = f64::MAX / 2.0;

/// The figures by which one form is compared with another.
#[derive(Clone, Debug, PartialEq)]
pub struct Score {
    pub quality: Quality,
    /// The number of terms, not counting the intercept and the blocks.
    pub terms: usize,
    /// The number of those terms that pass Student's test.
    pub significant: usize,
    pub model_test: Option<FTest>,
    pub lack_of_fit_test: Option<FTest>,
}

impl Score {
    /// Returns the root-mean-square error of predicting unseen runs, relative to the spread of the
    /// response.
    fn prediction_error(&self) -> f64 {
        match self.quality.own_r2_predicted {
            Some(r2) => (1.0 - r2).max(LEAST_UNPREDICTED).sqrt(),
            None => UNTESTED_ERROR,
        }
    }
}

impl Fit {
    pub fn score(&self) -> Score {
        let mut terms = 0;
        let mut significant = 0;
        for estimate in self.effects() {
            if estimate.part.is_intercept() || matches!(estimate.part, Part::Block(_)) {
                continue;
            }
            terms += 1;
            if estimate.p < SIGNIFICANT {
                significant += 1;
            }
        }

        Score {
            quality: self.quality,
            terms,
            significant,
            model_test: self.anova.test(Source::Model),
            lack_of_fit_test: self.anova.test(Source::LackOfFit),
        }
    }
}

/// A form that was tried, with its score or the reason why it could not be fitted.
#[derive(Clone, Debug, PartialEq)]
pub struct Candidate {
    pub form: Form,
    pub score: Result<Score, FitError>,
}

/// A comparison of the usual forms on the same runs.
#[derive(Clone, Debug, PartialEq)]
pub struct Analysis {
    pub candidates: Vec<Candidate>,
    /// This is `None` if no form could be fitted.
    pub recommended: Option<Form>,
}

impl Analysis {
    /// Fits each usual form. It recommends the one that best predicts runs which it has not seen,
    /// or a simpler one that is nearly as good.
    pub fn compare(data: &Data, names: &[String], cancel: &AtomicBool) -> Self {
        let mut candidates = Vec::new();
        for form in usual_forms(data.factors.len()) {
            let request = Request::new(form.clone(), names);
            let score = Fit::new(data, &request, cancel).map(|fit| fit.score());
            candidates.push(Candidate { form, score });
        }

        let mut analysis = Self {
            candidates,
            recommended: None,
        };
        analysis.recommended = analysis.simplest_of_the_best().cloned();
        analysis
    }

    /// Returns the forms that could be fitted, each with its score.
    pub fn scores(&self) -> impl Iterator<Item = (&Form, &Score)> {
        self.candidates.iter().filter_map(|candidate| {
            let score = candidate.score.as_ref().ok()?;
            Some((&candidate.form, score))
        })
    }

    fn simplest_of_the_best(&self) -> Option<&Form> {
        let least_error = self
            .scores()
            .map(|(_, score)| score.prediction_error())
            .fold(f64::INFINITY, f64::min);
        let accepted_error = least_error * (1.0 + REQUIRED_GAIN);

        let good_enough = self
            .scores()
            .filter(|(_, score)| score.prediction_error() <= accepted_error);
        let (form, _) = good_enough.min_by(|(_, one), (_, other)| {
            let by_error = one.prediction_error().total_cmp(&other.prediction_error());
            one.terms.cmp(&other.terms).then(by_error)
        })?;
        Some(form)
    }
}

/// One factor has no interactions, so a cubic is tried in their place.
fn usual_forms(factor_count: usize) -> [Form; 5] {
    if factor_count == 1 {
        [
            Form::Linear,
            Form::Quadratic,
            Form::Polynomial(3),
            Form::Power,
            Form::Exponential,
        ]
    } else {
        [
            Form::Linear,
            Form::Interactions,
            Form::Quadratic,
            Form::Power,
            Form::Exponential,
        ]
    }
}
