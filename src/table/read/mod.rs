//! Reads a table as people, Windows and spreadsheets save it.
//!
//! Every source first becomes a `Grid` of cells: text through `decode` and `delimited`, and a spreadsheet through
//! `workbook`. Then `assemble` makes a table of the grid, in three steps:
//!
//! 1. `layout` finds the header and the row of units.
//! 2. `ambiguity` resolves the numbers that could be read in two ways.
//! 3. `rows` tells the runs from the totals and notes among them.

mod ambiguity;
mod assemble;
mod decode;
mod delimited;
mod grid;
mod layout;
mod numbers;
mod ods;
mod rows;
mod separator;
mod spaces;
mod summaries;
mod workbook;

use std::path::Path;
use std::sync::Arc;

use encoding_rs::Encoding;
pub use numbers::{Decimal, is_ambiguous};
pub use separator::Separator;

use super::{Cell, Column, Table, check_size};
use crate::files::{self, BYTES_PER_MEGABYTE, FileFault};

/// The size of the largest file or paste that is read.
const MAX_MEGABYTES: u64 = 100;

/// The user's corrections to the reader. Whatever is `None`, the reader finds for itself.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    pub encoding: Option<&'static Encoding>,
    pub separator: Option<Separator>,
    pub decimal: Option<Decimal>,
    /// The header's row as a spreadsheet numbers it, or 0 for a table with no header.
    pub header_row: Option<usize>,
    pub sheet: Option<String>,
}

/// A table that was read, and how it was read.
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    pub table: Table,
    /// For each row of the table, its number in the file as a spreadsheet shows it.
    pub row_numbers: Vec<usize>,
    /// The options that were found or given. Those that do not apply to the file are `None`.
    pub options_used: Options,
    /// The names of all the sheets, if the file is a workbook.
    pub sheets: Vec<String>,
    pub notices: Vec<Notice>,
}

/// A choice that the reader made, which the user should know of. Rows are numbered as in a spreadsheet.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    NoHeader,
    /// These rows were left out as totals, means and the like, or as notes under the table.
    LeftOut(Vec<usize>),
    /// These rows were left out because they only number the columns.
    ColumnNumbers(Vec<usize>),
    /// A number in this column could be read in two ways, and was kept as text.
    Ambiguous {
        column: usize,
        text: String,
    },
    /// A number in this column could be read in two ways. The file's other columns, or custom, decided.
    ReadAs {
        column: usize,
        text: String,
        value: f64,
    },
    /// The sheet with this name was read, but another one has a table too.
    OtherSheets(String),
}

/// Why a table could not be read. Rows are numbered as in a spreadsheet.
#[derive(Clone, Debug, PartialEq)]
pub enum ReadFault {
    File(FileFault),
    Empty,
    NoNumbers,
    /// The file is binary, or is a web page or XML under a spreadsheet's name.
    NotATable,
    /// The workbook could not be opened. The text is the error from the library that reads it.
    DamagedWorkbook(String),
    NoSuchSheet {
        asked: String,
        sheets: Vec<String>,
    },
    /// The row that was given for the header is empty.
    NoSuchRow(usize),
    TooManyRows,
    TooManyCells,
    UnclosedQuote {
        row: usize,
    },
    /// The cells of this row cannot be matched to the columns.
    Ragged {
        row: usize,
        cells: usize,
        columns: usize,
    },
}

/// The bytes of a file or a paste, kept so that they can be read again with other options.
#[derive(Clone)]
pub struct Source {
    bytes: Arc<Vec<u8>>,
}

impl Source {
    pub fn open(path: &Path) -> Result<Self, ReadFault> {
        let bytes = files::read(path, MAX_MEGABYTES).map_err(ReadFault::File)?;
        Ok(Self::of(bytes))
    }

    pub fn of(bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            bytes: Arc::new(bytes.into()),
        }
    }

    /// Finds the table in the bytes.
    pub fn read(&self, options: &Options) -> Result<Import, ReadFault> {
        if self.bytes.len() as u64 > MAX_MEGABYTES * BYTES_PER_MEGABYTE {
            return Err(ReadFault::File(FileFault::TooLarge(MAX_MEGABYTES)));
        }
        if workbook::is_workbook(&self.bytes) {
            return workbook::read(&self.bytes, options);
        }

        let (text, encoding) = decode::decode(&self.bytes, options.encoding)?;
        let grid = delimited::read(&text, options.separator)?;
        // The text may be large, so it is freed before the table is built.
        drop(text);

        let mut import = assemble::import(grid, options)?;
        import.options_used.encoding = Some(encoding);
        Ok(import)
    }
}

/// Reads cells that were copied from a spreadsheet as they are: no header is looked for, and empty cells keep their
/// places.
pub fn paste(text: &str) -> Result<Table, ReadFault> {
    let mut grid = delimited::read(&text.replace("\r\n", "\n"), Some(Separator::Tab))?;
    ambiguity::resolve(&mut grid, 0, None);

    let rows = grid.row_numbers.last().copied().unwrap_or(0);
    check_size(rows, grid.columns.len())?;

    // The grid has no empty rows, so each cell is put back by the number of its row.
    let mut table = Table::default();
    for grid_column in grid.columns {
        let mut column = Column::new("", "", std::iter::repeat_n(Cell::Empty, rows));
        for (cell, row_number) in grid_column.cells.into_iter().zip(&grid.row_numbers) {
            column.set(row_number - 1, cell);
        }
        table.columns.push(column);
    }
    Ok(table)
}
