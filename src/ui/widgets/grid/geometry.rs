//! Where the grid's cells are on screen. Lengths are in points.

use egui::{Pos2, Rect, Vec2, pos2, vec2};

use super::{GridData, Position};
use crate::table::Column;
use crate::ui::theme;

pub(super) const ROW_HEIGHT: f32 = theme::ROW;
/// A header has two lines: the name, and then the unit and the role.
pub(super) const HEADER_HEIGHT: f32 = 38.0;

/// The layout of a grid in one frame.
pub(super) struct Geometry {
    /// The top left corner of the scrolled contents.
    origin: Pos2,
    /// The part of the contents that shows.
    pub(super) window: Rect,
    /// The gutter is the strip on the left, with the rows' ticks and numbers.
    pub(super) gutter_width: f32,
    /// The left edge of each column from the origin, and then the right edge of the last.
    edges: Vec<f32>,
    rows: usize,
}

impl Geometry {
    /// `viewport` is the part that shows, measured from `origin`.
    pub(super) fn new(sheet: &GridData, origin: Pos2, viewport: Rect) -> Self {
        let gutter_width = gutter_width(sheet);

        let mut edge = gutter_width;
        let mut edges = Vec::with_capacity(sheet.table.columns.len() + 1);
        edges.push(edge);
        for column in &sheet.table.columns {
            edge += column_width(column);
            edges.push(edge);
        }

        Self {
            origin,
            window: viewport.translate(origin.to_vec2()),
            gutter_width,
            edges,
            rows: sheet.shown_rows(),
        }
    }

    /// The size of the whole grid, whether it shows or not.
    pub(super) fn size(&self) -> Vec2 {
        let width = self.edges[self.edges.len() - 1];
        vec2(width, HEADER_HEIGHT + self.rows as f32 * ROW_HEIGHT)
    }

    /// The part of the window that is left for cells, beside the gutter and under the headers.
    pub(super) fn body(&self) -> Rect {
        let corner = self.window.min + vec2(self.gutter_width, HEADER_HEIGHT);
        Rect::from_min_max(corner, self.window.max)
    }

    pub(super) fn cell(&self, position: Position) -> Rect {
        self.in_column(position.column, self.row_top(position.row), ROW_HEIGHT)
    }

    /// A column's header, which stays at the top of the window.
    pub(super) fn header(&self, column: usize) -> Rect {
        self.in_column(column, self.window.top(), HEADER_HEIGHT)
    }

    /// A row's part of the gutter, which stays at the left of the window.
    pub(super) fn gutter(&self, row: usize) -> Rect {
        let corner = pos2(self.window.left(), self.row_top(row));
        Rect::from_min_size(corner, vec2(self.gutter_width, ROW_HEIGHT))
    }

    /// The cell under a point, or else the nearest one.
    pub(super) fn position_at(&self, point: Pos2) -> Position {
        let offset = point - self.origin;
        let row = ((offset.y - HEADER_HEIGHT) / ROW_HEIGHT) as usize;
        let edges_passed = self.edges.partition_point(|edge| *edge <= offset.x);
        let last_column = self.edges.len() - 2;
        Position {
            row: row.min(self.rows.saturating_sub(1)),
            column: edges_passed.saturating_sub(1).min(last_column),
        }
    }

    fn row_top(&self, row: usize) -> f32 {
        self.origin.y + HEADER_HEIGHT + row as f32 * ROW_HEIGHT
    }

    fn in_column(&self, column: usize, top: f32, height: f32) -> Rect {
        let left = self.origin.x + self.edges[column];
        let right = self.origin.x + self.edges[column + 1];
        Rect::from_min_max(pos2(left, top), pos2(right, top + height))
    }
}

/// Wide enough for the highest row number, of two digits at least, and for any tick.
fn gutter_width(sheet: &GridData) -> f32 {
    const MARGINS: f32 = 20.0;
    const DIGIT_WIDTH: f32 = 7.5;
    const TICK_WIDTH: f32 = 18.0;

    let digits = sheet.shown_rows().max(10).ilog10() + 1;
    let width = MARGINS + DIGIT_WIDTH * digits as f32;
    if sheet.editable {
        width + TICK_WIDTH
    } else {
        width
    }
}

/// The width follows the header alone, so that no cell has to be measured.
fn column_width(column: &Column) -> f32 {
    const MARGINS: f32 = 16.0;
    const LETTER_WIDTH: f32 = 7.6;
    const MIN_WIDTH: f32 = 88.0;
    const MAX_WIDTH: f32 = 200.0;

    let (name, _unit) = column.name_and_unit();
    let letters = name.chars().count() as f32;
    (LETTER_WIDTH * letters + MARGINS).clamp(MIN_WIDTH, MAX_WIDTH)
}
