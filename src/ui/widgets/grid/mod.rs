//! A spreadsheet-like view of a table. Only the cells in view are drawn, so its size does not matter.

mod editor;
mod keys;
mod paint;

use std::ops::Range;

use editor::Editing;
use egui::{Color32, Event, Id, Rect, Role, ScrollArea, Sense, Ui, WidgetInfo, pos2, vec2};

use crate::table::{Cell, ReadFault, Table};
use crate::text::Lang;
use crate::ui::{Cx, theme};

const ROW: f32 = theme::ROW;
const HEADER: f32 = 38.0;
/// The left edge of the gutter, where the ticks are.
const TICK_WIDTH: f32 = 22.0;

pub enum GridEdit {
    /// Put these cells in, with the first at `[row, column]`.
    Overwrite([usize; 2], Table),
    Clear(Range<usize>, Range<usize>),
    Rename(usize, String),
    /// Takes back what was typed, with any row that it added.
    Restore(Table),
    ToggleRow(usize),
    /// A paste that could not be read.
    Refused(ReadFault),
}

#[derive(Clone, Copy, PartialEq)]
pub enum RowState {
    Plain,
    SwitchedOff,
    Flagged(Color32),
}

pub struct Sheet<'a> {
    pub table: &'a Table,
    pub editable: bool,
    pub row_number: &'a dyn Fn(usize) -> usize,
    pub row_state: &'a dyn Fn(usize) -> RowState,
    /// For a column that is in use: a word for its role, its colour, and whether it must hold numbers.
    pub role: &'a dyn Fn(usize) -> Option<(&'static str, Color32, bool)>,
}

/// Cells are `[row, column]`.
#[derive(Default)]
pub struct GridView {
    cursor: [usize; 2],
    /// The other corner of the selection.
    anchor: [usize; 2],
    editing: Option<Editing>,
    /// How many times an editor has been opened.
    spells: u64,
    /// The column where a series of Tabs began, to which Enter returns.
    tabbed_from: Option<usize>,
    /// Keys that came in the same frame as the end of an edit, and are meant for the next cell.
    typed_ahead: Vec<Event>,
    reveal: bool,
}

/// Where things are on screen.
struct Geometry {
    /// Of the scrolled contents, and of the part of them that shows.
    origin: egui::Pos2,
    window: Rect,
    gutter: f32,
    /// The left edge of each column from the origin, and then the right edge of the last.
    edges: Vec<f32>,
    rows: usize,
}

impl Geometry {
    fn cell(&self, row: Option<usize>, column: usize) -> Rect {
        let (top, height) = row.map_or((self.window.top(), HEADER), |row| {
            (self.origin.y + HEADER + row as f32 * ROW, ROW)
        });
        Rect::from_min_max(
            pos2(self.origin.x + self.edges[column], top),
            pos2(self.origin.x + self.edges[column + 1], top + height),
        )
    }

    fn at(&self, point: egui::Pos2) -> [usize; 2] {
        let column = self
            .edges
            .partition_point(|edge| *edge <= point.x - self.origin.x)
            .saturating_sub(1);
        [
            (((point.y - self.origin.y - HEADER) / ROW) as usize).min(self.rows.saturating_sub(1)),
            column.min(self.edges.len() - 2),
        ]
    }
}

fn written(cell: &Cell, lang: Lang) -> String {
    if cell.number().is_some() {
        lang.decimal(cell.to_string())
    } else {
        cell.to_string()
    }
}

impl GridView {
    /// The selected rows and columns.
    pub fn selection(&self, table: &Table) -> [Range<usize>; 2] {
        [(0, table.rows()), (1, table.columns.len())].map(|(axis, count)| {
            let (one, other) = (self.cursor[axis], self.anchor[axis]);
            one.min(other).min(count)..(one.max(other) + 1).min(count)
        })
    }

    pub fn go_to(&mut self, cell: [usize; 2]) {
        (self.cursor, self.anchor, self.reveal, self.tabbed_from) = (cell, cell, true, None);
    }

    /// Fills the space that is left. Typing is given out key by key, so that the project always has what is on screen;
    /// the edits of one cell share a gesture, to be undone together.
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, sheet: &Sheet) -> Vec<(GridEdit, Option<Id>)> {
        let (table, mut edits, mut typed) = (sheet.table, Vec::new(), None);
        if table.columns.is_empty() {
            return Vec::new();
        }
        ui.input_mut(|input| _ = input.events.splice(0..0, self.typed_ahead.drain(..)));
        // One empty row at the end takes the next run.
        let rows = table.rows() + usize::from(sheet.editable);
        let last = [rows.saturating_sub(1), table.columns.len() - 1];
        (self.cursor, self.anchor) = (
            [0, 1].map(|axis| self.cursor[axis].min(last[axis])),
            [0, 1].map(|axis| self.anchor[axis].min(last[axis])),
        );
        let gutter = 20.0
            + 7.5 * (rows.max(10).ilog10() + 1) as f32
            + if sheet.editable { 18.0 } else { 0.0 };
        let widths = table.columns.iter().map(|column| {
            (7.6 * column.name_and_unit().0.chars().count() as f32 + 16.0).clamp(88.0, 200.0)
        });
        let edges: Vec<f32> = [gutter]
            .into_iter()
            .chain(widths)
            .scan(0.0, |edge, width| {
                *edge += width;
                Some(*edge)
            })
            .collect();

        ScrollArea::both()
            .id_salt(("grid", sheet.editable))
            .auto_shrink(false)
            .animated(false)
            .show_viewport(ui, |ui, viewport| {
                let origin = ui.cursor().min;
                let (_, whole) =
                    ui.allocate_space(vec2(edges[edges.len() - 1], HEADER + rows as f32 * ROW));
                let geometry = Geometry {
                    origin,
                    window: viewport.translate(origin.to_vec2()),
                    gutter,
                    edges,
                    rows,
                };
                let id = ui.scope_id().with("cells");
                let has_keys = sheet.editable && self.hold_focus(ui, id, table, last);
                let response = ui.interact(
                    whole.intersect(geometry.window),
                    id,
                    Sense::click_and_drag(),
                );
                response
                    .widget_info(|| WidgetInfo::labeled(Role::Grid, true, cx.lang.t("grid-name")));
                if has_keys {
                    self.take_keys(ui, cx, table, last, &mut edits);
                }
                self.take_pointer(ui, cx, sheet, &response, &geometry);
                if std::mem::take(&mut self.reveal) {
                    let cell = geometry.cell(Some(self.cursor[0]), self.cursor[1]);
                    ui.scroll_to_rect(
                        Rect::from_min_max(cell.min - vec2(gutter, HEADER), cell.max),
                        None,
                    );
                }
                edits.extend(paint::draw(ui, cx, sheet, &geometry, self).map(GridEdit::ToggleRow));
                typed = self.editor(ui, cx, table, &geometry, &response);
            });
        let gesture = Id::unique(("grid-typing", self.spells));
        edits
            .into_iter()
            .map(|edit| (edit, None))
            .chain(typed.map(|edit| (edit, Some(gesture))))
            .collect()
    }

    fn take_pointer(
        &mut self,
        ui: &Ui,
        cx: &Cx,
        sheet: &Sheet,
        response: &egui::Response,
        geometry: &Geometry,
    ) {
        let Some(at) = response.interact_pointer_pos().filter(|_| sheet.editable) else {
            return;
        };
        if ui
            .input(|input| input.pointer.press_origin())
            .unwrap_or(at)
            .x
            < geometry.window.left() + TICK_WIDTH
        {
            return;
        }
        let ([row, column], on_header) = (geometry.at(at), at.y < geometry.window.top() + HEADER);
        if ui.input(|input| input.pointer.primary_pressed()) {
            response.request_focus();
            self.tabbed_from = None;
            self.cursor = [if on_header { self.cursor[0] } else { row }, column];
            self.anchor = if ui.input(|input| input.modifiers.shift) {
                self.anchor
            } else {
                self.cursor
            };
        } else if response.dragged() {
            (self.cursor, self.reveal) = ([row, column], true);
        }
        match response.double_clicked() {
            true if on_header => self.rename_column(ui, sheet.table),
            true => self.amend_cell(ui, cx, sheet.table),
            false if response.clicked() && self.editing.is_none() => response.request_focus(),
            false => {}
        }
    }
}
