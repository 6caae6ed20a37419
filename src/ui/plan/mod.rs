//! The Plan workspace: the inputs on the left, the figures in the middle, and the results on the right.

mod advice;
mod cache;
mod comparison;
mod entries;
mod experience;
mod explanation;
mod figures;
mod folded;
mod inputs;
mod limit_bar;
mod limits;
mod models;
mod offers;
mod operations;
mod own_limits;
mod pane;
mod passes;
mod region_pane;
mod results;
mod shown;
mod sketch;
mod surface_pane;
mod tiles;
mod tool_materials;
mod trial;

use cache::SequenceCache;
use egui::{CentralPanel, Panel, ScrollArea, Ui};
use experience::Experience;
use explanation::ExplanationWindow;
use figures::Figures;
use inputs::SetAside;
use pane::PaneInputs;
use results::Results;
use shown::ShownPass;

use super::forms::Form;
use super::{Cx, widgets};
use crate::figure::plan::Drawn;
use crate::plan::{Expense, Field, LimitId, Operation, Regime, Sequence};
use crate::project::{Document, Project};
use crate::text::{Lang, tr};

/// The least width of a side panel, in points.
const NARROWEST_PANEL: f32 = 250.0;
const INPUTS_WIDTH: f32 = 300.0;
const RESULTS_WIDTH: f32 = 290.0;

/// What the Plan workspace remembers between frames. None of it is saved with the project.
#[derive(Default)]
pub struct PlanWorkspace {
    selected_operation: usize,
    /// The pass that the user clicked. Until they click one, the pass that stands for the whole operation is shown.
    selected_pass: Option<usize>,
    cache: SequenceCache,
    set_aside: Option<SetAside>,
    experience: Experience,
    /// An earlier result that the user keeps to compare with.
    pinned: Option<ShownPass>,
    figures: Figures,
    /// The limit whose line or bar is under the pointer.
    highlighted: Option<LimitId>,
    explanation: ExplanationWindow,
}

impl PlanWorkspace {
    /// Forgets the previous project. The pinned result stays, so that two projects can be compared.
    pub fn begin_project(&mut self) {
        *self = Self {
            pinned: self.pinned.take(),
            ..Self::default()
        };
    }

    /// Turns to the project's operation with this index.
    pub fn select(&mut self, operation: usize) {
        self.selected_operation = operation;
        self.selected_pass = None;
        self.set_aside = None;
        self.experience = Experience::default();
    }

    pub fn show(&mut self, ui: &mut Ui, document: &mut Document, cx: &mut Cx) {
        // Each side panel gets under a third of the window, which leaves the rest to the figures.
        let widest_panel = (ui.available_width() / 3.2).max(NARROWEST_PANEL);
        let inputs_panel = Panel::left("plan-inputs")
            .default_size(INPUTS_WIDTH)
            .size_range(NARROWEST_PANEL..=widest_panel);
        let results_panel = Panel::right("plan-results")
            .default_size(RESULTS_WIDTH)
            .size_range(NARROWEST_PANEL..=widest_panel);

        scrolling_panel(ui, inputs_panel, |ui| self.show_inputs(ui, document, cx));
        if cx.apply(document) {
            ui.ctx().request_repaint();
        }

        let Some(shown) = self.solve_selected(document.project()) else {
            CentralPanel::default().show(ui, |ui| {
                ui.centered_and_justified(|ui| ui.weak(cx.lang.t("plan-empty")))
            });
            return;
        };
        let drawn = Drawn::new(shown.pass(), cx.lang, cx.palette);
        let trial = self.figures.drag_trial_point(ui, drawn);

        let hovered_bar = scrolling_panel(ui, results_panel, |ui| {
            self.show_results(ui, cx, document.project(), &shown, trial)
        });

        let figures_area = ui.available_rect_before_wrap();
        let pinned = self.pinned.as_ref().filter(|pinned| !pinned.is(&shown));
        let pane_inputs = PaneInputs {
            drawn,
            shown: &shown,
            pinned: pinned.map(ShownPass::pass),
            highlighted: self.highlighted,
        };
        let hovered_line = self.figures.show(ui, cx, pane_inputs);
        self.explanation.show(ui.ctx(), cx, drawn, figures_area);

        let hovered = hovered_bar.or(hovered_line);
        if self.highlighted != hovered {
            self.highlighted = hovered;
            ui.ctx().request_repaint();
        }
    }

    /// Shows the list of operations, their total, and the form of the selected one.
    fn show_inputs(&mut self, ui: &mut Ui, document: &mut Document, cx: &mut Cx) {
        let mut selected = self.selected_operation;
        operations::show(ui, cx, &document.project().operations, &mut selected);
        if cx.apply(document) || selected != self.selected_operation {
            cx.drafts.clear();
            self.select(selected);
            ui.ctx().request_repaint();
        }

        let project = document.project();
        let Some(shown) = self.solve_selected(project) else {
            return;
        };
        self.show_total(ui, cx.lang);

        let operation = Operation::clone(&project.operations[self.selected_operation]);
        let mut form = Form::new(operation, &project.models);
        let plan = &shown.pass().plan;
        inputs::show(ui, cx, &mut form, plan, &mut self.set_aside);
        // A record is of one pass, with that pass's depth and skin.
        self.experience.show(ui, cx, &shown.pass().operation, plan);
        inputs::show_folded(ui, cx, &mut form, project, plan);
        form.commit(cx, self.selected_operation);
    }

    /// Shows the time and cost of all operations, which for a long project take several frames to solve.
    fn show_total(&mut self, ui: &mut Ui, lang: Lang) {
        let text = match self.cache.solve_remaining().map(Sequence::total) {
            Some(Some(Expense { time, cost })) => tr!(
                lang,
                "plan-total",
                time = lang.amount(time, "min"),
                cost = lang.number(cost)
            ),
            Some(None) => lang.t("plan-no-total").to_owned(),
            None => {
                ui.ctx().request_repaint();
                lang.t("plan-totalling").to_owned()
            }
        };
        let total = ui.scope(|ui| widgets::small_print(ui, text));
        total.response.on_hover_text(lang.t("plan-total-hint"));
    }

    /// Shows the passes and the results of one of them. Returns the limit whose bar is under the pointer.
    fn show_results(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        shown: &ShownPass,
        trial: Option<Regime>,
    ) -> Option<LimitId> {
        let has_allowance = Field::Allowance.get(&shown.pass().operation).is_some();
        if has_allowance && let Some(clicked) = passes::show(ui, cx, shown) {
            self.selected_pass = Some(clicked);
            ui.ctx().request_repaint();
        }
        if let Some(operation) = project.operations.get(self.selected_operation)
            && shown.sequence.is_split_by_depth(operation)
        {
            widgets::small_print(ui, cx.lang.t("plan-split-by-depth"));
        }

        let results = Results {
            drawn: Drawn::new(shown.pass(), cx.lang, cx.palette),
            shown,
            pinned: &mut self.pinned,
            trial,
            highlighted: self.highlighted,
            explanation: &mut self.explanation,
        };
        let index = self.selected_operation;
        results.show(ui, cx, |ui, cx| offers::show(ui, cx, project, index))
    }

    /// Returns the pass to show, or `None` if the project has no operations.
    fn solve_selected(&mut self, project: &Project) -> Option<ShownPass> {
        self.cache.update(&project.operations);
        let last_operation = project.operations.len().saturating_sub(1);
        self.selected_operation = self.selected_operation.min(last_operation);

        let sequence = self.cache.solve(self.selected_operation)?;
        let index = match self.selected_pass {
            Some(index) => index.min(sequence.passes.len() - 1),
            None => sequence.foremost(),
        };
        Some(ShownPass { sequence, index })
    }
}

fn scrolling_panel<R>(ui: &mut Ui, panel: Panel, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let scroll_area = ScrollArea::vertical().auto_shrink(false);
    let shown = panel.show(ui, |ui| scroll_area.show(ui, contents).inner);
    shown.inner
}
