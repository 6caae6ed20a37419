//! What a fit comes to, for a reader who is not a statistician.

use super::coding::range_of;
use super::data::is_constant;
use super::{Alias, Data, Fit, SIGNIFICANT, Source, Term, student};
use crate::units::Span;

/// The least predicted R² of a good model, and of a fair one.
const GOOD_R2: f64 = 0.9;
const FAIR_R2: f64 = 0.6;

/// A factor matters little if the main factor moves the response over this many times as far.
const MINOR_FACTOR_RATIO: f64 = 10.0;

/// A run within this many standard errors of the fit is never an outlier.
const LEAST_OUTLIER_T: f64 = 2.5;

/// A factor's swing is averaged over at most this many runs, evenly picked.
const MOST_SWING_RUNS: usize = 40;

/// In each of those runs, the factor crosses its range in this many steps.
const SWING_STEPS: u8 = 4;

/// One statement of the verdict on a fit.
///
/// `Good`, `Fair` and `Poor` hold the share of the variation that the model predicts in runs that
/// are left out of it.
#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    Good(f64),
    Fair(f64),
    Poor(f64),
    /// Some run alone fixes a term, so leaving runs out cannot test the model.
    Unproven,
    /// The model does no better than the mean.
    NotSignificant,
    /// This factor moves the response most: by `swing` over its range.
    MattersMost {
        factor: usize,
        swing: f64,
    },
    /// These factors move the response far less than the main one does.
    MatterLittle(Vec<usize>),
    /// The lack of fit is significant, with this p-value.
    LackOfFit(f64),
    NoLackOfFit,
    /// No run is repeated, so the lack of fit cannot be tested.
    NoRepeats,
    /// The runs in these rows of the table are far from the fit.
    Outliers(Vec<usize>),
    /// These terms were dropped, all for the same reason.
    Dropped(Vec<Term>, Alias),
}

impl Fit {
    /// Returns the verdict on the fit. Its first finding is the overall grade.
    pub fn findings(&self, data: &Data) -> Vec<Finding> {
        let grade = self.grade();
        let mut findings = vec![grade.clone()];

        // The properties in a π model cannot be changed one at a time.
        let can_rank_factors = data.factors.len() > 1 && !self.form.is_dimensional();
        if can_rank_factors && grade != Finding::NotSignificant {
            findings.extend(self.factor_findings(data));
        }
        findings.extend(self.lack_of_fit_finding(&grade));

        let outliers = self.outliers(data);
        if !outliers.is_empty() {
            findings.push(Finding::Outliers(outliers));
        }

        for (term, alias) in &self.aliased {
            add_dropped_term(&mut findings, term, *alias);
        }
        findings
    }

    /// Returns the table rows of the runs that lie further off than the worst of this many should
    /// by chance. This is Bonferroni's test.
    pub fn outliers(&self, data: &Data) -> Vec<usize> {
        // Each residual is studentized by a fit that has one run fewer.
        let degrees_of_freedom = match self.anova.line(Source::Residual) {
            Some(line) => line.degrees_of_freedom - 1,
            None => 0,
        };
        let run_count = data.runs() as f64;

        let mut rows = Vec::new();
        for (residual, &row) in self.residuals.iter().zip(&data.rows) {
            let t = residual.studentized;
            if t.abs() > LEAST_OUTLIER_T
                && student::p_value(t, degrees_of_freedom) * run_count < SIGNIFICANT
            {
                rows.push(row);
            }
        }
        rows
    }

    fn grade(&self) -> Finding {
        if self.anova.p_of_factors().is_some_and(|p| p >= SIGNIFICANT) {
            return Finding::NotSignificant;
        }
        match self.quality.own_r2_predicted {
            Some(r2) if r2 >= GOOD_R2 => Finding::Good(r2),
            Some(r2) if r2 >= FAIR_R2 => Finding::Fair(r2),
            Some(r2) => Finding::Poor(r2.max(0.0)),
            None => Finding::Unproven,
        }
    }

    /// Names the factor that matters most, and those that matter little.
    fn factor_findings(&self, data: &Data) -> Vec<Finding> {
        let factors = 0..data.factors.len();
        let swings: Vec<f64> = factors
            .clone()
            .map(|factor| self.swing(data, factor))
            .collect();
        let largest = factors
            .clone()
            .max_by(|one, other| swings[*one].total_cmp(&swings[*other]));
        let main_factor = match largest {
            Some(factor) if swings[factor] > 0.0 => factor,
            Some(_) | None => return Vec::new(),
        };

        let mut findings = vec![Finding::MattersMost {
            factor: main_factor,
            swing: swings[main_factor],
        }];

        let minor_swing = swings[main_factor] / MINOR_FACTOR_RATIO;
        let minor_factors: Vec<usize> = factors
            .filter(|&factor| swings[factor] < minor_swing && !is_constant(&data.factors[factor]))
            .collect();
        if !minor_factors.is_empty() {
            findings.push(Finding::MatterLittle(minor_factors));
        }
        findings
    }

    fn lack_of_fit_finding(&self, grade: &Finding) -> Option<Finding> {
        let has_repeats = self.anova.line(Source::PureError).is_some();
        if !has_repeats {
            return Some(Finding::NoRepeats);
        }

        let test = self.anova.test(Source::LackOfFit)?;
        if test.p < SIGNIFICANT {
            return Some(Finding::LackOfFit(test.p));
        }

        // A useless model passes this test when the repeats scatter widely, and that is no praise.
        if matches!(grade, Finding::NotSignificant | Finding::Poor(_)) {
            return None;
        }
        Some(Finding::NoLackOfFit)
    }

    /// Returns how far the prediction moves over a factor's range, averaged over the settings of
    /// the other factors.
    fn swing(&self, data: &Data, factor: usize) -> f64 {
        let range = range_of(&data.factors[factor]);
        let stride = data.runs().div_ceil(MOST_SWING_RUNS);
        let runs = (0..data.runs()).step_by(stride);
        let run_count = runs.len();

        let mut sum = 0.0;
        for run in runs {
            let mut settings: Vec<f64> = data.settings(run).collect();
            let predictions = (0..=SWING_STEPS).map(|step| {
                settings[factor] = range.at(f64::from(step) / f64::from(SWING_STEPS));
                self.predict(settings.iter().copied())
            });
            sum += Span::enclosing(predictions).map_or(0.0, Span::width);
        }
        sum / run_count as f64
    }
}

/// Adds a term to the finding that has the same reason, or else starts a new finding.
fn add_dropped_term(findings: &mut Vec<Finding>, term: &Term, alias: Alias) {
    for finding in findings.iter_mut() {
        if let Finding::Dropped(terms, reason) = finding
            && *reason == alias
        {
            terms.push(term.clone());
            return;
        }
    }
    findings.push(Finding::Dropped(vec![term.clone()], alias));
}
