//! The run's points: switching one off, typing one in, and importing them.

use egui::{Button, Checkbox, Grid, Id, RichText, Ui};

use super::import::PointImport;
use crate::daq::{MOST_POINTS, Station};
use crate::text::tr;
use crate::thermocouple::{Point, Run};
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField};
use crate::units::check_range;

#[derive(Default)]
pub struct PointList {
    typing: bool,
    typed: [Option<f64>; 2],
    import: Option<PointImport>,
}

impl PointList {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        station: &Station,
        run: &Run,
        outliers: &[usize],
    ) {
        let lang = cx.lang;
        widgets::section(ui, &tr!(lang, "points-title", count = run.points.len()));
        ui.horizontal_wrapped(|ui| {
            if ui
                .add(Button::new(lang.t("points-type")).selected(self.typing))
                .clicked()
            {
                self.typing ^= true;
            }
            if ui.button(lang.t("points-import")).clicked() {
                self.import = Some(PointImport::new(ui.ctx(), cx));
            }
        });
        let room = MOST_POINTS.saturating_sub(run.points.len());
        let mut new: Vec<[f64; 2]> = self
            .typing
            .then(|| self.entry(ui, cx, room))
            .flatten()
            .into_iter()
            .collect();
        if let Some(imported) = self
            .import
            .as_mut()
            .and_then(|import| import.show(ui.ctx(), cx, room))
        {
            (new, self.import) = (imported, None);
            ui.ctx().request_repaint();
        }
        if !new.is_empty() {
            station.live().edit(|run| {
                new.into_iter().for_each(|[celsius, emf]| {
                    run.points.push(Point::after(&run.points, celsius, emf))
                })
            });
        }
        if !run.points.is_empty() {
            table(ui, cx, station, run, outliers);
        }
    }

    fn entry(&mut self, ui: &mut Ui, cx: &mut Cx, room: usize) -> Option<[f64; 2]> {
        let fields = [("thermo-temperature", "°C"), ("thermo-emf", "mV")];
        let ids = fields.map(|(key, _)| Id::unique(("typed-point", key)));
        let was_in_last = ui.memory(|memory| memory.has_focus(ids[1]));
        for (index, (key, unit)) in fields.into_iter().enumerate() {
            let check = |value| check_range(value, Point::PLAUSIBLE[index]);
            let field = NumberField {
                optional: true,
                ..NumberField::new(ids[index], cx.lang.t(key), unit, self.typed[index], &check)
            };
            self.typed[index] = field.show(ui, cx).unwrap_or(self.typed[index]);
        }
        let point = self.typed[0]
            .zip(self.typed[1])
            .filter(|_| room > 0 && cx.drafts.errors().next().is_none());
        let clicked = ui
            .add_enabled(point.is_some(), Button::new(cx.lang.t("points-add")))
            .clicked();
        let point = point.filter(|_| {
            clicked || (was_in_last && ui.input(|input| input.key_pressed(egui::Key::Enter)))
        })?;
        self.typed = [None; 2];
        cx.drafts.clear();
        ui.memory_mut(|memory| memory.request_focus(ids[0]));
        Some(point.into())
    }
}

fn table(ui: &mut Ui, cx: &Cx, station: &Station, run: &Run, outliers: &[usize]) {
    let lang = cx.lang;
    Grid::new("points")
        .striped(true)
        .spacing([10.0, 0.0])
        .min_col_width(14.0)
        .show(ui, |ui| {
            ui.weak(lang.t("points-use"));
            ["°C", "mV"].into_iter().for_each(|unit| {
                _ = widgets::number_cell(ui, RichText::new(lang.unit(unit)).weak())
            });
            ui.end_row();
            for (index, point) in run.points.iter().enumerate() {
                let (mut used, number) = (point.used, index + 1);
                let colour = if outliers.contains(&index) {
                    cx.palette.danger
                } else if used {
                    cx.palette.text
                } else {
                    cx.palette.weak
                };
                if ui
                    .add(Checkbox::new(&mut used, number.to_string()))
                    .accessible_name(tr!(lang, "points-use-one", number = number))
                    .changed()
                {
                    station.live().edit(|run| {
                        run.points
                            .get_mut(index)
                            .into_iter()
                            .for_each(|point| point.used = used)
                    });
                }
                widgets::number_cell(
                    ui,
                    RichText::new(lang.fixed(point.celsius, 1)).color(colour),
                );
                widgets::number_cell(ui, RichText::new(lang.fixed(point.emf, 3)).color(colour));
                let (arrow, key) = if point.cooling {
                    ("↓", "point-cooling")
                } else {
                    ("↑", "point-heating")
                };
                ui.colored_label(cx.palette.series(usize::from(!point.cooling)), arrow)
                    .on_hover_text(lang.t(key));
                // A measured point can only be switched off, so that the certificate shows it.
                let name = tr!(lang, "points-remove", number = number);
                if point.cold.is_none()
                    && ui
                        .add(Button::new("×").frame(false))
                        .accessible_name(&name)
                        .on_hover_text(&name)
                        .clicked()
                {
                    station.live().edit(|run| {
                        _ = (index < run.points.len()).then(|| run.points.remove(index))
                    });
                }
                ui.end_row();
            }
        });
}
