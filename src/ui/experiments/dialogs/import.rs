//! Makes an experiment from a table that was pasted or read from a file.

use egui::Ui;

use super::page::{self, Page, Status};
use crate::bilingual::Bilingual;
use crate::project::Project;
use crate::project::experiment::make;
use crate::ui::Cx;
use crate::ui::widgets::TablePreview;

/// The height, in points, that the preview leaves for the rest of the dialog.
const RESERVED_HEIGHT: f32 = 260.0;

impl Page for TablePreview {
    fn title_key(&self) -> &'static str {
        "import-title"
    }

    fn width(&self) -> f32 {
        860.0
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, _: &Project) -> Status {
        let reading_stopped = TablePreview::show(self, ui, cx, RESERVED_HEIGHT);

        let make = self
            .import()
            .map(|import| || make::from_table(Bilingual::same(&self.name), import.table.clone()));
        let status = page::make_or_cancel(ui, cx, cx.lang.t("import-accept"), make);
        if reading_stopped {
            Status::Closed
        } else {
            status
        }
    }
}
