//! Tables of results.

use egui::{Align, Grid, Label, Layout, Response, RichText, Ui};

/// Set to the right of its cell, so that the figures of a column line up.
pub fn number_cell(ui: &mut Ui, text: impl Into<RichText>) -> Response {
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        ui.add(Label::new(text.into()).extend())
    })
    .inner
}

/// The first row is the heading, and the first column names the rows.
pub fn text_table(ui: &mut Ui, id: &str, rows: &[Vec<String>]) {
    Grid::new(id)
        .striped(true)
        .spacing([18.0, 0.0])
        .min_row_height(crate::ui::theme::LINE)
        .show(ui, |ui| {
            for (index, row) in rows.iter().enumerate() {
                let mut cells = row.iter().map(|cell| {
                    if index == 0 {
                        RichText::new(cell).weak()
                    } else {
                        RichText::new(cell)
                    }
                });
                cells.next().into_iter().for_each(|name| _ = ui.label(name));
                cells.for_each(|cell| _ = number_cell(ui, cell));
                ui.end_row();
            }
        });
}
