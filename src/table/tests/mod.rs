//! Tests of reading, editing and writing tables, and the helpers that they share.

mod dialects;
mod reading;
mod runs;
mod selecting;
mod workbooks;
mod writing;

use super::*;

fn read(bytes: impl Into<Vec<u8>>) -> Result<Import, ReadFault> {
    Source::of(bytes).read(&Options::default())
}

fn read_with_decimal(bytes: impl Into<Vec<u8>>, decimal: Decimal) -> Import {
    let options = Options {
        decimal: Some(decimal),
        ..Options::default()
    };
    Source::of(bytes).read(&options).unwrap()
}

/// Writes out the headers and then each row, with "|" between the cells.
fn lines_of(table: &Table) -> Vec<String> {
    let headers: Vec<String> = table.columns.iter().map(Column::header).collect();
    let mut lines = vec![headers.join("|")];

    for row in 0..table.rows() {
        let cell = |column: &Column| column.get(row).to_string();
        let cells: Vec<String> = table.columns.iter().map(cell).collect();
        lines.push(cells.join("|"));
    }
    lines
}
