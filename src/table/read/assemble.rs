//! Makes a table of a grid: its runs under their names and units, with notices of what was left out.

use super::grid::Grid;
use super::layout::{FileFormat, Layout};
use super::rows::DataRows;
use super::{Import, Notice, Options, ReadFault, Separator, ambiguity};
use crate::table::{Column, MOST_ROWS, Table};

/// Finds the table in a grid. The encoding and the sheets are left for the caller to fill in.
pub fn import(mut grid: Grid, options: &Options) -> Result<Import, ReadFault> {
    if grid.row_count() == 0 {
        return Err(ReadFault::Empty);
    }
    let format = FileFormat::of(&grid);
    let layout = Layout::find(&grid, format, options.header_row)?;
    let mut notices = ambiguity::resolve(&mut grid, layout.first_data_row, options.decimal);

    let rows = DataRows::classify(&grid, &layout, format);
    if rows.runs.is_empty() {
        return Err(ReadFault::NoNumbers);
    }
    if rows.runs.len() > MOST_ROWS {
        return Err(ReadFault::TooManyRows);
    }

    let labels = column_labels(&grid, &layout, format, &rows.runs)?;
    let table = take_table(&mut grid, labels, &rows.runs, &mut notices);
    if table.columns.is_empty() {
        return Err(ReadFault::NoNumbers);
    }

    if !rows.column_numbers.is_empty() {
        notices.push(Notice::ColumnNumbers(row_numbers(
            &grid,
            &rows.column_numbers,
        )));
    }
    if !rows.left_out.is_empty() {
        notices.push(Notice::LeftOut(row_numbers(&grid, &rows.left_out)));
    }
    if layout.header.is_none() && options.header_row.is_none() {
        notices.push(Notice::NoHeader);
    }

    Ok(Import {
        table,
        row_numbers: row_numbers(&grid, &rows.runs),
        options_used: Options {
            separator: grid.separator,
            decimal: options.decimal,
            header_row: Some(layout.header.map_or(0, |row| grid.row_numbers[row])),
            ..Options::default()
        },
        sheets: Vec::new(),
        notices,
    })
}

fn row_numbers(grid: &Grid, rows: &[usize]) -> Vec<usize> {
    rows.iter().map(|&row| grid.row_numbers[row]).collect()
}

/// The name and the unit of a column. Either may be empty.
#[derive(Default)]
struct ColumnLabel {
    name: String,
    unit: String,
}

/// Returns a label for each column of the grid, or an error if the runs do not line up with the header.
fn column_labels(
    grid: &Grid,
    layout: &Layout,
    format: FileFormat,
    runs: &[usize],
) -> Result<Vec<ColumnLabel>, ReadFault> {
    let mut labels = Vec::new();
    if has_unnamed_row_labels(grid, layout, runs) {
        labels.push(ColumnLabel::default());
    } else {
        check_row_widths(grid, layout, runs)?;
    }

    let named_columns = grid.columns.len() - labels.len();
    for column in 0..named_columns {
        let name = label_text(grid, layout.header, column);
        let mut unit = label_text(grid, layout.units, column);

        // LabVIEW's row of units begins with its own name.
        let is_labview_keyword = format == FileFormat::LabView && labels.is_empty();
        // A name that is merged over both rows is in both.
        if unit == "-" || unit == name || is_labview_keyword {
            unit.clear();
        }
        labels.push(ColumnLabel { name, unit });
    }
    Ok(labels)
}

/// Returns a cell of the header or of the units on one line, without the mark of a comment.
fn label_text(grid: &Grid, row: Option<usize>, column: usize) -> String {
    let Some(row) = row else {
        return String::new();
    };
    let text = grid.cell(row, column).to_string();
    let words: Vec<&str> = text.split_whitespace().collect();
    let line = words.join(" ");
    line.strip_prefix("# ").unwrap_or(&line).to_owned()
}

/// Whether each run begins with a label that the header has no cell for, as R writes a table.
fn has_unnamed_row_labels(grid: &Grid, layout: &Layout, runs: &[usize]) -> bool {
    let Some(header) = layout.header else {
        return false;
    };
    let header_width = grid.widths[header];
    if grid.separator.is_none() || header_width >= grid.columns.len() {
        return false;
    }

    runs.iter().enumerate().all(|(index, &row)| {
        let is_one_wider =
            grid.widths[row] == header_width + 1 && !grid.cell(row, header_width).is_empty();
        // A label is text, or the number of the run.
        let first_number = grid.cell(row, 0).number();
        is_one_wider && first_number.is_none_or(|number| number == (index + 1) as f64)
    })
}

/// Refuses a run whose length would put its numbers under the wrong names. That can happen with commas or spaces
/// between the cells, since a number may hold either, and an empty cell between spaces does not show.
fn check_row_widths(grid: &Grid, layout: &Layout, runs: &[usize]) -> Result<(), ReadFault> {
    let Some(first_row) = layout.header.or(runs.first().copied()) else {
        return Ok(());
    };
    let columns = grid.widths[first_row];

    for &row in runs {
        let is_ragged = match grid.separator {
            Some(Separator::Spaces) => grid.widths[row] != columns && grid.has_numbers(row),
            Some(Separator::Comma) => grid.row(row).skip(columns).any(|cell| cell.is_number()),
            Some(Separator::Tab | Separator::Semicolon | Separator::Bar) | None => false,
        };
        if is_ragged {
            return Err(ReadFault::Ragged {
                row: grid.row_numbers[row],
                cells: grid.widths[row],
                columns,
            });
        }
    }
    Ok(())
}

/// Moves the cells of the runs out of the grid into a table. Columns with neither a name nor a value are dropped, and
/// the columns that the notices refer to are renumbered to suit.
fn take_table(
    grid: &mut Grid,
    labels: Vec<ColumnLabel>,
    runs: &[usize],
    notices: &mut [Notice],
) -> Table {
    let mut table = Table::default();
    let mut new_indices = Vec::new();

    // Each of the grid's columns is freed as soon as it has been moved.
    for (mut column, label) in grid.columns.drain(..).zip(labels) {
        new_indices.push(table.columns.len());
        if label.name.is_empty() && runs.iter().all(|&row| column.cells[row].is_empty()) {
            continue;
        }
        let cells = runs
            .iter()
            .map(|&row| std::mem::take(&mut column.cells[row]));
        table
            .columns
            .push(Column::new(&label.name, &label.unit, cells));
    }

    let last_column = table.columns.len().saturating_sub(1);
    for notice in notices {
        if let Notice::Ambiguous { column, .. } | Notice::ReadAs { column, .. } = notice {
            *column = new_indices[*column].min(last_column);
        }
    }
    table
}
