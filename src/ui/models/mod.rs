//! The Models workspace: the list on the left, a model's figures in the middle, and its inputs
//! and outputs on the right.

mod actions;
mod browser;
mod card;
mod compare;
mod inputs;
mod outputs;
mod session;
mod solver;
pub(super) mod views;

use std::sync::Arc;

use browser::{Browser, Choice};
use egui::{CentralPanel, Panel, ScrollArea, Ui};
use session::Session;
use solver::Solver;
use views::{Tab, Views};

use super::{Cx, theme, widgets};
use crate::figure::study::Rival;
use crate::model::Model;
use crate::project::gallery::{Exhibit, ExhibitView};
use crate::project::{Project, builtin};
use crate::units::Quantity;

/// The state of the Models workspace. None of it is saved with the project.
pub struct ModelsWorkspace {
    session: Session,
    browser: Browser,
    solver: Solver,
    views: Views,
}

impl Default for ModelsWorkspace {
    fn default() -> Self {
        Self {
            session: Session::new(builtin::catalog().models[0].clone()),
            browser: Browser::default(),
            solver: Solver::default(),
            views: Views::default(),
        }
    }
}

impl ModelsWorkspace {
    pub fn show(&mut self, ui: &mut Ui, project: &Project, cx: &mut Cx) {
        let mut models = cx.library.own.models.clone();
        models.extend(project.all_models());

        // A model of the project's goes when it is deleted or undone, or the project is closed.
        let current = &self.session.model;
        if !models.iter().any(|model| Arc::ptr_eq(model, current)) {
            self.select(models[0].clone());
        }

        // Each side panel may take a little under a third of the window.
        let max_panel_width = (ui.available_width() / 3.2).max(250.0);
        let choice = Panel::left("models-list")
            .default_size(276.0)
            .size_range(230.0..=max_panel_width)
            .show(ui, |ui| {
                self.browser.show(ui, cx, &models, &self.session.model)
            })
            .inner;
        if let Some(choice) = choice {
            cx.drafts.clear();
            match choice {
                Choice::Model(model) => self.select(model),
                Choice::Exhibit(exhibit) => self.load_exhibit(exhibit, &models),
            }
            ui.ctx().request_repaint();
        }

        Panel::right("models-bench")
            .default_size(310.0)
            .size_range(260.0..=max_panel_width)
            .show(ui, |ui| {
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| self.calculator(ui, cx, project));
            });

        let figure_area = ui.available_rect_before_wrap();
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| self.views.show(ui, cx, &mut self.session, &models));
        outputs::explanation(ui.ctx(), cx, &mut self.session, figure_area);
    }

    /// The panel on the right: inputs, outputs, the solver and what can be done with the model.
    fn calculator(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) {
        inputs::show(ui, cx, &mut self.session);

        let model = self.session.model.clone();
        let slots = model.evaluate(&self.session.inputs);
        outputs::show(ui, cx, &mut self.session, &slots);

        // What is wrong with these inputs goes right under the outputs. The rest can wait.
        let (urgent, general): (Vec<_>, Vec<_>) = model
            .caveats(&slots)
            .into_iter()
            .partition(outputs::is_urgent);
        outputs::caveats(ui, cx, &model, &urgent);
        self.solver.show(ui, cx, &mut self.session);
        ui.add_space(theme::SECTION_GAP);
        outputs::caveats(ui, cx, &model, &general);

        actions::show(ui, cx, &self.session, project);
    }

    /// Turns to another model. Whatever still makes sense carries over, so that stepping through
    /// materials compares like with like.
    pub fn select(&mut self, model: Arc<Model>) {
        if !have_same_input_names(&self.session.model, &model) {
            self.views.reset_input_choices();
            self.solver = Solver::default();
        }
        let rivals = &mut self.views.comparison.rivals;
        rivals.retain(|rival| rival.held.is_empty() && rival.model != model);
        self.session = self.session.carried_over_to(model);
    }

    /// Opens a figure of a built-in model, with the sliders at `inputs`.
    pub fn open(&mut self, exhibit: &Exhibit, inputs: Vec<f64>) {
        self.load_exhibit(exhibit, &builtin::catalog().models);
        self.session.inputs = inputs;
    }

    fn load_exhibit(&mut self, exhibit: &Exhibit, models: &[Arc<Model>]) {
        let Some(model) = models.iter().find(|model| model.id == exhibit.model) else {
            return;
        };
        self.session = Session::of_exhibit(model.clone(), exhibit);
        self.solver = Solver::default();

        let input_named = |name: &str| model.input_named(name).unwrap_or(0);
        let find_rivals = |listed| Rival::listed(listed, models).unwrap_or_default();
        let views = &mut self.views;
        views.reset_input_choices();
        match &exhibit.view {
            ExhibitView::Surface(x, y) => {
                views.tab = Tab::Surface;
                views.surface.axes = [input_named(x), input_named(y)];
            }
            ExhibitView::Compare(across, listed) => {
                views.tab = Tab::Compare;
                views.comparison.across = Some(input_named(across));
                views.comparison.rivals = find_rivals(listed);
            }
            ExhibitView::AgainstMeasured(listed) => {
                views.tab = Tab::Compare;
                views.comparison.across = None;
                views.comparison.rivals = find_rivals(listed);
            }
            ExhibitView::Zone => views.tab = Tab::Zone,
        }
    }
}

fn have_same_input_names(one: &Model, other: &Model) -> bool {
    let names = one.inputs.iter().map(|input| &input.variable.name);
    let other_names = other.inputs.iter().map(|input| &input.variable.name);
    names.eq(other_names)
}

/// The index of the model's feed, whether per revolution or per tooth.
fn feed_input(model: &Model) -> Option<usize> {
    model.inputs.iter().position(|input| {
        matches!(
            input.variable.quantity,
            Some(Quantity::Feed | Quantity::FeedPerTooth)
        )
    })
}
