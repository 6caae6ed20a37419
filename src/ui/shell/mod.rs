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

pub use alerts::show_alerts;
pub use command::Command;
pub use files::Files;
pub use help::{Help, show_help};
pub use menus::Menus;
pub use profile::Profile;
pub use recovery::Recovery;
pub use settings::{Preference, Settings, Workspace};

use crate::project::Document;
use crate::text::Lang;

fn file_name(document: &Document, lang: Lang) -> String {
    let name = document.path().and_then(|path| path.file_name());
    name.map_or(lang.t("untitled").to_owned(), |name| {
        name.to_string_lossy().into_owned()
    })
}

pub fn title(document: &Document, lang: Lang) -> String {
    format!(
        "{}{} — Cutbench",
        if document.is_modified() { "• " } else { "" },
        file_name(document, lang)
    )
}
