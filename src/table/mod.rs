//! Tables of runs: the one reader that every import goes through, the choice of columns, and export.

mod calibration;
mod column;
pub mod names;
mod read;
mod select;
mod trace;
mod write;

use std::iter::repeat_n;
use std::ops::Range;

pub use calibration::CalibrationColumns;
pub use column::{Cell, Column};
pub use read::{Decimal, Import, Notice, Options, ReadFault, Separator, Source, paste};
pub use select::CellError;
pub use trace::{BadTime, TraceColumns};

/// The limits on the size of a table.
pub const MOST_ROWS: usize = 1_000_000;
pub const MOST_COLUMNS: usize = 2000;
const MOST_CELLS: usize = 60_000_000;

fn check_size(rows: usize, columns: usize) -> Result<(), ReadFault> {
    if rows > MOST_ROWS {
        return Err(ReadFault::TooManyRows);
    }
    if columns > MOST_COLUMNS || rows * columns > MOST_CELLS {
        return Err(ReadFault::TooManyCells);
    }
    Ok(())
}

/// A table of numbers and text. All of its columns have the same length.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table {
    pub columns: Vec<Column>,
}

impl Table {
    /// Returns the number of rows, not counting the header.
    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, Column::len)
    }

    /// Adds an empty column on the right.
    pub fn add_column(&mut self, name: &str) {
        let cells = repeat_n(Cell::Empty, self.rows());
        self.columns.push(Column::new(name, "", cells));
    }

    /// Replaces the rows in `range` by `count` empty ones.
    pub fn splice_rows(&mut self, range: Range<usize>, count: usize) {
        for column in &mut self.columns {
            let mut cells: Vec<Cell> = column.cells().cloned().collect();
            cells.splice(range.clone(), repeat_n(Cell::Empty, count));
            *column = Column::new(&column.name, &column.unit, cells);
        }
    }

    /// Checks that the table may grow to hold a block whose first cell is at `[top, left]`.
    pub fn check_room(&self, [top, left]: [usize; 2], block: &Table) -> Result<(), ReadFault> {
        let rows = self.rows().max(top + block.rows());
        let columns = self.columns.len().max(left + block.columns.len());
        check_size(rows, columns)
    }

    /// Puts in a block of cells with its first at `[top, left]`. The table grows to hold it, as far as its limits allow.
    pub fn overwrite(&mut self, [top, left]: [usize; 2], block: &Table) {
        let right = (left + block.columns.len()).min(MOST_COLUMNS);
        while self.columns.len() < right {
            self.add_column("");
        }

        let rows = self.rows();
        let bottom = (top + block.rows()).min(MOST_ROWS);
        if bottom > rows {
            self.splice_rows(rows..rows, bottom - rows);
        }

        for (target, source) in self.columns.iter_mut().skip(left).zip(&block.columns) {
            for (row, cell) in (top..bottom).zip(source.cells()) {
                target.set(row, cell.clone());
            }
        }
    }
}

#[cfg(test)]
mod tests;
