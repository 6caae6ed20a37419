//! A file of `assets/models/`: what a family of models shares, and how each member differs.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::model::{CoefficientRecord, ModelRecord, NoteRecord, PointsRecord};
use super::variables::{InputRecord, OutputRecord};
use super::words::Words;
use crate::project::Fault;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FamilyRecord {
    shared: ModelRecord,
    members: Vec<Member>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Member {
    /// Follows the shared id.
    id: String,
    name: Option<Words>,
    material: Words,
    process: Option<String>,
    grade: Option<Words>,
    /// New values of coefficients, and typical values of inputs.
    values: BTreeMap<String, f64>,
    conditions: BTreeMap<String, f64>,
    /// These come before the shared ones.
    inputs: Vec<InputRecord>,
    coefficients: Vec<CoefficientRecord>,
    outputs: Vec<OutputRecord>,
    notes: Vec<NoteRecord>,
    /// A set in `assets/points.ron`, and the model's names for those of its columns that it calls otherwise.
    points: Vec<(String, BTreeMap<String, String>)>,
}

impl FamilyRecord {
    pub fn members(self, sets: &BTreeMap<String, PointsRecord>) -> Result<Vec<ModelRecord>, Fault> {
        self.members
            .into_iter()
            .map(|member| member.over(self.shared.clone(), sets))
            .collect()
    }
}

impl Member {
    fn over(
        self,
        mut model: ModelRecord,
        sets: &BTreeMap<String, PointsRecord>,
    ) -> Result<ModelRecord, Fault> {
        model.id += &self.id;
        (model.name, model.material, model.process) =
            (self.name.unwrap_or(model.name), self.material, self.process);
        model.grade = self.grade.or(model.grade);
        model.conditions.extend(self.conditions);
        model.coefficients.splice(..0, self.coefficients);
        model.inputs.splice(..0, self.inputs);
        model.outputs.splice(..0, self.outputs);
        model.notes.splice(..0, self.notes);
        for (name, value) in self.values {
            match model
                .coefficients
                .iter_mut()
                .find(|coefficient| coefficient.name == name)
            {
                Some(coefficient) => coefficient.value = value,
                None => model
                    .inputs
                    .iter_mut()
                    .find(|it| it.name == name)
                    .ok_or(Fault::Unknown(name))?
                    .set_typical(value),
            }
        }
        for (id, renamed) in self.points {
            let mut set = sets.get(&id).ok_or(Fault::Unknown(id))?.clone();
            set.columns = set
                .columns
                .iter()
                .map(|column| renamed.get(column).unwrap_or(column).clone())
                .collect();
            let is_known = |name: &String| {
                model.inputs.iter().any(|it| it.name == *name)
                    || model.outputs.iter().any(|it| it.name == *name)
            };
            let known: Vec<bool> = set.columns.iter().map(is_known).collect();
            set.rows.iter_mut().for_each(|row| keep(row, &known));
            keep(&mut set.columns, &known);
            model.points.push(set);
        }
        Ok(model)
    }
}

fn keep<T>(items: &mut Vec<T>, wanted: &[bool]) {
    let mut wanted = wanted.iter();
    items.retain(|_| wanted.next() == Some(&true));
}
