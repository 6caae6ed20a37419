//! Why a fit failed, in words.

use super::Naming;
use crate::fit::{FitError, MOST_BLOCKS, MOST_FACTORS, MOST_PARAMETERS, Misspelling};
use crate::text::{plain, tr};

impl Naming<'_> {
    /// Says why a fit failed, and what to do about it.
    pub fn error(self, error: &FitError) -> String {
        let lang = self.lang;
        let response = self.response_title();

        match error {
            FitError::NoFactors => lang.t("fit-no-factors").to_owned(),
            FitError::TooManyFactors => tr!(lang, "fit-too-many-factors", most = MOST_FACTORS),
            FitError::TooManyBlocks => tr!(lang, "fit-too-many-blocks", most = MOST_BLOCKS),
            FitError::FactorCount(form, count) => {
                let form = lang.form(form);
                tr!(lang, "fit-factor-count", form = form, count = count)
            }
            FitError::TooFewRuns { runs: 0, .. } => tr!(lang, "fit-no-runs", response = response),
            FitError::TooFewRuns { runs, needed } => {
                tr!(lang, "fit-too-few-runs", runs = runs, needed = needed)
            }
            FitError::ConstantResponse => tr!(lang, "fit-constant-response", response = response),
            FitError::ConstantFactors => {
                let factors = &self.titles[..self.titles.len() - 1];
                tr!(lang, "fit-constant-factors", factors = lang.list(factors))
            }
            FitError::NoTerms => lang.t("fit-no-terms").to_owned(),
            FitError::NotPositive { row, factor } => self.not_positive(*row, *factor),
            FitError::TooLarge => lang.t("fit-too-large").to_owned(),
            FitError::Formula(error) => lang.formula_error(error),
            FitError::NoParameters => lang.t("fit-no-parameters").to_owned(),
            FitError::NoFactorInFormula(factors) => {
                let factors = lang.list(factors);
                tr!(lang, "fit-no-factor-in-formula", factors = factors)
            }
            FitError::Misspelt(misspellings) => self.misspelt(misspellings),
            FitError::TooManyParameters => {
                tr!(lang, "fit-too-many-parameters", most = MOST_PARAMETERS)
            }
            FitError::BlocksWithFormula => lang.t("fit-blocks-with-formula").to_owned(),
            FitError::NotFiniteAtStart { row } => {
                tr!(lang, "fit-not-finite", row = (self.row_number)(*row))
            }
            FitError::NoConvergence => lang.t("fit-no-convergence").to_owned(),
            FitError::Inseparable(name) => tr!(lang, "fit-inseparable", name = plain(name)),
            FitError::Cancelled => lang.t("fit-cancelled").to_owned(),
        }
    }

    fn not_positive(self, row: usize, factor: Option<usize>) -> String {
        let column = match factor.and_then(|factor| self.titles.get(factor)) {
            Some(title) => title.as_str(),
            None => self.response_title(),
        };
        let row = (self.row_number)(row);
        tr!(self.lang, "fit-not-positive", row = row, column = column)
    }

    fn misspelt(self, misspellings: &[Misspelling]) -> String {
        let lang = self.lang;
        let quoted = |name: &str| tr!(lang, "quoted", text = name);

        let typed = lang.list(misspellings.iter().map(|slip| quoted(&slip.typed)));
        let meant = lang.list(misspellings.iter().map(|slip| quoted(&slip.factor)));
        tr!(lang, "fit-misspelt", typed = typed, meant = meant)
    }
}
