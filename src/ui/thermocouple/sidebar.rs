//! The steps of the wizard, the project's calibrations, and the ways to use them.

use std::sync::Arc;

use egui::Ui;

use super::{Page, Step};
use crate::text::Lang;
use crate::thermocouple::{Calibration, Run};
use crate::ui::{Cx, widgets};

pub fn step_name(lang: Lang, step: Step) -> String {
    format!("{}. {}", step as usize + 1, lang.of("step", step.id()))
}

/// Says whether the user asks to start afresh.
pub fn show(ui: &mut Ui, cx: &Cx, page: &mut Page, run: &Run, calibrations: &[Arc<Calibration>]) -> bool {
    let lang = cx.lang;
    let mut row = |ui: &mut Ui, target: Page, name: &str| {
        if widgets::list_row(ui, *page == target, name).clicked() {
            *page = target;
        }
    };
    widgets::section(ui, lang.t("wizard-title"));
    Step::ALL.into_iter().for_each(|step| row(ui, Page::Step(step), &step_name(lang, step)));
    let afresh = ui.add_enabled(!run.points.is_empty(), egui::Button::new(lang.t("wizard-clear"))).clicked();
    widgets::section(ui, lang.t("wizard-use"));
    row(ui, Page::Measure, lang.t("measure-title"));
    row(ui, Page::Trial, lang.t("pass-title"));
    widgets::section(ui, lang.t("wizard-saved"));
    for (index, calibration) in calibrations.iter().enumerate() {
        row(ui, Page::Saved(index), &lang.pair(&calibration.run.setup));
    }
    if calibrations.is_empty() {
        widgets::small_print(ui, lang.t("wizard-none-saved"));
    }
    afresh
}
