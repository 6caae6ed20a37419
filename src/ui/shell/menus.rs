//! The menu bar, with the workspaces and the state of the file beside it.

use egui::{Align, Button, Label, Layout, MenuBar, RichText, ThemePreference, Ui};

use super::command::Output;
use super::{Command, Help, Preference, Settings, Workspace};
use crate::project::{Document, builtin};
use crate::report::Part;
use crate::text::{Lang, lowered};
use crate::ui::{Cx, theme};

pub struct Menus<'a> {
    pub document: &'a Document,
    pub settings: &'a Settings,
    pub cx: &'a Cx,
}

impl Menus<'_> {
    pub fn show(&self, ui: &mut Ui) -> Option<Command> {
        let lang = self.cx.lang;
        let mut items = Items { lang, chosen: None };
        ui.add_space(2.0);
        MenuBar::new().ui(ui, |ui| {
            let is_narrow = ui.available_width() < 1120.0;
            ui.spacing_mut().button_padding.x = if is_narrow { 4.0 } else { 7.0 };
            ui.menu_button(lang.t("menu-file"), |ui| self.file(ui, &mut items));
            ui.menu_button(lang.t("menu-edit"), |ui| self.edit(ui, &mut items));
            ui.menu_button(lang.t("menu-view"), |ui| self.view(ui, &mut items));
            ui.menu_button(lang.t("menu-help"), |ui| {
                items.plain(ui, [Help::Controls, Help::About].map(Command::Help))
            });
            ui.separator();
            for workspace in Workspace::ALL {
                let command = Command::Prefer(Preference::Workspace(workspace));
                let name = RichText::new(workspace.name(lang)).font(theme::bold(if is_narrow {
                    theme::SMALL
                } else {
                    theme::BODY
                }));
                let tab = ui.add(Button::selectable(
                    self.settings.workspace == workspace,
                    name,
                ));
                if tab
                    .on_hover_ui(|ui| {
                        _ = ui.label(command.shortcut_text(ui.ctx()).unwrap_or_default())
                    })
                    .clicked()
                {
                    items.chosen = Some(command);
                }
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let state = if self.document.is_modified() {
                    Some(lang.t("state-unsaved"))
                } else {
                    self.document.path().map(|_| lang.t("state-saved"))
                };
                let name = super::file_name(self.document, lang);
                let text = state.map_or(name.clone(), |state| format!("{name} · {state}"));
                ui.add(Label::new(RichText::new(text).weak()).truncate());
            });
        });
        ui.add_space(1.0);
        items.chosen
    }

    fn file(&self, ui: &mut Ui, items: &mut Items) {
        let lang = self.cx.lang;
        items.plain(ui, [Command::New, Command::Open, Command::OpenTyped]);
        ui.add_enabled_ui(!self.settings.recent.is_empty(), |ui| {
            ui.menu_button(lang.t("menu-recent"), |ui| {
                items.plain(
                    ui,
                    self.settings.recent.iter().cloned().map(Command::Recent),
                )
            })
        });
        ui.menu_button(lang.t("menu-examples"), |ui| {
            items.plain(ui, builtin::EXAMPLES.iter().map(Command::Example))
        });
        ui.separator();
        items.plain(ui, [Command::Save, Command::SaveAs]);
        ui.menu_button(lang.t("menu-export"), |ui| {
            for output in Part::ALL
                .map(Output::Document)
                .into_iter()
                .chain([Output::Results, Output::Program])
            {
                ui.add_enabled_ui(output.facts().3.is_in(self.document.project()), |ui| {
                    items.plain(ui, [Command::Export(output)])
                });
            }
        });
        ui.add_enabled_ui(Part::Operations.is_in(self.document.project()), |ui| {
            items.plain(ui, [Command::Print])
        });
        ui.separator();
        items.plain(ui, [Command::Quit]);
    }

    fn edit(&self, ui: &mut Ui, items: &mut Items) {
        let (library, change) = (&self.cx.library, self.cx.lang.t("library-change"));
        let steps = match self.settings.workspace {
            Workspace::Library => {
                [library.can_undo(), library.can_redo()].map(|can| can.then_some(change))
            }
            _ => [self.document.undo_label(), self.document.redo_label()],
        };
        for (command, step) in [Command::Undo, Command::Redo].into_iter().zip(steps) {
            let name = command.name(self.cx.lang);
            let name = step.map_or(name.clone(), |step| format!("{name}: {}", lowered(step)));
            ui.add_enabled_ui(step.is_some(), |ui| items.named(ui, command, name));
        }
    }

    fn view(&self, ui: &mut Ui, items: &mut Items) {
        let themes = [
            ThemePreference::System,
            ThemePreference::Light,
            ThemePreference::Dark,
        ];
        items.choice(
            ui,
            themes.map(Preference::Theme),
            Preference::Theme(self.settings.theme),
        );
        ui.separator();
        let languages = [None, Some(Lang::EN), Some(Lang::RU)];
        items.choice(
            ui,
            languages.map(Preference::Language),
            Preference::Language(self.settings.language),
        );
        ui.separator();
        items.choice(
            ui,
            [false, true].map(Preference::Inches),
            Preference::Inches(self.settings.inches),
        );
        ui.separator();
        items.plain(
            ui,
            [
                Preference::Larger,
                Preference::Smaller,
                Preference::ActualSize,
            ]
            .map(Command::Prefer),
        );
        items.plain(ui, [Command::Present]);
    }
}

struct Items {
    lang: Lang,
    chosen: Option<Command>,
}

impl Items {
    fn named(&mut self, ui: &mut Ui, command: Command, name: String) {
        let button =
            Button::new(&name).shortcut_text(command.shortcut_text(ui.ctx()).unwrap_or_default());
        if ui
            .add(button.wrap_mode(egui::TextWrapMode::Extend))
            .accessible_name(name)
            .clicked()
        {
            self.chosen = Some(command);
        }
    }

    fn plain(&mut self, ui: &mut Ui, commands: impl IntoIterator<Item = Command>) {
        for command in commands {
            let name = command.name(self.lang);
            self.named(ui, command, name);
        }
    }

    fn choice(
        &mut self,
        ui: &mut Ui,
        options: impl IntoIterator<Item = Preference>,
        current: Preference,
    ) {
        for option in options {
            if ui
                .radio(option == current, Command::Prefer(option).name(self.lang))
                .clicked()
            {
                self.chosen = Some(Command::Prefer(option));
            }
        }
    }
}
