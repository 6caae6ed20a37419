//! Writing a file that any view has asked for: its name is chosen, and the work is done off the window's thread.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use egui::{Align2, Button, Context, Id, Rect, Response, Ui, UiBuilder, vec2};

use super::{Answer, Job, Picker, Request};
use crate::figure::{Canvas, Mark, Picture};
use crate::files::{self, Contents, WriteError};
use crate::text::tr;
use crate::ui::Cx;

/// Seconds for which it says that a file was written.
const NOTICE: f64 = 4.0;

type Make = Arc<dyn Fn(&Path) -> Contents + Send + Sync>;

#[derive(Clone)]
pub struct Export {
    /// The key of the dialog's title.
    title: &'static str,
    stem: &'static str,
    endings: &'static [&'static str],
    make: Make,
}

impl Export {
    pub fn ask(
        ctx: &Context,
        title: &'static str,
        stem: &'static str,
        endings: &'static [&'static str],
        make: impl Fn(&Path) -> Contents + Send + Sync + 'static,
    ) {
        ctx.data_mut(|data| {
            data.insert_temp(Id::unique("export"), Some(Self { title, stem, endings, make: Arc::new(make) }))
        });
        ctx.request_repaint();
    }
}

#[derive(Default)]
pub struct Exporter {
    asked: Option<(Picker, Make)>,
    writing: Option<Job<Result<PathBuf, WriteError>>>,
    written: Option<(PathBuf, f64)>,
}

impl Exporter {
    pub fn show(&mut self, ctx: &Context, cx: &Cx) {
        let now = ctx.input(|input| input.time);
        if let Some(Export { title, stem, endings, make }) =
            ctx.data_mut(|data| data.remove_temp::<Option<Export>>(Id::unique("export"))).flatten()
        {
            let request = Request {
                title,
                saving: true,
                extensions: endings,
                start: cx.folder.join(format!("{stem}.{}", endings[0])),
            };
            self.asked = Some((Picker::new(ctx, request, cx.system_dialogs), make));
        }
        if let Some(result) = self.writing.as_ref().and_then(Job::finished) {
            self.writing = None;
            match result {
                Ok(path) => (self.asked, self.written) = (None, Some((path, now))),
                Err(error) => self.asked.iter_mut().for_each(|(picker, _)| picker.refuse(cx.lang.write_error(&error))),
            }
        }
        match (&self.writing, &mut self.asked) {
            (Some(job), _) => {
                if super::dialog(ctx, "export", cx.lang.t("export-writing"), 360.0, |ui| job.progress(ui, cx, "")).0 {
                    (self.writing, self.asked) = (None, None);
                }
            }
            (None, Some((picker, make))) => match (picker.show(ctx, cx), make.clone()) {
                (Answer::Chosen(path), make) => {
                    self.writing = Some(Job::start(ctx, move |stop| {
                        let contents = make(&path);
                        // Whoever pressed Stop no longer waits for the answer, and must find the earlier file as it was.
                        if stop.load(Ordering::Relaxed) {
                            Ok(path)
                        } else {
                            files::save(&path, contents).map(|()| path)
                        }
                    }));
                    ctx.request_repaint();
                }
                (Answer::Cancelled, _) => self.asked = None,
                (Answer::Pending, _) => {}
            },
            (None, None) => {}
        }
        self.written.take_if(|(_, since)| now - *since > NOTICE);
        if let Some((path, _)) = &self.written {
            let area = egui::Area::new(Id::unique("exported"))
                .anchor(Align2::CENTER_BOTTOM, vec2(0.0, -14.0))
                .interactable(false);
            let notice = egui::Label::new(tr!(cx.lang, "grid-exported", path = path.display())).extend();
            area.show(ctx, |ui| egui::Frame::popup(ui.style()).show(ui, |ui| ui.add(notice)));
            ctx.request_repaint_after(Duration::from_secs(1));
        }
    }
}

/// The menu that saves or copies a figure as it stands in `frame`: by a right click, or by a button in its corner.
pub fn figure_menu(ui: &mut Ui, cx: &Cx, figure: &Response, frame: Rect, draw: &dyn Fn(Canvas) -> Vec<Mark>) {
    let picture = || Picture {
        frame,
        paper: cx.palette.paper,
        marks: draw(Canvas { palette: cx.palette, ..Canvas::for_paper(cx.lang) }),
    };
    let items = |ui: &mut Ui| {
        for (title, endings) in [("export-svg", &["svg"]), ("export-png", &["png"])] {
            if ui.button(cx.lang.t(title)).clicked() {
                let picture = picture();
                Export::ask(ui.ctx(), title, "figure", endings, move |path| picture.contents(path));
            }
        }
        if let Some(Ok(pixels)) = ui.button(cx.lang.t("export-copy")).clicked().then(|| picture().pixels()) {
            ui.ctx().copy_image(egui::ColorImage::from_rgba_premultiplied(
                [pixels.width(), pixels.height()].map(|it| it as usize),
                pixels.data(),
            ));
        }
    };
    figure.context_menu(items);
    let corner = Rect::from_min_max(frame.max - vec2(26.0, 20.0), frame.max);
    let mut ui = ui.new_child(UiBuilder::new().max_rect(corner).id_salt(figure.id));
    let button = ui.add(Button::new(egui::RichText::new("⋯").weak()).small().frame_when_inactive(false));
    egui::Popup::menu(&button.accessible_name(cx.lang.t("export-figure")).on_hover_text(cx.lang.t("export-figure")))
        .show(items);
}
