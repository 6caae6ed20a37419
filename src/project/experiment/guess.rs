//! A first guess at which columns of an imported table are factors, and which are responses.

use std::collections::BTreeSet;

use super::Role;
use crate::table::{Cell, Column, Table};
use crate::units::Quantity;

/// Counters and levels are judged by this many of a column's first rows.
const SAMPLED_ROWS: usize = 500;

/// A designed factor seldom has more levels than this.
const MOST_LEVELS: usize = 7;

/// With no more usable columns than this, each one that is not a response is taken as a factor.
const MOST_COLUMNS_OF_SMALL_TABLE: usize = 6;

/// These quantities are set before a run. Any other that a header names is taken as measured.
const SET_QUANTITIES: [Quantity; 7] = [
    Quantity::Speed,
    Quantity::Feed,
    Quantity::FeedPerTooth,
    Quantity::Depth,
    Quantity::SpindleSpeed,
    Quantity::Hardness,
    Quantity::VickersHardness,
];

/// The columns that seem to have each role.
pub struct Roles {
    pub factors: Vec<usize>,
    pub responses: Vec<usize>,
}

/// Goes by the headers where they tell. Otherwise the response is the last column that looks
/// measured, and not set to a few levels.
pub fn roles(table: &Table) -> Roles {
    let usable = usable_columns(table);
    let mut factors = usable.clone();
    factors.retain(|column| role_by_header(&table.columns[*column]) == Some(Role::Factor));
    let responses = responses(table, &usable, &factors);

    // The headers alone choose the factors only in a wide table, and only if they name several.
    if factors.len() < 2 || usable.len() <= MOST_COLUMNS_OF_SMALL_TABLE {
        factors = usable;
        factors.retain(|column| !responses.contains(column));
    }
    Roles { factors, responses }
}

/// Returns the columns whose numbers vary. One that counts 1, 2, 3 is taken for the number of the
/// run, unless it is needed to make up a factor and a response.
fn usable_columns(table: &Table) -> Vec<usize> {
    let mut usable: Vec<usize> = (0..table.columns.len())
        .filter(|column| varies(&table.columns[*column]))
        .collect();
    if usable.len() > 2 && table.rows() > 2 {
        usable.retain(|column| !is_counter(&table.columns[*column]));
    }
    usable
}

fn responses(table: &Table, usable: &[usize], named_factors: &[usize]) -> Vec<usize> {
    let levels = |column: usize| count_levels(&table.columns[column]);
    let mut candidates = usable.to_vec();
    candidates.retain(|column| !named_factors.contains(column));

    // A measured column has many different values, or over half as many as any other candidate.
    let most_levels = candidates
        .iter()
        .map(|column| levels(*column))
        .max()
        .unwrap_or(0);
    candidates.retain(|column| {
        let count = levels(*column);
        count > MOST_LEVELS || count * 2 > most_levels
    });

    // A header is not enough by itself: wear, for one, is as often set as measured.
    let mut named = candidates.clone();
    named.retain(|column| role_by_header(&table.columns[*column]) == Some(Role::Response));
    if !named.is_empty() {
        return named;
    }

    let called_y = usable
        .iter()
        .find(|column| table.title(**column).eq_ignore_ascii_case("y"));
    match called_y.or(candidates.last()) {
        Some(&column) => vec![column],
        None => Vec::new(),
    }
}

fn role_by_header(column: &Column) -> Option<Role> {
    let quantity = Quantity::guess(&column.name)?;
    if SET_QUANTITIES.contains(&quantity) {
        Some(Role::Factor)
    } else {
        Some(Role::Response)
    }
}

fn sampled_numbers(column: &Column) -> impl Iterator<Item = f64> {
    column.cells().take(SAMPLED_ROWS).filter_map(Cell::number)
}

fn varies(column: &Column) -> bool {
    let first = sampled_numbers(column).next();
    column
        .cells()
        .filter_map(Cell::number)
        .any(|value| Some(value) != first)
}

fn is_counter(column: &Column) -> bool {
    sampled_numbers(column)
        .zip(1..)
        .all(|(value, count)| value == f64::from(count))
}

fn count_levels(column: &Column) -> usize {
    let levels: BTreeSet<u64> = sampled_numbers(column).map(f64::to_bits).collect();
    levels.len()
}
