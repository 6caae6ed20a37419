//! Hands a measured temperature to an operation, whose estimate it then calibrates.

use egui::{CollapsingHeader, Ui};

use super::experiment::Measurement;
use crate::catalog::{Observation, Outcome};
use crate::plan::Operation;
use crate::project::Project;
use crate::ui::Cx;
use crate::ui::forms::RecordForm;
use crate::ui::widgets::{self, fields};

/// The operation that a reading goes to, and the speed and feed that it was taken at.
#[derive(Default)]
pub struct ReadingForm {
    /// Its place among the operations that can take a reading.
    operation: usize,
    record: RecordForm,
}

impl ReadingForm {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        measurement: Option<&Measurement>,
    ) {
        CollapsingHeader::new(cx.lang.t("reading-title"))
            .id_salt("reading")
            .show_unindented(ui, |ui| self.contents(ui, cx, project, measurement));
    }

    fn contents(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        measurement: Option<&Measurement>,
    ) {
        let lang = cx.lang;
        let operations = project.operations.iter().map(|operation| &**operation);
        let operations: Vec<&Operation> = operations
            .filter(|operation| operation.readable_temperatures().is_some())
            .collect();
        if operations.is_empty() {
            widgets::small_print(ui, lang.t("reading-no-operation"));
            return;
        }

        self.operation = self.operation.min(operations.len() - 1);
        let name = |index: usize| lang.pick(&operations[index].name).to_owned();
        fields::choice(
            ui,
            lang.t("reading-operation"),
            &mut self.operation,
            0..operations.len(),
            name,
        );
        let operation = operations[self.operation];
        widgets::small_print(ui, lang.setup_names(operation)[..2].join("; "));

        // The plan's own speed is not offered: a test cut is seldom made at it.
        let cut = self.record.cut(ui, cx, operation, None);
        let is_readable = |celsius| {
            operation
                .readable_temperatures()
                .is_some_and(|range| range.contains(celsius))
        };
        let measurement = measurement.filter(|measurement| is_readable(measurement.celsius));
        let reading = cut.zip(measurement).map(|(cut, measurement)| Observation {
            simulated: measurement.simulated,
            ..cut.with(Outcome::Temperature(measurement.celsius))
        });

        if reading
            .as_ref()
            .is_some_and(|reading| project.observations.contains(reading))
        {
            ui.colored_label(cx.palette.good, lang.t("reading-kept"));
        } else {
            self.record
                .keep_button(ui, cx, lang.t("reading-keep"), Vec::from_iter(reading));
        }
    }
}
