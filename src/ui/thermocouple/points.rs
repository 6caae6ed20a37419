//! The run's points: switching one off, typing one in, and importing them.

use egui::{Button, Checkbox, Grid, Id, Key, RichText, Ui};

use super::has_invalid_field;
use super::import::{ImportOutcome, PointImport};
use crate::daq::{MOST_POINTS, Station};
use crate::text::tr;
use crate::thermocouple::{Point, Run};
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField};
use crate::units::{Span, check_range};

/// A point that was typed or imported, before it joins the run.
#[derive(Clone, Copy)]
pub struct NewPoint {
    pub celsius: f64,
    /// The pair's EMF, in mV.
    pub emf: f64,
}

/// The state of the list of points, beside the wizard.
#[derive(Default)]
pub struct PointList {
    form_is_open: bool,
    form: PointForm,
    /// The import under way, if any.
    import: Option<PointImport>,
}

impl PointList {
    /// `outliers` are indices into the run's points.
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
            let type_in = Button::new(lang.t("points-type")).selected(self.form_is_open);
            if ui.add(type_in).clicked() {
                self.form_is_open = !self.form_is_open;
            }
            if ui.button(lang.t("points-import")).clicked() {
                self.import = Some(PointImport::new(ui.ctx(), cx));
            }
        });

        let room = MOST_POINTS.saturating_sub(run.points.len());
        if self.form_is_open
            && let Some(point) = self.form.show(ui, cx, room)
        {
            add_points(station, &[point]);
        }
        self.show_import(ui, cx, station, room);

        if !run.points.is_empty() {
            show_table(ui, cx, station, run, outliers);
        }
    }

    fn show_import(&mut self, ui: &Ui, cx: &mut Cx, station: &Station, room: usize) {
        let Some(import) = &mut self.import else {
            return;
        };
        match import.show(ui.ctx(), cx, room) {
            ImportOutcome::Pending => return,
            ImportOutcome::Cancelled => {}
            ImportOutcome::Accepted(points) => add_points(station, &points),
        }
        self.import = None;
        ui.ctx().request_repaint();
    }
}

fn add_points(station: &Station, points: &[NewPoint]) {
    if points.is_empty() {
        return;
    }
    station.live().edit(|run| {
        for new in points {
            let point = Point::after(&run.points, new.celsius, new.emf);
            run.points.push(point);
        }
    });
}

/// The fields for typing in one point.
#[derive(Default)]
struct PointForm {
    celsius: Option<f64>,
    emf: Option<f64>,
}

impl PointForm {
    const TEMPERATURE_KEY: &str = "thermo-temperature";
    const EMF_KEY: &str = "thermo-emf";

    /// Gives a point when the user adds it, by the button or by Enter in the last field. The run has `room` for
    /// so many more.
    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, room: usize) -> Option<NewPoint> {
        // Enter takes the focus away, so it must be looked at before the field is shown.
        let emf_had_focus = ui.memory(|memory| memory.has_focus(field_id(Self::EMF_KEY)));

        let celsius = &mut self.celsius;
        optional_field(
            ui,
            cx,
            Self::TEMPERATURE_KEY,
            "°C",
            celsius,
            Point::PLAUSIBLE_CELSIUS,
        );
        optional_field(
            ui,
            cx,
            Self::EMF_KEY,
            "mV",
            &mut self.emf,
            Point::PLAUSIBLE_EMF,
        );

        let is_complete = self.celsius.is_some() && self.emf.is_some();
        let can_add = is_complete && room > 0 && !has_invalid_field(cx);
        let button = ui.add_enabled(can_add, Button::new(cx.lang.t("points-add")));
        let entered = emf_had_focus && ui.input(|input| input.key_pressed(Key::Enter));
        let is_submitted = button.clicked() || entered;
        if !can_add || !is_submitted {
            return None;
        }

        // The form is left empty, and ready for the next point.
        cx.drafts.clear();
        ui.memory_mut(|memory| memory.request_focus(field_id(Self::TEMPERATURE_KEY)));
        Some(NewPoint {
            celsius: self.celsius.take()?,
            emf: self.emf.take()?,
        })
    }
}

fn field_id(key: &str) -> Id {
    Id::unique(("typed-point", key))
}

fn optional_field(
    ui: &mut Ui,
    cx: &mut Cx,
    key: &str,
    unit: &str,
    value: &mut Option<f64>,
    range: Span,
) {
    let check = |value| check_range(value, range);
    let field = NumberField {
        optional: true,
        ..NumberField::new(field_id(key), cx.lang.t(key), unit, *value, &check)
    };
    if let Some(edited) = field.show(ui, cx) {
        *value = edited;
    }
}

fn show_table(ui: &mut Ui, cx: &Cx, station: &Station, run: &Run, outliers: &[usize]) {
    let lang = cx.lang;
    let grid = Grid::new("points")
        .striped(true)
        .spacing([10.0, 0.0])
        .min_col_width(14.0);

    grid.show(ui, |ui| {
        ui.weak(lang.t("points-use"));
        widgets::number_cell(ui, RichText::new(lang.unit("°C")).weak());
        widgets::number_cell(ui, RichText::new(lang.unit("mV")).weak());
        ui.end_row();

        for (index, point) in run.points.iter().enumerate() {
            let colour = if outliers.contains(&index) {
                cx.palette.danger
            } else if point.used {
                cx.palette.text
            } else {
                cx.palette.weak
            };
            let celsius = RichText::new(lang.fixed(point.celsius, 1)).color(colour);
            let emf = RichText::new(lang.fixed(point.emf, 3)).color(colour);

            use_checkbox(ui, cx, station, index, point);
            widgets::number_cell(ui, celsius);
            widgets::number_cell(ui, emf);
            direction_arrow(ui, cx, point);
            // A measured point can only be switched off, so that the certificate still shows it.
            let was_measured = point.cold.is_some();
            if !was_measured {
                remove_button(ui, cx, station, index);
            }
            ui.end_row();
        }
    });
}

/// Shows the point's number, with a box for whether the fit uses it.
fn use_checkbox(ui: &mut Ui, cx: &Cx, station: &Station, index: usize, point: &Point) {
    let number = index + 1;
    let mut used = point.used;
    let checkbox = ui
        .add(Checkbox::new(&mut used, number.to_string()))
        .accessible_name(tr!(cx.lang, "points-use-one", number = number));

    if checkbox.changed() {
        station.live().edit(|run| {
            if let Some(point) = run.points.get_mut(index) {
                point.used = used;
            }
        });
    }
}

fn direction_arrow(ui: &mut Ui, cx: &Cx, point: &Point) {
    if point.cooling {
        ui.colored_label(cx.palette.cooling_point(), "↓")
            .on_hover_text(cx.lang.t("point-cooling"));
    } else {
        ui.colored_label(cx.palette.heating_point(), "↑")
            .on_hover_text(cx.lang.t("point-heating"));
    }
}

fn remove_button(ui: &mut Ui, cx: &Cx, station: &Station, index: usize) {
    let name = tr!(cx.lang, "points-remove", number = index + 1);
    let button = ui
        .add(Button::new("×").frame(false))
        .accessible_name(&name)
        .on_hover_text(&name);

    if button.clicked() {
        station.live().edit(|run| {
            if index < run.points.len() {
                run.points.remove(index);
            }
        });
    }
}
