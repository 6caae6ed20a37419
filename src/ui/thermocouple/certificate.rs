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
use crate::ui::widgets::{self, Export};

pub fn show_saved(
    ui: &mut Ui,
    cx: &mut Cx,
    project: &Project,
    index: usize,
    station: &Station,
    page: &mut Page,
) {
    let (lang, Some(calibration)) = (cx.lang, project.calibrations.get(index)) else {
        return;
    };
    super::fields::title(
        ui,
        &lang.pair(&calibration.run.setup),
        lang.t("saved-advice"),
    );
    ui.horizontal_wrapped(|ui| {
        let (shared, also) = (calibration.clone(), calibration.clone());
        if ui.button(lang.t("saved-certificate")).clicked() {
            Export::ask(
                ui.ctx(),
                "saved-certificate",
                "certificate",
                report::DOCUMENTS,
                move |path| report::certificate(&shared, lang).contents(path),
            );
        }
        if ui.button(lang.t("saved-table")).clicked() {
            Export::ask(
                ui.ctx(),
                "saved-table",
                "calibration",
                report::TABLES,
                move |path| report::conversion_table(&also, lang).contents(path, lang == Lang::RU),
            );
        }
        let is_free = station.live().is_free();
        let refit = ui.add_enabled(is_free, Button::new(lang.t("saved-refit")));
        if refit
            .on_disabled_hover_text(lang.t("saved-refit-busy"))
            .clicked()
        {
            station.live().edit(|run| *run = calibration.run.clone());
            *page = Page::Step(Step::Fit);
        }
        if ui.button(lang.t("saved-remove")).clicked() {
            cx.edit(lang.t("saved-remove"), None, move |project| {
                _ = (index < project.calibrations.len()).then(|| project.calibrations.remove(index))
            });
        }
    });
    ui.separator();
    preview(ui, cx, calibration);
}

pub fn preview(ui: &mut Ui, cx: &Cx, calibration: &Calibration) {
    type Cached = Arc<(Calibration, Lang, Report)>;
    let (id, is_fresh) = (Id::unique("certificate"), |it: &Cached| {
        it.0 == *calibration && it.1 == cx.lang
    });
    let cached = ui.data(|data| data.get_temp::<Cached>(id)).filter(is_fresh);
    let cached = cached.unwrap_or_else(|| {
        Arc::new((
            calibration.clone(),
            cx.lang,
            report::certificate(calibration, cx.lang),
        ))
    });
    ui.data_mut(|data| data.insert_temp(id, cached.clone()));
    let report = &cached.2;
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.set_max_width(ui.available_width().min(760.0));
        for (index, block) in report.blocks.iter().enumerate() {
            match block {
                Block::Banner(text) => widgets::notice(ui, cx, Severity::Danger, text),
                Block::Charts(..) | Block::Worked(_) | Block::Stated(..) => {}
                Block::Title(text) | Block::Heading(text) => _ = widgets::section(ui, text),
                Block::Paragraph(text) | Block::SmallPrint(text) => widgets::small_print(ui, text),
                Block::Table(rows) => widgets::column(ui, ui.available_width().min(520.0), |ui| {
                    widgets::text_table(ui, &index.to_string(), rows)
                }),
                Block::Facts(facts) => {
                    Grid::new(index)
                        .num_columns(2)
                        .min_col_width(210.0)
                        .spacing([12.0, 0.0])
                        .show(ui, |ui| {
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
