//! The statistics of a fit as cells of tables.

use super::Naming;
use crate::fit::{Anova, Estimate, Fit, Line, Score};
use crate::text::{Lang, tr};
use crate::units::number;

const R2_DECIMALS: usize = 4;

/// The decimals of Student's t and Fisher's F.
const TEST_DECIMALS: usize = 2;

/// The significant digits of a coefficient.
const COEFFICIENT_DIGITS: usize = 6;

/// The columns of a score, by the ends of their messages' keys.
pub const SCORE_COLUMNS: [&str; 7] = [
    "terms",
    "r2",
    "predicted",
    "mean",
    "worst",
    "fisher",
    "lack",
];

/// The heading of a column in the comparison of forms.
pub struct ScoreHeading {
    pub name: &'static str,
    /// A sentence on what the column means.
    pub hint: &'static str,
}

/// One of the main figures of a fit, such as its R².
pub struct QualityFigure {
    pub name: &'static str,
    pub value: String,
    /// A sentence on what the figure means.
    pub hint: &'static str,
}

impl Lang {
    /// Returns the ANOVA table: a row of headings, and then a row for each line.
    pub fn anova(self, anova: &Anova) -> Vec<Vec<String>> {
        let headings = [
            self.t("anova-source"),
            self.t("anova-freedom"),
            self.t("anova-sum"),
            self.t("anova-mean"),
            "F",
            "p",
        ];

        let mut rows = vec![Vec::from(headings.map(str::to_owned))];
        rows.extend(anova.lines.iter().map(|line| self.anova_row(line)));
        rows
    }

    fn anova_row(self, line: &Line) -> Vec<String> {
        let indent = if line.origin.is_share() { "   " } else { "" };
        let source = self.of("anova", line.origin.id());
        let f = line.test.map(|test| self.fixed(test.f, TEST_DECIMALS));
        let p = line.test.map(|test| self.p_value(test.p));

        vec![
            format!("{indent}{source}"),
            line.degrees_of_freedom.to_string(),
            self.number(line.sum),
            self.number(line.mean_square()),
            f.unwrap_or_default(),
            p.unwrap_or_default(),
        ]
    }

    /// Returns the heading of each cell that `score` gives, with a sentence on what it means.
    pub fn score_headings(self) -> [ScoreHeading; 7] {
        SCORE_COLUMNS.map(|column| ScoreHeading {
            name: self.of("score", column),
            hint: self.of("score-hint", column),
        })
    }

    /// Returns one form's row in the comparison of forms.
    pub fn score(self, score: &Score) -> [String; 7] {
        let quality = score.quality;
        let significant_terms = tr!(
            self,
            "score-of",
            part = score.significant,
            all = score.terms
        );

        [
            significant_terms,
            self.fixed(quality.own_r2, R2_DECIMALS),
            self.fixed(quality.own_r2_predicted, R2_DECIMALS),
            self.percent(quality.mean_error),
            self.percent(quality.worst_error),
            self.fixed(score.model_test.map(|test| test.f), 1),
            self.p_value(score.lack_of_fit_test.map(|test| test.p)),
        ]
    }
}

impl Naming<'_> {
    /// Returns the heading of each cell that `estimate` gives.
    pub fn estimate_headings(self) -> [&'static str; 5] {
        [
            self.lang.t("estimate-term"),
            self.lang.t("estimate-value"),
            self.lang.t("estimate-error"),
            "t",
            "p",
        ]
    }

    /// Returns one coefficient's row in a table of estimates.
    pub fn estimate(self, estimate: &Estimate) -> [String; 5] {
        let lang = self.lang;
        [
            self.part(&estimate.part),
            lang.decimal(number::significant(estimate.value, COEFFICIENT_DIGITS)),
            lang.number(estimate.error),
            lang.fixed(estimate.t, TEST_DECIMALS),
            lang.p_value(estimate.p),
        ]
    }

    /// Returns a table of estimates: a row of headings, and then a row for each coefficient.
    pub fn estimates(self, estimates: &[Estimate]) -> Vec<Vec<String>> {
        let headings = self.estimate_headings().map(str::to_owned);

        let mut rows = vec![Vec::from(headings)];
        for estimate in estimates {
            rows.push(Vec::from(self.estimate(estimate)));
        }
        rows
    }

    /// Returns the main figures of a fit.
    pub fn figures(self, fit: &Fit) -> [QualityFigure; 6] {
        let lang = self.lang;
        let quality = fit.quality;
        let r2_name = if fit.form.is_logarithmic() {
            lang.t("quality-r2-log")
        } else {
            "R²"
        };

        let r2 = lang.fixed(quality.r2, R2_DECIMALS);
        let r2_adjusted = lang.fixed(quality.r2_adjusted, R2_DECIMALS);
        let r2_predicted = lang.fixed(quality.r2_predicted, R2_DECIMALS);
        [
            QualityFigure {
                name: lang.t("quality-runs"),
                value: self.data.runs().to_string(),
                hint: lang.t("quality-hint-runs"),
            },
            QualityFigure {
                name: r2_name,
                value: r2,
                hint: lang.t("score-hint-r2"),
            },
            QualityFigure {
                name: lang.t("quality-adjusted"),
                value: r2_adjusted,
                hint: lang.t("quality-hint-adjusted"),
            },
            QualityFigure {
                name: lang.t("quality-predicted"),
                value: r2_predicted,
                hint: lang.t("score-hint-predicted"),
            },
            QualityFigure {
                name: lang.t("quality-mean"),
                value: lang.percent(quality.mean_error),
                hint: lang.t("score-hint-mean"),
            },
            QualityFigure {
                name: lang.t("quality-worst"),
                value: lang.percent(quality.worst_error),
                hint: lang.t("score-hint-worst"),
            },
        ]
    }
}
