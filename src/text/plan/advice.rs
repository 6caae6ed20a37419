//! Where a speed comes from, what other laws say, and what the shop has recorded.

use crate::catalog::{Observation, Outcome};
use crate::model::{Basis, Model};
use crate::plan::{Operation, Opinion, Plan, SpeedSource};
use crate::text::{Lang, tr};
use crate::units::{Quantity, Span, number};

impl Lang {
    /// Says where a plan's speed comes from, and how sure that is. `None` if the plan is no recommendation.
    pub fn speed_source(self, operation: &Operation, plan: &Plan) -> Option<String> {
        let source = plan.speed_source(operation)?;
        let line = match &source {
            SpeedSource::Makers { sources, range } => {
                return Some(tr!(
                    self,
                    "source-makers",
                    count = usize::from(*sources),
                    range = self.speeds(*range)
                ));
            }
            SpeedSource::Records(count) => tr!(self, "source-records", count = *count),
            SpeedSource::Readings => self.t("source-readings").to_owned(),
            SpeedSource::Quoted => self.t("source-quoted").to_owned(),
            SpeedSource::Model(model) => self.source_model(model),
            SpeedSource::Inferred => self.t("source-inferred").to_owned(),
            SpeedSource::Assumed => self.t("source-assumed").to_owned(),
        };
        Some(match plan.makers_range(operation) {
            Some(range) => format!(
                "{line} {}",
                tr!(self, "source-beside-makers", range = self.speeds(range))
            ),
            None => line,
        })
    }

    fn source_model(self, model: &Model) -> String {
        let name = self.pick(&model.name);
        match model.basis {
            Basis::Paper => tr!(self, "source-paper", name = name),
            Basis::Handbook => self.t("source-handbook").to_owned(),
            Basis::Unstated | Basis::Makers | Basis::Estimate => {
                tr!(self, "source-model", name = name)
            }
        }
    }

    /// Writes a range of speeds no more exactly than tables agree.
    fn speeds(self, range: Span) -> String {
        let (unit, factor) = self.shown("m/min");
        let rounded = |speed: f64| self.given(number::round(speed * factor, 2));
        let low = rounded(range.low);
        let high = rounded(range.high);
        let both = if low == high {
            low
        } else {
            format!("{low}–{high}")
        };
        self.with_unit(both, unit)
    }

    /// Suggests a lighter cut, where the force is part of a conflict.
    pub fn conflict_hint(self, plan: &Plan) -> Option<&'static str> {
        let mut limits = plan.conflict.iter().map(|remedy| remedy.limit);
        let is_of_the_force = limits.any(|limit| limit.models().contains(&Quantity::Force));
        is_of_the_force.then(|| self.t("plan-cut-less"))
    }

    /// Names a law that gives a second opinion.
    pub fn opinion(self, opinion: &Opinion) -> &str {
        match opinion.model.basis {
            Basis::Makers => self.t("opinion-makers"),
            Basis::Handbook => self.t("opinion-handbook"),
            Basis::Unstated | Basis::Paper | Basis::Estimate => self.pick(&opinion.model.name),
        }
    }

    /// Describes an observation, as in "22 min at 180 m/min, 0.3 mm/rev, 2 mm".
    pub fn observation(self, observation: &Observation, feed_unit: &str) -> String {
        let outcome = match observation.outcome {
            Outcome::ToolLife(minutes) => self.given_amount(minutes, "min"),
            Outcome::Temperature(celsius) => self.given_amount(celsius, "°C"),
        };
        let text = tr!(
            self,
            "record-line",
            outcome = outcome,
            speed = self.given_amount(observation.speed, "m/min"),
            feed = self.given_amount(observation.feed, feed_unit),
            depth = self.given_amount(observation.depth, "mm")
        );
        self.marked(text, observation.simulated)
    }
}
