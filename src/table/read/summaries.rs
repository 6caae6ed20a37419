//! Tells rows that sum up the runs above them from the runs themselves.
//!
//! No one sign is enough: "max" may be a level or an operator, and a centre point lies near the mean of every column.
//! So a row's label, its place and its numbers are weighed together.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::grid::Grid;
use crate::table::Cell;

const EXTREMES: &str = "min max minimum maximum мин макс минимум максимум";
const STATISTICS: &str = "total totals subtotal sum mean means average avg median std stdev stddev sd dev deviation \
    variance σ итого итог всего сумма среднее средние сред средн ср срзнач медиана ско откл отклонение дисперсия";
/// Words that may go with those in a label.
const QUALIFIERS: &str = "value values grand overall standard st error знач значение значения общее общий ст станд \
    стандартное кв квадратичное квадратическое арифметическое";

static WORDS: LazyLock<HashMap<&str, Label>> = LazyLock::new(|| {
    let lists = [
        (EXTREMES, Label::Extreme),
        (STATISTICS, Label::Statistic),
        (QUALIFIERS, Label::Other),
    ];
    lists
        .into_iter()
        .flat_map(|(words, label)| words.split(' ').map(move |word| (word, label)))
        .collect()
});

/// How far up the table to look for the precision of its measurements.
const PRECISION_ROWS: usize = 200;

/// What a text has in common with the label of a summary.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    Other,
    /// "Average of 3", which may be a note on a run.
    Mention,
    /// "Max".
    Extreme,
    /// "Std. dev."
    Statistic,
}

impl Label {
    fn of(text: &str) -> Self {
        if text.len() > 80 || text.starts_with(|it: char| it.is_ascii_digit()) {
            return Self::Other;
        }
        let (mut strongest, mut all_known) = (Self::Other, true);
        for word in text
            .to_lowercase()
            .split(|it: char| !it.is_alphanumeric())
            .filter(|word| !word.is_empty())
        {
            match WORDS.get(word) {
                Some(label) => strongest = strongest.max(*label),
                None => all_known = false,
            }
        }
        if all_known {
            strongest
        } else {
            strongest.min(Self::Mention)
        }
    }
}

#[derive(Clone, Copy)]
enum Statistic {
    Sum,
    Deviation,
    PopulationDeviation,
    Variance,
    Mean,
    Least,
    Greatest,
}

/// No run looks like one of these.
const UNLIKE_RUNS: [Statistic; 4] = [
    Statistic::Sum,
    Statistic::Deviation,
    Statistic::PopulationDeviation,
    Statistic::Variance,
];
const LIKE_RUNS: [Statistic; 3] = [Statistic::Mean, Statistic::Least, Statistic::Greatest];

/// One column of the runs so far.
#[derive(Clone, Default)]
struct Tally {
    numbers: usize,
    texts: usize,
    mean: f64,
    squares: f64,
    least: f64,
    greatest: f64,
}

impl Tally {
    fn add(&mut self, cell: &Cell) {
        self.texts += usize::from(cell.text().is_some());
        let Some(value) = cell.number() else { return };
        let (step, is_first) = (value - self.mean, self.numbers == 0);
        self.numbers += 1;
        self.mean += step / self.numbers as f64;
        self.squares += step * (value - self.mean);
        self.least = if is_first {
            value
        } else {
            self.least.min(value)
        };
        self.greatest = if is_first {
            value
        } else {
            self.greatest.max(value)
        };
    }

    fn get(&self, statistic: Statistic) -> f64 {
        let count = self.numbers as f64;
        match statistic {
            Statistic::Sum => self.mean * count,
            Statistic::Deviation => (self.squares / (count - 1.0)).sqrt(),
            Statistic::PopulationDeviation => (self.squares / count).sqrt(),
            Statistic::Variance => self.squares / (count - 1.0),
            Statistic::Mean => self.mean,
            Statistic::Least => self.least,
            Statistic::Greatest => self.greatest,
        }
    }

    /// Whether the value is the statistic to its last digit, and within a share of it.
    fn gives(&self, statistic: Statistic, value: f64, share: f64) -> bool {
        let miss = (self.get(statistic) - value).abs();
        let noise = 1e-9 * self.least.abs().max(self.greatest.abs());
        self.numbers >= 2
            && (miss <= noise
                || (miss <= share * value.abs() && miss < 0.1f64.powi(decimals(value))))
    }
}

fn decimals(value: f64) -> i32 {
    value
        .to_string()
        .split_once('.')
        .map_or(0, |(_, fraction)| fraction.len() as i32)
}

struct Sieve<'a> {
    grid: &'a Grid,
    rows: &'a [usize],
    runs: Vec<usize>,
    /// For each column: over all the runs so far, and over those since the last summary.
    whole: Vec<Tally>,
    section: Vec<Tally>,
    /// For each column, whether a run has had a word such as "max" in it.
    has_levels: Vec<bool>,
    after_summary: bool,
    /// From this place in `rows` on, every row is a note or has a label.
    foot: usize,
}

/// Parts the rows into runs and summaries.
pub fn part(grid: &Grid, rows: &[usize]) -> (Vec<usize>, Vec<usize>) {
    let is_marked = |row: &usize| {
        grid.row(*row).all(|cell| cell.number().is_none())
            || grid
                .row(*row)
                .filter_map(Cell::text)
                .any(|text| Label::of(text) != Label::Other)
            || (grid.columns[0].cells[rows[0]].number().is_some()
                && is_plain_word(&grid.columns[0].cells[*row]))
    };
    let tallies = vec![Tally::default(); grid.columns.len()];
    let mut sieve = Sieve {
        grid,
        rows,
        runs: Vec::with_capacity(rows.len()),
        whole: tallies.clone(),
        section: tallies,
        has_levels: vec![false; grid.columns.len()],
        after_summary: false,
        foot: rows
            .iter()
            .rposition(|row| !is_marked(row))
            .map_or(0, |last| last + 1),
    };
    let summaries = (0..rows.len())
        .filter(|place| sieve.take(*place))
        .map(|place| rows[place])
        .collect();
    (sieve.runs, summaries)
}

/// Not the name of a run, such as "C1", nor a mistyped number.
fn is_plain_word(cell: &Cell) -> bool {
    cell.text()
        .is_some_and(|text| !text.contains(|it: char| it.is_ascii_digit()))
        && !cell.is_missing()
}

impl Sieve<'_> {
    /// Says whether the row is a summary. A run is counted in.
    fn take(&mut self, place: usize) -> bool {
        let (grid, row) = (self.grid, self.rows[place]);
        let labels = grid.row(row).enumerate().filter_map(|(column, cell)| {
            let text = cell.text()?;
            let is_level = self.has_levels[column] && self.is_repeated(place, column);
            Some((
                column,
                if is_level {
                    Label::Other
                } else {
                    Label::of(text)
                },
            ))
            .filter(|it| it.1 != Label::Other)
        });
        let labels: Vec<(usize, Label)> = labels.collect();
        let is_summary = !self.runs.is_empty()
            && (labels
                .iter()
                .any(|(column, label)| self.is_as_labelled(place, *column, *label))
                || self.is_by_its_numbers(place));
        if !is_summary {
            if self.after_summary {
                self.section.fill(Tally::default());
            }
            for ((cell, whole), section) in
                grid.row(row).zip(&mut self.whole).zip(&mut self.section)
            {
                whole.add(cell);
                section.add(cell);
            }
            labels
                .into_iter()
                .for_each(|(column, label)| self.has_levels[column] |= label > Label::Mention);
            self.runs.push(row);
        }
        self.after_summary = is_summary;
        is_summary
    }

    fn is_repeated(&self, place: usize, column: usize) -> bool {
        let cell = |place: usize| {
            self.rows
                .get(place)
                .map(|row| &self.grid.columns[column].cells[*row])
        };
        cell(place) == cell(place + 1) || (place > 0 && cell(place) == cell(place - 1))
    }

    fn has_numbers(&self, row: usize) -> bool {
        self.grid.row(row).any(|cell| cell.number().is_some())
    }

    /// Whether the cell begins its row, in a column where runs have numbers.
    fn displaces_a_number(&self, row: usize, column: usize) -> bool {
        self.whole[column].numbers > self.whole[column].texts
            && self
                .grid
                .row(row)
                .take(column)
                .all(|cell| cell.number().is_none())
    }

    /// Whether every number in the row is one and the same statistic of the runs above.
    fn agrees(&self, row: usize, statistics: &[Statistic], share: f64) -> bool {
        let holds = |tallies: &[Tally], statistic: Statistic| {
            let mut cells = self.grid.row(row).zip(tallies);
            cells.all(|(cell, tally)| {
                cell.number()
                    .is_none_or(|value| tally.gives(statistic, value, share))
            })
        };
        self.has_numbers(row)
            && statistics
                .iter()
                .any(|it| holds(&self.whole, *it) || holds(&self.section, *it))
    }

    fn is_as_labelled(&self, place: usize, column: usize, label: Label) -> bool {
        const SHARE: f64 = 0.1;
        let (row, at_foot) = (self.rows[place], place >= self.foot);
        if self.displaces_a_number(row, column) {
            return at_foot || self.has_numbers(row);
        }
        if self.has_levels[column] || self.is_repeated(place, column) {
            return label == Label::Statistic && self.agrees(row, &UNLIKE_RUNS, SHARE);
        }
        let by_its_place = match label {
            Label::Statistic => at_foot || self.after_summary,
            Label::Extreme => at_foot && (self.after_summary || self.lacks_a_number(row)),
            Label::Mention | Label::Other => false,
        };
        by_its_place || self.agrees(row, &UNLIKE_RUNS, SHARE) || self.agrees(row, &LIKE_RUNS, SHARE)
    }

    /// For a row with no label, or with one in words that are not known.
    fn is_by_its_numbers(&self, place: usize) -> bool {
        const SHARE: f64 = 0.01;
        let (grid, row) = (self.grid, self.rows[place]);
        let is_named =
            is_plain_word(&grid.columns[0].cells[row]) && self.displaces_a_number(row, 0);
        if is_named && self.after_summary && place >= self.foot {
            return true;
        }
        let is_mean = |row| self.agrees(row, &[Statistic::Mean], SHARE);
        let sums_up = |row| self.agrees(row, &UNLIKE_RUNS, SHARE);
        if self.runs.len() < 3 || !(is_mean(row) || sums_up(row)) {
            return false;
        }
        let ends_a_group = self.rows.get(place + 1).is_none_or(|next| {
            place + 1 >= self.foot
                || self.follows_a_gap(place + 1)
                || is_mean(*next)
                || sums_up(*next)
        });
        let stands_apart =
            self.after_summary || self.follows_a_gap(place) || self.differs_in_its_labels(place);
        match () {
            () if is_named => true,
            () if !ends_a_group => false,
            () if is_mean(row) => {
                stands_apart && (self.is_finer_than_the_runs(row) || self.has_only_results(row))
            }
            () => stands_apart || self.dwarfs_the_runs(row),
        }
    }

    /// An empty row above it, in a table that does not have one above every row.
    fn follows_a_gap(&self, place: usize) -> bool {
        let has_gap =
            |row: usize| row > 0 && self.grid.row_numbers[row] > self.grid.row_numbers[row - 1] + 1;
        has_gap(self.rows[place]) && !has_gap(self.rows[place - 1])
    }

    /// It has a word that the run above has not, or lacks the number or name that every run begins with.
    fn differs_in_its_labels(&self, place: usize) -> bool {
        let (row, above, first) = (self.rows[place], self.rows[place - 1], &self.whole[0]);
        let runs = self.runs.len();
        let names_runs =
            first.texts == runs || (first.numbers == runs && first.greatest == runs as f64);
        (names_runs && self.grid.columns[0].cells[row] == Cell::Empty)
            || self
                .grid
                .row(row)
                .zip(self.grid.row(above))
                .any(|(own, other)| is_plain_word(own) && own != other)
    }

    fn lacks_a_number(&self, row: usize) -> bool {
        self.grid
            .row(row)
            .zip(&self.whole)
            .any(|(cell, tally)| cell.is_missing() && tally.numbers == self.runs.len())
    }

    /// A run that is still to be made has its first columns filled, and not its last.
    fn has_only_results(&self, row: usize) -> bool {
        let mut filled = self
            .grid
            .row(row)
            .zip(&self.whole)
            .filter(|(_, tally)| tally.numbers == self.runs.len());
        filled.by_ref().take(2).all(|(cell, _)| cell.is_missing())
            && filled.any(|(cell, _)| cell.number().is_some())
    }

    /// A mean that was computed has more decimals than the measurements, and a centre point has not.
    fn is_finer_than_the_runs(&self, row: usize) -> bool {
        self.grid.columns.iter().any(|column| {
            let mut above = self
                .runs
                .iter()
                .rev()
                .take(PRECISION_ROWS)
                .filter_map(|run| column.cells[*run].number());
            column.cells[row]
                .number()
                .is_some_and(|own| above.all(|other| decimals(other) < decimals(own)))
        })
    }

    /// In a short table a run can equal the sum by chance, as in 1, 2, 3, 6.
    fn dwarfs_the_runs(&self, row: usize) -> bool {
        let is_far = |(cell, tally): &(&Cell, &Tally)| {
            cell.number()
                .is_some_and(|it| it > 2.0 * tally.greatest.abs())
        };
        self.runs.len() >= 5 && self.grid.row(row).zip(&self.whole).filter(is_far).count() >= 2
    }
}
