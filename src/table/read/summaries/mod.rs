//! Tells rows that sum up the runs above them from the runs themselves.
//!
//! No one sign is enough: "max" may be a level or an operator, and a centre point lies near the mean of every column.
//! So a row's label, its place and its numbers are weighed together.

mod label;
mod tally;

use self::label::Label;
use self::tally::{Statistic, Tally, decimal_places};
use super::grid::Grid;
use crate::table::Cell;

/// The statistics that no run looks like.
const UNLIKE_RUNS: [Statistic; 4] = [
    Statistic::Sum,
    Statistic::SampleDeviation,
    Statistic::PopulationDeviation,
    Statistic::SampleVariance,
];

/// The statistics that a run may equal by chance.
const LIKE_RUNS: [Statistic; 3] = [Statistic::Mean, Statistic::Min, Statistic::Max];

/// How far, as a share, the numbers of a row with a summary's label may be from a statistic.
const LABELLED_TOLERANCE: f64 = 0.1;

/// How far, as a share, the numbers of any other row may be from a statistic.
const UNLABELLED_TOLERANCE: f64 = 0.01;

/// With fewer runs above it, a row is not taken for a summary on its numbers.
const MIN_RUNS_TO_SUMMARISE: usize = 3;

/// With fewer runs above it, a row is not taken for a total on its size: it may equal the sum by chance, as in 1, 2, 3, 6.
const MIN_RUNS_TO_JUDGE_SIZE: usize = 5;

/// How far up the table to look for the precision of its measurements.
const PRECISION_ROWS: usize = 200;

/// Rows of a grid, sorted into the two kinds.
pub struct Separated {
    pub runs: Vec<usize>,
    pub summaries: Vec<usize>,
}

/// Sorts these rows of the grid into runs and summaries.
pub fn separate(grid: &Grid, rows: &[usize]) -> Separated {
    let mut classifier = Classifier::new(grid, rows);
    let mut summaries = Vec::new();

    for (position, &row) in rows.iter().enumerate() {
        let labels = classifier.labels(position);
        let is_summary = classifier.is_summary(position, &labels);
        if is_summary {
            summaries.push(row);
        } else {
            classifier.add_run(row, &labels);
        }
        classifier.is_after_summary = is_summary;
    }

    Separated {
        runs: classifier.runs,
        summaries,
    }
}

/// Whether a cell is a word with no digits: neither the name of a run, such as "C1", nor a mistyped number.
fn is_plain_word(cell: &Cell) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    cell.word().is_some_and(|word| !word.contains(is_digit))
}

/// Finds the position from which every row is a note or has a label.
fn footer_start(grid: &Grid, rows: &[usize]) -> usize {
    let Some(&first_row) = rows.first() else {
        return 0;
    };
    let runs_start_with_number = grid.cell(first_row, 0).is_number();

    let could_be_footer = |row: usize| {
        let mut texts = grid.row(row).filter_map(Cell::text);
        !grid.has_numbers(row)
            || texts.any(|text| Label::of(text) != Label::Unrelated)
            || (runs_start_with_number && is_plain_word(grid.cell(row, 0)))
    };
    match rows.iter().rposition(|&row| !could_be_footer(row)) {
        Some(last_in_body) => last_in_body + 1,
        None => 0,
    }
}

/// A cell whose text is like the label of a summary.
struct LabelCell {
    column: usize,
    label: Label,
}

/// Goes down the rows, and judges each by the runs above it.
///
/// A *row* is an index into the grid, and a *position* is an index into `rows`.
struct Classifier<'a> {
    grid: &'a Grid,
    rows: &'a [usize],
    /// The rows that have been taken for runs so far.
    runs: Vec<usize>,
    /// For each column, the tally of all those runs.
    all_runs: Vec<Tally>,
    /// For each column, the tally of the last group of runs between summaries.
    last_group: Vec<Tally>,
    /// For each column, whether a run has had a word such as "max" in it, which is then a level of a factor.
    has_levels: Vec<bool>,
    /// Whether the row above is a summary.
    is_after_summary: bool,
    /// The position from which every row is a note or has a label.
    footer_start: usize,
}

impl<'a> Classifier<'a> {
    fn new(grid: &'a Grid, rows: &'a [usize]) -> Self {
        let columns = grid.columns.len();
        Self {
            grid,
            rows,
            runs: Vec::with_capacity(rows.len()),
            all_runs: vec![Tally::default(); columns],
            last_group: vec![Tally::default(); columns],
            has_levels: vec![false; columns],
            is_after_summary: false,
            footer_start: footer_start(grid, rows),
        }
    }

    /// Lists the cells of a row that may label it as a summary.
    fn labels(&self, position: usize) -> Vec<LabelCell> {
        let mut labels = Vec::new();
        for (column, cell) in self.grid.row(self.rows[position]).enumerate() {
            let Some(text) = cell.text() else {
                continue;
            };
            let is_level = self.has_levels[column] && self.repeats_a_neighbour(position, column);
            if is_level {
                continue;
            }

            let label = Label::of(text);
            if label != Label::Unrelated {
                labels.push(LabelCell { column, label });
            }
        }
        labels
    }

    fn add_run(&mut self, row: usize, labels: &[LabelCell]) {
        if self.is_after_summary {
            self.last_group.fill(Tally::default());
        }
        for (column, cell) in self.grid.row(row).enumerate() {
            self.all_runs[column].add(cell);
            self.last_group[column].add(cell);
        }

        for cell in labels {
            if cell.label > Label::Mention {
                self.has_levels[cell.column] = true;
            }
        }
        self.runs.push(row);
    }

    fn is_summary(&self, position: usize, labels: &[LabelCell]) -> bool {
        if self.runs.is_empty() {
            return false;
        }
        labels
            .iter()
            .any(|cell| self.is_summary_by_label(position, cell))
            || self.is_summary_by_numbers(position)
    }

    fn is_summary_by_label(&self, position: usize, cell: &LabelCell) -> bool {
        let row = self.rows[position];
        let is_in_footer = position >= self.footer_start;
        let holds = |statistics: &[Statistic]| self.holds_any(row, statistics, LABELLED_TOLERANCE);

        if self.displaces_a_number(row, cell.column) {
            return is_in_footer || self.grid.has_numbers(row);
        }

        let may_be_level =
            self.has_levels[cell.column] || self.repeats_a_neighbour(position, cell.column);
        if may_be_level {
            return cell.label == Label::Statistic && holds(&UNLIKE_RUNS);
        }

        let is_placed_like_summary = match cell.label {
            Label::Statistic => is_in_footer || self.is_after_summary,
            Label::Extreme => is_in_footer && (self.is_after_summary || self.lacks_a_number(row)),
            Label::Mention | Label::Unrelated => false,
        };
        is_placed_like_summary || holds(&UNLIKE_RUNS) || holds(&LIKE_RUNS)
    }

    /// Judges a row with no label, or with one in words that are not known.
    fn is_summary_by_numbers(&self, position: usize) -> bool {
        let row = self.rows[position];
        let has_unknown_label =
            is_plain_word(self.grid.cell(row, 0)) && self.displaces_a_number(row, 0);
        if has_unknown_label && self.is_after_summary && position >= self.footer_start {
            return true;
        }

        if self.runs.len() < MIN_RUNS_TO_SUMMARISE || !self.holds_a_summary(row) {
            return false;
        }
        if has_unknown_label {
            return true;
        }
        if !self.ends_a_group(position) {
            return false;
        }

        let stands_apart = self.is_after_summary
            || self.follows_a_gap(position)
            || self.differs_in_its_labels(position);
        if self.holds_means(row) {
            stands_apart && (self.is_more_precise_than_runs(row) || self.has_only_results(row))
        } else {
            stands_apart || self.is_far_larger_than_runs(row)
        }
    }

    fn holds_means(&self, row: usize) -> bool {
        self.holds_any(row, &[Statistic::Mean], UNLABELLED_TOLERANCE)
    }

    /// Whether a row holds the means, the sums or the spreads of the runs above.
    fn holds_a_summary(&self, row: usize) -> bool {
        self.holds_means(row) || self.holds_any(row, &UNLIKE_RUNS, UNLABELLED_TOLERANCE)
    }

    /// Whether every number in a row is one and the same of these statistics, of all runs or of the last group.
    fn holds_any(&self, row: usize, statistics: &[Statistic], tolerance: f64) -> bool {
        let holds = |tallies: &[Tally], statistic: Statistic| {
            self.grid.row(row).zip(tallies).all(|(cell, tally)| {
                cell.number()
                    .is_none_or(|value| tally.matches(statistic, value, tolerance))
            })
        };

        self.grid.has_numbers(row)
            && statistics.iter().any(|&statistic| {
                holds(&self.all_runs, statistic) || holds(&self.last_group, statistic)
            })
    }

    /// Whether a cell is the same as the one above it or the one below it.
    fn repeats_a_neighbour(&self, position: usize, column: usize) -> bool {
        let cell_at = |position: usize| Some(self.grid.cell(*self.rows.get(position)?, column));
        let cell = cell_at(position);
        cell == cell_at(position + 1) || (position > 0 && cell == cell_at(position - 1))
    }

    /// Whether a cell has no number to its left, and is in a column where runs have numbers.
    fn displaces_a_number(&self, row: usize, column: usize) -> bool {
        let tally = &self.all_runs[column];
        tally.numbers > tally.texts && !self.grid.row(row).take(column).any(Cell::is_number)
    }

    /// Whether the next row, if there is one, is not simply another run.
    fn ends_a_group(&self, position: usize) -> bool {
        let next = position + 1;
        let Some(&next_row) = self.rows.get(next) else {
            return true;
        };
        next >= self.footer_start || self.follows_a_gap(next) || self.holds_a_summary(next_row)
    }

    /// Whether a row has an empty row above it, in a table that does not have one above every row.
    fn follows_a_gap(&self, position: usize) -> bool {
        self.grid.has_gap_above(self.rows[position])
            && !self.grid.has_gap_above(self.rows[position - 1])
    }

    /// Whether a row lacks the name or number that every run begins with, or has a word that the row above has not.
    fn differs_in_its_labels(&self, position: usize) -> bool {
        let row = self.rows[position];
        let row_above = self.rows[position - 1];

        let runs = self.runs.len();
        let first_column = &self.all_runs[0];
        let runs_are_named = first_column.texts == runs;
        let runs_are_numbered = first_column.numbers == runs && first_column.max == runs as f64;
        if (runs_are_named || runs_are_numbered) && self.grid.cell(row, 0).is_empty() {
            return true;
        }

        let mut pairs = self.grid.row(row).zip(self.grid.row(row_above));
        pairs.any(|(cell, cell_above)| is_plain_word(cell) && cell != cell_above)
    }

    /// Returns the cells of a row in the columns in which every run has a number.
    fn cells_in_full_columns(&self, row: usize) -> impl Iterator<Item = &Cell> {
        self.grid
            .row(row)
            .zip(&self.all_runs)
            .filter(|(_, tally)| tally.numbers == self.runs.len())
            .map(|(cell, _)| cell)
    }

    fn lacks_a_number(&self, row: usize) -> bool {
        self.cells_in_full_columns(row).any(Cell::is_missing)
    }

    /// Whether a row lacks its first two numbers and has a later one. A run that is still to be made is the opposite:
    /// it has its factors, and not its results.
    fn has_only_results(&self, row: usize) -> bool {
        let mut cells = self.cells_in_full_columns(row);
        let lacks_factors = cells.by_ref().take(2).all(Cell::is_missing);
        lacks_factors && cells.any(Cell::is_number)
    }

    /// Whether some number has more decimals than any above it. A computed mean has, and a centre point has not.
    fn is_more_precise_than_runs(&self, row: usize) -> bool {
        self.grid.columns.iter().any(|column| {
            let Some(value) = column.cells[row].number() else {
                return false;
            };
            let places = decimal_places(value);
            let recent_runs = self.runs.iter().rev().take(PRECISION_ROWS);
            recent_runs
                .filter_map(|&run| column.cells[run].number())
                .all(|measured| decimal_places(measured) < places)
        })
    }

    /// Whether at least two numbers of a row are over twice the largest above them.
    fn is_far_larger_than_runs(&self, row: usize) -> bool {
        if self.runs.len() < MIN_RUNS_TO_JUDGE_SIZE {
            return false;
        }

        let mut large_numbers = 0;
        for (cell, tally) in self.grid.row(row).zip(&self.all_runs) {
            if cell
                .number()
                .is_some_and(|value| value > 2.0 * tally.max.abs())
            {
                large_numbers += 1;
            }
        }
        large_numbers >= 2
    }
}
