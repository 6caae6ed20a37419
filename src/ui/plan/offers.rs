//! The data that would change an operation's answer. It is offered, and never taken unasked.

use egui::Ui;

use crate::project::{Project, update};
use crate::text::tr;
use crate::ui::{Cx, widgets};

/// Shows the offers that concern the project's operation with this index. One that is taken serves the whole project.
pub fn show(ui: &mut Ui, cx: &mut Cx, project: &Project, index: usize) {
    let Some(operation) = project.operations.get(index) else {
        return;
    };
    let lang = cx.lang;

    if update::is_outdated(operation) {
        ui.add_space(4.0);
        let label = lang.t("plan-update");
        if ui
            .button(label)
            .on_hover_text(lang.t("plan-update-hint"))
            .clicked()
        {
            cx.edit(label, None, update::update_outdated);
        }
        widgets::small_print(ui, lang.t("plan-update-reason"));
    }

    let mut records = cx.library.observations_of(operation);
    records.retain(|record| !operation.observations.contains(record));
    if !records.is_empty() {
        let label = tr!(lang, "record-from-library", count = records.len());
        if ui.button(&label).clicked() {
            cx.edit(label, None, move |project| {
                project.add_observations(&records)
            });
        }
    }
}
