//! Opening, saving and leaving a project, with the questions that keep work from being lost.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use egui::{Context, ViewportCommand};

use super::questions::{self, Conflict, Unsaved};
use super::{Recovery, Settings};
use crate::project::autosave::Abandoned;
use crate::project::builtin::Example;
use crate::project::operations;
use crate::project::{Document, OpenError, Project};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Job, Picker, Request};

/// Something that puts an end to the open project. Its successor is read first: nobody should be asked to give up
/// work for a file that then fails to open.
enum Next {
    Replace(Box<Document>, Option<Abandoned>),
    Quit,
}

enum Purpose {
    Open,
    Save,
}

type Opening = Job<(Result<Document, OpenError>, Option<Abandoned>)>;

#[derive(Default)]
pub struct Files {
    pub recovery: Recovery,
    /// Waits for the unsaved work to be saved or given up.
    next: Option<Next>,
    opening: Option<Opening>,
    picker: Option<(Purpose, Picker)>,
    /// Whether the user is being asked about a file that somebody else has changed.
    is_in_conflict: bool,
    /// Whether that question was put off, until the next save.
    is_put_off: bool,
    /// With whether it was the saving that failed.
    error: Option<(String, bool)>,
    quitting: bool,
}

impl Files {
    pub fn is_asking(&self) -> bool {
        let is_busy = self.next.is_some() || self.opening.is_some() || self.picker.is_some();
        is_busy || self.is_in_conflict || self.error.is_some() || self.recovery.is_asking()
    }

    pub fn may_quit(&self) -> bool {
        self.quitting
    }

    pub fn quit(&mut self) {
        self.next = Some(Next::Quit);
    }

    /// `None` is a new project.
    pub fn begin(&mut self, example: Option<&Example>) {
        let project = example.map(Example::project).unwrap_or_else(|| {
            let name = Lang::bilingual(|lang| tr!(lang, "operation-numbered", number = 1));
            Project {
                operations: vec![Arc::new(operations::new(name))],
                ..Project::default()
            }
        });
        self.next = Some(Next::Replace(Box::new(Document::untitled(project)), None));
    }

    pub fn open(&mut self, ctx: &Context, path: PathBuf) {
        self.opening = Some(Job::start(ctx, move |_| (Document::open(&path), None)));
    }

    pub fn ask_to_open(&mut self, ctx: &Context, cx: &Cx, typed: bool) {
        let request = Request {
            title: "dialog-open",
            saving: false,
            extensions: &["ron"],
            start: cx.folder.clone(),
        };
        self.picker = Some((
            Purpose::Open,
            Picker::new(ctx, request, cx.system_dialogs && !typed),
        ));
    }

    pub fn ask_to_save(&mut self, ctx: &Context, document: &Document, cx: &Cx) {
        let start = document
            .path()
            .map_or_else(|| cx.folder.join("project.ron"), Path::to_owned);
        let request = Request {
            title: "dialog-save",
            saving: true,
            extensions: &["ron"],
            start,
        };
        self.picker = Some((Purpose::Save, Picker::new(ctx, request, cx.system_dialogs)));
    }

    /// For when the user comes back from another program.
    pub fn look_at_the_disk(&mut self, document: &mut Document) {
        self.is_in_conflict |=
            !self.is_asking() && !self.is_put_off && document.was_changed_on_disk();
    }

    pub fn save(
        &mut self,
        ctx: &Context,
        document: &mut Document,
        settings: &mut Settings,
        cx: &Cx,
    ) {
        self.is_in_conflict = document.was_changed_on_disk();
        if !self.is_in_conflict {
            self.write_over(ctx, document, settings, cx);
        }
    }

    fn write_over(
        &mut self,
        ctx: &Context,
        document: &mut Document,
        settings: &mut Settings,
        cx: &Cx,
    ) {
        match document.path().map(Path::to_owned) {
            Some(path) => {
                self.error = save_as(&path, document, settings, cx.lang)
                    .err()
                    .map(|error| (error, true))
            }
            None => self.ask_to_save(ctx, document, cx),
        }
    }

    /// Shows whichever question is due. Says whether the document was replaced.
    pub fn show(
        &mut self,
        ctx: &Context,
        document: &mut Document,
        settings: &mut Settings,
        cx: &Cx,
    ) -> bool {
        if let Some((error, was_saving)) = &self.error {
            if let Some(saves_elsewhere) = questions::failure(ctx, cx.lang, error, *was_saving) {
                (self.error, self.next) = (None, self.next.take().filter(|_| saves_elsewhere));
                if saves_elsewhere {
                    self.ask_to_save(ctx, document, cx);
                }
            }
        } else if self.opening.is_some() {
            self.wait_for_the_file(ctx, cx);
        } else if self.picker.is_some() {
            self.pick(ctx, document, settings, cx);
        } else if self.is_in_conflict {
            self.settle(ctx, document, settings, cx);
        } else if self.next.is_some() {
            return self.may_leave(ctx, document, settings, cx)
                && self.proceed(ctx, document, settings, cx.lang);
        } else if let Some(copy) = self.recovery.offer(ctx, cx) {
            self.opening = Some(Job::start(ctx, move |_| (copy.open(), Some(copy))));
        }
        false
    }

    fn wait_for_the_file(&mut self, ctx: &Context, cx: &Cx) {
        let Some(job) = self.opening.take() else {
            return;
        };
        match (job.finished(), &mut self.picker) {
            (Some((Ok(document), copy)), _) => {
                (self.next, self.picker) = (Some(Next::Replace(Box::new(document), copy)), None)
            }
            (Some((Err(error), _)), Some((_, picker))) => picker.refuse(cx.lang.open_error(&error)),
            (Some((Err(error), _)), None) => self.error = Some((cx.lang.open_error(&error), false)),
            (None, _) => {
                let progress =
                    |ui: &mut egui::Ui| job.progress(ui, cx, cx.lang.t("import-reading"));
                let (stopped, dismissed) =
                    widgets::dialog(ctx, "opening", cx.lang.t("dialog-open"), 360.0, progress);
                if !stopped && !dismissed {
                    return self.opening = Some(job);
                }
            }
        }
        ctx.request_repaint();
    }

    fn pick(&mut self, ctx: &Context, document: &mut Document, settings: &mut Settings, cx: &Cx) {
        let Some((purpose, picker)) = &mut self.picker else {
            return;
        };
        match (picker.show(ctx, cx), purpose) {
            (Answer::Pending, _) => return,
            (Answer::Cancelled, _) => (self.picker, self.next) = (None, None),
            (Answer::Chosen(path), Purpose::Open) => self.open(ctx, path),
            (Answer::Chosen(path), Purpose::Save) => {
                match save_as(&path, document, settings, cx.lang) {
                    Ok(()) => self.picker = None,
                    Err(message) => picker.refuse(message),
                }
            }
        }
        ctx.request_repaint();
    }

    fn settle(&mut self, ctx: &Context, document: &mut Document, settings: &mut Settings, cx: &Cx) {
        let Some(answer) = questions::conflict(ctx, cx.lang, document) else {
            return;
        };
        (self.is_in_conflict, self.is_put_off) = (false, matches!(answer, Conflict::Later));
        self.next
            .take_if(|_| matches!(answer, Conflict::Load | Conflict::Later));
        match answer {
            Conflict::SaveAs => self.ask_to_save(ctx, document, cx),
            Conflict::WriteOver => self.write_over(ctx, document, settings, cx),
            Conflict::Load => {
                let outcome = document.reload(cx.lang.t("conflict-load").to_owned());
                self.error = outcome
                    .err()
                    .map(|error| (cx.lang.open_error(&error), false));
            }
            Conflict::Later => {}
        }
    }

    fn may_leave(
        &mut self,
        ctx: &Context,
        document: &mut Document,
        settings: &mut Settings,
        cx: &Cx,
    ) -> bool {
        document.notice_a_lost_file();
        let library_loss = cx
            .library_loss()
            .filter(|_| matches!(self.next, Some(Next::Quit)));
        if !document.is_modified() && library_loss.is_none() {
            return true;
        }
        match questions::unsaved(ctx, cx.lang, document, library_loss) {
            Some(Unsaved::Save) => self.save(ctx, document, settings, cx),
            Some(Unsaved::GiveUp) => return true,
            Some(Unsaved::Stay) => self.next = None,
            None => {}
        }
        false
    }

    fn proceed(
        &mut self,
        ctx: &Context,
        document: &mut Document,
        settings: &mut Settings,
        lang: Lang,
    ) -> bool {
        ctx.request_repaint();
        let Some(Next::Replace(mut next, copy)) = self.next.take() else {
            self.quitting = true;
            ctx.send_viewport_cmd(ViewportCommand::Close);
            return false;
        };
        // The work that the user has just saved may have gone into this very file.
        if let Some(path) = next
            .path()
            .map(Path::to_owned)
            .filter(|_| copy.is_none() && next.was_changed_on_disk())
        {
            match Document::open(&path) {
                Ok(reopened) => *next = reopened,
                Err(error) => {
                    self.error = Some((lang.open_error(&error), false));
                    return false;
                }
            }
        }
        next.path()
            .into_iter()
            .for_each(|path| settings.remember(path));
        copy.into_iter()
            .for_each(|copy| self.recovery.take_over(copy));
        (*document, self.is_put_off) = (*next, false);
        true
    }
}

fn save_as(
    path: &Path,
    document: &mut Document,
    settings: &mut Settings,
    lang: Lang,
) -> Result<(), String> {
    document
        .save_as(path)
        .map_err(|error| lang.write_error(&error))?;
    settings.remember(path);
    Ok(())
}
