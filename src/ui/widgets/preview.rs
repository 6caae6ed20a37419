//! The preview of a table that is being imported: how it was read, and the means to correct that.

use std::path::PathBuf;
use std::sync::Arc;

use egui::{ComboBox, DragValue, Ui, vec2};
use encoding_rs::{Encoding, IBM866, UTF_8, UTF_16LE, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use strum::VariantArray;

use crate::plan::Severity;
use crate::table::{Column, Decimal, Import, Options, ReadFault, Separator, Source};
use crate::text::{Lang, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, GridData, GridView, Job, RowState};

/// The encodings that the user can choose from.
static ENCODINGS: [&Encoding; 6] = [
    UTF_8,
    UTF_16LE,
    WINDOWS_1251,
    WINDOWS_1252,
    WINDOWS_1250,
    IBM866,
];

const MIN_HEIGHT: f32 = 160.0;
const MAX_HEIGHT: f32 = 520.0;
const LIST_WIDTH: f32 = 160.0;

const MAX_SHOWN_NOTICES: usize = 4;
const MAX_HEADER_ROW: usize = 1000;

/// How many rows are looked at to tell whether a column holds numbers.
const SAMPLE_ROWS: usize = 20;

/// Gets the bytes of the table. It is called on a background thread, each time that the options change.
type LoadSource = Arc<dyn Fn() -> Result<Source, ReadFault> + Send + Sync>;

/// Reads a table in the background and shows it, under lists that correct the reader's guesses.
pub struct TablePreview {
    /// The name of the file, or of the paste.
    pub name: String,
    load: LoadSource,
    /// The user's corrections.
    options: Options,
    /// The options that the job, or else the result, is for.
    requested_options: Option<Options>,
    job: Option<Job<Result<Import, ReadFault>>>,
    result: Result<Import, ReadFault>,
    /// The options of the last reading that worked. They outlast a failure, so that a wrong choice can be taken back.
    options_used: Options,
    /// The sheets of the last reading that worked.
    sheets: Vec<String>,
    grid: GridView,
}

impl TablePreview {
    /// The extensions of the files that can be read as tables.
    pub const ENDINGS: &[&str] = &[
        "csv", "tsv", "tab", "txt", "dat", "prn", "xlsx", "xlsm", "xls", "ods", "lvm",
    ];

    pub fn new(name: String, load: LoadSource) -> Self {
        Self {
            name,
            load,
            options: Options::default(),
            requested_options: None,
            job: None,
            result: Err(ReadFault::Empty),
            options_used: Options::default(),
            sheets: Vec::new(),
            grid: GridView::default(),
        }
    }

    pub fn of_file(path: PathBuf) -> Self {
        let stem = path.file_stem().unwrap_or_default();
        let name = stem.to_string_lossy().into_owned();
        Self::new(name, Arc::new(move || Source::open(&path)))
    }

    /// Returns the table, unless it is still being read or could not be read.
    pub fn import(&self) -> Option<&Import> {
        if self.job.is_some() {
            return None;
        }
        self.result.as_ref().ok()
    }

    /// Shows the preview, and returns whether the user stopped the reading.
    ///
    /// It leaves `reserved_height` of the window for the rest of its dialog.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, reserved_height: f32) -> bool {
        ui.horizontal_top(|ui| {
            ui.spacing_mut().item_spacing = vec2(14.0, 2.0);
            self.option_fields(ui, cx.lang);
        });
        self.keep_result_current(ui.ctx());

        let window_height = ui.ctx().content_rect().height();
        let height = (window_height - reserved_height).clamp(MIN_HEIGHT, MAX_HEIGHT);
        let mut is_stopped = false;
        ui.allocate_ui(vec2(ui.available_width(), height), |ui| {
            ui.set_min_height(height);
            ui.spacing_mut().item_spacing.y = 4.0;
            match &self.job {
                Some(job) => is_stopped = job.progress(ui, cx, cx.lang.t("import-reading")),
                None => self.show_result(ui, cx),
            }
        });
        is_stopped
    }

    /// Starts a reading if the options have changed, and takes the result of one that has finished.
    fn keep_result_current(&mut self, ctx: &egui::Context) {
        if self.requested_options.as_ref() != Some(&self.options) {
            let load = self.load.clone();
            let options = self.options.clone();
            self.requested_options = Some(options.clone());
            self.job = Some(Job::start(ctx, move |_| load()?.read(&options)));
        }

        if let Some(result) = self.job.as_ref().and_then(Job::finished) {
            if let Ok(import) = &result {
                self.options_used = import.options_used.clone();
                self.sheets = import.sheets.clone();
            }
            self.result = result;
            self.job = None;
            ctx.request_repaint();
        }
    }

    fn show_result(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let lang = cx.lang;
        let import = match &self.result {
            Ok(import) => import,
            Err(fault) => {
                let message = tr!(lang, "import-failed", reason = lang.read_fault(fault));
                widgets::notice(ui, cx, Severity::Danger, &message);
                return;
            }
        };
        let table = &import.table;

        let columns = table.columns.len();
        let size = tr!(lang, "import-size", rows = table.rows(), columns = columns);
        ui.label(format!("{}. {size}", self.name));
        for notice in import.notices.iter().take(MAX_SHOWN_NOTICES) {
            widgets::notice(ui, cx, Severity::Caution, &lang.notice(notice, table));
        }

        // Text among numbers is marked, since it would stop a fit.
        let border = cx.palette.border;
        let role = |column: usize| {
            Some(widgets::ColumnRole {
                name: "",
                colour: border,
                needs_numbers: is_mostly_numbers(&table.columns[column]),
            })
        };
        let sheet = GridData {
            table,
            editable: false,
            row_number: &|row| import.row_numbers[row],
            row_state: &|_| RowState::Plain,
            role: &role,
        };
        widgets::figure_frame(cx)
            .inner_margin(0)
            .show(ui, |ui| self.grid.show(ui, cx, &sheet));
    }

    fn option_fields(&mut self, ui: &mut Ui, lang: Lang) {
        let is_workbook = !self.sheets.is_empty();
        if is_workbook {
            let sheet = OptionList {
                label_key: "import-sheet",
                values: &self.sheets,
                detected: self.options_used.sheet.as_ref(),
                name: &String::clone,
            };
            sheet.show(ui, lang, &mut self.options.sheet);
        } else {
            self.text_file_fields(ui, lang);
        }

        // No mark is shown as detected, because each column may have its own.
        let decimal = OptionList {
            label_key: "import-decimal",
            values: Decimal::VARIANTS,
            detected: None,
            name: &|mark| lang.of("decimal", mark.id()).to_owned(),
        };
        decimal.show(ui, lang, &mut self.options.decimal);

        ui.vertical(|ui| self.header_row_field(ui, lang));
    }

    fn text_file_fields(&mut self, ui: &mut Ui, lang: Lang) {
        let encoding = OptionList {
            label_key: "import-encoding",
            values: &ENCODINGS,
            detected: self.options_used.encoding.as_ref(),
            name: &|encoding| encoding.name().to_owned(),
        };
        encoding.show(ui, lang, &mut self.options.encoding);

        let separator = OptionList {
            label_key: "import-separator",
            values: Separator::VARIANTS,
            detected: self.options_used.separator.as_ref(),
            name: &|separator| lang.of("separator", separator.id()).to_owned(),
        };
        separator.show(ui, lang, &mut self.options.separator);
    }

    fn header_row_field(&mut self, ui: &mut Ui, lang: Lang) {
        let label = ui.weak(lang.t("import-header"));
        let chosen = self.options.header_row;
        let mut row = chosen.or(self.options_used.header_row).unwrap_or(0);

        let field = DragValue::new(&mut row)
            .range(0..=MAX_HEADER_ROW)
            .speed(0.05);
        let response = ui
            .add(field)
            .labelled_by(label.id)
            .on_hover_text(lang.t("import-header-hint"));
        if response.changed() {
            self.options.header_row = Some(row);
        }
    }
}

fn is_mostly_numbers(column: &Column) -> bool {
    let sample = column.cells().take(SAMPLE_ROWS);
    let numbers = sample.filter(|cell| cell.is_number()).count();
    2 * numbers > column.len().min(SAMPLE_ROWS)
}

/// A drop-down list for one of the reader's options. It shows what was detected until the user chooses otherwise.
struct OptionList<'a, T> {
    label_key: &'a str,
    values: &'a [T],
    detected: Option<&'a T>,
    name: &'a dyn Fn(&T) -> String,
}

impl<T: Clone + PartialEq> OptionList<'_, T> {
    fn show(&self, ui: &mut Ui, lang: Lang, chosen: &mut Option<T>) {
        let automatic = lang.t("import-automatic");
        let shown = match chosen.as_ref().or(self.detected) {
            Some(value) => (self.name)(value),
            None => automatic.to_owned(),
        };

        ui.vertical(|ui| {
            let label = ui.weak(lang.t(self.label_key));
            let list = ComboBox::from_id_salt(self.label_key)
                .width(LIST_WIDTH)
                .selected_text(shown)
                .show_ui(ui, |ui| {
                    ui.selectable_value(chosen, None, automatic);
                    for value in self.values {
                        ui.selectable_value(chosen, Some(value.clone()), (self.name)(value));
                    }
                });
            list.response.labelled_by(label.id);
        });
    }
}
