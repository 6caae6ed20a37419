//! A plan in words.

use super::{Lang, lowered, plain, tr};
use crate::model::Caveat;
use crate::plan::{Field, Give, Limit, LimitId, Missing, Plan, Regime, Remark, Warning};
use crate::units::number;

impl Lang {
    pub fn limit(self, limit: LimitId) -> &'static str {
        self.of("limit", limit.key())
    }

    pub fn field(self, field: Field) -> &'static str {
        self.of("field", field.key())
    }

    fn limits(self, limits: impl Iterator<Item = LimitId>) -> String {
        self.list(limits.map(|limit| lowered(self.limit(limit))))
    }

    /// What decides the regime, or what forbids any.
    pub fn verdict(self, plan: &Plan) -> String {
        match &plan.conflict {
            Some(conflict) if conflict.gives.len() == 1 => {
                tr!(self, "plan-conflict-one", limit = self.limits(conflict.gives.iter().map(|give| give.limit)))
            }
            Some(conflict) => {
                tr!(self, "plan-conflict", limits = self.limits(conflict.gives.iter().map(|give| give.limit)))
            }
            None if plan.optimum.is_none() => self.t("plan-infeasible").to_owned(),
            None => tr!(self, "plan-binding", limits = self.limits(plan.binding().map(|limit| limit.id))),
        }
    }

    pub fn give(self, give: &Give, limit: &Limit) -> String {
        let unit = limit.id.quantity().unit();
        let needed = number::round_towards(give.needed, 3, limit.is_ceiling());
        tr!(
            self,
            if give.suffices { "plan-give" } else { "plan-give-partly" },
            limit = self.limit(limit.id),
            allowed = self.given_amount(number::round(limit.allowed, 4), unit),
            needed = self.given_amount(needed, unit),
        )
    }

    pub fn regime(self, regime: Regime) -> String {
        let parts = [(regime.v, "m/min"), (regime.s, "mm/rev"), (regime.n, "rpm")];
        parts.map(|(value, unit)| self.amount(value, unit)).join("; ")
    }

    /// "at most 800 °C".
    pub fn bound(self, limit: &Limit) -> String {
        let value = self.given_amount(number::round(limit.allowed, 4), limit.id.quantity().unit());
        tr!(self, if limit.is_ceiling() { "at-most" } else { "at-least" }, value = value)
    }

    pub fn warning(self, warning: &Warning) -> String {
        match warning {
            Warning::NoRecommendation => self.t("warning-no-recommendation").to_owned(),
            Warning::NoSteps => self.t("warning-no-steps").to_owned(),
            Warning::Unchecked(limit, missing) => {
                let reason = match missing {
                    Missing::NoModel => self.t("missing-model").to_owned(),
                    Missing::NeedsInput(input) => tr!(self, "missing-input", input = lowered(self.quantity(*input))),
                    Missing::Unsuitable => self.t("missing-unsuitable").to_owned(),
                };
                tr!(self, "warning-unchecked", limit = self.limit(*limit), reason = reason)
            }
            Warning::OutOfRange { model, input, value } => {
                format!(
                    "{}: {}",
                    self.model(model),
                    self.caveat(model, Caveat::OutOfRange { input: *input, value: *value })
                )
            }
            Warning::OtherCondition { quantity, value, tested } => tr!(
                self,
                "warning-other-condition",
                input = self.quantity(*quantity),
                value = self.given_amount(*value, quantity.unit()),
                tested = self.given_amount(*tested, quantity.unit()),
            ),
            Warning::LeadCorrected { angle, tested, factor } => tr!(
                self,
                "warning-lead-corrected",
                value = self.given_amount(*angle, "°"),
                tested = self.given_amount(*tested, "°"),
                factor = self.given(number::round(*factor, 3)),
            ),
            Warning::OtherGrade { tested, used } => {
                tr!(self, "warning-other-grade", tested = self.pick(tested), used = self.pick(used))
            }
            Warning::HardnessUnused => self.t("warning-hardness-unused").to_owned(),
            Warning::ChangedCoefficients(names) => {
                tr!(self, "warning-changed", names = self.list(names.iter().map(|name| plain(name))))
            }
            Warning::Assumed(fields) => {
                tr!(self, "warning-assumed", fields = self.list(fields.iter().map(|field| lowered(self.field(*field)))))
            }
            Warning::RoughnessEstimated => self.t("warning-roughness-estimated").to_owned(),
            Warning::NoTestedRange => self.t("warning-no-tested-range").to_owned(),
        }
    }

    pub fn remark(self, remark: &Remark) -> String {
        match remark {
            Remark::About(limit) => self.of("about", limit.key()).to_owned(),
            Remark::Corner => self.t("remark-corner").to_owned(),
            Remark::SpeedOmitted { checked, actual } => {
                tr!(
                    self,
                    "remark-speed-omitted",
                    checked = self.amount(*checked, "N"),
                    actual = self.amount(*actual, "N")
                )
            }
            Remark::Solve => self.t("remark-solve").to_owned(),
            Remark::Binding(number, limit) => {
                tr!(self, "remark-binding", number = number, limit = self.limit(limit.id), bound = self.bound(limit))
            }
            Remark::Stepped(regime) => {
                tr!(self, "remark-stepped", n = self.amount(regime.n, "rpm"), s = self.amount(regime.s, "mm/rev"))
            }
            Remark::LeadCorrection(factor) => tr!(self, "remark-lead", factor = self.given(number::round(*factor, 3))),
            Remark::Use { value, allowed, quantity, used } => tr!(
                self,
                "remark-use",
                value = self.amount(*value, quantity.unit()),
                allowed = self.amount(*allowed, quantity.unit()),
                used = self.percent(*used),
            ),
        }
    }
}
