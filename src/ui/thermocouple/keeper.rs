//! Sees that a run is always on disk: in its journal, until a project that holds it has been saved.

use std::path::PathBuf;
use std::sync::Arc;

use egui::Context;

use crate::daq::Station;
use crate::files::WriteError;
use crate::project::journal::{Journal, Recovered};
use crate::project::{Document, Project};
use crate::text::tr;
use crate::thermocouple::{Calibration, History, Run};
use crate::ui::Cx;
use crate::ui::widgets::{self, Job};

#[derive(Default)]
pub struct Keeper {
    folder: Option<PathBuf>,
    /// Calibrations that are in the open project, but not yet in its file.
    unsaved: Vec<(Arc<Calibration>, Option<Journal>)>,
    reading: Option<Job<Vec<Result<Recovered, WriteError>>>>,
    /// The latest last.
    found: Vec<Result<Recovered, WriteError>>,
}

/// Empties the wizard, but for what the next run is likely to share, and gives the journal.
pub fn clear(station: &Station) -> Option<Journal> {
    let mut live = station.live();
    let journal = live.journal.take();
    (live.recording, live.history, live.journal_error) = (false, History::default(), None);
    live.edit(|run| {
        (
            run.points,
            run.setup.date,
            run.setup.instrument,
            run.setup.simulated,
        ) = Default::default()
    });
    journal
}

impl Keeper {
    pub fn open(&mut self, folder: PathBuf, ctx: &Context) {
        let abandoned = Journal::abandoned(&folder);
        self.reading = (!abandoned.is_empty()).then(|| {
            Job::start(ctx, move |_| {
                abandoned
                    .iter()
                    .rev()
                    .filter_map(|path| Journal::recover(path).transpose())
                    .collect()
            })
        });
        self.folder = Some(folder);
    }

    pub fn hand_over(&mut self, station: &Station, calibration: Arc<Calibration>) {
        self.unsaved.push((calibration, clear(station)));
    }

    pub fn tend(&mut self, station: &Station, document: &Document) {
        let is_in_project =
            |calibration: &Arc<Calibration>| document.project().calibrations.contains(calibration);
        let is_on_disk = document.path().is_some() && !document.is_modified();
        let saved = self.unsaved.extract_if(.., |(calibration, _)| {
            is_on_disk && is_in_project(calibration)
        });
        saved
            .filter_map(|(_, journal)| journal)
            .for_each(Journal::discard);

        let mut live = station.live();
        let is_idle = live.is_free() && live.journal.is_none();
        // One that was undone, or whose project was given up, returns to the wizard.
        if let Some((calibration, journal)) = self
            .unsaved
            .pop_if(|(calibration, _)| is_idle && !is_in_project(calibration))
        {
            live.journal = journal;
            live.edit(|run| *run = calibration.run.clone());
        }
        if !is_idle && live.run().setup.date.is_empty() {
            live.edit(|run| run.setup.date = super::today());
        }
        if let Some(folder) = self
            .folder
            .as_ref()
            .filter(|_| !is_idle && live.journal.is_none())
        {
            match Journal::create(folder, live.run()) {
                Ok(journal) => (live.journal, live.journal_error) = (Some(journal), None),
                Err(error) => live.journal_error = Some(error),
            }
        }
    }

    /// Says whether a run was recovered.
    pub fn offer(&mut self, ctx: &Context, cx: &Cx, station: &Station, project: &Project) -> bool {
        let lang = cx.lang;
        if let Some(found) = self.reading.as_ref().and_then(Job::finished) {
            (self.found, self.reading) = (found, None);
        }
        // A run that came back with its autosaved project needs no second offer.
        let home = |run: &Run| {
            project
                .calibrations
                .iter()
                .find(|calibration| calibration.run == *run)
                .cloned()
        };
        for Recovered { journal, run, .. } in self
            .found
            .extract_if(.., |it| it.as_ref().is_ok_and(|it| home(&it.run).is_some()))
            .flatten()
        {
            self.unsaved
                .extend(home(&run).map(|calibration| (calibration, Some(journal))));
        }
        if self.reading.is_none() && self.found.is_empty() {
            return false;
        }
        let (choice, dismissed) = widgets::dialog(
            ctx,
            "recover",
            lang.t("journal-title"),
            500.0,
            |ui| match self.found.last() {
                Some(Ok(Recovered { run, .. })) => {
                    ui.label(tr!(
                        lang,
                        "journal-text",
                        name = lang.pair(&run.setup),
                        count = run.points.len()
                    ));
                    widgets::buttons(ui, [lang.t("recover"), lang.t("later"), lang.t("delete")])
                }
                Some(Err(error)) => {
                    ui.label(lang.write_error(error));
                    widgets::buttons(ui, [lang.t("close")])
                }
                None => self
                    .reading
                    .as_ref()
                    .is_some_and(|job| job.progress(ui, cx, lang.t("import-reading")))
                    .then_some(1),
            },
        );
        let Some(choice) = choice.or(dismissed.then_some(1)) else {
            return false;
        };
        self.reading = None;
        ctx.request_repaint();
        match (choice, self.found.pop()) {
            (
                0,
                Some(Ok(Recovered {
                    journal,
                    run,
                    history,
                })),
            ) => {
                // The others stay on disk, and are offered at the next start.
                self.found.clear();
                let mut live = station.live();
                live.time = history.rows().last().map_or(0.0, |row| row[0]);
                (live.journal, live.history) = (Some(journal), history);
                live.edit(|lost| *lost = run);
                return true;
            }
            (2, Some(Ok(recovered))) => recovered.journal.discard(),
            _ => {}
        }
        false
    }
}
