//! The whole window: it owns the document and the workspaces, and draws each frame.

mod commands;
mod jumps;

use std::path::{Path, PathBuf};

use egui::{Context, Key, Panel, Ui, ViewportCommand};

use super::adaptive::AdaptiveWorkspace;
use super::experiments::{Dialog, ExperimentsWorkspace};
use super::lessons::LessonsWorkspace;
use super::library::LibraryWorkspace;
use super::models::ModelsWorkspace;
use super::plan::PlanWorkspace;
use super::shell::{self, Files, Help, Menus, Profile, Recovery, Session, Settings, Workspace};
use super::thermocouple::ThermocoupleWorkspace;
use super::widgets::{Exporter, TablePreview};
use super::{Cx, theme};
use crate::figure::Palette;
use crate::files;
use crate::project::library::Library;
use crate::project::{Document, builtin};
use crate::text::Lang;

/// The state of the window.
pub struct App {
    pub document: Document,
    pub(super) settings: Settings,
    pub(super) cx: Cx,
    profile: Profile,
    files: Files,
    exporter: Exporter,
    /// The page of the Help menu that is open.
    help: Option<Help>,
    /// The title that the window was last given.
    title: String,

    plan: PlanWorkspace,
    models: ModelsWorkspace,
    experiments: ExperimentsWorkspace,
    /// This workspace outlives the project, since a calibration run may be going on.
    pub(super) thermocouple: ThermocoupleWorkspace,
    adaptive: AdaptiveWorkspace,
    library: LibraryWorkspace,
    lessons: LessonsWorkspace,
}

impl App {
    /// Starts on a solved example, and keeps no files of its own.
    pub fn new(ctx: &Context, settings: Settings) -> Self {
        theme::install(ctx);
        // Scaling is a command of ours, so that it is kept within bounds and remembered.
        ctx.options_mut(|options| options.zoom_with_keyboard = false);
        let cx = Cx::new(settings.lang());
        settings.apply(ctx, &cx);

        Self {
            document: Document::untitled(builtin::EXAMPLES[0].project()),
            cx,
            profile: Profile::default(),
            files: Files::default(),
            exporter: Exporter::default(),
            help: None,
            title: String::new(),
            plan: PlanWorkspace::default(),
            models: ModelsWorkspace::default(),
            experiments: ExperimentsWorkspace::default(),
            thermocouple: ThermocoupleWorkspace::new(settings.instrument.clone(), settings.rules),
            adaptive: AdaptiveWorkspace::new(settings.load_meter.clone()),
            library: LibraryWorkspace::default(),
            lessons: LessonsWorkspace::default(),
            settings,
        }
    }

    /// Starts with the settings, the library, the autosaved work and the journals in `folder`.
    ///
    /// `fallback` serves if the folder has no sound settings, and `lang` overrides their language.
    pub fn at_home(ctx: &Context, folder: &Path, fallback: Settings, lang: Option<Lang>) -> Self {
        let (profile, mut settings) = Profile::open(folder.join("settings.ron"), fallback);
        if lang.is_some() {
            settings.language = lang;
        }

        let mut app = Self::new(ctx, settings);
        app.profile = profile;
        app.cx.library = Library::open(folder.join("library.ron"));
        app.files.recovery = Recovery::start(folder.join("autosave"), ctx);
        app.thermocouple.keeper.open(folder.join("journals"), ctx);
        app
    }

    /// Imports the file if it is a table, and otherwise opens it as a project.
    pub fn open(&mut self, ctx: &Context, path: PathBuf) {
        let ending = files::ending(&path);
        if TablePreview::ENDINGS.contains(&ending.as_str()) {
            self.experiments.dialog = Some(Dialog::import(path));
            self.settings.workspace = Workspace::Experiments;
        } else {
            self.files.open(ctx, path);
        }
    }

    /// Draws one frame.
    pub fn show(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        self.cx.palette = if ui.visuals().dark_mode {
            Palette::dark()
        } else {
            Palette::light()
        };
        self.end_finished_gesture(&ctx);
        self.handle_events(&ctx);

        self.show_menus(ui, &ctx);
        self.show_file_dialogs(&ctx);
        self.show_alerts(ui, &ctx);
        self.show_workspace(ui);
        if self.cx.apply(&mut self.document) {
            ctx.request_repaint();
        }

        self.tend_calibration_run(&ctx);
        self.follow_jump(&ctx);
        self.exporter.show(&ctx, &self.cx);
        shell::show_help(&ctx, &mut self.help, &self.cx);

        self.autosave();
        // The settings are not written at every letter that is typed.
        if !ctx.text_edit_focused() {
            self.store_settings();
        }
        self.update_title(&ctx);
    }

    /// A click, Enter or Tab ends a drag or a spell of typing, so the next edit is a new undo step.
    fn end_finished_gesture(&mut self, ctx: &Context) {
        let is_finished = ctx.input(|input| {
            input.pointer.any_pressed()
                || input.key_pressed(Key::Enter)
                || input.key_pressed(Key::Tab)
        });
        if is_finished {
            self.document.end_gesture();
            self.cx.library.end_gesture();
        }
    }

    fn show_menus(&mut self, ui: &mut Ui, ctx: &Context) {
        let menus = Menus {
            document: &self.document,
            settings: &self.settings,
            cx: &self.cx,
        };
        let chosen = Panel::top("menus").show(ui, |ui| menus.show(ui)).inner;
        if let Some(command) = chosen {
            self.run_command(command, ctx);
        }
    }

    fn show_file_dialogs(&mut self, ctx: &Context) {
        let was_replaced = self.files.show(&mut Session {
            ctx,
            cx: &self.cx,
            document: &mut self.document,
            settings: &mut self.settings,
        });
        if was_replaced {
            self.begin_project();
        }

        // Later dialogs start in the project's folder.
        if let Some(folder) = self.document.path().and_then(Path::parent)
            && folder != self.cx.folder
        {
            self.cx.folder = folder.to_owned();
        }
    }

    /// Resets the workspaces for a new project, and opens the one that has something to show.
    fn begin_project(&mut self) {
        self.cx.drafts.clear();
        self.experiments = ExperimentsWorkspace::default();
        self.plan.begin_project();
        self.thermocouple.begin_project();

        let project = self.document.project();
        let has_operations = !project.operations.is_empty();
        let has_experiments = !project.experiments.is_empty();
        if has_operations && !has_experiments {
            self.settings.workspace = Workspace::Plan;
        } else if has_experiments && !has_operations {
            self.settings.workspace = Workspace::Experiments;
        }
    }

    fn show_alerts(&mut self, ui: &mut Ui, ctx: &Context) {
        // This is asked in every workspace, because it also keeps frames coming during a recording.
        let mut stalled_recording = self.thermocouple.recording_trouble(ctx, self.cx.lang);
        if self.settings.workspace == Workspace::Thermocouple {
            // That workspace shows the trouble itself.
            stalled_recording = None;
        }

        let autosave_error = self.files.recovery.error();
        shell::show_alerts(
            ui,
            &mut self.cx,
            &mut self.profile,
            autosave_error,
            stalled_recording,
        );
    }

    fn show_workspace(&mut self, ui: &mut Ui) {
        let workspace = self.settings.workspace;
        let document = &mut self.document;
        let cx = &mut self.cx;

        cx.lang = cx
            .lang
            .with_inches(self.settings.inches && workspace.allows_inches());
        match workspace {
            Workspace::Plan => self.plan.show(ui, document, cx),
            Workspace::Models => self.models.show(ui, document.project(), cx),
            Workspace::Experiments => self.experiments.show(ui, document, cx),
            Workspace::Thermocouple => self.thermocouple.show(ui, document.project(), cx),
            Workspace::Adaptive => self.adaptive.show(ui, document.project(), cx),
            Workspace::Library => self.library.show(ui, document.project(), cx),
            Workspace::Lessons => self.lessons.show(ui, cx),
        }
        cx.lang = cx.lang.with_inches(false);
    }

    /// Looks after the run's journal in any workspace, and shows a run that the user recovers.
    fn tend_calibration_run(&mut self, ctx: &Context) {
        let may_ask = !self.files.is_asking();
        let was_recovered =
            self.thermocouple
                .update_journals(ctx, &self.document, &self.cx, may_ask);
        if was_recovered {
            self.switch_to(Workspace::Thermocouple, ctx);
        }
    }

    fn autosave(&mut self) {
        // By the time of quitting, the user has either saved the changes or given them up.
        let document = if self.files.is_quitting() {
            None
        } else {
            Some(&self.document)
        };
        self.files.recovery.follow(document);
    }

    fn store_settings(&mut self) {
        let (instrument, rules) = self.thermocouple.settings_to_keep();
        self.settings.instrument = instrument;
        self.settings.rules = rules;
        self.settings.load_meter = self.adaptive.settings_to_keep();
        self.profile.store(&self.settings);
    }

    fn update_title(&mut self, ctx: &Context) {
        let title = shell::window_title(&self.document, self.cx.lang);
        if title != self.title {
            ctx.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn save(&mut self, _: &mut dyn eframe::Storage) {
        self.store_settings();
    }
}
