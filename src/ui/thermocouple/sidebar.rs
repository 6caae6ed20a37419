//! The steps of the wizard, the project's calibrations, and the ways to use them.

use std::sync::Arc;

use egui::{Align, Button, Layout, Ui, vec2};

use super::{Page, Step};
use crate::text::Lang;
use crate::thermocouple::{Calibration, Run};
use crate::ui::{Cx, widgets};

pub fn step_name(lang: Lang, step: Step) -> String {
    format!("{}. {}", step as usize + 1, lang.of("step", step.id()))
}

/// Says whether the user asks to start afresh.
pub fn show(
    ui: &mut Ui,
    cx: &Cx,
    page: &mut Page,
    run: &Run,
    calibrations: &[Arc<Calibration>],
) -> bool {
    let lang = cx.lang;
    let mut row = |ui: &mut Ui, target: Page, name: &str| {
        let row = widgets::list_row(ui, *page == target, name);
        if (if matches!(target, Page::Saved(_)) {
            row.on_hover_text(name)
        } else {
            row
        })
        .clicked()
        {
            *page = target;
        }
    };
    widgets::section(ui, lang.t("wizard-title"));
    Step::ALL
        .into_iter()
        .for_each(|step| row(ui, Page::Step(step), &step_name(lang, step)));
    let afresh = ui
        .add_enabled(!run.points.is_empty(), Button::new(lang.t("wizard-clear")))
        .clicked();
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

/// Gives the step to go to. Going on from the last one gives that same step.
pub fn back_and_next(ui: &mut Ui, lang: Lang, step: Step, may_go_on: bool) -> Option<Step> {
    let (place, button) = (step as usize, |key| {
        Button::new(lang.t(key)).min_size(vec2(84.0, 26.0))
    });
    ui.add_space(4.0);
    let row = ui.allocate_ui_with_layout(
        vec2(ui.available_width(), 26.0),
        Layout::right_to_left(Align::Center),
        |ui| {
            let next = button(if step == Step::Save {
                "wizard-save"
            } else {
                "wizard-next"
            })
            .fill(ui.visuals().selection.bg_fill);
            let next = ui
                .add_enabled(may_go_on, next)
                .clicked()
                .then(|| Step::ALL.get(place + 1).copied().unwrap_or(step));
            next.or(ui
                .add_enabled(place > 0, button("wizard-back"))
                .clicked()
                .then(|| Step::ALL[place - 1]))
        },
    );
    row.inner
}
