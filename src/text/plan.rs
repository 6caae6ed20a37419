//! A plan in words.

use super::{Lang, lowered, plain, tr};
use crate::plan::{
    BUILT_UP_EDGE, Bound, Field, Give, Group, Limit, LimitId, Missing, Operation, Plan, Regime,
    Remark, WORST_BUILT_UP_EDGE, Warning,
};
use crate::units::{Quantity, number};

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
                tr!(
                    self,
                    "plan-conflict-one",
                    limit = self.limits(conflict.gives.iter().map(|give| give.limit))
                )
            }
            Some(conflict) => {
                tr!(
                    self,
                    "plan-conflict",
                    limits = self.limits(conflict.gives.iter().map(|give| give.limit))
                )
            }
            None if plan.optimum.is_none() => self.t("plan-infeasible").to_owned(),
            None if plan.binding().next().is_none() => self.t("plan-unbound").to_owned(),
            None => tr!(
                self,
                if plan.setting == plan.optimum {
                    "plan-binding"
                } else {
                    "plan-binding-stepless"
                },
                limits = self.limits(plan.binding().map(|limit| limit.id))
            ),
        }
    }

    pub fn give(
        self,
        Give {
            limit,
            bound,
            needed,
            suffices,
        }: &Give,
    ) -> String {
        let (unit, factor) = self.shown(&bound.unit);
        let key = match limit {
            _ if !needed.is_finite() => "plan-give-never",
            LimitId::SpeedTable | LimitId::TestedRange if bound.unit.is_empty() => "plan-give-off",
            _ if *suffices => "plan-give",
            _ => "plan-give-partly",
        };
        tr!(
            self,
            key,
            limit = self.limit(*limit),
            allowed = self.given_amount(number::round(bound.allowed, 4), &bound.unit),
            needed = self.given_amount(
                number::round_towards(needed * factor, 3, bound.is_ceiling()),
                unit
            ),
        )
    }

    pub fn regime(self, regime: Regime) -> String {
        let parts = [
            (regime.v, "m/min"),
            (regime.s, regime.feed.unit()),
            (regime.n, "rpm"),
        ];
        parts
            .map(|(value, unit)| self.amount(value, unit))
            .join("; ")
    }

    /// "Θ at most 800 °C".
    fn bound(self, limit: LimitId, bound: &Bound) -> String {
        if matches!(limit, LimitId::SpeedTable | LimitId::TestedRange) && bound.unit.is_empty() {
            return self.of("bound", limit.key()).to_owned();
        }
        let value = self.given_amount(number::round(bound.allowed, 4), &bound.unit);
        format!(
            "{} {}",
            plain(&bound.symbol),
            tr!(
                self,
                if bound.is_ceiling() {
                    "at-most"
                } else {
                    "at-least"
                },
                value = value
            )
        )
    }

    /// "1220 > 800 °C".
    pub fn excess(self, bound: &Bound, demand: f64) -> String {
        let [demand, allowed] = [demand, bound.allowed].map(|value| number::round(value, 3));
        let demand = if demand.is_finite() {
            self.given(self.converted(demand, &bound.unit))
        } else {
            "?".to_owned()
        };
        format!(
            "{demand} {} {}",
            if bound.is_ceiling() { '>' } else { '<' },
            self.given_amount(allowed, &bound.unit)
        )
    }

    /// The side of a limit that is nearest to a regime.
    pub fn bound_at(self, limit: &Limit, regime: Option<Regime>) -> String {
        self.bound(
            limit.id,
            regime.map_or(&limit.bounds[0], |regime| limit.tightest(regime.point())),
        )
    }

    /// Why there is no model, and how to supply one.
    fn missing(self, missing: Missing) -> String {
        match missing {
            Missing::NoModel => self.t("missing-model").to_owned(),
            Missing::Needs(field) => {
                tr!(
                    self,
                    "missing-input",
                    input = self.field(field),
                    place = self.group(field.group())
                )
            }
            Missing::Outside(input, tested) => tr!(
                self,
                "missing-outside",
                input = lowered(self.quantity(input)),
                range = self.span(tested, input.unit())
            ),
            Missing::OtherTool => self.t("missing-tool").to_owned(),
            Missing::Unsuitable => self.t("missing-unsuitable").to_owned(),
        }
    }

    pub fn group(self, group: Group) -> &'static str {
        self.of(
            "plan",
            [
                "cut",
                "requirements",
                "passes",
                "accuracy",
                "pair",
                "economy",
                "rules",
                "material",
                "tool",
                "machine",
                "disturbances",
                "control",
                "scatter",
            ][group as usize],
        )
    }

    pub fn pass(self, number: usize, pass: &Operation) -> String {
        tr!(
            self,
            if pass.finishing {
                "plan-pass-finish"
            } else {
                "plan-pass-rough"
            },
            number = number,
            depth = self.given_amount(number::round(pass.depth, 4), "mm")
        )
    }

    /// What a material's model of this quantity is for.
    pub fn modelled(self, quantity: Quantity) -> &'static str {
        if quantity == Quantity::Speed {
            self.limit(LimitId::SpeedTable)
        } else {
            self.quantity(quantity)
        }
    }

    pub fn saving(self, limit: LimitId, saved: f64, measure: Quantity) -> String {
        tr!(
            self,
            if saved > 0.0 {
                "plan-saving"
            } else {
                "plan-saving-none"
            },
            limit = self.limit(limit),
            saved = self.amount(saved, measure.unit())
        )
    }

    pub fn warning(self, warning: &Warning) -> String {
        match warning {
            Warning::NoRecommendation => self.t("warning-no-recommendation").to_owned(),
            Warning::NoSteps => self.t("warning-no-steps").to_owned(),
            Warning::WrongMachine => self.t("warning-wrong-machine").to_owned(),
            Warning::NoLifeForObjective => self.t("warning-no-life").to_owned(),
            Warning::BuiltUpEdge => tr!(
                self,
                "warning-built-up-edge",
                range = self.span(BUILT_UP_EDGE, "m/min"),
                worst = self.span(WORST_BUILT_UP_EDGE, "m/min")
            ),
            Warning::OutsideLaws => self.t("warning-outside-laws").to_owned(),
            Warning::SpacingEstimated => self.t("warning-spacing-estimated").to_owned(),
            Warning::RadialForceAssumed => self.t("warning-radial-assumed").to_owned(),
            Warning::Note(note, _) => self.pick(note).to_owned(),
            Warning::Unchecked(limit, missing) => {
                tr!(
                    self,
                    "warning-unchecked",
                    limit = self.limit(*limit),
                    reason = self.missing(*missing)
                )
            }
            Warning::OfModel(model, caveat) => {
                format!("{}: {}", self.model(model), self.caveat(model, *caveat))
            }
            Warning::GradeCorrected { used, factor } => {
                tr!(
                    self,
                    "warning-grade-corrected",
                    used = self.pick(used),
                    factor = self.given(*factor)
                )
            }
            Warning::OtherCondition {
                quantity,
                value,
                tested,
            } => tr!(
                self,
                "warning-other-condition",
                input = self.quantity(*quantity),
                value = self.given_amount(*value, quantity.unit()),
                tested = self.given_amount(*tested, quantity.unit()),
            ),
            Warning::LeadCorrected {
                angle,
                tested,
                factor,
            } => tr!(
                self,
                "warning-lead-corrected",
                value = self.given_amount(*angle, "°"),
                tested = self.given_amount(*tested, "°"),
                factor = self.given(number::round(*factor, 3)),
            ),
            Warning::OtherGrade { tested, used } => {
                tr!(
                    self,
                    "warning-other-grade",
                    tested = self.pick(tested),
                    used = self.pick(used)
                )
            }
            Warning::Unused(field) => tr!(self, "warning-unused", input = self.field(*field)),
            Warning::Implausible(field, usual) => {
                tr!(
                    self,
                    "warning-implausible",
                    input = self.field(*field),
                    range = self.span(*usual, field.unit())
                )
            }
            Warning::OtherProcess(model) => tr!(
                self,
                "warning-other-process",
                name = self.pick(&model.name),
                process = super::lowered(self.of("process", model.process.id()))
            ),
            Warning::OtherMaterial(model) => tr!(
                self,
                "warning-other-material",
                name = self.pick(&model.name),
                material = self.pick(&model.material)
            ),
            Warning::Bends { by, .. } => {
                tr!(
                    self,
                    "warning-bends",
                    by = self.given_amount(number::round(*by, 2), "mm")
                )
            }
            Warning::BarTooThick => self.t("warning-bar-too-thick").to_owned(),
            Warning::ShortLife(life) => {
                tr!(self, "warning-short-life", life = self.amount(*life, "min"))
            }
            Warning::ChangedCoefficients(names) => {
                tr!(
                    self,
                    "warning-changed",
                    names = self.list(names.iter().map(|name| plain(name)))
                )
            }
            Warning::Assumed(fields) => {
                tr!(
                    self,
                    "warning-assumed",
                    fields = self.list(fields.iter().map(|field| lowered(self.field(*field))))
                )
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
            Remark::Binding(number, limit, bound) => {
                tr!(
                    self,
                    "remark-binding",
                    number = number,
                    limit = self.limit(*limit),
                    bound = self.bound(*limit, bound)
                )
            }
            Remark::Stepped(regime) => {
                tr!(
                    self,
                    "remark-stepped",
                    n = self.amount(regime.n, "rpm"),
                    s = self.amount(regime.s, regime.feed.unit())
                )
            }
            Remark::Corrections(factors) => {
                let [lead, grade, facing] =
                    factors.map(|factor| self.given(number::round(factor, 3)));
                tr!(
                    self,
                    "remark-corrections",
                    lead = lead,
                    grade = grade,
                    facing = facing
                )
            }
            Remark::Searched(objective, binding) if binding.is_empty() => {
                self.of("remark-searched", objective.id()).to_owned()
            }
            Remark::Searched(objective, binding) => format!(
                "{} {}",
                self.of("remark-searched", objective.id()),
                tr!(
                    self,
                    "plan-binding",
                    limits = self.limits(binding.iter().copied())
                )
            ),
            Remark::Cautious => self.t("remark-cautious").to_owned(),
            Remark::NoWear => self.t("remark-no-wear").to_owned(),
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
}
