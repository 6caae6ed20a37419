//! Experiments as they are written. Rows, columns and factors count from 1 here, as the window shows them.

use serde::de::Visitor;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::words::Words;
use super::{capped, is_default};
use crate::fit::{Form, HIGHEST_DEGREE, Term};
use crate::project::Fault;
use crate::project::experiment::{Experiment, Response};
use crate::table::{Cell, Column, Table};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExperimentRecord {
    name: Words,
    #[serde(default, skip_serializing_if = "Words::is_empty")]
    note: Words,
    #[serde(deserialize_with = "capped::columns")]
    columns: Vec<ColumnRecord>,
    #[serde(default)]
    factors: Vec<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    block: Option<usize>,
    #[serde(default)]
    responses: Vec<ResponseRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    excluded: Vec<usize>,
    #[serde(deserialize_with = "capped::rows")]
    rows: Vec<RowRecord>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ColumnRecord {
    name: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    unit: String,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ResponseRecord {
    column: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    form: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    degree: Option<u8>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    formula: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    starts: Vec<(String, f64)>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    switched_off: Vec<Vec<usize>>,
    #[serde(default, skip_serializing_if = "is_default")]
    no_intercept: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
struct RowRecord(#[serde(deserialize_with = "capped::columns")] Vec<CellRecord>);

/// A number, or text; an empty cell is `""`.
struct CellRecord(Cell);

impl Serialize for CellRecord {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Cell::Number(value) => serializer.serialize_f64(value),
            _ => serializer.serialize_str(self.0.text().unwrap_or_default()),
        }
    }
}

impl<'de> Deserialize<'de> for CellRecord {
    /// RON reads a number of unknown type as `f32` only where that is exact, so no digit is lost.
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(CellVisitor).map(Self)
    }
}

struct CellVisitor;

impl Visitor<'_> for CellVisitor {
    type Value = Cell;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(r#"0.15 or "…""#)
    }

    fn visit_f64<E>(self, value: f64) -> Result<Cell, E> {
        Ok(if value.is_finite() {
            Cell::Number(value)
        } else {
            value.to_string().as_str().into()
        })
    }

    fn visit_i64<E>(self, value: i64) -> Result<Cell, E> {
        Ok(Cell::Number(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Cell, E> {
        Ok(Cell::Number(value as f64))
    }

    fn visit_str<E>(self, text: &str) -> Result<Cell, E> {
        Ok(text.into())
    }
}

fn counted<'a>(places: impl IntoIterator<Item = &'a usize>) -> Vec<usize> {
    places.into_iter().map(|place| place + 1).collect()
}

fn place(key: &str, number: usize, count: usize) -> Result<usize, Fault> {
    super::checked(
        key,
        number as f64,
        crate::units::Span::new(1.0, count as f64),
    )
    .map(|_| number - 1)
}

impl ExperimentRecord {
    pub fn of(experiment: &Experiment) -> Self {
        let columns = &experiment.table.columns;
        let response = |Response {
                            column,
                            form,
                            switched_off,
                            intercept,
                        }: &Response| {
            let mut record = ResponseRecord {
                column: column + 1,
                form: form.as_ref().map(|form| form.id().to_owned()),
                switched_off: switched_off.iter().map(|term| counted(&term.0)).collect(),
                no_intercept: !intercept,
                ..ResponseRecord::default()
            };
            match form {
                Some(Form::Polynomial(degree)) => record.degree = Some(*degree),
                Some(Form::Formula { text, starts }) => {
                    (record.formula, record.starts) = (text.clone(), starts.clone())
                }
                _ => {}
            }
            record
        };
        Self {
            name: Words::of(&experiment.name),
            note: Words::of(&experiment.note),
            columns: columns
                .iter()
                .map(|column| ColumnRecord {
                    name: column.name.clone(),
                    unit: column.unit.clone(),
                })
                .collect(),
            factors: counted(&experiment.factors),
            block: experiment.block.map(|column| column + 1),
            responses: experiment.responses.iter().map(response).collect(),
            excluded: counted(&experiment.excluded),
            rows: (0..experiment.table.rows())
                .map(|row| {
                    RowRecord(
                        columns
                            .iter()
                            .map(|it| CellRecord(it.get(row).clone()))
                            .collect(),
                    )
                })
                .collect(),
        }
    }

    pub fn into_experiment(mut self) -> Result<Experiment, Fault> {
        let (width, height) = (self.columns.len(), self.rows.len());
        if self.rows.iter().any(|row| row.0.len() != width) {
            return Err(Fault::Incomplete(self.name.0.en));
        }
        let places = |key, numbers: &[usize], count| {
            numbers
                .iter()
                .map(|number| place(key, *number, count))
                .collect::<Result<Vec<_>, _>>()
        };
        let factors = places("factors", &self.factors, width)?;
        let response = |record: ResponseRecord| {
            let form =
                record.form.map(
                    |id| match Form::all().into_iter().find(|form| form.id() == id) {
                        Some(Form::Polynomial(usual)) => place(
                            "degree",
                            record.degree.unwrap_or(usual).into(),
                            HIGHEST_DEGREE.into(),
                        )
                        .map(|it| Form::Polynomial(it as u8 + 1)),
                        Some(Form::Formula { .. })
                            if record.starts.iter().any(|(_, start)| !start.is_finite()) =>
                        {
                            Err(Fault::Incomplete(record.formula))
                        }
                        Some(Form::Formula { .. }) => Ok(Form::Formula {
                            text: record.formula,
                            starts: record.starts,
                        }),
                        other => other.ok_or(Fault::Unknown(id)),
                    },
                );
            let terms = record
                .switched_off
                .iter()
                .map(|term| places("switched_off", term, factors.len()).map(Term));
            let (column, switched_off) = (
                place("column", record.column, width)?,
                terms.collect::<Result<_, _>>()?,
            );
            Ok(Response {
                column,
                form: form.transpose()?,
                switched_off,
                intercept: !record.no_intercept,
            })
        };
        let column = |(index, ColumnRecord { name, unit }): (usize, &ColumnRecord)| {
            Column::new(
                name,
                unit,
                self.rows
                    .iter_mut()
                    .map(|row| std::mem::take(&mut row.0[index].0)),
            )
        };
        Ok(Experiment {
            table: Table {
                columns: self.columns.iter().enumerate().map(column).collect(),
            },
            name: self.name.0,
            note: self.note.0,
            excluded: places("excluded", &self.excluded, height)?
                .into_iter()
                .collect(),
            block: self
                .block
                .map(|number| place("block", number, width))
                .transpose()?,
            responses: self
                .responses
                .into_iter()
                .map(response)
                .collect::<Result<_, Fault>>()?,
            factors,
        })
    }
}
