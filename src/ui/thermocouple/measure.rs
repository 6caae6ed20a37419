//! The cutting temperature, live and as the mean of a cut, which goes into a run of an experiment.

use egui::{RichText, ScrollArea, Ui};

use super::capture::Capture;
use super::run::{Measured, RunChoice};
use super::{Instrument, Snapshot, fields};
use crate::plan::Severity;
use crate::project::Project;
use crate::text::Lang;
use crate::thermocouple::{Calibration, Curve};
use crate::ui::widgets::{self, Reading};
use crate::ui::{Cx, theme};
use crate::units::Span;

#[derive(Default)]
pub struct MeasurePage {
    calibration: usize,
    capture: Capture,
    run: RunChoice,
}

impl MeasurePage {
    pub fn forget_run(&mut self) {
        self.run = RunChoice::default();
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        instrument: &mut Instrument,
        now: &Snapshot,
    ) {
        let lang = cx.lang;
        fields::title(ui, lang.t("measure-title"), lang.t("measure-advice"));
        let bottom = ui.max_rect().bottom();
        self.calibration = self
            .calibration
            .min(project.calibrations.len().saturating_sub(1));
        let Some(calibration) = project.calibrations.get(self.calibration) else {
            widgets::notice(ui, cx, Severity::Caution, lang.t("measure-no-calibration"));
            return self
                .capture
                .figure(ui, cx, 280.0, ("thermo-emf", "mV"), &|emf| emf);
        };
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let top = ui.cursor().top();
            let height = bottom - ui.clip_rect().top().max(top);
            widgets::two_forms(ui, |ui, side| {
                if side == 1 {
                    return self.result(ui, cx, project, calibration);
                }
                let name = |index: usize| lang.pair(&project.calibrations[index].run.setup);
                fields::choice(
                    ui,
                    lang.t("measure-calibration"),
                    &mut self.calibration,
                    0..project.calibrations.len(),
                    name,
                );
                live(ui, cx, &calibration.curve, instrument, now);
                self.capture
                    .controls(ui, cx, instrument, now, self.run.run(project));
            });
            let (curve, cold) = (
                &calibration.curve,
                self.capture.cold.unwrap_or(calibration.curve.cold),
            );
            let left = height - (ui.cursor().top() - top) - 6.0;
            self.capture
                .figure(ui, cx, left, ("thermo-temperature", "°C"), &|emf| {
                    curve.celsius(curve.corrected(emf, cold))
                });
        });
    }

    fn result(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        Calibration { run, curve }: &Calibration,
    ) {
        let (lang, simulated) = (cx.lang, self.capture.simulated || run.setup.simulated);
        let measured = self
            .capture
            .emf()
            .zip(self.capture.cold)
            .map(|((emf, _), cold)| curve.corrected(emf, cold));
        let amount = measured.map_or("—".to_owned(), |emf| temperature(lang, curve, emf));
        Reading {
            name: lang.t("measure-mean"),
            amount: &amount,
            colour: cx.palette.text,
            strong: true,
        }
        .show_plain(ui, cx);
        if measured.is_some_and(|emf| !curve.range.contains(emf)) {
            widgets::notice(ui, cx, Severity::Caution, lang.t("measure-outside"));
        }
        let (capture, tenths) = (self.capture.number, |emf| {
            (curve.celsius(emf) * 10.0).round() / 10.0
        });
        self.run.show(
            ui,
            cx,
            project,
            measured.map(|emf| Measured {
                celsius: tenths(emf),
                simulated,
                capture,
            }),
        );
    }
}

/// Beyond its range a curve has no known uncertainty.
fn temperature(lang: Lang, curve: &Curve, emf: f64) -> String {
    let celsius = lang.fixed(curve.celsius(emf), 0);
    let text = if curve.range.contains(emf) {
        format!(
            "{celsius} ± {}",
            lang.fixed(curve.uncertainty(emf).ceil(), 0)
        )
    } else {
        format!("≈ {celsius}")
    };
    lang.with_unit(text, "°C")
}

fn live(ui: &mut Ui, cx: &mut Cx, curve: &Curve, instrument: &Instrument, now: &Snapshot) {
    let (lang, mut cold) = (cx.lang, now.run.setup.cold);
    let (text, colour) = match now
        .latest
        .map(|[_, emf, cold]| Ok(curve.corrected(emf?, cold?)))
    {
        Some(Ok(emf)) if curve.range.contains(emf) => {
            (temperature(lang, curve, emf), cx.palette.text)
        }
        Some(Ok(emf)) => (temperature(lang, curve, emf), cx.palette.weak),
        Some(fault) => (lang.reading(fault, 0, ""), cx.palette.danger),
        None => (lang.with_unit("—".to_owned(), "°C"), cx.palette.weak),
    };
    ui.label(RichText::new(text).font(theme::bold(28.0)).color(colour))
        .on_hover_text(lang.t("measure-live-hint"));
    if !now.run.setup.cold_is_measured {
        fields::number(
            ui,
            cx,
            "setup-cold",
            "°C",
            &mut cold,
            Span::new(-40.0, 100.0),
        );
        if cold != now.run.setup.cold {
            instrument.station.live().edit(|run| run.setup.cold = cold);
        }
    }
}
