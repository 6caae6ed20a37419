//! The trial point: a speed and feed of the user's own, to see which limits they would break.

use egui::{Id, Label, RichText, Ui};

use crate::figure::plan::Drawn;
use crate::plan::{Field, Operation, Regime};
use crate::ui::Cx;
use crate::ui::widgets::NumberField;
use crate::units::{Quantity, check_range, number};

/// The greatest widths of the two fields with their labels, in points.
const SPINDLE_SPEED_WIDTH: f32 = 250.0;
const FEED_WIDTH: f32 = 224.0;

/// The significant digits of a point that is placed with the pointer.
const DIGITS: usize = 3;

/// A point of the user's own on the chart of the feasible region.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TrialPoint {
    /// In rpm.
    spindle_speed: f64,
    /// In mm for each turn, or in milling for each tooth.
    feed: f64,
}

impl TrialPoint {
    pub fn rounded(spindle_speed: f64, feed: f64) -> Self {
        Self {
            spindle_speed: number::round(spindle_speed, DIGITS),
            feed: number::round(feed, DIGITS),
        }
    }

    pub fn regime(self, operation: &Operation) -> Regime {
        operation.regime(self.spindle_speed, self.feed)
    }

    /// Shows the point's fields, for the keyboard, and a line on the limits that it breaks.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, drawn: Drawn) {
        let operation = drawn.operation;
        ui.columns_const(|[left, right]| {
            left.set_max_width(left.available_width().min(SPINDLE_SPEED_WIDTH));
            let value = &mut self.spindle_speed;
            field(
                left,
                cx,
                operation,
                Quantity::SpindleSpeed,
                Field::NMin,
                value,
            );

            right.set_max_width(right.available_width().min(FEED_WIDTH));
            let value = &mut self.feed;
            field(right, cx, operation, Quantity::Feed, Field::SMin, value);
        });

        let regime = self.regime(operation);
        let verdict = cx.lang.trial_verdict(drawn.plan, regime);
        let verdict = RichText::new(verdict).color(drawn.trial_colour(regime));
        // A second line would resize the plot under the point that is being dragged.
        ui.add(Label::new(verdict).truncate());
    }
}

/// Shows a field for `quantity`, which has the unit and the allowed range of the machine's `machine_field`.
fn field(
    ui: &mut Ui,
    cx: &mut Cx,
    operation: &Operation,
    quantity: Quantity,
    machine_field: Field,
    value: &mut f64,
) {
    let id = Id::unique(("trial", quantity));
    let name = cx.lang.of("trial", quantity.id());
    let unit = machine_field.unit_in(operation);
    let check = |typed| check_range(typed, machine_field.range());

    let field = NumberField::new(id, name, unit, Some(*value), &check);
    if let Some(Some(typed)) = field.show(ui, cx) {
        *value = typed;
    }
}
