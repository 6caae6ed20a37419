//! Models as they are written. A file lists each once, and materials refer to it by its id.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::words::Words;
use super::{at_most, checked};
use crate::model::formula::Formula;
use crate::model::{Coefficient, Input, Model, Note, NoteKind, Output};
use crate::project::Fault;
use crate::units::{Quantity, Span};

const MOST_NAMES: usize = 500;

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ModelRecord {
    pub id: String,
    pub name: Words,
    #[serde(default, skip_serializing_if = "Words::is_empty")]
    source: Words,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    grade: Option<Words>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub conditions: BTreeMap<String, f64>,
    inputs: Vec<InputRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub coefficients: Vec<CoefficientRecord>,
    outputs: Vec<OutputRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<NoteRecord>,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct InputRecord {
    name: String,
    quantity: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    tested: Option<(f64, f64)>,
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
#[serde(deny_unknown_fields)]
struct OutputRecord {
    name: String,
    quantity: String,
    formula: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    error: Option<Words>,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum NoteRecord {
    Remark(Words),
    Misprint(Words),
}

fn quantity(id: String) -> Result<Quantity, Fault> {
    Quantity::from_id(&id).ok_or(Fault::Unknown(id))
}

fn finite(key: &str, value: f64) -> Result<f64, Fault> {
    checked(key, value, Span::new(f64::MIN, f64::MAX))
}

fn span(key: &str, ends: Option<(f64, f64)>) -> Result<Option<Span>, Fault> {
    ends.map(|(one, other)| Ok(Span::new(finite(key, one)?.min(other), finite(key, other)?.max(one)))).transpose()
}

fn ends(span: Span) -> (f64, f64) {
    (span.low, span.high)
}

impl ModelRecord {
    fn of(id: &str, model: &Model) -> Self {
        let input = |Input { name, quantity, tested }: &Input| InputRecord {
            name: name.clone(),
            quantity: quantity.id().to_owned(),
            tested: tested.map(ends),
        };
        let coefficient = |Coefficient { name, value, adjustable }: &Coefficient| CoefficientRecord {
            name: name.clone(),
            value: *value,
            range: adjustable.as_ref().map(|(_, range)| ends(*range)),
            label: adjustable.as_ref().map(|(label, _)| Words::of(label)).unwrap_or_default(),
        };
        let output = |Output { name, quantity, formula, error }: &Output| OutputRecord {
            name: name.clone(),
            quantity: quantity.id().to_owned(),
            formula: formula.text().to_owned(),
            error: error.as_ref().map(Words::of),
        };
        let note = |Note { kind, text }: &Note| match kind {
            NoteKind::Remark => NoteRecord::Remark(Words::of(text)),
            NoteKind::Misprint => NoteRecord::Misprint(Words::of(text)),
        };
        Self {
            id: id.to_owned(),
            name: Words::of(&model.name),
            source: Words::of(&model.source),
            grade: model.grade.as_ref().map(Words::of),
            conditions: model.conditions.iter().map(|(quantity, value)| (quantity.id().to_owned(), *value)).collect(),
            inputs: model.inputs.iter().map(input).collect(),
            coefficients: model.coefficients.iter().map(coefficient).collect(),
            outputs: model.outputs.iter().map(output).collect(),
            notes: model.notes.iter().map(note).collect(),
        }
    }

    fn into_model(self) -> Result<Model, Fault> {
        at_most("coefficients", self.inputs.len() + self.coefficients.len() + self.outputs.len(), MOST_NAMES)?;
        let mut names = Vec::new();
        let declare = |names: &mut Vec<String>, name: &String| {
            if names.contains(name) {
                return Err(Fault::Repeated(name.clone()));
            }
            names.push(name.clone());
            Ok(())
        };
        let (mut inputs, mut coefficients, mut outputs) = (Vec::new(), Vec::new(), Vec::new());
        for InputRecord { name, quantity: id, tested } in self.inputs {
            declare(&mut names, &name)?;
            inputs.push(Input { name, quantity: quantity(id)?, tested: span("tested", tested)? });
        }
        for CoefficientRecord { name, value, range, label } in self.coefficients {
            declare(&mut names, &name)?;
            let adjustable = span("range", range)?.map(|range| (label.0, range));
            coefficients.push(Coefficient { name, value: finite("value", value)?, adjustable });
        }
        for OutputRecord { name, quantity: id, formula: text, error } in self.outputs {
            let formula = Formula::parse(&text, &names).map_err(|error| Fault::Formula { text, error })?;
            declare(&mut names, &name)?;
            outputs.push(Output { name, quantity: quantity(id)?, formula, error: error.map(|words| words.0) });
        }
        let note = |record| match record {
            NoteRecord::Remark(words) => Note { kind: NoteKind::Remark, text: words.0 },
            NoteRecord::Misprint(words) => Note { kind: NoteKind::Misprint, text: words.0 },
        };
        let conditions =
            self.conditions.into_iter().map(|(id, value)| finite(&id, value).and(Ok((quantity(id)?, value))));
        Ok(Model {
            id: self.id,
            name: self.name.0,
            source: self.source.0,
            grade: self.grade.map(|words| words.0),
            conditions: conditions.collect::<Result<_, _>>()?,
            inputs,
            coefficients,
            outputs,
            notes: self.notes.into_iter().map(note).collect(),
        })
    }
}

/// The models of one file, in order, under the ids that they have there.
#[derive(Default)]
pub struct ModelShelf {
    models: Vec<(String, Arc<Model>)>,
    places: HashMap<String, usize>,
}

impl ModelShelf {
    pub fn read(records: Vec<ModelRecord>) -> Result<Self, Fault> {
        let mut shelf = Self::default();
        for record in records {
            if shelf.places.contains_key(&record.id) {
                return Err(Fault::Repeated(record.id));
            }
            shelf.push(record.id.clone(), Arc::new(record.into_model()?));
        }
        Ok(shelf)
    }

    fn push(&mut self, id: String, model: Arc<Model>) {
        self.places.insert(id.clone(), self.models.len());
        self.models.push((id, model));
    }

    pub fn get(&self, id: &str) -> Result<Arc<Model>, Fault> {
        self.places.get(id).map(|place| self.models[*place].1.clone()).ok_or_else(|| Fault::Unknown(id.to_owned()))
    }

    /// Gives the id to refer to the model by. A project's own copy and the catalog's can share an id and differ;
    /// then the later one is numbered, so that neither is lost.
    pub fn put(&mut self, model: &Arc<Model>) -> String {
        let mut id = model.id.clone();
        for number in 2.. {
            match self.get(&id) {
                Ok(known) if Arc::ptr_eq(&known, model) || known == *model => return id,
                Ok(_) => id = format!("{}-{number}", model.id),
                Err(_) => break,
            }
        }
        self.push(id.clone(), model.clone());
        id
    }

    pub fn records(&self) -> Vec<ModelRecord> {
        self.models.iter().map(|(id, model)| ModelRecord::of(id, model)).collect()
    }
}
