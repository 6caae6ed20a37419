//! A recorded trace, and what the controller would have asked for.

use egui::{CentralPanel, Context, Ui};

use crate::adaptive::{State, Trace, Tuning};
use crate::figure::calibration::Charts;
use crate::plan::Severity;
use crate::table::{Column, Table};
use crate::text::tr;
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, ChartView, Picker, Request, TablePreview, fields};
use crate::units::number;

const MOST_DRAWN: usize = 1500;

/// Parts of a header that mark the load, the likeliest first.
const LOAD_NAMES: [&str; 9] = ["load", "нагруз", "s1_currentfeedback", "fz", "pz", "fc", "spindle", "power", "force"];

#[derive(Clone, Copy, PartialEq)]
struct Choice {
    load: usize,
    /// A column of seconds. With none, the rows are a `period` apart.
    time: Option<usize>,
    period: f64,
    tuning: Tuning,
}

struct Replayed {
    /// Seconds, the load and the factor, thinned.
    rows: Vec<[f64; 3]>,
    /// The seconds spent in each state that occurred.
    states: Vec<(State, f64)>,
    is_reversed: bool,
}

struct Loaded {
    name: String,
    table: Table,
    choice: Choice,
    replayed: Option<Result<Replayed, usize>>,
}

#[derive(Default)]
pub struct ReplayView {
    picker: Option<Picker>,
    preview: Option<TablePreview>,
    loaded: Option<Loaded>,
    charts: [ChartView; 2],
}

impl Loaded {
    fn new(name: String, table: Table) -> Self {
        let named = |part: &str| table.columns.iter().position(|column| column.name.to_lowercase().contains(part));
        let has_numbers = |column: &Column| column.cells().take(50).any(|cell| cell.number().is_some());
        let load = LOAD_NAMES.into_iter().find_map(named).or(table.columns.iter().rposition(has_numbers)).unwrap_or(0);
        let time = ["time", "врем", "x_value"]
            .into_iter()
            .find_map(named)
            .or(table.find("t").ok())
            .filter(|time| *time != load);
        let mut loaded = Self {
            name,
            table,
            choice: Choice { load, time, period: 0.1, tuning: Tuning::new(1.0, 0.0) },
            replayed: None,
        };
        loaded.teach();
        loaded
    }

    /// With whether its sign was reversed. An error is the first row whose time is missing or runs backwards.
    fn trace(&self) -> Result<(Trace, bool), usize> {
        let (Choice { load, time, period, .. }, mut trace) = (self.choice, Trace(Vec::new()));
        let per_second = time.map_or(1.0, |time| {
            if ["ms", "мс"].contains(&self.table.units(&[time])[0].as_str()) { 1000.0 } else { 1.0 }
        });
        for (row, cell) in self.table.columns[load].cells().enumerate() {
            let at = time.map_or(Some(row as f64 * period), |time| {
                self.table.columns[time].get(row).number().map(|it| it / per_second)
            });
            trace
                .0
                .push((at.filter(|at| trace.0.last().is_none_or(|(last, _)| at >= last)).ok_or(row)?, cell.number()));
        }
        let is_reversed = trace.is_reversed();
        trace.0.iter_mut().filter(|_| is_reversed).for_each(|(_, load)| *load = load.map(|load| -load));
        Ok((trace, is_reversed))
    }

    fn teach(&mut self) {
        if let Some(taught) = self.trace().ok().and_then(|(trace, _)| trace.taught()) {
            (self.choice.tuning.target, self.choice.tuning.idle) =
                (number::round(taught.target, 3), number::round(taught.idle, 3));
        }
    }

    fn replay(&self) -> Result<Replayed, usize> {
        let (trace, is_reversed) = self.trace()?;
        let (asked, mut states) = (trace.replay(self.choice.tuning), Vec::<(State, f64)>::new());
        for (two, (_, state)) in trace.0.windows(2).zip(&asked) {
            match states.iter_mut().find(|(known, _)| known == state) {
                Some((_, seconds)) => *seconds += two[1].0 - two[0].0,
                None => states.push((*state, two[1].0 - two[0].0)),
            }
        }
        let rows: Vec<[f64; 3]> = trace
            .0
            .iter()
            .zip(&asked)
            .map(|((time, load), (factor, _))| [*time, load.unwrap_or(f64::NAN), *factor])
            .collect();
        // Of each stretch the highest load is kept, so that no peak is hidden.
        let peak = |rows: &[[f64; 3]]| rows.iter().copied().max_by(|one, other| one[1].total_cmp(&other[1]));
        Ok(Replayed {
            rows: rows.chunks(rows.len().div_ceil(MOST_DRAWN).max(1)).filter_map(peak).collect(),
            states,
            is_reversed,
        })
    }

    fn settings(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let (lang, before, table) = (cx.lang, self.choice, &self.table);
        let (choice, columns) = (&mut self.choice, 0..table.columns.len());
        widgets::small_print(ui, &self.name);
        fields::choice(ui, lang.t("adaptive-load"), &mut choice.load, columns.clone(), |column| {
            table.title(column).to_string()
        });
        let name = |column: Option<usize>| {
            column.map_or(lang.t("replay-even").to_owned(), |column| table.title(column).to_string())
        };
        fields::choice(ui, lang.t("daq-time"), &mut choice.time, [None].into_iter().chain(columns.map(Some)), name);
        if choice.time.is_none() {
            fields::number(ui, cx, "replay-period", "s", &mut choice.period, [1e-6, 60.0]);
        }
        widgets::section(ui, lang.t("plan-control"));
        super::tuning_fields(ui, cx, &mut choice.tuning);
        if ui.button(lang.t("replay-teach")).clicked() || (choice.load, choice.time) != (before.load, before.time) {
            self.teach();
        }
        if self.choice != before || self.replayed.is_none() {
            self.replayed = Some(self.replay());
        }
        if let Some(Ok(Replayed { states, .. })) = &self.replayed {
            widgets::section(ui, lang.t("replay-states"));
            for (state, seconds) in states {
                let (name, amount) = (lang.of("state", state.id()), &lang.amount(*seconds, "s"));
                widgets::Reading { name, amount, colour: cx.palette.text, strong: false }.show_plain(ui, cx);
            }
        }
    }
}

impl ReplayView {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let lang = cx.lang;
        self.load(ui.ctx(), cx);
        super::settings_panel(ui, |ui| {
            ui.add_space(4.0);
            if ui.button(lang.t("replay-open")).clicked() {
                let request = Request {
                    title: "replay-open",
                    saving: false,
                    extensions: TablePreview::ENDINGS,
                    start: cx.folder.clone(),
                };
                self.picker = Some(Picker::new(ui.ctx(), request, cx.system_dialogs));
            }
            self.loaded.iter_mut().for_each(|loaded| loaded.settings(ui, cx));
        });
        CentralPanel::default().frame(widgets::figure_frame(cx)).show(ui, |ui| {
            match self.loaded.as_ref().and_then(|loaded| Some((loaded.choice, loaded.replayed.as_ref()?))) {
                Some((choice, Ok(replayed))) => {
                    widgets::notice(ui, cx, Severity::Caution, lang.t("replay-open-loop"));
                    if replayed.is_reversed {
                        widgets::small_print(ui, lang.t("replay-reversed"));
                    }
                    let charts = Charts { lang, palette: cx.palette }.advice(&replayed.rows, choice.tuning.target);
                    super::stacked(ui, cx, &mut self.charts, &charts);
                }
                Some((_, Err(row))) => {
                    widgets::notice(ui, cx, Severity::Danger, &tr!(lang, "replay-bad-time", number = row + 1))
                }
                None => _ = ui.centered_and_justified(|ui| ui.weak(lang.t("replay-empty"))),
            }
        });
    }

    fn load(&mut self, ctx: &Context, cx: &mut Cx) {
        match self.picker.as_mut().map(|picker| picker.show(ctx, cx)) {
            Some(Answer::Chosen(path)) => (self.picker, self.preview) = (None, Some(TablePreview::of_file(path))),
            Some(Answer::Cancelled) => self.picker = None,
            _ => {}
        }
        let Some(preview) = &mut self.preview else { return };
        let (choice, dismissed) = widgets::dialog(ctx, "trace", cx.lang.t("replay-open"), 860.0, |ui| {
            let stopped = preview.show(ui, cx, 260.0);
            widgets::buttons_if(ui, [cx.lang.t("import-accept"), cx.lang.t("cancel")], preview.import().is_some())
                .or(stopped.then_some(1))
        });
        if let Some(import) = preview.import().filter(|import| choice == Some(0) && !import.table.columns.is_empty()) {
            self.loaded = Some(Loaded::new(preview.name.clone(), import.table.clone()));
        }
        self.preview.take_if(|_| choice.is_some() || dismissed);
    }
}
