//! The one list of commands, which feeds the menus, the shortcuts and the help.

use std::path::PathBuf;

use egui::{Context, Key, KeyboardShortcut, Modifiers, ThemePreference};
use strum::VariantArray;

use super::{Help, Preference, Workspace};
use crate::project::builtin::Example;
use crate::report::{self, Part};
use crate::text::Lang;

/// With Ctrl, these open the workspaces in the order of their tabs.
const WORKSPACE_KEYS: [Key; Workspace::VARIANTS.len()] = [
    Key::Num1,
    Key::Num2,
    Key::Num3,
    Key::Num4,
    Key::Num5,
    Key::Num6,
    Key::Num7,
];

/// Something that the user can ask for from a menu or with a shortcut.
#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    New,
    Open,
    /// Opens a project by a typed path, even where the system has a file dialog.
    OpenTyped,
    Recent(PathBuf),
    Example(&'static Example),
    Save,
    SaveAs,
    Export(Output),
    Print,
    /// Turns the full-screen, enlarged view on or off.
    Present,
    Quit,
    Undo,
    Redo,
    Prefer(Preference),
    Help(Help),
}

/// A command with the keys that give it.
pub struct Shortcut {
    pub command: Command,
    pub keys: KeyboardShortcut,
}

impl Command {
    /// Every shortcut. Where a command has several, they stand together, and the first is shown.
    pub fn shortcuts() -> Vec<Shortcut> {
        // On a Mac this is the Command key.
        const CTRL: Modifiers = Modifiers::COMMAND;

        let mut shortcuts = vec![
            Self::New.on(CTRL, Key::N),
            Self::Open.on(CTRL, Key::O),
            Self::OpenTyped.on(CTRL, Key::L),
            Self::Save.on(CTRL, Key::S),
            Self::SaveAs.on(CTRL | Modifiers::SHIFT, Key::S),
            Self::Print.on(CTRL, Key::P),
            Self::Quit.on(CTRL, Key::Q),
            Self::Undo.on(CTRL, Key::Z),
            Self::Redo.on(CTRL | Modifiers::SHIFT, Key::Z),
            Self::Redo.on(CTRL, Key::Y),
            Self::Prefer(Preference::Larger).on(CTRL, Key::Plus),
            Self::Prefer(Preference::Larger).on(CTRL, Key::Equals),
            Self::Prefer(Preference::Smaller).on(CTRL, Key::Minus),
            Self::Prefer(Preference::ActualSize).on(CTRL, Key::Num0),
            Self::Present.on(Modifiers::NONE, Key::F11),
            Self::Help(Help::Controls).on(Modifiers::NONE, Key::F1),
        ];
        for (workspace, key) in Workspace::VARIANTS.iter().copied().zip(WORKSPACE_KEYS) {
            shortcuts.push(Self::Prefer(Preference::Workspace(workspace)).on(CTRL, key));
        }
        shortcuts
    }

    fn on(self, modifiers: Modifiers, key: Key) -> Shortcut {
        Shortcut {
            command: self,
            keys: KeyboardShortcut::new(modifiers, key),
        }
    }

    /// The command's shortcut as a menu shows it. It is empty if there is none.
    pub fn shortcut_text(&self, ctx: &Context) -> String {
        let shortcuts = Self::shortcuts();
        match shortcuts.iter().find(|shortcut| shortcut.command == *self) {
            Some(shortcut) => ctx.format_shortcut(&shortcut.keys),
            None => String::new(),
        }
    }

    /// Takes from this frame's input the shortcut of any command that `is_wanted`.
    pub fn pressed(ctx: &Context, is_wanted: impl Fn(&Self) -> bool) -> Option<Self> {
        let mut shortcuts = Self::shortcuts();
        shortcuts.retain(|shortcut| is_wanted(&shortcut.command));
        // Those with Shift go first: egui ignores an extra Shift, so Ctrl+S would take Ctrl+Shift+S.
        shortcuts.sort_by_key(|shortcut| !shortcut.keys.modifiers.shift);

        let pressed = ctx.input_mut(|input| {
            shortcuts
                .into_iter()
                .find(|shortcut| input.consume_shortcut(&shortcut.keys))
        })?;
        Some(pressed.command)
    }

    /// The command's name in a menu.
    pub fn name(&self, lang: Lang) -> String {
        let name = match self {
            Self::New => lang.t("command-new"),
            Self::Open => lang.t("command-open"),
            Self::OpenTyped => lang.t("command-open-typed"),
            Self::Recent(path) => return path.display().to_string(),
            Self::Example(example) => lang.of("example", example.id),
            Self::Save => lang.t("command-save"),
            Self::SaveAs => lang.t("command-save-as"),
            Self::Export(output) => lang.t(output.title_key()),
            Self::Print => lang.t("command-print"),
            Self::Present => lang.t("command-present"),
            Self::Quit => lang.t("command-quit"),
            Self::Undo => lang.t("command-undo"),
            Self::Redo => lang.t("command-redo"),
            Self::Prefer(preference) => preference_name(*preference, lang),
            Self::Help(page) => page.title(lang),
        };
        name.to_owned()
    }
}

fn preference_name(preference: Preference, lang: Lang) -> &'static str {
    match preference {
        Preference::Workspace(workspace) => workspace.name(lang),
        // A language is named in itself, so that someone who reads only that one can find it.
        Preference::Language(Some(language)) => language.t("language-name"),
        Preference::Language(None) => lang.t("language-system"),
        Preference::Theme(ThemePreference::System) => lang.t("theme-system"),
        Preference::Theme(ThemePreference::Light) => lang.t("theme-light"),
        Preference::Theme(ThemePreference::Dark) => lang.t("theme-dark"),
        Preference::Inches(false) => lang.t("units-metric"),
        Preference::Inches(true) => lang.t("units-inch"),
        Preference::Larger => lang.t("command-larger"),
        Preference::Smaller => lang.t("command-smaller"),
        Preference::ActualSize => lang.t("command-actual-size"),
    }
}

/// A file that the Export menu can make.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Output {
    /// A document to read, about one part of the project.
    Document(Part),
    /// A table of the operations' results.
    Results,
    /// The operations' speeds and feeds as G-code.
    Gcode,
}

impl Output {
    /// The key of its name in the menu, which is also the title of its dialog.
    pub fn title_key(self) -> &'static str {
        match self {
            Self::Document(Part::Operations) => "export-sheets",
            Self::Document(Part::Experiments) => "export-experiments",
            Self::Document(Part::Calibrations) => "export-certificates",
            Self::Results => "export-results",
            Self::Gcode => "export-gcode",
        }
    }

    /// The name that is suggested for its file, without the ending.
    pub fn file_stem(self) -> &'static str {
        match self {
            Self::Document(part) => part.id(),
            Self::Results => "results",
            Self::Gcode => "regimes",
        }
    }

    /// The endings that its file may have. The first is the usual one.
    pub fn endings(self) -> &'static [&'static str] {
        match self {
            Self::Document(_) => report::DOCUMENTS,
            Self::Results => report::TABLES,
            Self::Gcode => report::PROGRAMS,
        }
    }

    /// The part of the project that it is made from.
    pub fn part(self) -> Part {
        match self {
            Self::Document(part) => part,
            Self::Results | Self::Gcode => Part::Operations,
        }
    }
}
