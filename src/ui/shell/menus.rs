//! The menu bar, with the workspaces' tabs and the state of the file beside it.

use egui::{Align, Button, Label, Layout, MenuBar, RichText, TextWrapMode, ThemePreference, Ui};
use strum::VariantArray;

use super::{Command, Help, Output, Preference, Settings, Workspace};
use crate::project::{Document, builtin};
use crate::report::Part;
use crate::text::{Lang, lowered};
use crate::ui::{Cx, theme};

/// Below this width the bar is set more tightly, so that every tab still fits.
const NARROW_WIDTH: f32 = 1120.0;

/// The menu bar, for one frame.
pub struct Menus<'a> {
    pub document: &'a Document,
    pub settings: &'a Settings,
    pub cx: &'a Cx,
}

impl Menus<'_> {
    /// Shows the bar, and returns the command that the user chose.
    pub fn show(&self, ui: &mut Ui) -> Option<Command> {
        let lang = self.cx.lang;
        let mut items = Items { lang, chosen: None };

        ui.add_space(2.0);
        MenuBar::new().ui(ui, |ui| {
            let is_narrow = ui.available_width() < NARROW_WIDTH;
            let tab_text_size = if is_narrow { theme::SMALL } else { theme::BODY };
            ui.spacing_mut().button_padding.x = if is_narrow { 4.0 } else { 7.0 };

            ui.menu_button(lang.t("menu-file"), |ui| self.file_menu(ui, &mut items));
            ui.menu_button(lang.t("menu-edit"), |ui| self.edit_menu(ui, &mut items));
            ui.menu_button(lang.t("menu-view"), |ui| self.view_menu(ui, &mut items));
            ui.menu_button(lang.t("menu-help"), |ui| {
                items.button(ui, Command::Help(Help::Controls));
                items.button(ui, Command::Help(Help::About));
            });

            ui.separator();
            self.workspace_tabs(ui, &mut items, tab_text_size);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.add(Label::new(RichText::new(self.file_state()).weak()).truncate());
            });
        });
        ui.add_space(1.0);
        items.chosen
    }

    fn file_menu(&self, ui: &mut Ui, items: &mut Items) {
        let lang = self.cx.lang;
        items.button(ui, Command::New);
        items.button(ui, Command::Open);
        items.button(ui, Command::OpenTyped);
        ui.add_enabled_ui(!self.settings.recent.is_empty(), |ui| {
            ui.menu_button(lang.t("menu-recent"), |ui| {
                for path in &self.settings.recent {
                    items.button(ui, Command::Recent(path.clone()));
                }
            });
        });
        ui.menu_button(lang.t("menu-examples"), |ui| {
            for example in builtin::EXAMPLES.iter() {
                items.button(ui, Command::Example(example));
            }
        });

        ui.separator();
        items.button(ui, Command::Save);
        items.button(ui, Command::SaveAs);
        ui.menu_button(lang.t("menu-export"), |ui| self.export_menu(ui, items));
        let has_operations = Part::Operations.is_in(self.document.project());
        ui.add_enabled_ui(has_operations, |ui| items.button(ui, Command::Print));

        ui.separator();
        items.button(ui, Command::Quit);
    }

    fn export_menu(&self, ui: &mut Ui, items: &mut Items) {
        let mut offer = |output: Output| {
            let has_contents = output.part().is_in(self.document.project());
            ui.add_enabled_ui(has_contents, |ui| items.button(ui, Command::Export(output)));
        };
        for &part in Part::VARIANTS {
            offer(Output::Document(part));
        }
        offer(Output::Results);
        offer(Output::Gcode);
    }

    fn edit_menu(&self, ui: &mut Ui, items: &mut Items) {
        if self.settings.workspace == Workspace::Library {
            // The library's steps have no names of their own.
            let step = self.cx.lang.t("library-change");
            let library = &self.cx.library;
            items.history_button(ui, Command::Undo, library.can_undo().then_some(step));
            items.history_button(ui, Command::Redo, library.can_redo().then_some(step));
        } else {
            items.history_button(ui, Command::Undo, self.document.undo_label());
            items.history_button(ui, Command::Redo, self.document.redo_label());
        }
    }

    fn view_menu(&self, ui: &mut Ui, items: &mut Items) {
        let settings = self.settings;
        for theme in [
            ThemePreference::System,
            ThemePreference::Light,
            ThemePreference::Dark,
        ] {
            items.radio(ui, Preference::Theme(theme), theme == settings.theme);
        }

        ui.separator();
        for language in [None, Some(Lang::EN), Some(Lang::RU)] {
            items.radio(
                ui,
                Preference::Language(language),
                language == settings.language,
            );
        }

        ui.separator();
        for inches in [false, true] {
            items.radio(ui, Preference::Inches(inches), inches == settings.inches);
        }

        ui.separator();
        items.button(ui, Command::Prefer(Preference::Larger));
        items.button(ui, Command::Prefer(Preference::Smaller));
        items.button(ui, Command::Prefer(Preference::ActualSize));
        items.button(ui, Command::Present);
    }

    fn workspace_tabs(&self, ui: &mut Ui, items: &mut Items, text_size: f32) {
        for &workspace in Workspace::VARIANTS {
            let command = Command::Prefer(Preference::Workspace(workspace));
            let name = RichText::new(workspace.name(self.cx.lang)).font(theme::bold(text_size));
            let is_open = workspace == self.settings.workspace;

            let tab = ui.add(Button::selectable(is_open, name)).on_hover_ui(|ui| {
                ui.label(command.shortcut_text(ui.ctx()));
            });
            if tab.clicked() {
                items.chosen = Some(command);
            }
        }
    }

    /// The name of the file, and whether it is saved.
    fn file_state(&self) -> String {
        let lang = self.cx.lang;
        let name = super::file_name(self.document, lang);
        if self.document.is_modified() {
            format!("{name} · {}", lang.t("state-unsaved"))
        } else if self.document.path().is_some() {
            format!("{name} · {}", lang.t("state-saved"))
        } else {
            name
        }
    }
}

/// Draws the items of the menus, and remembers which one was clicked.
struct Items {
    lang: Lang,
    chosen: Option<Command>,
}

impl Items {
    fn button(&mut self, ui: &mut Ui, command: Command) {
        let name = command.name(self.lang);
        self.named_button(ui, command, name);
    }

    /// Undo or Redo, with the name of the step that it would take. It is off if there is none.
    fn history_button(&mut self, ui: &mut Ui, command: Command, step: Option<&str>) {
        let verb = command.name(self.lang);
        let name = match step {
            Some(step) => format!("{verb}: {}", lowered(step)),
            None => verb,
        };
        ui.add_enabled_ui(step.is_some(), |ui| self.named_button(ui, command, name));
    }

    fn named_button(&mut self, ui: &mut Ui, command: Command, name: String) {
        let button = Button::new(&name)
            .shortcut_text(command.shortcut_text(ui.ctx()))
            .wrap_mode(TextWrapMode::Extend);
        if ui.add(button).accessible_name(name).clicked() {
            self.chosen = Some(command);
        }
    }

    fn radio(&mut self, ui: &mut Ui, preference: Preference, is_current: bool) {
        let command = Command::Prefer(preference);
        if ui.radio(is_current, command.name(self.lang)).clicked() {
            self.chosen = Some(command);
        }
    }
}
