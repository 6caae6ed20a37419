use std::sync::Arc;

use crate::units::number;

/// Cells are shared in chunks of this many, so that a step of undo in a long table keeps only one chunk.
const CHUNK: usize = 4096;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Cell {
    #[default]
    Empty,
    /// Always finite.
    Number(f64),
    /// A thin pointer keeps a cell at two words.
    Text(Arc<String>),
}

// No cell holds a NaN. With `Eq`, comparing two `Arc`s of cells first compares their addresses.
impl Eq for Cell {}

impl Cell {
    /// What a user typed into one cell.
    pub fn typed(text: &str) -> Self {
        number::parse(text).map_or_else(|| text.trim().into(), Self::Number)
    }

    pub fn number(&self) -> Option<f64> {
        if let Self::Number(value) = self {
            Some(*value)
        } else {
            None
        }
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self {
            Some(text)
        } else {
            None
        }
    }

    /// Empty, or one of the ways of writing "not measured".
    pub fn is_missing(&self) -> bool {
        const WORDS: [&str; 7] = ["na", "n/a", "n.a.", "nan", "#n/a", "н/д", "#н/д"];
        match self {
            Self::Empty => true,
            Self::Number(_) => false,
            Self::Text(text) => {
                text.chars().all(|mark| "-–—−".contains(mark))
                    || (text.len() <= 6 && WORDS.contains(&text.to_lowercase().as_str()))
            }
        }
    }
}

/// A number is written in full, with a decimal point.
impl std::fmt::Display for Cell {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Empty => Ok(()),
            Self::Number(value) if *value != 0.0 && !(1e-5..1e15).contains(&value.abs()) => {
                write!(out, "{value:e}")
            }
            Self::Number(value) => write!(out, "{value}"),
            Self::Text(text) => out.write_str(text),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Column {
    /// The header as it was written, which may end in a unit.
    pub name: String,
    /// From a row of units under the header.
    pub unit: String,
    chunks: Vec<Arc<Vec<Cell>>>,
}

impl Column {
    pub fn new(name: &str, unit: &str, cells: impl IntoIterator<Item = Cell>) -> Self {
        let mut cells = cells.into_iter();
        let chunks = std::iter::from_fn(|| {
            Some(Arc::new(cells.by_ref().take(CHUNK).collect::<Vec<_>>()))
                .filter(|it| !it.is_empty())
        });
        Self {
            name: name.to_owned(),
            unit: unit.to_owned(),
            chunks: chunks.collect(),
        }
    }

    pub fn len(&self) -> usize {
        self.chunks
            .last()
            .map_or(0, |last| (self.chunks.len() - 1) * CHUNK + last.len())
    }

    pub fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.chunks.iter().flat_map(|chunk| chunk.iter())
    }

    pub fn get(&self, row: usize) -> &Cell {
        self.chunks
            .get(row / CHUNK)
            .and_then(|chunk| chunk.get(row % CHUNK))
            .unwrap_or(&Cell::Empty)
    }

    pub fn set(&mut self, row: usize, cell: Cell) {
        if row < self.len() {
            Arc::make_mut(&mut self.chunks[row / CHUNK])[row % CHUNK] = cell;
        }
    }
}
