//! Exports a table as CSV or XLSX, or for the clipboard.
//!
//! A user's text stays text: no spreadsheet takes it for a formula.

use std::ops::Range;
use std::path::Path;

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::{Cell, Column, Decimal, Separator, Table};
use crate::files::{self, Contents, FileFault};

/// A spreadsheet takes a cell of a text file for a formula if it starts with one of these.
pub const FORMULA_MARKS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

/// The widths of a workbook's columns, in characters.
const MIN_COLUMN_WIDTH: f64 = 10.0;
const MAX_COLUMN_WIDTH: f64 = 40.0;
const HEADER_PADDING: f64 = 3.0;

impl Column {
    /// Returns the column's name with its unit.
    pub fn header(&self) -> String {
        if self.unit.is_empty() {
            self.name.clone()
        } else {
            format!("{}, {}", self.name, self.bare_unit())
        }
    }
}

impl Table {
    /// Makes the contents of an XLSX file if the path ends so, and otherwise those of a CSV file.
    pub fn contents(&self, path: &Path, decimal_comma: bool) -> Contents {
        if files::ending(path) == "xlsx" {
            return self.xlsx().map_err(FileFault::other);
        }

        // Where the comma is the decimal mark, Excel expects semicolons.
        let writer = if decimal_comma {
            TextWriter::new(Separator::Semicolon, Decimal::Comma)
        } else {
            TextWriter::new(Separator::Comma, Decimal::Point)
        };
        Ok(self.csv(writer).into_bytes())
    }

    /// Writes part of the table as the clipboard carries it between spreadsheets.
    pub fn copied(&self, rows: Range<usize>, columns: Range<usize>, decimal_comma: bool) -> String {
        let decimal = if decimal_comma {
            Decimal::Comma
        } else {
            Decimal::Point
        };

        let mut writer = TextWriter::new(Separator::Tab, decimal);
        for row in rows {
            let columns = &self.columns[columns.clone()];
            writer.write_row(columns.iter().map(|column| column.get(row)));
        }
        writer.finish()
    }

    fn csv(&self, mut writer: TextWriter) -> String {
        let header_cell = |column: &Column| Cell::from(column.header().as_str());
        let header: Vec<Cell> = self.columns.iter().map(header_cell).collect();
        writer.write_row(header.iter());
        for row in 0..self.rows() {
            writer.write_row(self.columns.iter().map(|column| column.get(row)));
        }

        // Without the byte-order mark, Excel reads UTF-8 in the local code page.
        format!("\u{feff}{}", writer.finish())
    }

    fn xlsx(&self) -> Result<Vec<u8>, XlsxError> {
        let bold = Format::new().set_bold();
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet();

        for (index, column) in (0..).zip(&self.columns) {
            let header = column.header();
            let width = header.chars().count() as f64 + HEADER_PADDING;
            sheet.write_string_with_format(0, index, header, &bold)?;
            sheet.set_column_width(index, width.clamp(MIN_COLUMN_WIDTH, MAX_COLUMN_WIDTH))?;

            for (row, cell) in (1..).zip(column.cells()) {
                match cell {
                    Cell::Empty => continue,
                    Cell::Number(value) => sheet.write_number(row, index, *value)?,
                    Cell::Text(text) => sheet.write_string(row, index, text.as_str())?,
                };
            }
        }
        workbook.save_to_buffer()
    }
}

/// Writes rows of cells as delimited text. It writes rows of one length to memory, which cannot fail.
struct TextWriter {
    csv: csv::Writer<Vec<u8>>,
    decimal: Decimal,
}

impl TextWriter {
    fn new(separator: Separator, decimal: Decimal) -> Self {
        let csv = csv::WriterBuilder::new()
            .delimiter(separator.byte())
            .terminator(csv::Terminator::CRLF)
            .from_writer(Vec::new());
        Self { csv, decimal }
    }

    fn write_row<'a>(&mut self, cells: impl Iterator<Item = &'a Cell>) {
        let fields = cells.map(|cell| field(cell, self.decimal));
        _ = self.csv.write_record(fields);
    }

    fn finish(self) -> String {
        let bytes = self.csv.into_inner().unwrap_or_default();
        String::from_utf8(bytes).unwrap_or_default()
    }
}

fn field(cell: &Cell, decimal: Decimal) -> String {
    match cell {
        // An apostrophe tells a spreadsheet that text follows.
        Cell::Text(text) if text.starts_with(FORMULA_MARKS) => format!("'{text}"),
        Cell::Number(_) if decimal == Decimal::Comma => cell.to_string().replace('.', ","),
        Cell::Empty | Cell::Number(_) | Cell::Text(_) => cell.to_string(),
    }
}
