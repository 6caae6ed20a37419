//! A file of `assets/models/`: one model written out, and the siblings that differ from it in a few figures.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::model::{ModelRecord, NoteRecord};
use super::words::Words;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FamilyRecord {
    first: ModelRecord,
    #[serde(default)]
    siblings: Vec<Sibling>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Sibling {
    id: String,
    name: Words,
    /// New values, by the coefficient's name.
    #[serde(default)]
    coefficients: BTreeMap<String, f64>,
    #[serde(default)]
    conditions: BTreeMap<String, f64>,
    /// Added to those of the first.
    #[serde(default)]
    notes: Vec<NoteRecord>,
}

impl FamilyRecord {
    pub fn members(self) -> Vec<ModelRecord> {
        let mut members = vec![self.first.clone()];
        for mut sibling in self.siblings {
            let mut member = self.first.clone();
            (member.id, member.name) = (sibling.id, sibling.name);
            for coefficient in &mut member.coefficients {
                coefficient.value = sibling.coefficients.remove(&coefficient.name).unwrap_or(coefficient.value);
            }
            debug_assert!(sibling.coefficients.is_empty(), "{} has no {:?}", member.id, sibling.coefficients);
            member.conditions.extend(sibling.conditions);
            member.notes.extend(sibling.notes);
            members.push(member);
        }
        members
    }
}
