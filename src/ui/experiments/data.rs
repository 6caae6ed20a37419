//! The Data tab: the table of runs, with its toolbar.

use egui::{Button, Ui};

use super::{Target, sidebar};
use crate::plan::Severity;
use crate::project::experiment::{Experiment, Outcome, Role};
use crate::table::{Cell, MOST_COLUMNS, MOST_ROWS, Table};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Export, GridData, GridEdit, GridView, RowState};

/// The editable table of an experiment's runs.
#[derive(Default)]
pub struct DataView {
    grid: GridView,
    /// Why the last paste was refused. The next edit clears it.
    paste_error: Option<String>,
}

impl DataView {
    /// Selects one cell, and scrolls to it.
    pub fn go_to(&mut self, row: usize, column: usize) {
        self.grid.go_to(row, column);
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, target: Target, outcome: Option<&Outcome>) {
        let lang = cx.lang;
        let experiment = target.experiment;
        ui.horizontal_wrapped(|ui| {
            self.row_buttons(ui, cx, target);
            self.column_buttons(ui, cx, target);
            export_button(ui, lang, &experiment.table);
        });
        match &self.paste_error {
            Some(message) => widgets::notice(ui, cx, Severity::Danger, message),
            None => widgets::small_print(ui, lang.t("grid-hint")),
        }

        let describe_role = |column| {
            let role = experiment.role(column);
            let needs_numbers = match role {
                Role::Unused => return None,
                Role::Factor | Role::Response => true,
                Role::Block => false,
            };
            let colour = sidebar::role_colour(cx, role);
            Some(widgets::ColumnRole {
                name: lang.of("role", role.id()),
                colour,
                needs_numbers,
            })
        };
        let sheet = GridData {
            table: &experiment.table,
            editable: true,
            row_number: &|row| row + 1,
            row_state: &|row| row_state(cx, experiment, outcome, row),
            role: &describe_role,
        };

        for event in self.grid.show(ui, cx, &sheet) {
            self.paste_error = None;
            if let GridEdit::Refused(fault) = &event.edit {
                let reason = lang.read_fault(fault);
                self.paste_error = Some(tr!(lang, "import-failed", reason = reason));
            } else if let GridEdit::ToggleRow(row) = event.edit {
                target.toggle_run(cx, row);
            } else {
                target.edit(cx, lang.t("grid-edit"), event.gesture, |experiment| {
                    apply_to_table(event.edit, &mut experiment.table);
                });
            }
        }
    }

    fn row_buttons(&mut self, ui: &mut Ui, cx: &mut Cx, target: Target) {
        let table = &target.experiment.table;
        let selection = self.grid.selection(table);
        let first_row = selection.rows.start;

        let can_add = !selection.columns.is_empty() && table.rows() < MOST_ROWS;
        let add = ToolButton::new(cx.lang, "grid-add-row");
        if add.clicked(ui, can_add) {
            target.edit(cx, add.hint, None, move |experiment| {
                experiment.splice_rows(first_row..first_row, 1);
            });
        }

        let remove = ToolButton::new(cx.lang, "grid-remove-rows");
        if remove.clicked(ui, !selection.rows.is_empty()) {
            self.grid.go_to(first_row, selection.columns.start);
            target.edit(cx, remove.hint, None, move |experiment| {
                experiment.splice_rows(selection.rows, 0);
            });
        }
    }

    fn column_buttons(&mut self, ui: &mut Ui, cx: &mut Cx, target: Target) {
        let table = &target.experiment.table;
        let column_count = table.columns.len();
        let selected = self.grid.selection(table).columns;
        let has_selection = !selected.is_empty();

        let add = ToolButton::new(cx.lang, "grid-add-column");
        if add.clicked(ui, column_count < MOST_COLUMNS) {
            self.grid.go_to(0, column_count);
            let name = tr!(cx.lang, "grid-column-numbered", number = column_count + 1);
            target.edit(cx, add.hint, None, move |experiment| {
                experiment.table.add_column(&name);
            });
        }

        let remove = ToolButton::new(cx.lang, "grid-remove-column");
        if remove.clicked(ui, has_selection) {
            target.edit(cx, remove.hint, None, move |experiment| {
                // Going from the right keeps the indices of the rest valid.
                for column in selected.rev() {
                    experiment.remove_column(column);
                }
            });
        }

        if ToolButton::new(cx.lang, "grid-rename").clicked(ui, has_selection) {
            self.grid.rename_column(ui, table);
        }
    }
}

/// A button of the toolbar.
struct ToolButton {
    name: &'static str,
    /// It also names the button's edit in the undo history.
    hint: &'static str,
}

impl ToolButton {
    fn new(lang: Lang, key: &str) -> Self {
        Self {
            name: lang.t(key),
            hint: lang.t(&format!("{key}-hint")),
        }
    }

    /// Shows the button, and returns whether it was clicked.
    fn clicked(&self, ui: &mut Ui, enabled: bool) -> bool {
        let button = ui.add_enabled(enabled, Button::new(self.name));
        button.on_hover_text(self.hint).clicked()
    }
}

fn export_button(ui: &mut Ui, lang: Lang, table: &Table) {
    if ui.button(lang.t("grid-export")).clicked() {
        let table = table.clone();
        let decimal_comma = lang == Lang::RU;
        Export::ask(
            ui.ctx(),
            "grid-export",
            "runs",
            &["xlsx", "csv"],
            move |path| table.contents(path, decimal_comma),
        );
    }
}

/// Marks the runs that are switched off, the outliers, and the runs that lack a value.
fn row_state(cx: &Cx, experiment: &Experiment, outcome: Option<&Outcome>, row: usize) -> RowState {
    if experiment.excluded.contains(&row) {
        return RowState::SwitchedOff;
    }
    let Some(outcome) = outcome else {
        return RowState::Plain;
    };
    if let Ok(fitted) = &outcome.fitted
        && fitted.outliers.binary_search(&row).is_ok()
    {
        return RowState::Flagged(cx.palette.danger);
    }
    // In a fresh run sheet every run lacks its response, and that is no fault.
    let has_complete_runs = outcome.data.runs() > 0;
    if has_complete_runs && outcome.skipped.binary_search(&row).is_ok() {
        return RowState::Flagged(cx.palette.caution);
    }
    RowState::Plain
}

fn apply_to_table(edit: GridEdit, table: &mut Table) {
    match edit {
        GridEdit::Overwrite { row, column, block } => table.overwrite([row, column], &block),
        GridEdit::Clear(selection) => {
            for column in &mut table.columns[selection.columns] {
                for row in selection.rows.clone() {
                    column.set(row, Cell::Empty);
                }
            }
        }
        GridEdit::Rename { column, name } => {
            // The editor held the whole header, so any unit is now part of the name.
            table.columns[column].name = name;
            table.columns[column].unit = String::new();
        }
        GridEdit::Restore(before) => *table = before,
        // These change no cell, and `DataView::show` deals with them.
        GridEdit::ToggleRow(_) | GridEdit::Refused(_) => {}
    }
}
