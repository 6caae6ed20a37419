//! Writes a file that any view has asked for: its name is chosen, and the work is done off the
//! window's thread.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use egui::{Align2, Area, Context, Frame, Id, Label, vec2};

use super::{Answer, Job, Picker, Request};
use crate::files::{self, Contents};
use crate::text::{Lang, tr};
use crate::ui::Cx;

/// The notice that a file was written stays for this many seconds.
const NOTICE_SECONDS: f64 = 4.0;

/// Both a success and a failure end in a message for the user.
type Outcome = Result<String, String>;

/// Where an exported file goes.
#[derive(Clone, Copy)]
enum Destination {
    /// The user chooses a path.
    File,
    /// The system's viewer opens it for printing. The user chooses a path only if that fails.
    Viewer,
}

/// An export is a request to write a file. A view posts it, and the [`Exporter`] carries it out.
#[derive(Clone)]
pub struct Export {
    /// The key of the dialog's title.
    title_key: &'static str,
    /// The suggested name of the file, without its ending.
    stem: &'static str,
    /// The endings that the dialog offers. The first is suggested.
    endings: &'static [&'static str],
    /// This makes the contents, in the format that the path's ending asks for.
    make: Arc<dyn Fn(&Path) -> Contents + Send + Sync>,
    destination: Destination,
}

impl Export {
    /// Asks the user for a path, and then saves what `make` returns for it.
    pub fn ask(
        ctx: &Context,
        title_key: &'static str,
        stem: &'static str,
        endings: &'static [&'static str],
        make: impl Fn(&Path) -> Contents + Send + Sync + 'static,
    ) {
        let export = Self {
            title_key,
            stem,
            endings,
            make: Arc::new(make),
            destination: Destination::File,
        };
        export.post(ctx);
    }

    /// Opens a PDF in the system's viewer, or offers to save it if the system's dialogs are off.
    pub fn print(ctx: &Context, cx: &Cx, make: impl Fn(&Path) -> Contents + Send + Sync + 'static) {
        let destination = if cx.system_dialogs {
            Destination::Viewer
        } else {
            Destination::File
        };
        let export = Self {
            title_key: "command-print",
            stem: "sheets",
            endings: &["pdf"],
            make: Arc::new(make),
            destination,
        };
        export.post(ctx);
    }

    /// Leaves the request in egui's memory, which every view can reach.
    fn post(self, ctx: &Context) {
        ctx.data_mut(|data| data.insert_temp(Id::unique("export"), Some(self)));
        ctx.request_repaint();
    }

    fn take_posted(ctx: &Context) -> Option<Self> {
        ctx.data_mut(|data| data.remove_temp::<Option<Self>>(Id::unique("export")))?
    }

    fn path_request(&self, cx: &Cx) -> Request {
        Request {
            title: self.title_key,
            saving: true,
            extensions: self.endings,
            start: cx.folder.join(format!("{}.{}", self.stem, self.endings[0])),
        }
    }

    fn write(&self, path: &Path, stop: &AtomicBool, lang: Lang) -> Outcome {
        let contents = (self.make)(path);
        // Whoever pressed Stop no longer waits for the answer, and must find the earlier file as it was.
        if stop.load(Ordering::Relaxed) {
            return Err(String::new());
        }
        files::save(path, contents).map_err(|error| lang.write_error(&error))?;
        Ok(tr!(lang, "grid-exported", path = path.display()))
    }

    fn open_in_viewer(&self, stop: &AtomicBool, lang: Lang) -> Outcome {
        // The file gets a new name each time, since a viewer may hold the last one open.
        let name = format!("cutbench-{}-{:08x}.pdf", self.stem, fastrand::u32(..));
        let path = std::env::temp_dir().join(name);
        self.write(&path, stop, lang)?;

        if open::that_detached(&path).is_err() {
            _ = std::fs::remove_file(&path);
            return Err(lang.t("print-no-viewer").to_owned());
        }
        Ok(tr!(lang, "print-opened", path = path.display()))
    }
}

/// An export that has been asked for and has not succeeded yet.
struct Pending {
    export: Export,
    /// The picker stays while the file is written, so that it can show a failure and ask again.
    picker: Option<Picker>,
    job: Option<Job<Outcome>>,
}

/// The message that an export has succeeded.
struct Notice {
    text: String,
    /// The time when it appeared, in seconds by egui's clock.
    since: f64,
}

/// The exporter carries out exports one at a time, and shows their dialogs and notices.
#[derive(Default)]
pub struct Exporter {
    pending: Option<Pending>,
    notice: Option<Notice>,
}

impl Exporter {
    /// Moves the current export on. The window calls this in every frame.
    pub fn show(&mut self, ctx: &Context, cx: &Cx) {
        let now = ctx.input(|input| input.time);
        if let Some(export) = Export::take_posted(ctx) {
            self.begin(ctx, cx, export);
        }
        self.take_outcome(ctx, cx, now);
        self.show_dialog(ctx, cx);
        self.show_notice(ctx, now);
    }

    /// Begins an export, in place of any that is pending.
    fn begin(&mut self, ctx: &Context, cx: &Cx, export: Export) {
        let lang = cx.lang;
        let mut pending = Pending {
            export: export.clone(),
            picker: None,
            job: None,
        };
        match export.destination {
            Destination::File => {
                pending.picker = Some(Picker::new(ctx, export.path_request(cx), cx.system_dialogs));
            }
            Destination::Viewer => {
                pending.job = Some(Job::start(ctx, move |stop| {
                    export.open_in_viewer(stop, lang)
                }));
            }
        }
        self.pending = Some(pending);
    }

    /// If the job has finished, ends the export with a notice, or asks for another path.
    fn take_outcome(&mut self, ctx: &Context, cx: &Cx, now: f64) {
        let Some(pending) = &mut self.pending else {
            return;
        };
        let Some(outcome) = pending.job.as_ref().and_then(Job::finished) else {
            return;
        };
        pending.job = None;

        match outcome {
            Ok(text) => {
                self.pending = None;
                self.notice = Some(Notice { text, since: now });
            }
            Err(reason) => {
                // Only the window's own picker can show the reason.
                let system_dialog = false;
                let picker = pending.picker.get_or_insert_with(|| {
                    Picker::new(ctx, pending.export.path_request(cx), system_dialog)
                });
                picker.refuse(reason);
            }
        }
    }

    /// Shows the job's progress while there is a job, and otherwise the picker.
    fn show_dialog(&mut self, ctx: &Context, cx: &Cx) {
        const DIALOG_WIDTH: f32 = 360.0;

        let Some(pending) = &mut self.pending else {
            return;
        };
        let lang = cx.lang;

        if let Some(job) = &pending.job {
            let title = lang.t("export-writing");
            let (stopped, _) = super::dialog(ctx, "export", title, DIALOG_WIDTH, |ui| {
                job.progress(ui, cx, "")
            });
            if stopped {
                self.pending = None;
            }
        } else if let Some(picker) = &mut pending.picker {
            match picker.show(ctx, cx) {
                Answer::Chosen(path) => {
                    let export = pending.export.clone();
                    pending.job =
                        Some(Job::start(ctx, move |stop| export.write(&path, stop, lang)));
                    ctx.request_repaint();
                }
                Answer::Cancelled => self.pending = None,
                Answer::Pending => {}
            }
        }
    }

    fn show_notice(&mut self, ctx: &Context, now: f64) {
        self.notice
            .take_if(|notice| now - notice.since > NOTICE_SECONDS);
        let Some(notice) = &self.notice else {
            return;
        };

        Area::new(Id::unique("exported"))
            .anchor(Align2::CENTER_BOTTOM, vec2(0.0, -14.0))
            .interactable(false)
            .show(ctx, |ui| {
                Frame::popup(ui.style()).show(ui, |ui| ui.add(Label::new(&notice.text).extend()));
            });
        // The notice must go even if nothing else makes the window repaint.
        ctx.request_repaint_after(Duration::from_secs(1));
    }
}
