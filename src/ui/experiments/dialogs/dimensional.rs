//! Refits the π model over a choice of materials.

use std::collections::BTreeSet;

use egui::Ui;

use super::{Page, Turn};
use crate::plan::Severity;
use crate::project::Project;
use crate::project::experiment::make;
use crate::text::Lang;
use crate::ui::{Cx, widgets};

#[derive(Default)]
pub struct DimensionalPage {
    left_out: BTreeSet<String>,
    from_surfaces: bool,
}

impl Page for DimensionalPage {
    fn title(&self) -> &'static str {
        "begin-dimensional"
    }

    fn width(&self) -> f32 {
        520.0
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, _: &Project) -> Turn {
        let (lang, mut materials) = (cx.lang, make::dimensional_materials());
        ui.label(lang.t("dimensional-text"));
        ui.horizontal(|ui| {
            for [model, _] in &materials {
                if ui
                    .checkbox(
                        &mut !self.left_out.contains(&model.id),
                        lang.pick(&model.material),
                    )
                    .changed()
                    && !self.left_out.remove(&model.id)
                {
                    self.left_out.insert(model.id.clone());
                }
            }
        });
        ui.radio_value(&mut self.from_surfaces, false, lang.t("dimensional-runs"));
        ui.radio_value(
            &mut self.from_surfaces,
            true,
            lang.t("dimensional-surfaces"),
        );
        widgets::small_print(ui, lang.t("dimensional-collinear"));
        materials.retain(|[model, _]| !self.left_out.contains(&model.id));
        if materials.len() < 3 {
            widgets::notice(ui, cx, Severity::Caution, lang.t("dimensional-too-few"));
        }
        let make = (!materials.is_empty()).then_some(|| {
            let mut experiment = make::dimensional(
                Lang::bilingual(|lang| lang.t("dimensional-name").to_owned()),
                &materials,
                self.from_surfaces,
            );
            let basis = if self.from_surfaces {
                "dimensional-surfaces"
            } else {
                "dimensional-runs"
            };
            experiment.note =
                Lang::bilingual(|lang| format!("{}. {}", lang.t(basis), lang.t("dimensional-own")));
            experiment
        });
        super::conclude(ui, cx, lang.t("sample-make"), make)
    }
}
