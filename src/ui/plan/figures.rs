//! The polygon and the surface, each under its toolbar.

use egui::{Align, Button, CentralPanel, ComboBox, CursorIcon, Frame, Layout, Panel, Ui};

use super::comparison::Shown;
use super::trial::Trial;
use crate::figure::plan::Drawn;
use crate::figure::surface::Surface;
use crate::figure::{Chart, Glyph};
use crate::plan::{LimitId, Operation, Regime};
use crate::text::{Lang, tr};
use crate::ui::widgets::{self, ChartResponse, ChartView, SurfaceView};
use crate::ui::{Cx, theme};
use crate::units::Quantity;

const SURFACES: [Quantity; 5] = [
    Quantity::Temperature,
    Quantity::Force,
    Quantity::ToolLife,
    Quantity::Power,
    Quantity::Roughness,
];
const CHARTS: [&str; 2] = ["figure-trade", "figure-lives"];
const LIST_WIDTH: f32 = 140.0;

#[derive(Clone, Copy, PartialEq)]
enum Pane {
    Polygon,
    Surface,
}

/// What a sampled surface depends on, beside the plan.
type SurfaceKey = (usize, Option<Regime>, Lang, bool);

#[derive(Default)]
pub struct Figures {
    alone: Option<Pane>,
    was_presenting: bool,
    polygon: ChartView,
    by_speed: bool,
    trial: Option<Trial>,
    /// Whether the pointer is over the trial point, and whether it has hold of it.
    over_trial: bool,
    holding_trial: bool,
    surface: SurfaceView,
    /// An index into `SURFACES`, and past them into `CHARTS`. `None` is the first that has a model.
    shown: Option<usize>,
    trade: ChartView,
    pub pinned: Option<Shown>,
    sampled: Option<(Shown, SurfaceKey, Option<Surface>)>,
}

impl Figures {
    /// Moves the trial point before anything is drawn, so that the bars follow it in the same frame.
    pub fn follow_pointer(&mut self, ui: &Ui, drawn: Drawn) -> Option<Regime> {
        let (pressed, down, at) = ui.input(|it| {
            (
                it.pointer.primary_pressed(),
                it.pointer.primary_down(),
                it.pointer.latest_pos(),
            )
        });
        if let Some(at) = at.filter(|_| self.holding_trial && down) {
            self.place_trial(at, drawn);
        }
        self.holding_trial = down && (self.holding_trial || (pressed && self.over_trial));
        self.regime(drawn.operation)
    }

    fn regime(&self, operation: &Operation) -> Option<Regime> {
        self.trial.map(|trial| operation.regime(trial.n, trial.s))
    }

    fn place_trial(&mut self, at: egui::Pos2, drawn: Drawn) {
        let [across, up] = drawn.scales(self.by_speed);
        self.trial = self
            .polygon
            .value_at(at)
            .map(|[x, s]| Trial::rounded(x / across, s / up));
    }

    /// Gives the limit whose line is under the pointer.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        drawn: Drawn,
        plan: &Shown,
        lit: Option<LimitId>,
    ) -> Option<LimitId> {
        // A projector has too few lines for two figures in large type.
        if std::mem::replace(&mut self.was_presenting, cx.presenting) != cx.presenting {
            self.alone = cx.presenting.then(|| self.alone.unwrap_or(Pane::Polygon));
        }
        let (room, frame, alone) = (ui.available_size(), widgets::figure_frame(cx), self.alone);
        let mut hovered = None;
        self.over_trial = false;
        if alone.is_none() {
            let (panel, length) = if room.x > 1.75 * room.y {
                (Panel::left("polygon-beside"), room.x)
            } else {
                (Panel::top("polygon-above"), room.y)
            };
            let panel = panel
                .exact_size((0.53 * length).round())
                .resizable(false)
                .frame(frame);
            hovered = panel.show(ui, |ui| self.polygon(ui, cx, drawn, lit)).inner;
        }
        CentralPanel::default()
            .frame(frame)
            .show(ui, |ui| match alone {
                Some(Pane::Polygon) => hovered = self.polygon(ui, cx, drawn, lit),
                _ => self.surface(ui, cx, drawn, plan),
            });
        hovered
    }

    fn enlarge_button(&mut self, ui: &mut Ui, cx: &Cx, pane: Pane) {
        let name = if self.alone.is_some() {
            cx.lang.t("figure-show-both")
        } else {
            cx.lang.t("figure-enlarge")
        };
        if ui
            .add(Button::new("⇱").selected(self.alone.is_some()))
            .accessible_name(name)
            .on_hover_text(name)
            .clicked()
        {
            self.alone = self.alone.xor(Some(pane));
        }
    }

    fn polygon(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        drawn: Drawn,
        lit: Option<LimitId>,
    ) -> Option<LimitId> {
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.polygon_controls(ui, cx, drawn);
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    fitting_heading(
                        ui,
                        &[
                            cx.lang.t("figure-polygon"),
                            cx.lang.t("figure-polygon-short"),
                        ],
                        0.0,
                    )
                });
            });
        });
        if let Some(trial) = &mut self.trial {
            Panel::bottom("trial")
                .frame(Frame::NONE)
                .resizable(false)
                .show_separator_line(false)
                .show(ui, |ui| trial.strip(ui, cx, drawn));
        }
        let chart = drawn.polygon(
            self.by_speed,
            lit,
            self.regime(drawn.operation),
            self.pinned.as_ref().map(Shown::pass),
        );
        let shown = self.polygon.show(
            ui,
            cx,
            cx.lang.t("figure-polygon"),
            &chart,
            self.holding_trial,
        );
        if let Some(at) = shown
            .response
            .interact_pointer_pos()
            .filter(|_| shown.response.clicked())
        {
            self.place_trial(at, drawn);
        }
        self.point_out(ui, drawn, &chart, &shown)
    }

    fn polygon_controls(&mut self, ui: &mut Ui, cx: &mut Cx, drawn: Drawn) {
        let lang = cx.lang;
        self.enlarge_button(ui, cx, Pane::Polygon);
        self.polygon.reset_button(ui, cx);
        for (by_speed, quantity) in [(true, Quantity::Speed), (false, Quantity::SpindleSpeed)] {
            let name = tr!(
                lang,
                "figure-across",
                quantity = crate::text::lowered(lang.quantity(quantity))
            );
            let switch = ui.selectable_value(&mut self.by_speed, by_speed, quantity.symbol());
            switch.accessible_name(&name).on_hover_text(name);
        }
        let toggle =
            ui.add(Button::new(lang.t("figure-trial-point")).selected(self.trial.is_some()));
        if toggle.on_hover_text(lang.t("figure-trial-hint")).clicked() {
            let machine = &drawn.operation.machine;
            let start = drawn
                .plan
                .optimum
                .map_or(Trial::rounded(machine.n_min, machine.s_min), |it| {
                    Trial::rounded(0.6 * it.n, 0.6 * it.s)
                });
            self.trial = self.trial.xor(Some(start));
            cx.drafts.clear();
        }
    }

    /// Names what is under the pointer.
    fn point_out(
        &mut self,
        ui: &Ui,
        drawn: Drawn,
        chart: &Chart,
        shown: &ChartResponse,
    ) -> Option<LimitId> {
        let Drawn {
            operation,
            plan,
            lang,
            ..
        } = drawn;
        if let Some(marker) = shown.marker.map(|index| &chart.markers[index]) {
            self.over_trial = marker.glyph == Glyph::Diamond;
            let [across, up] = drawn.scales(self.by_speed);
            let regime = operation.regime(marker.at[0] / across, marker.at[1] / up);
            let time = format!(
                "{}: {}",
                lang.quantity(Quantity::Time),
                lang.amount(regime.time, "min")
            );
            let name = if marker.label.is_empty() {
                lang.t("figure-step")
            } else {
                &marker.label
            };
            shown.readout(&[name.to_owned(), lang.regime(regime), time]);
        }
        if self.over_trial || self.holding_trial {
            ui.ctx().set_cursor_icon(CursorIcon::Move);
        }
        let index = shown.curve?;
        let Some(limit) = plan.limits.get(index) else {
            let name = &chart.curves[index].name;
            let hint = ["figure-objective", "figure-advice", "figure-built-up-edge"]
                .into_iter()
                .find(|key| lang.t(key) == name);
            hint.into_iter()
                .for_each(|key| shown.readout(&[name.clone(), lang.of(key, "hint").to_owned()]));
            return None;
        };
        let used = plan.regime().map(|regime| {
            tr!(
                lang,
                "figure-used",
                used = lang.percent(limit.use_at(regime))
            )
        });
        let lines = [
            Some(lang.limit(limit.id).to_owned()),
            Some(lang.bound_at(limit, plan.regime())),
            used,
        ];
        shown.readout(&lines.into_iter().flatten().collect::<Vec<_>>());
        Some(limit.id)
    }

    fn surface(&mut self, ui: &mut Ui, cx: &Cx, drawn: Drawn, plan: &Shown) {
        let first_known = SURFACES
            .iter()
            .position(|quantity| drawn.plan.law(*quantity).is_some());
        let (lang, mut shown) = (cx.lang, self.shown.or(first_known).unwrap_or(0));
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.enlarge_button(ui, cx, Pane::Surface);
                if shown < SURFACES.len() {
                    self.surface.controls(ui, cx);
                }
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    fitting_heading(
                        ui,
                        &[lang.t("figure-surface")],
                        LIST_WIDTH + ui.spacing().item_spacing.x,
                    );
                    let list = ComboBox::from_id_salt("surface")
                        .width(LIST_WIDTH)
                        .truncate();
                    let name = |index: usize| {
                        SURFACES.get(index).map_or_else(
                            || lang.t(CHARTS[index - SURFACES.len()]),
                            |it| lang.quantity(*it),
                        )
                    };
                    if list
                        .show_index(ui, &mut shown, SURFACES.len() + CHARTS.len(), name)
                        .accessible_name(lang.t("figure-surface"))
                        .changed()
                    {
                        self.shown = Some(shown);
                    }
                });
            });
        });
        if shown == SURFACES.len() {
            return self.trade(ui, cx, drawn);
        }
        if shown > SURFACES.len() {
            return match drawn.lives() {
                Some(chart) => {
                    _ = self
                        .trade
                        .show(ui, cx, lang.t("figure-lives"), &chart, false)
                }
                None => _ = ui.centered_and_justified(|ui| ui.weak(lang.t("figure-no-lives"))),
            };
        }
        let key = (shown, self.regime(drawn.operation), lang, cx.palette.dark);
        self.sampled
            .take_if(|(sampled, known, _)| !sampled.is(plan) || *known != key);
        match &self
            .sampled
            .get_or_insert_with(|| (plan.clone(), key, drawn.surface(SURFACES[key.0], key.1)))
            .2
        {
            Some(surface) => self.surface.show(ui, cx, surface),
            None => _ = ui.centered_and_justified(|ui| ui.weak(lang.t("figure-no-model"))),
        }
    }

    fn trade(&mut self, ui: &mut Ui, cx: &Cx, drawn: Drawn) {
        let Some((chart, regimes)) = drawn.trade() else {
            ui.centered_and_justified(|ui| ui.weak(cx.lang.t("figure-no-trade")));
            return;
        };
        let shown = self
            .trade
            .show(ui, cx, cx.lang.t("figure-trade"), &chart, false);
        match shown.marker {
            Some(marker) => shown.readout(&[
                chart.markers[marker].label.clone(),
                cx.lang.regime(regimes[marker]),
            ]),
            None => shown.read_values(cx, &chart),
        }
    }
}

/// The first of the headings that leaves `spare` room in the row, or none.
fn fitting_heading(ui: &mut Ui, headings: &[&str], spare: f32) {
    let width = |text: &str| {
        ui.painter()
            .layout_no_wrap(
                text.to_owned(),
                theme::bold(theme::BODY),
                egui::Color32::PLACEHOLDER,
            )
            .size()
            .x
    };
    if let Some(heading) = headings
        .iter()
        .find(|text| width(text) + spare <= ui.available_width())
    {
        widgets::heading(ui, heading);
    }
}
