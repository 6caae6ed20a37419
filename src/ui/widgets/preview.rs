//! The preview of a table: what was understood, and the means to correct it.

use std::path::PathBuf;
use std::sync::Arc;

use egui::{ComboBox, DragValue, Ui, vec2};

use crate::plan::Severity;
use crate::table::{Decimal, Import, Options, ReadFault, Separator, Source};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, GridView, Job, RowState, Sheet};

type Load = Arc<dyn Fn() -> Result<Source, ReadFault> + Send + Sync>;

pub struct TablePreview {
    pub name: String,
    load: Load,
    options: Options,
    /// The options that the job, or else the result, is for.
    asked: Option<Options>,
    job: Option<Job<Result<Import, ReadFault>>>,
    result: Result<Import, ReadFault>,
    /// Of the last reading that worked, so that a wrong choice can be taken back.
    understood: (Options, Vec<String>),
    grid: GridView,
}

impl TablePreview {
    pub const ENDINGS: &[&str] = &[
        "csv", "tsv", "tab", "txt", "dat", "prn", "xlsx", "xlsm", "xls", "ods", "lvm",
    ];

    pub fn new(name: String, load: Load) -> Self {
        let (options, understood, grid) = Default::default();
        Self {
            name,
            load,
            options,
            asked: None,
            job: None,
            result: Err(ReadFault::Empty),
            understood,
            grid,
        }
    }

    pub fn of_file(path: PathBuf) -> Self {
        Self::new(
            path.file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned(),
            Arc::new(move || Source::open(&path)),
        )
    }

    pub fn import(&self) -> Option<&Import> {
        self.result.as_ref().ok().filter(|_| self.job.is_none())
    }

    /// Leaves `reserved` of the window's height for the rest of its dialog. Says whether the user stopped the reading.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, reserved: f32) -> bool {
        let lang = cx.lang;
        ui.horizontal_top(|ui| {
            ui.spacing_mut().item_spacing = vec2(14.0, 2.0);
            self.corrections(ui, lang);
        });
        if self.asked.as_ref() != Some(&self.options) {
            let (load, options) = (self.load.clone(), self.options.clone());
            (self.asked, self.job) = (
                Some(options.clone()),
                Some(Job::start(ui.ctx(), move |_| load()?.read(&options))),
            );
        }
        if let Some(result) = self.job.as_ref().and_then(Job::finished) {
            result.iter().for_each(|import| {
                self.understood = (import.understood.clone(), import.sheets.clone())
            });
            (self.result, self.job) = (result, None);
            ui.ctx().request_repaint();
        }
        let (height, mut stopped) = (
            (ui.ctx().content_rect().height() - reserved).clamp(160.0, 520.0),
            false,
        );
        ui.allocate_ui(vec2(ui.available_width(), height), |ui| {
            ui.set_min_height(height);
            ui.spacing_mut().item_spacing.y = 4.0;
            match (&self.job, &self.result) {
                (Some(job), _) => stopped = job.progress(ui, cx, lang.t("import-reading")),
                (None, Err(fault)) => widgets::notice(
                    ui,
                    cx,
                    Severity::Danger,
                    &tr!(lang, "import-failed", reason = lang.read_fault(fault)),
                ),
                (
                    None,
                    Ok(Import {
                        table,
                        row_numbers,
                        notices,
                        ..
                    }),
                ) => {
                    ui.label(format!(
                        "{}. {}",
                        self.name,
                        tr!(
                            lang,
                            "import-size",
                            rows = table.rows(),
                            columns = table.columns.len()
                        )
                    ));
                    notices.iter().take(4).for_each(|notice| {
                        widgets::notice(ui, cx, Severity::Caution, &lang.notice(notice, table))
                    });
                    // Text among numbers is marked, since it would stop a fit.
                    let role = |column: usize| {
                        let numbers = table.columns[column]
                            .cells()
                            .take(20)
                            .filter(|cell| cell.number().is_some())
                            .count();
                        Some(("", cx.palette.border, 2 * numbers > table.rows().min(20)))
                    };
                    let sheet = Sheet {
                        table,
                        editable: false,
                        row_number: &|row| row_numbers[row],
                        row_state: &|_| RowState::Plain,
                        role: &role,
                    };
                    widgets::figure_frame(cx)
                        .inner_margin(0)
                        .show(ui, |ui| self.grid.show(ui, cx, &sheet));
                }
            }
        });
        stopped
    }

    fn corrections(&mut self, ui: &mut Ui, lang: Lang) {
        let ((understood, sheets), options) = (&self.understood, &mut self.options);
        if sheets.is_empty() {
            use encoding_rs::{IBM866, UTF_8, UTF_16LE, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
            let encodings = [
                UTF_8,
                UTF_16LE,
                WINDOWS_1251,
                WINDOWS_1252,
                WINDOWS_1250,
                IBM866,
            ];
            choice(
                ui,
                lang,
                "import-encoding",
                &mut options.encoding,
                understood.encoding,
                encodings,
                |it| it.name().to_owned(),
            );
            let name = |it: &Separator| lang.of("separator", it.id()).to_owned();
            choice(
                ui,
                lang,
                "import-separator",
                &mut options.separator,
                understood.separator,
                Separator::ALL,
                name,
            );
        } else {
            choice(
                ui,
                lang,
                "import-sheet",
                &mut options.sheet,
                understood.sheet.clone(),
                sheets.iter().cloned(),
                String::clone,
            );
        }
        choice(
            ui,
            lang,
            "import-decimal",
            &mut options.decimal,
            None,
            Decimal::ALL,
            |it| lang.of("decimal", it.id()).to_owned(),
        );
        ui.vertical(|ui| {
            let (label, mut row) = (
                ui.weak(lang.t("import-header")),
                options.header_row.or(understood.header_row).unwrap_or(0),
            );
            let field = ui
                .add(DragValue::new(&mut row).range(0..=1000).speed(0.05))
                .labelled_by(label.id);
            if field.on_hover_text(lang.t("import-header-hint")).changed() {
                options.header_row = Some(row);
            }
        });
    }
}

/// Shows what was found until the user chooses otherwise.
fn choice<T: PartialEq>(
    ui: &mut Ui,
    lang: Lang,
    key: &str,
    chosen: &mut Option<T>,
    found: Option<T>,
    all: impl IntoIterator<Item = T>,
    name: impl Fn(&T) -> String,
) {
    ui.vertical(|ui| {
        let (label, automatic) = (ui.weak(lang.t(key)), lang.t("import-automatic"));
        let current = chosen
            .as_ref()
            .or(found.as_ref())
            .map_or(automatic.to_owned(), &name);
        let list = ComboBox::from_id_salt(key)
            .width(160.0)
            .selected_text(current)
            .show_ui(ui, |ui| {
                ui.selectable_value(chosen, None, automatic);
                for option in all {
                    let name = name(&option);
                    ui.selectable_value(chosen, Some(option), name);
                }
            });
        list.response.labelled_by(label.id);
    });
}
