//! The makers' speeds as they are written.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::catalog::{MakersSpeed, Observation, Support};
use crate::project::Fault;
use crate::project::format::checks::{at_most, checked, ends, is_default, member};
use crate::units::Span;

/// Room for every family of work with every tool material.
const MOST_ROWS: usize = 200;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SpeedRecord {
    work: String,
    tool: String,
    speed: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    range: Option<(f64, f64)>,
    #[serde(default, skip_serializing_if = "is_default")]
    sources: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    assumed: bool,
}

impl SpeedRecord {
    pub fn of(row: &MakersSpeed) -> Self {
        let (range, sources) = match row.support {
            Support::Sources { count, range } => (Some(ends(range)), count),
            Support::Inferred | Support::Assumed => (None, 0),
        };
        Self {
            work: <&str>::from(row.work).to_owned(),
            tool: row.tool.id().to_owned(),
            speed: row.speed,
            range,
            sources,
            assumed: row.support == Support::Assumed,
        }
    }

    pub fn read_all(records: &[Self]) -> Result<Arc<[MakersSpeed]>, Fault> {
        at_most("speeds", records.len(), MOST_ROWS)?;
        records.iter().map(Self::read).collect()
    }

    fn read(&self) -> Result<MakersSpeed, Fault> {
        let support = match self.range {
            Some((low, high)) => {
                let low = checked("range", low, Observation::SPEEDS)?;
                let high = checked("range", high, Span::new(low, Observation::SPEEDS.high))?;
                Support::Sources {
                    count: self.sources.max(1),
                    range: Span::new(low, high),
                }
            }
            None if self.assumed => Support::Assumed,
            None => Support::Inferred,
        };
        Ok(MakersSpeed {
            work: member(&self.work)?,
            tool: member(&self.tool)?,
            speed: checked("speed", self.speed, Observation::SPEEDS)?,
            support,
        })
    }
}
