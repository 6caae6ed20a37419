//! The Replay tab: a recorded trace, and what the controller would have asked for during it.

use egui::{CentralPanel, Context, Ui};

use crate::adaptive::{ReplaySummary, Trace, Tuning};
use crate::figure::Charts;
use crate::plan::Severity;
use crate::table::{BadTime, Table, TraceColumns};
use crate::text::tr;
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, ChartView, Picker, TablePreview, fields};
use crate::units::{Span, number};

/// A longer trace is thinned to this many points for drawing.
const MAX_DRAWN_POINTS: usize = 1500;

/// The time between the rows of a table with no column of time, until the user gives it, s.
const DEFAULT_PERIOD: f64 = 0.1;

const DIALOG_WIDTH: f32 = 860.0;

/// The part of the window's height that the preview leaves for the rest of its dialog.
const DIALOG_RESERVED_HEIGHT: f32 = 260.0;

/// The indices of the dialog's buttons.
const ACCEPT: usize = 0;
const CANCEL: usize = 1;

/// The state of the Replay tab.
#[derive(Default)]
pub struct ReplayView {
    picker: Option<Picker>,
    preview: Option<TablePreview>,
    recording: Option<Recording>,
    charts: [ChartView; 2],
}

impl ReplayView {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx) {
        self.file_picker(ui.ctx(), cx);
        self.import_dialog(ui.ctx(), cx);

        super::settings_panel(ui, |ui| {
            ui.add_space(4.0);
            if ui.button(cx.lang.t("replay-open")).clicked() {
                let picker = Picker::to_open(ui.ctx(), cx, "replay-open", TablePreview::ENDINGS);
                self.picker = Some(picker);
            }
            if let Some(recording) = &mut self.recording {
                recording.show_settings(ui, cx);
            }
        });

        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| self.results(ui, cx));
    }

    fn results(&mut self, ui: &mut Ui, cx: &Cx) {
        let lang = cx.lang;
        let Some(recording) = &self.recording else {
            ui.centered_and_justified(|ui| ui.weak(lang.t("replay-empty")));
            return;
        };
        let replay = match &recording.replay {
            Ok(replay) => replay,
            Err(BadTime { row }) => {
                let message = tr!(lang, "replay-bad-time", number = row + 1);
                widgets::notice(ui, cx, Severity::Danger, &message);
                return;
            }
        };

        widgets::notice(ui, cx, Severity::Caution, lang.t("replay-open-loop"));
        if replay.is_sign_reversed {
            widgets::small_print(ui, lang.t("replay-reversed"));
        }

        let charts = Charts {
            lang,
            palette: cx.palette,
        };
        let advice = replay.summary.advice.iter().copied();
        let charts = charts.advice(advice, recording.settings.tuning.target);
        super::stacked_charts(ui, cx, &mut self.charts, &charts);
    }

    fn file_picker(&mut self, ctx: &Context, cx: &mut Cx) {
        let Some(picker) = &mut self.picker else {
            return;
        };
        match picker.show(ctx, cx) {
            Answer::Pending => {}
            Answer::Cancelled => self.picker = None,
            Answer::Chosen(path) => {
                self.picker = None;
                self.preview = Some(TablePreview::of_file(path));
            }
        }
    }

    fn import_dialog(&mut self, ctx: &Context, cx: &mut Cx) {
        let Some(preview) = &mut self.preview else {
            return;
        };
        let lang = cx.lang;
        let title = lang.t("replay-open");
        let (clicked, is_dismissed) = widgets::dialog(ctx, "trace", title, DIALOG_WIDTH, |ui| {
            let is_stopped = preview.show(ui, cx, DIALOG_RESERVED_HEIGHT);
            let buttons = [lang.t("import-accept"), lang.t("cancel")];
            match widgets::buttons_if(ui, buttons, preview.import().is_some()) {
                None if is_stopped => Some(CANCEL),
                clicked => clicked,
            }
        });

        if clicked == Some(ACCEPT)
            && let Some(import) = preview.import()
            && !import.table.columns.is_empty()
        {
            self.recording = Some(Recording::new(preview.name.clone(), import.table.clone()));
        }
        if clicked.is_some() || is_dismissed {
            self.preview = None;
        }
    }
}

/// How a table is read as a trace, and how the controller is tuned for it.
#[derive(Clone, Copy, PartialEq)]
struct ReplaySettings {
    columns: TraceColumns,
    /// The time between rows if there is no column of time, s.
    period: f64,
    tuning: Tuning,
}

/// A trace in which cutting is a positive load.
struct PositiveTrace {
    trace: Trace,
    /// Whether the sign of the recorded loads had to be reversed for that.
    is_sign_reversed: bool,
}

/// The result of replaying a recording.
struct Replay {
    summary: ReplaySummary,
    is_sign_reversed: bool,
}

impl ReplaySettings {
    fn read_trace(&self, table: &Table) -> Result<PositiveTrace, BadTime> {
        let mut trace = table.trace(self.columns, self.period)?;
        let is_sign_reversed = trace.is_reversed();
        if is_sign_reversed {
            trace.reverse_sign();
        }
        Ok(PositiveTrace {
            trace,
            is_sign_reversed,
        })
    }

    /// Takes the target and the idle load from the table, if it gives them.
    fn teach_in(&mut self, table: &Table) {
        if let Ok(positive) = self.read_trace(table)
            && let Some(taught) = positive.trace.teach_in()
        {
            self.tuning.target = number::round(taught.target, 3);
            self.tuning.idle = number::round(taught.idle, 3);
        }
    }

    fn replay(&self, table: &Table) -> Result<Replay, BadTime> {
        let positive = self.read_trace(table)?;
        Ok(Replay {
            summary: positive.trace.summary(self.tuning, MAX_DRAWN_POINTS),
            is_sign_reversed: positive.is_sign_reversed,
        })
    }
}

/// An imported table with its replay, which is kept until the settings change.
struct Recording {
    name: String,
    table: Table,
    settings: ReplaySettings,
    replay: Result<Replay, BadTime>,
}

impl Recording {
    fn new(name: String, table: Table) -> Self {
        let mut settings = ReplaySettings {
            columns: table.trace_columns(),
            period: DEFAULT_PERIOD,
            tuning: Tuning::new(1.0, 0.0),
        };
        settings.teach_in(&table);
        let replay = settings.replay(&table);

        Self {
            name,
            table,
            settings,
            replay,
        }
    }

    fn show_settings(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let before = self.settings;
        widgets::small_print(ui, &self.name);
        self.column_fields(ui, cx);

        widgets::section(ui, cx.lang.t("plan-control"));
        super::tuning_fields(ui, cx, &mut self.settings.tuning);
        let is_teach_clicked = ui.button(cx.lang.t("replay-teach")).clicked();
        if is_teach_clicked || self.settings.columns != before.columns {
            self.settings.teach_in(&self.table);
        }

        if self.settings != before {
            self.replay = self.settings.replay(&self.table);
        }
        if let Ok(replay) = &self.replay {
            time_in_states(ui, cx, &replay.summary);
        }
    }

    fn column_fields(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let lang = cx.lang;
        let table = &self.table;
        let TraceColumns { load, time } = &mut self.settings.columns;
        let all_columns = 0..table.columns.len();

        let load_name = |column: usize| table.title(column);
        fields::choice(
            ui,
            lang.t("adaptive-load"),
            load,
            all_columns.clone(),
            load_name,
        );

        let time_options = std::iter::once(None).chain(all_columns.map(Some));
        let time_name = |column: Option<usize>| match column {
            Some(column) => table.title(column),
            None => lang.t("replay-even").to_owned(),
        };
        fields::choice(ui, lang.t("daq-time"), time, time_options, time_name);

        if time.is_none() {
            let period = &mut self.settings.period;
            fields::number(ui, cx, "replay-period", "s", period, Span::new(1e-6, 60.0));
        }
    }
}

fn time_in_states(ui: &mut Ui, cx: &Cx, summary: &ReplaySummary) {
    let lang = cx.lang;
    widgets::section(ui, lang.t("replay-states"));
    for total in &summary.states {
        let amount = lang.amount(total.seconds, "s");
        let line = widgets::Reading {
            name: lang.of("state", total.state.id()),
            amount: &amount,
            colour: cx.palette.text,
            strong: false,
        };
        line.show_plain(ui, cx);
    }
}
