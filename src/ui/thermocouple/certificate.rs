//! Step 6, and a saved calibration: its certificate, and the files that can be made of it.

use std::path::Path;

use egui::{Button, Grid, Label, ScrollArea, Ui};

use super::{Page, Step};
use crate::daq::Station;
use crate::files::{self, WriteError};
use crate::plan::Severity;
use crate::project::Project;
use crate::report::{self, Block};
use crate::text::{Lang, tr};
use crate::thermocouple::Calibration;
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Picker, Request};

type Write = fn(&Calibration, &Path, Lang) -> Result<(), WriteError>;

/// The key of each export's name, the file to suggest, its endings, and how it is written.
const EXPORTS: [(&str, &str, &[&str], Write); 2] = [
    ("saved-certificate", "certificate.html", &["html"], |calibration, path, lang| {
        files::write_atomically(path, report::certificate(calibration, lang).html().as_bytes())
    }),
    ("saved-table", "calibration.xlsx", &["xlsx", "csv"], |calibration, path, lang| {
        report::conversion_table(calibration, lang).export(path, lang == Lang::RU)
    }),
];

#[derive(Default)]
pub struct CertificateView {
    exporting: Option<(Picker, Write)>,
    /// What was last exported, and of which calibration.
    message: Option<(usize, String)>,
}

impl CertificateView {
    pub fn show_saved(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        index: usize,
        station: &Station,
        page: &mut Page,
    ) {
        let (lang, Some(calibration)) = (cx.lang, project.calibrations.get(index)) else { return };
        super::fields::title(ui, &lang.pair(&calibration.run.setup), lang.t("saved-advice"));
        ui.horizontal_wrapped(|ui| {
            for (title, name, extensions, write) in EXPORTS {
                if ui.button(lang.t(title)).clicked() {
                    let request = Request { title, saving: true, extensions, start: cx.folder.join(name) };
                    self.exporting = Some((Picker::new(ui.ctx(), request, cx.system_dialogs), write));
                }
            }
            let is_free = station.live().run().points.is_empty();
            let refit = ui.add_enabled(is_free, Button::new(lang.t("saved-refit")));
            if refit.on_disabled_hover_text(lang.t("saved-refit-busy")).clicked() {
                station.live().edit(|run| *run = calibration.run.clone());
                *page = Page::Step(Step::Fit);
            }
            if ui.button(lang.t("saved-remove")).clicked() {
                cx.edit(lang.t("saved-remove"), None, move |project| {
                    _ = (index < project.calibrations.len()).then(|| project.calibrations.remove(index))
                });
            }
        });
        if let Some((picker, write)) = &mut self.exporting {
            match picker.show(ui.ctx(), cx) {
                Answer::Pending => {}
                Answer::Cancelled => self.exporting = None,
                Answer::Chosen(path) => match write(calibration, &path, lang) {
                    Ok(()) => {
                        (self.exporting, self.message) =
                            (None, Some((index, tr!(lang, "grid-exported", path = path.display()))))
                    }
                    Err(error) => picker.refuse(lang.write_error(&error)),
                },
            }
        }
        self.message.iter().filter(|(of, _)| *of == index).for_each(|(_, message)| widgets::small_print(ui, message));
        ui.separator();
        preview(ui, cx, calibration);
    }
}

pub fn preview(ui: &mut Ui, cx: &Cx, calibration: &Calibration) {
    let report = report::certificate(calibration, cx.lang);
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.set_max_width(ui.available_width().min(760.0));
        widgets::heading(ui, &report.title);
        for (index, block) in report.blocks.iter().enumerate() {
            match block {
                Block::Banner(text) => widgets::notice(ui, cx, Severity::Danger, text),
                Block::Heading(text) => _ = widgets::section(ui, text),
                Block::Paragraph(text) => widgets::small_print(ui, text),
                Block::Table(rows) => widgets::column(ui, ui.available_width().min(520.0), |ui| {
                    widgets::text_table(ui, &index.to_string(), rows)
                }),
                Block::Facts(facts) => {
                    Grid::new(index).num_columns(2).min_col_width(210.0).spacing([12.0, 0.0]).show(ui, |ui| {
                        for [name, value] in facts {
                            ui.weak(name);
                            ui.add(Label::new(value).wrap());
                            ui.end_row();
                        }
                    });
                }
            }
        }
    });
}
