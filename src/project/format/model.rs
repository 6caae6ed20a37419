//! A model as it is written.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::checks::{
    at_most, ends, finite, is_default, known, member_or_default, members, quantity, span,
    unless_default,
};
use super::output::OutputRecord;
use super::variables::InputRecord;
use super::words::Words;
use crate::catalog::grades;
use crate::model::{
    Coefficient, Correction, Corrections, Model, Note, NoteKind, Points, ToolMaterial,
};
use crate::project::Fault;

/// The most inputs, coefficients and outputs that a model may have together.
const MOST_NAMES: usize = 500;

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ModelRecord {
    pub id: String,
    pub name: Words,
    #[serde(default, skip_serializing_if = "Words::is_empty")]
    pub material: Words,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub process: Option<String>,
    #[serde(default, skip_serializing_if = "Words::is_empty")]
    pub source: Words,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub basis: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub grade: Option<Words>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tool_materials: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tool_shapes: Vec<String>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub conditions: BTreeMap<String, f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub corrections: Option<CorrectionsRecord>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub handbook_force: bool,
    pub inputs: Vec<InputRecord>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub corners_untested: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub coefficients: Vec<CoefficientRecord>,
    pub outputs: Vec<OutputRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<NoteRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub points: Vec<PointsRecord>,
}

impl ModelRecord {
    /// `id` is the one that the model has in this file.
    pub fn of(id: &str, model: &Model) -> Self {
        let inputs = model
            .inputs
            .iter()
            .map(|input| input.variable.name.as_str());
        let coefficients = model
            .coefficients
            .iter()
            .map(|coefficient| coefficient.name.as_str());
        let outputs = model
            .outputs
            .iter()
            .map(|output| output.variable.name.as_str());
        let names: Vec<&str> = inputs.chain(coefficients).chain(outputs).collect();

        Self {
            id: id.to_owned(),
            name: Words::of(&model.name),
            material: Words::of(&model.material),
            process: unless_default(model.process),
            source: Words::of(&model.source),
            basis: unless_default(model.basis),
            tool_shapes: model
                .tool_shapes
                .iter()
                .map(|shape| shape.id().to_owned())
                .collect(),
            grade: model.grade.as_ref().map(Words::of),
            tool_materials: model
                .tool_materials
                .iter()
                .map(|material| material.id().to_owned())
                .collect(),
            conditions: model
                .conditions
                .iter()
                .map(|(quantity, value)| (quantity.id().to_owned(), *value))
                .collect(),
            corrections: CorrectionsRecord::of(model),
            handbook_force: model.handbook_force,
            inputs: model.inputs.iter().map(InputRecord::of).collect(),
            corners_untested: model.edge_of_tests.is_some(),
            coefficients: model
                .coefficients
                .iter()
                .map(CoefficientRecord::of)
                .collect(),
            outputs: model
                .outputs
                .iter()
                .map(|output| OutputRecord::of(output, &names))
                .collect(),
            notes: model.notes.iter().map(NoteRecord::of).collect(),
            points: model.points.iter().map(PointsRecord::of).collect(),
        }
    }

    pub fn into_model(self) -> Result<Model, Fault> {
        let names = self.slot_names()?;
        let has_a_result = self.outputs.iter().any(|output| !output.working);
        if self.inputs.is_empty()
            || !has_a_result
            || self.points.iter().any(PointsRecord::is_ragged)
        {
            return Err(Fault::Incomplete(self.id));
        }

        let mut model = Model {
            process: member_or_default(self.process.as_deref())?,
            basis: member_or_default(self.basis.as_deref())?,
            tool_materials: self.read_tool_materials()?,
            tool_shapes: members(&self.tool_shapes)?,
            corrections: self
                .corrections
                .map(|record| record.into_corrections(&self.coefficients))
                .transpose()?,
            id: self.id,
            name: self.name.0,
            material: self.material.0,
            source: self.source.0,
            grade: self.grade.map(|words| words.0),
            handbook_force: self.handbook_force,
            notes: self.notes.into_iter().map(NoteRecord::into_note).collect(),
            points: self
                .points
                .into_iter()
                .map(PointsRecord::into_points)
                .collect(),
            ..Model::default()
        };
        for (id, value) in self.conditions {
            model.conditions.push((quantity(&id)?, finite(&id, value)?));
        }
        for input in self.inputs {
            model.inputs.push(input.into_input()?);
        }
        for coefficient in self.coefficients {
            model.coefficients.push(coefficient.into_coefficient()?);
        }
        for output in self.outputs {
            let earlier_names = &names[..model.slot_count()];
            model.outputs.push(output.into_output(earlier_names)?);
        }
        if self.corners_untested {
            model.edge_of_tests = Some(model.tested_radius_squared());
        }
        Ok(model)
    }

    /// The names of the inputs, the coefficients and the outputs, if no two are alike.
    fn slot_names(&self) -> Result<Vec<String>, Fault> {
        let inputs = self.inputs.iter().map(|input| &input.name);
        let coefficients = self
            .coefficients
            .iter()
            .map(|coefficient| &coefficient.name);
        let outputs = self.outputs.iter().map(|output| &output.name);
        let names: Vec<String> = inputs.chain(coefficients).chain(outputs).cloned().collect();

        at_most("coefficients", names.len(), MOST_NAMES)?;
        for (place, name) in names.iter().enumerate() {
            if names[..place].contains(name) {
                return Err(Fault::Repeated(name.clone()));
            }
        }
        Ok(names)
    }

    /// Corrections carry a law over to other grades. Unless it says how far, that is only to materials
    /// that stand its own grade's speeds, and are used much as that grade is.
    fn read_tool_materials(&self) -> Result<Vec<ToolMaterial>, Fault> {
        let stated = members(&self.tool_materials)?;
        let Some(grade) = &self.grade else {
            return Ok(stated);
        };
        if !stated.is_empty() || self.corrections.is_none() {
            return Ok(stated);
        }

        let mut materials = Vec::from(ToolMaterial::HARD_METALS);
        match grades::material_of(&grade.0) {
            Some(ToolMaterial::Hss) => materials.insert(0, ToolMaterial::Hss),
            Some(own) if !materials.contains(&own) => materials = vec![own],
            Some(_) | None => {}
        }
        Ok(materials)
    }
}

/// Which coefficient takes the handbook's factors, and from which tables of `assets/corrections.ron`.
#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CorrectionsRecord {
    pub on: String,
    pub tables: Vec<String>,
}

impl CorrectionsRecord {
    fn of(model: &Model) -> Option<Self> {
        let corrections = model.corrections.as_ref()?;
        Some(Self {
            on: model.coefficients[corrections.coefficient].name.clone(),
            tables: corrections
                .tables
                .iter()
                .map(|table| table.id.clone())
                .collect(),
        })
    }

    fn into_corrections(self, coefficients: &[CoefficientRecord]) -> Result<Corrections, Fault> {
        let place_of = |name: &str| {
            coefficients
                .iter()
                .position(|coefficient| coefficient.name == name)
        };
        let tables = self.tables.iter().map(|id| known(id, Correction::find));
        Ok(Corrections {
            coefficient: known(&self.on, place_of)?,
            tables: tables.collect::<Result<_, _>>()?,
        })
    }
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CoefficientRecord {
    pub name: String,
    pub value: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    range: Option<(f64, f64)>,
    #[serde(default, skip_serializing_if = "Words::is_empty")]
    label: Words,
}

impl CoefficientRecord {
    fn of(coefficient: &Coefficient) -> Self {
        let adjustable = coefficient.adjustable.as_ref();
        Self {
            name: coefficient.name.clone(),
            value: coefficient.value,
            range: adjustable.map(|(_, range)| ends(*range)),
            label: adjustable
                .map(|(label, _)| Words::of(label))
                .unwrap_or_default(),
        }
    }

    fn into_coefficient(self) -> Result<Coefficient, Fault> {
        Ok(Coefficient {
            name: self.name,
            value: finite("value", self.value)?,
            adjustable: span("range", self.range)?.map(|range| (self.label.0, range)),
        })
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub enum NoteRecord {
    Remark(Words),
    Misprint(Words),
    Caution(Words),
    WhenChanged(Words),
}

impl NoteRecord {
    fn of(note: &Note) -> Self {
        let text = Words::of(&note.text);
        match note.kind {
            NoteKind::Remark => Self::Remark(text),
            NoteKind::Misprint => Self::Misprint(text),
            NoteKind::Caution => Self::Caution(text),
            NoteKind::WhenChanged => Self::WhenChanged(text),
        }
    }

    fn into_note(self) -> Note {
        match self {
            Self::Remark(Words(text)) => Note {
                kind: NoteKind::Remark,
                text,
            },
            Self::Misprint(Words(text)) => Note {
                kind: NoteKind::Misprint,
                text,
            },
            Self::Caution(Words(text)) => Note {
                kind: NoteKind::Caution,
                text,
            },
            Self::WhenChanged(Words(text)) => Note {
                kind: NoteKind::WhenChanged,
                text,
            },
        }
    }
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PointsRecord {
    pub name: Words,
    #[serde(default, skip_serializing_if = "is_default")]
    pub for_comparison: bool,
    pub columns: Vec<String>,
    pub rows: Vec<Vec<f64>>,
}

impl PointsRecord {
    fn of(points: &Points) -> Self {
        Self {
            name: Words::of(&points.name),
            for_comparison: !points.basis,
            columns: points.columns.clone(),
            rows: points.rows.clone(),
        }
    }

    fn into_points(self) -> Points {
        Points {
            name: self.name.0,
            basis: !self.for_comparison,
            columns: self.columns,
            rows: self.rows,
        }
    }

    /// Whether some row lacks a number for a column, or has one too many.
    fn is_ragged(&self) -> bool {
        let is_whole = |row: &Vec<f64>| {
            row.len() == self.columns.len() && row.iter().all(|cell| cell.is_finite())
        };
        !self.rows.iter().all(is_whole)
    }
}
