//! The pages of the Help menu.

use egui::{Context, Grid, Ui};

use super::Command;
use crate::text::Lang;
use crate::ui::{Cx, widgets};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Help {
    Controls,
    About,
}

pub fn show_help(ctx: &Context, help: &mut Option<Help>, cx: &Cx) {
    let (Some(page), lang) = (*help, cx.lang) else {
        return;
    };
    let (closed, dismissed) =
        widgets::dialog(ctx, "help", &Command::Help(page).name(lang), 620.0, |ui| {
            egui::ScrollArea::vertical()
                .max_height(ctx.content_rect().height() - 160.0)
                .show(ui, |ui| match page {
                    Help::Controls => controls(ui, lang),
                    Help::About => {
                        ui.label(format!("Cutbench {}", env!("CARGO_PKG_VERSION")));
                        ui.label(lang.t("about-text"));
                    }
                });
            widgets::buttons(ui, [lang.t("close")]).is_some()
        });
    if closed || dismissed {
        *help = None;
    }
}

fn controls(ui: &mut Ui, lang: Lang) {
    Grid::new("controls")
        .striped(true)
        .num_columns(2)
        .spacing([18.0, 2.0])
        .min_row_height(18.0)
        .show(ui, |ui| {
            for topic in ["number", "field", "polygon", "surface"] {
                ui.label(lang.of("controls", topic));
                ui.add(egui::Label::new(lang.of("controls-how", topic)).wrap());
                ui.end_row();
            }
            let mut shortcuts = Command::shortcuts();
            shortcuts.dedup_by(|one, other| one.0 == other.0);
            for (command, shortcut) in shortcuts {
                ui.label(command.name(lang));
                ui.label(ui.ctx().format_shortcut(&shortcut));
                ui.end_row();
            }
        });
}
