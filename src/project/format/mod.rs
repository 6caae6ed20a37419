//! The saved format, described in `docs/file-format.md`. It has its own types, so that the core can change and old
//! files still open. An unknown field is an error: a misspelt `max_ra` must not pass unnoticed.

mod calibration;
mod capped;
mod entries;
mod experiment;
mod family;
mod library;
mod materials;
mod model;
mod operation;
mod origin;
mod shelf;
mod source;
mod variables;
mod words;

use std::sync::Arc;

use calibration::{CalibrationRecord, TrialPassRecord};
use entries::{MachineRecord, ToolRecord};
use experiment::ExperimentRecord;
use family::FamilyRecord;
pub use library::{read_library, read_model, write_library, write_model};
use materials::MaterialsRecord;
use model::ModelRecord;
use operation::OperationRecord;
pub use origin::{read_origin, write_origin};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use shelf::ModelShelf;
pub use words::Words;

use super::{Fault, Place, Project};
use crate::catalog::Catalog;
use crate::thermocouple::Run;

pub const VERSION: u32 = 1;

const DEEPEST: usize = 64;

const HEADING: &str = "\
// A Cutbench project. Units: mm, m/min, mm/rev, rpm, min, N, MPa, kW, °C, µm, degrees.
// It holds copies of the materials, tools, machines and models that it uses.
";

pub type ReadError = (Fault, Option<Place>);

#[derive(Serialize, Deserialize)]
#[serde(rename = "Project", deny_unknown_fields)]
struct ProjectRecord {
    version: u32,
    #[serde(default, deserialize_with = "capped::operations")]
    operations: Vec<OperationRecord>,
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        deserialize_with = "capped::experiments"
    )]
    experiments: Vec<ExperimentRecord>,
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        deserialize_with = "capped::calibrations"
    )]
    calibrations: Vec<CalibrationRecord>,
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        deserialize_with = "capped::trial_passes"
    )]
    trial_passes: Vec<TrialPassRecord>,
    /// The ids of the models that the user made.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    own_models: Vec<String>,
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        deserialize_with = "capped::models"
    )]
    models: Vec<ModelRecord>,
}

fn options() -> ron::Options {
    ron::Options::default()
        .with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME)
        .with_recursion_limit(DEEPEST)
}

pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, ReadError> {
    options().from_str(text).map_err(|error| {
        let place = source::place_of(text, &error);
        (
            capped::fault(&error.code).unwrap_or_else(|| Fault::Syntax(error.code.into())),
            Some(place),
        )
    })
}

pub fn read_checked<T: DeserializeOwned>(
    bytes: &[u8],
    check: fn(&T) -> Result<(), Fault>,
) -> Result<T, ReadError> {
    let (text, _) = encoding_rs::UTF_8.decode_with_bom_removal(bytes);
    let value = parse(&text)?;
    check(&value)
        .map(|()| value)
        .map_err(|fault| source::located(&text, fault))
}

pub fn read_project(bytes: &[u8]) -> Result<Project, ReadError> {
    let text = source::decode(bytes)?;
    let version = source::version(&text);
    if let Some(newer) = version.filter(|version| *version > VERSION) {
        return Err((Fault::Newer(newer), None));
    }
    let record: ProjectRecord = parse(&text).map_err(|(fault, place)| {
        let resembles_one = version.is_some() || text.contains("operations");
        (
            if resembles_one {
                fault
            } else {
                Fault::NotAProject
            },
            place,
        )
    })?;
    record
        .into_project()
        .map_err(|fault| source::located(&text, fault))
}

impl ProjectRecord {
    fn into_project(self) -> Result<Project, Fault> {
        match self.version {
            VERSION => {}
            0 => return Err(Fault::NotAProject),
            newer => return Err(Fault::Newer(newer)),
        }
        let shelf = ModelShelf::read(self.models)?;
        let operations = self
            .operations
            .into_iter()
            .map(|record| record.into_operation(&shelf).map(Arc::new));
        let experiments = self
            .experiments
            .into_iter()
            .map(|record| record.into_experiment().map(Arc::new));
        Ok(Project {
            operations: operations.collect::<Result<_, _>>()?,
            experiments: experiments.collect::<Result<_, _>>()?,
            calibrations: self
                .calibrations
                .into_iter()
                .map(|it| it.into_calibration().map(Arc::new))
                .collect::<Result<_, _>>()?,
            trial_passes: self
                .trial_passes
                .into_iter()
                .map(TrialPassRecord::into_trial_pass)
                .collect::<Result<_, _>>()?,
            models: self
                .own_models
                .iter()
                .map(|id| shelf.get(id))
                .collect::<Result<_, _>>()?,
        })
    }
}

pub fn write_project(project: &Project) -> Result<String, ron::Error> {
    let mut shelf = ModelShelf::default();
    let own_models = project
        .models
        .iter()
        .map(|model| shelf.put(model))
        .collect();
    let experiments = project
        .experiments
        .iter()
        .map(|experiment| ExperimentRecord::of(experiment))
        .collect();
    let operations = project
        .operations
        .iter()
        .map(|operation| OperationRecord::of(operation, &mut shelf))
        .collect();
    let calibrations = project
        .calibrations
        .iter()
        .map(|it| CalibrationRecord::of(&it.run, Some(&it.curve)))
        .collect();
    let trial_passes = project
        .trial_passes
        .iter()
        .cloned()
        .map(Into::into)
        .collect();
    let record = ProjectRecord {
        version: VERSION,
        operations,
        experiments,
        calibrations,
        trial_passes,
        own_models,
        models: shelf.records(),
    };
    Ok(format!("{HEADING}{}\n", pretty(&record, 4)?))
}

/// What lies deeper than `depth` is written on one line.
pub fn pretty(record: &impl Serialize, depth: usize) -> Result<String, ron::Error> {
    options().to_string_pretty(
        record,
        ron::ser::PrettyConfig::new()
            .depth_limit(depth)
            .new_line("\n"),
    )
}

/// On one line, for a journal.
pub fn write_run(run: &Run) -> String {
    options()
        .to_string(&CalibrationRecord::of(run, None))
        .unwrap_or_default()
}

pub fn read_run(text: &str) -> Option<Run> {
    parse::<CalibrationRecord>(text).ok()?.into_run().ok()
}

pub fn read_catalog(
    [materials, tools, machines]: [&str; 3],
    families: &[&str],
    points: &str,
) -> Result<Catalog, ReadError> {
    let (mut models, points) = (Vec::new(), parse(points)?);
    for family in families {
        models.extend(
            parse::<FamilyRecord>(family)?
                .members(&points)
                .map_err(|fault| (fault, None))?,
        );
    }
    let (materials, tools, machines): (MaterialsRecord, Vec<ToolRecord>, Vec<MachineRecord>) =
        (parse(materials)?, parse(tools)?, parse(machines)?);
    let build = || {
        let shelf = ModelShelf::read(models)?;
        Ok(Catalog {
            materials: materials.into_materials(&shelf)?,
            tools: tools.into_iter().map(Into::into).collect(),
            machines: machines
                .into_iter()
                .map(MachineRecord::into_machine)
                .collect::<Result<_, _>>()?,
            models: shelf.into_models(),
        })
    };
    build().map_err(|fault| (fault, None))
}

fn at_most(key: &str, count: usize, most: usize) -> Result<(), Fault> {
    if count > most {
        Err(Fault::TooMany {
            key: key.to_owned(),
            most,
        })
    } else {
        Ok(())
    }
}

pub fn checked(key: &str, value: f64, range: crate::units::Span) -> Result<f64, Fault> {
    crate::units::check_range(value, range)
        .map(|()| value)
        .map_err(|fault| Fault::Number {
            key: key.to_owned(),
            fault,
            value,
        })
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
