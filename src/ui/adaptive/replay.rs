//! A recorded trace, and what the controller would have asked for.

use egui::{CentralPanel, Context, Ui};

use crate::adaptive::{Replayed, Trace, Tuning};
use crate::figure::Charts;
use crate::plan::Severity;
use crate::table::Table;
use crate::text::tr;
use crate::ui::Cx;
use crate::ui::widgets::{self, Answer, ChartView, Picker, TablePreview, fields};
use crate::units::Span;
use crate::units::number;

const MOST_DRAWN: usize = 1500;

#[derive(Clone, Copy, PartialEq)]
struct Choice {
    load: usize,
    /// A column of seconds. With none, the rows are a `period` apart.
    time: Option<usize>,
    period: f64,
    tuning: Tuning,
}

struct Loaded {
    name: String,
    table: Table,
    choice: Choice,
    /// With whether the sign was reversed. An error is a row whose time will not do.
    replayed: Option<Result<(Replayed, bool), usize>>,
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
        let (load, time) = table.trace_columns();
        let mut loaded = Self {
            name,
            table,
            choice: Choice {
                load,
                time,
                period: 0.1,
                tuning: Tuning::new(1.0, 0.0),
            },
            replayed: None,
        };
        loaded.teach();
        loaded
    }

    fn trace(&self) -> Result<(Trace, bool), usize> {
        self.table
            .trace(self.choice.load, self.choice.time, self.choice.period)
            .map(Trace::upright)
    }

    fn teach(&mut self) {
        if let Some(taught) = self.trace().ok().and_then(|(trace, _)| trace.taught()) {
            (self.choice.tuning.target, self.choice.tuning.idle) = (
                number::round(taught.target, 3),
                number::round(taught.idle, 3),
            );
        }
    }

    fn settings(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let (lang, before, table) = (cx.lang, self.choice, &self.table);
        let (choice, columns) = (&mut self.choice, 0..table.columns.len());
        widgets::small_print(ui, &self.name);
        fields::choice(
            ui,
            lang.t("adaptive-load"),
            &mut choice.load,
            columns.clone(),
            |column| table.title(column).to_string(),
        );
        let name = |column: Option<usize>| {
            column.map_or(lang.t("replay-even").to_owned(), |column| {
                table.title(column).to_string()
            })
        };
        fields::choice(
            ui,
            lang.t("daq-time"),
            &mut choice.time,
            [None].into_iter().chain(columns.map(Some)),
            name,
        );
        if choice.time.is_none() {
            fields::number(
                ui,
                cx,
                "replay-period",
                "s",
                &mut choice.period,
                Span::new(1e-6, 60.0),
            );
        }
        widgets::section(ui, lang.t("plan-control"));
        super::tuning_fields(ui, cx, &mut choice.tuning);
        if ui.button(lang.t("replay-teach")).clicked()
            || (choice.load, choice.time) != (before.load, before.time)
        {
            self.teach();
        }
        if self.choice != before || self.replayed.is_none() {
            self.replayed = Some(self.trace().map(|(trace, is_reversed)| {
                (trace.summary(self.choice.tuning, MOST_DRAWN), is_reversed)
            }));
        }
        if let Some(Ok((Replayed { states, .. }, _))) = &self.replayed {
            widgets::section(ui, lang.t("replay-states"));
            for (state, seconds) in states {
                let (name, amount) = (lang.of("state", state.id()), &lang.amount(*seconds, "s"));
                widgets::Reading {
                    name,
                    amount,
                    colour: cx.palette.text,
                    strong: false,
                }
                .show_plain(ui, cx);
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
                self.picker = Some(Picker::to_open(
                    ui.ctx(),
                    cx,
                    "replay-open",
                    TablePreview::ENDINGS,
                ));
            }
            self.loaded
                .iter_mut()
                .for_each(|loaded| loaded.settings(ui, cx));
        });
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| {
                match self
                    .loaded
                    .as_ref()
                    .and_then(|loaded| Some((loaded.choice, loaded.replayed.as_ref()?)))
                {
                    Some((choice, Ok((replayed, is_reversed)))) => {
                        widgets::notice(ui, cx, Severity::Caution, lang.t("replay-open-loop"));
                        if *is_reversed {
                            widgets::small_print(ui, lang.t("replay-reversed"));
                        }
                        let charts = Charts {
                            lang,
                            palette: cx.palette,
                        }
                        .advice(&replayed.rows, choice.tuning.target);
                        super::stacked(ui, cx, &mut self.charts, &charts);
                    }
                    Some((_, Err(row))) => widgets::notice(
                        ui,
                        cx,
                        Severity::Danger,
                        &tr!(lang, "replay-bad-time", number = row + 1),
                    ),
                    None => _ = ui.centered_and_justified(|ui| ui.weak(lang.t("replay-empty"))),
                }
            });
    }

    fn load(&mut self, ctx: &Context, cx: &mut Cx) {
        match self.picker.as_mut().map(|picker| picker.show(ctx, cx)) {
            Some(Answer::Chosen(path)) => {
                (self.picker, self.preview) = (None, Some(TablePreview::of_file(path)))
            }
            Some(Answer::Cancelled) => self.picker = None,
            _ => {}
        }
        let Some(preview) = &mut self.preview else {
            return;
        };
        let (choice, dismissed) =
            widgets::dialog(ctx, "trace", cx.lang.t("replay-open"), 860.0, |ui| {
                let stopped = preview.show(ui, cx, 260.0);
                widgets::buttons_if(
                    ui,
                    [cx.lang.t("import-accept"), cx.lang.t("cancel")],
                    preview.import().is_some(),
                )
                .or(stopped.then_some(1))
            });
        if let Some(import) = preview
            .import()
            .filter(|import| choice == Some(0) && !import.table.columns.is_empty())
        {
            self.loaded = Some(Loaded::new(preview.name.clone(), import.table.clone()));
        }
        self.preview.take_if(|_| choice.is_some() || dismissed);
    }
}
