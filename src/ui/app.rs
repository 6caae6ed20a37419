use std::path::PathBuf;

use egui::{Context, Key, Panel, Ui, ViewportCommand};

use super::adaptive::AdaptiveWorkspace;
use super::cx::Jump;
use super::experiments::{Dialog, ExperimentsWorkspace};
use super::lessons::LessonsWorkspace;
use super::library::LibraryWorkspace;
use super::models::ModelsWorkspace;
use super::plan::PlanWorkspace;
use super::shell::{self, Command, Files, Help, Menus, Next, Preference, Settings, Workspace};
use super::thermocouple::ThermocoupleWorkspace;
use super::widgets::{Export, Exporter, TablePreview};
use super::{Cx, theme};
use crate::figure::Palette;
use crate::project::lessons::{Case, OperationView};
use crate::project::library::Library;
use crate::project::{Document, builtin};

pub struct App {
    pub document: Document,
    pub(super) settings: Settings,
    pub(super) cx: Cx,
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
            document: Document::new(builtin::EXAMPLES[0].project(), None),
            cx: Cx::new(settings.lang()),
            adaptive: AdaptiveWorkspace::new(settings.load_meter.clone()),
            thermocouple: ThermocoupleWorkspace::new(settings.instrument.clone(), settings.rules),
            settings,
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

    pub fn with_system_dialogs(mut self) -> Self {
        self.cx.system_dialogs = true;
        self
    }

    pub fn open_library(&mut self, path: PathBuf) {
        self.cx.library = Library::open(path);
    }

    /// A run that was left unfinished there is offered for recovery.
    pub fn keep_journals_in(&mut self, folder: PathBuf, ctx: &Context) {
        self.thermocouple.keeper.open(folder, ctx);
    }

    /// A table is imported, and any other file is taken for a project.
    pub fn open(&mut self, path: PathBuf) {
        if TablePreview::ENDINGS.contains(&crate::files::ending(&path).as_str()) {
            (self.experiments.dialog, self.settings.workspace) = (Some(Dialog::import(path)), Workspace::Experiments);
        } else {
            self.files.go(Next::Open(path), &self.document, self.cx.lang);
        }
    }

    pub fn show(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        self.cx.palette = Palette::of(ui.visuals().dark_mode);
        if ctx
            .input(|input| input.pointer.any_pressed() || input.key_pressed(Key::Enter) || input.key_pressed(Key::Tab))
        {
            self.document.end_gesture();
        }
        self.take_events(&ctx);

        let menus = Menus { document: &self.document, settings: &self.settings, cx: &self.cx };
        if let Some(command) = Panel::top("menus").show(ui, |ui| menus.show(ui)).inner {
            self.obey(command, &ctx);
        }
        if self.files.show(&ctx, &mut self.document, &mut self.settings, &self.cx) {
            self.begin_project();
        }
        if let Some(folder) = self.document.path().and_then(|path| path.parent()).filter(|it| *it != self.cx.folder) {
            self.cx.folder = folder.to_owned();
        }
        // Elsewhere the numbers are a paper's or a laboratory's, and keep their own units.
        let is_shop_work = matches!(self.settings.workspace, Workspace::Plan | Workspace::Library);
        self.cx.lang = self.cx.lang.with_inches(self.settings.inches && is_shop_work);
        match self.settings.workspace {
            Workspace::Plan => self.plan.show(ui, &mut self.document, &mut self.cx),
            Workspace::Models => self.models.show(ui, self.document.project(), &mut self.cx),
            Workspace::Experiments => self.experiments.show(ui, &mut self.document, &mut self.cx),
            Workspace::Adaptive => self.adaptive.show(ui, self.document.project(), &mut self.cx),
            Workspace::Lessons => self.lessons.show(ui, &mut self.cx),
            Workspace::Library => self.library.show(ui, self.document.project(), &mut self.cx),
            Workspace::Thermocouple => self.thermocouple.show(ui, self.document.project(), &mut self.cx),
        }
        self.cx.lang = self.cx.lang.with_inches(false);
        if self.cx.apply(&mut self.document) {
            ctx.request_repaint();
        }
        if self.thermocouple.tend(&ctx, &self.document, &self.cx) {
            self.obey(Command::Prefer(Preference::Workspace(Workspace::Thermocouple)), &ctx);
        }
        self.follow_jump(&ctx);
        self.exporter.show(&ctx, &self.cx);
        shell::show_help(&ctx, &mut self.help, &self.cx);

        let title = shell::title(&self.document, self.cx.lang);
        if title != self.title {
            ctx.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }

    /// Opens on whichever workspace has something of the new project to show.
    fn begin_project(&mut self) {
        self.cx.drafts.clear();
        (self.plan, self.experiments) = Default::default();
        let project = self.document.project();
        match (project.operations.is_empty(), project.experiments.is_empty()) {
            (false, true) => self.settings.workspace = Workspace::Plan,
            (true, false) => self.settings.workspace = Workspace::Experiments,
            _ => {}
        }
    }

    fn follow_jump(&mut self, ctx: &Context) {
        let Some(jump) = self.cx.jump.take() else { return };
        let workspace = match jump {
            Jump::Model(model) => {
                self.models.select(model);
                Workspace::Models
            }
            Jump::Case(Case::Operation(operation, view)) => {
                self.plan.selected = self.document.project().operations.len();
                self.adaptive.simulate(self.plan.selected);
                self.document.edit(self.cx.lang.t("operation-add").to_owned(), None, |project| {
                    project.operations.push(operation.into())
                });
                if view == OperationView::Control { Workspace::Adaptive } else { Workspace::Plan }
            }
            Jump::Case(Case::Model(exhibit, _, inputs)) => {
                self.models.open(exhibit, inputs);
                Workspace::Models
            }
            Jump::Case(Case::Calibration(run, _)) => {
                self.thermocouple.try_run(*run);
                Workspace::Thermocouple
            }
            Jump::PowerLaw { model, inputs, output } => {
                self.experiments.dialog = Some(Dialog::power_law(model, inputs, output));
                Workspace::Experiments
            }
        };
        self.obey(Command::Prefer(Preference::Workspace(workspace)), ctx);
    }

    fn take_events(&mut self, ctx: &Context) {
        if ctx.input(|input| input.viewport().close_requested())
            && self.document.is_modified()
            && !self.files.may_quit()
        {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.obey(Command::Quit, ctx);
        }
        if self.files.is_asking() || ctx.memory(|memory| memory.top_modal_layer().is_some()) {
            return;
        }
        if let Some(path) = ctx.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned())) {
            self.open(path);
        }
        if let Some(command) = Command::pressed(ctx) {
            self.obey(command, ctx);
        }
    }

    fn obey(&mut self, command: Command, ctx: &Context) {
        let (document, lang) = (&mut self.document, self.cx.lang);
        match command {
            Command::New => self.files.go(Next::New, document, lang),
            Command::Example(example) => self.files.go(Next::Example(example), document, lang),
            Command::Recent(path) => self.open(path),
            Command::Quit => self.files.go(Next::Quit, document, lang),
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
                document.redo();
                self.cx.drafts.clear();
            }
            Command::Export(output) => {
                let ((title, stem, endings, part), project) = (output.facts(), document.project().clone());
                Export::ask(ctx, title, stem, endings, move |path| crate::report::write(&project, &[part], path, lang));
            }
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

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        (self.settings.instrument, self.settings.rules) = self.thermocouple.remembered();
        self.settings.load_meter = self.adaptive.live.instrument.settings.clone();
        eframe::set_value(storage, eframe::APP_KEY, &self.settings);
    }
}
