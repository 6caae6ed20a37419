//! The Plan workspace: the job on the left, the polygon and the surface in the middle, the regime on the right.

mod comparison;
mod entries;
mod explanation;
mod figures;
mod inputs;
mod limits;
mod operations;
mod results;
mod solved;
mod trial;

use comparison::Shown;
use egui::{CentralPanel, Panel, ScrollArea, Ui};
use figures::Figures;

use super::forms::Form;
use super::{Cx, widgets};
use crate::figure::plan::Drawn;
use crate::plan::{LimitId, Operation, Pass, Sequence, Topic};
use crate::project::{Document, Project};
use crate::text::tr;

#[derive(Default)]
pub struct PlanWorkspace {
    selected: usize,
    /// Of the selected operation. `None` is the foremost.
    pass: Option<usize>,
    solved: solved::Solved,
    left: inputs::Left,
    pinned: Option<Shown>,
    figures: Figures,
    /// The limit under the pointer, as a line or as a bar.
    lit: Option<LimitId>,
    explaining: Option<Topic>,
}

impl PlanWorkspace {
    /// The pinned result stays, so that two projects can be compared.
    pub fn begin_project(&mut self) {
        *self = Self {
            pinned: self.pinned.take(),
            ..Self::default()
        };
    }

    pub fn select(&mut self, operation: usize) {
        (self.selected, self.pass, self.left) = (operation, None, None);
    }

    pub fn show(&mut self, ui: &mut Ui, document: &mut Document, cx: &mut Cx) {
        let widest = (ui.available_width() / 3.2).max(250.0);
        Panel::left("plan-inputs")
            .default_size(300.0)
            .size_range(250.0..=widest)
            .show(ui, |ui| {
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| self.inputs(ui, document, cx));
            });
        if cx.apply(document) {
            ui.ctx().request_repaint();
        }
        let Some(shown) = self.solve(document.project()) else {
            CentralPanel::default().show(ui, |ui| {
                ui.centered_and_justified(|ui| ui.weak(cx.lang.t("plan-empty")))
            });
            return;
        };
        let Pass { operation, plan } = shown.pass();
        let drawn = Drawn {
            operation,
            plan,
            lang: cx.lang,
            palette: cx.palette,
        };
        let trial = self.figures.follow_pointer(ui, drawn);

        let results = |ui: &mut Ui| {
            if let Some(place) = operation
                .details
                .allowance
                .and_then(|_| comparison::passes(ui, cx, &shown))
            {
                self.pass = Some(place);
                ui.ctx().request_repaint();
            }
            if document
                .project()
                .operations
                .get(self.selected)
                .is_some_and(|it| shown.sequence.is_split_by_depth(it))
            {
                widgets::small_print(ui, cx.lang.t("plan-split-by-depth"));
            }
            let (lit, explaining, pinned) = (self.lit, &mut self.explaining, &mut self.pinned);
            results::Results {
                drawn,
                shown: &shown,
                trial,
                lit,
                explaining,
                pinned,
            }
            .show(ui, cx)
        };
        let panel = Panel::right("plan-results")
            .default_size(290.0)
            .size_range(250.0..=widest);
        let on_bar = panel
            .show(ui, |ui| {
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, results)
                    .inner
            })
            .inner;
        let stage = ui.available_rect_before_wrap();
        self.figures.pinned = self.pinned.clone().filter(|pinned| !pinned.is(&shown));
        let on_line = self.figures.show(ui, cx, drawn, &shown, self.lit);
        explanation::show(ui.ctx(), cx, drawn, &mut self.explaining, stage);
        if self.lit != on_bar.or(on_line) {
            self.lit = on_bar.or(on_line);
            ui.ctx().request_repaint();
        }
    }

    fn inputs(&mut self, ui: &mut Ui, document: &mut Document, cx: &mut Cx) {
        let (before, lang) = (self.selected, cx.lang);
        operations::show(ui, cx, &document.project().operations, &mut self.selected);
        if cx.apply(document) || self.selected != before {
            cx.drafts.clear();
            self.select(self.selected);
            ui.ctx().request_repaint();
        }
        let project = document.project();
        let Some(shown) = self.solve(project) else {
            return;
        };
        let total = match self.solved.all().map(Sequence::total) {
            Some(Some([time, cost])) => {
                tr!(
                    lang,
                    "plan-total",
                    time = lang.amount(time, "min"),
                    cost = lang.number(cost)
                )
            }
            Some(None) => lang.t("plan-no-total").to_owned(),
            None => {
                ui.ctx().request_repaint();
                lang.t("plan-totalling").to_owned()
            }
        };
        ui.scope(|ui| widgets::small_print(ui, total))
            .response
            .on_hover_text(lang.t("plan-total-hint"));

        let (index, mut form) = (
            self.selected,
            Form::new(
                Operation::clone(&project.operations[self.selected]),
                &project.models,
            ),
        );
        inputs::show(
            ui,
            cx,
            &mut form,
            project,
            &shown.pass().plan,
            &mut self.left,
        );
        form.commit(cx, index);
    }

    fn solve(&mut self, project: &Project) -> Option<Shown> {
        self.solved.follow(&project.operations);
        self.selected = self
            .selected
            .min(project.operations.len().saturating_sub(1));
        let sequence = self.solved.get(self.selected)?;
        Some(Shown {
            place: self.pass.map_or(sequence.foremost(), |place| {
                place.min(sequence.passes.len() - 1)
            }),
            sequence,
        })
    }
}
