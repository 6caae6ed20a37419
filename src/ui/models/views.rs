//! The middle of the workspace: a tab for each way of looking at a model.

use std::sync::Arc;

use egui::{Align, Label, Layout, RichText, ScrollArea, Ui, vec2};

use super::compare::Comparing;
use super::{Session, card};
use crate::figure::zone::Zone;
use crate::model::{Model, Standing};
use crate::ui::widgets::{self, ChartView, ModelSurface};
use crate::ui::{Cx, theme};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    Surface,
    Curves,
    Compare,
    Zone,
    Card,
}

const TABS: [(Tab, &str); 5] = [
    (Tab::Surface, "surface"),
    (Tab::Curves, "curves"),
    (Tab::Compare, "compare"),
    (Tab::Zone, "zone"),
    (Tab::Card, "card"),
];

#[derive(Default)]
pub struct Views {
    pub tab: Tab,
    pub comparing: Comparing,
    pub surface: ModelSurface,
}

impl Views {
    /// For a model whose inputs are not those of the last one.
    pub fn forget_inputs(&mut self) {
        self.surface.forget_axes();
        self.comparing = Comparing::default();
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, session: &mut Session, models: &[Arc<Model>]) {
        let (lang, model) = (cx.lang, session.model.clone());
        let slots = model.evaluate(&session.inputs);
        let zone = Zone::of(&model, &slots);
        let is_offered = |tab| {
            (tab != Tab::Zone || zone.is_some()) && (tab != Tab::Surface || model.inputs.len() > 1)
        };
        if !is_offered(self.tab) {
            self.tab = if is_offered(Tab::Surface) {
                Tab::Surface
            } else {
                Tab::Curves
            };
        }
        ui.add(Label::new(RichText::new(lang.model(&model)).font(theme::bold(15.0))).truncate());
        ui.horizontal_wrapped(|ui| {
            for (tab, key) in TABS.into_iter().filter(|(tab, _)| is_offered(*tab)) {
                ui.selectable_value(&mut self.tab, tab, lang.of("models-tab", key));
            }
        });
        ui.separator();
        match self.tab {
            Tab::Surface => {
                output_row(ui, cx, session, |ui| self.surface.view.controls(ui, cx));
                self.surface.axis_lists(ui, cx, &model);
                // A formula in terms of hidden steps would tell nothing here.
                if model
                    .steps_to(session.output)
                    .iter()
                    .all(|step| !model.outputs[*step].working)
                {
                    widgets::stated(ui, cx, &model, &model.equation(session.output, &slots));
                }
                self.surface.show(ui, cx, session.study(cx));
            }
            Tab::Curves => {
                output_row(ui, cx, session, |_| ());
                widgets::small_print(ui, lang.t("models-curves-hint"));
                curves(ui, cx, session);
            }
            Tab::Compare => {
                output_row(ui, cx, session, |ui| {
                    self.comparing.chart.reset_button(ui, cx)
                });
                self.comparing.show(ui, cx, session, models);
            }
            Tab::Zone => match zone
                .filter(|_| model.standing(session.output, &slots) != Standing::Invalid)
            {
                Some(zone) => {
                    widgets::drawing(ui, cx, lang.t("models-tab-zone"), |canvas, frame| {
                        zone.draw(canvas, frame)
                    })
                }
                None => _ = ui.centered_and_justified(|ui| ui.weak(lang.t("models-invalid-why"))),
            },
            Tab::Card => {
                _ = ScrollArea::vertical()
                    .id_salt(&model.id)
                    .auto_shrink(false)
                    .show(ui, |ui| card::show(ui, cx, &model, &slots))
            }
        }
    }
}

fn output_row(ui: &mut Ui, cx: &Cx, session: &mut Session, controls: impl FnOnce(&mut Ui)) {
    let (model, shown) = (session.model.clone(), session.output);
    ui.horizontal(|ui| {
        let outputs = model
            .outputs
            .iter()
            .enumerate()
            .filter(|(index, output)| !output.working || *index == shown);
        // The controls go first, so that a long name gives way to them.
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            controls(ui);
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let outputs = outputs.map(|(index, it)| (index, &it.variable));
                widgets::variable_list(
                    ui,
                    cx,
                    cx.lang.t("models-shown"),
                    &mut session.output,
                    outputs,
                );
            });
        });
    });
}

fn curves(ui: &mut Ui, cx: &Cx, session: &Session) {
    let charts = session.study(cx).one_factor_charts();
    let columns = ((ui.available_width() / 320.0) as usize)
        .clamp(1, charts.len().min(if charts.len() == 4 { 2 } else { 3 }));
    let rows = charts.len().div_ceil(columns);
    let height =
        (ui.available_height() / rows as f32 - ui.spacing().item_spacing.y).clamp(220.0, 560.0);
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
                        // These stay still, so that the wheel scrolls the page.
                        ui.allocate_ui(vec2(ui.available_width(), height), |ui| {
                            ChartView::default()
                                .show(ui, cx, &chart.x.name, chart, true)
                                .read_values(cx, chart);
                        });
                    }
                });
            }
        });
}
