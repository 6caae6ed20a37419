//! Format 1, and its migration. These records are frozen: they must read what was saved in that format.
//!
//! Only this module knows the old conventions, by which a grade's name gave a tool's material, a diameter
//! made it a milling cutter, and the names `K_v` and `n_p` marked a handbook's law. What has not changed
//! since, such as experiments and calibrations, is read by today's records.

mod entries;
mod model;
mod operation;

use entries::{MachineRecord, MaterialRecord, ToolRecord};
use model::ModelRecord;
use operation::OperationRecord;
use serde::Deserialize;

use super::calibration::{CalibrationRecord, TrialPassRecord};
use super::experiment::ExperimentRecord;
use super::{VERSION, capped, library, project};
use crate::field::{Field, Numbers};

#[derive(Deserialize)]
#[serde(rename = "Project", deny_unknown_fields)]
pub struct ProjectRecord {
    #[serde(rename = "version")]
    _version: u32,
    #[serde(default, deserialize_with = "capped::operations")]
    operations: Vec<OperationRecord>,
    #[serde(default, deserialize_with = "capped::experiments")]
    experiments: Vec<ExperimentRecord>,
    #[serde(default, deserialize_with = "capped::calibrations")]
    calibrations: Vec<CalibrationRecord>,
    #[serde(default, deserialize_with = "capped::trial_passes")]
    trial_passes: Vec<TrialPassRecord>,
    #[serde(default)]
    own_models: Vec<String>,
    #[serde(default, deserialize_with = "capped::models")]
    models: Vec<ModelRecord>,
}

impl ProjectRecord {
    pub fn migrate(self) -> project::ProjectRecord {
        project::ProjectRecord {
            version: VERSION,
            operations: self
                .operations
                .into_iter()
                .map(OperationRecord::migrate)
                .collect(),
            experiments: self.experiments,
            calibrations: self.calibrations,
            trial_passes: self.trial_passes,
            observations: Vec::new(),
            own_models: self.own_models,
            models: self.models.into_iter().map(ModelRecord::migrate).collect(),
        }
    }
}

#[derive(Deserialize)]
#[serde(rename = "Library", deny_unknown_fields)]
pub struct LibraryRecord {
    #[serde(rename = "version")]
    _version: u32,
    #[serde(default, deserialize_with = "capped::materials")]
    materials: Vec<MaterialRecord>,
    #[serde(default, deserialize_with = "capped::tools")]
    tools: Vec<ToolRecord>,
    #[serde(default, deserialize_with = "capped::machines")]
    machines: Vec<MachineRecord>,
    #[serde(default)]
    own_models: Vec<String>,
    #[serde(default, deserialize_with = "capped::models")]
    models: Vec<ModelRecord>,
}

impl LibraryRecord {
    pub fn migrate(self) -> library::LibraryRecord {
        library::LibraryRecord {
            version: VERSION,
            materials: self
                .materials
                .into_iter()
                .map(MaterialRecord::migrate)
                .collect(),
            tools: self
                .tools
                .into_iter()
                .map(|tool| tool.migrate(None))
                .collect(),
            machines: self
                .machines
                .into_iter()
                .map(MachineRecord::migrate)
                .collect(),
            observations: Vec::new(),
            own_models: self.own_models,
            models: self.models.into_iter().map(ModelRecord::migrate).collect(),
        }
    }
}

/// The numbers among these that were given.
fn given(values: &[(Field, Option<f64>)]) -> Numbers {
    values
        .iter()
        .filter_map(|(field, value)| Some((*field, (*value)?)))
        .collect()
}
