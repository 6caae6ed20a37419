//! The pane of the feasible region: its toolbar, its chart, and the trial point that can be dragged about on it.

use egui::{Align, Button, CursorIcon, Frame, Layout, Panel, Pos2, Ui};

use super::pane::{self, Pane, PaneInputs};
use super::trial::TrialPoint;
use crate::figure::plan::{Drawn, RegionOptions, SpeedAxis};
use crate::figure::{Chart, Glyph, Marker};
use crate::plan::{Limit, LimitId, Operation, Regime};
use crate::text::{Lang, lowered, tr};
use crate::ui::Cx;
use crate::ui::widgets::{ChartResponse, ChartView, Navigation};
use crate::units::Quantity;

/// A new trial point starts at this share of the optimum's speed and feed, well clear of its marker.
const TRIAL_START_SHARE: f64 = 0.6;

/// The messages that name the lines that are no limits. Each has a second message, ending in `-hint`.
const GUIDE_LINES: [&str; 3] = ["figure-objective", "figure-makers", "figure-built-up-edge"];

/// The state of the feasible region's pane.
#[derive(Default)]
pub struct RegionPane {
    view: ChartView,
    speed_axis: SpeedAxis,
    trial: Option<TrialPoint>,
    /// Whether the pointer was over the trial point when the chart was last drawn.
    is_over_trial: bool,
    is_dragging_trial: bool,
}

impl RegionPane {
    /// Returns the speed and feed of the trial point, if there is one.
    pub fn trial(&self, operation: &Operation) -> Option<Regime> {
        self.trial.map(|trial| trial.regime(operation))
    }

    /// Begins, continues or ends a drag of the trial point. Call it once in each frame, before `show`.
    pub fn drag_trial_point(&mut self, ui: &Ui, drawn: Drawn) {
        let was_pressed = ui.input(|input| input.pointer.primary_pressed());
        let is_down = ui.input(|input| input.pointer.primary_down());
        let pointer = ui.input(|input| input.pointer.latest_pos());

        if !is_down {
            self.is_dragging_trial = false;
        } else if !self.is_dragging_trial {
            self.is_dragging_trial = was_pressed && self.is_over_trial;
        } else if let Some(pointer) = pointer {
            self.move_trial_to(pointer, drawn);
        }
        // `show` sets this anew, unless the pane is hidden.
        self.is_over_trial = false;
    }

    fn move_trial_to(&mut self, pointer: Pos2, drawn: Drawn) {
        let scales = drawn.scales(self.speed_axis);
        let on_axes = self.view.value_at(pointer);
        self.trial = on_axes.map(|[x, y]| TrialPoint::rounded(x / scales.x, y / scales.y));
    }

    /// Shows the pane, and returns the limit whose line is under the pointer.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        inputs: PaneInputs,
        enlarged: &mut Option<Pane>,
    ) -> Option<LimitId> {
        let drawn = inputs.drawn;
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.toolbar(ui, cx, drawn, enlarged)
            });
        });
        if let Some(trial) = &mut self.trial {
            Panel::bottom("trial")
                .frame(Frame::NONE)
                .resizable(false)
                .show_separator_line(false)
                .show(ui, |ui| trial.show(ui, cx, drawn));
        }

        let chart = drawn.feasible_region(RegionOptions {
            speed_axis: self.speed_axis,
            highlighted: inputs.highlighted,
            trial: self.trial(drawn.operation),
            pinned: inputs.pinned,
            shows_makers: true,
        });
        let name = cx.lang.t("figure-polygon");
        let navigation = if self.is_dragging_trial {
            Navigation::Locked
        } else {
            Navigation::PanAndZoom
        };
        let plot = self.view.show(ui, cx, name, &chart, navigation);
        if plot.response.clicked()
            && let Some(pointer) = plot.response.interact_pointer_pos()
        {
            self.move_trial_to(pointer, drawn);
        }
        self.describe_hovered(ui, drawn, &chart, &plot)
    }

    /// Shows the buttons from right to left, and a heading in the room that is left.
    fn toolbar(&mut self, ui: &mut Ui, cx: &mut Cx, drawn: Drawn, enlarged: &mut Option<Pane>) {
        let lang = cx.lang;
        pane::enlarge_button(ui, lang, enlarged, Pane::Region);
        self.view.reset_button(ui, cx);

        for axis in [SpeedAxis::CuttingSpeed, SpeedAxis::SpindleSpeed] {
            let quantity = axis.quantity();
            let quantity_name = lowered(lang.quantity(quantity));
            let name = tr!(lang, "figure-across", quantity = quantity_name);
            ui.selectable_value(&mut self.speed_axis, axis, quantity.symbol())
                .accessible_name(&name)
                .on_hover_text(name);
        }

        let button = Button::new(lang.t("figure-trial-point")).selected(self.trial.is_some());
        let button = ui.add(button).on_hover_text(lang.t("figure-trial-hint"));
        if button.clicked() {
            self.trial = match self.trial {
                Some(_) => None,
                None => Some(first_trial_point(drawn)),
            };
            cx.drafts.clear();
        }

        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            let headings = [lang.t("figure-polygon"), lang.t("figure-polygon-short")];
            pane::heading_that_fits(ui, &headings, 0.0);
        });
    }

    /// Describes the marker or the line under the pointer. Returns the limit, if it is a limit's line.
    fn describe_hovered(
        &mut self,
        ui: &Ui,
        drawn: Drawn,
        chart: &Chart,
        plot: &ChartResponse,
    ) -> Option<LimitId> {
        if let Some(index) = plot.marker {
            let marker = &chart.markers[index];
            // The trial point is the only diamond on the chart.
            self.is_over_trial = marker.glyph == Glyph::Diamond;
            self.describe_marker(plot, drawn, marker);
        }
        if self.is_over_trial || self.is_dragging_trial {
            ui.ctx().set_cursor_icon(CursorIcon::Move);
        }

        // The chart's first curves are the plan's limits, in their order.
        let index = plot.curve?;
        let Some(limit) = drawn.plan.limits.get(index) else {
            describe_guide_line(plot, drawn.lang, &chart.curves[index].name);
            return None;
        };
        describe_limit(plot, drawn, limit);
        Some(limit.id)
    }

    fn describe_marker(&self, plot: &ChartResponse, drawn: Drawn, marker: &Marker) {
        let lang = drawn.lang;
        let scales = drawn.scales(self.speed_axis);
        let [x, y] = marker.at;
        let regime = drawn.operation.regime(x / scales.x, y / scales.y);

        let name = if marker.label.is_empty() {
            lang.t("figure-step")
        } else {
            &marker.label
        };
        let time = lang.amount(regime.time, "min");
        plot.readout(&[
            name.to_owned(),
            lang.regime(regime),
            format!("{}: {time}", lang.quantity(Quantity::Time)),
        ]);
    }
}

fn first_trial_point(drawn: Drawn) -> TrialPoint {
    match drawn.plan.optimum {
        Some(optimum) => {
            TrialPoint::rounded(TRIAL_START_SHARE * optimum.n, TRIAL_START_SHARE * optimum.s)
        }
        None => {
            let slowest = drawn.operation.slowest_regime();
            TrialPoint::rounded(slowest.n, slowest.s)
        }
    }
}

fn describe_limit(plot: &ChartResponse, drawn: Drawn, limit: &Limit) {
    let lang = drawn.lang;
    let regime = drawn.plan.regime();
    let mut lines = vec![
        lang.limit(limit.id).to_owned(),
        lang.bound_at(limit, regime),
    ];
    if let Some(regime) = regime {
        let usage = lang.percent(limit.use_at(regime));
        lines.push(tr!(lang, "figure-used", used = usage));
    }
    plot.readout(&lines);
}

fn describe_guide_line(plot: &ChartResponse, lang: Lang, name: &str) {
    if let Some(key) = GUIDE_LINES.into_iter().find(|key| lang.t(key) == name) {
        plot.readout(&[name.to_owned(), lang.of(key, "hint").to_owned()]);
    }
}
