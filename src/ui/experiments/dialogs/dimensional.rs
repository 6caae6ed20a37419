//! Refits the π model over a choice of materials.

use std::collections::BTreeSet;

use egui::Ui;

use super::page::{self, Page, Status};
use crate::model::Model;
use crate::plan::Severity;
use crate::project::Project;
use crate::project::experiment::Experiment;
use crate::project::experiment::make::{self, RowSource, StudyMaterial};
use crate::text::Lang;
use crate::ui::{Cx, widgets};

/// With fewer materials than this, the runs do not fix all five exponents.
const MIN_MATERIALS: usize = 3;

fn source_name(source: RowSource, lang: Lang) -> &'static str {
    match source {
        RowSource::MeasuredRuns => lang.t("dimensional-runs"),
        RowSource::ResponseSurfaces => lang.t("dimensional-surfaces"),
    }
}

/// The "π model" dialog.
#[derive(Default)]
pub struct DimensionalPage {
    /// The ids of the π models whose materials are unticked.
    left_out: BTreeSet<String>,
    row_source: RowSource,
}

impl DimensionalPage {
    fn material_switch(&mut self, ui: &mut Ui, lang: Lang, pi_model: &Model) {
        let mut is_used = !self.left_out.contains(&pi_model.id);
        let switch = ui.checkbox(&mut is_used, lang.pick(&pi_model.material));
        if !switch.changed() {
            return;
        }
        if is_used {
            self.left_out.remove(&pi_model.id);
        } else {
            self.left_out.insert(pi_model.id.clone());
        }
    }

    fn experiment(&self, materials: &[StudyMaterial]) -> Experiment {
        let name = Lang::bilingual(|lang| lang.t("dimensional-name").to_owned());
        let mut experiment = make::dimensional(name, materials, self.row_source);
        experiment.note = Lang::bilingual(|lang| {
            format!(
                "{}. {}",
                source_name(self.row_source, lang),
                lang.t("dimensional-own")
            )
        });
        experiment
    }
}

impl Page for DimensionalPage {
    fn title_key(&self) -> &'static str {
        "begin-dimensional"
    }

    fn width(&self) -> f32 {
        520.0
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, _: &Project) -> Status {
        let lang = cx.lang;
        let mut materials = make::dimensional_materials();
        ui.label(lang.t("dimensional-text"));
        ui.horizontal(|ui| {
            for material in &materials {
                self.material_switch(ui, lang, &material.pi_model);
            }
        });
        for source in [RowSource::MeasuredRuns, RowSource::ResponseSurfaces] {
            ui.radio_value(&mut self.row_source, source, source_name(source, lang));
        }
        widgets::small_print(ui, lang.t("dimensional-collinear"));

        materials.retain(|material| !self.left_out.contains(&material.pi_model.id));
        if materials.len() < MIN_MATERIALS {
            widgets::notice(ui, cx, Severity::Caution, lang.t("dimensional-too-few"));
        }
        let make = if materials.is_empty() {
            None
        } else {
            Some(|| self.experiment(&materials))
        };
        page::make_or_cancel(ui, cx, lang.t("sample-make"), make)
    }
}
