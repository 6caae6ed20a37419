//! The Experiments workspace: from a design or a spreadsheet to a model that can be trusted.

mod data;
mod dialogs;
mod fitting;
mod form;
mod forms;
mod plots;
mod sidebar;
mod summary;
mod terms;

use std::sync::Arc;

pub use dialogs::Dialog;
use egui::{CentralPanel, Id, Panel, ScrollArea, Ui};
use fitting::Fitting;

use super::Cx;
use super::widgets::{self, ModelSurface};
use crate::project::experiment::{Experiment, Response};
use crate::project::{Document, Project};

#[derive(Clone, Copy, Default, PartialEq)]
enum Tab {
    #[default]
    Data,
    Forms,
    Terms,
    Plots,
    Surface,
}

const TABS: [(Tab, &str); 5] = [
    (Tab::Data, "data"),
    (Tab::Forms, "forms"),
    (Tab::Terms, "terms"),
    (Tab::Plots, "plots"),
    (Tab::Surface, "surface"),
];

#[derive(Default)]
pub struct ExperimentsWorkspace {
    selected: usize,
    /// `None` until one is chosen, and then the first that has values is shown.
    response: Option<usize>,
    tab: Tab,
    pub dialog: Option<Dialog>,
    fitting: Fitting,
    data: data::DataView,
    terms: terms::TermsView,
    plots: plots::Plots,
    surface: ModelSurface,
    summary: summary::Summary,
}

/// The selected experiment and response, and the way to change them.
#[derive(Clone, Copy)]
struct Target<'a> {
    index: usize,
    experiment: &'a Experiment,
    response: usize,
}

impl<'a> Target<'a> {
    fn edit(
        self,
        cx: &mut Cx,
        label: &str,
        gesture: Option<Id>,
        change: impl FnOnce(&mut Experiment) + 'static,
    ) {
        let index = self.index;
        cx.edit(label, gesture, move |project| {
            project
                .experiments
                .get_mut(index)
                .map_or((), |it| change(Arc::make_mut(it)))
        });
    }

    fn edit_response(
        self,
        cx: &mut Cx,
        label: &str,
        gesture: Option<Id>,
        change: impl FnOnce(&mut Response) + 'static,
    ) {
        let response = self.response;
        self.edit(cx, label, gesture, move |experiment| {
            experiment.responses.get_mut(response).map_or((), change)
        });
    }

    fn response(self) -> Option<&'a Response> {
        self.experiment.responses.get(self.response)
    }
}

impl ExperimentsWorkspace {
    pub fn open_response(&mut self, project: &Project, experiment: usize, column: usize) {
        let responses = project
            .experiments
            .get(experiment)
            .map_or(&[][..], |it| &it.responses);
        let response = responses
            .iter()
            .position(|response| response.column == column);
        *self = Self {
            selected: experiment,
            response,
            ..Self::default()
        };
    }

    pub fn show(&mut self, ui: &mut Ui, document: &mut Document, cx: &mut Cx) {
        let (before, widest) = (self.selected, (ui.available_width() / 3.2).max(250.0));
        if let Some(experiment) = dialogs::show(ui.ctx(), cx, &mut self.dialog, document.project())
        {
            (self.selected, self.tab) = (document.project().experiments.len(), Tab::Data);
            cx.edit(cx.lang.t("experiment-add"), None, |project| {
                project.experiments.push(Arc::new(experiment))
            });
        }
        cx.apply(document);
        Panel::left("experiments-list")
            .default_size(250.0)
            .size_range(220.0..=widest)
            .show(ui, |ui| {
                sidebar::show(
                    ui,
                    cx,
                    &document.project().experiments,
                    &mut self.selected,
                    &mut self.dialog,
                );
            });
        cx.apply(document);
        let experiments = &document.project().experiments;
        self.selected = self.selected.min(experiments.len().saturating_sub(1));
        if self.selected != before {
            *self = Self {
                selected: self.selected,
                tab: self.tab,
                dialog: self.dialog.take(),
                ..Self::default()
            };
            cx.drafts.clear();
        }
        match experiments.get(self.selected).cloned() {
            Some(experiment) => self.show_experiment(ui, cx, &experiment, widest),
            None => {
                _ = CentralPanel::default()
                    .frame(widgets::figure_frame(cx))
                    .show(ui, |ui| sidebar::welcome(ui, cx, &mut self.dialog))
            }
        }
        // A paste that no field and no grid took is a new table.
        let pasted = ui.input(|input| {
            input.events.iter().find_map(|it| {
                if let egui::Event::Paste(text) = it {
                    Some(text.clone())
                } else {
                    None
                }
            })
        });
        if let Some(text) = pasted.filter(|_| {
            self.dialog.as_ref().is_none_or(Dialog::awaits_paste) && !ui.ctx().text_edit_focused()
        }) {
            self.dialog = Some(Dialog::paste(text, cx.lang));
            ui.ctx().request_repaint();
        }
    }

    fn show_experiment(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        experiment: &Arc<Experiment>,
        widest: f32,
    ) {
        let is_begun = |it: &Response| {
            experiment.table.columns[it.column]
                .cells()
                .any(|cell| !cell.is_missing())
        };
        self.response = self
            .response
            .or_else(|| experiment.responses.iter().position(is_begun));
        let mut response = self
            .response
            .unwrap_or(0)
            .min(experiment.responses.len().saturating_sub(1));
        let target = Target {
            index: self.selected,
            experiment,
            response,
        };
        self.fitting.follow(ui.ctx(), experiment, response);
        let result = self.fitting.result();
        let outcome = result.as_deref().and_then(|result| result.as_ref().ok());

        Panel::right("experiments-summary")
            .default_size(310.0)
            .size_range(260.0..=widest)
            .show(ui, |ui| {
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    form::show(ui, cx, target, outcome, &mut response);
                    self.response = Some(response)
                        .filter(|chosen| *chosen != target.response)
                        .or(self.response);
                    self.fitting.progress(ui, cx);
                    if let Some(cell) = result.as_deref().and_then(|result| {
                        self.summary.show(ui, cx, target, result, &mut self.dialog)
                    }) {
                        self.tab = Tab::Data;
                        self.data.grid.go_to(cell);
                    }
                });
            });
        let stage = ui.available_rect_before_wrap();
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| self.views(ui, cx, target, result.as_ref()));
        self.summary.explain(ui.ctx(), cx, outcome, stage);
    }

    fn views(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        target: Target,
        result: Option<&fitting::Shared>,
    ) {
        let lang = cx.lang;
        ui.horizontal_wrapped(|ui| {
            TABS.into_iter().for_each(|(tab, key)| {
                _ = ui.selectable_value(&mut self.tab, tab, lang.of("experiments-tab", key))
            })
        });
        ui.separator();
        let outcome = result.and_then(|result| result.as_ref().as_ref().ok());
        match (
            self.tab,
            outcome,
            outcome.and_then(|outcome| outcome.fitted.as_ref().ok()),
        ) {
            (Tab::Data, ..) => self.data.show(ui, cx, target, outcome),
            (Tab::Forms, Some(outcome), _) => forms::show(ui, cx, target, outcome),
            (Tab::Terms, Some(outcome), _) => self.terms.show(ui, cx, target, outcome),
            (Tab::Plots, Some(outcome), Some(fitted)) => {
                self.plots.show(ui, cx, target, outcome, fitted)
            }
            (Tab::Surface, _, Some(fitted)) => plots::surface(
                ui,
                cx,
                &mut self.surface,
                fitted,
                self.summary.inputs(fitted),
            ),
            _ => _ = ui.centered_and_justified(|ui| ui.weak(lang.t("experiments-no-fit"))),
        }
    }
}
