//! The list of a project's operations.

use std::sync::Arc;

use egui::{Align, Button, Layout, ScrollArea, Ui, vec2};

use crate::plan::Operation;
use crate::project::operations;
use crate::text::{Lang, tr};
use crate::ui::{Cx, theme, widgets};

const VISIBLE_ROWS: f32 = 4.5;

pub fn show(ui: &mut Ui, cx: &mut Cx, operations: &[Arc<Operation>], selected: &mut usize) {
    let (lang, before) = (cx.lang, *selected);
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        widgets::heading(ui, lang.t("plan-operations"));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            toolbar(ui, cx, operations, selected)
        });
    });
    let pitch = theme::ROW + ui.spacing().item_spacing.y;
    let mut list = ScrollArea::vertical()
        .id_salt("operations")
        .max_height(VISIBLE_ROWS * pitch)
        .min_scrolled_height(0.0);
    if *selected != before {
        list = list.vertical_scroll_offset((*selected as f32 - 1.5).max(0.0) * pitch);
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

fn toolbar(ui: &mut Ui, cx: &mut Cx, operations: &[Arc<Operation>], selected: &mut usize) {
    let (lang, at, count) = (cx.lang, *selected, operations.len());
    ui.spacing_mut().item_spacing.x = 3.0;
    let mut pressed = |sign: &str, key: &str, enabled: bool| {
        let button = ui.add_enabled(enabled, Button::new(sign).min_size(vec2(26.0, 0.0)));
        button
            .accessible_name(lang.t(key))
            .on_hover_text(lang.t(key))
            .clicked()
            .then(|| lang.t(key))
    };
    if let Some(label) = pressed("✕", "operation-delete", at < count) {
        cx.edit(label, None, move |project| {
            _ = project.operations.remove(at)
        });
    }
    for (sign, key, other) in [
        ("↓", "operation-down", at + 1),
        ("↑", "operation-up", at.wrapping_sub(1)),
    ] {
        if let Some(label) = pressed(sign, key, other < count && at < count) {
            cx.edit(label, None, move |project| {
                project.operations.swap(at, other)
            });
            *selected = other;
        }
    }
    let copy = pressed("❐", "operation-duplicate", at < count).map(|label| {
        let name = Lang::bilingual(|lang| {
            tr!(
                lang,
                "operation-copy",
                name = lang.pick(&operations[at].name)
            )
        });
        (
            label,
            at + 1,
            Operation {
                name,
                ..Operation::clone(&operations[at])
            },
        )
    });
    let new = pressed("+", "operation-add", true).map(|label| {
        let mut new = operations::new(Lang::bilingual(|lang| {
            tr!(lang, "operation-numbered", number = count + 1)
        }));
        // The next operation is usually on the same part and machine.
        if let Some(like) = operations.get(at) {
            (new.material, new.tool, new.machine) = (
                like.material.clone(),
                like.tool.clone(),
                like.machine.clone(),
            );
            (new.kind, new.diameter, new.length, new.depth) =
                (like.kind, like.diameter, like.length, like.depth);
            let known = &like.details;
            (
                new.details.change_time,
                new.details.rate,
                new.details.edge_cost,
            ) = (known.change_time, known.rate, known.edge_cost);
        }
        (label, count, new)
    });
    if let Some((label, place, operation)) = copy.or(new) {
        cx.edit(label, None, move |project| {
            project.operations.insert(place, Arc::new(operation))
        });
        *selected = place;
    }
}
