//! The cells of a file before its header is known.

use std::ops::RangeInclusive;

use super::numbers::{self, Decimal, Reading};
use super::{Notice, ReadFault, Separator};
use crate::table::write::FORMULA_MARKS;
use crate::table::{Cell, MOST_CELLS, MOST_COLUMNS, MOST_ROWS};

/// Room above the limit of rows for a title and a header.
const HEADING_ROWS: usize = 1000;

#[derive(Default)]
pub struct GridColumn {
    pub cells: Vec<Cell>,
    /// For each decimal mark, the last row that proves it.
    proofs: [Option<usize>; 2],
    /// The rows that hold a number such as `1,435`, read for now with its mark as decimal.
    doubts: Vec<(usize, Decimal)>,
}

/// Rows with nothing in them are not kept.
#[derive(Default)]
pub struct Grid {
    pub columns: Vec<GridColumn>,
    pub row_numbers: Vec<usize>,
    /// How many cells each row had, empty ones included.
    pub widths: Vec<usize>,
    pub separator: Option<Separator>,
}

impl Grid {
    pub fn rows(&self) -> usize {
        self.row_numbers.len()
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = &Cell> + Clone {
        self.columns.iter().map(move |column| &column.cells[row])
    }

    /// Cells must come row by row.
    pub fn put(&mut self, row_number: usize, column: usize, cell: Cell) -> Result<(), ReadFault> {
        if cell == Cell::Empty {
            return Ok(());
        }
        if self.row_numbers.last() != Some(&row_number) {
            self.row_numbers.push(row_number);
            self.widths.push(0);
            self.columns
                .iter_mut()
                .for_each(|column| column.cells.push(Cell::Empty));
        }
        let (rows, columns) = (self.rows(), self.columns.len().max(column + 1));
        if rows > MOST_ROWS + HEADING_ROWS || row_number > 10 * MOST_ROWS {
            return Err(ReadFault::TooManyRows);
        }
        if columns > MOST_COLUMNS || rows * columns > MOST_CELLS {
            return Err(ReadFault::TooManyCells);
        }
        self.columns.resize_with(columns, || GridColumn {
            cells: vec![Cell::Empty; rows],
            ..GridColumn::default()
        });
        (self.columns[column].cells[rows - 1], self.widths[rows - 1]) = (cell, column + 1);
        Ok(())
    }

    pub fn put_text(
        &mut self,
        row_number: usize,
        column: usize,
        text: &str,
    ) -> Result<(), ReadFault> {
        let text = unwrapped(text);
        let reading = numbers::read(text);
        let cell = match reading {
            Reading::Number(value, _) | Reading::Either(value, _) => Cell::Number(value),
            Reading::Text => text.into(),
        };
        self.put(row_number, column, cell)?;
        match reading {
            Reading::Number(_, Some(mark)) => {
                self.columns[column].proofs[mark as usize] = Some(self.row_numbers.len() - 1)
            }
            Reading::Either(_, mark) => self.columns[column]
                .doubts
                .push((self.row_numbers.len() - 1, mark)),
            _ => {}
        }
        Ok(())
    }

    /// Whether some cell is empty under one that is not, as in merged cells.
    pub fn has_holes(&self) -> bool {
        self.columns.iter().any(|it| {
            it.cells
                .windows(2)
                .any(|pair| pair[0] != Cell::Empty && pair[1] == Cell::Empty)
        })
    }

    /// Gives the value of each merged cell, known by its column and its rows' numbers, to all of its rows.
    pub fn fill_merged(
        &mut self,
        merged: impl IntoIterator<Item = (usize, RangeInclusive<usize>)>,
    ) {
        let mut doubts = Vec::new();
        for (index, numbers) in merged {
            let (Some(column), Ok(top)) = (
                self.columns.get_mut(index),
                self.row_numbers.binary_search(numbers.start()),
            ) else {
                continue;
            };
            let doubt = column
                .doubts
                .binary_search_by_key(&top, |(row, _)| *row)
                .ok()
                .map(|it| column.doubts[it].1);
            for row in (top + 1..self.row_numbers.len())
                .take_while(|row| numbers.contains(&self.row_numbers[*row]))
            {
                if column.cells[top] == Cell::Empty || column.cells[row] != Cell::Empty {
                    break;
                }
                column.cells[row] = column.cells[top].clone();
                self.widths[row] = self.widths[row].max(index + 1);
                doubts.extend(doubt.map(|mark| (index, row, mark)));
            }
        }
        doubts
            .into_iter()
            .for_each(|(index, row, mark)| self.columns[index].doubts.push((row, mark)));
    }

    /// Decides each number like `1,435` from its own column, or failing that from the rest of the file.
    /// One that cannot be decided is put back as text, to be an error only if it is used.
    pub fn settle(&mut self, first_row: usize, asked: Option<Decimal>) -> Vec<Notice> {
        let proven = |column: &GridColumn| {
            column
                .proofs
                .map(|row| row.is_some_and(|row| row >= first_row))
        };
        let in_file = [0, 1].map(|mark| self.columns.iter().any(|column| proven(column)[mark]));
        let (mut notices, separator) = (Vec::new(), self.separator);
        for (index, column) in self.columns.iter_mut().enumerate() {
            let in_column = proven(column);
            let numbers = column.cells[first_row..]
                .iter()
                .filter(|cell| cell.number().is_some())
                .count();
            column.doubts.retain(|(row, _)| *row >= first_row);
            let among_whole_numbers = numbers > column.doubts.len();
            let mut notice = None;
            for &(row, mark) in &column.doubts {
                let (own, other) = (mark as usize, mark.other() as usize);
                // Whether the mark is decimal, and whether that is sure enough to pass without a word.
                let (is_decimal, sure) = match asked {
                    Some(asked) => (Some(asked == mark), true),
                    None if in_column[own] || in_column[other] => (Some(in_column[own]), true),
                    None if in_file[own] && !in_file[other] => (Some(true), true),
                    None if in_file[other] && !in_file[own] => (Some(false), false),
                    None if (mark, separator) == (Decimal::Point, Some(Separator::Comma)) => {
                        (Some(true), true)
                    }
                    None if in_file[own] => (None, false),
                    None if (mark, separator) == (Decimal::Comma, Some(Separator::Semicolon)) => {
                        (Some(true), true)
                    }
                    None if mark == Decimal::Point && !among_whole_numbers => {
                        (Some(true), separator != Some(Separator::Semicolon))
                    }
                    None => (None, false),
                };
                let decimal = column.cells[row].number().unwrap_or_default();
                let text = || {
                    format!("{decimal:.3}")
                        .replace('.', if mark == Decimal::Comma { "," } else { "." })
                };
                let value = is_decimal.map(|is_decimal| {
                    if is_decimal {
                        decimal
                    } else {
                        (decimal * 1000.0).round()
                    }
                });
                column.cells[row] = value.map_or_else(|| text().as_str().into(), Cell::Number);
                if !sure && notice.is_none() {
                    notice = Some(match value {
                        Some(value) => Notice::ReadAs {
                            column: index,
                            text: text(),
                            value,
                        },
                        None => Notice::Ambiguous {
                            column: index,
                            text: text(),
                        },
                    });
                }
            }
            notices.extend(notice);
        }
        notices
    }
}

/// Without padding, invisible marks, and the wrappers that keep a spreadsheet from converting a cell.
pub fn unwrapped(text: &str) -> &str {
    let text = text.trim_matches(|it: char| {
        it.is_whitespace() || matches!(it, '\u{200b}'..='\u{200f}' | '\u{feff}' | '\0')
    });
    let quoted = ["=\"", "\""]
        .into_iter()
        .find_map(|opening| text.strip_prefix(opening)?.strip_suffix('"'));
    let marked = || {
        text.strip_prefix('\'')
            .filter(|rest| rest.starts_with(FORMULA_MARKS) || numbers::read(rest) != Reading::Text)
    };
    quoted
        .filter(|inside| !inside.contains('"'))
        .or_else(marked)
        .map_or(text, str::trim)
}
