//! The forms of an operation and of its material, tool and machine, which Plan and Library share.

mod entry;
mod models;

use std::sync::Arc;

use egui::{Id, Ui};
pub use entry::{properties, summary};
pub use models::{model_chooser, model_settings};

use super::Cx;
use super::widgets::{self, NumberField};
use crate::model::Model;
use crate::plan::{Field, Group, Operation};
use crate::units::Span;

/// Edits a copy of an operation. Its owner then puts the copy in place, as one step of undo.
pub struct Form<'a> {
    pub operation: Operation,
    /// The user's own models, which are offered before the published ones.
    pub models: &'a [Arc<Model>],
    /// The requirements that no limit enforces at present.
    pub idle: Vec<Field>,
    /// The name of the change, and the widget whose spell of typing or dragging it belongs to.
    pub change: Option<(String, Option<Id>)>,
}

impl<'a> Form<'a> {
    pub fn new(operation: Operation, models: &'a [Arc<Model>]) -> Self {
        Self {
            operation,
            models,
            idle: Vec::new(),
            change: None,
        }
    }

    pub fn edit(&mut self, label: &str, gesture: Option<Id>) -> &mut Operation {
        self.change = Some((label.to_owned(), gesture));
        &mut self.operation
    }

    /// Puts it in the place of this operation of the project, if it was changed.
    pub fn commit(self, cx: &mut Cx, index: usize) {
        if let Self {
            operation,
            change: Some((label, gesture)),
            ..
        } = self
        {
            cx.edit(label, gesture, move |project| {
                project
                    .operations
                    .get_mut(index)
                    .map_or((), |it| *it = Arc::new(operation))
            });
        }
    }

    pub fn fields(&mut self, ui: &mut Ui, cx: &mut Cx, group: Group) {
        for field in Field::ALL
            .iter()
            .copied()
            .filter(|field| field.group() == group)
        {
            let (lang, operation) = (cx.lang, &self.operation);
            if !field.applies(operation) {
                continue;
            }
            let (id, check) = (Id::unique(("plan", field)), |value| {
                field.check(operation, value)
            });
            let name = if field == Field::Depth && operation.details.allowance.is_some() {
                lang.t("field-deepest")
            } else {
                lang.field(field)
            };
            let is_assumed = field.is_assumed(operation)
                && field.get(operation).or(field.usual(operation)).is_some();
            // A setting of the simulation is no assumption about the job, and its usual value is shown as its own.
            let is_setting = matches!(group, Group::Disturbances | Group::Control);
            let value = field
                .get(operation)
                .or(field.usual(operation).filter(|_| is_setting));
            let shown = NumberField {
                optional: field.may_be_empty(operation) && !is_setting,
                usual: field.usual(operation),
                hint: lang.of("hint", field.key()),
                flag: is_assumed
                    .then(|| lang.t("flag-assumed"))
                    .or(self.idle.contains(&field).then(|| lang.t("flag-idle"))),
                slider: slider(field),
                ..NumberField::new(id, name, field.unit_in(operation), value, &check)
            };
            if let Some(value) = shown.show(ui, cx) {
                field.set(self.edit(name, Some(id)), value);
            }
        }
    }
}

/// For the inputs that people like to sweep while watching the polygon. A typed value may lie beyond.
fn slider(field: Field) -> Option<(Span, bool)> {
    match field {
        Field::Depth => Some((Span::new(0.1, 12.0), true)),
        Field::HardSpot | Field::Step => Some((Span::new(-50.0, 100.0), false)),
        Field::ToolLife => Some((Span::new(5.0, 240.0), true)),
        Field::MaxTemperature => Some((Span::new(300.0, 1300.0), false)),
        _ => None,
    }
}

/// A drop-down list that fills the row but for `spare`. Gives what was newly chosen.
pub fn list<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    spare: f32,
    current: T,
    all: impl IntoIterator<Item = T>,
    text: impl Fn(T) -> String,
) -> Option<T> {
    let (mut chosen, width) = (current, (ui.available_width() - spare).max(60.0));
    widgets::fields::list(ui, name, width, &mut chosen, all, text).accessible_name(name);
    Some(chosen).filter(|chosen| *chosen != current)
}
