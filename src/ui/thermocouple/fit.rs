//! Step 5: the curve, and what its points say of it.

use egui::{RichText, Ui, vec2};

use crate::figure::Charts;
use crate::plan::Severity;
use crate::text::{Lang, tr};
use crate::thermocouple::{Calibration, CurveError, Fitting, HIGHEST_DEGREE, Run};
use crate::ui::widgets::{self, ChartView, Reading};
use crate::ui::{Cx, theme};

struct Fits {
    run: Run,
    suggested: u8,
    /// From degree 1 up.
    all: Vec<Result<Fitting, CurveError>>,
}

#[derive(Default)]
pub struct FitPage {
    /// `None` follows the suggestion.
    degree: Option<u8>,
    fits: Option<Fits>,
}

impl FitPage {
    /// The fits of this run, and the degree in use.
    fn fits(&mut self, run: &Run) -> (&Fits, u8) {
        self.fits.take_if(|fits| fits.run != *run);
        let fits = self.fits.get_or_insert_with(|| Fits {
            run: run.clone(),
            suggested: Fitting::suggested_degree(run),
            all: (1..=HIGHEST_DEGREE)
                .map(|degree| Fitting::new(run, degree))
                .collect(),
        });
        (fits, self.degree.unwrap_or(fits.suggested))
    }

    fn fitting(&mut self, run: &Run) -> &Result<Fitting, CurveError> {
        let (fits, degree) = self.fits(run);
        &fits.all[usize::from(degree) - 1]
    }

    pub fn outliers(&mut self, run: &Run) -> &[usize] {
        self.fitting(run)
            .as_ref()
            .map_or(&[], |fitting| &fitting.outliers)
    }

    /// Or why it cannot be saved.
    pub fn usable(&mut self, run: &Run, lang: Lang) -> Result<Calibration, String> {
        match self.fitting(run) {
            Ok(Fitting { curve, .. }) if curve.is_monotonic() => Ok(Calibration {
                run: run.clone(),
                curve: curve.clone(),
            }),
            Ok(_) => Err(lang.t("curve-not-monotonic").to_owned()),
            Err(error) => Err(lang.curve_error(*error)),
        }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        run: &Run,
        [first, second, _]: &mut [ChartView; 3],
    ) {
        let lang = cx.lang;
        self.degrees(ui, lang, run);
        if let Err(reason) = self.usable(run, lang) {
            widgets::notice(ui, cx, Severity::Danger, &reason);
        }
        let Ok(
            fitting @ Fitting {
                curve, outliers, ..
            },
        ) = self.fitting(run)
        else {
            return;
        };
        ui.label(RichText::new(lang.polynomial(curve)).font(theme::bold(theme::BODY + 1.0)));
        widgets::two_forms(ui, |ui, side| readings(ui, cx, fitting, side));
        if !outliers.is_empty() {
            let numbers = lang.row_list(outliers.iter().map(|index| index + 1));
            widgets::notice(
                ui,
                cx,
                Severity::Caution,
                &tr!(lang, "curve-outliers", numbers = numbers),
            );
        }
        ui.separator();
        let (charts, room) = (
            Charts {
                lang,
                palette: cx.palette,
            },
            ui.available_size() - ui.spacing().item_spacing,
        );
        let both = [
            (first, charts.curve(curve, &run.points, outliers)),
            (second, charts.residuals(curve, &run.points, outliers)),
        ];
        ui.horizontal_top(|ui| {
            for (view, chart) in both {
                widgets::small_chart(ui, cx, view, &chart, vec2(room.x / 2.0, room.y));
            }
        });
    }

    fn degrees(&mut self, ui: &mut Ui, lang: Lang, run: &Run) {
        let (fits, before) = self.fits(run);
        let (mut degree, suggested) = (before, fits.suggested);
        ui.horizontal_wrapped(|ui| {
            ui.label(lang.t("curve-degree"));
            for option in 1..=HIGHEST_DEGREE {
                let name = if option == suggested {
                    tr!(lang, "curve-suggested", degree = option)
                } else {
                    option.to_string()
                };
                ui.radio_value(&mut degree, option, name);
            }
        });
        if degree != before {
            self.degree = Some(degree).filter(|degree| *degree != suggested);
        }
    }
}

fn readings(ui: &mut Ui, cx: &Cx, fitting: &Fitting, side: usize) {
    let (lang, curve) = (cx.lang, &fitting.curve);
    let degrees = |value: Option<f64>| {
        value.map_or("—".to_owned(), |value| {
            lang.with_unit(lang.fixed(value, 2), "°C")
        })
    };
    let span = curve.temperatures();
    let rows = if side == 0 {
        [
            (
                "certificate-range",
                format!(
                    "{} … {}",
                    lang.fixed(span.low, 0),
                    lang.with_unit(lang.fixed(span.high, 0), "°C")
                ),
            ),
            (
                "thermo-uncertainty",
                format!(
                    "±{}",
                    lang.with_unit(lang.fixed(curve.largest_uncertainty(), 1), "°C")
                ),
            ),
        ]
    } else {
        [
            ("curve-cross-validation", degrees(fitting.cross_validation)),
            ("curve-hysteresis", degrees(fitting.hysteresis)),
        ]
    };
    for (key, amount) in rows {
        Reading {
            name: lang.t(key),
            amount: &amount,
            colour: cx.palette.text,
            strong: false,
        }
        .show_plain(ui, cx);
    }
}
