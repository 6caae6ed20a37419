//! The pages of the Help menu.

use egui::{Context, Grid, Label, ScrollArea, Ui};

use super::Command;
use crate::text::Lang;
use crate::ui::{Cx, widgets};

const DIALOG_WIDTH: f32 = 620.0;

/// The height that the dialog's title, button and margins take from the page.
const DIALOG_FRAME_HEIGHT: f32 = 160.0;

/// A page of the Help menu.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Help {
    Controls,
    About,
}

impl Help {
    pub fn title(self, lang: Lang) -> &'static str {
        match self {
            Self::Controls => lang.t("command-controls"),
            Self::About => lang.t("command-about"),
        }
    }
}

/// Shows the open page, if there is one, and clears `open_page` when the user closes it.
pub fn show_help(ctx: &Context, open_page: &mut Option<Help>, cx: &Cx) {
    let Some(page) = *open_page else {
        return;
    };
    let lang = cx.lang;

    let (closed, dismissed) = widgets::dialog(ctx, "help", page.title(lang), DIALOG_WIDTH, |ui| {
        ScrollArea::vertical()
            .max_height(ctx.content_rect().height() - DIALOG_FRAME_HEIGHT)
            .show(ui, |ui| match page {
                Help::Controls => controls(ui, lang),
                Help::About => about(ui, lang),
            });
        widgets::buttons(ui, [lang.t("close")]).is_some()
    });
    if closed || dismissed {
        *open_page = None;
    }
}

fn about(ui: &mut Ui, lang: Lang) {
    ui.label(format!("Cutbench {}", env!("CARGO_PKG_VERSION")));
    ui.label(lang.t("about-text"));
}

/// The things that the mouse works, each with the messages `controls-<topic>` and `controls-how-<topic>`.
pub const CONTROL_TOPICS: [&str; 4] = ["number", "field", "polygon", "surface"];

/// A table of what the mouse does, and then of the shortcuts.
fn controls(ui: &mut Ui, lang: Lang) {
    let grid = Grid::new("controls")
        .striped(true)
        .num_columns(2)
        .spacing([18.0, 2.0])
        .min_row_height(18.0);
    grid.show(ui, |ui| {
        for topic in CONTROL_TOPICS {
            ui.label(lang.of("controls", topic));
            ui.add(Label::new(lang.of("controls-how", topic)).wrap());
            ui.end_row();
        }

        let mut shortcuts = Command::shortcuts();
        shortcuts.dedup_by(|one, other| one.command == other.command);
        for shortcut in shortcuts {
            ui.label(shortcut.command.name(lang));
            ui.label(ui.ctx().format_shortcut(&shortcut.keys));
            ui.end_row();
        }
    });
}
