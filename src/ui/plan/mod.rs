//! The Plan workspace: the job on the left, the polygon and the surface in the middle, the regime on the right.

mod entries;
mod explanation;
mod figures;
mod inputs;
mod operations;
mod results;
mod trial;

use std::sync::Arc;

use egui::{CentralPanel, Id, Panel, ScrollArea, Ui};
use figures::Figures;

use super::Cx;
use crate::figure::plan::Drawn;
use crate::plan::{LimitId, Operation, Plan, Topic};
use crate::project::Document;

#[derive(Default)]
pub struct PlanWorkspace {
    selected: usize,
    solved: Option<(Arc<Operation>, Arc<Plan>)>,
    figures: Figures,
    /// The limit under the pointer, as a line or as a bar.
    lit: Option<LimitId>,
    explaining: Option<Topic>,
}

/// The selected operation, and the way to change it.
#[derive(Clone, Copy)]
struct Target<'a> {
    index: usize,
    operation: &'a Operation,
}

impl Target<'_> {
    fn edit(self, cx: &mut Cx, label: &str, gesture: Option<Id>, change: impl FnOnce(&mut Operation) + 'static) {
        let index = self.index;
        cx.edit(label, gesture, move |project| {
            project.operations.get_mut(index).map_or((), |it| change(Arc::make_mut(it)))
        });
    }
}

impl PlanWorkspace {
    pub fn show(&mut self, ui: &mut Ui, document: &mut Document, cx: &mut Cx) {
        let widest = (ui.available_width() / 3.2).max(250.0);
        Panel::left("plan-inputs").default_size(300.0).size_range(250.0..=widest).show(ui, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                let before = self.selected;
                operations::show(ui, cx, &document.project().operations, &mut self.selected);
                if cx.apply(document) || self.selected != before {
                    cx.drafts.clear();
                    ui.ctx().request_repaint();
                }
                let operations = &document.project().operations;
                self.selected = self.selected.min(operations.len().saturating_sub(1));
                if let Some(operation) = operations.get(self.selected) {
                    inputs::show(ui, cx, Target { index: self.selected, operation });
                }
            });
        });
        if cx.apply(document) {
            ui.ctx().request_repaint();
        }
        let Some(operation) = document.project().operations.get(self.selected).cloned() else {
            CentralPanel::default().show(ui, |ui| ui.centered_and_justified(|ui| ui.weak(cx.lang.t("plan-empty"))));
            return;
        };
        let plan = self.solve(&operation);
        let drawn = Drawn { operation: &operation, plan: &plan, lang: cx.lang, palette: cx.palette };
        let trial = self.figures.follow_pointer(ui, &operation);

        let results = results::Results { drawn, trial, lit: self.lit, explaining: &mut self.explaining };
        let panel = Panel::right("plan-results").default_size(290.0).size_range(250.0..=widest);
        let on_bar = panel
            .show(ui, |ui| ScrollArea::vertical().auto_shrink(false).show(ui, |ui| results.show(ui, cx)).inner)
            .inner;
        let stage = ui.available_rect_before_wrap();
        let on_line = self.figures.show(ui, cx, drawn, &plan, self.lit);
        explanation::show(ui.ctx(), cx, drawn, &mut self.explaining, stage);
        if self.lit != on_bar.or(on_line) {
            self.lit = on_bar.or(on_line);
            ui.ctx().request_repaint();
        }
    }

    /// An edit makes a new `Arc` while this one is held, so an unchanged pointer means an unchanged operation.
    fn solve(&mut self, operation: &Arc<Operation>) -> Arc<Plan> {
        self.solved.take_if(|(solved, _)| !Arc::ptr_eq(solved, operation));
        self.solved.get_or_insert_with(|| (operation.clone(), Arc::new(Plan::solve(operation)))).1.clone()
    }
}
