//! The list of the passes that an operation's allowance is split into.

use egui::{ScrollArea, Ui};

use super::shown::ShownPass;
use crate::ui::{Cx, widgets};

/// The height beyond which the list scrolls, in points.
const MAX_HEIGHT: f32 = 116.0;

/// Shows each pass with its cutting time, and returns the index of the one that was clicked.
pub fn show(ui: &mut Ui, cx: &Cx, shown: &ShownPass) -> Option<usize> {
    let lang = cx.lang;
    widgets::section(ui, lang.t("plan-passes"));

    let list = ScrollArea::vertical()
        .id_salt("passes")
        .max_height(MAX_HEIGHT)
        .min_scrolled_height(0.0);
    let mut clicked = None;
    list.show(ui, |ui| {
        for (index, pass) in shown.sequence.passes.iter().enumerate() {
            let time = match pass.plan.setting {
                Some(setting) => lang.amount(setting.time, "min"),
                None => lang.t("plan-pass-fails").to_owned(),
            };
            let name = format!("{} · {time}", lang.pass(index + 1, &pass.operation));
            if widgets::list_row(ui, index == shown.index, &name).clicked() {
                clicked = Some(index);
            }
        }
    });
    clicked
}
