//! The built-in materials, which are written as groups and as grades that belong to them.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::checks::known;
use super::entries::{ModelUseRecord, SpeedRecord, fields_named};
use super::numbers::{NumbersRecord, Properties};
use super::shelf::ModelShelf;
use super::words::Words;
use crate::bilingual::Bilingual;
use crate::catalog::{About, Material, Speeds, VdiGroup};
use crate::field::Field;
use crate::project::Fault;

/// A group's figures for these are only typical, or have no source.
const ASSUMED_IN_A_GROUP: [Field; 4] = [
    Field::Strength,
    Field::Hardness,
    Field::Vickers,
    Field::Modulus,
];

/// The makers' speeds, by the id of their group.
pub type SpeedsByGroup = BTreeMap<String, Vec<SpeedRecord>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MaterialsRecord {
    /// The ids of the models that every material gets, after its own.
    common: Vec<String>,
    /// The source of a group's figures, with `{}` for the group.
    group_source: Words,
    /// The source of a grade that names none.
    grade_source: Words,
    grades: Vec<GradeRecord>,
    groups: Vec<GroupRecord>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct GroupRecord {
    id: String,
    name: Words,
    properties: NumbersRecord<Properties>,
    /// Beside `ASSUMED_IN_A_GROUP`.
    assumed: Vec<String>,
    ductile: bool,
    models: Vec<String>,
    note: Words,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct GradeRecord {
    id: String,
    name: Words,
    group: String,
    aliases: Vec<String>,
    /// These take the place of the group's.
    properties: NumbersRecord<Properties>,
    source: Words,
    /// These come before the group's.
    models: Vec<ModelUseRecord>,
}

impl MaterialsRecord {
    /// The grades, and then the groups.
    pub fn into_materials(
        self,
        shelf: &ModelShelf,
        speeds: &SpeedsByGroup,
    ) -> Result<Vec<Material>, Fault> {
        let mut groups = Vec::new();
        for group in &self.groups {
            groups.push(self.group_as_a_material(group, shelf, speeds)?);
        }

        let mut materials = Vec::new();
        for grade in self.grades {
            let group = known(&grade.group, |id| {
                groups.iter().find(|group| group.about.id == id)
            })?;
            materials.push(grade.within(group, &self.grade_source, shelf)?);
        }
        materials.extend(groups);
        Ok(materials)
    }

    fn group_as_a_material(
        &self,
        group: &GroupRecord,
        shelf: &ModelShelf,
        speeds: &SpeedsByGroup,
    ) -> Result<Material, Fault> {
        let id = &group.id;
        let source = Bilingual {
            en: self.group_source.0.en.replace("{}", id),
            ru: self.group_source.0.ru.replace("{}", id),
        };
        let models = shelf.get_all(group.models.iter().chain(&self.common))?;
        let mut assumed = fields_named(&group.assumed)?;
        assumed.extend(ASSUMED_IN_A_GROUP);

        let vdi_group = known(id, VdiGroup::from_id)?;
        let properties = group.properties.numbers.clone();
        let speeds = Speeds {
            hardness: if vdi_group.follows_hardness() {
                properties.get(Field::Hardness)
            } else {
                None
            },
            rows: SpeedRecord::read_all(speeds.get(id).map_or(&[], Vec::as_slice))?,
        };
        Ok(Material {
            about: About {
                id: id.clone(),
                name: joined(&Bilingual::same(id), &group.name.0),
                aliases: vec![format!("VDI 3323 {id}")],
                source: joined(&source, &group.note.0),
                assumed,
            },
            group: Some(vdi_group),
            properties,
            speeds,
            ductile: group.ductile,
            models: models.into_iter().map(Into::into).collect(),
        })
    }
}

impl GradeRecord {
    /// A grade takes from its group whatever it does not state.
    fn within(
        self,
        group: &Material,
        usual_source: &Words,
        shelf: &ModelShelf,
    ) -> Result<Material, Fault> {
        let own = self.properties.numbers;
        let mut properties = group.properties.clone();
        let mut assumed = group.about.assumed.clone();
        // A strength of its own comes from its source, and the group's hardness would not go with it.
        if own.get(Field::Strength).is_some() {
            properties.set(Field::Hardness, None);
            assumed.retain(|field| {
                !matches!(field, Field::Strength | Field::Hardness | Field::Vickers)
            });
        }
        properties.extend(own.iter());

        let mut models = Vec::new();
        for used in self.models {
            models.push(used.into_use(shelf)?);
        }
        models.extend_from_slice(&group.models);

        let source = if self.source.is_empty() {
            usual_source
        } else {
            &self.source
        };
        Ok(Material {
            about: About {
                id: self.id,
                name: self.name.0,
                aliases: self.aliases,
                source: joined(&source.0, &group.about.source),
                assumed,
            },
            group: group.group,
            properties,
            ductile: group.ductile,
            speeds: group.speeds.clone(),
            models,
        })
    }
}

fn joined(first: &Bilingual, second: &Bilingual) -> Bilingual {
    let join = |first: &str, second: &str| format!("{first} {second}").trim().to_owned();
    Bilingual {
        en: join(&first.en, &second.en),
        ru: join(&first.ru, &second.ru),
    }
}
