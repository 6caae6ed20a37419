//! Clicks and drags in the grid.

use egui::{Response, Ui};

use super::GridView;
use super::geometry::{Geometry, HEADER_HEIGHT};
use crate::table::Table;
use crate::ui::Cx;

/// A press within this many points of the left edge is meant for a row's tick.
const TICK_STRIP_WIDTH: f32 = 22.0;

impl GridView {
    /// A press moves the cursor, a drag selects, and a double click opens the editor.
    pub(super) fn handle_pointer(
        &mut self,
        ui: &Ui,
        cx: &Cx,
        table: &Table,
        response: &Response,
        geometry: &Geometry,
    ) {
        let Some(pointer) = response.interact_pointer_pos() else {
            return;
        };
        let pressed_at = ui.input(|input| input.pointer.press_origin());
        if pressed_at.unwrap_or(pointer).x < geometry.window.left() + TICK_STRIP_WIDTH {
            return;
        }

        let position = geometry.position_at(pointer);
        let on_header = pointer.y < geometry.window.top() + HEADER_HEIGHT;
        if ui.input(|input| input.pointer.primary_pressed()) {
            response.request_focus();
            self.tabbed_from = None;
            self.cursor.column = position.column;
            if !on_header {
                self.cursor.row = position.row;
            }
            if !ui.input(|input| input.modifiers.shift) {
                self.anchor = self.cursor;
            }
        } else if response.dragged() {
            self.cursor = position;
            self.scroll_to_cursor = true;
        }

        if response.double_clicked() {
            if on_header {
                self.rename_column(ui, table);
            } else {
                self.amend_cell(ui, cx, table);
            }
        } else if response.clicked() && self.editor.is_none() {
            response.request_focus();
        }
    }
}
