//! Experiments as they are written in a project file.
//!
//! A "number" here counts rows, columns or factors from 1, as the window shows them. An "index"
//! counts them from 0, as `Experiment` does.

use std::collections::BTreeSet;

use serde::de::Visitor;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::words::Words;
use super::{capped, checked, is_default};
use crate::fit::{Form, HIGHEST_DEGREE, Term};
use crate::project::Fault;
use crate::project::experiment::{Experiment, Response};
use crate::table::{Cell, Column, Table};
use crate::units::Span;

/// An `Experiment` as it is saved. Its table is written row by row, as a person would read it.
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

/// Only a polynomial has a `degree`, and only a typed formula has `formula` and `starts`.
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

/// A cell is written as a number or as text. An empty cell is `""`.
struct CellRecord(Cell);

impl Serialize for CellRecord {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Cell::Number(value) => serializer.serialize_f64(*value),
            Cell::Text(text) => serializer.serialize_str(text),
            Cell::Empty => serializer.serialize_str(""),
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
        if value.is_finite() {
            Ok(Cell::Number(value))
        } else {
            // A cell's number is always finite, so `inf` and `NaN` are kept as text.
            Ok(Cell::from(value.to_string().as_str()))
        }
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

impl ExperimentRecord {
    pub fn of(experiment: &Experiment) -> Self {
        let table = &experiment.table;
        Self {
            name: Words::of(&experiment.name),
            note: Words::of(&experiment.note),
            columns: table.columns.iter().map(ColumnRecord::of).collect(),
            factors: to_numbers(&experiment.factors),
            block: experiment.block.map(|column| column + 1),
            responses: experiment
                .responses
                .iter()
                .map(ResponseRecord::of)
                .collect(),
            excluded: to_numbers(&experiment.excluded),
            rows: (0..table.rows())
                .map(|row| RowRecord::of(table, row))
                .collect(),
        }
    }

    /// Checks that every row is whole, and that every number names a row or column of the table.
    pub fn into_experiment(self) -> Result<Experiment, Fault> {
        let column_count = self.columns.len();
        if self.rows.iter().any(|row| row.0.len() != column_count) {
            return Err(Fault::Incomplete(self.name.0.en));
        }

        let factors = to_indices("factors", &self.factors, column_count)?;
        let excluded = to_indices("excluded", &self.excluded, self.rows.len())?;
        let block = match self.block {
            Some(number) => Some(to_index("block", number, column_count)?),
            None => None,
        };
        let mut responses = Vec::new();
        for record in self.responses {
            responses.push(record.into_response(column_count, factors.len())?);
        }

        Ok(Experiment {
            name: self.name.0,
            note: self.note.0,
            table: into_table(&self.columns, self.rows),
            excluded: excluded.into_iter().collect(),
            factors,
            block,
            responses,
        })
    }
}

impl ColumnRecord {
    fn of(column: &Column) -> Self {
        Self {
            name: column.name.clone(),
            unit: column.unit.clone(),
        }
    }
}

impl RowRecord {
    fn of(table: &Table, row: usize) -> Self {
        let cells = table.columns.iter().map(|column| column.get(row).clone());
        Self(cells.map(CellRecord).collect())
    }
}

impl ResponseRecord {
    fn of(response: &Response) -> Self {
        let terms = response.switched_off.iter();
        let mut record = Self {
            column: response.column + 1,
            form: response.form.as_ref().map(|form| form.id().to_owned()),
            switched_off: terms.map(|term| to_numbers(term.factors())).collect(),
            no_intercept: !response.intercept,
            ..Self::default()
        };

        if let Some(Form::Polynomial(degree)) = response.form {
            record.degree = Some(degree);
        }
        if let Some(Form::Formula { text, starts }) = &response.form {
            record.formula = text.clone();
            record.starts = starts.clone();
        }
        record
    }

    fn into_response(self, column_count: usize, factor_count: usize) -> Result<Response, Fault> {
        let column = to_index("column", self.column, column_count)?;

        let mut switched_off = BTreeSet::new();
        for numbers in &self.switched_off {
            let factors = to_indices("switched_off", numbers, factor_count)?;
            switched_off.insert(Term(factors));
        }

        Ok(Response {
            column,
            switched_off,
            intercept: !self.no_intercept,
            form: self.into_form()?,
        })
    }

    fn into_form(self) -> Result<Option<Form>, Fault> {
        let Some(id) = self.form else {
            return Ok(None);
        };
        let Some(mut form) = Form::from_id(&id) else {
            return Err(Fault::Unknown(id));
        };

        if let Form::Polynomial(degree) = &mut form {
            *degree = self.degree.unwrap_or(*degree);
            let allowed = Span::new(1.0, f64::from(HIGHEST_DEGREE));
            checked("degree", f64::from(*degree), allowed)?;
        }
        if let Form::Formula { text, starts } = &mut form {
            if self.starts.iter().any(|(_, start)| !start.is_finite()) {
                return Err(Fault::Incomplete(self.formula));
            }
            *text = self.formula;
            *starts = self.starts;
        }
        Ok(Some(form))
    }
}

/// Moves the cells from rows into columns. Every row must have a cell for each column.
fn into_table(headers: &[ColumnRecord], mut rows: Vec<RowRecord>) -> Table {
    let mut columns = Vec::with_capacity(headers.len());
    for (index, header) in headers.iter().enumerate() {
        let cells = rows.iter_mut().map(|RowRecord(cells)| {
            let CellRecord(cell) = &mut cells[index];
            std::mem::take(cell)
        });
        columns.push(Column::new(&header.name, &header.unit, cells));
    }
    Table { columns }
}

fn to_numbers<'a>(indices: impl IntoIterator<Item = &'a usize>) -> Vec<usize> {
    indices.into_iter().map(|index| index + 1).collect()
}

/// Checks that `number` is from 1 to `count`. `key` names its field in the error.
fn to_index(key: &str, number: usize, count: usize) -> Result<usize, Fault> {
    checked(key, number as f64, Span::new(1.0, count as f64))?;
    Ok(number - 1)
}

fn to_indices(key: &str, numbers: &[usize], count: usize) -> Result<Vec<usize>, Fault> {
    numbers
        .iter()
        .map(|number| to_index(key, *number, count))
        .collect()
}
