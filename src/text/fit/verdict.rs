//! The verdict on a fit, in sentences.

use super::{Naming, SMALLEST_P};
use crate::fit::{Alias, Finding, Stationary};
use crate::plan::Severity;
use crate::text::{Lang, lowered, tr};
use crate::units::{Quantity, number};

/// A title of up to this many letters is a symbol, such as "Ra", and not a word.
const LONGEST_SYMBOL: usize = 3;

/// The significant digits of how far a factor moves the response.
const SWING_DIGITS: usize = 3;

/// A finding about a fit, put into words.
pub struct WordedFinding {
    pub sentence: String,
    /// It is `None` if the finding is no warning.
    pub warning: Option<FitWarning>,
}

/// What marks a finding as a warning.
#[derive(Clone, Copy)]
pub struct FitWarning {
    /// The warning's code in JSON.
    pub code: &'static str,
    pub severity: Severity,
}

impl Naming<'_> {
    /// Returns a finding in words. If it is a warning, its code in JSON and its severity come too.
    pub fn finding(self, finding: &Finding) -> WordedFinding {
        WordedFinding {
            sentence: self.sentence(finding),
            warning: warning(finding),
        }
    }

    fn sentence(self, finding: &Finding) -> String {
        let lang = self.lang;
        // A share is rounded down, so that no model is made to look better than it is.
        let percent = |share: &f64| lang.percent((share * 100.0).floor() / 100.0);

        match finding {
            Finding::Good(share) => tr!(lang, "finding-good", share = percent(share)),
            Finding::Fair(share) => tr!(lang, "finding-fair", share = percent(share)),
            Finding::Poor(share) => tr!(lang, "finding-poor", share = percent(share)),
            Finding::Unproven => lang.t("finding-unproven").to_owned(),
            Finding::NotSignificant => lang.t("finding-not-significant").to_owned(),
            Finding::MattersMost { factor, swing } => self.main_factor(*factor, *swing),
            Finding::MatterLittle(factors) => self.minor_factors(factors),
            Finding::LackOfFit(p) => self.lack_of_fit(*p),
            Finding::NoLackOfFit => lang.t("finding-no-lack-of-fit").to_owned(),
            Finding::NoRepeats => lang.t("finding-no-repeats").to_owned(),
            Finding::Outliers(rows) => tr!(lang, "finding-outliers", rows = self.rows(rows)),
            Finding::Dropped(terms, alias) => {
                let terms = lang.list(terms.iter().map(|term| self.term(term)));
                let reason = self.alias(*alias);
                tr!(lang, "finding-dropped", terms = terms, reason = reason)
            }
        }
    }

    fn main_factor(self, factor: usize, swing: f64) -> String {
        let response_unit = self.units.last().map_or("", String::as_str);
        let swing = number::round(swing, SWING_DIGITS);
        tr!(
            self.lang,
            "finding-most",
            factor = self.factor(factor),
            response = self.response_title(),
            swing = self.lang.given_amount(swing, response_unit)
        )
    }

    fn minor_factors(self, factors: &[usize]) -> String {
        let names = factors.iter().map(|factor| lowered(&self.factor(*factor)));
        tr!(
            self.lang,
            "finding-little",
            count = factors.len(),
            factors = self.lang.list(names)
        )
    }

    fn lack_of_fit(self, p: f64) -> String {
        // A p-value that is too small to show brings its own "<".
        let sign = if p < SMALLEST_P { "" } else { "=\u{a0}" };
        let relation = format!("{sign}{}", self.lang.p_value(p));
        tr!(self.lang, "finding-lack-of-fit", p = relation)
    }

    /// Writes "Feed s" for a column that is headed "s, mm/rev", and any other title in quotes.
    fn factor(self, factor: usize) -> String {
        let title = &self.titles[factor];
        match quantity_of_symbol(title, &self.units[factor]) {
            Some(quantity) => format!("{} {title}", self.lang.quantity(quantity)),
            None => tr!(self.lang, "quoted", text = title),
        }
    }

    /// Says why the runs cannot determine a term.
    pub fn alias(self, alias: Alias) -> String {
        match alias {
            Alias::Levels { factor, count } => {
                let factor = &self.titles[factor];
                tr!(self.lang, "alias-levels", factor = factor, count = count)
            }
            Alias::Confounded => self.lang.t("alias-confounded").to_owned(),
        }
    }

    /// Says where a surface is level, and what shape it has there.
    pub fn stationary(self, point: &Stationary) -> String {
        let lang = self.lang;
        let mut settings = Vec::new();
        for setting in &point.settings {
            let title = &self.titles[setting.factor];
            settings.push(format!("{title} = {}", lang.number(setting.value)));
        }

        let shape = lang.of("shape", point.shape.id());
        let place = settings.join("; ");
        if point.inside {
            tr!(lang, "stationary-inside", shape = shape, place = place)
        } else {
            tr!(lang, "stationary-outside", shape = shape, place = place)
        }
    }
}

/// Returns the code in JSON and the severity of a finding that is a warning.
fn warning(finding: &Finding) -> Option<FitWarning> {
    match finding {
        Finding::Poor(_) | Finding::NotSignificant => Some(FitWarning {
            code: "poor_fit",
            severity: Severity::Danger,
        }),
        Finding::Unproven => Some(FitWarning {
            code: "unproven",
            severity: Severity::Caution,
        }),
        Finding::LackOfFit(_) => Some(FitWarning {
            code: "lack_of_fit",
            severity: Severity::Caution,
        }),
        Finding::Outliers(_) => Some(FitWarning {
            code: "outliers",
            severity: Severity::Caution,
        }),
        Finding::Dropped(..) => Some(FitWarning {
            code: "aliased",
            severity: Severity::Caution,
        }),
        Finding::Good(_)
        | Finding::Fair(_)
        | Finding::MattersMost { .. }
        | Finding::MatterLittle(_)
        | Finding::NoLackOfFit
        | Finding::NoRepeats => None,
    }
}

/// Returns the quantity that a symbol stands for, if its unit, in either language, confirms it.
fn quantity_of_symbol(title: &str, unit: &str) -> Option<Quantity> {
    if title.chars().count() > LONGEST_SYMBOL || unit.is_empty() {
        return None;
    }
    let quantity = Quantity::guess(title)?;
    let unit_agrees = unit == quantity.unit() || unit == Lang::RU.unit(quantity.unit());
    unit_agrees.then_some(quantity)
}
