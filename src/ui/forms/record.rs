//! The form that records a real cut: how long the edge lasted, or how hot it was.

use egui::{Button, Id, Ui};

use crate::catalog::{Observation, Outcome};
use crate::plan::{Operation, Regime};
use crate::ui::Cx;
use crate::ui::widgets::NumberField;
use crate::units::{Span, check_range, number};

/// The speed and feed of the cut that is being recorded. While one is empty, the plan's own stands in.
#[derive(Default)]
pub struct RecordForm {
    speed: Option<f64>,
    feed: Option<f64>,
    also_in_library: bool,
}

/// A cut that was made, before its outcome is known.
#[derive(Clone, Copy)]
pub struct MadeCut<'a> {
    pub operation: &'a Operation,
    pub speed: f64,
    pub feed: f64,
}

impl RecordForm {
    /// Shows the speed and the feed, and returns the cut once both are known.
    pub fn cut<'a>(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        operation: &'a Operation,
        planned: Option<Regime>,
    ) -> Option<MadeCut<'a>> {
        let lang = cx.lang;
        let speed = RecordField {
            name: lang.t("record-speed"),
            unit: "m/min",
            range: Observation::SPEEDS,
            usual: planned.map(|regime| number::round(regime.v, 3)),
        };
        let feed = RecordField {
            name: lang.t("record-feed"),
            unit: operation.feed().unit(),
            range: Observation::FEEDS,
            usual: planned.map(|regime| number::round(regime.s, 3)),
        };
        let speed = speed.show(ui, cx, &mut self.speed);
        let feed = feed.show(ui, cx, &mut self.feed);
        Some(MadeCut {
            operation,
            speed: speed?,
            feed: feed?,
        })
    }

    /// Shows the button that keeps these observations, and returns whether it was clicked.
    pub fn keep_button(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        label: &'static str,
        observations: Vec<Observation>,
    ) -> bool {
        let row = ui.horizontal_wrapped(|ui| {
            let button = ui.add_enabled(!observations.is_empty(), Button::new(label));
            ui.checkbox(&mut self.also_in_library, cx.lang.t("record-in-library"));
            button
        });
        if !row.inner.clicked() {
            return false;
        }

        // The plan is about to move, and a second record is most likely of the same cut.
        if let Some(observation) = observations.first() {
            self.speed = Some(observation.speed);
            self.feed = Some(observation.feed);
        }
        if self.also_in_library {
            cx.library.add_observations(&observations);
        }
        cx.edit(label, None, move |project| project.record(observations));
        true
    }
}

impl MadeCut<'_> {
    pub fn with(self, outcome: Outcome) -> Observation {
        self.operation.observation(self.speed, self.feed, outcome)
    }
}

/// A number of a record, which may be left empty.
pub struct RecordField {
    pub name: &'static str,
    pub unit: &'static str,
    pub range: Span,
    pub usual: Option<f64>,
}

impl RecordField {
    /// Returns the typed value, or else the usual one.
    pub fn show(self, ui: &mut Ui, cx: &mut Cx, value: &mut Option<f64>) -> Option<f64> {
        let check = |typed| check_range(typed, self.range);
        let id = Id::unique(("record", self.name));
        let field = NumberField {
            optional: true,
            usual: self.usual,
            ..NumberField::new(id, self.name, self.unit, *value, &check)
        };
        if let Some(typed) = field.show(ui, cx) {
            *value = typed;
        }
        value
            .or(self.usual)
            .filter(|value| self.range.contains(*value))
    }
}
