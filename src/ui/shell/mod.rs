//! What surrounds the workspaces: menus, shortcuts, settings, and the dialogs for files.

mod alerts;
mod command;
mod files;
mod help;
mod menus;
mod profile;
mod questions;
mod recovery;
mod settings;
mod workspace;

use std::path::Path;

pub use alerts::show_alerts;
pub use command::{Command, Output};
pub use files::{Files, PathEntry, Session};
#[cfg(test)]
pub use help::CONTROL_TOPICS;
pub use help::{Help, show_help};
pub use menus::Menus;
pub use profile::Profile;
pub use recovery::Recovery;
pub use settings::{Preference, Settings};
pub use workspace::Workspace;

use crate::project::Document;
use crate::text::Lang;

/// The title of the window, which begins with a dot while there are unsaved changes.
pub fn window_title(document: &Document, lang: Lang) -> String {
    let unsaved_mark = if document.is_modified() { "• " } else { "" };
    format!("{unsaved_mark}{} — Cutbench", file_name(document, lang))
}

fn file_name(document: &Document, lang: Lang) -> String {
    match document.path().and_then(Path::file_name) {
        Some(name) => name.to_string_lossy().into_owned(),
        None => lang.t("untitled").to_owned(),
    }
}
