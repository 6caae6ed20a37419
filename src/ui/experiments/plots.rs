//! The diagnostic plots of a fit, and its surface.

use std::sync::Arc;

use egui::{Align, Layout, Ui, vec2};

use super::Target;
use crate::figure::Chart;
use crate::figure::diagnostics::{self, Diagnostic};
use crate::figure::study::Study;
use crate::model::Model;
use crate::project::experiment::{Fitted, Outcome};
use crate::text::Naming;
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, ChartView, ModelSurface};

/// A chart, and the row of each of its points.
type Plot = (Chart, Vec<usize>);

/// The language, and whether the theme is dark.
type Look = (Lang, bool);

#[derive(Default)]
pub struct Plots {
    /// Each fit has a model of its own, which therefore tells when the charts are out of date.
    drawn: Option<(Arc<Model>, Look, [Plot; 4])>,
}

impl Plots {
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        target: Target,
        outcome: &Outcome,
        fitted: &Fitted,
    ) {
        let (lang, key) = (cx.lang, (cx.lang, cx.palette.dark));
        self.drawn
            .take_if(|(model, known, _)| !Arc::ptr_eq(model, &fitted.model) || *known != key);
        let draw = || {
            (
                fitted.model.clone(),
                key,
                Diagnostic::ALL.map(|plot| plot.chart(outcome, fitted, lang, cx.palette)),
            )
        };
        let (.., charts) = self.drawn.get_or_insert_with(draw);
        let height = ((ui.available_height() - 8.0) / 2.0).max(250.0);
        // The effects come second, so that the first screen holds the two plots that matter most.
        let panes = [Some(0), None, Some(1), Some(2), Some(3)];
        let columns = match ui.available_width() {
            1100.0.. => 3,
            480.0.. => 2,
            _ => 1,
        };
        egui::ScrollArea::vertical()
            .auto_shrink(false)
            .show(ui, |ui| {
                for row in panes.chunks(columns) {
                    ui.columns(columns, |cells| {
                        for (ui, pane) in cells.iter_mut().zip(row) {
                            ui.allocate_ui(vec2(ui.available_width(), height), |ui| {
                                let id =
                                    pane.map_or("effects", |index| Diagnostic::ALL[index].id());
                                widgets::heading(ui, lang.of("diagnostic", id));
                                widgets::small_print(ui, lang.of("diagnostic-hint", id));
                                match pane {
                                    Some(index) => points(
                                        ui,
                                        cx,
                                        target,
                                        lang.of("diagnostic", id),
                                        &charts[*index],
                                    ),
                                    None => widgets::drawing(
                                        ui,
                                        cx,
                                        lang.of("diagnostic", id),
                                        |canvas, frame| {
                                            diagnostics::effects(
                                                canvas,
                                                frame,
                                                fitted,
                                                Naming::of(outcome, lang),
                                            )
                                        },
                                    ),
                                }
                            });
                        }
                    });
                }
            });
    }
}

fn points(ui: &mut Ui, cx: &mut Cx, target: Target, name: &str, (chart, rows): &Plot) {
    let (lang, shown) = (
        cx.lang,
        ChartView::default().show(ui, cx, name, chart, true),
    );
    let Some((marker, row)) = shown
        .marker
        .map(|index| (&chart.markers[index], rows[index]))
    else {
        return;
    };
    let [x, y] = [(&chart.x, 0), (&chart.y, 1)].map(|(axis, index)| {
        format!(
            "{}: {}",
            axis.name,
            lang.amount(marker.at[index], &axis.unit)
        )
    });
    shown.readout(&[
        tr!(lang, "diagnostic-row", row = row + 1),
        x,
        y,
        lang.t("diagnostic-click").to_owned(),
    ]);
    if shown.response.clicked() {
        target.edit(
            cx,
            &tr!(lang, "grid-use-row", row = row + 1),
            None,
            move |experiment| experiment.toggle_run(row),
        );
    }
}

/// With one factor, the surface is a curve.
pub fn surface(ui: &mut Ui, cx: &Cx, view: &mut ModelSurface, fitted: &Fitted, inputs: &[f64]) {
    let study = Study {
        model: &fitted.model,
        inputs,
        output: 0,
        lang: cx.lang,
        palette: cx.palette,
    };
    if inputs.len() == 1 {
        let chart = &study.one_factor_charts()[0];
        return ChartView::default()
            .show(ui, cx, cx.lang.t("experiments-tab-surface"), chart, true)
            .read_values(cx, chart);
    }
    ui.allocate_ui_with_layout(
        vec2(ui.available_width(), 0.0),
        Layout::right_to_left(Align::Min),
        |ui| {
            view.view.controls(ui, cx);
            ui.vertical(|ui| view.axis_lists(ui, cx, &fitted.model));
        },
    );
    view.show(ui, cx, study);
}
