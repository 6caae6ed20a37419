//! The window: a folder for each workspace, the shell around them, and the widgets that they share.

mod adaptive;
mod app;
mod cx;
mod experiments;
mod forms;
pub mod frames;
mod instrument;
mod lessons;
mod library;
mod models;
mod plan;
mod shell;
mod theme;
mod thermocouple;
mod widgets;

use std::path::PathBuf;

use app::App;
use cx::Cx;
use shell::Settings;

use crate::text::{Lang, tr};

/// Returns when the window is closed, or with a message if none can be opened.
pub fn open_window(project: Option<PathBuf>, lang: Option<Lang>) -> Result<(), String> {
    let message_lang = lang.unwrap_or_else(Lang::of_system);
    if !has_display() {
        return Err(message_lang.t("no-display").to_owned());
    }
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png"))
        .unwrap_or_default();
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("cutbench")
        .with_icon(icon)
        .with_inner_size([1280.0, 720.0])
        .with_min_inner_size([960.0, 560.0]);
    let options = eframe::NativeOptions {
        viewport,
        ..Default::default()
    };
    let create: eframe::AppCreator = Box::new(move |creation| {
        // Settings that stand among the window's own state count until they have a file of their own.
        let earlier = creation
            .storage
            .and_then(|it| eframe::get_value::<Settings>(it, eframe::APP_KEY));
        let (ctx, fallback) = (
            &creation.egui_ctx,
            earlier.filter(|it| it.check().is_ok()).unwrap_or_default(),
        );
        let mut app = match eframe::storage_dir("cutbench") {
            Some(folder) => App::at_home(ctx, &folder, fallback, lang),
            None => App::new(
                ctx,
                Settings {
                    language: lang,
                    ..fallback
                },
            ),
        };
        app.cx.system_dialogs = true;
        project.into_iter().for_each(|path| app.open(ctx, path));
        Ok(Box::new(app))
    });
    let outcome = eframe::run_native("Cutbench", options, create);
    outcome
        .map_err(|error| tr!(message_lang, "no-window", reason = error))
        .inspect_err(|message| {
            // `cutbenchw` has no console to say it in.
            if cfg!(windows) {
                rfd::MessageDialog::new()
                    .set_title("Cutbench")
                    .set_description(message)
                    .show();
            }
        })
}

fn has_display() -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    cfg!(any(windows, target_os = "macos"))
        || ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"]
            .into_iter()
            .any(is_set)
}

#[cfg(test)]
mod tests;
