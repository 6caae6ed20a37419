//! An experiment: a table of runs, what its columns are for, and how each response is fitted.

pub mod make;
mod outcome;

use std::collections::BTreeSet;
use std::ops::Range;

pub use outcome::{Fitted, Obstacle, Outcome};

use crate::bilingual::Bilingual;
use crate::fit::{Form, Term};
use crate::table::{Cell, Table};
use crate::units::{Quantity, Span};

/// Rows and columns count from 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Experiment {
    pub name: Bilingual,
    /// Where its numbers come from.
    pub note: Bilingual,
    pub table: Table,
    /// The runs that the user switched off.
    pub excluded: BTreeSet<usize>,
    pub factors: Vec<usize>,
    pub block: Option<usize>,
    pub responses: Vec<Response>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Response {
    pub column: usize,
    /// `None` follows the recommendation.
    pub form: Option<Form>,
    /// Their numbers are places in the experiment's list of factors.
    pub switched_off: BTreeSet<Term>,
    pub intercept: bool,
}

impl Response {
    pub fn new(column: usize, form: Option<Form>) -> Self {
        Self {
            column,
            form,
            switched_off: BTreeSet::new(),
            intercept: true,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Unused,
    Factor,
    Response,
    Block,
}

impl Role {
    pub const ALL: [Self; 4] = [Self::Unused, Self::Factor, Self::Response, Self::Block];

    pub fn id(self) -> &'static str {
        ["unused", "factor", "response", "block"][self as usize]
    }
}

impl Experiment {
    pub fn role(&self, column: usize) -> Role {
        match () {
            () if self.factors.contains(&column) => Role::Factor,
            () if self
                .responses
                .iter()
                .any(|response| response.column == column) =>
            {
                Role::Response
            }
            () if self.block == Some(column) => Role::Block,
            () => Role::Unused,
        }
    }

    pub fn assign(&mut self, column: usize, role: Role) {
        let before = self.role(column);
        if before == role {
            return;
        }
        self.factors.retain(|factor| *factor != column);
        self.responses.retain(|response| response.column != column);
        self.block.take_if(|block| *block == column);
        match role {
            Role::Unused => {}
            Role::Factor => self.factors.insert(
                self.factors.partition_point(|factor| *factor < column),
                column,
            ),
            Role::Response => self.responses.push(Response::new(column, None)),
            Role::Block => self.block = Some(column),
        }
        if before == Role::Factor || role == Role::Factor {
            self.responses
                .iter_mut()
                .for_each(|response| response.switched_off.clear());
        }
    }

    pub fn remove_column(&mut self, column: usize) {
        self.assign(column, Role::Unused);
        self.table.columns.remove(column);
        let places = self
            .factors
            .iter_mut()
            .chain(&mut self.block)
            .chain(self.responses.iter_mut().map(|it| &mut it.column));
        places.for_each(|place| *place -= usize::from(*place > column));
        self.excluded.retain(|row| *row < self.table.rows());
    }

    /// Replaces the rows in `range` by `count` empty ones. The runs that were switched off stay so.
    pub fn splice_rows(&mut self, range: Range<usize>, count: usize) {
        let kept = self.excluded.iter().filter(|row| !range.contains(row));
        self.excluded = kept
            .map(|&row| {
                if row < range.start {
                    row
                } else {
                    row - range.len() + count
                }
            })
            .collect();
        self.table.splice_rows(range, count);
    }

    /// The response that its header calls a temperature.
    pub fn temperature_column(&self) -> Option<usize> {
        let columns = self.responses.iter().map(|response| response.column);
        columns.into_iter().find(|column| {
            Quantity::guess(&self.table.title(*column).to_string()) == Some(Quantity::Temperature)
        })
    }

    /// The rows in use that have no value in `column`. With no column, that is all of them.
    pub fn unmeasured(&self, column: Option<usize>) -> impl Iterator<Item = usize> {
        let is_empty =
            move |row| column.is_none_or(|column| self.table.columns[column].get(row).is_missing());
        (0..self.table.rows()).filter(move |row| !self.excluded.contains(row) && is_empty(*row))
    }

    /// For each factor whose quantity is known, a run's level over the middle of its range.
    pub fn departures(&self, row: usize) -> Vec<(Quantity, f64)> {
        let departure = |column: &usize| {
            let (quantity, levels) = (
                Quantity::guess(&self.table.title(*column).to_string())?,
                &self.table.columns[*column],
            );
            let middle = Span::around(levels.cells().filter_map(Cell::number))?.at(0.5);
            Some((quantity, levels.cells().nth(row)?.number()? / middle))
                .filter(|(_, it)| it.is_finite() && *it > 0.0)
        };
        self.factors.iter().filter_map(departure).collect()
    }

    /// Whether any cell holds one of these words.
    pub fn mentions(&self, words: &[&str]) -> bool {
        self.table
            .columns
            .iter()
            .flat_map(|column| column.cells())
            .filter_map(Cell::text)
            .any(|it| words.contains(&it))
    }

    /// Puts a measured temperature into a run, in `column` or else in a new response. A `mark` is the name of a
    /// column and a word, which then stands beside the value.
    pub fn record(
        &mut self,
        row: usize,
        column: Option<usize>,
        celsius: f64,
        mark: Option<(&str, &str)>,
    ) {
        let column = column
            .filter(|column| *column < self.table.columns.len())
            .unwrap_or_else(|| {
                self.table.add_column("Θ, °C");
                self.assign(self.table.columns.len() - 1, Role::Response);
                self.table.columns.len() - 1
            });
        self.table.columns[column].set(row, Cell::Number(celsius));
        let Some((name, word)) = mark else { return };
        if self.table.columns.iter().all(|column| column.name != name) {
            self.table.add_column(name);
        }
        self.table
            .columns
            .iter_mut()
            .filter(|column| column.name == name)
            .for_each(|column| column.set(row, word.into()));
    }

    pub fn toggle_run(&mut self, row: usize) {
        if !self.excluded.remove(&row) && row < self.table.rows() {
            self.excluded.insert(row);
        }
    }
}
