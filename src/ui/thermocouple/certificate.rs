//! Step 6, and a saved calibration: its certificate, and the files that can be made of it.

use std::sync::Arc;

use egui::{Button, Grid, Id, Label, ScrollArea, Ui};

use super::{Page, Step};
use crate::daq::Station;
use crate::plan::Severity;
use crate::project::Project;
use crate::report::{self, Block, Report};
use crate::text::Lang;
use crate::thermocouple::Calibration;
use crate::ui::Cx;
use crate::ui::widgets::{self, Export, fields};

const MAX_PREVIEW_WIDTH: f32 = 760.0;
const MAX_TABLE_WIDTH: f32 = 520.0;

/// Shows the project's calibration with this index, and what can be done with it.
pub fn show_saved(
    ui: &mut Ui,
    cx: &mut Cx,
    project: &Project,
    index: usize,
    station: &Station,
    page: &mut Page,
) {
    let Some(calibration) = project.calibrations.get(index) else {
        return;
    };
    let lang = cx.lang;
    let name = lang.pair(&calibration.run.setup);
    fields::title(ui, &name, lang.t("saved-advice"));

    ui.horizontal_wrapped(|ui| {
        if ui.button(lang.t("saved-certificate")).clicked() {
            export_certificate(ui, lang, calibration.clone());
        }
        if ui.button(lang.t("saved-table")).clicked() {
            export_table(ui, lang, calibration.clone());
        }

        let wizard_is_free = station.live().is_free();
        let refit = ui
            .add_enabled(wizard_is_free, Button::new(lang.t("saved-refit")))
            .on_disabled_hover_text(lang.t("saved-refit-busy"));
        if refit.clicked() {
            station.live().edit(|run| *run = calibration.run.clone());
            *page = Page::Step(Step::Fit);
        }

        if ui.button(lang.t("saved-remove")).clicked() {
            cx.edit(lang.t("saved-remove"), None, move |project| {
                if index < project.calibrations.len() {
                    project.calibrations.remove(index);
                }
            });
        }
    });

    ui.separator();
    preview(ui, cx, calibration);
}

fn export_certificate(ui: &Ui, lang: Lang, calibration: Arc<Calibration>) {
    Export::ask(
        ui.ctx(),
        "saved-certificate",
        "certificate",
        report::DOCUMENTS,
        move |path| report::certificate(&calibration, lang).contents(path),
    );
}

fn export_table(ui: &Ui, lang: Lang, calibration: Arc<Calibration>) {
    let decimal_comma = lang == Lang::RU;
    Export::ask(
        ui.ctx(),
        "saved-table",
        "calibration",
        report::TABLES,
        move |path| report::conversion_table(&calibration, lang).contents(path, decimal_comma),
    );
}

/// Shows the text and the tables of the certificate.
pub fn preview(ui: &mut Ui, cx: &Cx, calibration: &Calibration) {
    let certificate = cached_certificate(ui, cx.lang, calibration);
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.set_max_width(ui.available_width().min(MAX_PREVIEW_WIDTH));
        for (index, block) in certificate.report.blocks.iter().enumerate() {
            show_block(ui, cx, index, block);
        }
    });
}

/// A certificate with what it was built from. It is kept in egui's memory, so that no frame builds it again.
struct CachedCertificate {
    calibration: Calibration,
    lang: Lang,
    report: Report,
}

fn cached_certificate(ui: &Ui, lang: Lang, calibration: &Calibration) -> Arc<CachedCertificate> {
    let id = Id::unique("certificate");
    if let Some(cached) = ui.data(|data| data.get_temp::<Arc<CachedCertificate>>(id))
        && cached.calibration == *calibration
        && cached.lang == lang
    {
        return cached;
    }

    let fresh = Arc::new(CachedCertificate {
        calibration: calibration.clone(),
        lang,
        report: report::certificate(calibration, lang),
    });
    ui.data_mut(|data| data.insert_temp(id, fresh.clone()));
    fresh
}

/// The block's `index` gives its grid an id.
fn show_block(ui: &mut Ui, cx: &Cx, index: usize, block: &Block) {
    match block {
        Block::Title(text) | Block::Heading(text) => {
            widgets::section(ui, text);
        }
        Block::Banner(text) => widgets::notice(ui, cx, Severity::Danger, text),
        Block::Paragraph(text) | Block::SmallPrint(text) => widgets::small_print(ui, text),
        Block::Table(rows) => {
            let width = ui.available_width().min(MAX_TABLE_WIDTH);
            widgets::column(ui, width, |ui| {
                widgets::text_table(ui, &index.to_string(), rows);
            });
        }
        Block::Facts(facts) => {
            let grid = Grid::new(index)
                .num_columns(2)
                .min_col_width(210.0)
                .spacing([12.0, 0.0]);
            grid.show(ui, |ui| {
                for [name, value] in facts {
                    ui.weak(name);
                    ui.add(Label::new(value).wrap());
                    ui.end_row();
                }
            });
        }
        // Pictures appear in the exported document only.
        Block::Charts(..) | Block::Worked(_) | Block::Stated(..) => {}
    }
}
