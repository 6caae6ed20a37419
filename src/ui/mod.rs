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

/// The name that the desktop knows the program by, and that its own folder has.
const APP_ID: &str = "cutbench";

/// Opens the window, and returns when it is closed. It fails with a message if none can be opened.
pub fn open_window(project: Option<PathBuf>, lang: Option<Lang>) -> Result<(), String> {
    let message_lang = lang.unwrap_or_else(Lang::of_system);
    if !has_display() {
        return Err(message_lang.t("no-display").to_owned());
    }

    let create: eframe::AppCreator =
        Box::new(move |creation| Ok(Box::new(create_app(creation, project, lang))));
    let Err(error) = eframe::run_native("Cutbench", window_options(), create) else {
        return Ok(());
    };

    let message = tr!(message_lang, "no-window", reason = error.to_string());
    // `cutbenchw` has no console to print the message in.
    if cfg!(windows) {
        rfd::MessageDialog::new()
            .set_title("Cutbench")
            .set_description(&message)
            .show();
    }
    Err(message)
}

fn has_display() -> bool {
    if cfg!(any(windows, target_os = "macos")) {
        return true;
    }
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    is_set("DISPLAY") || is_set("WAYLAND_DISPLAY") || is_set("WAYLAND_SOCKET")
}

fn window_options() -> eframe::NativeOptions {
    let icon_png = include_bytes!("../../assets/icon.png");
    let icon = eframe::icon_data::from_png_bytes(icon_png).unwrap_or_default();
    let viewport = egui::ViewportBuilder::default()
        .with_app_id(APP_ID)
        .with_icon(icon)
        .with_inner_size([1280.0, 720.0])
        .with_min_inner_size([960.0, 560.0]);
    eframe::NativeOptions {
        viewport,
        ..Default::default()
    }
}

fn create_app(
    creation: &eframe::CreationContext,
    project: Option<PathBuf>,
    lang: Option<Lang>,
) -> App {
    let ctx = &creation.egui_ctx;
    let mut fallback = settings_in_window_state(creation).unwrap_or_default();
    let mut app = match eframe::storage_dir(APP_ID) {
        Some(folder) => App::at_home(ctx, &folder, fallback, lang),
        None => {
            fallback.language = lang;
            App::new(ctx, fallback)
        }
    };

    app.cx.system_dialogs = true;
    if let Some(path) = project {
        app.open(ctx, path);
    }
    app
}

/// Sound settings found in eframe's own storage. They serve until there is a settings file.
fn settings_in_window_state(creation: &eframe::CreationContext) -> Option<Settings> {
    let settings: Settings = eframe::get_value(creation.storage?, eframe::APP_KEY)?;
    settings.check().ok()?;
    Some(settings)
}

#[cfg(test)]
pub mod families;
#[cfg(test)]
mod tests;
