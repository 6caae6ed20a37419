//! The warnings of a plan in words.

use crate::model::ToolMaterial;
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
            Warning::UnsuitableMaterial { used, others } => self.try_instead(
                tr!(
                    self,
                    "warning-unsuitable-material",
                    used = self.tool_material(Some(*used))
                ),
                others,
            ),
            Warning::NoData { used, others } => self.try_instead(
                tr!(
                    self,
                    "warning-no-data",
                    used = self.tool_material(Some(*used))
                ),
                others,
            ),
            Warning::NoLifeForObjective => self.t("warning-no-life").to_owned(),
            Warning::Unchecked(limit, missing) => tr!(
                self,
                "warning-unchecked",
                limit = self.limit(*limit),
                reason = self.missing_model(*missing)
            ),

            // What may go wrong in the cut.
            Warning::BeyondLimit { limit, used } => tr!(
                self,
                "warning-beyond-limit",
                limit = self.limit(*limit),
                used = self.percent(*used)
            ),
            Warning::CutterBends(by) => tr!(
                self,
                "warning-cutter-bends",
                by = self.given_amount(number::round(*by, 2), "mm")
            ),
            Warning::LightCut { quantity, least } => tr!(
                self,
                "warning-light-cut",
                input = self.quantity(*quantity),
                least = self.given_amount(number::round(*least, 2), quantity.unit())
            ),
            Warning::BarTooThick => self.t("warning-bar-too-thick").to_owned(),
            Warning::BarTooShort => self.t("warning-bar-too-short").to_owned(),
            Warning::NoFinishAsked => self.t("warning-no-finish-asked").to_owned(),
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
            Warning::TemperatureEstimated => self.t("warning-temperature-estimated").to_owned(),
            Warning::SimulatedReading => self.t("warning-simulated-reading").to_owned(),
            Warning::OddCalibration(factor) => tr!(
                self,
                "warning-odd-calibration",
                factor = self.given(number::round(*factor, 2))
            ),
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
            Warning::AboveMakers(fastest) => tr!(
                self,
                "warning-above-makers",
                speed = self.given_amount(number::round(*fastest, 2), "m/min")
            ),
            Warning::LongLife(longest) => tr!(
                self,
                "warning-long-life",
                life = self.given_amount(*longest, "min")
            ),
            Warning::NotCorrected(cause) => tr!(
                self,
                "warning-not-corrected",
                cause = self.of("correction", cause.id())
            ),
            Warning::TableIsForParting => self.t("warning-table-for-parting").to_owned(),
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

    /// Follows a complaint about the tool's material with those that would work, if there are any.
    fn try_instead(self, complaint: String, others: &[ToolMaterial]) -> String {
        if others.is_empty() {
            return complaint;
        }
        let names = others
            .iter()
            .map(|material| lowered(self.tool_material(Some(*material))));
        format!(
            "{complaint} {}",
            tr!(self, "warning-try-instead", materials = self.list(names))
        )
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
