//! Finds the header, the row of units and the data among titles, notes and totals.

use super::grid::Grid;
use super::{Import, Notice, Options, ReadFault, Separator, summaries};
use crate::table::{Cell, Column, MOST_ROWS, Table, names};
use crate::units::Span;

/// The header is looked for among this many rows.
const SAMPLE_ROWS: usize = 600;

/// Indices of rows in the grid.
#[derive(Default)]
struct Layout {
    header: Option<usize>,
    units: Option<usize>,
    first: usize,
}

/// The rows after the header, but for those that are only decoration.
struct Rows {
    runs: Vec<usize>,
    /// Those that number the columns.
    numbering: Vec<usize>,
    /// Summaries, and notes under the table.
    left_out: Vec<usize>,
}

pub fn shape(mut grid: Grid, options: &Options) -> Result<Import, ReadFault> {
    let numeric = numeric_columns(&grid);
    if grid.rows() == 0 || numeric.is_empty() {
        return Err(if grid.rows() == 0 {
            ReadFault::Empty
        } else {
            ReadFault::NoNumbers
        });
    }
    let labview = first_text(&grid, 0).is_some_and(|text| text.starts_with("LabVIEW Measurement"));
    let row_starting =
        |word| (0..grid.rows().min(SAMPLE_ROWS)).find(|row| first_text(&grid, *row) == Some(word));
    let layout = match (
        options.header_row,
        row_starting("X_Value").filter(|_| labview),
    ) {
        (Some(0), _) => Layout::default(),
        (Some(number), _) => under(
            &grid,
            grid.row_numbers
                .binary_search(&number)
                .map_err(|_| ReadFault::NoSuchRow(number))?,
        ),
        (None, Some(header)) => Layout {
            header: Some(header),
            units: row_starting("Y_Unit_Label"),
            first: header + 1,
        },
        (None, None) => find(&grid, &numeric),
    };
    let mut notices = grid.settle(layout.first, options.decimal);
    let Rows {
        runs: rows,
        numbering,
        left_out,
    } = data_rows(&grid, &layout, labview);
    if rows.len() > MOST_ROWS {
        return Err(ReadFault::TooManyRows);
    }
    let shift = check_widths(&grid, &layout, &rows)?;

    let label = |row: Option<usize>, column: usize| {
        let cell = row
            .zip(column.checked_sub(shift))
            .map(|(row, column)| grid.columns[column].cells[row].to_string());
        let words = cell
            .unwrap_or_default()
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        words
            .strip_prefix("# ")
            .map_or(words.clone(), str::to_owned)
    };
    let unit = |column| {
        let is_one = |unit: &String| {
            unit != "-" && *unit != label(layout.header, column) && !(labview && column == 0)
        };
        Some(label(layout.units, column))
            .filter(is_one)
            .unwrap_or_default()
    };
    let labels: Vec<[String; 2]> = (0..grid.columns.len())
        .map(|column| [label(layout.header, column), unit(column)])
        .collect();
    let (mut columns, mut places) = (Vec::new(), Vec::new());
    for (mut column, [name, unit]) in grid.columns.into_iter().zip(labels) {
        places.push(columns.len());
        if !name.is_empty() || rows.iter().any(|row| column.cells[*row] != Cell::Empty) {
            columns.push(Column::new(
                &name,
                &unit,
                rows.iter()
                    .map(|row| std::mem::take(&mut column.cells[*row])),
            ));
        }
    }
    for notice in &mut notices {
        if let Notice::Ambiguous { column, .. } | Notice::ReadAs { column, .. } = notice {
            *column = places[*column].min(columns.len().saturating_sub(1));
        }
    }
    let numbered = |rows: &[usize]| {
        rows.iter()
            .map(|row| grid.row_numbers[*row])
            .collect::<Vec<_>>()
    };
    notices.extend((!numbering.is_empty()).then(|| Notice::ColumnNumbers(numbered(&numbering))));
    notices.extend((!left_out.is_empty()).then(|| Notice::LeftOut(numbered(&left_out))));
    notices.extend(
        (layout.header.is_none() && options.header_row.is_none()).then_some(Notice::NoHeader),
    );
    let header_row = Some(layout.header.map_or(0, |row| grid.row_numbers[row]));
    let understood = Options {
        separator: grid.separator,
        decimal: options.decimal,
        header_row,
        ..Options::default()
    };
    if rows.is_empty() || columns.is_empty() {
        return Err(ReadFault::NoNumbers);
    }
    Ok(Import {
        table: Table { columns },
        row_numbers: numbered(&rows),
        understood,
        sheets: Vec::new(),
        notices,
    })
}

fn first_text(grid: &Grid, row: usize) -> Option<&str> {
    grid.row(row).find(|cell| **cell != Cell::Empty)?.text()
}

fn is_word(cell: &Cell) -> bool {
    cell.text().is_some() && !cell.is_missing()
}

/// Judged on the later rows that have numbers, which are past any title.
fn numeric_columns(grid: &Grid) -> Vec<usize> {
    let has_number = |row: &usize| grid.row(*row).any(|cell| cell.number().is_some());
    let rows: Vec<usize> = (0..grid.rows())
        .filter(has_number)
        .take(SAMPLE_ROWS)
        .collect();
    let later = &rows[rows.len() / 2..];
    let is_numeric = |column: &usize| {
        let count = |fits: fn(&Cell) -> bool| {
            later
                .iter()
                .filter(|row| fits(&grid.columns[*column].cells[**row]))
                .count()
        };
        let numbers = count(|cell| cell.number().is_some());
        numbers > 0 && numbers >= count(is_word)
    };
    (0..grid.columns.len()).filter(is_numeric).collect()
}

fn is_units(grid: &Grid, row: usize) -> bool {
    // A name that is merged over both rows is in both.
    let own = grid
        .columns
        .iter()
        .filter(|column| row == 0 || column.cells[row] != column.cells[row - 1]);
    let words: Vec<&str> = own
        .map(|it| &it.cells[row])
        .filter(|cell| is_word(cell))
        .filter_map(Cell::text)
        .collect();
    // A pure number has the unit 1.
    grid.row(row)
        .all(|cell| cell.number().is_none_or(|value| value == 1.0))
        && !words.is_empty()
        && words.iter().filter(|word| names::is_unit(word)).count() * 2 >= words.len()
}

fn under(grid: &Grid, header: usize) -> Layout {
    // A dash under every name says that none has a unit.
    let is_dashes = |row: usize| {
        grid.row(row)
            .all(|cell| *cell == Cell::Empty || cell.text() == Some("-"))
    };
    let units = Some(header + 1)
        .filter(|row| *row < grid.rows() && (is_units(grid, *row) || is_dashes(*row)));
    Layout {
        header: Some(header),
        units,
        first: units.unwrap_or(header) + 1,
    }
}

/// Goes up from the first sound row of numbers to the nearest row that is mostly words. Rows between the two are data
/// with a gap or a slip in them, and must not be taken for the header.
fn find(grid: &Grid, numeric: &[usize]) -> Layout {
    let count = |row: usize, fits: fn(&Cell) -> bool| {
        numeric
            .iter()
            .filter(|it| fits(&grid.columns[**it].cells[row]))
            .count()
    };
    let numbers = |row| count(row, |cell| cell.number().is_some());
    let has_no_digits_first = |cell: &Cell| {
        is_word(cell)
            && !cell
                .text()
                .is_some_and(|text| text.starts_with(|it: char| it.is_ascii_digit()))
    };
    let sampled = 0..grid.rows().min(SAMPLE_ROWS);
    // Under a full row of names, a row with numbers is a run, however many of its cells say "not measured".
    let mut under_names = false;
    let headings: Vec<bool> = (sampled.clone())
        .map(|row| {
            let (words, numbers) = (count(row, is_word), numbers(row));
            let is_run = numbers > 0 && under_names;
            if numbers == 0 {
                let is_named = |column: &usize| {
                    *column == 0 || grid.columns[*column].cells[row].text().is_some()
                };
                under_names = numeric.iter().all(is_named);
            }
            !is_run && words * 2 > numeric.len() && count(row, has_no_digits_first) > numbers
        })
        .collect();
    let is_heading = |row: usize| headings[row];
    let is_sound = |row: &usize| count(*row, is_word) == 0 && numbers(*row) * 2 > numeric.len();
    // A setting above the header, such as "Depth; 0.5", can pass for data, so a sound row under a heading is preferred.
    let first_heading = sampled.clone().find(|row| is_heading(*row)).filter(|row| {
        (0..*row).filter(is_sound).count() <= 2
            && (row + 1..sampled.end).filter(is_sound).count() > 2
    });
    let some_numbers = || {
        sampled
            .clone()
            .find(|row| numbers(*row) > 0 && !is_heading(*row))
    };
    let sound = (first_heading.unwrap_or(0)..sampled.end)
        .find(is_sound)
        .or_else(some_numbers)
        .unwrap_or(0);
    let Some(nearest) = (0..sound).rev().find(|row| is_heading(*row)) else {
        // With numbers for some of its names, a header is known only by standing right above the data.
        let header = sound.checked_sub(1).filter(|row| {
            count(*row, has_no_digits_first) > 0 && count(*row, Cell::is_missing) == 0
        });
        let first = (0..sound).find(|row| {
            numbers(*row) > 0 && (numbers(*row) + count(*row, is_word)) * 2 > numeric.len()
        });
        return header.map_or(
            Layout {
                first: first.unwrap_or(sound),
                ..Layout::default()
            },
            |header| under(grid, header),
        );
    };
    let filled = |row: usize| grid.row(row).filter(|cell| is_word(cell)).count();
    let width = |row: usize| grid.row(row).filter(|cell| **cell != Cell::Empty).count();
    // Single letters such as "v" and "s" may as well be names.
    let units = || {
        grid.row(nearest)
            .filter(|cell| is_word(cell))
            .filter_map(Cell::text)
            .filter(|word| names::is_unit(word))
    };
    let (all_units, has_long_unit) = (
        units().count() == filled(nearest),
        units().any(|unit| unit.chars().count() > 1),
    );
    let is_adjacent = |above: usize| grid.row_numbers[above] + 1 == grid.row_numbers[nearest];
    let above = nearest.checked_sub(1).filter(|above| {
        is_heading(*above)
            && is_units(grid, nearest)
            && (has_long_unit || (all_units && is_adjacent(*above)))
    });
    // A row of names is as wide as the data, and a title is seldom just that wide.
    under(
        grid,
        above
            .filter(|above| {
                filled(*above) >= filled(nearest)
                    && width(*above) <= grid.widths[sound].max(width(nearest))
            })
            .unwrap_or(nearest),
    )
}

/// Whether the first of the rows is the "1 2 3 4" that a Russian report has under its header. A run may hold those
/// numbers too, so they must also be out of place among the rows that follow.
fn numbers_the_columns(grid: &Grid, header: usize, rows: &[usize]) -> bool {
    let [first, rest @ ..] = rows else {
        return false;
    };
    let in_use = grid
        .columns
        .iter()
        .filter(|it| it.cells[header] != Cell::Empty || it.cells[*first] != Cell::Empty);
    let columns: Vec<(&[Cell], f64)> = in_use
        .zip(1..)
        .map(|(it, number)| (&it.cells[..], f64::from(number)))
        .collect();
    if rest.len() < 3
        || columns
            .iter()
            .any(|(cells, number)| cells[*first].number() != Some(*number))
    {
        return false;
    }
    let is_out_of_place = |(cells, number): &(&[Cell], f64)| {
        let below = || {
            rest.iter()
                .take(SAMPLE_ROWS)
                .filter(|row| !grid.row(**row).eq(grid.row(*first)))
        };
        let counts_anew = *number == 1.0
            && below()
                .take(3)
                .map(|row| cells[*row].number())
                .eq([1.0, 2.0, 3.0].map(Some));
        match Span::around(below().filter_map(|row| cells[*row].number())) {
            Some(span) => {
                counts_anew || (span.low - number).max(number - span.high) > span.width() / 2.0
            }
            None => below().any(|row| is_word(&cells[*row])),
        }
    };
    match columns.len() {
        0 | 1 => false,
        2 => columns.iter().all(is_out_of_place),
        _ => columns.iter().any(is_out_of_place),
    }
}

fn data_rows(grid: &Grid, layout: &Layout, labview: bool) -> Rows {
    let is_decoration = |row: usize| {
        let Some(first) = first_text(grid, row) else {
            return false;
        };
        let repeats =
            |other: Option<usize>| other.is_some_and(|other| grid.row(row).eq(grid.row(other)));
        let is_rule = |cell: &Cell| {
            cell.text().map_or(*cell == Cell::Empty, |it| {
                it.len() > 2 && it.chars().all(|it| "-=:+".contains(it))
            })
        };
        let is_comment =
            first.starts_with('#') && grid.row(row).all(|cell| cell.number().is_none());
        labview
            || is_comment
            || repeats(layout.header)
            || repeats(layout.units)
            || grid.row(row).all(is_rule)
    };
    let is_note = |row: &mut usize| {
        first_text(grid, *row).is_some_and(|text| !text.starts_with(|it: char| it.is_ascii_digit()))
            && grid.columns.len() > 1
            && grid.row(*row).all(|cell| cell.number().is_none())
            && grid.row(*row).any(is_word)
    };
    let (mut rows, mut numbering): (Vec<usize>, _) = (
        (layout.first..grid.rows())
            .filter(|row| !is_decoration(*row))
            .collect(),
        Vec::new(),
    );
    if layout
        .header
        .is_some_and(|header| numbers_the_columns(grid, header, &rows))
    {
        // It comes again at the top of each page.
        let first = rows[0];
        (numbering, rows) = rows
            .into_iter()
            .partition(|row| grid.row(*row).eq(grid.row(first)));
    }
    let (mut runs, mut left_out) = if labview {
        (rows, Vec::new())
    } else {
        summaries::part(grid, &rows)
    };
    left_out.extend(std::iter::from_fn(|| runs.pop_if(is_note)));
    left_out.sort_unstable();
    Rows {
        runs,
        numbering,
        left_out,
    }
}

/// With commas or spaces between the cells, a row of the wrong length would put numbers under the wrong names.
/// Gives 1 if the header lacks a name for a first column of row labels, as R writes it.
fn check_widths(grid: &Grid, layout: &Layout, rows: &[usize]) -> Result<usize, ReadFault> {
    let Some(columns) = layout
        .header
        .or(rows.first().copied())
        .map(|row| grid.widths[row])
    else {
        return Ok(0);
    };
    let is_label = |(count, row): (usize, &usize)| {
        grid.columns[0].cells[*row]
            .number()
            .is_none_or(|it| it == (count + 1) as f64)
    };
    let is_one_wider = |row: &usize| {
        grid.widths[*row] == columns + 1
            && grid
                .columns
                .get(columns)
                .is_some_and(|it| it.cells[*row] != Cell::Empty)
    };
    if grid.separator.is_some()
        && layout.header.is_some()
        && rows.iter().all(is_one_wider)
        && rows.iter().enumerate().all(is_label)
    {
        return Ok(1);
    }
    let has_number =
        |row: usize, from: usize| grid.row(row).skip(from).any(|cell| cell.number().is_some());
    let is_ragged = |row: &&usize| match grid.separator {
        Some(Separator::Spaces) => grid.widths[**row] != columns && has_number(**row, 0),
        Some(Separator::Comma) => has_number(**row, columns),
        _ => false,
    };
    rows.iter().find(is_ragged).map_or(Ok(0), |row| {
        Err(ReadFault::Ragged {
            row: grid.row_numbers[*row],
            cells: grid.widths[*row],
            columns,
        })
    })
}
