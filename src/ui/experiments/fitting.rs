//! Keeps the fit in step with the experiment, without holding up the window.

use std::sync::Arc;

use egui::{Context, Ui};

use crate::fit::FitError;
use crate::project::experiment::{Experiment, Obstacle, Outcome};
use crate::ui::Cx;
use crate::ui::widgets::Job;

/// Everything that follows from a response, or the reason why there is nothing to fit.
pub type FitResult = Result<Outcome, Obstacle>;

/// One response of one version of an experiment.
struct Subject {
    experiment: Arc<Experiment>,
    response: usize,
}

impl Subject {
    /// Every edit makes a new `Arc`, so the pointer tells whether the experiment has changed.
    fn is_same_as(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.experiment, &other.experiment) && self.response == other.response
    }

    /// Whether the rows and columns that a fit of one names are the same in the other.
    fn has_same_layout_as(&self, other: &Self) -> bool {
        let ours = &self.experiment;
        let theirs = &other.experiment;
        ours.factors == theirs.factors
            && self.response_column() == other.response_column()
            && ours.table.columns.len() == theirs.table.columns.len()
            && ours.table.rows() == theirs.table.rows()
    }

    fn response_column(&self) -> Option<usize> {
        let response = self.experiment.responses.get(self.response)?;
        Some(response.column)
    }

    /// Returns `None` if the experiment has no such response.
    fn start_fit(&self, ctx: &Context) -> Option<Job<FitResult>> {
        let response = self.experiment.responses.get(self.response)?.clone();
        let experiment = self.experiment.clone();
        Some(Job::start(ctx, move |cancel| {
            experiment.outcome(&response, cancel)
        }))
    }
}

/// The latest fit, and the job that is working on a newer one.
#[derive(Default)]
pub struct Fitting {
    /// What the last job was started for.
    subject: Option<Subject>,
    job: Option<Job<FitResult>>,
    /// While a job runs, this is the result before it.
    result: Option<Arc<FitResult>>,
}

impl Fitting {
    /// Starts a new fit if the experiment or the response has changed, and collects a finished
    /// one. Call it in every frame.
    pub fn update(&mut self, ctx: &Context, experiment: &Arc<Experiment>, response: usize) {
        let subject = Subject {
            experiment: experiment.clone(),
            response,
        };
        let previous = self.subject.as_ref();
        if !previous.is_some_and(|previous| previous.is_same_as(&subject)) {
            // The old result may stand in for a moment, but only if its cells are still there.
            if !previous.is_some_and(|previous| previous.has_same_layout_as(&subject)) {
                self.result = None;
            }
            self.job = subject.start_fit(ctx);
            self.subject = Some(subject);
        }

        if let Some(result) = self.job.as_ref().and_then(Job::finished) {
            self.finish(result);
        }
    }

    pub fn result(&self) -> Option<Arc<FitResult>> {
        self.result.clone()
    }

    /// While a job runs, shows its time and a button to stop it. Whatever follows in `ui` is then
    /// out of date, and is greyed out.
    pub fn show_progress(&mut self, ui: &mut Ui, cx: &Cx) {
        let Some(job) = &self.job else { return };
        let stopped = job.progress(ui, cx, cx.lang.t("experiments-fitting"));
        if stopped {
            self.finish(Err(Obstacle::Fit(FitError::Cancelled)));
        }
        ui.disable();
    }

    fn finish(&mut self, result: FitResult) {
        self.result = Some(Arc::new(result));
        self.job = None;
    }
}
