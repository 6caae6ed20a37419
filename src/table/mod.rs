//! Tables of runs: the one reader that every import goes through, choosing columns, and export.

mod calibration;
mod column;
pub mod names;
mod read;
mod select;
mod trace;
mod write;

use std::sync::Arc;

pub use column::{Cell, Column};
pub use read::{Decimal, Import, Notice, Options, ReadFault, Separator, Source, paste};
pub use select::CellError;

pub const MOST_ROWS: usize = 1_000_000;
pub const MOST_COLUMNS: usize = 2000;
const MOST_CELLS: usize = 60_000_000;

fn check_size(rows: usize, columns: usize) -> Result<(), ReadFault> {
    match () {
        () if rows > MOST_ROWS => Err(ReadFault::TooManyRows),
        () if columns > MOST_COLUMNS || rows * columns > MOST_CELLS => Err(ReadFault::TooManyCells),
        () => Ok(()),
    }
}

/// All columns have the same length.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table {
    pub columns: Vec<Column>,
}

impl Table {
    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, Column::len)
    }

    pub fn add_column(&mut self, name: &str) {
        self.columns.push(Column::new(
            name,
            "",
            std::iter::repeat_n(Cell::Empty, self.rows()),
        ));
    }

    /// Replaces the rows in `range` by `count` empty ones.
    pub fn splice_rows(&mut self, range: std::ops::Range<usize>, count: usize) {
        for column in &mut self.columns {
            let mut cells: Vec<Cell> = column.cells().cloned().collect();
            cells.splice(range.clone(), std::iter::repeat_n(Cell::Empty, count));
            *column = Column::new(&column.name, &column.unit, cells);
        }
    }

    /// Whether it may grow to hold a block whose first cell is at `[row, column]`.
    pub fn has_room(&self, [row, column]: [usize; 2], block: &Table) -> Result<(), ReadFault> {
        check_size(
            self.rows().max(row + block.rows()),
            self.columns.len().max(column + block.columns.len()),
        )
    }

    /// Puts a block of cells in with its first at `[row, column]`, and grows to hold it.
    pub fn overwrite(&mut self, [row, column]: [usize; 2], block: &Table) {
        for _ in self.columns.len()..(column + block.columns.len()).min(MOST_COLUMNS) {
            self.add_column("");
        }
        let (rows, needed) = (self.rows(), (row + block.rows()).min(MOST_ROWS));
        if needed > rows {
            self.splice_rows(rows..rows, needed - rows);
        }
        for (target, source) in self.columns.iter_mut().skip(column).zip(&block.columns) {
            (row..needed)
                .zip(source.cells())
                .for_each(|(row, cell)| target.set(row, cell.clone()));
        }
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        if text.is_empty() {
            Self::Empty
        } else {
            Self::Text(Arc::new(text.to_owned()))
        }
    }
}

#[cfg(test)]
mod tests;
