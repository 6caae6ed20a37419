//! The project's experiments, the ways to begin one, and what each column is for.

use std::sync::Arc;

use egui::{Align, Button, ComboBox, Label, Layout, ScrollArea, Ui, vec2};

use super::{Dialog, Target};
use crate::bilingual::Bilingual;
use crate::project::builtin;
use crate::project::experiment::{Experiment, Role};
use crate::text::tr;
use crate::ui::{Cx, theme, widgets};

pub fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    experiments: &[Arc<Experiment>],
    selected: &mut usize,
    dialog: &mut Option<Dialog>,
) {
    let (lang, index) = (cx.lang, *selected);
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        widgets::heading(ui, lang.t("experiments-heading"));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let name = lang.t("experiment-delete");
            if ui
                .add_enabled(index < experiments.len(), Button::new("✕"))
                .accessible_name(name)
                .on_hover_text(name)
                .clicked()
            {
                cx.edit(name, None, move |project| {
                    _ = project.experiments.remove(index)
                });
            }
            ui.menu_button(lang.t("experiments-new"), |ui| {
                for (key, begin) in Dialog::BEGINNINGS {
                    if ui
                        .add(
                            Button::new(lang.of("begin", key))
                                .wrap_mode(egui::TextWrapMode::Extend),
                        )
                        .clicked()
                    {
                        *dialog = Some(begin(ui.ctx(), cx));
                    }
                }
            });
        });
    });
    ScrollArea::vertical()
        .id_salt("experiments")
        .max_height(120.0)
        .min_scrolled_height(0.0)
        .show(ui, |ui| {
            for (index, experiment) in experiments.iter().enumerate() {
                if widgets::list_row(
                    ui,
                    index == *selected,
                    &format!("{}. {}", index + 1, lang.pick(&experiment.name)),
                )
                .clicked()
                {
                    *selected = index;
                }
            }
        });
    let Some(experiment) = experiments.get(*selected) else {
        return;
    };
    let target = Target {
        index: *selected,
        experiment,
        response: 0,
    };
    if let Some((name, id)) =
        widgets::text_row(ui, lang.t("operation-name"), lang.pick(&experiment.name))
    {
        target.edit(cx, lang.t("operation-name"), Some(id), |experiment| {
            experiment.name = Bilingual::same(name)
        });
    }
    if !experiment.note.en.is_empty() {
        widgets::small_print(ui, lang.pick(&experiment.note));
    }
    ui.separator();
    widgets::heading(ui, lang.t("experiments-columns"));
    widgets::small_print(ui, lang.t("experiments-roles-hint"));
    let count = experiment.table.columns.len();
    ScrollArea::vertical()
        .id_salt("roles")
        .auto_shrink(false)
        .show_rows(ui, theme::ROW, count, |ui, columns| {
            columns.for_each(|column| role(ui, cx, target, column));
        });
}

pub fn role_colour(cx: &Cx, role: Role) -> egui::Color32 {
    match role {
        Role::Unused => cx.palette.weak,
        Role::Factor => cx.palette.series(0),
        Role::Response => cx.palette.series(1),
        Role::Block => cx.palette.series(2),
    }
}

fn role(ui: &mut Ui, cx: &mut Cx, target: Target, column: usize) {
    let (lang, title, current) = (
        cx.lang,
        target.experiment.table.title(column),
        target.experiment.role(column),
    );
    let (mut chosen, name) = (current, tr!(lang, "role-of", column = title));
    ui.allocate_ui_with_layout(
        vec2(ui.available_width(), theme::ROW),
        Layout::right_to_left(Align::Center),
        |ui| {
            let shown =
                egui::RichText::new(lang.of("role", current.id())).color(role_colour(cx, current));
            let list = ComboBox::from_id_salt(("role", column))
                .width(96.0)
                .selected_text(shown)
                .show_ui(ui, |ui| {
                    for role in Role::ALL {
                        ui.selectable_value(&mut chosen, role, lang.of("role", role.id()))
                            .on_hover_text(lang.of("role-hint", role.id()));
                    }
                });
            list.response.accessible_name(&name);
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(Label::new(title).truncate())
            });
        },
    );
    if chosen != current {
        target.edit(cx, &name, None, move |experiment| {
            experiment.assign(column, chosen)
        });
    }
}

/// In place of the views, while the project has no experiment.
pub fn welcome(ui: &mut Ui, cx: &mut Cx, dialog: &mut Option<Dialog>) {
    let lang = cx.lang;
    let room = egui::Align2::CENTER_TOP.align_size_within_rect(
        vec2(640.0, 520.0).min(ui.available_size()),
        ui.max_rect().shrink2(vec2(0.0, 40.0)),
    );
    ui.scope_builder(egui::UiBuilder::new().max_rect(room), |ui| {
        ui.spacing_mut().item_spacing = vec2(14.0, 12.0);
        ui.heading(lang.t("welcome-title"));
        ui.label(lang.t("welcome-text"));
        let offer = |ui: &mut Ui, key: &str| {
            let row = ui.horizontal(|ui| {
                let clicked = ui
                    .add(Button::new(lang.of("begin", key)).min_size(vec2(220.0, 32.0)))
                    .clicked();
                ui.add(Label::new(egui::RichText::new(lang.of("begin-hint", key)).weak()).wrap());
                clicked
            });
            row.inner
        };
        for (key, begin) in Dialog::BEGINNINGS {
            if offer(ui, key) {
                *dialog = Some(begin(ui.ctx(), cx));
            }
        }
        if offer(ui, "example") {
            let examples: Vec<_> = builtin::EXAMPLES
                .iter()
                .flat_map(|example| example.project().experiments)
                .collect();
            cx.edit(lang.t("experiment-add"), None, |project| {
                project.experiments.extend(examples)
            });
        }
    });
}
