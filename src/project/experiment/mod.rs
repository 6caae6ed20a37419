//! An experiment: a table of runs, what its columns are for, and how each response is fitted.

mod guess;
pub mod make;
mod measurement;
mod outcome;

use std::collections::BTreeSet;
use std::ops::Range;

pub use outcome::{Fitted, Obstacle, Outcome};

use strum::{IntoStaticStr, VariantArray};

use crate::bilingual::Bilingual;
use crate::fit::{Form, Term};
use crate::table::{Cell, Table};

/// A table of runs, with the role of each column. Rows and columns count from 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Experiment {
    pub name: Bilingual,
    /// The note says where the numbers come from.
    pub note: Bilingual,
    pub table: Table,
    /// The rows of the runs that the user switched off.
    pub excluded: BTreeSet<usize>,
    /// The columns that are factors.
    pub factors: Vec<usize>,
    /// The column that names each run's block.
    pub block: Option<usize>,
    pub responses: Vec<Response>,
}

/// A column that is fitted, and how it is fitted.
#[derive(Clone, Debug, PartialEq)]
pub struct Response {
    pub column: usize,
    /// With `None`, the recommended form is fitted.
    pub form: Option<Form>,
    /// The terms that are left out. Their factors are indices into `Experiment::factors`.
    pub switched_off: BTreeSet<Term>,
    pub intercept: bool,
}

impl Response {
    /// Makes a response that is fitted with every term and the intercept.
    pub fn new(column: usize, form: Option<Form>) -> Self {
        Self {
            column,
            form,
            switched_off: BTreeSet::new(),
            intercept: true,
        }
    }
}

/// What a column of an experiment is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Role {
    Unused,
    Factor,
    Response,
    Block,
}

impl Role {
    /// Returns the role's name in the keys of messages.
    pub fn id(self) -> &'static str {
        self.into()
    }
}

impl Experiment {
    pub fn role(&self, column: usize) -> Role {
        if self.factors.contains(&column) {
            Role::Factor
        } else if self
            .responses
            .iter()
            .any(|response| response.column == column)
        {
            Role::Response
        } else if self.block == Some(column) {
            Role::Block
        } else {
            Role::Unused
        }
    }

    /// Gives a column a role in place of the one that it had.
    pub fn assign(&mut self, column: usize, role: Role) {
        let old_role = self.role(column);
        if old_role == role {
            return;
        }

        self.factors.retain(|factor| *factor != column);
        self.responses.retain(|response| response.column != column);
        if self.block == Some(column) {
            self.block = None;
        }

        match role {
            Role::Unused => {}
            Role::Factor => {
                let index = self.factors.partition_point(|factor| *factor < column);
                self.factors.insert(index, column);
            }
            Role::Response => self.responses.push(Response::new(column, None)),
            Role::Block => self.block = Some(column),
        }

        // Terms name factors by their index, which may now mean another column.
        if old_role == Role::Factor || role == Role::Factor {
            for response in &mut self.responses {
                response.switched_off.clear();
            }
        }
    }

    /// Removes a column from the table. The other columns keep their roles.
    pub fn remove_column(&mut self, column: usize) {
        self.assign(column, Role::Unused);
        self.table.columns.remove(column);

        let close_gap = |other: &mut usize| {
            if *other > column {
                *other -= 1;
            }
        };
        for factor in &mut self.factors {
            close_gap(factor);
        }
        if let Some(block) = &mut self.block {
            close_gap(block);
        }
        for response in &mut self.responses {
            close_gap(&mut response.column);
        }

        // A table that loses its only column loses its rows too.
        self.excluded.retain(|row| *row < self.table.rows());
    }

    /// Replaces the rows in `range` by `count` empty ones. The other runs that were switched off
    /// stay so.
    pub fn splice_rows(&mut self, range: Range<usize>, count: usize) {
        let mut excluded = BTreeSet::new();
        for &row in &self.excluded {
            if row < range.start {
                excluded.insert(row);
            } else if !range.contains(&row) {
                excluded.insert(row - range.len() + count);
            }
        }

        self.excluded = excluded;
        self.table.splice_rows(range, count);
    }

    /// Switches a run off, or back on.
    pub fn toggle_run(&mut self, row: usize) {
        let was_excluded = self.excluded.remove(&row);
        if !was_excluded && row < self.table.rows() {
            self.excluded.insert(row);
        }
    }

    /// Tells whether any cell holds just one of these words.
    pub fn mentions(&self, words: &[&str]) -> bool {
        let cells = self.table.columns.iter().flat_map(|column| column.cells());
        cells
            .filter_map(Cell::text)
            .any(|text| words.contains(&text))
    }
}
