//! The Experiments workspace: from a design or a spreadsheet to a model that can be trusted.

mod compare_forms;
mod data;
mod dialogs;
mod fitting;
mod form_chooser;
mod plots;
mod sidebar;
mod summary;
mod surface;
mod target;
mod terms;
mod welcome;

use std::sync::Arc;

use data::DataView;
pub use dialogs::Dialog;
#[cfg(test)]
pub use dialogs::StartingPoint;
use egui::{CentralPanel, Event, Panel, ScrollArea, Ui};
use fitting::{FitResult, Fitting};
use plots::Plots;
use strum::{IntoStaticStr, VariantArray};
use summary::Summary;
use target::Target;
use terms::TermsView;

use super::Cx;
use super::widgets::{self, ModelSurface};
use crate::project::experiment::{Experiment, Outcome};
use crate::project::{Document, Project};

/// A view of an experiment. Its name is the message `experiments-tab-<variant>`.
#[derive(Clone, Copy, Default, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Tab {
    #[default]
    Data,
    Forms,
    Terms,
    Plots,
    Surface,
}

/// The state of the Experiments workspace. The experiments themselves are in the project.
#[derive(Default)]
pub struct ExperimentsWorkspace {
    /// The index of the experiment that is shown.
    selected: usize,
    /// The index of the response that is shown. It is `None` until the user chooses one, or one
    /// has values.
    response: Option<usize>,
    tab: Tab,
    pub dialog: Option<Dialog>,
    fitting: Fitting,
    data: DataView,
    terms: TermsView,
    plots: Plots,
    surface: ModelSurface,
    summary: Summary,
}

impl ExperimentsWorkspace {
    /// Starts afresh at an experiment, and at the response that is in `column` of its table.
    pub fn open_response(&mut self, project: &Project, experiment: usize, column: usize) {
        *self = Self::default();
        self.selected = experiment;
        if let Some(experiment) = project.experiments.get(experiment) {
            let mut responses = experiment.responses.iter();
            self.response = responses.position(|response| response.column == column);
        }
    }

    /// Shows the workspace. Edits are applied after the dialog and after the list, so that the
    /// rest of the frame sees an experiment that was just added or deleted.
    pub fn show(&mut self, ui: &mut Ui, document: &mut Document, cx: &mut Cx) {
        let selected_before = self.selected;
        // Each side panel may take a little under a third of the window.
        let max_panel_width = (ui.available_width() / 3.2).max(250.0);

        self.show_dialog(ui, cx, document.project());
        cx.apply(document);

        Panel::left("experiments-list")
            .default_size(250.0)
            .size_range(220.0..=max_panel_width)
            .show(ui, |ui| {
                let experiments = &document.project().experiments;
                sidebar::show(ui, cx, experiments, &mut self.selected, &mut self.dialog);
            });
        cx.apply(document);

        let experiments = &document.project().experiments;
        self.selected = self.selected.min(experiments.len().saturating_sub(1));
        if self.selected != selected_before {
            self.reset_views();
            cx.drafts.clear();
        }

        if let Some(experiment) = experiments.get(self.selected) {
            self.show_experiment(ui, cx, experiment, max_panel_width);
        } else {
            CentralPanel::default()
                .frame(widgets::figure_frame(cx))
                .show(ui, |ui| welcome::show(ui, cx, &mut self.dialog));
        }
        self.import_unclaimed_paste(ui, cx);
    }

    /// Shows any open dialog, and adds and selects the experiment that it makes.
    fn show_dialog(&mut self, ui: &Ui, cx: &mut Cx, project: &Project) {
        let Some(experiment) = dialogs::show(ui.ctx(), cx, &mut self.dialog, project) else {
            return;
        };
        self.selected = project.experiments.len();
        self.tab = Tab::Data;
        cx.edit(cx.lang.t("experiment-add"), None, |project| {
            project.experiments.push(Arc::new(experiment));
        });
    }

    /// Drops everything that belonged to the experiment that was shown before.
    fn reset_views(&mut self) {
        *self = Self {
            selected: self.selected,
            tab: self.tab,
            dialog: self.dialog.take(),
            ..Self::default()
        };
    }

    /// A paste that no field and no grid took is a new table.
    fn import_unclaimed_paste(&mut self, ui: &Ui, cx: &Cx) {
        let Some(text) = pasted_text(ui) else {
            return;
        };
        let accepts_paste = self.dialog.as_ref().is_none_or(Dialog::awaits_paste);
        if accepts_paste && !ui.ctx().text_edit_focused() {
            self.dialog = Some(Dialog::paste(text, cx.lang));
            ui.ctx().request_repaint();
        }
    }

    fn show_experiment(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        experiment: &Arc<Experiment>,
        max_panel_width: f32,
    ) {
        if self.response.is_none() {
            self.response = first_measured_response(experiment);
        }
        let last_response = experiment.responses.len().saturating_sub(1);
        let target = Target {
            experiment,
            experiment_index: self.selected,
            response_index: self.response.unwrap_or(0).min(last_response),
        };

        self.fitting
            .update(ui.ctx(), experiment, target.response_index);
        let result = self.fitting.result();
        let outcome = result.as_deref().and_then(|result| result.as_ref().ok());

        Panel::right("experiments-summary")
            .default_size(310.0)
            .size_range(260.0..=max_panel_width)
            .show(ui, |ui| {
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| self.show_fit(ui, cx, target, result.as_deref()));
            });

        let figure_area = ui.available_rect_before_wrap();
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| self.show_tabs(ui, cx, target, outcome));

        if let Some(outcome) = outcome
            && let Ok(fitted) = &outcome.fitted
        {
            self.summary.explanation(ui.ctx(), cx, fitted, figure_area);
        }
    }

    /// The panel on the right: what to fit, and how the fit came out.
    fn show_fit(&mut self, ui: &mut Ui, cx: &mut Cx, target: Target, result: Option<&FitResult>) {
        let outcome = result.and_then(|result| result.as_ref().ok());
        let mut chosen_response = target.response_index;
        form_chooser::show(ui, cx, target, outcome, &mut chosen_response);
        if chosen_response != target.response_index {
            self.response = Some(chosen_response);
        }

        self.fitting.show_progress(ui, cx);
        if let Some(result) = result
            && let Some(cell) = self.summary.show(ui, cx, target, result, &mut self.dialog)
        {
            self.tab = Tab::Data;
            self.data.go_to(cell.row, cell.column);
        }
    }

    fn show_tabs(&mut self, ui: &mut Ui, cx: &mut Cx, target: Target, outcome: Option<&Outcome>) {
        ui.horizontal_wrapped(|ui| {
            for &tab in Tab::VARIANTS {
                let name = cx.lang.of("experiments-tab", tab.into());
                ui.selectable_value(&mut self.tab, tab, name);
            }
        });
        ui.separator();

        let fitted = outcome.and_then(|outcome| outcome.fitted.as_ref().ok());
        match self.tab {
            Tab::Data => self.data.show(ui, cx, target, outcome),
            Tab::Forms => match outcome {
                Some(outcome) => compare_forms::show(ui, cx, target, outcome),
                None => show_no_fit(ui, cx),
            },
            Tab::Terms => match outcome {
                Some(outcome) => self.terms.show(ui, cx, target, outcome),
                None => show_no_fit(ui, cx),
            },
            Tab::Plots => match outcome.zip(fitted) {
                Some((outcome, fitted)) => self.plots.show(ui, cx, target, outcome, fitted),
                None => show_no_fit(ui, cx),
            },
            Tab::Surface => match fitted {
                Some(fitted) => {
                    let inputs = self.summary.inputs(fitted);
                    surface::show(ui, cx, &mut self.surface, fitted, inputs);
                }
                None => show_no_fit(ui, cx),
            },
        }
    }
}

/// Fills a tab that has nothing to show without a fit.
fn show_no_fit(ui: &mut Ui, cx: &Cx) {
    ui.centered_and_justified(|ui| ui.weak(cx.lang.t("experiments-no-fit")));
}

/// The index of the first response that has any value.
fn first_measured_response(experiment: &Experiment) -> Option<usize> {
    experiment.responses.iter().position(|response| {
        let column = &experiment.table.columns[response.column];
        column.cells().any(|cell| !cell.is_missing())
    })
}

fn pasted_text(ui: &Ui) -> Option<String> {
    ui.input(|input| {
        input.events.iter().find_map(|event| match event {
            Event::Paste(text) => Some(text.clone()),
            _ => None,
        })
    })
}
