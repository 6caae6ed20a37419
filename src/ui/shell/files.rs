//! Opening, saving and leaving a project, with the questions that keep work from being lost.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use egui::{Context, ViewportCommand};

use super::questions::{self, ConflictAnswer, Failure, FailureAnswer, UnsavedAnswer};
use super::{Recovery, Settings};
use crate::project::autosave::Abandoned;
use crate::project::builtin::Example;
use crate::project::{Document, OpenError, Project, operations};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Job, Picker, Request};

const PROJECT_EXTENSIONS: &[&str] = &["ron"];
const PROGRESS_DIALOG_WIDTH: f32 = 360.0;

/// The parts of the window that opening and saving act on.
pub struct Session<'a> {
    pub ctx: &'a Context,
    pub cx: &'a Cx,
    pub document: &'a mut Document,
    pub settings: &'a mut Settings,
}

impl Session<'_> {
    /// Saves the document and lists it among the recent files, or fails with a message.
    fn save_as(&mut self, path: &Path) -> Result<(), String> {
        if let Err(error) = self.document.save_as(path) {
            return Err(self.cx.lang.write_error(&error));
        }
        self.settings.add_recent(path);
        Ok(())
    }
}

/// How the user wants to give a path.
#[derive(Clone, Copy, PartialEq)]
pub enum PathEntry {
    /// In the system's dialog, if that may be used.
    SystemDialog,
    Typed,
}

/// Something that puts an end to the open project.
enum Departure {
    /// Another document takes its place. That one is read first, so that nobody is asked to give
    /// up work for a file that then fails to open.
    Replace {
        document: Box<Document>,
        /// The autosaved copy that the document was read from, if it is a recovered one.
        copy: Option<Abandoned>,
    },
    Quit,
}

/// The outcome of reading a project on another thread.
struct Opened {
    document: Result<Document, OpenError>,
    /// The autosaved copy that was read, if it was one.
    copy: Option<Abandoned>,
}

/// A dialog that asks for the path of a project.
struct PathDialog {
    picker: Picker,
    purpose: Purpose,
}

enum Purpose {
    Open,
    Save,
}

/// The dialogs about the project's file that are open or waiting. One is shown at a time.
#[derive(Default)]
pub struct Files {
    pub recovery: Recovery,
    failure: Option<Failure>,
    opening: Option<Job<Opened>>,
    path_dialog: Option<PathDialog>,
    /// Whether the user is being asked about a file that somebody else has changed.
    is_in_conflict: bool,
    /// Whether the user has put that question off. It is then asked only on saving.
    is_conflict_postponed: bool,
    /// It waits until the unsaved work is saved or given up.
    departure: Option<Departure>,
    is_quitting: bool,
}

impl Files {
    /// Whether any dialog is open or waiting.
    pub fn is_asking(&self) -> bool {
        self.failure.is_some()
            || self.opening.is_some()
            || self.path_dialog.is_some()
            || self.is_in_conflict
            || self.departure.is_some()
            || self.recovery.is_asking()
    }

    /// Whether the user has asked to quit and every question is answered, so the window may close.
    pub fn is_quitting(&self) -> bool {
        self.is_quitting
    }

    /// Quits, once any unsaved work is dealt with.
    pub fn quit(&mut self) {
        self.departure = Some(Departure::Quit);
    }

    /// Begins a project with one operation, once any unsaved work is dealt with.
    pub fn new_project(&mut self) {
        let name = Lang::bilingual(|lang| tr!(lang, "operation-numbered", number = 1));
        self.replace_with_untitled(Project {
            operations: vec![Arc::new(operations::new(name))],
            ..Project::default()
        });
    }

    /// Opens a built-in example, once any unsaved work is dealt with.
    pub fn open_example(&mut self, example: &Example) {
        self.replace_with_untitled(example.project());
    }

    fn replace_with_untitled(&mut self, project: Project) {
        self.departure = Some(Departure::Replace {
            document: Box::new(Document::untitled(project)),
            copy: None,
        });
    }

    /// Starts reading a project, which will replace the open one.
    pub fn open(&mut self, ctx: &Context, path: PathBuf) {
        self.opening = Some(Job::start(ctx, move |_| Opened {
            document: Document::open(&path),
            copy: None,
        }));
    }

    /// Asks which project to open.
    pub fn ask_to_open(&mut self, ctx: &Context, cx: &Cx, entry: PathEntry) {
        let request = Request {
            title: "dialog-open",
            saving: false,
            extensions: PROJECT_EXTENSIONS,
            start: cx.folder.clone(),
        };
        let use_system_dialog = cx.system_dialogs && entry == PathEntry::SystemDialog;
        self.path_dialog = Some(PathDialog {
            picker: Picker::new(ctx, request, use_system_dialog),
            purpose: Purpose::Open,
        });
    }

    /// Asks where to save the project.
    pub fn ask_to_save(&mut self, ctx: &Context, document: &Document, cx: &Cx) {
        let suggested = match document.path() {
            Some(path) => path.to_owned(),
            None => cx.folder.join("project.ron"),
        };
        let request = Request {
            title: "dialog-save",
            saving: true,
            extensions: PROJECT_EXTENSIONS,
            start: suggested,
        };
        self.path_dialog = Some(PathDialog {
            picker: Picker::new(ctx, request, cx.system_dialogs),
            purpose: Purpose::Save,
        });
    }

    /// Asks about the project's file if somebody else has changed it, unless that would intrude.
    pub fn check_for_conflict(&mut self, document: &mut Document) {
        if !self.is_asking() && !self.is_conflict_postponed {
            self.is_in_conflict = document.was_changed_on_disk();
        }
    }

    /// Saves the project, but asks first if that would write over somebody else's changes.
    pub fn save(&mut self, session: &mut Session) {
        self.is_in_conflict = session.document.was_changed_on_disk();
        if !self.is_in_conflict {
            self.overwrite(session);
        }
    }

    /// Saves the project to its file, whatever that holds, or asks for a file if it has none.
    fn overwrite(&mut self, session: &mut Session) {
        match session.document.path().map(Path::to_owned) {
            Some(path) => self.failure = session.save_as(&path).err().map(Failure::Saving),
            None => self.ask_to_save(session.ctx, session.document, session.cx),
        }
    }

    /// Shows the most pressing dialog, and returns whether the document was replaced.
    pub fn show(&mut self, session: &mut Session) -> bool {
        if self.failure.is_some() {
            self.show_failure(session);
        } else if self.opening.is_some() {
            self.wait_for_opening(session.ctx, session.cx);
        } else if self.path_dialog.is_some() {
            self.show_path_dialog(session);
        } else if self.is_in_conflict {
            self.show_conflict(session);
        } else if self.departure.is_some() {
            if self.confirm_departure(session) {
                return self.depart(session);
            }
        } else if let Some(copy) = self.recovery.offer(session.ctx, session.cx) {
            self.opening = Some(Job::start(session.ctx, move |_| Opened {
                document: copy.open(),
                copy: Some(copy),
            }));
        }
        false
    }

    fn show_failure(&mut self, session: &Session) {
        let Some(failure) = &self.failure else {
            return;
        };
        let Some(answer) = questions::failure(session.ctx, session.cx.lang, failure) else {
            return;
        };

        self.failure = None;
        match answer {
            FailureAnswer::SaveAs => self.ask_to_save(session.ctx, session.document, session.cx),
            FailureAnswer::Close => self.departure = None,
        }
    }

    fn wait_for_opening(&mut self, ctx: &Context, cx: &Cx) {
        let Some(job) = self.opening.take() else {
            return;
        };
        if let Some(opened) = job.finished() {
            self.finish_opening(opened, cx.lang);
            ctx.request_repaint();
            return;
        }

        let title = cx.lang.t("dialog-open");
        let (stopped, dismissed) =
            widgets::dialog(ctx, "opening", title, PROGRESS_DIALOG_WIDTH, |ui| {
                job.progress(ui, cx, cx.lang.t("import-reading"))
            });
        if stopped || dismissed {
            ctx.request_repaint();
        } else {
            self.opening = Some(job);
        }
    }

    fn finish_opening(&mut self, opened: Opened, lang: Lang) {
        match opened.document {
            Ok(document) => {
                self.path_dialog = None;
                self.departure = Some(Departure::Replace {
                    document: Box::new(document),
                    copy: opened.copy,
                });
            }
            Err(error) => {
                let message = lang.open_error(&error);
                // A path that came from a dialog can be corrected there.
                match &mut self.path_dialog {
                    Some(dialog) => dialog.picker.refuse(message),
                    None => self.failure = Some(Failure::Opening(message)),
                }
            }
        }
    }

    fn show_path_dialog(&mut self, session: &mut Session) {
        let Some(dialog) = &mut self.path_dialog else {
            return;
        };
        match dialog.picker.show(session.ctx, session.cx) {
            Answer::Pending => return,
            Answer::Cancelled => {
                self.path_dialog = None;
                self.departure = None;
            }
            Answer::Chosen(path) => match dialog.purpose {
                Purpose::Open => self.open(session.ctx, path),
                Purpose::Save => match session.save_as(&path) {
                    Ok(()) => self.path_dialog = None,
                    Err(message) => dialog.picker.refuse(message),
                },
            },
        }
        session.ctx.request_repaint();
    }

    fn show_conflict(&mut self, session: &mut Session) {
        let lang = session.cx.lang;
        let Some(answer) = questions::conflict(session.ctx, lang, session.document) else {
            return;
        };
        self.is_in_conflict = false;
        self.is_conflict_postponed = false;

        // A departure that was waiting for a save goes ahead only if the work is then saved.
        match answer {
            ConflictAnswer::SaveAs => self.ask_to_save(session.ctx, session.document, session.cx),
            ConflictAnswer::Overwrite => self.overwrite(session),
            ConflictAnswer::Load => {
                self.departure = None;
                let label = lang.t("conflict-load").to_owned();
                if let Err(error) = session.document.reload(label) {
                    self.failure = Some(Failure::Opening(lang.open_error(&error)));
                }
            }
            ConflictAnswer::Later => {
                self.departure = None;
                self.is_conflict_postponed = true;
            }
        }
    }

    /// Asks about any work that the departure would lose, and returns whether it may go ahead.
    fn confirm_departure(&mut self, session: &mut Session) -> bool {
        session.document.check_file_exists();
        let library_loss = match self.departure {
            Some(Departure::Quit) => session.cx.library_loss(),
            Some(Departure::Replace { .. }) | None => None,
        };
        if !session.document.is_modified() && library_loss.is_none() {
            return true;
        }

        match questions::unsaved(session.ctx, session.cx.lang, session.document, library_loss) {
            Some(UnsavedAnswer::Discard) => return true,
            Some(UnsavedAnswer::Save) => self.save(session),
            Some(UnsavedAnswer::Cancel) => self.departure = None,
            None => {}
        }
        false
    }

    /// Carries out the departure, and returns whether the document was replaced.
    fn depart(&mut self, session: &mut Session) -> bool {
        session.ctx.request_repaint();
        match self.departure.take() {
            Some(Departure::Replace { document, copy }) => self.replace(session, *document, copy),
            Some(Departure::Quit) => {
                self.is_quitting = true;
                session.ctx.send_viewport_cmd(ViewportCommand::Close);
                false
            }
            None => false,
        }
    }

    /// Makes `next` the open document, and returns whether that succeeded.
    fn replace(
        &mut self,
        session: &mut Session,
        mut next: Document,
        copy: Option<Abandoned>,
    ) -> bool {
        // The work that the user has just saved may have gone into this very file.
        if copy.is_none()
            && next.was_changed_on_disk()
            && let Some(path) = next.path()
        {
            match Document::open(path) {
                Ok(reopened) => next = reopened,
                Err(error) => {
                    self.failure = Some(Failure::Opening(session.cx.lang.open_error(&error)));
                    return false;
                }
            }
        }

        if let Some(path) = next.path() {
            session.settings.add_recent(path);
        }
        if let Some(copy) = copy {
            self.recovery.take_over(copy);
        }
        *session.document = next;
        self.is_conflict_postponed = false;
        true
    }
}
