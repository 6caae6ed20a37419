//! The built-in materials, which are written as groups and as grades that belong to them.

use serde::Deserialize;

use super::entries::ModelUseRecord;
use super::shelf::ModelShelf;
use super::words::Words;
use crate::bilingual::Bilingual;
use crate::catalog::{About, Material};
use crate::plan::Field;
use crate::project::Fault;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MaterialsRecord {
    common: Vec<String>,
    /// With `{}` for the group.
    group_source: Words,
    grade_source: Words,
    grades: Vec<GradeRecord>,
    groups: Vec<GroupRecord>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct GroupRecord {
    id: String,
    name: Words,
    strength: Option<f64>,
    hardness: Option<f64>,
    kc11: Option<f64>,
    mc: Option<f64>,
    modulus: Option<f64>,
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
    /// From its `source`, in place of the group's strength and hardness.
    strength: Option<f64>,
    source: Words,
    vickers: Option<f64>,
    models: Vec<ModelUseRecord>,
}

fn joined(first: &Bilingual, second: &Bilingual) -> Bilingual {
    let join = |first: &str, second: &str| format!("{first} {second}").trim().to_owned();
    Bilingual {
        en: join(&first.en, &second.en),
        ru: join(&first.ru, &second.ru),
    }
}

impl MaterialsRecord {
    pub fn into_materials(self, shelf: &ModelShelf) -> Result<Vec<Material>, Fault> {
        let group = |group: &GroupRecord| {
            let (Bilingual { en, ru }, id) = (&self.group_source.0, &group.id);
            let about = About {
                id: id.clone(),
                name: joined(&Bilingual::same(id), &group.name.0),
                aliases: vec![format!("VDI 3323 {id}")],
                source: joined(
                    &Bilingual {
                        en: en.replace("{}", id),
                        ru: ru.replace("{}", id),
                    },
                    &group.note.0,
                ),
                assumed: [
                    Field::Strength,
                    Field::Hardness,
                    Field::Vickers,
                    Field::Modulus,
                ]
                .map(|it| it.key().to_owned())
                .into(),
            };
            let models = group
                .models
                .iter()
                .chain(&self.common)
                .map(|id| shelf.get(id).map(Into::into))
                .collect::<Result<_, _>>()?;
            let GroupRecord {
                strength,
                hardness,
                kc11,
                mc,
                modulus,
                ductile,
                ..
            } = *group;
            Ok(Material {
                about,
                strength,
                hardness,
                vickers: None,
                kc11,
                mc,
                modulus,
                ductile,
                models,
            })
        };
        let groups: Vec<Material> = self
            .groups
            .iter()
            .map(group)
            .collect::<Result<_, Fault>>()?;
        let grade = |grade: GradeRecord| {
            let mut material = groups
                .iter()
                .find(|it| it.about.id == grade.group)
                .ok_or(Fault::Unknown(grade.group))?
                .clone();
            let source = if grade.source.is_empty() {
                &self.grade_source
            } else {
                &grade.source
            };
            material.about = About {
                id: grade.id,
                name: grade.name.0,
                aliases: grade.aliases,
                source: joined(&source.0, &material.about.source),
                ..material.about
            };
            if grade.strength.is_some() {
                (material.strength, material.hardness) = (grade.strength, None);
                material.about.assumed = vec![Field::Modulus.key().to_owned()];
            }
            let own: Vec<_> = grade
                .models
                .into_iter()
                .map(|it| it.into_use(shelf))
                .collect::<Result<_, _>>()?;
            Ok(Material {
                vickers: grade.vickers,
                models: [own, material.models].concat(),
                ..material
            })
        };
        self.grades
            .into_iter()
            .map(grade)
            .chain(groups.iter().cloned().map(Ok))
            .collect()
    }
}
