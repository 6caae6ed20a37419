//! The cutting temperature, live and as the mean of a cut, which goes into an experiment or calibrates a plan.

use egui::{RichText, ScrollArea, Ui};

use super::capture::{self, Capture, Plotted};
use super::experiment::{Destination, Measurement};
use super::pair;
use super::reading::ReadingForm;
use super::readout::{self, NO_VALUE};
use crate::daq::Readings;
use crate::plan::Severity;
use crate::project::Project;
use crate::text::Lang;
use crate::thermocouple::{Calibration, Curve};
use crate::ui::instrument::{Instrument, Snapshot};
use crate::ui::widgets::{self, fields};
use crate::ui::{Cx, theme};

/// The height of the figure on a page that has no calibration, and so no forms.
const LONE_FIGURE_HEIGHT: f32 = 280.0;

const LIVE_TEMPERATURE_FONT_SIZE: f32 = 28.0;

/// The state of the Measure page.
#[derive(Default)]
pub struct MeasurePage {
    /// The index of the calibration in use, among the project's.
    calibration: usize,
    capture: Capture,
    destination: Destination,
    reading: ReadingForm,
}

impl MeasurePage {
    /// Forgets which experiment and run the measurements go into.
    pub fn forget_experiment(&mut self) {
        self.destination = Destination::default();
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        instrument: &Instrument,
        snapshot: &Snapshot,
    ) {
        let lang = cx.lang;
        fields::title(ui, lang.t("measure-title"), lang.t("measure-advice"));
        let bottom = ui.max_rect().bottom();

        let last = project.calibrations.len().saturating_sub(1);
        self.calibration = self.calibration.min(last);
        let Some(calibration) = project.calibrations.get(self.calibration) else {
            widgets::notice(ui, cx, Severity::Caution, lang.t("measure-no-calibration"));
            self.capture
                .show_figure(ui, cx, LONE_FIGURE_HEIGHT, Plotted::Emf);
            return;
        };

        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let top = ui.cursor().top();
            let page_height = bottom - ui.clip_rect().top().max(top);

            widgets::two_forms(ui, |ui, side| {
                if side == widgets::Side::First {
                    self.choose_calibration(ui, lang, project);
                    show_live_temperature(ui, cx, &calibration.curve, snapshot);
                    show_cold_end(ui, cx, instrument, snapshot);
                    let planned = self.destination.planned_run(project);
                    self.capture
                        .show_controls(ui, cx, instrument, snapshot, planned);
                } else {
                    self.show_result(ui, cx, project, calibration);
                }
            });

            let height = capture::height_left(ui, page_height, top);
            let plotted = Plotted::Temperature(&calibration.curve);
            self.capture.show_figure(ui, cx, height, plotted);
        });
    }

    fn choose_calibration(&mut self, ui: &mut Ui, lang: Lang, project: &Project) {
        let label = lang.t("measure-calibration");
        let indices = 0..project.calibrations.len();
        let name = |index: usize| lang.pair(&project.calibrations[index].run.setup);
        fields::choice(ui, label, &mut self.calibration, indices, name);
    }

    /// Shows the mean temperature of the captured cut, and the run that it can be written into.
    fn show_result(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        calibration: &Calibration,
    ) {
        let lang = cx.lang;
        let curve = &calibration.curve;
        let emf = self.corrected_mean_emf(curve);

        let amount = match emf {
            Some(emf) => temperature_text(lang, curve, emf),
            None => NO_VALUE.to_owned(),
        };
        readout::strong(ui, cx, lang.t("measure-mean"), &amount);
        if emf.is_some_and(|emf| !curve.range.contains(emf)) {
            widgets::notice(ui, cx, Severity::Caution, lang.t("measure-outside"));
        }

        // The temperature is recorded to a tenth of a degree.
        let measurement = emf.map(|emf| Measurement {
            celsius: (curve.celsius(emf) * 10.0).round() / 10.0,
            simulated: self.capture.simulated || calibration.run.setup.simulated,
            capture_number: self.capture.number,
        });
        self.reading.show(ui, cx, project, measurement.as_ref());
        self.destination.show(ui, cx, project, measurement);
    }

    /// Gives the mean EMF of the cut, as it would be with the cold end as it was in calibration.
    fn corrected_mean_emf(&self, curve: &Curve) -> Option<f64> {
        let emf = self.capture.mean_emf()?;
        let cold = self.capture.cold?;
        Some(curve.corrected(emf, cold))
    }
}

/// Writes "651 ± 4 °C", or "≈ 651 °C" beyond the curve's range, where it has no known uncertainty.
fn temperature_text(lang: Lang, curve: &Curve, emf: f64) -> String {
    let celsius = lang.fixed(curve.celsius(emf), 0);
    let text = if curve.range.contains(emf) {
        let uncertainty = lang.fixed(curve.uncertainty(emf).ceil(), 0);
        format!("{celsius} ± {uncertainty}")
    } else {
        format!("≈ {celsius}")
    };
    lang.with_unit(text, "°C")
}

/// Shows the latest temperature in large figures, or the fault that prevents it.
fn show_live_temperature(ui: &mut Ui, cx: &Cx, curve: &Curve, snapshot: &Snapshot) {
    let lang = cx.lang;
    let palette = cx.palette;

    let text = match snapshot.latest {
        Some(Readings {
            pair: Ok(emf),
            cold: Ok(cold),
            ..
        }) => {
            let emf = curve.corrected(emf, cold);
            let colour = if curve.range.contains(emf) {
                palette.text
            } else {
                palette.weak
            };
            RichText::new(temperature_text(lang, curve, emf)).color(colour)
        }
        Some(
            Readings {
                pair: Err(fault), ..
            }
            | Readings {
                cold: Err(fault), ..
            },
        ) => RichText::new(lang.reading(Err(fault), 0, "")).color(palette.danger),
        None => RichText::new(lang.with_unit(NO_VALUE.to_owned(), "°C")).color(palette.weak),
    };
    ui.label(text.font(theme::bold(LIVE_TEMPERATURE_FONT_SIZE)))
        .on_hover_text(lang.t("measure-live-hint"));
}

/// Lets the user type the cold end's temperature, unless a channel measures it.
fn show_cold_end(ui: &mut Ui, cx: &mut Cx, instrument: &Instrument, snapshot: &Snapshot) {
    let setup = &snapshot.run.setup;
    if setup.cold_is_measured {
        return;
    }

    let mut cold = setup.cold;
    pair::cold_end_field(ui, cx, &mut cold);
    if cold != setup.cold {
        instrument.station.live().edit(|run| run.setup.cold = cold);
    }
}
