//! Asks for a path: in the system's dialog where there is one, and otherwise in a text field.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::time::{Duration, Instant};

use egui::{Context, Key, TextEdit, Ui};

use crate::text::tr;
use crate::ui::{Cx, widgets};

/// With no desktop portal, the system's dialog answers as if cancelled. No person cancels this fast.
const INSTANT: Duration = Duration::from_millis(400);

pub struct Request {
    /// The key of the dialog's title.
    pub title: &'static str,
    pub saving: bool,
    /// When saving, the first is added to a name that has none of them.
    pub extensions: &'static [&'static str],
    /// The folder to start in, or when saving the file to suggest.
    pub start: PathBuf,
}

pub enum Answer {
    Pending,
    Cancelled,
    Chosen(PathBuf),
}

pub struct Picker {
    request: Request,
    system: Option<Receiver<(Option<PathBuf>, Duration)>>,
    typed: String,
    error: Option<String>,
    /// A file that exists, while the user is asked whether to replace it.
    replacing: Option<PathBuf>,
    wants_focus: bool,
}

impl Picker {
    pub fn new(ctx: &Context, request: Request, system_dialog: bool) -> Self {
        let mut typed = request.start.display().to_string();
        if !request.saving && !typed.ends_with(std::path::MAIN_SEPARATOR) {
            typed.push(std::path::MAIN_SEPARATOR);
        }
        let system = system_dialog.then(|| ask_the_system(ctx, &request));
        Self {
            request,
            system,
            typed,
            error: None,
            replacing: None,
            wants_focus: true,
        }
    }

    pub fn to_open(
        ctx: &Context,
        cx: &Cx,
        title: &'static str,
        extensions: &'static [&'static str],
    ) -> Self {
        Self::new(
            ctx,
            Request {
                title,
                saving: false,
                extensions,
                start: cx.folder.clone(),
            },
            cx.system_dialogs,
        )
    }

    /// The chosen path did not work: say why, and let the user mend it.
    pub fn refuse(&mut self, message: String) {
        (self.error, self.wants_focus) = (Some(message), true);
    }

    pub fn show(&mut self, ctx: &Context, cx: &Cx) -> Answer {
        match self.system.as_ref().map(Receiver::try_recv) {
            Some(Ok((Some(path), _))) => {
                (self.system, self.typed) = (None, path.display().to_string());
                ctx.request_repaint();
                return self.accept(path, true);
            }
            Some(Ok((None, took))) if took > INSTANT => return Answer::Cancelled,
            Some(Ok((None, _)) | Err(TryRecvError::Disconnected)) => self.system = None,
            Some(Err(TryRecvError::Empty)) | None => {}
        }
        let title = cx.lang.t(self.request.title);
        let (answer, dismissed) =
            widgets::dialog(ctx, "path", title, 560.0, |ui| self.contents(ui, cx));
        if dismissed { Answer::Cancelled } else { answer }
    }

    fn contents(&mut self, ui: &mut Ui, cx: &Cx) -> Answer {
        let lang = cx.lang;
        if self.system.is_some() {
            ui.label(lang.t("picker-waiting"));
            match widgets::buttons(ui, [lang.t("picker-type-instead"), lang.t("cancel")]) {
                Some(0) => self.system = None,
                Some(_) => return Answer::Cancelled,
                None => {}
            }
            return Answer::Pending;
        }
        if let Some(path) = self.replacing.clone() {
            ui.label(tr!(lang, "picker-exists", path = path.display()));
            let choice =
                widgets::buttons(ui, [lang.t("picker-replace"), lang.t("picker-other-name")]);
            if choice.is_some() {
                (self.replacing, self.wants_focus) = (None, true);
            }
            return if choice == Some(0) {
                Answer::Chosen(path)
            } else {
                Answer::Pending
            };
        }
        let label = ui.label(lang.t("picker-path"));
        let field = ui
            .add(TextEdit::singleline(&mut self.typed).desired_width(f32::INFINITY))
            .labelled_by(label.id);
        let entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if !ui.is_sizing_pass() && std::mem::take(&mut self.wants_focus) {
            field.request_focus();
        }
        if let Some(error) = &self.error {
            widgets::notice(ui, cx, crate::plan::Severity::Danger, error);
        }
        let verb = if self.request.saving {
            lang.t("picker-save")
        } else {
            lang.t("picker-open")
        };
        match widgets::buttons(ui, [verb, lang.t("cancel")]).or(entered.then_some(0)) {
            Some(0) => self.accept(typed_path(&self.typed), false),
            Some(_) => Answer::Cancelled,
            None => Answer::Pending,
        }
    }

    /// The system's dialog has asked about replacing a file, but only the file under the name that it returned.
    fn accept(&mut self, chosen: PathBuf, asked_already: bool) -> Answer {
        let mut path = chosen.clone();
        let known = |ending: &std::ffi::OsStr| {
            self.request
                .extensions
                .iter()
                .any(|it| ending.eq_ignore_ascii_case(it))
        };
        if self.request.saving && !path.is_dir() && !path.extension().is_some_and(known) {
            path.add_extension(self.request.extensions[0]);
        }
        if self.request.saving && path.is_file() && !(asked_already && path == chosen) {
            self.replacing = Some(path);
            return Answer::Pending;
        }
        Answer::Chosen(path)
    }
}

/// On a thread of its own, so that the window keeps answering the desktop.
fn ask_the_system(ctx: &Context, request: &Request) -> Receiver<(Option<PathBuf>, Duration)> {
    let filter = request
        .extensions
        .iter()
        .map(|ending| format!("*.{ending}"))
        .collect::<Vec<_>>()
        .join(", ");
    let mut dialog = rfd::FileDialog::new()
        .add_filter(filter, request.extensions)
        .set_directory(&request.start);
    if let Some((folder, name)) = request
        .start
        .parent()
        .zip(request.start.file_name())
        .filter(|_| request.saving)
    {
        dialog = dialog
            .set_directory(folder)
            .set_file_name(name.to_string_lossy());
    }
    let ((sender, receiver), ctx, saving) = (mpsc::channel(), ctx.clone(), request.saving);
    std::thread::spawn(move || {
        let started = Instant::now();
        let path = if saving {
            dialog.save_file()
        } else {
            dialog.pick_file()
        };
        // Nobody is listening if the user chose to type the path meanwhile.
        _ = sender.send((path, started.elapsed()));
        ctx.request_repaint();
    });
    receiver
}

/// Takes the quotes of Windows' "Copy as path", and a leading `~`.
fn typed_path(text: &str) -> PathBuf {
    let path = Path::new(text.trim().trim_matches('"'));
    let path = path
        .strip_prefix("~")
        .ok()
        .zip(std::env::home_dir())
        .map_or(path.to_owned(), |(rest, home)| home.join(rest));
    std::path::absolute(&path).unwrap_or(path)
}
