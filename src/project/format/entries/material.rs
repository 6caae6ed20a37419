//! A material as it is written.

use serde::{Deserialize, Serialize};

use super::{ModelUseRecord, SpeedRecord, fields_named, keys_of};
use crate::catalog::{About, Material, Speeds, VdiGroup};
use crate::field::Field;
use crate::project::Fault;
use crate::project::format::checks::{checked, is_default, known};
use crate::project::format::numbers::{NumbersRecord, Properties};
use crate::project::format::shelf::ModelShelf;
use crate::project::format::words::Words;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MaterialRecord {
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub id: String,
    pub name: Words,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub aliases: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group: Option<String>,
    #[serde(default, skip_serializing_if = "NumbersRecord::is_empty")]
    pub properties: NumbersRecord<Properties>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub ductile: bool,
    /// In HB: what the speeds are for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub speeds_hardness: Option<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub speeds: Vec<SpeedRecord>,
    #[serde(default)]
    pub models: Vec<ModelUseRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub assumed: Vec<String>,
    #[serde(default, skip_serializing_if = "Words::is_empty")]
    pub source: Words,
}

impl MaterialRecord {
    pub fn of(material: &Material, shelf: &mut ModelShelf) -> Self {
        let about = &material.about;
        Self {
            id: about.id.clone(),
            name: Words::of(&about.name),
            aliases: about.aliases.clone(),
            group: material.group.map(|group| group.to_string()),
            properties: NumbersRecord::of(&material.properties),
            ductile: material.ductile,
            speeds_hardness: material.speeds.hardness,
            speeds: material.speeds.rows.iter().map(SpeedRecord::of).collect(),
            models: material
                .models
                .iter()
                .map(|used| ModelUseRecord::of(used, shelf))
                .collect(),
            assumed: keys_of(&about.assumed),
            source: Words::of(&about.source),
        }
    }

    pub fn into_material(self, shelf: &ModelShelf) -> Result<Material, Fault> {
        let group = self.group.map(|id| known(&id, VdiGroup::from_id));
        let models = self.models.into_iter().map(|used| used.into_use(shelf));
        let hardness = self
            .speeds_hardness
            .map(|value| checked("speeds_hardness", value, Field::Hardness.range()));
        Ok(Material {
            about: About {
                id: self.id,
                name: self.name.0,
                aliases: self.aliases,
                source: self.source.0,
                assumed: fields_named(&self.assumed)?,
            },
            group: group.transpose()?,
            properties: self.properties.numbers,
            ductile: self.ductile,
            speeds: Speeds {
                hardness: hardness.transpose()?,
                rows: SpeedRecord::read_all(&self.speeds)?,
            },
            models: models.collect::<Result<_, _>>()?,
        })
    }
}
