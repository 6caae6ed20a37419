//! Finds the header, the row of units and the start of the data among titles, settings and notes.

use super::ReadFault;
use super::grid::{Grid, starts_with_digit};
use crate::table::{Cell, names};

/// How many rows at the top of a grid are looked at to tell its layout.
pub const SAMPLE_ROWS: usize = 600;

/// So many rows of numbers may be settings, such as "Depth; 0.5". More are taken for data.
const MAX_SETTING_ROWS: usize = 2;

/// The kinds of file whose layouts differ.
#[derive(Clone, Copy, PartialEq)]
pub enum FileFormat {
    General,
    /// A LabVIEW measurement file, which has its own rows of text before each segment of data.
    LabView,
}

impl FileFormat {
    /// Tells the format of a grid that has at least one row.
    pub fn of(grid: &Grid) -> Self {
        match grid.leading_text(0) {
            Some(text) if text.starts_with("LabVIEW Measurement") => Self::LabView,
            Some(_) | None => Self::General,
        }
    }
}

/// Where the parts of a table are among the rows of a grid.
pub struct Layout {
    pub header: Option<usize>,
    pub units: Option<usize>,
    pub first_data_row: usize,
}

impl Layout {
    /// Finds the layout. `header_row` is the user's choice: a row number, or 0 for no header.
    pub fn find(
        grid: &Grid,
        format: FileFormat,
        header_row: Option<usize>,
    ) -> Result<Self, ReadFault> {
        let numeric_columns = numeric_columns(grid);
        if numeric_columns.is_empty() {
            return Err(ReadFault::NoNumbers);
        }

        match header_row {
            Some(0) => Ok(Self::without_header(0)),
            Some(number) => match grid.row_numbers.binary_search(&number) {
                Ok(header) => Ok(Self::with_header(grid, header)),
                Err(_) => Err(ReadFault::NoSuchRow(number)),
            },
            None => {
                if format == FileFormat::LabView
                    && let Some(layout) = Self::of_labview(grid)
                {
                    return Ok(layout);
                }
                Ok(HeaderSearch::new(grid, numeric_columns).layout())
            }
        }
    }

    fn without_header(first_data_row: usize) -> Self {
        Self {
            header: None,
            units: None,
            first_data_row,
        }
    }

    /// Takes a row as the header, and the next as its units if it looks like them.
    fn with_header(grid: &Grid, header: usize) -> Self {
        let next = header + 1;
        let has_units =
            next < grid.row_count() && (is_units_row(grid, next) || is_dashes_row(grid, next));

        if has_units {
            Self {
                header: Some(header),
                units: Some(next),
                first_data_row: next + 1,
            }
        } else {
            Self {
                header: Some(header),
                units: None,
                first_data_row: next,
            }
        }
    }

    fn of_labview(grid: &Grid) -> Option<Self> {
        let row_starting_with =
            |word: &str| (0..sample_length(grid)).find(|&row| grid.leading_text(row) == Some(word));

        let header = row_starting_with("X_Value")?;
        Some(Self {
            header: Some(header),
            units: row_starting_with("Y_Unit_Label"),
            first_data_row: header + 1,
        })
    }
}

fn sample_length(grid: &Grid) -> usize {
    grid.row_count().min(SAMPLE_ROWS)
}

/// Lists the columns that hold numbers at least as often as words.
fn numeric_columns(grid: &Grid) -> Vec<usize> {
    let rows_with_numbers: Vec<usize> = (0..grid.row_count())
        .filter(|&row| grid.has_numbers(row))
        .take(SAMPLE_ROWS)
        .collect();
    // Only the later half is judged, which is past any title.
    let later_rows = &rows_with_numbers[rows_with_numbers.len() / 2..];

    let mut numeric = Vec::new();
    for column in 0..grid.columns.len() {
        let cells = later_rows.iter().map(|&row| grid.cell(row, column));
        let numbers = cells.clone().filter(|cell| cell.is_number()).count();
        if numbers > 0 && numbers >= cells.filter(|cell| cell.is_word()).count() {
            numeric.push(column);
        }
    }
    numeric
}

/// Whether at least half of a row's words are units, and it has no measurements.
fn is_units_row(grid: &Grid, row: usize) -> bool {
    // A pure number has the unit 1.
    let mut numbers = grid.row(row).filter_map(Cell::number);
    if numbers.any(|number| number != 1.0) {
        return false;
    }

    let mut words = 0;
    let mut units = 0;
    for column in &grid.columns {
        // A name that is merged over the header and this row is in both.
        let is_merged_name = row > 0 && column.cells[row] == column.cells[row - 1];
        if !is_merged_name && let Some(word) = column.cells[row].word() {
            words += 1;
            if names::is_unit(word) {
                units += 1;
            }
        }
    }
    words > 0 && units * 2 >= words
}

/// Whether a row has only dashes, which under a header say that no column has a unit.
fn is_dashes_row(grid: &Grid, row: usize) -> bool {
    grid.row(row)
        .all(|cell| cell.is_empty() || cell.text() == Some("-"))
}

/// Whether a cell could name a column. A mistyped number, such as "1OO", could not.
fn is_name(cell: &Cell) -> bool {
    cell.word().is_some_and(|word| !starts_with_digit(word))
}

/// The search for a header that the user has not pointed out.
///
/// It goes up from the first clean row of numbers to the nearest heading, which is a row of mostly words. Rows between
/// the two are data with a gap or a typing error in them, and must not be taken for the header.
struct HeaderSearch<'a> {
    grid: &'a Grid,
    /// Rows are judged by their cells in these columns only.
    numeric_columns: Vec<usize>,
    /// For each of the sampled rows, whether it is a heading.
    is_heading: Vec<bool>,
}

impl<'a> HeaderSearch<'a> {
    fn new(grid: &'a Grid, numeric_columns: Vec<usize>) -> Self {
        let mut search = Self {
            grid,
            numeric_columns,
            is_heading: Vec::new(),
        };
        search.is_heading = search.find_headings();
        search
    }

    fn layout(&self) -> Layout {
        let data_row = self.first_clean_data_row();
        match (0..data_row).rfind(|&row| self.is_heading[row]) {
            Some(heading) if self.is_units_under_names(heading, data_row) => {
                Layout::with_header(self.grid, heading - 1)
            }
            Some(heading) => Layout::with_header(self.grid, heading),
            None => self.layout_without_heading(data_row),
        }
    }

    /// Counts the cells of a row, in the numeric columns, that pass a test.
    fn count(&self, row: usize, test: fn(&Cell) -> bool) -> usize {
        let columns = self.numeric_columns.iter();
        columns
            .filter(|&&column| test(self.grid.cell(row, column)))
            .count()
    }

    /// Whether so many cells are more than half of the numeric columns.
    fn is_majority(&self, cells: usize) -> bool {
        cells * 2 > self.numeric_columns.len()
    }

    fn find_headings(&self) -> Vec<bool> {
        let mut is_heading = Vec::new();
        let mut is_under_names = false;

        for row in 0..sample_length(self.grid) {
            let numbers = self.count(row, Cell::is_number);
            if numbers == 0 {
                is_under_names = self.names_every_column(row);
            }

            // Under a full row of names, a row with numbers is a run, however many of its cells say "not measured".
            let is_run = numbers > 0 && is_under_names;
            let is_mostly_words = self.is_majority(self.count(row, Cell::is_word));
            is_heading.push(!is_run && is_mostly_words && self.count(row, is_name) > numbers);
        }
        is_heading
    }

    /// Whether a row has text in every numeric column. The first column, which often labels the rows, needs none.
    fn names_every_column(&self, row: usize) -> bool {
        let mut columns = self.numeric_columns.iter();
        columns.all(|&column| column == 0 || self.grid.cell(row, column).text().is_some())
    }

    /// Whether a row is mostly numbers, and has no words.
    fn is_clean(&self, row: usize) -> bool {
        self.count(row, Cell::is_word) == 0 && self.is_majority(self.count(row, Cell::is_number))
    }

    /// Finds the first clean row of the data, or failing that the first row of data with any number.
    fn first_clean_data_row(&self) -> usize {
        let end = sample_length(self.grid);
        let start = self.heading_under_settings().unwrap_or(0);
        if let Some(row) = (start..end).find(|&row| self.is_clean(row)) {
            return row;
        }

        (0..end)
            .find(|&row| self.count(row, Cell::is_number) > 0 && !self.is_heading[row])
            .unwrap_or(0)
    }

    /// Returns the first heading, if the clean rows above it are few enough to be settings and those under it are not.
    fn heading_under_settings(&self) -> Option<usize> {
        let end = sample_length(self.grid);
        let heading = (0..end).find(|&row| self.is_heading[row])?;
        let clean_above = (0..heading).filter(|&row| self.is_clean(row)).count();
        let clean_below = (heading + 1..end).filter(|&row| self.is_clean(row)).count();

        if clean_above <= MAX_SETTING_ROWS && clean_below > MAX_SETTING_ROWS {
            Some(heading)
        } else {
            None
        }
    }

    fn layout_without_heading(&self, data_row: usize) -> Layout {
        // With numbers for some of its names, a header is known only by standing right above the data.
        if let Some(above) = data_row.checked_sub(1)
            && self.count(above, is_name) > 0
            && self.count(above, Cell::is_missing) == 0
        {
            return Layout::with_header(self.grid, above);
        }

        // The data may begin with rows that are not clean.
        let first_with_data = (0..data_row).find(|&row| {
            let numbers = self.count(row, Cell::is_number);
            numbers > 0 && self.is_majority(numbers + self.count(row, Cell::is_word))
        });
        Layout::without_header(first_with_data.unwrap_or(data_row))
    }

    /// Whether a heading holds the units of names in the row above it.
    fn is_units_under_names(&self, heading: usize, data_row: usize) -> bool {
        let grid = self.grid;
        let Some(above) = heading.checked_sub(1) else {
            return false;
        };
        if !self.is_heading[above] || !is_units_row(grid, heading) {
            return false;
        }

        // Single letters such as "v" and "s" may as well be names, so they need more evidence.
        let words: Vec<&str> = grid.row(heading).filter_map(Cell::word).collect();
        let is_long_unit = |word: &&str| names::is_unit(word) && word.chars().count() > 1;
        let has_only_units = words.iter().all(|word| names::is_unit(word));
        let is_adjacent = grid.row_numbers[above] + 1 == grid.row_numbers[heading];
        let is_surely_units = words.iter().any(is_long_unit) || (has_only_units && is_adjacent);

        // A row of names is as wide as the data, and a title is seldom just that wide.
        let filled_cells = |row: usize| grid.row(row).filter(|cell| !cell.is_empty()).count();
        let table_width = grid.widths[data_row].max(filled_cells(heading));
        let words_above = grid.row(above).filter(|cell| cell.is_word()).count();

        is_surely_units && words_above >= words.len() && filled_cells(above) <= table_width
    }
}
