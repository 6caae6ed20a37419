//! Export. A user's text stays text: no spreadsheet takes it for a formula.

use std::path::Path;

use super::{Cell, Column, Table};
use crate::files::{self, Contents, FileFault};

/// Spreadsheets run a cell of a text file that starts with one of these.
pub const FORMULA_MARKS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

impl Column {
    /// Its name with its unit.
    pub fn header(&self) -> String {
        if self.unit.is_empty() {
            self.name.clone()
        } else {
            format!("{}, {}", self.name, self.name_and_unit().1)
        }
    }
}

impl Table {
    /// XLSX if the name ends so, and otherwise CSV: with semicolons if `decimal_comma`, as Excel then expects.
    pub fn contents(&self, path: &Path, decimal_comma: bool) -> Contents {
        if files::ending(path) == "xlsx" {
            return self.workbook().map_err(FileFault::other);
        }
        let header = self
            .columns
            .iter()
            .map(|column| column.header().as_str().into())
            .collect();
        let rows = [header]
            .into_iter()
            .chain(self.block(0..self.rows(), 0..self.columns.len()));
        // Without the mark, Excel reads UTF-8 in the local code page.
        Ok(format!(
            "\u{feff}{}",
            delimited(rows, if decimal_comma { b';' } else { b',' }, decimal_comma)
        )
        .into_bytes())
    }

    /// Part of the table as the clipboard carries it between spreadsheets.
    pub fn copied(
        &self,
        rows: std::ops::Range<usize>,
        columns: std::ops::Range<usize>,
        decimal_comma: bool,
    ) -> String {
        delimited(self.block(rows, columns), b'\t', decimal_comma)
    }

    fn block(
        &self,
        rows: std::ops::Range<usize>,
        columns: std::ops::Range<usize>,
    ) -> impl Iterator<Item = Vec<Cell>> {
        rows.map(move |row| {
            self.columns[columns.clone()]
                .iter()
                .map(|column| column.get(row).clone())
                .collect()
        })
    }

    fn workbook(&self) -> Result<Vec<u8>, rust_xlsxwriter::XlsxError> {
        let (mut book, bold) = (
            rust_xlsxwriter::Workbook::new(),
            rust_xlsxwriter::Format::new().set_bold(),
        );
        let sheet = book.add_worksheet();
        for (index, column) in (0..).zip(&self.columns) {
            sheet.write_string_with_format(0, index, column.header(), &bold)?;
            sheet.set_column_width(
                index,
                (column.header().chars().count() as f64 + 3.0).clamp(10.0, 40.0),
            )?;
            for (row, cell) in (1..).zip(column.cells()) {
                match cell {
                    Cell::Empty => continue,
                    Cell::Number(value) => sheet.write_number(row, index, *value)?,
                    Cell::Text(text) => sheet.write_string(row, index, text.as_str())?,
                };
            }
        }
        book.save_to_buffer()
    }
}

fn delimited(rows: impl Iterator<Item = Vec<Cell>>, separator: u8, decimal_comma: bool) -> String {
    let field = |cell: &Cell| match cell {
        Cell::Text(text) if text.starts_with(FORMULA_MARKS) => format!("'{text}"),
        Cell::Number(_) if decimal_comma => cell.to_string().replace('.', ","),
        _ => cell.to_string(),
    };
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    // Writing rows of one length to memory cannot fail.
    rows.for_each(|row| _ = writer.write_record(row.iter().map(field)));
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}
