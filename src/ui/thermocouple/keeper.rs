//! Sees that a run is always on disk: in its journal, until a project that holds it has been saved.

use std::path::PathBuf;
use std::sync::Arc;

use egui::{Context, Ui};

use crate::daq::Station;
use crate::files::WriteError;
use crate::project::journal::{Journal, Recovered};
use crate::project::{Document, Project};
use crate::text::tr;
use crate::thermocouple::{Calibration, History, Run};
use crate::ui::Cx;
use crate::ui::widgets::{self, Job};

/// A run that an earlier session left in its journal, or the reason why that could not be read.
type AbandonedRun = Result<Recovered, WriteError>;

/// Creates, discards and recovers the journals of calibration runs.
#[derive(Default)]
pub struct Keeper {
    /// Where the journals are kept. None are written until it is set.
    folder: Option<PathBuf>,
    unsaved: Vec<UnsavedCalibration>,
    /// The job that reads abandoned journals at the start.
    reading: Option<Job<Vec<AbandonedRun>>>,
    /// The runs still to be offered to the user, with the latest last.
    abandoned: Vec<AbandonedRun>,
}

/// A calibration that was added to the open project, but is not yet in its file.
struct UnsavedCalibration {
    calibration: Arc<Calibration>,
    journal: Option<Journal>,
}

/// The user's answer about an abandoned run.
#[derive(Clone, Copy)]
enum RecoveryChoice {
    Recover,
    /// The journal stays on disk, and is offered at the next start.
    Later,
    Delete,
}

/// Empties the wizard, except for the setup that the next run is likely to share, and gives the run's journal.
pub fn clear_run(station: &Station) -> Option<Journal> {
    let mut live = station.live();
    let journal = live.journal.take();

    live.recording = false;
    live.history = History::default();
    live.journal_error = None;
    live.edit(|run| {
        run.points.clear();
        run.setup.date.clear();
        run.setup.instrument.clear();
        run.setup.simulated = false;
    });
    journal
}

impl Keeper {
    /// Sets the folder for journals, and starts reading any that an earlier session left there.
    pub fn open(&mut self, folder: PathBuf, ctx: &Context) {
        let paths = Journal::abandoned(&folder);
        self.reading = if paths.is_empty() {
            None
        } else {
            Some(Job::start(ctx, move |_| read_journals(&paths)))
        };
        self.folder = Some(folder);
    }

    /// Empties the wizard, and keeps its journal until a project with this calibration has been saved.
    pub fn hold_until_saved(&mut self, station: &Station, calibration: Arc<Calibration>) {
        self.unsaved.push(UnsavedCalibration {
            calibration,
            journal: clear_run(station),
        });
    }

    /// Discards the journals that are no longer needed, and starts one for a run that has begun.
    pub fn update_journals(&mut self, station: &Station, document: &Document) {
        let calibrations = &document.project().calibrations;
        let is_in_project =
            |unsaved: &UnsavedCalibration| calibrations.contains(&unsaved.calibration);

        let project_is_saved = document.path().is_some() && !document.is_modified();
        if project_is_saved {
            for saved in self
                .unsaved
                .extract_if(.., |unsaved| is_in_project(unsaved))
            {
                if let Some(journal) = saved.journal {
                    journal.discard();
                }
            }
        }

        let mut live = station.live();
        let wizard_is_empty = live.is_free() && live.journal.is_none();
        if wizard_is_empty {
            // A calibration that was undone, or whose project was given up, returns to the wizard.
            if let Some(undone) = self.unsaved.pop_if(|unsaved| !is_in_project(unsaved)) {
                live.journal = undone.journal;
                live.edit(|run| *run = undone.calibration.run.clone());
            }
            return;
        }

        if live.run().setup.date.is_empty() {
            live.edit(|run| run.setup.date = super::today());
        }
        if live.journal.is_none()
            && let Some(folder) = &self.folder
        {
            match Journal::create(folder, live.run()) {
                Ok(journal) => {
                    live.journal = Some(journal);
                    live.journal_error = None;
                }
                Err(error) => live.journal_error = Some(error),
            }
        }
    }

    /// Asks what to do with the latest abandoned run, if there is one. Says whether it was recovered.
    pub fn offer_recovery(
        &mut self,
        ctx: &Context,
        cx: &Cx,
        station: &Station,
        project: &Project,
    ) -> bool {
        if let Some(abandoned) = self.reading.as_ref().and_then(Job::finished) {
            self.abandoned = abandoned;
            self.reading = None;
        }
        self.adopt_runs_of(project);
        if self.reading.is_none() && self.abandoned.is_empty() {
            return false;
        }

        let title = cx.lang.t("journal-title");
        let (choice, dismissed) = widgets::dialog(ctx, "recover", title, 500.0, |ui| {
            self.recovery_dialog(ui, cx)
        });
        let choice = match choice {
            Some(choice) => choice,
            None if dismissed => RecoveryChoice::Later,
            None => return false,
        };

        self.reading = None;
        ctx.request_repaint();
        let Some(Ok(recovered)) = self.abandoned.pop() else {
            return false;
        };
        match choice {
            RecoveryChoice::Recover => {
                // The others stay on disk, and are offered at the next start.
                self.abandoned.clear();
                restore(station, recovered);
                true
            }
            RecoveryChoice::Later => false,
            RecoveryChoice::Delete => {
                recovered.journal.discard();
                false
            }
        }
    }

    /// Takes over the journals of runs that came back with their autosaved project. They need no second offer.
    fn adopt_runs_of(&mut self, project: &Project) {
        let calibration_of = |run: &Run| {
            let mut calibrations = project.calibrations.iter();
            calibrations.find(|calibration| calibration.run == *run)
        };
        let is_in_project = |abandoned: &mut AbandonedRun| match abandoned {
            Ok(recovered) => calibration_of(&recovered.run).is_some(),
            Err(_) => false,
        };

        for recovered in self.abandoned.extract_if(.., is_in_project).flatten() {
            if let Some(calibration) = calibration_of(&recovered.run) {
                self.unsaved.push(UnsavedCalibration {
                    calibration: calibration.clone(),
                    journal: Some(recovered.journal),
                });
            }
        }
    }

    /// Shows the latest abandoned run, or why it cannot be read, or the progress of reading.
    fn recovery_dialog(&self, ui: &mut Ui, cx: &Cx) -> Option<RecoveryChoice> {
        let lang = cx.lang;
        match self.abandoned.last() {
            Some(Ok(recovered)) => {
                let name = lang.pair(&recovered.run.setup);
                let count = recovered.run.points.len();
                ui.label(tr!(lang, "journal-text", name = name, count = count));

                let names = [lang.t("recover"), lang.t("later"), lang.t("delete")];
                match widgets::buttons(ui, names)? {
                    0 => Some(RecoveryChoice::Recover),
                    2 => Some(RecoveryChoice::Delete),
                    _ => Some(RecoveryChoice::Later),
                }
            }
            Some(Err(error)) => {
                ui.label(lang.write_error(error));
                let closed = widgets::buttons(ui, [lang.t("close")]).is_some();
                closed.then_some(RecoveryChoice::Later)
            }
            None => {
                let job = self.reading.as_ref()?;
                let stopped = job.progress(ui, cx, lang.t("import-reading"));
                stopped.then_some(RecoveryChoice::Later)
            }
        }
    }
}

/// Reads journals that are listed with the latest first, and gives their runs with the latest last.
fn read_journals(paths: &[PathBuf]) -> Vec<AbandonedRun> {
    paths
        .iter()
        .rev()
        .filter_map(|path| Journal::recover(path).transpose())
        .collect()
}

/// Puts a recovered run into the wizard. Its clock goes on from the last reading.
fn restore(station: &Station, recovered: Recovered) {
    let last_row = recovered.history.rows().last();

    let mut live = station.live();
    live.time = last_row.map_or(0.0, |[time, ..]| *time);
    live.journal = Some(recovered.journal);
    live.history = recovered.history;
    live.edit(|run| *run = recovered.run);
}
