//! The middle of the workspace: a tab for each way of looking at a model.

use std::sync::Arc;

use egui::{Align, Label, Layout, RichText, ScrollArea, Ui, vec2};
use strum::{IntoStaticStr, VariantArray};

use super::compare::Comparison;
use super::{Session, card};
use crate::figure::Chart;
use crate::figure::zone::Zone;
use crate::model::{Model, Standing};
use crate::ui::widgets::{self, ChartView, ModelSurface, Navigation};
use crate::ui::{Cx, theme};

/// The room for one chart of the Curves tab, in points.
const MIN_CHART_WIDTH: f32 = 320.0;
const MIN_CHART_HEIGHT: f32 = 220.0;
const MAX_CHART_HEIGHT: f32 = 560.0;

/// A way of looking at a model. Its name is the message `models-tab-<variant>`.
#[derive(Clone, Copy, Default, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Tab {
    #[default]
    Surface,
    Curves,
    Compare,
    Zone,
    Card,
}

/// The open tab, and what the tabs remember.
#[derive(Default)]
pub struct Views {
    pub tab: Tab,
    pub comparison: Comparison,
    pub surface: ModelSurface,
}

impl Views {
    /// Drops the axes and the rivals, for a model whose inputs are not those of the last one.
    pub fn reset_input_choices(&mut self) {
        self.surface.reset_axes();
        self.comparison = Comparison::default();
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, session: &mut Session, models: &[Arc<Model>]) {
        let model = session.model.clone();
        let slots = model.evaluate(&session.inputs);
        let zone = Zone::of(&model, &slots);

        let title = RichText::new(cx.lang.model(&model)).font(theme::bold(15.0));
        ui.add(Label::new(title).truncate());
        self.tab_bar(ui, cx, &model, zone.as_ref());
        ui.separator();

        match self.tab {
            Tab::Surface => self.surface_tab(ui, cx, session, &slots),
            Tab::Curves => curves_tab(ui, cx, session),
            Tab::Compare => {
                output_row(ui, cx, session, |ui| {
                    self.comparison.chart.reset_button(ui, cx)
                });
                self.comparison.show(ui, cx, session, models);
            }
            Tab::Zone => zone_tab(ui, cx, zone, model.standing(session.output, &slots)),
            Tab::Card => {
                ScrollArea::vertical()
                    .id_salt(&model.id)
                    .auto_shrink(false)
                    .show(ui, |ui| card::show(ui, cx, &model, &slots));
            }
        }
    }

    /// Shows the tabs that this model has, and leaves one that it lacks.
    fn tab_bar(&mut self, ui: &mut Ui, cx: &Cx, model: &Model, zone: Option<&Zone>) {
        let is_offered = |tab| match tab {
            Tab::Surface => model.inputs.len() > 1,
            Tab::Zone => zone.is_some(),
            Tab::Curves | Tab::Compare | Tab::Card => true,
        };
        if !is_offered(self.tab) {
            self.tab = if is_offered(Tab::Surface) {
                Tab::Surface
            } else {
                Tab::Curves
            };
        }

        ui.horizontal_wrapped(|ui| {
            for &tab in Tab::VARIANTS {
                if is_offered(tab) {
                    ui.selectable_value(&mut self.tab, tab, cx.lang.of("models-tab", tab.into()));
                }
            }
        });
    }

    fn surface_tab(&mut self, ui: &mut Ui, cx: &Cx, session: &mut Session, slots: &[f64]) {
        output_row(ui, cx, session, |ui| self.surface.view.controls(ui, cx));
        let model = &session.model;
        self.surface.axis_lists(ui, cx, model);

        // A formula in terms of hidden steps would tell nothing here.
        let steps = model.steps_to(session.output);
        let has_hidden_steps = steps.iter().any(|step| model.outputs[*step].working);
        if !has_hidden_steps {
            widgets::stated(ui, cx, model, &model.equation(session.output, slots));
        }
        self.surface.show(ui, cx, session.study(cx));
    }
}

/// Shows the list of outputs on the left, and a tab's own `controls` on the right.
fn output_row(ui: &mut Ui, cx: &Cx, session: &mut Session, controls: impl FnOnce(&mut Ui)) {
    // A step of the working is listed only while it is shown, as it may be by an exhibit.
    let shown = session.output;
    let outputs = session
        .model
        .outputs
        .iter()
        .enumerate()
        .filter(|(index, output)| !output.working || *index == shown)
        .map(|(index, output)| (index, &output.variable));

    ui.horizontal(|ui| {
        // The controls go first, so that a long name gives way to them.
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            controls(ui);
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let label = cx.lang.t("models-shown");
                widgets::variable_list(ui, cx, label, &mut session.output, outputs);
            });
        });
    });
}

/// Shows a chart for each input, in as many columns as fit.
fn curves_tab(ui: &mut Ui, cx: &Cx, session: &mut Session) {
    output_row(ui, cx, session, |_| ());
    widgets::small_print(ui, cx.lang.t("models-curves-hint"));

    let charts = session.study(cx).one_factor_charts();
    // Four charts look better as two and two than as three and one.
    let max_columns = if charts.len() == 4 {
        2
    } else {
        charts.len().min(3)
    };
    let columns = ((ui.available_width() / MIN_CHART_WIDTH) as usize).clamp(1, max_columns);
    let rows = charts.len().div_ceil(columns);
    let height = ui.available_height() / rows as f32 - ui.spacing().item_spacing.y;
    let height = height.clamp(MIN_CHART_HEIGHT, MAX_CHART_HEIGHT);

    ScrollArea::vertical()
        .auto_shrink(false)
        .show_rows(ui, height, rows, |ui, visible| {
            for row in charts
                .chunks(columns)
                .skip(visible.start)
                .take(visible.len())
            {
                ui.columns(columns, |cells| {
                    for (ui, chart) in cells.iter_mut().zip(row) {
                        still_chart(ui, cx, chart, height);
                    }
                });
            }
        });
}

/// Shows a chart that neither pans nor zooms, so that the wheel scrolls the page.
fn still_chart(ui: &mut Ui, cx: &Cx, chart: &Chart, height: f32) {
    ui.allocate_ui(vec2(ui.available_width(), height), |ui| {
        let response = ChartView::default().show(ui, cx, &chart.x.name, chart, Navigation::Locked);
        response.read_values(cx, chart);
    });
}

fn zone_tab(ui: &mut Ui, cx: &Cx, zone: Option<Zone>, standing: Standing) {
    if let Some(zone) = zone
        && standing != Standing::Invalid
    {
        let name = cx.lang.t("models-tab-zone");
        widgets::drawing(ui, cx, name, |canvas, frame| zone.draw(canvas, frame));
    } else {
        ui.centered_and_justified(|ui| ui.weak(cx.lang.t("models-invalid-why")));
    }
}
