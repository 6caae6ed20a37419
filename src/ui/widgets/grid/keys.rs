//! The keyboard and the clipboard, while the grid has the focus.

use egui::{Event, EventFilter, FocusDirection, Id, Key, Ui};

use super::{GridEdit, GridView};
use crate::table::{self, Table};
use crate::text::Lang;
use crate::ui::Cx;

const PAGE: isize = 20;

pub(super) fn is_typing(event: &Event) -> bool {
    matches!(event, Event::Key { .. } | Event::Text(_) | Event::Paste(_))
}

/// So that an editor, which is drawn later in the frame, does not act on the same keys again.
fn use_up(ui: &Ui, count: usize) {
    ui.input_mut(|input| {
        input
            .events
            .extract_if(..count, |event| is_typing(event))
            .for_each(drop)
    });
}

impl GridView {
    /// Keeps Tab and the arrows from moving the focus, but for a Tab out of the first or the last cell.
    /// Says whether the keys are for the cells, and not for an editor or another widget.
    pub(super) fn hold_focus(
        &mut self,
        ui: &Ui,
        grid: Id,
        table: &Table,
        last: [usize; 2],
    ) -> bool {
        let in_editor = self.editor_has_focus(ui);
        if self
            .editing
            .take_if(|editing| editing.is_stale(table))
            .is_some()
            && in_editor
        {
            ui.memory_mut(|memory| memory.request_focus(grid));
        }
        let in_cells = self.editing.is_none() && ui.memory(|memory| memory.has_focus(grid));
        let end = if ui.input(|input| input.modifiers.shift) {
            [0, 0]
        } else {
            last
        };
        let leaves =
            in_cells && self.cursor == end && ui.input(|input| input.key_pressed(Key::Tab));
        if (in_editor || in_cells) && !leaves {
            ui.memory_mut(|memory| {
                let kept = EventFilter {
                    horizontal_arrows: true,
                    vertical_arrows: true,
                    escape: true,
                    ..EventFilter::default()
                };
                memory.set_focus_lock_filter(grid, kept);
                memory.move_focus(FocusDirection::None);
            });
        }
        in_cells && !leaves
    }

    pub(super) fn take_keys(
        &mut self,
        ui: &Ui,
        cx: &Cx,
        table: &Table,
        last: [usize; 2],
        edits: &mut Vec<GridEdit>,
    ) {
        for (place, event) in ui
            .input(|input| input.events.clone())
            .into_iter()
            .enumerate()
        {
            let [rows, columns] = self.selection(table);
            match event {
                Event::Key {
                    key, pressed: true, ..
                } if key == Key::F2 || (key == Key::Enter && self.tabbed_from.is_none()) => {
                    use_up(ui, place + 1);
                    return self.amend_cell(ui, cx, table);
                }
                Event::Key {
                    key: Key::Escape,
                    pressed: true,
                    ..
                } => {
                    return ui.memory_mut(|memory| {
                        memory
                            .focused()
                            .into_iter()
                            .for_each(|id| memory.surrender_focus(id))
                    });
                }
                Event::Key {
                    key: Key::Delete | Key::Backspace,
                    pressed: true,
                    ..
                } => edits.push(GridEdit::Clear(rows, columns)),
                Event::Key {
                    key: Key::A,
                    pressed: true,
                    modifiers,
                    ..
                } if modifiers.command => (self.anchor, self.cursor) = (last, [0, 0]),
                Event::Key {
                    key,
                    pressed: true,
                    modifiers,
                    ..
                } => self.step(key, modifiers, last),
                Event::Text(text) if text == " " => edits.push(GridEdit::ToggleRow(self.cursor[0])),
                // The editor takes the typed text for itself.
                Event::Text(_) => {
                    use_up(ui, place);
                    return self.begin(ui, table, Some(self.cursor[0]), None);
                }
                Event::Copy | Event::Cut => {
                    ui.ctx().copy_text(table.copied(
                        rows.clone(),
                        columns.clone(),
                        cx.lang == Lang::RU,
                    ));
                    edits.extend((event == Event::Cut).then_some(GridEdit::Clear(rows, columns)));
                }
                Event::Paste(text) => {
                    let corner = [0, 1].map(|axis| self.cursor[axis].min(self.anchor[axis]));
                    edits.push(
                        table::paste(&text)
                            .and_then(|block| table.has_room(corner, &block).map(|()| block))
                            .map_or_else(GridEdit::Refused, |block| {
                                GridEdit::Overwrite(corner, block)
                            }),
                    );
                    // The rest wait for the table that the paste makes.
                    ui.input_mut(|input| {
                        self.typed_ahead.extend(
                            input
                                .events
                                .extract_if(place.., |event| is_typing(event))
                                .skip(1),
                        )
                    });
                    return ui.ctx().request_repaint();
                }
                _ => {}
            }
        }
    }

    /// Along the row, and on from its end to the next.
    fn tab(&mut self, back: bool, last: [usize; 2]) {
        let ([row, column], began) = (self.cursor, self.tabbed_from);
        self.go_to(match back {
            false if column < last[1] => [row, column + 1],
            false if row < last[0] => [row + 1, 0],
            true if column > 0 => [row, column - 1],
            true if row > 0 => [row - 1, last[1]],
            _ => self.cursor,
        });
        self.tabbed_from = began
            .or((!back).then_some(column))
            .filter(|_| self.cursor[0] == row);
    }

    pub(super) fn step(&mut self, key: Key, modifiers: egui::Modifiers, last: [usize; 2]) {
        let far = if modifiers.command { isize::MAX } else { 1 };
        let step = match key {
            Key::Tab => return self.tab(modifiers.shift, last),
            Key::Enter => {
                let row =
                    self.cursor[0].saturating_add_signed(if modifiers.shift { -1 } else { 1 });
                return self.go_to([
                    row.min(last[0]),
                    self.tabbed_from.unwrap_or(self.cursor[1]).min(last[1]),
                ]);
            }
            Key::ArrowUp => [-far, 0],
            Key::ArrowDown => [far, 0],
            Key::ArrowLeft => [0, -far],
            Key::ArrowRight => [0, far],
            Key::PageUp => [-PAGE, 0],
            Key::PageDown => [PAGE, 0],
            Key::Home => [0, -isize::MAX],
            Key::End => [0, isize::MAX],
            _ => return,
        };
        let anchor = self.anchor;
        self.go_to([0, 1].map(|axis| {
            self.cursor[axis]
                .saturating_add_signed(step[axis])
                .min(last[axis])
        }));
        if modifiers.shift {
            self.anchor = anchor;
        }
    }
}
