//! The list of pages: the wizard's steps, the ways to use a calibration, and the project's calibrations.

use std::sync::Arc;

use egui::{Button, Response, Ui};
use strum::VariantArray;

use super::{Page, Step};
use crate::thermocouple::{Calibration, Run};
use crate::ui::{Cx, widgets};

/// Shows the list, and says whether the user asks to start afresh.
pub fn show(
    ui: &mut Ui,
    cx: &Cx,
    page: &mut Page,
    run: &Run,
    calibrations: &[Arc<Calibration>],
) -> bool {
    let lang = cx.lang;

    widgets::section(ui, lang.t("wizard-title"));
    for &step in Step::VARIANTS {
        page_row(ui, page, Page::Step(step), &step.title(lang));
    }
    let has_points = !run.points.is_empty();
    let start_afresh = ui.add_enabled(has_points, Button::new(lang.t("wizard-clear")));

    widgets::section(ui, lang.t("wizard-use"));
    page_row(ui, page, Page::Measure, lang.t("measure-title"));
    page_row(ui, page, Page::Trial, lang.t("pass-title"));

    widgets::section(ui, lang.t("wizard-saved"));
    for (index, calibration) in calibrations.iter().enumerate() {
        // The name is often too long for the panel, so it is shown whole on hover.
        let name = lang.pair(&calibration.run.setup);
        page_row(ui, page, Page::Saved(index), &name).on_hover_text(&name);
    }
    if calibrations.is_empty() {
        widgets::small_print(ui, lang.t("wizard-none-saved"));
    }

    start_afresh.clicked()
}

/// Shows a row that goes to `target` when it is clicked.
fn page_row(ui: &mut Ui, page: &mut Page, target: Page, name: &str) -> Response {
    let row = widgets::list_row(ui, *page == target, name);
    if row.clicked() {
        *page = target;
    }
    row
}
