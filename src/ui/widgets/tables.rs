//! Tables of results.

use egui::{Align, Grid, Label, Layout, Response, RichText, Ui};

use crate::ui::theme;

const COLUMN_GAP: f32 = 18.0;

/// A cell whose text is set to the right, so that the figures of a column line up.
pub fn number_cell(ui: &mut Ui, text: impl Into<RichText>) -> Response {
    let cell = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        ui.add(Label::new(text.into()).extend())
    });
    cell.inner
}

/// A table whose first row is the heading, and whose first column names the rows.
pub fn text_table(ui: &mut Ui, id: &str, rows: &[Vec<String>]) {
    let grid = Grid::new(id)
        .striped(true)
        .spacing([COLUMN_GAP, 0.0])
        .min_row_height(theme::LINE);
    grid.show(ui, |ui| {
        for (row_index, row) in rows.iter().enumerate() {
            for (column_index, cell) in row.iter().enumerate() {
                let mut text = RichText::new(cell);
                if row_index == 0 {
                    text = text.weak();
                }
                if column_index == 0 {
                    ui.label(text);
                } else {
                    number_cell(ui, text);
                }
            }
            ui.end_row();
        }
    });
}
