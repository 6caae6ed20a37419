//! Calibration points from a table.

use egui::{Context, Ui};

use super::fields;
use crate::daq::MOST_POINTS;
use crate::plan::Severity;
use crate::table::Import;
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, Picker, TablePreview};

pub enum PointImport {
    Choosing(Picker),
    /// With the columns of the temperature and of the EMF, once the user has chosen them.
    Previewing(Box<TablePreview>, Option<[usize; 2]>),
}

impl PointImport {
    pub fn new(ctx: &Context, cx: &Cx) -> Self {
        Self::Choosing(Picker::to_open(
            ctx,
            cx,
            "import-title",
            TablePreview::ENDINGS,
        ))
    }

    /// When it has ended, gives the points as °C and mV; none if it was cancelled. There is `room` for so many.
    pub fn show(&mut self, ctx: &Context, cx: &mut Cx, room: usize) -> Option<Vec<[f64; 2]>> {
        match self {
            Self::Choosing(picker) => match picker.show(ctx, cx) {
                Answer::Chosen(path) => {
                    *self = Self::Previewing(Box::new(TablePreview::of_file(path)), None)
                }
                Answer::Cancelled => return Some(Vec::new()),
                Answer::Pending => {}
            },
            Self::Previewing(preview, columns) => {
                let (points, dismissed) =
                    widgets::dialog(ctx, "points", cx.lang.t("import-title"), 860.0, |ui| {
                        let stopped = preview.show(ui, cx, 330.0);
                        let points = preview
                            .import()
                            .and_then(|import| choose(ui, cx, import, columns, room));
                        let choice = widgets::buttons_if(
                            ui,
                            [cx.lang.t("import-accept"), cx.lang.t("cancel")],
                            points.is_some(),
                        );
                        if choice == Some(0) {
                            points
                        } else {
                            (stopped || choice.is_some()).then(Vec::new)
                        }
                    });
                return points.or(dismissed.then(Vec::new));
            }
        }
        None
    }
}

fn choose(
    ui: &mut Ui,
    cx: &Cx,
    import: &Import,
    chosen: &mut Option<[usize; 2]>,
    room: usize,
) -> Option<Vec<[f64; 2]>> {
    let (table, count) = (&import.table, import.table.columns.len());
    let before = chosen
        .filter(|columns| columns.iter().all(|column| *column < count))
        .unwrap_or_else(|| table.calibration_columns());
    let mut columns = before;
    widgets::two_forms(ui, |ui, side| {
        let name = cx.lang.t(["thermo-temperature", "thermo-emf"][side]);
        fields::choice(ui, name, &mut columns[side], 0..count, |column| {
            table.title(column).to_string()
        });
    });
    if columns != before {
        *chosen = Some(columns);
    }
    let points = read(import, columns, room, cx.lang);
    match &points {
        Ok(points) => widgets::small_print(
            ui,
            tr!(
                cx.lang,
                "points-found",
                count = points.len(),
                rows = table.rows()
            ),
        ),
        Err(reason) => widgets::notice(ui, cx, Severity::Caution, reason),
    }
    points.ok()
}

fn read(
    import: &Import,
    [celsius, emf]: [usize; 2],
    room: usize,
    lang: Lang,
) -> Result<Vec<[f64; 2]>, String> {
    let table = &import.table;
    if celsius == emf {
        return Err(lang.t("points-same-column").to_owned());
    }
    if table.rows() > room {
        return Err(tr!(lang, "points-most", most = MOST_POINTS));
    }
    let found = table.calibration_points(celsius, emf);
    let found =
        found.map_err(|error| lang.cell_error(&error, table, import.row_numbers[error.row]))?;
    match found.implausible() {
        Some(row) => Err(tr!(
            lang,
            "points-implausible",
            row = import.row_numbers[row]
        )),
        None => Ok(found.points),
    }
}
