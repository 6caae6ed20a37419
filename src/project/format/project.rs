//! A project as it is written.

use super::observation::ObservationRecord;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::calibration::{CalibrationRecord, TrialPassRecord};
use super::experiment::ExperimentRecord;
use super::model::ModelRecord;
use super::operation::OperationRecord;
use super::shelf::ModelShelf;
use super::{ReadError, VERSION, capped, parse, pretty, source, v1};
use crate::project::{Fault, Project};

const HEADING: &str = "\
// A Cutbench project. Units: mm, m/min, mm/rev, rpm, min, N, MPa, kW, °C, µm, degrees.
// It holds copies of the materials, tools, machines and models that it uses.
";

#[derive(Serialize, Deserialize)]
#[serde(rename = "Project", deny_unknown_fields)]
pub struct ProjectRecord {
    pub version: u32,
    #[serde(default, deserialize_with = "capped::operations")]
    pub operations: Vec<OperationRecord>,
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        deserialize_with = "capped::experiments"
    )]
    pub experiments: Vec<ExperimentRecord>,
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        deserialize_with = "capped::calibrations"
    )]
    pub calibrations: Vec<CalibrationRecord>,
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        deserialize_with = "capped::trial_passes"
    )]
    pub trial_passes: Vec<TrialPassRecord>,
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        deserialize_with = "capped::observations"
    )]
    pub observations: Vec<ObservationRecord>,
    /// The ids of the models that the user made.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub own_models: Vec<String>,
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        deserialize_with = "capped::models"
    )]
    pub models: Vec<ModelRecord>,
}

/// Reads a project of this or any earlier format.
pub fn read_project(bytes: &[u8]) -> Result<Project, ReadError> {
    let text = source::decode(bytes)?;
    let record = match source::version(&text) {
        Some(0) => return Err((Fault::NotAProject, None)),
        Some(1) => parse::<v1::ProjectRecord>(&text)?.migrate(),
        Some(VERSION) => parse(&text)?,
        Some(newer) => return Err((Fault::Newer(newer), None)),
        None if text.contains("operations") => parse(&text)?,
        None => parse(&text).map_err(|(_, place)| (Fault::NotAProject, place))?,
    };
    record
        .into_project()
        .map_err(|fault| source::located(&text, fault))
}

pub fn write_project(project: &Project) -> Result<String, ron::Error> {
    Ok(format!(
        "{HEADING}{}\n",
        pretty(&ProjectRecord::of(project), 4)?
    ))
}

impl ProjectRecord {
    fn of(project: &Project) -> Self {
        let mut shelf = ModelShelf::default();
        // The user's own models go on the shelf first, so that they keep their ids.
        let own_models = project
            .models
            .iter()
            .map(|model| shelf.put(model))
            .collect();
        let operations = project
            .operations
            .iter()
            .map(|operation| OperationRecord::of(operation, &mut shelf));
        let experiments = project
            .experiments
            .iter()
            .map(|experiment| ExperimentRecord::of(experiment));
        let calibrations = project
            .calibrations
            .iter()
            .map(|calibration| CalibrationRecord::of(&calibration.run, Some(&calibration.curve)));
        Self {
            version: VERSION,
            operations: operations.collect(),
            experiments: experiments.collect(),
            calibrations: calibrations.collect(),
            trial_passes: project
                .trial_passes
                .iter()
                .cloned()
                .map(Into::into)
                .collect(),
            observations: project
                .observations
                .iter()
                .map(ObservationRecord::of)
                .collect(),
            own_models,
            models: shelf.records(),
        }
    }

    fn into_project(self) -> Result<Project, Fault> {
        let shelf = ModelShelf::read(self.models)?;
        let mut project = Project::default();
        for record in self.operations {
            project
                .operations
                .push(Arc::new(record.into_operation(&shelf)?));
        }
        for record in self.experiments {
            project
                .experiments
                .push(Arc::new(record.into_experiment()?));
        }
        for record in self.calibrations {
            project
                .calibrations
                .push(Arc::new(record.into_calibration()?));
        }
        for record in self.trial_passes {
            project.trial_passes.push(record.into_trial_pass()?);
        }
        project.observations = ObservationRecord::read_all(self.observations)?;
        project.share_observations();
        project.models = shelf.get_all(&self.own_models)?;
        Ok(project)
    }
}
