//! A copy of an operation that is being edited, and the fields for its numbers.

use std::sync::Arc;

use egui::{Id, Ui};

use crate::catalog::Pair;
use crate::model::Model;
use crate::plan::{Field, Group, Operation};
use crate::project::{generic, update};
use crate::text::Lang;
use crate::ui::Cx;
use crate::ui::widgets::{NumberField, SliderRange};
use crate::units::Span;

/// A form edits a copy of an operation. Its owner then puts the copy in place, as one step of undo.
pub struct Form<'a> {
    pub operation: Operation,
    /// The user's own models, which are offered before the published ones.
    pub models: &'a [Arc<Model>],
    /// The fields to flag because they have no effect on the plan at present.
    pub not_applied: Vec<Field>,
    /// The label and the gesture of the last call to `edit`, if there was one.
    pub change: Option<(String, Option<Id>)>,
}

impl<'a> Form<'a> {
    pub fn new(operation: Operation, models: &'a [Arc<Model>]) -> Self {
        Self {
            operation,
            models,
            not_applied: Vec::new(),
            change: None,
        }
    }

    /// Marks the copy as changed, and returns it for the change to be made.
    ///
    /// `label` names the step in the Edit menu. Changes from one spell of typing or dragging in the widget `gesture`
    /// are undone together.
    pub fn edit(&mut self, label: &str, gesture: Option<Id>) -> &mut Operation {
        self.change = Some((label.to_owned(), gesture));
        &mut self.operation
    }

    /// Puts the copy in place of the project's operation with this index, if it was changed.
    pub fn commit(self, cx: &mut Cx, index: usize) {
        let Some((label, gesture)) = self.change else {
            return;
        };
        let mut edited = self.operation;
        generic::fit_tool(&mut edited);
        update::complete_the_limits(&mut edited);
        let records = cx.library.observations_of(&edited);
        cx.edit(label, gesture, move |project| {
            let Some(operation) = project.operations.get_mut(index) else {
                return;
            };
            // Another tool or material brings what the library has recorded of the two.
            let is_another_pair =
                !Pair::of(&operation.material, &operation.tool).is(&edited.material, &edited.tool);
            *operation = Arc::new(edited);
            if is_another_pair {
                project.add_observations(&records);
            }
        });
    }

    /// Shows those fields of a group that apply to the operation.
    pub fn fields(&mut self, ui: &mut Ui, cx: &mut Cx, group: Group) {
        for field in Field::of_group(group) {
            if field.applies(&self.operation) {
                self.field(ui, cx, field);
            }
        }
    }

    /// The id of the widget in which a field is typed.
    pub fn id_of(field: Field) -> Id {
        Id::unique(("plan", field))
    }

    pub fn field(&mut self, ui: &mut Ui, cx: &mut Cx, field: Field) {
        let lang = cx.lang;
        let operation = &self.operation;
        let id = Self::id_of(field);
        let name = if field == Field::Depth && Field::Allowance.get(operation).is_some() {
            lang.t("field-deepest")
        } else {
            lang.field(field)
        };

        // A setting of the simulation is no assumption about the job, so its usual value is shown as its own.
        let is_simulation_setting = matches!(field.group(), Group::Disturbances | Group::Control);
        let usual = field.usual(operation);
        let value = if is_simulation_setting {
            field.get(operation).or(usual)
        } else {
            field.get(operation)
        };

        let check = |value| field.check(operation, value);
        let widget = NumberField {
            optional: field.may_be_empty(operation) && !is_simulation_setting,
            usual,
            hint: lang.of("hint", field.key()),
            flag: self.flag(lang, field),
            slider: slider_for(field),
            ..NumberField::new(id, name, field.unit_in(operation), value, &check)
        };
        if let Some(value) = widget.show(ui, cx) {
            field.set(self.edit(name, Some(id)), value);
        }
    }

    /// Returns the word of caution that stands beside a field's name, if it needs one.
    fn flag(&self, lang: Lang, field: Field) -> Option<&'static str> {
        let operation = &self.operation;
        let has_value = field.get(operation).is_some() || field.usual(operation).is_some();
        if has_value && field.is_assumed(operation) {
            Some(lang.t("flag-assumed"))
        } else if self.not_applied.contains(&field) {
            Some(lang.t("flag-idle"))
        } else {
            None
        }
    }
}

/// Only the few inputs that people like to sweep while they watch the feasible region have a slider.
fn slider_for(field: Field) -> Option<SliderRange> {
    match field {
        Field::Depth => Some(SliderRange::logarithmic(Span::new(0.1, 12.0))),
        Field::ToolLife => Some(SliderRange::logarithmic(Span::new(5.0, 240.0))),
        Field::MaxTemperature => Some(SliderRange::linear(Span::new(300.0, 1300.0))),
        Field::HardSpot | Field::Step => Some(SliderRange::linear(Span::new(-50.0, 100.0))),
        _ => None,
    }
}
