//! A user's own materials, tools, machines and models, as they are written.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::entries::{MachineRecord, MaterialRecord, ToolRecord};
use super::model::ModelRecord;
use super::shelf::ModelShelf;
use super::{ReadError, VERSION, at_most, operation, parse, pretty, source};
use crate::catalog::Catalog;
use crate::model::Model;
use crate::project::entry::Entry;
use crate::project::{Fault, builtin};

const MOST_ENTRIES: usize = 10_000;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Library", deny_unknown_fields)]
struct LibraryRecord {
    version: u32,
    #[serde(default)]
    materials: Vec<MaterialRecord>,
    #[serde(default)]
    tools: Vec<ToolRecord>,
    #[serde(default)]
    machines: Vec<MachineRecord>,
    #[serde(default)]
    own_models: Vec<String>,
    #[serde(default)]
    models: Vec<ModelRecord>,
}

/// Each by the checks of an operation that holds it.
fn checked<E: Entry>(entries: impl ExactSizeIterator<Item = Result<E, Fault>>) -> Result<Vec<E>, Fault> {
    at_most(E::KEY, entries.len(), MOST_ENTRIES)?;
    entries.map(|entry| entry.and_then(|entry| operation::valid(builtin::holding(&entry)).map(|_| entry))).collect()
}

pub fn read_library(bytes: &[u8]) -> Result<Catalog, ReadError> {
    let text = source::decode(bytes)?;
    if let Some(newer) = source::version(&text).filter(|version| *version > VERSION) {
        return Err((Fault::Newer(newer), None));
    }
    let record: LibraryRecord = parse(&text)?;
    let build = || {
        let shelf = ModelShelf::read(record.models)?;
        Ok(Catalog {
            materials: checked(record.materials.into_iter().map(|it| it.into_material(&shelf)))?,
            tools: checked(record.tools.into_iter().map(|it| Ok(it.into())))?,
            machines: checked(record.machines.into_iter().map(MachineRecord::into_machine))?,
            models: record.own_models.iter().map(|id| shelf.get(id)).collect::<Result<_, _>>()?,
        })
    };
    build().map_err(|fault| source::located(&text, fault))
}

pub fn write_library(library: &Catalog) -> Result<String, ron::Error> {
    let mut shelf = ModelShelf::default();
    let record = LibraryRecord {
        version: VERSION,
        own_models: library.models.iter().map(|model| shelf.put(model)).collect(),
        materials: library.materials.iter().map(|material| MaterialRecord::of(material, &mut shelf)).collect(),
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
    parse::<ModelRecord>(text)?.into_model().map(Arc::new).map_err(|fault| source::located(text, fault))
}
