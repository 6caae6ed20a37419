//! The field that opens over a cell or a header.

use egui::{Event, Id, Key, Response, TextEdit, Ui};

use super::keys::is_typing;
use super::{Geometry, GridEdit, GridView, ROW, written};
use crate::table::{Cell, Column, Table};
use crate::ui::Cx;

pub(super) struct Editing {
    /// `None` for the header.
    row: Option<usize>,
    column: usize,
    text: String,
    /// It was opened by typing over the cell, so the left and right arrows leave it, as in a spreadsheet.
    replaces: bool,
    /// What Escape goes back to.
    before: Table,
    /// What the table holds here, unless something else has changed it.
    expected: Option<Cell>,
    /// The click that began the editing also counts as a click outside the field, which takes its focus away.
    just_begun: bool,
}

fn field_id() -> Id {
    Id::unique("grid-editor")
}

fn content(table: &Table, row: Option<usize>, column: usize) -> Option<Cell> {
    let column = table.columns.get(column)?;
    Some(row.map_or_else(
        || column.name.as_str().into(),
        |row| column.get(row).clone(),
    ))
}

impl Editing {
    /// Whether the table was changed under it, as by an undo.
    pub(super) fn is_stale(&self, table: &Table) -> bool {
        self.expected.is_none() || self.expected != content(table, self.row, self.column)
    }

    /// Takes the first key that ends the editing out of the events, and all typing after it.
    fn take_ending(&self, events: &mut Vec<Event>, later: &mut Vec<Event>) -> Option<(Key, bool)> {
        let (place, key, shift) = events.iter().enumerate().find_map(|(place, event)| {
            let Event::Key {
                key,
                pressed: true,
                modifiers,
                ..
            } = event
            else {
                return None;
            };
            let ends = match key {
                Key::Enter | Key::Tab | Key::Escape => true,
                Key::ArrowUp | Key::ArrowDown => modifiers.is_none(),
                Key::ArrowLeft | Key::ArrowRight => modifiers.is_none() && self.replaces,
                _ => false,
            };
            ends.then_some((place, *key, modifiers.shift))
        })?;
        later.extend(events.extract_if(place.., |event| is_typing(event)).skip(1));
        Some((key, shift))
    }

    fn edit(&mut self) -> GridEdit {
        let Some(row) = self.row else {
            self.expected = Some(self.text.trim().into());
            return GridEdit::Rename(self.column, self.text.trim().to_owned());
        };
        let cell = self.expected.insert(Cell::typed(&self.text)).clone();
        GridEdit::Overwrite(
            [row, self.column],
            Table {
                columns: vec![Column::new("", "", [cell])],
            },
        )
    }
}

impl GridView {
    pub fn rename_column(&mut self, ui: &Ui, table: &Table) {
        let text = table
            .columns
            .get(self.cursor[1])
            .map(|column| column.header())
            .unwrap_or_default();
        self.begin(ui, table, None, Some(text));
    }

    pub(super) fn amend_cell(&mut self, ui: &Ui, cx: &Cx, table: &Table) {
        let [row, column] = self.cursor;
        self.begin(
            ui,
            table,
            Some(row),
            Some(written(table.columns[column].get(row), cx.lang)),
        );
    }

    /// With no text to amend, what is typed replaces the cell.
    pub(super) fn begin(
        &mut self,
        ui: &Ui,
        table: &Table,
        row: Option<usize>,
        text: Option<String>,
    ) {
        let column = self.cursor[1];
        self.editing = Some(Editing {
            row,
            column,
            replaces: text.is_none(),
            text: text.unwrap_or_default(),
            before: table.clone(),
            expected: content(table, row, column),
            just_begun: true,
        });
        (self.anchor, self.reveal, self.spells) = (self.cursor, true, self.spells + 1);
        ui.data_mut(|data| data.remove::<egui::text_edit::TextEditState>(field_id()));
        ui.memory_mut(|memory| memory.request_focus(field_id()));
    }

    pub(super) fn editor_has_focus(&self, ui: &Ui) -> bool {
        self.editing.is_some() && ui.memory(|memory| memory.has_focus(field_id()))
    }

    pub(super) fn editor(
        &mut self,
        ui: &mut Ui,
        cx: &Cx,
        table: &Table,
        geometry: &Geometry,
        grid: &Response,
    ) -> Option<GridEdit> {
        let has_keys =
            self.editor_has_focus(ui) || ui.input(|input| input.key_pressed(Key::Escape));
        let editing = self.editing.as_mut()?;
        let take_ending =
            || ui.input_mut(|input| editing.take_ending(&mut input.events, &mut self.typed_ahead));
        let ending = has_keys.then(take_ending).flatten();
        let cell = geometry.cell(editing.row, editing.column);
        let field = TextEdit::singleline(&mut editing.text)
            .id(field_id())
            .lock_focus(true)
            .char_limit(500);
        let field = ui
            .place(cell.with_max_y(cell.top() + ROW), field)
            .accessible_name(cx.lang.t("grid-editor"));
        if std::mem::take(&mut editing.just_begun) {
            field.request_focus();
        }
        let edit = field.changed().then(|| editing.edit());
        if ending.is_none() && field.has_focus() {
            return edit;
        }
        let Editing { row, before, .. } = self.editing.take()?;
        ui.ctx().request_repaint();
        let Some((key, shift)) = ending else {
            return edit;
        };
        grid.request_focus();
        if key == Key::Escape {
            return Some(GridEdit::Restore(before));
        }
        if row.is_some() {
            // The edit may add a row, so the rows have no end here.
            let modifiers = egui::Modifiers {
                shift,
                ..egui::Modifiers::NONE
            };
            self.step(key, modifiers, [usize::MAX, table.columns.len() - 1]);
        }
        edit
    }
}
