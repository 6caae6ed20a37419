//! A spreadsheet-like view of a table. Only the cells in view are drawn, so its size does not
//! matter.

mod editor;
mod geometry;
mod keys;
mod paint;
mod pointer;

use std::ops::Range;

use editor::Editor;
use egui::{Color32, Event, Id, Rect, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2};
use geometry::{Geometry, HEADER_HEIGHT};

use crate::table::{Cell, ReadFault, Table};
use crate::text::Lang;
use crate::ui::Cx;

/// A change that the user asks for. The grid never changes the table itself.
pub enum GridEdit {
    /// Put the cells of `block` in, with the first at this row and column.
    Overwrite {
        row: usize,
        column: usize,
        block: Table,
    },
    Clear(Selection),
    Rename {
        column: usize,
        name: String,
    },
    /// Go back to this table. That takes back what was typed, with any row that it added.
    Restore(Table),
    /// Switch a row off, or on again.
    ToggleRow(usize),
    /// A paste could not be read.
    Refused(ReadFault),
}

/// An edit, with what the undo history needs to know of it.
pub struct GridEvent {
    pub edit: GridEdit,
    /// The keystrokes of one cell share a gesture, so that they are undone together.
    pub gesture: Option<Id>,
}

/// How a row is painted.
#[derive(Clone, Copy, PartialEq)]
pub enum RowState {
    Plain,
    /// Grey, struck through and unticked.
    SwitchedOff,
    /// Tinted with this colour.
    Flagged(Color32),
}

/// What a column is used for, as its header shows it.
#[derive(Clone, Copy)]
pub struct ColumnRole {
    pub name: &'static str,
    pub colour: Color32,
    /// Whether its cells must hold numbers.
    pub needs_numbers: bool,
}

/// A table, and what its owner knows about the rows and columns.
pub struct GridData<'a> {
    pub table: &'a Table,
    pub editable: bool,
    /// From a row's index to the number that the user knows it by.
    pub row_number: &'a dyn Fn(usize) -> usize,
    pub row_state: &'a dyn Fn(usize) -> RowState,
    /// Gives the role of a column that is in use.
    pub role: &'a dyn Fn(usize) -> Option<ColumnRole>,
}

impl GridData<'_> {
    /// An editable sheet has one empty row at the end, which takes the next run.
    fn shown_rows(&self) -> usize {
        if self.editable {
            self.table.rows() + 1
        } else {
            self.table.rows()
        }
    }

    /// The bottom right cell. The table must have a column.
    fn last_cell(&self) -> Position {
        Position {
            row: self.shown_rows().saturating_sub(1),
            column: self.table.columns.len() - 1,
        }
    }
}

/// A rectangle of the table's cells. It is empty when only the spare row is selected.
pub struct Selection {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

/// Where a cell is in the table, counting from 0.
#[derive(Clone, Copy, Default, PartialEq)]
struct Position {
    row: usize,
    column: usize,
}

impl Position {
    const FIRST: Self = Self { row: 0, column: 0 };

    /// The smaller of the two rows, with the smaller of the two columns.
    fn min(self, other: Self) -> Self {
        Self {
            row: self.row.min(other.row),
            column: self.column.min(other.column),
        }
    }
}

/// What a grid remembers from one frame to the next.
#[derive(Default)]
pub struct GridView {
    cursor: Position,
    /// The corner of the selection that is opposite the cursor.
    anchor: Position,
    editor: Option<Editor>,
    /// How many times an editor has been opened, which tells one gesture from the next.
    editors_opened: u64,
    /// The column where a series of Tabs began, to which Enter returns.
    tabbed_from: Option<usize>,
    /// Keys that came in the same frame as the end of an edit, and are meant for the next cell.
    typed_ahead: Vec<Event>,
    scroll_to_cursor: bool,
}

impl GridView {
    /// The selected cells, as far as the table has them.
    pub fn selection(&self, table: &Table) -> Selection {
        Selection {
            rows: indices_between(self.cursor.row, self.anchor.row, table.rows()),
            columns: indices_between(self.cursor.column, self.anchor.column, table.columns.len()),
        }
    }

    /// Selects one cell, and scrolls to it.
    pub fn go_to(&mut self, row: usize, column: usize) {
        self.cursor = Position { row, column };
        self.anchor = self.cursor;
        self.scroll_to_cursor = true;
        self.tabbed_from = None;
    }

    /// Fills the space that is left, and returns the edits of this frame.
    ///
    /// Typing is reported key by key, so that the project always has what is on screen.
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, sheet: &GridData) -> Vec<GridEvent> {
        if sheet.table.columns.is_empty() {
            return Vec::new();
        }
        ui.input_mut(|input| {
            input.events.splice(0..0, self.typed_ahead.drain(..));
        });

        // The table may have shrunk since the last frame.
        self.cursor = self.cursor.min(sheet.last_cell());
        self.anchor = self.anchor.min(sheet.last_cell());

        ScrollArea::both()
            .id_salt(("grid", sheet.editable))
            .auto_shrink(false)
            .animated(false)
            .show_viewport(ui, |ui, viewport| self.show_cells(ui, cx, sheet, viewport))
            .inner
    }

    fn show_cells(
        &mut self,
        ui: &mut Ui,
        cx: &Cx,
        sheet: &GridData,
        viewport: Rect,
    ) -> Vec<GridEvent> {
        let geometry = Geometry::new(sheet, ui.cursor().min, viewport);
        let (_, whole) = ui.allocate_space(geometry.size());

        let id = ui.scope_id().with("cells");
        let has_keys = sheet.editable && self.hold_focus(ui, id, sheet);
        let visible = whole.intersect(geometry.window);
        let response = ui.interact(visible, id, Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Grid, true, cx.lang.t("grid-name")));

        let mut edits = Vec::new();
        if has_keys {
            self.handle_keys(ui, cx, sheet, &mut edits);
        }
        if sheet.editable {
            self.handle_pointer(ui, cx, sheet.table, &response, &geometry);
        }
        if std::mem::take(&mut self.scroll_to_cursor) {
            // The gutter and the header lie over the cells, so the cursor must clear them too.
            let cell = geometry.cell(self.cursor);
            let corner = cell.min - vec2(geometry.gutter_width, HEADER_HEIGHT);
            ui.scroll_to_rect(Rect::from_min_max(corner, cell.max), None);
        }
        if let Some(row) = paint::draw(ui, cx, sheet, &geometry, self) {
            edits.push(GridEdit::ToggleRow(row));
        }

        let mut events: Vec<GridEvent> = edits
            .into_iter()
            .map(|edit| GridEvent {
                edit,
                gesture: None,
            })
            .collect();
        if let Some(edit) = self.show_editor(ui, cx, sheet.table, &geometry, &response) {
            let gesture = Some(Id::unique(("grid-typing", self.editors_opened)));
            events.push(GridEvent { edit, gesture });
        }
        events
    }
}

/// The indices from one to the other, both included, but only those below `count`.
fn indices_between(one: usize, other: usize, count: usize) -> Range<usize> {
    let start = one.min(other);
    let end = one.max(other) + 1;
    start.min(count)..end.min(count)
}

/// A cell in full, with the language's decimal mark if it is a number.
fn cell_text(cell: &Cell, lang: Lang) -> String {
    if cell.number().is_some() {
        lang.decimal(cell.to_string())
    } else {
        cell.to_string()
    }
}
