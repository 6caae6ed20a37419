//! A strip under every workspace for what fails out of sight: our own files, and a recording.

use egui::{Align, Layout, Panel, Ui};

use super::profile::{Profile, ProfileError};
use crate::files::WriteError;
use crate::plan::Severity;
use crate::project::library::LibraryError;
use crate::text::{Lang, tr};
use crate::ui::{Cx, widgets};

/// A button at the end of an alert.
#[derive(Clone, Copy)]
enum AlertButton {
    Close,
    Retry,
    SetAside,
}

impl AlertButton {
    fn name(self, lang: Lang) -> &'static str {
        match self {
            Self::Close => lang.t("close"),
            Self::Retry => lang.t("library-retry"),
            Self::SetAside => lang.t("library-set-aside"),
        }
    }
}

/// Shows the strip, if anything is failing.
pub fn show_alerts(
    ui: &mut Ui,
    cx: &mut Cx,
    profile: &mut Profile,
    autosave_error: Option<&WriteError>,
    stalled_recording: Option<String>,
) {
    let has_alerts = stalled_recording.is_some()
        || autosave_error.is_some()
        || profile.error.is_some()
        || cx.library.error.is_some();
    if !has_alerts {
        return;
    }

    Panel::bottom("alerts").resizable(false).show(ui, |ui| {
        ui.add_space(4.0);
        if let Some(text) = &stalled_recording {
            widgets::notice(ui, cx, Severity::Danger, text);
        }
        if let Some(error) = autosave_error {
            let reason = cx.lang.write_error(error);
            let text = tr!(cx.lang, "autosave-failed", reason = reason);
            alert(ui, cx, &text, &[]);
        }
        settings_alert(ui, cx, profile);
        library_alert(ui, cx);
    });
}

fn settings_alert(ui: &mut Ui, cx: &Cx, profile: &mut Profile) {
    let lang = cx.lang;
    let text = match &profile.error {
        None => return,
        Some(ProfileError::Damaged { error, moved_to }) => {
            let reason = lang.open_error(error);
            match moved_to {
                Some(path) => {
                    let name = path.file_name().unwrap_or_default().to_string_lossy();
                    tr!(lang, "settings-set-aside", reason = reason, name = name)
                }
                None => tr!(lang, "settings-unreadable", reason = reason),
            }
        }
        Some(ProfileError::Unwritten(error)) => {
            tr!(lang, "settings-unwritten", reason = lang.write_error(error))
        }
    };

    if alert(ui, cx, &text, &[AlertButton::Close]).is_some() {
        profile.error = None;
    }
}

fn library_alert(ui: &mut Ui, cx: &mut Cx) {
    let lang = cx.lang;
    let clicked = match &cx.library.error {
        None => return,
        Some(LibraryError::Unreadable(error)) => {
            let text = tr!(lang, "library-unreadable", reason = lang.open_error(error));
            alert(ui, cx, &text, &[AlertButton::Retry, AlertButton::SetAside])
        }
        Some(LibraryError::Unwritten(error)) => {
            let text = tr!(lang, "library-unwritten", reason = lang.write_error(error));
            alert(ui, cx, &text, &[AlertButton::Retry])
        }
    };

    match clicked {
        Some(AlertButton::Retry) => cx.library.sync(),
        Some(AlertButton::SetAside) => cx.library.set_aside(),
        Some(AlertButton::Close) | None => {}
    }
}

/// Shows one message with its buttons, and returns the button that was clicked.
fn alert(ui: &mut Ui, cx: &Cx, text: &str, buttons: &[AlertButton]) -> Option<AlertButton> {
    let mut clicked = None;
    ui.horizontal_top(|ui| {
        // The buttons are placed first, from the right, so that the text wraps in what is left.
        ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
            for &button in buttons.iter().rev() {
                if ui.button(button.name(cx.lang)).clicked() {
                    clicked = Some(button);
                }
            }
            ui.with_layout(Layout::top_down(Align::Min), |ui| {
                widgets::notice(ui, cx, Severity::Caution, text);
            });
        });
    });

    if clicked.is_some() {
        ui.ctx().request_repaint();
    }
    clicked
}
