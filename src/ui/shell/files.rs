//! Opening, saving and leaving a project, with the questions that keep work from being lost.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use egui::{Context, ViewportCommand};

use super::Settings;
use crate::project::builtin::{self, Example};
use crate::project::{Document, Project};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Picker, Request};

/// Something that puts an end to the open project.
pub enum Next {
    New,
    Example(&'static Example),
    Open(PathBuf),
    Quit,
}

enum Purpose {
    Open,
    Save,
}

#[derive(Default)]
pub struct Files {
    /// Waits for the unsaved work to be saved or given up.
    next: Option<Next>,
    picker: Option<(Purpose, Picker)>,
    error: Option<String>,
    quitting: bool,
}

impl Files {
    pub fn is_asking(&self) -> bool {
        self.next.is_some() || self.picker.is_some() || self.error.is_some()
    }

    pub fn may_quit(&self) -> bool {
        self.quitting
    }

    pub fn go(&mut self, next: Next, document: &Document, lang: Lang) {
        // Nobody should be asked to give up work for a file that then fails to open.
        let failure = match &next {
            Next::Open(path) if document.is_modified() => Project::open(path).err(),
            _ => None,
        };
        match failure {
            Some(error) => self.error = Some(lang.open_error(&error)),
            None => self.next = Some(next),
        }
    }

    pub fn ask_to_open(&mut self, ctx: &Context, cx: &Cx, typed: bool) {
        let request = Request { title: "dialog-open", saving: false, extensions: &["ron"], start: cx.folder.clone() };
        self.picker = Some((Purpose::Open, Picker::new(ctx, request, cx.system_dialogs && !typed)));
    }

    pub fn ask_to_save(&mut self, ctx: &Context, document: &Document, cx: &Cx) {
        let start = document.path().map_or_else(|| cx.folder.join("project.ron"), Path::to_owned);
        let request = Request { title: "dialog-save", saving: true, extensions: &["ron"], start };
        self.picker = Some((Purpose::Save, Picker::new(ctx, request, cx.system_dialogs)));
    }

    pub fn save(&mut self, ctx: &Context, document: &mut Document, settings: &mut Settings, cx: &Cx) {
        match document.path().map(Path::to_owned) {
            Some(path) => self.error = Self::save_as(&path, document, settings, cx.lang).err(),
            None => self.ask_to_save(ctx, document, cx),
        }
    }

    fn save_as(path: &Path, document: &mut Document, settings: &mut Settings, lang: Lang) -> Result<(), String> {
        document.save_as(path).map_err(|error| lang.write_error(&error))?;
        settings.remember(path);
        Ok(())
    }

    /// Shows whichever question is due. Says whether the document was replaced.
    pub fn show(&mut self, ctx: &Context, document: &mut Document, settings: &mut Settings, cx: &Cx) -> bool {
        let lang = cx.lang;
        if let Some(error) = &self.error {
            let (closed, dismissed) = widgets::dialog(ctx, "file-error", lang.t("dialog-error"), 520.0, |ui| {
                ui.add(egui::Label::new(error).selectable(true));
                ui.weak(lang.t("dialog-error-safe"));
                widgets::buttons(ui, [lang.t("close")]).is_some()
            });
            self.error.take_if(|_| closed || dismissed);
            return false;
        }
        if let Some((purpose, mut picker)) = self.picker.take() {
            let outcome = match (picker.show(ctx, cx), &purpose) {
                (Answer::Pending, _) => Err(None),
                (Answer::Cancelled, _) => {
                    self.next = None;
                    Ok(())
                }
                (Answer::Chosen(path), Purpose::Save) => Self::save_as(&path, document, settings, lang).map_err(Some),
                (Answer::Chosen(path), Purpose::Open) => Project::open(&path)
                    .map(|_| self.next = Some(Next::Open(path)))
                    .map_err(|error| Some(lang.open_error(&error))),
            };
            match outcome {
                Ok(()) => ctx.request_repaint(),
                Err(message) => {
                    message.into_iter().for_each(|message| picker.refuse(message));
                    self.picker = Some((purpose, picker));
                }
            }
            return false;
        }
        if self.next.is_some() && document.is_modified() && !self.gives_up_changes(ctx, document, settings, cx) {
            return false;
        }
        self.next.take().is_some_and(|next| self.proceed(next, ctx, document, settings, lang))
    }

    fn gives_up_changes(&mut self, ctx: &Context, document: &mut Document, settings: &mut Settings, cx: &Cx) -> bool {
        let lang = cx.lang;
        let (choice, dismissed) = widgets::dialog(ctx, "unsaved", lang.t("dialog-unsaved"), 440.0, |ui| {
            ui.label(tr!(lang, "dialog-unsaved-text", name = super::file_name(document, lang)));
            widgets::buttons(ui, [lang.t("picker-save"), lang.t("dialog-discard"), lang.t("cancel")])
        });
        match choice.or(dismissed.then_some(2)) {
            Some(0) => self.save(ctx, document, settings, cx),
            Some(2) => self.next = None,
            _ => {}
        }
        choice == Some(1)
    }

    fn proceed(
        &mut self,
        next: Next,
        ctx: &Context,
        document: &mut Document,
        settings: &mut Settings,
        lang: Lang,
    ) -> bool {
        ctx.request_repaint();
        let (project, path) = match next {
            Next::Quit => {
                self.quitting = true;
                ctx.send_viewport_cmd(ViewportCommand::Close);
                return false;
            }
            Next::New => {
                let name = Lang::bilingual(|lang| tr!(lang, "operation-numbered", number = 1));
                (Project { operations: vec![Arc::new(builtin::new_operation(name))], ..Project::default() }, None)
            }
            Next::Example(example) => (example.project(), None),
            Next::Open(path) => match Project::open(&path) {
                Ok(project) => (project, Some(std::path::absolute(&path).unwrap_or(path))),
                Err(error) => {
                    self.error = Some(lang.open_error(&error));
                    return false;
                }
            },
        };
        path.iter().for_each(|path| settings.remember(path));
        *document = Document::new(project, path);
        true
    }
}
