//! The cells of a table, and the columns that hold them.

use std::fmt;
use std::sync::Arc;

use crate::units::number;

/// Cells are shared in chunks of this many, so that a step of undo in a long table keeps only one chunk.
const CHUNK_LENGTH: usize = 4096;

/// The words for "not measured", in lower case.
const MISSING_WORDS: [&str; 7] = ["na", "n/a", "n.a.", "nan", "#n/a", "н/д", "#н/д"];

/// The length of the longest of [`MISSING_WORDS`]. Longer text need not be put in lower case to be compared.
const MAX_MISSING_WORD_BYTES: usize = 6;

/// A number of a size outside this range is written with an exponent.
const PLAIN_MAGNITUDES: std::ops::Range<f64> = 1e-5..1e15;

/// The value in one cell of a table.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Cell {
    #[default]
    Empty,
    /// The number is always finite.
    Number(f64),
    /// `Arc<String>` is a thin pointer, unlike `Arc<str>`, which keeps a cell at two machine words.
    Text(Arc<String>),
}

// No cell holds a NaN. With `Eq`, comparing two `Arc`s of cells first compares their addresses.
impl Eq for Cell {}

impl Cell {
    /// Makes a cell of what a user typed: a number if it is one, and otherwise text.
    pub fn typed(text: &str) -> Self {
        match number::parse(text) {
            Some(value) => Self::Number(value),
            None => Self::from(text.trim()),
        }
    }

    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(value) => Some(*value),
            Self::Empty | Self::Text(_) => None,
        }
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Empty | Self::Number(_) => None,
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Empty)
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Number(_))
    }

    /// Whether the cell is empty, or holds one of the ways of writing "not measured".
    pub fn is_missing(&self) -> bool {
        match self {
            Self::Empty => true,
            Self::Number(_) => false,
            Self::Text(text) => is_dashes(text) || is_missing_word(text),
        }
    }

    /// Returns the cell's text, unless that is a way of writing "not measured".
    pub(super) fn word(&self) -> Option<&str> {
        if self.is_missing() { None } else { self.text() }
    }

    pub(super) fn is_word(&self) -> bool {
        self.word().is_some()
    }
}

fn is_dashes(text: &str) -> bool {
    text.chars().all(|letter| "-–—−".contains(letter))
}

fn is_missing_word(text: &str) -> bool {
    text.len() <= MAX_MISSING_WORD_BYTES && MISSING_WORDS.contains(&text.to_lowercase().as_str())
}

/// The text is kept as text, even if it looks like a number.
impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        if text.is_empty() {
            Self::Empty
        } else {
            Self::Text(Arc::new(text.to_owned()))
        }
    }
}

/// A number is written in full precision, with a decimal point.
impl fmt::Display for Cell {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Empty => Ok(()),
            Self::Number(value) if *value == 0.0 || PLAIN_MAGNITUDES.contains(&value.abs()) => {
                write!(out, "{value}")
            }
            Self::Number(value) => write!(out, "{value:e}"),
            Self::Text(text) => out.write_str(text),
        }
    }
}

/// One column of a table. A clone shares its cells with the original, so it is cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Column {
    /// The header as it was written, which may end in a unit.
    pub name: String,
    /// The unit from a row of units under the header. It is empty if there was none.
    pub unit: String,
    /// Every chunk but the last is full, and none is empty.
    chunks: Vec<Arc<Vec<Cell>>>,
}

impl Column {
    pub fn new(name: &str, unit: &str, cells: impl IntoIterator<Item = Cell>) -> Self {
        let mut cells = cells.into_iter();
        let mut chunks = Vec::new();
        loop {
            let chunk: Vec<Cell> = cells.by_ref().take(CHUNK_LENGTH).collect();
            if chunk.is_empty() {
                break;
            }
            chunks.push(Arc::new(chunk));
        }

        Self {
            name: name.to_owned(),
            unit: unit.to_owned(),
            chunks,
        }
    }

    pub fn len(&self) -> usize {
        match self.chunks.split_last() {
            Some((last, full)) => full.len() * CHUNK_LENGTH + last.len(),
            None => 0,
        }
    }

    pub fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.chunks.iter().flat_map(|chunk| chunk.iter())
    }

    /// Returns the cell in a row. Past the end of the column, cells are empty.
    pub fn get(&self, row: usize) -> &Cell {
        self.chunks
            .get(row / CHUNK_LENGTH)
            .and_then(|chunk| chunk.get(row % CHUNK_LENGTH))
            .unwrap_or(&Cell::Empty)
    }

    /// Replaces the cell in a row. Past the end of the column, it does nothing.
    pub fn set(&mut self, row: usize, cell: Cell) {
        if row < self.len() {
            let chunk = Arc::make_mut(&mut self.chunks[row / CHUNK_LENGTH]);
            chunk[row % CHUNK_LENGTH] = cell;
        }
    }
}
