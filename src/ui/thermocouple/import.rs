//! Importing calibration points from a table.

use egui::{Context, Ui};

use super::points::NewPoint;
use crate::daq::MOST_POINTS;
use crate::plan::Severity;
use crate::table::{CalibrationColumns, Import, Table};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Picker, TablePreview, fields};

const DIALOG_WIDTH: f32 = 860.0;
const PREVIEW_HEIGHT: f32 = 330.0;

/// The two dialogs of an import: choosing a file, and then its columns.
pub enum PointImport {
    ChoosingFile(Picker),
    Previewing {
        preview: Box<TablePreview>,
        /// The user's choice. Until there is one, the columns are guessed from the headers.
        chosen: Option<CalibrationColumns>,
    },
}

/// Where an import stands after a frame.
pub enum ImportOutcome {
    Pending,
    Cancelled,
    Accepted(Vec<NewPoint>),
}

impl PointImport {
    pub fn new(ctx: &Context, cx: &Cx) -> Self {
        let picker = Picker::to_open(ctx, cx, "import-title", TablePreview::ENDINGS);
        Self::ChoosingFile(picker)
    }

    /// Shows the present dialog. The run has `room` for so many more points.
    pub fn show(&mut self, ctx: &Context, cx: &mut Cx, room: usize) -> ImportOutcome {
        match self {
            Self::ChoosingFile(picker) => match picker.show(ctx, cx) {
                Answer::Pending => ImportOutcome::Pending,
                Answer::Cancelled => ImportOutcome::Cancelled,
                Answer::Chosen(path) => {
                    *self = Self::Previewing {
                        preview: Box::new(TablePreview::of_file(path)),
                        chosen: None,
                    };
                    ImportOutcome::Pending
                }
            },
            Self::Previewing { preview, chosen } => {
                let title = cx.lang.t("import-title");
                let (outcome, dismissed) =
                    widgets::dialog(ctx, "points", title, DIALOG_WIDTH, |ui| {
                        preview_dialog(ui, cx, preview, chosen, room)
                    });
                if dismissed && matches!(outcome, ImportOutcome::Pending) {
                    return ImportOutcome::Cancelled;
                }
                outcome
            }
        }
    }
}

fn preview_dialog(
    ui: &mut Ui,
    cx: &mut Cx,
    preview: &mut TablePreview,
    chosen: &mut Option<CalibrationColumns>,
    room: usize,
) -> ImportOutcome {
    const IMPORT_BUTTON: usize = 0;

    let lang = cx.lang;
    let reading_was_stopped = preview.show(ui, cx, PREVIEW_HEIGHT);

    let mut points = None;
    if let Some(import) = preview.import() {
        let columns = choose_columns(ui, lang, &import.table, chosen);
        match read_points(import, columns, room, lang) {
            Ok(found) => {
                let rows = import.table.rows();
                let text = tr!(lang, "points-found", count = found.len(), rows = rows);
                widgets::small_print(ui, text);
                points = Some(found);
            }
            Err(reason) => widgets::notice(ui, cx, Severity::Caution, &reason),
        }
    }

    let names = [lang.t("import-accept"), lang.t("cancel")];
    let clicked = widgets::buttons_if(ui, names, points.is_some());
    if clicked == Some(IMPORT_BUTTON)
        && let Some(points) = points
    {
        ImportOutcome::Accepted(points)
    } else if clicked.is_some() || reading_was_stopped {
        ImportOutcome::Cancelled
    } else {
        ImportOutcome::Pending
    }
}

/// Shows a list for each column, and gives the columns in use.
fn choose_columns(
    ui: &mut Ui,
    lang: Lang,
    table: &Table,
    chosen: &mut Option<CalibrationColumns>,
) -> CalibrationColumns {
    // The table may have lost columns since the choice, if it is now read in another way.
    let count = table.columns.len();
    let before = match *chosen {
        Some(columns) if columns.temperature < count && columns.emf < count => columns,
        _ => table.calibration_columns(),
    };

    let mut columns = before;
    let title = |column| table.title(column).to_string();
    widgets::two_forms(ui, |ui, side| {
        if side == widgets::Side::First {
            let label = lang.t("thermo-temperature");
            fields::choice(ui, label, &mut columns.temperature, 0..count, title);
        } else {
            fields::choice(ui, lang.t("thermo-emf"), &mut columns.emf, 0..count, title);
        }
    });

    if columns != before {
        *chosen = Some(columns);
    }
    columns
}

/// Gives the table's points, or in words why it cannot be imported.
fn read_points(
    import: &Import,
    columns: CalibrationColumns,
    room: usize,
    lang: Lang,
) -> Result<Vec<NewPoint>, String> {
    let table = &import.table;
    if columns.temperature == columns.emf {
        return Err(lang.t("points-same-column").to_owned());
    }
    if table.rows() > room {
        return Err(tr!(lang, "points-most", most = MOST_POINTS));
    }

    let found = table
        .calibration_points(columns.temperature, columns.emf)
        .map_err(|error| lang.cell_error(&error, table, import.row_numbers[error.row]))?;
    if let Some(row) = found.implausible() {
        let row_number = import.row_numbers[row];
        return Err(tr!(lang, "points-implausible", row = row_number));
    }

    let to_point = |[celsius, emf]: [f64; 2]| NewPoint { celsius, emf };
    Ok(found.points.into_iter().map(to_point).collect())
}
