//! Models as they are written.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::variables::{InputRecord, OutputRecord, ends, finite, quantity, span};
use super::words::Words;
use super::{at_most, is_default};
use crate::model::{Coefficient, Model, Note, NoteKind, Points, Process};
use crate::project::Fault;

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
    source: Words,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub grade: Option<Words>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub conditions: BTreeMap<String, f64>,
    pub inputs: Vec<InputRecord>,
    #[serde(default, skip_serializing_if = "is_default")]
    corners_untested: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub coefficients: Vec<CoefficientRecord>,
    pub outputs: Vec<OutputRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<NoteRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub points: Vec<PointsRecord>,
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

#[derive(Clone, Serialize, Deserialize)]
pub enum NoteRecord {
    Remark(Words),
    Misprint(Words),
    Caution(Words),
    WhenChanged(Words),
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PointsRecord {
    pub name: Words,
    #[serde(default, skip_serializing_if = "is_default")]
    for_comparison: bool,
    pub columns: Vec<String>,
    pub rows: Vec<Vec<f64>>,
}

impl ModelRecord {
    pub fn of(id: &str, model: &Model) -> Self {
        let inputs = model.inputs.iter().map(|input| &input.variable.name);
        let coefficients = model
            .coefficients
            .iter()
            .map(|coefficient| &coefficient.name);
        let names: Vec<&String> = inputs
            .chain(coefficients)
            .chain(model.outputs.iter().map(|it| &it.variable.name))
            .collect();
        let coefficient = |Coefficient {
                               name,
                               value,
                               adjustable,
                           }: &Coefficient| CoefficientRecord {
            name: name.clone(),
            value: *value,
            range: adjustable.as_ref().map(|(_, range)| ends(*range)),
            label: adjustable
                .as_ref()
                .map(|(label, _)| Words::of(label))
                .unwrap_or_default(),
        };
        let note = |Note { kind, text }: &Note| match kind {
            NoteKind::Remark => NoteRecord::Remark(Words::of(text)),
            NoteKind::Misprint => NoteRecord::Misprint(Words::of(text)),
            NoteKind::Caution => NoteRecord::Caution(Words::of(text)),
            NoteKind::WhenChanged => NoteRecord::WhenChanged(Words::of(text)),
        };
        let points = |Points {
                          name,
                          basis,
                          columns,
                          rows,
                      }: &Points| PointsRecord {
            name: Words::of(name),
            for_comparison: !basis,
            columns: columns.clone(),
            rows: rows.clone(),
        };
        Self {
            id: id.to_owned(),
            name: Words::of(&model.name),
            material: Words::of(&model.material),
            process: (model.process != Process::default()).then(|| model.process.id().to_owned()),
            source: Words::of(&model.source),
            grade: model.grade.as_ref().map(Words::of),
            conditions: model
                .conditions
                .iter()
                .map(|(quantity, value)| (quantity.id().to_owned(), *value))
                .collect(),
            inputs: model.inputs.iter().map(InputRecord::of).collect(),
            corners_untested: model.edge_of_tests.is_some(),
            coefficients: model.coefficients.iter().map(coefficient).collect(),
            outputs: model
                .outputs
                .iter()
                .map(|output| OutputRecord::of(output, &names))
                .collect(),
            notes: model.notes.iter().map(note).collect(),
            points: model.points.iter().map(points).collect(),
        }
    }

    pub fn into_model(self) -> Result<Model, Fault> {
        at_most(
            "coefficients",
            self.inputs.len() + self.coefficients.len() + self.outputs.len(),
            MOST_NAMES,
        )?;
        let inputs = self.inputs.iter().map(|input| &input.name);
        let coefficients = self
            .coefficients
            .iter()
            .map(|coefficient| &coefficient.name);
        let names: Vec<String> = inputs
            .chain(coefficients)
            .chain(self.outputs.iter().map(|it| &it.name))
            .cloned()
            .collect();
        if let Some((_, name)) = names
            .iter()
            .enumerate()
            .find(|(place, name)| names[..*place].contains(name))
        {
            return Err(Fault::Repeated(name.clone()));
        }
        let ragged = |set: &PointsRecord| {
            set.rows
                .iter()
                .any(|row| row.len() != set.columns.len() || !row.iter().all(|it| it.is_finite()))
        };
        if self.inputs.is_empty()
            || self.outputs.iter().all(|output| output.working)
            || self.points.iter().any(ragged)
        {
            return Err(Fault::Incomplete(self.id));
        }

        let first_output = names.len() - self.outputs.len();
        let outputs = self
            .outputs
            .into_iter()
            .zip(first_output..)
            .map(|(record, slot)| record.into_output(&names[..slot]));
        let coefficients = self.coefficients.into_iter().map(
            |CoefficientRecord {
                 name,
                 value,
                 range,
                 label,
             }| {
                Ok(Coefficient {
                    name,
                    value: finite("value", value)?,
                    adjustable: span("range", range)?.map(|range| (label.0, range)),
                })
            },
        );
        let note = |record| match record {
            NoteRecord::Remark(words) => Note {
                kind: NoteKind::Remark,
                text: words.0,
            },
            NoteRecord::Misprint(words) => Note {
                kind: NoteKind::Misprint,
                text: words.0,
            },
            NoteRecord::Caution(words) => Note {
                kind: NoteKind::Caution,
                text: words.0,
            },
            NoteRecord::WhenChanged(words) => Note {
                kind: NoteKind::WhenChanged,
                text: words.0,
            },
        };
        let points = |PointsRecord {
                          name,
                          for_comparison,
                          columns,
                          rows,
                      }| Points {
            name: name.0,
            basis: !for_comparison,
            columns,
            rows,
        };
        let conditions = self
            .conditions
            .into_iter()
            .map(|(id, value)| Ok((quantity(&id)?, finite(&id, value)?)));
        let process = self.process.map(|id| {
            Process::ALL
                .into_iter()
                .find(|it| it.id() == id)
                .ok_or(Fault::Unknown(id))
        });
        let model = Model {
            id: self.id,
            name: self.name.0,
            material: self.material.0,
            process: process.transpose()?.unwrap_or_default(),
            source: self.source.0,
            grade: self.grade.map(|words| words.0),
            conditions: conditions.collect::<Result<_, Fault>>()?,
            inputs: self
                .inputs
                .into_iter()
                .map(InputRecord::into_input)
                .collect::<Result<_, _>>()?,
            edge_of_tests: None,
            coefficients: coefficients.collect::<Result<_, Fault>>()?,
            outputs: outputs.collect::<Result<_, _>>()?,
            notes: self.notes.into_iter().map(note).collect(),
            points: self.points.into_iter().map(points).collect(),
        };
        Ok(Model {
            edge_of_tests: self.corners_untested.then(|| model.reach_of_tests()),
            ..model
        })
    }
}
