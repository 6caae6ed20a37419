//! Tells the runs under a header from the rows that only stand among them.

use super::grid::{Grid, starts_with_digit};
use super::layout::{FileFormat, Layout, SAMPLE_ROWS};
use super::summaries;
use crate::table::Cell;
use crate::units::Span;

/// With fewer rows under it than this, a row of "1 2 3 4" cannot be told from a run.
const MIN_ROWS_UNDER_NUMBERING: usize = 3;

/// The rows of a grid after its header, by what they hold. Comments, rules and repeated headers are in none of the
/// lists, because the user need not be told of them.
pub struct DataRows {
    pub runs: Vec<usize>,
    /// The rows that only number the columns.
    pub column_numbers: Vec<usize>,
    /// The summaries, and the notes under the table.
    pub left_out: Vec<usize>,
}

impl DataRows {
    pub fn classify(grid: &Grid, layout: &Layout, format: FileFormat) -> Self {
        let mut runs: Vec<usize> = (layout.first_data_row..grid.row_count())
            .filter(|&row| !is_decoration(grid, layout, format, row))
            .collect();

        let mut column_numbers = Vec::new();
        if let Some(header) = layout.header
            && let Some((&first, rest)) = runs.split_first()
            && numbers_the_columns(grid, header, first, rest)
        {
            // The same row comes again at the top of each page.
            let is_repeat = |row: &mut usize| grid.rows_are_equal(*row, first);
            column_numbers = runs.extract_if(.., is_repeat).collect();
        }

        let mut left_out = Vec::new();
        if format == FileFormat::General {
            let separated = summaries::separate(grid, &runs);
            runs = separated.runs;
            left_out = separated.summaries;
        }
        while let Some(note) = runs.pop_if(|row| is_note(grid, *row)) {
            left_out.push(note);
        }
        left_out.sort_unstable();

        Self {
            runs,
            column_numbers,
            left_out,
        }
    }
}

/// Whether a row is a comment, a horizontal rule, or a repeat of the header or of the units.
fn is_decoration(grid: &Grid, layout: &Layout, format: FileFormat, row: usize) -> bool {
    let Some(leading_text) = grid.leading_text(row) else {
        return false;
    };
    if format == FileFormat::LabView {
        return true;
    }

    let is_comment = leading_text.starts_with('#') && !grid.has_numbers(row);
    let repeats = |other: Option<usize>| other.is_some_and(|other| grid.rows_are_equal(row, other));
    is_comment
        || repeats(layout.header)
        || repeats(layout.units)
        || grid.row(row).all(is_part_of_rule)
}

/// Whether a cell could be part of a horizontal rule, such as "-----|:---:".
fn is_part_of_rule(cell: &Cell) -> bool {
    match cell {
        Cell::Empty => true,
        Cell::Number(_) => false,
        Cell::Text(text) => text.len() > 2 && text.chars().all(|letter| "-=:+".contains(letter)),
    }
}

/// Whether a row is only words. In a table of one column, such a row may as well be a mistyped number.
fn is_note(grid: &Grid, row: usize) -> bool {
    grid.columns.len() > 1
        && grid
            .leading_text(row)
            .is_some_and(|text| !starts_with_digit(text))
        && !grid.has_numbers(row)
        && grid.row(row).any(Cell::is_word)
}

/// Whether a row is the "1 2 3 4" that a Russian report has under its header.
///
/// A run may hold those numbers too, so they must also be out of place among the rows that follow.
fn numbers_the_columns(grid: &Grid, header: usize, row: usize, following: &[usize]) -> bool {
    if following.len() < MIN_ROWS_UNDER_NUMBERING {
        return false;
    }

    let columns_in_use: Vec<usize> = (0..grid.columns.len())
        .filter(|&column| {
            !grid.cell(header, column).is_empty() || !grid.cell(row, column).is_empty()
        })
        .collect();
    for (&column, number) in columns_in_use.iter().zip(1..) {
        if grid.cell(row, column).number() != Some(f64::from(number)) {
            return false;
        }
    }

    let other_rows: Vec<usize> = following
        .iter()
        .copied()
        .take(SAMPLE_ROWS)
        .filter(|&other| !grid.rows_are_equal(other, row))
        .collect();
    let mut out_of_place = 0;
    for (&column, number) in columns_in_use.iter().zip(1..) {
        let cells_below = other_rows.iter().map(|&other| grid.cell(other, column));
        if is_out_of_place(f64::from(number), cells_below) {
            out_of_place += 1;
        }
    }

    // The fewer the columns, the likelier it is that a run holds "1 2" by chance.
    match columns_in_use.len() {
        0 | 1 => false,
        2 => out_of_place == 2,
        _ => out_of_place > 0,
    }
}

/// Whether a number does not belong with the cells below it.
fn is_out_of_place<'a>(number: f64, mut below: impl Iterator<Item = &'a Cell> + Clone) -> bool {
    let Some(span) = Span::enclosing(below.clone().filter_map(Cell::number)) else {
        return below.any(Cell::is_word);
    };

    let first_three = below.take(3).map(Cell::number);
    let count_restarts = number == 1.0 && first_three.eq([Some(1.0), Some(2.0), Some(3.0)]);
    let distance_outside = (span.low - number).max(number - span.high);
    count_restarts || distance_outside > span.width() / 2.0
}
