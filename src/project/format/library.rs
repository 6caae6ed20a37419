//! A user's own materials, tools, machines and models, as they are written.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::entries::{MachineRecord, MaterialRecord, ToolRecord};
use super::model::ModelRecord;
use super::shelf::ModelShelf;
use super::{ReadError, VERSION, capped, operation, parse, pretty, source};
use crate::catalog::Catalog;
use crate::model::Model;
use crate::plan::Operation;
use crate::project::Fault;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Library", deny_unknown_fields)]
struct LibraryRecord {
    version: u32,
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

/// `operations` gives an operation around each entry, by whose checks that entry stands or falls.
pub fn read_library(
    bytes: &[u8],
    operations: fn(&Catalog) -> Vec<Operation>,
) -> Result<Catalog, ReadError> {
    let text = source::decode(bytes)?;
    if let Some(newer) = source::version(&text).filter(|version| *version > VERSION) {
        return Err((Fault::Newer(newer), None));
    }
    let record: LibraryRecord = parse(&text)?;
    let build = || {
        let shelf = ModelShelf::read(record.models)?;
        let library = Catalog {
            materials: record
                .materials
                .into_iter()
                .map(|it| it.into_material(&shelf))
                .collect::<Result<_, _>>()?,
            tools: record.tools.into_iter().map(Into::into).collect(),
            machines: record
                .machines
                .into_iter()
                .map(MachineRecord::into_machine)
                .collect::<Result<_, _>>()?,
            models: record
                .own_models
                .iter()
                .map(|id| shelf.get(id))
                .collect::<Result<_, _>>()?,
        };
        operations(&library)
            .into_iter()
            .try_for_each(|it| operation::valid(it).map(drop))
            .map(|()| library)
    };
    build().map_err(|fault| source::located(&text, fault))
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
        tools: library.tools.iter().map(Into::into).collect(),
        machines: library.machines.iter().map(Into::into).collect(),
        models: shelf.records(),
    };
    Ok(format!(
        "// A Cutbench library. Units: mm, m/min, mm/rev, rpm, min, N, MPa, kW, °C, µm, degrees.\n{}\n",
        pretty(&record, 3)?
    ))
}

pub fn write_model(model: &Model) -> String {
    pretty(&ModelRecord::of(&model.id, model), 2).unwrap_or_default()
}

pub fn read_model(text: &str) -> Result<Arc<Model>, ReadError> {
    parse::<ModelRecord>(text)?
        .into_model()
        .map(Arc::new)
        .map_err(|fault| source::located(text, fault))
}
