//! A user's own materials, tools, machines and models, as they are written.

use super::observation::ObservationRecord;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::entries::{MachineRecord, MaterialRecord, ToolRecord};
use super::model::ModelRecord;
use super::shelf::ModelShelf;
use super::{ReadError, VERSION, capped, operation, parse, pretty, source, v1};
use crate::catalog::Catalog;
use crate::model::Model;
use crate::plan::Operation;
use crate::project::Fault;

const HEADING: &str =
    "// A Cutbench library. Units: mm, m/min, mm/rev, rpm, min, N, MPa, kW, °C, µm, degrees.\n";

#[derive(Serialize, Deserialize)]
#[serde(rename = "Library", deny_unknown_fields)]
pub struct LibraryRecord {
    pub version: u32,
    #[serde(default, deserialize_with = "capped::materials")]
    pub materials: Vec<MaterialRecord>,
    #[serde(default, deserialize_with = "capped::tools")]
    pub tools: Vec<ToolRecord>,
    #[serde(default, deserialize_with = "capped::machines")]
    pub machines: Vec<MachineRecord>,
    #[serde(
        default,
        skip_serializing_if = "Vec::is_empty",
        deserialize_with = "capped::observations"
    )]
    pub observations: Vec<ObservationRecord>,
    /// The ids of the models that the user made.
    #[serde(default)]
    pub own_models: Vec<String>,
    #[serde(default, deserialize_with = "capped::models")]
    pub models: Vec<ModelRecord>,
}

/// Reads a library of this or any earlier format.
/// `samples` gives an operation that uses each entry, by whose checks that entry stands or falls.
pub fn read_library(
    bytes: &[u8],
    samples: fn(&Catalog) -> Vec<Operation>,
) -> Result<Catalog, ReadError> {
    let text = source::decode(bytes)?;
    let record = match source::version(&text) {
        Some(0 | 1) => parse::<v1::LibraryRecord>(&text)?.migrate(),
        Some(VERSION) | None => parse(&text)?,
        Some(newer) => return Err((Fault::Newer(newer), None)),
    };

    let located = |fault| source::located(&text, fault);
    let library = record.into_catalog().map_err(located)?;
    for sample in samples(&library) {
        operation::check(&sample).map_err(located)?;
    }
    Ok(library)
}

pub fn write_library(library: &Catalog) -> Result<String, ron::Error> {
    let mut shelf = ModelShelf::default();
    let record = LibraryRecord {
        version: VERSION,
        own_models: library
            .models
            .iter()
            .map(|model| shelf.put(model))
            .collect(),
        materials: library
            .materials
            .iter()
            .map(|material| MaterialRecord::of(material, &mut shelf))
            .collect(),
        tools: library.tools.iter().map(ToolRecord::of).collect(),
        machines: library.machines.iter().map(MachineRecord::of).collect(),
        observations: library
            .observations
            .iter()
            .map(ObservationRecord::of)
            .collect(),
        models: shelf.records(),
    };
    Ok(format!("{HEADING}{}\n", pretty(&record, 3)?))
}

impl LibraryRecord {
    fn into_catalog(self) -> Result<Catalog, Fault> {
        let shelf = ModelShelf::read(self.models)?;
        let materials = self
            .materials
            .into_iter()
            .map(|record| record.into_material(&shelf));
        let tools = self.tools.into_iter().map(ToolRecord::into_tool);
        let machines = self.machines.into_iter().map(MachineRecord::into_machine);
        Ok(Catalog {
            materials: materials.collect::<Result<_, _>>()?,
            tools: tools.collect::<Result<_, _>>()?,
            machines: machines.collect::<Result<_, _>>()?,
            models: shelf.get_all(&self.own_models)?,
            observations: ObservationRecord::read_all(self.observations)?,
        })
    }
}

/// One model as text, for a user to edit.
pub fn write_model(model: &Model) -> String {
    pretty(&ModelRecord::of(&model.id, model), 2).unwrap_or_default()
}

pub fn read_model(text: &str) -> Result<Arc<Model>, ReadError> {
    let record: ModelRecord = parse(text)?;
    let model = record
        .into_model()
        .map_err(|fault| source::located(text, fault))?;
    Ok(Arc::new(model))
}
