//! The text field that opens over a cell or a header.

use egui::text_edit::TextEditState;
use egui::{Event, Id, Key, Modifiers, Response, TextEdit, Ui};

use super::geometry::{Geometry, ROW_HEIGHT};
use super::keys::postpone_typing_after;
use super::{GridEdit, GridView, Position, cell_text};
use crate::table::{Cell, Column, Table};
use crate::ui::Cx;

const MAX_CHARACTERS: usize = 500;

/// What an editor is open over.
#[derive(Clone, Copy)]
enum Target {
    Header { column: usize },
    Cell(Position),
}

impl Target {
    /// What the table holds here, or `None` if the column is gone.
    fn content(self, table: &Table) -> Option<Cell> {
        match self {
            Self::Header { column } => {
                let column = table.columns.get(column)?;
                Some(column.name.as_str().into())
            }
            Self::Cell(Position { row, column }) => {
                let column = table.columns.get(column)?;
                Some(column.get(row).clone())
            }
        }
    }
}

/// How an editor was opened.
#[derive(Clone, Copy, PartialEq)]
enum Mode {
    /// With the old text in it. The left and right arrows move through that text.
    Amend,
    /// By typing over the cell. The left and right arrows leave it, as in a spreadsheet.
    Replace,
}

/// The key that closed an editor.
struct ClosingKey {
    key: Key,
    shift: bool,
}

/// An open text field.
pub(super) struct Editor {
    target: Target,
    mode: Mode,
    text: String,
    /// What Escape goes back to.
    before: Table,
    /// What the table holds at the target, unless something else has changed it.
    expected: Option<Cell>,
    /// The click that opened the field also counts as a click outside it, which takes its focus
    /// away. So it asks for the focus once more.
    just_opened: bool,
}

fn field_id() -> Id {
    Id::unique("grid-editor")
}

impl Editor {
    /// Whether the table was changed under it, as by an undo.
    pub(super) fn is_stale(&self, table: &Table) -> bool {
        self.expected.is_none() || self.expected != self.target.content(table)
    }

    fn is_closed_by(&self, key: Key, modifiers: Modifiers) -> bool {
        match key {
            Key::Enter | Key::Tab | Key::Escape => true,
            Key::ArrowUp | Key::ArrowDown => modifiers.is_none(),
            Key::ArrowLeft | Key::ArrowRight => modifiers.is_none() && self.mode == Mode::Replace,
            _ => false,
        }
    }

    /// Takes the first key that closes the editor out of `events`, and moves all typing after it
    /// to `later`.
    fn take_closing_key(
        &self,
        events: &mut Vec<Event>,
        later: &mut Vec<Event>,
    ) -> Option<ClosingKey> {
        for index in 0..events.len() {
            if let Event::Key {
                key,
                pressed: true,
                modifiers,
                ..
            } = events[index]
                && self.is_closed_by(key, modifiers)
            {
                postpone_typing_after(index, events, later);
                let shift = modifiers.shift;
                return Some(ClosingKey { key, shift });
            }
        }
        None
    }

    fn show_field(&mut self, ui: &mut Ui, cx: &Cx, geometry: &Geometry) -> Response {
        let rect = match self.target {
            Target::Header { column } => geometry.header(column),
            Target::Cell(position) => geometry.cell(position),
        };
        let field = TextEdit::singleline(&mut self.text)
            .id(field_id())
            .lock_focus(true)
            .char_limit(MAX_CHARACTERS);
        let response = ui
            .place(rect.with_max_y(rect.top() + ROW_HEIGHT), field)
            .accessible_name(cx.lang.t("grid-editor"));
        if std::mem::take(&mut self.just_opened) {
            response.request_focus();
        }
        response
    }

    /// Makes the edit that puts the typed text into the table, and from now on expects it there.
    fn commit(&mut self) -> GridEdit {
        match self.target {
            Target::Header { column } => {
                let name = self.text.trim();
                self.expected = Some(name.into());
                GridEdit::Rename {
                    column,
                    name: name.to_owned(),
                }
            }
            Target::Cell(Position { row, column }) => {
                let cell = Cell::typed(&self.text);
                self.expected = Some(cell.clone());
                let block = Table {
                    columns: vec![Column::new("", "", [cell])],
                };
                GridEdit::Overwrite { row, column, block }
            }
        }
    }
}

impl GridView {
    /// Opens the editor over the header of the cursor's column.
    pub fn rename_column(&mut self, ui: &Ui, table: &Table) {
        let column = self.cursor.column;
        let header = table.columns.get(column).map(Column::header);
        let text = header.unwrap_or_default();
        self.open_editor(ui, table, Target::Header { column }, Mode::Amend, text);
    }

    /// Opens the editor over the cursor's cell, with the cell's text in it.
    pub(super) fn amend_cell(&mut self, ui: &Ui, cx: &Cx, table: &Table) {
        let cell = table.columns[self.cursor.column].get(self.cursor.row);
        let text = cell_text(cell, cx.lang);
        self.open_editor(ui, table, Target::Cell(self.cursor), Mode::Amend, text);
    }

    /// Opens an empty editor over the cursor's cell.
    pub(super) fn replace_cell(&mut self, ui: &Ui, table: &Table) {
        let target = Target::Cell(self.cursor);
        self.open_editor(ui, table, target, Mode::Replace, String::new());
    }

    fn open_editor(&mut self, ui: &Ui, table: &Table, target: Target, mode: Mode, text: String) {
        self.editor = Some(Editor {
            target,
            mode,
            text,
            before: table.clone(),
            expected: target.content(table),
            just_opened: true,
        });
        self.anchor = self.cursor;
        self.scroll_to_cursor = true;
        self.editors_opened += 1;

        // Every editor has the same id, so egui must forget the state of the last one.
        ui.data_mut(|data| data.remove::<TextEditState>(field_id()));
        ui.memory_mut(|memory| memory.request_focus(field_id()));
    }

    pub(super) fn editor_has_focus(&self, ui: &Ui) -> bool {
        self.editor.is_some() && ui.memory(|memory| memory.has_focus(field_id()))
    }

    /// Shows the editor, if one is open, and returns what this frame's typing has changed.
    pub(super) fn show_editor(
        &mut self,
        ui: &mut Ui,
        cx: &Cx,
        table: &Table,
        geometry: &Geometry,
        grid: &Response,
    ) -> Option<GridEdit> {
        let has_keys =
            self.editor_has_focus(ui) || ui.input(|input| input.key_pressed(Key::Escape));
        let editor = self.editor.as_mut()?;
        let closing_key = if has_keys {
            ui.input_mut(|input| editor.take_closing_key(&mut input.events, &mut self.typed_ahead))
        } else {
            None
        };

        let field = editor.show_field(ui, cx, geometry);
        let edit = if field.changed() {
            Some(editor.commit())
        } else {
            None
        };
        if closing_key.is_none() && field.has_focus() {
            return edit;
        }

        let closed = self.editor.take()?;
        ui.ctx().request_repaint();
        let Some(ClosingKey { key, shift }) = closing_key else {
            // The focus went to another widget, which keeps it.
            return edit;
        };
        grid.request_focus();
        if key == Key::Escape {
            return Some(GridEdit::Restore(closed.before));
        }
        if let Target::Cell(_) = closed.target {
            // The edit may add a row, so the rows have no end here.
            let last = Position {
                row: usize::MAX,
                column: table.columns.len() - 1,
            };
            let modifiers = Modifiers {
                shift,
                ..Modifiers::NONE
            };
            self.move_cursor(key, modifiers, last);
        }
        edit
    }
}
