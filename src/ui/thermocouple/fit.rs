//! Step 5: choosing the curve's degree, and seeing how well it fits.

use egui::{RichText, Ui, vec2};

use super::readout::{self, NO_VALUE};
use crate::figure::Charts;
use crate::plan::Severity;
use crate::text::{Lang, tr};
use crate::thermocouple::{Calibration, Curve, CurveError, Fitting, HIGHEST_DEGREE, Run};
use crate::ui::widgets::{self, ChartView};
use crate::ui::{Cx, theme};

/// The fits of every degree to one run. They are kept until the run changes.
struct Fits {
    run: Run,
    suggested_degree: u8,
    /// The first is of degree 1.
    by_degree: Vec<Result<Fitting, CurveError>>,
}

impl Fits {
    fn new(run: &Run) -> Self {
        Self {
            run: run.clone(),
            suggested_degree: Fitting::suggested_degree(run),
            by_degree: (1..=HIGHEST_DEGREE)
                .map(|degree| Fitting::new(run, degree))
                .collect(),
        }
    }
}

/// The state of the Fit step.
#[derive(Default)]
pub struct FitPage {
    /// The user's choice. With `None`, the degree follows the suggestion as points come and go.
    chosen_degree: Option<u8>,
    fits: Option<Fits>,
}

impl FitPage {
    /// Gives the indices of the points that lie far from the curve.
    pub fn outliers(&mut self, run: &Run) -> &[usize] {
        match self.fitting(run) {
            Ok(fitting) => &fitting.outliers,
            Err(_) => &[],
        }
    }

    /// Gives the calibration that the run makes, or in words why it cannot be saved.
    pub fn calibration(&mut self, run: &Run, lang: Lang) -> Result<Calibration, String> {
        let curve = match self.fitting(run) {
            Ok(fitting) => &fitting.curve,
            Err(error) => return Err(lang.curve_error(*error)),
        };
        if !curve.is_monotonic() {
            return Err(lang.t("curve-not-monotonic").to_owned());
        }
        Ok(Calibration {
            run: run.clone(),
            curve: curve.clone(),
        })
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, run: &Run, charts: &mut FitCharts) {
        let lang = cx.lang;
        self.choose_degree(ui, lang, run);
        if let Err(reason) = self.calibration(run, lang) {
            widgets::notice(ui, cx, Severity::Danger, &reason);
        }
        let Ok(fitting) = self.fitting(run) else {
            return;
        };

        let polynomial = lang.polynomial(&fitting.curve);
        ui.label(RichText::new(polynomial).font(theme::bold(theme::BODY + 1.0)));
        widgets::two_forms(ui, |ui, side| {
            if side == widgets::Side::First {
                show_range_and_uncertainty(ui, cx, &fitting.curve);
            } else {
                show_quality(ui, cx, fitting);
            }
        });

        if !fitting.outliers.is_empty() {
            let numbers = lang.row_list(fitting.outliers.iter().map(|index| index + 1));
            let text = tr!(lang, "curve-outliers", numbers = numbers);
            widgets::notice(ui, cx, Severity::Caution, &text);
        }
        charts.show(ui, cx, run, fitting);
    }

    fn choose_degree(&mut self, ui: &mut Ui, lang: Lang, run: &Run) {
        let suggested = self.fits(run).suggested_degree;
        let before = self.chosen_degree.unwrap_or(suggested);

        let mut degree = before;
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

        if degree == before {
            return;
        }
        self.chosen_degree = if degree == suggested {
            None
        } else {
            Some(degree)
        };
    }

    /// Gives the fit of the degree in use.
    fn fitting(&mut self, run: &Run) -> &Result<Fitting, CurveError> {
        let chosen_degree = self.chosen_degree;
        let fits = self.fits(run);
        let degree = chosen_degree.unwrap_or(fits.suggested_degree);
        &fits.by_degree[usize::from(degree) - 1]
    }

    /// Gives the fits of this run, and makes them anew if it has changed.
    fn fits(&mut self, run: &Run) -> &Fits {
        if self.fits.as_ref().is_some_and(|fits| fits.run != *run) {
            self.fits = None;
        }
        self.fits.get_or_insert_with(|| Fits::new(run))
    }
}

fn show_range_and_uncertainty(ui: &mut Ui, cx: &Cx, curve: &Curve) {
    let lang = cx.lang;

    let temperatures = curve.temperatures();
    let low = lang.fixed(temperatures.low, 0);
    let high = readout::amount(lang, temperatures.high, 0, "°C");
    let range = format!("{low} … {high}");
    readout::plain(ui, cx, lang.t("certificate-range"), &range);

    let largest = readout::amount(lang, curve.largest_uncertainty(), 1, "°C");
    readout::plain(ui, cx, lang.t("thermo-uncertainty"), &format!("±{largest}"));
}

fn show_quality(ui: &mut Ui, cx: &Cx, fitting: &Fitting) {
    let mut row = |key, celsius: Option<f64>| {
        let amount = match celsius {
            Some(celsius) => readout::amount(cx.lang, celsius, 2, "°C"),
            None => NO_VALUE.to_owned(),
        };
        readout::plain(ui, cx, cx.lang.t(key), &amount);
    };
    row("curve-cross-validation", fitting.cross_validation);
    row("curve-hysteresis", fitting.hysteresis);
}

/// The views of the Fit step's two charts.
#[derive(Default)]
pub struct FitCharts {
    curve: ChartView,
    residuals: ChartView,
}

impl FitCharts {
    /// Fills the rest of the page with the curve and its residuals, side by side.
    fn show(&mut self, ui: &mut Ui, cx: &Cx, run: &Run, fitting: &Fitting) {
        let charts = Charts {
            lang: cx.lang,
            palette: cx.palette,
        };
        let curve = charts.curve(&fitting.curve, &run.points, &fitting.outliers);
        let residuals = charts.residuals(&fitting.curve, &run.points, &fitting.outliers);

        ui.separator();
        let room = ui.available_size() - ui.spacing().item_spacing;
        let half = vec2(room.x / 2.0, room.y);
        ui.horizontal_top(|ui| {
            widgets::small_chart(ui, cx, &mut self.curve, &curve, half);
            widgets::small_chart(ui, cx, &mut self.residuals, &residuals, half);
        });
    }
}
