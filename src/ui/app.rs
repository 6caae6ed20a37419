use std::path::{Path, PathBuf};

use egui::{Context, Key, Panel, Ui, ViewportCommand};

use super::adaptive::AdaptiveWorkspace;
use super::cx::Jump;
use super::experiments::{Dialog, ExperimentsWorkspace};
use super::lessons::LessonsWorkspace;
use super::library::LibraryWorkspace;
use super::models::ModelsWorkspace;
use super::plan::PlanWorkspace;
use super::shell::{
    self, Command, Files, Help, Menus, Preference, Profile, Recovery, Settings, Workspace,
};
use super::thermocouple::ThermocoupleWorkspace;
use super::widgets::{Export, Exporter, TablePreview};
use super::{Cx, theme};
use crate::figure::Palette;
use crate::plan::Operation;
use crate::project::lessons::{Case, OperationView};
use crate::project::library::Library;
use crate::project::{Document, builtin};
use crate::report::Papers;
use crate::text::Lang;

pub struct App {
    pub document: Document,
    pub(super) settings: Settings,
    pub(super) cx: Cx,
    profile: Profile,
    files: Files,
    help: Option<Help>,
    title: String,
    plan: PlanWorkspace,
    models: ModelsWorkspace,
    library: LibraryWorkspace,
    lessons: LessonsWorkspace,
    exporter: Exporter,
    adaptive: AdaptiveWorkspace,
    experiments: ExperimentsWorkspace,
    /// It outlives the project, since a run may be going on.
    pub(super) thermocouple: ThermocoupleWorkspace,
}

impl App {
    /// Starts on a solved example.
    pub fn new(ctx: &Context, settings: Settings) -> Self {
        theme::install(ctx);
        // Scaling is a command of ours, so that it is kept within bounds and remembered.
        ctx.options_mut(|options| options.zoom_with_keyboard = false);
        settings.apply(ctx, false);
        Self {
            document: Document::untitled(builtin::EXAMPLES[0].project()),
            cx: Cx::new(settings.lang()),
            adaptive: AdaptiveWorkspace::new(settings.load_meter.clone()),
            thermocouple: ThermocoupleWorkspace::new(settings.instrument.clone(), settings.rules),
            settings,
            profile: Profile::default(),
            files: Files::default(),
            help: None,
            title: String::new(),
            plan: PlanWorkspace::default(),
            models: ModelsWorkspace::default(),
            library: LibraryWorkspace::default(),
            lessons: LessonsWorkspace::default(),
            exporter: Exporter::default(),
            experiments: ExperimentsWorkspace::default(),
        }
    }

    /// With the settings, the library, the autosaved work and the journals that are kept in `folder`.
    pub fn at_home(ctx: &Context, folder: &Path, fallback: Settings, lang: Option<Lang>) -> Self {
        let (profile, settings) = Profile::open(folder.join("settings.ron"), fallback);
        let mut app = Self::new(
            ctx,
            Settings {
                language: lang.or(settings.language),
                ..settings
            },
        );
        (app.profile, app.cx.library) = (profile, Library::open(folder.join("library.ron")));
        app.files.recovery = Recovery::start(folder.join("autosave"), ctx);
        app.thermocouple.keeper.open(folder.join("journals"), ctx);
        app
    }

    /// A table is imported, and any other file is taken for a project.
    pub fn open(&mut self, ctx: &Context, path: PathBuf) {
        if TablePreview::ENDINGS.contains(&crate::files::ending(&path).as_str()) {
            (self.experiments.dialog, self.settings.workspace) =
                (Some(Dialog::import(path)), Workspace::Experiments);
        } else {
            self.files.open(ctx, path);
        }
    }

    pub fn show(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        self.cx.palette = Palette::of(ui.visuals().dark_mode);
        if ctx.input(|input| {
            input.pointer.any_pressed()
                || input.key_pressed(Key::Enter)
                || input.key_pressed(Key::Tab)
        }) {
            self.document.end_gesture();
            self.cx.library.end_gesture();
        }
        self.take_events(&ctx);

        let menus = Menus {
            document: &self.document,
            settings: &self.settings,
            cx: &self.cx,
        };
        if let Some(command) = Panel::top("menus").show(ui, |ui| menus.show(ui)).inner {
            self.obey(command, &ctx);
        }
        if self
            .files
            .show(&ctx, &mut self.document, &mut self.settings, &self.cx)
        {
            self.begin_project();
        }
        if let Some(folder) = self
            .document
            .path()
            .and_then(|path| path.parent())
            .filter(|it| *it != self.cx.folder)
        {
            self.cx.folder = folder.to_owned();
        }
        let stall = self
            .thermocouple
            .stall(&ctx, self.cx.lang)
            .filter(|_| self.settings.workspace != Workspace::Thermocouple);
        shell::show_alerts(
            ui,
            &mut self.cx,
            &mut self.profile,
            self.files.recovery.error(),
            stall,
        );
        // Elsewhere the numbers are a paper's or a laboratory's, and keep their own units.
        let is_shop_work = matches!(
            self.settings.workspace,
            Workspace::Plan | Workspace::Library
        );
        self.cx.lang = self
            .cx
            .lang
            .with_inches(self.settings.inches && is_shop_work);
        match self.settings.workspace {
            Workspace::Plan => self.plan.show(ui, &mut self.document, &mut self.cx),
            Workspace::Models => self.models.show(ui, self.document.project(), &mut self.cx),
            Workspace::Experiments => self.experiments.show(ui, &mut self.document, &mut self.cx),
            Workspace::Adaptive => self
                .adaptive
                .show(ui, self.document.project(), &mut self.cx),
            Workspace::Lessons => self.lessons.show(ui, &mut self.cx),
            Workspace::Library => self.library.show(ui, self.document.project(), &mut self.cx),
            Workspace::Thermocouple => {
                self.thermocouple
                    .show(ui, self.document.project(), &mut self.cx)
            }
        }
        self.cx.lang = self.cx.lang.with_inches(false);
        if self.cx.apply(&mut self.document) {
            ctx.request_repaint();
        }
        if self
            .thermocouple
            .tend(&ctx, &self.document, &self.cx, !self.files.is_asking())
        {
            self.obey(
                Command::Prefer(Preference::Workspace(Workspace::Thermocouple)),
                &ctx,
            );
        }
        self.follow_jump(&ctx);
        self.exporter.show(&ctx, &self.cx);
        shell::show_help(&ctx, &mut self.help, &self.cx);

        self.files
            .recovery
            .follow(Some(&self.document).filter(|_| !self.files.may_quit()));
        // Not at every letter that is typed.
        if !ctx.text_edit_focused() {
            self.store_settings();
        }

        let title = shell::title(&self.document, self.cx.lang);
        if title != self.title {
            ctx.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }

    fn store_settings(&mut self) {
        (self.settings.instrument, self.settings.rules) = self.thermocouple.remembered();
        self.settings.load_meter = self.adaptive.remembered();
        self.profile.store(&self.settings);
    }

    /// Opens on whichever workspace has something of the new project to show.
    fn begin_project(&mut self) {
        self.cx.drafts.clear();
        self.experiments = Default::default();
        self.plan.begin_project();
        self.thermocouple.begin_project();
        let project = self.document.project();
        match (
            project.operations.is_empty(),
            project.experiments.is_empty(),
        ) {
            (false, true) => self.settings.workspace = Workspace::Plan,
            (true, false) => self.settings.workspace = Workspace::Experiments,
            _ => {}
        }
    }

    fn add(&mut self, operation: Operation) {
        let (place, label) = (
            self.document.project().operations.len(),
            self.cx.lang.t("operation-add").to_owned(),
        );
        self.plan.select(place);
        self.adaptive.simulate(place);
        self.document.edit(label, None, |project| {
            project.operations.push(operation.into())
        });
    }

    fn follow_jump(&mut self, ctx: &Context) {
        let Some(jump) = self.cx.jump.take() else {
            return;
        };
        let workspace = match jump {
            Jump::Model(model) => {
                self.models.select(model);
                Workspace::Models
            }
            Jump::Case(Case::Operation(operation, view)) => {
                self.add(*operation);
                if view == OperationView::Control {
                    Workspace::Adaptive
                } else {
                    Workspace::Plan
                }
            }
            Jump::Operation(operation) => {
                self.add(*operation);
                Workspace::Plan
            }
            Jump::Response { experiment, column } => {
                self.experiments
                    .open_response(self.document.project(), experiment, column);
                Workspace::Experiments
            }
            Jump::Case(Case::Model(exhibit, _, inputs)) => {
                self.models.open(exhibit, inputs);
                Workspace::Models
            }
            Jump::Case(Case::Calibration(run, _)) => {
                self.thermocouple.try_run(*run);
                Workspace::Thermocouple
            }
            Jump::PowerLaw {
                model,
                inputs,
                output,
            } => {
                self.experiments.dialog = Some(Dialog::power_law(model, inputs, output));
                Workspace::Experiments
            }
        };
        self.obey(Command::Prefer(Preference::Workspace(workspace)), ctx);
    }

    fn take_events(&mut self, ctx: &Context) {
        if ctx.input(|input| input.viewport().close_requested()) && !self.files.may_quit() {
            self.document.notice_a_lost_file();
            if self.document.is_modified() || self.cx.library_loss().is_some() {
                ctx.send_viewport_cmd(ViewportCommand::CancelClose);
                self.obey(Command::Quit, ctx);
            }
        }
        if ctx.input(|input| input.events.contains(&egui::Event::WindowFocused(true))) {
            self.files.look_at_the_disk(&mut self.document);
            self.cx.library.store();
        }
        if self.files.is_asking() || ctx.memory(|memory| memory.top_modal_layer().is_some()) {
            return;
        }
        if let Some(path) = ctx.input(|input| {
            input
                .raw
                .dropped_files
                .first()
                .map(|file| file.path().to_owned())
        }) {
            self.open(ctx, path);
        }
        // Where the fields are no part of the project, Undo is the field's own.
        let edits_project = matches!(
            self.settings.workspace,
            Workspace::Plan | Workspace::Experiments | Workspace::Adaptive
        );
        let is_typing = ctx.text_edit_focused() && !edits_project;
        if let Some(command) = Command::pressed(ctx, |command| {
            !(is_typing && matches!(command, Command::Undo | Command::Redo))
        }) {
            self.obey(command, ctx);
        }
    }

    fn obey(&mut self, command: Command, ctx: &Context) {
        let (document, lang) = (&mut self.document, self.cx.lang);
        match command {
            Command::New => self.files.begin(None),
            Command::Example(example) => self.files.begin(Some(example)),
            Command::Recent(path) => self.open(ctx, path),
            Command::Quit => self.files.quit(),
            Command::Open => self.files.ask_to_open(ctx, &self.cx, false),
            Command::OpenTyped => self.files.ask_to_open(ctx, &self.cx, true),
            Command::Save => self.files.save(ctx, document, &mut self.settings, &self.cx),
            Command::SaveAs => self.files.ask_to_save(ctx, document, &self.cx),
            Command::Undo => {
                // A rejected entry never reached the project, and it is the last thing that the user did.
                match (self.cx.drafts.errors().next(), self.settings.workspace) {
                    (Some(_), _) => {}
                    (None, Workspace::Library) => self.cx.library.undo(),
                    (None, _) => document.undo(),
                }
                self.cx.drafts.clear();
            }
            Command::Redo => {
                if self.settings.workspace == Workspace::Library {
                    self.cx.library.redo()
                } else {
                    document.redo()
                }
                self.cx.drafts.clear();
            }
            Command::Export(output) => {
                let ((title, stem, endings, part), project) =
                    (output.facts(), document.project().clone());
                Export::ask(ctx, title, stem, endings, move |path| {
                    Papers::of(&project, lang).contents(&[part], path)
                });
            }
            Command::Print if !document.project().operations.is_empty() => {
                let project = document.project().clone();
                Export::print(ctx, &self.cx, move |path| {
                    Papers::of(&project, lang).for_the_shop().contents(path)
                });
            }
            Command::Print => {}
            Command::Present => {
                self.cx.presenting ^= true;
                self.settings.apply(ctx, self.cx.presenting);
                ctx.send_viewport_cmd(ViewportCommand::Fullscreen(self.cx.presenting));
            }
            Command::Help(page) => self.help = Some(page),
            Command::Prefer(preference) => {
                if matches!(preference, Preference::Workspace(_) | Preference::Inches(_)) {
                    self.cx.drafts.clear();
                }
                self.settings.prefer(preference);
                self.settings.apply(ctx, self.cx.presenting);
                self.cx.lang = self.settings.lang();
            }
        }
        ctx.request_repaint();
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
