//! What a fit comes to, for a reader who is no statistician.

use super::quality::p_value;
use super::{Alias, Data, Fit, Origin, SIGNIFICANT, Term};
use crate::units::Span;

#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    /// The share of the variation that it predicts in runs left out: at least 0.9, at least 0.6, or less.
    Good(f64),
    Fair(f64),
    Poor(f64),
    /// Some run alone fixes a term, so leaving runs out cannot test it.
    Unproven,
    /// It does no better than the mean.
    NotSignificant,
    /// This factor moves the response most, by this much over its range.
    MattersMost {
        factor: usize,
        swing: f64,
    },
    MatterLittle(Vec<usize>),
    LackOfFit(f64),
    NoLackOfFit,
    NoRepeats,
    /// By their rows in the table.
    Outliers(Vec<usize>),
    Dropped(Vec<Term>, Alias),
}

impl Fit {
    pub fn findings(&self, data: &Data) -> Vec<Finding> {
        let mut findings = vec![match self.quality.own_r2_predicted {
            _ if self.anova.p_of_factors().is_some_and(|p| p >= SIGNIFICANT) => {
                Finding::NotSignificant
            }
            Some(share @ 0.9..) => Finding::Good(share),
            Some(share @ 0.6..) => Finding::Fair(share),
            Some(share) => Finding::Poor(share.max(0.0)),
            None => Finding::Unproven,
        }];
        // The properties in a π model cannot be changed one at a time.
        if findings[0] != Finding::NotSignificant
            && data.factors.len() > 1
            && !self.form.is_dimensional()
        {
            let swings = self.swings(data);
            let most = (0..swings.len())
                .max_by(|one, other| swings[*one].total_cmp(&swings[*other]))
                .filter(|it| swings[*it] > 0.0);
            findings.extend(most.map(|factor| Finding::MattersMost {
                factor,
                swing: swings[factor],
            }));
            let varies = |factor: &usize| {
                data.factors[*factor]
                    .iter()
                    .any(|value| *value != data.factors[*factor][0])
            };
            let slight: Vec<usize> = (0..swings.len())
                .filter(|it| most.is_some_and(|most| swings[*it] < swings[most] / 10.0))
                .filter(varies)
                .collect();
            findings.extend((!slight.is_empty()).then_some(Finding::MatterLittle(slight)));
        }
        findings.extend(
            match (
                self.anova.test(Origin::LackOfFit),
                self.anova.line(Origin::PureError),
            ) {
                (Some((_, p)), _) if p < SIGNIFICANT => Some(Finding::LackOfFit(p)),
                // A useless model passes this test when the repeats scatter widely, and that is no praise.
                (Some(_), _)
                    if matches!(findings[0], Finding::NotSignificant | Finding::Poor(_)) =>
                {
                    None
                }
                (Some(_), _) => Some(Finding::NoLackOfFit),
                (None, pure_error) => pure_error.is_none().then_some(Finding::NoRepeats),
            },
        );
        let outliers = self.outliers(data);
        findings.extend((!outliers.is_empty()).then_some(Finding::Outliers(outliers)));
        for (term, alias) in &self.aliased {
            match findings
                .iter_mut()
                .find(|finding| matches!(finding, Finding::Dropped(_, known) if known == alias))
            {
                Some(Finding::Dropped(terms, _)) => terms.push(term.clone()),
                _ => findings.push(Finding::Dropped(vec![term.clone()], *alias)),
            }
        }
        findings
    }

    /// Runs further off than the worst of this many should be by chance (Bonferroni's test).
    pub fn outliers(&self, data: &Data) -> Vec<usize> {
        let freedom = self
            .anova
            .line(Origin::Residual)
            .map_or(0, |line| line.freedom - 1);
        let is_far =
            |t: f64| t.abs() > 2.5 && p_value(t, freedom) * (data.runs() as f64) < SIGNIFICANT;
        self.residuals
            .iter()
            .zip(&data.rows)
            .filter(|(it, _)| is_far(it.studentized))
            .map(|(_, row)| *row)
            .collect()
    }

    /// For each factor, how far the prediction moves over its range, averaged over the settings of the others.
    fn swings(&self, data: &Data) -> Vec<f64> {
        let runs: Vec<usize> = (0..data.runs()).step_by(data.runs().div_ceil(40)).collect();
        let swing = |factor: usize| {
            let range =
                Span::around(data.factors[factor].iter().copied()).unwrap_or(Span::new(0.0, 0.0));
            let at = |run: usize, value: f64| {
                self.predict(
                    data.settings(run)
                        .enumerate()
                        .map(|(it, own)| if it == factor { value } else { own }),
                )
            };
            let over_range = |run: &usize| {
                Span::around((0..=4).map(|step| at(*run, range.at(f64::from(step) / 4.0))))
                    .map_or(0.0, Span::width)
            };
            runs.iter().map(over_range).sum::<f64>() / runs.len() as f64
        };
        (0..data.factors.len()).map(swing).collect()
    }
}
