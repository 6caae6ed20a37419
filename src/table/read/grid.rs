//! The cells of a file before its header is known.
//!
//! A *row* is an index into the grid, which keeps no empty rows. A *row number* is what a spreadsheet shows.

use std::ops::RangeInclusive;

use super::numbers::{self, Decimal, Marks};
use super::{ReadFault, Separator};
use crate::table::write::FORMULA_MARKS;
use crate::table::{Cell, MOST_CELLS, MOST_COLUMNS, MOST_ROWS};

/// A grid may have more rows than a table, to leave room for a title and a header.
const MAX_GRID_ROWS: usize = MOST_ROWS + 1000;

/// The limit on rows with the empty ones counted too.
const MAX_ROW_NUMBER: usize = 10 * MOST_ROWS;

/// A cell with a number such as `1,435`. Until it is resolved, the cell holds the value with its mark as decimal.
#[derive(Clone, Copy)]
pub struct AmbiguousCell {
    pub row: usize,
    pub mark: Decimal,
}

/// One column of a grid, with what its numbers tell about the decimal mark.
#[derive(Default)]
pub struct GridColumn {
    pub cells: Vec<Cell>,
    /// The last row that proves the point to be the decimal mark.
    pub last_decimal_point: Option<usize>,
    /// The last row that proves the comma to be the decimal mark.
    pub last_decimal_comma: Option<usize>,
    pub ambiguous: Vec<AmbiguousCell>,
}

impl GridColumn {
    fn note_marks(&mut self, row: usize, marks: Marks) {
        match marks {
            Marks::Absent => {}
            Marks::Prove(Decimal::Point) => self.last_decimal_point = Some(row),
            Marks::Prove(Decimal::Comma) => self.last_decimal_comma = Some(row),
            Marks::Ambiguous(mark) => self.ambiguous.push(AmbiguousCell { row, mark }),
        }
    }

    /// Returns the mark of the number in this row, if that number is ambiguous.
    fn ambiguous_mark(&self, row: usize) -> Option<Decimal> {
        let index = self
            .ambiguous
            .binary_search_by_key(&row, |cell| cell.row)
            .ok()?;
        Some(self.ambiguous[index].mark)
    }
}

/// The first column of a range of merged cells in a workbook.
#[derive(Clone)]
pub struct MergedCell {
    pub column: usize,
    pub row_numbers: RangeInclusive<usize>,
}

/// A rectangle of cells. Rows with nothing in them are not kept.
#[derive(Default)]
pub struct Grid {
    pub columns: Vec<GridColumn>,
    /// The number that each row has in the file, from 1.
    pub row_numbers: Vec<usize>,
    /// How many cells each row had in the file, empty ones included.
    pub widths: Vec<usize>,
    /// What separated the cells, if the file was text.
    pub separator: Option<Separator>,
}

impl Grid {
    pub fn row_count(&self) -> usize {
        self.row_numbers.len()
    }

    pub fn cell(&self, row: usize, column: usize) -> &Cell {
        &self.columns[column].cells[row]
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = &Cell> + Clone {
        self.columns.iter().map(move |column| &column.cells[row])
    }

    pub fn has_numbers(&self, row: usize) -> bool {
        self.row(row).any(Cell::is_number)
    }

    pub fn rows_are_equal(&self, one: usize, other: usize) -> bool {
        self.row(one).eq(self.row(other))
    }

    /// Returns the first filled cell of a row, if that is text.
    pub fn leading_text(&self, row: usize) -> Option<&str> {
        self.row(row).find(|cell| !cell.is_empty())?.text()
    }

    /// Whether the file has an empty row between this one and the one before it.
    pub fn has_gap_above(&self, row: usize) -> bool {
        row > 0 && self.row_numbers[row] > self.row_numbers[row - 1] + 1
    }

    /// Adds a cell. Cells must come row by row, and from left to right.
    pub fn put(&mut self, row_number: usize, column: usize, cell: Cell) -> Result<(), ReadFault> {
        if cell.is_empty() {
            return Ok(());
        }
        if self.row_numbers.last() != Some(&row_number) {
            self.start_row(row_number);
        }

        let row_count = self.row_count();
        let column_count = self.columns.len().max(column + 1);
        if row_count > MAX_GRID_ROWS || row_number > MAX_ROW_NUMBER {
            return Err(ReadFault::TooManyRows);
        }
        if column_count > MOST_COLUMNS || row_count * column_count > MOST_CELLS {
            return Err(ReadFault::TooManyCells);
        }
        self.columns.resize_with(column_count, || GridColumn {
            cells: vec![Cell::Empty; row_count],
            ..GridColumn::default()
        });

        let row = row_count - 1;
        self.columns[column].cells[row] = cell;
        self.widths[row] = column + 1;
        Ok(())
    }

    /// Adds a cell as [`Grid::put`] does, from text that may be a number.
    pub fn put_text(
        &mut self,
        row_number: usize,
        column: usize,
        text: &str,
    ) -> Result<(), ReadFault> {
        let text = clean_text(text);
        let Some(number) = numbers::parse(text) else {
            return self.put(row_number, column, Cell::from(text));
        };

        self.put(row_number, column, Cell::Number(number.value))?;
        let row = self.row_count() - 1;
        self.columns[column].note_marks(row, number.marks);
        Ok(())
    }

    /// Records how many cells the row that was just put had in the file. It does nothing if they were all empty.
    pub fn end_row(&mut self, row_number: usize, width: usize) {
        if self.row_numbers.last() == Some(&row_number) {
            let row = self.row_count() - 1;
            self.widths[row] = width;
        }
    }

    fn start_row(&mut self, row_number: usize) {
        self.row_numbers.push(row_number);
        self.widths.push(0);
        for column in &mut self.columns {
            column.cells.push(Cell::Empty);
        }
    }

    /// Whether some cell is empty under one that is not, as happens in merged cells.
    pub fn may_have_merged_cells(&self) -> bool {
        self.columns
            .iter()
            .flat_map(|column| column.cells.windows(2))
            .any(|pair| !pair[0].is_empty() && pair[1].is_empty())
    }

    /// Gives the value of each merged cell to all of its rows.
    pub fn fill_merged(&mut self, merged_cells: impl IntoIterator<Item = MergedCell>) {
        // These are added last, because until then each column's list must stay sorted by row.
        let mut newly_ambiguous = Vec::new();

        for merged in merged_cells {
            let Some(column) = self.columns.get_mut(merged.column) else {
                continue;
            };
            let Ok(top) = self.row_numbers.binary_search(merged.row_numbers.start()) else {
                continue;
            };
            if column.cells[top].is_empty() {
                continue;
            }

            let ambiguous_mark = column.ambiguous_mark(top);
            for row in top + 1..self.row_numbers.len() {
                let is_merged = merged.row_numbers.contains(&self.row_numbers[row]);
                if !is_merged || !column.cells[row].is_empty() {
                    break;
                }
                column.cells[row] = column.cells[top].clone();
                self.widths[row] = self.widths[row].max(merged.column + 1);
                if let Some(mark) = ambiguous_mark {
                    newly_ambiguous.push((merged.column, AmbiguousCell { row, mark }));
                }
            }
        }

        for (column, cell) in newly_ambiguous {
            self.columns[column].ambiguous.push(cell);
        }
    }
}

/// Whether the raw text of a cell would become a number in a grid.
pub fn is_number_text(text: &str) -> bool {
    numbers::parse(clean_text(text)).is_some()
}

pub fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}

/// Removes padding, invisible marks, and the wrappers that keep a spreadsheet from converting a cell.
fn clean_text(text: &str) -> &str {
    let text = text.trim_matches(is_padding);

    if let Some(inside) = strip_quotes(text)
        && !inside.contains('"')
    {
        return inside.trim();
    }
    if let Some(rest) = text.strip_prefix('\'')
        && (rest.starts_with(FORMULA_MARKS) || numbers::parse(rest).is_some())
    {
        return rest.trim();
    }
    text
}

/// Whether a character is white space, a zero-width or direction mark, a byte-order mark, or NUL.
fn is_padding(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{200b}'..='\u{200f}' | '\u{feff}' | '\0')
}

/// Returns the inside of `"text"` or of `="text"`.
fn strip_quotes(text: &str) -> Option<&str> {
    let quoted = text.strip_prefix('=').unwrap_or(text);
    quoted.strip_prefix('"')?.strip_suffix('"')
}
