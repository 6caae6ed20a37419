//! One list of commands feeds the menus, the shortcuts and the help.

use std::path::PathBuf;

use egui::{Context, Key, KeyboardShortcut, Modifiers, ThemePreference};

use super::{Help, Preference, Workspace};
use crate::project::builtin::Example;
use crate::report::{self, Part};
use crate::text::Lang;

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    New,
    Open,
    OpenTyped,
    Recent(PathBuf),
    Example(&'static Example),
    Save,
    SaveAs,
    Export(Output),
    Print,
    Present,
    Quit,
    Undo,
    Redo,
    Prefer(Preference),
    Help(Help),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Output {
    Document(Part),
    Results,
    Program,
}

impl Output {
    /// The key of its name, the stem of its file, its endings, and the part of a project that it is made from.
    pub fn facts(self) -> (&'static str, &'static str, &'static [&'static str], Part) {
        match self {
            Self::Document(part) => (
                ["export-sheets", "export-experiments", "export-certificates"][part as usize],
                part.id(),
                report::DOCUMENTS,
                part,
            ),
            Self::Results => (
                "export-results",
                "results",
                report::TABLES,
                Part::Operations,
            ),
            Self::Program => (
                "export-gcode",
                "regimes",
                report::PROGRAMS,
                Part::Operations,
            ),
        }
    }
}

impl Command {
    /// The first shortcut of a command is the one that is shown.
    pub fn shortcuts() -> Vec<(Self, KeyboardShortcut)> {
        let plain = |key| KeyboardShortcut::new(Modifiers::COMMAND, key);
        let shifted = |key| KeyboardShortcut::new(Modifiers::COMMAND | Modifiers::SHIFT, key);
        let mut shortcuts = vec![
            (Self::New, plain(Key::N)),
            (Self::Open, plain(Key::O)),
            (Self::OpenTyped, plain(Key::L)),
            (Self::Save, plain(Key::S)),
            (Self::SaveAs, shifted(Key::S)),
            (Self::Print, plain(Key::P)),
            (Self::Quit, plain(Key::Q)),
            (Self::Undo, plain(Key::Z)),
            (Self::Redo, shifted(Key::Z)),
            (Self::Redo, plain(Key::Y)),
            (Self::Prefer(Preference::Larger), plain(Key::Plus)),
            (Self::Prefer(Preference::Larger), plain(Key::Equals)),
            (Self::Prefer(Preference::Smaller), plain(Key::Minus)),
            (Self::Prefer(Preference::ActualSize), plain(Key::Num0)),
            (
                Self::Present,
                KeyboardShortcut::new(Modifiers::NONE, Key::F11),
            ),
            (
                Self::Help(Help::Controls),
                KeyboardShortcut::new(Modifiers::NONE, Key::F1),
            ),
        ];
        let digits = [
            Key::Num1,
            Key::Num2,
            Key::Num3,
            Key::Num4,
            Key::Num5,
            Key::Num6,
            Key::Num7,
        ];
        let workspaces =
            Workspace::ALL.map(|workspace| Self::Prefer(Preference::Workspace(workspace)));
        shortcuts.extend(workspaces.into_iter().zip(digits.map(plain)));
        shortcuts
    }

    pub fn shortcut_text(&self, ctx: &Context) -> Option<String> {
        Self::shortcuts()
            .iter()
            .find(|(command, _)| command == self)
            .map(|(_, shortcut)| ctx.format_shortcut(shortcut))
    }

    pub fn pressed(ctx: &Context, is_ours: impl Fn(&Self) -> bool) -> Option<Self> {
        let mut shortcuts = Self::shortcuts();
        shortcuts.retain(|(command, _)| is_ours(command));
        // egui ignores an extra Shift, so Ctrl+S would swallow Ctrl+Shift+S.
        shortcuts.sort_by_key(|(_, shortcut)| !shortcut.modifiers.shift);
        ctx.input_mut(|input| {
            shortcuts
                .into_iter()
                .find(|(_, shortcut)| input.consume_shortcut(shortcut))
        })
        .map(|it| it.0)
    }

    pub fn name(&self, lang: Lang) -> String {
        let key = match self {
            Self::New => "command-new",
            Self::Open => "command-open",
            Self::OpenTyped => "command-open-typed",
            Self::Recent(path) => return path.display().to_string(),
            Self::Example(example) => return lang.of("example", example.id).to_owned(),
            Self::Save => "command-save",
            Self::SaveAs => "command-save-as",
            Self::Export(output) => output.facts().0,
            Self::Print => "command-print",
            Self::Present => "command-present",
            Self::Quit => "command-quit",
            Self::Undo => "command-undo",
            Self::Redo => "command-redo",
            Self::Prefer(Preference::Workspace(workspace)) => {
                return workspace.name(lang).to_owned();
            }
            Self::Prefer(Preference::Language(Some(language))) => {
                return language.t("language-name").to_owned();
            }
            Self::Prefer(Preference::Language(None)) => "language-system",
            Self::Prefer(Preference::Theme(ThemePreference::System)) => "theme-system",
            Self::Prefer(Preference::Theme(ThemePreference::Light)) => "theme-light",
            Self::Prefer(Preference::Theme(ThemePreference::Dark)) => "theme-dark",
            Self::Prefer(Preference::Inches(false)) => "units-metric",
            Self::Prefer(Preference::Inches(true)) => "units-inch",
            Self::Prefer(Preference::Larger) => "command-larger",
            Self::Prefer(Preference::Smaller) => "command-smaller",
            Self::Prefer(Preference::ActualSize) => "command-actual-size",
            Self::Help(Help::Controls) => "command-controls",
            Self::Help(Help::About) => "command-about",
        };
        lang.t(key).to_owned()
    }
}
