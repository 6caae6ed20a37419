//! Reads a table as people, Windows and spreadsheets save it. Every source becomes a `Grid` of cells; then the header
//! is found, and the numbers that could be read two ways are settled.

mod decode;
mod delimited;
mod grid;
mod layout;
mod numbers;
mod ods;
mod summaries;
mod workbook;

use std::path::Path;
use std::sync::Arc;

pub use delimited::Separator;
use encoding_rs::Encoding;
pub use numbers::{Decimal, is_ambiguous};

use super::Table;
use crate::files::{self, FileFault};

const LARGEST_MEGABYTES: u64 = 100;

/// Corrections to what the reader would find for itself.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    pub encoding: Option<&'static Encoding>,
    pub separator: Option<Separator>,
    pub decimal: Option<Decimal>,
    /// As a spreadsheet numbers it; 0 for no header.
    pub header_row: Option<usize>,
    pub sheet: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    pub table: Table,
    /// For each row of the table, its number in the file as a spreadsheet shows it.
    pub row_numbers: Vec<usize>,
    /// What was found or given; nothing where it does not apply.
    pub understood: Options,
    pub sheets: Vec<String>,
    pub notices: Vec<Notice>,
}

/// A choice that the reader made, which the user should know of.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    NoHeader,
    /// Totals, means and the like, and notes under the table, by their rows' numbers.
    LeftOut(Vec<usize>),
    /// Rows that only number the columns, and are left out too.
    ColumnNumbers(Vec<usize>),
    /// In this column, this text is still to be settled.
    Ambiguous {
        column: usize,
        text: String,
    },
    /// It was settled by the file's other columns, or by custom.
    ReadAs {
        column: usize,
        text: String,
        value: f64,
    },
    OtherSheets(String),
}

#[derive(Clone, Debug, PartialEq)]
pub enum ReadFault {
    File(FileFault),
    Empty,
    NoNumbers,
    /// Binary, or a web page or XML under a spreadsheet's name.
    NotATable,
    /// In the library's own words.
    DamagedWorkbook(String),
    NoSuchSheet {
        asked: String,
        sheets: Vec<String>,
    },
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
pub struct Source(Arc<Vec<u8>>);

impl Source {
    pub fn open(path: &Path) -> Result<Self, ReadFault> {
        files::read(path, LARGEST_MEGABYTES)
            .map(Self::of)
            .map_err(ReadFault::File)
    }

    pub fn of(bytes: impl Into<Vec<u8>>) -> Self {
        Self(Arc::new(bytes.into()))
    }

    pub fn read(&self, options: &Options) -> Result<Import, ReadFault> {
        if self.0.len() as u64 > LARGEST_MEGABYTES * 1_000_000 {
            return Err(ReadFault::File(FileFault::TooLarge(LARGEST_MEGABYTES)));
        }
        if workbook::is_one(&self.0) {
            return workbook::read(&self.0, options);
        }
        let (text, encoding) = decode::decode(&self.0, options.encoding)?;
        let grid = delimited::read(&text, options.separator)?;
        drop(text);
        let mut import = layout::shape(grid, options)?;
        import.understood.encoding = Some(encoding);
        Ok(import)
    }
}

/// Cells copied from a spreadsheet, as they are: no header is looked for, and empty cells keep their places.
pub fn paste(text: &str) -> Result<Table, ReadFault> {
    let mut grid = delimited::read(&text.replace("\r\n", "\n"), Some(Separator::Tab))?;
    grid.settle(0, None);
    let rows = grid.row_numbers.last().copied().unwrap_or(0);
    super::check_size(rows, grid.columns.len())?;
    let spread = |cells: Vec<super::Cell>| {
        let mut column = super::Column::new("", "", std::iter::repeat_n(super::Cell::Empty, rows));
        cells
            .into_iter()
            .zip(&grid.row_numbers)
            .for_each(|(cell, number)| column.set(number - 1, cell));
        column
    };
    Ok(Table {
        columns: grid
            .columns
            .into_iter()
            .map(|column| spread(column.cells))
            .collect(),
    })
}
