//! The table of runs, with its toolbar.

use egui::{Button, Ui};

use super::{Target, sidebar};
use crate::plan::Severity;
use crate::project::experiment::{Experiment, Outcome, Role};
use crate::table::{Cell, MOST_COLUMNS, MOST_ROWS};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Export, GridEdit, GridView, RowState, Sheet};

#[derive(Default)]
pub struct DataView {
    pub grid: GridView,
    /// Why the last paste was refused.
    refusal: Option<String>,
}

impl DataView {
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        target: Target,
        outcome: Option<&Outcome>,
    ) {
        let (lang, experiment) = (cx.lang, target.experiment);
        ui.horizontal_wrapped(|ui| self.toolbar(ui, cx, target));
        match &self.refusal {
            Some(reason) => widgets::notice(ui, cx, Severity::Danger, reason),
            None => widgets::small_print(ui, lang.t("grid-hint")),
        }

        let outliers = outcome
            .and_then(|outcome| outcome.fitted.as_ref().ok())
            .map_or(&[][..], |fitted| &fitted.outliers);
        let skipped = outcome
            .filter(|outcome| outcome.data.runs() > 0)
            .map_or(&[][..], |outcome| &outcome.skipped);
        let row_state = |row: usize| match () {
            () if experiment.excluded.contains(&row) => RowState::SwitchedOff,
            () if outliers.binary_search(&row).is_ok() => RowState::Flagged(cx.palette.danger),
            () if skipped.binary_search(&row).is_ok() => RowState::Flagged(cx.palette.caution),
            () => RowState::Plain,
        };
        let role = |column| {
            let role = Some(experiment.role(column)).filter(|role| *role != Role::Unused)?;
            Some((
                lang.of("role", role.id()),
                sidebar::role_colour(cx, role),
                role != Role::Block,
            ))
        };
        let sheet = Sheet {
            table: &experiment.table,
            editable: true,
            row_number: &|row| row + 1,
            row_state: &row_state,
            role: &role,
        };
        for (edit, gesture) in self.grid.show(ui, cx, &sheet) {
            self.refusal = None;
            match edit {
                GridEdit::Refused(fault) => {
                    self.refusal =
                        Some(tr!(lang, "import-failed", reason = lang.read_fault(&fault)))
                }
                GridEdit::ToggleRow(row) => target.edit(
                    cx,
                    &tr!(lang, "grid-use-row", row = row + 1),
                    None,
                    move |it| it.toggle_run(row),
                ),
                edit => target.edit(cx, lang.t("grid-edit"), gesture, |experiment| {
                    apply(edit, experiment)
                }),
            }
        }
    }

    fn toolbar(&mut self, ui: &mut Ui, cx: &mut Cx, target: Target) {
        let (lang, table) = (cx.lang, &target.experiment.table);
        let [rows, columns] = self.grid.selection(table);
        let mut pressed = |key: &str, enabled: bool| {
            let hint = lang.t(&format!("{key}-hint"));
            ui.add_enabled(enabled, Button::new(lang.t(key)))
                .on_hover_text(hint)
                .clicked()
                .then_some(hint)
        };
        if let Some(label) = pressed(
            "grid-add-row",
            !columns.is_empty() && table.rows() < MOST_ROWS,
        ) {
            target.edit(cx, label, None, move |experiment| {
                experiment.splice_rows(rows.start..rows.start, 1)
            });
        }
        if let Some(label) = pressed("grid-remove-rows", !rows.is_empty()) {
            self.grid.go_to([rows.start, columns.start]);
            target.edit(cx, label, None, move |experiment| {
                experiment.splice_rows(rows, 0)
            });
        }
        if let Some(label) = pressed("grid-add-column", table.columns.len() < MOST_COLUMNS) {
            self.grid.go_to([0, table.columns.len()]);
            let name = tr!(
                lang,
                "grid-column-numbered",
                number = table.columns.len() + 1
            );
            target.edit(cx, label, None, move |experiment| {
                experiment.table.add_column(&name)
            });
        }
        if let Some(label) = pressed("grid-remove-column", !columns.is_empty()) {
            let columns = columns.clone();
            target.edit(cx, label, None, move |experiment| {
                columns
                    .rev()
                    .for_each(|column| experiment.remove_column(column))
            });
        }
        if pressed("grid-rename", !columns.is_empty()).is_some() {
            self.grid.rename_column(ui, table);
        }
        if ui.button(lang.t("grid-export")).clicked() {
            let table = table.clone();
            Export::ask(
                ui.ctx(),
                "grid-export",
                "runs",
                &["xlsx", "csv"],
                move |path| table.contents(path, lang == Lang::RU),
            );
        }
    }
}

fn apply(edit: GridEdit, experiment: &mut Experiment) {
    let table = &mut experiment.table;
    match edit {
        GridEdit::Overwrite(corner, block) => table.overwrite(corner, &block),
        GridEdit::Clear(rows, columns) => {
            table.columns[columns]
                .iter_mut()
                .for_each(|column| rows.clone().for_each(|row| column.set(row, Cell::Empty)));
        }
        GridEdit::Rename(column, name) => {
            (table.columns[column].name, table.columns[column].unit) = (name, String::new())
        }
        GridEdit::Restore(before) => *table = before,
        GridEdit::ToggleRow(_) | GridEdit::Refused(_) => {}
    }
}
