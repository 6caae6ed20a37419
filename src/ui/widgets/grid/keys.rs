//! The keyboard and the clipboard, while the grid has the focus.

use egui::{Event, EventFilter, Key, Response, Ui};

use super::{GridEdit, GridView, written};
use crate::table::{self, Table};
use crate::text::Lang;
use crate::ui::Cx;

const PAGE: isize = 20;

impl GridView {
    pub(super) fn take_keys(
        &mut self,
        ui: &Ui,
        cx: &Cx,
        table: &Table,
        grid: &Response,
        last: [usize; 2],
        edits: &mut Vec<GridEdit>,
    ) {
        let arrows = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..EventFilter::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(grid.id, arrows));
        for event in ui.input(|input| input.events.clone()) {
            let [rows, columns] = self.selection(table);
            match event {
                Event::Key { key: Key::Enter | Key::F2, pressed: true, .. } => {
                    // The editor would take the same Enter as the end of editing.
                    ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, Key::Enter));
                    return self.begin(
                        ui,
                        Some(self.cursor[0]),
                        written(table.columns[self.cursor[1]].get(self.cursor[0]), cx.lang),
                    );
                }
                Event::Key { key: Key::Delete | Key::Backspace, pressed: true, .. } => {
                    edits.push(GridEdit::Clear(rows, columns))
                }
                Event::Key { key: Key::A, pressed: true, modifiers, .. } if modifiers.command => {
                    (self.anchor, self.cursor) = (last, [0, 0])
                }
                Event::Key { key, pressed: true, modifiers, .. } => self.step(key, modifiers, last),
                Event::Text(text) if text == " " => edits.push(GridEdit::ToggleRow(self.cursor[0])),
                // The editor is drawn later in this frame, and takes the typed text for itself.
                Event::Text(_) => return self.begin(ui, Some(self.cursor[0]), String::new()),
                Event::Copy | Event::Cut => {
                    ui.ctx().copy_text(table.copied(rows.clone(), columns.clone(), cx.lang == Lang::Ru));
                    edits.extend((event == Event::Cut).then_some(GridEdit::Clear(rows, columns)));
                }
                Event::Paste(text) => {
                    let corner = [0, 1].map(|axis| self.cursor[axis].min(self.anchor[axis]));
                    edits.push(
                        table::paste(&text).map_or_else(GridEdit::Refused, |block| GridEdit::Overwrite(corner, block)),
                    );
                    ui.input_mut(|input| input.events.retain(|event| !matches!(event, Event::Paste(_))));
                }
                _ => {}
            }
        }
    }

    fn step(&mut self, key: Key, modifiers: egui::Modifiers, last: [usize; 2]) {
        let far = if modifiers.command { isize::MAX } else { 1 };
        let step = match key {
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
        self.go_to([0, 1].map(|axis| self.cursor[axis].saturating_add_signed(step[axis]).min(last[axis])));
        if modifiers.shift {
            self.anchor = anchor;
        }
    }
}
