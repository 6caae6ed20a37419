//! The frame of the calibration wizard: moving between its steps, saving its run, and starting another.

use std::sync::Arc;

use egui::{Align, Button, Context, Frame, Layout, Panel, Ui, Vec2, vec2};

use super::fit::FitPage;
use super::{Page, Step, ThermocoupleWorkspace, certificate, check, keeper, pair, record};
use crate::plan::Severity;
use crate::project::Project;
use crate::text::Lang;
use crate::thermocouple::{Calibration, Run, Setup};
use crate::ui::Cx;
use crate::ui::instrument::Snapshot;
use crate::ui::widgets::{self, fields};

const BUTTON_SIZE: Vec2 = vec2(84.0, 26.0);

/// What replaces the wizard's present run.
pub enum NextRun {
    /// A run with no points, which starts at the first step.
    Blank,
    /// A lesson's run, which is ready to fit.
    FromLesson(Box<Run>),
}

/// What the buttons under a step ask for.
enum Navigation {
    GoTo(Step),
    /// Going on from the last step adds the calibration to the project.
    Finish,
}

impl ThermocoupleWorkspace {
    /// Puts a lesson's run into the wizard. If the wizard has work in it, the user is asked first.
    pub fn load_lesson_run(&mut self, run: Run) {
        let is_blank = {
            let live = self.instrument.station.live();
            live.is_free() && live.run().setup == Setup::default()
        };

        let next_run = NextRun::FromLesson(Box::new(run));
        if is_blank {
            self.replace_run(next_run);
        } else {
            self.next_run = Some(next_run);
        }
    }

    /// Asks whether the present run may be deleted to make way for `self.next_run`.
    pub(super) fn confirm_next_run(&mut self, ctx: &Context, cx: &Cx) {
        const DELETE_BUTTON: usize = 1;

        let lang = cx.lang;
        let title = lang.t("wizard-clear");
        let (clicked, dismissed) = widgets::dialog(ctx, "clear-run", title, 420.0, |ui| {
            ui.label(lang.t("wizard-clear-text"));
            widgets::buttons(ui, [lang.t("cancel"), lang.t("delete")])
        });

        if clicked == Some(DELETE_BUTTON) {
            if let Some(next_run) = self.next_run.take() {
                self.replace_run(next_run);
            }
        } else if clicked.is_some() || dismissed {
            self.next_run = None;
        }
    }

    /// Deletes the present run and its journal, and starts the next.
    fn replace_run(&mut self, next_run: NextRun) {
        let station = &self.instrument.station;
        if let Some(journal) = keeper::clear_run(station) {
            journal.discard();
        }
        self.fit = FitPage::default();

        match next_run {
            NextRun::Blank => self.page = Page::Step(Step::Pair),
            NextRun::FromLesson(lesson_run) => {
                station.live().edit(|run| *run = *lesson_run);
                self.page = Page::Step(Step::Fit);
            }
        }
    }

    pub(super) fn show_step(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        step: Step,
        snapshot: &Snapshot,
        project: &Project,
    ) {
        let lang = cx.lang;
        let run = &snapshot.run;

        // The earlier steps do without it, and so cost no check of the curve.
        let calibration = if step.needs_curve() {
            Some(self.fit.calibration(run, lang))
        } else {
            None
        };
        let may_go_on = calibration.as_ref().is_none_or(Result::is_ok);

        let buttons = Panel::bottom("thermocouple-buttons")
            .frame(Frame::NONE)
            .show(ui, |ui| navigation_buttons(ui, lang, step, may_go_on));
        match buttons.inner {
            Some(Navigation::GoTo(other)) => self.page = Page::Step(other),
            Some(Navigation::Finish) => {
                if let Some(Ok(calibration)) = &calibration {
                    self.add_to_project(cx, calibration.clone(), project);
                }
            }
            None => {}
        }

        fields::title(ui, &step.title(lang), step.advice(lang));
        let instrument = &mut self.instrument;
        match step {
            Step::Pair => pair::show(ui, cx, &instrument.station, run),
            Step::Connect => self.connect.show(ui, cx, instrument, snapshot),
            Step::Check => check::show(ui, cx, instrument, snapshot, &mut self.live_charts),
            Step::Record => record::show(ui, cx, instrument, snapshot, &mut self.live_charts),
            Step::Fit => self.fit.show(ui, cx, run, &mut self.fit_charts),
            Step::Save => match &calibration {
                Some(Ok(calibration)) => certificate::preview(ui, cx, calibration),
                Some(Err(reason)) => widgets::notice(ui, cx, Severity::Caution, reason),
                None => {}
            },
        }
    }

    fn add_to_project(&mut self, cx: &mut Cx, calibration: Calibration, project: &Project) {
        let calibration = Arc::new(calibration);
        let station = &self.instrument.station;
        self.keeper.hold_until_saved(station, calibration.clone());

        self.page = Page::Saved(project.calibrations.len());
        self.fit = FitPage::default();
        cx.edit(cx.lang.t("wizard-save"), None, |project| {
            project.calibrations.push(calibration);
        });
    }
}

/// Shows Back and Next at the right of a row.
fn navigation_buttons(ui: &mut Ui, lang: Lang, step: Step, may_go_on: bool) -> Option<Navigation> {
    let next_name = match step.next() {
        Some(_) => lang.t("wizard-next"),
        None => lang.t("wizard-save"),
    };
    let next = Button::new(next_name)
        .min_size(BUTTON_SIZE)
        .fill(ui.visuals().selection.bg_fill);
    let back = Button::new(lang.t("wizard-back")).min_size(BUTTON_SIZE);

    ui.add_space(4.0);
    let size = vec2(ui.available_width(), BUTTON_SIZE.y);
    let row = ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), |ui| {
        let next = ui.add_enabled(may_go_on, next);
        let back = ui.add_enabled(step.previous().is_some(), back);
        if next.clicked() {
            Some(step.next().map_or(Navigation::Finish, Navigation::GoTo))
        } else if back.clicked() {
            step.previous().map(Navigation::GoTo)
        } else {
            None
        }
    });
    row.inner
}
