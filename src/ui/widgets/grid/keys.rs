//! The keyboard and the clipboard, while the grid has the focus.

use egui::{Event, EventFilter, FocusDirection, Id, Key, Modifiers, Ui};

use super::{GridData, GridEdit, GridView, Position};
use crate::table::{self, Table};
use crate::text::Lang;
use crate::ui::Cx;

/// How far Page Up and Page Down move the cursor.
const ROWS_PER_PAGE: isize = 20;

/// A move that is longer than any table, and so stops at its edge.
const TO_THE_EDGE: isize = isize::MAX;

impl GridView {
    /// Keeps Tab and the arrows from moving the focus, except for a Tab out of the first or the
    /// last cell. Returns whether the keys are for the cells, and not for an editor or another
    /// widget.
    pub(super) fn hold_focus(&mut self, ui: &Ui, grid: Id, sheet: &GridData) -> bool {
        let in_editor = self.editor_has_focus(ui);
        let stale_editor = self.editor.take_if(|editor| editor.is_stale(sheet.table));
        if stale_editor.is_some() && in_editor {
            ui.memory_mut(|memory| memory.request_focus(grid));
        }

        let in_cells = self.editor.is_none() && ui.memory(|memory| memory.has_focus(grid));
        let exit = if ui.input(|input| input.modifiers.shift) {
            Position::FIRST
        } else {
            sheet.last_cell()
        };
        if in_cells && self.cursor == exit && ui.input(|input| input.key_pressed(Key::Tab)) {
            return false;
        }

        if in_editor || in_cells {
            let kept_keys = EventFilter {
                horizontal_arrows: true,
                vertical_arrows: true,
                escape: true,
                ..EventFilter::default()
            };
            ui.memory_mut(|memory| {
                memory.set_focus_lock_filter(grid, kept_keys);
                memory.move_focus(FocusDirection::None);
            });
        }
        in_cells
    }

    /// Acts on this frame's events in order, up to one that opens the editor, leaves the grid or
    /// pastes.
    pub(super) fn handle_keys(
        &mut self,
        ui: &Ui,
        cx: &Cx,
        sheet: &GridData,
        edits: &mut Vec<GridEdit>,
    ) {
        let table = sheet.table;
        let events = ui.input(|input| input.events.clone());
        for (index, event) in events.into_iter().enumerate() {
            match event {
                Event::Key {
                    key,
                    pressed: true,
                    modifiers,
                    ..
                } => match key {
                    _ if self.opens_editor(key) => {
                        discard_typing_before(ui, index + 1);
                        self.amend_cell(ui, cx, table);
                        return;
                    }
                    Key::Escape => {
                        surrender_focus(ui);
                        return;
                    }
                    Key::Delete | Key::Backspace => {
                        edits.push(GridEdit::Clear(self.selection(table)))
                    }
                    Key::A if modifiers.command => self.select_all(sheet),
                    _ => self.move_cursor(key, modifiers, sheet.last_cell()),
                },
                Event::Text(text) if text == " " => {
                    edits.push(GridEdit::ToggleRow(self.cursor.row))
                }
                Event::Text(_) => {
                    // This event stays, for the editor to take as its first letter.
                    discard_typing_before(ui, index);
                    self.replace_cell(ui, table);
                    return;
                }
                Event::Copy => self.copy(ui, cx, table),
                Event::Cut => {
                    self.copy(ui, cx, table);
                    edits.push(GridEdit::Clear(self.selection(table)));
                }
                Event::Paste(text) => {
                    edits.push(self.paste(&text, table));
                    // The rest must wait for the table that the paste makes.
                    ui.input_mut(|input| {
                        postpone_typing_after(index, &mut input.events, &mut self.typed_ahead);
                    });
                    ui.ctx().request_repaint();
                    return;
                }
                _ => {}
            }
        }
    }

    /// After a series of Tabs, Enter goes to the next row instead.
    fn opens_editor(&self, key: Key) -> bool {
        key == Key::F2 || (key == Key::Enter && self.tabbed_from.is_none())
    }

    fn select_all(&mut self, sheet: &GridData) {
        self.cursor = Position::FIRST;
        self.anchor = sheet.last_cell();
    }

    fn copy(&self, ui: &Ui, cx: &Cx, table: &Table) {
        let selection = self.selection(table);
        let decimal_comma = cx.lang == Lang::RU;
        let text = table.copied(selection.rows, selection.columns, decimal_comma);
        ui.ctx().copy_text(text);
    }

    /// The pasted cells start at the top left corner of the selection.
    fn paste(&self, text: &str, table: &Table) -> GridEdit {
        let Position { row, column } = self.cursor.min(self.anchor);
        let block = match table::paste(text) {
            Ok(block) => block,
            Err(fault) => return GridEdit::Refused(fault),
        };
        match table.check_room([row, column], &block) {
            Ok(()) => GridEdit::Overwrite { row, column, block },
            Err(fault) => GridEdit::Refused(fault),
        }
    }

    /// Moves the cursor as a spreadsheet does for this key, but not past `last`.
    pub(super) fn move_cursor(&mut self, key: Key, modifiers: Modifiers, last: Position) {
        let distance = if modifiers.command { TO_THE_EDGE } else { 1 };
        let mut down = 0;
        let mut right = 0;
        match key {
            Key::Tab if modifiers.shift => return self.tab_back(last),
            Key::Tab => return self.tab_forward(last),
            Key::Enter => return self.enter(modifiers, last),
            Key::ArrowUp => down = -distance,
            Key::ArrowDown => down = distance,
            Key::ArrowLeft => right = -distance,
            Key::ArrowRight => right = distance,
            Key::PageUp => down = -ROWS_PER_PAGE,
            Key::PageDown => down = ROWS_PER_PAGE,
            Key::Home => right = -TO_THE_EDGE,
            Key::End => right = TO_THE_EDGE,
            _ => return,
        }

        let anchor = self.anchor;
        let row = self.cursor.row.saturating_add_signed(down);
        let column = self.cursor.column.saturating_add_signed(right);
        self.go_to(row.min(last.row), column.min(last.column));
        if modifiers.shift {
            self.anchor = anchor;
        }
    }

    /// Goes along the row, and from its end to the start of the next.
    fn tab_forward(&mut self, last: Position) {
        let Position { row, column } = self.cursor;
        let series_began = self.tabbed_from.unwrap_or(column);
        if column < last.column {
            self.go_to(row, column + 1);
        } else if row < last.row {
            self.go_to(row + 1, 0);
        } else {
            self.go_to(row, column);
        }
        if self.cursor.row == row {
            self.tabbed_from = Some(series_began);
        }
    }

    /// Goes the other way. It continues a series of Tabs, but does not begin one.
    fn tab_back(&mut self, last: Position) {
        let Position { row, column } = self.cursor;
        let series_began = self.tabbed_from;
        if column > 0 {
            self.go_to(row, column - 1);
        } else if row > 0 {
            self.go_to(row - 1, last.column);
        } else {
            self.go_to(row, column);
        }
        if self.cursor.row == row {
            self.tabbed_from = series_began;
        }
    }

    /// Goes down a row, or up with Shift, and back to the column where a series of Tabs began.
    fn enter(&mut self, modifiers: Modifiers, last: Position) {
        let down = if modifiers.shift { -1 } else { 1 };
        let row = self.cursor.row.saturating_add_signed(down);
        let column = self.tabbed_from.unwrap_or(self.cursor.column);
        self.go_to(row.min(last.row), column.min(last.column));
    }
}

fn is_typing(event: &Event) -> bool {
    matches!(event, Event::Key { .. } | Event::Text(_) | Event::Paste(_))
}

/// Drops the keys before the event at `index`, so that an editor, which is drawn later in the
/// frame, does not act on them again.
fn discard_typing_before(ui: &Ui, index: usize) {
    ui.input_mut(|input| {
        let later = input.events.split_off(index);
        input.events.retain(|event| !is_typing(event));
        input.events.extend(later);
    });
}

/// Drops the key or paste at `index`, and moves all typing after it from `events` to `later`.
pub(super) fn postpone_typing_after(index: usize, events: &mut Vec<Event>, later: &mut Vec<Event>) {
    let typing = events.extract_if(index.., |event| is_typing(event));
    later.extend(typing.skip(1));
}

fn surrender_focus(ui: &Ui) {
    ui.memory_mut(|memory| {
        if let Some(focused) = memory.focused() {
            memory.surrender_focus(focused);
        }
    });
}
