//! The experiment and the response that the views show, and the way to change them.

use std::sync::Arc;

use egui::Id;

use crate::project::experiment::{Experiment, Response};
use crate::text::tr;
use crate::ui::Cx;

/// The selected experiment and response.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub experiment: &'a Experiment,
    /// The experiment's index in the project.
    pub experiment_index: usize,
    /// The response's index in the experiment, which may have no responses at all.
    pub response_index: usize,
}

impl<'a> Target<'a> {
    pub fn response(self) -> Option<&'a Response> {
        self.experiment.responses.get(self.response_index)
    }

    /// Queues a change to the experiment. `label` names it in the undo history, where changes
    /// with the same `gesture` make one step.
    pub fn edit(
        self,
        cx: &mut Cx,
        label: &str,
        gesture: Option<Id>,
        change: impl FnOnce(&mut Experiment) + 'static,
    ) {
        let index = self.experiment_index;
        cx.edit(label, gesture, move |project| {
            if let Some(experiment) = project.experiments.get_mut(index) {
                change(Arc::make_mut(experiment));
            }
        });
    }

    /// Queues a change to how the response is fitted.
    pub fn edit_response(
        self,
        cx: &mut Cx,
        label: &str,
        gesture: Option<Id>,
        change: impl FnOnce(&mut Response) + 'static,
    ) {
        let index = self.response_index;
        self.edit(cx, label, gesture, move |experiment| {
            if let Some(response) = experiment.responses.get_mut(index) {
                change(response);
            }
        });
    }

    /// Switches the run in `row` off, or on again.
    pub fn toggle_run(self, cx: &mut Cx, row: usize) {
        let label = tr!(cx.lang, "grid-use-row", row = row + 1);
        self.edit(cx, &label, None, move |experiment| {
            experiment.toggle_run(row)
        });
    }
}
