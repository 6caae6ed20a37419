//! Splits delimited text, such as CSV, into cells.

use super::grid::{Grid, is_number_text};
use super::{ReadFault, Separator, spaces};
use crate::table::MOST_COLUMNS;

/// The cells of a row past this many are not looked at. It is far over the limit on columns, so that a row that is too
/// long is still refused.
const MAX_CELLS_IN_ROW: usize = 10 * MOST_COLUMNS;

/// Reads text with the chosen separator, or else with the one that it names or seems to have.
pub fn read(text: &str, chosen: Option<Separator>) -> Result<Grid, ReadFault> {
    let (first_line, rest) = text.split_once('\n').unwrap_or((text, ""));
    let named = Separator::named_in(first_line);
    // Excel does not show its own `sep=` line, so the rows are numbered without it.
    let text = if named.is_some() { rest } else { text };
    let separator = chosen.or(named).unwrap_or_else(|| Separator::detect(text));

    let mut grid = Grid {
        separator: Some(separator),
        ..Grid::default()
    };
    for_each_row(text, separator, |row_number, cells| {
        if cells.iter().any(|cell| has_swallowed_rows(cell, separator)) {
            return Err(ReadFault::UnclosedQuote { row: row_number });
        }
        for (column, cell) in cells.iter().enumerate() {
            grid.put_text(row_number, column, cell)?;
        }
        grid.end_row(row_number, cells.len());
        Ok(())
    })?;
    Ok(grid)
}

/// Whether a cell goes on over lines that look like rows of numbers, as it does after a quote that is not closed.
fn has_swallowed_rows(cell: &str, separator: Separator) -> bool {
    cell.split('\n').skip(1).any(|line| {
        let parts = line.split(char::from(separator.byte()));
        parts.filter(|part| is_number_text(part)).count() > 1
    })
}

/// Calls `take_row` with the number and the cells of each row, until it returns an error.
pub fn for_each_row(
    text: &str,
    separator: Separator,
    mut take_row: impl FnMut(usize, &[&str]) -> Result<(), ReadFault>,
) -> Result<(), ReadFault> {
    if separator == Separator::Spaces {
        let width = spaces::typical_width(text);
        for (index, line) in text.lines().enumerate() {
            take_row(index + 1, &spaces::split_line(line, width))?;
        }
        return Ok(());
    }

    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator.byte())
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let mut row_number = 0;

    loop {
        // The reader passes over empty lines, but a spreadsheet counts them.
        let offset = (reader.position().byte() as usize).min(text.len());
        let unread = &text.as_bytes()[offset..];
        let empty_lines = unread.iter().take_while(|byte| **byte == b'\n').count();
        row_number += empty_lines + 1;

        let has_record = reader
            .read_record(&mut record)
            .map_err(|_| ReadFault::NotATable)?;
        if !has_record {
            return Ok(());
        }
        let cells: Vec<&str> = record.iter().take(MAX_CELLS_IN_ROW).collect();
        take_row(row_number, &cells)?;
    }
}
