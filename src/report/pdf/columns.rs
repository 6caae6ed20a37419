//! Fits a table's columns to the page, and text to a column. Lengths are in the figures' points.

use crate::figure::{Canvas, Font};
use crate::report::document::WIDTH;

/// The gap between the columns of a table.
const GAP: f32 = 16.0;
const MIN_WIDTH: f32 = 8.0;

/// An alignment is the side of its column that text is set against.
#[derive(Clone, Copy)]
pub enum Alignment {
    Left,
    Right,
}

/// A column is a strip of the page that text is wrapped in.
#[derive(Clone, Copy)]
pub struct Column {
    /// The distance from the page's left margin.
    pub left: f32,
    pub width: f32,
    pub alignment: Alignment,
}

impl Column {
    pub const fn left_aligned(left: f32, width: f32) -> Self {
        Self {
            left,
            width,
            alignment: Alignment::Left,
        }
    }
}

/// These are the columns of a table, and the width that they take together.
pub struct TableColumns {
    pub columns: Vec<Column>,
    pub width: f32,
}

impl TableColumns {
    /// Makes each column as wide as its text. If the page is too narrow for that, the heading
    /// wraps, and if it is still too narrow, all the columns shrink in proportion.
    pub fn fit(canvas: Canvas, font: Font, heading: &[String], body: &[Vec<String>]) -> Self {
        // A pitch is a column's width with the gap after it. The last gap may overhang the page.
        const AVAILABLE: f32 = WIDTH + GAP;

        let text_width = |text: &str| (canvas.measure)(text, font).x;
        let widest_word = |text: &str| text.split(' ').map(text_width).fold(0.0, f32::max);

        let mut whole_pitches = Vec::new();
        let mut wrapped_pitches = Vec::new();
        for (index, title) in heading.iter().enumerate() {
            let cells = body.iter().filter_map(|row| row.get(index));
            let widest_cell = cells.map(|cell| text_width(cell)).fold(MIN_WIDTH, f32::max);
            whole_pitches.push(widest_cell.max(text_width(title)) + GAP);
            wrapped_pitches.push(widest_cell.max(widest_word(title)) + GAP);
        }
        let whole_heading_fits = whole_pitches.iter().sum::<f32>() <= AVAILABLE;
        let pitches = if whole_heading_fits {
            whole_pitches
        } else {
            wrapped_pitches
        };

        let total: f32 = pitches.iter().sum();
        let scale = (AVAILABLE / total).min(1.0);
        let mut columns = Vec::new();
        let mut left = 0.0;
        for pitch in pitches {
            let width = (pitch * scale - GAP).max(MIN_WIDTH);
            // The first column names the row, and the others hold figures.
            let alignment = if columns.is_empty() {
                Alignment::Left
            } else {
                Alignment::Right
            };
            columns.push(Column {
                left,
                width,
                alignment,
            });
            left = left + width + GAP;
        }
        Self {
            columns,
            width: (total - GAP).min(WIDTH),
        }
    }
}

/// Breaks text at spaces into lines no wider than `width`. A word that is wider is broken too.
pub fn wrap(canvas: Canvas, text: &str, font: Font, width: f32) -> Vec<String> {
    /// A column that was measured to fit its text must not wrap it because of rounding.
    const SLACK: f32 = 0.5;

    let mut lines = Vec::new();
    let mut line = String::new();
    let mut line_width = 0.0;
    for letter in text.chars() {
        let letter_width = (canvas.measure)(letter.encode_utf8(&mut [0; 4]), font).x;

        if line_width + letter_width > width + SLACK && !line.is_empty() {
            let unfinished_word = match line.rfind(' ') {
                Some(space) if letter != ' ' => line.split_off(space + 1),
                _ => String::new(),
            };
            lines.push(line.trim_end().to_owned());
            line = unfinished_word;
            line_width = (canvas.measure)(&line, font).x;
        }

        let is_leading_space = letter == ' ' && line.is_empty();
        if !is_leading_space {
            line.push(letter);
            line_width += letter_width;
        }
    }
    lines.push(line);
    lines
}
