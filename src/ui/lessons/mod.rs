//! The Lessons workspace: a short page, a live figure with its sliders, and a question.

mod stage;

use egui::{Button, CentralPanel, Id, Panel, ScrollArea, Ui};
use stage::Stage;

use super::cx::Jump;
use super::widgets::{self, NumberField};
use super::{Cx, forms};
use crate::project::lessons::{Lesson, lessons};
use crate::units::{Span, check_range};

#[derive(Default)]
pub struct LessonsWorkspace {
    place: usize,
    /// Empty until the lesson is first shown.
    values: Vec<f64>,
    is_answered: bool,
    stage: Stage,
}

impl LessonsWorkspace {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let Some(lesson) = lessons().get(self.place) else {
            return;
        };
        if self.values.is_empty() {
            self.values = lesson.sliders.iter().map(|slider| slider.start).collect();
        }
        let panel = Panel::left("lesson-page")
            .default_size(380.0)
            .size_range(300.0..=(ui.available_width() / 2.5).max(300.0));
        let turned = panel.show(ui, |ui| {
            ui.add_space(6.0);
            let turned = ui.horizontal(|ui| self.contents(ui, cx)).inner;
            ScrollArea::vertical()
                .auto_shrink(false)
                .show(ui, |ui| self.page(ui, cx, lesson));
            turned
        });
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| self.stage.show(ui, cx, lesson, &self.values));
        if let Some(place) = turned.inner {
            *self = Self {
                place,
                ..Self::default()
            };
            cx.drafts.clear();
            ui.ctx().request_repaint();
        }
    }

    /// Gives the lesson to turn to.
    fn contents(&self, ui: &mut Ui, cx: &Cx) -> Option<usize> {
        let (lang, count) = (cx.lang, lessons().len());
        let name =
            |place: usize| format!("{}. {}", place + 1, lang.pick(&lessons()[place].title.0));
        let mut chosen = forms::list(ui, lang.t("lesson-list"), 66.0, self.place, 0..count, name);
        for (sign, key, place) in [
            ("←", "lesson-previous", self.place.wrapping_sub(1)),
            ("→", "lesson-next", self.place + 1),
        ] {
            let button = ui
                .add_enabled(place < count, Button::new(sign))
                .accessible_name(lang.t(key));
            chosen = chosen.or(button.on_hover_text(lang.t(key)).clicked().then_some(place));
        }
        chosen
    }

    fn page(&mut self, ui: &mut Ui, cx: &mut Cx, lesson: &'static Lesson) {
        let lang = cx.lang;
        ui.add_space(4.0);
        ui.label(lang.pick(&lesson.text.0));
        ui.add_space(6.0);
        for (slider, value) in lesson.sliders.iter().zip(&mut self.values) {
            let (range, id) = (
                Span::new(slider.range.0, slider.range.1),
                Id::unique(("lesson", &slider.name)),
            );
            let check = |value| check_range(value, range);
            let field = NumberField {
                slider: Some((range, false)),
                ..NumberField::new(
                    id,
                    lang.pick(&slider.label.0),
                    &slider.unit,
                    Some(*value),
                    &check,
                )
            };
            *value = field
                .show(ui, cx)
                .flatten()
                .map_or(*value, |new| if slider.whole { new.round() } else { new });
        }
        widgets::section(ui, lang.t("lesson-question"));
        ui.label(lang.pick(&lesson.question.0));
        if self.is_answered {
            ui.colored_label(cx.palette.good, lang.pick(&lesson.answer.0));
        }
        ui.horizontal_wrapped(|ui| {
            self.is_answered ^= ui
                .button(lang.t(if self.is_answered {
                    "lesson-hide"
                } else {
                    "lesson-reveal"
                }))
                .clicked();
            if ui.button(lang.t("lesson-open")).clicked() {
                cx.jump = lesson.case(&self.values).map(Jump::Case);
            }
        });
    }
}
