//! The pane of the response surface, which can instead show cost against time, or the spread of tool lives.

use egui::{Align, ComboBox, Layout, Ui};

use super::pane::{self, Pane, PaneInputs};
use super::shown::ShownPass;
use crate::figure::plan::Drawn;
use crate::figure::surface::{Grid, Surface};
use crate::plan::{Plan, Regime};
use crate::text::Lang;
use crate::ui::Cx;
use crate::ui::widgets::{ChartView, Navigation, SurfaceView};
use crate::units::Quantity;

/// In points.
const LEAST_HEIGHT_FOR_A_FINE_GRID: f32 = 360.0;
const LIST_WIDTH: f32 = 140.0;

/// A figure that the pane can show.
#[derive(Clone, Copy)]
enum Figure {
    Surface(Quantity),
    TimeAndCost,
    ToolLives,
}

/// The figures, in the order of the pane's list.
const FIGURES: [Figure; 7] = [
    Figure::Surface(Quantity::Temperature),
    Figure::Surface(Quantity::Force),
    Figure::Surface(Quantity::ToolLife),
    Figure::Surface(Quantity::Power),
    Figure::Surface(Quantity::Roughness),
    Figure::TimeAndCost,
    Figure::ToolLives,
];

impl Figure {
    fn name(self, lang: Lang) -> &'static str {
        match self {
            Self::Surface(quantity) => lang.quantity(quantity),
            Self::TimeAndCost => lang.t("figure-trade"),
            Self::ToolLives => lang.t("figure-lives"),
        }
    }
}

/// The state of the response surface's pane.
#[derive(Default)]
pub struct SurfacePane {
    /// The user's choice, as an index into `FIGURES`. Until they choose, the first surface that has a model is shown.
    chosen: Option<usize>,
    surface_view: SurfaceView,
    chart_view: ChartView,
    sampled: Option<SampledSurface>,
}

/// A surface that is kept between frames, because sampling one is slow.
struct SampledSurface {
    pass: ShownPass,
    key: SurfaceKey,
    /// `None` if the material has no model of the quantity.
    surface: Option<Surface>,
}

/// What a sampled surface depends on, beside the pass.
#[derive(Clone, Copy, PartialEq)]
struct SurfaceKey {
    quantity: Quantity,
    trial: Option<Regime>,
    grid: Grid,
    lang: Lang,
    is_dark: bool,
}

impl SurfacePane {
    /// Shows the pane. `trial` is the trial point, which is marked on a surface too.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &Cx,
        inputs: PaneInputs,
        trial: Option<Regime>,
        enlarged: &mut Option<Pane>,
    ) {
        let plan = inputs.drawn.plan;
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.toolbar(ui, cx, plan, enlarged)
            });
        });
        match FIGURES[self.figure_index(plan)] {
            Figure::Surface(quantity) => self.show_surface(ui, cx, inputs, quantity, trial),
            Figure::TimeAndCost => self.show_time_and_cost(ui, cx, inputs.drawn),
            Figure::ToolLives => self.show_tool_lives(ui, cx, inputs.drawn),
        }
    }

    /// Returns the index into `FIGURES` of the one to show.
    fn figure_index(&self, plan: &Plan) -> usize {
        let first_with_model = FIGURES.iter().position(|figure| match figure {
            Figure::Surface(quantity) => plan.law(*quantity).is_some(),
            Figure::TimeAndCost | Figure::ToolLives => false,
        });
        self.chosen.or(first_with_model).unwrap_or(0)
    }

    /// Shows the buttons from right to left, and then a heading and the list of figures from the left.
    fn toolbar(&mut self, ui: &mut Ui, cx: &Cx, plan: &Plan, enlarged: &mut Option<Pane>) {
        let lang = cx.lang;
        let mut index = self.figure_index(plan);

        pane::enlarge_button(ui, lang, enlarged, Pane::Surface);
        if matches!(FIGURES[index], Figure::Surface(_)) {
            self.surface_view.controls(ui, cx);
        }

        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            let heading = lang.t("figure-surface");
            let room_for_list = LIST_WIDTH + ui.spacing().item_spacing.x;
            pane::heading_that_fits(ui, &[heading], room_for_list);

            let name_of = |option: usize| FIGURES[option].name(lang);
            let list = ComboBox::from_id_salt("surface")
                .width(LIST_WIDTH)
                .truncate()
                .show_index(ui, &mut index, FIGURES.len(), name_of)
                .accessible_name(heading);
            if list.changed() {
                self.chosen = Some(index);
            }
        });
    }

    fn show_surface(
        &mut self,
        ui: &mut Ui,
        cx: &Cx,
        inputs: PaneInputs,
        quantity: Quantity,
        trial: Option<Regime>,
    ) {
        let key = SurfaceKey {
            quantity,
            trial,
            grid: if ui.available_height() < LEAST_HEIGHT_FOR_A_FINE_GRID {
                Grid::Coarse
            } else {
                Grid::Fine
            },
            lang: cx.lang,
            is_dark: cx.palette.dark,
        };
        if let Some(sampled) = &self.sampled
            && (!sampled.pass.is(inputs.shown) || sampled.key != key)
        {
            self.sampled = None;
        }
        let sampled = self.sampled.get_or_insert_with(|| SampledSurface {
            pass: inputs.shown.clone(),
            key,
            surface: inputs.drawn.surface(quantity, trial, key.grid),
        });

        match &sampled.surface {
            Some(surface) => self.surface_view.show(ui, cx, surface),
            None => placeholder(ui, cx.lang.t("figure-no-model")),
        }
    }

    fn show_time_and_cost(&mut self, ui: &mut Ui, cx: &Cx, drawn: Drawn) {
        let Some((chart, marked_regimes)) = drawn.trade() else {
            placeholder(ui, cx.lang.t("figure-no-trade"));
            return;
        };
        let name = cx.lang.t("figure-trade");
        let plot = self
            .chart_view
            .show(ui, cx, name, &chart, Navigation::PanAndZoom);
        match plot.marker {
            Some(index) => plot.readout(&[
                chart.markers[index].label.clone(),
                cx.lang.regime(marked_regimes[index]),
            ]),
            None => plot.read_values(cx, &chart),
        }
    }

    fn show_tool_lives(&mut self, ui: &mut Ui, cx: &Cx, drawn: Drawn) {
        let Some(chart) = drawn.tool_life_histogram() else {
            placeholder(ui, cx.lang.t("figure-no-lives"));
            return;
        };
        let name = cx.lang.t("figure-lives");
        self.chart_view
            .show(ui, cx, name, &chart, Navigation::PanAndZoom);
    }
}

/// Fills the pane with the reason why there is no figure.
fn placeholder(ui: &mut Ui, reason: &str) {
    ui.centered_and_justified(|ui| ui.weak(reason));
}
