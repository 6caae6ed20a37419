//! An experiment from a table.

use egui::Ui;

use super::{Page, Turn};
use crate::bilingual::Bilingual;
use crate::project::Project;
use crate::project::experiment::make;
use crate::ui::Cx;
use crate::ui::widgets::TablePreview;

impl Page for TablePreview {
    fn title(&self) -> &'static str {
        "import-title"
    }

    fn width(&self) -> f32 {
        860.0
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, _: &Project) -> Turn {
        let stopped = TablePreview::show(self, ui, cx, 260.0);
        let make = self
            .import()
            .map(|import| || make::from_table(Bilingual::same(&self.name), import.table.clone()));
        let turn = super::conclude(ui, cx, cx.lang.t("import-accept"), make);
        if stopped { Turn::Closed } else { turn }
    }
}
