//! A strip under every workspace, for what fails out of sight: the program's own files, and a recording.

use egui::{Align, Layout, Panel, Ui};

use super::profile::{Profile, ProfileError};
use crate::files::WriteError;
use crate::plan::Severity;
use crate::project::library::LibraryError;
use crate::text::tr;
use crate::ui::{Cx, widgets};

pub fn show_alerts(
    ui: &mut Ui,
    cx: &mut Cx,
    profile: &mut Profile,
    autosave: Option<&WriteError>,
    stall: Option<String>,
) {
    if stall.is_none()
        && autosave.is_none()
        && profile.error.is_none()
        && cx.library.error.is_none()
    {
        return;
    }
    let lang = cx.lang;
    Panel::bottom("alerts").resizable(false).show(ui, |ui| {
        ui.add_space(4.0);
        stall
            .into_iter()
            .for_each(|text| widgets::notice(ui, cx, Severity::Danger, &text));
        if let Some(error) = autosave {
            alert(
                ui,
                cx,
                &tr!(lang, "autosave-failed", reason = lang.write_error(error)),
                &[],
            );
        }
        let text = profile.error.as_ref().map(|error| match error {
            ProfileError::Damaged(error, Some(aside)) => {
                let name = aside.file_name().unwrap_or_default().display();
                tr!(
                    lang,
                    "settings-set-aside",
                    reason = lang.open_error(error),
                    name = name
                )
            }
            ProfileError::Damaged(error, None) => {
                tr!(lang, "settings-unreadable", reason = lang.open_error(error))
            }
            ProfileError::Unwritten(error) => {
                tr!(lang, "settings-unwritten", reason = lang.write_error(error))
            }
        });
        if text
            .and_then(|text| alert(ui, cx, &text, &["close"]))
            .is_some()
        {
            profile.error = None;
        }
        let pressed = cx.library.error.as_ref().and_then(|error| match error {
            LibraryError::Unreadable(error) => {
                let text = tr!(lang, "library-unreadable", reason = lang.open_error(error));
                alert(ui, cx, &text, &["library-retry", "library-set-aside"])
            }
            LibraryError::Unwritten(error) => alert(
                ui,
                cx,
                &tr!(lang, "library-unwritten", reason = lang.write_error(error)),
                &["library-retry"],
            ),
        });
        match pressed {
            Some("library-retry") => cx.library.store(),
            Some(_) => cx.library.set_aside(),
            None => {}
        }
    });
}

/// Gives the key of the button that was clicked.
fn alert(ui: &mut Ui, cx: &Cx, text: &str, buttons: &[&'static str]) -> Option<&'static str> {
    let row = ui.horizontal_top(|ui| {
        let contents = |ui: &mut Ui| {
            let pressed = buttons
                .iter()
                .rev()
                .filter(|key| ui.button(cx.lang.t(key)).clicked())
                .min()
                .copied();
            ui.with_layout(Layout::top_down(Align::Min), |ui| {
                widgets::notice(ui, cx, Severity::Caution, text)
            });
            pressed
        };
        ui.with_layout(Layout::right_to_left(Align::Min), contents)
            .inner
    });
    row.inner.inspect(|_| ui.ctx().request_repaint())
}
