//! The panel on the left: the project's experiments, and what each column is for.

use std::sync::Arc;

use egui::{
    Align, Button, Color32, ComboBox, Label, Layout, RichText, ScrollArea, TextWrapMode, Ui, vec2,
};
use strum::VariantArray;

use super::dialogs::StartingPoint;
use super::{Dialog, Target};
use crate::bilingual::Bilingual;
use crate::project::experiment::{Experiment, Role};
use crate::text::{Lang, tr};
use crate::ui::{Cx, theme, widgets};

/// Shows the list of experiments, and under it the name and the columns of the `selected` one.
pub fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    experiments: &[Arc<Experiment>],
    selected: &mut usize,
    dialog: &mut Option<Dialog>,
) {
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        widgets::heading(ui, cx.lang.t("experiments-heading"));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            delete_button(ui, cx, experiments, *selected);
            new_menu(ui, cx, dialog);
        });
    });
    experiment_list(ui, cx.lang, experiments, selected);

    let Some(experiment) = experiments.get(*selected) else {
        return;
    };
    // Nothing in this panel depends on the response.
    let target = Target {
        experiment,
        experiment_index: *selected,
        response_index: 0,
    };
    name_and_note(ui, cx, target);
    ui.separator();
    column_roles(ui, cx, target);
}

/// The colour that marks a role, here and in the table's headers.
pub fn role_colour(cx: &Cx, role: Role) -> Color32 {
    match role {
        Role::Unused => cx.palette.weak,
        Role::Factor => cx.palette.series(0),
        Role::Response => cx.palette.series(1),
        Role::Block => cx.palette.series(2),
    }
}

fn delete_button(ui: &mut Ui, cx: &mut Cx, experiments: &[Arc<Experiment>], selected: usize) {
    let name = cx.lang.t("experiment-delete");
    let button = ui.add_enabled(selected < experiments.len(), Button::new("✕"));
    if button.accessible_name(name).on_hover_text(name).clicked() {
        cx.edit(name, None, move |project| {
            project.experiments.remove(selected);
        });
    }
}

fn new_menu(ui: &mut Ui, cx: &Cx, dialog: &mut Option<Dialog>) {
    ui.menu_button(cx.lang.t("experiments-new"), |ui| {
        for &start in StartingPoint::VARIANTS {
            let button =
                Button::new(cx.lang.of("begin", start.id())).wrap_mode(TextWrapMode::Extend);
            if ui.add(button).clicked() {
                *dialog = Some(start.open(ui.ctx(), cx));
            }
        }
    });
}

fn experiment_list(ui: &mut Ui, lang: Lang, experiments: &[Arc<Experiment>], selected: &mut usize) {
    ScrollArea::vertical()
        .id_salt("experiments")
        .max_height(120.0)
        .min_scrolled_height(0.0)
        .show(ui, |ui| {
            for (index, experiment) in experiments.iter().enumerate() {
                let name = format!("{}. {}", index + 1, lang.pick(&experiment.name));
                if widgets::list_row(ui, index == *selected, &name).clicked() {
                    *selected = index;
                }
            }
        });
}

fn name_and_note(ui: &mut Ui, cx: &mut Cx, target: Target) {
    let lang = cx.lang;
    let experiment = target.experiment;
    let label = lang.t("operation-name");
    if let Some((name, field_id)) = widgets::text_row(ui, label, lang.pick(&experiment.name)) {
        target.edit(cx, label, Some(field_id), |experiment| {
            experiment.name = Bilingual::same(name);
        });
    }
    if !experiment.note.en.is_empty() {
        widgets::small_print(ui, lang.pick(&experiment.note));
    }
}

fn column_roles(ui: &mut Ui, cx: &mut Cx, target: Target) {
    widgets::heading(ui, cx.lang.t("experiments-columns"));
    widgets::small_print(ui, cx.lang.t("experiments-roles-hint"));
    let column_count = target.experiment.table.columns.len();
    ScrollArea::vertical()
        .id_salt("roles")
        .auto_shrink(false)
        .show_rows(ui, theme::ROW, column_count, |ui, visible| {
            for column in visible {
                role_row(ui, cx, target, column);
            }
        });
}

/// Shows a column's title and the list of its roles.
fn role_row(ui: &mut Ui, cx: &mut Cx, target: Target, column: usize) {
    let title = target.experiment.table.title(column);
    let name = tr!(cx.lang, "role-of", column = title);
    let current = target.experiment.role(column);
    let mut chosen = current;

    // The list goes first, so that a long title gives way to it.
    let size = vec2(ui.available_width(), theme::ROW);
    ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), |ui| {
        role_list(ui, cx, column, &name, &mut chosen);
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(Label::new(title).truncate());
        });
    });

    if chosen != current {
        target.edit(cx, &name, None, move |experiment| {
            experiment.assign(column, chosen)
        });
    }
}

fn role_list(ui: &mut Ui, cx: &Cx, column: usize, name: &str, chosen: &mut Role) {
    let lang = cx.lang;
    let selected_text = RichText::new(lang.of("role", chosen.id())).color(role_colour(cx, *chosen));
    let list = ComboBox::from_id_salt(("role", column))
        .width(96.0)
        .selected_text(selected_text)
        .show_ui(ui, |ui| {
            for &role in Role::VARIANTS {
                ui.selectable_value(chosen, role, lang.of("role", role.id()))
                    .on_hover_text(lang.of("role-hint", role.id()));
            }
        });
    list.response.accessible_name(name);
}
