//! The Adaptive workspace: feed control in a simulated pass, on a recorded trace, and live.

mod live;
mod replay;
mod simulation;

use egui::{Panel, ScrollArea, Ui, vec2};
use strum::{IntoStaticStr, VariantArray};

use self::live::LiveView;
use self::replay::ReplayView;
use self::simulation::SimulationView;
use super::Cx;
use super::widgets::{self, ChartView, fields};
use crate::adaptive::Tuning;
use crate::daq::Settings;
use crate::figure::Chart;
use crate::plan::Severity;
use crate::project::Project;
use crate::text::tr;
use crate::units::{Span, number};

const SETTINGS_WIDTH: f32 = 300.0;
const MIN_SETTINGS_WIDTH: f32 = 260.0;
const MIN_CHART_HEIGHT: f32 = 150.0;

#[derive(Clone, Copy, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Tab {
    Simulation,
    Replay,
    Live,
}

impl Tab {
    /// Returns the name of the tab in message keys.
    fn id(self) -> &'static str {
        self.into()
    }
}

/// The workspace, with the state of each of its tabs.
pub struct AdaptiveWorkspace {
    tab: Tab,
    simulation: SimulationView,
    replay: ReplayView,
    live: LiveView,
}

impl AdaptiveWorkspace {
    pub fn new(instrument: Settings) -> Self {
        Self {
            tab: Tab::Simulation,
            simulation: SimulationView::default(),
            replay: ReplayView::default(),
            live: LiveView::new(instrument),
        }
    }

    /// Returns the instrument's settings, to be kept for the next start.
    pub fn settings_to_keep(&self) -> Settings {
        self.live.settings_to_keep()
    }

    /// Turns to the simulation of the project's operation with this index.
    pub fn simulate(&mut self, operation: usize) {
        self.tab = Tab::Simulation;
        self.simulation.select_operation(operation);
    }

    pub fn show(&mut self, ui: &mut Ui, project: &Project, cx: &mut Cx) {
        Panel::top("adaptive-tabs").show(ui, |ui| ui.horizontal(|ui| self.tab_bar(ui, cx)));

        match self.tab {
            Tab::Simulation => self.simulation.show(ui, cx, project),
            Tab::Replay => self.replay.show(ui, cx),
            Tab::Live => self.live.show(ui, cx),
        }
    }

    fn tab_bar(&mut self, ui: &mut Ui, cx: &mut Cx) {
        for &tab in Tab::VARIANTS {
            let name = cx.lang.of("adaptive-tab", tab.id());
            if ui.selectable_value(&mut self.tab, tab, name).changed() {
                cx.drafts.clear();
            }
        }
    }
}

/// Shows the scrolling panel on the left that each tab has its settings in.
fn settings_panel<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let max_width = (ui.available_width() / 3.0).max(MIN_SETTINGS_WIDTH);
    let panel = Panel::left("adaptive-settings")
        .default_size(SETTINGS_WIDTH)
        .size_range(MIN_SETTINGS_WIDTH..=max_width);
    let scroll_area = ScrollArea::vertical().auto_shrink(false);

    panel
        .show(ui, |ui| scroll_area.show(ui, contents).inner)
        .inner
}

/// Shows charts one above the other, in the space that is left.
fn stacked_charts(ui: &mut Ui, cx: &Cx, views: &mut [ChartView], charts: &[Chart]) {
    let room_for_each = ui.available_height() / charts.len() as f32;
    let height = (room_for_each - ui.spacing().item_spacing.y).max(MIN_CHART_HEIGHT);

    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let size = vec2(ui.available_width(), height);
        for (view, chart) in views.iter_mut().zip(charts) {
            widgets::small_chart(ui, cx, view, chart, size);
        }
    });
}

/// Edits the tuning for a measured load. The loads have no unit, because the instrument's may be any.
fn tuning_fields(ui: &mut Ui, cx: &mut Cx, tuning: &mut Tuning) {
    let loads = Span::new(-1e9, 1e9);
    fields::number(ui, cx, "adaptive-target", "", &mut tuning.target, loads);
    fields::number(ui, cx, "adaptive-idle", "", &mut tuning.idle, loads);

    let mut floor = 100.0 * tuning.floor;
    let percentages = Span::new(1.0, 100.0);
    fields::number(ui, cx, "field-feed_floor", "%", &mut floor, percentages);
    // Rounding keeps the trip through percent from changing a value that was not edited.
    tuning.floor = number::round(floor / 100.0, 9);

    let response_time = &mut tuning.response_time;
    let seconds = Span::new(0.0, 60.0);
    fields::number(ui, cx, "field-response_time", "s", response_time, seconds);

    if tuning.target <= tuning.idle {
        let lang = cx.lang;
        let reason = tr!(lang, "control-above-idle", idle = lang.given(tuning.idle));
        let message = format!("{}: {reason}.", lang.t("adaptive-target"));
        widgets::notice(ui, cx, Severity::Danger, &message);
    }
}
