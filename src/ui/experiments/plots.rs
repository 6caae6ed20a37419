//! The Diagnostics tab: the plots by which a fit is judged.

use std::sync::Arc;

use egui::{ScrollArea, Ui, vec2};
use strum::VariantArray;

use super::Target;
use crate::figure::diagnostics::{self, Diagnostic};
use crate::figure::{Axis, Chart};
use crate::model::Model;
use crate::project::experiment::{Fitted, Outcome};
use crate::text::{Lang, Naming, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, ChartView, Navigation};

/// The widths, in points, from which the tab has two and three columns.
const TWO_COLUMNS_FROM: f32 = 480.0;
const THREE_COLUMNS_FROM: f32 = 1100.0;

const MIN_PANE_HEIGHT: f32 = 250.0;

/// A diagnostic chart with a marker for each run.
struct RunPlot {
    diagnostic: Diagnostic,
    chart: Chart,
    /// The table's row for each of the chart's markers.
    rows: Vec<usize>,
}

/// One of the tab's plots.
enum Pane {
    Runs(Box<RunPlot>),
    /// The bars that rank the terms by their effect.
    Effects,
}

/// The panes, and what they were made for.
struct CachedPanes {
    /// Each fit has a model of its own, which therefore tells when the charts are out of date.
    model: Arc<Model>,
    lang: Lang,
    dark: bool,
    panes: Vec<Pane>,
}

impl CachedPanes {
    fn new(cx: &Cx, outcome: &Outcome, fitted: &Fitted) -> Self {
        let mut panes = Vec::new();
        for &diagnostic in Diagnostic::VARIANTS {
            let (chart, rows) = diagnostic.chart(outcome, fitted, cx.lang, cx.palette);
            panes.push(Pane::Runs(Box::new(RunPlot {
                diagnostic,
                chart,
                rows,
            })));
        }
        // The effects come second, so that the first screen holds the two plots that matter most.
        panes.insert(1, Pane::Effects);

        Self {
            model: fitted.model.clone(),
            lang: cx.lang,
            dark: cx.palette.dark,
            panes,
        }
    }

    fn is_current(&self, cx: &Cx, fitted: &Fitted) -> bool {
        Arc::ptr_eq(&self.model, &fitted.model)
            && self.lang == cx.lang
            && self.dark == cx.palette.dark
    }
}

/// The diagnostic plots, made again only when the fit, the language or the theme changes.
#[derive(Default)]
pub struct Plots {
    cache: Option<CachedPanes>,
}

impl Plots {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        target: Target,
        outcome: &Outcome,
        fitted: &Fitted,
    ) {
        self.cache.take_if(|cached| !cached.is_current(cx, fitted));
        let cached = self
            .cache
            .get_or_insert_with(|| CachedPanes::new(cx, outcome, fitted));

        // Two rows, and the gap between them, fill the tab.
        let height = ((ui.available_height() - 8.0) / 2.0).max(MIN_PANE_HEIGHT);
        let columns = match ui.available_width() {
            THREE_COLUMNS_FROM.. => 3,
            TWO_COLUMNS_FROM.. => 2,
            _ => 1,
        };

        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            for row in cached.panes.chunks(columns) {
                ui.columns(columns, |cells| {
                    for (ui, pane) in cells.iter_mut().zip(row) {
                        let size = vec2(ui.available_width(), height);
                        ui.allocate_ui(size, |ui| match pane {
                            Pane::Runs(plot) => show_runs(ui, cx, target, plot),
                            Pane::Effects => show_effects(ui, cx, outcome, fitted),
                        });
                    }
                });
            }
        });
    }
}

/// Shows a pane's name and its hint, and returns the name.
fn pane_heading(ui: &mut Ui, lang: Lang, id: &str) -> &'static str {
    let name = lang.of("diagnostic", id);
    widgets::heading(ui, name);
    widgets::small_print(ui, lang.of("diagnostic-hint", id));
    name
}

fn show_effects(ui: &mut Ui, cx: &Cx, outcome: &Outcome, fitted: &Fitted) {
    let name = pane_heading(ui, cx.lang, "effects");
    let naming = Naming::of(outcome, cx.lang);
    widgets::drawing(ui, cx, name, |canvas, frame| {
        diagnostics::effects(canvas, frame, fitted, naming)
    });
}

/// Pointing at a run tells its row and its values, and a click switches it off or on.
fn show_runs(ui: &mut Ui, cx: &mut Cx, target: Target, plot: &RunPlot) {
    let lang = cx.lang;
    let chart = &plot.chart;
    let name = pane_heading(ui, lang, plot.diagnostic.id());
    let shown = ChartView::default().show(ui, cx, name, chart, Navigation::Locked);
    let Some(pointed_marker) = shown.marker else {
        return;
    };

    let row = plot.rows[pointed_marker];
    let [x, y] = chart.markers[pointed_marker].at;
    let coordinate =
        |axis: &Axis, value| format!("{}: {}", axis.name, lang.amount(value, &axis.unit));
    shown.readout(&[
        tr!(lang, "diagnostic-row", row = row + 1),
        coordinate(&chart.x, x),
        coordinate(&chart.y, y),
        lang.t("diagnostic-click").to_owned(),
    ]);
    if shown.response.clicked() {
        target.toggle_run(cx, row);
    }
}
