//! A file of `assets/models/`: what a family of models shares, and how each member differs.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::checks::known;
use super::model::{CoefficientRecord, CorrectionsRecord, ModelRecord, NoteRecord, PointsRecord};
use super::output::OutputRecord;
use super::variables::InputRecord;
use super::words::Words;
use crate::project::Fault;

/// The sets of measurements in `assets/points.ron`, by id.
pub type PointSets = BTreeMap<String, PointsRecord>;

/// A model's own names for the columns of a set that it calls otherwise.
type Renamings = BTreeMap<String, String>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FamilyRecord {
    /// Families are listed by this number.
    pub order: u32,
    shared: ModelRecord,
    members: Vec<Member>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Member {
    /// This is appended to the shared id.
    id: String,
    name: Option<Words>,
    material: Words,
    process: Option<String>,
    grade: Option<Words>,
    tool_materials: Vec<String>,
    tool_shapes: Vec<String>,
    corrections: Option<CorrectionsRecord>,
    handbook_force: bool,
    /// New values of coefficients, and new typical values of inputs.
    values: BTreeMap<String, f64>,
    conditions: BTreeMap<String, f64>,
    // These four lists come before the shared ones.
    inputs: Vec<InputRecord>,
    coefficients: Vec<CoefficientRecord>,
    outputs: Vec<OutputRecord>,
    notes: Vec<NoteRecord>,
    points: Vec<(String, Renamings)>,
}

impl FamilyRecord {
    pub fn into_models(self, sets: &PointSets) -> Result<Vec<ModelRecord>, Fault> {
        let members = self.members.into_iter();
        members
            .map(|member| member.laid_over(self.shared.clone(), sets))
            .collect()
    }
}

impl Member {
    fn laid_over(self, mut model: ModelRecord, sets: &PointSets) -> Result<ModelRecord, Fault> {
        model.id += &self.id;
        model.name = self.name.unwrap_or(model.name);
        model.material = self.material;
        model.process = self.process;
        model.grade = self.grade.or(model.grade);
        model.tool_materials.extend(self.tool_materials);
        model.tool_shapes.extend(self.tool_shapes);
        model.corrections = self.corrections.or(model.corrections);
        model.handbook_force |= self.handbook_force;
        model.conditions.extend(self.conditions);

        model.inputs.splice(..0, self.inputs);
        model.coefficients.splice(..0, self.coefficients);
        model.outputs.splice(..0, self.outputs);
        model.notes.splice(..0, self.notes);

        for (name, value) in self.values {
            set_value(&mut model, name, value)?;
        }
        for (id, renamings) in self.points {
            let set = known(&id, |id| sets.get(id))?;
            let points = points_for(&model, set, &renamings);
            model.points.push(points);
        }
        Ok(model)
    }
}

fn set_value(model: &mut ModelRecord, name: String, value: f64) -> Result<(), Fault> {
    if let Some(coefficient) = model
        .coefficients
        .iter_mut()
        .find(|coefficient| coefficient.name == name)
    {
        coefficient.value = value;
    } else if let Some(input) = model.inputs.iter_mut().find(|input| input.name == name) {
        input.set_typical(value);
    } else {
        return Err(Fault::Unknown(name));
    }
    Ok(())
}

/// A set of measurements with only the columns that this model has, under its own names.
fn points_for(model: &ModelRecord, set: &PointsRecord, renamings: &Renamings) -> PointsRecord {
    let mut places = Vec::new();
    let mut columns = Vec::new();
    for (place, column) in set.columns.iter().enumerate() {
        let name = renamings.get(column).unwrap_or(column);
        let is_an_input = model.inputs.iter().any(|input| input.name == *name);
        let is_an_output = model.outputs.iter().any(|output| output.name == *name);
        if is_an_input || is_an_output {
            places.push(place);
            columns.push(name.clone());
        }
    }

    let kept_cells = |row: &Vec<f64>| {
        places
            .iter()
            .filter_map(|place| row.get(*place).copied())
            .collect()
    };
    PointsRecord {
        name: set.name.clone(),
        for_comparison: set.for_comparison,
        columns,
        rows: set.rows.iter().map(kept_cells).collect(),
    }
}
