//! Asks for a path: in the system's dialog where there is one, and otherwise in a text field.

use std::path::{MAIN_SEPARATOR, Path, PathBuf};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::time::{Duration, Instant};

use egui::{Context, Key, TextEdit, Ui};

use crate::plan::Severity;
use crate::text::{Lang, tr};
use crate::ui::{Cx, widgets};

const DIALOG_WIDTH: f32 = 560.0;

/// With no desktop portal, the system's dialog answers at once as if it were cancelled. No person
/// cancels within this time, so a quicker answer means that there is no such dialog.
const QUICKEST_CANCEL: Duration = Duration::from_millis(400);

/// What kind of path a picker asks for.
pub struct Request {
    /// The key of the dialog's title.
    pub title: &'static str,
    /// Whether the file is to be written, and not read.
    pub saving: bool,
    /// When saving, the first of these is added to a name that has none of them.
    pub extensions: &'static [&'static str],
    /// The folder to start in, or when saving the file to suggest.
    pub start: PathBuf,
}

/// What the user has answered so far.
pub enum Answer {
    Pending,
    Cancelled,
    Chosen(PathBuf),
}

/// How the system's dialog ended.
enum SystemAnswer {
    Chosen(PathBuf),
    Cancelled,
    Unavailable,
}

/// Which of a step's two buttons was clicked.
#[derive(Clone, Copy)]
enum Reply {
    Accept,
    Decline,
}

/// A dialog that asks for a path. Show it in every frame until it is answered.
pub struct Picker {
    request: Request,
    /// The system's answer arrives here, for as long as its dialog is waited for.
    system_dialog: Option<Receiver<SystemAnswer>>,
    typed: String,
    /// Why the last path did not work.
    error: Option<String>,
    /// A file that exists, while the user is asked whether to replace it.
    replacing: Option<PathBuf>,
    /// Whether the text field is to take the focus when it is next shown.
    wants_focus: bool,
}

impl Picker {
    /// A picker that starts the system's dialog if `use_system_dialog`, and else shows a text field.
    pub fn new(ctx: &Context, request: Request, use_system_dialog: bool) -> Self {
        let mut typed = request.start.display().to_string();
        if !request.saving && !typed.ends_with(MAIN_SEPARATOR) {
            typed.push(MAIN_SEPARATOR);
        }
        let system_dialog = if use_system_dialog {
            Some(start_system_dialog(ctx, &request))
        } else {
            None
        };

        Self {
            request,
            system_dialog,
            typed,
            error: None,
            replacing: None,
            wants_focus: true,
        }
    }

    /// A picker for a file to read, which starts in the project's folder.
    pub fn to_open(
        ctx: &Context,
        cx: &Cx,
        title: &'static str,
        extensions: &'static [&'static str],
    ) -> Self {
        let request = Request {
            title,
            saving: false,
            extensions,
            start: cx.folder.clone(),
        };
        Self::new(ctx, request, cx.system_dialogs)
    }

    /// Says why the chosen path did not work, and lets the user correct it.
    pub fn refuse(&mut self, message: String) {
        self.error = Some(message);
        self.wants_focus = true;
    }

    pub fn show(&mut self, ctx: &Context, cx: &Cx) -> Answer {
        match self.poll_system_dialog() {
            Some(SystemAnswer::Chosen(path)) => {
                self.system_dialog = None;
                self.typed = path.display().to_string();
                ctx.request_repaint();
                // The system has asked about replacing a file, but only under this very name.
                return self.accept(path.clone(), Some(&path));
            }
            Some(SystemAnswer::Cancelled) => return Answer::Cancelled,
            Some(SystemAnswer::Unavailable) => self.system_dialog = None,
            None => {}
        }

        let title = cx.lang.t(self.request.title);
        let (answer, dismissed) = widgets::dialog(ctx, "path", title, DIALOG_WIDTH, |ui| {
            if self.system_dialog.is_some() {
                self.wait_for_system(ui, cx.lang)
            } else if let Some(path) = self.replacing.clone() {
                self.confirm_replacing(ui, cx.lang, path)
            } else {
                self.ask_for_typed_path(ui, cx)
            }
        });
        if dismissed { Answer::Cancelled } else { answer }
    }

    fn poll_system_dialog(&self) -> Option<SystemAnswer> {
        match self.system_dialog.as_ref()?.try_recv() {
            Ok(answer) => Some(answer),
            Err(TryRecvError::Disconnected) => Some(SystemAnswer::Unavailable),
            Err(TryRecvError::Empty) => None,
        }
    }

    fn wait_for_system(&mut self, ui: &mut Ui, lang: Lang) -> Answer {
        ui.label(lang.t("picker-waiting"));
        match reply_buttons(ui, lang.t("picker-type-instead"), lang.t("cancel")) {
            Some(Reply::Accept) => {
                self.system_dialog = None;
                Answer::Pending
            }
            Some(Reply::Decline) => Answer::Cancelled,
            None => Answer::Pending,
        }
    }

    fn confirm_replacing(&mut self, ui: &mut Ui, lang: Lang, path: PathBuf) -> Answer {
        ui.label(tr!(lang, "picker-exists", path = path.display()));
        let reply = reply_buttons(ui, lang.t("picker-replace"), lang.t("picker-other-name"));
        if reply.is_some() {
            self.replacing = None;
            self.wants_focus = true;
        }

        match reply {
            Some(Reply::Accept) => Answer::Chosen(path),
            Some(Reply::Decline) | None => Answer::Pending,
        }
    }

    fn ask_for_typed_path(&mut self, ui: &mut Ui, cx: &Cx) -> Answer {
        let lang = cx.lang;
        let label = ui.label(lang.t("picker-path"));
        let edit = TextEdit::singleline(&mut self.typed).desired_width(f32::INFINITY);
        let field = ui.add(edit).labelled_by(label.id);
        let entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));

        // The focus waits for a real pass: egui first lays a new dialog out unseen, to measure it.
        if self.wants_focus && !ui.is_sizing_pass() {
            self.wants_focus = false;
            field.request_focus();
        }
        if let Some(error) = &self.error {
            widgets::notice(ui, cx, Severity::Danger, error);
        }

        let verb = if self.request.saving {
            lang.t("picker-save")
        } else {
            lang.t("picker-open")
        };
        match reply_buttons(ui, verb, lang.t("cancel")) {
            Some(Reply::Accept) => self.accept(parse_path(&self.typed), None),
            Some(Reply::Decline) => Answer::Cancelled,
            None if entered => self.accept(parse_path(&self.typed), None),
            None => Answer::Pending,
        }
    }

    /// Takes the user's path. When saving, it adds a missing extension, and asks before replacing
    /// any file but `confirmed`, which the user has agreed to replace already.
    fn accept(&mut self, mut path: PathBuf, confirmed: Option<&Path>) -> Answer {
        if !self.request.saving {
            return Answer::Chosen(path);
        }

        if !path.is_dir() && !self.has_known_extension(&path) {
            path.add_extension(self.request.extensions[0]);
        }
        if path.is_file() && confirmed != Some(path.as_path()) {
            self.replacing = Some(path);
            return Answer::Pending;
        }
        Answer::Chosen(path)
    }

    fn has_known_extension(&self, path: &Path) -> bool {
        let Some(extension) = path.extension() else {
            return false;
        };
        let mut known = self.request.extensions.iter();
        known.any(|known| extension.eq_ignore_ascii_case(known))
    }
}

fn reply_buttons(ui: &mut Ui, accept: &str, decline: &str) -> Option<Reply> {
    widgets::answer_buttons(ui, [(Reply::Accept, accept), (Reply::Decline, decline)])
}

/// Runs the system's dialog on a thread of its own, so that the window keeps answering the desktop.
fn start_system_dialog(ctx: &Context, request: &Request) -> Receiver<SystemAnswer> {
    let dialog = system_dialog_for(request);
    let saving = request.saving;
    let ctx = ctx.clone();
    let (sender, receiver) = mpsc::channel();

    std::thread::spawn(move || {
        let started = Instant::now();
        let path = if saving {
            dialog.save_file()
        } else {
            dialog.pick_file()
        };
        let answer = match path {
            Some(path) => SystemAnswer::Chosen(path),
            None if started.elapsed() > QUICKEST_CANCEL => SystemAnswer::Cancelled,
            None => SystemAnswer::Unavailable,
        };
        // Nobody is listening if the user has chosen to type the path meanwhile.
        _ = sender.send(answer);
        ctx.request_repaint();
    });
    receiver
}

fn system_dialog_for(request: &Request) -> rfd::FileDialog {
    let patterns: Vec<String> = request
        .extensions
        .iter()
        .map(|extension| format!("*.{extension}"))
        .collect();
    let dialog = rfd::FileDialog::new().add_filter(patterns.join(", "), request.extensions);

    if request.saving
        && let Some(folder) = request.start.parent()
        && let Some(name) = request.start.file_name()
    {
        dialog
            .set_directory(folder)
            .set_file_name(name.to_string_lossy())
    } else {
        dialog.set_directory(&request.start)
    }
}

/// Makes a typed path absolute. It may have the quotes of Windows' "Copy as path", or a leading `~`.
fn parse_path(text: &str) -> PathBuf {
    let typed = Path::new(text.trim().trim_matches('"'));
    let path = if let Ok(below_home) = typed.strip_prefix("~")
        && let Some(home) = std::env::home_dir()
    {
        home.join(below_home)
    } else {
        typed.to_owned()
    };
    std::path::absolute(&path).unwrap_or(path)
}
