//! The list of a project's operations, with the buttons that add, copy, move and delete them.

use std::sync::Arc;

use egui::{Align, Button, Layout, ScrollArea, Ui, vec2};

use crate::plan::{Field, Group, Operation};
use crate::project::operations;
use crate::text::{Lang, tr};
use crate::ui::{Cx, theme, widgets};

/// The height of the list. The half row shows that there is more to scroll to.
const VISIBLE_ROWS: f32 = 4.5;
/// The rows that stay visible above the selected one when a button moves the selection.
const ROWS_ABOVE_SELECTION: f32 = 1.5;
const BUTTON_WIDTH: f32 = 26.0;

/// Shows the list. A click on a row or on a button may change `selected`.
pub fn show(ui: &mut Ui, cx: &mut Cx, operations: &[Arc<Operation>], selected: &mut usize) {
    let lang = cx.lang;
    let selected_before = *selected;

    ui.add_space(4.0);
    ui.horizontal(|ui| {
        widgets::heading(ui, lang.t("plan-operations"));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            toolbar(ui, cx, operations, selected)
        });
    });

    let row_pitch = theme::ROW + ui.spacing().item_spacing.y;
    let mut list = ScrollArea::vertical()
        .id_salt("operations")
        .max_height(VISIBLE_ROWS * row_pitch)
        .min_scrolled_height(0.0);
    if *selected != selected_before {
        let top_row = (*selected as f32 - ROWS_ABOVE_SELECTION).max(0.0);
        list = list.vertical_scroll_offset(top_row * row_pitch);
    }
    list.show_rows(ui, theme::ROW, operations.len(), |ui, rows| {
        for index in rows {
            let name = format!("{}. {}", index + 1, lang.pick(&operations[index].name));
            if widgets::list_row(ui, index == *selected, &name).clicked() {
                *selected = index;
            }
        }
    });
}

/// Shows the buttons, from right to left.
fn toolbar(ui: &mut Ui, cx: &mut Cx, operations: &[Arc<Operation>], selected: &mut usize) {
    let index = *selected;
    let count = operations.len();
    let has_selection = index < count;
    ui.spacing_mut().item_spacing.x = 3.0;

    let label = cx.lang.t("operation-delete");
    if button(ui, "✕", label, has_selection) {
        cx.edit(label, None, move |project| {
            project.operations.remove(index);
        });
    }

    let label = cx.lang.t("operation-down");
    if button(ui, "↓", label, index + 1 < count) {
        swap(cx, label, index, index + 1);
        *selected = index + 1;
    }

    let label = cx.lang.t("operation-up");
    if button(ui, "↑", label, has_selection && index > 0) {
        swap(cx, label, index, index - 1);
        *selected = index - 1;
    }

    let label = cx.lang.t("operation-duplicate");
    if button(ui, "❐", label, has_selection) {
        insert(cx, label, index + 1, duplicate(&operations[index]));
        *selected = index + 1;
    }

    let label = cx.lang.t("operation-add");
    if button(ui, "+", label, true) {
        let mut operation = numbered_operation(count + 1);
        if let Some(previous) = operations.get(index) {
            copy_setup(previous, &mut operation);
        }
        insert(cx, label, count, operation);
        *selected = count;
    }
}

/// Shows a button with a sign on it, and returns whether it was clicked.
fn button(ui: &mut Ui, sign: &str, name: &str, enabled: bool) -> bool {
    let button = Button::new(sign).min_size(vec2(BUTTON_WIDTH, 0.0));
    ui.add_enabled(enabled, button)
        .accessible_name(name)
        .on_hover_text(name)
        .clicked()
}

fn swap(cx: &mut Cx, label: &str, index: usize, other: usize) {
    cx.edit(label, None, move |project| {
        project.operations.swap(index, other)
    });
}

fn insert(cx: &mut Cx, label: &str, index: usize, operation: Operation) {
    cx.edit(label, None, move |project| {
        project.operations.insert(index, Arc::new(operation))
    });
}

fn duplicate(original: &Operation) -> Operation {
    let name =
        Lang::bilingual(|lang| tr!(lang, "operation-copy", name = lang.pick(&original.name)));
    Operation {
        name,
        ..original.clone()
    }
}

fn numbered_operation(number: usize) -> Operation {
    let name = Lang::bilingual(|lang| tr!(lang, "operation-numbered", number = number));
    operations::new(name)
}

/// Copies the part, the tooling and the prices, since the next operation is usually on the same part and machine.
fn copy_setup(from: &Operation, to: &mut Operation) {
    to.material = from.material.clone();
    to.tool = from.tool.clone();
    to.machine = from.machine.clone();

    to.kind = from.kind;
    let sizes = [Field::Diameter, Field::Length, Field::Depth];
    for field in sizes.into_iter().chain(Field::of_group(Group::Economy)) {
        field.set(to, field.get(from));
    }
}
