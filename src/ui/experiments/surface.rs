//! The Surface tab: the fitted response over two of its factors.

use egui::{Align, Layout, Ui, vec2};

use crate::figure::study::Study;
use crate::project::experiment::Fitted;
use crate::ui::Cx;
use crate::ui::widgets::{ChartView, ModelSurface, Navigation};

/// Shows the surface with the other factors at `inputs`. With one factor, it is a curve.
pub fn show(ui: &mut Ui, cx: &Cx, surface: &mut ModelSurface, fitted: &Fitted, inputs: &[f64]) {
    let study = Study {
        model: &fitted.model,
        inputs,
        output: 0,
        lang: cx.lang,
        palette: cx.palette,
    };
    if inputs.len() == 1 {
        curve(ui, cx, study);
        return;
    }

    let size = vec2(ui.available_width(), 0.0);
    ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Min), |ui| {
        surface.view.controls(ui, cx);
        ui.vertical(|ui| surface.axis_lists(ui, cx, &fitted.model));
    });
    surface.show(ui, cx, study);
}

fn curve(ui: &mut Ui, cx: &Cx, study: Study) {
    let chart = &study.one_factor_charts()[0];
    let name = cx.lang.t("experiments-tab-surface");
    let response = ChartView::default().show(ui, cx, name, chart, Navigation::Locked);
    response.read_values(cx, chart);
}
