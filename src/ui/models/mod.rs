//! The Models workspace: the list on the left, a model's figures in the middle, its inputs and outputs on the right.

mod bench;
mod browser;
mod card;
mod compare;
mod solver;
mod views;

use std::sync::Arc;

use browser::{Browser, Choice};
use egui::{CentralPanel, Panel, ScrollArea, Ui};
use solver::Solver;
use views::{Tab, Views};

use super::{Cx, widgets};
use crate::figure::study::{Rival, Study};
use crate::model::Model;
use crate::project::gallery::{Exhibit, ExhibitView};
use crate::project::{Project, builtin};

/// The model in hand, and where its sliders stand.
struct Session {
    model: Arc<Model>,
    inputs: Vec<f64>,
    /// The one that is plotted and solved for.
    output: usize,
    explaining: Option<usize>,
}

impl Session {
    fn new(model: Arc<Model>) -> Self {
        let output = model
            .output_of(crate::units::Quantity::Roughness)
            .or(model.results().last().map(|(index, _)| index));
        Self {
            inputs: model.typical_inputs(),
            output: output.unwrap_or(0),
            explaining: None,
            model,
        }
    }

    fn study<'a>(&'a self, cx: &Cx) -> Study<'a> {
        Study {
            model: &self.model,
            inputs: &self.inputs,
            output: self.output,
            lang: cx.lang,
            palette: cx.palette,
        }
    }
}

pub struct ModelsWorkspace {
    session: Session,
    browser: Browser,
    solver: Solver,
    views: Views,
}

impl Default for ModelsWorkspace {
    fn default() -> Self {
        let session = Session::new(builtin::catalog().models[0].clone());
        Self {
            session,
            browser: Browser::default(),
            solver: Solver::default(),
            views: Views::default(),
        }
    }
}

impl ModelsWorkspace {
    pub fn show(&mut self, ui: &mut Ui, project: &Project, cx: &mut Cx) {
        let (models, widest) = (
            &[cx.library.own.models.clone(), project.all_models()].concat(),
            (ui.available_width() / 3.2).max(250.0),
        );
        // A model of the project's goes when it is deleted, undone, or the project is closed.
        if !models
            .iter()
            .any(|model| Arc::ptr_eq(model, &self.session.model))
        {
            self.select(models[0].clone());
        }
        let list = Panel::left("models-list")
            .default_size(276.0)
            .size_range(230.0..=widest);
        if let Some(choice) = list
            .show(ui, |ui| {
                self.browser.show(ui, cx, models, &self.session.model)
            })
            .inner
        {
            cx.drafts.clear();
            match choice {
                Choice::Model(model) => self.select(model),
                Choice::Exhibit(exhibit) => self.stage(exhibit, models),
            }
            ui.ctx().request_repaint();
        }
        Panel::right("models-bench")
            .default_size(310.0)
            .size_range(260.0..=widest)
            .show(ui, |ui| {
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    bench::show(ui, cx, &mut self.session, &mut self.solver);
                    bench::actions(ui, cx, &self.session, project);
                });
            });
        let stage = ui.available_rect_before_wrap();
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| self.views.show(ui, cx, &mut self.session, models));
        bench::explain(ui.ctx(), cx, &mut self.session, stage);
    }

    /// What still makes sense carries over, so that stepping through materials compares like with like.
    pub fn select(&mut self, model: Arc<Model>) {
        let old = std::mem::replace(&mut self.session, Session::new(model));
        let new = &mut self.session;
        for (input, value) in new.model.inputs.iter().zip(&mut new.inputs) {
            let same = old.model.inputs.iter().position(|known| known == input);
            *value = same.map_or(*value, |index| old.inputs[index]);
        }
        let shown = &old.model.outputs[old.output].variable;
        new.output = new
            .model
            .outputs
            .iter()
            .position(|output| output.variable.corresponds_to(shown))
            .unwrap_or(new.output);
        let names = |model: &Model| {
            model
                .inputs
                .iter()
                .map(|input| input.variable.name.clone())
                .collect::<Vec<_>>()
        };
        if names(&old.model) != names(&new.model) {
            self.views.forget_inputs();
            self.solver = Solver::default();
        }
        self.views
            .comparing
            .rivals
            .retain(|rival| rival.held.is_empty() && rival.model != new.model);
    }

    pub fn open(&mut self, exhibit: &Exhibit, inputs: Vec<f64>) {
        self.stage(exhibit, &builtin::catalog().models);
        self.session.inputs = inputs;
    }

    fn stage(&mut self, exhibit: &Exhibit, models: &[Arc<Model>]) {
        let find = |id: &str| models.iter().find(|model| model.id == id).cloned();
        let Some(model) = find(&exhibit.model) else {
            return;
        };
        (self.session, self.solver) = (Session::new(model.clone()), Solver::default());
        self.session.output = model
            .output_named(&exhibit.output)
            .unwrap_or(self.session.output);
        for (index, value) in exhibit
            .inputs
            .iter()
            .filter_map(|(name, value)| Some((model.input_named(name)?, *value)))
        {
            self.session.inputs[index] = value;
        }
        let (views, input) = (&mut self.views, |name: &str| {
            model.input_named(name).unwrap_or(0)
        });
        views.forget_inputs();
        let rivals = |listed| Rival::listed(listed, models).unwrap_or_default();
        match &exhibit.view {
            ExhibitView::Surface(x, y) => {
                (views.tab, views.surface.axes) = (Tab::Surface, [input(x), input(y)])
            }
            ExhibitView::Compare(across, listed) => {
                (views.tab, views.comparing.across, views.comparing.rivals) =
                    (Tab::Compare, Some(input(across)), rivals(listed));
            }
            ExhibitView::AgainstMeasured(listed) => {
                (views.tab, views.comparing.across, views.comparing.rivals) =
                    (Tab::Compare, None, rivals(listed));
            }
            ExhibitView::Zone => views.tab = Tab::Zone,
        }
    }
}
