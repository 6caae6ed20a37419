//! The warnings of a plan in words.

use crate::plan::{BUILT_UP_EDGE, Missing, WORST_BUILT_UP_EDGE, Warning};
use crate::text::{Lang, lowered, plain, tr};
use crate::units::number;

impl Lang {
    /// Words one warning.
    pub fn warning(self, warning: &Warning) -> String {
        match warning {
            // The plan as a whole.
            Warning::NoRecommendation => self.t("warning-no-recommendation").to_owned(),
            Warning::NoSteps => self.t("warning-no-steps").to_owned(),
            Warning::WrongMachine => self.t("warning-wrong-machine").to_owned(),
            Warning::WrongTool { shape, kind } => tr!(
                self,
                "warning-wrong-tool",
                reason = self.wrong_tool(*shape, *kind)
            ),
            Warning::UnknownToolMaterial => self.t("warning-unknown-tool-material").to_owned(),
            Warning::NoLifeForObjective => self.t("warning-no-life").to_owned(),
            Warning::Unchecked(limit, missing) => tr!(
                self,
                "warning-unchecked",
                limit = self.limit(*limit),
                reason = self.missing_model(*missing)
            ),

            // What may go wrong in the cut.
            Warning::BarTooThick => self.t("warning-bar-too-thick").to_owned(),
            Warning::BuiltUpEdge => tr!(
                self,
                "warning-built-up-edge",
                range = self.span(BUILT_UP_EDGE, "m/min"),
                worst = self.span(WORST_BUILT_UP_EDGE, "m/min")
            ),
            Warning::Bends { by, .. } => {
                let deflection = self.given_amount(number::round(*by, 2), "mm");
                tr!(self, "warning-bends", by = deflection)
            }
            Warning::ShortLife(life) => {
                tr!(self, "warning-short-life", life = self.amount(*life, "min"))
            }

            // Estimates, assumptions and doubtful inputs.
            Warning::RoughnessEstimated => self.t("warning-roughness-estimated").to_owned(),
            Warning::SpacingEstimated => self.t("warning-spacing-estimated").to_owned(),
            Warning::RadialForceAssumed => self.t("warning-radial-assumed").to_owned(),
            Warning::Assumed(fields) => {
                let names = fields.iter().map(|&field| lowered(self.field(field)));
                tr!(self, "warning-assumed", fields = self.list(names))
            }
            Warning::ChangedCoefficients(names) => {
                let symbols = names.iter().map(|name| plain(name));
                tr!(self, "warning-changed", names = self.list(symbols))
            }
            Warning::Unused(field) => tr!(self, "warning-unused", input = self.field(*field)),
            Warning::Implausible(field, usual) => tr!(
                self,
                "warning-implausible",
                input = self.field(*field),
                range = self.span(*usual, field.unit())
            ),

            // How well the models suit the operation.
            Warning::OutsideLaws => self.t("warning-outside-laws").to_owned(),
            Warning::NoTestedRange => self.t("warning-no-tested-range").to_owned(),
            Warning::Note { text, .. } => self.pick(text).to_owned(),
            Warning::OfModel(model, caveat) => {
                format!("{}: {}", self.model(model), self.caveat(model, *caveat))
            }
            Warning::GradeCorrected { used, factor } => tr!(
                self,
                "warning-grade-corrected",
                used = self.pick(used),
                factor = self.given(*factor)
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
            Warning::OtherGrade { tested, used } => {
                let used = match self.pick(used) {
                    "" => self.t("warning-this-tool"),
                    grade => grade,
                };
                tr!(
                    self,
                    "warning-other-grade",
                    tested = self.pick(tested),
                    used = used
                )
            }
            Warning::OtherProcess(model) => tr!(
                self,
                "warning-other-process",
                name = self.pick(&model.name),
                process = lowered(self.of("process", model.process.id()))
            ),
            Warning::OtherMaterial(model) => tr!(
                self,
                "warning-other-material",
                name = self.pick(&model.name),
                material = self.pick(&model.material)
            ),
        }
    }

    /// Says why a limit has no model, and how to supply one.
    fn missing_model(self, missing: Missing) -> String {
        match missing {
            Missing::NoModel => self.t("missing-model").to_owned(),
            Missing::OtherTool => self.t("missing-tool").to_owned(),
            Missing::Unsuitable => self.t("missing-unsuitable").to_owned(),
            Missing::Needs(field) => tr!(
                self,
                "missing-input",
                input = self.field(field),
                place = self.group(field.group())
            ),
            Missing::Outside(input, tested) => tr!(
                self,
                "missing-outside",
                input = lowered(self.quantity(input)),
                range = self.span(tested, input.unit())
            ),
        }
    }
}
