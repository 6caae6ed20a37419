//! A recorded tool life or a reading of temperature, as it is written.

use serde::{Deserialize, Serialize};

use super::checks::{checked, is_default, known, member};
use crate::catalog::{Observation, Outcome, Pair, VdiGroup};
use crate::field::Field;
use crate::project::Fault;
use crate::units::Span;

/// Wider than any product of the factors on a speed.
const CORRECTIONS: Span = Span::new(1e-4, 1e4);

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ObservationRecord {
    material: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    group: Option<String>,
    tool: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    tool_material: Option<String>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    grade: String,
    speed: f64,
    feed: f64,
    depth: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    correction: Option<f64>,
    outcome: OutcomeRecord,
    #[serde(default, skip_serializing_if = "is_default")]
    simulated: bool,
}

#[derive(Serialize, Deserialize)]
enum OutcomeRecord {
    ToolLife(f64),
    Temperature(f64),
}

impl ObservationRecord {
    pub fn of(observation: &Observation) -> Self {
        let pair = &observation.pair;
        Self {
            material: pair.material.clone(),
            group: pair.group.map(|group| group.to_string()),
            tool: pair.tool.clone(),
            tool_material: pair.tool_material.map(|material| material.id().to_owned()),
            grade: pair.grade.clone(),
            speed: observation.speed,
            feed: observation.feed,
            depth: observation.depth,
            simulated: observation.simulated,
            correction: Some(observation.correction),
            outcome: match observation.outcome {
                Outcome::ToolLife(minutes) => OutcomeRecord::ToolLife(minutes),
                Outcome::Temperature(celsius) => OutcomeRecord::Temperature(celsius),
            },
        }
    }

    pub fn read_all(records: Vec<Self>) -> Result<Vec<Observation>, Fault> {
        records.into_iter().map(Self::into_observation).collect()
    }

    fn into_observation(self) -> Result<Observation, Fault> {
        let outcome = match self.outcome {
            OutcomeRecord::ToolLife(minutes) => {
                Outcome::ToolLife(checked("outcome", minutes, Observation::LIVES)?)
            }
            OutcomeRecord::Temperature(celsius) => {
                Outcome::Temperature(checked("outcome", celsius, Observation::TEMPERATURES)?)
            }
        };
        Ok(Observation {
            pair: Pair {
                material: self.material,
                group: self
                    .group
                    .map(|id| known(&id, VdiGroup::from_id))
                    .transpose()?,
                tool: self.tool,
                tool_material: self.tool_material.as_deref().map(member).transpose()?,
                grade: self.grade,
            },
            speed: checked("speed", self.speed, Observation::SPEEDS)?,
            feed: checked("feed", self.feed, Observation::FEEDS)?,
            depth: checked("depth", self.depth, Field::Depth.range())?,
            correction: checked("correction", self.correction.unwrap_or(1.0), CORRECTIONS)?,
            outcome,
            simulated: self.simulated,
        })
    }
}
