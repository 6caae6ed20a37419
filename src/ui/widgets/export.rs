//! Writing a file that any view has asked for: its name is chosen, and the work is done off the window's thread.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use egui::{Align2, Context, Id, vec2};

use super::{Answer, Job, Picker, Request};
use crate::files::{self, Contents};
use crate::text::{Lang, tr};
use crate::ui::Cx;

/// Seconds for which it says that a file was written.
const NOTICE: f64 = 4.0;

#[derive(Clone)]
pub struct Export {
    /// The key of the dialog's title.
    title: &'static str,
    stem: &'static str,
    endings: &'static [&'static str],
    make: Arc<dyn Fn(&Path) -> Contents + Send + Sync>,
    /// It goes to the system's viewer, and is saved only if that fails.
    is_for_printing: bool,
}

impl Export {
    pub fn ask(
        ctx: &Context,
        title: &'static str,
        stem: &'static str,
        endings: &'static [&'static str],
        make: impl Fn(&Path) -> Contents + Send + Sync + 'static,
    ) {
        Self {
            title,
            stem,
            endings,
            make: Arc::new(make),
            is_for_printing: false,
        }
        .post(ctx);
    }

    pub fn print(ctx: &Context, cx: &Cx, make: impl Fn(&Path) -> Contents + Send + Sync + 'static) {
        let (make, is_for_printing) = (Arc::new(make), cx.system_dialogs);
        Self {
            title: "command-print",
            stem: "sheets",
            endings: &["pdf"],
            make,
            is_for_printing,
        }
        .post(ctx);
    }

    fn post(self, ctx: &Context) {
        ctx.data_mut(|data| data.insert_temp(Id::unique("export"), Some(self)));
        ctx.request_repaint();
    }

    fn picker(&self, ctx: &Context, cx: &Cx, system_dialog: bool) -> Picker {
        let start = cx.folder.join(format!("{}.{}", self.stem, self.endings[0]));
        Picker::new(
            ctx,
            Request {
                title: self.title,
                saving: true,
                extensions: self.endings,
                start,
            },
            system_dialog,
        )
    }

    /// Both outcomes are words for the user.
    fn write(&self, path: &Path, stop: &AtomicBool, lang: Lang) -> Result<String, String> {
        let contents = (self.make)(path);
        // Whoever pressed Stop no longer waits for the answer, and must find the earlier file as it was.
        if stop.load(Ordering::Relaxed) {
            return Err(String::new());
        }
        files::save(path, contents).map_err(|error| lang.write_error(&error))?;
        Ok(tr!(lang, "grid-exported", path = path.display()))
    }

    fn view(&self, stop: &AtomicBool, lang: Lang) -> Result<String, String> {
        // A name of its own each time, since a viewer may hold the last one open.
        let path: PathBuf = std::env::temp_dir().join(format!(
            "cutbench-{}-{:08x}.pdf",
            self.stem,
            fastrand::u32(..)
        ));
        self.write(&path, stop, lang)?;
        if open::that_detached(&path).is_err() {
            _ = std::fs::remove_file(&path);
            return Err(lang.t("print-no-viewer").to_owned());
        }
        Ok(tr!(lang, "print-opened", path = path.display()))
    }
}

#[derive(Default)]
pub struct Exporter {
    asked: Option<(Export, Option<Picker>)>,
    writing: Option<Job<Result<String, String>>>,
    /// What was done, and when.
    done: Option<(String, f64)>,
}

impl Exporter {
    pub fn show(&mut self, ctx: &Context, cx: &Cx) {
        let (now, lang) = (ctx.input(|input| input.time), cx.lang);
        if let Some(export) = ctx
            .data_mut(|data| data.remove_temp::<Option<Export>>(Id::unique("export")))
            .flatten()
        {
            let printed = Some(export.clone()).filter(|it| it.is_for_printing);
            self.writing =
                printed.map(|export| Job::start(ctx, move |stop| export.view(stop, lang)));
            let picker = self
                .writing
                .is_none()
                .then(|| export.picker(ctx, cx, cx.system_dialogs));
            self.asked = Some((export, picker));
        }
        if let Some(result) = self.writing.as_ref().and_then(Job::finished) {
            self.writing = None;
            match (result, &mut self.asked) {
                (Err(reason), Some((export, picker))) => picker
                    .get_or_insert_with(|| export.picker(ctx, cx, false))
                    .refuse(reason),
                (result, _) => {
                    (self.asked, self.done) = (None, result.ok().map(|words| (words, now)))
                }
            }
        }
        match (&self.writing, &mut self.asked) {
            (Some(job), _) => {
                if super::dialog(ctx, "export", lang.t("export-writing"), 360.0, |ui| {
                    job.progress(ui, cx, "")
                })
                .0
                {
                    (self.writing, self.asked) = (None, None);
                }
            }
            (None, Some((export, Some(picker)))) => match (picker.show(ctx, cx), export.clone()) {
                (Answer::Chosen(path), export) => {
                    self.writing =
                        Some(Job::start(ctx, move |stop| export.write(&path, stop, lang)));
                    ctx.request_repaint();
                }
                (Answer::Cancelled, _) => self.asked = None,
                (Answer::Pending, _) => {}
            },
            (None, _) => {}
        }
        self.done.take_if(|(_, since)| now - *since > NOTICE);
        if let Some((words, _)) = &self.done {
            let area = egui::Area::new(Id::unique("exported"))
                .anchor(Align2::CENTER_BOTTOM, vec2(0.0, -14.0))
                .interactable(false);
            area.show(ctx, |ui| {
                egui::Frame::popup(ui.style())
                    .show(ui, |ui| ui.add(egui::Label::new(words).extend()))
            });
            ctx.request_repaint_after(Duration::from_secs(1));
        }
    }
}
