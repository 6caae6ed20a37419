//! The Lessons workspace: a short page, a live figure with its sliders, and a question.

mod illustration;
mod stage;

use egui::{Button, CentralPanel, Id, Panel, ScrollArea, Ui};
use stage::Stage;

use super::cx::Jump;
use super::widgets::{self, NumberField};
use super::{Cx, forms};
use crate::project::lessons::{Lesson, Slider, lessons};
use crate::units::check_range;

// The widths of the page beside the figure are in points.
const PAGE_WIDTH: f32 = 380.0;
const MIN_PAGE_WIDTH: f32 = 300.0;

/// The workspace holds the state of the open lesson, which is dropped on turning to another.
#[derive(Default)]
pub struct LessonsWorkspace {
    /// The index of the open lesson.
    index: usize,
    /// The value of each slider. The list is empty until the lesson is first shown.
    values: Vec<f64>,
    shows_answer: bool,
    stage: Stage,
}

impl LessonsWorkspace {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let Some(lesson) = lessons().get(self.index) else {
            return;
        };
        if self.values.is_empty() {
            self.values = lesson.sliders.iter().map(|slider| slider.start).collect();
        }

        let max_page_width = (ui.available_width() / 2.5).max(MIN_PAGE_WIDTH);
        let mut chosen = None;
        Panel::left("lesson-page")
            .default_size(PAGE_WIDTH)
            .size_range(MIN_PAGE_WIDTH..=max_page_width)
            .show(ui, |ui| {
                ui.add_space(6.0);
                chosen = ui.horizontal(|ui| self.navigation(ui, cx)).inner;
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| self.page(ui, cx, lesson));
            });
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| self.stage.show(ui, cx, lesson, &self.values));

        if let Some(index) = chosen {
            *self = Self {
                index,
                ..Self::default()
            };
            cx.drafts.clear();
            ui.ctx().request_repaint();
        }
    }

    /// Shows the list of lessons and the two arrows, and returns the lesson that was chosen.
    fn navigation(&self, ui: &mut Ui, cx: &Cx) -> Option<usize> {
        /// The list leaves this many points for the arrows.
        const ARROWS_WIDTH: f32 = 66.0;

        let lang = cx.lang;
        let count = lessons().len();
        let title =
            |index: usize| format!("{}. {}", index + 1, lang.pick(&lessons()[index].title.0));
        let listed = forms::list(
            ui,
            lang.t("lesson-list"),
            ARROWS_WIDTH,
            self.index,
            0..count,
            title,
        );

        let previous = self.index.checked_sub(1);
        let next = if self.index + 1 < count {
            Some(self.index + 1)
        } else {
            None
        };
        let back = arrow_button(ui, "←", lang.t("lesson-previous"), previous);
        let forward = arrow_button(ui, "→", lang.t("lesson-next"), next);
        listed.or(back).or(forward)
    }

    fn page(&mut self, ui: &mut Ui, cx: &mut Cx, lesson: &'static Lesson) {
        let lang = cx.lang;
        ui.add_space(4.0);
        ui.label(lang.pick(&lesson.text.0));

        ui.add_space(6.0);
        for (slider, value) in lesson.sliders.iter().zip(&mut self.values) {
            slider_field(ui, cx, slider, value);
        }

        widgets::section(ui, lang.t("lesson-question"));
        ui.label(lang.pick(&lesson.question.0));
        if self.shows_answer {
            ui.colored_label(cx.palette.good, lang.pick(&lesson.answer.0));
        }

        ui.horizontal_wrapped(|ui| {
            let toggle = if self.shows_answer {
                lang.t("lesson-hide")
            } else {
                lang.t("lesson-reveal")
            };
            if ui.button(toggle).clicked() {
                self.shows_answer = !self.shows_answer;
            }
            if ui.button(lang.t("lesson-open")).clicked() {
                cx.jump = lesson.case(&self.values).map(Jump::Case);
            }
        });
    }
}

/// Shows a button that leads to the lesson `target`, if there is one, and returns that on a click.
fn arrow_button(ui: &mut Ui, arrow: &str, name: &str, target: Option<usize>) -> Option<usize> {
    let button = ui
        .add_enabled(target.is_some(), Button::new(arrow))
        .accessible_name(name)
        .on_hover_text(name);
    if button.clicked() { target } else { None }
}

/// Shows a number field with a linear slider under it.
fn slider_field(ui: &mut Ui, cx: &mut Cx, slider: &Slider, value: &mut f64) {
    let span = slider.span();
    let id = Id::unique(("lesson", &slider.name));
    let label = cx.lang.pick(&slider.label.0);
    let check = |value| check_range(value, span);
    let field = NumberField {
        slider: Some(widgets::SliderRange::linear(span)),
        ..NumberField::new(id, label, &slider.unit, Some(*value), &check)
    };
    if let Some(entered) = field.show(ui, cx).flatten() {
        *value = if slider.whole {
            entered.round()
        } else {
            entered
        };
    }
}
