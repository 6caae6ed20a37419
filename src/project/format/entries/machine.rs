//! A machine as it is written.

use serde::{Deserialize, Serialize};

use super::{fields_named, keys_of};
use crate::catalog::{About, Machine};
use crate::field::Field;
use crate::project::Fault;
use crate::project::format::checks::{at_most, checked, members};
use crate::project::format::numbers::{NumbersRecord, Ratings};
use crate::project::format::words::Words;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MachineRecord {
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub id: String,
    pub name: Words,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub aliases: Vec<String>,
    pub does: Vec<String>,
    pub ratings: NumbersRecord<Ratings>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub power_curve: Vec<(f64, f64)>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub n_steps: Vec<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub s_steps: Vec<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub feed_rate_steps: Vec<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub assumed: Vec<String>,
    #[serde(default, skip_serializing_if = "Words::is_empty")]
    pub source: Words,
}

impl MachineRecord {
    pub fn of(machine: &Machine) -> Self {
        let about = &machine.about;
        Self {
            id: about.id.clone(),
            name: Words::of(&about.name),
            aliases: about.aliases.clone(),
            does: machine
                .does
                .iter()
                .map(|machining| machining.id().to_owned())
                .collect(),
            ratings: NumbersRecord::of(&machine.ratings),
            power_curve: machine.power_curve.clone(),
            n_steps: machine.n_steps.clone(),
            s_steps: machine.s_steps.clone(),
            feed_rate_steps: machine.feed_rate_steps.clone(),
            assumed: keys_of(&about.assumed),
            source: Words::of(&about.source),
        }
    }

    pub fn into_machine(self) -> Result<Machine, Fault> {
        Ok(Machine {
            about: About {
                id: self.id,
                name: self.name.0,
                aliases: self.aliases,
                source: self.source.0,
                assumed: fields_named(&self.assumed)?,
            },
            does: members(&self.does)?,
            ratings: self.ratings.numbers,
            power_curve: power_curve(self.power_curve)?,
            n_steps: steps("n_steps", self.n_steps, Field::NMin)?,
            s_steps: steps("s_steps", self.s_steps, Field::SMin)?,
            feed_rate_steps: steps("feed_rate_steps", self.feed_rate_steps, Field::FeedRateMin)?,
        })
    }
}

/// A curve, if its powers are possible and its speeds rise.
fn power_curve(points: Vec<(f64, f64)>) -> Result<Vec<(f64, f64)>, Fault> {
    const KEY: &str = "power_curve";
    at_most(KEY, points.len(), Machine::MOST_STEPS)?;
    let mut speeds = Field::NMax.range();
    for &(rpm, power) in &points {
        checked(KEY, rpm, speeds)?;
        checked(KEY, power, Field::Power.range())?;
        // Two points at one speed would make a line with no slope.
        speeds.low = rpm + 0.01;
    }
    Ok(points)
}

/// A list of steps, if each lies within the range of the field that it is like.
fn steps(key: &str, steps: Vec<f64>, like: Field) -> Result<Vec<f64>, Fault> {
    at_most(key, steps.len(), Machine::MOST_STEPS)?;
    for step in &steps {
        checked(key, *step, like.range())?;
    }
    Ok(steps)
}
