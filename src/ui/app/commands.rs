//! Carries out commands, whether they come from a menu, a shortcut or the desktop.

use egui::{Context, Event, ViewportCommand};

use super::App;
use crate::report::ProjectDocuments;
use crate::ui::shell::{Command, Output, PathEntry, Preference, Session, Workspace};
use crate::ui::widgets::Export;

impl App {
    /// Answers the desktop's events and the keyboard's shortcuts.
    pub(super) fn handle_events(&mut self, ctx: &Context) {
        if ctx.input(|input| input.viewport().close_requested()) && !self.files.is_quitting() {
            self.ask_before_closing(ctx);
        }
        if ctx.input(|input| input.events.contains(&Event::WindowFocused(true))) {
            // The user is back from another program, which may have changed our files.
            self.files.check_for_conflict(&mut self.document);
            self.cx.library.sync();
        }

        let is_dialog_open =
            self.files.is_asking() || ctx.memory(|memory| memory.top_modal_layer().is_some());
        if !is_dialog_open {
            self.open_dropped_file(ctx);
            self.run_pressed_shortcut(ctx);
        }
    }

    /// Holds the window open while there is work that closing it would lose.
    fn ask_before_closing(&mut self, ctx: &Context) {
        self.document.check_file_exists();
        if self.document.is_modified() || self.cx.library_loss().is_some() {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.run_command(Command::Quit, ctx);
        }
    }

    fn open_dropped_file(&mut self, ctx: &Context) {
        let dropped = ctx.input(|input| {
            let file = input.raw.dropped_files.first()?;
            Some(file.path().to_owned())
        });
        if let Some(path) = dropped {
            self.open(ctx, path);
        }
    }

    fn run_pressed_shortcut(&mut self, ctx: &Context) {
        // A text field that is no part of the project keeps Undo and Redo for its own text.
        let field_has_undo = ctx.text_edit_focused() && !self.settings.workspace.edits_project();
        let is_for_field =
            |command: &Command| field_has_undo && matches!(command, Command::Undo | Command::Redo);

        if let Some(command) = Command::pressed(ctx, |command| !is_for_field(command)) {
            self.run_command(command, ctx);
        }
    }

    pub(super) fn switch_to(&mut self, workspace: Workspace, ctx: &Context) {
        self.run_command(Command::Prefer(Preference::Workspace(workspace)), ctx);
    }

    pub(super) fn run_command(&mut self, command: Command, ctx: &Context) {
        match command {
            Command::New => self.files.new_project(),
            Command::Open => self
                .files
                .ask_to_open(ctx, &self.cx, PathEntry::SystemDialog),
            Command::OpenTyped => self.files.ask_to_open(ctx, &self.cx, PathEntry::Typed),
            Command::Recent(path) => self.open(ctx, path),
            Command::Example(example) => self.files.open_example(example),
            Command::Save => self.save_project(ctx),
            Command::SaveAs => self.files.ask_to_save(ctx, &self.document, &self.cx),
            Command::Export(output) => self.export(output, ctx),
            Command::Print => self.print(ctx),
            Command::Present => self.toggle_presenting(ctx),
            Command::Quit => self.files.quit(),
            Command::Undo => self.undo(),
            Command::Redo => self.redo(),
            Command::Prefer(preference) => self.prefer(preference, ctx),
            Command::Help(page) => self.help = Some(page),
        }
        ctx.request_repaint();
    }

    fn save_project(&mut self, ctx: &Context) {
        self.files.save(&mut Session {
            ctx,
            cx: &self.cx,
            document: &mut self.document,
            settings: &mut self.settings,
        });
    }

    fn export(&self, output: Output, ctx: &Context) {
        let project = self.document.project().clone();
        let lang = self.cx.lang;
        Export::ask(
            ctx,
            output.title_key(),
            output.file_stem(),
            output.endings(),
            move |path| ProjectDocuments::new(&project, lang).contents(&[output.part()], path),
        );
    }

    fn print(&self, ctx: &Context) {
        if self.document.project().operations.is_empty() {
            return;
        }
        let project = self.document.project().clone();
        let lang = self.cx.lang;
        Export::print(ctx, &self.cx, move |path| {
            ProjectDocuments::new(&project, lang)
                .operation_sheets()
                .contents(path)
        });
    }

    fn toggle_presenting(&mut self, ctx: &Context) {
        self.cx.presenting = !self.cx.presenting;
        self.settings.apply(ctx, &self.cx);
        ctx.send_viewport_cmd(ViewportCommand::Fullscreen(self.cx.presenting));
    }

    fn undo(&mut self) {
        // A refused entry is the last thing that the user did, and it never reached the project.
        // Undo then takes back only that text.
        let has_refused_entry = self.cx.drafts.errors().next().is_some();
        self.cx.drafts.clear();
        if has_refused_entry {
            return;
        }

        if self.settings.workspace == Workspace::Library {
            self.cx.library.undo();
        } else {
            self.document.undo();
        }
    }

    fn redo(&mut self) {
        self.cx.drafts.clear();
        if self.settings.workspace == Workspace::Library {
            self.cx.library.redo();
        } else {
            self.document.redo();
        }
    }

    fn prefer(&mut self, preference: Preference, ctx: &Context) {
        // Text that is being typed means nothing in another workspace, or in other units.
        if matches!(preference, Preference::Workspace(_) | Preference::Inches(_)) {
            self.cx.drafts.clear();
        }
        self.settings.prefer(preference);
        self.settings.apply(ctx, &self.cx);
        self.cx.lang = self.settings.lang();
    }
}
