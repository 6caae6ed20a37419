//! The Adaptive workspace: feed control in a simulated pass, on a recorded trace, and live.

mod live;
mod replay;
mod simulation;

use egui::{Panel, Ui, vec2};

use super::Cx;
use super::widgets::{self, ChartView, fields};
use crate::adaptive::Tuning;
use crate::daq::Settings;
use crate::figure::Chart;
use crate::plan::Severity;
use crate::project::Project;
use crate::text::tr;
use crate::units::Span;

#[derive(Clone, Copy, PartialEq)]
enum Tab {
    Simulation,
    Replay,
    Live,
}

pub struct AdaptiveWorkspace {
    tab: Tab,
    simulation: simulation::SimulationView,
    replay: replay::ReplayView,
    live: live::LiveView,
}

impl AdaptiveWorkspace {
    pub fn new(instrument: Settings) -> Self {
        Self {
            tab: Tab::Simulation,
            simulation: Default::default(),
            replay: Default::default(),
            live: live::LiveView::new(instrument),
        }
    }

    pub fn remembered(&self) -> Settings {
        self.live.remembered()
    }

    pub fn simulate(&mut self, operation: usize) {
        (self.tab, self.simulation.choice) = (Tab::Simulation, (operation, 0, None));
    }

    pub fn show(&mut self, ui: &mut Ui, project: &Project, cx: &mut Cx) {
        Panel::top("adaptive-tabs").show(ui, |ui| {
            ui.horizontal(|ui| {
                for (tab, key) in [
                    (Tab::Simulation, "simulation"),
                    (Tab::Replay, "replay"),
                    (Tab::Live, "live"),
                ] {
                    if ui
                        .selectable_value(&mut self.tab, tab, cx.lang.of("adaptive-tab", key))
                        .changed()
                    {
                        cx.drafts.clear();
                    }
                }
            })
        });
        match self.tab {
            Tab::Simulation => self.simulation.show(ui, cx, project),
            Tab::Replay => self.replay.show(ui, cx),
            Tab::Live => self.live.show(ui, cx),
        }
    }
}

fn settings_panel<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let panel = Panel::left("adaptive-settings")
        .default_size(300.0)
        .size_range(260.0..=(ui.available_width() / 3.0).max(260.0));
    panel
        .show(ui, |ui| {
            egui::ScrollArea::vertical()
                .auto_shrink(false)
                .show(ui, contents)
                .inner
        })
        .inner
}

/// One above the other, in the space that is left.
fn stacked(ui: &mut Ui, cx: &Cx, views: &mut [ChartView], charts: &[Chart]) {
    let height =
        (ui.available_height() / charts.len() as f32 - ui.spacing().item_spacing.y).max(150.0);
    egui::ScrollArea::vertical()
        .auto_shrink(false)
        .show(ui, |ui| {
            let size = vec2(ui.available_width(), height);
            views
                .iter_mut()
                .zip(charts)
                .for_each(|(view, chart)| widgets::small_chart(ui, cx, view, chart, size));
        });
}

/// For a load that is measured, in whatever unit.
fn tuning_fields(ui: &mut Ui, cx: &mut Cx, tuning: &mut Tuning) {
    let mut floor = 100.0 * tuning.floor;
    fields::number(
        ui,
        cx,
        "adaptive-target",
        "",
        &mut tuning.target,
        Span::new(-1e9, 1e9),
    );
    fields::number(
        ui,
        cx,
        "adaptive-idle",
        "",
        &mut tuning.idle,
        Span::new(-1e9, 1e9),
    );
    fields::number(
        ui,
        cx,
        "field-feed_floor",
        "%",
        &mut floor,
        Span::new(1.0, 100.0),
    );
    fields::number(
        ui,
        cx,
        "field-response_time",
        "s",
        &mut tuning.response,
        Span::new(0.0, 60.0),
    );
    tuning.floor = crate::units::number::round(floor / 100.0, 9);
    if tuning.target <= tuning.idle {
        let reason = tr!(
            cx.lang,
            "control-above-idle",
            idle = cx.lang.given(tuning.idle)
        );
        super::widgets::notice(
            ui,
            cx,
            Severity::Danger,
            &format!("{}: {reason}.", cx.lang.t("adaptive-target")),
        );
    }
}
