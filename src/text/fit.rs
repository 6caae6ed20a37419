//! Fits and designs in plain words.

use super::{Lang, tr};
use crate::fit::design::{self, DesignError};
use crate::fit::{
    self, Alias, Anova, Data, Estimate, Finding, Fit, FitError, Form, Part, Score, Stationary, Term,
};
use crate::plan::Severity;
use crate::project::experiment::Outcome;
use crate::units::{Quantity, number};

/// What the user calls the things in a fit.
#[derive(Clone, Copy)]
pub struct Naming<'a> {
    pub lang: Lang,
    /// The factors, and then the response.
    pub titles: &'a [String],
    pub data: &'a Data,
    /// One for each title.
    pub units: &'a [String],
    /// From a row's place in the table to the number that the user knows it by.
    pub row_number: &'a dyn Fn(usize) -> usize,
}

impl Lang {
    pub fn form(self, form: &Form) -> String {
        match form {
            Form::Polynomial(degree) => tr!(self, "form-of-degree", degree = degree),
            other => self.of("form", other.id()).to_owned(),
        }
    }

    /// To a fixed number of decimals; a dash for what is not known.
    pub fn fixed(self, value: impl Into<Option<f64>>, decimals: usize) -> String {
        match value.into().filter(|value| value.is_finite()) {
            Some(value) if value.abs() >= 1e5 => self.decimal(number::short(value, 3)),
            // What rounds to zero has no sign.
            Some(value) if value.abs() < 0.5 * 10f64.powi(-(decimals as i32)) => {
                self.decimal(format!("{:.decimals$}", 0.0))
            }
            Some(value) => self.decimal(format!("{value:.decimals$}").replace('-', "−")),
            None => "—".to_owned(),
        }
    }

    fn p_value(self, p: impl Into<Option<f64>>) -> String {
        let p = p.into();
        if p.is_some_and(|p| p < 1e-4) {
            format!("<\u{a0}{}", self.fixed(1e-4, 4))
        } else {
            self.fixed(p, 4)
        }
    }

    /// A heading, and a row for each line.
    pub fn anova(self, anova: &Anova) -> Vec<Vec<String>> {
        let heading = ["source", "freedom", "sum", "mean"]
            .map(|key| self.of("anova", key))
            .into_iter()
            .chain(["F", "p"])
            .map(str::to_owned);
        let rows = anova.0.iter().map(|line| {
            let name = format!(
                "{}{}",
                if line.origin.is_part() { "   " } else { "" },
                self.of("anova", line.origin.id())
            );
            let test = line.test.map_or([String::new(), String::new()], |(f, p)| {
                [self.fixed(f, 2), self.p_value(p)]
            });
            [
                name,
                line.freedom.to_string(),
                self.number(line.sum),
                self.number(line.mean()),
            ]
            .into_iter()
            .chain(test)
            .collect()
        });
        [heading.collect()].into_iter().chain(rows).collect()
    }

    /// The names of what `score` gives, each with a sentence on what it means.
    pub fn score_headings(self) -> [(&'static str, &'static str); 7] {
        [
            "terms",
            "r2",
            "predicted",
            "mean",
            "worst",
            "fisher",
            "lack",
        ]
        .map(|key| (self.of("score", key), self.of("score-hint", key)))
    }

    pub fn score(self, score: &Score) -> [String; 7] {
        let quality = score.quality;
        [
            tr!(
                self,
                "score-of",
                part = score.significant,
                all = score.terms
            ),
            self.fixed(quality.own_r2, 4),
            self.fixed(quality.own_r2_predicted, 4),
            self.percent(quality.mean_error),
            self.percent(quality.worst_error),
            self.fixed(score.fisher.map(|(f, _)| f), 1),
            self.p_value(score.lack_of_fit.map(|(_, p)| p)),
        ]
    }

    pub fn design_error(self, error: DesignError, names: &[&str]) -> String {
        match error {
            DesignError::FactorCount { least, most } => {
                tr!(self, "design-factor-count", least = least, most = most)
            }
            DesignError::EmptyRange(factor) => {
                tr!(self, "design-empty-range", factor = names[factor])
            }
            DesignError::Levels => self.t("design-bad-levels").to_owned(),
            DesignError::Alpha => self.t("design-bad-alpha").to_owned(),
            DesignError::CentrePoints => {
                tr!(self, "design-bad-centre", most = design::MOST_CENTRE_POINTS)
            }
            DesignError::TooManyRuns => tr!(self, "design-too-many-runs", most = design::MOST_RUNS),
        }
    }

    pub fn low_star(self, (factor, value): (usize, f64), names: &[&str]) -> String {
        tr!(
            self,
            "design-low-star",
            factor = names[factor],
            value = self.given(number::round(value, 4))
        )
    }
}

impl<'a> Naming<'a> {
    /// For a table in the window, whose rows count from 1.
    pub fn of(outcome: &'a Outcome, lang: Lang) -> Self {
        Self {
            lang,
            titles: &outcome.titles,
            data: &outcome.data,
            units: &outcome.units,
            row_number: &|row| row + 1,
        }
    }

    /// "v·s", "t²".
    pub fn term(self, term: &Term) -> String {
        let power = |run: &[usize]| {
            format!(
                "{}{}",
                self.titles[run[0]],
                if run.len() > 1 {
                    number::raised(run.len() as i32)
                } else {
                    String::new()
                }
            )
        };
        term.0
            .chunk_by(|one, other| one == other)
            .map(power)
            .collect::<Vec<_>>()
            .join("·")
    }

    /// "Feed s" for a column that is headed "s, mm/rev"; any other title in quotes.
    fn factor(self, factor: usize) -> String {
        let (lang, title, unit) = (self.lang, &self.titles[factor], self.units[factor].as_str());
        let is_sure = |it: &Quantity| {
            title.chars().count() <= 3
                && !unit.is_empty()
                && [it.unit(), Lang::RU.unit(it.unit())].contains(&unit)
        };
        Quantity::guess(title).filter(is_sure).map_or_else(
            || tr!(lang, "quoted", text = title),
            |it| format!("{} {title}", lang.quantity(it)),
        )
    }

    pub fn part(self, part: &Part) -> String {
        match part {
            Part::Term(term) if term.0.is_empty() => self.lang.t("term-constant").to_owned(),
            Part::Term(term) => self.term(term),
            Part::Block(block) => tr!(
                self.lang,
                "term-block",
                name = self.data.blocks.names[*block]
            ),
            Part::Parameter(name) => super::plain(name),
        }
    }

    pub fn estimate_headings(self) -> [&'static str; 5] {
        [
            self.lang.t("estimate-term"),
            self.lang.t("estimate-value"),
            self.lang.t("estimate-error"),
            "t",
            "p",
        ]
    }

    pub fn estimate(
        self,
        Estimate {
            part,
            value,
            error,
            t,
            p,
        }: &Estimate,
    ) -> [String; 5] {
        let lang = self.lang;
        [
            self.part(part),
            lang.decimal(number::significant(*value, 6)),
            lang.number(*error),
            lang.fixed(*t, 2),
            lang.p_value(*p),
        ]
    }

    /// As a table, under its heading.
    pub fn estimates(self, estimates: &[Estimate]) -> Vec<Vec<String>> {
        let rows = estimates.iter().map(|estimate| self.estimate(estimate));
        [self.estimate_headings().map(str::to_owned)]
            .into_iter()
            .chain(rows)
            .map(Vec::from)
            .collect()
    }

    fn rows(self, rows: &[usize]) -> String {
        self.lang
            .rows(rows.iter().map(|row| (self.row_number)(*row)))
    }

    pub fn skipped(self, rows: &[usize]) -> String {
        tr!(self.lang, "fit-skipped", rows = self.rows(rows))
    }

    pub fn alias(self, alias: Alias) -> String {
        match alias {
            Alias::Levels { factor, count: 1 } => {
                tr!(self.lang, "alias-one-level", factor = self.titles[factor])
            }
            Alias::Levels { factor, count } => {
                tr!(
                    self.lang,
                    "alias-levels",
                    factor = self.titles[factor],
                    count = count
                )
            }
            Alias::Confounded => self.lang.t("alias-confounded").to_owned(),
        }
    }

    /// With its code in JSON if it is a warning, and how grave it is.
    pub fn finding(self, finding: &Finding) -> (String, Option<(&'static str, Severity)>) {
        let lang = self.lang;
        let share = |key, share: &f64| {
            tr!(
                lang,
                key,
                share = lang.percent((share * 100.0).floor() / 100.0)
            )
        };
        match finding {
            Finding::Good(part) => (share("finding-good", part), None),
            Finding::Fair(part) => (share("finding-fair", part), None),
            Finding::Poor(part) => (
                share("finding-poor", part),
                Some(("poor_fit", Severity::Danger)),
            ),
            Finding::Unproven => (
                lang.t("finding-unproven").to_owned(),
                Some(("unproven", Severity::Caution)),
            ),
            Finding::NotSignificant => (
                lang.t("finding-not-significant").to_owned(),
                Some(("poor_fit", Severity::Danger)),
            ),
            Finding::MattersMost { factor, swing } => {
                let (response, swing) = (
                    &self.titles[self.titles.len() - 1],
                    lang.given_amount(number::round(*swing, 3), &self.units[self.units.len() - 1]),
                );
                (
                    tr!(
                        lang,
                        "finding-most",
                        factor = self.factor(*factor),
                        response = response,
                        swing = swing
                    ),
                    None,
                )
            }
            Finding::MatterLittle(factors) => (
                tr!(
                    lang,
                    if factors.len() == 1 {
                        "finding-little-one"
                    } else {
                        "finding-little"
                    },
                    factors = lang.list(factors.iter().map(|it| super::lowered(&self.factor(*it))))
                ),
                None,
            ),
            Finding::LackOfFit(p) => (
                tr!(
                    lang,
                    "finding-lack-of-fit",
                    p = if *p < 1e-4 {
                        lang.p_value(*p)
                    } else {
                        format!("=\u{a0}{}", lang.p_value(*p))
                    }
                ),
                Some(("lack_of_fit", Severity::Caution)),
            ),
            Finding::NoLackOfFit => (lang.t("finding-no-lack-of-fit").to_owned(), None),
            Finding::NoRepeats => (lang.t("finding-no-repeats").to_owned(), None),
            Finding::Outliers(rows) => (
                tr!(lang, "finding-outliers", rows = self.rows(rows)),
                Some(("outliers", Severity::Caution)),
            ),
            Finding::Dropped(terms, alias) => {
                let terms = lang.list(terms.iter().map(|term| self.term(term)));
                (
                    tr!(
                        lang,
                        "finding-dropped",
                        terms = terms,
                        reason = self.alias(*alias)
                    ),
                    Some(("aliased", Severity::Caution)),
                )
            }
        }
    }

    pub fn stationary(
        self,
        Stationary {
            settings,
            shape,
            inside,
        }: &Stationary,
    ) -> String {
        let lang = self.lang;
        let place: Vec<String> = settings
            .iter()
            .map(|(factor, value)| format!("{} = {}", self.titles[*factor], lang.number(*value)))
            .collect();
        tr!(
            lang,
            if *inside {
                "stationary-inside"
            } else {
                "stationary-outside"
            },
            shape = lang.of("shape", shape.id()),
            place = place.join("; ")
        )
    }

    /// The figures of a fit, each with its name.
    pub fn figures(self, fit: &Fit) -> [(&'static str, String); 6] {
        let (lang, quality) = (self.lang, fit.quality);
        [
            (lang.t("quality-runs"), self.data.runs().to_string()),
            (
                if fit.form.is_logarithmic() {
                    lang.t("quality-r2-log")
                } else {
                    "R²"
                },
                lang.fixed(quality.r2, 4),
            ),
            (
                lang.t("quality-adjusted"),
                lang.fixed(quality.r2_adjusted, 4),
            ),
            (
                lang.t("quality-predicted"),
                lang.fixed(quality.r2_predicted, 4),
            ),
            (lang.t("quality-mean"), lang.percent(quality.mean_error)),
            (lang.t("quality-worst"), lang.percent(quality.worst_error)),
        ]
    }

    /// Each says what to do about it.
    pub fn error(self, error: &FitError) -> String {
        let (lang, response) = (self.lang, self.titles.last().map_or("", String::as_str));
        let key = match error {
            FitError::NoFactors => "fit-no-factors",
            FitError::TooManyFactors => {
                return tr!(lang, "fit-too-many-factors", most = fit::MOST_FACTORS);
            }
            FitError::TooManyBlocks => {
                return tr!(lang, "fit-too-many-blocks", most = fit::MOST_BLOCKS);
            }
            FitError::FactorCount(form, 1) => {
                return tr!(lang, "fit-one-factor", form = lang.form(form));
            }
            FitError::FactorCount(form, count) => {
                return tr!(
                    lang,
                    "fit-factor-count",
                    form = lang.form(form),
                    count = count
                );
            }
            FitError::TooFewRuns { runs: 0, .. } => {
                return tr!(lang, "fit-no-runs", response = response);
            }
            FitError::TooFewRuns { runs, needed } => {
                return tr!(lang, "fit-too-few-runs", runs = runs, needed = needed);
            }
            FitError::ConstantResponse => {
                return tr!(lang, "fit-constant-response", response = response);
            }
            FitError::NoTerms => return lang.t("fit-no-terms").to_owned(),
            FitError::ConstantFactors => {
                return tr!(
                    lang,
                    "fit-constant-factors",
                    factors = lang.list(&self.titles[..self.titles.len() - 1])
                );
            }
            FitError::NotPositive { row, factor } => {
                let column = factor
                    .and_then(|factor| self.titles.get(factor))
                    .map_or(response, String::as_str);
                return tr!(
                    lang,
                    "fit-not-positive",
                    row = (self.row_number)(*row),
                    column = column
                );
            }
            FitError::TooLarge => "fit-too-large",
            FitError::Formula(error) => return lang.formula_error(error),
            FitError::NoParameters => "fit-no-parameters",
            FitError::NoFactorInFormula(factors) => {
                return tr!(
                    lang,
                    "fit-no-factor-in-formula",
                    factors = lang.list(factors)
                );
            }
            FitError::Misspelt(pairs) => {
                let [typed, meant] = [0, 1].map(|side| {
                    lang.list(
                        pairs
                            .iter()
                            .map(|pair| tr!(lang, "quoted", text = pair[side])),
                    )
                });
                return tr!(lang, "fit-misspelt", typed = typed, meant = meant);
            }
            FitError::TooManyParameters => {
                return tr!(lang, "fit-too-many-parameters", most = fit::MOST_PARAMETERS);
            }
            FitError::BlocksWithFormula => "fit-blocks-with-formula",
            FitError::NotFiniteAtStart { row } => {
                return tr!(lang, "fit-not-finite", row = (self.row_number)(*row));
            }
            FitError::NoConvergence => "fit-no-convergence",
            FitError::Inseparable(name) => {
                return tr!(lang, "fit-inseparable", name = super::plain(name));
            }
            FitError::Cancelled => "fit-cancelled",
        };
        lang.t(key).to_owned()
    }
}
