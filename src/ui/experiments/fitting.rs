//! Keeps the fit in step with the experiment, without holding up the window.

use std::sync::Arc;

use egui::{Context, Ui};

use crate::fit::FitError;
use crate::project::experiment::{Experiment, Obstacle, Outcome};
use crate::ui::Cx;
use crate::ui::widgets::Job;

pub type Shared = Arc<Result<Outcome, Obstacle>>;

#[derive(Default)]
pub struct Fitting {
    asked: Option<(Arc<Experiment>, usize)>,
    job: Option<Job<Result<Outcome, Obstacle>>>,
    /// While a job runs, this is the answer before it.
    result: Option<Shared>,
}

impl Fitting {
    pub fn follow(&mut self, ctx: &Context, experiment: &Arc<Experiment>, response: usize) {
        if !self
            .asked
            .as_ref()
            .is_some_and(|(asked, place)| Arc::ptr_eq(asked, experiment) && *place == response)
        {
            // An earlier answer may stand in for a moment only if its columns and rows are still these.
            let layout = |it: &Experiment, place: usize| {
                (
                    it.factors.clone(),
                    it.responses.get(place).map(|it| it.column),
                    it.table.columns.len(),
                    it.table.rows(),
                )
            };
            let comparable = self.asked.as_ref().is_some_and(|(asked, place)| {
                layout(asked, *place) == layout(experiment, response)
            });
            self.result.take_if(|_| !comparable);
            self.asked = Some((experiment.clone(), response));
            self.job = experiment.responses.get(response).cloned().map(|response| {
                let experiment = experiment.clone();
                Job::start(ctx, move |cancel| experiment.outcome(&response, cancel))
            });
        }
        if let Some(result) = self.job.as_ref().and_then(Job::finished) {
            (self.result, self.job) = (Some(Arc::new(result)), None);
        }
    }

    pub fn result(&self) -> Option<Shared> {
        self.result.clone()
    }

    /// While the work goes on, whatever follows in `ui` is out of date, and is greyed out.
    pub fn progress(&mut self, ui: &mut Ui, cx: &Cx) {
        let Some(job) = &self.job else { return };
        if job.progress(ui, cx, cx.lang.t("experiments-fitting")) {
            (self.result, self.job) = (
                Some(Arc::new(Err(Obstacle::Factors(FitError::Cancelled)))),
                None,
            );
        }
        ui.disable();
    }
}
