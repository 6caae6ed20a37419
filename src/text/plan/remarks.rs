//! The sentences that stand between the equations of an explanation.

use crate::plan::{Factor, LimitId, Objective, Remark};
use crate::text::{Lang, tr};
use crate::units::number;

impl Lang {
    /// Words one remark of an explanation.
    pub fn remark(self, remark: &Remark) -> String {
        match remark {
            Remark::About(limit) => self.of("about", limit.key()).to_owned(),
            Remark::Corner => self.t("remark-corner").to_owned(),
            Remark::Solve => self.t("remark-solve").to_owned(),
            Remark::Cautious => self.t("remark-cautious").to_owned(),
            Remark::FittedToLives => self.t("remark-fitted-to-lives").to_owned(),
            Remark::FittedToReadings => self.t("remark-fitted-to-readings").to_owned(),
            Remark::NoWear => self.t("remark-no-wear").to_owned(),
            Remark::Searched(objective, binding) => self.search_remark(*objective, binding),
            Remark::Corrections(factors) => self.corrections_remark(factors),
            Remark::SpeedOmitted { checked, actual } => tr!(
                self,
                "remark-speed-omitted",
                checked = self.amount(*checked, "N"),
                actual = self.amount(*actual, "N")
            ),
            Remark::Binding(number, limit, bound) => tr!(
                self,
                "remark-binding",
                number = number,
                limit = self.limit(*limit),
                bound = self.bound(*limit, bound)
            ),
            Remark::Stepped(regime) => tr!(
                self,
                "remark-stepped",
                n = self.amount(regime.n, "rpm"),
                s = self.amount(regime.s, regime.feed.unit())
            ),
            Remark::Use {
                value,
                allowed,
                unit,
                used,
            } => tr!(
                self,
                "remark-use",
                value = self.amount(*value, unit),
                allowed = self.amount(*allowed, unit),
                used = self.percent(*used),
            ),
        }
    }

    /// Says that the optimum was found by a search, and which limits it lies on.
    fn search_remark(self, objective: Objective, binding: &[LimitId]) -> String {
        let method = self.of("remark-searched", objective.id());
        if binding.is_empty() {
            return method.to_owned();
        }
        let limits = self.limit_list(binding.iter().copied());
        format!("{method} {}", tr!(self, "plan-binding", limits = limits))
    }

    /// Gives the factors on the speed for tool life.
    fn corrections_remark(self, factors: &[Factor]) -> String {
        let worded = factors.iter().map(|factor| {
            let value = self.given(number::round(factor.value, 3));
            format!("{value} {}", self.of("correction", factor.cause.id()))
        });
        tr!(self, "remark-corrections", factors = self.list(worded))
    }
}
